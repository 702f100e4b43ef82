"""A report as Markdown with pipe tables, and its figures as SVG files beside it."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from decide.render.documents.page import (
    HEADINGS,
    LISTS,
    Page,
    blocks_of,
    cells_of,
    classes,
    collapsed,
    contents_level,
    items_of,
    plain_text,
    span_of,
)

_SPECIAL = re.compile(r"[\\`*_\[\]<>|#&~$^{}]")
_LIST_MARK = re.compile(r"^(\d*)([-+=:]|(?<=\d)[.)](?= |$))")
_MARKS = {"b": "**", "strong": "**", "i": "*", "em": "*"}


def _escaped(text: str | None) -> str:
    return _SPECIAL.sub(r"\\\g<0>", collapsed(text))


def _inline(element: Element) -> str:
    parts = [_escaped(element.text)]
    for child in element:
        text, mark = _inline(child).strip(), _MARKS.get(child.tag, "")
        parts += ["<br>" if child.tag == "br" else text and f"{mark}{text}{mark}", _escaped(child.tail)]
    return collapsed("".join(parts))


def _line(element: Element) -> str:
    """Text that starts as a list would is kept from becoming one."""
    return _LIST_MARK.sub(
        lambda found: found[0] if found[1] and found[2] in "-+=:" else f"{found[1]}\\{found[2]}",
        _inline(element).strip(),
    )


def _table(table: Element) -> Iterator[str]:
    if (caption := table.find("caption")) is not None:
        yield _line(caption)
    rows = cells_of(table)
    if not rows:
        return
    texts = [[text for cell in row for text in (_cell(cell), *[""] * (span_of(cell) - 1))] for row in rows]
    right = ["n" in classes(cell) for cell in rows[0] for _ in range(span_of(cell))]
    texts.insert(1, ["--:" if number else "---" for number in right])
    yield "\n".join(f"| {' | '.join(row)} |" for row in texts)


def _cell(cell: Element) -> str:
    text = _inline(cell).strip()
    return f"**{text}**" if text and "key" in classes(cell) else text


def _item(item: Element, listing: Element, depth: int) -> str:
    return f"{'    ' * depth}{'1.' if listing.tag == 'ol' else '-'} {_line(item)}"


def markdown_files(page: Page) -> dict[str, bytes]:
    """The Markdown file and its figures, by name."""
    files: dict[str, bytes] = {}
    chunks: list[str] = []
    for block in blocks_of(page.elements()):
        if block.tag == "table":
            chunks += _table(block)
        elif block.tag == "figure":
            caption = block.find("figcaption")
            for drawing in filter(None, map(page.drawing, block.iter("img"))):
                name = f"{page.name}-figure-{len(files) + 1:03}.svg"
                files[name] = drawing.svg().encode()
                chunks.append(f"![{_escaped(drawing.title)}]({name})")
            chunks += [] if caption is None else [_line(caption)]
        elif block.tag == "nav":
            chunks.append("\n".join(f"{'  ' * (contents_level(item) - 1)}- {_line(item)}" for item in block.iter("li")))
        elif block.tag in LISTS:
            chunks.append("\n".join(_item(*item) for item in items_of(block)))
        elif plain_text(block):
            level = 0 if block.tag == "p" else HEADINGS.get(block.tag, 0) + 1
            chunks.append(f"{'#' * level} {_line(block)}".lstrip())
    return {f"{page.name}.md": ("\n\n".join(filter(None, chunks)) + "\n").encode(errors="replace"), **files}
