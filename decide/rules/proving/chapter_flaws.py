"""The table checks that need a chapter: which tables are siblings, and which activity each is for."""

import re
from collections import defaultdict
from collections.abc import Iterator

from attrs import evolve

from decide.model.catalogue import Chapter, Table, Technology
from decide.model.pollutants import PARTICLES, SIZE_CLASSES
from decide.model.units import factor_unit
from decide.rules.table_checks import Flaw, above_general, outliers, table_flaws

_PER = re.compile(r"per (\w+)")


def chapter_flaws(chapter: Chapter) -> list[Flaw]:
    """Siblings are a technology's general and abatement tables, and all the chapter's tables without abatement."""
    flaws = [flaw for table in chapter.tables.values() for flaw in table_flaws(table)]
    plain = [fuel.table for fuel in chapter.fuels.values()]
    for process in chapter.processes.values():
        plain.append(process.tier1)
        for technology in process.all_technologies():
            plain.append(technology.table)
            abated = [technique.table for technique in technology.abatement.values() if technique.table]
            flaws += outliers(filter(None, (technology.table, *abated)))
            if technology.table:
                flaws += [flaw for table in abated for flaw in above_general(table, technology.table)]
            flaws += _below_baseline(chapter, technology)
    flaws += outliers(filter(None, plain))
    return list(
        dict.fromkeys([*flaws, *_unfit_measures(chapter), *_posing_as_tier2(chapter), *_idle_efficiencies(chapter)])
    )


def _below_baseline(chapter: Chapter, technology: Technology) -> Iterator[Flaw]:
    """Rebasing divides by what the baseline lets through, so a weaker technique would raise the figure."""
    if not (baseline := technology.abatement.get(technology.baseline)):
        return
    for technique in technology.abatement.values():
        for name, row in technique.efficiencies.items():
            if not (included := baseline.efficiencies.get(name)):
                continue
            table = chapter.tables[row.table]
            if row.value < included.value:
                cause = f"{technique.id} removes less {name} than {baseline.id}, which the factors already include."
                yield Flaw("abatement-raises", table, (row,), cause)
            elif row is included and row.value == 1:
                yield Flaw("unit", table, (row,), f"the baseline {baseline.id} cannot remove all {name}.")


def _unfit_measures(chapter: Chapter) -> Iterator[Flaw]:
    """A factor for a measure that none of the table's processes has would silently never apply."""
    measures: dict[Table, set[str]] = defaultdict(set)
    for table in filter(None, (fuel.table for fuel in chapter.fuels.values())):
        measures[table].add("energy")
    for process in chapter.processes.values():
        for table in process.all_tables():
            measures[table].add(process.measure)
    for table, counted in measures.items():
        for factor in table.factors.values():
            if factor.unit.measure not in ("", *counted):
                cause = (
                    f"{factor.pollutant} is in {factor.unit.symbol}, but the table's activity is counted by "
                    f"{' or '.join(sorted(counted))}."
                )
                yield Flaw("unit", table, (factor,), cause)


def _posing_as_tier2(chapter: Chapter) -> Iterator[Flaw]:
    """A Tier 1 table named as a technology's would let a key category pass on default factors."""
    for process in chapter.processes.values():
        for technology in process.all_technologies():
            for table in filter(
                None, (technology.table, *(technique.table for technique in technology.abatement.values()))
            ):
                default = process.tier1.factors if process.tier1 else {}
                # A single value may well be the same by chance.
                copied = len(default) > 1 and default.keys() == table.factors.keys()
                if table.tier == 1 or (
                    copied and all(row.repeats(default[name]) for name, row in table.factors.items())
                ):
                    cause = f"Table {table.number} holds Tier 1 factors, but {process.id} names it as Tier 2."
                    yield Flaw("tier", table, (*table.factors.values(),)[:1], cause)


def _idle_efficiencies(chapter: Chapter) -> Iterator[Flaw]:
    """Tier 1 is never abated, so an efficiency needs a Tier 2 factor or an equation in a process that names it."""
    acting: set[str] = set()
    for process in chapter.processes.values():
        for technology in process.all_technologies():
            valued = {*(technology.table.factors if technology.table else ()), *process.measured_pollutants()}
            valued |= {*PARTICLES, *SIZE_CLASSES} if valued & set(PARTICLES) else set()
            rows = (row for technique in technology.abatement.values() for row in technique.efficiencies.values())
            acting |= {row.id for row in rows if row.pollutant in valued}
    for table in chapter.tables.values():
        for technique, by_target in table.efficiencies.items():
            if by_target and acting.isdisjoint(row.id for row in by_target.values()):
                names = ", ".join(by_target)
                cause = f"the efficiencies of {technique} can never act: no Tier 2 factor beside them is for {names}."
                yield Flaw("idle-efficiency", table, (*by_target.values(),), cause)


def restore_denominators(printed: Chapter, corrected: Chapter) -> None:
    """Undo errata such as "per mg" for "per Mg", which the loader leaves because they spell no whole unit."""
    for number, table in corrected.tables.items():
        for erratum in table.errata:
            wrong, right = _PER.fullmatch(erratum.printed), _PER.fullmatch(erratum.corrected)
            if erratum.field != "unit" or not wrong or not right:
                continue
            ratio = factor_unit(f"{right[1]}/t").scale / factor_unit(f"{wrong[1]}/t").scale
            rows = printed.tables[number].factors
            for name, row in rows.items():
                if row.unit.measure == "mass" and name in (erratum.pollutants or rows):
                    symbol = row.unit.symbol.replace(f"/{right[1]}", f"/{wrong[1]}")
                    rows[name] = evolve(row, unit=evolve(row.unit, symbol=symbol, scale=row.unit.scale * ratio))
