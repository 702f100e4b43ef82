"""What each plant emits: what it reports, and the fractions, shares and sums that follow from that."""

import math
from collections import defaultdict
from decimal import Decimal
from functools import cache

from msgspec import Struct

from decide.estimation.facilities.cover import Amounts, Country, Cover
from decide.estimation.facilities.reports import Reports, is_denied
from decide.estimation.leaves.rates import Rate, converted, join
from decide.estimation.results import Result
from decide.model.estimates import Recipe
from decide.model.expression import ONE, apply, number
from decide.model.pollutants import GRAMS_PER_UNIT, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, UNITS
from decide.model.project import Stratum
from decide.model.text import say

# The fraction to derive the others from, by preference.
_BASES = ("PM10", "TSP", "PM2.5")
# Strata with their weights, relative to the largest.
_Mix = tuple[tuple[Stratum, float], ...]


class PlantEmission(Struct, frozen=True, eq=False):
    """A plant's emission of one pollutant. `report` indexes the report that it is, or that it is derived from."""

    cover: Cover
    value: float
    report: int
    result: Result

    @property
    def is_derived(self) -> bool:
        return bool(self.result.recipe.of)


def read_plants(country: Country, reports: Reports) -> dict[str, list[PlantEmission]]:
    """The readings by pollutant. Nothing is derived from a report that a judgement calls unusable."""
    plants: dict[tuple[str, str], dict[str, PlantEmission]] = defaultdict(dict)
    for index, report in reports.items():
        key, result = (report.facility, report.process), _as_reported(report.pollutant)
        plants[key][report.pollutant] = PlantEmission(country.cover(*key), report.amount, index, result)
    ratios, found = _Ratios(country), defaultdict(list)
    for _, own in sorted(plants.items()):
        usable = {
            name: reading for name, reading in own.items() if not is_denied(country.category, reports[reading.report])
        }
        ratios.add_fractions(usable)
        ratios.add_shares(usable)
        if PAH_TOTAL not in usable and usable.keys() >= set(PAHS):
            first, total = usable[PAHS[0]], math.fsum(usable[name].value for name in PAHS)
            usable[PAH_TOTAL] = PlantEmission(first.cover, total, first.report, sum_of(PAHS))
        for pollutant, reading in (usable | own).items():
            found[pollutant].append(reading)
    return {pollutant: found[pollutant] for pollutant in POLLUTANTS if pollutant in found}


@cache
def _as_reported(pollutant: str) -> Result:
    return Result(Recipe(pollutant, "report", coefficient=1.0))


@cache
def sum_of(parts: tuple[str, ...]) -> Result:
    """The PAH total as the sum of a source's own figures for some of the four."""
    remark = say("remark.pah-sum", present=list(parts))
    return Result(Recipe(PAH_TOTAL, "pollutants", expression=ONE, coefficient=1.0, of=parts, remarks=(remark,)))


@cache
def _equal_to(pollutant: str, base: str) -> Result:
    remark = say("remark.fraction-bounded", base=base)
    return Result(Recipe(pollutant, "pollutants", expression=ONE, coefficient=1.0, of=(base,), remarks=(remark,)))


class _Ratios:
    """Derives one pollutant of a plant from another, by the ratio of the factors that match the plant."""

    def __init__(self, country: Country) -> None:
        self.country = country
        self._mixes: dict[object, _Mix] = {}
        self._ratios: dict[tuple[_Mix, str, str], Result | None] = {}
        self._shares: dict[_Mix, list[tuple[str, str]]] = {}

    def add_fractions(self, readings: dict[str, PlantEmission]) -> None:
        """Add the fractions that a plant leaves out, held within PM2.5 ≤ PM10 ≤ TSP."""
        base = next((name for name in _BASES if name in readings), "")
        for place, pollutant in enumerate(PARTICLES if base else ()):
            if pollutant in readings or not (reading := self._derive(pollutant, base, readings[base])):
                continue
            for other_place, name in enumerate(PARTICLES):
                other = readings.get(name)
                if other and (other.value > reading.value if other_place < place else other.value < reading.value):
                    reading = PlantEmission(other.cover, other.value, other.report, _equal_to(pollutant, name))
            readings[pollutant] = reading

    def add_shares(self, readings: dict[str, PlantEmission]) -> None:
        """Add the pollutants whose factors are a share of one that the plant has, such as black carbon."""
        mix = self._mix(next(iter(readings.values())).cover) if readings else ()
        if mix not in self._shares:
            results = (result for stratum, _ in mix for result in self.country.router.profile(stratum))
            pairs = ((result.recipe.pollutant, result.rate.share_of) for result in results if result.rate)
            self._shares[mix] = [pair for pair in dict.fromkeys(pairs) if pair[1] and pair[0] not in PARTICLES]
        waiting = self._shares[mix]
        while ready := [pair for pair in waiting if pair[1] in readings]:
            waiting = [pair for pair in waiting if pair not in ready]
            for pollutant, base in ready:
                if pollutant not in readings and (derived := self._derive(pollutant, base, readings[base])):
                    readings[pollutant] = derived

    def _derive(self, pollutant: str, base: str, reading: PlantEmission) -> PlantEmission | None:
        key = (self._mix(reading.cover), pollutant, base)
        if key not in self._ratios:
            self._ratios[key] = self._ratio(*key)
        if not (result := self._ratios[key]):
            return None
        return PlantEmission(reading.cover, reading.value * (result.recipe.coefficient or 0.0), reading.report, result)

    def _mix(self, cover: Cover) -> _Mix:
        """The strata whose factors match a plant: its own, else the country's, else the plain product."""
        # The weights are relative, so all plants of one single kind have the same.
        key = next(iter(cover.amounts)) if len(cover.amounts) == 1 else cover
        if key not in self._mixes:
            country = self.country
            amounts: Amounts = defaultdict(Decimal)
            for kind, amount in cover.amounts.items():
                for stratum, part in country.mix(kind, matching=True).items():
                    amounts[stratum] += amount * part
            amounts = amounts or {
                name: country.amounts[name] for name in country.within(cover.process) if country.amounts[name]
            }
            process = country.chapter.processes.get(cover.process, country.chapter.main)
            if not amounts and not (country.chapter.fuels and process is country.chapter.main):
                amounts = {Stratum(country.category.nfr, process.id, process.measure): Decimal(1)}
            largest = max(amounts.values(), default=1)
            self._mixes[key] = tuple((stratum, float(amount / largest)) for stratum, amount in sorted(amounts.items()))
        return self._mixes[key]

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
            remarks=(*remarks,),
        )
        return Result(recipe, (*above.factors, *below.factors))

    def _weighted(self, mix: _Mix, pollutant: str) -> Rate | None:
        rates = [
            rate.times(number(weight, "", "activity", str(stratum))) if len(mix) > 1 else rate
            for stratum, weight in mix
            if (rate := self.country.router.result(stratum, pollutant).rate)
        ]
        return join("+", *rates) if rates else None
