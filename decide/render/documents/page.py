"""A report once its templates are filled: the one text from which all three formats are made."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from attrs import frozen

from decide.render.drawing import Drawing

# What XML forbids, and so Word would refuse.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SPACES = re.compile(r"[ \t\r\n]+")
HEADINGS = {"h2": 1, "h3": 2, "h4": 3, "h5": 4, "h6": 4}
INLINE = frozenset(("a", "b", "br", "button", "code", "em", "i", "small", "span", "strong", "sub", "sup", "u"))


@frozen
class Page:
    """`body` is HTML, in which `<img data-drawing="N">` stands for `drawings[N - 1]`."""

    name: str
    language: str
    body: str
    drawings: Sequence[Drawing] = ()
    landscape: bool = False

    def elements(self) -> Element:
        """The body as a tree, without what is only for the screen."""
        from lxml import etree, html

        root = html.fragment_fromstring(_FORBIDDEN.sub(" ", self.body), create_parent="div")
        for element in root.xpath('//script | //style | //*[contains(concat(" ", @class, " "), " screen ")]'):
            element.drop_tree()
        etree.strip_tags(root, etree.Comment)
        return root  # type: ignore[no-any-return]

    def drawing(self, image: Element) -> Drawing | None:
        number = image.get("data-drawing", "")
        return self.drawings[int(number) - 1] if number.isdecimal() and 0 < int(number) <= len(self.drawings) else None


def classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def collapsed(text: str | None) -> str:
    return _SPACES.sub(" ", text or "")


def plain_text(element: Element) -> str:
    return collapsed("".join(element.itertext())).strip()


def blocks_of(parent: Element) -> list[Element]:
    """Its headings, paragraphs, lists, tables and figures, out of any wrappers. Loose text becomes a paragraph."""
    found: list[Element] = []
    loose = Element("p")
    loose.text = parent.text
    for child in parent:
        if child.tag in INLINE:
            loose.append(_copy(child))
            continue
        found += [loose] if plain_text(loose) else []
        whole = child.tag in (*HEADINGS, "h1", "p", "ul", "ol", "nav", "table", "figure")
        found += [child] if whole else blocks_of(child)
        loose = Element("p")
        loose.text = child.tail
    return [*found, loose] if plain_text(loose) else found


def _copy(element: Element) -> Element:
    copy = Element(element.tag, dict(element.attrib))
    copy.text, copy.tail = element.text, element.tail
    copy.extend([_copy(child) for child in element])
    return copy


def cells_of(table: Element) -> list[list[Element]]:
    rows = ([cell for cell in row if cell.tag in ("th", "td")] for row in table.iter("tr"))
    return [row for row in rows if row]


def span_of(cell: Element) -> int:
    return int(span) if (span := cell.get("colspan", "")).isdecimal() and 0 < int(span) < 64 else 1
