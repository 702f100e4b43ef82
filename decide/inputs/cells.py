"""A sheet of cells, whatever kind of file it came from."""

from collections.abc import Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import pairwise

from attrs import field, frozen

from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.spelling import tidy

MOST_ROWS = 2_000_000
MOST_CELLS = 50_000_000
# Cells beyond so many empty columns are no part of a table.
WIDEST_GAP = 256
NO_RESULT = "a formula with no stored result"


@frozen
class Broken:
    """An error such as #REF!, NO_RESULT, or text that is `struck` through, and so may or may not be meant."""

    text: str
    struck: bool = False

    def error(self) -> BadValueError:
        """Why the cell cannot be used."""
        if self.struck:
            mend = "Delete what no longer counts, or remove the line through it."
            return BadValueError(f'"{self.text}" is struck through.', mend)
        if self.text == NO_RESULT:
            return BadValueError(f"the cell holds {NO_RESULT}.", "Open the workbook, recalculate it and save it.")
        return BadValueError(f"the cell holds the error {self.text}.", "Mend its formula, or type the value.")


@frozen
class Percent:
    """A number formatted as per cent: shown as 5%, it is `stored` as 0.05."""

    stored: float


Cell = str | float | int | bool | date | time | timedelta | Broken | Percent
# First row, first column, last row and last column, counted from 0.
Span = tuple[int, int, int, int]


@frozen(eq=False)
class Sheet:
    """`rows[i]` is the user's row i + 1. Rows may differ in length, and a blank cell is "".

    `delimiter` is blank for a workbook. `assumed_encoding` names a code page that could not be told for certain.
    `strays` are filled cells far to the right of all others, by row and column; `rows` may leave them out.
    """

    origin: Origin
    rows: list[list[Cell]]
    hidden: bool = False
    delimiter: str = ""
    merged: tuple[Span, ...] = ()
    assumed_encoding: str = ""
    strays: dict[tuple[int, int], Cell] = field(factory=dict)

    def at(self, index: int) -> Origin:
        """The place of `rows[index]`."""
        return Origin(self.origin.file, self.origin.sheet, index + 1)


def sparse_sheet(
    origin: Origin, cells: Mapping[int, Mapping[int, Cell]], *, hidden: bool = False, merged: tuple[Span, ...] = ()
) -> Sheet:
    """The sheet of the cells given by row and column, at a cost that follows their number. Raises InputError."""
    filled = {
        index: own for index, row in cells.items() if (own := {at: cell for at, cell in row.items() if shown(cell)})
    }
    columns = sorted({column for row in filled.values() for column in row})
    edge = next((last for last, later in pairwise(columns) if later - last > WIDEST_GAP), max(columns, default=0))
    widths = {index: max((at + 1 for at in row if at <= edge), default=0) for index, row in filled.items()}
    height = max(filled, default=-1) + 1
    check_size(origin, sum(widths.values()), last=(height - 1, edge))
    rows: list[list[Cell]] = [[]] * height
    for index, row in filled.items():
        rows[index] = [row.get(column, "") for column in range(widths[index])]
    strays = {(index, at): cell for index, row in filled.items() for at, cell in row.items() if at > edge}
    return Sheet(origin, rows, hidden, merged=merged, strays=strays)


def check_size(origin: Origin, cells: int, *, last: tuple[int, int]) -> None:
    """Raises InputError for too many cells or rows. `last` is the last row and column, counted from 0."""
    if last[0] >= MOST_ROWS:
        cause = f"the table has more rows than the limit of {MOST_ROWS:,}."
    elif cells > MOST_CELLS:
        cause = f"the file spans more cells than the limit of {MOST_CELLS:,}."
    else:
        return
    mend = f"It reaches to cell {address(*last)}. Delete stray cells far from the table, or split the inventory."
    raise InputError(Fault(origin, cause, mend))


def exact(number: float) -> Decimal:
    """A workbook's number to the 15 digits that a spreadsheet shows, so that its 0.1 + 0.2 is 0.3."""
    return Decimal(f"{number:.15g}")


def shown(cell: Cell) -> str:
    """The cell much as its user sees it."""
    if isinstance(cell, str):
        return tidy(cell)
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, Percent):
        return f"{cell.stored * 100:.15g}%"
    return cell.text if isinstance(cell, Broken) else str(cell)


def text_of(cell: Cell) -> str:
    """As shown, but a broken cell is refused."""
    if isinstance(cell, Broken):
        raise cell.error()
    return shown(cell)


def column_letters(index: int) -> str:
    """The letters of a column from its number, with 0 as A."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def address(row: int, column: int) -> str:
    """A cell's name, such as B3, from its row and column counted from 0."""
    return f"{column_letters(column)}{row + 1}"
