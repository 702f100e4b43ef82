"""Every route through a tree, each with all the combinations of facts that take it.

The routes divide the combinations between them, so what holds on every route holds for every combination.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from attrs import evolve, frozen

from decide.model.catalogue import Chapter, Technology
from decide.model.faults import Fault, InputError
from decide.model.tree import PROVISIONAL, Answer, Leaf, Question, Threshold, Tree
from decide.rules.vocabulary import FACILITY_QUANTITIES, FACTS

MOST_ROUTES = 2000

Value = Answer | Decimal
# The values left open to each fact or quantity. One that is not listed may have any of its values.
Region = dict[str, frozenset[Value]]


@frozen(eq=False)
class Path:
    region: Region
    questions: tuple[Question, ...]
    leaf: Leaf

    def by_status(self) -> list["Path"]:
        """The part of it that no answer holds back, and for each question that can, the part that it does.

        The leaf of such a part is provisional, and has that question's finding.
        """
        parts = []
        clear = dict(self.region)
        for question in self.questions:
            if not question.provisional_if:
                continue
            name = variable(question)
            holding = frozenset(
                value for value in self.region[name] if answer_to(question.threshold, value) == question.provisional_if
            )
            clear[name] -= holding
            if holding:
                leaf = evolve(self.leaf, status=PROVISIONAL, finding=question.finding)
                parts.append(Path({**self.region, name: holding}, self.questions, leaf))
        if all(clear.values()):
            parts.insert(0, Path(clear, self.questions, self.leaf))
        return parts


def variable(question: Question) -> str:
    return question.threshold.quantity if question.threshold else question.fact


def answer_to(test: Threshold | None, value: Value) -> Answer:
    if isinstance(value, Answer):
        return value
    return Answer.of(test is not None and test.holds(value))


def _technologies(chapter: Chapter) -> list[Technology]:
    return [technology for process in chapter.processes.values() for technology in process.all_technologies()]


def _has_stages(chapter: Chapter) -> bool:
    """Stages without a table are refused where the tree does not ask about them."""
    return any(process.stage and process.general for process in chapter.processes.values())


# Only a tree that asks is held to these, since those written before the questions existed cannot.
# Each has the answer that such a tree is taken to have.
_LATER_FACTS = {
    "reports_exceed_estimate": Answer.NO,
    "reports_quality_assured": Answer.UNKNOWN,
    "plant_fuel_unplaced": Answer.NO,
    "remainder_more_abated": Answer.NO,
    "implied_factor_doubtful": Answer.NO,
    "estimate_above_threshold": Answer.NO,
    "split_incomplete": Answer.NO,
    "efficiency_of_tier1": Answer.NO,
    "large_plant_table": Answer.UNKNOWN,
}


# The engine finds these facts true only in a chapter that has what they speak of.
POSSIBLE: dict[str, Callable[[Chapter], bool]] = {
    "counted_by_product": lambda chapter: bool(chapter.fuels) and len(chapter.processes) > 1,
    "counted_by_stages": _has_stages,
    "stage_defaults_available": _has_stages,
    "equation_inputs_given": lambda chapter: any(process.formula for process in chapter.processes.values()),
    "production_split": lambda chapter: bool(chapter.main.default_technology),
    "technology_known": lambda chapter: any(technology.table for technology in _technologies(chapter)),
    "abatement_table": lambda chapter: any(
        technique.table for technology in _technologies(chapter) for technique in technology.abatement.values()
    ),
}


def whole_space(tree: Tree, chapters: Sequence[Chapter], tests: Iterable[Threshold]) -> Region:
    """Every value that each fact and quantity can have in the `chapters` that use this tree.

    A quantity takes a value at each limit that the tree or `tests` name, and one in each stretch between them.
    """
    asked = {variable(question) for question in tree.questions.values()}
    fixed = {fact: Answer.NO for fact, possible in POSSIBLE.items() if not any(map(possible, chapters))} | _LATER_FACTS
    space: Region = {}
    for fact in (*FACTS, *tree.judged_facts, *sorted(asked)):
        space[fact] = frozenset([fixed[fact]] if fact in fixed and fact not in asked else Answer)
    thresholds = [*tests, *(asked.threshold for asked in tree.questions.values() if asked.threshold)]
    for quantity in {*FACILITY_QUANTITIES, *(threshold.quantity for threshold in thresholds)}:
        named = [threshold.limit for threshold in thresholds if threshold.quantity == quantity]
        # Coverage is a share, from 0 to 1. A column has no upper end, so any value above its limits will do.
        top = Decimal(1) if quantity in FACILITY_QUANTITIES else max(named) + 1
        limits = sorted({Decimal(0), top, *(limit for limit in named if limit < top)})
        space[quantity] = frozenset([Answer.UNKNOWN, *limits, *((low + high) / 2 for low, high in pairwise(limits))])
    return space


def paths(tree: Tree, space: Region) -> list[Path]:
    """Answers that lead to the same node share a path. Loose ends and circles give none."""
    found: list[Path] = []
    stack: list[tuple[str, Region, tuple[Question, ...]]] = [(tree.root, {}, ())]
    while stack:
        node, region, asked = stack.pop()
        if leaf := tree.leaves.get(node):
            found.append(Path(region, asked, leaf))
            if len(found) > MOST_ROUTES:
                cause = f"the tree has more than {MOST_ROUTES:,} routes, which is too many to prove."
                raise InputError(Fault(tree.origin, cause, "Ask fewer questions in a row."))
        elif (question := tree.questions.get(node)) and all(question is not other for other in asked):
            name = variable(question)
            targets: dict[str, set[Value]] = {}
            for value in sorted(region.get(name, space[name]), key=str):
                targets.setdefault(question.branches.get(answer_to(question.threshold, value), ""), set()).add(value)
            stack += [(to, {**region, name: frozenset(values)}, (*asked, question)) for to, values in targets.items()]
    return found


def meet(first: Region, other: Region) -> Region | None:
    """The combinations that lie in both, or None if there are none."""
    both = {**first, **other}
    for name in first.keys() & other.keys():
        both[name] = first[name] & other[name]
    return both if all(both.values()) else None


def without(region: Region, hole: Region, space: Region) -> Iterator[Region]:
    """Regions, perhaps overlapping, that together hold the combinations of `region` that are not in `hole`."""
    if meet(region, hole) is None:
        yield region
        return
    for name, values in hole.items():
        if rest := region.get(name, space[name]) - values:
            yield {**region, name: rest}
