"""Splitting the change in activity × rate by cause: activity first, at the old rate, and then the rate."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from decide.audit.outline import RecipeRate, SourceKind
from decide.model.assessments import ABATEMENT, ACTIVITY, FACTOR, METHOD

# A cause, and its share of a difference.
Effect = tuple[str, float]
# What is left of two sums that differ only in how they were rounded.
ROUNDING = 1e-12
_ELSEWHERE = "counted_elsewhere"
# From the nearest kin to the farthest: activity that left one kind is looked for in this order.
_KINSHIP: tuple[Callable[[SourceKind], object], ...] = (
    lambda kind: replace(kind.stratum, inputs=()),
    lambda kind: replace(kind.stratum, inputs=(), abatement=()),
    lambda kind: (kind.line, kind.stratum.abatement),
    lambda kind: kind.line,
)


class KindEmission(NamedTuple):
    """Sources of one kind, for one pollutant. `rate` is None where facility data took their place."""

    kind: SourceKind
    rate: RecipeRate | None
    amount: float
    value: float

    @property
    def per_unit(self) -> float:
        if self.rate and self.rate.basis == "activity":
            return self.rate.coefficient
        return self.value / self.amount if self.amount else 0.0

    @property
    def unabated(self) -> float:
        return self.rate.unabated if self.rate and self.rate.basis == "activity" else self.per_unit

    @property
    def method(self) -> str:
        return self.rate.method if self.rate else ""


def close(first: float, other: float) -> bool:
    return math.isclose(first, other, rel_tol=ROUNDING)


def by_kind(terms: Iterable[KindEmission]) -> dict[SourceKind, KindEmission]:
    """Without the kinds that have no activity: a key or a zero has no rate to value a change at."""
    merged: dict[SourceKind, KindEmission] = {}
    for term in (term for term in terms if term.amount):
        if first := merged.get(term.kind):
            term = KindEmission(term.kind, first.rate, first.amount + term.amount, first.value + term.value)
        merged[term.kind] = term
    return dict(sorted(merged.items()))


def source_effects(
    old: Mapping[SourceKind, KindEmission],
    new: Mapping[SourceKind, KindEmission],
    lost: Collection[SourceKind],
    gained: Collection[SourceKind],
) -> Iterator[Effect]:
    """`lost` and `gained` are the kinds with fewer and more rows than before.

    Only to or from those can activity have been moved. Any other change of an amount is a revised statistic.
    """
    surplus = {kind: term.amount - (new[kind].amount if kind in new else 0) for kind, term in old.items()}
    lack = {kind: term.amount - (old[kind].amount if kind in old else 0) for kind, term in new.items()}
    pairs = [(kind, kind, min(term.amount, new[kind].amount)) for kind, term in old.items() if kind in new]
    pairs += _moves(surplus, lack, lost, gained)
    forerunners = {after: before for before, after, _ in reversed(pairs)}
    for kinship in _KINSHIP if new.keys() - forerunners.keys() else ():
        gone = {kinship(kind): kind for kind in old if kind in lost}
        forerunners = {kind: gone[key] for kind in new if (key := kinship(kind)) in gone} | forerunners

    recast = _recast(old, new, pairs)
    lines = {kind.line for kind in old} & {kind.line for kind in new}

    def entry_or_exit(kind: SourceKind) -> str:
        return METHOD if recast and kind.line not in lines and (kind.inside or kind.line in recast) else ACTIVITY

    for kind, amount in surplus.items():
        if amount > 0:
            yield entry_or_exit(kind), -amount * old[kind].per_unit
    for kind, amount in lack.items():
        if amount > 0 and (before := forerunners.get(kind)):
            yield ACTIVITY, amount * old[before].per_unit
            pairs.append((before, kind, amount))
        elif amount > 0:
            yield entry_or_exit(kind), amount * new[kind].per_unit
    for before, after, amount in pairs:
        yield from ((cause, amount * change) for cause, change in _rate_effects(old[before], new[after]))


def _moves(
    surplus: dict[SourceKind, float],
    lack: dict[SourceKind, float],
    lost: Collection[SourceKind],
    gained: Collection[SourceKind],
) -> Iterator[tuple[SourceKind, SourceKind, float]]:
    """From which kind to which, and how much. What moves is taken out of `surplus` and `lack`."""
    for kinship in _KINSHIP if lost or gained else ():
        givers: dict[object, list[SourceKind]] = defaultdict(list)
        for kind in sorted((kind for kind in surplus if surplus[kind] > 0), key=lambda kind: kind in lost):
            givers[kinship(kind)].append(kind)
        for taker in sorted((kind for kind in lack if lack[kind] > 0), key=lambda kind: kind not in gained):
            kin = givers[kinship(taker)]
            while kin and lack[taker] > 0 and (taker in gained or kin[-1] in lost):
                giver = kin[-1]
                amount = min(surplus[giver], lack[taker])
                surplus[giver] -= amount
                lack[taker] -= amount
                if surplus[giver] <= 0:
                    kin.pop()
                yield giver, taker, amount


def _recast(
    old: Mapping[SourceKind, KindEmission],
    new: Mapping[SourceKind, KindEmission],
    pairs: list[tuple[SourceKind, SourceKind, float]],
) -> set[str]:
    """The lines that one run counts as a whole, and the other by sub-processes, stages or products."""
    recast = set()
    for before, after, _ in pairs:
        methods = {old[before].method, new[after].method}
        if len(methods) > 1 and (_ELSEWHERE in methods or ("tier1" in methods and "country_factor" not in methods)):
            recast.add(before.line)
    for side, other in ((old, new), (new, old)):
        lines, other_lines = {kind.line for kind in side}, {kind.line for kind in other}
        wholes = {kind.inside for kind in other if kind.line not in lines}
        recast |= {line for line in lines - other_lines if line.partition("/")[0] in wholes}
    return recast


def _rate_effects(old: KindEmission, new: KindEmission) -> Iterator[Effect]:
    """The unabated factor changes first, under the old abatement; then the share that abatement lets through."""
    change = new.per_unit - old.per_unit
    passing = old.per_unit / old.unabated if old.unabated else 1.0
    of_factor = (new.unabated - old.unabated) * passing
    same_efficiencies = old.rate and new.rate and old.rate.efficiencies == new.rate.efficiencies
    # By size class, the share let through moves with the factors although no efficiency does.
    if same_efficiencies and not close(old.unabated, new.unabated):
        of_factor = change
    yield _factor_cause(old, new), of_factor
    yield ABATEMENT, change - of_factor


def _factor_cause(old: KindEmission, new: KindEmission) -> str:
    before, after = old.kind.stratum, new.kind.stratum
    methods = {old.method, new.method}
    if (before.process, before.technology, before.fuel) != (after.process, after.technology, after.fuel):
        return METHOD
    if len(methods) > 1 and _ELSEWHERE in methods:
        return METHOD
    if before.abatement != after.abatement and any(term.rate and term.rate.abated_factor for term in (old, new)):
        return ABATEMENT
    if len(methods) == 1 or "country_factor" in methods or methods == {"technology", "abatement_table"}:
        return FACTOR
    return METHOD
