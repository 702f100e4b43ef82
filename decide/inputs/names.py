"""Finding a chapter's categories, processes, technologies and fuels by any of their names."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeVar

from attrs import frozen

from decide.inputs.codes import nfr_candidates, nfr_code
from decide.inputs.reading import ColumnError
from decide.model.catalogue import Chapter, Fuel, Named, Process
from decide.model.faults import BadValueError, suggest
from decide.model.nfr import CATEGORIES
from decide.model.rules import Rules
from decide.model.spelling import fold, resembles

N = TypeVar("N", bound=Named)
_SNAP = re.compile(r"(?:snap)?0?(\d{5,6}[a-z]?)")

_NOT_BURNT = {
    *map(fold, ("heat", "derived heat", "H8000", "electricity", "electrical energy", "E7000", "total", "all fuels")),
    *map(fold, ("тепло", "теплоэнергия", "тепловая энергия", "электроэнергия", "всего", "итого")),
}


@frozen
class Place:
    """A process of a category. `technology` is one that its name or SNAP code implied; `stated` is false if blank."""

    nfr: str
    chapter: Chapter
    process: Process
    technology: str = ""
    stated: bool = True

    def __str__(self) -> str:
        return f"{self.nfr} {self.process.id}"


@lru_cache(maxsize=16384)
def name_key(text: str) -> str:
    """What names are compared by. Spreadsheets drop the leading zero of a SNAP code."""
    key = fold(text.removesuffix(".0") if text[:5].isdigit() else text)
    return snap[1] if (snap := _SNAP.fullmatch(key)) else key


@lru_cache(maxsize=4096)
def _keys(named: Named) -> frozenset[str]:
    return frozenset(map(name_key, (named.id, named.name.en, named.name.ru, *named.aliases, *named.snap)))


def _unordered(text: str) -> tuple[str, ...]:
    """Blank for a name with figures, whose order may be its meaning."""
    return () if re.search(r"\d", text) else tuple(sorted(map(fold, re.findall(r"\w+", text))))


@lru_cache(maxsize=4096)
def _unordered_keys(named: Named) -> frozenset[tuple[str, ...]]:
    return frozenset(_unordered(name) for name in (named.name.ru, *named.aliases) if not name.isascii()) - {()}


def words_of(named: Named) -> set[str]:
    """Every word of its names, as `fold` writes them."""
    names = " ".join((named.id, named.name.en, named.name.ru, *named.aliases))
    return set(map(fold, re.findall(r"\w+", names)))


def matching(text: str, among: Iterable[N]) -> list[N]:
    """Those that answer to a name. An id wins over titles and aliases."""
    key = name_key(text)
    listed = list(among)
    found = [named for named in listed if key in _keys(named)]
    if not found and " " in text:
        # Russian statistics put the noun first: "топливо дизельное".
        words = _unordered(text)
        found = [named for named in listed if words in _unordered_keys(named)]
    return [named for named in found if name_key(named.id) == key] or found


def _is_slip(text: str, name: str) -> bool:
    """One letter makes another word of a short one ("heat", "peat"), and one digit another code."""
    if any(map(str.isdigit, name)) and " " not in name:
        return False
    return resembles(text, name) and (len(name) > 5 or fold(text)[:1] == fold(name)[:1])


def is_misspelt(text: str, among: Iterable[Named]) -> bool:
    """Whether a name is a slip of the hand away from one of these."""
    names = (name for named in among for name in (named.id, named.name.en, named.name.ru, *named.aliases))
    return any(_is_slip(text, name) for name in names)


def nearest(text: str, among: Iterable[Named], others: Iterable[str] = ()) -> str:
    """A mend for an unknown name, in the language it was typed in."""
    listed, others = list(among), list(others)
    if fold(text) in _NOT_BURNT and any(isinstance(named, Fuel) for named in listed):
        return "Heat and electricity are not burnt, and a total is the sum of its fuels: leave such a row out."
    if own := [name for name in others if _is_slip(text, name)]:
        return f'Did you mean "{own[0]}"?'
    for named in listed:
        for name in (named.id, named.name.en, named.name.ru, *named.aliases):
            if _is_slip(text, name):
                return f'Did you mean "{named.id}"?' if name.isascii() else f'Did you mean "{name}" ({named.id})?'
    return suggest(text, [*(named.id for named in listed), *others])


def no_chapter_cause(nfr: str, rules: Rules) -> str:
    """Why a category cannot be estimated by default factors."""
    name = CATEGORIES[nfr].name.en
    cause = f"there is no chapter for {nfr} ({name})."
    if rules.database:
        cause = f"there is no chapter for {nfr} ({name}), and {rules.database} has no usable factor for it."
    return cause


def chapter_code(text: str, rules: Rules) -> str:
    """The code of a category that there are rules for."""
    if (nfr := nfr_code(text)) not in rules.chapters:
        cause = no_chapter_cause(nfr, rules)
        if rules.database:
            raise BadValueError(cause, "Leave it to the national table, or add a chapter of the project's own.")
        raise BadValueError(cause, "It needs `factor_database:` in inventory.yaml, or a chapter of the project's own.")
    return nfr


def find_place(code: str, process: str, rules: Rules) -> Place:
    """Raises ColumnError."""
    if _SNAP.fullmatch(name_key(code)) and not nfr_candidates(code):
        return _by_snap(code, process, rules)
    if process and len(split := nfr_candidates(code)) > 1:
        places = [place for nfr in split if nfr in rules.chapters for place in _places(nfr, process, rules)]
        if len(places) == 1:
            return places[0]
    try:
        nfr = chapter_code(code, rules)
    except BadValueError as error:
        settles = " A process that only one of them has settles it too." if len(nfr_candidates(code)) > 1 else ""
        raise ColumnError("nfr", error.cause, error.mend + settles) from error
    return _in_category(nfr, process, rules)


def _places(nfr: str, text: str, rules: Rules) -> list[Place]:
    chapter = rules.chapters[nfr]
    processes = chapter.processes_of(nfr).values()
    return [Place(nfr, chapter, process) for process in matching(text, processes)] or [
        Place(nfr, chapter, process, technology.id)
        for process in processes
        for technology in matching(text, process.technologies.values())
    ]


def _in_category(nfr: str, text: str, rules: Rules) -> Place:
    chapter = rules.chapters[nfr]
    if is_blank(text):
        return Place(nfr, chapter, chapter.main, stated=False)
    places = _places(nfr, text, rules)
    if len(places) == 1:
        return places[0]
    if places:
        mend = f"Name the process: {' or '.join(place.process.id for place in places)}."
        raise ColumnError("process", f'"{text}" fits several processes of {nfr}.', mend)
    mend = nearest(text, chapter.processes_of(nfr).values())
    if matching(text, chapter.fuels.values()):
        mend = "It is a fuel: put it in the fuel column."
    elif elsewhere := [other for other in rules.chapters if _places(other, text, rules)]:
        mend = f"It belongs to {' or '.join(elsewhere)}."
    raise ColumnError("process", f'"{text}" is not a process of {nfr}.', mend)


def _by_snap(code: str, process: str, rules: Rules) -> Place:
    places = [place for nfr in rules.chapters for place in _places(nfr, code, rules)]
    if len(places) != 1:
        cause = f'"{code}" is not an NFR code, nor the SNAP code of exactly one process.'
        raise ColumnError("nfr", cause, "Give the NFR code, and name the process in its own column.")
    coded = places[0]
    if is_blank(process):
        return coded
    named = _in_category(coded.nfr, process, rules)
    if named.process is coded.process and named.technology in ("", coded.technology):
        return coded
    if not coded.technology and coded.process in (named.process, coded.chapter.main):
        return named
    cause = f'SNAP {code} is {f"{coded} {coded.technology}".strip()}, not "{process}".'
    raise ColumnError("process", cause, "Correct one of the two.")


def is_blank(text: str) -> bool:
    """People put a dash in a cell that they mean to leave empty."""
    return not text.strip("-–— ")
