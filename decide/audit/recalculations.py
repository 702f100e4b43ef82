"""Comparing two runs figure by figure: old, new, the difference by cause, and every change of route."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from decide.audit.causes import ROUNDING, Effect, KindEmission, by_kind, close, source_effects
from decide.audit.outline import NATIONAL, PLANT, REMAINDER, Outline, OutlineCell, SourceKind, Way, outline
from decide.audit.plant_causes import Scope, scope_effects
from decide.model.assessments import ACTIVITY, CAUSES, METHOD, Recalculation
from decide.model.estimates import NO_RECIPE
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN, PAH_TOTAL, PAHS, POLLUTANTS
from decide.model.run import Run


def compare(old: Run, new: Run) -> tuple[Recalculation, ...]:
    """Every figure whose number, key or route differs, in the order of Annex I."""
    return compare_outlines(outline(old), outline(new))


def compare_outlines(old: Outline, new: Outline) -> tuple[Recalculation, ...]:
    """As `compare`, from what is kept of each run."""
    ways: dict[Way, int] = {}
    before, after = (
        _sides(outline, [ways.setdefault(way, len(ways)) for way in outline.routes]) for outline in (old, new)
    )
    order, routes = {nfr: place for place, nfr in enumerate(CATEGORIES)}, list(ways)
    return tuple(
        found
        for nfr, year in sorted({*before, *after}, key=lambda key: (order.get(key[0], len(order)), key))
        for pollutant in POLLUTANTS
        if (found := _recalculation(year, nfr, pollutant, before.get((nfr, year)), after.get((nfr, year)), routes))
    )


class _Side:
    """One run's side of a category and year. `ways` renumbers its routes as both runs share them."""

    def __init__(self, run: Outline, block: OutlineCell, ways: list[int]) -> None:
        self.run = run
        self.block = block
        self.ways = ways

    @cached_property
    def rows(self) -> Counter[SourceKind]:
        return Counter({self.run.kinds[kind]: count for kind, count in self.block.rows.items()})

    def number(self, pollutant: str) -> float:
        value = self.block.values[COLUMN[pollutant]]
        return 0.0 if isinstance(value, str) else value

    def routes(self, pollutant: str) -> Counter[tuple[str, SourceKind, int]]:
        """How many sources of each role and kind took each route."""
        run, column = self.run, COLUMN[pollutant]
        taken: Counter[tuple[str, SourceKind, int]] = Counter()
        for group in self.block.groups:
            rate = run.profiles[group.profile][column]
            if rate != NO_RECIPE and (route := run.rates[rate].route) != NO_RECIPE:
                taken[group.role, run.kinds[group.kind], self.ways[route]] += group.count
        return taken

    def terms(self, pollutant: str) -> Iterator[tuple[str, KindEmission]]:
        run, column = self.run, COLUMN[pollutant]
        for group in self.block.groups:
            index = run.profiles[group.profile][column]
            rate = None if index == NO_RECIPE else run.rates[index]
            if rate or group.role == NATIONAL:
                value = group.stated.get(pollutant, group.amount * rate.coefficient) if rate else 0.0
                yield group.role, KindEmission(run.kinds[group.kind], rate, group.amount, value)

    def scopes(self, pollutant: str, covered: set[str], replaced: set[SourceKind]) -> dict[str | None, Scope]:
        """By the process of `covered` that holds them (blank for the category), and None for all the rest.

        The rest has the national sources of every kind that reports have `replaced` in neither run.
        """

        def holder(*processes: str) -> str | None:
            return next((name for name in ("", *processes) if name in covered), None)

        scopes: dict[str | None, Scope] = defaultdict(lambda: Scope([], [], [], []))
        for role, term in self.terms(pollutant):
            kind = term.kind
            within = holder(*([kind.inside] if kind.stage else []), kind.stratum.process)
            scope = scopes[within if role != NATIONAL or kind in replaced else None]
            {NATIONAL: scope.national, PLANT: scope.plants, REMAINDER: scope.remainders}[role].append(term)
        for reporting in self.block.reporting:
            if reporting.pollutant == pollutant:
                scopes[holder(reporting.process)].reporting.append(reporting)
        return scopes


def _sides(run: Outline, ways: list[int]) -> dict[tuple[str, int], _Side]:
    return {(block.nfr, block.year): _Side(run, block, ways) for block in run.blocks}


