"""A submission, put in the form that the checks share with a run."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import lru_cache, partial

from attrs import evolve

from decide.analysis.checks.view import Series, View
from decide.analysis.findings import national_totals
from decide.analysis.inventory import Inventory
from decide.inputs.annex1.labels import label_unit, settle
from decide.inputs.annex1.values import ACTIVITY, FUELS, GJ_PER_TJ, ReportedWorkbook, SheetRow, Unreadable, YearSheet
from decide.inputs.names import matching
from decide.model.catalogue import Chapter, Fuel, Process
from decide.model.faults import BadValueError
from decide.model.national import Cell, NationalTable
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.model.notation import Notation
from decide.model.rules import Rules
from decide.model.text import Text
from decide.model.units import Unit, base_unit


def address(sheet: YearSheet, row: SheetRow, column: str) -> Text:
    """As a spreadsheet's Go To takes it."""
    name = sheet.origin.sheet
    return Text.plain(f"'{name}'!{sheet.cell(row, column)}" if name else sheet.cell(row, column))


def _place(submission: ReportedWorkbook, nfr: str, column: str, year: int) -> Text:
    sheet = submission.sheets[year]
    return address(sheet, sheet.rows[nfr], column)


def _sound_cells(submission: ReportedWorkbook, codes: Collection[str]) -> Iterator[tuple[str, str, int, Cell]]:
    for year, sheet in submission.sheets.items():
        for code in (code for code in codes if code in sheet.rows):
            for pollutant, reading in sheet.rows[code].emissions.items():
                if isinstance(reading, float | Notation):
                    yield code, pollutant, year, reading


def _cells(submission: ReportedWorkbook, codes: Collection[str]) -> dict[tuple[str, str], dict[int, Cell]]:
    cells: dict[tuple[str, str], dict[int, Cell]] = defaultdict(dict)
    for code, pollutant, year, reading in _sound_cells(submission, codes):
        cells[code, pollutant][year] = reading
    return dict(cells)


def national_of(submission: ReportedWorkbook) -> NationalTable:
    national = NationalTable(submission.file, submission.country)
    for code, pollutant, year, reading in _sound_cells(submission, IN_TOTAL):
        national.cells.setdefault((year, pollutant), {})[code] = reading
    return national


def view_of(submission: ReportedWorkbook, rules: Rules, inventory: Inventory) -> View:
    """The rows that add to the national total."""
    unfounded = {
        (code, year): stated
        for year, sheet in submission.sheets.items()
        for code in IN_TOTAL
        if code in sheet.rows and (stated := _instead_of_activity(sheet.rows[code], code in rules.chapters)) is not None
    }
    return View(
        rules,
        tuple(submission.sheets),
        _cells(submission, IN_TOTAL),
        {code: _activity(submission, code, rules.chapters.get(code)) for code in IN_TOTAL},
        national_totals(inventory),
        unfounded,
        place=partial(_place, submission),
    )


def beside_total(submission: ReportedWorkbook, view: View) -> View:
    """The memo items and the rows by fuel used."""
    return evolve(view, cells=_cells(submission, [code for code in CATEGORIES if code not in IN_TOTAL]))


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


@lru_cache(maxsize=1024)
def meaning(label: str, nfr: str, chapter: Chapter | None) -> tuple[Process | None, Unit | None]:
    """The process that a label names and its unit, as far as each is certain."""
    try:
        return settle(label, chapter.processes_of(nfr).values() if chapter else ())
    except BadValueError:
        return None, label_unit(label)


@lru_cache(maxsize=1024)
def fuel_group(column: str, chapter: Chapter | None) -> Fuel | None:
    """Annex I gives fuel as energy, which factors per tonne of fuel cannot be held against."""
    found = matching(column, chapter.fuels.values()) if chapter and chapter.main.measure == "energy" else []
    return found[0] if len(found) == 1 else None


def _activity(submission: ReportedWorkbook, nfr: str, chapter: Chapter | None) -> list[Series]:
    """Figures under labels that mean the same make one series, so a change of unit is no jump."""
    rows = {year: sheet.rows[nfr] for year, sheet in submission.sheets.items() if nfr in sheet.rows}
    lines = []
    for column in FUELS:
        burnt = {
            year: fuel * GJ_PER_TJ for year, row in rows.items() if isinstance(fuel := row.fuels.get(column), float)
        }
        if burnt:
            place = partial(_place, submission, nfr, column)
            lines.append(Series(nfr, column, "GJ", burnt, place, fuel=fuel_group(column, chapter)))
    other: dict[tuple[Process | None, str], dict[int, float]] = defaultdict(dict)
    for year, row in rows.items():
        if isinstance(row.activity, float):
            process, unit = meaning(row.label, nfr, chapter)
            amount = row.activity * float(unit.scale if unit else 1)
            other[process, base_unit(unit.measure) if unit else row.label][year] = amount
    for (process, symbol), values in other.items():
        label = rows[max(values)].label
        name, symbol = process.id if process else f'"{label}"' if label else ACTIVITY, "" if symbol == label else symbol
        lines.append(Series(nfr, name, symbol, values, partial(_place, submission, nfr, ACTIVITY), process=process))
    return lines
