"""The rows below a table's header: which are data, and which sums, captions, comments or faults."""

import re
from functools import cache
from itertools import compress
from typing import TYPE_CHECKING

from decide.inputs.captions import is_wordy, numbers_columns, runs_together, without_footnote_mark
from decide.inputs.cells import Broken, Cell, check_size, column_letters, shown
from decide.inputs.codes import CODE_LIKE, nfr_candidates
from decide.inputs.numbers import year_or_none
from decide.inputs.sum_labels import sum_label
from decide.model.faults import BadValueError, Fault, Origin
from decide.model.spelling import tidy

if TYPE_CHECKING:
    from decide.inputs.table import Headings, Table

COMMENT_MARKS = ("#", "```")
IN_ONE_COLUMN = "If Excel shows it all in one column, use Data > Text to Columns, or `decide init --xlsx`."
# Cells further to the right of the last heading than this are not kept as notes.
_MOST_UNHEADED = 16
_NAMES = ("year", "nfr", "facility", "region", "process", "technology", "abatement", "fuel", "unit")


def unheaded_column(place: int) -> str:
    """What stands for the heading of a column that has none."""
    return f"column {column_letters(place)}"


def second_header(origin: Origin, first: int) -> Fault:
    """The fault of a table that stands below another, whose header is in row `first`."""
    cause = f"this is a second header, with other columns than that in row {first}."
    return Fault(origin, cause, "Put all rows under one header, leaving blank the cells that a row does not need.")


class _Tidied(dict[Cell, Cell]):
    """Gives any cell as it is to be read, and remembers texts, which most rows repeat."""

    def __missing__(self, cell: Cell) -> Cell:
        if type(cell) is not str:
            return shown(cell) if type(cell) is bool else cell
        text = self[cell] = tidy(cell)
        return text


def collect_rows(table: "Table", start: int, headings: "Headings") -> None:
    """Sorts the rows below the header into data, sums, captions, comments and faults."""
    sheet, tidied, is_heading = table.sheet, _Tidied(), cache(headings)
    body = _unmerged(table, start)
    headed = {*table.positions.values(), *table.years, *table.extras}
    width = min(max(map(len, body)), max(headed) + 1 + _MOST_UNHEADED)
    check_size(sheet.origin, width * sum(map(bool, body)), last=(len(sheet.rows) - 1, width - 1))
    table.strays.extend(sheet.strays)
    header = [tidied[cell] if isinstance(cell, str) else cell for cell in body[0][:width]]
    header += [""] * (width + 1 - len(header))
    unheaded = [place for place in range(width) if place not in headed]
    code, unit, year = map(table.position, ("nfr", "unit", "year"))
    # Only where every row needs a category can a name that stands alone be a caption, not a row without its value.
    by_category = any(column.required for column in headings.columns if column.name == "nfr")
    has_values = bool(table.years or table.positions.keys() & {"value", "efficiency"})

    @cache
    def may_be_sum(category: Cell) -> bool:
        is_worded_so = category == "" or (type(category) is str and sum_label(category) is not None)
        return (has_values or by_category) and code >= 0 and is_worded_so

    for index, cells in compress(enumerate(body[1:], start + 1), body[1:]):
        if len(cells) > width:
            table.strays.extend((index, place) for place in range(width, len(cells)) if shown(cells[place]))
        row = list(map(tidied.__getitem__, cells[:width]))
        struck = _unstrike(table, row) if Broken in map(type, row) else None
        first = row[0] if row and row[0] != "" else next((cell for cell in row if cell != ""), None)
        row += [""] * (width + 1 - len(row))
        if first is None or row == header:
            continue
        filled = len(row) - row.count("")
        if type(first) is str and first.startswith(COMMENT_MARKS):
            if error := _false_comment(first, row[code]):
                table.faults.append(error.at(sheet.at(index)))
            else:
                table.comments.append((index, row))
        elif struck and filled > 1:
            table.faults.append(struck.error().at(sheet.at(index)))
        elif type(first) is str and is_heading(first) and headings.is_header(row):
            table.faults.append(second_header(sheet.at(index), start + 1))
            break
        elif type(first) is str and ";" in first and first is row[year] and runs_together(first):
            mend = f"Separate the header and all rows alike. {IN_ONE_COLUMN}"
            table.faults.append(Fault(sheet.at(index), 'this row is separated by ";", but the header is not.', mend))
        elif may_be_sum(row[code]) and _is_sum_of_categories(table, row, by_category=by_category):
            table.totals.append(sheet.at(index))
        elif index == start + 1 and row[code] != "" and numbers_columns(row):
            continue
        elif (
            has_values and by_category and filled - (row[unit] not in ("", first)) == 1 and _is_lone(table, row, first)
        ):
            if runs_together(shown(first)):
                mend = "Give each of its parts a cell of its own, or start it with # if it is a comment."
                table.faults.append(Fault(sheet.at(index), "this whole row stands in one cell.", mend))
            table.captions.append((index, row))
        elif index == start + 1 and code >= 0 and row[code] == "" and is_wordy(row[table.position("value")]):
            mend = 'Remove it, and put units in the unit column or in the heading, as in "value (kt)".'
            table.faults.append(Fault(sheet.at(index), "this looks like a second header row.", mend))
        elif unheaded and sheet.delimiter and _overflows(table, row, unheaded, len(cells) - len(body[0])):
            mend = f'Put quotes around any cell that holds a "{sheet.delimiter}", and give every column a heading.'
            table.faults.append(Fault(sheet.at(index), "this row has more cells than there are headings.", mend))
        elif table.years and all(row[place] == "" for place in table.years) and not nfr_candidates(shown(row[code])):
            table.captions.append((index, row))
        else:
            table.rows.append((index, row))
    for place in unheaded:
        if any(row[place] != "" for _, row in table.rows):
            table.extras[place] = unheaded_column(place)
    texts = (text for text in tidied.values() if isinstance(text, str) and not text.isascii())
    if marked := {text: bare for text in texts if (bare := without_footnote_mark(text)) != text}:
        for _, row in table.rows:
            for place in map(table.position, _NAMES):
                row[place] = marked.get(cell, cell) if isinstance(cell := row[place], str) else cell


