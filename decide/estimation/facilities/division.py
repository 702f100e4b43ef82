"""Taking the plants' production out of the national strata."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from decimal import Decimal

from attrs import frozen

from decide.estimation.facilities.matching import Kind, Matcher, Pool
from decide.estimation.strata import ZERO, rest_of
from decide.model.project import Stratum

# Plants and statistics round their figures apart. An excess up to this part of the country's is taken for that (ours).
ROUNDED_EXCESS = Decimal("0.005")


@frozen
class Division:
    """National production between some plants and the rest.

    `left` is what remains of each stratum. `taken` has what each kind took of each stratum that it turned to, and
    `surplus` what it found no room for. `exhausted` are the strata that were too small for a stated kind.
    """

    left: dict[Stratum, Decimal]
    taken: dict[Kind, dict[Stratum, Decimal]]
    surplus: dict[Kind, Decimal]
    exhausted: set[Stratum]


def divide(
    matcher: Matcher, amounts: Mapping[Kind, Decimal], closed: Collection[Stratum], stated: Mapping[Kind, Decimal]
) -> Division:
    """Take the reporting plants' amounts out of all strata but the `closed` ones, the most definite kinds first.

    `stated` has the amounts of all plants. What a silent one can only be part of is taken last.
    """
    divider = _Divider(matcher, closed)
    for kind, amount in stated.items():
        agreeing = matcher.agreeing(kind)
        if len(agreeing) == 1:
            divider.reserved[agreeing[0]] += max(amount - amounts.get(kind, ZERO), ZERO)
    surplus = {}
    for kind in sorted(amounts, key=lambda kind: (kind.included, len(matcher.agreeing(kind)), not kind.label, kind)):
        lacking = divider.take(kind, amounts[kind])
        if lacking and not kind.included:
            lacking = divider.make_room(kind, lacking)
        if lacking:
            surplus[kind] = lacking
    taken = {kind: _by_stratum(parts) for kind, parts in divider.taken.items()}
    national, left = _by_stratum(matcher.pools), _by_stratum(divider.left)
    for stratum, amount in left.items():
        left[stratum] = rest_of(national[stratum], national[stratum] - amount) if amount else ZERO
    return Division(left, taken, surplus, divider.exhausted)


def _by_stratum(amounts: Mapping[Pool, Decimal]) -> dict[Stratum, Decimal]:
    sums: dict[Stratum, Decimal] = defaultdict(Decimal)
    for pool, amount in amounts.items():
        sums[pool.stratum] += amount
    return dict(sums)


def _in_proportion(room: Mapping[Pool, Decimal], amount: Decimal) -> dict[Pool, Decimal]:
    """Up to `amount` in all, in proportion to the room that each pool has."""
    holding = {pool: left for pool, left in room.items() if left}
    available = sum(holding.values(), ZERO)
    if amount >= available:
        return holding
    if len(holding) == 1:
        # The amount itself, free of a division's rounding.
        return dict.fromkeys(holding, amount)
    return {pool: amount * left / available for pool, left in holding.items()}


class _Divider:
    def __init__(self, matcher: Matcher, closed: Collection[Stratum]) -> None:
        self._matcher = matcher
        self._closed = closed
        self.left = dict(matcher.pools)
        self.taken: dict[Kind, dict[Pool, Decimal]] = {}
        self.exhausted: set[Stratum] = set()
        self.reserved: dict[Stratum, Decimal] = defaultdict(Decimal)

    def take(self, kind: Kind, amount: Decimal) -> Decimal:
        """Take an amount from the closest pools that have any left. Gives what there was no room for."""
        taken = self.taken.setdefault(kind, defaultdict(Decimal))
        placed = ZERO
        # What a plant is only taken to include never displaces what another states.
        for spares_reserved in (True,) if kind.included else (True, False):
            for rank in self._matcher.ranks(kind):
                pools = [pool for pool in rank if pool.stratum not in self._closed]
                room = self._unreserved(pools) if spares_reserved else {pool: self.left[pool] for pool in pools}
                for pool, part in _in_proportion(room, amount - placed).items():
                    self.left[pool] -= part
                    taken[pool] += part
                    placed += part
                if rest_of(amount, placed) <= 0:
                    return ZERO
                if not kind.included and not any(self.left[pool] for pool in pools):
                    self._exhaust(pools, taken)
        return amount - placed

    def _exhaust(self, pools: list[Pool], taken: dict[Pool, Decimal]) -> None:
        for pool in pools:
            taken.setdefault(pool, ZERO)
            self.exhausted.add(pool.stratum)

    def _unreserved(self, pools: list[Pool]) -> dict[Pool, Decimal]:
        """What is left of each pool, less its share of what silent plants hold of its stratum."""
        room = {pool: self.left[pool] for pool in pools}
        held = [pool for pool in pools if self.reserved[pool.stratum]]
        of_strata = _by_stratum(self.left) if held else {}
        for pool in held:
            left, reserved = of_strata[pool.stratum], self.reserved[pool.stratum]
            room[pool] = room[pool] * (left - reserved) / left if left > reserved else ZERO
        return room

    def make_room(self, kind: Kind, lacking: Decimal) -> Decimal:
        """Move other kinds out of the pools that this one needs, where they fit elsewhere. Gives what still lacks."""
        own = self.taken[kind]
        for other, taken in self.taken.items():
            for pool in list(own):
                movable = min(lacking, taken.get(pool, ZERO), self._room_for(other))
                if not movable:
                    continue
                self.take(other, movable)
                taken[pool] -= movable
                own[pool] += movable
                lacking = rest_of(lacking, movable)
        return lacking

    def _room_for(self, kind: Kind) -> Decimal:
        pools = [pool for rank in self._matcher.ranks(kind) for pool in rank if pool.stratum not in self._closed]
        return sum((self.left[pool] for pool in pools), ZERO)
