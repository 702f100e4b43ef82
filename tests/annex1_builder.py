"""Invented Annex I workbooks, laid out like the template, and the real files where they are at hand."""

import io
from pathlib import Path

import pytest
import xlsxwriter

from decide.model.nfr import CATEGORIES
from decide.model.pollutants import UNITS

FUELS = ("liquid", "solid", "gaseous", "biomass", "other")
HEADINGS = {name: name for name in UNITS} | {
    "NOx": "NOx\n(as NO2)",
    "SOx": "SOx \n(as SO2)",
    "PCDD/F": "PCDD/ PCDF\n(dioxins/ furans)",
    "BaP": "benzo(a) pyrene",
    "BbF": "benzo(b) fluoranthene",
    "BkF": "benzo(k) fluoranthene",
    "IcdP": "Indeno (1,2,3-cd) pyrene",
    "PAH4": "Total 1-4",
    "PCB": "PCBs",
    "gap": "",
    **{fuel: "Biomass" if fuel == "biomass" else f"{fuel.title()} Fuels" for fuel in FUELS},
    "activity": "Other activity (specified)",
    "label": "Other Activity Units",
}
TOTAL = "NATIONAL TOTAL"
_CODES = list(CATEGORIES)
ROWS = [
    *_CODES[:127],
    *(TOTAL, ""),
    *_CODES[127:134],
    *("", "ADJUSTMENTS", "COMPLIANCE TOTAL (CLRTAP)", "ADJUSTMENTS AND FLEXIBILITIES", "COMPLIANCE TOTAL (NECD)"),
    *("", ""),
    *_CODES[134:],
]


def annex1_grid(year, cells, *, country="XX", fill="NA", units=None):
    """One sheet as rows of cells. `cells[code][column]` takes a pollutant, a fuel, "activity" or "label".

    Cells not given hold `fill`. Text that starts with # is written as an error cell, and None as a blank.
    """
    units = UNITS | dict.fromkeys(FUELS, "TJ NCV") | (units or {})
    grid = [["ANNEX 1: an invented inventory"], ["NFR 2019-1"], [], ["COUNTRY:", country], ["DATE:", "15.02.2024"]]
    grid += [["YEAR:", year], ["Version:", "v1.0"], [], [], ["", "NFR sectors to be reported"], []]
    grid.append(["", "", "", "", *HEADINGS.values()])
    grid.append(["GNFR", "NFR Code", "Long name", "Notes", *(units.get(name, "") for name in HEADINGS)])
    for code in ROWS:
        category = CATEGORIES.get(code)
        given = {"gap": None, "label": None} | cells.get(code, {})
        start = [category.gnfr, code, category.name.en, ""] if category else ["", code, "", ""]
        grid.append(start + [given.get(name, fill if category else None) for name in HEADINGS])
    return grid


def workbook(grids, *, hidden=(), down=0, right=0):
    """The bytes of a workbook with these sheets, by name, each shifted down and to the right."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_formulas": False}) as book:
        for name, grid in grids.items():
            sheet = book.add_worksheet(name)
            if name in hidden:
                sheet.hide()
            for row, cells in enumerate(grid, down):
                for column, cell in enumerate(cells, right):
                    if isinstance(cell, str) and cell.startswith("#"):
                        sheet.write_formula(row, column, "=1/0", None, cell)
                    else:
                        sheet.write(row, column, cell)
    return buffer.getvalue()


def build_annex1(years, **options):
    """The bytes of a workbook with one sheet for each year of `years[year][code][column]`."""
    return workbook({str(year): annex1_grid(year, cells, **options) for year, cells in years.items()})


def real_file(name):
    """The path of a published file. The test is skipped where there is none."""
    path = Path(__file__).parents[2] / "shared" / "data" / name
    if not path.is_file():
        pytest.skip(f"{name} is not at hand")
    return path
