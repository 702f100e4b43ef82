"""Numbering a page's headings, tables and figures, and filling in the references to them and the contents.

Users' text is escaped by now, so every tag found here was written by a template.
"""

import re
from collections import Counter

from markupsafe import escape

from decide.render.documents.words import Words

# Unicode sets these two aside for a program's own use, so that a reference can pass through a sentence's blanks.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_REFERENCE = re.compile(f"{_OPEN}([^{_CLOSE}<>]*){_CLOSE}")
_NUMBERED = re.compile(r'<(h2|h3|caption|figcaption)(?: id="([^"]*)")?>(.*?)</\1>', re.S)
_KINDS = {"caption": "table", "figcaption": "figure"}
CONTENTS = "<nav></nav>"


def reference(target: str) -> str:
    """Stands for "Table 3", "Figure 2" or "section 4.1", whichever has this id."""
    return f"{_OPEN}{target}{_CLOSE}"


def numbered(page: str, words: Words) -> str:
    counts: Counter[str] = Counter()
    targets: dict[str, tuple[str, str]] = {}
    contents: list[str] = []

    def number(found: re.Match[str]) -> str:
        tag, name, text = found.groups()
        counts[tag] += 1
        if kind := _KINDS.get(tag):
            digits = str(counts[tag])
            label = f'<b class="label">{escape(words(f"label-{kind}"))}\xa0<span class="count">{digits}</span>.</b> '
        else:
            counts["h3"] *= tag == "h3"
            kind, digits = "section", f"{counts['h2']}.{counts['h3']}".removesuffix(".0")
            label = f'<span class="number">{digits}</span> '
        name = name or f"{kind}-{digits}"
        targets[name] = kind, digits
        if tag == "h2":
            contents.append(f'<li><a href="#{name}">{label}{text}</a></li>')
        return f'<{tag} id="{name}">{label}{text}</{tag}>'

    def refer(found: re.Match[str]) -> str:
        if found[1] not in targets:
            return found[1]
        kind, digits = targets[found[1]]
        return f'{escape(words(f"ref-{kind}"))}\xa0<a class="ref" href="#{found[1]}">{digits}</a>'

    page = _REFERENCE.sub(refer, _NUMBERED.sub(number, page))
    return page.replace(CONTENTS, f"<nav><ul>{''.join(contents)}</ul></nav>")
