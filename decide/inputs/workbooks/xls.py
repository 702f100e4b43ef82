"""The sheets of an .xls file."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from decide.inputs.cells import Broken, Cell, Sheet, sparse_sheet
from decide.inputs.workbooks.formats import BUILT_IN_PERCENT, Style, is_percent_format, joined
from decide.model.faults import BadValueError, Origin

_EXCEL_97 = 80
_SUPERSCRIPT = 1
_PROTECTED = ("the workbook is protected by a password.", "Save a copy without one.")


def xls_sheets(content: bytes, name: str) -> Iterator[Sheet]:
    """Raises BadValueError for a workbook that is protected or too old, and anything at all for a damaged one."""
    import xlrd

    # A protected .xlsx file is wrapped in the container of an .xls file.
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise BadValueError(*_PROTECTED)
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise BadValueError(*_PROTECTED) from error
        raise
    if book.biff_version < _EXCEL_97:
        raise BadValueError("the workbook is older than Excel 97.", "Save it as .xlsx.")
    styles = [_style(book, xf.font_index, xf.format_key) for xf in book.xf_list]
    for sheet in book.sheets():
        cells = {row: dict(_cells(sheet, row, styles)) for row in range(sheet.nrows)}
        merged = tuple((top, left, end - 1, right - 1) for top, end, left, right in sheet.merged_cells)
        yield sparse_sheet(Origin(name, sheet.name), cells, hidden=bool(sheet.visibility), merged=merged)


def _style(book: Any, font_index: int, format_key: int = 0) -> Style:
    font, number_format = book.font_list[font_index], book.format_map.get(format_key)
    percent = format_key in BUILT_IN_PERCENT or is_percent_format(getattr(number_format, "format_str", None) or "")
    return Style(percent, struck=bool(font.struck_out), raised=font.escapement == _SUPERSCRIPT)


def _cells(sheet: Any, row: int, styles: list[Style]) -> Iterator[tuple[int, Cell]]:
    for column, value in enumerate(sheet.row_values(row)):
        if value == "":
            continue
        style = styles[sheet.cell_xf_index(row, column)]
        if runs := sheet.rich_text_runlist_map.get((row, column)):
            starts = [(0, style), *((start, _style(sheet.book, font)) for start, font in runs), (len(value), style)]
            yield column, joined([(value[start:end], own) for (start, own), (end, _) in pairwise(starts)])
        else:
            cell = _value(sheet.cell_type(row, column), value, sheet.book.datemode)
            yield column, style.applied(cell) if style else cell


def _value(kind: int, value: Any, date_mode: int) -> Cell:
    import xlrd

    if kind == xlrd.XL_CELL_ERROR:
        return Broken(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_DATE and 1 <= value < 2_900_000:
        moment = xlrd.xldate_as_datetime(value, date_mode)
        value = moment if value % 1 else moment.date()
    elif kind == xlrd.XL_CELL_DATE and 0 <= value < 1:
        value = xlrd.xldate_as_datetime(value, date_mode).time()
    cell: Cell = bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value
    return cell
