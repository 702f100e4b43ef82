"""The title block of a sheet in the user's workbook: its year, date and version."""

import re
from collections.abc import Iterator, Mapping

from decide.inputs.annex1.layout import label_name, pollutant_row
from decide.inputs.cells import Cell, Sheet, shown
from decide.render.annex1.book import Place
from decide.render.annex1.cell_xml import Result

# The template's own line above the table, such as "CH: 15.02.2023: 2021", where it is typed and no formula.
_STAMP = re.compile(r"([^:]+): [^:]*: ((?:19|20)\d\d)")


def title_edits(sheet: Sheet, values: Mapping[str, str]) -> Iterator[tuple[Place, Result]]:
    """The cells to write so that the labels named in `values` (year, date, version) have those values."""
    for number, row in enumerate(sheet.rows[: pollutant_row(sheet)]):
        for column, cell in enumerate(row):
            label, _, rest = shown(cell).partition(":")
            if (name := label_name(label)) in values and rest.strip():
                yield (number, column), f"{label}: {values[name]}".strip()
            elif name in values:
                place, old = _value_beside(row, column)
                typed = name == "year" and not isinstance(old, str)
                yield (number, place), float(values[name]) if typed else values[name] or None
            elif "date" in values and (stamp := _STAMP.fullmatch(shown(cell))):
                yield (number, column), f"{stamp[1]}: {values['date']}: {values.get('year', stamp[2])}"


def _value_beside(row: list[Cell], label: int) -> tuple[int, Cell]:
    """The next filled cell, unless that is the template's hint or another label, as it is after a blank."""
    for column, cell in enumerate(row[label + 1 :], label + 1):
        if text := shown(cell):
            return (label + 1, "") if text.startswith("(") or label_name(text.partition(":")[0]) else (column, cell)
    return label + 1, ""
