"""Cells, rows and columns of a submission that are blank, broken or missing."""

from collections.abc import Collection, Iterable, Iterator

from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.omissions import POLLUTANT_OMITTED
from decide.analysis.review.submitted import address
from decide.inputs.annex1.values import ReportedWorkbook, SheetRow, Unreadable, YearSheet
from decide.model.annex1 import ACTIVITY, NATIONAL_TOTAL
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation

_CHECKS = (
    "blank-cell",
    "invalid-cell",
    "invalid-activity",
    "negative-value",
    "zero-value",
    "row-missing",
    "row-unknown",
)
_REQUIRED = (*IN_TOTAL, NATIONAL_TOTAL)


def unsound_cells(submission: ReportedWorkbook) -> Results:
    """The cells and rows of a workbook that are wrong as they stand, whatever the other years hold."""
    yield from map(Made, _CHECKS)
    for sheet in submission.sheets.values():
        rows = [sheet.rows[code] for code in _REQUIRED if code in sheet.rows]
        empty = {name for name in POLLUTANTS if all(row.emissions.get(name) is None for row in rows)}
        yield from (Observation("blank-cell", "", name, sheet.year, "column", {"whole": True}) for name in empty)
        yield from _rows(sheet)
        for row in sheet.rows.values():
            yield from _emissions(sheet, row, empty)
            yield from _activity(sheet, row)


def _rows(sheet: YearSheet) -> Iterator[Observation]:
    """What stands under the national total is the compiler's own working, and adds to nothing."""
    if missing := [code for code in _REQUIRED if code not in sheet.rows]:
        yield Observation("row-missing", "", "", sheet.year, " ".join(missing), {"codes": missing})
    total = sheet.rows.get(NATIONAL_TOTAL)
    for row in sheet.strays:
        if total is None or row.number < total.number:
            values: dict[str, object] = {"code": row.code, "place": sheet.at(row).text}
            yield Observation("row-unknown", "", "", sheet.year, row.code, values)


def _seen(check: str, sheet: YearSheet, row: SheetRow, column: str, **values: object) -> Observation:
    nfr, subject = (row.code, "") if row.code in CATEGORIES else ("", row.code)
    values |= {"place": address(sheet.origin.sheet, sheet.cell(row, column)), "row": subject}
    return Observation(check, nfr, column if column in POLLUTANTS else "", sheet.year, subject, values)


def _emissions(sheet: YearSheet, row: SheetRow, empty: set[str]) -> Iterator[Observation]:
    for pollutant, reading in row.emissions.items():
        if isinstance(reading, float):
            # Adjustments are negative by nature.
            if reading < 0 and row.code in CATEGORIES:
                yield _seen("negative-value", sheet, row, pollutant)
            elif reading == 0 and row.code in IN_TOTAL:
                yield _seen("zero-value", sheet, row, pollutant)
        elif isinstance(reading, Unreadable):
            yield _seen("invalid-cell", sheet, row, pollutant, text=reading.text)
        elif reading is None and pollutant not in empty and _is_needed(sheet, row, pollutant):
            yield _seen("blank-cell", sheet, row, pollutant, whole=False)


def _is_needed(sheet: YearSheet, row: SheetRow, pollutant: str) -> bool:
    """A total is not missed where there is nothing to add up."""
    if row.code == NATIONAL_TOTAL:
        return any(isinstance(sheet.rows[code].emissions[pollutant], float) for code in IN_TOTAL if code in sheet.rows)
    return row.code in IN_TOTAL


def _activity(sheet: YearSheet, row: SheetRow) -> Iterator[Observation]:
    for column, reading in (*row.fuels.items(), (ACTIVITY, row.activity)) if row.code in CATEGORIES else ():
        if isinstance(reading, Unreadable):
            yield _seen("invalid-activity", sheet, row, column, text=reading.text)
        elif isinstance(reading, float) and reading < 0:
            yield _seen("negative-value", sheet, row, column)


def unreported_pollutants(view: View, found: Iterable[Observation | Made]) -> Results:
    """Pollutants that have keys alone, unless they have been `found` to be omitted."""
    omitted = {
        (seen.pollutant, seen.year)
        for seen in found
        if isinstance(seen, Observation) and seen.check == POLLUTANT_OMITTED
    }
    yield Made("pollutant-not-reported")
    for pollutant in POLLUTANTS:
        years = [year for year in view.years if year >= view.settings.base_year(pollutant)]
        for year in years:
            keyed = any(view.cell(nfr, pollutant, year) for nfr in IN_TOTAL)
            if keyed and (pollutant, year) not in omitted and not view.totals.get((year, pollutant)):
                yield Observation("pollutant-not-reported", "", pollutant, year)


def unfounded_rows(workbook: ReportedWorkbook, with_one_activity: Collection[str]) -> dict[tuple[str, int], str]:
    """By category and year, what stands in the place of activity where there should be some."""
    return {
        (code, year): stated
        for year, sheet in workbook.sheets.items()
        for code in IN_TOTAL
        if code in sheet.rows
        and (stated := _instead_of_activity(sheet.rows[code], code in with_one_activity)) is not None
    }


def _instead_of_activity(row: SheetRow, expected: bool) -> str | None:
    """None if there is activity, or a reason for none. NA is one, for a category that has no single activity."""
    readings = [*row.fuels.values(), row.activity]
    if any(isinstance(reading, Unreadable) or reading in (Notation.C, Notation.IE) for reading in readings):
        return None
    if any(isinstance(reading, float) and reading for reading in readings):
        return None
    if Notation.NE in readings:
        return Notation.NE.value
    if row.activity in (Notation.NA, Notation.NR) and not expected:
        return None
    return "" if row.activity is None else str(row.activity or 0)
