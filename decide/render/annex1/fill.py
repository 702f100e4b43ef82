"""Filling a copy of the user's own Annex I workbook, and keeping its totals right."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from math import isclose

from decide.inputs.annex1.values import ACTIVITY, FUELS, LABEL, NATIONAL_TOTAL, ReportedWorkbook, Unreadable, YearSheet
from decide.inputs.cells import Sheet
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.render.annex1.book import Book, Place, address_of
from decide.render.annex1.calculation import Calculation
from decide.render.annex1.cell_xml import Result
from decide.render.annex1.cells import Cells, RowCells
from decide.render.annex1.formulas import UnknownResultError, parsed
from decide.render.annex1.merge import Change, Outcome, same
from decide.render.annex1.totals import TOTALS, total_of

# A typed total within this share of the sum of its rows is that sum.
_ROUNDING = 1e-9


def reported_cells(submission: ReportedWorkbook) -> Cells:
    return {
        year: {
            code: {
                column: reading.text if isinstance(reading, Unreadable) else reading
                for column, reading in (row.emissions | row.fuels | {ACTIVITY: row.activity}).items()
                if reading is not None
            }
            | ({LABEL: row.label} if row.label else {})
            for code, row in sheet.rows.items()
        }
        for year, sheet in submission.sheets.items()
    }


class Filler:
    """After `fill`, `book` is the filled copy and `left_over` holds what it has no cell for."""

    def __init__(self, book: Book, sheets: list[Sheet], submission: ReportedWorkbook, reported: Cells) -> None:
        self.book, self._sheets, self._years, self._reported = book, sheets, submission.sheets, reported
        self.left_over: Cells = {}
        self.changes: list[Change] = []
        self._edits: dict[str, dict[Place, Result]] = defaultdict(dict)
        # What the definition of a total gives, for a total whose formula cannot be worked out here.
        self._fallbacks: dict[tuple[str, Place], float] = {}

    def cell(self, year: int | None, code: str, column: str) -> str:
        sheet = self._years.get(year or 0)
        place = _place(sheet, code, column) if sheet else None
        return f"{sheet.origin.sheet}!{address_of(place)}" if sheet and place else ""

    def fill(self, cells: Cells) -> None:
        over_formulas = [entry for year, rows in cells.items() for entry in self._write(year, rows)]
        # A formula that gives our figure anyway stays, as the sum of the four PAHs does once they are written.
        for with_sums in (False, True) if over_formulas else ():
            calculation = self._calculation()
            for change, name, place, value in over_formulas:
                due = place not in self._edits[name] and (with_sums or change.column != PAH_TOTAL)
                if due and not _gives(calculation, name, place, value):
                    self._edits[name][place] = value
                    self.changes.append(change._replace(reported=f"={self.book.pages[name].formulas[place]}"))
        calculation = self._calculation()
        for sheet in self._years.values():
            for column in (*UNITS, *FUELS):
                self._correct_totals(sheet, column, calculation)
        self._store()

    def _calculation(self) -> Calculation:
        return Calculation(self._sheets, self.book.pages, {name: dict(edits) for name, edits in self._edits.items()})

    def _write(self, year: int, rows: Mapping[str, RowCells]) -> Iterator[tuple[Change, str, Place, Result]]:
        """Yields the cells that hold a formula, unwritten."""
        sheet = self._years.get(year)
        for code, row in rows.items():
            for column, value in row.items():
                place = _place(sheet, code, column) if sheet else None
                if sheet is None or place is None or self._in_array(sheet, place):
                    self.left_over.setdefault(year, {}).setdefault(code, {})[column] = value
                    self.changes.append(Change(year, code, column, Outcome.NO_PLACE, computed=value))
                    continue
                name = sheet.origin.sheet
                scaled = value / sheet.scales[column] if isinstance(value, float) else str(value)
                if place in self.book.pages[name].formulas:
                    yield Change(year, code, column, Outcome.FORMULA_REPLACED, None, value, value), name, place, scaled
                elif value != self._reported[year][code].get(column):
                    self._edits[name][place] = scaled

    def _in_array(self, sheet: YearSheet, place: Place) -> bool:
        arrays = self.book.pages[sheet.origin.sheet].arrays
        return any(place[0] in span.rows and place[1] in span.columns for span in arrays)

    def _correct_totals(self, sheet: YearSheet, column: str, calculation: Calculation) -> None:
        """A typed total moves by as much as its definition does, so it keeps whatever else the country counted."""
        name, reported, at = sheet.origin.sheet, self._reported[sheet.year], sheet.columns.get(column)
        if at is None or not (changed := calculation.reached_rows(name, at)):
            return
        before = {code: x for code, row in reported.items() if isinstance(x := row.get(column), float)}
        after = dict(before)
        for code, row in sheet.rows.items():
            if row.number - 1 in changed and code not in TOTALS:
                with suppress(UnknownResultError):
                    value = calculation.value(name, (row.number - 1, at))
                    after.pop(code, None)
                    after |= {code: value * sheet.scales[column]} if isinstance(value, float) else {}
        for total in (total for total in TOTALS if total in sheet.rows and after != before):
            old, new = (total_of(total, numbers, column, sheet.country, sheet.year) for numbers in (before, after))
            typed, place, outcome = (
                reported[total].get(column),
                (sheet.rows[total].number - 1, at),
                Outcome.TOTAL_CORRECTED,
            )
            if isinstance(typed, float):
                if not isclose(typed, old or 0, rel_tol=_ROUNDING):
                    new = (new or 0) + typed - (old or 0)
                    outcome = Outcome.TOTAL_DIFFERS if total == NATIONAL_TOTAL else outcome
            elif new is None or old is not None or not self._is_in_use(sheet, total, column):
                continue
            else:
                outcome = Outcome.TOTAL_BEGUN
            if place in self.book.pages[name].formulas:
                self._fallbacks[name, place] = (new or 0) / sheet.scales[column]
            elif not same(new, typed):
                # The last number of a column can only have gone by being withheld.
                written = Notation.C if new is None else new
                self._edits[name][place] = str(written) if new is None else new / sheet.scales[column]
                self.changes.append(Change(sheet.year, total, column, outcome, typed, None, written))

    def _is_in_use(self, sheet: YearSheet, total: str, column: str) -> bool:
        """Whether a total that had no number is to get one. A row of keys is a total that the country does not give."""
        row = self._reported[sheet.year][total]
        return column in UNITS and row.get(column) is not Notation.C and any(type(x) is float for x in row.values())

    def _store(self) -> None:
        calculation, unsure = self._calculation(), False
        for name, page in self.book.pages.items():
            edits, results = self._edits.get(name, {}), {}
            for place, formula in page.formulas.items():
                if place in edits:
                    continue
                try:
                    if calculation.reached(name, place):
                        results[place] = calculation.value(name, place)
                    if not parsed(formula).indirect:
                        continue
                except (UnknownResultError, RecursionError):
                    # No result is better than one that is out of date.
                    results[place] = None
                if (name, place) in self._fallbacks:
                    results[place] = self._fallbacks[name, place]
                unsure, cell = True, f"{name}!{address_of(place)}"
                self.changes.append(Change(None, "", "", Outcome.NOT_RECALCULATED, f"={formula}", cell=cell))
            if edits or results:
                self.book.patch(name, edits, results)
        if unsure:
            self.book.recalculate_on_opening()


def _place(sheet: YearSheet, code: str, column: str) -> Place | None:
    return (
        (sheet.rows[code].number - 1, sheet.columns[column]) if code in sheet.rows and column in sheet.columns else None
    )


def _gives(calculation: Calculation, sheet: str, place: Place, value: Result) -> bool:
    try:
        return same(calculation.value(sheet, place), value)
    except UnknownResultError:
        return False
