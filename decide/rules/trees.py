"""Reading a tree and the shared subtrees it includes. Whether the graph is sound is for graph.py to say."""

import re
from collections.abc import Mapping
from decimal import Decimal
from pathlib import PurePosixPath

from decide.model.faults import Fault, collecting, raise_any, suggest
from decide.model.rules import RULES_FORMAT
from decide.model.tree import COMPARISONS, STATUSES, TIERS, Answer, Leaf, Question, Threshold, Tree
from decide.rules.keys.trees import LEAF, QUESTION, SUBTREE, TREE
from decide.rules.strict_yaml import Node, load_yaml

_TEST = re.compile(rf"(\w+) *({'|'.join(COMPARISONS)}) *(\d+(?:\.\d+)?)")


def load_trees(files: Mapping[str, bytes]) -> dict[str, Tree]:
    """Every trees/NAME.yaml, by NAME."""
    trees: dict[str, Tree] = {}
    faults: list[Fault] = []
    for name in sorted(files):
        if (path := PurePosixPath(name)).parent.as_posix() == "trees":
            with collecting(faults):
                trees[path.stem] = _tree(path.stem, load_yaml(files[name], name), files)
    raise_any(faults)
    return trees


def _tree(tree_id: str, document: Node, files: Mapping[str, bytes]) -> Tree:
    document.require_format(RULES_FORMAT)
    document.mapping(TREE)
    nodes: dict[str, Question | Leaf] = {}
    parts = [(document, Node(document.origin))]
    for subtree, bindings in document.get("include").mapping().items():
        name = f"trees/{subtree}.yaml"
        if name not in files:
            known = [other[6:-5] for other in files if other.startswith("trees/shared/")]
            bindings.fail(f"there is no file {name}.", suggest(subtree, known))
        part = load_yaml(files[name], name)
        part.require_format(RULES_FORMAT)
        part.mapping(SUBTREE)
        parts.append((part, bindings))
    for part, bindings in parts:
        for node_id, node in part.get("nodes").mapping().items():
            if node_id in nodes:
                node.fail(f"this node is also defined in {nodes[node_id].origin}.", "Rename one of the two.")
            nodes[node_id] = _leaf(node, bindings) if node.get("method") else _question(node, bindings)
    return Tree(
        tree_id,
        document.get("edition").text(),
        document["root"].text(),
        {name: node for name, node in nodes.items() if isinstance(node, Question)},
        {name: node for name, node in nodes.items() if isinstance(node, Leaf)},
        document["root"].origin,
        document.get("judged_facts").texts(),
    )


def _bound(node: Node, bindings: Node) -> str:
    """`$name` in a subtree stands for what the including tree gives it."""
    text = node.text()
    if not text.startswith("$"):
        return text
    if not bindings.get(text[1:]):
        bindings.fail(f"{node.origin} needs a value for {text}.", f"Add `{text[1:]}:` under its `include:`.")
    return bindings[text[1:]].text()


def _is_ours(node: Node, bindings: Node) -> bool:
    """A subtree that is the Guidebook's in one chapter may fill a gap in another."""
    return node.get("ours").flag() or bindings.get("ours").flag()


def _question(node: Node, bindings: Node) -> Question:
    node.mapping(QUESTION)
    return Question(
        node.key,
        node["fact"].text(),
        node["question"].translated(),
        _bound(node.get("section"), bindings),
        {answer: _bound(node[answer], bindings) for answer in Answer if node.get(answer)},
        node.origin,
        _is_ours(node, bindings),
        _threshold(node["test"]) if node.get("test") else None,
        node["needs"].translated() if node.get("needs") else None,
        Answer(node["provisional_if"].choice(list(Answer))) if node.get("provisional_if") else None,
        node.get("finding").text(),
    )


def _threshold(node: Node) -> Threshold:
    if not (match := _TEST.fullmatch(node.text())):
        node.fail(f'"{node.text()}" is not a comparison.', "Write it like `coverage > 0.9`.")
    return Threshold(match[1], match[2], Decimal(match[3]))


def _leaf(node: Node, bindings: Node) -> Leaf:
    node.mapping(LEAF)
    tier = Node(node.origin, "tier", _bound(node.get("tier"), bindings))
    return Leaf(
        node.key,
        node["method"].text(),
        node["outcome"].translated(),
        _bound(node.get("section"), bindings),
        node.origin,
        tier.choice(TIERS),
        node.get("status").choice(STATUSES, "ok"),
        node.get("finding").text(),
        node.get("abated").flag(),
        _is_ours(node, bindings),
    )
