"""One table being read: its cells by column name, and everything that is found wrong on the way."""

from collections.abc import Callable, Iterator
from operator import itemgetter
from typing import TypeVar

from attrs import define, field
from msgspec import Struct

from decide.inputs.cells import Cell, shown, text_of
from decide.inputs.numbers import Numbers, flag_of, may_be_fraction, year_of
from decide.inputs.table import Table
from decide.model.faults import BadValueError, Fault, Origin
from decide.model.project import Observation
from decide.model.spelling import fold
from decide.model.units import activity_unit, unit_basis

T = TypeVar("T")
_MOST_LISTED = 8
_BLANKS = ("", "-", "–", "—")
Remarks = tuple[str, float | None, bool, tuple[tuple[str, str], ...]]


class ColumnError(BadValueError):
    """A bad value whose column is known only to the function that found it."""

    def __init__(self, column: str, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.column = column

    def at(self, origin: Origin, column: str = "") -> Fault:
        return super().at(origin, self.column)


@define
class Log:
    faults: list[Fault]
    observations: list[Observation] = field(factory=list)

    def observe(self, check: str, origin: Origin, **values: object) -> None:
        """Tells something about a file, as one finding for each place and set of values."""
        subject = ", ".join(map(str, (origin, *values.values())))
        self.observations.append(Observation(check, subject=subject, values={"place": str(origin), **values}))

    def tell(self, check: str, origin: Origin, **values: object) -> None:
        """As `observe`, for a check whose message gives the place in the reader's language."""
        subject = ", ".join(map(str, (origin, *values.values())))
        self.observations.append(Observation(check, subject=subject, values={"place": origin.text, **values}))


@define
class Reading:
    """`years` and `remarks` remember cells that have been read, since most rows repeat them."""

    table: Table
    numbers: Numbers
    log: Log
    years: dict[Cell, int] = field(factory=dict)
    remarks: dict[tuple[Cell, ...], Remarks] = field(factory=dict)
    remark_cells: Callable[[list[Cell]], tuple[Cell, ...]] = field()

    @remark_cells.default
    def _remark_cells(self) -> Callable[[list[Cell]], tuple[Cell, ...]]:
        return itemgetter(*map(self.table.position, ("reference", "uncertainty", "confidential")), *self.table.extras)

    def rows(self) -> Iterator["Row"]:
        """The data rows, each with its place."""
        file, sheet = self.table.header.file, self.table.header.sheet
        return (Row(self, Origin(file, sheet, index + 1), cells) for index, cells in self.table.rows)

    def in_per_cent(self, column: str) -> bool:
        """Whether the column's heading says per cent."""
        unit = self.table.units.get(column, "")
        return "%" in unit or fold(unit) in (fold("per cent"), fold("проценты"))

    def accept_units(self, column: str, *accepted: str) -> None:
        """A heading such as "wind_speed (km/h)" must not be read as if it said nothing."""
        unit = self.table.units.get(column, "")
        known = unit in accepted or fold(unit) in filter(None, map(fold, accepted))
        if unit and not known and not ("%" in accepted and self.in_per_cent(column)):
            mend = f"Give it in {accepted[0]}, and say so in the heading or name no unit there."
            self.log.faults.append(Fault(self.table.header, f'this column cannot be read in "{unit}".', mend, column))


class Row(Struct):
    """Whatever cannot be read is logged and comes back as None or blank; `sound` is then false."""

    reading: Reading
    origin: Origin
    cells: list[Cell]
    sound: bool = True

    def refuse(self, error: BadValueError, column: str = "") -> None:
        """Logs a fault of this row."""
        self.reading.log.faults.append(error.at(self.origin, column))
        self.sound = False

    def aside(self) -> "tuple[Row, list[Fault]]":
        """The same row with a list of faults of its own, for the caller to pass on or not."""
        log = Log([])
        return Row(Reading(self.reading.table, self.reading.numbers, log), self.origin, self.cells), log.faults

    def cell(self, column: str) -> Cell:
        """The cell of a column; blank if the table lacks the column."""
        return self.cells[self.reading.table.positions.get(column, -1)]

    def attempt(self, column: str, parse: Callable[..., T], *arguments: object) -> T | None:
        """What `parse` gives, or None with its fault logged for the column."""
        try:
            return parse(*arguments)
        except BadValueError as error:
            self.refuse(error, column)
            return None

    def read(self, column: str, parse: Callable[[Cell], T]) -> T | None:
        """The column's cell, parsed."""
        return self.attempt(column, parse, self.cell(column))

    def optional(self, column: str, parse: Callable[[Cell], T]) -> T | None:
        """As `read`, but a blank or a dash is None and no fault."""
        cell = self.cell(column)
        return None if cell in _BLANKS else self.attempt(column, parse, cell)

    def text(self, column: str) -> str:
        """The column's cell as text."""
        cell = self.cells[self.reading.table.positions.get(column, -1)]
        return cell if isinstance(cell, str) else self.attempt(column, text_of, cell) or ""

    def required(self, column: str, mend: str) -> str:
        """As `text`, but a blank is a fault."""
        if self.cell(column) == "":
            self.refuse(BadValueError("this is missing.", mend), column)
        return self.text(column)

    def unit(self) -> str:
        """The row's unit, or the one in the heading of its value."""
        own, headed = self.text("unit"), self.reading.table.units.get("value", "")
        if own and headed and own != headed and not _same_unit(own, headed):
            cause = f'the row says "{own}", but the heading of its value says "{headed}".'
            self.refuse(BadValueError(cause, "State the unit in one place only."), "unit")
        return own or headed

    def remarks(self) -> Remarks:
        """The reference, the uncertainty, whether the row is confidential, and its notes."""
        reading = self.reading
        if (known := reading.remarks.get(key := reading.remark_cells(self.cells))) is None:
            width = self.optional("uncertainty", self._uncertainty)
            extras = reading.table.extras.items()
            notes = tuple((name, shown(self.cells[place])) for place, name in extras if self.cells[place] != "")
            known = self.text("reference"), width, bool(self.optional("confidential", flag_of)), notes
            if self.sound:
                reading.remarks[key] = known
        return known

    def _uncertainty(self, cell: Cell) -> float:
        unsigned = cell.removeprefix("±").removeprefix("+/-") if isinstance(cell, str) else cell
        width = self.reading.numbers.percent(unsigned)
        if may_be_fraction(cell, width) and width != 1:
            self.reading.log.tell("uncertainty-may-be-fraction", self.reading.table.header)
        return float(width)

    def values(self) -> list[tuple[int | None, str, Cell]]:
        """The row's year, column and value; with years across, one for each cell that is filled."""
        if across := self.reading.table.years:
            return [(year, str(year), self.cells[place]) for place, year in across.items() if self.cells[place] != ""]
        known, positions = self.reading.years, self.reading.table.positions
        cell, value = self.cells[positions["year"]], self.cells[positions["value"]]
        if (year := known.get(cell)) is None and (year := self.read("year", year_of)):
            known[cell] = year
        if value == "":
            self.refuse(BadValueError("this is blank.", "Give a number, or a notation key such as NO or NE."), "value")
            return []
        return [(year, "value", value)]


def _same_unit(first: str, other: str) -> bool:
    try:
        return (
            len({(unit.measure, unit.scale, *unit_basis(unit.symbol)) for unit in map(activity_unit, (first, other))})
            == 1
        )
    except BadValueError:
        return False


def listed(names: list[str]) -> str:
    """The first few names."""
    return ", ".join([*names[:_MOST_LISTED], *["..."] * (len(names) > _MOST_LISTED)])


def repeated(origin: Origin, first: Origin, what: str, mend: str) -> Fault:
    """The fault of a row that is for the same thing as an earlier one."""
    return Fault(origin, f"this row is a duplicate of row {first.row}: both are for {what}.", mend)
