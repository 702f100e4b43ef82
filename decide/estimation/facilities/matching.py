"""Which national rows a plant's row may be part of, and which of them are the closest."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from decide.estimation.category_year import CategoryYear
from decide.estimation.strata import ZERO, Placed
from decide.model.project import Stratum
from decide.model.scope import Comparison, Relation, compare, row_scope


class Pool(Struct, frozen=True, order=True, cache_hash=True):
    """The national rows of one stratum and label. Plants are taken out of these."""

    stratum: Stratum
    label: str = ""


class Kind(Struct, frozen=True, order=True, cache_hash=True):
    """Some activity of a plant. It is `included` where no row states it, but the chapter says that such a plant has it.

    It has a `label` only where national rows have the same.
    """

    stratum: Stratum
    included: bool = False
    label: str = ""


class Distance(NamedTuple):
    """How far a national pool is from a plant's kind. The fields count in this order, and the least is the closest."""

    other_process: bool = False
    lacks_technology: bool = False
    # The tree tests a column, such as the plant's size, and gets another answer.
    other_class: bool = False
    # How much the plant says of its fuel and abatement that the pool does not.
    details_lacked: int = 0
    lacks_label: bool = False
    differs: bool = False

    @property
    def says_less(self) -> bool:
        """Whether the pool lacks something of the plant's that may choose another factor."""
        return self.lacks_technology or self.other_class or self.details_lacked > 0


class Matcher:
    """Matches plants' rows with the pools of one category and year."""

    def __init__(self, category: CategoryYear, national: Iterable[Placed]) -> None:
        self._chapter = category.chapter
        self._tree = category.tree
        self.pools: dict[Pool, Decimal] = defaultdict(Decimal)
        for source, amount in national:
            self.pools[Pool(source.stratum, source.label.casefold())] += amount or ZERO
        self._kinds: dict[tuple[Stratum, str], Kind] = {}
        self._ranks: dict[Kind, list[list[Pool]]] = {}
        self._agreeing: dict[Kind, list[Stratum]] = {}
        self._mixes: dict[tuple[Kind, bool], dict[Stratum, Decimal]] = {}

    def kind_of(self, row: Placed) -> Kind:
        """The kind of a plant's row. Where only one national fuel fits, the plant burns that, whatever it calls it."""
        key = row.source.stratum, row.source.label.casefold()
        if key not in self._kinds:
            self._kinds[key] = self._kind_of(*key)
        return self._kinds[key]

    def _kind_of(self, stratum: Stratum, label: str) -> Kind:
        agreeing = [pool for rank in self.ranks(Kind(stratum)) for pool in rank]
        if label not in {pool.label for pool in agreeing}:
            label = ""
        fuels = {(pool.stratum.fuel, pool.stratum.picks) for pool in agreeing if self.pools[pool]}
        if stratum.fuel and len(fuels) == 1:
            fuel, picks = fuels.pop()
            stratum = replace(stratum, fuel=fuel, picks=stratum.picks or picks)
        return Kind(stratum, label=label)

    def ranks(self, kind: Kind) -> list[list[Pool]]:
        """The pools that agree with a kind: the same, then those inside it, then those that contain it."""
        if kind not in self._ranks:
            by_distance: dict[Distance, list[Pool]] = defaultdict(list)
            for pool in sorted(self.pools):
                distance = self._distance(kind, pool)
                if distance is not None:
                    by_distance[distance].append(pool)
            self._ranks[kind] = [by_distance[distance] for distance in sorted(by_distance)]
        return self._ranks[kind]

    def agreeing(self, kind: Kind) -> list[Stratum]:
        """The national strata that agree with a kind."""
        if kind not in self._agreeing:
            self._agreeing[kind] = list(dict.fromkeys(pool.stratum for rank in self.ranks(kind) for pool in rank))
        return self._agreeing[kind]

    def _distance(self, kind: Kind, pool: Pool) -> Distance | None:
        """None if the two cannot be the same activity."""
        plant, national = kind.stratum, pool.stratum
        if kind.included:
            return Distance() if plant == national else None
        own, other = row_scope(self._chapter, plant, kind.label), row_scope(self._chapter, national, pool.label)
        relations = compare(own, other)
        if plant.measure != national.measure or not relations.overlaps:
            return None
        return Distance(
            other_process=relations.process != Relation.SAME,
            lacks_technology=relations.technology == Relation.INSIDE,
            other_class=self._is_of_other_class(plant, national),
            details_lacked=max(len(own.fuel) - len(other.fuel), 0) + (relations.abatement == Relation.INSIDE),
            lacks_label=relations.label == Relation.INSIDE,
            differs=_differs(relations) or (plant.inputs, plant.picks) != (national.inputs, national.picks),
        )

    def _is_of_other_class(self, plant: Stratum, national: Stratum) -> bool:
        """A national row that does not say is in the class of those for which no test holds."""
        own = self._tree.tests_passed(plant.inputs)
        return own is not None and own != (self._tree.tests_passed(national.inputs) or ())

    def mix(self, kind: Kind, *, matching: bool = False) -> dict[Stratum, Decimal]:
        """The strata whose factors a plant's activity takes, each with its part of it.

        These are the closest national ones. With `matching`, a plant that says more than they do keeps its own.
        """
        if (kind, matching) not in self._mixes:
            self._mixes[kind, matching] = self._mix(kind, matching)
        return self._mixes[kind, matching]

    def _mix(self, kind: Kind, matching: bool) -> dict[Stratum, Decimal]:
        for pools in self.ranks(kind):
            total = sum((self.pools[pool] for pool in pools), ZERO)
            if not total:
                continue
            distance = self._distance(kind, pools[0])
            if matching and distance and distance.says_less:
                break
            amounts: dict[Stratum, Decimal] = defaultdict(Decimal)
            for pool in pools:
                amounts[pool.stratum] += self.pools[pool]
            return {stratum: amount / total for stratum, amount in amounts.items() if amount}
        return {kind.stratum: Decimal(1)}


def _differs(relations: Comparison) -> bool:
    """A label alone makes no difference: a plant that names none is taken from all the labels alike."""
    return bool(set(relations.dimensions(Relation.INSIDE, Relation.CONTAINS)) - {"label"})
