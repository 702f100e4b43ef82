"""Figures as a reviewer sees them, whether a run worked them out or a workbook reports them."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise

from attrs import evolve, field, frozen

from decide.analysis.findings import Totals
from decide.model.catalogue import Fuel, Process
from decide.model.estimates import BINARY_ROUNDING
from decide.model.findings import named_check
from decide.model.national import Cell, NationalTable
from decide.model.project import Observation
from decide.model.rules import Rules
from decide.model.settings import Settings
from decide.model.submission import number_of
from decide.model.text import Text

# A number with more digits than this was calculated, and not rounded for print.
_MOST_TYPED_DIGITS = 6
_SMALL = 0.1


@frozen
class Made:
    """A check yields this once it has had something to look at, so that its silence means that it passed."""

    check: str


Results = Iterator[Observation | Made]


@frozen(eq=False)
class CheckedSeries:
    """Numbers by year: an activity, or with a `pollutant` an emission. `place` says where a year's number stands.

    An activity is of a `process` or a `fuel` of its chapter, where that is known, and then in the base unit.
    `label` is what a submission says that it counts.
    """

    nfr: str
    name: str
    unit: str
    values: Mapping[int, float]
    place: Callable[[int], Text | None] | None = None
    pollutant: str = ""
    process: Process | None = None
    fuel: Fuel | None = None
    label: str = ""

    def steps(self) -> Iterator[tuple[int, float, float]]:
        """Each year that follows another, with the number before and its own, where both are above zero."""
        for (earlier, before), (year, after) in pairwise(sorted(self.values.items())):
            if year == earlier + 1 and before > 0 and after > 0:
                yield year, before, after


@frozen(eq=False)
class View:
    """`cells[nfr, pollutant][year]`; a blank or unreadable cell is absent. `activity` is by category.

    `unfounded[nfr, year]` is what stands in the place of activity where there should be some.
    `partial` are the figures (nfr, pollutant, year) that leave a source out. `methods` are laid out like `cells`.
    `declared[nfr, name]` are the years in which a key says why an activity has no number.
    `national` answers for the categories that `cells` lacks. A `submitted` view has `place`, and rounded figures.
    """

    rules: Rules
    years: tuple[int, ...]
    cells: Mapping[tuple[str, str], Mapping[int, Cell]]
    activity: Mapping[str, list[CheckedSeries]]
    totals: Totals
    unfounded: Mapping[tuple[str, int], str]
    methods: Mapping[tuple[str, str], Mapping[int, Text]] = field(factory=dict)
    partial: Collection[tuple[str, str, int]] = frozenset()
    declared: Mapping[tuple[str, str], set[int]] = field(factory=dict)
    national: NationalTable | None = None
    settings: Settings = field(factory=Settings)
    place: Callable[[str, str, int], Text | None] | None = None

    @property
    def submitted(self) -> bool:
        return self.place is not None

    @property
    def categories(self) -> list[str]:
        return list(dict.fromkeys(nfr for nfr, _ in self.cells))

    def of_rows(self, codes: Collection[str]) -> "View":
        """The same view with these categories alone. The national totals stay."""
        kept = set(codes)
        return evolve(
            self,
            cells={key: cells for key, cells in self.cells.items() if key[0] in kept},
            activity={nfr: lines for nfr, lines in self.activity.items() if nfr in kept},
        )

    def cell(self, nfr: str, pollutant: str, year: int) -> Cell | None:
        """The figure in view, or else the national table's."""
        own = self.cells.get((nfr, pollutant), {}).get(year)
        if own is None and self.national:
            return self.national.cells.get((year, pollutant), {}).get(nfr)
        return own

    def number(self, nfr: str, pollutant: str, year: int) -> float:
        """Zero where there is none."""
        return number_of(self.cell(nfr, pollutant, year))

    def numbers(self, nfr: str, pollutant: str) -> dict[int, float]:
        return {year: cell for year, cell in self.cells.get((nfr, pollutant), {}).items() if isinstance(cell, float)}

    def where(self, nfr: str, pollutant: str, year: int) -> Text | None:
        return self.place(nfr, pollutant, year) if self.place else None

    def limit(self, check: str, name: str) -> float:
        return named_check(self.rules.checks, check).limit(name)

    def matters(self, check: str, stake: float, pollutant: str, year: int) -> bool:
        """A compiler hears of everything in their own categories; a reviewer, of what bears on a national total."""
        return not self.submitted or stake >= self.limit(check, "share") * self.totals.get((year, pollutant), 0.0)

    def slack(self, *values: float) -> float:
        """How far rounding can have moved these figures, together."""
        binary = BINARY_ROUNDING * max(map(abs, values))
        if not self.submitted:
            return binary
        # In a workbook that is rounded to so many decimals, small figures have one digit and the smallest are zero.
        if max(map(abs, values)) < _SMALL and (place := min(filter(None, map(last_place, values)), default=0.0)):
            return binary + math.fsum(last_place(value) if value else place for value in values)
        return binary + math.fsum(map(rounding, values))


@lru_cache(maxsize=4096)
def last_place(value: float) -> float:
    """Half a unit in the last place of a number as it was typed; zero for one that was not rounded."""
    digits, exponent = f"{abs(value):.11e}".split("e")
    count = len(digits.replace(".", "").rstrip("0"))
    return 0.5 * 10.0 ** min(int(exponent) - count + 1, 0) if 0 < count <= _MOST_TYPED_DIGITS else 0.0


def rounding(value: float) -> float:
    """The same, but a bare 2 or 0.5 is taken at its word to within 5 %, or nothing could be said of it."""
    return min(last_place(value), 0.05 * abs(value))


def apart(first: float, other: float) -> float:
    """By what factor two positive numbers differ."""
    return max(first / other, other / first)