def _unstrike(table: "Table", row: list[Cell]) -> Broken | None:
    """Makes plain text of the row's struck cells, and gives the first that a figure rests on."""
    read = {*table.years, *table.positions.values()} - {table.position("reference")}
    struck = {place: cell for place, cell in enumerate(row) if isinstance(cell, Broken) and cell.struck}
    for place, cell in struck.items():
        row[place] = tidy(cell.text)
    return next((cell for place, cell in struck.items() if place in read), None)


def _false_comment(first: str, code: Cell) -> BadValueError | None:
    """What is wrong with a row whose # can hardly mean a comment."""
    if re.match(r"#\d{1,3}\b", first) and code not in ("", first):
        mend = 'Write "No. 1" if it is a name, or put a space after the # if it is a comment.'
        return BadValueError(f'"{first}" would make this row a comment.', mend)
    if len(first) > 2 and not first.strip("#") and CODE_LIKE.match(shown(code)):
        mend = "Widen the column in the spreadsheet and save it again."
        return BadValueError(f'"{first}" stands in the place of a number.', mend)
    return None


def _is_lone(table: "Table", row: list[Cell], cell: Cell) -> bool:
    """Whether a row's one cell is no part of a figure: a caption, a footnote, a row number or a row run together."""
    place = row.index(cell)
    if place in table.years or place in map(table.position, ("value", "efficiency")):
        return False
    if runs_together(text := shown(cell)):
        return True
    return not CODE_LIKE.match(text) and (place not in table.positions.values() or is_wordy(cell))


def _is_sum_of_categories(table: "Table", row: list[Cell], *, by_category: bool) -> bool:
    """Whether a row is labelled as a sum and names no category. Those that name one take arithmetic to tell."""
    if (code := row[table.position("nfr")]) != "":
        label = sum_label(code) if type(code) is str else None
        return bool(
            label and (by_category or label.bare) and not nfr_candidates(label.rest) and not nfr_candidates(shown(code))
        )
    cells = (cell for place, cell in enumerate(row) if place != table.position("technology"))
    labels = (sum_label(cell) for cell in cells if isinstance(cell, str))
    return any(label and (label.bare or year_or_none(label.rest)) for label in labels)


def _overflows(table: "Table", row: list[Cell], unheaded: list[int], surplus: int) -> bool:
    """Whether a separator inside a cell, such as the comma of 1,5, has pushed the later cells to the right."""
    values = list(table.years) or [table.position("value")]
    if any(row[place] != "" for place in unheaded if place > values[0]):
        return True
    pair = row[values[-1] : values[-1] + 2]
    return surplus > 0 and len(pair) == 2 and all(isinstance(cell, str) and cell.isdigit() for cell in pair)


def _unmerged(table: "Table", start: int) -> list[list[Cell]]:
    """The header and the rows below it. A name merged over several rows holds for each; a value is not repeated."""
    body = table.sheet.rows[start:]
    values = {*table.years, table.position("value")}
    for top, left, bottom, right in table.sheet.merged:
        if not (start < top < start + len(body) and left < len(body[top - start])) or body[top - start][left] == "":
            continue
        if left in table.years and (bottom > top or any(left < place <= right for place in table.years)):
            cause = "this value is merged over several years or rows."
            mend = "Unmerge the cells and fill each one."
            table.faults.append(Fault(table.sheet.at(top), cause, mend, str(table.years[left])))
        elif left not in values:
            for index in range(top + 1 - start, min(bottom + 1 - start, len(body))):
                if left < len(row := body[index]) and any(cell != "" for cell in row):
                    body[index] = [*row[:left], body[top - start][left], *row[left + 1 :]]
    return body
