from decimal import Decimal

import openpyxl
import pytest

from decide.files import Folder
from decide.inputs.columns import FACILITY_MAP, LAYOUTS
from decide.inputs.project import load_project
from decide.model.faults import InputError
from decide.rules.load import load_rules
from decide.starter import start
from decide.starter.start import start_project
from decide.starter.templates import table_templates
from tests.annex1_builder import build_annex1

STEEL = {"Pb": 3, "activity": 1.234, "label": "Steel produced [Mt]"}
CELLS = {"2C1": STEEL, "2C7a": {"activity": 4, "label": "Metal [kt]"}, "1A1a": {"solid": 5}}


def load(folder):
    faults = []
    project = load_project(Folder(folder), load_rules(), faults)
    return project, [str(fault) for fault in faults]


def saved(tmp_path, cells=CELLS, **options):
    path = tmp_path / "Submission 2024.XLSX"
    path.write_bytes(build_annex1({2019: cells, 2020: cells}, **options))
    return path


@pytest.mark.parametrize("xlsx", [False, True])
def test_empty_templates_lack_only_activity(tmp_path, xlsx):
    start_project(tmp_path / "new" / "p", xlsx=xlsx)
    project, faults = load(tmp_path / "new" / "p")
    assert len(faults) == 1 and "the activity table has no rows" in faults[0]
    assert not project.observations


def test_the_examples_in_the_templates_are_sound(tmp_path):
    for path in start_project(tmp_path).files:
        if path.suffix == ".csv" and path.stem != FACILITY_MAP.name:
            assert path.read_bytes().startswith(b"\xef\xbb\xbf")
            lines = path.read_text(encoding="utf-8").splitlines()
            path.write_text("\n".join(line.removeprefix("# ") if "," in line else line for line in lines), "utf-8")
    project, faults = load(tmp_path)
    tables = project.activity, project.facility_activity, project.reports, project.factors, project.efficiencies
    assert (faults, [len(table) for table in tables]) == ([], [5, 1, 1, 1, 1])


def test_templates_have_the_needed_columns_and_no_unknown_one():
    layouts = {layout.name: layout.columns for layout in (*LAYOUTS, FACILITY_MAP)}
    for template in table_templates():
        columns = layouts[template.name]
        assert {each.name for each in columns if each.required} <= set(template.columns)
        assert set(template.columns) <= {each.name for each in columns}


@pytest.mark.parametrize("xlsx", [False, True])
def test_a_project_from_annex1_reads_back(tmp_path, xlsx):
    started = start_project(tmp_path / "p", annex1=saved(tmp_path, country="NO"), xlsx=xlsx)
    project, faults = load(tmp_path / "p")
    assert (faults, project.settings.country, started.placed) == ([], "NO", len(project.activity))
    steel = next(row for row in project.activity if (row.stratum.nfr, row.year) == ("2C1", 2020))
    assert steel.amount == Decimal(1_234_000)
    assert "(Submission 2024.XLSX), sheet 2020, cell AK72" in steel.reference
    assert project.national.numbers(2020, "Pb") == {"2C1": 3}
    assert [(each.nfr, each.years) for each in started.unplaced] == [("2C7a", (2019, 2020))]
    assert started.without_chapter == ("1A1a",)
    assert "- 2C7a, 2019-2020: " in (tmp_path / "p" / "not-placed.txt").read_text(encoding="utf-8")


def test_a_workbooks_text_stays_text_in_the_settings(tmp_path):
    start_project(tmp_path / "p", annex1=saved(tmp_path, country='Côte: "#1"'))
    assert load(tmp_path / "p")[0].settings.country == 'Côte: "#1"'


def test_a_broken_emission_is_announced(tmp_path):
    started = start_project(tmp_path / "p", annex1=saved(tmp_path, CELLS | {"1A1a": {"NOx": "#REF!"}}))
    assert "will not run until" in started.report and "cell E14" in started.report


def test_the_workbook_offers_the_accepted_names(tmp_path):
    start_project(tmp_path, xlsx=True)
    book = openpyxl.load_workbook(tmp_path / "inventory.xlsx")
    offered = {}
    for rule in book["activity"].data_validations.dataValidation:
        sheet, cells = rule.formula1.replace("$", "").split("!")
        heading = book["activity"].cell(1, next(iter(rule.sqref)).min_col).value
        offered[heading] = [cell.value for (cell,) in book[sheet][cells]]
    wanted = {"nfr": "1A2gviii", "process": "sinter", "technology": "total", "abatement": "dry-esp", "fuel": "peat"}
    assert all(name in offered[column] for column, name in (wanted | {"unit": "kt"}).items())
    assert None not in offered["process"]


@pytest.mark.parametrize("name", ["activity.csv", "Activity.xlsx", "inventory.yaml", "annex1.xlsx"])
def test_nothing_is_overwritten_or_rivalled(tmp_path, name):
    (folder := tmp_path / "p").mkdir()
    (folder / name).write_text("mine")
    with pytest.raises(InputError, match=name):
        start_project(folder, annex1=saved(tmp_path))
    assert {path.name: path.read_text() for path in folder.iterdir()} == {name: "mine"}


def test_the_workbook_may_be_in_the_folder_already(tmp_path):
    source = saved(tmp_path).rename(tmp_path / "annex1.xlsx")
    assert source not in start_project(tmp_path, annex1=source).files
    assert load(tmp_path)[1] == []


def test_bad_input_writes_nothing(tmp_path):
    (tmp_path / "a.xlsx").write_text("year,nfr\n")
    for options in ({"annex1": tmp_path / "a.xlsx"}, {"annex1": tmp_path / "b.xlsx"}, {"example": True, "xlsx": True}):
        with pytest.raises(InputError):
            start_project(tmp_path / "p", **options)
    assert not (tmp_path / "p").exists()
    with pytest.raises(InputError, match="cannot be written"):
        start_project(tmp_path / "a.xlsx")
    assert (tmp_path / "a.xlsx").read_text() == "year,nfr\n"


def test_the_example_is_copied_whole(tmp_path, monkeypatch):
    (tmp_path / "source" / "data").mkdir(parents=True)
    for name in ("activity.csv", "data/more.csv"):
        (tmp_path / "source" / name).write_text(name)
    monkeypatch.setattr(start, "_EXAMPLE", tmp_path / "source")
    files = start_project(tmp_path / "p", example=True).files
    assert [path.read_text() for path in files] == ["activity.csv", "data/more.csv"]
