"""Making a copy of the user's own Annex I workbook show the submission, cell for cell."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import count
from math import isclose
from typing import NamedTuple

from attrs import evolve

from decide.inputs.annex1.values import Reading, ReportedWorkbook, SheetRow, Unreadable, YearSheet
from decide.inputs.cells import Sheet, column_letters
from decide.model.annex1 import ACTIVITY, ACTIVITY_COLUMNS, LABEL, NATIONAL_TOTAL, TOTALS
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.model.submission import Submission, SubmittedRow, SubmittedYear
from decide.render.annex1.book import Book, Place, address_of
from decide.render.annex1.calculation import Calculation
from decide.render.annex1.cell_xml import Result
from decide.render.annex1.changes import CellOutcome, Change
from decide.render.annex1.formulas import UnknownResultError, parsed
from decide.render.annex1.titles import title_edits
from decide.render.annex1.total_formulas import formula_of
from decide.submission.totals import NOISE, mismatches

_BLANK = SubmittedRow()


class _Target(NamedTuple):
    """What a cell is to show, in the sheet's own unit. `differs` is whether it shows something else as yet."""

    year: int
    code: str
    column: str
    sheet: str
    place: Place
    value: Result
    differs: bool

    @property
    def turn(self) -> int:
        """Sums come after what they add up."""
        return 2 + (self.code != NATIONAL_TOTAL) if self.code in TOTALS else int(self.column == PAH_TOTAL)


