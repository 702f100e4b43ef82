"""Finds a table in a sheet by its headings, wherever it starts and whatever its columns are called."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress, zip_longest

from attrs import evolve, field, frozen

from decide.inputs.captions import is_wordy, numbers_columns, runs_together
from decide.inputs.cells import Cell, Sheet, column_letters, shown
from decide.inputs.codes import CODE_LIKE
from decide.inputs.numbers import Numbers, year_or_none
from decide.model.faults import Fault, InputError, Origin, raise_any
from decide.model.spelling import fold, resembles, tidy

MOST_TITLE_ROWS = 100
_QUALIFIED = re.compile(r"(.+?)\s*(?:[(\[](.*)[)\]]|,(.*)|(%))\s*[*:]?")
_YEARLIKE = re.compile(r"\W*[12][09oо][\doо]{1,3}(?!\d)", re.I)
_IN_ONE_COLUMN = "If Excel shows it all in one column, use Data > Text to Columns, or `decide init --xlsx`."
_TOTALS = set(map(fold, ("total", "totals", "sum", "grand total", "итого", "всего", "сумма")))


@frozen
class Column:
    """`synonyms` and `loose` are other headings, separated by commas. A loose one counts only if no other is there,
    and one after a semicolon only if none before it is.

    `numeric` columns settle the file's decimal mark. `decisive` ones change results if they are overlooked.
    """

    name: str
    synonyms: str = ""
    loose: str = ""
    required: bool = False
    numeric: bool = False
    decisive: bool = False

    def spellings(self) -> list[str]:
        return [self.name, *filter(None, self.synonyms.split(","))]


@frozen(eq=False)
class Table:
    """`rows` are the data rows with their index in the sheet: tidied, of one width, and ending in a spare blank cell.

    `positions` holds the known columns that are there, `units` what their headings add ("kt" of "Value, kt"),
    `years` the year of each column of a table with years across, and `extras` the headings of all other columns.
    `faults` are rows that could not be lined up with the header; `totals` are sum rows that were passed over.
    """

    sheet: Sheet
    header: Origin
    positions: dict[str, int] = field(factory=dict)
    units: dict[str, str] = field(factory=dict)
    years: dict[int, int] = field(factory=dict)
    extras: dict[int, str] = field(factory=dict)
    rows: list[tuple[int, list[Cell]]] = field(factory=list)
    faults: list[Fault] = field(factory=list)
    totals: list[Origin] = field(factory=list)

    def position(self, name: str) -> int:
        """Where a column stands in each row. One that is not there reads as the spare blank cell."""
        return self.positions.get(name, -1)

    def numbers(self, columns: Sequence[Column]) -> Numbers:
        places = [*self.years, *(self.position(column.name) for column in columns if column.numeric)]
        cells = (row[place] for place in set(places) - {-1} for _, row in self.rows)
        return Numbers.settled_by(cells, self.sheet.delimiter)


class Headings:
    """The headings that a set of columns answers to."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self.names: dict[str, list[tuple[int, str]]] = {}
        for column in columns:
            for rank, names in enumerate([column.spellings(), *(each.split(",") for each in column.loose.split(";"))]):
                for key in filter(None, map(fold, names)):
                    self.names.setdefault(key, []).append((2 * rank, column.name))

    def matches(self, heading: str) -> list[tuple[str, int, str]]:
        """Each column it may be, how loosely it matches (0 is best), and the unit or remark that the heading adds."""
        if len(heading) > 200:
            return []
        qualified = _QUALIFIED.fullmatch(heading)
        if qualified and (found := self.names.get(fold(qualified[1]))):
            unit = (qualified[2] or qualified[3] or qualified[4] or "").strip()
            # "Значение (value)" only says the same in another language.
            glossed = {name for _, name in self.names.get(fold(unit), [])}
            return [(name, looseness + 1, "" if name in glossed else unit) for looseness, name in found]
        if not (found := self.names.get(fold(heading), [])) and "/" in heading:
            first, other = (self.names.get(fold(half), []) for half in heading.split("/", 1))
            found = [each for each in first if each[1] in {name for _, name in other}]
        return [(name, looseness, "") for looseness, name in found]

    def match(self, heading: str) -> tuple[str, int, str] | None:
        return min(self.matches(heading), key=lambda found: found[1], default=None)

    def __call__(self, heading: str) -> bool:
        return self.match(tidy(heading)) is not None


def is_comment(row: Sequence[Cell]) -> bool:
    first = next((cell for cell in row if cell != ""), "")
    return isinstance(first, str) and first.lstrip().startswith(("#", "```"))


def is_empty(sheet: Sheet) -> bool:
    return all(is_comment(row) or not any(map(shown, row)) for row in filter(None, sheet.rows))


def has_header(sheet: Sheet, columns: Sequence[Column], years_across: bool = False) -> bool:
    return _header_row(sheet, Headings(columns), years_across) is not None


