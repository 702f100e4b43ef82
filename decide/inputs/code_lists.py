"""Which list a table's codes are in. Some codes of NFR 2009 mean something else today, or among greenhouse gases.

The title beside such a code settles it. Failing that, the table's other codes do.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from decide.inputs.cells import Cell, shown
from decide.inputs.codes import list_named, nfr_candidates, retired_code, title_of
from decide.inputs.numbers import year_or_none
from decide.inputs.reading import Log, listed
from decide.inputs.table import Table
from decide.model.faults import Fault, Origin
from decide.model.nfr import CATEGORIES, LOOK_ALIKES, NFR09, joint_code
from decide.model.nfr_names import OFFICIAL_NAMES
from decide.model.spelling import fold

_TITLE_HEADING = re.compile(
    r"((nfr|crf|sector|category|source category|long)[ _]?)?(name|title)|(nfr |crf |source )?(category|sector)"
    r"|(наименование|название)( категории| сектора)?|категория( источника)?|сектор",
    re.I,
)
_STEM_LETTERS = 4
_OLD, _NEW = "old", "new"


def _stems(text: str) -> frozenset[str]:
    return frozenset(fold(word)[:_STEM_LETTERS] for word in re.findall(r"[^\W\d_]{3,}", text))


_GENERAL = _stems("production other and the use from for производство прочие прочее других использование для")


class _Use(NamedTuple):
    """A code as a table writes it, with its title. `year` is None where years stand across."""

    cell: Cell
    title: str
    year: int | None

    @property
    def text(self) -> str:
        return shown(self.cell)

    @property
    def look_alike(self) -> str:
        """The code, if it has two meanings and nothing before it says that it is of 2009."""
        today, named = nfr_candidates(self.text), list_named(self.text)
        if old := retired_code(self.text):
            return old if old in LOOK_ALIKES and named != "2009" else ""
        return today[0] if today and not named and today[0] in LOOK_ALIKES else ""

    @property
    def evidence(self) -> str:
        """The list that this code alone shows, if any."""
        if code := self.look_alike:
            old, other = (bool(_stems(self.title) & _stems(words)) for words in LOOK_ALIKES[code])
            return "" if old == other else _OLD if old else _NEW
        if retired_code(self.text) or list_named(self.text) == "2009":
            return _OLD
        codes = nfr_candidates(self.text)
        return _NEW if codes and codes[0] not in NFR09 and CATEGORIES[codes[0]].in_total else ""


def settle_codes(tables: Sequence[Table], log: Log, *, national: bool = False, nfr09: bool = False) -> None:
    """Refuses codes that may be of another list, and tells which were translated. `tables` are those of one file.

    A code that is in both lists is made to say which it is of, if its title does. Otherwise it follows the other codes
    in a `national` table, and has today's meaning elsewhere. `nfr09` says that the file states the old list.
    """
    uses = [(table, dict(_uses(table))) for table in tables]
    by_year: dict[int | None, set[str]] = defaultdict(set)
    for use in (use for _, own in uses for use in own):
        by_year[use.year].update(filter(None, [use.evidence]))
    of_file = {_OLD} if nfr09 else set().union(*by_year.values())
    for table, own in uses:
        translated: dict[str, str] = {}
        told: set[tuple[Cell, str]] = set()
        for use, rows in own.items():
            # A time series may change its list from one year to the next.
            lists = {_OLD} if by_year[use.year] == {_OLD} else of_file if nfr09 else by_year[use.year] or of_file
            origin, first = table.sheet.at(rows[0][0]), (use.cell, use.title) not in told
            text = _settled(use, lists, origin, log if first else Log([]), national=national)
            told.add((use.cell, use.title))
            for _, row in rows if text != use.text else ():
                row[table.position("nfr")] = text
            if (old := retired_code(text) or (use.look_alike if list_named(text) == "2009" else "")) and text:
                translated[old] = joint_code(nfr_candidates(text))
            elif national and use.look_alike and lists == {_OLD} and text == use.text:
                translated[use.look_alike] = joint_code(NFR09[use.look_alike])
        if translated:
            pairs = [f"{old} → {new}" for old, new in translated.items()]
            log.tell("code-translated", table.sheet.origin, count=len(pairs), listed=listed(pairs))


def _uses(table: Table) -> Iterator[tuple[_Use, list[tuple[int, list[Cell]]]]]:
    code, year = table.position("nfr"), table.position("year")
    beside = next((place for place, heading in table.extras.items() if _TITLE_HEADING.fullmatch(heading)), -1)
    groups: dict[tuple[Cell, Cell, Cell], list[tuple[int, list[Cell]]]] = defaultdict(list)
    for entry in table.rows if code >= 0 else ():
        groups[entry[1][code], entry[1][beside], entry[1][year]].append(entry)
    uses: dict[_Use, list[tuple[int, list[Cell]]]] = defaultdict(list)
    for (cell, title, stated), rows in groups.items():
        uses[_Use(cell, title_of(shown(cell)) or shown(title), year_or_none(stated))] += rows
    yield from uses.items()


def _settled(use: _Use, lists: set[str], origin: Origin, log: Log, *, national: bool) -> str:
    """The code as it is to be read."""
    code, text = use.look_alike, use.text
    if not code:
        if other := _category_titled(use.title, nfr_candidates(text)):
            log.tell("title-differs", origin, text=use.title, code=joint_code(nfr_candidates(text)), other=other)
        return text
    then = joint_code(NFR09[code])
    if code in CATEGORIES:
        if use.evidence == _OLD or (use.evidence and national):
            return f"{'N09' if use.evidence == _OLD else 'N19'} {code}"
        if lists == {_OLD} and not use.evidence and not national:
            log.tell("code-has-two-meanings", origin, text=text, read=code, name=CATEGORIES[code].name)
    elif use.evidence == _NEW or (not use.evidence and lists != {_OLD} and (lists or use.title or list_named(text))):
        cause = f'"{text}" is no category of Annex I today, though {code} stood for {then} in NFR 2009.'
        mend = f'Give today\'s NFR code, not that of a group or of the greenhouse-gas inventory. Or write "N09 {code}".'
        log.faults.append(Fault(origin, cause, mend, "nfr"))
    elif not use.evidence and not lists:
        log.tell("code-has-two-meanings", origin, text=text, read=then, name=CATEGORIES[NFR09[code][0]].name)
    return text


@cache
def _names(code: str) -> tuple[frozenset[str], ...]:
    names = (CATEGORIES[code].name, OFFICIAL_NAMES[code])
    return tuple(_stems(text) - _GENERAL for name in names for text in (name.en, name.ru))


def _category_titled(title: str, codes: tuple[str, ...]) -> str:
    """Another category of the same sector that has this title, if the codes' own names share no word with it."""
    words = _stems(title) - _GENERAL
    if not (words and codes) or any(words & name for code in codes for name in _names(code)):
        return ""
    return next((other for other in CATEGORIES if other[0] == codes[0][0] and words in _names(other)), "")
