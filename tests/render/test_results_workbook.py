"""results.xlsx holds the CSV tables, with numbers as numbers and users' text as text."""

import csv

import openpyxl

import decide
from decide.render import results_workbook
from decide.render.results_workbook import RESULTS_FILE, write_results_workbook

LABELS = ("=1+1", "007", "1.968", "<r>x</r>", "Север")
ACTIVITY = "year,nfr,label,value,unit\n" + "".join(f"2020,2C7a,{label},2.46,kt\n" for label in LABELS)


def sheets(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def test_a_run_and_its_record_give_the_tables_as_one_workbook(make_project, tmp_path):
    out = decide.run(make_project(activity=ACTIVITY), tmp_path / "out", formats="xlsx").out
    book = sheets(out / RESULTS_FILE)
    assert set(book) == {path.stem for path in out.glob("*.csv")}
    for name, rows in book.items():
        with (out / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
            written = list(csv.reader(file))
        assert (list(rows[0]), len(rows)) == (written[0], len(written))
    # 5 × 2,460 t × 160 g/t
    assert [row[3] for row in book["emissions"] if row[:3] == (2020, "2C7a", "Pb")] == [1.968]
    label = book["estimates"][0].index("label")
    assert {row[label].strip() for row in book["estimates"][1:]} == set(LABELS)
    assert {cell.data_type for row in openpyxl.load_workbook(out / RESULTS_FILE)["estimates"] for cell in row} == {
        "s",
        "n",
    }

    (out / RESULTS_FILE).unlink()
    assert [path.name for path in decide.report(out, formats="xlsx").files] == [RESULTS_FILE]
    assert sheets(out / RESULTS_FILE)["emissions"] == book["emissions"]


def test_a_long_table_goes_on_in_another_sheet(tmp_path, monkeypatch):
    monkeypatch.setattr(results_workbook, "ROWS_OF_A_SHEET", 3)
    (tmp_path / "long.csv").write_text("value\n1\n2\n-3e-9\n4\n")
    write_results_workbook(tmp_path, tmp_path)
    assert sheets(tmp_path / RESULTS_FILE) == {"long": [("value",), (1,), (2,)], "long 2": [("value",), (-3e-9,), (4,)]}
