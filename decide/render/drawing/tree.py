"""A decision tree with routes through it: questions down the left, their outcomes on the right."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import ceil

from attrs import evolve, frozen

from decide.model.tree import Answer, Leaf, Question, Route, Tree
from decide.render.drawing.ladder import Branch, Rung, ladder, steps_of
from decide.render.drawing.lettering import width_of, wrap
from decide.render.drawing.picture import Drawing
from decide.render.drawing.shapes import (
    BLUE,
    FAINT,
    INK,
    MUTED,
    PAGE_WIDTH,
    PALE_BLUE,
    WHITE,
    Area,
    Box,
    Label,
    Line,
    Point,
    Shape,
)
from decide.render.drawing.words import DrawingWords, Wording

_TEXT, _NOTE, _LEADING, _PADDING = 11, 9.5, 12, 4
_RAIL = 9  # between the lines that pass down the left to a later question
_REACH = 74  # of an arrow, enough for the longest answer
_DROP = 19  # between questions
_LEAF_WIDTH = 262
_LEAF_LEFT = PAGE_WIDTH - 2 - _LEAF_WIDTH


def tree_drawing(
    tree: Tree,
    routes: Iterable[Route],
    language: str,
    *,
    touched_only: bool = False,
    sections: bool = True,
    wording: Wording = None,
) -> Drawing:
    """With `touched_only`, the questions that no route asks are left out, and the branches not taken end in stubs."""
    steps = steps_of(tree, routes)
    return _drawing(
        tree, steps, touched_only and bool(steps), evolve(DrawingWords.of(language, wording), sections=sections)
    )


@lru_cache(maxsize=256)
def _drawing(tree: Tree, steps: frozenset[tuple[str, Answer]], touched_only: bool, words: DrawingWords) -> Drawing:
    rungs = [rung for rung in ladder(tree, steps) if rung.asked or not touched_only]
    sheet = _Sheet(tree, rungs, touched_only, words)
    return Drawing(PAGE_WIDTH, ceil(sheet.height), words("drawing.tree", tree=tree.id), sheet.shapes())


@frozen
class _Card:
    """A node's text, wrapped. A stub has no note and no box."""

    lines: list[str]
    notes: list[str]

    @property
    def height(self) -> float:
        return _LEADING * (len(self.lines) + len(self.notes)) + 2 * _PADDING


def _rails(rungs: Sequence[Rung]) -> dict[str, int]:
    """A rail for each question that is reached from further up than the one above it. Short rails lie innermost."""
    places = {rung.question.id: place for place, rung in enumerate(rungs)}
    starts: dict[str, int] = {}
    for place, rung in enumerate(rungs):
        for branch in rung.branches:
            if places.get(branch.target, 0) > place + 1:
                starts.setdefault(branch.target, place)
    rails: dict[str, int] = {}
    for name in sorted(starts, key=lambda name: places[name] - starts[name]):
        busy = {rail for other, rail in rails.items() if starts[other] < places[name] and starts[name] < places[other]}
        rails[name] = min(set(range(len(busy) + 1)) - busy)
    return rails


