import json

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands


def listed(*arguments):
    return CliRunner().invoke(commands, ["factors", *arguments])


def test_the_index_names_every_shipped_category():
    codes = [line.split()[0] for line in listed().output.splitlines()[1:-2]]
    assert codes == ["1A2a", "1A2b", "1A2c", "1A2d", "1A2e", "1A2f", "1A2gviii", "1B1a", "1B1b", "2C1", "2C7a"]


def test_every_shipped_table_is_listed():
    categories = decide.factors().data["categories"]
    assert len({(one["chapter"], table["table"]) for one in categories for table in one["tables"]}) == 71
    assert len({(one["chapter"], table["table"]) for one in categories for table in one["efficiencies"]}) == 9


def test_a_factor_comes_with_its_interval_reference_and_erratum():
    (category,) = json.loads(listed("2.C.1", "--json").output)["categories"]
    table = next(one for one in category["tables"] if one["table"] == "3-14")
    assert [(way["process"], way["technology"], way["unit"]) for way in table["reached_by"]] == [("steel", "bof", "t")]
    rows = {one["pollutant"]: one for one in table["factors"]}
    assert (rows["TSP"]["value"], rows["TSP"]["lower"], rows["TSP"]["upper"]) == (35, 15, 80)
    assert "European Commission" in rows["TSP"]["reference"]
    assert rows["PCDD/F"]["errata"][0]["field"] == "unit"


def test_the_text_has_the_names_that_a_row_may_use():
    text = listed("1A2f").output
    for expected in ("process cement", "fuel natural-gas", "Природный газ", "sulphur, retention, ncv", "Erratum"):
        assert expected in text
    assert "cowpers" not in text
    assert "Таблица 3-24, уровень 2" in listed("1A2f", "--lang", "ru").output


def test_search_wants_every_word_and_a_short_one_whole():
    (category,) = decide.factors(search="cement CO").data["categories"]
    assert [(one["table"], [row["pollutant"] for row in one["factors"]]) for one in category["tables"]] == [
        ("3-24", ["CO"])
    ]
    assert listed("--search", "no such thing").output == "No factor matches.\n"


@pytest.mark.parametrize(("name", "said"), [("2A1", "factor_database"), ("9Z", "not an NFR code"), ("", "missing")])
def test_an_unknown_category_is_bad_input(name, said):
    result = listed(name)
    assert result.exit_code == 2
    assert said in result.output
