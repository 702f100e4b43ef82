"""The reporting plants that are like a stratum, so that their implied factor may serve what is left of it."""

import math
from collections.abc import Collection, Mapping
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from attrs import frozen

from decide.estimation.facilities.matching import Kind
from decide.estimation.facilities.readings import PlantEmission, plant_names
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.facilities.traits import Traits, traits_of
from decide.estimation.facts.subject import Subject
from decide.estimation.leaves.abatement import abate_implied
from decide.estimation.leaves.rates import Rate
from decide.estimation.results import Result
from decide.estimation.strata import ZERO, Placed
from decide.model.catalogue import Chapter
from decide.model.expression import ONE, Expression
from decide.model.fuels import fuel_group
from decide.model.project import Stratum

_ANY_RATE = Rate(ONE, "", Decimal(1), ())


class Family(NamedTuple):
    """The strata of one process and one technology or fuel group. A blank technology is like every other."""

    process: str
    fuel_group: str
    technology: str

    def is_like(self, other: "Family") -> bool:
        if (self.process, self.fuel_group) != (other.process, other.fuel_group):
            return False
        return self.technology == other.technology or not self.technology or not other.technology


class Defaults(NamedTuple):
    """What some production would emit by default, per unit of it, with the 95 % bounds of that."""

    value: float | None = None
    lower: float | None = None
    upper: float | None = None


@frozen(eq=False)
class LikePlants:
    """The plants that are like a family. By reading: the `shares` of it that fall here, and the plant's `amounts`.

    `kinds` has their production. `national` is the country's, in `strata`, and `taken` is all plants' part of that.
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
        return sum(self.kinds.values(), ZERO)

    @property
    def implied(self) -> float:
        return self.emissions / float(self.production)

    @property
    def names(self) -> list[str]:
        return plant_names(self.shares)

    def rows(self) -> list[Placed]:
        """The plants' rows that their production comes from."""
        rows = []
        for reading in self.shares:
            for kind, parts in reading.cover.rows.items():
                if kind in self.kinds:
                    rows += parts
        return rows


