"""A decision tree as numbered questions for a terminal, and as a Mermaid flowchart."""

import re
from collections.abc import Iterable

from decide.model.tree import Leaf, Question, Route, Tree
from decide.render.drawing.ladder import Branch, ladder, steps_of
from decide.render.drawing.shapes import BLUE, PALE_BLUE
from decide.render.drawing.words import DrawingWords

MARK = "*"


def _answers(branch: Branch, words: DrawingWords) -> str:
    """Those that a route gave are in capitals."""
    names = {answer: words(f"answer.{answer}") for answer in branch.answers}
    return ", ".join(name.upper() if answer in branch.taken else name for answer, name in names.items())


def tree_text(tree: Tree, routes: Iterable[Route], words: DrawingWords, figure: str = "") -> str:
    """`figure` names what the routes belong to."""

    def describe(node: Question | Leaf) -> str:
        return f"{' '.join(node.text.get(words.language).split())} [{words.note(node)}]"

    steps = steps_of(tree, routes)
    rungs = ladder(tree, steps)
    numbers = {rung.question.id: number for number, rung in enumerate(rungs, 1)}
    edition = f" ({words('drawing.edition', edition=tree.edition)})" if tree.edition else ""
    lines = [words("drawing.tree", tree=tree.id) + edition]
    if figure:
        lines.append(words("drawing.marked" if steps else "drawing.no-route", mark=MARK, figure=figure))
    width = max((len(_answers(branch, words)) for rung in rungs for branch in rung.branches), default=0)
    for number, rung in enumerate(rungs, 1):
        lines += ["", f"{MARK if rung.asked else ' '} {number:>2}. {describe(rung.question)}"]
        for branch in rung.branches:
            leaf = tree.leaves.get(branch.target)
            end = describe(leaf) if leaf else words("drawing.go-to", number=numbers[branch.target])
            lines.append(f"{MARK if branch.taken else ' '}       {_answers(branch, words):<{width}} -> {end}")
    return "\n".join(lines if rungs else [*lines, "", describe(tree.leaves[tree.root])])


def _quoted(text: str) -> str:
    """Any sign that Mermaid, or the HTML it makes, could act on is written by its number."""
    return re.sub(r"[^\w ,.?()×−'-]|_", lambda sign: f"#{ord(sign[0])};", " ".join(text.split()))


def tree_mermaid(tree: Tree, routes: Iterable[Route], words: DrawingWords) -> str:
    """The tree as a Mermaid flowchart, with thick arrows along `routes`."""
    rungs = ladder(tree, steps_of(tree, routes))
    # A node's own id could be a word of Mermaid's, such as "end".
    ids = {rung.question.id: f"q{number}" for number, rung in enumerate(rungs, 1)}
    ids |= {name: f"m{number}" for number, name in enumerate(tree.leaves, 1)}
    lines = []
    for name, short in ids.items():
        node = tree.questions.get(name) or tree.leaves[name]
        label = f'"{_quoted(node.text.get(words.language))}<br/>{_quoted(words.note(node))}"'
        lines.append(f"{short}[{label}]" if name in tree.leaves else f"{short}({label})")
    links = [(rung.question.id, branch) for rung in rungs for branch in rung.branches]
    for source, branch in links:
        arrow = "==>" if branch.taken else "-->"
        lines.append(f'{ids[source]} {arrow}|"{_quoted(_answers(branch, words))}"| {ids[branch.target]}')
    if lit := dict.fromkeys(ids[name] for source, branch in links if branch.taken for name in (source, branch.target)):
        lines += [f"classDef route fill:{PALE_BLUE},stroke:{BLUE},stroke-width:3px", f"class {','.join(lit)} route"]
    return "\n    ".join(["flowchart TD", *lines])
