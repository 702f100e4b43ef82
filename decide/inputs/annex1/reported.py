"""Anybody's Annex I workbook as the years of a submission, in which every cell is reported."""

from decide.inputs.annex1.values import ReportedWorkbook, SheetRow, YearSheet
from decide.inputs.cells import column_letters
from decide.model.annex1 import ACTIVITY
from decide.model.notation import Notation
from decide.model.submission import SubmittedRow, SubmittedYear


def reported_years(workbook: ReportedWorkbook) -> dict[int, SubmittedYear]:
    """A cell that cannot be read counts as blank. The totals are as typed."""
    return {year: _year(sheet) for year, sheet in workbook.sheets.items()}


def _year(sheet: YearSheet) -> SubmittedYear:
    letters = {name: column_letters(place) for name, place in sheet.columns.items()}
    return SubmittedYear({code: _row(row) for code, row in sheet.rows.items()}, sheet.origin.sheet, letters)


def _row(row: SheetRow) -> SubmittedRow:
    readings = row.emissions | row.fuels | {ACTIVITY: row.activity}
    cells = {column: reading for column, reading in readings.items() if isinstance(reading, float | Notation)}
    return SubmittedRow(cells, row.label, number=row.number)
