"""Numbers that are about a thousand times what their neighbours or the default would have them be."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import partial
from itertools import pairwise
from typing import TypeVar

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import CheckedSeries, Made, Results, View, apart
from decide.model.pollutants import UNITS
from decide.model.project import ActivityRow, FacilityReport, Observation
from decide.model.text import Text
from decide.model.units import base_unit

CHECK = "unit-slip"
_QUIET_YEARS = 3
# Category, pollutant (blank for activity) and year.
Slipped = Set[tuple[str, str, int]]
R = TypeVar("R", ActivityRow, FacilityReport)


def thousands(ratio: float, within: float) -> int:
    """The power of a thousand that a ratio is, to within a factor; zero if it is none."""
    if not 0 < ratio < math.inf:
        return 0
    power = round(math.log10(ratio) / 3)
    return power if abs(math.log10(ratio) - 3 * power) <= math.log10(within) else 0


def against_default(view: View, value: float, default: float, interval: tuple[float, float] | None) -> int:
    """A number inside the default's interval is no slip, however wide that is."""
    if not default or (interval and interval[0] <= value <= interval[1]):
        return 0
    return thousands(value / default, view.limit(CHECK, "of_default"))


def slip(series: CheckedSeries, year: int, power: int, other: float, other_year: int | None = None) -> Observation:
    """`other` is the number of `other_year`, or without one what the default gives."""
    values: dict[str, object] = {"name": series.name, "value": series.values[year], "unit": series.unit}
    values |= {"other": other, "other_year": other_year, "times": 1000.0 ** abs(power), "high": power > 0}
    values["place"] = series.place(year) if series.place else None
    subject = "emission" if series.pollutant else "activity"
    return Observation(CHECK, series.nfr, series.pollutant, year, subject, values)


def slipped(seen: Iterable[Observation | Made]) -> set[tuple[str, str, int]]:
    slips = (observation for observation in seen if isinstance(observation, Observation) and observation.check == CHECK)
    return {(observation.nfr, observation.pollutant, observation.year or 0) for observation in slips}


def in_series(view: View, all_series: Iterable[CheckedSeries], known: Slipped = frozenset()) -> Results:
    """Years are sorted into levels a thousand apart, and the level with most years is taken to be right."""
    within, made = view.limit(CHECK, "of_neighbour"), False
    for series in all_series:
        numbers = [number for number in series.values.values() if number > 0]
        made = made or len(numbers) > 1
        if numbers and max(numbers) * within >= min(numbers) * 1000:
            for observation in _off_level(series, within, view.years if view.submitted else ()):
                if (observation.nfr, "", observation.year) not in known and (
                    observation.nfr,
                    observation.pollutant,
                    observation.year,
                ) not in known:
                    yield observation
    if made:
        yield Made(CHECK)


def _off_level(series: CheckedSeries, within: float, sheets: Sequence[int]) -> Iterator[Observation]:
    values = {year: value for year, value in sorted(series.values.items()) if value > 0}
    levels = {min(values): 0}
    for (earlier, before), (year, after) in pairwise(values.items()):
        power = thousands(after / before, within)
        # The way back from a slip need not be as exact as the way in.
        if levels[earlier] and apart(after * 1000.0 ** levels[earlier], before) < within**2:
            power = -levels[earlier]
        levels[year] = levels[earlier] + power
    if sheets and not _steady({year: values[year] / 1000.0 ** levels[year] for year in values}, levels, sheets, within):
        return
    ((usual, _),) = Counter(levels.values()).most_common(1)
    sound = [year for year, level in levels.items() if level == usual]
    for year, level in levels.items():
        if level != usual:
            nearest = min((abs(other - year), other) for other in sound)[1]
            if thousands(values[year] / values[nearest], within**3):
                yield slip(series, year, level - usual, values[nearest], nearest)


def _steady(mended: Mapping[int, float], levels: Mapping[int, int], sheets: Sequence[int], within: float) -> bool:
    """Whether the mended series runs smoothly through each change of level.

    A submission's figures are sums over plants that open, close and start to report. Among thousands of them some
    step is near a thousandfold by chance, but seldom in a series that is otherwise quiet.
    """
    for earlier, year in pairwise(levels):
        if levels[earlier] != levels[year]:
            # Between sheets that are years apart, a lasting thousandfold step may be a real one.
            if year - earlier > _QUIET_YEARS and levels[min(levels)] != levels[max(levels)]:
                return False
            place = sheets.index(year)
            around = [mended.get(when) for when in sheets[max(place - _QUIET_YEARS, 0) : place + _QUIET_YEARS]]
            if not all(before and after and apart(before, after) <= within for before, after in pairwise(around)):
                return False
    return True


def _origin(rows: Sequence[R], year: int) -> Text:
    return next(row for row in rows if row.year == year).origin.text


def stated_series(context: Context) -> Iterator[CheckedSeries]:
    """Activity rows and facility reports that differ in nothing but their year."""
    rows: dict[object, list[ActivityRow]] = defaultdict(list)
    for row in context.estimates.rows:
        if row.amount:
            rows[row.stratum, row.label, row.facility].append(row)
    for alike in rows.values():
        first = alike[0]
        name = " / ".join(filter(None, (first.facility, str(first.stratum), first.label)))
        values = {row.year: float(row.amount or 0) for row in alike}
        yield CheckedSeries(first.stratum.nfr, name, base_unit(first.stratum.measure), values, partial(_origin, alike))
    reports: dict[tuple[str, str, str, str], list[FacilityReport]] = defaultdict(list)
    for report in context.estimates.reports:
        reports[report.nfr, report.facility, report.pollutant, report.process].append(report)
    for (nfr, facility, pollutant, _), same in reports.items():
        values = {report.year: report.amount for report in same}
        yield CheckedSeries(nfr, facility, UNITS[pollutant], values, partial(_origin, same), pollutant)


def in_reports(context: Context, view: View, known: Slipped) -> Results:
    """Each plant by itself, since one report a thousand times too low is lost in the sum of many."""
    estimates = context.estimates
    near = 1000 / view.limit(CHECK, "of_default")
    for coverage in estimates.coverages:
        is_known = {(coverage.nfr, name, coverage.year) for name in ("", coverage.pollutant)} & known
        if not coverage.default or not coverage.shares or is_known:
            continue
        yield Made(CHECK)
        interval = None if coverage.lower is None or coverage.upper is None else (coverage.lower, coverage.upper)
        for index, share, production in zip(coverage.reports, coverage.shares, coverage.amounts, strict=True):
            # The production that the whole report would stand for, were it all of this kind.
            report, amount = estimates.reports[index], share and production / share
            if (
                not amount
                or report.pollutant != coverage.pollutant
                or 1 / near < report.amount / amount / coverage.default < near
            ):
                continue
            if power := against_default(view, report.amount / amount, coverage.default, interval):
                place, values = partial(_origin, [report]), {coverage.year: report.amount}
                series = CheckedSeries(
                    coverage.nfr, report.facility, UNITS[coverage.pollutant], values, place, coverage.pollutant
                )
                yield slip(series, coverage.year, power, coverage.default * amount)
