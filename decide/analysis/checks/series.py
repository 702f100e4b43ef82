"""Time series: jumps, dips, gaps and changes of method."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

from decide.analysis.checks.slips import Slipped
from decide.analysis.checks.view import CheckedSeries, Made, Results, View, apart
from decide.model.national import Cell
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.project import Observation
from decide.model.units import base_unit

_FUEL_UNIT = base_unit("energy")
# An activity has moved as much as an emission if it made this part of the step, in logarithms (ours).
_AS_MUCH = 0.7


def jumps(view: View, slipped: Slipped) -> Results:
    """A step that the activity accounts for is the activity's, whatever pollutants show it. A slip is told as one."""
    factor = view.limit("series-jump", "factor")
    for nfr in view.categories:
        drivers = _drivers(view, view.activity.get(nfr, []))
        if drivers:
            yield Made("activity-jump")
        for pollutant in POLLUTANTS:
            series = CheckedSeries(nfr, "", UNITS[pollutant], view.numbers(nfr, pollutant), pollutant=pollutant)
            if not any(year + 1 in series.values for year in series.values):
                continue
            yield from (Made("series-jump"), Made("series-dip"))
            own = set()
            for year, before, after in series.steps():
                if apart(before, after) < factor or _near_slip(series, year, slipped):
                    continue
                fitting = (line for line, ratio, within in drivers[year] if apart(ratio, after / before) <= within)
                driver = next(fitting, None) or (
                    _moved_as_much(drivers[year], after / before) if view.submitted else None
                )
                if not driver:
                    own.add(year)
                elif stake := _stake(view, series, year):
                    values = _step(driver, year) | {"name": driver.name}
                    yield Observation("activity-jump", nfr, pollutant, year, "", values, stake)
            yield from _own_jumps(view, series, own)


def _moved_as_much(drivers: list[tuple[CheckedSeries, float, float]], step: float) -> CheckedSeries | None:
    """The activity that moved the same way as the emissions and about as far, or further; of several, the largest.

    A submission does not show which fuel or plant an emission comes from, so it need not follow any of them closely.
    """
    moved = [line for line, ratio, _ in drivers if math.log(ratio) / math.log(step) >= _AS_MUCH]
    return max(moved, key=lambda line: max(line.values.values()), default=None)


def _near_slip(series: CheckedSeries, year: int, slipped: Slipped) -> bool:
    return any((series.nfr, name, when) in slipped for name in ("", series.pollutant) for when in (year - 1, year))


def _drivers(view: View, lines: list[CheckedSeries]) -> dict[int, list[tuple[CheckedSeries, float, float]]]:
    """By year: all fuel together (unnamed) and each activity, how it changed, and how closely it must be followed."""
    within, minor, within_minor = (view.limit("activity-jump", name) for name in ("within", "minor", "within_minor"))
    fuel: dict[int, float] = defaultdict(float)
    burnt = [line for line in lines if line.unit == _FUEL_UNIT]
    for line in burnt:
        for year, amount in line.values.items():
            fuel[year] += amount
    drivers = defaultdict(list)
    for line in [*lines, CheckedSeries(burnt[0].nfr, "", _FUEL_UNIT, fuel)] if len(burnt) > 1 else lines:
        for year, before, after in line.steps():
            small = line in burnt and before < minor * fuel[year - 1] and after < minor * fuel[year]
            drivers[year].append((line, after / before, within_minor if small else within))
    return drivers


def _stake(view: View, series: CheckedSeries, year: int) -> float:
    """The size of a step, or zero if it is too small a part of the national total in the higher of its two years."""
    before, after = series.values[year - 1], series.values[year]
    size = abs(after - before)
    return size if view.matters("series-jump", size, series.pollutant, year - 1 if before > after else year) else 0.0


def _step(series: CheckedSeries, year: int) -> dict[str, object]:
    return {"before": series.values[year - 1], "after": series.values[year], "unit": series.unit}


