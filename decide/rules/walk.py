"""Following a tree from its root to a leaf."""

from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from decide.model.estimates import Fact
from decide.model.tree import Answer, Leaf, Question, Route, Tree

_ANSWER = attrgetter("answer")


class Decision(NamedTuple):
    """`facts` go with the steps of `route`."""

    route: Route
    facts: tuple[Fact, ...]
    leaf: Leaf


def walk(tree: Tree, ask: Callable[[Question], Fact]) -> Decision:
    """Only the facts on the way are established. The tree must be free of structure faults."""
    facts, questions, node = [], tree.questions, tree.root
    while node in questions:
        question = questions[node]
        facts.append(fact := ask(question))
        node = question.branches[fact.answer]
    return Decision(_route(tree, tuple(map(_ANSWER, facts))), tuple(facts), tree.leaves[node])


@lru_cache(maxsize=1024)
def _route(tree: Tree, answers: tuple[Answer, ...]) -> Route:
    """Few distinct routes exist, so each is made once."""
    steps, node = [], tree.root
    for answer in answers:
        steps.append((node, answer))
        node = tree.questions[node].branches[answer]
    return Route(tree.id, tuple(steps), node)
