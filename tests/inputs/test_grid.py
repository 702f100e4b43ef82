import io
import re
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest

from decide.inputs import cells, grid
from decide.inputs.cells import NO_RESULT, Broken, Percent
from decide.inputs.grid import read_sheets
from decide.model.faults import InputError
from tests.inputs.projects import workbook

# One invented workbook, saved by LibreOffice in two formats.
DATA = Path(__file__).parent / "data"


def rows(content):
    return read_sheets(content, "table")[0].rows


def rewritten(content, change):
    packed = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as old, ZipFile(packed, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return packed.getvalue()


@pytest.mark.parametrize(
    ("encoding", "word"),
    [
        *((name, "тыс. т") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251")),
        ("cp1251", "т"),
        ("cp1251", "1.А.2.б"),
        ("cp1252", "Société Générale des Aciéries"),
        ("cp1252", "µg/m²"),
        ("cp1252", "m² Müller"),
        ("cp1250", "Třinecké železárny, výroba surového železa"),
        ("cp1250", "Huta Częstochowa, główny urząd"),
    ],
)
def test_encodings(encoding, word):
    assert rows(f"a;b;c\r\n1;2;{word}\r\n".encode(encoding)) == [["a", "b", "c"], ["1", "2", word]]


def test_a_stray_byte_in_utf8_is_named():
    with pytest.raises(InputError, match="line 3"):
        rows("a,b\nсталь,1\n".encode() + b"caf\xe9,2\n")


def test_commas_in_numbers_and_titles_do_not_hide_the_separator():
    assert rows(b"Steel, 2020\nyear;value;unit\r2020;1,5;kt\n")[2] == ["2020", "1,5", "kt"]
    assert rows(b"sep=;\na;b,c,d\n") == [[], ["a", "b,c,d"]]


def test_rows_are_numbered_as_a_spreadsheet_does():
    assert rows(b'a,b,c\n\n1,"two\nlines",3\n# say,"no\n4,5,6')[2::2] == [["1", "two\nlines", "3"], ["4", "5", "6"]]


@pytest.mark.parametrize("rest", [b"4,5,6\n", b'4,5,6\n7,8,9"\n'])
def test_a_stray_quote_does_not_swallow_rows(rest):
    with pytest.raises(InputError, match="row 2: a quotation mark"):
        rows(b'a,b,c\n1,2,"3\n' + rest)


def test_errors_in_text_files():
    assert rows("#REF!;#ЗНАЧ!;#1\n".encode()) == [[Broken("#REF!"), Broken("#ЗНАЧ!"), "#1"]]


@pytest.mark.parametrize("name", ["invented.xls", "invented.ods"])
def test_other_workbook_formats(name):
    sheet, old = read_sheets((DATA / name).read_bytes(), "misnamed.csv")
    assert (sheet.origin.sheet, sheet.hidden, old.hidden, old.rows) == ("Лист1", False, True, [["NA"]])
    assert [row[3:] for row in sheet.rows[3:]] == [[1.5, Percent(0.05)], [Broken("#DIV/0!"), 7], [8, Percent(0.125)]]
    assert sheet.merged == ((3, 2, 4, 2),)


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: xml,
        lambda xml: re.sub(rb'<c r="\w+"', b"<c", xml),
        lambda xml: re.sub(rb'<c (r="\w+")([^>]*)>', rb"<c\2 \1>", xml),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
    ],
)
def test_errors_and_per_cent_in_xlsx_from_any_writer(change):
    def finish(sheet):
        sheet.write_formula("D1", "=1/0", None, "#DIV/0!")
        sheet.write_formula("E1", "=2*4", None, 8)

    content = rewritten(workbook(finish, one=[[(0.05, "0.0%"), (7, '0" %"'), 0.05]]), change)
    assert rows(content) == [[Percent(0.05), 7, 0.05, Broken("#DIV/0!"), 8]]


def test_formulas_that_were_never_calculated():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append([1, "=A1*2"])
    book.save(content)
    stored_as_zero = workbook(lambda sheet: sheet.write_formula("B1", "=A1*2"), one=[[1]])
    assert rows(content.getvalue()) == rows(stored_as_zero) == [[1, Broken(NO_RESULT)]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (workbook(one=[[1]])[:900], "damaged"),
        ((DATA / "invented.xls").read_bytes()[:2000], "damaged"),
        (b"%PDF-1.7\n", "neither a text table nor a workbook"),
        (b"<html><table>", "web page"),
        (b"\n" * (cells.MOST_ROWS + 1), "more rows than the limit"),
    ],
    ids=["xlsx", "xls", "pdf", "html", "rows"],
)
def test_files_that_are_refused(content, message):
    with pytest.raises(InputError, match=message):
        rows(content)


def test_a_workbook_that_unpacks_too_far(monkeypatch):
    monkeypatch.setattr(grid, "MOST_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more"):
        rows(workbook(one=[[1]]))
