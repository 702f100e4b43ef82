"""A decision tree, and a route through it."""

import operator
from decimal import Decimal
from enum import StrEnum

from attrs import evolve, frozen
from msgspec import Struct

from decide.model.faults import Origin
from decide.model.text import Text

COMPARISONS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}
TIERS = ("T1", "T2", "T3")
# From best to worst; a figure takes the worst status among its sources.
PROVISIONAL = "provisional"
STATUSES = ("ok", "unchecked", PROVISIONAL)


class Answer(StrEnum):
    YES = "yes"
    NO = "no"
    UNKNOWN = "unknown"

    @classmethod
    def of(cls, truth: bool) -> "Answer":
        return cls.YES if truth else cls.NO


@frozen
class Threshold:
    """A fact that compares a quantity with a limit, such as coverage > 0.9."""

    quantity: str
    comparison: str
    limit: Decimal

    def holds(self, value: Decimal) -> bool:
        return bool(COMPARISONS[self.comparison](value, self.limit))


@frozen
class Question:
    """`ours` marks a rule that fills a gap in the chapter. `needs` says which data would make the answer yes.

    The answer `provisional_if` holds the result back, whichever leaf the route ends at, and raises `finding`.
    """

    id: str
    fact: str
    text: Text
    section: str
    branches: dict[Answer, str]
    origin: Origin
    ours: bool = False
    threshold: Threshold | None = None
    needs: Text | None = None
    provisional_if: Answer | None = None
    finding: str = ""

    def finds_nothing(self, answer: Answer) -> bool:
        """Whether it is only a check of ours on the way, and this answer passes it."""
        chooses = len(set(self.branches.values())) > 1
        return self.ours and not chooses and self.provisional_if not in (None, answer)

    def assumes(self, answer: Answer) -> bool:
        """Whether this answer is an unknown that goes on as if it were yes."""
        if answer != Answer.UNKNOWN or self.provisional_if == Answer.YES:
            return False
        return self.branches[answer] == self.branches[Answer.YES]


@frozen
class Leaf:
    """`abated` applies the source's efficiencies to the method's factor. `finding` names the check it raises."""

    id: str
    method: str
    text: Text
    section: str
    origin: Origin
    tier: str = ""
    status: str = "ok"
    finding: str = ""
    abated: bool = False
    ours: bool = False


@frozen(eq=False)
class Tree:
    """`judged_facts` are those that no data can answer: unknown until a judgement says otherwise."""

    id: str
    edition: str
    root: str
    questions: dict[str, Question]
    leaves: dict[str, Leaf]
    origin: Origin
    judged_facts: tuple[str, ...] = ()

    def tests_passed(self, inputs: tuple[tuple[str, float], ...]) -> tuple[str, ...] | None:
        """The questions on columns to which a row's measurements say yes. None if it has none of those columns."""
        measured, passed = dict(inputs), []
        if not measured or self.quantities().isdisjoint(measured):
            return None
        for question in self.questions.values():
            test = question.threshold
            if test and test.quantity in measured and test.holds(Decimal(repr(measured[test.quantity]))):
                passed.append(question.id)
        return tuple(passed)

    def asks(self, fact: str) -> bool:
        return any(question.fact == fact for question in self.questions.values())

    def findings(self) -> set[str]:
        """The checks that its nodes can raise."""
        nodes: list[Question | Leaf] = [*self.questions.values(), *self.leaves.values()]
        return {node.finding for node in nodes if node.finding}

    def outcome(self, route: "Route") -> Leaf:
        """The leaf of a route, made provisional if an answer on the way holds it back."""
        for node, answer in route.steps:
            if self.questions[node].provisional_if == answer:
                return evolve(self.leaves[route.leaf], status=PROVISIONAL)
        return self.leaves[route.leaf]

    def quantities(self) -> set[str]:
        """What its questions compare with a limit: coverage, and any columns of its chapters."""
        return {question.threshold.quantity for question in self.questions.values() if question.threshold}


class Route(Struct, frozen=True, cache_hash=True):
    """The questions asked, by node id, with their answers, and the leaf they led to."""

    tree: str
    steps: tuple[tuple[str, Answer], ...]
    leaf: str
