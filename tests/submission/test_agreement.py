"""For generated inventories, Annex I, submission.csv and the documents show the same figure in every cell."""

import json
import random
from math import fsum, isclose

import pytest
from lxml import html
from pytest import approx

from decide.model.annex1 import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NATIONAL_TOTAL, NECD
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.render.documents import write_reports
from tests.annex1_builder import build_annex1
from tests.submission.projects import annex1_of, run_with, table_of

YEARS = (2005, 2020)
COMPUTED = {"1A2a": "solid,{},TJ", "1A2e": "gaseous,{},TJ", "2C1": ",{},kt", "2C7a": ",{},kt", "1B1b": ",{},kt"}
REPORTED = ("1A1a", "1A3bi", "2A1", "3Da1", "1A3bi(fu)", "11B", *COMPUTED)
KINDS = ("workbook", "long table", "none")
# What the documents call the rows that are not categories.
ROWS = {
    "total": NATIONAL_TOTAL,
    "clrtap": CLRTAP,
    "necd": NECD,
    "adjustments": ADJUSTMENTS,
    "flexibilities": FLEXIBILITIES,
}


def generated(seed):
    """Invented figures and keys, some adopted, some confidential, and perhaps a year beyond the national table."""
    chance, kind = random.Random(seed), KINDS[seed % 4 % 3]

    def cell():
        return chance.choice([chance.uniform(0.001, 30)] * 6 + ["NE", "NE", "NA", "NO", "IE", "C", None])

    cells = {year: {nfr: {name: cell() for name in POLLUTANTS} for nfr in REPORTED} for year in YEARS}
    for rows in cells.values():
        rows[ADJUSTMENTS] = {"NOx": -chance.random() / 1000}
    secret = chance.choice([None, *COMPUTED])
    activity = "year,nfr,fuel,value,unit,confidential\n" + "".join(
        f"{year},{nfr},{row.format(chance.choice([chance.randint(1, 3000)] * 5 + ['NO']))},{'yes' * (nfr == secret)}\n"
        for year in (*YEARS, 2021)[: chance.choice([2, 3])]
        for nfr, row in COMPUTED.items()
    )
    adopted = [chance.choice([nfr, f"{{nfr: {nfr}, pollutants: [Pb, BaP]}}"]) for nfr in chance.sample([*COMPUTED], 3)]
    settings = chance.choice(["", f"adopt: [{', '.join(adopted)}]\n"])
    settings += "confidential_emissions: true\ncommitments: {NOx: {2020: 39}}\n"
    if kind == "workbook":
        units = {"Pb": "t", "NOx": "kt", "Cd": chance.choice(["t", "kg"])}
        return run_with(build_annex1(cells, units=units, fill=chance.choice(["NA", None])), settings, activity)
    if kind == "none":
        return run_with({}, f"{settings}whole_inventory: true", activity)
    table = "year,nfr,pollutant,value,unit\n" + "".join(
        f"{year},{nfr},{name},{value},{UNITS[name]}\n"
        for year, rows in cells.items()
        for nfr in REPORTED
        for name, value in rows[nfr].items()
        if value
    )
    return run_with({}, f"{settings}national: national.csv", activity, national=table)


@pytest.fixture(scope="module", params=range(4))
def run(request):
    return generated(request.param)


@pytest.fixture(scope="module")
def table(run):
    """submission.csv, by year, row and pollutant."""
    rows = table_of(run, "submission.csv")
    return {(int(row["year"]), row["nfr"], row["pollutant"]): row["notation"] or float(row["value"]) for row in rows}


def test_annex1_is_the_table(run, table):
    assert table == approx(
        {
            (year, code, pollutant): cell if isinstance(cell, float) else str(cell)
            for year, sheet in annex1_of(run).items()
            for code, row in sheet.rows.items()
            for pollutant, cell in row.emissions.items()
            if cell is not None
        },
    )


def test_the_totals_follow_from_the_published_rows(table):
    def number(year, codes, pollutant):
        return fsum(cell for code in codes if isinstance(cell := table.get((year, code, pollutant)), float))

    totals = [(year, name) for year, code, name in table if code == NATIONAL_TOTAL and number(year, [code], name)]
    assert len(totals) > 30
    for year, pollutant in totals:
        national = number(year, IN_TOTAL, pollutant)
        used = number(year, ["1A3bi(fu)"], pollutant)
        road = used - number(year, ["1A3bi"], pollutant) if used else 0
        farming = number(year, ["3Da1"], pollutant) * (pollutant in ("NOx", "NMVOC"))
        assert [table[year, total, pollutant] for total in (NATIONAL_TOTAL, CLRTAP, NECD)] == approx(
            [national, national + road + number(year, [ADJUSTMENTS], pollutant), national + road - farming]
        )


@pytest.fixture(scope="module")
def page(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    write_reports(run, folder, "en", ("html",))
    return html.fromstring((folder / "iir.html").read_text(encoding="utf-8"))


def test_the_report_holds_every_cell_of_the_table(page, table):
    data = json.loads(page.get_element_by_id("provenance").text)
    rows = data["categories"] | {name: row for name, row in data["sums"].items() if name in ROWS}
    held = {
        (int(year), ROWS.get(name, name), pollutant): cell
        for name, row in rows.items()
        for year, cells in row["years"].items()
        for pollutant, cell in zip(POLLUTANTS, cells["values"], strict=True)
        if cell != "–"
    }
    # Compliance totals are told only against commitments, and a total of keys alone is blank in Annex I.
    expected = {cell: value for cell, value in table.items() if cell[1] not in (CLRTAP, NECD) or cell in held}
    keyed = {cell for cell, value in held.items() if cell[1] == NATIONAL_TOTAL and isinstance(value, str)} - set(table)
    assert {cell: value for cell, value in held.items() if cell not in keyed} == approx(expected)


def printed_number(text):
    mantissa, _, power = text.replace("\xa0", "").replace("−", "-").partition("×10")
    return float(mantissa) * 10 ** int(power.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")) or 0)


def test_and_prints_each_as_the_table_has_it(page, table):
    compared = 0
    for button in page.iterfind(".//button[@data-figure]"):
        name, year, pollutant = button.get("data-figure").split()
        text, cell = button.text_content().strip(), table.get((int(year), ROWS.get(name, name), pollutant))
        if isinstance(cell, float):
            # To three digits, in the unit of Annex I or a smaller one.
            assert any(isclose(printed_number(text), cell * 1000**step, rel_tol=0.006) for step in range(7)), name
        elif name in REPORTED or cell:
            assert text == cell, name
        compared += cell is not None
    assert compared > 200
