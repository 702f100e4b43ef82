"""What each plant emits: what it reports, and the fractions and shares that follow from that."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from attrs import frozen

from decide.methods.outcomes import Outcome
from decide.methods.rates import Rate, converted, join
from decide.methods.router import Router
from decide.methods.scope import FUEL, Amounts, Scope
from decide.model.estimates import Recipe
from decide.model.expression import ONE, apply, number
from decide.model.pollutants import GRAMS_PER_UNIT, PARTICLES, POLLUTANTS, UNITS
from decide.model.project import FacilityReport, Stratum
from decide.model.text import say

# The fraction to derive the others from, by preference.
_BASES = ("PM10", "TSP", "PM2.5")
_Mix = tuple[tuple[Stratum, float], ...]


@frozen
class Reading:
    """`report` indexes the project's reports: the plant's own for this pollutant, or the one it is derived from."""

    value: float
    report: int
    outcome: Outcome

    @property
    def base(self) -> str:
        return self.outcome.recipe.of[0] if self.outcome.recipe.of else ""


Readings = dict[str, dict[str, Reading]]


@cache
def _as_reported(pollutant: str) -> Outcome:
    return Outcome(Recipe(pollutant, "report", coefficient=1.0))


class Reader:
    """Readings for one scope, by pollutant and then plant."""

    def __init__(self, scope: Scope, router: Router) -> None:
        self.scope = scope
        self.router = router
        self._ratios: dict[tuple[_Mix, str, str], Outcome | None] = {}
        self._mixes: dict[Stratum | str, _Mix] = {}

    def read(self, reports: Mapping[int, FacilityReport]) -> Readings:
        readings: Readings = {pollutant: {} for pollutant in POLLUTANTS}
        for index, report in sorted(reports.items(), key=lambda item: item[1].facility):
            readings[report.pollutant][report.facility] = Reading(report.amount, index, _as_reported(report.pollutant))
        for plant in sorted({plant for name in PARTICLES for plant in readings[name]}):
            self._fractions(plant, readings)
        for pollutant, base in self._shares().items():
            for plant, reading in readings[base].items() if pollutant not in PARTICLES else ():
                if plant not in readings[pollutant] and (derived := self._derive(plant, pollutant, base, reading)):
                    readings[pollutant][plant] = derived
        return {pollutant: dict(sorted(found.items())) for pollutant, found in readings.items() if found}

    def _shares(self) -> dict[str, str]:
        profiles = (self.router.profile(stratum) for stratum in self.scope.pool or self._without_activity())
        return {
            outcome.recipe.pollutant: outcome.rate.share_of
            for profile in profiles
            for outcome in profile
            if outcome.rate and outcome.rate.share_of
        }

    def _without_activity(self) -> Amounts:
        """Where the country gives no figure, the plants' rows stand for it, or else the plain product."""
        scope = self.scope
        stated = {row.source.stratum: row.amount for rows in scope.plants.values() for row in rows if row.amount}
        if stated or (scope.setting.chapter.fuels and scope.line == FUEL):
            return stated
        return {Stratum(scope.setting.nfr, scope.product, scope.measure): Decimal(1)}

    def _fractions(self, plant: str, readings: Readings) -> None:
        reported = {name: readings[name][plant] for name in _BASES if plant in readings[name]}
        base = next(iter(reported))
        for place, pollutant in enumerate(PARTICLES):
            if pollutant in reported or not (reading := self._derive(plant, pollutant, base, reported[base])):
                continue
            known = {name: readings[name][plant] for name in PARTICLES if plant in readings[name]}
            for name, other in known.items():
                if other.value > reading.value if PARTICLES.index(name) < place else other.value < reading.value:
                    reading = Reading(other.value, other.report, _equal_to(pollutant, name))
            readings[pollutant][plant] = reading

    def _derive(self, plant: str, pollutant: str, base: str, reading: Reading) -> Reading | None:
        key = (self._mix(plant), pollutant, base)
        if key not in self._ratios:
            self._ratios[key] = self._ratio(*key)
        outcome = self._ratios[key]
        return (
            Reading(reading.value * (outcome.recipe.coefficient or 0.0), reading.report, outcome) if outcome else None
        )

    def _mix(self, plant: str) -> _Mix:
        """The strata whose factors match a plant, with their weights: its own, else the country's."""
        scope = self.scope
        rows = scope.plants.get(plant, [])
        # The weights are relative, so all plants of one single kind have the same.
        kind = rows[0].source.stratum if len(rows) == 1 and rows[0].amount else plant
        if kind not in self._mixes:
            alike = scope.split(frozenset([plant])).alike if scope.production.get(plant) else {}
            own = {row.source.stratum: row.amount for row in rows if row.amount}
            amounts = alike or scope.pool or own or self._without_activity()
            largest = max(amounts.values(), default=0) or 1
            self._mixes[kind] = tuple((stratum, float(amount / largest)) for stratum, amount in sorted(amounts.items()))
        return self._mixes[kind]

    def _ratio(self, mix: _Mix, pollutant: str, base: str) -> Outcome | None:
        above, below = self._weighted(mix, pollutant), self._weighted(mix, base)
        if not above or not below or not below.grams:
            return None
        ratio = apply("/", above.in_unit_of(below), below.expression)
        scale = GRAMS_PER_UNIT[base] / GRAMS_PER_UNIT[pollutant]
        expression = converted(ratio, scale, f"{UNITS[base]} → {UNITS[pollutant]}")
        remark = say("remark.fraction" if pollutant in PARTICLES else "remark.share", base=base)
        weights = (
            [say("remark.weights", weights=[[str(stratum), weight] for stratum, weight in mix])] if len(mix) > 1 else []
        )
        recipe = Recipe(
            pollutant,
            "pollutants",
            expression=expression,
            coefficient=expression.evaluate(),
            of=(base,),
            remarks=(remark, *weights),
        )
        return Outcome(recipe, factors=(*above.factors, *below.factors))

    def _weighted(self, mix: _Mix, pollutant: str) -> Rate | None:
        rates = [
            rate.times(number(amount, "", "activity", str(stratum))) if len(mix) > 1 else rate
            for stratum, amount in mix
            if (rate := self.router.outcome(stratum, pollutant).rate)
        ]
        return join("+", *rates) if rates else None


@cache
def _equal_to(pollutant: str, base: str) -> Outcome:
    remark = say("remark.fraction-bounded", base=base)
    return Outcome(Recipe(pollutant, "pollutants", expression=ONE, coefficient=1.0, of=(base,), remarks=(remark,)))
