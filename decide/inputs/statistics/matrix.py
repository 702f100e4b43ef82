"""An energy balance as it is printed: flows down and products across, or the other way round."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from attrs import define, evolve, field, frozen

from decide.inputs.cells import Cell, Sheet, column_letters, shown
from decide.inputs.numbers import Numbers
from decide.inputs.statistics.figures import (
    PublishedCell,
    PublishedUnit,
    is_figure,
    number_text,
    published_unit,
    read_figure,
)
from decide.inputs.statistics.series import plain_year
from decide.inputs.statistics.vocabulary import Vocabulary, name_key
from decide.inputs.years import YEAR_IN_TEXT

MOST_HEADER_ROWS = 50
_BRACKETED = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]")
_TITLE_PARTS = re.compile(r"[,:;()\[\]]|\b(?:in|в)\b")
_LINE_NUMBERS = re.compile(r"line|row|code|no\b|nr\b|zeile|код|№|строк", re.I)


@frozen
class Heading:
    """The name of a row or a column, with the year and the unit that are stated for it alone."""

    place: int
    name: str
    year: int | None = None
    unit: PublishedUnit | None = None


@frozen
class Matrix:
    """`year` and `unit` are those that the titles state for the whole sheet."""

    sheet: Sheet
    rows: list[Heading]
    columns: list[Heading]
    year: int | None
    unit: PublishedUnit | None

    def cell(self, row: Heading, column: Heading) -> Cell:
        return _at(self.sheet.rows[row.place], column.place)

    def numbers(self) -> Numbers:
        """How the sheet writes its numbers."""
        cells = (number_text(self.cell(row, column)) for row in self.rows for column in self.columns)
        return Numbers.settled_by(cells, self.sheet.delimiter)

    def is_transposed(self, is_flow: Callable[[str], bool], is_product: Callable[[str], bool]) -> bool:
        """Whether more of its names are known if the products run down."""
        down, across = ({heading.name for heading in side} for side in (self.rows, self.columns))
        usual = sum(map(is_flow, down)) + sum(map(is_product, across))
        return sum(map(is_product, down)) + sum(map(is_flow, across)) > usual

    def cells(self, numbers: Numbers, *, year: int, unit: PublishedUnit, transposed: bool) -> Iterator[PublishedCell]:
        """Every filled cell. `year` and `unit` hold where a heading states none."""
        for row in self.rows:
            origin = self.sheet.at(row.place)
            for column in self.columns:
                if shown(cell := self.cell(row, column)):
                    flow, product = (column.name, row.name) if transposed else (row.name, column.name)
                    value, flags = read_figure(cell, "", numbers)
                    letters, own_unit = column_letters(column.place), column.unit or row.unit or unit
                    yield PublishedCell(origin, letters, column.year or year, flow, product, value, own_unit, flags)


def find_matrix(sheet: Sheet, known: Vocabulary) -> Matrix | None:
    """None unless the sheet has named rows of figures under named columns."""
    start = next((index for index, row in enumerate(sheet.rows[:MOST_HEADER_ROWS]) if _is_data(row)), None)
    if not start:
        return None
    head = [[shown(cell) for cell in row] for row in sheet.rows[:start]]
    body = {index: row for index, row in enumerate(sheet.rows[start:], start) if any(map(is_figure, row))}
    if not (places := _figure_columns(head, list(body.values()))):
        return None
    columns, titles = _column_headings(head, places, known)
    rows = [_row_heading(index, row[: places[0]], known) for index, row in body.items()]
    if not any(column.name for column in columns) or not any(row.name for row in rows):
        return None
    rows = [evolve(row, name=row.name or f"row {row.place + 1}") for row in rows]
    columns = [evolve(column, name=column.name or f"column {column_letters(column.place)}") for column in columns]
    matrix = Matrix(sheet, rows, columns, _stated_year(sheet, titles), _stated_unit(sheet, titles, known))
    return evolve(matrix, rows=_told_apart(rows, lambda row: _years_of(matrix, row)))


def _at(row: Sequence[Cell], place: int) -> Cell:
    return row[place] if place < len(row) else ""


def _has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _counts_up(cells: Sequence[Cell]) -> bool:
    """Whether the cells number the rows or the columns: 1, 2, 3."""
    texts = [text for cell in cells if (text := shown(cell))]
    if len(texts) < 3 or not all(text.isdecimal() for text in texts):
        return False
    return sum(int(later) - int(earlier) == 1 for earlier, later in pairwise(texts)) >= 0.8 * (len(texts) - 1)


def _is_data(row: Sequence[Cell]) -> bool:
    figures = [cell for cell in row if is_figure(cell)]
    return bool(figures) and not all(map(plain_year, figures)) and not _counts_up(figures) and len(row) > len(figures)


def _figure_columns(head: list[list[str]], body: list[list[Cell]]) -> list[int]:
    """The columns from the first that holds figures, less one that numbers the rows."""
    places: list[int] = []
    for place in range(max(map(len, body))):
        filled = [cell for row in body if shown(cell := _at(row, place))]
        if places and filled:
            places.append(place)
        elif sum(any(map(str.isdigit, shown(cell))) and is_figure(cell) for cell in filled) * 2 > len(filled):
            heading = " ".join(shown(_at(row, place)) for row in head).strip()
            if not _counts_up(filled) and not _LINE_NUMBERS.match(heading):
                places.append(place)
        elif filled and place and all(map(is_figure, filled)) and any(shown(_at(row, place)) for row in head):
            places.append(place)
    return places


@define
class _Header:
    """The rows above the figures, sorted by what they say. Each list but `titles` has an entry for each column."""

    years: list[int | None]
    units: list[PublishedUnit | None]
    codes: list[str]
    groups: list[str]
    lines: list[list[str]] = field(factory=list)
    titles: list[str] = field(factory=list)

    def add(self, texts: list[str], known: Vocabulary) -> None:
        """Takes in one row. Sparse rows above the names are titles, or head groups of columns."""
        filled = [text for text in texts if text]
        is_sparse = len(filled) * 2 <= len(texts)

        def mostly(test: Callable[[str], object]) -> bool:
            return sum(bool(test(text)) for text in filled) * 2 > len(filled)

        if filled and all(map(plain_year, filled)) and (texts[0] or filled[1:]):
            self.years = list(map(plain_year, _carried_right(texts)))
        elif not filled or _counts_up(filled):
            return
        elif mostly(lambda text: published_unit(text, known).measure) and (self.lines or filled[1:]):
            self.units = [published_unit(text, known) if text else None for text in _carried_right(texts)]
        elif is_sparse and not self.lines:
            self.titles += filled
            self.groups = [group or text for group, text in zip(self.groups, _carried_right(texts), strict=True)]
        elif self.lines and mostly(known.products.by_code.get):
            self.codes = texts
        else:
            # Known names need no part of the rows above them.
            is_whole = not is_sparse and mostly(known.products.named)
            self.groups = _carried_right(self.lines[-1]) if is_whole and self.lines else self.groups
            self.lines = [texts] if is_whole else [*self.lines, texts]

    def heading(self, index: int, place: int, known: Vocabulary) -> Heading:
        name, unit = _without_unit(_joined([line[index] for line in self.lines]) or self.groups[index], known)
        unit = unit or self.units[index] or _without_unit(self.groups[index], known)[1]
        return Heading(place, ": ".join(filter(None, (self.codes[index], name))), self.years[index], unit)


def _column_headings(head: list[list[str]], places: list[int], known: Vocabulary) -> tuple[list[Heading], list[str]]:
    """The heading of each column, and the texts of the header that are titles."""
    count = len(places)
    header = _Header(years=[None] * count, units=[None] * count, codes=[""] * count, groups=[""] * count)
    for row in head:
        header.titles += filter(None, row[: places[0]])
        header.add([shown(_at(row, place)) for place in places], known)
    headings = [header.heading(index, place, known) for index, place in enumerate(places)]
    # Germany has "Briketts" under hard coal and under lignite.
    repeats = Counter((name_key(heading.name), heading.year) for heading in headings)
    for index, (heading, group) in enumerate(zip(headings, header.groups, strict=True)):
        if group and repeats[name_key(heading.name), heading.year] > 1:
            headings[index] = evolve(heading, name=f"{group} / {heading.name}")
    return _told_apart(headings, lambda heading: {heading.year}), header.titles


def _carried_right(texts: list[str]) -> list[str]:
    """A heading over several columns stands in the first of them."""
    carried: list[str] = []
    for text in texts:
        carried.append(text or (carried[-1] if carried else ""))
    return carried


def _joined(parts: list[str]) -> str:
    """One name from the rows of a header, with its hyphenation undone."""
    return re.sub(r"(?<=\w)- (?=[a-zа-яäöü])(?!und\b|u\.|and\b|и\b)", "", " ".join(filter(None, parts)))


def _without_unit(name: str, known: Vocabulary) -> tuple[str, PublishedUnit | None]:
    if (found := _BRACKETED.fullmatch(name)) and (unit := published_unit(found[2], known)).measure:
        return found[1], unit
    return name, None


def _row_heading(place: int, cells: Sequence[Cell], known: Vocabulary) -> Heading:
    """The last text before the figures is the name. Others may be its code, its unit, or what it stands under."""
    texts = [text for cell in cells if _has_letters(text := shown(cell))]
    unit = next((found for text in texts[1:] if (found := published_unit(text, known)).measure), None)
    texts = [text for index, text in enumerate(texts) if not (index and published_unit(text, known).measure)]
    codes = [text for text in texts if re.fullmatch(r"[A-Z][A-Z0-9_\-]+", text) and known.flows.named(text)]
    name, bracketed = _without_unit(next((text for text in reversed(texts) if text not in codes), ""), known)
    return Heading(place, ": ".join(filter(None, (*codes[:1], name))), unit=bracketed or unit)


def _years_of(matrix: Matrix, row: Heading) -> set[int | None]:
    """In a sheet of one year even a blank row counts, so that its namesakes keep their numbers from year to year."""
    years = {column.year for column in matrix.columns}
    return {column.year for column in matrix.columns if shown(matrix.cell(row, column))} if len(years) > 1 else years


def _told_apart(headings: list[Heading], years_of: Callable[[Heading], set[int | None]]) -> list[Heading]:
    """A name that stands more than once in a year is numbered: "Coke ovens [1]", "Coke ovens [2]"."""
    namesakes: dict[tuple[str, int | None], list[Heading]] = defaultdict(list)
    for heading in headings:
        for year in years_of(heading):
            namesakes[name_key(heading.name), year].append(heading)
    numbers = {
        heading.place: number for alike in namesakes.values() if alike[1:] for number, heading in enumerate(alike, 1)
    }
    return [
        evolve(heading, name=f"{heading.name} [{numbers[heading.place]}]") if heading.place in numbers else heading
        for heading in headings
    ]


def _stated_year(sheet: Sheet, titles: list[str]) -> int | None:
    """The sheet's name, or else the only year in its titles."""
    years = {int(year) for title in titles for year in YEAR_IN_TEXT.findall(title)}
    return plain_year(sheet.origin.sheet) or (years.pop() if len(years) == 1 else None)


def _stated_unit(sheet: Sheet, titles: list[str], known: Vocabulary) -> PublishedUnit | None:
    """The only unit of energy in the titles, or else the sheet's name if that is one."""
    for texts in (titles, [sheet.origin.sheet]):
        units = []
        for text in texts:
            parts = (published_unit(part.strip(), known) for part in (text, *_TITLE_PARTS.split(text)))
            units += [unit for unit in parts if unit.measure == "energy"][:1]
        if units:
            return units[0] if all(unit.same_as(units[0]) for unit in units) else None
    return None
