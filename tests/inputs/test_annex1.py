import pytest

from decide.inputs.annex1.workbook import read_annex1
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.faults import InputError
from decide.model.nfr import CATEGORIES, NFR09
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from tests.annex1_builder import annex1_grid, build_annex1, real_file, workbook

CELLS = {
    "1A1a": {"NOx": 2.5, "PCDD/F": 0.25, "solid": 300, "liquid": "NO"},
    "2C1": {"Pb": 4, "activity": 1200, "label": "Steel produced [kt]"},
    "1A3bi(fu)": {"NOx": 7},
    "11B": {"NOx": 9},
    NATIONAL_TOTAL: {"NOx": 2.5},
    "ADJUSTMENTS": {"NOx": -0.5, "SOx": "-0,25"},
}


def read(grids, **options):
    return read_annex1(workbook(grids, **options), "a.xlsx")


def refusal(grids, **options):
    with pytest.raises(InputError) as caught:
        read(grids, **options)
    return str(caught.value)


def test_every_kind_of_row_is_kept_with_its_place():
    submission = read_annex1(build_annex1({2021: CELLS, 2020: {}}, country="NO"), "a.xlsx")
    assert (submission.country, list(submission.sheets)) == ("NO", [2020, 2021])
    sheet = submission.sheets[2021]
    power, steel = sheet.rows["1A1a"], sheet.rows["2C1"]
    assert tuple(power.emissions) == POLLUTANTS
    assert (power.emissions["NOx"], power.fuels["solid"], power.fuels["liquid"]) == (2.5, 300, Notation.NO)
    assert (steel.activity, steel.label) == (1200, "Steel produced [kt]")
    assert [sheet.cell(power, "NOx"), sheet.cell(power, "solid"), sheet.cell(steel, "activity")] == [
        "E14",
        "AG14",
        "AK72",
    ]
    others = ("1A3bi(fu)", "11B", NATIONAL_TOTAL, "ADJUSTMENTS")
    assert [sheet.rows[code].emissions["NOx"] for code in others] == [7, 9, 2.5, -0.5]
    assert sheet.rows["ADJUSTMENTS"].emissions["SOx"] == -0.25


def test_a_renamed_hidden_and_shifted_sheet_is_found_by_its_labels():
    grids = {"Read me": [["Notes"]], "Table A": annex1_grid("2021", CELLS), "Spare": annex1_grid("", {}, fill=None)}
    submission = read(grids, hidden=["Table A"], down=3, right=2)
    sheet = submission.sheets[2021]
    assert (sheet.hidden, sheet.cell(sheet.rows["1A1a"], "NOx")) == (True, "G17")
    assert submission.other_sheets == ("Read me", "Spare")


def test_the_year_may_come_from_the_name_of_the_sheet():
    assert list(read({"NFR_2019_final": annex1_grid("", CELLS)}).sheets) == [2019]
    assert "which year" in refusal({"Table": annex1_grid("", CELLS)})


def test_units_are_taken_from_the_units_row():
    sheet = read({"2021": annex1_grid(2021, CELLS, units={"NOx": "t", "solid": "PJ"})}).sheets[2021]
    assert sheet.rows["1A1a"].emissions["NOx"] == pytest.approx(2.5 / 1000)
    assert sheet.rows["1A1a"].fuels["solid"] == 300_000


@pytest.mark.parametrize(("units", "said"), [({"NOx": ""}, "unit is missing"), ({"solid": "kt"}, "not energy")])
def test_a_wrong_unit_is_a_fault(units, said):
    assert said in refusal({"2021": annex1_grid(2021, CELLS, units=units)})


