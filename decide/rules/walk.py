"""Following a tree from its root to a leaf."""

from collections.abc import Callable
from functools import lru_cache

from msgspec import Struct

from decide.model.estimates import Fact
from decide.model.tree import Answer, Leaf, Question, Route, Tree


class Decision(Struct, frozen=True, gc=False):
    """`facts` go with the steps of `route`, and `leaf` has the status that the whole route gives.

    Nothing refers back to it, so the garbage collector need not track it.
    """

    route: Route
    facts: tuple[Fact, ...]
    leaf: Leaf

    def affirms(self, fact: str, tree: Tree) -> bool:
        """Whether a question on that fact was answered yes on the way."""
        return any(answer == Answer.YES and tree.questions[node].fact == fact for node, answer in self.route.steps)


class _Position(Struct):
    """Where some answers lead: the route so far, and the question there. Few routes are taken, so each is made once."""

    route: Route
    question: Question | None
    leaf: Leaf | None
    after: dict[Answer, "_Position"]


def walk(tree: Tree, ask: Callable[[Question], Fact]) -> Decision:
    """Only the facts on the way are established. The tree must be free of structure faults."""
    facts, position = [], _root(tree)
    while (question := position.question) is not None:
        facts.append(fact := ask(question))
        try:
            position = position.after[fact.answer]
        except KeyError:
            steps = (*position.route.steps, (question.id, fact.answer))
            position = position.after.setdefault(fact.answer, _position(tree, steps, question.branches[fact.answer]))
    assert position.leaf is not None
    return Decision(position.route, tuple(facts), position.leaf)


@lru_cache(maxsize=256)
def _root(tree: Tree) -> _Position:
    return _position(tree, (), tree.root)


def _position(tree: Tree, steps: tuple[tuple[str, Answer], ...], node: str) -> _Position:
    route = Route(tree.id, steps, node)
    return _Position(route, tree.questions.get(node), tree.outcome(route) if node in tree.leaves else None, {})
