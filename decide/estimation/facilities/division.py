"""Taking the plants' production out of the national strata."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from decimal import Decimal

from attrs import frozen

from decide.estimation.facilities.matching import ZERO, Kind, Matcher, Pool
from decide.estimation.strata import rest_of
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


def divide(matcher: Matcher, amounts: Mapping[Kind, Decimal], closed: Collection[Stratum]) -> Division:
    """Take the plants' amounts out of all strata but the `closed` ones, the most definite kinds first."""
    divider = _Divider(matcher, closed)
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


class _Divider:
    def __init__(self, matcher: Matcher, closed: Collection[Stratum]) -> None:
        self._matcher = matcher
        self._closed = closed
        self.left = dict(matcher.pools)
        self.taken: dict[Kind, dict[Pool, Decimal]] = {}
        self.exhausted: set[Stratum] = set()

    def take(self, kind: Kind, amount: Decimal) -> Decimal:
        """Take an amount from the closest pools that have any left. Gives what there was no room for."""
        taken = self.taken.setdefault(kind, defaultdict(Decimal))
        placed = ZERO
        for rank in self._matcher.ranks(kind):
            pools = [pool for pool in rank if pool.stratum not in self._closed]
            for pool, part in self._in_proportion(pools, amount - placed).items():
                self.left[pool] -= part
                taken[pool] += part
                placed += part
            if rest_of(amount, placed) <= 0:
                return ZERO
            if not kind.included:
                for pool in pools:
                    taken.setdefault(pool, ZERO)
                    self.exhausted.add(pool.stratum)
        return amount - placed

    def _in_proportion(self, pools: list[Pool], amount: Decimal) -> dict[Pool, Decimal]:
        """Up to `amount` in all, in proportion to what each has left."""
        holding = {pool: self.left[pool] for pool in pools if self.left[pool]}
        available = sum(holding.values(), ZERO)
        if amount >= available:
            return holding
        if len(holding) == 1:
            # The amount itself, free of a division's rounding.
            return dict.fromkeys(holding, amount)
        return {pool: amount * left / available for pool, left in holding.items()}

    def make_room(self, kind: Kind, lacking: Decimal) -> Decimal:
        """Move other kinds out of the pools that this one needs, where they fit elsewhere. Gives what still lacks."""
        own = self.taken[kind]
        for other, taken in self.taken.items():
            for pool in list(own):
                movable = min(lacking, taken.get(pool, ZERO), self._room_for(other))
                if other == kind or not movable:
                    continue
                self.take(other, movable)
                taken[pool] -= movable
                own[pool] += movable
                lacking = rest_of(lacking, movable)
        return lacking

    def _room_for(self, kind: Kind) -> Decimal:
        pools = [pool for rank in self._matcher.ranks(kind) for pool in rank if pool.stratum not in self._closed]
        return sum((self.left[pool] for pool in pools), ZERO)
