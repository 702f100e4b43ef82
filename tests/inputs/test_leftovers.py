"""Every filled cell, sheet and table-like file is used, or passed over for a stated reason, or refused."""

import io

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.inputs.projects import STEEL, accepted, load, one_row, refused, told, workbook

ROWS = [["year", "nfr", "value", "unit"], [2020, "2C1", 10, "kt"]]
FACTORS = "nfr,pollutant,value,unit,reference\n2C1,Pb,5,g/t,Invented\n"
FUEL = "year,nfr,fuel,value,unit\n2020,1A2c,gaseous,1000,TJ\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"Steel\n{STEEL}\nFuel\n{FUEL}", "row 6: this is a second header, with other columns than that in row 2"),
        (f"{FUEL}\n{STEEL}", "row 4: this is a second header"),
        ("nfr,unit,2019\n2C1,t,1\nnfr,unit,2020\n2C1,t,2\n", "row 3: this is a second header"),
        ("year,nfr,value (kt)\n2020,2C1,1\nyear,nfr,value (t)\n2021,2C1,900\n", "row 3: this is a second header"),
        ("year,nfr,value (kt)\n2020,2C7a,45\nin tonnes\n2020,2C1,400000\n", 'would be read in "kt"'),
        ("Год;НО;Значение, т\n2020;2C7a;45\nВ тысячах тонн\n2020;2C1;400\n", 'would be read in "т"'),
        (f"{STEEL}Sinter\n2021,2C1,9,kt\n", 'the caption "Sinter" names a process'),
        (one_row(multiplier="thousands"), 'multiplier: "thousands" looks like a multiplier'),
        (one_row(Множитель="1000"), "looks like a multiplier"),
        (one_row(UNIT_MULT="1"), "looks like a multiplier"),
        (one_row(remark="x 1000"), "looks like a multiplier"),
        (one_row(remark="млн"), "looks like a multiplier"),
        (one_row(nfr="1A2c", fuel="coal", unit="TJ", **{"retention (%)": "0.1"}), "Write 10, or 0.1%"),
    ],
)
def test_what_would_give_a_wrong_figure_is_refused(text, message):
    assert message in refused(activity=text)


@pytest.mark.parametrize(
    ("text", "check"),
    [
        (f"2019,2C1,9,kt\n{STEEL}", "row-not-read"),
        ("label,year,nfr,value,unit\n#1001,2020,2C1,45,kt\nOther,2020,2C1,45,kt\n", "row-not-read"),
        ("label,year,nfr,value,unit\nOther,2020,2C1,45,kt\n# 5 mill,2020,2C1,45,kt\n", "row-not-read"),
        ("nfr,unit,2019,Prov. 2020\n2C1,kt,44,45\n", "figures-not-read"),
        ("nfr,unit,2019,latest\n2C1,kt,44,45\n", "figures-not-read"),
        ("nfr,unit,,2019\n2C1,kt,44,45\n", "figures-not-read"),
        (f"Sinter production\n{STEEL}", "caption-not-applied"),
        (f"{STEEL}Electric arc furnace\n2021,2C1,9,kt\n", "caption-not-applied"),
        (f"{STEEL}Note: figures are in tonnes\n", "caption-not-applied"),
        (one_row(nfr="2C1 Sinter"), "caption-not-applied"),
        ("All figures in thousands\nyear,nfr,value,unit\n2020,2C1,10,t\n", "caption-not-applied"),
        ("# in tonnes\nyear,nfr,value,unit\n2020,2C1,10,kt\n", "caption-not-applied"),
        ("year,nfr,value (kt),Einheit\n2020,2C1,4,t\n", "caption-not-applied"),
        (one_row(uncertainty="0.05"), "uncertainty-may-be-fraction"),
        (f"{STEEL}#2021,2C1,9,kt\n", "cells-passed-over"),
        (f"{STEEL}Source: the yearbook\n", "cells-passed-over"),
        ("nfr,unit,2019,2020,Total\n2C1,kt,44,45,89\n", "numbers-kept-as-notes"),
    ],
)
def test_what_may_have_been_meant_to_count_is_told(text, check):
    assert check in told(accepted(activity=text))


@pytest.mark.parametrize(
    "text",
    [
        f"Iron and steel in 2020 (kt)\nYear:,2020\n{STEEL}",
        f"Выплавка стали, тыс. т, г. Магнитогорск\n{STEEL}",
        "label,year,nfr,value,unit\n# An example:\n# Works,2020,2C1,45,kt\nOther,2020,2C1,45,kt\n",
        "№,nfr,unit,2020\n1,2C1,t,5\n2,2C7a,t,6\n",
        one_row(nfr="2C1 Iron and steel production", scale="large", uncertainty="0.5%"),
        "nfr¹⁾,process,unit,2020²\n2C1¹,sinter ³,kt¹,5\n",
    ],
)
def test_what_changes_nothing_raises_no_finding(text):
    assert told(accepted(activity=text)) == []


def test_a_power_is_no_footnote():
    project = accepted(activity=one_row(nfr="1A2c", fuel="natural gas¹", value="2", unit="10³ m³", ncv="35"))
    assert project.activity[0].amount == 70


@pytest.mark.parametrize(("cell", "value"), [("95", 0.95), ("0.95%", 0.0095), ("0", 0)])
def test_an_efficiency_in_per_cent(cell, value):
    def tables(cell):
        efficiencies = f"nfr,abatement,pollutant,efficiency (%),reference\n2C1,mine,Pb,{cell},Invented\n"
        return {"activity": one_row(abatement="mine"), "efficiencies": efficiencies}

    assert accepted(**tables(cell)).efficiencies[0].factor.value == value
    assert "Write 95, or 0.95% if so little is meant" in refused(**tables("0.95"))


