import pytest

from tests.inputs.projects import accepted, one_row, refused, told, workbook


def figures(project):
    return [(row.year, row.amount or row.notation) for row in project.activity]


def test_a_russian_export_with_a_title():
    text = "Выплавка меди (выдумано);;;\n;;;\nГод;Код НО;Значение;Ед. изм.\n2018;2.С.5.а;2 345,6;тыс. т\n"
    project = accepted(activity=text.encode("cp1251"))
    (row,) = project.activity
    assert (row.stratum.nfr, row.amount, row.value, row.origin.row, told(project)) == (
        "2C7a",
        2345600,
        "2345.6",
        4,
        ["code-translated"],
    )


def test_years_across_skip_blanks_and_keep_keys():
    project = accepted(activity="NFR,Process,Unit,2017,2018 г.,2019.0\n1.B.1.b,Coke,kt,700,,NO\n")
    assert figures(project) == [(2017, 700_000), (2019, "NO")]


def test_comments_blank_rows_and_repeated_headers():
    header = ",year,nfr,,value,unit\n"
    text = f"# year,nfr,value,unit,process\n{header}\n,2020,2C1,,1,t\n#2021,2C1,9,t\n{header},2022,2C1,,2,t\n"
    assert figures(accepted(activity=text)) == [(2020, 1), (2022, 2)]


def test_a_sum_row_is_passed_over_aloud():
    project = accepted(activity="year,nfr,value,unit\n2020,2C1,1,t\nИтого,,1,\n")
    assert (figures(project), told(project)) == ([(2020, 1)], ["sum-row-skipped"])


def test_the_unit_may_stand_in_the_heading():
    assert figures(accepted(activity="Год;НО;Значение, тыс. т\n2020;2C1;3\n")) == [(2020, 3000)]


def test_extra_columns_are_notes():
    project = accepted(activity=one_row(Category="Iron and steel", checked="twice"))
    assert (project.activity[0].notes, told(project)) == ((("Category", "Iron and steel"), ("checked", "twice")), [])


def test_snap_beside_the_code_names_the_process():
    assert accepted(activity=one_row(SNAP="040207")).activity[0].stratum.technology == "eaf"


def test_a_note_that_may_have_been_meant_to_count_is_named():
    assert told(accepted(activity=one_row(**{"Furnace technology": "eaf"}))) == ["column-not-read"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (one_row(technolgy="eaf"), '"technolgy" looks like a misspelt "technology"'),
        (one_row(Процес="sinter"), 'misspelt "process"'),
        (one_row(Значение="3"), "both mean value"),
        (one_row(pollutant="Pb"), 'cannot use "pollutant"'),
        (one_row(**{"wind speed (km/h)": "9"}), 'cannot be read in "km/h"'),
        ("year,nfr,value (thousands),unit\n2020,2C1,1,t\n", "heading of its value"),
        ("year,nfr,value\n2020,2C1,1\n", '"unit" is missing'),
        ("year,nfr,value,unit\n,,(kt),\n2020,2C1,1,t\n", "second header row"),
        ("2020,2C1,1,t\n", "no header row"),
        ("nfr,unit,2020,2020\n2C1,t,1,2\n", "heads two columns"),
        ("nfr,unit,2019,2020/21\n2C1,t,1,2\n", "not a plain year"),
        ("year,nfr,unit,2020\n2020,2C1,t,1\n", "years across and also"),
        ("year,nfr,unit,value\n2020,2C1,t,1,5\n", "row 2: this row has more cells"),
        ("year,nfr,unit,value,reference\n2020,2C1,t,1,5,\n2021,2C1,t,2,\n", "row 2: this row has more cells"),
        ("label,year,nfr,value,unit\n#2 mill,2020,2C1,1,t\n", "would make this row a comment"),
    ],
)
def test_tables_that_would_be_misread(text, message):
    assert message in refused(activity=text)


def test_a_name_merged_over_rows_holds_for_each():
    rows = [["nfr", "process", "year", "value", "unit"], ["2C1", "", 2020, 1, "t"], ["2C1", "", 2021, 2, "t"]]
    book = workbook(lambda sheet: sheet.merge_range("B2:B3", "sinter"), activity=rows)
    assert [row.stratum.process for row in accepted({"inventory.xlsx": book}).activity] == ["sinter", "sinter"]


def test_a_value_merged_over_years_is_refused():
    book = workbook(lambda sheet: sheet.merge_range("C2:D2", "NO"), activity=[["nfr", "unit", 2020, 2021], ["2C1"]])
    assert "merged over several years" in refused({"inventory.xlsx": book})


def test_an_error_cell_among_years_is_not_a_blank():
    rows = [["nfr", "unit", 2020, 2021], ["2C1", "t", 1]]
    book = workbook(lambda sheet: sheet.write_formula("D2", "=#REF!", None, "#REF!"), activity=rows)
    assert "sheet activity, row 2, 2021: the cell holds the error #REF!" in refused({"inventory.xlsx": book})
