"""A decision tree, and a route through it."""

import operator
from decimal import Decimal
from enum import StrEnum

from attrs import frozen
from msgspec import Struct

from decide.model.faults import Origin
from decide.model.text import Text

COMPARISONS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}
TIERS = ("T1", "T2", "T3")
# From best to worst; a figure takes the worst status among its sources.
STATUSES = ("ok", "unchecked", "provisional")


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
    """`ours` marks a rule that fills a gap in the chapter. `needs` says which data would make the answer yes."""

    id: str
    fact: str
    text: Text
    section: str
    branches: dict[Answer, str]
    origin: Origin
    ours: bool = False
    threshold: Threshold | None = None
    needs: Text | None = None

    def assumes(self, answer: Answer) -> bool:
        """Whether this answer is an unknown that goes on as if it were yes."""
        return answer == Answer.UNKNOWN and self.branches[answer] == self.branches[Answer.YES]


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

    def asks(self, fact: str) -> bool:
        return any(question.fact == fact for question in self.questions.values())

    def quantities(self) -> set[str]:
        """What its questions compare with a limit: coverage, and any columns of its chapters."""
        return {question.threshold.quantity for question in self.questions.values() if question.threshold}


class Route(Struct, frozen=True, cache_hash=True):
    """The questions asked, by node id, with their answers, and the leaf they led to."""

    tree: str
    steps: tuple[tuple[str, Answer], ...]
    leaf: str