def find_table(sheet: Sheet, columns: Sequence[Column], years_across: bool = False) -> Table:
    """With `years_across`, columns headed by years may stand in for `year` and `value`. Raises InputError."""
    headings = Headings(columns)
    start = _header_row(sheet, headings, years_across)
    if start is None:
        needed = ", ".join(column.name for column in columns if column.required)
        mend = f"Put a row with the headings {needed} above the data, each in a cell of its own."
        if any(sum(map(headings, re.split("[,;]", shown(row[0])))) > 2 for row in sheet.rows[:MOST_TITLE_ROWS] if row):
            mend = f"The headings stand in one cell. {_IN_ONE_COLUMN}"
        raise InputError(Fault(sheet.origin, "no header row was found.", mend))
    if years_across and (joined := _with_years_below(sheet.rows[start : start + 2], headings)):
        start += 1
        sheet = evolve(sheet, rows=[*sheet.rows[:start], joined, *sheet.rows[start + 1 :]])
    table = Table(sheet, sheet.at(start))
    raise_any(
        [*_place_columns(table, sheet.rows[start], headings, years_across), *_lacking(table, columns, years_across)]
    )
    _collect_rows(table, start, by_category=any(column.required for column in columns if column.name == "nfr"))
    return table


def _header_row(sheet: Sheet, headings: Headings, years_across: bool) -> int | None:
    best, most, seen = None, 1, 0
    for index, row in compress(enumerate(sheet.rows), sheet.rows):
        texts = [shown(cell) for cell in row]
        # A lone # heads a column of row numbers.
        if not any(texts) or (is_comment(row) and next(filter(None, texts)) != "#"):
            continue
        known = {found[0] for text in texts if (found := headings.match(text))}
        if (score := len(known) + (years_across and bool(known) and any(map(year_or_none, row)))) > most:
            best, most = index, score
        if (seen := seen + 1) > MOST_TITLE_ROWS:
            break
    return best


def _with_years_below(rows: list[list[Cell]], headings: Headings) -> list[Cell] | None:
    """One header from two rows, where the lower has nothing but years, under a word such as "Years"."""
    below = [cell for row in rows[1:] for cell in row if shown(cell)]
    if len(below) < 2 or not all(map(year_or_none, below)) or any(map(year_or_none, rows[0])):
        return None
    pairs = list(zip_longest(*rows, fillvalue=""))
    covered = [shown(upper) for upper, lower in pairs if shown(lower) and shown(upper)]
    if len(covered) > 1 or any(found[2] for text in covered for found in headings.matches(text)):
        return None
    return [lower if shown(lower) else upper for upper, lower in pairs]


def _place_columns(table: Table, header: list[Cell], headings: Headings, years_across: bool) -> Iterator[Fault]:
    matches: dict[str, list[tuple[int, int, str]]] = {}
    for place, cell in enumerate(header):
        if years_across and (year := year_or_none(cell)):
            if year in table.years.values():
                yield Fault(table.header, f"the year {year} heads two columns.", "Keep one.")
            table.years[place] = year
        elif not isinstance(cell, str | int | float):
            yield Fault(table.header, f"column {column_letters(place)} is headed {shown(cell)}.", "Type its heading.")
        elif heading := shown(cell):
            table.extras[place] = heading
            for found in headings.matches(heading):
                matches.setdefault(found[0], []).append((found[1], place, found[2]))
    for name in (column.name for column in headings.columns if column.name in matches):
        if not (free := sorted(each for each in matches[name] if each[1] in table.extras)):
            continue
        (looseness, place, unit), *others = free
        if table.years and name in ("year", "value") and looseness > 1:
            continue
        if others and others[0][0] == looseness:
            cause = f'the columns "{table.extras[place]}" and "{table.extras[others[0][1]]}" both mean {name}.'
            yield Fault(table.header, cause, "Remove or rename one.")
        table.positions[name] = place
        del table.extras[place]
        if unit:
            table.units[name] = unit
    if table.years and (clash := [name for name in ("year", "value") if name in table.positions]):
        cause = f'the table has years across and also a "{clash[0]}" column.'
        yield Fault(table.header, cause, "Use either columns headed by years, or the columns year and value.")


def _lacking(table: Table, columns: Sequence[Column], years_across: bool) -> Iterator[Fault]:
    across = bool(table.years) or (years_across and not {"year", "value"} & set(table.positions))
    yearlike = [heading for heading in table.extras.values() if across and _YEARLIKE.match(heading)]
    present = {*table.positions, *(("year", "value") if table.years or yearlike else ())}
    if "value" in table.units:
        present.add("unit")
    for column in columns:
        if column.name in present:
            continue
        if misspelt := [heading for heading in table.extras.values() if looks_like(heading, column)]:
            mend = f'Write "{column.name}", or give it a clearly different heading to keep it as a note.'
            yield Fault(table.header, f'the heading "{misspelt[0]}" looks like a misspelt "{column.name}".', mend)
        elif column.required:
            others = ", ".join(f'"{heading}"' for heading in list(table.extras.values())[:6])
            mend = f"Add it, or give that heading to one of {others}." if others else "Add it, with that heading."
            yield Fault(table.header, f'the column "{column.name}" is missing.', mend)
    for heading in yearlike:
        mend = "Head the column with the year alone, or start its heading with a word to keep it as a note."
        yield Fault(table.header, f'the heading "{heading}" is not a plain year.', mend)


