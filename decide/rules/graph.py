"""A tree as a networkx graph, and what must hold of its shape before anything is routed through it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, TypeAlias

from decide.model.catalogue import Chapter
from decide.model.faults import Fault, suggest
from decide.model.tree import PROVISIONAL, Answer, Leaf, Question, Tree
from decide.rules.vocabulary import FACILITY_METHODS, FACILITY_QUANTITIES, FACTS, METHODS, PLANT_SIZE, SOURCE_FACTS

if TYPE_CHECKING:
    import networkx as nx

Graph: TypeAlias = "nx.MultiDiGraph[str]"


def to_graph(tree: Tree) -> Graph:
    """Edges are keyed by answer. A branch to a node that does not exist is left out."""
    import networkx as nx

    graph: Graph = nx.MultiDiGraph()
    graph.add_nodes_from([*tree.questions, *tree.leaves])
    for question in tree.questions.values():
        for answer, target in question.branches.items():
            if target in graph:
                graph.add_edge(question.id, target, key=answer)
    return graph


def columns_for(tree: Tree, chapters: Iterable[Chapter]) -> set[str]:
    """The columns that a tree may test: those of the chapters that it serves."""
    return {name for chapter in chapters if chapter.tree == tree.id for name in chapter.all_columns()}


def structure_faults(tree: Tree, checks: Collection[str], columns: Collection[str] = ()) -> list[Fault]:
    """All that is wrong with a tree's nodes and its shape."""
    nodes: dict[str, Question | Leaf] = {**tree.questions, **tree.leaves}
    problems = [
        problem for question in tree.questions.values() for problem in _question_problems(question, tree, columns)
    ]
    problems += [problem for leaf in tree.leaves.values() for problem in _leaf_problems(leaf)]
    problems += [problem for node in nodes.values() for problem in _finding_problems(node, checks)]
    problems += [(name, "it cites no section.", "Add `section:`.") for name, node in nodes.items() if not node.section]
    faults = []
    if tree.root not in nodes:
        faults.append(Fault(tree.origin, f'there is no node "{tree.root}".', suggest(tree.root, nodes), "root"))
    else:
        problems += _shape_problems(tree)
    return faults + [
        Fault(nodes[name].origin, f"in tree {tree.id}, {cause}", mend, name) for name, cause, mend in problems
    ]


def _question_problems(question: Question, tree: Tree, columns: Collection[str]) -> Iterator[tuple[str, str, str]]:
    nodes = [*tree.questions, *tree.leaves]
    for answer in Answer:
        target = question.branches.get(answer)
        if target is None:
            yield question.id, f'the answer "{answer}" leads nowhere.', f"Add `{answer}:` with the next node."
        elif target not in nodes:
            yield question.id, f'"{answer}" leads to "{target}", which is no node.', suggest(target, nodes)
    if question.threshold:
        quantity, known = question.threshold.quantity, [*FACILITY_QUANTITIES, *sorted({*columns, PLANT_SIZE})]
        if quantity not in known:
            yield question.id, f'there is no quantity "{quantity}".', suggest(quantity, known)
    elif question.fact not in (*FACTS, *tree.judged_facts):
        mend = f"{suggest(question.fact, FACTS)} A fact that only a judgement settles goes under `judged_facts:`."
        yield question.id, f'there is no fact "{question.fact}".', mend


def _leaf_problems(leaf: Leaf) -> Iterator[tuple[str, str, str]]:
    if leaf.method not in METHODS:
        yield leaf.id, f'there is no method "{leaf.method}".', suggest(leaf.method, METHODS)
    elif not leaf.tier and leaf.method != "counted_elsewhere":
        yield leaf.id, "the leaf has no tier.", "Add `tier:` with T1, T2 or T3."


def _finding_problems(node: Question | Leaf, checks: Collection[str]) -> Iterator[tuple[str, str, str]]:
    holds_back = node.status == PROVISIONAL if isinstance(node, Leaf) else bool(node.provisional_if)
    if node.finding and node.finding not in checks:
        yield node.id, f'there is no check "{node.finding}".', suggest(node.finding, checks)
    if holds_back and not node.finding:
        yield node.id, "a provisional result must say which data to collect.", "Add `finding:` with a check's name."
    if node.finding and not holds_back and isinstance(node, Question):
        yield node.id, "no answer raises this finding.", "Add `provisional_if:` with the answer that does."


def _shape_problems(tree: Tree) -> Iterator[tuple[str, str, str]]:
    """Every run asks this of every tree, so networkx, which is slow to import, is left to trees with a circle."""
    targets = {name: set(question.branches.values()) for name, question in tree.questions.items()}
    for name in sorted({*tree.questions, *tree.leaves} - _reached(tree.root, targets)):
        kind = "cut off" if any(name in following for following in targets.values()) else "a second root"
        yield name, f"no answers lead here from the root: the node is {kind}.", "Link it or remove it."
    try:
        TopologicalSorter(targets).prepare()
    except CycleError:
        for cycle in _circles(to_graph(tree)):
            yield cycle[-1], f"answers lead in a circle: {' -> '.join([*cycle, cycle[0]])}.", "Redirect one branch."
    facility_leaves = {name for name, leaf in tree.leaves.items() if leaf.method in FACILITY_METHODS}
    for name, question in tree.questions.items():
        if question.fact in SOURCE_FACTS and facility_leaves & _reached(name, targets):
            cause = "a question about one source comes before a facility method, which covers many."
            yield name, cause, "Ask the facility questions first."


def _reached(start: str, targets: Mapping[str, set[str]]) -> set[str]:
    """A node and all that its answers lead to."""
    reached, newest = {start}, {start}
    while newest := {target for name in newest for target in targets.get(name, ())} - reached:
        reached |= newest
    return reached


def _circles(graph: Graph) -> Iterator[list[str]]:
    """One circle of each group of nodes that lead to one another."""
    import networkx as nx

    for knot in nx.strongly_connected_components(graph):
        first = next(name for name in graph if name in knot)
        if len(knot) > 1 or graph.has_edge(first, first):
            yield [edge[0] for edge in nx.find_cycle(graph.subgraph(knot), first)]
