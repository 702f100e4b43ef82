"""A row, a series or an activity of the wrong order of magnitude in all its years, which no jump can show."""

import math
from collections.abc import Collection, Iterator, Sequence
from statistics import median

from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.causes import Cause, rescaled, times_off
from decide.analysis.review.comparisons import (
    BY_FACTOR,
    BY_RATIO,
    BY_SIZE,
    FEWEST_SOURCES,
    WAYS,
    Comparisons,
    in_thousands,
    nearest,
)
from decide.analysis.review.defaults import from_unabated_coal
from decide.analysis.review.profiles import FUEL, Profile, amounts_of, basis_of, last_years
from decide.analysis.review.yardsticks import Yardsticks
from decide.model.nfr import IN_TOTAL
from decide.model.project import Observation
from decide.model.units import base_unit

SERIES_SLIP, IMPLAUSIBLE_LEVEL, IMPLAUSIBLE_ACTIVITY = "whole-series-slip", "level-implausible", "activity-implausible"
SOURCE_SIZE = "source-size-implausible"
# A source that no other country reports is taken to have this share of their totals.
_UNSEEN_SHARE = 0.001
# In powers of ten: earlier years that are further than this from the last ones are at another level.
_SAME_LEVEL = 2.5

Evidence = dict[str, float]


class Levels:
    """Judges the level of each row and series of one inventory."""

    def __init__(self, view: View, own: Profile, yardsticks: Yardsticks) -> None:
        self.view, self.own, self.yardsticks = view, own, yardsticks
        self.comparisons = Comparisons(view, own, yardsticks.profiles)
        self.far = math.log10(self._limit("factor"))

    def _limit(self, name: str) -> float:
        return self.view.limit(IMPLAUSIBLE_LEVEL, name)

    def causes(self, slipped: Collection[tuple[str, str]]) -> Iterator[Cause]:
        """`slipped` are the series in which a slip has been found already, with a blank for activity."""
        is_recent = self.view.years[-1] >= self._limit("from_year")
        for nfr, row in self.own.emissions.items():
            names = [
                name for name in row if (nfr, name) not in slipped and (is_recent or self.yardsticks.is_main(name))
            ]
            if not names or (nfr, "") in slipped:
                continue
            if cause := self._of_row(nfr, names) or self._with_activity(nfr, names):
                yield cause
                continue
            for name in names:
                if (evidence := self._of_series(nfr, name)) and self._matters(nfr, name, nearest(evidence.values())):
                    yield self._cause(nfr, [name], evidence)

    def _of_row(self, nfr: str, names: Sequence[str]) -> Cause | None:
        """Where all the implied factors are far off, either the emissions or the activity is the wrong size."""
        evidence = self.comparisons.evidence(nfr, names)
        factor, size = evidence.get(BY_FACTOR, 0.0), evidence.get(BY_SIZE, 0.0)
        if abs(factor) < self.far:
            return None
        if (activity := nearest(self.comparisons.activity[nfr])) * factor < 0 and abs(activity) > abs(size):
            power = in_thousands(-factor)
            lines = [line.name for line in self.view.activity[nfr] if basis_of(line) in self.own.activity[nfr]]
            mended = rescaled(self.view, [nfr], lines, self.view.years, power)
            return Cause(IMPLAUSIBLE_ACTIVITY, nfr, mended, times_off(power) | {"evidence": "factors"})
        # A plant that is much cleaner than elsewhere has low factors too, so the size must bear them out.
        if abs(nearest((factor, size))) >= self.far / 2 and any(self._matters(nfr, name, factor) for name in names):
            return self._cause(nfr, names, {BY_FACTOR: factor, BY_SIZE: size})
        return None

    def _with_activity(self, nfr: str, names: Sequence[str]) -> Cause | None:
        """An activity in the wrong unit from which the emissions were worked out, so that the factors look right."""
        size = nearest(
            (self.comparisons.evidence(nfr, names).get(BY_SIZE, 0.0), nearest(self.comparisons.activity[nfr]))
        )
        main = [name for name in names if self.yardsticks.is_main(name)]
        if abs(size) < self.far or not any(self._stands_out(nfr, name, size) for name in main):
            return None
        columns = [*names, *(line.name for line in self.view.activity[nfr])]
        mended = rescaled(self.view, [nfr], columns, self.view.years, power := in_thousands(size))
        return Cause(SOURCE_SIZE, nfr, mended, times_off(power))

    def _stands_out(self, nfr: str, name: str, power: float) -> bool:
        """Whether size alone tells: the source is most of its total, or next to nothing and large elsewhere."""
        if power > 0:
            return self._share(nfr, name) >= self._limit("share_alone")
        typical = self.yardsticks.typical_share(nfr, name)
        return nfr in self.yardsticks.everywhere and typical >= self._limit("share_abroad_alone")

    def _of_series(self, nfr: str, name: str) -> Evidence:
        """The ways in which a series is far off; none if any of them speaks for it."""
        evidence = self.comparisons.evidence(nfr, [name])
        if BY_FACTOR not in evidence:
            return self._without_factor(nfr, name, evidence)
        factor = evidence[BY_FACTOR]
        if abs(factor) < math.log10(self._limit("least_factor")) or (factor > 0 and self._may_be_coal(nfr, name)):
            return {}
        return evidence if self._agree(evidence) else {}

    def _without_factor(self, nfr: str, name: str, evidence: Evidence) -> Evidence:
        """Industry differs too much for this to mean anything, unless the source is most of its total."""
        everywhere, share = nfr in self.yardsticks.everywhere, min(self._share(nfr, name), 1 - _UNSEEN_SHARE)
        dominant = self._stands_out(nfr, name, 1)
        if dominant and BY_SIZE not in evidence:
            evidence = {BY_SIZE: math.log10(share / (1 - share) / _UNSEEN_SHARE)}
        size = evidence.get(BY_SIZE, 0.0)
        if size > 0 and self._may_be_coal(nfr, name):
            return {}
        if abs(size) >= self.far and self._stands_out(nfr, name, size):
            return {way: power for way, power in evidence.items() if abs(nearest((power, size))) >= self.far}
        return evidence if (everywhere or (dominant and size > 0)) and self._agree(evidence) else {}

    def _agree(self, evidence: Evidence) -> bool:
        """Whether there are several ways, all well off to one side, and one that is no mere size is far off."""
        furthest = max(abs(evidence.get(way, 0.0)) for way in (BY_FACTOR, BY_RATIO))
        return len(evidence) > 1 and furthest >= self.far and abs(nearest(evidence.values())) >= self.far / 2

    def _may_be_coal(self, nfr: str, name: str) -> bool:
        """Whether unabated coal would account for a high figure: the countries of the profiles burn little of it."""
        unabated = from_unabated_coal(self.view, nfr, name, self.view.years[-1])
        return self.own.emission(nfr, name) <= self._limit("of_coal") * unabated

    def _matters(self, nfr: str, name: str, power: float) -> bool:
        """Small sources differ a thousandfold between countries with no fault at all, and metals and POPs most.

        So a high series must be a large part of its total, and a low one must be large abroad.
        """
        if power > 0:
            return self._share(nfr, name) >= self._limit("share")
        if self.yardsticks.is_main(name):
            return max(self.yardsticks.shares(nfr, name), default=0.0) >= self._limit("share_abroad")
        return self.yardsticks.typical_share(nfr, name) >= self._limit("share_abroad")

    def _share(self, nfr: str, name: str) -> float:
        """Zero where the pollutant has too few sources for a share to mean anything."""
        sources = sum(name in row for row in self.own.emissions.values())
        return self.own.share(nfr, name) if sources >= FEWEST_SOURCES else 0.0

    def _cause(self, nfr: str, names: Sequence[str], evidence: Evidence) -> Cause:
        """It is a slip where two ways are far off and would match a yardstick once mended.

        For metals and POPs, one of the two must be the implied factor.
        """
        power, near = in_thousands(median(evidence.values())), math.log10(self.view.limit(SERIES_SLIP, "within"))
        sure = [
            way
            for way in evidence
            if abs(evidence[way]) >= self.far and self.comparisons.misfit(nfr, names, way, power) <= near
        ]
        is_slip = len(sure) > 1 and (BY_FACTOR in sure or any(map(self.yardsticks.is_main, names)))
        recent = last_years(self.view.years)
        mended = {
            (nfr, name, year): likely
            for (_, name, year), likely in rescaled(self.view, [nfr], names, self.view.years, power).items()
            if year in recent or abs(math.log10(abs(likely) / self.own.emission(nfr, name)) + power) < _SAME_LEVEL
        }
        ways = {way: 10.0 ** abs(evidence[way]) if way in evidence else None for way in WAYS}
        return Cause(
            SERIES_SLIP if is_slip else IMPLAUSIBLE_LEVEL, nfr, mended, {**times_off(power), **ways}, str(power)
        )


