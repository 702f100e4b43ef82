"""Showing that the checks can fail: every small change to a tree that alters a result must be caught."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import Any

from attrs import evolve, frozen

from decide.model.faults import Origin
from decide.model.tree import COMPARISONS, STATUSES, TIERS, Answer, Leaf, Question, Tree
from decide.rules.graph import structure_faults
from decide.rules.proving.meaning import Prover
from decide.rules.proving.routes import Path, meet, paths
from decide.rules.vocabulary import METHODS

STRUCTURE, PROPERTY, EQUIVALENT, SURVIVED = "structure", "property", "equivalent", "survived"


@frozen
class Mutant:
    change: str
    origin: Origin
    tree: Tree


def mutants(tree: Tree, checks: Collection[str]) -> Iterator[Mutant]:
    """Every tree that differs from this one in one thing, at a question or a leaf."""
    for name, question in tree.questions.items():
        for change, changed in _of_question(question):
            yield Mutant(
                f"{name}: {change}", question.origin, evolve(tree, questions={**tree.questions, name: changed})
            )
    raised = sorted({"", *tree.findings()})
    unrelated = sorted(set(checks) - set(raised))[:1]
    options: dict[str, Collection[Any]] = {
        "method": METHODS,
        "tier": ("", *TIERS),
        "status": STATUSES,
        "finding": raised + unrelated,
        "abated": (False, True),
    }
    for name, leaf in tree.leaves.items():
        for key, values in options.items():
            for value in (value for value in values if value != getattr(leaf, key)):
                leaves = {**tree.leaves, name: evolve(leaf, **{key: value})}
                change = f"{name}: {key} becomes {'none' if value == '' else value}"
                yield Mutant(change, leaf.origin, evolve(tree, leaves=leaves))


def _of_question(question: Question) -> Iterator[tuple[str, Question]]:
    branches = question.branches
    for first, other in combinations(Answer, 2):
        swapped = {**branches, first: branches[other], other: branches[first]}
        yield f"{first} and {other} are swapped", evolve(question, branches=swapped)
    for dropped in Answer:
        kept = {answer: target for answer, target in branches.items() if answer != dropped}
        yield f"{dropped} is dropped", evolve(question, branches=kept)
    if question.provisional_if:
        yield "no answer holds the result back", evolve(question, provisional_if=None, finding="")
        for answer in Answer:
            if answer != question.provisional_if:
                yield f"{answer} holds the result back", evolve(question, provisional_if=answer)
    if test := question.threshold:
        for comparison in (sign for sign in COMPARISONS if sign != test.comparison):
            changed = evolve(question, threshold=evolve(test, comparison=comparison))
            yield f"{test.comparison} becomes {comparison}", changed


def fates(tree: Tree, prover: Prover, checks: Collection[str]) -> Iterator[tuple[Mutant, str]]:
    """What becomes of each mutant of a sound tree. The original serves only to tell which mutants change nothing."""
    original = _parts(tree, prover)
    for mutant in mutants(tree, checks):
        if structure_faults(mutant.tree, checks, tree.quantities()):
            yield mutant, STRUCTURE
        elif not _differ(original, _parts(mutant.tree, prover)):
            yield mutant, EQUIVALENT
        else:
            yield mutant, PROPERTY if any(prover.counterexamples(mutant.tree)) else SURVIVED


def _parts(tree: Tree, prover: Prover) -> list[Path]:
    return [part for path in paths(tree, prover.space) for part in path.by_status()]


def _differ(these: list[Path], those: list[Path]) -> bool:
    """Whether some facts give a result in one tree that they do not give in the other."""
    if {_with_facts(path) for path in these} == {_with_facts(path) for path in those}:
        return False
    for path in these:
        for other in those:
            if _result(path.leaf) != _result(other.leaf) and meet(path.region, other.region) is not None:
                return True
    return False


def _with_facts(path: Path) -> object:
    return _result(path.leaf), frozenset(path.region.items())


def _result(leaf: Leaf) -> tuple[object, ...]:
    return leaf.method, leaf.tier, leaf.status, leaf.finding, leaf.abated
