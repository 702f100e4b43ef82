"""The one reader of tables. It tells CSV, xlsx, xls and ods apart by their content."""

import io
from collections.abc import Callable
from zipfile import ZipFile

from decide.inputs.cells import Broken, Cell, Marks, Percent, Sheet
from decide.inputs.delimited import read_delimited
from decide.inputs.marks.ods import ods_marks
from decide.inputs.marks.xls import xls_marks
from decide.inputs.marks.xlsx import xlsx_marks
from decide.model.faults import BadValueError, Fault, InputError, Origin

MOST_UNPACKED_BYTES = 2**30
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheets(content: bytes, name: str, is_heading: Callable[[str], bool] = lambda _: False) -> list[Sheet]:
    """Every sheet of a workbook, or the one of a text file. `is_heading` helps to find the separator of the latter."""
    try:
        if content.startswith((_ZIP, _COMPOUND)):
            return _workbook(content, name)
        return [read_delimited(content, name, is_heading)]
    except BadValueError as error:
        raise InputError(error.at(Origin(name))) from error


def _workbook(content: bytes, name: str) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        # This comes first, because it also refuses what would exhaust memory.
        marks = _zip_marks(content) if content.startswith(_ZIP) else xls_marks(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                rows: list[list[Cell]] = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)  # type: ignore[assignment]
                _apply(marks[about.name], rows)
                hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(Sheet(Origin(name, about.name), rows, hidden, merged=tuple(marks[about.name].merged)))
        return sheets
    except (BadValueError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # Damage shows as any of a dozen errors, among them a Rust panic, which is not an Exception.
        cause = "this is not a workbook that can be read: it is damaged, cut short or of another kind."
        raise InputError(Fault(Origin(name), cause, "Open it in a spreadsheet and save it as .xlsx.")) from error


def _zip_marks(content: bytes) -> dict[str, Marks]:
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            cause = f"the workbook unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20:,} MB."
            raise BadValueError(cause, "Remove the sheets that are not needed, or save the table as CSV.")
        return ods_marks(archive) if "content.xml" in archive.namelist() else xlsx_marks(archive)


def _apply(marks: Marks, rows: list[list[Cell]]) -> None:
    for row, column in marks.percent:
        if row < len(rows) and column < len(rows[row]) and type(value := rows[row][column]) in (int, float):
            rows[row][column] = Percent(value)  # type: ignore[arg-type]
    for (row, column), text in marks.broken.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = Broken(text)
