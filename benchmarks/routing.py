"""Routing with its trace when the facts are given, by decide and by zen-engine, on the same tree and cases."""

import json
import random
import statistics
import subprocess
import time
from pathlib import Path

from decide.model.estimates import Fact
from decide.model.text import say
from decide.model.tree import Answer
from decide.rules.load import load_rules
from decide.rules.walk import walk

CASES = 20_000


def zen_graph(tree):
    nodes = [{"id": "in", "type": "inputNode", "name": "in"}, {"id": "out", "type": "outputNode", "name": "out"}]
    edges = [{"sourceId": "in", "targetId": tree.root}]
    for name, question in tree.questions.items():
        tests = [{"id": f"{name}-{answer}", "condition": f'{question.fact} == "{answer}"'} for answer in Answer]
        nodes.append({"id": name, "type": "switchNode", "name": name, "content": {"statements": tests}})
        for answer, target in question.branches.items():
            edges.append({"sourceId": name, "targetId": target, "sourceHandle": f"{name}-{answer}"})
    for name in tree.leaves:
        content = {"expressions": [{"id": "leaf", "key": "leaf", "value": f'"{name}"'}]}
        nodes.append({"id": name, "type": "expressionNode", "name": name, "content": content})
        edges.append({"sourceId": name, "targetId": "out"})
    return {"nodes": nodes, "edges": [{"id": str(number), **edge} for number, edge in enumerate(edges)]}


def rates(peer_python: Path, scratch: Path, repeats: int) -> tuple[float, float]:
    """The median of routes a second: decide's, then zen-engine's."""
    ours, theirs = zip(*(_rates_once(peer_python, scratch) for _ in range(repeats)), strict=True)
    return statistics.median(ours), statistics.median(theirs)


def _rates_once(peer_python: Path, scratch: Path) -> tuple[float, float]:
    """Every case is walked afresh."""
    tree = load_rules().trees["2.C.1"]
    generator = random.Random(3)
    names = sorted({question.fact for question in tree.questions.values()})
    cases = [{name: generator.choice(list(Answer)) for name in names} for _ in range(CASES)]
    facts = {answer: Fact(answer, say("fact.no-data")) for answer in Answer}
    start = time.perf_counter()
    decisions = [walk(tree, lambda question, case=case: facts[case[question.fact]]) for case in cases]
    seconds = time.perf_counter() - start

    task = scratch / "routing.json"
    task.write_text(json.dumps({"graph": zen_graph(tree), "cases": cases}), encoding="utf-8")
    peer = json.loads(subprocess.check_output([peer_python, Path(__file__).with_name("peer_routing.py"), task]))
    if peer["leaves"] != [decision.leaf.id for decision in decisions]:
        raise SystemExit("zen-engine and decide reach different leaves.")
    return CASES / seconds, CASES / peer["seconds"]
