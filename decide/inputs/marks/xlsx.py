"""Error cells, uncalculated formulas, per-cent formats and merged cells, found by scanning an .xlsx file's XML.

Searching the bytes is some twenty times quicker than parsing them, and few cells are of interest.
"""

import re
from xml.etree import ElementTree
from zipfile import ZipFile

from decide.inputs.cells import NO_RESULT, Marks, check_size
from decide.inputs.xlsx_xml import LINKS_PART, WORKBOOK_PART, column_index, part_names, regular_xml, sheet_paths

_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)>')
_FAR_COLUMN = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>/]*>')
_FAR_ROW = re.compile(rb'<c r="[A-Z]+(\d{4,})"[^>/]*>')
_FORMULA = re.compile(rb"<f(?:\s[^>]*)?(?:/>|(?<!/)>[^<]*</f>)\s*(?:<v[^>/]*>([^<]*)|(<is>))?")
_VALUE = re.compile(rb"\s*(?:<f[^>]*>(?:[^<]*</f>)?\s*)?<v>([^<]*)")
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')
BUILT_IN_PERCENT = (9, 10)


def is_percent_format(code: str) -> bool:
    """A per-cent sign in quotes or after a backslash is only a label, and does not multiply by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code)


def xlsx_marks(archive: ZipFile) -> dict[str, Marks]:
    parts = part_names(archive.namelist())
    book = archive.read(parts[WORKBOOK_PART])
    styles = _percent_styles(archive.read(parts["xl/styles.xml"])) if "xl/styles.xml" in parts else []
    uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', book))
    marks, cells = {}, 0
    for name, path in sheet_paths(book, archive.read(parts[LINKS_PART])).items():
        xml = regular_xml(archive.read(parts[path]))
        rows = max(map(int, set(_FAR_ROW.findall(xml))), default=1000)
        cells += rows * (max(map(column_index, set(_FAR_COLUMN.findall(xml))), default=25) + 1)
        check_size(rows, cells)
        marks[name] = _scan(xml, styles, uncalculated)
    return marks


def _percent_styles(xml: bytes) -> list[bytes]:
    root = ElementTree.fromstring(xml)
    formats = {str(number): True for number in BUILT_IN_PERCENT}
    for custom in root.iterfind("{*}numFmts/{*}numFmt"):
        formats[custom.get("numFmtId", "")] = is_percent_format(custom.get("formatCode", ""))
    styles = root.iterfind("{*}cellXfs/{*}xf")
    return [b"%d" % index for index, style in enumerate(styles) if formats.get(style.get("numFmtId", ""))]


def _scan(xml: bytes, percent_styles: list[bytes], uncalculated: bool) -> Marks:
    def cell_at(position: int) -> re.Match[bytes] | None:
        return _CELL.match(xml, max(xml.rfind(b"<c ", max(position - 1000, 0), position), 0))

    def place(cell: re.Match[bytes]) -> tuple[int, int]:
        return int(cell[2]) - 1, column_index(cell[1])

    marks = Marks()
    for error in re.finditer(rb' t="e"', xml):
        if (cell := cell_at(error.start())) and cell.end() >= error.end():
            value = _VALUE.match(xml, cell.end())
            marks.broken[place(cell)] = value[1].decode(errors="replace") if value and value[1] else NO_RESULT
    formulas = list(_FORMULA.finditer(xml))
    # Some libraries store 0 for every formula and leave it to Excel to calculate on opening.
    placeholders = uncalculated and all(formula[1] in (b"0", b"", None) for formula in formulas)
    for formula in formulas:
        cell = cell_at(formula.start()) if placeholders or not (formula[1] or formula[2]) else None
        if cell and (placeholders or b't="str"' not in cell[3]):
            marks.broken.setdefault(place(cell), NO_RESULT)
    if percent_styles:
        for styled in re.finditer(rb' s="(?:%s)"[^>/]*>' % b"|".join(percent_styles), xml):
            if (cell := cell_at(styled.start())) and cell.end() == styled.end():
                marks.percent.append(place(cell))
    for left, top, right, bottom in _MERGED.findall(xml):
        marks.merged.append((int(top) - 1, column_index(left), int(bottom) - 1, column_index(right)))
    return marks
