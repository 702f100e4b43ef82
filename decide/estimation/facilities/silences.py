"""Plants that are in a register but silent on a pollutant, which says that they emit less than its threshold."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping

from decide.estimation.facilities.covers import Covers
from decide.estimation.facilities.production import Production
from decide.estimation.facts.subject import yes
from decide.estimation.results import Result
from decide.model.estimates import Fact
from decide.model.pollutants import GRAMS_PER_UNIT
from decide.model.project import Stratum

# The compiler's own factor or measurements are no default, and stand as they are.
_OWN_METHODS = ("country_factor", "equation")


class SilentPlants:
    """`silences` has the pollutants that each plant is silent on. The `thresholds` are in kg a year."""

    def __init__(
        self,
        production: Production,
        covers: Covers,
        silences: Mapping[str, frozenset[str]],
        thresholds: Mapping[str, float],
    ) -> None:
        self._production = production
        self._covers = covers
        self._silences = silences
        self._thresholds = thresholds

    def pollutants(self) -> list[str]:
        """Those that have a threshold, and on which any plant is silent."""
        return [name for name in self._thresholds if any(name in silent for silent in self._silences.values())]

    def above_threshold(
        self, pollutant: str, reporting: Collection[str], results_of: Callable[[Stratum], list[Result]]
    ) -> dict[Stratum, Fact]:
        """The strata that give a silent plant more than the threshold, each with the evidence.

        `results_of` gives what estimates the part of a stratum that nobody reports.
        """
        if pollutant not in self._thresholds:
            return {}
        threshold = self._thresholds[pollutant]
        above: dict[Stratum, list[tuple[str, float]]] = defaultdict(list)
        for plant, silent in sorted(self._silences.items()):
            if pollutant not in silent or plant in reporting:
                continue
            estimates = self._falling_on(plant, results_of)
            kilograms = math.fsum(estimates.values()) * float(GRAMS_PER_UNIT[pollutant]) / 1000
            if kilograms > threshold:
                for stratum in estimates:
                    above[stratum].append((plant, kilograms))
        facts = {}
        for stratum, plants in above.items():
            about = ", ".join(plant for plant, _ in plants)
            facts[stratum] = yes(
                "fact.above-threshold", plants=list(map(list, plants)), threshold=threshold, about=about
            )
        return facts

    def _falling_on(self, plant: str, results_of: Callable[[Stratum], list[Result]]) -> dict[Stratum, float]:
        """By national stratum: the emission that falls on the plant's own activity."""
        production = self._production
        estimates: dict[Stratum, float] = defaultdict(float)
        for kind, amount in self._covers.of(plant, "").amounts.items():
            for stratum, part in production.matcher.mix(kind).items():
                if not production.amounts.get(stratum):
                    continue
                for result in results_of(stratum):
                    if result.recipe.coefficient and result.recipe.method not in _OWN_METHODS:
                        estimates[stratum] += float(amount * part) * result.recipe.coefficient
        return estimates
