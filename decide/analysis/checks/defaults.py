"""Which of a chapter's tables stand for an activity, and how a factor is shown beside one of theirs."""

from decide.model.catalogue import Chapter, Process, Table
from decide.model.project import Stratum
from decide.model.units import base_unit

_MASS_UNITS = (("kg", 1e3), ("g", 1.0), ("mg", 1e-3), ("µg", 1e-6))


def plain_table(process: Process) -> Table | None:
    """The table for a process of which nothing more is known."""
    return process.tier1 or (process.general.table if process.general else None)


def tables_for(chapter: Chapter, stratum: Stratum) -> list[Table]:
    """From the most definite to the least."""
    process = chapter.main if stratum.fuel else chapter.processes[stratum.process]
    technology = process.technologies.get(stratum.technology) or process.general
    techniques = technology.abatement.values() if technology else ()
    tables = [technique.table for technique in techniques if technique.id in stratum.abatement]
    tier1 = chapter.fuel_table(stratum.fuel, stratum.picks) if stratum.fuel else process.tier1
    tables += [technology.table if technology else None, tier1]
    return [table.narrowed(stratum.picks) for table in tables if table]


def shown(grams: dict[str, float], measure: str) -> dict[str, object]:
    """Factors in grams per base unit, restated in the unit that suits those named `default` and `implied`."""
    typical = max(grams["default"], grams["implied"] / 100)
    name, size = next((unit for unit in _MASS_UNITS if typical >= unit[1]), _MASS_UNITS[-1])
    return {**{key: value / size for key, value in grams.items()}, "unit": f"{name}/{base_unit(measure)}"}
