import json

import pytest
from click.testing import CliRunner
from openpyxl import Workbook

import decide
from decide.audit.dependants import on_row
from decide.audit.recalculations import compare
from decide.audit.record import read_record
from decide.cli import commands
from decide.model.faults import Origin
from tests.audit.small import TABLES
from tests.invented import computed


def figures(uses, through="number"):
    return {
        (one.nfr, name, year) for one in uses if one.through == through for name in one.pollutants for year in one.years
    }


@pytest.mark.parametrize(
    ("table", "row", "old", "new"),
    [
        ("activity", 2, "1000,TJ", "900,TJ"),
        ("activity", 3, ",100,kt", ",120,kt"),
        ("activity", 4, "total,,,,1000", "total,,,,1100"),
        ("activity", 6, "1B1b,,,,,,500", "1B1b,,,,,,600"),
        ("facility_activity", 2, ",60,", ",50,"),
        ("facility_emissions", 2, "Pb,3", "Pb,4"),
        ("facility_emissions", 3, "PM10,12", "PM10,13"),
        ("factors", 2, "NOx,100", "NOx,90"),
        ("factors", 3, "CO,20", "CO,30"),
        ("efficiencies", 2, "0.8", "0.7"),
    ],
)
def test_the_figures_of_a_row_are_those_that_move_with_it(table, row, old, new):
    before, after = computed(**TABLES), computed(**TABLES | {table: TABLES[table].replace(old, new)})
    moved = {(one.nfr, one.pollutant, one.year) for one in compare(before, after) if one.difference}
    assert figures(on_row(before.estimates, Origin(f"{table}.csv", "", row))) == moved


def test_a_table_through_numbers_ratios_and_keys(small_out):
    found = decide.uses(small_out, table=("2C7a", "Table 3.1")).uses
    assert found == decide.uses(small_out, table=("2.C.5.a", "3-1")).uses
    numbers = figures(found)
    # In 2020, lead and PM10 come from the plant alone, and its other fractions by the table's ratios.
    assert {("2C7a", "Pb", 2019), ("2C7a", "PM2.5", 2020)} <= numbers
    assert not {("2C7a", "Pb", 2020), ("2C7a", "PM10", 2020)} & numbers
    assert ("2C7a", "NH3", 2020) in figures(found, "key")
    assert "2C7a 2019, 2021: PM10 Pb" in decide.uses(small_out, table=("2C7a", "3-1")).text


def test_a_judgement(small_out):
    result = CliRunner().invoke(commands, ["uses", str(small_out), "--judgement", "2", "--json"])
    assert json.loads(result.output)["uses"] == [
        {"nfr": "2C7a", "pollutants": ["Pb"], "years": [2020], "through": "route"}
    ]


@pytest.mark.parametrize("subject", [{"table": ("2C1", "3-13")}, {"row": ("Factors", 3)}, {"judgement": 3}])
def test_something_that_is_there_but_not_used(small_out, subject):
    assert decide.uses(small_out, **subject).text == "No figure rests on it."


@pytest.mark.parametrize(
    ("subject", "cause"),
    [
        ({"table": ("9Z", "3-1")}, "no chapter"),
        ({"table": ("2C1", "3-99")}, "no table"),
        ({"row": ("activty.csv", 2)}, 'Did you mean "activity.csv"'),
        ({"row": ("activity.csv", 1)}, "Its rows are 2-9"),
        ({"row": ("activity.csv", 2), "sheet": "x"}, "no rows on a sheet"),
        ({"judgement": 1}, "They start on lines 2, 3"),
        ({}, "name one"),
        ({"judgement": 2, "row": ("activity.csv", 2)}, "name one"),
    ],
)
def test_a_selector_that_names_nothing(small_out, subject, cause):
    with pytest.raises(decide.InputError, match=cause):
        decide.uses(small_out, **subject)


def test_a_national_row_that_plants_cover_whole():
    run = computed(**TABLES | {"facility_activity": TABLES["facility_activity"].replace(",60,", ",100,")})
    assert ("2C7a", "Pb", 2020) in figures(on_row(run.estimates, Origin("activity.csv", "", 3)), "route")


def test_a_part_is_in_the_remainder_of_its_total():
    run = computed(**TABLES)
    total, part = (figures(on_row(run.estimates, Origin("activity.csv", "", row))) for row in (4, 5))
    assert part > total > set()


def test_a_total_that_its_parts_use_up():
    run = computed(activity="year,nfr,technology,value,unit\n2020,2C1,total,5,kt\n2020,2C1,eaf,5,kt\n")
    assert ("2C1", "TSP", 2020) in figures(on_row(run.estimates, Origin("activity.csv", "", 2)))


def test_a_key_that_rests_on_the_partners_number():
    run = computed(activity="year,nfr,process,value,unit\n2020,2C1,sinter,5,kt\n2020,1A2a,sinter,5,kt\n")
    assert run.estimates.figures[2020, "1A2a", "TSP"].notation == "IE"
    assert ("1A2a", "TSP", 2020) in figures(on_row(run.estimates, Origin("activity.csv", "", 2)), "key")


def test_a_filled_gap_rests_on_the_years_around_it():
    run = computed(
        activity="year,nfr,value,unit\n2017,2C1,4,kt\n2018,2C1,5,kt\n2020,2C1,7,kt\n",
        inventory="gap_filling:\n  - {nfr: 2C1, technique: interpolation}\n",
    )
    years = [{year for *_, year in figures(on_row(run.estimates, Origin("activity.csv", "", row)))} for row in (2, 3)]
    assert years == [{2017}, {2018, 2019}]


def test_a_workbook_with_several_tables_needs_the_sheet(tmp_path):
    book = Workbook()
    for name in ("activity", "factors", "efficiencies"):
        sheet = book.create_sheet(name)
        for line in TABLES[name].splitlines():
            sheet.append(line.split(","))
    book.save(tmp_path / "inventory.xlsx")
    out = decide.run(tmp_path, tmp_path / "out").out
    assert read_record(out).estimates.rows[0].origin.sheet == "activity"
    with pytest.raises(decide.InputError, match="Name the sheet"):
        decide.uses(out, row=("inventory.xlsx", 2))
    assert figures(decide.uses(out, row=("inventory.xlsx", 2), sheet="Factors").uses) == {("1A2c", "NOx", 2020)}
