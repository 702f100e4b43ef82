"""CSV and its kin, with any separator and any line ends."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import compress, islice

from decide.inputs.cells import MOST_CELLS, WIDEST_GAP, Broken, Cell, Sheet, check_size
from decide.inputs.decoding import SAVE_AS_UTF8, decode
from decide.model.faults import BadValueError, Fault, InputError, Origin

# A comma comes last because it also stands in numbers and sentences.
DELIMITERS = "\t;|,"
ERROR_TEXT = re.compile(
    r"\s*(#(REF!|VALUE!|DIV/0!|N/A|NAME\?|NUM!|NULL!|SPILL!|CALC!|ССЫЛКА!|ЗНАЧ!|ДЕЛ/0!|Н/Д|ИМЯ\?|ЧИСЛО!|ПУСТО!"
    r"|BEZUG!|WERT!|NV|ZAHL!|VALEUR!|NOM\?)|Err:\d{3})\s*"
)
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[ ,;]*(?=\n)', re.I)
_SAMPLE_ROWS = 300


def read_delimited(content: bytes, name: str, is_heading: Callable[[str], bool]) -> Sheet:
    """The one sheet of a text file. Its separator is the one that reveals most headings."""
    text, assumed = decode(content)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.I):
        raise BadValueError("this is a web page or XML, not a table.", f"Open it in a spreadsheet. {SAVE_AS_UTF8}")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    check_size(Origin(name), 0, last=(text.count("\n", 0, -1), 0))
    if (stated := _SEPARATOR_LINE.match(text)) and stated[1] in DELIMITERS:
        delimiter, text = stated[1], text[stated.end() :]
    else:
        delimiter = max(DELIMITERS, key=lambda candidate: _fit(text[:200_000], candidate, is_heading))
    rows: list[list[Cell]] = []
    strays: dict[tuple[int, int], Cell] = {}
    cells = widest = 0
    try:
        for record in _records(text, delimiter):
            if len(record) > WIDEST_GAP:
                record = _cut(record, len(rows), widest, strays)
            widest = max(widest, len(record))
            if (cells := cells + len(record)) > MOST_CELLS:
                check_size(Origin(name), cells, last=(len(rows), len(record) - 1))
            rows.append(record)  # type: ignore[arg-type]
    except csv.Error as error:
        cause = "a quotation mark opens in this row and does not close in it, or a cell is too long."
        mend = "Remove the mark, or put the whole cell in quotes and double the marks inside it."
        raise InputError(Fault(Origin(name, row=len(rows) + 1), cause, mend)) from error
    if "#" in text or "Err:" in text:
        for row in rows:
            for column, cell in enumerate(row):
                if isinstance(cell, str) and ("#" in cell or "Err:" in cell) and ERROR_TEXT.fullmatch(cell):
                    row[column] = Broken(cell.strip())
    return Sheet(Origin(name), rows, delimiter=delimiter, assumed_encoding=assumed, strays=strays)


def _cut(record: list[str], index: int, widest: int, strays: dict[tuple[int, int], Cell]) -> list[str]:
    """A long row without its blank end. Cells far beyond its own others, and the widest row so far, go to `strays`."""
    end = 0
    for column in compress(range(len(record)), record):
        if not record[column].strip():
            continue
        if column - max(end, widest) < WIDEST_GAP:
            end = column + 1
        else:
            strays[index, column] = record[column]
    return record[:end]


def _fit(sample: str, delimiter: str, is_heading: Callable[[str], bool]) -> tuple[int, int, int]:
    """How well a separator fits: the headings it reveals, then the rows it splits in three, then in two."""
    lines = list(islice((line for line in sample.split("\n") if not line.startswith(("# ", "##"))), _SAMPLE_ROWS))
    rows = [_split(line[:10_000], delimiter) for line in lines]
    headings = max((sum(map(is_heading, row)) for row in rows[:50]), default=0)
    return headings if headings > 2 else 0, sum(len(row) > 2 for row in rows), sum(len(row) > 1 for row in rows)


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.StringIO(text if text.endswith("\n") else text + "\n")
    if '"' not in text:
        yield from csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        return
    for line in lines:
        record = _split(line, delimiter)
        if record and record[-1].endswith("\n") and not line.lstrip().startswith("#"):
            record = _continued(line, lines, delimiter)
        yield record


def _continued(first: str, lines: Iterator[str], delimiter: str) -> list[str]:
    """A record with a line break inside quotes. A stray quote must not swallow the rows after it."""

    def source() -> Iterator[str]:
        yield first
        while line := next(lines, ""):
            yield line

    record = next(csv.reader(source(), delimiter=delimiter, skipinitialspace=True, strict=True))
    for cell in record:
        if "\n" in cell and len(re.findall(rf"{re.escape(delimiter)}(?! )", cell)) >= max(len(record) - 1, 3):
            raise csv.Error
    return record
