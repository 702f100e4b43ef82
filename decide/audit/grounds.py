"""What a recipe, a row or a report rests on beyond what it cites directly."""

import re
from collections.abc import Iterable, Iterator

from attrs import evolve
from msgspec.structs import replace

from decide.model.estimates import Recipe
from decide.model.faults import Origin
from decide.model.project import ActivityRow, FacilityReport


def key_tables(recipe: Recipe) -> Iterator[tuple[str, str, str]]:
    """Chapter, edition and number of the tables that gave a recipe its key, by listing the pollutant or by silence."""
    for remark in recipe.remarks:
        if {"chapter", "edition", "table"} <= remark.values.keys():
            yield remark.values["chapter"], remark.values["edition"], remark.values["table"]


def filled_from(gap: ActivityRow, rows: Iterable[ActivityRow]) -> Iterator[ActivityRow]:
    """Those of `rows` whose figures filled a gap in their series."""
    if not gap.filled or not gap.derivation:
        return
    terms = gap.derivation.values
    years = {terms.get("t0"), terms.get("t1"), *terms.get("years", ())}
    yield from (row for row in rows if row.year in years and _series(row) == _series(gap))


def _series(row: ActivityRow) -> object:
    return row.facility, row.label.casefold(), replace(row.stratum, inputs=())


def report_rows(report: FacilityReport) -> list[Origin]:
    """A report that adds up several rows of a register lists them among its notes."""
    added = (int(found[1]) for name, _ in report.notes if (found := re.fullmatch(r"row (\d+)", name)))
    return list(dict.fromkeys((report.origin, *(evolve(report.origin, row=row) for row in added))))
