"""Any row of Annex I takes a notation key, or the project's own factors on any basis.

A category without a chapter gets an empty one, with the standard tree. Its processes are those that `factors` names,
each counted by what its factors are per. A category with a chapter gains a process in the same way, but only where
activity rows use it too, so that a misspelt name or a wrong unit is still a fault.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from attrs import evolve

from decide.inputs.cells import shown
from decide.inputs.choosing import RowNames, choose
from decide.inputs.codes import nfr_candidates, pollutant_name
from decide.inputs.columns import ACTIVITY, FACILITY_ACTIVITY, FACILITY_EMISSIONS, FACTORS
from decide.inputs.names import Place, find_place, is_blank, is_misspelt, name_key, no_chapter_cause
from decide.inputs.quantities import foreign_basis
from decide.inputs.reading import ColumnError, Reading, Row
from decide.inputs.selectors import Selectors
from decide.model.catalogue import Chapter, Fuel, Process
from decide.model.faults import BadValueError, Origin
from decide.model.nfr import CATEGORIES
from decide.model.own_processes import OwnProcess
from decide.model.rules import STANDARD_TREE, Rules
from decide.model.text import Text
from decide.model.units import activity_unit, base_unit, factor_unit, unit_basis
from decide.rules.formulas.reach import with_formulas


class _Mention(NamedTuple):
    """What a row of some table says of its source. `measure` is blank where its unit does not tell.

    `chooses` is whether it names a technology or a table.
    """

    process: str
    burns: bool
    measure: str
    basis: tuple[str, ...]
    chooses: bool


def own_processes(tables: Mapping[str, Reading], rules: Rules) -> tuple[OwnProcess, ...]:
    """Those that a project's tables define. Whatever cannot be read is passed over, to be refused in its turn."""
    factors, reports = _mentions(tables, FACTORS.name), _mentions(tables, FACILITY_EMISSIONS.name)
    activity = _mentions(tables, ACTIVITY.name, FACILITY_ACTIVITY.name)
    found: list[OwnProcess] = []
    for nfr in (nfr for nfr in CATEGORIES if nfr in factors or nfr in activity or nfr in reports):
        if nfr in rules.chapters:
            found += _beside_chapter(nfr, factors[nfr], activity[nfr], rules)
        elif STANDARD_TREE in rules.trees:
            # Plants' reports need no factor, so there the activity itself says what is counted.
            defining = factors[nfr] or (activity[nfr] if reports[nfr] else [])
            found += _without_chapter(nfr, defining, activity[nfr])
    return tuple(evolve(own, basis=_basis(own, factors[own.nfr]) or _basis(own, activity[own.nfr])) for own in found)


def _basis(own: OwnProcess, rows: Iterable[_Mention]) -> tuple[str, ...]:
    names = ("", name_key(own.name))
    fitting = (row for row in rows if row.measure == own.measure and name_key(row.process) in names)
    return tuple(dict.fromkeys(word for row in fitting for word in row.basis))


def _mentions(tables: Mapping[str, Reading], *names: str) -> dict[str, list[_Mention]]:
    mentions: dict[str, list[_Mention]] = defaultdict(list)
    for name in filter(tables.__contains__, names):
        table = tables[name].table
        columns = itemgetter(
            *map(table.position, ("nfr", "process", "fuel", "unit", "pollutant", "technology", "table"))
        )
        for cells in dict.fromkeys(columns(row) for _, row in table.rows):
            code, process, fuel, unit, pollutant, *choices = map(shown, cells)
            unit, measure, basis = unit or table.units.get("value", ""), "", []
            with suppress(BadValueError):
                is_factor = name == FACTORS.name
                measure = (factor_unit(unit, pollutant_name(pollutant)) if is_factor else activity_unit(unit)).measure
                basis = unit_basis(unit)
            if len(codes := nfr_candidates(code)) == 1:
                named = "" if is_blank(process) else process
                mentions[codes[0]].append(_Mention(named, not is_blank(fuel), measure, tuple(basis), any(choices)))
    return mentions


