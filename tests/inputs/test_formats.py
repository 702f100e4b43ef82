"""Formats that change what a cell means, and cells far from the rest."""

import io
import tracemalloc
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import pytest

from decide.inputs import cells
from decide.inputs.cells import Broken, Percent, shown
from decide.inputs.grid import read_sheets
from decide.model.faults import InputError
from tests.inputs.projects import accepted, refused, workbook

# One invented workbook, written by XlsxWriter and saved by LibreOffice in the other two formats.
DATA = Path(__file__).parent / "data"
ROWS = [["year", "nfr", "value", "unit"], [2020, "2C1", 10, "kt"]]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_raised_and_struck_text(suffix):
    (sheet,) = read_sheets((DATA / f"formats.{suffix}").read_bytes(), "formats")
    assert sheet.rows[0] == ["123¹", "10³ t", "NO2"]
    # LibreOffice cannot raise a whole cell.
    assert sheet.rows[1] == [Broken("45", True), Broken("45 47", True), "²" if suffix == "xlsx" else 2]
    assert (sheet.rows[2][0], shown(sheet.rows[2][2])) == (date(2020, 3, 4), "a b & c")


def test_a_raised_digit_does_not_join_its_number():
    message = refused(activity="year,nfr,value,unit\n2020,2C1,123¹,kt\n")
    assert 'row 2, value: "123¹" has a raised digit' in message


def test_a_far_cell_leaves_the_others_as_they_are():
    def far(sheet):
        sheet.write_formula("D2", "=1/0", None, "#DIV/0!")
        sheet.write("XFD3000", " ")
        sheet.write("XFD2", 7)
        sheet.write("B900000", "end")

    near = [[*range(40)], ["a", (0.05, "0%"), (43894, "yyyy-mm-dd")]]
    (sheet,) = read_sheets(workbook(far, one=near), "table")
    assert sheet.rows[:3] == [[*range(40)], ["a", Percent(0.05), date(2020, 3, 4), Broken("#DIV/0!")], []]
    assert (len(sheet.rows), sheet.rows[-1], sheet.strays) == (900_000, ["", "end"], {(1, 16383): 7})


def ods_with_a_far_cell():
    far = (
        '<table:table-row table:number-rows-repeated="3000"><table:table-cell table:number-columns-repeated="16383"/>'
        '<table:table-cell office:value-type="string"><text:p>x</text:p></table:table-cell></table:table-row>'
    )
    content = io.BytesIO()
    with ZipFile(DATA / "formats.ods") as old, ZipFile(content, "w") as new:
        xml = old.read("content.xml").decode().replace('rows-repeated="104', 'rows-repeated="')
        new.writestr("content.xml", xml.replace("</table:table>", f"{far}</table:table>"))
    return content.getvalue()


LONG = "year,nfr,label,value,unit\n" + "".join(f"2020,2C1,{label},1,t\n" for label in range(2000))


@pytest.mark.parametrize(
    "files",
    [
        {"activity.csv": LONG + "," * 16383 + "\n"},
        {"activity.csv": LONG + "," * 16383 + "x\n"},
        {"activity.xlsx": workbook(lambda sheet: sheet.write("XFD3000", " "), activity=ROWS)},
        {"activity.xlsx": workbook(lambda sheet: sheet.write("XFD100000", "x"), activity=ROWS, notes=[])},
        {"activity.csv": LONG, "inventory.ods": ods_with_a_far_cell()},
    ],
    ids=["commas", "commas and a cell", "space", "other sheet", "ods"],
)
def test_cost_follows_the_filled_cells(files):
    tracemalloc.start()
    try:
        assert accepted(files).activity
        # Filling the box of any of these takes 260 MB or more.
        assert tracemalloc.get_traced_memory()[1] < 40e6
    finally:
        tracemalloc.stop()


def test_a_sheet_that_is_too_large_is_named_with_its_last_cell(monkeypatch):
    monkeypatch.setattr(cells, "MOST_CELLS", 1500)
    book = workbook(small=ROWS, large=[[1] * 30] * 49 + [[1]] * 10)
    with pytest.raises(InputError, match=r"sheet large: .* limit of 1,500\. It reaches to cell AD59"):
        read_sheets(book, "table")
