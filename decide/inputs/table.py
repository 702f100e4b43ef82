"""Finds a table in a sheet by its headings, wherever it starts and whatever its columns are called."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import compress, zip_longest

from attrs import evolve, field, frozen

from decide.inputs.body import COMMENT_MARKS, IN_ONE_COLUMN, collect_rows, second_header, unheaded_column
from decide.inputs.captions import is_figure, without_footnote_mark
from decide.inputs.cells import Broken, Cell, Sheet, column_letters, shown
from decide.inputs.numbers import Numbers, year_or_none
from decide.model.faults import Fault, InputError, Origin, raise_any
from decide.model.spelling import fold, resembles, tidy

MOST_TITLE_ROWS = 100
_QUALIFIED = re.compile(r"(.+?)\s*(?:[(\[](.*)[)\]]|,(.*)|(%))\s*[*:]?")
_YEARLIKE = re.compile(r"\W*[12][09oо][\doо]{1,3}(?!\d)", re.I)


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
        """Its name and its synonyms."""
        return [self.name, *filter(None, self.synonyms.split(","))]


@frozen(eq=False)
class Table:
    """`rows` are the data rows with their index in the sheet: tidied, of one width, and ending in a spare blank cell.

    `positions` holds the known columns that are there, `units` what their headings add ("kt" of "Value, kt"),
    `years` the year of each column of a table with years across, and `extras` the headings of all other columns.
    `faults` are rows that could not be lined up with the header; `totals` are sum rows that were passed over.
    `captions` and `comments` are the rows below the header that hold no figure, and `strays` the row and column of
    each cell far to the right.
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
    captions: list[tuple[int, list[Cell]]] = field(factory=list)
    comments: list[tuple[int, list[Cell]]] = field(factory=list)
    strays: list[tuple[int, int]] = field(factory=list)

    def position(self, name: str) -> int:
        """Where a column stands in each row. One that is not there reads as the spare blank cell."""
        return self.positions.get(name, -1)

    def captioned(self) -> Iterator[tuple[int, str, list[list[Cell]]]]:
        """The index and text of each title and caption, with the rows that it may speak of.

        A title or a last footnote may speak of all rows, and any other caption of those down to the next.
        """
        above = [(index, row) for index, row in enumerate(self.sheet.rows[: max(self.header.row - 1, 0)]) if row]
        indexes, rows = [index for index, _ in self.rows], [row for _, row in self.rows]
        breaks = sorted({bisect(indexes, index) for index, _ in self.captions} | {len(rows)})
        for index, cells in (*above, *self.captions):
            start = bisect(indexes, index)
            whole = index < self.header.row or start == len(rows)
            covered = rows if whole else rows[start : breaks[bisect(breaks, start)]]
            yield from ((index, text, covered) for cell in cells if (text := shown(cell).lstrip("# ")))

    def numbers(self, columns: Sequence[Column]) -> Numbers:
        """The reader of the table's numbers, in the style that they show."""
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
        """The closest of `matches`, if there is any."""
        return min(self.matches(heading), key=lambda found: found[1], default=None)

    def is_header(self, row: Sequence[Cell]) -> bool:
        """Whether a row has three headings, or two with years across."""
        known = {found[0] for cell in row if isinstance(cell, str) and (found := self.match(tidy(cell)))}
        return len(known) > 2 or (len(known) == 2 and any(map(year_or_none, row)))

    def __call__(self, heading: str) -> bool:
        return self.match(tidy(heading)) is not None


def is_comment(row: Sequence[Cell]) -> bool:
    """Whether the row's first filled cell starts with #."""
    first = next((cell for cell in row if cell != ""), "")
    return isinstance(first, str) and first.lstrip().startswith(COMMENT_MARKS)


def is_empty(sheet: Sheet) -> bool:
    """Whether the sheet holds nothing but comments."""
    return all(is_comment(row) or not any(map(shown, row)) for row in filter(None, sheet.rows))


def has_header(sheet: Sheet, columns: Sequence[Column], years_across: bool = False) -> bool:
    """Whether some row near the top has two or more of the headings."""
    return _header_row(sheet, Headings(columns), years_across) is not None


def find_table(sheet: Sheet, columns: Sequence[Column], years_across: bool = False) -> Table:
    """With `years_across`, columns headed by years may stand in for `year` and `value`. Raises InputError."""
    headings = Headings(columns)
    start = _header_row(sheet, headings, years_across)
    if start is None:
        needed = ", ".join(column.name for column in columns if column.required)
        mend = f"Put a row with the headings {needed} above the data, each in a cell of its own."
        if any(sum(map(headings, re.split("[,;]", shown(row[0])))) > 2 for row in sheet.rows[:MOST_TITLE_ROWS] if row):
            mend = f"The headings stand in one cell. {IN_ONE_COLUMN}"
        raise InputError(Fault(sheet.origin, "no header row was found.", mend))
    raise_any(_tables_above(sheet, start, headings))
    if years_across and (joined := _with_years_below(sheet.rows[start : start + 2], headings)):
        start += 1
        sheet = evolve(sheet, rows=[*sheet.rows[:start], joined, *sheet.rows[start + 1 :]])
    table = Table(sheet, sheet.at(start))
    raise_any(
        [*_place_columns(table, sheet.rows[start], headings, years_across), *_lacking(table, columns, years_across)]
    )
    collect_rows(table, start, headings)
    return table


def _tables_above(sheet: Sheet, start: int, headings: Headings) -> Iterator[Fault]:
    """The fullest header is taken, so a table with fewer columns may stand among what would pass for titles."""
    filled = [(index, row) for index, row in enumerate(sheet.rows[:start]) if row and not is_comment(row)]
    for index, row in filled:
        if headings.is_header(row) and any(sum(map(is_figure, below)) for at, below in filled if at > index):
            yield second_header(sheet.at(start), index + 1)
            return


def _header_row(sheet: Sheet, headings: Headings, years_across: bool) -> int | None:
    best, most, seen = None, 1, 0
    for index, row in compress(enumerate(sheet.rows), sheet.rows):
        texts = [without_footnote_mark(shown(cell)) for cell in row]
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
        cell = without_footnote_mark(tidy(cell)) if isinstance(cell, str) else cell
        if isinstance(cell, Broken) and cell.struck:
            yield cell.error().at(table.header, unheaded_column(place))
        elif years_across and (year := year_or_none(cell)):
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
    """Whether the heading is the column's but for a slip of the hand."""
    bare = qualified[1] if len(heading) <= 200 and (qualified := _QUALIFIED.fullmatch(heading)) else heading
    return any(resembles(bare, name) for name in column.spellings())
