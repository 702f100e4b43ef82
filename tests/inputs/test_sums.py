"""Rows of sums are not counted again, and a plant may be called Total."""

import pytest

from tests.inputs.projects import accepted, refused, told, workbook

HEADER = "year,nfr,label,value,unit\n"
PARTS = HEADER + "2020,2C7a,North,40,kt\n2020,2C7a,South,60,kt\n"
COPPER = "year,nfr,value,unit\n2020,2C7a,100,kt\n"


def tonnes(project):
    return sum(row.amount for row in project.activity)


@pytest.mark.parametrize(
    "row",
    [
        *(f"2020,2C7a,{label},100,kt" for label in ("Total", "TOTAL:", "Итого", "Всего по стране", "All regions")),
        *(f"2020,{code},,100,kt" for code in ("2C7a Total", "Total 2.C.7.a", "2C7a Итог", "2C7a Ergebnis")),
        *("2020,2C7a,Total,100000,t", "2020,2C7a,Total,100,", "2020,2C7a,Total,101,kt", "Total,2C7a,,100,kt"),
        *("2020,Grand Total,,100,kt", "2020 Total,,,100,", "Общий итог,,,100,", "2020,2C Total,,100,kt"),
    ],
)
@pytest.mark.parametrize("above", [False, True])
def test_a_sum_is_told_by_its_label_and_the_arithmetic(row, above):
    project = accepted(activity=PARTS.replace(HEADER, f"{HEADER}{row}\n") if above else f"{PARTS}{row}\n")
    assert (tonnes(project), told(project)) == (100_000, ["sum-row-skipped"])


def test_a_pivot_with_sums_at_three_levels():
    rows = [
        *("1A2c,North,coal,10", "1A2c,North,gas,20", "1A2c,North Total,,30"),
        *("1A2c,South,gas,5", "1A2c,South Total,,5", "1A2c Total,,,35", "Grand Total,,,35"),
    ]
    project = accepted(activity="nfr,region,fuel,2020,unit\n" + "".join(f"{row},TJ\n" for row in rows))
    assert (tonnes(project), told(project)) == (35_000, ["sum-row-skipped"] * 4)


def test_a_sum_labelled_in_a_column_of_notes():
    text = "nfr,district,label,unit,2020\n2C7a,East,a,t,1\n2C7a,East,b,t,2\n2C7a,Итого,,t,3\n2C7a,West,c,t,4\n"
    assert tonnes(accepted(activity=text)) == 7


def test_a_sum_under_a_merged_code():
    rows = [["nfr", "region", "unit", 2020], ["", "North", "kt", 40], ["", "South", "kt", 60], ["", "Итого", "", 100]]
    book = workbook(lambda sheet: sheet.merge_range("A2:A4", "2C7a"), activity=rows)
    assert tonnes(accepted({"inventory.xlsx": book})) == 100_000


def test_a_total_counts_in_the_years_in_which_it_has_no_parts():
    project = accepted(activity="nfr,region,unit,1990,2020\n2C7a,North,t,,40\n2C7a,South,t,,60\n2C7a,Total,t,70,100\n")
    assert sorted((row.year, row.amount) for row in project.activity) == [(1990, 70), (2020, 40), (2020, 60)]


@pytest.mark.parametrize("row", ["2020,2C7a,Total,7,t", "2020,2C7a Total,,7,t", '2020,"2C7a Copper, total",,7,t'])
def test_a_total_that_stands_alone_counts(row):
    project = accepted(activity=f"{HEADER}{row}\n2020,2C1,,3,t\n")
    assert (tonnes(project), told(project)) == (10, [])


@pytest.mark.parametrize("value", [90, 130])
def test_a_total_that_does_not_add_up_is_refused(value):
    message = refused(activity=f"{PARTS}2020,2C7a,Total,{value},kt\n")
    assert (
        f'row 4, label: "Total" heads this row as a sum, but it gives {value} and the other rows add up to 100'
        in message
    )


def test_total_as_a_technology_still_states_the_whole():
    project = accepted(
        activity="year,nfr,technology,value,unit\n2020,2C1,eaf,4,t\n2020,2C1,bof,6,t\n2020,2C1,total,10,t\n"
    )
    assert (len(project.activity), told(project)) == (3, [])


