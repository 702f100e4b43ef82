"""Following a tree from its root to a leaf."""

from collections.abc import Callable
from typing import NamedTuple

from decide.model.estimates import Fact
from decide.model.tree import Leaf, Question, Route, Tree


class Decision(NamedTuple):
    """`facts` go with the steps of `route`."""

    route: Route
    facts: tuple[Fact, ...]
    leaf: Leaf


def walk(tree: Tree, ask: Callable[[Question], Fact]) -> Decision:
    """Only the facts on the way are established. The tree must be free of structure faults."""
    steps, facts = [], []
    node = tree.root
    while question := tree.questions.get(node):
        fact = ask(question)
        steps.append((node, fact.answer))
        facts.append(fact)
        node = question.branches[fact.answer]
    return Decision(Route(tree.id, tuple(steps), node), tuple(facts), tree.leaves[node])
