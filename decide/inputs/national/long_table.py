"""National emissions with a row for each category and pollutant: WebDab exports, and users' own tables."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from attrs import frozen

from decide.inputs.annex1.values import Unreadable
from decide.inputs.annex1.workbook import read_figure
from decide.inputs.cells import Cell, Sheet, shown, text_of
from decide.inputs.code_lists import settle_codes
from decide.inputs.codes import is_gnfr, nfr_candidates, pollutant_name
from decide.inputs.leftovers import account_for
from decide.inputs.national.code_list import CodeList, is_sum
from decide.inputs.numbers import Numbers, year_of, year_or_none
from decide.inputs.reading import Log, Reading
from decide.inputs.sums import drop_sums
from decide.inputs.table import MOST_TITLE_ROWS, Column, Headings, Table, find_table, is_comment
from decide.model.faults import BadValueError, Fault, InputError, Origin, raise_any
from decide.model.national import NationalTable
from decide.model.notation import Notation, combine
from decide.model.pollutant_names import BEYOND_ANNEX1
from decide.model.spelling import fold
from decide.model.units import emission_scale

_ANY_CODE = "code,crf,crf code,category code,код;sector,category,сектор,категория;gnfr,gnfr sector,gnfr code"
# The first six are in the order of a WebDab export.
COLUMNS = (
    Column("country", "party,страна", "iso2,country code,iso code,код страны;country name"),
    Column("year", "год", required=True),
    Column("nfr", "nfr code,nfr sector,sector code,код но,но", _ANY_CODE, required=True),
    Column("pollutant", "загрязнитель,загрязняющее вещество,вещество", "pollutant name,substance", True),
    Column("unit", "units,единица,единицы,единица измерения,ед. изм.", required=True),
    Column("value", "emission,emissions,number/flag,значение,выброс,выбросы", "amount,количество", True, numeric=True),
    Column("notation", "notation key,условное обозначение", "flag,key"),
)
HEADINGS = Headings(COLUMNS)
_WEBDAB = [column.name for column in COLUMNS[:6]]
_OLD_LIST = re.compile(r"#.*category:\s*NFR\s*(20)?0[89]\b", re.I)
_COUNTRY_CODE = re.compile(r"[A-Za-z]{2,3}\d*")


@frozen
class _Figure:
    origin: Origin
    year: int
    code: str
    pollutant: str
    value: float | Notation


def long_tables(sheets: list[Sheet]) -> list[Table]:
    """Those of the sheets that hold such a table; in a project's own workbook, only the one named national."""
    named = [sheet for sheet in sheets if fold(sheet.origin.sheet) == "national"]
    tables = (_webdab(sheet) or _headed(sheet) for sheet in named or sheets)
    return [table for table in tables if table]


def _headed(sheet: Sheet) -> Table | None:
    for row in sheet.rows[:MOST_TITLE_ROWS]:
        if {"nfr", "pollutant"} <= {found[0] for cell in row if (found := HEADINGS.match(shown(cell)))}:
            return find_table(sheet, COLUMNS, years_across=True)
    return None


def _webdab(sheet: Sheet) -> Table | None:
    """An export has no header, only comments."""
    rows = ((index, row) for index, row in enumerate(sheet.rows) if any(row) and not is_comment(row))
    start, first = next(rows, (0, []))
    if len(first) < len(_WEBDAB) or not _COUNTRY_CODE.fullmatch(shown(first[0])) or not year_or_none(first[1]):
        return None
    table = Table(sheet, sheet.origin, {name: place for place, name in enumerate(_WEBDAB)})
    for index, row in [(start, first), *rows]:
        if len(row) < len(_WEBDAB) or any(row[len(_WEBDAB) :]):
            mend = f"A WebDab row is: {'; '.join(_WEBDAB)}. Export it again if it was cut short."
            table.faults.append(Fault(sheet.at(index), f"this row does not have {len(_WEBDAB)} cells.", mend))
        else:
            table.rows.append((index, [*row, ""]))
    return table


def read_long(tables: list[Table], name: str, country: str, log: Log) -> NationalTable:
    """One country's figures. Whatever is worth telling of the file goes to the log. Raises InputError."""
    faults = log.faults
    faults += [fault for table in tables for fault in table.faults]
    country = _keep_country(tables, name, country)
    _leave_out_gnfr(tables, name)
    stated = any(
        _OLD_LIST.match(shown(row[0])) for table in tables for row in table.sheet.rows[:MOST_TITLE_ROWS] if row
    )
    for table in tables:
        account_for(table, log, notes_kept=False)
    drop_sums(Reading(table, table.numbers(COLUMNS), log) for table in tables)
    settle_codes(tables, log, national=True, nfr09=stated)
    figures = [figure for table in tables for figure in _figures(table, faults)]
    codes = CodeList({(figure.year, figure.code) for figure in figures}, nfr09=stated)
    parts: dict[tuple[int, str, str], dict[str, _Figure]] = defaultdict(dict)
    refused = set()
    for figure in figures:
        try:
            row, source = codes.row_of(figure.year, figure.code)
        except BadValueError as error:
            if figure.code not in refused:
                faults.append(error.at(figure.origin, "nfr"))
            refused.add(figure.code)
            continue
        if row and (first := parts[figure.year, figure.pollutant, row].setdefault(source, figure)) is not figure:
            cause = f"{figure.pollutant} of {figure.code} in {figure.year} is also in {first.origin}."
            faults.append(Fault(figure.origin, cause, "Keep one row for each category, pollutant and year."))
    raise_any(faults)
    national = NationalTable(name, country)
    for (year, pollutant, row), merged in parts.items():
        values = [figure.value for figure in merged.values()]
        numbers = [value for value in values if isinstance(value, float)]
        keys = (value for value in values if isinstance(value, Notation))
        national.cells.setdefault((year, pollutant), {})[row] = math.fsum(numbers) if numbers else combine(keys)
        national.places[year, pollutant, row] = next(iter(merged.values())).origin
    return national


