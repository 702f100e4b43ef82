import json
import re

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from tests.audit.small import ODD_NAME


def test_down_to_the_rows_of_activity_factor_and_efficiency(small_out):
    explanation = decide.explain(small_out, "1.A.2.c", "nox", 2020)
    [part] = explanation.data["parts"]
    assert explanation.data["value"] == pytest.approx(1000e3 * 100 * 0.2 / 1e9)
    assert [one["origin"]["text"] for one in part["factors"]] == ["factors.csv, row 2", "efficiencies.csv, row 2"]
    assert "activity.csv, row 2" in explanation.text


@pytest.mark.parametrize("figure", [("1A2c", "NOx"), ("2C1", "BC"), ("2C7a", "Pb"), ("2C7a", "TSP"), ("1B1b", "TSP")])
def test_each_equation_can_be_typed_into_a_calculator(small_out, figure):
    data = decide.explain(small_out, *figure, 2020).data
    sources = [source for part in data["parts"] for source in part["sources"] if source["value"] is not None]
    assert sum(one["value"] for one in sources) == pytest.approx(data["value"])
    for source in sources:
        left = re.sub(r"\[.*?\]", "", source["equation"].split(" = ")[0])
        terms = re.findall(r"(?<![\w.])\d[\d.]*(?:e-?\d+)?|[()]|(?<= )[×/+−](?= )", left)
        assert eval(" ".join(terms).replace("×", "*").replace("−", "-")) == pytest.approx(source["value"])


def test_what_would_raise_the_tier(small_out):
    [part] = decide.explain(small_out, "2C7a", "Pb", 2019).data["parts"]
    assert {one["tier"] for one in part["to_raise_the_tier"]} == {"T2", "T3"}


def test_json_keeps_names_and_judgements(small_out):
    data = json.loads(CliRunner().invoke(commands, ["explain", str(small_out), "2C7a", "Pb", "2020", "--json"]).output)
    plant = data["parts"][0]
    assert plant["sources"][0]["report"]["facility"] == ODD_NAME
    assert [step["judgement"]["reason"] for step in plant["route"] if step["judgement"]] == ["Invented"]


def test_in_russian(small_out):
    assert "строка 2" in decide.explain(small_out, "1A2c", "NOx", 2020, language="ru").text


@pytest.mark.parametrize(
    ("figure", "cause"),
    [(("1B1a", "Pb", 2020), "no 1B1a"), (("2C7a", "Pb", 1990), "It has 2019-2021"), (("2C7a", "xyz", 2020), "xyz")],
)
def test_a_figure_that_is_not_there(small_out, figure, cause):
    with pytest.raises(decide.InputError, match=cause):
        decide.explain(small_out, *figure)