def _recalculation(
    year: int, nfr: str, pollutant: str, old: _Side | None, new: _Side | None, routes: list[Way]
) -> Recalculation | None:
    column = COLUMN[pollutant]
    was, now = (side.block.values[column] if side else None for side in (old, new))
    tiers = [side.block.tiers[column] if side else "" for side in (old, new)]
    before, after = (side.number(pollutant) if side else 0.0 for side in (old, new))
    same = close(was, now) if isinstance(was, float) and isinstance(now, float) else was == now
    rerouted = _rerouted(old.routes(pollutant), new.routes(pollutant)) if old and new else None
    if same and not rerouted:
        return None
    difference = 0.0 if same else after - before
    effects = _effects(old, new, pollutant) if old and new else [(ACTIVITY, difference)]
    causes = _settled(effects, difference, max(before, after))
    if not rerouted:
        return Recalculation(year, nfr, pollutant, was, now, difference, causes, (), (), (), *tiers)
    left, taken = ([routes[way] for way in ways] for ways in rerouted)
    leaves = (tuple(sorted({way.leaf for way in ways})) for ways in (left, taken))
    return Recalculation(
        year, nfr, pollutant, was, now, difference, causes, next(leaves), next(leaves), _answers(left, taken), *tiers
    )


def _rerouted(
    old: Counter[tuple[str, SourceKind, int]], new: Counter[tuple[str, SourceKind, int]]
) -> tuple[set[int], set[int]] | None:
    """The routes that sources left and took. One more or one fewer source on a route in use is not a change."""
    if old.items() == new.items():
        return None
    before: Counter[int] = Counter()
    after: Counter[int] = Counter()
    for counts, taken in ((before, old), (after, new)):
        for (_, _, way), count in taken.items():
            counts[way] += count
    lasting = {key[:2] for key in old} & {key[:2] for key in new}
    left, joined = (
        {key[2] for key in side.keys() - other.keys() if key[:2] in lasting} for side, other in ((old, new), (new, old))
    )
    fewer, more = set(before - after), set(after - before)
    if (left and joined) or (fewer and more):
        return left | fewer, joined | more
    return None if before.keys() == after.keys() else (set(before), set(after))


def _answers(old: list[Way], new: list[Way]) -> tuple[tuple[str, str, str], ...]:
    def given(ways: list[Way]) -> dict[str, str]:
        pairs = sorted({pair for way in ways for pair in way.answers})
        return {fact: "+".join(answer for other, answer in pairs if other == fact) for fact, _ in pairs}

    before, after = given(old), given(new)
    return tuple((fact, was, after[fact]) for fact, was in before.items() if after.get(fact, was) != was)


def _effects(old: _Side, new: _Side, pollutant: str) -> Iterator[Effect]:
    if pollutant == PAH_TOTAL and all(
        close(side.number(pollutant), math.fsum(map(side.number, PAHS))) for side in (old, new)
    ):
        for part in PAHS:
            yield from _effects(old, new, part)
        return
    lost, gained = (old.rows - new.rows).keys(), (new.rows - old.rows).keys()
    reporting = (*old.block.reporting, *new.block.reporting)
    covered = {coverage.process for coverage in reporting if coverage.pollutant == pollutant and coverage.used}
    covered |= {
        term.kind.stratum.process for side in (old, new) for role, term in side.terms(pollutant) if role == PLANT
    }
    covered = {""} if "" in covered else covered
    replaced = {term.kind for side in (old, new) for _, term in side.terms(pollutant) if not term.rate}
    before, after = old.scopes(pollutant, covered, replaced), new.scopes(pollutant, covered, replaced)
    yield from source_effects(by_kind(before[None].national), by_kind(after[None].national), lost, gained)
    for process in sorted(covered):
        yield from scope_effects(before[process], after[process], lost, gained)


def _settled(effects: Iterable[Effect], difference: float, size: float) -> dict[str, float]:
    """Rounding goes to the largest part, so that the parts add up; anything unexplained beyond that is method."""
    parts: dict[str, list[float]] = {cause: [] for cause in CAUSES}
    for cause, value in effects:
        parts[cause].append(value)
    sums = {cause: math.fsum(values) for cause, values in parts.items()}
    sums[METHOD] += difference - math.fsum(sums.values())
    causes = {cause: value if abs(value) > size * ROUNDING else 0.0 for cause, value in sums.items()}
    largest = max(CAUSES, key=lambda cause: abs(sums[cause]))
    causes[largest] = difference - math.fsum(value for cause, value in causes.items() if cause != largest)
    return causes
