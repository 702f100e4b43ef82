"""An Annex I workbook as it was submitted: every cell, with its place, sound or not."""

from attrs import frozen

from decide.inputs.cells import column_letters
from decide.model.faults import Fault, Origin
from decide.model.notation import Notation


@frozen
class Unreadable:
    """Neither a number nor a notation key. `broken` tells an error cell such as #VALUE! from stray text."""

    text: str
    broken: bool
    cause: str
    mend: str


# None is a blank cell. A number may be negative.
Reading = float | Notation | Unreadable | None


@frozen(eq=False)
class SheetRow:
    """`number` counts from 1. Emissions are in Annex I units and fuels in TJ; only the sheet's columns are there."""

    code: str
    number: int
    emissions: dict[str, Reading]
    fuels: dict[str, Reading]
    activity: Reading
    label: str


@frozen(eq=False)
class YearSheet:
    """`rows` are by code of CATEGORIES or name of SUMS. `strays` are rows with figures under any other code.

    `columns` counts from 0, by pollutant, fuel, ACTIVITY or LABEL. A reading is its cell times the column's `scales`,
    which is 1 where `units` are those of the template.
    """

    origin: Origin
    year: int
    country: str
    hidden: bool
    columns: dict[str, int]
    units: dict[str, str]
    scales: dict[str, float]
    rows: dict[str, SheetRow]
    strays: tuple[SheetRow, ...]

    def at(self, row: SheetRow) -> Origin:
        """The place of a row, for a message."""
        return Origin(self.origin.file, self.origin.sheet, row.number)

    def cell(self, row: SheetRow, column: str) -> str:
        """The address, such as E14."""
        return f"{column_letters(self.columns[column])}{row.number}"

    def fault(self, row: SheetRow, column: str, reading: Unreadable) -> Fault:
        """The fault of a cell that cannot be read."""
        return Fault(self.at(row), reading.cause, reading.mend, f"cell {self.cell(row, column)} ({row.code} {column})")


@frozen(eq=False)
class ReportedWorkbook:
    """`sheets` are by year, in order. `other_sheets` names those that hold no year of the inventory."""

    file: str
    country: str
    sheets: dict[int, YearSheet]
    other_sheets: tuple[str, ...] = ()
