"""Proving a tree's properties over every combination of facts, or finding the smallest counterexample."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from itertools import product

from attrs import frozen

from decide.model.catalogue import Chapter
from decide.model.tree import Answer, Leaf, Tree
from decide.rules.keys.trees import NONE, OWN
from decide.rules.proving.properties import Pattern, Property
from decide.rules.proving.routes import Path, Region, Value, answer_to, meet, paths, variable, whole_space, without

_UNKNOWN = frozenset([Answer.UNKNOWN])
# Every tree with the shared questions on plants has these, so an author's property need not allow for each.
_CHECKS_ON_PLANTS = {
    "reports_quality_assured": Answer.NO,
    "plant_fuel_unplaced": Answer.YES,
    "estimate_above_threshold": Answer.YES,
    "implied_factor_doubtful": Answer.YES,
}


@frozen
class Case:
    """Facts, and the path they take. Those that are not listed make no difference."""

    facts: dict[str, Value]
    path: Path

    def lines(self) -> Iterator[str]:
        for question in self.path.questions:
            answer = answer_to(question.threshold, self.facts[variable(question)])
            yield f"{question.origin}: {question.id}? {answer}"
        leaf = self.path.leaf
        told = (leaf.method, leaf.abated and "abated", leaf.tier, leaf.status, leaf.finding)
        yield f"{leaf.origin}: {leaf.id} ({', '.join(part for part in told if part)})"


@frozen
class Counterexample:
    """One case; or two, where the second has more information and a lower tier."""

    cases: tuple[Case, ...]

    @property
    def size(self) -> tuple[int, int, int]:
        first, last = self.cases[0].facts, self.cases[-1].facts
        changed = sum(first[name] != last[name] for name in first)
        return changed, len(first), sum(len(case.path.questions) for case in self.cases)

    def lines(self) -> Iterator[str]:
        for place, case in enumerate(self.cases):
            asked = {variable(question) for question in case.path.questions}
            told = [
                f"{name} = {value}{'' if place or len(self.cases) > 1 or name in asked else ' (never asked)'}"
                for name, value in case.facts.items()
                if not place or value != self.cases[0].facts[name]
            ]
            yield f"{'But with' if place else 'With'} {', '.join(told) or 'any facts'}:"
            yield from (f"  {line}" for line in case.lines())


class Prover:
    """For one tree and its mutants. A finding that is not among `shipped_checks` is the project's own."""

    def __init__(
        self, tree: Tree, chapters: Sequence[Chapter], properties: Sequence[Property], shipped_checks: Collection[str]
    ) -> None:
        self.properties = [claim for claim in properties if claim.applies_to(tree.id)]
        self.space = whole_space(tree, chapters, (test for claim in self.properties for test in claim.thresholds()))
        self._shipped_checks = shipped_checks
        self._regions: dict[int, Region] = {}
        patterns = [pattern for claim in self.properties for pattern in (claim.given, *claim.then)]
        for pattern in patterns:
            # Another tree's judged fact cannot be settled for this one.
            self.space |= {name: _UNKNOWN for name in pattern.facts if name not in self.space}
            self._regions[id(pattern)] = self._region(pattern)

    def counterexamples(self, tree: Tree) -> Iterator[tuple[Property, Counterexample]]:
        """The properties that the tree breaks, each with its smallest counterexample."""
        routes = paths(tree, self.space)
        parts = [(part, self._attributes(part.leaf)) for route in routes for part in route.by_status()]
        for claim in self.properties:
            found = self._lowered(claim, routes) if claim.rises_with else self._broken(claim, parts)
            if smallest := min(found, key=lambda example: example.size, default=None):
                yield claim, smallest

    def _region(self, pattern: Pattern) -> Region:
        region = {name: self.space[name] & answers for name, answers in pattern.facts.items()}
        for name, tests in pattern.quantities.items():
            region[name] = frozenset(
                value
                for value, test in product(self.space[name], tests)
                if answer_to(test, value) == (Answer.YES if test else Answer.UNKNOWN)
            )
        return region

    def _attributes(self, leaf: Leaf) -> dict[str, set[str]]:
        own = [OWN] if leaf.finding and leaf.finding not in self._shipped_checks else []
        return {
            "method": {leaf.method},
            "tier": {leaf.tier or NONE},
            "status": {leaf.status},
            "finding": {leaf.finding or NONE, *own},
            "abated": {str(leaf.abated).lower()},
        }

    def _broken(self, claim: Property, parts: list[tuple[Path, dict[str, set[str]]]]) -> Iterator[Counterexample]:
        for path, leaf in parts:
            if claim.is_own and _rests_on_unnamed_check(claim, path):
                continue
            if not _fits(claim.given, leaf) or (start := meet(path.region, self._regions[id(claim.given)])) is None:
                continue
            regions = [start]
            for hole in (self._regions[id(pattern)] for pattern in claim.then if _fits(pattern, leaf)):
                regions = [rest for region in regions for rest in without(region, hole, self.space)]
            for region in regions:
                facts = {name: min(values, key=_plainness) for name, values in region.items()}
                yield Counterexample((Case(facts, path),))

    def _lowered(self, claim: Property, routes: list[Path]) -> Iterator[Counterexample]:
        for before, after in product(routes, routes):
            if not after.leaf.tier or after.leaf.tier >= before.leaf.tier:
                continue
            less: dict[str, Value] = {}
            more: dict[str, Value] = {}
            for name in {**before.region, **after.region}:
                first, other = (path.region.get(name, self.space[name]) for path in (before, after))
                steps = [pair for pair in product(first, other) if _no_less(*pair, rising=name in claim.rises_with)]
                if not steps:
                    break
                less[name], more[name] = min(steps, key=lambda pair: (pair[0] != pair[1], *map(_plainness, pair)))
            else:
                yield Counterexample((Case(less, before), Case(more, after)))


def _rests_on_unnamed_check(claim: Property, path: Path) -> bool:
    """Whether a path is taken only where one of the shared checks on plants finds something that a claim ignores."""
    for fact, answer in _CHECKS_ON_PLANTS.items():
        if path.region.get(fact) == frozenset([answer]) and not claim.names(fact):
            return True
    return False


def _fits(pattern: Pattern, leaf: dict[str, set[str]]) -> bool:
    return all(leaf[name] & values for name, values in pattern.leaf.items())


def _no_less(before: Value, after: Value, rising: bool) -> bool:
    if before in (after, Answer.UNKNOWN):
        return True
    if isinstance(before, Decimal) and isinstance(after, Decimal):
        return rising and before < after
    return rising and after == Answer.YES


def _plainness(value: Value) -> tuple[int, Decimal]:
    """A definite answer makes a clearer example than unknown, and the highest value that fails is nearest the limit."""
    if isinstance(value, Decimal):
        return 0, -value
    return (Answer.NO, Answer.YES, Answer.UNKNOWN).index(value) + 1, Decimal(0)
