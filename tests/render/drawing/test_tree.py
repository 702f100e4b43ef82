from itertools import combinations

import pytest

from decide.model.estimates import Fact
from decide.model.text import LANGUAGES, say
from decide.model.tree import Answer
from decide.render.drawing import tree_drawing
from decide.render.drawing.ladder import ladder
from decide.render.drawing.lettering import width_of
from decide.render.drawing.shapes import BLUE, Box, Label
from decide.rules.load import load_rules
from decide.rules.walk import walk

TREES = load_rules().trees


def of_kind(drawing, kind):
    return [shape for shape in drawing.shapes if type(shape) is kind]


def prose(drawing):
    return " ".join(label.text for label in of_kind(drawing, Label))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", TREES)
def test_every_node_is_drawn_and_nothing_overlaps_or_spills(name, language):
    tree = TREES[name]
    drawing = tree_drawing(tree, [], language)
    assert all(node.text.get(language) in prose(drawing) for node in (*tree.questions.values(), *tree.leaves.values()))
    boxes = of_kind(drawing, Box)
    assert all(box.x > 0 and box.x + box.width < drawing.width and box.y + box.height < drawing.height for box in boxes)
    assert not [(a, b) for a, b in combinations(boxes, 2) if a.x == b.x and -a.height <= a.y - b.y <= b.height]
    for label in of_kind(drawing, Label):
        end = label.x + width_of(label.text, label.size, label.bold)
        for box in (box for box in boxes if box.y < label.y < box.y + box.height):
            assert (box.x < label.x < box.x + box.width) == (box.x < end < box.x + box.width), label


@pytest.mark.parametrize("name", TREES)
def test_answers_lead_only_downwards(name):
    rungs = ladder(TREES[name], frozenset())
    for at, rung in enumerate(rungs):
        assert not {branch.target for branch in rung.branches} & {above.question.id for above in rungs[: at + 1]}


def test_only_the_route_is_lit_and_the_rest_ends_in_stubs():
    tree = TREES["2.C.5.a"]
    route = walk(tree, lambda _: Fact(Answer.UNKNOWN, say(""))).route
    whole, part = (tree_drawing(tree, [route], "en", touched_only=only) for only in (False, True))
    # Nine questions, from the stages to the key category; then the leaf.
    assert len([box for box in of_kind(whole, Box) if box.outline == BLUE]) == len(of_kind(part, Box)) == 10
    assert [label.text for label in of_kind(part, Label) if label.bold] == ["unknown"] * 9
    assert "Are the reports quality-assured and independently audited? …" in prose(part)
    assert "remainder" not in prose(part)
    assert "Tier 1, unchecked, section 3.2.1, our rule" in prose(part)
