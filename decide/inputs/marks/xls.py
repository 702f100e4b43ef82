"""Error cells, per-cent formats and merged cells of an .xls file ([MS-CFB] container, [MS-XLS] records)."""

from collections.abc import Iterator
from struct import iter_unpack, unpack_from

from decide.inputs.cells import Marks, check_size
from decide.inputs.marks.xlsx import BUILT_IN_PERCENT, is_percent_format
from decide.model.faults import BadValueError

_EOF, _PASSWORD, _SHEET, _FORMAT, _STYLE, _MERGED, _EXTENT = 0x0A, 0x2F, 0x85, 0x41E, 0xE0, 0xE5, 0x200
_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR, _TEXT = 0x06, 0x203, 0x27E, 0xBD, 0x205, 0xFD
_BOF, _EXCEL_97 = 0x809, 0x600
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_PROTECTED = ("the workbook is protected by a password.", "Save a copy without one.")


def xls_marks(content: bytes) -> dict[str, Marks]:
    stream = _workbook_stream(content)
    if unpack_from("<H2xH", stream) != (_BOF, _EXCEL_97):
        raise BadValueError("the workbook is older than Excel 97.", "Save it as .xlsx.")
    formats = dict.fromkeys(BUILT_IN_PERCENT, True)
    styles, starts = [], {}
    for kind, data in _records(stream, 0):
        if kind == _PASSWORD:
            raise BadValueError(*_PROTECTED)
        if kind == _FORMAT:
            formats[unpack_from("<H", data)[0]] = is_percent_format(_text(data[4:]))
        elif kind == _STYLE:
            styles.append(unpack_from("<H", data, 2)[0])
        elif kind == _SHEET:
            starts[_text(data[7:])] = unpack_from("<I", data)[0]
    percent = {index for index, number in enumerate(styles) if formats.get(number)}
    return {name: _scan(stream, start, percent) for name, start in starts.items()}


def _text(data: bytes) -> str:
    return data[1:].decode("utf-16-le" if data[0] & 1 else "latin-1", "replace")


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts here, without those of the charts inside it."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, position)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size


def _scan(stream: bytes, start: int, percent: set[int]) -> Marks:
    marks, height, width = Marks(), 0, 0
    for kind, data in _records(stream, start):
        if kind == _MERGED:
            marks.merged.extend((top, left, end, right) for top, end, left, right in iter_unpack("<4H", data[2:]))
        elif kind == _EXTENT:
            top, end, left, right = unpack_from("<IIHH", data)
            if top > end or left > right:
                raise ValueError("the extent of a sheet is negative")
            check_size(end, end * right)
        elif kind in (_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR, _TEXT):
            row, column, style = unpack_from("<3H", data)
            height, width = max(height, row + 1), max(width, column + 1)
            if kind == _FLAG_OR_ERROR and data[7]:
                marks.broken[row, column] = _ERRORS.get(data[6], "#N/A")
            elif kind == _FORMULA and data[12:14] == b"\xff\xff" and data[6] == 2:
                marks.broken[row, column] = _ERRORS.get(data[8], "#N/A")
            else:
                run = [each for (each,) in iter_unpack("<H4x", data[4:-2])] if kind == _SHORT_NUMBERS else [style]
                marks.percent.extend((row, column + step) for step, each in enumerate(run) if each in percent)
    check_size(height, height * width)
    return marks


def _workbook_stream(content: bytes) -> bytes:
    size = 1 << min(unpack_from("<H", content, 30)[0], 12)
    table_count, directory, _, small_limit, small_table, _, more, _ = unpack_from("<8I", content, 44)
    sectors = [content[start : start + size] for start in range(size, len(content), size)]
    listed = _numbers(content[76:512])
    for _ in sectors:
        if more >= len(sectors):
            break
        *further, more = _numbers(sectors[more])
        listed += further
    if table_count > len(sectors):
        raise ValueError("the allocation table is larger than the file")
    table = _numbers(b"".join(sectors[number] for number in listed[:table_count]))
    entries = list(iter_unpack("<64sH50xII4x", _chain(sectors, table, directory)))
    streams = {name[: length - 2].decode("utf-16-le", "replace"): place for name, length, *place in entries}
    if "EncryptedPackage" in streams:
        raise BadValueError(*_PROTECTED)
    first, length = streams.get("Workbook") or streams["Book"]
    if length < small_limit:
        packed = _chain(sectors, table, entries[0][2])
        table = _numbers(_chain(sectors, table, small_table))
        sectors = [packed[start : start + 64] for start in range(0, len(packed), 64)]
    return _chain(sectors, table, first)[:length]


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data)]


def _chain(sectors: list[bytes], table: list[int], number: int) -> bytes:
    parts: list[bytes] = []
    while number < len(table):
        if len(parts) > len(sectors):
            raise ValueError("a chain of sectors runs in a circle")
        parts.append(sectors[number])
        number = table[number]
    return b"".join(parts)
