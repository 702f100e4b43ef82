import pytest

from decide.rules.graph import structure_faults, to_graph
from decide.rules.trees import load_trees

TREE = """root: reports
nodes:
  reports: {fact: facility_data_usable, question: A, section: "1", yes: plants, no: own, unknown: own}
  own: {fact: country_factor, question: B, section: "2", yes: factor, no: default, unknown: default}
  plants: {method: facilities_only, tier: T3, outcome: C, section: "3"}
  factor: {method: country_factor, tier: T2, outcome: D, section: "4"}
  default: {method: tier1, tier: T1, status: provisional, finding: low, outcome: E, section: "5"}
"""


def tree_of(text):
    return load_trees({"trees/x.yaml": text.encode()})["x"]


def test_a_sound_tree_has_an_edge_for_each_answer_and_no_fault():
    assert to_graph(tree_of(TREE)).number_of_edges() == 6
    assert structure_faults(tree_of(TREE), ["low"]) == []


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("root: reports", "root: report", 1, 'no node "report"'),
        ("root: reports", "root: own", 3, "a second root"),
        ("root: reports", "root: own", 5, "cut off"),
        (", unknown: default", "", 4, '"unknown" leads nowhere'),
        ("no: default", "no: defualt", 4, 'Did you mean "default"'),
        ("no: default", "no: own", 4, "circle: own -> own"),
        ("no: default", "no: reports", 4, "circle: reports -> own -> reports"),
        ("no: default", "no: plants", 4, "Ask the facility questions first"),
        ("fact: country_factor", "fact: sunny", 4, 'no fact "sunny"'),
        ("fact: country_factor", "fact: wide, test: width > 1", 4, 'no quantity "width"'),
        ("method: tier1", "method: guess", 7, 'no method "guess"'),
        ("finding: low", "finding: high", 7, 'no check "high"'),
        ("finding: low, ", "", 7, "must say which data to collect"),
        ("tier: T2, ", "", 6, "has no tier"),
        (', section: "4"', "", 6, "cites no section"),
        (', section: "2"', "", 4, "cites no section"),
    ],
)
def test_each_fault_of_structure(old, new, line, said):
    faults = structure_faults(tree_of(TREE.replace(old, new)), ["low"])
    assert line in [fault.origin.row for fault in faults if said in str(fault)]


def test_every_circle_is_reported():
    text = TREE.replace("no: own", "no: reports").replace("no: default", "no: own")
    assert sum("circle" in fault.cause for fault in structure_faults(tree_of(text), ["low"])) == 2


def test_a_judged_fact_needs_no_engine():
    text = TREE.replace("fact: country_factor", "fact: sunny") + "judged_facts: [sunny]"
    assert structure_faults(tree_of(text), ["low"]) == []
