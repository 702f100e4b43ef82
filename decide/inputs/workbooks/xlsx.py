"""The sheets of an .xlsx file.

python-calamine reads the values. It fills the whole box from A1 to the last cell, so a sheet with a far cell is
handed to it with its cells packed close, and they are put back in their places afterwards.
"""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from zipfile import ZipFile

from decide.inputs.cells import Broken, Cell, Sheet, check_size, column_letters, sparse_sheet
from decide.inputs.workbooks.xlsx_marks import CELL, STRUCK, Marks, place_of, scan, telling_styles, with_runs_shown
from decide.inputs.xlsx_xml import LINKS_PART, WORKBOOK_PART, column_index, part_names, regular_xml, sheet_paths
from decide.model.faults import Origin

_FAR_COLUMN = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>/]*>')
_FAR_ROW = re.compile(rb'<c r="[A-Z]+(\d{4,})"[^>/]*>')
_STYLES_PART, _STRINGS_PART = "xl/styles.xml", "xl/sharedstrings.xml"
# A box of up to so many cells, or so many times its filled ones, is read as it stands.
_SMALL_BOX, _MOST_BLANKS_TO_A_CELL = 100_000, 10
_PACKED_WIDTH = 16
_Places = list[tuple[int, int]]


def xlsx_sheets(content: bytes, archive: ZipFile, name: str) -> Iterator[Sheet]:
    """Raises InputError for a sheet that is too large, and anything at all for a damaged file."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    marks, packed, edited = _survey(archive, name)
    struck = any(STRUCK.encode() in xml for xml in edited.values())
    book = CalamineWorkbook.from_filelike(_rewritten(archive, edited) if edited else io.BytesIO(content))
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        origin, hidden, own = Origin(name, about.name), about.visible != SheetVisibleEnum.Visible, marks[about.name]
        rows: list[list[Cell]] = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)  # type: ignore[assignment]
        if struck:
            rows = [list(map(_unmarked, row)) for row in rows]
        if about.name in packed:
            yield sparse_sheet(
                origin, _unpacked(rows, packed[about.name], own), hidden=hidden, merged=tuple(own.merged)
            )
        else:
            _apply(own, rows)
            yield Sheet(origin, rows, hidden, merged=tuple(own.merged))


def _survey(archive: ZipFile, name: str) -> tuple[dict[str, Marks], dict[str, _Places], dict[str, bytes]]:
    """Each sheet's marks, the places of the cells of each packed sheet, and the parts to be read in another form."""
    parts = part_names(archive.namelist())
    book = archive.read(parts[WORKBOOK_PART])
    styles = telling_styles(archive.read(parts[_STYLES_PART])) if _STYLES_PART in parts else {}
    uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', book))
    marks, packed, edited = {}, {}, {}
    if _STRINGS_PART in parts and (xml := with_runs_shown(stored := archive.read(parts[_STRINGS_PART]))) != stored:
        edited[parts[_STRINGS_PART]] = xml
    for sheet, path in sheet_paths(book, archive.read(parts[LINKS_PART])).items():
        xml = with_runs_shown(regular := regular_xml(archive.read(parts[path])))
        marks[sheet] = scan(xml, styles, uncalculated=uncalculated)
        height = max(map(int, set(_FAR_ROW.findall(xml))), default=1000)
        width = max(map(column_index, set(_FAR_COLUMN.findall(xml))), default=25) + 1
        filled = xml.count(b"</c>")
        check_size(Origin(name, sheet), filled, last=(height - 1, width - 1))
        if height * width > max(_SMALL_BOX, _MOST_BLANKS_TO_A_CELL * filled):
            edited[parts[path]], packed[sheet] = _packed(xml)
        elif xml != regular:
            edited[parts[path]] = xml
    return marks, packed, edited


def _packed(xml: bytes) -> tuple[bytes, _Places]:
    """A sheet of the same cells, one after another, and the place that each had."""
    places: _Places = []
    cells, position = [], 0
    while cell := CELL.search(xml, position):
        position = cell.end()
        if not cell[3].endswith(b"/"):
            row, column = divmod(len(places), _PACKED_WIDTH)
            position = xml.index(b"</c>", position)
            cells.append(
                b'<c r="%s%d"%s</c>' % (column_letters(column).encode(), row + 1, xml[cell.start(3) : position])
            )
            places.append(place_of(cell))
    rows = (b"".join(cells[start : start + _PACKED_WIDTH]) for start in range(0, len(cells), _PACKED_WIDTH))
    body = b"".join(b'<row r="%d">%s</row>' % pair for pair in enumerate(rows, 1))
    return b"<worksheet><sheetData>%s</sheetData></worksheet>" % body, places


def _unpacked(rows: list[list[Cell]], places: _Places, marks: Marks) -> dict[int, dict[int, Cell]]:
    cells: dict[int, dict[int, Cell]] = defaultdict(dict)
    for start, values in zip(range(0, len(places), _PACKED_WIDTH), rows, strict=False):
        for (row, column), value in zip(places[start : start + _PACKED_WIDTH], values, strict=False):
            style = marks.styles.get((row, column))
            cells[row][column] = style.applied(value) if style else value
    for (row, column), text in marks.broken.items():
        cells[row][column] = Broken(text)
    return cells


def _apply(marks: Marks, rows: list[list[Cell]]) -> None:
    for (row, column), style in marks.styles.items():
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = style.applied(rows[row][column])
    for (row, column), text in marks.broken.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = Broken(text)


def _unmarked(cell: Cell) -> Cell:
    return Broken(cell.replace(STRUCK, ""), struck=True) if isinstance(cell, str) and STRUCK in cell else cell


def _rewritten(archive: ZipFile, edited: dict[str, bytes]) -> io.BytesIO:
    content = io.BytesIO()
    with ZipFile(content, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            copy.writestr(name, edited.get(name) or archive.read(name))
    content.seek(0)
    return content