class Filler:
    """After `fill`, `book` is the filled copy, and `left_over` holds the run's figures that it has no cell for.

    `added` are the years for which it lacked a sheet. Each gets a copy of the latest.
    """

    def __init__(self, book: Book, grids: list[Sheet], workbook: ReportedWorkbook, submission: Submission) -> None:
        self.book, self._submission = book, submission
        self._grids = {grid.origin.sheet: grid for grid in grids}
        self._sheets = dict(workbook.sheets)
        self.left_over: dict[int, SubmittedYear] = {}
        self.changes: list[Change] = []
        self._edits: dict[str, dict[Place, Result]] = defaultdict(dict)
        # Formulas to be worked out even if no edit reaches them.
        self._stale: set[tuple[str, Place]] = set()
        # What the submission has, for a total whose formula cannot be worked out here.
        self._fallbacks: dict[tuple[str, Place], Result] = {}
        self._wrong = {(found.year, found.total, found.pollutant) for found in mismatches(submission)}
        self.added = [year for year in submission.years if year not in workbook.sheets]
        for year in self.added:
            self._add_sheet(year, workbook.sheets[max(workbook.sheets)])

    def cell(self, year: int | None, code: str, column: str) -> str:
        """Such as 2020!E18; blank if the workbook has no such cell."""
        sheet = self._sheets.get(year or 0)
        place = _place(sheet, code, column) if sheet else None
        return f"{sheet.origin.sheet}!{address_of(place)}" if sheet and place else ""

    def fill(self, titles: Mapping[str, str]) -> None:
        """`titles` are the date and the version to put on every sheet, as far as they are to change."""
        for year, sheet in self._sheets.items():
            name = sheet.origin.sheet
            values = {**titles, "year": str(year)} if year in self.added else titles
            for place, value in title_edits(self._grids[name], values) if values else ():
                # The line that joins the three is left to its formula.
                if place not in self.book.pages[name].formulas or not (isinstance(value, str) and ": " in value):
                    self._edits[name][place] = value
        targets = [target for year in self._sheets for target in self._targets(year)]
        for turn in sorted({target.turn for target in targets}):
            pending = []
            for target in (target for target in targets if target.turn == turn):
                if target.place in self.book.pages[target.sheet].formulas or self._takes_formula(target):
                    pending.append(target)
                else:
                    self._edits[target.sheet][target.place] = target.value
            self._stale |= {(target.sheet, target.place) for target in pending if target.differs}
            calculation = self._calculation()
            for target in pending:
                self._settle_formula(target, calculation)
        self._store()

    def _add_sheet(self, year: int, model: YearSheet) -> None:
        old = model.origin.sheet
        wanted = old.replace(str(model.year), str(year)) if str(model.year) in old else str(year)
        names = (f"{wanted[:26]} ({number})" if number > 1 else wanted for number in count(1))
        name = next(name for name in names if name.casefold() not in map(str.casefold, self.book.pages))
        self.book.copy_sheet(old, name, self._tab_for(year))
        origin = evolve(model.origin, sheet=name)
        self._grids[name] = evolve(self._grids[old], origin=origin)
        self._sheets[year] = evolve(model, origin=origin, year=year)
        page = self.book.pages[name]
        self._stale |= {(name, place) for place in page.formulas}
        # Figures outside the rows of Annex I are last year's too.
        for row in model.strays:
            for column, reading in _readings(row).items():
                if (
                    isinstance(reading, float)
                    and (place := (row.number - 1, model.columns[column])) not in page.formulas
                ):
                    self._edits[name][place] = None

    def _tab_for(self, year: int) -> int:
        """Beside the nearest year, on the side that keeps the order of the tabs."""
        tabs = {known: list(self.book.pages).index(sheet.origin.sheet) for known, sheet in self._sheets.items()}
        nearest, rising = min(tabs, key=lambda known: abs(known - year)), tabs[min(tabs)] < tabs[max(tabs)]
        return tabs[nearest] + ((year > nearest) == rising)

    def _targets(self, year: int) -> Iterator[_Target]:
        """The cells that are to change, and those with a formula, which a change elsewhere may move."""
        sheet, rows, new = self._sheets[year], self._submission.years[year].rows, year in self.added
        name = sheet.origin.sheet
        page = self.book.pages[name]
        for code, row in rows.items():
            for column in (column for column in row.computed if not self._has_room(sheet, code, column)):
                self._leave_over(year, code, column)
        for code, old_row in sheet.rows.items():
            row = rows.get(code, _BLANK)
            for column, old in _readings(old_row).items():
                if column not in sheet.columns:
                    continue
                place, cell = (old_row.number - 1, sheet.columns[column]), row.cells.get(column)
                if cell is None and isinstance(old, Unreadable) and code in self._submission.closed:
                    # Text that is no key may be an amount too, such as "about 1200".
                    cell = Notation.C if column in ACTIVITY_COLUMNS else None
                is_sum = code in TOTALS and column in UNITS
                if cell is None and not new:
                    continue
                if (cell != old or place in page.formulas or (new and is_sum)) and self._has_room(sheet, code, column):
                    if isinstance(old, Unreadable) and not new:
                        self.changes.append(Change(year, code, column, CellOutcome.REPLACED, old.text, cell, cell))
                    value = cell / sheet.scales[column] if isinstance(cell, float) else cell and str(cell)
                    yield _Target(year, code, column, name, place, value, differs=cell != old or new)
            if row.label and row.label != old_row.label and self._has_room(sheet, code, LABEL):
                place = old_row.number - 1, sheet.columns[LABEL]
                yield _Target(year, code, LABEL, name, place, row.label, differs=True)

    def _has_room(self, sheet: YearSheet, code: str, column: str) -> bool:
        """Whether there is such a cell, and not as a part of an array, which cannot be changed alone."""
        place, arrays = _place(sheet, code, column), self.book.pages[sheet.origin.sheet].arrays
        return place is not None and not any(place[0] in span.rows and place[1] in span.columns for span in arrays)

    def _leave_over(self, year: int, code: str, column: str) -> None:
        row = self._submission.years[year].rows[code]
        rows = self.left_over.setdefault(year, SubmittedYear()).rows
        rows.setdefault(code, SubmittedRow(label=row.label)).cells[column] = row.cells[column]
        self.changes.append(Change(year, code, column, CellOutcome.NO_PLACE, computed=row.cells[column]))

    def _takes_formula(self, target: _Target) -> bool:
        """The totals of a new sheet are formulas, so that they follow the figures that are still to be typed in."""
        is_sum = target.code in TOTALS and target.column in UNITS
        return is_sum and target.year in self.added and not isinstance(target.value, str)

    def _settle_formula(self, target: _Target, calculation: Calculation) -> None:
        """A formula stays if it gives what the submission has. A total's gives way to a right formula if it can."""
        page, is_sum = self.book.pages[target.sheet], target.code in TOTALS
        old = page.formulas.get(target.place)
        if old is not None and not calculation.reached(target.sheet, target.place):
            return
        gives = old is not None and _gives(calculation, target, old)
        if gives or (is_sum and target.column not in UNITS and target.value is None):
            return
        if gives is None and is_sum and target.year not in self.added and target[:3] not in self._wrong:
            self._fallbacks[target.sheet, target.place] = target.value
            return
        if is_sum and _gives(calculation, target, formula := self._formula(target)):
            page.rewrite(target.place, formula)
            self._stale.add((target.sheet, target.place))
        else:
            self._edits[target.sheet][target.place] = target.value
        if old is not None and target.year not in self.added:
            cell = self._submission.cell(*target[:3])
            self.changes.append(Change(*target[:3], CellOutcome.FORMULA_REPLACED, f"={old}", cell, cell))

    def _formula(self, target: _Target) -> str:
        return formula_of(
            target.code,
            {code: row.number for code, row in self._sheets[target.year].rows.items()},
            column_letters(target.place[1]),
            pollutant=target.column,
            year=target.year,
            by_fuel_used=self._submission.by_fuel_used,
        )

    def _calculation(self) -> Calculation:
        edits = {name: dict(edits) for name, edits in self._edits.items()}
        return Calculation(self._grids.values(), self.book.pages, edits, frozenset(self._stale))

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
                self.changes.append(Change(None, "", "", CellOutcome.NOT_RECALCULATED, f"={formula}", cell=cell))
            if edits or results:
                self.book.patch(name, edits, results)
        if unsure:
            self.book.recalculate_on_opening()


def _readings(row: SheetRow) -> dict[str, Reading]:
    return row.emissions | row.fuels | {ACTIVITY: row.activity}


def _place(sheet: YearSheet, code: str, column: str) -> Place | None:
    return (
        (sheet.rows[code].number - 1, sheet.columns[column]) if code in sheet.rows and column in sheet.columns else None
    )


def _gives(calculation: Calculation, target: _Target, formula: str) -> bool | None:
    """Whether a formula would show the target's value; None if only a spreadsheet can tell."""
    try:
        result = calculation.result_of(target.sheet, formula)
    except UnknownResultError:
        return None
    if isinstance(result, float) and isinstance(target.value, float):
        return isclose(result, target.value, rel_tol=NOISE)
    return (None if result == "" else result) == target.value
