"""Tables with a series or a figure to a row: Eurostat's SDMX-CSV and TSV, FAOSTAT's files, countries by years."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from attrs import define, field

from decide.inputs.cells import Cell, column_letters, shown
from decide.inputs.numbers import FIRST_YEAR, LAST_YEAR, Numbers
from decide.inputs.statistics.figures import PublishedCell, is_figure, number_text, published_unit, read_figure
from decide.inputs.statistics.vocabulary import Vocabulary, spellings
from decide.model.faults import Origin
from decide.model.spelling import fold

MOST_TITLE_ROWS = 30
# A row with its number in the published file.
NumberedRow = tuple[int, list[Cell]]

_HEADINGS = {
    "area": "geo, ref_area, area, country, country name, countries, country or area, geo (labels), страна, страны",
    "area code": "area code, area code (m49), area code (fao), area code (iso2), area code (iso3), country code, "
    "iso, iso2, iso3, geo (codes)",
    "flow": "nrg_bal, flow, element, поток, статья баланса",
    "product": "siec, product, item, animals, commodity, indicator name, indicator, series name, продукт, показатель",
    "unit": "unit, units, unit_measure, единица, единица измерения, ед. изм.",
    "year": "time_period, time, year, год",
    "value": "obs_value, value, значение",
    "flag": "obs_flag, obs_status, flag, flags",
    "secrecy": "conf_status",
    "dataset": "dataflow, structure_id, domain",
    "remark": "structure, structure_name, action, last update, freq, flag description, note, notes, примечание",
}
_ROLES = {fold(heading): role for role, headings in _HEADINGS.items() for heading in headings.split(",")}
# FAOSTAT heads a year Y2019, its flag Y2019F and its note Y2019N; the World Bank writes 2019 [YR2019].
_YEAR = re.compile(r"Y?(\d{4})([FN]?)(?: \[YR\d{4}\]| ?г\.?| год)?")
# The first heading of Eurostat's TSV: freq,nrg_bal,siec,unit,geo\TIME_PERIOD.
_PACKED = re.compile(r"([\w,]+)[\\/]time(?:_period)?", re.I)


def plain_year(cell: Cell) -> int | None:
    """The year that a cell holds alone. A month or a quarter is none."""
    found = _YEAR.fullmatch(spellings(shown(cell))[-1])
    return int(found[1]) if found and not found[2] and FIRST_YEAR <= int(found[1]) <= LAST_YEAR else None


@define
class SeriesLayout:
    """Which column holds what. Columns are counted once the `packed` names in the first cell have a column each.

    `labels` holds the column with the label of a column of codes. `others` are further dimensions, such as a month.
    """

    width: int
    packed: int = 1
    roles: dict[str, list[int]] = field(factory=dict)
    labels: dict[int, int] = field(factory=dict)
    others: list[int] = field(factory=list)
    years: dict[int, int] = field(factory=dict)
    year_flags: dict[int, int] = field(factory=dict)

    def unpacked(self, row: Sequence[Cell]) -> list[Cell]:
        """A row of the file with one cell to a column, and as wide as the header."""
        cells = [*shown(row[0]).split(","), *row[1:]] if self.packed > 1 and row else list(row)
        return cells + [""] * (self.width - len(cells))

    def places(self, *roles: str) -> list[int]:
        """The columns that have these roles."""
        return [place for role in roles for place in self.roles.get(role, ())]

    def text(self, row: Sequence[Cell], role: str) -> str:
        """What a row has in the first column with this role; blank if there is none."""
        return self.labelled(row, self.roles[role][0]) if role in self.roles else ""

    def labelled(self, row: Sequence[Cell], place: int) -> str:
        text = shown(row[place])
        label = shown(row[self.labels[place]]) if place in self.labels else ""
        return f"{text}: {label}" if label else text

    def areas(self, row: Sequence[Cell]) -> list[str]:
        """The names and codes of a row's area."""
        places = self.places("area", "area code")
        return [text for place in places for text in spellings(self.labelled(row, place)) if text]

    @property
    def has_area(self) -> bool:
        return "area" in self.roles or "area code" in self.roles

    def figures(self, row: Sequence[Cell]) -> Iterator[tuple[int, int, str]]:
        """The year, the column and the flags of each figure in a row."""
        for place, year in self.years.items():
            yield year, place, shown(row[self.year_flags[year]]) if year in self.year_flags else ""
        if not self.years and (stated := plain_year(row[self.roles["year"][0]])):
            flag, secrecy = (
                shown(row[self.roles[role][0]]) if role in self.roles else "" for role in ("flag", "secrecy")
            )
            yield stated, self.roles["value"][0], f"{flag} {secrecy and '@' + secrecy}".strip()


