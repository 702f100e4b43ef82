"""The sheets of an .ods file. It stores a run of like cells once, so only the filled ones are spelt out."""

from collections.abc import Iterator
from datetime import date, datetime
from xml.etree.ElementTree import Element, iterparse, parse
from zipfile import ZipFile

from attrs import define, evolve, field

from decide.inputs.cells import NO_RESULT, Broken, Cell, Percent, Sheet, Span, check_size, sparse_sheet
from decide.inputs.workbooks.formats import Style, joined
from decide.model.faults import Origin

_TABLE, _OFFICE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_STRIKE = f"{_STYLE}text-line-through"
_MOST_COLUMNS = 16_384
_PLAIN = Style()


@define
class _Styles:
    """The named styles of a workbook. `hidden` are those of hidden sheets."""

    text: dict[str, Style] = field(factory=dict)
    hidden: set[str] = field(factory=set)

    def add(self, element: Element) -> None:
        name = element.get(f"{_STYLE}name", "")
        style = self.text.get(element.get(f"{_STYLE}parent-style-name", ""), _PLAIN)
        for properties in element:
            if line := properties.get(f"{_STRIKE}-style") or properties.get(f"{_STRIKE}-type"):
                style = evolve(style, struck=line != "none")
            if position := properties.get(f"{_STYLE}text-position"):
                style = evolve(style, raised=not position.startswith(("sub", "-", "0%")))
            if properties.get(f"{_TABLE}display") == "false":
                self.hidden.add(name)
        self.text[name] = style


@define
class _Page:
    """A sheet while it is read. `columns` names the style of the cells that name none."""

    origin: Origin
    hidden: bool
    cells: dict[int, dict[int, Cell]] = field(factory=dict)
    merged: list[Span] = field(factory=list)
    columns: list[str] = field(factory=list)
    height: int = 0
    filled: int = 0

    def add_columns(self, element: Element) -> None:
        count = min(_count(element, "columns-repeated"), _MOST_COLUMNS - len(self.columns))
        self.columns += [element.get(f"{_TABLE}default-cell-style-name", "")] * count

    def add_rows(self, element: Element, styles: _Styles) -> None:
        top, left = self.height, 0
        self.height += _count(element, "rows-repeated")
        row: dict[int, Cell] = {}
        for cell in element:
            columns = range(left, min(left + _count(cell, "columns-repeated"), _MOST_COLUMNS))
            name = cell.get(f"{_TABLE}style-name") or "".join(self.columns[left : left + 1])
            if (value := _value(cell, styles.text.get(name, _PLAIN), styles)) != "":
                row.update(dict.fromkeys(columns, value))
            down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
            if down or across:
                self.merged.append((top, left, top + down, left + across))
            left = columns.stop
        if row:
            self.filled += len(row) * (self.height - top)
            check_size(self.origin, self.filled, last=(self.height - 1, max(row)))
            self.cells.update(dict.fromkeys(range(top, self.height), row))


def ods_sheets(archive: ZipFile, name: str) -> Iterator[Sheet]:
    """Raises InputError for a sheet that is too large, and anything at all for a damaged file."""
    styles, page = _Styles(), _Page(Origin(name), hidden=False)
    if "styles.xml" in archive.namelist():
        with archive.open("styles.xml") as xml:
            for element in parse(xml).iter(f"{_STYLE}style"):
                styles.add(element)
    with archive.open("content.xml") as xml:
        for event, element in iterparse(xml, ("start", "end")):
            if element.tag == f"{_TABLE}table" and event == "start":
                hidden = element.get(f"{_TABLE}style-name") in styles.hidden
                page = _Page(Origin(name, element.get(f"{_TABLE}name", "")), hidden)
            elif event == "start":
                continue
            elif element.tag == f"{_TABLE}table-row":
                page.add_rows(element, styles)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                page.add_columns(element)
            elif element.tag == f"{_STYLE}style":
                styles.add(element)
            elif element.tag == f"{_TABLE}table":
                yield sparse_sheet(page.origin, page.cells, hidden=page.hidden, merged=tuple(page.merged))


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


def _value(cell: Element, style: Style, styles: _Styles) -> Cell:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
    if cell.get(_CALC_TYPE) == "error":
        return Broken("".join(text for paragraph in paragraphs for text in paragraph.itertext()).strip())
    if not kind and not paragraphs:
        return Broken(NO_RESULT) if cell.get(f"{_TABLE}formula") else ""
    value: Cell
    if kind in ("float", "currency", "percentage"):
        number = float(cell.attrib[f"{_OFFICE}value"])
        value = Percent(number) if kind == "percentage" else number
    elif kind == "date":
        stated = cell.attrib[f"{_OFFICE}date-value"]
        value = datetime.fromisoformat(stated) if "T" in stated else date.fromisoformat(stated)
    elif kind == "boolean":
        value = cell.get(f"{_OFFICE}boolean-value") == "true"
    elif paragraphs:
        parts = [part for paragraph in paragraphs for part in (("\n", _PLAIN), *_parts(paragraph, style, styles))]
        return joined(parts[1:])
    else:
        value = cell.get(f"{_OFFICE}string-value", "")
    return style.applied(value) if style else value


def _parts(element: Element, style: Style, styles: _Styles) -> Iterator[tuple[str, Style]]:
    yield element.text or "", style
    for child in element:
        if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield " ", style
        else:
            yield from _parts(child, styles.text.get(child.get(f"{_TEXT}style-name", "")) or style, styles)
        yield child.tail or "", style
