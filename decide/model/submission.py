"""The submission: every row, pollutant and year of Annex I, with where each figure comes from.

Rows go by NFR code, by a name of `annex1.SUMS`, or by a joint code of NFR 2009. Columns go by pollutant, by fuel or by
`annex1.ACTIVITY`. A blank cell is absent. Emissions are in Annex I units, and fuels in TJ.
"""

from collections.abc import Iterator

from attrs import field, frozen

from decide.model.annex1 import NATIONAL_TOTAL, SUMS, TOTALS
from decide.model.assessments import Recalculation
from decide.model.faults import Origin
from decide.model.nfr import CATEGORIES, FUEL_USED, IN_TOTAL, MEMO, stands_for
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.settings import Declaration

Cell = float | Notation
# The year, row and pollutant of a cell.
Address = tuple[int, str, str]

SUBMISSION_FILE = "submission.csv"
COMPUTED, REPORTED, TOTAL = "computed", "reported", "total"
ROW_ORDER = (*IN_TOTAL, NATIONAL_TOTAL, *FUEL_USED, *SUMS[1:], *MEMO)
_ROW_PLACES = {code: place for place, code in enumerate(ROW_ORDER)}


def number_of(cell: Cell | None) -> float:
    """Zero for a key or a blank."""
    return cell if isinstance(cell, float) else 0.0


def row_place(code: str) -> int:
    """Where a row stands in Annex I, to sort by. A joint row stands with its first category."""
    return _ROW_PLACES[stands_for(code)[0]]


@frozen
class SubmittedRow:
    """One row of one year. `cells` hold what stands, by column; `label` says what the other activity is.

    `computed` has the columns in which the run's figure stands, with its tier. `summed` has those that add up other
    cells of the row. `cross_checks` are the run's figures that do not stand. `replaced` are the national table's that
    do not. `number` is the row of the workbook's sheet. A long table has a row for each pollutant: its `places`.
    """

    cells: dict[str, Cell] = field(factory=dict)
    label: str = ""
    computed: dict[str, str] = field(factory=dict)
    summed: tuple[str, ...] = ()
    cross_checks: dict[str, Cell] = field(factory=dict)
    replaced: dict[str, Cell] = field(factory=dict)
    number: int = 0
    places: dict[str, Origin] = field(factory=dict)

    def reported(self, column: str) -> Cell | None:
        """What the national table gives, whether it stands or not."""
        if column in self.replaced or column in self.computed or column in self.summed:
            return self.replaced.get(column)
        return self.cells.get(column)


@frozen
class SubmittedYear:
    """One sheet of Annex I. `sheet` and `letters` (by column) place its cells in the national table.

    `keys_from` is set in a year that the workbook does not reach: it is the year whose notation keys are carried on.
    `before` and `after` hold each of `annex1.TOTALS` by pollutant, for the national table alone and for the submission.
    They are there even where the row holds a key, as in a country that does not report under the NEC Directive.
    """

    rows: dict[str, SubmittedRow] = field(factory=dict)
    sheet: str = ""
    letters: dict[str, str] = field(factory=dict)
    keys_from: int | None = None
    before: dict[str, dict[str, float]] = field(factory=dict)
    after: dict[str, dict[str, float]] = field(factory=dict)

    def column(self, name: str) -> dict[str, Cell]:
        """What stands in a column, by row."""
        return {code: cell for code, row in self.rows.items() if (cell := row.cells.get(name)) is not None}


@frozen
class Entry:
    """One cell with all that is known of it. `origin` is COMPUTED, REPORTED or TOTAL.

    A reported cell has its `file`, `sheet` and `cell` (E14, or a long table's row number), the `tier` and `reference`
    that the compiler has declared, and our `cross_check`, if any. `keys_from` is the year from which its key is carried
    on. `replaced` is what the national table gave where it does not stand.
    """

    year: int
    nfr: str
    pollutant: str
    value: float | None
    notation: Notation | None
    origin: str
    tier: str = ""
    reference: str = ""
    file: str = ""
    sheet: str = ""
    cell: str = ""
    keys_from: int | None = None
    cross_check: Cell | None = None
    replaced: Cell | None = None


@frozen
class Distance:
    """A compliance total (`total`) in `year` against the commitment to be `percent` below `base` from `from_year`."""

    pollutant: str
    total: str
    from_year: int
    percent: float
    base: float
    year: int
    value: float

    @property
    def limit(self) -> float:
        """The most that the commitment allows."""
        return self.base * (100 - self.percent) / 100

    @property
    def excess(self) -> float:
        """What is still to be cut; negative where the commitment is met."""
        return self.value - self.limit

    @property
    def reduction(self) -> float:
        """Per cent below the base year."""
        return 100 * (1 - self.value / self.base)


@frozen
class Gap:
    """A blank cell that had a number in the year `since`, with its `share` of that year's national total."""

    year: int
    nfr: str
    pollutant: str
    since: int
    value: float
    share: float


@frozen
class Withheld:
    """A confidential emission, published as C. `host` is the category that it is added to; blank if there is none."""

    year: int
    nfr: str
    pollutant: str
    host: str = ""