def looks_like(heading: str, column: Column) -> bool:
    bare = qualified[1] if len(heading) <= 200 and (qualified := _QUALIFIED.fullmatch(heading)) else heading
    return any(resembles(bare, name) for name in column.spellings())


class _Tidied(dict[str, str]):
    def __missing__(self, text: str) -> str:
        self[text] = tidy(text)
        return self[text]


def _collect_rows(table: Table, start: int, *, by_category: bool) -> None:
    """Only where every row needs a category can a name that stands alone be a caption, not a row without its value."""
    sheet, tidied = table.sheet, _Tidied()
    body = _unmerged(table, start)
    width = max(map(len, body))
    header = [tidied[cell] if isinstance(cell, str) else cell for cell in body[0]]
    headed = {*table.positions.values(), *table.years, *table.extras}
    unheaded = [place for place in range(width) if place not in headed]
    header += [""] * (width + 1 - len(header))
    code, unit, year = map(table.position, ("nfr", "unit", "year"))
    has_values = by_category and bool(table.years or "value" in table.positions)
    for index, cells in enumerate(body[1:], start + 1):
        row = [tidied[cell] if type(cell) is str else shown(cell) if type(cell) is bool else cell for cell in cells]
        first = next((cell for cell in row if cell != ""), None)
        row += [""] * (width + 1 - len(row))
        if first is None or row == header:
            continue
        if type(first) is str and first[0] in "#`" and is_comment(row):
            if re.match(r"#\d{1,3}\b", first) and row[code] not in ("", first):
                mend = 'Write "No. 1" if it is a name, or put a space after the # if it is a comment.'
                table.faults.append(Fault(sheet.at(index), f'"{first}" would make this row a comment.', mend))
            elif len(first) > 2 and not first.strip("#") and CODE_LIKE.match(shown(row[code])):
                mend = "Widen the column in the spreadsheet and save it again."
                table.faults.append(Fault(sheet.at(index), f'"{first}" stands in the place of a number.', mend))
        elif type(first) is str and ";" in first and first is row[year] and runs_together(first):
            mend = f"Separate the header and all rows alike. {_IN_ONE_COLUMN}"
            table.faults.append(Fault(sheet.at(index), 'this row is separated by ";", but the header is not.', mend))
        elif type(lead := row[code] or first) is str and lead[0].isalpha() and _is_sum(table, row, lead):
            table.totals.append(sheet.at(index))
        elif index == start + 1 and row[code] != "" and numbers_columns(row):
            continue
        elif (
            has_values
            and len(row) - row.count("") - (row[unit] not in ("", first)) == 1
            and _is_lone(table, row, first)
        ):
            if runs_together(shown(first)):
                mend = "Give each of its parts a cell of its own, or start it with # if it is a comment."
                table.faults.append(Fault(sheet.at(index), "this whole row stands in one cell.", mend))
        elif index == start + 1 and code >= 0 and row[code] == "" and is_wordy(row[table.position("value")]):
            mend = 'Remove it, and put units in the unit column or in the heading, as in "value (kt)".'
            table.faults.append(Fault(sheet.at(index), "this looks like a second header row.", mend))
        elif unheaded and sheet.delimiter and _overflows(table, row, unheaded, len(cells) - len(body[0])):
            mend = f'Put quotes around any cell that holds a "{sheet.delimiter}", and give every column a heading.'
            table.faults.append(Fault(sheet.at(index), "this row has more cells than there are headings.", mend))
        else:
            table.rows.append((index, row))
    for place in unheaded:
        if any(row[place] != "" for _, row in table.rows):
            table.extras[place] = f"column {column_letters(place)}"


def _is_lone(table: Table, row: list[Cell], cell: Cell) -> bool:
    """Whether a row's one cell is no part of a figure: a caption, a footnote, a row number or a row run together."""
    place = row.index(cell)
    if place in table.years or place == table.position("value"):
        return False
    if runs_together(text := shown(cell)):
        return True
    return not CODE_LIKE.match(text) and (place not in table.positions.values() or is_wordy(cell))


def _is_sum(table: Table, row: list[Cell], first: str) -> bool:
    return "nfr" in table.positions and fold(first) in _TOTALS and row[table.position("technology")] != first


def _overflows(table: Table, row: list[Cell], unheaded: list[int], surplus: int) -> bool:
    """Whether a separator inside a cell, such as the comma of 1,5, has pushed the later cells to the right."""
    values = list(table.years) or [table.position("value")]
    if any(row[place] != "" for place in unheaded if place > values[0]):
        return True
    pair = row[values[-1] : values[-1] + 2]
    return surplus > 0 and len(pair) == 2 and all(isinstance(cell, str) and cell.isdigit() for cell in pair)


def _unmerged(table: Table, start: int) -> list[list[Cell]]:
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
