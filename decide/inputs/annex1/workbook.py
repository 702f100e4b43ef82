"""Reads any Annex I workbook. A bad cell is kept as Unreadable; only a sheet that cannot be understood is a fault."""

import math
from collections import Counter
from collections.abc import Iterator
from datetime import date

from decide.inputs.annex1.layout import SheetLayout, cell_at, find_layout
from decide.inputs.annex1.values import Reading, ReportedWorkbook, SheetRow, Unreadable, YearSheet
from decide.inputs.cells import Broken, Cell, Sheet, shown
from decide.inputs.codes import nfr_candidates, retired_code
from decide.inputs.grid import read_sheets
from decide.inputs.numbers import LARGEST, Numbers, notation_key, year_or_none
from decide.inputs.table import is_empty
from decide.inputs.years import YEAR_IN_TEXT
from decide.model.annex1 import ACTIVITY, FUELS, LABEL, NATIONAL_TOTAL, SUMS
from decide.model.faults import BadValueError, Fault, InputError, Origin, raise_any
from decide.model.pollutants import POLLUTANTS
from decide.model.spelling import fold

_SUMS = {fold(name): name for name in SUMS} | {
    fold(name): NATIONAL_TOTAL
    for name in ("national total (fuel sold)", "total", "национальный итог", "итого", "всего")
}
_LARGEST = float(LARGEST)


def read_annex1(content: bytes, name: str) -> ReportedWorkbook:
    """Raises InputError."""
    if submission := submission_in(read_sheets(content, name), name):
        return submission
    cause = "this is not an Annex I workbook: no sheet has pollutants across and NFR codes down."
    raise InputError(Fault(Origin(name), cause, "Give the workbook of national sector emissions, one sheet a year."))


def submission_in(sheets: list[Sheet], name: str) -> ReportedWorkbook | None:
    """None if no sheet looks like Annex I. Raises InputError."""
    layouts = {sheet: layout for sheet in sheets if (layout := find_layout(sheet))}
    if not layouts:
        return None
    _refuse_projection(layouts)
    numbers = Numbers.settled_by(_number_cells(layouts), sheets[0].delimiter)
    dated = any("year" in layout.labels for layout in layouts.values())
    years: dict[int, YearSheet] = {}
    faults: list[Fault] = []
    for sheet in sheets:
        layout, named_year = layouts.get(sheet), year_or_none(sheet.origin.sheet)
        if layout is None and named_year and not is_empty(sheet):
            cause = "this sheet is named as a year, but has no pollutants across with NFR codes down."
            faults.append(Fault(sheet.origin, cause, "Restore its headings, or rename it if it is no part of Annex I."))
        # Beside sheets that state their year, one that has no year at all is somebody's summary.
        if layout is None or (dated and "year" not in layout.labels and not named_year) or _is_unfilled(sheet, layout):
            continue
        try:
            read = _read_sheet(sheet, layout, numbers)
        except InputError as error:
            faults += error.faults
            continue
        if (first := years.setdefault(read.year, read)) is not read:
            cause = f"this sheet and sheet {first.origin.sheet} are both for {read.year}."
            hint = " (one is hidden)" if first.hidden or read.hidden else ""
            faults.append(Fault(sheet.origin, cause, f"Correct the year, or delete one of them{hint}."))
    raise_any(faults)
    if not years:
        raise InputError(Fault(Origin(name), "this Annex I workbook holds no figures.", "Give one that is filled in."))
    countries = Counter(each.country for each in years.values() if each.country)
    used = {each.origin for each in years.values()}
    others = tuple(sheet.origin.sheet for sheet in sheets if sheet.origin not in used)
    return ReportedWorkbook(
        name, max(countries, key=countries.__getitem__, default=""), dict(sorted(years.items())), others
    )


def _refuse_projection(layouts: dict[Sheet, SheetLayout]) -> None:
    for sheet, layout in layouts.items():
        year = year_or_none(layout.labels.get("year") or sheet.origin.sheet) or 0
        if scenario := shown(layout.labels.get("scenario", "")):
            sign = f'it is for the scenario "{scenario}"'
        elif "projection" in layout.labels:
            sign = f'its title says "{shown(layout.labels["projection"])}"'
        elif year > date.today().year:
            sign = f"it is for {year}, which is still to come"
        else:
            continue
        if not _is_unfilled(sheet, layout):
            mend = "Give the Annex I workbook of reported emissions, or a copy without the projected sheets."
            raise InputError(Fault(sheet.origin, f"this is a projection, not an inventory: {sign}.", mend))