class _Sheet:
    def __init__(self, tree: Tree, rungs: Sequence[Rung], touched_only: bool, words: DrawingWords) -> None:
        self._tree, self._touched_only, self._words = tree, touched_only, words
        self._rails = _rails(rungs)
        self._left = 2 + (_REACH - 8 + _RAIL * max(self._rails.values()) if self._rails else 0)
        self._right = _LEAF_LEFT - _REACH
        self._plain: list[Shape] = []
        self._taken: list[Shape] = []
        self._boxes: dict[str, tuple[float, float]] = {}
        shown = [rung.question.id for rung in rungs]
        self.height = 2.0
        for rung in rungs:
            self._place(rung, [branch for branch in rung.branches if branch.target not in shown])
        for place, rung in enumerate(rungs):
            self._link(rung, shown[place + 1 :])
        if tree.root in tree.leaves:
            card = self._card(tree.leaves[tree.root], _LEAF_WIDTH)
            self._node(card, 2, 2, _LEAF_WIDTH, card.height, lit=False, leaf=True)
            self.height += card.height + _DROP
        self.height += 3 - _DROP

    def shapes(self) -> tuple[Shape, ...]:
        """Routes come last, so that they lie on top where they share a rail."""
        return (*self._plain, *self._taken)

    def _card(self, node: Question | Leaf, width: float) -> _Card:
        text = node.text.get(self._words.language)
        return _Card(wrap(text, width - 16, _TEXT), wrap(self._words.note(node), width - 16, _NOTE))

    def _end(self, branch: Branch) -> _Card:
        node = self._tree.leaves.get(branch.target) or self._tree.questions[branch.target]
        if branch.taken or not self._touched_only:
            return self._card(node, _LEAF_WIDTH)
        text = node.text.get(self._words.language)
        return _Card([], wrap(text if isinstance(node, Leaf) else f"{text} …", _LEAF_WIDTH - 16, _NOTE))

    def _place(self, rung: Rung, ends: Sequence[Branch]) -> None:
        """A question, and beside it the branches that end there."""
        top, width = self.height, self._right - self._left
        question, cards = self._card(rung.question, width), [self._end(branch) for branch in ends]
        beside = sum(card.height + 4 for card in cards) - 4
        height = max(question.height, beside, 24 * (len(rung.branches) - len(ends) - 1))
        self._node(question, self._left, top, width, height, lit=rung.asked, leaf=False)
        y = top + (height - beside) / 2
        for branch, card in zip(ends, cards, strict=True):
            middle = y + card.height / 2
            self._arrow(branch, ((self._right, middle), (_LEAF_LEFT, middle)), stub=not card.lines)
            self._answers_along(branch, self._right + 5, middle)
            self._node(card, _LEAF_LEFT, y, _LEAF_WIDTH, card.height, lit=bool(branch.taken), leaf=True)
            y += card.height + 4
        self._boxes[rung.question.id] = top, top + height
        self.height += height + _DROP

    def _link(self, rung: Rung, below: Sequence[str]) -> None:
        top, bottom = self._boxes[rung.question.id]
        for branch in rung.branches:
            if branch.target in below[:1]:
                x = self._left + 60.0
                self._arrow(branch, ((x, bottom), (x, bottom + _DROP)))
                for answer in branch.answers:
                    label = self._answer(branch, [answer], x + 9, bottom + _DROP / 2 + 3)
                    x += width_of(label.text, label.size, label.bold) + 7
        jumps = [branch for branch in rung.branches if branch.target in below[1:]]
        for count, branch in enumerate(jumps):
            y = top + (bottom - top) * (count + 0.5) / len(jumps)
            rail, end = self._left - _REACH + 8 - _RAIL * self._rails[branch.target], self._boxes[branch.target][0]
            turn, entry = end - _DROP / 2 - 2, self._left + 24
            self._arrow(branch, ((self._left, y), (rail, y), (rail, turn), (entry, turn), (entry, end)))
            self._answers_along(branch, self._left - _REACH + 13, y)

    def _node(self, card: _Card, x: float, y: float, width: float, height: float, *, lit: bool, leaf: bool) -> None:
        shapes = self._taken if lit else self._plain
        if card.lines:
            fill = (PALE_BLUE if lit else "#f3f3f3") if leaf else WHITE
            shapes.append(Box(x, y, width, height, fill, BLUE if lit else FAINT, 2 if lit else 1, 0 if leaf else 8))
        y += (height - card.height) / 2 + _PADDING - 2.5
        for lines, size, colour in ((card.lines, _TEXT, INK), (card.notes, _NOTE, MUTED)):
            for line in lines:
                y += _LEADING
                shapes.append(Label(x + 8, y, line, colour=colour, size=size))

    def _arrow(self, branch: Branch, points: tuple[Point, ...], stub: bool = False) -> None:
        """It ends pointing right or down."""
        shapes, colour, weight = (self._taken, BLUE, 2.2) if branch.taken else (self._plain, FAINT, 1)
        (x, y), half = points[-1], 2.5 + weight * 0.7
        if points[-2][1] == y:
            neck, head = (x - 7, y), ((x, y), (x - 7, y - half), (x - 7, y + half))
        else:
            neck, head = (x, y - 7), ((x, y), (x - half, y - 7), (x + half, y - 7))
        shapes += [Line((*points[:-1], neck), colour, weight, (3, 3) if stub else None), Area(head, colour)]

    def _answers_along(self, branch: Branch, x: float, y: float) -> None:
        *first, last = branch.answers
        self._answer(branch, first or [last], x, y - 4)
        if first:
            self._answer(branch, [last], x, y + 10)

    def _answer(self, branch: Branch, answers: Sequence[Answer], x: float, y: float) -> Label:
        taken = any(answer in branch.taken for answer in answers)
        shown = [answer for answer in answers if answer in branch.taken] or answers
        text = ", ".join(self._words(f"answer.{answer}") for answer in shown)
        label = Label(x, y, text, colour=BLUE if taken else MUTED, size=_NOTE, bold=taken)
        self._taken.append(label)
        return label