def test_blank_broken_and_stray_text_are_told_apart():
    given = {"NOx": None, "SOx": "#VALUE!", "NH3": "see IIR", "CO": "1 234,5", "Pb": "NO, IE", "Cd": "1.234", "Hg": 0}
    cells = read({"2021": annex1_grid(2021, {"2C1": given})}).sheets[2021].rows["2C1"].emissions
    assert (cells["NOx"], cells["CO"], cells["Pb"], cells["Hg"]) == (None, 1234.5, Notation.IE, 0)
    assert (cells["SOx"].text, cells["SOx"].broken) == ("#VALUE!", True)
    assert (cells["NH3"].text, cells["NH3"].broken) == ("see IIR", False)
    assert "three decimals" in cells["Cd"].cause


def test_russian_labels_are_read():
    grid = annex1_grid(2021, CELLS, units={"NOx": "тыс. т", "solid": "ТДж"})
    grid[3][0], grid[5][0], grid[11][4], grid[11][32] = "Страна:", "Год:", "Оксиды азота", "Твердое топливо"
    grid[13][1] = "1.А.1.а"
    row = read({"Лист1": grid}).sheets[2021].rows["1A1a"]
    assert (row.emissions["NOx"], row.fuels["solid"]) == (2.5, 300)


def test_two_sheets_for_one_year_are_a_fault():
    said = refusal({"2021": annex1_grid(2021, CELLS), "old": annex1_grid(2021, CELLS)}, hidden=["old"])
    assert "both for 2021" in said and "hidden" in said


def test_a_name_and_a_year_that_disagree_are_a_fault():
    assert "named 2020, but its YEAR is 2021" in refusal({"2020": annex1_grid(2021, CELLS)})


def test_nothing_is_lost_to_a_damaged_layout():
    misspelt, repeated = annex1_grid(2019, CELLS), annex1_grid(2020, CELLS)
    misspelt[11][5], repeated[14][1] = "NMVCO", "1A1a"
    said = refusal({"2019": misspelt, "2020": repeated, "2021": annex1_grid(2021, CELLS)[13:]})
    assert 'Did you mean "NMVOC"' in said and "also in row 14" in said and "named as a year" in said


def test_a_sheet_in_the_old_list_is_refused():
    grid = annex1_grid(2010, {})[:13] + [["", code, "", "", 1] for code in NFR09]
    assert "NFR 2009" in refusal({"2010": grid})


def test_other_files_are_refused():
    assert "not an Annex I workbook" in refusal({"a": [["year", "nfr"], [2020, "2C1"]]})
    assert "still to come" in refusal({"2095": annex1_grid(2095, CELLS)})
    scenario = annex1_grid(2020, CELLS)
    scenario[6] = ["Scenario:", "WM"]
    assert 'projection, not an inventory: it is for the scenario "WM"' in refusal({"2020": scenario})


@pytest.mark.parametrize(
    ("name", "country", "years"),
    [
        ("annex1-switzerland-2023.xlsx", "CH", range(1980, 2022)),
        ("annex1-flanders-2021.xlsx", "BEF", range(1990, 2020)),
    ],
)
def test_published_workbooks_add_up_to_their_own_totals(name, country, years):
    submission = read_annex1(real_file(name).read_bytes(), name)
    assert (submission.country, list(submission.sheets)) == (country, list(years))
    for sheet in submission.sheets.values():
        assert [code for code in sheet.rows if code in CATEGORIES] == list(CATEGORIES)
        for pollutant in POLLUTANTS:
            parts = [sheet.rows[code].emissions[pollutant] for code, each in CATEGORIES.items() if each.in_total]
            if isinstance(total := sheet.rows[NATIONAL_TOTAL].emissions[pollutant], float):
                assert sum(part for part in parts if isinstance(part, float)) == pytest.approx(total)


def test_the_published_projection_is_refused():
    with pytest.raises(InputError, match="projection, not an inventory"):
        read_annex1(real_file("projection-flanders-2022.xlsx").read_bytes(), "p.xlsx")


def test_a_column_of_a_substance_beyond_annex1_is_passed_over():
    grid = annex1_grid(2020, {"2C1": {"gap": 3}}, units={"gap": "kg"})
    grid[11][grid[11].index("HCB") + 2] = "HCH"
    assert read_annex1(workbook({"2020": grid}), "a.xlsx")
