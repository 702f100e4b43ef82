import pytest

from tests.inputs.projects import STEEL, accepted, refused, told, workbook

ROWS = [["year", "nfr", "value", "unit"], [2020, "2C1", 10, "kt"]]


@pytest.mark.parametrize(
    "files",
    [
        {"Activity.CSV": STEEL},
        {"activity.csv.txt": STEEL},
        {"activity.xlsx": workbook(Notes=[["Invented."]], Sheet2=ROWS), "~$activity.xlsx": b"\x00"},
        {"inventory.xlsx": workbook(Lists=[["t"]], Деятельность=ROWS)},
        {"activity.xlsx": workbook(Sheet1=ROWS), "activity.csv": "# A template.\nyear,nfr,value,unit\n"},
    ],
)
def test_where_a_table_may_be(files):
    project = accepted(files)
    assert ([row.amount for row in project.activity], told(project)) == ([10_000], [])


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "no activity table"),
        ({"activity.csv": ""}, "has no rows"),
        ({"activity.csv": "year,nfr,value,unit\n# 2020,2C1,10,kt\n"}, "has no rows"),
        ({"activity.csv": STEEL, "inventory.xlsx": workbook(activity=ROWS)}, "also in activity.csv"),
        ({"activity.xlsx": workbook(north=ROWS, south=ROWS)}, "several sheets"),
        ({"activty.csv": STEEL}, "looks like the table activity"),
        ({"activity.csv": STEEL, "factors.json": "{}"}, "looks like the table factors"),
        ({"inventory.xlsx": workbook(activity=ROWS, efficiences=ROWS)}, "sheet efficiences: this looks like"),
        ({"activity.csv": STEEL, "inventroy.yaml": "country: NO"}, "Rename it inventory.yaml"),
    ],
)
def test_tables_that_are_missing_doubled_or_misnamed(files, message):
    assert message in refused(files)


def test_a_file_left_empty_is_mentioned():
    assert told(accepted(activity=STEEL, factors="")) == ["table-not-read"]


def test_a_spare_copy_is_mentioned():
    assert told(accepted({"activity.csv": STEEL, "activity (2).csv": STEEL})) == ["table-not-read"]


def test_a_list_of_factories_is_not_a_misspelt_table():
    assert told(accepted({"factory.csv": "name,town\nWorks,North\n"}, activity=STEEL)) == []


def test_a_table_under_another_name_is_pointed_to():
    assert "If it is in Книга1.csv" in refused({"Книга1.csv": STEEL})
