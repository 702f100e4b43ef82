"""The reports of one pollutant shared among the strata that they cover, and the plants that are like each stratum."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from attrs import frozen

from decide.estimation.facilities.cover import Country, Kind, group_of_fuel
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.results import Result
from decide.estimation.strata import Placed
from decide.model.catalogue import Chapter
from decide.model.expression import Expression
from decide.model.project import Stratum

_ZERO = Decimal(0)


class Family(NamedTuple):
    """The strata of one process and one technology or fuel group. A blank technology is like every other."""

    process: str
    fuel_group: str
    technology: str

    def is_like(self, other: "Family") -> bool:
        return self[:2] == other[:2] and len({self.technology, other.technology} - {""}) < 2


@frozen(eq=False)
class LikePlants:
    """The plants that are like a family. By reading: the `shares` of it that fall here, and the plant's `amounts`.

    `kinds` has the plants' production. `national` is the country's, in `strata`, and `taken` is the plants' part of it.
    """

    family: Family
    shares: dict[PlantEmission, float]
    amounts: dict[PlantEmission, Decimal]
    kinds: dict[Kind, Decimal]
    strata: list[Stratum]
    national: Decimal
    taken: Decimal

    @cached_property
    def emissions(self) -> float:
        return math.fsum(reading.value * share for reading, share in self.shares.items())

    @cached_property
    def production(self) -> Decimal:
        return sum(self.kinds.values(), _ZERO)

    def rows(self) -> list[Placed]:
        """The plants' rows that their production comes from."""
        return [
            row
            for reading in self.shares
            for kind, rows in reading.cover.rows.items()
            if kind in self.kinds
            for row in rows
        ]