def _leave_out_gnfr(tables: list[Table], name: str) -> None:
    """Beside NFR categories, GNFR sectors are their sums. Alone, they cannot be split."""
    cells = {row[table.position("nfr")] for table in tables for _, row in table.rows}
    if not (sectors := {cell for cell in cells if is_gnfr(shown(cell))}):
        return
    if not any(nfr_candidates(shown(cell)) for cell in cells):
        cause = "this table is by GNFR sector, and each of those holds several categories."
        raise InputError(Fault(Origin(name), cause, "Export it again by NFR category, or give the Annex I workbook."))
    for table in tables:
        table.rows[:] = [(index, row) for index, row in table.rows if row[table.position("nfr")] not in sectors]


def _keep_country(tables: list[Table], name: str, country: str) -> str:
    """Drops the rows of other countries, and returns the country as the file spells it."""
    for table in tables:
        _prefer_country_codes(table, country)
    cells = {row[table.position("country")] for table in tables for _, row in table.rows}
    present = {fold(text): text for text in sorted(map(shown, cells)) if text}
    if not present:
        return country
    # A file of one country may give its code where the project gives its name.
    first = next(iter(present.values()))
    sole = len(present) == 1 and not (_COUNTRY_CODE.fullmatch(country) and _COUNTRY_CODE.fullmatch(first))
    if sole:
        return first
    if fold(country) not in present:
        cause = f'there are no rows for the country "{country}".' if country else "the file holds several countries."
        mend = f"Set `country:` in inventory.yaml to one of: {', '.join(present.values())}."
        raise InputError(Fault(Origin(name), cause, mend))
    blank = {cell for cell in cells if not shown(cell)} if len(present) > 1 else set()
    others = {cell for cell in cells if fold(shown(cell)) not in ("", fold(country))}
    for table in tables:
        place = table.position("country")
        nameless = (table.sheet.at(index) for index, row in table.rows if row[place] in blank)
        raise_any(Fault(origin, "the country is missing.", "Give it in every row.") for origin in nameless)
        table.rows[:] = [(index, row) for index, row in table.rows if row[place] not in others]
    return present[fold(country)]


def _prefer_country_codes(table: Table, country: str) -> None:
    """Of a column of countries' names and one of their codes, the codes are read, unless the project gives a name."""
    places = [place for place, heading in table.extras.items() if (HEADINGS.match(heading) or [""])[0] == "country"]
    for place in places:
        texts = {shown(cell) for cell in {row[place] for _, row in table.rows}}
        if all(map(_COUNTRY_CODE.fullmatch, {*texts, country} - {""})):
            table.positions["country"] = place


def _figures(table: Table, faults: list[Fault]) -> Iterator[_Figure]:
    numbers = table.numbers(COLUMNS)
    for index, row in table.rows:
        origin, column = table.sheet.at(index), "nfr"
        cells = {each.name: row[table.position(each.name)] for each in COLUMNS}
        try:
            code = text_of(cells["nfr"])
            column = "pollutant"
            text = text_of(cells["pollutant"])
            if is_sum(code) or fold(text) in BEYOND_ANNEX1:
                continue
            pollutant = pollutant_name(text)
            column = "year"
            years = table.years or {table.position("value"): year_of(cells["year"])}
        except BadValueError as error:
            faults.append(error.at(origin, column))
            continue
        unit = shown(cells["unit"]) or table.units.get("value", "")
        for place, year in years.items():
            try:
                if (value := _value(row[place], cells["notation"], unit, pollutant, numbers)) is not None:
                    yield _Figure(origin, year, code, pollutant, value)
            except BadValueError as error:
                faults.append(error.at(origin, str(year) if table.years else ""))


def _value(cell: Cell, key: Cell, unit: str, pollutant: str, numbers: Numbers) -> float | Notation | None:
    reading = read_figure(cell if shown(cell) else key, 1, numbers)
    if isinstance(reading, Unreadable):
        raise BadValueError(reading.cause, reading.mend)
    return reading * float(emission_scale(unit, pollutant)) if isinstance(reading, float) else reading
