"""A new workbook in the layout of NFR 2019-1. Rows and columns stand where the template has them."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from math import fsum, isclose

from decide.inputs.cells import column_letters
from decide.model.annex1 import ACTIVITY, ADJUSTMENTS, CLRTAP, FLEXIBILITIES, FUELS, LABEL, NATIONAL_TOTAL, NECD, TOTALS
from decide.model.nfr import CATEGORIES, FUEL_USED, IN_TOTAL, MEMO
from decide.model.nfr_names import OFFICIAL_NAMES
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.model.submission import Submission, SubmittedRow
from decide.render.annex1.cell_xml import cell_xml, formula_xml, packed
from decide.render.annex1.parts import (
    FIGURE,
    HEADING,
    NAME,
    PLAIN,
    TITLE,
    TOTAL,
    TOTAL_NAME,
    sheet_part,
    workbook_parts,
)
from decide.render.annex1.total_formulas import formula_of
from decide.submission.totals import NOISE

_ORDER = (*IN_TOTAL, NATIONAL_TOTAL, "", *FUEL_USED, "", ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NECD, "", "", *MEMO)
ROWS = {code: row for row, code in enumerate(_ORDER, 14) if code}
_LETTERS = {name: column_letters(at) for at, name in enumerate((*UNITS, "", *FUELS, ACTIVITY, LABEL), 4) if name}
_HEADINGS = {
    "NOx": "NOx (as NO2)",
    "SOx": "SOx (as SO2)",
    "PCDD/F": "PCDD/ PCDF (dioxins/ furans)",
    "BaP": "benzo(a) pyrene",
    "BbF": "benzo(b) fluoranthene",
    "BkF": "benzo(k) fluoranthene",
    "IcdP": "Indeno (1,2,3-cd) pyrene",
    PAH_TOTAL: "Total 1-4",
    "PCB": "PCBs",
    **{fuel: "Biomass" if fuel == "biomass" else f"{fuel.title()} Fuels" for fuel in FUELS},
    ACTIVITY: "Other activity (specified)",
    LABEL: "Other Activity Units",
}
_GROUPS = {
    "E10:H11": "Main pollutants",
    "I10:L11": "Particulate matter",
    "M10:M11": "Other",
    "N10:P11": "Priority heavy metals",
    "Q10:V11": "Additional heavy metals",
    "W10:AD10": "Persistent organic pollutants",
    "X11:AB11": "PAHs",
    "AF10:AL11": "Activity data",
}
_SUM_NAMES = {
    NATIONAL_TOTAL: "Sum of the rows above, by fuel sold",
    ADJUSTMENTS: "Approved adjustments under the Convention (negative)",
    CLRTAP: "Total for compliance with the Convention",
    FLEXIBILITIES: "Adjustments and flexibilities under the NEC Directive (negative)",
    NECD: "Total for compliance with the NEC Directive",
}


def new_workbook(submission: Submission, titles: Mapping[str, str]) -> bytes:
    """The latest year comes first. `titles` may hold the date and the version."""
    years = sorted(submission.years, reverse=True)
    return packed(workbook_parts({str(year): sheet_part(_rows(submission, year, titles), _GROUPS) for year in years}))


def _row(number: int, cells: Iterable[str], height: int = 0) -> str:
    tall = f' ht="{height}" customHeight="1"' if height else ""
    return f'<row r="{number}"{tall}>{"".join(cells)}</row>'


def _rows(submission: Submission, year: int, titles: Mapping[str, str]) -> Iterator[str]:
    yield _row(1, [cell_xml("A1", TITLE, "ANNEX 1: National sector emissions")], 20)
    yield _row(2, [cell_xml("A2", PLAIN, "NFR 2019-1")])
    labels = {
        "COUNTRY:": submission.country or None,
        "DATE:": titles.get("date"),
        "YEAR:": year,
        "Version:": titles.get("version"),
    }
    for number, (label, value) in enumerate(labels.items(), 4):
        yield _row(number, [cell_xml(f"A{number}", PLAIN, label), cell_xml(f"B{number}", NAME, value)])
    yield _headings()
    sheet = submission.years[year]
    for code, number in ROWS.items():
        if code == MEMO[0]:
            yield _row(number - 1, [cell_xml(f"A{number - 1}", PLAIN, "MEMO ITEMS, outside the national total")])
        if (row := sheet.rows.get(code)) is None and code not in TOTALS:
            yield _row(number, [_names(code)])
            continue
        row = row or SubmittedRow()
        given = row.cells | ({LABEL: row.label} if row.label else {})
        figures = [_total(submission, year, code, column) for column in UNITS if code in TOTALS]
        figures += [
            cell_xml(f"{letters}{number}", NAME if column == LABEL else FIGURE, given[column])
            for column, letters in _LETTERS.items()
            if column in given and not (code in TOTALS and column in UNITS)
        ]
        yield _row(number, [_names(code), *figures])
    note = "A blank cell has been neither estimated nor reported. The totals add up the cells that hold a number."
    yield _row(number + 2, [cell_xml(f"A{number + 2}", PLAIN, note)])


def _total(submission: Submission, year: int, total: str, pollutant: str) -> str:
    """A formula, unless the total is a key or holds something that is in no row, such as a joint row of NFR 2009."""
    value, letters = submission.cell(year, total, pollutant), _LETTERS[pollutant]
    address, by_fuel_used = f"{letters}{ROWS[total]}", submission.by_fuel_used
    if value is None:
        exact = True
    elif total == NATIONAL_TOTAL:
        column = submission.years[year].column(pollutant)
        parts = [cell for cell in map(column.get, IN_TOTAL) if isinstance(cell, float)]
        exact = isinstance(value, float) and bool(parts) and isclose(value, fsum(parts), rel_tol=NOISE)
    else:
        national = submission.cell(year, NATIONAL_TOTAL, pollutant)
        adjustment = submission.cell(year, ADJUSTMENTS if total == CLRTAP else FLEXIBILITIES, pollutant)
        signed = not isinstance(adjustment, float) or adjustment <= 0
        exact = isinstance(value, float) and isinstance(national, float) and signed
    if not exact:
        return cell_xml(address, TOTAL, value)
    formula = formula_of(total, ROWS, letters, pollutant=pollutant, year=year, by_fuel_used=by_fuel_used)
    return cell_xml(address, TOTAL, "" if value is None else value, formula_xml(formula))


@cache
def _names(code: str) -> str:
    category, style = CATEGORIES.get(code), TOTAL_NAME if code in TOTALS else NAME
    texts = (category.gnfr or None, code, OFFICIAL_NAMES[code].en) if category else (None, code, _SUM_NAMES[code])
    return "".join(cell_xml(f"{at}{ROWS[code]}", style, text) for at, text in zip("ABCD", (*texts, None), strict=True))


@cache
def _headings() -> str:
    texts = {span.partition(":")[0]: text for span, text in _GROUPS.items()}
    texts |= {"A13": "GNFR", "B13": "NFR Code", "C13": "Name", "D13": "Notes"}
    for name, letters in _LETTERS.items():
        texts[f"{letters}12"] = _HEADINGS.get(name, name)
        texts[f"{letters}13"] = "TJ NCV" if name in FUELS else UNITS.get(name, "")
    rows = []
    for number in range(10, 14):
        addresses = [f"{letters}{number}" for letters in (*("ABCD" if number == 13 else ""), *_LETTERS.values())]
        headings = [cell_xml(address, HEADING, texts.get(address) or None) for address in addresses]
        rows.append(_row(number, headings, 40 if number == 12 else 0))
    return "".join(rows)