class Sharing:
    """`shares` has the readings that can be extrapolated, and the part of each that falls on each of its kinds."""

    def __init__(self, country: Country, pollutant: str, readings: Iterable[PlantEmission]) -> None:
        self.country = country
        self.pollutant = pollutant
        self._defaults: dict[Kind, float | None] = {}
        self._counted: dict[Kind, bool] = {}
        self._families: dict[Family, LikePlants] = {}
        self.shares: dict[PlantEmission, dict[Kind, float]] = {}
        self.readings_of: dict[Kind, list[PlantEmission]] = defaultdict(list)
        totals: dict[Kind, Decimal] = defaultdict(Decimal)
        for reading in readings:
            if amounts := {kind: amount for kind, amount in reading.cover.amounts.items() if self._is_counted(kind)}:
                self.shares[reading] = self._shared(amounts)
            for kind, amount in amounts.items():
                totals[kind] += amount
                self.readings_of[kind].append(reading)
        self.division = country.divide(totals, filter(self.is_counted_elsewhere, country.amounts))
        # The processes that the reports name, and those that they fall on.
        self.scopes = {reading.cover.process for reading in self.shares}
        self.processes = {kind.stratum.process for shares in self.shares.values() for kind in shares}

    def is_counted_elsewhere(self, stratum: Stratum) -> bool:
        """Whether other rows count a national stratum or a plant's, so that it plays no part."""
        country = self.country
        return (
            bool(country.amounts.get(stratum, 1))
            and country.router.result(stratum, self.pollutant).is_counted_elsewhere
        )

    def _is_counted(self, kind: Kind) -> bool:
        if kind not in self._counted:
            agreeing = [stratum for rank in self.country.ranks(kind) for stratum in rank]
            elsewhere = bool(agreeing) and all(map(self.is_counted_elsewhere, agreeing))
            self._counted[kind] = not elsewhere and not self.is_counted_elsewhere(kind.stratum)
        return self._counted[kind]

    def _shared(self, amounts: dict[Kind, Decimal]) -> dict[Kind, float]:
        """In proportion to what the factors in use give. With none, the report falls on the main product."""
        if len(amounts) == 1:
            return dict.fromkeys(amounts, 1.0)
        valued = {kind: default for kind in amounts if (default := self._default(kind)) is not None}
        weights = {kind: float(amounts[kind]) * default for kind, default in valued.items()}
        if not any(weights.values()):
            order = list(self.country.chapter.processes)
            first = min(valued or amounts, key=lambda kind: (order.index(kind.stratum.process), kind)).stratum
            alike = (
                kind
                for kind in valued or amounts
                if (kind.stratum.process, kind.stratum.measure) == (first.process, first.measure)
            )
            weights |= {kind: float(amounts[kind]) for kind in alike}
        total = math.fsum(weights.values())
        return {kind: weight / total for kind, weight in weights.items()}

    def expected(self, reading: PlantEmission) -> float:
        """What the factors in use give for the activity that a reading covers."""
        amounts = reading.cover.amounts
        return math.fsum([float(amounts[kind]) * (self._default(kind) or 0.0) for kind in self.shares[reading]])

    def _default(self, kind: Kind) -> float | None:
        if kind not in self._defaults:
            results = (
                (self.country.router.result(name, self.pollutant), part)
                for name, part in self.country.mix(kind).items()
            )
            parts = [(result.recipe.coefficient or 0.0) * float(part) for result, part in results if result.rate]
            self._defaults[kind] = math.fsum(parts) if parts else None
        return self._defaults[kind]

    def kinds_in(self, stratum: Stratum) -> list[Kind]:
        """The kinds that are taken out of a national stratum."""
        return [kind for kind, homes in self.division.homes.items() if stratum in homes]

    def readings_in(self, stratum: Stratum) -> list[PlantEmission]:
        """The readings of which a share falls on a national stratum."""
        return [
            reading
            for kind in self.kinds_in(stratum)
            for reading in self.readings_of[kind]
            if kind in self.shares[reading]
        ]

    def main_home(self, reading: PlantEmission, among: Collection[Stratum]) -> Stratum:
        """The one of some national strata that most of a reading falls on; failing any, the plant's own."""
        shares, homes = self.shares[reading], self.division.homes
        places = [
            (share, taken, home)
            for kind, share in shares.items()
            for home, taken in homes[kind].items()
            if home in among
        ]
        return max(places)[2] if places else max(shares, key=lambda kind: (shares[kind], kind)).stratum

    def family(self, stratum: Stratum) -> Family:
        return _family(self.country.chapter, stratum)

    def like(self, stratum: Stratum) -> LikePlants:
        """The plants that are like a stratum. Those that could be taken out of its family always are."""
        if (family := self.family(stratum)) not in self._families:
            self._families[family] = self._like(family)
        return self._families[family]

    def _like(self, family: Family) -> LikePlants:
        shares: dict[PlantEmission, float] = {}
        amounts: dict[PlantEmission, Decimal] = {}
        kinds: dict[Kind, Decimal] = {}
        for kind in self.division.homes:
            agreeing = (stratum for rank in self.country.ranks(kind) for stratum in rank)
            if self.family(kind.stratum).is_like(family) or family in map(self.family, agreeing):
                for reading in self.readings_of[kind]:
                    if (share := self.shares[reading].get(kind)) is not None:
                        amount = reading.cover.amounts[kind]
                        shares[reading] = shares.get(reading, 0.0) + share
                        amounts[reading] = amounts.get(reading, _ZERO) + amount
                        kinds[kind] = kinds.get(kind, _ZERO) + amount
        homes_of_kinds = {home for kind in kinds for home in self.division.homes[kind]}
        strata = [name for name in self.country.amounts if self._belongs(name, family, homes_of_kinds)] if kinds else []
        national = sum((self.country.amounts[name] for name in strata), _ZERO)
        left = sum((self.division.left[name] for name in strata), _ZERO)
        return LikePlants(family, shares, amounts, kinds, strata, national, national - left)

    def _belongs(self, stratum: Stratum, family: Family, homes: Collection[Stratum]) -> bool:
        """Whether a national stratum is among the production that a family's coverage is measured on."""
        own = self.family(stratum)
        return stratum in homes or own == family or (not family.technology and own.is_like(family))

    def default_factors(self, plants: LikePlants) -> tuple[float | None, float | None, float | None]:
        """What the plants' production would emit by default, per unit of it: the value and its two bounds."""
        weighted = [
            (float(amount * part / plants.production), self.country.router.result(stratum, self.pollutant))
            for kind, amount in plants.kinds.items()
            for stratum, part in self.country.mix(kind, matching=True).items()
        ]
        valued = [(weight, bounds) for weight, result in weighted if (bounds := _with_bounds(result))]
        if not valued:
            return None, None, None
        value, lower, upper = (math.fsum([weight * bounds[side] for weight, bounds in valued]) for side in range(3))
        return (value, None, None) if math.isnan(lower) else (value, lower, upper)


@lru_cache(maxsize=4096)
def _family(chapter: Chapter, stratum: Stratum) -> Family:
    return Family(stratum.process, group_of_fuel(chapter, stratum), stratum.named_technology)


@lru_cache(maxsize=4096)
def _with_bounds(result: Result) -> tuple[float, float, float] | None:
    """A result's coefficient, and the same with its factors at their lower and upper bounds, NaN if it has none."""
    if not (expression := result.recipe.expression):
        return None
    # The bounds of a formula's parameters are not those of its result.
    if any(part.role == "parameter" for part in expression.numbers()):
        return expression.evaluate(), math.nan, math.nan
    intervals = {factor.id: factor.interval or (math.nan, math.nan) for factor in result.factors}

    def bound(side: int, part: Expression) -> float:
        return intervals[part.factor][side] if part.role in ("factor", "share") else part.value

    return expression.evaluate(), expression.evaluate(partial(bound, 0)), expression.evaluate(partial(bound, 1))
