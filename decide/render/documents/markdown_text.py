"""The compiler's Markdown as HTML: headings, emphasis, lists and tables, and nothing else.

Tags, braces, links and code stay text. So does what only looks like Markdown in a plain paragraph, such as "2*3*4",
"+ 5 %" or "1990. That year", since text files were written for a release that printed everything as it stood.
"""

import re
from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, list_block
from markdown_it.rules_block.table import escapedSplit
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup, escape

from decide.model.faults import Fault, InputError, Origin
from decide.render.documents.paragraphs import BlockHtml, Paragraph

_DEEPEST_HEADING = 6
_ROUND_BULLET = re.compile(r"^(\s*)•(?=\s)", re.M)
_BULLET = re.compile(r"[-*]\s+\S")
_NUMBER = re.compile(r"(\d{1,2})([.)])\s+\S")
_PRODUCT_SIGN = re.compile(r"(?<=[\w)])\*+(?=[\w(])")
_ESCAPED_MARK = re.compile(r"\\([*_#])")
_CAPTION = re.compile(r"(?:Table|Таблица): +(.+)", re.S)


def markdown_blocks(text: str, name: str, level: int) -> list[Paragraph]:
    """The blocks of the file `name`. Its highest headings become HTML headings of `level`."""
    source = _ROUND_BULLET.sub(r"\1-", "\n".join(text.splitlines()))
    nodes = SyntaxTreeNode(_parser().parse(source)).children
    top = min((int(node.tag[1]) for node in nodes if node.type == "heading"), default=1)
    return list(_Writer(source.split("\n"), name, level - top).blocks(nodes))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("zero").enable(["heading", "lheading", "list", "table", "emphasis"])
    parser.block.ruler.at("list", _list, {"alt": ["paragraph", "reference", "blockquote"]})
    parser.inline.ruler.before("emphasis", "literal", _literal)
    return parser


def _list(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A list starts with a dash or an asterisk, or with a 1 that a 2 follows."""

    def line(number: int) -> str:
        return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]

    def has_second_item(mark: str) -> bool:
        for later in range(start + 1, end):
            if line(later).startswith((f"1{mark} ", f"2{mark} ")):
                return True
            if line(later) and not line(later - 1) and state.sCount[later] <= state.sCount[start]:
                break
        return False

    if number := _NUMBER.match(line(start)):
        listed = state.listIndent >= 0 or (int(number[1]) == 1 and has_second_item(number[2]))
    else:
        listed = bool(_BULLET.match(line(start)))
    return listed and list_block(state, start, end, silent)


def _literal(state: StateInline, silent: bool) -> bool:
    """Keeps as text an asterisk between two words or numbers, and a mark after a backslash."""
    found = _PRODUCT_SIGN.match(state.src, state.pos) or _ESCAPED_MARK.match(state.src, state.pos)
    if not found:
        return False
    if not silent:
        state.pending += found[0].removeprefix("\\")
    state.pos = found.end()
    return True


class _Writer:
    """`shift` is added to the level of each heading."""

    def __init__(self, lines: list[str], name: str, shift: int) -> None:
        self.lines, self.name, self.shift = lines, name, shift

    def blocks(self, nodes: list[SyntaxTreeNode]) -> Iterator[Paragraph]:
        caption = ""
        for node, following in zip(nodes, [*nodes[1:], None], strict=False):
            if node.type == "paragraph":
                text = self._html(node.children[0])
                if following and following.type == "table" and (found := _CAPTION.fullmatch(text)):
                    caption = f"<caption>{found[1]}</caption>"
                else:
                    yield Markup(text)
            elif node.type == "bullet_list":
                yield [Markup(self._item(item)) for item in node.children]
            elif node.type == "table":
                yield BlockHtml(f'<div class="table"><table>{caption}{self._inside(node)}</table></div>')
                caption = ""
            else:
                yield BlockHtml(self._html(node))

    def _inside(self, node: SyntaxTreeNode) -> str:
        return "".join(map(self._html, node.children))

    def _item(self, item: SyntaxTreeNode) -> str:
        """The paragraphs of one item run on, since Word and Markdown files give an item one line."""
        parts = (self._html(part) if part.type.endswith("_list") else self._words(part) for part in item.children)
        return " ".join(parts)

    def _words(self, node: SyntaxTreeNode) -> str:
        return self._html(node) if node.type == "inline" else " ".join(map(self._words, node.children))

    def _html(self, node: SyntaxTreeNode) -> str:
        if node.type == "text":
            return str(escape(" ".join(re.split(r"\s*\n\s*", node.content))))
        if node.type == "inline":
            return self._inside(node)
        if node.type == "list_item":
            return f"<li>{self._item(node)}</li>"
        if node.type == "tr":
            self._refuse_extra_cells(node)
        tag = f"h{min(int(node.tag[1]) + self.shift, _DEEPEST_HEADING)}" if node.type == "heading" else node.tag
        right = ' class="n"' * ("right" in str(node.attrs.get("style", "")))
        return f"<{tag}{right}>{self._inside(node)}</{tag}>"

    def _refuse_extra_cells(self, row: SyntaxTreeNode) -> None:
        """Markdown would drop them without a word."""
        line = row.map[0] if row.map else 0
        if any(map(str.strip, escapedSplit(self.lines[line].strip().removeprefix("|"))[len(row.children) :])):
            cause = "this row of the table has more cells than its heading."
            mend = "Add a column to the heading, or write a bar within a cell as \\|."
            raise InputError(Fault(Origin(self.name, row=line + 1), cause, mend))