class Likeness:
    """Finds the like plants of each stratum, for the pollutant of one Sharing."""

    def __init__(self, sharing: Sharing) -> None:
        self.sharing = sharing
        self._production = sharing.production
        self._found: dict[tuple[Family, Traits], LikePlants] = {}
        self._traits: dict[Stratum, Traits] = {}
        self._same: dict[tuple[object, ...], LikePlants] = {}

    def like(self, stratum: Stratum) -> LikePlants:
        """The plants of a stratum's family whose traits do not differ from its own."""
        return self._like(self._family(stratum), self.traits(stratum))

    def unabated_like(self, stratum: Stratum) -> LikePlants | None:
        """For an abated stratum that has no like plant: unabated ones, if an efficiency leads from them to it."""
        router = self._production.router
        if not self.traits(stratum).abatement or self.like(stratum).shares:
            return None
        if not router.category.tree.asks("remainder_more_abated"):
            return None
        if not abate_implied(Subject(router.candidates(stratum), self.sharing.pollutant, router, {}), _ANY_RATE):
            return None
        plants = self._like(self._family(stratum), self.traits(stratum)._replace(abatement=""))
        return plants if plants.shares else None

    def traits(self, stratum: Stratum) -> Traits:
        if stratum not in self._traits:
            self._traits[stratum] = traits_of(self._production.router, stratum, self.sharing.pollutant)
        return self._traits[stratum]

    def traits_of_kind(self, kind: Kind) -> Traits:
        sources = [self.traits(stratum) for stratum, part in self.sharing.division.taken[kind].items() if part]
        return self.traits(kind.stratum).within(sources)

    def _family(self, stratum: Stratum) -> Family:
        return _family(self._production.chapter, stratum)

    def _like(self, family: Family, traits: Traits) -> LikePlants:
        if (family, traits) not in self._found:
            of_family = [kind for kind in self.sharing.division.taken if self._is_of(kind, family)]
            kinds = [kind for kind in of_family if self.traits_of_kind(kind).may_be(traits)]
            strata = self._strata(family, traits, kinds) if of_family else []
            # Strata that differ in their traits but have the same plants and production share one record of them.
            key = family, tuple(kinds), tuple(strata)
            if key not in self._same:
                self._same[key] = self._gather(family, kinds, strata)
            self._found[family, traits] = self._same[key]
        return self._found[family, traits]

    def _is_of(self, kind: Kind, family: Family) -> bool:
        """A plant that could be taken out of a family is like it, too."""
        if self._family(kind.stratum).is_like(family):
            return True
        return any(self._family(stratum) == family for stratum in self._production.matcher.agreeing(kind))

    def _strata(self, family: Family, traits: Traits, kinds: list[Kind]) -> list[Stratum]:
        """The national strata that coverage is measured on."""
        taken_from = {stratum for kind in kinds for stratum in self.sharing.division.taken[kind]}
        strata = []
        for stratum, amount in self._production.amounts.items():
            own = self._family(stratum)
            is_of_family = own == family or (not family.technology and own.is_like(family))
            if stratum in taken_from or (is_of_family and (not amount or self.traits(stratum).may_be(traits))):
                strata.append(stratum)
        return strata

    def _gather(self, family: Family, kinds: Collection[Kind], strata: list[Stratum]) -> LikePlants:
        sharing = self.sharing
        shares: dict[PlantEmission, float] = {}
        amounts: dict[PlantEmission, Decimal] = {}
        production: dict[Kind, Decimal] = {}
        for kind in kinds:
            for reading in sharing.readings_of[kind]:
                own = sharing.shares[reading]
                # Shares that cannot be told do not matter where the whole plant is of this family.
                if kind not in own or (reading in sharing.untold and not all(other in kinds for other in own)):
                    continue
                amount = reading.cover.amounts[kind]
                shares[reading] = 1.0 if reading in sharing.untold else shares.get(reading, 0.0) + own[kind]
                amounts[reading] = amounts.get(reading, ZERO) + amount
                production[kind] = production.get(kind, ZERO) + amount
        national = sum((self._production.amounts[stratum] for stratum in strata), ZERO)
        left = sum((sharing.division.left[stratum] for stratum in strata), ZERO)
        return LikePlants(family, shares, amounts, production, strata, national, taken=national - left)

    def defaults(self, kinds: Mapping[Kind, Decimal], per: Decimal) -> Defaults:
        """The default emission of some production, divided by the amount `per`."""
        production = self._production
        values, lowers, uppers = [], [], []
        for kind, amount in kinds.items():
            for stratum, part in production.matcher.mix(kind, matching=True).items():
                bounds = _with_bounds(production.router.result(stratum, self.sharing.pollutant))
                if bounds:
                    weight = float(amount * part / per)
                    values.append(weight * bounds[0])
                    lowers.append(weight * bounds[1])
                    uppers.append(weight * bounds[2])
        if not values:
            return Defaults()
        if any(map(math.isnan, lowers)):
            return Defaults(math.fsum(values))
        return Defaults(math.fsum(values), math.fsum(lowers), math.fsum(uppers))


@lru_cache(maxsize=4096)
def _family(chapter: Chapter, stratum: Stratum) -> Family:
    return Family(stratum.process, fuel_group(chapter, stratum.fuel), stratum.named_technology)


@lru_cache(maxsize=4096)
def _with_bounds(result: Result) -> tuple[float, float, float] | None:
    """A result's coefficient, and the same with its factors at their lower and upper bounds, NaN if it has none."""
    expression = result.recipe.expression
    if not expression:
        return None
    # The bounds of a formula's parameters are not those of its result.
    if any(part.role == "parameter" for part in expression.numbers()):
        return expression.evaluate(), math.nan, math.nan
    intervals = {factor.id: factor.interval or (math.nan, math.nan) for factor in result.factors}

    def bound(side: int, part: Expression) -> float:
        return intervals[part.factor][side] if part.role in ("factor", "share") else part.value

    return expression.evaluate(), expression.evaluate(partial(bound, 0)), expression.evaluate(partial(bound, 1))
