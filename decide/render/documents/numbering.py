"""Numbering a page's headings, tables and figures, and filling in the references to them and the contents.

Users' text is escaped by now, so every tag found here was written by a template or made from Markdown.
"""

import re
from collections import Counter

from markupsafe import Markup, escape

from decide.render.documents.words import Words

# Unicode sets these two aside for a program's own use, so that a reference can pass through a sentence's blanks.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_REFERENCE = re.compile(f"{_OPEN}([^{_CLOSE}<>]*){_CLOSE}")
_NUMBERED = re.compile(
    r'<(h2|h3|h4(?= id)|caption|figcaption)(?: id="([^"]*)")?(?: class="(unnumbered|annex)")?>(.*?)</\1>', re.S
)
_HEADING_TAG = re.compile(r"(?<=<h)[2-6](?=[ >])|(?<=</h)[2-6](?=>)")
_KINDS = {"caption": "table", "figcaption": "figure"}
CONTENTS = "<nav></nav>"


def reference(target: str) -> str:
    """Stands for "Table 3", "Figure 2", "section 4.1" or "Annex B", whichever has this id."""
    return f"{_OPEN}{target}{_CLOSE}"


def demoted(html: str, levels: int) -> Markup:
    """A part of a page with its headings set lower, so that a chapter can stand within another."""
    return Markup(_HEADING_TAG.sub(lambda level: str(min(int(level[0]) + levels, 6)), str(escape(html))))


def numbered(page: str, words: Words) -> str:
    """The page with its numbers, references and contents.

    An h2 is a chapter, unless its class is "unnumbered" or "annex". An h3 in a chapter is numbered, and so is an h4
    that has an id. The contents list every h2, and the other headings that have an id.
    """
    numbers = _Numbers(words)
    page = _REFERENCE.sub(numbers.cited, _NUMBERED.sub(numbers.labelled, page))
    return page.replace(CONTENTS, f"<nav><ul>{''.join(numbers.contents)}</ul></nav>")


class _Numbers:
    def __init__(self, words: Words) -> None:
        self.words = words
        self.contents: list[str] = []
        self._counts: Counter[str] = Counter()
        self._in_chapter = True
        # By id: the kind of thing, and its number.
        self._targets: dict[str, tuple[str, str]] = {}

    def labelled(self, found: re.Match[str]) -> str:
        tag, given_id, style, text = found.groups()
        kind, number, label = self._caption(_KINDS[tag]) if tag in _KINDS else self._heading(int(tag[1]), style)
        self._counts["anchors"] += 1
        anchor = given_id or f"{kind}-{number or self._counts['anchors']}"
        if number:
            self._targets[anchor] = kind, number
        if tag == "h2" or (given_id and tag not in _KINDS):
            self.contents.append(f'<li class="level-{int(tag[1]) - 1}"><a href="#{anchor}">{label}{text}</a></li>')
        attribute = f' class="{style}"' if style else ""
        return f'<{tag} id="{anchor}"{attribute}>{label}{text}</{tag}>'

    def _caption(self, kind: str) -> tuple[str, str, str]:
        self._counts[kind] += 1
        number, name = str(self._counts[kind]), escape(self.words(f"label-{kind}"))
        return kind, number, f'<b class="label">{name}\xa0<span class="count">{number}</span>.</b> '

    def _heading(self, level: int, style: str | None) -> tuple[str, str, str]:
        if level == 2:
            self._in_chapter = not style
        if style == "annex":
            letters = self.words("annex-letters").split()
            letter = letters[self._counts["annex"] % len(letters)]
            self._counts["annex"] += 1
            return "annex", letter, f"{escape(self.words('label-annex'))}\xa0{escape(letter)}. "
        if style or not self._in_chapter:
            return "heading", "", ""
        self._counts[f"h{level}"] += 1
        for lower in range(level + 1, 5):
            self._counts[f"h{lower}"] = 0
        number = ".".join(str(self._counts[f"h{higher}"]) for higher in range(2, level + 1))
        return "section", number, f'<span class="number">{number}</span> '

    def cited(self, found: re.Match[str]) -> str:
        if found[1] not in self._targets:
            return found[1]
        kind, number = self._targets[found[1]]
        # Word keeps the numbers of class "ref" up to date. It does not letter the annexes.
        style = "" if kind == "annex" else ' class="ref"'
        return f'{escape(self.words(f"ref-{kind}"))}\xa0<a{style} href="#{found[1]}">{escape(number)}</a>'
