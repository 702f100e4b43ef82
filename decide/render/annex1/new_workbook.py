"""A new workbook in the layout of NFR 2019-1. Rows and columns stand where the template has them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from decide.inputs.annex1.values import ACTIVITY, ADJUSTMENTS, CLRTAP, FLEXIBILITIES, FUELS, LABEL, NATIONAL_TOTAL, NECD
from decide.inputs.cells import column_letters
from decide.model.nfr import CATEGORIES, FUEL_USED, IN_TOTAL, MEMO
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.render.annex1.cell_xml import cell_xml, formula_xml, packed
from decide.render.annex1.cells import Cells, RowCells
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
from decide.render.annex1.totals import TOTALS, formula_of, total_of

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


def new_workbook(cells: Cells, country: str) -> bytes:
    """The latest year comes first."""
    years = sorted(cells, reverse=True)
    sheets = {str(year): sheet_part(_rows(year, cells[year], country), _GROUPS) for year in years}
    return packed(workbook_parts(sheets))


def _row(number: int, cells: Iterable[str], height: int = 0) -> str:
    tall = f' ht="{height}" customHeight="1"' if height else ""
    return f'<row r="{number}"{tall}>{"".join(cells)}</row>'


def _rows(year: int, cells: Mapping[str, RowCells], country: str) -> Iterator[str]:
    yield _row(1, [cell_xml("A1", TITLE, "ANNEX 1: National sector emissions")], 20)
    yield _row(2, [cell_xml("A2", PLAIN, "NFR 2019-1")])
    labels = {"COUNTRY:": country or None, "DATE:": None, "YEAR:": year, "Version:": None}
    for number, (label, value) in enumerate(labels.items(), 4):
        yield _row(number, [cell_xml(f"A{number}", PLAIN, label), cell_xml(f"B{number}", NAME, value)])
    yield _headings()
    columns: dict[str, dict[str, float]] = defaultdict(dict)
    for code, row in cells.items():
        for column, figure in row.items():
            if isinstance(figure, float):
                columns[column][code] = figure
    for code, number in ROWS.items():
        if code == MEMO[0]:
            yield _row(number - 1, [cell_xml(f"A{number - 1}", PLAIN, "MEMO ITEMS, outside the national total")])
        if code in TOTALS:
            figures = [_total(code, column, columns[column], country, year) for column in UNITS]
        elif given := cells.get(code):
            figures = [
                cell_xml(f"{letters}{number}", NAME if column == LABEL else FIGURE, given[column])
                for column, letters in _LETTERS.items()
                if column in given
            ]
        else:
            figures = []
        yield _row(number, [_names(code), *figures])
    note = "A blank cell has been neither estimated nor reported. The totals add up the cells that hold a number."
    yield _row(number + 2, [cell_xml(f"A{number + 2}", PLAIN, note)])


def _total(total: str, column: str, numbers: Mapping[str, float], country: str, year: int) -> str:
    result, letters = total_of(total, numbers, column, country, year), _LETTERS[column]
    formula = formula_xml(formula_of(total, ROWS, letters, column, year))
    return cell_xml(f"{letters}{ROWS[total]}", TOTAL, "" if result is None else result, formula)


@cache
def _names(code: str) -> str:
    category, style = CATEGORIES.get(code), TOTAL_NAME if code in TOTALS else NAME
    texts = (category.gnfr or None, code, category.name.en) if category else (None, code, _SUM_NAMES[code])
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