def struck(*cells):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet, line = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for row, values in enumerate([[*ROWS[0], "reference", "remark"], [*ROWS[1], "Yearbook", "old"]]):
            for column, value in enumerate(values):
                sheet.write(row, column, value, line if row and column in cells else None)
    return {"activity.xlsx": content.getvalue()}


def test_a_struck_row_is_refused_once_and_a_struck_remark_is_kept():
    assert 'row 2: "2020" is struck through' in refused(struck(*range(6)))
    assert '"10" is struck through' in refused(struck(2))
    assert accepted(struck(4, 5)).activity[0].reference == "Yearbook"


@pytest.mark.parametrize(
    ("files", "findings"),
    [
        ({"activity.xlsx": workbook(activity=ROWS, Steel=ROWS)}, ["table-under-other-name"]),
        ({"inventory.xlsx": workbook(activity=ROWS, Workings=[["a", 3]], Notes=[["Text"]])}, ["sheet-passed-over"]),
        ({"activity.csv": STEEL, "emission_factors_2024.csv": FACTORS}, ["table-not-read"]),
        ({"activity.csv": STEEL, "2024 activity.csv": STEEL}, ["table-not-read"]),
        ({"activity.csv": STEEL, "EF.csv": FACTORS}, ["table-under-other-name"]),
        ({"activity.csv": STEEL, "Книга1.xlsx": workbook(Лист1=ROWS)}, ["table-under-other-name"]),
        ({"activity.csv": STEEL, "old.csv": "year,nfr,pollutant,value,unit\n2020,2C1,Pb,1,t\n"}, []),
        ({"activity.csv": STEEL, "broken.xlsx": b"PK\x03\x04"}, []),
        ({"activity.xlsx": workbook(Sinter=ROWS)}, ["caption-not-applied"]),
    ],
)
def test_other_sheets_and_files(files, findings):
    assert told(accepted(files)) == findings


def test_the_national_table_may_be_a_sheet_of_the_projects_workbook():
    national = [["year", "nfr", "pollutant", "value", "unit"], [2020, "2C1", "Pb", 1, "t"]]
    book = workbook(activity=ROWS, national=national, more=national)
    project = accepted({"inventory.xlsx": book}, inventory="national: inventory.xlsx")
    assert (len(project.activity), project.national.cells) == (1, {(2020, "Pb"): {"2C1": 1}})
    assert [observation.subject for observation in project.observations] == ["inventory.xlsx, sheet more"]


def test_a_register_is_held_to_the_same_rule():
    releases = "Releases in tonnes\nfacility id,year,medium,pollutant,quantity\n1,2020,air,Pb,5\n#2,2020,air,Pb,5\n"
    tables = {"inventory": "registers: [r.csv]", "r": releases, "facility_map": "facility,nfr\n1,2C1\n"}
    assert sorted(told(accepted(activity=STEEL, **tables))) == ["caption-not-applied", "row-not-read"]


TABLES = [
    ("activity", [["Invented"], ["year", "nfr", "process", "value", "unit", "remark"], [2020, "2C1", "", 10, "kt"]]),
    ("activity", [["label", "nfr", "unit", 2019, 2020], ["a", "2C1", "kt", 3, ""], [], ["b", "2C7a", "t", 4, 5]]),
    ("facility_emissions", [["facility", "nfr", "pollutant", "unit", 2020], ["A", "2C1", "Pb", "t", 2]]),
    ("factors", [line.split(",") for line in FACTORS.splitlines()]),
    ("efficiencies", [["nfr", "abatement", "pollutant", "efficiency", "reference"], ["2C1", "mine", "Pb", 0.5, "x"]]),
    ("surrogates", [["series", 2019, 2020], ["output", 1, 2]]),
    ("proxies", [["region", "value"], ["North", 1], ["South", 2]]),
    ("national", [["nfr", "pollutant", "unit", 2020], ["2C1", "Pb", "t", 2]]),
]


def outcome(name, rows, as_workbook):
    text = "\n".join(",".join(map(str, row)) for row in rows)
    table = f"{name}.{'xlsx' if as_workbook else 'csv'}"
    files = {table: workbook(Sheet1=rows) if as_workbook else text}
    files |= {} if name == "activity" else {"activity.csv": one_row(abatement="mine" * (name == "efficiencies"))}
    project, faults = load(files, inventory=f"national: {table}" * (name == "national"))
    proxies = project.geography and [(proxy.regions, proxy.shares) for proxy in project.geography.proxies]
    return repr((faults, project, proxies, project.national and project.national.cells))


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(TABLES),
    st.integers(0, 5),
    st.integers(0, 7) | st.sampled_from([30, 400]),
    st.sampled_from([7, 0.25, 4711.5]),
    st.booleans(),
)
def test_a_number_put_anywhere_in_a_valid_table_is_used_reported_or_refused(table, row, column, number, as_workbook):
    name, rows = table
    height = max(len(rows), row + 1)
    before = [[*(rows[index] if index < len(rows) else [])] for index in range(height)]
    after = [[*cells] for cells in before]
    after[row] += [""] * (column + 1 - len(after[row]))
    after[row][column] = number
    clean = outcome(name, before, as_workbook)
    assert clean.startswith("([], ")
    assert outcome(name, after, as_workbook) != clean
