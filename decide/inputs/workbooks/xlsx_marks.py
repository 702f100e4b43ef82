"""What python-calamine does not tell of an .xlsx file, found by scanning its XML.

Searching the bytes is some twenty times quicker than parsing them, and few cells are of interest.
"""

import re
from xml.etree import ElementTree

from attrs import field, frozen

from decide.inputs.cells import NO_RESULT, Span
from decide.inputs.workbooks.formats import BUILT_IN_PERCENT, Style, is_percent_format, raised
from decide.inputs.xlsx_xml import column_index

# A combining stroke, put into text that is struck through in part so that it shows in what python-calamine returns.
STRUCK = "\u0336"
CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)>')
_FORMULA = re.compile(rb"<f(?:\s[^>]*)?(?:/>|(?<!/)>[^<]*</f>)\s*(?:<v[^>/]*>([^<]*)|(<is>))?")
_VALUE = re.compile(rb"\s*(?:<f[^>]*>(?:[^<]*</f>)?\s*)?<v>([^<]*)")
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')
# A run of text in a format of its own: its properties, which are empty elements, and then its text.
_RUN = re.compile(rb"(<(?:\w+:)?rPr>(?:\s*<[^<>]*/>)*\s*</(?:\w+:)?rPr>\s*<(?:\w+:)?t(?:\s[^<>]*)?(?<!/)>)([^<]*)")
_STRIKE = re.compile(rb"""[<:]strike(?!\s+val=["'](?:0|false))""")


@frozen
class Marks:
    """The error cells, formats and merged cells of a sheet, by row and column counted from 0."""

    broken: dict[tuple[int, int], str] = field(factory=dict)
    styles: dict[tuple[int, int], Style] = field(factory=dict)
    merged: list[Span] = field(factory=list)


def place_of(cell: re.Match[bytes]) -> tuple[int, int]:
    """The row and column of a match of CELL."""
    return int(cell[2]) - 1, column_index(cell[1])


def telling_styles(xml: bytes) -> dict[bytes, Style]:
    """The styles that change what a cell means, by their numbers."""
    root = ElementTree.fromstring(xml)
    percent = {str(number): True for number in BUILT_IN_PERCENT}
    for custom in root.iterfind("{*}numFmts/{*}numFmt"):
        percent[custom.get("numFmtId", "")] = is_percent_format(custom.get("formatCode", ""))
    fonts = {str(number): font for number, font in enumerate(root.iterfind("{*}fonts/{*}font"))}

    def style(entry: ElementTree.Element) -> Style:
        font = fonts.get(entry.get("fontId", ""), ())
        values = {part.tag.rpartition("}")[2]: part.get("val", "1") for part in font}
        return Style(
            percent=percent.get(entry.get("numFmtId", ""), False),
            struck=values.get("strike") in ("1", "true"),
            raised=values.get("vertAlign") == "superscript",
        )

    styles = enumerate(map(style, root.iterfind("{*}cellXfs/{*}xf")))
    return {b"%d" % number: style for number, style in styles if style}


def with_runs_shown(xml: bytes) -> bytes:
    """The XML with raised text in superscript characters, and STRUCK in text that is struck through."""

    def shown(run: re.Match[bytes]) -> bytes:
        text = run[2].decode(errors="replace")
        if b"superscript" in run[1]:
            text = re.sub(r"(&[^;]*;)|[^&]+", lambda part: part[1] or raised(part[0]), text)
        return run[1] + (text + STRUCK if _STRIKE.search(run[1]) and text.strip() else text).encode()

    return _RUN.sub(shown, xml) if b"superscript" in xml or b"strike" in xml else xml


def scan(xml: bytes, styles: dict[bytes, Style], *, uncalculated: bool) -> Marks:
    """`uncalculated` says that the workbook asks to be calculated when it is opened."""

    def cell_at(position: int) -> re.Match[bytes] | None:
        return CELL.match(xml, max(xml.rfind(b"<c ", max(position - 1000, 0), position), 0))

    marks = Marks()
    for error in re.finditer(rb' t="e"', xml):
        if (cell := cell_at(error.start())) and cell.end() >= error.end():
            value = _VALUE.match(xml, cell.end())
            marks.broken[place_of(cell)] = value[1].decode(errors="replace") if value and value[1] else NO_RESULT
    formulas = list(_FORMULA.finditer(xml))
    # Some libraries store 0 for every formula and leave it to Excel to calculate on opening.
    placeholders = uncalculated and all(formula[1] in (b"0", b"", None) for formula in formulas)
    for formula in formulas:
        cell = cell_at(formula.start()) if placeholders or not (formula[1] or formula[2]) else None
        if cell and (placeholders or b't="str"' not in cell[3]):
            marks.broken.setdefault(place_of(cell), NO_RESULT)
    if styles:
        for styled in re.finditer(rb' s="(%s)"[^>/]*>' % b"|".join(styles), xml):
            if (cell := cell_at(styled.start())) and cell.end() == styled.end():
                marks.styles[place_of(cell)] = styles[styled[1]]
    for left, top, right, bottom in _MERGED.findall(xml):
        marks.merged.append((int(top) - 1, column_index(left), int(bottom) - 1, column_index(right)))
    return marks
