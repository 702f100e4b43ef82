import csv
import io
import re
from math import fsum
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from click.testing import CliRunner

import decide
from decide.cli import commands
from decide.files import Stored
from decide.inputs.annex1.labels import settle
from decide.inputs.annex1.workbook import read_annex1
from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD
from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import PAHS
from decide.pipeline import compute
from decide.render.annex1 import WORKBOOK, annex1_files
from decide.render.annex1.changes import CHANGES, REST
from decide.render.annex1.formulas import parsed
from decide.rules.load import load_rules
from decide.starter.placing import place_activity
from tests.annex1_builder import annex1_grid, real_file
from tests.invented import computed

# Table 3-1 of 2.C.1 gives 4.6 g of Pb for a tonne of steel, so this is 4.6 t. It has no factor for NOx.
STEEL = "year,nfr,value,unit\n2020,2C1,1000,kt\n"
SECRET_STEEL = "year,nfr,value,unit,confidential\n2020,2C1,1000,kt,yes\n"
REPORTED = {"1A1a": {"Pb": 10.0}, "2C1": {"Pb": 1.0}, NATIONAL_TOTAL: {"Pb": 11.0}}


def sheets(files, name=WORKBOOK):
    return read_annex1(files[name], name).sheets


def lead(files, code, year=2020):
    return sheets(files)[year].rows[code].emissions["Pb"]


def book_of(cells, formulas=(), years=(2020,), **options):
    """`formulas` are a sheet's name, a cell, a formula and its result. Pb is column N, and 2C1 row 72."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.calc_on_load = False
        for year in years:
            sheet = book.add_worksheet(str(year))
            for at, row in enumerate(annex1_grid(year, cells, **options)):
                sheet.write_row(at, 0, row, book.add_format({"italic": True}) if at == 71 else None)
        book.add_worksheet("Notes").write("A1", "ours")
        for name, cell, formula, result in formulas:
            book.get_worksheet_by_name(name).write_formula(cell, formula, None, result)
    return file.getvalue()


def filled(content, activity=STEEL, settings=""):
    project = {"activity.csv": activity.encode(), "inventory.yaml": f"national: n.xlsx\n{settings}".encode()}
    return annex1_files(compute(Stored({**project, "n.xlsx": content})))


def outcomes(files):
    rows = csv.DictReader(io.StringIO(files[CHANGES].decode("utf-8-sig")))
    return {(row["nfr"] or row["cell"], row["column"]): row["outcome"] for row in rows}


def opened(files, **options):
    return openpyxl.load_workbook(io.BytesIO(files[WORKBOOK]), **options)


def parts(content):
    with ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repacked(content, name, change):
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for part, xml in parts(content).items():
            archive.writestr(part, change(xml) if part == name else xml)
    return file.getvalue()


def test_the_example_reads_back_to_the_last_digit(example_run, example_out):
    content = (example_out / WORKBOOK).read_bytes()
    assert content == annex1_files(example_run)[0][WORKBOOK]
    read = read_annex1(content, WORKBOOK).sheets
    for (year, nfr, pollutant), figure in example_run.estimates.figures.items():
        assert read[year].rows[nfr].emissions[pollutant] == (figure.notation or figure.value)
    rows = read[1990].rows
    assert (rows["1A1a"].emissions["NOx"], rows["5E"].emissions["HCB"]) == (68.3, None)
    assert [rows[code].number for code in ("1A1a", "6A", NATIONAL_TOTAL, CLRTAP, "11C")] == [14, 140, 141, 152, 164]
    numbers = [rows[code].emissions["NOx"] for code in IN_TOTAL]
    assert rows[NATIONAL_TOTAL].emissions["NOx"] == fsum(x for x in numbers if isinstance(x, float))


def test_totals_are_formulas_that_give_their_stored_results():
    national = "year,nfr,pollutant,value,unit\n2020,1A1a,NOx,5,kt\n2020,3Da1,NOx,2,kt\n2020,2C1,NOx,1,kt\n"
    files, _ = annex1_files(computed(activity=STEEL, national=national, inventory="national: national.csv"))
    formulas, results = opened(files)["2020"], opened(files, data_only=True)["2020"]

    def read(span):
        cells = [results.cell(row + 1, column + 1).value for row in span.rows for column in span.columns]
        return [float(cell) if isinstance(cell, int) else cell for cell in cells]

    # The NEC Directive leaves out the NOx of soils; no row has a number for NH3.
    for cell, expected in {"E141": 8, "E152": 8, "E154": 6, "N154": 4.6, "H141": ""}.items():
        assert (results[cell].value or "") == parsed(formulas[cell].value[1:]).result(read) == pytest.approx(expected)


def test_activity_is_what_init_takes_back():
    activity = """year,nfr,process,technology,fuel,value,unit
