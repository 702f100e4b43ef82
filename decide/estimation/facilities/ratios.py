"""What each plant emits: what it reports, and the fractions, shares and sums that follow from that."""

import math
from collections import defaultdict
from decimal import Decimal

from decide.estimation.facilities.covers import Cover, Covers
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.readings import PlantEmission, as_reported, equal_to, sum_of
from decide.estimation.facilities.reports import Reports, is_denied
from decide.estimation.leaves.rates import Rate, converted, join
from decide.estimation.results import Result
from decide.model.estimates import Recipe
from decide.model.expression import apply, number
from decide.model.pollutants import GRAMS_PER_UNIT, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, UNITS
from decide.model.project import Stratum
from decide.model.text import say

# The fraction to derive the others from, by preference.
_BASES = ("PM10", "TSP", "PM2.5")
# Strata with their weights, relative to the largest.
_Mix = tuple[tuple[Stratum, float], ...]


def read_plants(production: Production, covers: Covers, reports: Reports) -> dict[str, list[PlantEmission]]:
    """The readings by pollutant. Nothing is derived from a report that a judgement calls unusable."""
    by_plant: dict[tuple[str, str], dict[str, PlantEmission]] = defaultdict(dict)
    for index, report in reports.items():
        cover = covers.of(report.facility, report.process)
        reading = PlantEmission(cover, report.amount, index, as_reported(report.pollutant))
        by_plant[report.facility, report.process][report.pollutant] = reading
    ratios = _Ratios(production)
    by_pollutant: dict[str, list[PlantEmission]] = defaultdict(list)
    for _, reported in sorted(by_plant.items()):
        usable = {}
        for pollutant, reading in reported.items():
            if not is_denied(production.category, reports[reading.report]):
                usable[pollutant] = reading
        ratios.add_fractions(usable)
        ratios.add_shares(usable)
        _add_pah_total(usable)
        for pollutant, reading in (usable | reported).items():
            by_pollutant[pollutant].append(reading)
    return {pollutant: by_pollutant[pollutant] for pollutant in POLLUTANTS if pollutant in by_pollutant}


def _add_pah_total(readings: dict[str, PlantEmission]) -> None:
    if PAH_TOTAL not in readings and all(name in readings for name in PAHS):
        first, total = readings[PAHS[0]], math.fsum(readings[name].value for name in PAHS)
        readings[PAH_TOTAL] = PlantEmission(first.cover, total, first.report, sum_of(PAHS))


def _in_order(pollutant: str, derived: PlantEmission, readings: dict[str, PlantEmission]) -> PlantEmission:
    """A derived fraction, raised to any finer one and lowered to any coarser one that the plant has."""
    for name in PARTICLES:
        if name not in readings:
            continue
        other, is_finer = readings[name], PARTICLES.index(name) < PARTICLES.index(pollutant)
        is_out_of_order = other.value > derived.value if is_finer else other.value < derived.value
        if is_out_of_order:
            derived = PlantEmission(other.cover, other.value, other.report, equal_to(pollutant, name))
    return derived