def find_series(rows: Sequence[Sequence[Cell]], known: Vocabulary, area: str) -> tuple[int, SeriesLayout] | None:
    """The index of the header among the first rows of a table, and its layout; None if this is no table of series."""
    for index, row in enumerate(rows[:MOST_TITLE_ROWS]):
        if (layout := _layout([shown(cell) for cell in row])) is None:
            continue
        below = [layout.unpacked(cells) for cells in islice(rows, index + 1, None) if any(map(shown, cells))]
        if layout.years and not _heads_the_figures(layout, below[:MOST_TITLE_ROWS]):
            continue
        if not layout.has_area:
            _find_area_column(layout, below, known, area)
        return index, layout
    return None


def _layout(header: list[str]) -> SeriesLayout | None:
    packed = found[1].split(",") if header and (found := _PACKED.fullmatch(header[0])) else header[:1]
    header = [*packed, *header[1:]]
    layout = SeriesLayout(len(header), len(packed))
    # In SDMX-CSV with names, a column of labels follows each column of codes.
    if (keys := list(map(fold, header)))[:3] == ["structure", "structureid", "structurename"]:
        first = 4 if "action" in keys[3:4] else 3
        layout.labels = {place: place + 1 for place in range(first, len(header) - 1, 2)}
    for place, heading in enumerate(header):
        role = _ROLES.get(keys[place]) or _ROLES.get(fold(heading.partition(":")[0]))
        if place in layout.labels.values():
            continue
        if year := plain_year(heading):
            layout.years[place] = year
        elif dated := _YEAR.fullmatch(heading):
            layout.year_flags |= {int(dated[1]): place} if dated[2] == "F" else {}
        elif role and (role not in layout.roles or role in ("area code", "remark")):
            layout.roles.setdefault(role, []).append(place)
        elif not layout.years and not re.search(r"\bcode\b|^\d{4}-?[QMS]?\d", heading, re.I):
            layout.others.append(place)
    if {"year", "value"} <= layout.roles.keys():
        layout.years = {}
        return layout
    # Eurostat's workbooks head the countries TIME, and leave a column for flags after each year.
    layout.others += layout.roles.pop("year", [])
    if len(layout.years) > 1:
        spare = {year: place + 1 for place, year in layout.years.items() if header[place + 1 : place + 2] == [""]}
        layout.year_flags = spare | layout.year_flags
    # A year that heads several columns stands over the products of a matrix.
    return layout if layout.years and len(set(layout.years.values())) == len(layout.years) else None


def _heads_the_figures(layout: SeriesLayout, below: list[list[Cell]]) -> bool:
    """A title with a year in a cell of its own is no header: the figures below it spread over other columns too."""
    if layout.has_area:
        return True
    start = min(layout.years)
    others = (cell for row in below for place, cell in enumerate(row) if place > start and place not in layout.years)
    strays = any(is_figure(cell) and any(map(str.isdigit, shown(cell))) for cell in others)
    return start > 0 and not strays and any(is_figure(row[place]) for row in below for place in layout.years)


def _find_area_column(layout: SeriesLayout, below: list[list[Cell]], known: Vocabulary, area: str) -> None:
    """A column under any heading holds the areas, if it names several countries or the one that is asked for."""
    for place in layout.others:
        names = {fold(shown(row[place])) for row in below}
        if len(names & known.areas.keys()) > 1 or (area and names & known.area_keys(area)):
            layout.roles["area"] = [place]
            layout.others.remove(place)
            return


def series_cells(
    origin: Origin, layout: SeriesLayout, rows: Sequence[NumberedRow], numbers: Numbers, known: Vocabulary
) -> Iterator[PublishedCell]:
    """The cells of one area's rows. Dimensions without a known heading name the product, and then the flow."""
    others = [place for place in layout.others if any(shown(row[place]) for _, row in rows)]
    named = others.pop() if others and "product" not in layout.roles else None
    telling = [place for place in others if len({shown(row[place]) for _, row in rows}) > 1]
    units = {text: published_unit(text, known) for text in {layout.text(row, "unit") for _, row in rows}}
    for number, row in rows:
        product = layout.text(row, "product") if named is None else layout.labelled(row, named)
        flow = ", ".join(filter(None, (layout.text(row, "flow"), *(layout.labelled(row, at) for at in telling))))
        at_row, unit = Origin(origin.file, origin.sheet, number), units[layout.text(row, "unit")]
        for year, place, stated in layout.figures(row):
            value, flags = read_figure(row[place], stated, numbers)
            column = column_letters(place - layout.packed + 1)
            yield PublishedCell(at_row, column, year, flow, product, value, unit, flags)


def series_numbers(layout: SeriesLayout, rows: Sequence[NumberedRow], delimiter: str) -> Numbers:
    """How the table writes its numbers. Eurostat's TSV always has a decimal point."""
    if layout.packed > 1:
        return Numbers()
    places = list(layout.years or layout.roles["value"])
    return Numbers.settled_by((number_text(row[place]) for _, row in rows for place in places), delimiter)