2020,1A2c,,,lignite,1.5,PJ
2020,1A2c,,,coke,0.1,TJ
2020,1A2c,,,wood,NO,
2020,2C1,steel,total,,1234.567,kt
2020,2C1,steel,eaf,,200,kt
2020,2C1,sinter,,,900,kt
2020,1B1b,coke,,,2,Mt
2020,1B1b,quenching,,,1,Mt
2020,1B1a,storage,,,30000,m2
"""
    files, _ = annex1_files(computed(activity=activity))
    placed = place_activity(read_annex1(files[WORKBOOK], WORKBOOK), load_rules()).rows
    assert {(row["nfr"], row.get("fuel") or row["process"], row["value"], row["unit"]) for row in placed} == {
        ("1A2c", "solid", 1500.1, "TJ"),
        ("1A2c", "biomass", "NO", "TJ"),
        ("2C1", "steel", 1234.567, "kt"),
        ("1B1b", "coke", 2000, "kt"),
        ("1B1a", "storage", 3, "ha"),
    }


def test_every_process_with_phrases_gets_a_label_that_settles():
    units = {"mass": "t", "area": "ha", "holes": "holes"}
    pairs = [(one, process) for one in load_rules().distinct_chapters() for process in one.processes.values()]
    known = dict(enumerate([(one, process) for one, process in pairs if process.annex_labels], 2000))
    rows = [f"{year},{p.categories[0]},{p.id},5,{units[p.measure]}" for year, (_, p) in known.items()]
    read = sheets(annex1_files(computed(activity="\n".join(["year,nfr,process,value,unit", *rows])))[0])
    for year, (chapter, process) in known.items():
        assert settle(read[year].rows[process.categories[0]].label, chapter.processes.values())[0] is process


def test_users_text_is_no_formula():
    files, _ = annex1_files(computed(activity=STEEL, inventory="country: '=1+1 <&> _x0041_'"))
    assert opened(files)["2020"]["B4"].data_type == "s"
    assert sheets(files)[2020].country == "=1+1 <&> _x0041_"


def test_only_our_cells_and_the_totals_change():
    content = book_of(REPORTED | {CLRTAP: {"Pb": 11.0}, NECD: {"Pb": "NA"}}, years=(2020, 2019))
    files, _ = filled(content)
    before, after = parts(content), parts(files[WORKBOOK])
    assert [name for name in before if before[name] != after[name]] == ["xl/worksheets/sheet1.xml"]
    old, new = openpyxl.load_workbook(io.BytesIO(content))["2020"], opened(files)["2020"]
    assert {cell.row for row in new.rows for cell in row if cell.value != old[cell.coordinate].value} == {72, 141, 152}
    assert (new["N72"].value, new["N72"].font.i, new["AK72"].value) == (pytest.approx(4.6), True, 1000)


def test_typed_totals_move_by_the_change_in_the_sheets_own_unit():
    cells = {
        "1A1a": {"Pb": 10e3},
        "2C1": {"Pb": 1e3},
        NATIONAL_TOTAL: {"Pb": 11.5e3},
        "ADJUSTMENTS": {"Pb": -2.5e3},
        CLRTAP: {"Pb": 9e3},
        NECD: {"Pb": "NA"},
    }
    files, notes = filled(book_of(cells, units={"Pb": "kg"}))
    assert [lead(files, code) for code in ("2C1", NATIONAL_TOTAL, CLRTAP)] == pytest.approx([4.6, 15.1, 12.6])
    assert lead(files, NECD) is Notation.NA
    assert any("not the sum of its rows" in note for note in notes)


def test_a_total_that_was_a_key_follows_its_rows_and_says_so():
    files, _ = filled(book_of({**REPORTED, NATIONAL_TOTAL: {"Pb": 11.0, "Cd": "NE"}}))
    rows = sheets(files)[2020].rows
    assert rows[NATIONAL_TOTAL].emissions["Cd"] == rows["2C1"].emissions["Cd"] > 0
    assert outcomes(files)[NATIONAL_TOTAL, "Cd"] == "total-begun"


def test_formulas_stay_and_get_new_results():
    formulas = [
        ("2020", "N141", "=SUM(N14:N140)", 11),
        ("2020", "N152", '=SUMIF(N14:N140,">0")-2', 9),
        ("2020", "AB72", "=SUM(X72:AA72)", 0),
        ("Notes", "B1", "='2020'!N141*2", 22),
        ("Notes", "B2", "=ROUND(B1,0)", 22),
        ("Notes", "B3", "=ROUND('2020'!N14,0)", 10),
    ]
    files, _ = filled(book_of(REPORTED | {"ADJUSTMENTS": {"Pb": -2.0}}, formulas))
    assert [lead(files, NATIONAL_TOTAL), lead(files, CLRTAP)] == pytest.approx([14.6, 12.6])
    assert [cell.value for cell in opened(files, data_only=True)["Notes"]["B"]] == [pytest.approx(29.2), None, 10]
    book = opened(files)
    assert [book["2020"]["N141"].value, book["Notes"]["B2"].value] == ["=SUM(N14:N140)", "=ROUND(B1,0)"]
    assert book.calculation.fullCalcOnLoad
    assert outcomes(files)["Notes!B2", ""] == "not-recalculated"


def test_a_shared_formula_outlives_its_first_cell():
    def shared(xml):
        xml = xml.replace(b"<f>N14/10</f>", b'<f t="shared" ref="N72:N73" si="0">N14/10</f>')
        return xml.replace(b"<f>N15/10</f>", b'<f t="shared" si="0"/>')

    content = book_of(REPORTED, [("2020", "N72", "=N14/10", 1), ("2020", "N73", "=N15/10", 0)])
    files, _ = filled(repacked(content, "xl/worksheets/sheet1.xml", shared))
    assert [opened(files)["2020"][cell].value for cell in ("N72", "N73")] == [pytest.approx(4.6), "=N15/10"]
    assert outcomes(files)["2C1", "Pb"] == "formula-replaced"


def test_xml_with_prefixes_and_blank_cells_is_filled_too():
    def prefixed(xml):
        return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x=")

    files, _ = filled(repacked(book_of(REPORTED, fill=None), "xl/worksheets/sheet1.xml", prefixed))
    assert opened(files)["2020"]["N141"].value == lead(files, NATIONAL_TOTAL) == pytest.approx(14.6)


def test_a_key_wipes_out_no_number_and_a_number_no_c():
    row = {"NOx": 0.25, "Cd": "C", "Hg": "IE", "activity": "C", "label": "Iron"}
    files, notes = filled(book_of({"2C1": row}))
    read = sheets(files)[2020].rows["2C1"]
    assert (read.emissions["NOx"], read.emissions["Cd"], read.activity, read.label) == (0.25, "C", "C", "Iron")
    assert [outcomes(files)["2C1", name] for name in ("NOx", "Cd", "Hg")] == [
        "kept",
        "kept-confidential",
        "replaced-ie",
    ]
    assert "1 cell (2C1; 2020): the run has a notation key" in notes[0]


def test_the_sum_of_pahs_counts_a_reported_one_that_stays():
    factors = "nfr,pollutant,value,unit,reference\n2C7a,BaP,1,g/t,invented\n"
    project = {"activity.csv": b"year,nfr,value,unit\n2020,2C7a,1000,kt\n", "factors.csv": factors.encode()}
    project |= {"inventory.yaml": b"national: n.xlsx", "n.xlsx": book_of({"2C7a": {"BbF": 0.5, "PAH4": 0.5}})}
    emissions = sheets(annex1_files(compute(Stored(project)))[0])[2020].rows["2C7a"].emissions
    assert [emissions[name] for name in (*PAHS[:2], "PAH4")] == pytest.approx([1, 0.5, 1.5])


def test_a_row_that_the_workbook_lacks_goes_into_a_second_one():
    content = repacked(book_of(REPORTED), "xl/sharedStrings.xml", lambda xml: xml.replace(b">2C7a<", b"><"))
    files, notes = filled(content, STEEL + "2020,2C7a,1,kt\n")
    rest = sheets(files, REST)
    assert rest[2020].rows["2C7a"].activity == 1
    assert rest[2020].rows["2C1"].activity is None
    assert REST in notes[0] and "2C7a; 2020" in notes[0]


def test_confidential_activity_is_c_in_every_year_and_nowhere_in_the_file():
    cells = {**REPORTED, "2C1": {"Pb": 1.0, "activity": "987.25", "solid": 77.0}, "1A1a": {"Pb": 10.0, "solid": 3.0}}
    files, _ = filled(book_of(cells | {NATIONAL_TOTAL: {"Pb": 11.0, "solid": 80.0}}, years=(2020, 2019)), SECRET_STEEL)
    for sheet in sheets(files).values():
        assert (sheet.rows["2C1"].activity, sheet.rows["2C1"].fuels["solid"]) == ("C", "C")
        assert sheet.rows[NATIONAL_TOTAL].fuels["solid"] == 3
    assert not any(b"987.25" in part for part in parts(files[WORKBOOK]).values())
    assert sheets(annex1_files(computed(activity=SECRET_STEEL))[0])[2020].rows["2C1"].activity is Notation.C


def test_a_hidden_emission_stays_in_the_total():
    files, _ = filled(book_of(REPORTED), SECRET_STEEL, "confidential_emissions: true")
    assert lead(files, "2C1") is Notation.C
    assert lead(files, "1A1a") == lead(files, NATIONAL_TOTAL) == pytest.approx(10 + 4.6)


def test_the_command_passes_the_warnings_on(make_project, tmp_path):
    national = "year,nfr,pollutant,value,unit\n2020,2C1,NOx,1,kt\n"
    project = make_project(activity=STEEL, national=national, inventory="national: national.csv")
    result = CliRunner().invoke(commands, ["run", str(project), "--out", str(tmp_path / "out")])
    assert "the reported number stays" in result.stdout


def test_report_restores_a_missing_workbook_and_spares_an_edited_one(make_project, tmp_path):
    path = decide.run(make_project(activity=STEEL), tmp_path / "out").out / WORKBOOK
    first = path.read_bytes()
    path.unlink()
    decide.report(path.parent)
    assert path.read_bytes() == first
    path.write_bytes(b"edited")
    decide.report(path.parent)
    assert path.read_bytes() == b"edited"


@pytest.mark.parametrize("name", ["annex1-switzerland-2023.xlsx", "annex1-flanders-2021.xlsx"])
@pytest.mark.slow
def test_published_workbooks_keep_their_totals_right(name):
    content = real_file(name).read_bytes()
    old = read_annex1(content, name).sheets[2019].rows
    files, notes = filled(content, STEEL.replace("2020", "2019"))
    new = sheets(files)[2019].rows
    for total in (NATIONAL_TOTAL, CLRTAP):
        moved = new[total].emissions["Pb"] - old[total].emissions["Pb"]
        assert moved == pytest.approx(4.6 - old["2C1"].emissions["Pb"])
    assert not [note for note in notes if "recalculating" in note]