def _own_jumps(view: View, series: CheckedSeries, years: set[int]) -> Iterator[Observation]:
    """A step that the next year takes back is one dip or spike, and not two jumps. So is a lone zero."""
    values, steps = series.values, set(years)
    dips = [year for year in values if not values[year] and values.get(year - 1) and values.get(year + 1)]
    for year in sorted(years):
        if {year, year + 1} <= steps:
            before, lone, after = (values[year + step] for step in (-1, 0, 1))
            if apart(before, after) < min(apart(before, lone), apart(lone, after)):
                dips.append(year)
                steps -= {year, year + 1}
    for year in sorted((*dips, *steps)):
        if stake := _stake(view, series, year):
            told = _step(series, year) | {"place": view.where(series.nfr, series.pollutant, year)}
            check, told["next"] = "series-dip" if year in dips else "series-jump", values.get(year + 1)
            yield Observation(check, series.nfr, series.pollutant, year, "", told, stake)


def gaps(view: View) -> Results:
    """The years in which a series that has numbers elsewhere has none."""
    if len(view.years) < 2:
        return
    yield Made("series-gap")
    absent = sorted({*range(view.years[0], view.years[-1])} - {*view.years})
    if view.submitted:
        yield from (Observation("series-gap", year=year, values={"kind": "sheet"}) for year in absent)
    for (nfr, pollutant), cells in view.cells.items():
        numbers = {year: cell for year, cell in cells.items() if isinstance(cell, float) and cell > 0}
        if not numbers or len(numbers) == len(view.years) + len(absent):
            continue
        span = (min(numbers), max(numbers))
        for year in view.years if view.submitted else range(view.years[0], view.years[-1] + 1):
            if year not in numbers and is_gap(view, cells.get(year), year, span, view.settings.base_year(pollutant)):
                nearest = min((abs(other - year), other) for other in numbers)[1]
                if view.matters("series-gap", numbers[nearest], pollutant, nearest):
                    values: dict[str, object] = {"kind": "figure", "key": cells.get(year), "nearest": nearest}
                    values |= {"value": numbers[nearest], "unit": UNITS[pollutant]}
                    yield Observation("series-gap", nfr, pollutant, year, "", values, numbers[nearest])
    if not view.submitted:
        yield from _missing_rows(view)


def is_gap(view: View, cell: Cell | None, year: int, span: tuple[int, int], base_year: int) -> bool:
    """Whether a cell without a number is a gap in a series that has numbers in the years of `span`.

    NO and C say why there is none, and a workbook's blanks have a finding of their own.
    """
    inside = span[0] < year < span[1]
    if cell is None:
        return not view.submitted and year > span[0]
    if cell is Notation.NE:
        return inside or year >= base_year
    return inside and cell in (Notation.NA, Notation.NR, Notation.IE)


def _missing_rows(view: View) -> Iterator[Observation]:
    """One fuel or process that has no number in a year, while the rest of its category goes on."""
    for nfr, lines in view.activity.items():
        years = {year for line in lines for year in line.values}
        for line in lines:
            for year in sorted(years - line.values.keys() - view.declared.get((nfr, line.name), set())):
                if min(line.values) < year < max(line.values):
                    yield Observation("series-gap", nfr, "", year, line.name, {"kind": "activity", "name": line.name})


def method_changes(view: View) -> Results:
    """The series whose method is not the same in all years."""
    for (nfr, pollutant), methods in view.methods.items():
        if len(methods) > 1:
            yield Made("method-change")
            yield from _changes(view, nfr, pollutant, methods)


def _changes(view: View, nfr: str, pollutant: str, methods: Mapping[int, object]) -> Iterator[Observation]:
    for earlier, year in pairwise(sorted(methods)):
        if methods[earlier] != methods[year]:
            before, after = view.number(nfr, pollutant, earlier), view.number(nfr, pollutant, year)
            values = {"old": methods[earlier], "new": methods[year], "before": before, "after": after}
            values["unit"] = UNITS[pollutant]
            yield Observation("method-change", nfr, pollutant, year, "", values, abs(after - before))
