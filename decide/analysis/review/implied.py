"""What the default factors would give for a submission's own activity, beside what it reports."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache, partial

from attrs import frozen

from decide.analysis.checks import slips
from decide.analysis.checks.defaults import plain_table, shown
from decide.analysis.checks.factors import OUTSIDE
from decide.analysis.checks.view import CheckedSeries, Made, Results, View, rounding
from decide.analysis.review.defaults import COVERED
from decide.analysis.review.profiles import FUEL, basis_of
from decide.analysis.review.submitted import fuel_group, meaning
from decide.analysis.review.yardsticks import Yardsticks
from decide.inputs.annex1.values import ReportedWorkbook, SheetRow
from decide.model.annex1 import GJ_PER_TJ
from decide.model.catalogue import Chapter, Factor, Table
from decide.model.estimates import BINARY_ROUNDING
from decide.model.notation import Notation
from decide.model.pollutants import GRAMS_PER_UNIT, PAH_TOTAL, PAHS, UNITS
from decide.model.project import Observation
from decide.model.units import base_unit

_NO_FUEL = (Notation.NA, Notation.NO, Notation.NR, None, 0.0)
# Where others of a row are this many times their default, the plant is unabated and a thousandfold is no slip.
_UNABATED = 20
# The factor within which two countries' implied factors are alike.
_ALIKE = 5


@frozen
class Expected:
    """The emission that some tables give for `amount` of activity, in the pollutant's Annex I unit.

    `label` is the activity's, and blank for the fuel columns.
    `blur` is how far the rounding of the activity can have moved it. A `derived` one follows from other pollutants.
    """

    tables: tuple[Table, ...]
    label: str
    amount: float
    measure: str
    value: float
    blur: float
    interval: tuple[float, float] | None
    derived: bool

    @property
    def by_fuel(self) -> bool:
        return not self.label


@frozen(eq=False)
class FactorComparison:
    """`candidates` are all that the figure might rest on, and `default` the one that it is fair to hold it against.

    It is `open_above` where it may hold more than that activity accounts for.
    `unsettled` is a label that says too little.
    """

    nfr: str
    pollutant: str
    year: int
    emission: float
    unsettled: str | None
    candidates: list[Expected]
    default: Expected | None
    open_above: bool

    @property
    def where(self) -> tuple[str, str, int]:
        return self.nfr, self.pollutant, self.year


@lru_cache(maxsize=8192)
def _factors(table: Table, pollutant: str) -> list[tuple[Factor, float]]:
    """The factors per unit of activity that add up to a pollutant's, each with its multiplier to grams."""
    factor = table.factors.get(pollutant)
    if factor is None:
        return [scaled for name in PAHS for scaled in _factors(table, name)] if pollutant == PAH_TOTAL else []
    if base := factor.unit.share_of:
        return [(of_base, scale * factor.value * float(factor.unit.scale)) for of_base, scale in _factors(table, base)]
    return [(factor, float(factor.unit.scale))]


def _expected(
    terms: list[tuple[Table, float, float]], pollutant: str, measure: str, label: str = ""
) -> Expected | None:
    """Each term is a table, an activity as typed, and what turns that into the base unit."""
    parts = [
        (table, factor, typed, scale * grams / float(GRAMS_PER_UNIT[pollutant]))
        for table, typed, scale in terms
        for factor, grams in _factors(table, pollutant)
        if factor.unit.measure == measure
    ]
    if not (value := sum(factor.value * typed * by for _, factor, typed, by in parts)):
        return None
    bounds = [
        (interval[0] * typed * by, interval[1] * typed * by)
        for _, factor, typed, by in parts
        if (interval := factor.interval)
    ]
    return Expected(
        tuple(dict.fromkeys(table for table, *_ in parts)),
        label,
        sum(typed * scale for _, typed, scale in terms),
        measure,
        value,
        sum(factor.value * rounding(typed) * by for _, factor, typed, by in parts),
        (sum(low for low, _ in bounds), sum(high for _, high in bounds)) if len(bounds) == len(parts) else None,
        any(factor.pollutant != pollutant for _, factor, _, _ in parts),
    )


def comparisons(submission: ReportedWorkbook, view: View) -> Iterator[FactorComparison]:
    """Each implied factor of a workbook, beside the defaults of its chapter."""
    for year, sheet in submission.sheets.items():
        for nfr, chapter in view.rules.chapters.items():
            if nfr in sheet.rows and nfr in view.activity:
                yield from _of_row(sheet.rows[nfr], year, chapter)


