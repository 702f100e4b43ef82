"""How much an observation matters to a reviewer, and which are too small to ask about."""

from collections import defaultdict
from collections.abc import Iterable

from attrs import evolve

from decide.analysis.checks.view import View
from decide.analysis.review.yardsticks import Yardsticks
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation
from decide.submission.totals import BASE_YEAR

_LATEST_YEARS, _RECENT_YEARS = 2, 10
# A finding of these checks is a list of separate events, each of which must matter by itself.
_STEPS = ("series-jump", "activity-jump")
_BY_YEAR = (*_STEPS, "series-dip")
_SWINGS, ERRATIC = ("series-jump", "series-dip"), "series-erratic"


class Priorities:
    """Weighs observations against the national totals of a view."""

    def __init__(self, view: View, yardsticks: Yardsticks) -> None:
        self.view, self.yardsticks = view, yardsticks

    def of(self, observation: Observation) -> float:
        """The share at stake, times the weights of the check, the pollutant and the year.

        An observation on a whole category counts as much as its weightiest pollutant.
        """
        check = str(observation.values.get("folded_from", observation.check))
        weight, least = self.yardsticks.check_weights.get(check, (1.0, 0.0))
        year = observation.year or self.view.years[-1]
        if check in _STEPS:
            before, after = observation.values["before"], observation.values["after"]
            if isinstance(before, float) and isinstance(after, float) and after < before:
                weight *= self.yardsticks.fall_weight
        return max(
            max(weight * self._share(observation, pollutant, year), least)
            * self.yardsticks.pollutant_weights.get(pollutant, 1.0)
            * self._year_weight(pollutant, year, is_step=check in _STEPS)
            for pollutant in ([observation.pollutant] if observation.pollutant else POLLUTANTS)
        )

    def _share(self, observation: Observation, pollutant: str, year: int) -> float:
        # A missing sheet, column or pollutant.
        if not observation.nfr and observation.stake is None:
            return 1.0
        total = self.view.totals.get((year, pollutant))
        stake = self.view.number(observation.nfr, pollutant, year) if observation.stake is None else observation.stake
        return min(abs(stake) / total, 1.0) if total else 0.0

    def _year_weight(self, pollutant: str, year: int, *, is_step: bool) -> float:
        weights, age = self.yardsticks.year_weights, self.view.years[-1] - year
        if age < _LATEST_YEARS or (year == BASE_YEAR and self.yardsticks.is_main(pollutant)):
            return weights["latest"]
        if year - is_step < self.view.settings.base_year(pollutant):
            return weights["before_base"]
        return weights["recent" if age < _RECENT_YEARS else "earlier"]

    def split(self, observations: Iterable[Observation]) -> tuple[list[Observation], list[Observation]]:
        """Those that are worth a question, and the small matters."""
        series: dict[object, list[Observation]] = defaultdict(list)
        for seen in observations:
            series[seen.check, seen.nfr, seen.pollutant, seen.subject, seen.check in _BY_YEAR and seen.year].append(
                seen
            )
        large: list[Observation] = []
        small: list[Observation] = []
        for alike in series.values():
            check = self.view.rules.checks[alike[0].check]
            is_sure_error = check.severity == "error" and check.name not in self.yardsticks.inferred_errors
            always = is_sure_error or check.name in self.yardsticks.never_small
            matters = always or any(self.of(seen) >= self.yardsticks.small_below for seen in reversed(alike))
            (large if matters else small).extend(alike)
        return self._folded(large), small

    def _folded(self, observations: list[Observation]) -> list[Observation]:
        """The jumps and dips of a category that has many, as one finding. Each keeps its weight."""
        years = defaultdict(set)
        for seen in (seen for seen in observations if seen.check in _SWINGS):
            years[seen.nfr].add(seen.year)
        erratic = {nfr for nfr, its in years.items() if len(its) >= self.view.limit(ERRATIC, "years")}
        return [
            evolve(seen, check=ERRATIC, values=seen.values | {"folded_from": seen.check})
            if seen.check in _SWINGS and seen.nfr in erratic
            else seen
            for seen in observations
        ]
