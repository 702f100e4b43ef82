"""The one reader of tables. It tells CSV, xlsx, xls and ods apart by their content."""

import io
from collections.abc import Callable, Iterator
from zipfile import ZipFile

from decide.inputs.cells import Sheet, check_size
from decide.inputs.delimited import read_delimited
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
    from decide.inputs.workbooks.xls import xls_sheets

    try:
        sheets, cells = [], 0
        for sheet in _zipped(content, name) if content.startswith(_ZIP) else xls_sheets(content, name):
            cells += len(sheet.rows) + sum(map(len, sheet.rows))
            check_size(sheet.origin, cells, last=(len(sheet.rows) - 1, max(map(len, sheet.rows), default=1) - 1))
            sheets.append(sheet)
        return sheets
    except (BadValueError, InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # Damage shows as any of a dozen errors, among them a Rust panic, which is not an Exception.
        cause = "this is not a workbook that can be read: it is damaged, cut short or of another kind."
        raise InputError(Fault(Origin(name), cause, "Open it in a spreadsheet and save it as .xlsx.")) from error


def _zipped(content: bytes, name: str) -> Iterator[Sheet]:
    from decide.inputs.workbooks.ods import ods_sheets
    from decide.inputs.workbooks.xlsx import xlsx_sheets

    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            cause = f"the workbook unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20:,} MB."
            raise BadValueError(cause, "Remove the sheets that are not needed, or save the table as CSV.")
        yield from (
            ods_sheets(archive, name) if "content.xml" in archive.namelist() else xlsx_sheets(content, archive, name)
        )