def _without_chapter(nfr: str, defining: list[_Mention], activity: list[_Mention]) -> Iterator[OwnProcess]:
    """The main process comes first: the burning of fuel, or else what rows without a process count."""
    unnamed = list(dict.fromkeys(row.measure for row in defining if row.measure and not row.process and not row.burns))
    if any(row.burns for row in (*defining, *activity)):
        burnt = [row.measure for row in defining if row.burns and row.measure]
        burnt += [row.measure for row in activity if row.burns and row.measure in unnamed]
        measure = next(iter(burnt), "energy") if defining else ""
        yield OwnProcess(nfr, "", measure, burns=True)
        unnamed = [other for other in unnamed if other != measure]
    elif not unnamed:
        yield OwnProcess(nfr, "", "")
    yield from (OwnProcess(nfr, "", measure) for measure in unnamed)
    yield from _named(nfr, (row for row in defining if row.process and not row.burns))


def _named(nfr: str, rows: Iterable[_Mention]) -> Iterable[OwnProcess]:
    """A name keeps its first spelling and its first measure."""
    found: dict[str, OwnProcess] = {}
    for row in (row for row in rows if row.measure):
        found.setdefault(name_key(row.process), OwnProcess(nfr, row.process, row.measure))
    return found.values()


def _beside_chapter(nfr: str, factors: list[_Mention], activity: list[_Mention], rules: Rules) -> list[OwnProcess]:
    known = rules.chapters[nfr].processes_of(nfr).values()
    used = {(name_key(row.process), row.measure) for row in activity if not row.burns}
    shared = [row for row in factors if row.measure and not row.burns and (name_key(row.process), row.measure) in used]

    def is_new(row: _Mention) -> bool:
        try:
            place = find_place(nfr, row.process, rules)
        except ColumnError:
            return not is_misspelt(row.process, known)
        # The chapter only names such a process, so the project's factors may count it by something else.
        if place.process.all_tables() or place.process.formula or place.process is place.chapter.main:
            return False
        return row.measure != place.process.measure or bool(foreign_basis(" ".join(("t", *row.basis)), place, "", ""))

    measures = [
        measure
        for measure in dict.fromkeys(row.measure for row in shared if not row.process)
        if not any(_fits_chapter(nfr, row, rules) for row in activity if row.measure == measure and not row.process)
    ]
    named = _named(nfr, (row for row in shared if row.process and is_new(row)))
    return [*(OwnProcess(nfr, "", measure) for measure in measures), *named]


def _fits_chapter(nfr: str, row: _Mention, rules: Rules) -> bool:
    """Whether the chapter has a place for a row of activity that names no process."""
    if row.burns or row.chooses:
        return any(process.measure == row.measure for process in rules.chapters[nfr].processes_of(nfr).values())
    return _process_by_measure(nfr, row.measure, rules) is not None


def _process_by_measure(nfr: str, measure: str, rules: Rules) -> Process | None:
    """The chapter's process for a row that gives an amount and nothing else."""
    try:
        selectors = Selectors(rules, with_factors={nfr})
        names, _ = choose(selectors, RowNames(nfr, "", "", "", "", ""), activity_unit(base_unit(measure)))
        place = selectors.place(nfr, names.process)
    except BadValueError:
        return None
    process, is_fuel = place.process, place.chapter.fuels and place.process is place.chapter.main
    needs_technology = process.technologies and not (process.tier1 or process.general or process.default_technology)
    return process if process.measure == measure and not is_fuel and not needs_technology else None


@lru_cache(maxsize=4)
def with_own_processes(rules: Rules, own: tuple[OwnProcess, ...]) -> Rules:
    """The rules with these processes added to their chapters, and with empty chapters for those that have none."""
    if not own:
        return rules
    chapters = dict(rules.chapters)
    for process in own:
        nfr = process.nfr
        chapter = chapters.get(nfr) or _empty_chapter(nfr, _fuels(rules) if process.burns else {})
        added = Process(process.id, _title(process), process.measure or "energy", (nfr,), aliases=process.basis)
        chapters[nfr] = evolve(chapter, processes=chapter.processes | {process.id: added})
    return with_formulas(evolve(rules, chapters=chapters, own_processes=own))