@frozen
class Submission:
    """`years` are in order. `file` is the national table, if any. `whole` is whether this is a country's inventory.

    `by_fuel_used` is whether the compliance totals count road transport by fuel used, where it is given.
    `gaps` are in order of weight. Of the categories in `closed`, nothing but emissions may be published.
    """

    years: dict[int, SubmittedYear] = field(factory=dict)
    file: str = ""
    country: str = ""
    whole: bool = False
    by_fuel_used: bool = True
    declarations: tuple[Declaration, ...] = ()
    distances: tuple[Distance, ...] = ()
    gaps: tuple[Gap, ...] = ()
    closed: tuple[str, ...] = ()
    withheld: tuple[Withheld, ...] = ()

    def cell(self, year: int, nfr: str, column: str) -> Cell | None:
        """The number or key that stands; None for a blank."""
        row = self.years[year].rows.get(nfr) if year in self.years else None
        return row.cells.get(column) if row else None

    def is_computed(self, year: int, nfr: str, column: str) -> bool:
        """Whether the run's own figure stands in a cell."""
        row = self.years[year].rows.get(nfr) if year in self.years else None
        return row is not None and column in row.computed

    def numbers(self, year: int, column: str) -> dict[str, float]:
        """The parts of a national total, by row."""
        return counted_numbers(self.years[year].column(column)) if year in self.years else {}

    def total(self, year: int, pollutant: str, name: str = NATIONAL_TOTAL) -> float | None:
        """One of `annex1.TOTALS`; None where no category has a number."""
        return self.years[year].after.get(name, {}).get(pollutant) if year in self.years else None

    def total_before(self, year: int, pollutant: str, name: str = NATIONAL_TOTAL) -> float | None:
        """The same for the national table alone."""
        return self.years[year].before.get(name, {}).get(pollutant) if year in self.years else None

    def origin(self, year: int, nfr: str, pollutant: str) -> tuple[str, str]:
        """Where a cell that is not blank comes from, and its tier if that is known."""
        row = self.years[year].rows[nfr]
        if pollutant in row.computed:
            return COMPUTED, row.computed[pollutant]
        if isinstance(row.cells[pollutant], Notation):
            return REPORTED, ""
        if pollutant in row.summed or nfr in TOTALS:
            return TOTAL, ""
        declared = self.declaration(year, nfr, pollutant) if self.declarations else None
        return REPORTED, declared.tier if declared else ""

    def entry(self, year: int, nfr: str, pollutant: str) -> Entry | None:
        """None for a blank."""
        if (cell := self.cell(year, nfr, pollutant)) is None:
            return None
        sheet = self.years[year]
        row = sheet.rows[nfr]
        value, notation = (None, cell) if isinstance(cell, Notation) else (cell, None)
        origin, tier = self.origin(year, nfr, pollutant)
        placed = origin == REPORTED
        declared = self.declaration(year, nfr, pollutant) if placed and value is not None else None
        return Entry(
            *(year, nfr, pollutant, value, notation, origin, tier),
            reference=declared.reference if declared else "",
            file=self.file if placed else "",
            sheet=row.places[pollutant].sheet if placed and pollutant in row.places else sheet.sheet if placed else "",
            cell=self.address(year, nfr, pollutant) if placed else "",
            keys_from=sheet.keys_from if placed else None,
            cross_check=row.cross_checks.get(pollutant),
            replaced=row.replaced.get(pollutant),
        )

    def address(self, year: int, nfr: str, pollutant: str) -> str:
        """Where the national table has a cell: such as E14 in a workbook, and the row's number in a long table."""
        sheet = self.years[year]
        if pollutant in (row := sheet.rows[nfr]).places:
            return str(row.places[pollutant].row)
        return f"{sheet.letters[pollutant]}{row.number}" if row.number and pollutant in sheet.letters else ""

    def entries(self) -> Iterator[Entry]:
        """Every emission that is not blank, by year, in the order of Annex I."""
        for year, sheet in self.years.items():
            for nfr in sheet.rows:
                yield from filter(None, (self.entry(year, nfr, pollutant) for pollutant in POLLUTANTS))

    def declaration(self, year: int, nfr: str, pollutant: str) -> Declaration | None:
        """How a reported figure was made. Of several entries of `reported` that speak of it, the last holds."""
        found = (entry for entry in reversed(self.declarations) if entry.selection.matches(nfr, pollutant, year))
        return next(found, None)


def counted_numbers(column: dict[str, Cell]) -> dict[str, float]:
    """Those of a column's numbers that add to the national total.

    A joint row cannot give up one of its categories, so it is counted whole, and they are not counted beside it.
    """
    numbers = {code: cell for code, cell in column.items() if type(cell) is float and code not in _BESIDE_TOTAL}
    for joint in numbers.keys() - CATEGORIES.keys():
        for nfr in stands_for(joint):
            numbers.pop(nfr, None)
    return numbers


_BESIDE_TOTAL = frozenset((*SUMS, *FUEL_USED, *MEMO))


@frozen
class Revision:
    """A submission against an earlier one, which `source` names. `years` are those that both have.

    `figures` are the cells of categories that differ, and `totals` those of `annex1.TOTALS`, in the order of Annex I.
    Totals are compared in `years` alone. So are figures, unless the earlier submission is a run.
    """

    source: str
    years: tuple[int, ...] = ()
    figures: tuple[Recalculation, ...] = ()
    totals: tuple[Recalculation, ...] = ()