def plants(made, emitted):
    return {
        "activity": COPPER,
        "facility_activity": "facility,year,nfr,value,unit\n"
        + "".join(f"{name},2020,2C7a,{value},kt\n" for name, value in made.items()),
        "facility_emissions": "facility,year,nfr,pollutant,value,unit\n"
        + "".join(f"{name},2020,2C7a,Pb,{value},t\n" for name, value in emitted.items()),
    }


@pytest.mark.parametrize(
    ("made", "emitted", "names", "findings"),
    [
        ({"A": 40, "B": 60, "Total": 100}, {"A": 4, "B": 3, "Total": 7}, "AB", ["sum-row-skipped"] * 2),
        ({"A": 40, "Итого": 40}, {"A": 4, "Итого": 4}, "A", ["sum-row-skipped"] * 2),
        ({"A": 60, "Total": 40}, {"A": 4, "Total": 7}, "ATotal", []),
        ({"A": 40, "Total": 60}, {"A": 4, "Total": 7}, "ATotal", ["sum-row-counted"]),
        ({"A": 50, "Total": 50}, {"A": 7, "Total": 4}, "ATotal", []),
        ({"Total": 50}, {"Total": 4}, "Total", []),
        ({"A": 4, "Total Metals": 6, "Всего": 10}, {"A": 1, "Total Metals": 2}, "ATotal Metals", ["sum-row-skipped"]),
    ],
)
def test_both_tables_decide_whether_total_is_a_plant(made, emitted, names, findings):
    project = accepted(**plants(made, emitted))
    found = ["".join(row.facility for row in rows) for rows in (project.facility_activity, project.reports)]
    assert (found, told(project)) == ([names, names], findings)


@pytest.mark.parametrize(
    ("made", "emitted", "message"),
    [
        ({"A": 40, "Total": 40}, {"A": 4, "Total": 4}, "may be a sum or a name"),
        ({"A": 40, "B": 60, "Total": 100}, {"A": 4, "B": 3, "Total": 9}, "gives 9 and the other rows add up to 7"),
        ({"A": 40, "Итого": 100}, {"A": 4}, "gives 100 and the other rows add up to 40"),
    ],
)
def test_a_plant_that_may_be_a_sum_is_refused(made, emitted, message):
    assert message in refused(**plants(made, emitted))


def test_a_sum_takes_no_share_of_a_proxy():
    (proxy,) = accepted(activity=COPPER, proxies="region,value\nNorth,1\nSouth,3\nTotal,4\n").geography.proxies
    assert (proxy.regions, proxy.shares) == (("North", "South"), (0.25, 0.75))


@pytest.mark.parametrize(
    ("text", "warned"),
    [
        (f"{PARTS}2020,2C7a,,100,kt\n", True),
        (f"{PARTS}2020,2C7a,East,5,kt\n2020,2C7a,Ruritania,105,kt\n", True),
        (f"{PARTS}2020,2C7a,East,100,kt\n", False),
        (f"{HEADER}2020,2C7a,,100,kt\n2020,2C7a,в т.ч. Север,30,kt\n", True),
        ("year,nfr,fuel,value,unit\n2020,1A2c,Solid fossil fuels,9,TJ\n2020,1A2c,Lignite,8,TJ\n", True),
        ("year,nfr,fuel,value,unit\n2020,1A2c,solid,2,TJ\n2020,1A2c,Lignite,8,TJ\n", False),
    ],
)
def test_a_sum_without_its_word_counts_with_a_warning(text, warned):
    assert told(accepted(activity=text)) == ["row-may-include-others"] * warned


@pytest.mark.parametrize("word", ["Subtotal", "Итого по", "Total"])
def test_subtotals_that_name_what_no_column_holds(word):
    rows = ["a,1", "b,2", f"{word} east,3", "c,4", "d,5", f"{word} west,9"]
    rows += ["Grand total,12"] if word == "Total" else ["e,6", f"{word} south,6", "Grand total,18"]
    project = accepted(activity="label,2020,nfr,unit\n" + "".join(f"{row},2C7a,t\n" for row in rows))
    assert tonnes(project) == (12 if word == "Total" else 18)