def beyond_any_country(view: View) -> Results:
    """Activity that no country has, or that is out of all proportion to the fuel that this one burns."""
    limits = view.rules.checks[IMPLAUSIBLE_ACTIVITY].limits
    fuels = [burnt for nfr in IN_TOTAL if (burnt := amounts_of(view, nfr).get(FUEL))]
    by_fuel = {
        year: view.limit(IMPLAUSIBLE_ACTIVITY, "t_per_GJ") * math.fsum(amounts)
        for year in view.years
        if len(amounts := [burnt[year] for burnt in fuels if year in burnt])
        >= view.limit(IMPLAUSIBLE_ACTIVITY, "fuel_rows")
    }
    for line in (line for lines in view.activity.values() for line in lines if f"most_{line.unit}" in limits):
        yield Made(IMPLAUSIBLE_ACTIVITY)
        for year, amount in line.values.items():
            bounds = {"ceiling": limits[f"most_{line.unit}"]}
            bounds |= {"fuel": by_fuel[year]} if line.unit == base_unit("mass") and year in by_fuel else {}
            if broken := next((name for name, most in bounds.items() if amount > most), None):
                values: dict[str, object] = {"column": line.name, "value": amount, "unit": line.unit}
                values |= {"evidence": broken, "most": bounds[broken], "place": line.place and line.place(year)}
                yield Observation(IMPLAUSIBLE_ACTIVITY, line.nfr, "", year, "", values)
