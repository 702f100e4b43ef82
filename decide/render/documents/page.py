"""A report once its templates are filled: the one text from which all three formats are made."""

import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from attrs import frozen

from decide.render.drawing import Drawing

# What XML forbids, and so Word would refuse.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SPACES = re.compile(r"[ \t\r\n]+")
HEADINGS = {"h2": 1, "h3": 2, "h4": 3, "h5": 4, "h6": 5}
LISTS = ("ul", "ol")
INLINE = frozenset(("a", "b", "br", "button", "code", "em", "i", "small", "span", "strong", "sub", "sup", "u"))


@frozen
class Page:
    """`body` is HTML, in which `<img data-drawing="N">` stands for `drawings[N - 1]`.

    With `cover`, the title has a page to itself.
    """

    name: str
    language: str
    body: str
    drawings: Sequence[Drawing] = ()
    landscape: bool = False
    cover: bool = False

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
    """The names in its class attribute."""
    return element.get("class", "").split()


def collapsed(text: str | None) -> str:
    """With each run of white space as one space, as a browser shows it."""
    return _SPACES.sub(" ", text or "")


def plain_text(element: Element) -> str:
    """All the text within an element, without markup."""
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
        whole = child.tag in (*HEADINGS, "h1", "p", *LISTS, "nav", "table", "figure")
        found += [child] if whole else blocks_of(child)
        loose = Element("p")
        loose.text = child.tail
    return [*found, loose] if plain_text(loose) else found


def _copy(element: Element) -> Element:
    copy = Element(element.tag, dict(element.attrib))
    copy.text, copy.tail = element.text, element.tail
    copy.extend([_copy(child) for child in element])
    return copy


def items_of(listing: Element, depth: int = 0) -> Iterator[tuple[Element, Element, int]]:
    """Each item of a list and of the lists within it: its own text, the list that it is in, and how deep that is."""
    for item in listing.findall("li"):
        own = _copy(item)
        inner = [child for child in item if child.tag in LISTS]
        own[:] = [child for child in own if child.tag not in LISTS]
        yield own, listing, depth
        for nested in inner:
            yield from items_of(nested, depth + 1)


def contents_level(entry: Element) -> int:
    """Of an entry of the contents: 1 for a chapter, 2 for a section, 3 for a category."""
    return next((level for level in (2, 3) if f"level-{level}" in classes(entry)), 1)


def cells_of(table: Element) -> list[list[Element]]:
    """The cells of a table, row by row."""
    rows = ([cell for cell in row if cell.tag in ("th", "td")] for row in table.iter("tr"))
    return [row for row in rows if row]


def span_of(cell: Element) -> int:
    """How many columns a cell takes."""
    return int(span) if (span := cell.get("colspan", "")).isdecimal() and 0 < int(span) < 64 else 1