class _Ratios:
    """Derives one pollutant of a plant from another, by the ratio of the factors that match the plant."""

    def __init__(self, production: Production) -> None:
        self._production = production
        self._mixes: dict[object, _Mix] = {}
        self._ratios: dict[tuple[_Mix, str, str], Result | None] = {}
        self._shares: dict[_Mix, list[tuple[str, str]]] = {}

    def add_fractions(self, readings: dict[str, PlantEmission]) -> None:
        """Add the fractions that a plant leaves out, held within PM2.5 ≤ PM10 ≤ TSP."""
        base = next((name for name in _BASES if name in readings), None)
        if base is None:
            return
        for pollutant in PARTICLES:
            derived = None if pollutant in readings else self._derive(pollutant, base, readings[base])
            if derived:
                readings[pollutant] = _in_order(pollutant, derived, readings)

    def add_shares(self, readings: dict[str, PlantEmission]) -> None:
        """Add the pollutants whose factors are a share of one that the plant has, such as black carbon."""
        if not readings:
            return
        waiting = self._shares_in(self._mix(next(iter(readings.values())).cover))
        # A share may be of another share.
        while ready := [(pollutant, base) for pollutant, base in waiting if base in readings]:
            waiting = [pair for pair in waiting if pair not in ready]
            for pollutant, base in ready:
                derived = None if pollutant in readings else self._derive(pollutant, base, readings[base])
                if derived:
                    readings[pollutant] = derived

    def _shares_in(self, mix: _Mix) -> list[tuple[str, str]]:
        """Each pollutant, besides the fractions, that some stratum takes as a share, with its base."""
        if mix not in self._shares:
            pairs = []
            for stratum, _ in mix:
                for result in self._production.router.profile(stratum):
                    if result.rate and result.rate.share_of and result.recipe.pollutant not in PARTICLES:
                        pairs.append((result.recipe.pollutant, result.rate.share_of))
            self._shares[mix] = list(dict.fromkeys(pairs))
        return self._shares[mix]

    def _derive(self, pollutant: str, base: str, reading: PlantEmission) -> PlantEmission | None:
        key = (self._mix(reading.cover), pollutant, base)
        if key not in self._ratios:
            self._ratios[key] = self._ratio(*key)
        result = self._ratios[key]
        if result is None:
            return None
        return PlantEmission(reading.cover, reading.value * (result.recipe.coefficient or 0.0), reading.report, result)

    def _mix(self, cover: Cover) -> _Mix:
        # The weights are relative, so all plants of one single kind have the same.
        key = next(iter(cover.amounts)) if len(cover.amounts) == 1 else cover
        if key not in self._mixes:
            amounts = self._matching(cover)
            largest = max(amounts.values(), default=1)
            self._mixes[key] = tuple((stratum, float(amount / largest)) for stratum, amount in sorted(amounts.items()))
        return self._mixes[key]

    def _matching(self, cover: Cover) -> dict[Stratum, Decimal]:
        """The strata whose factors match a plant: its own, else the country's, else the plain product."""
        production, chapter = self._production, self._production.chapter
        own: dict[Stratum, Decimal] = defaultdict(Decimal)
        for kind, amount in cover.amounts.items():
            for stratum, part in production.matcher.mix(kind, matching=True).items():
                own[stratum] += amount * part
        if own:
            return own
        active = [stratum for stratum in production.within(cover.process) if production.amounts[stratum]]
        if active:
            return {stratum: production.amounts[stratum] for stratum in active}
        process = chapter.processes.get(cover.process, chapter.main)
        if chapter.fuels and process is chapter.main:
            return {}
        return {Stratum(production.category.nfr, process.id, process.measure): Decimal(1)}

    def _ratio(self, mix: _Mix, pollutant: str, base: str) -> Result | None:
        above, below = self._weighted(mix, pollutant), self._weighted(mix, base)
        if not above or not below or not below.grams:
            return None
        ratio = apply("/", above.in_unit_of(below), below.expression)
        scale = GRAMS_PER_UNIT[base] / GRAMS_PER_UNIT[pollutant]
        expression = converted(ratio, scale, f"{UNITS[base]} → {UNITS[pollutant]}")
        remarks = [say("remark.fraction" if pollutant in PARTICLES else "remark.share", base=base)]
        if len(mix) > 1:
            remarks.append(say("remark.weights", weights=[[str(stratum), weight] for stratum, weight in mix]))
        recipe = Recipe(
            pollutant,
            "pollutants",
            expression=expression,
            coefficient=expression.evaluate(),
            of=(base,),
            remarks=tuple(remarks),
        )
        return Result(recipe, (*above.factors, *below.factors))

    def _weighted(self, mix: _Mix, pollutant: str) -> Rate | None:
        rates = []
        for stratum, weight in mix:
            rate = self._production.router.result(stratum, pollutant).rate
            if rate:
                rates.append(rate.times(number(weight, "", "activity", str(stratum))) if len(mix) > 1 else rate)
        return join("+", *rates) if rates else None
