"""Last year's workbook and one more year of activity give this year's workbook."""

import io
import re
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from click.testing import CliRunner
from pytest import approx

import decide
from decide.cli import commands
from decide.inputs.annex1.workbook import read_annex1
from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD
from decide.render.annex1 import annex1_files
from tests.annex1_builder import annex1_grid, build_annex1, workbook
from tests.submission.projects import STEEL, found, run_with

CELLS = {
    "1A1a": {"Pb": 6.0, "solid": 70.0},
    "1A4bi": {"Pb": 3.0, "Cd": "C"},
    "2C1": {"Pb": 1.0, "activity": 500.0, "label": "Steel produced [kt]"},
    NATIONAL_TOTAL: {"Pb": 10.0},
    CLRTAP: {"Pb": 10.0},
    NECD: {"Pb": "NA"},
}
NEXT_YEAR = STEEL.replace("2020", "2021")


def last_years_workbook():
    """Shifted, with its own sheet names, a print area, a comment, a figure of its own and a formula."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        for year in (2020, 2019):
            sheet = book.add_worksheet(f"NFR {year}")
            for at, row in enumerate(annex1_grid(year, CELLS), 1):
                sheet.write_row(at, 1, row, book.add_format({"italic": True}) if at == 72 else None)
            sheet.write("B11", f"XX: 15.02.2024: {year}")
            sheet.write("O180", 123.0)
            sheet.write_formula("O15", f"='NFR {year}'!O180-117", None, 6)
            sheet.write_comment("O73", "Measured")
            sheet.print_area(0, 0, 170, 40)
    return file.getvalue()


@pytest.fixture(scope="module")
def round_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("round")
    (folder / "last.xlsx").write_bytes(last_years_workbook())
    decide.init(folder / "project", annex1=folder / "last.xlsx")
    activity = folder / "project" / "activity.csv"
    [steel] = re.findall(r"^2020,2C1.*", activity.read_text(encoding="utf-8-sig"), re.M)
    with activity.open("a") as file:
        file.write(steel.replace("2020", "2021", 1).replace(",500,", ",1000,"))
    done = CliRunner().invoke(commands, ["run", str(folder / "project"), "--out", str(folder / "out")])
    return folder / "out", done.output


def test_no_reported_number_changes(round_out):
    old, new = (read_annex1(content, "n").sheets for content in (last_years_workbook(), workbook_of(round_out)))
    for year, sheet in old.items():
        assert {code: row.emissions for code, row in sheet.rows.items() if code not in (NATIONAL_TOTAL, CLRTAP)} == {
            code: row.emissions for code, row in new[year].rows.items() if code not in (NATIONAL_TOTAL, CLRTAP)
        }
        assert new[year].rows[NATIONAL_TOTAL].emissions["Pb"] == 10


def workbook_of(round_out):
    return (round_out[0] / "annex1.xlsx").read_bytes()


def test_the_new_sheet_has_our_figures_and_last_years_keys_but_none_of_its_numbers(round_out):
    rows = read_annex1(workbook_of(round_out), "n").sheets[2021].rows
    lead = [rows[code].emissions["Pb"] for code in ("2C1", "1A1a", "1A1b", NATIONAL_TOTAL, CLRTAP, NECD)]
    assert lead == [approx(4.6), None, "NA", approx(4.6), approx(4.6), "NA"]
    assert (rows["2C1"].activity, rows["1A1a"].fuels["solid"], rows["1A4bi"].emissions["Cd"]) == (1000, None, None)


def test_it_is_in_the_users_layout_with_totals_that_follow(round_out):
    book = openpyxl.load_workbook(io.BytesIO(workbook_of(round_out)))
    new = book["NFR 2021"]
    assert book.sheetnames == ["NFR 2021", "NFR 2020", "NFR 2019"]
    assert (new["O73"].font.i, new["O73"].comment, new["O180"].value, new["O15"].value) == (True, None, None, None)
    assert new["O142"].value == '=IF(COUNT(O15:O141)>0,SUM(O15:O141),"")'
    assert [bool(sheet.print_area) for sheet in book] == [False, True, True]
    assert b"r:id" not in ZipFile(io.BytesIO(workbook_of(round_out))).read("xl/worksheets/sheet3.xml")


def test_date_and_version_are_not_left_stale(round_out):
    book = openpyxl.load_workbook(io.BytesIO(workbook_of(round_out)))
    for sheet, year in zip(book, (2021, 2020, 2019), strict=True):
        assert [sheet[cell].value for cell in ("C6", "C7", "C8", "B11")] == [None, year, "v1.0", f"XX: : {year}"]
    assert "Set `date:`" in round_out[1]


def test_they_can_be_set_and_years_go_in_the_order_of_the_tabs():
    content = workbook({name: annex1_grid(int(name), CELLS) for name in ("2019", "2020")} | {"Notes": [["ours"]]})
    run = run_with(content, "date: 2025-02-15\nversion: v2.0", f"{NEXT_YEAR}2018,2C1,1,kt\n2022,2C1,1,kt\n")
    book = openpyxl.load_workbook(io.BytesIO(annex1_files(run)[0]["annex1.xlsx"]))
    assert book.sheetnames == ["2018", "2019", "2020", "2021", "2022", "Notes"]
    assert {(book[name]["B5"].value, book[name]["B7"].value) for name in book.sheetnames[:-1]} == {
        ("15.02.2025", "v2.0")
    }
    # Keys are carried forward only.
    assert [book[name]["N15"].value for name in ("2018", "2022")] == [None, "NA"]


def test_what_is_missing_is_listed_by_its_weight(round_out):
    out, printed = round_out
    assert (out / "missing.csv").read_text().splitlines()[1:] == [
        "2021,1A1a,Pb,2020,6.0,t,0.6",
        "2021,1A4bi,Pb,2020,3.0,t,0.3",
    ]
    assert printed.startswith("National totals for 2020, before (as in annex1.xlsx)")
    assert re.search(r"1A1a +60 % of Pb\n +1A4bi +30 % of Pb", printed)
    assert "2021" not in (out / "key_categories.csv").read_text()


def test_the_round_is_replayed(round_out):
    assert decide.replay(round_out[0]).differences == ()


def test_explain_answers_for_every_kind_of_cell(round_out):
    def lines(nfr, year, language="en"):
        return decide.explain(round_out[0], nfr, "Pb", year, language=language).text.splitlines()

    assert lines("1A1a", 2020)[:2] == [
        "1A1a Pb 2020: 6 t, as reported.",
        "It stands in annex1.xlsx, sheet NFR 2020, cell O15.",
    ]
    assert lines("total", 2020)[:2] == ["NATIONAL TOTAL Pb 2020: 10 t, a total.", "= 6 + 3 + 1"]
    # 500 kt at 4.6 g/t.
    assert "Our figure, which does not stand in Annex I, is 2.3 t." in lines("2C1", 2020)
    assert lines("1A1a", 2021)[1] == "In 2020 it was 6 t, or 60 % of the national total."
    assert lines("1A1b", 2021)[1].startswith("The key is carried on from 2020")
    assert "90 %" in lines("CLRTAP", 2021, "ru")[-1]
    assert lines("NECD", 2020)[-1] == "By its definition, this total would be 10 t."
    assert decide.explain(round_out[0], "2C1", "Pb", 2021).data["origin"] == "computed"


def test_uses_reaches_reported_cells_and_totals(round_out):
    reported = decide.uses(round_out[0], row=("annex1.xlsx", 15), sheet="NFR 2020")
    assert reported.uses[0] == decide.Use("1A1a", ("Pb",), (2020,), "number")
    assert [(use.nfr, use.years) for use in reported.totals] == [(NATIONAL_TOTAL, (2020,)), (CLRTAP, (2020,))]
    # In 2019 and 2020 the table gives only a cross-check.
    assert {use.years for use in decide.uses(round_out[0], table=("2C1", "3-1")).totals} == {(2021,)}


def test_a_change_that_activity_explains_leaves_no_trace_of_method():
    earlier = build_annex1({2020: CELLS | {"1A1a": {"Pb": 5.4, "solid": 63.0}, NATIONAL_TOTAL: {}, CLRTAP: {}}})
    [change] = run_with({2020: CELLS}, "adopt: []\nprevious: earlier.xlsx", earlier=earlier).revision.figures
    assert (change.causes["activity"], change.causes["method"]) == (approx(0.6), 0)


def test_previous_takes_a_workbook():
    earlier = build_annex1({2020: CELLS | {"1A1a": {"Pb": 4.0, "solid": 56.0}, NATIONAL_TOTAL: {}, CLRTAP: {}}})
    run = run_with({2020: CELLS}, "adopt: []\nprevious: earlier.xlsx", earlier=earlier)
    [change] = run.revision.figures
    # A quarter more fuel accounts for 1 t.
    assert (change.nfr, change.old, change.new) == ("1A1a", 4, 6)
    assert (change.causes["activity"], change.causes["method"]) == (1, 1)
    assert (run.revision.totals[0].old, run.revision.totals[0].new) == (8, 10)


def test_diff_reaches_reported_cells_and_totals(round_out, tmp_path):
    (tmp_path / "old.xlsx").write_bytes(build_annex1({2020: {"1A1a": {"Pb": 4.0}, "2C1": {"Pb": 1.0}}}))
    compared = decide.diff(tmp_path / "old.xlsx", round_out[0])
    assert [(change.nfr, change.new) for change in compared.submitted if change.pollutant == "Pb"] == [
        ("1A1a", 6),
        ("1A4bi", 3),
    ]
    assert re.search(r"NATIONAL TOTAL +Pb +2020 +t +5 +10 +\+5", compared.text)


def test_a_year_that_lacks_nothing_is_ranked():
    run = run_with({2020: {"2C1": {"Pb": 1.0}}}, "adopt: []", NEXT_YEAR)
    assert {rank.year for rank in run.key_categories} == {2020, 2021}
    assert found(run, "figure-missing") == []
