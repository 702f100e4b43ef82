"""What a workbook's cells show once some of them are changed."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping

from decide.inputs.cells import Broken, Cell, Sheet
from decide.render.annex1.book import Place, SheetPart
from decide.render.annex1.cell_xml import Result
from decide.render.annex1.formulas import Span, UnknownResultError, parsed

# By the sheet's name.
Edits = Mapping[str, Mapping[Place, Result]]


class Calculation:
    """A formula that no edit reaches keeps its stored result, so it need not be one that can be worked out here."""

    def __init__(
        self,
        sheets: Iterable[Sheet],
        pages: Mapping[str, SheetPart],
        edits: Edits,
        stale: Container[tuple[str, Place]] = (),
    ) -> None:
        self._grids = {sheet.origin.sheet: sheet.rows for sheet in sheets}
        self._names = {name.casefold(): name for name in pages}
        self._pages, self._edits, self._stale = pages, edits, stale
        self._reached: dict[tuple[str, Place], bool] = {}
        self._results: dict[tuple[str, Place], Result] = {}
        self._read_before: dict[Span, list[Result]] = {}
        # The cells that may differ from the stored ones, by sheet and column.
        self._live: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for name, page in pages.items():
            for row, column in (*edits.get(name, ()), *page.formulas):
                self._live[name][column].append(row)

    def reached(self, sheet: str, place: Place) -> bool:
        """Whether the cell is edited, or is a stale formula, or one that uses such a cell."""
        if place in self._edits.get(sheet, ()) or (sheet, place) in self._stale:
            return True
        if (sheet, place) not in self._reached:
            # Settled for now, so that a circular reference ends here.
            self._reached[sheet, place] = False
            self._reached[sheet, place] = any(
                self.reached(name, used)
                for span in parsed(self._pages[sheet].formulas.get(place, "")).spans
                for name in self._sheets_of(span, sheet)
                for used in self._live_in(name, span)
            )
        return self._reached[sheet, place]

    def value(self, sheet: str, place: Place) -> Result:
        """Raises UnknownResultError."""
        if place in (edits := self._edits.get(sheet, {})):
            return edits[place]
        if place not in self._pages[sheet].formulas or not self.reached(sheet, place):
            grid, (row, column) = self._grids.get(sheet, []), place
            return _stored(grid[row][column]) if row < len(grid) and column < len(grid[row]) else None
        if (sheet, place) not in self._results:
            self._results[sheet, place] = self.result_of(sheet, self._pages[sheet].formulas[place])
        return self._results[sheet, place]

    def result_of(self, sheet: str, formula: str) -> Result:
        """What a formula would give on a sheet. Raises UnknownResultError."""
        try:
            return parsed(formula).result(lambda span: self._read(span, sheet))
        except RecursionError:
            raise UnknownResultError from None

    def _sheets_of(self, span: Span, own: str) -> list[str]:
        """None for a link to another file, and several for a reference such as '1990:2020'!E141."""
        ends = [self._names.get(name.casefold(), "") for name in (span.sheet or own).split(":")]
        if len(ends) == 1 or not all(ends):
            return ends if all(ends) else []
        order = list(self._pages)
        first, *_, last = sorted(map(order.index, ends))
        return order[first : last + 1]

    def _live_in(self, sheet: str, span: Span) -> list[Place]:
        live = self._live[sheet]
        columns = span.columns if len(span.columns) < len(live) else [at for at in live if at in span.columns]
        return [(row, column) for column in columns for row in live.get(column, ()) if row in span.rows]

    def _read(self, span: Span, own: str) -> list[Result]:
        span = span._replace(sheet=span.sheet or own)
        if span not in self._read_before:
            if not (sheets := self._sheets_of(span, own)):
                raise UnknownResultError
            self._read_before[span] = [value for sheet in sheets for value in self._values(sheet, span)]
        return self._read_before[span]

    def _values(self, sheet: str, span: Span) -> list[Result]:
        """In no order, and without most blanks."""
        live = dict.fromkeys(self._live_in(sheet, span))
        stored = [
            _stored(cell)
            for row, cells in enumerate(self._grids.get(sheet, [])[span.rows.start : span.rows.stop], span.rows.start)
            for column, cell in enumerate(cells[span.columns.start : span.columns.stop], span.columns.start)
            if (row, column) not in live
        ]
        return stored + [self.value(sheet, place) for place in live]


def _stored(cell: Cell) -> Result:
    if isinstance(cell, Broken) or not isinstance(cell, str | float | int):
        raise UnknownResultError
    if isinstance(cell, str):
        return cell or None
    return cell if isinstance(cell, bool) else float(cell)