def _empty_chapter(nfr: str, fuels: dict[str, Fuel]) -> Chapter:
    """It has no edition, since nothing in it is the Guidebook's."""
    return Chapter(nfr, "", CATEGORIES[nfr].name, STANDARD_TREE, (nfr,), {}, {}, Origin(FACTORS.name), fuels)


def _fuels(rules: Rules) -> dict[str, Fuel]:
    """The longest list of fuels that a chapter has, without its tables."""
    fuels = max((chapter.fuels for chapter in rules.distinct_chapters()), key=len)
    return {name: evolve(fuel, table=None) for name, fuel in fuels.items()}


def _title(process: OwnProcess) -> Text:
    if process.name:
        return Text.plain(process.name)
    if process.burns and process.measure in ("energy", "mass", ""):
        return Text("Fuel combustion", "Сжигание топлива")
    return Text("Activity", "Деятельность")


def meant_process(rules: Rules, code: str, process: str, fuel: str, measure: str) -> str:
    """The id of the project's own process that a row means, by its name or else by its measure; blank if none."""
    codes = nfr_candidates(code) if rules.own_processes else ()
    own = [known for known in rules.own_processes if (known.nfr,) == codes]
    if not is_blank(process):
        return next((known.id for known in own if name_key(known.id) == name_key(process)), "")
    fitting = [known for known in own if measure and known.measure == measure and is_blank(fuel)]
    unnamed = [known for known in fitting if not known.name]
    # Beside a chapter, a row without a process is the chapter's.
    alone = len(fitting) == 1 and not rules.chapters[fitting[0].nfr].edition
    return unnamed[0].id if unnamed else fitting[0].id if alone else ""


def factor_process(row: Row, rules: Rules) -> str:
    """The process of a row of `factors`: as it is written, or else the one that its unit points to."""
    code, process, fuel, measure = row.text("nfr"), row.text("process"), row.text("fuel"), ""
    with suppress(BadValueError):
        unit = row.text("unit") or row.reading.table.units.get("value", "")
        # A concentration is per the volume of flue gas, which says nothing of the activity.
        measure = "" if row.text("flue_gas") else factor_unit(unit, pollutant_name(row.text("pollutant"))).measure
    if own := meant_process(rules, code, process, fuel, measure):
        return own
    chapter = rules.chapters.get(nfr := "".join(nfr_candidates(code)))
    if not chapter or measure in ("", chapter.main.measure) or not is_blank(process + fuel):
        return process
    if is_blank(row.text("technology")) and (plain := _process_by_measure(nfr, measure, rules)):
        return plain.id
    # A class of vehicles with a factor per km is of the one process that is counted by distance.
    fitting = [known.id for known in chapter.processes.values() if known.measure == measure]
    return fitting[0] if len(fitting) == 1 and not chapter.main_by_default else process


def uncounted(rules: Rules, place: Place) -> ColumnError | None:
    """The fault of a row that gives an amount of something for which there is no factor at all."""
    own = [known for known in rules.own_processes if known.nfr == place.nfr]
    if not any(known.id == place.process.id and not known.measure for known in own):
        return None
    if named := [f"{known.id} ({base_unit(known.measure)})" for known in own if known.measure]:
        cause = f"this row fits no single process that has factors in {place.nfr}."
        return ColumnError("process", cause, f"Name the process: {' or '.join(named)}.")
    cause = no_chapter_cause(place.nfr, rules)
    if rules.database:
        return ColumnError(
            "nfr", cause, "Give factors of your own or a notation key, or leave it to the national table."
        )
    mend = "Give factors of your own or a notation key, or set `factor_database:` in inventory.yaml."
    return ColumnError("nfr", cause, mend)