def _figures(sheet: Sheet, layout: SheetLayout) -> Iterator[Cell]:
    places = [place for name, place in layout.columns.items() if name != LABEL]
    return (row[place] for row in sheet.rows[layout.first_row :] for place in places if place < len(row))


def _number_cells(layouts: dict[Sheet, SheetLayout]) -> Iterator[Cell]:
    return (cell for sheet, layout in layouts.items() for cell in _figures(sheet, layout))


def _is_unfilled(sheet: Sheet, layout: SheetLayout) -> bool:
    """A spare copy of the template, in which the sums show zero."""
    return all(cell in ("", 0) for cell in _figures(sheet, layout))


def _year(sheet: Sheet, layout: SheetLayout) -> int:
    stated, name = year_or_none(layout.labels.get("year", "")), sheet.origin.sheet
    if stated and (named := year_or_none(name)) and named != stated:
        raise InputError(Fault(sheet.origin, f"the sheet is named {named}, but its YEAR is {stated}.", "Correct one."))
    in_name = YEAR_IN_TEXT.findall(name)
    if year := stated or (len(in_name) == 1 and year_or_none(in_name[0])):
        return year
    mend = "Type it beside the label YEAR: above the table, or name the sheet after it."
    raise InputError(Fault(sheet.origin, "the sheet does not say which year it is for.", mend))


def _read_sheet(sheet: Sheet, layout: SheetLayout, numbers: Numbers) -> YearSheet:
    raise_any(layout.faults)
    year = _year(sheet, layout)
    body = list(enumerate(sheet.rows[layout.first_row :], layout.first_row))
    texts = [shown(cell_at(cells, layout.code_column)) for _, cells in body]
    # A slip in one code is a stray row; only a sheet full of old codes is in the old list.
    if sum(bool(retired_code(text)) for text in texts) > len(texts) / 4:
        mend = "Use the NFR 2014 or 2019 template. A national table in NFR 2009 can be given as a long table."
        raise InputError(Fault(sheet.origin, "the sheet is in NFR 2009, whose rows are not today's.", mend))
    rows: dict[str, SheetRow] = {}
    strays, faults = [], []
    for (index, cells), text in zip(body, texts, strict=True):
        code = _row_code(text)
        row = _read_row(code or text, index, cells, layout, numbers)
        if code in rows:
            faults.append(Fault(sheet.at(index), f"{code} is also in row {rows[code].number}.", "Keep one row."))
        elif code:
            rows[code] = row
        elif any(isinstance(reading, float) for reading in (*row.emissions.values(), *row.fuels.values())):
            strays.append(row)
    raise_any(faults)
    country = shown(layout.labels.get("country", ""))
    return YearSheet(
        sheet.origin, year, country, sheet.hidden, layout.columns, layout.units, layout.scales, rows, tuple(strays)
    )


def _row_code(text: str) -> str:
    codes = nfr_candidates(text)
    return codes[0] if codes and not retired_code(text) else _SUMS.get(fold(text), "")


def _read_row(code: str, index: int, cells: list[Cell], layout: SheetLayout, numbers: Numbers) -> SheetRow:
    read = {
        name: read_figure(cell_at(cells, place), layout.scales[name], numbers)
        for name, place in layout.columns.items()
        if name != LABEL
    }
    label = shown(cell_at(cells, layout.columns[LABEL])) if LABEL in layout.columns else ""
    emissions = {name: read[name] for name in POLLUTANTS if name in read}
    return SheetRow(
        code, index + 1, emissions, {name: read[name] for name in FUELS if name in read}, read.get(ACTIVITY), label
    )


def read_figure(cell: Cell, scale: float, numbers: Numbers) -> Reading:
    """A reported figure times its scale. It may be negative, as adjustments are."""
    if type(cell) is float and math.isfinite(cell) and abs(cell) <= _LARGEST:
        return cell * scale
    if type(cell) is str and (key := notation_key(cell)):
        return key
    if not (text := shown(cell)):
        return None
    negative = isinstance(cell, str | int) and text[0] in "-−–" and text[1:2].isdigit()
    try:
        numbers.doubtful.clear()
        value = numbers.number(text[1:] if negative else cell)
        # Figures pasted from several sources mix their styles, so 1,234 is thousands only beside other grouped numbers.
        if numbers.doubtful and value >= 1000:
            raise BadValueError(f'"{text}" could be {value} or have three decimals.', "Type it as a number.")
    except BadValueError as error:
        return Unreadable(text, isinstance(cell, Broken), error.cause, error.mend)
    return float(-value if negative else value) * scale
