"""A tree laid out as a ladder: the questions one below another, each with its branches.

A layered layout of these trees is eight boxes wide. The ladder is two, so it can be read on a page or a terminal.
"""

from collections.abc import Iterable

from attrs import frozen

from decide.model.tree import Answer, Question, Route, Tree


@frozen
class Branch:
    """The answers that lead to one node. `taken` are those of them that a route gave."""

    target: str
    answers: tuple[Answer, ...]
    taken: tuple[Answer, ...]


@frozen
class Rung:
    question: Question
    branches: tuple[Branch, ...]

    @property
    def asked(self) -> bool:
        return any(branch.taken for branch in self.branches)


def steps_of(tree: Tree, routes: Iterable[Route]) -> frozenset[tuple[str, Answer]]:
    return frozenset(step for route in routes if route.tree == tree.id for step in route.steps)


def ladder(tree: Tree, steps: frozenset[tuple[str, Answer]]) -> list[Rung]:
    """Every question stands above all that it leads to, and what follows from yes comes before the rest."""
    rungs: dict[str, Rung] = {}

    def visit(name: str) -> None:
        if name in rungs or not (question := tree.questions.get(name)):
            return
        branches = []
        for target in dict.fromkeys(question.branches.values()):
            answers = tuple(answer for answer, node in question.branches.items() if node == target)
            branches.append(Branch(target, answers, tuple(answer for answer in answers if (name, answer) in steps)))
        for branch in reversed(branches):
            visit(branch.target)
        rungs[name] = Rung(question, tuple(branches))

    visit(tree.root)
    return list(reversed(rungs.values()))
