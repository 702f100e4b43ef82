from decimal import Decimal

import pytest

from decide.model.faults import InputError
from decide.model.tree import Threshold
from decide.rules.load import load_rules
from decide.rules.trees import load_trees

TREE = """root: covered
include:
  shared/part: {section: "3.10", otherwise: low}
nodes:
  low: {method: tier1, tier: T1, status: provisional, finding: low, outcome: Low, section: "3.2"}
"""
PART = """nodes:
  covered: {fact: enough, test: coverage > 0.9, question: Enough?, section: $section, yes: low, no: $otherwise}
"""


def loaded(tree=TREE, part=PART):
    return load_trees({"trees/x.yaml": tree.encode(), "trees/shared/part.yaml": part.encode()})


def test_a_subtree_takes_its_values_from_the_tree_and_keeps_its_own_place():
    [tree] = loaded().values()
    question = tree.questions["covered"]
    assert (tree.id, question.section, question.branches) == ("x", "3.10", {"yes": "low", "no": "low"})
    assert str(question.origin) == "trees/shared/part.yaml, line 2"
    assert question.threshold == Threshold("coverage", ">", Decimal("0.9"))
    assert (tree.leaves["low"].tier, tree.leaves["low"].status) == ("T1", "provisional")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("shared/part", "shared/prat", 'x.yaml, line 3.*Did you mean "shared/part"'),
        (", otherwise: low", "", r"x.yaml, line 3.*needs a value for \$otherwise"),
        ("  low: {", "  covered: {", "part.yaml, line 2.*also defined in trees/x.yaml, line 5"),
        ("> 0.9", "> 90 %", "part.yaml, line 2.*not a comparison"),
        ("T1", "T4", 'x.yaml, line 5.*"T4" is not known'),
        ("status:", "staus:", 'x.yaml, line 5.*Did you mean "status"'),
        ("root: covered", "edition: 1", "x.yaml, line 1.*Add `root:`"),
    ],
)
def test_a_tree_that_cannot_be_read(old, new, said):
    with pytest.raises(InputError, match=said):
        loaded(TREE.replace(old, new), PART.replace(old, new))


def test_an_include_can_mark_a_whole_subtree_as_ours():
    trees = load_rules().trees
    assert trees["1.A.2"].leaves["by_equation"].ours
    assert not trees["1.B.1.a"].leaves["by_equation"].ours
    assert trees["1.B.1.a"].questions["coverage"].ours
    assert not trees["2.C.1"].questions["coverage"].ours
