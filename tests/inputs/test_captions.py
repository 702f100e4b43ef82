import pytest

from tests.inputs.projects import accepted, load, refused, told


def figures(text):
    return [(row.year, row.stratum.nfr, row.amount) for row in accepted(activity=text).activity]


@pytest.mark.parametrize(
    "row",
    [
        "1;2;3;4;5",
        "А;Б;В;1;2",
        "Чёрная металлургия",
        ";Источник: Росстат, 2021",
        "* 2C1 includes 3 plants",
        "7",
        "7;;;;kt",
    ],
)
def test_rows_that_hold_no_figure_are_passed_over(row):
    assert figures(f"№;year;nfr;value;unit\n{row}\n1;2020;2C1;4;t\n") == [(2020, "2C1", 4)]


@pytest.mark.parametrize("row", [";2021", ";;2C1", ";;;4;t", ";2021;2C1;;t"])
def test_a_part_of_a_figure_is_not_a_caption(row):
    assert load(activity=f"№;year;nfr;value;unit\n1;2020;2C1;4;t\n{row}\n")[1]


@pytest.mark.parametrize(
    "text", ["year;nfr;value;unit\n2020;2C1;4;t\n2021,2C1,5,t\n", "nfr;unit;2020\n2C1;t;4\n2C7a,t,5\n"]
)
def test_a_row_pasted_with_another_separator_is_not_lost(text):
    assert "row 3: this whole row stands in one cell" in refused(activity=text)


def test_a_total_may_stand_in_the_column_of_codes():
    assert told(accepted(activity="year;nfr;value;unit\n2020;2C1;4;t\n2020;Итого;4;t\n")) == ["sum-row-skipped"]


def test_years_may_stand_under_a_heading_of_their_own():
    assert figures("Код НО;Ед. изм.;Годы;\n;;2019;2020*\n2C1;т;1;2\n") == [(2019, "2C1", 1), (2020, "2C1", 2)]


def test_a_series_that_happens_to_count_is_not_a_row_of_column_numbers():
    project = accepted(activity="year;nfr;value;unit\n2020;2C1;4;t\n", surrogates="series;2019;2020\nA;1;2\n")
    assert len(project.surrogates) == 1


def test_a_year_with_more_in_its_heading_is_named_once():
    assert "not a plain year" in refused(activity="nfr;unit;2020 est.\n2C1;t;4\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year;nfr;value;unit\n####;2C1;4;t\n#####\n2020;2C1;4;t\n", "Widen the column"),
        ("year,nfr,value,unit\n2019,2C1,4,t\n2020;2C1;4,5;t\n", 'row 3: this row is separated by ";"'),
        ('"year,nfr,value,unit"\n"2020,2C1,4,t"\n', "Text to Columns"),
    ],
)
def test_what_a_spreadsheet_did_to_a_table_is_named(text, message):
    assert message in refused(activity=text)
