"""results.xlsx: the CSV tables as the sheets of one workbook, whose numbers no locale can misread."""

import csv
import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import chain, count, islice
from pathlib import Path
from typing import Any

from decide.render.csv_files import as_text

RESULTS_FILE = "results.xlsx"
ROWS_OF_A_SHEET = 1_048_576
_LONGEST_NAME, _LONGEST_TEXT = 31, 32_767
_ROWS_MEASURED, _WIDEST = 200, 80
_FIRST = ("submission", "emissions", "totals", "findings")
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?")
# What users name stays text though it looks like a number, as a region 77 or a table 3.10 does.
_NAMES = {
    *("nfr", "label", "region", "facility", "process", "technology", "abatement", "fuel", "table", "answer", "answers"),
    *("file", "sheet", "flow", "product", "item", "area", "reference", "note"),
}


def write_results_workbook(tables: Path, folder: Path) -> None:
    """Writes into `folder` a sheet for each CSV file in `tables`, and more for one that is longer than a sheet."""
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    def order(table: Path) -> tuple[int, str]:
        return _FIRST.index(table.stem) if table.stem in _FIRST else len(_FIRST), table.stem

    try:
        with xlsxwriter.Workbook(folder / RESULTS_FILE, {"constant_memory": True}) as book:
            # A fixed date, so that the same run gives the same bytes.
            book.set_properties({"created": datetime(2000, 1, 1)})
            for table in sorted(tables.glob("*.csv"), key=order):
                with table.open(encoding="utf-8-sig", newline="") as file:
                    _add_table(book, table.stem, csv.reader(file))
    except FileCreateError as error:
        raise OSError(str(error)) from error


def _add_table(book: Any, name: str, rows: Iterator[list[str]]) -> None:
    header = next(rows, [])
    bold = book.add_format({"bold": True, "bg_color": "#E7ECF2"})
    # Recalculations say how much of a difference is due to abatement.
    numeric = [heading not in _NAMES or (name, heading) == ("recalculations", "abatement") for heading in header]
    for number in count(1):
        part = islice(rows, ROWS_OF_A_SHEET - 1)
        if not (first := list(islice(part, _ROWS_MEASURED))) and number > 1:
            return
        suffix = f" {number}" if number > 1 else ""
        sheet = book.add_worksheet(name[: _LONGEST_NAME - len(suffix)] + suffix)
        for column, texts in enumerate(zip(header, *first, strict=False)):
            width = max(12 if _NUMBER.fullmatch(cell) and len(cell) > 12 else len(cell) for cell in texts)
            sheet.set_column(column, column, min(width + 3, _WIDEST))
            sheet.write_string(0, column, texts[0], bold)
        row = 0
        for row, cells in enumerate(chain(first, part), 1):
            _write_row(sheet, row, zip(cells, numeric, strict=False))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, row, max(len(header) - 1, 0))


def _write_row(sheet: Any, row: int, cells: Iterable[tuple[str, bool]]) -> None:
    for column, (text, numeric) in enumerate(cells):
        if numeric and _NUMBER.fullmatch(text):
            sheet.write_number(row, column, float(text))
        elif text:
            # A text cell is never a formula, so it needs no apostrophe.
            own = text[1:] if text == as_text(text[1:]) else text
            # XlsxWriter would take text of this form for its own markup.
            safe = f" {own}" if own.startswith("<r>") else own
            sheet.write_string(row, column, safe[:_LONGEST_TEXT])
