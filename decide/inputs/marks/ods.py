"""Error cells, uncalculated formulas, per-cent formats and merged cells of an .ods file."""

from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from decide.inputs.cells import NO_RESULT, Marks, check_size

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_marks(archive: ZipFile) -> dict[str, Marks]:
    sheets: dict[str, Marks] = {}
    marks, row, height, width, earlier_cells = Marks(), 0, 0, 0, 0
    with archive.open("content.xml") as xml:
        for _, element in iterparse(xml):
            if element.tag == f"{_TABLE}table-row":
                rows = range(row, row + _count(element, "rows-repeated"))
                column = 0
                for cell in element:
                    columns = range(column, column + _count(cell, "columns-repeated"))
                    if cell.get(_TYPE) or cell.get(f"{_TABLE}formula") or len(cell):
                        height, width = rows.stop, max(width, columns.stop)
                        check_size(height, earlier_cells + height * width)
                        _mark(marks, cell, rows, columns)
                    column = columns.stop
                row = rows.stop
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")] = marks
                earlier_cells += height * width
                marks, row, height, width = Marks(), 0, 0, 0
    return sheets


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


def _mark(marks: Marks, cell: Element, rows: range, columns: range) -> None:
    if cell.get(_CALC_TYPE) == "error":
        marks.broken.update(dict.fromkeys(product(rows, columns), "".join(cell.itertext()).strip()))
    elif cell.get(f"{_TABLE}formula") and not cell.get(_TYPE) and not len(cell):
        marks.broken.update(dict.fromkeys(product(rows, columns), NO_RESULT))
    elif cell.get(_TYPE) == "percentage":
        marks.percent.extend(product(rows, columns))
    down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
    if down or across:
        marks.merged.append((rows.start, columns.start, rows.start + down, columns.start + across))