def _of_row(row: SheetRow, year: int, chapter: Chapter) -> Iterator[FactorComparison]:
    fuels = {column: reading for column, reading in row.fuels.items() if chapter.fuels and reading not in _NO_FUEL}
    burnt = [
        (fuel.table, reading, float(GJ_PER_TJ))
        for column, reading in fuels.items()
        if isinstance(reading, float) and reading > 0 and (fuel := fuel_group(column, chapter)) and fuel.table
    ]
    all_fuel = GJ_PER_TJ * sum(reading for reading in fuels.values() if isinstance(reading, float))
    fuel_is_known = all(isinstance(reading, float) for reading in fuels.values())
    amount = row.activity if isinstance(row.activity, float) and row.activity > 0 else 0.0
    process, unit = meaning(row.label, row.code, chapter) if amount else (None, None)
    # An equal factor proves itself, so where the label settles only the unit, every table may be tried.
    processes = [process] if process else chapter.processes_of(row.code).values()
    tables = list(dict.fromkeys(table for process in processes for table in process.all_tables()))
    plain = process and (plain_table(process) or next(iter(tables), None))
    for pollutant, emission in row.emissions.items():
        if not isinstance(emission, float) or emission <= 0 or not (burnt or amount):
            continue
        by_fuel = _expected(burnt, pollutant, "energy")
        by_table = {
            table: _expected([(table, amount, float(unit.scale))], pollutant, unit.measure, row.label)
            for table in tables
            if unit
        }
        candidates = [expected for expected in (by_fuel, *by_table.values()) if expected]
        default = by_fuel if fuels else by_table.get(plain) if plain else None
        # All the emissions over a part of the fuel are no implied factor.
        if by_fuel and not (fuel_is_known and by_fuel.amount >= COVERED * all_fuel):
            default = None
        open_above = bool(by_fuel and (amount or by_fuel.amount < all_fuel * (1 - BINARY_ROUNDING)))
        unsettled = None if fuels or process else row.label
        yield FactorComparison(row.code, pollutant, year, emission, unsettled, candidates, default, open_above)


def against_defaults(
    view: View,
    all_compared: Sequence[FactorComparison],
    matched: Collection[tuple[str, str, int]],
    known: slips.Slipped,
    abroad: Yardsticks | None,
) -> Results:
    """Implied factors that are a thousand times the default, or outside its interval.

    With the yardsticks from `abroad`, one is not told that is like another country's: most lie below Tier 1 today.
    Nor is one pollutant alone then called a slip here, since `levels` has more to judge that by.
    """
    compared = [
        (comparison, comparison.default)
        for comparison in all_compared
        if comparison.default and comparison.where not in matched
    ]
    powers = [
        slips.against_default(view, comparison.emission, default.value, default.interval)
        for comparison, default in compared
    ]
    alike = Counter(
        (comparison.nfr, comparison.year, power) for (comparison, _), power in zip(compared, powers, strict=True)
    )
    counts = Counter((comparison.nfr, comparison.year) for comparison in all_compared if comparison.default)
    far_above = Counter(
        (comparison.nfr, comparison.year)
        for (comparison, default), power in zip(compared, powers, strict=True)
        if not power and comparison.emission > _UNABATED * default.value
    )
    outside: dict[tuple[str, str, str], list[Observation]] = defaultdict(list)
    if counts:
        yield from (Made(OUTSIDE), Made(slips.CHECK))
    for (comparison, default), power in zip(compared, powers, strict=True):
        if default.derived or comparison.where in known or (comparison.nfr, "", comparison.year) in known:
            continue
        # One pollutant may be a thousand times below its default through abatement; most of a row may not.
        if power and (
            2 * alike[comparison.nfr, comparison.year, power] > counts[comparison.nfr, comparison.year]
            or (not abroad and _too_high(comparison, default) and not far_above[comparison.nfr, comparison.year])
        ):
            place = view.place and partial(view.place, comparison.nfr, comparison.pollutant)
            emissions = {comparison.year: comparison.emission}
            series = CheckedSeries(
                comparison.nfr, "", UNITS[comparison.pollutant], emissions, place, comparison.pollutant
            )
            yield slips.slip(series, comparison.year, power, default.value)
        elif not (abroad and _as_abroad(comparison, default, abroad)):
            for seen in _outside(view, comparison, default):
                outside[comparison.nfr, comparison.pollutant, seen.subject].append(seen)
    # A series that matters in one year is told with all its years.
    for years in outside.values():
        if any(view.matters(OUTSIDE, seen.stake or 0.0, seen.pollutant, seen.year or 0) for seen in years):
            yield from years


def _as_abroad(comparison: FactorComparison, default: Expected, abroad: Yardsticks) -> bool:
    """Whether another country's implied factor is about as far from the default, on the same side."""
    line = CheckedSeries(comparison.nfr, "", base_unit(default.measure), {}, label=default.label)
    basis = FUEL if default.by_fuel else basis_of(line)
    theirs = [
        factor * default.amount for factor in abroad.factors(comparison.nfr, comparison.pollutant, basis) if factor
    ]
    if comparison.emission < default.value:
        return any(comparison.emission * _ALIKE >= emission < default.value for emission in theirs)
    return any(comparison.emission <= emission * _ALIKE and emission > default.value for emission in theirs)


def _too_high(comparison: FactorComparison, default: Expected) -> bool:
    """Fuel says little of what a furnace's charge gives off, so there a high figure is no sign of a slip."""
    return comparison.emission > default.value and not comparison.open_above and not default.by_fuel


def _outside(view: View, comparison: FactorComparison, default: Expected) -> Iterator[Observation]:
    if not default.interval:
        return
    lower, upper = default.interval
    beyond = max(lower - comparison.emission, 0.0 if comparison.open_above else comparison.emission - upper)
    if beyond > view.slack(comparison.emission) + default.blur:
        grams = float(GRAMS_PER_UNIT[comparison.pollutant]) / default.amount
        factors = {"implied": comparison.emission, "default": default.value, "lower": lower, "upper": upper}
        values = shown({name: value * grams for name, value in factors.items()}, default.measure)
        values |= {"kind": "submitted", "tables": sorted(table.number for table in default.tables)}
        side = "above" if comparison.emission > upper else "below"
        yield Observation(OUTSIDE, comparison.nfr, comparison.pollutant, comparison.year, side, values, beyond)
