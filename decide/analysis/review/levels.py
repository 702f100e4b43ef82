"""Figures of the wrong order of magnitude, where the series itself cannot show it: a column, a row, or one series.

A figure is compared with other countries' in up to three ways: by its implied factor, by its ratio to the other
pollutants of its row, and by its size beside the rest of the inventory. Comparisons are kept as powers of ten.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import accumulate
from statistics import median, mode

import numpy as np
from attrs import frozen

from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.causes import Cause, Spot, cell_at, number_of
from decide.analysis.review.defaults import default_factors, from_unabated_coal
from decide.analysis.review.grid import COLUMNS, Grid
from decide.analysis.review.profiles import FUEL, YEARS_IN_PROFILE, Profile, amounts_of, basis_of
from decide.analysis.review.yardsticks import Yardsticks
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.model.project import Observation
from decide.model.units import base_unit

COLUMN_SLIP, SERIES_SLIP = "column-slip", "whole-series-slip"
IMPLAUSIBLE_LEVEL, IMPLAUSIBLE_ACTIVITY = "level-implausible", "activity-implausible"
BY_FACTOR, BY_RATIO, BY_SIZE = "factor", "ratio", "size"
# A source below this share of the national total in every other country is taken to have this share.
_SMALLEST_SHARE = 0.001


def _rescaled(
    view: View, rows: Iterable[str], columns: Collection[str], years: Sequence[int], power: int
) -> dict[Spot, float]:
    spots = ((nfr, column, year) for nfr in rows for column in columns for year in years)
    return {spot: number / 10.0**power for spot in spots if (number := number_of(cell_at(view, *spot)))}


def _times(power: int) -> dict[str, object]:
    return {"times": 10.0 ** abs(power), "high": power > 0}


def slipped_columns(view: View, grid: Grid) -> Iterator[Cause]:
    """A column in which nearly every number steps by one power of ten. The level of most years is taken to be right."""
    fewest, most = view.limit(COLUMN_SLIP, "cells"), view.limit(COLUMN_SLIP, "of_numbers")
    alike: dict[tuple[int, tuple[int, ...]], list[str]] = defaultdict(list)
    for column, steps in zip(COLUMNS, np.diff(grid, axis=0).transpose(2, 0, 1), strict=True):
        powers = [0]
        for step in steps:
            known = np.round(step[~np.isnan(step)])
            power = int(np.median(known)) if known.size >= fewest else 0
            powers.append(power if power and (known == power).mean() >= most else 0)
        levels = list(accumulate(powers))
        for level in set(levels) - {usual := mode(levels)}:
            years = tuple(year for year, its in zip(view.years, levels, strict=True) if its == level)
            alike[level - usual, years].append(column)
    for (power, years), columns in alike.items():
        mended = _rescaled(view, CATEGORIES, columns, years, power)
        yield Cause(COLUMN_SLIP, "", mended, _times(power) | {"evidence": "years"}, subject=f"{power} {years}")


@frozen
class Comparisons:
    """How many powers of ten each series is above each yardstick: `powers[nfr, pollutant][way]`.

    `columns` has the same for a pollutant's sources together, and `sizes` for each country's inventory as a whole.
    """

    powers: dict[tuple[str, str], dict[str, list[float]]]
    columns: dict[str, list[float]]
    sizes: dict[Profile, float]


def compared(view: View, own: Profile, others: Sequence[Profile]) -> Comparisons:
    """The inventory's last years against other countries', and against the default factors."""
    powers: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    columns, sizes = defaultdict(list), {}
    for other in others:
        above = {
            nfr: {
                name: math.log10(level / theirs) for name, level in row.items() if (theirs := other.emission(nfr, name))
            }
            for nfr, row in own.emissions.items()
        }
        if not (all_above := [power for row in above.values() for power in row.values()]):
            continue
        sizes[other] = median(all_above)
        column_size = {}
        for name in other.totals:
            if len(in_column := [row[name] for row in above.values() if name in row]) >= view.limit(
                COLUMN_SLIP, "cells"
            ):
                column_size[name] = median(in_column)
                if len(other.totals) > 1:
                    columns[name].append(column_size[name] - sizes[other])
        for nfr, row in above.items():
            for name, power in row.items():
                ways = powers[nfr, name]
                ways[BY_SIZE].append(power - column_size.get(name, sizes[other]))
                if beside := [its for pollutant, its in row.items() if pollutant != name]:
                    ways[BY_RATIO].append(power - median(beside))
                for basis, amount in own.activity[nfr].items():
                    if their_amount := other.activity.get(nfr, {}).get(basis):
                        ways[BY_FACTOR].append(power - math.log10(amount / their_amount))
    for nfr, row in own.emissions.items():
        for (name, basis), factor in default_factors(view, nfr, view.years[-1]).items() if row else ():
            if name in row and (amount := own.activity[nfr].get(basis, 0.0)):
                powers[nfr, name][BY_FACTOR].append(math.log10(row[name] / amount / factor))
    return Comparisons(powers, columns, sizes)


def _nearest(powers: Sequence[float]) -> float:
    """To the nearest yardstick; zero where there are some on both sides, or none."""
    return min(powers, key=abs) if powers and min(powers) * max(powers) > 0 else 0.0


def _thousands(power: float) -> int:
    """The whole number of thousands that is nearest, as a power of ten, and at least one."""
    return int(math.copysign(3 * max(round(abs(power) / 3), 1), power))


def columns_off_throughout(view: View, comparisons: Comparisons) -> Iterator[Cause]:
    """A pollutant whose sources are all out of proportion to the other pollutants."""
    for name, powers in comparisons.columns.items():
        if abs(power := _nearest(powers)) >= math.log10(view.limit(COLUMN_SLIP, "factor_abroad")):
            mended = _rescaled(view, CATEGORIES, [name], view.years, _thousands(power))
            yield Cause(COLUMN_SLIP, "", mended, _times(_thousands(power)) | {"evidence": "countries"}, subject=name)


class Levels:
    """Judges the level of each row and series of one inventory."""

    def __init__(self, view: View, own: Profile, yardsticks: Yardsticks) -> None:
        self.view, self.own, self.yardsticks = view, own, yardsticks
        self.comparisons = compared(view, own, yardsticks.profiles)
        self.far = math.log10(view.limit(IMPLAUSIBLE_LEVEL, "factor"))
        self.near = math.log10(view.limit(SERIES_SLIP, "within"))

    def causes(self, slipped: Collection[tuple[str, str]]) -> Iterator[Cause]:
        """`slipped` are the series in which a slip has been found already, with a blank for activity."""
        for nfr, row in self.own.emissions.items():
            names = [name for name in row if (nfr, name) not in slipped]
            if not names or (nfr, "") in slipped:
                continue
            if cause := self._of_row(nfr, names):
                yield cause
                continue
            for name in names:
                if (evidence := self._of_series(nfr, name)) and self._matters(nfr, name, median(evidence.values())):
                    yield self._cause(nfr, [name], evidence)

    def _matters(self, nfr: str, name: str, power: float) -> bool:
        """Small sources differ a thousandfold between countries with no fault at all, and metals and POPs most.

        So a high series must be a large part of its total, and a low one must be large abroad.
        """
        if power > 0:
            return self._share(nfr, name) >= self.view.limit(IMPLAUSIBLE_LEVEL, "share")
        is_main = self.yardsticks.is_main(name)
        abroad = (
            max(self.yardsticks.shares(nfr, name), default=0.0) if is_main else self.yardsticks.typical_share(nfr, name)
        )
        return abroad >= self.view.limit(IMPLAUSIBLE_LEVEL, "share_abroad")

    def _share(self, nfr: str, name: str) -> float:
        """Zero where the pollutant has too few sources for a share to mean anything."""
        sources = sum(name in row for row in self.own.emissions.values())
        return self.own.share(nfr, name) if sources >= self.view.limit(COLUMN_SLIP, "cells") else 0.0

    def _power(self, nfr: str, names: Sequence[str], way: str) -> float | None:
        """The median over these pollutants; None if there is no yardstick."""
        found = [_nearest(powers) for name in names if (powers := self.comparisons.powers[nfr, name][way])]
        return median(found) if found else None

    def _of_row(self, nfr: str, names: Sequence[str]) -> Cause | None:
        """Where all the implied factors are far off, either the emissions or the activity is the wrong size."""
        factor, size = (self._power(nfr, names, way) for way in (BY_FACTOR, BY_SIZE))
        if factor is None or abs(factor) < self.far:
            return None
        activity = self._activity_power(nfr)
        if activity is not None and size is not None and abs(activity) > abs(size) and activity * factor < 0:
            power = _thousands(-factor)
            lines = [line.name for line in self.view.activity[nfr] if basis_of(line) in self.own.activity[nfr]]
            mended = _rescaled(self.view, [nfr], lines, self.view.years, power)
            return Cause(IMPLAUSIBLE_ACTIVITY, nfr, mended, _times(power) | {"evidence": "factors"})
        # A plant that is much cleaner than elsewhere has low factors too, so the size must bear them out.
        borne_out = size is not None and size * factor > 0 and abs(size) >= self.far / 2
        if size and borne_out and any(self._matters(nfr, name, factor) for name in names):
            return self._cause(nfr, names, {BY_FACTOR: factor, BY_SIZE: size})
        return None

    def _activity_power(self, nfr: str) -> float | None:
        powers = [
            math.log10(amount / theirs) - size
            for other, size in self.comparisons.sizes.items()
            for basis, amount in self.own.activity[nfr].items()
            if (theirs := other.activity.get(nfr, {}).get(basis))
        ]
        return _nearest(powers) if powers else None

    def _of_series(self, nfr: str, name: str) -> dict[str, float]:
        """The ways in which a series is far off, if none of the others speaks for it."""
        found = {way: self._power(nfr, [name], way) for way in (BY_FACTOR, BY_RATIO, BY_SIZE)}
        factor, ratio, size = found.values()
        everywhere, share = nfr in self.yardsticks.everywhere, self._share(nfr, name)
        largest = max([_SMALLEST_SHARE, *self.yardsticks.shares(nfr, name)])
        dominant = share >= self.view.limit(IMPLAUSIBLE_LEVEL, "share_alone")
        if size is None and dominant:
            found[BY_SIZE] = size = math.log10(min(share, 0.999) / (1 - min(share, 0.999)) / largest)
        if factor is None and size is not None and abs(size) >= self.far and (dominant if size > 0 else everywhere):
            return {way: power for way, power in found.items() if power and power * size > 0 and abs(power) >= self.far}
        evidence = {way: power for way, power in found.items() if power is not None}
        direct = [power for power in (factor, ratio) if power is not None]
        if not direct or len(evidence) < 2 or not _nearest(list(evidence.values())):
            return {}
        # Industry differs too much between countries for a figure to mean much without an implied factor.
        if factor is None and not (everywhere or (dominant and direct[0] > 0)):
            return {}
        if direct[0] > 0 and self._from_solid_fuel(nfr, name):
            return {}
        far_enough = max(map(abs, direct)) >= self.far and min(map(abs, evidence.values())) >= self.far / 2
        return evidence if far_enough else {}

    def _from_solid_fuel(self, nfr: str, name: str) -> bool:
        """Whether unabated coal would account for a high figure: the countries of the profiles burn little of it."""
        unabated = from_unabated_coal(self.view, nfr, name, self.view.years[-1])
        return self.own.emission(nfr, name) <= self.view.limit(IMPLAUSIBLE_LEVEL, "of_coal") * unabated

    def _verdict(self, nfr: str, names: Sequence[str], evidence: dict[str, float]) -> tuple[str, int]:
        """It is a slip where two ways each find a yardstick that the figure would match once mended."""
        power = _thousands(median(evidence.values()))
        matching = sum(
            median(
                min(abs(its - power) for its in powers)
                for name in names
                if (powers := self.comparisons.powers[nfr, name][way])
            )
            <= self.near
            for way in evidence
            if self._power(nfr, names, way) is not None
        )
        return SERIES_SLIP if matching > 1 else IMPLAUSIBLE_LEVEL, power

    def _cause(self, nfr: str, names: Sequence[str], evidence: dict[str, float]) -> Cause:
        check, power = self._verdict(nfr, names, evidence)
        mended = {
            spot: likely
            for name in names
            for spot, likely in _rescaled(self.view, [nfr], [name], self.view.years, power).items()
            # Years at quite another level are not part of it.
            if spot[2] in self.view.years[-YEARS_IN_PROFILE:]
            or abs(math.log10(abs(likely) / self.own.emission(nfr, name)) + power) < 2.5
        }
        ways = {way: 10.0 ** abs(evidence[way]) if way in evidence else None for way in (BY_FACTOR, BY_RATIO, BY_SIZE)}
        return Cause(check, nfr, mended, {**_times(power), **ways}, subject=str(power))


def beyond_any_country(view: View) -> Results:
    """Activity that no country has, or that is out of all proportion to the fuel that this one burns."""
    amounts = {nfr: amounts_of(view, nfr) for nfr in IN_TOTAL}
    fuel = {year: sum(row.get(FUEL, {}).get(year, 0.0) for row in amounts.values()) for year in view.years}
    burning = sum(FUEL in row for row in amounts.values()) >= view.limit(IMPLAUSIBLE_ACTIVITY, "fuel_rows")
    limits = view.rules.checks[IMPLAUSIBLE_ACTIVITY].limits
    for nfr in IN_TOTAL:
        for line in view.activity.get(nfr, ()):
            if (ceiling := limits.get(f"most_{line.unit}")) is None:
                continue
            yield Made(IMPLAUSIBLE_ACTIVITY)
            for year, amount in line.values.items():
                by_fuel = limits["t_per_GJ"] * fuel[year] if burning and line.unit == base_unit("mass") else 0.0
                if amount > (most := min(ceiling, by_fuel or ceiling)):
                    values: dict[str, object] = {"row": nfr, "column": line.name, "value": amount, "unit": line.unit}
                    values |= {
                        "evidence": "ceiling" if amount > ceiling else "fuel",
                        "most": ceiling if amount > ceiling else most,
                    }
                    values["place"] = line.place(year) if line.place else None
                    yield Observation(IMPLAUSIBLE_ACTIVITY, nfr, "", year, "", values)
