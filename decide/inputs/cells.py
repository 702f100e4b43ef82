"""A sheet of cells, whatever kind of file it came from."""

from datetime import date, time, timedelta
from decimal import Decimal

from attrs import field, frozen

from decide.model.faults import BadValueError, Origin
from decide.model.spelling import tidy

MOST_ROWS = 2_000_000
MOST_CELLS = 50_000_000
NO_RESULT = "a formula with no stored result"


@frozen
class Broken:
    """An error such as #REF!, or NO_RESULT."""

    text: str

    def error(self) -> BadValueError:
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
    """

    origin: Origin
    rows: list[list[Cell]]
    hidden: bool = False
    delimiter: str = ""
    merged: tuple[Span, ...] = ()
    assumed_encoding: str = ""

    def at(self, index: int) -> Origin:
        return Origin(self.origin.file, self.origin.sheet, index + 1)


@frozen
class Marks:
    """What python-calamine does not tell about a sheet, by row and column counted from 0."""

    broken: dict[tuple[int, int], str] = field(factory=dict)
    percent: list[tuple[int, int]] = field(factory=list)
    merged: list[Span] = field(factory=list)


def check_size(rows: int, cells: int) -> None:
    mend = "Delete stray cells far from the table, or split the inventory."
    if rows > MOST_ROWS:
        raise BadValueError(f"the table has more rows than the limit of {MOST_ROWS:,}.", mend)
    if cells > MOST_CELLS:
        raise BadValueError(f"the file spans more cells than the limit of {MOST_CELLS:,}.", mend)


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
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
