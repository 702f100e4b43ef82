import json
import re

import pytest
from click.testing import CliRunner

import decide
from decide.audit.explanation import Explainer
from decide.cli import commands
from decide.render.explanation import ExplanationWriter
from tests.audit.small import ODD_NAME
from tests.invented import computed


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


def words(run, *figure):
    return " ".join(ExplanationWriter(run.wording, "en").text(Explainer(run, "en").figure(2020, *figure)).split())


def test_the_answer_and_its_sum_come_first(small_out):
    # The plant's 3 t from 60 kt, and 40 kt at the same rate.
    assert decide.explain(small_out, "2C7a", "Pb", 2020).text.splitlines()[:2] == [
        "2C7a Pb 2020: 5 t, T3, ok",
        "Total: 3 + 2 = 5 t",
    ]


def test_a_check_that_finds_nothing_is_left_to_the_record():
    steel = "year,nfr,process,technology,value,unit\n2020,2C1,steel,bof,1,Mt\n"
    fed = steel + "2020,2C1,pig-iron,,NO,\n"
    assert ["leave out" in words(computed(activity=rows), "2C1", "TSP") for rows in (steel, fed)] == [True, False]


def test_what_parts_share_is_told_once():
    text = words(
        computed(activity="year,nfr,process,value,unit\n2020,1B1b,coke,1,Mt\n2020,1B1b,pushing,1,Mt\n"), "1B1b", "TSP"
    )
    assert [text.count(told) for told in ("Is the activity split by", "Erratum (basis)", "Route as for")] == [1, 1, 4]


def test_every_intermediate_of_a_plant_is_derived():
    run = computed(
        activity="year,nfr,value,unit\n2020,2C1,1,Mt\n",
        facility_activity="facility,year,nfr,value,unit\nA,2020,2C1,1,Mt\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nA,2020,2C1,PM10,90,t\n",
    )
    text = words(run, "2C1", "BC")
    assert "Report of A: 90 t PM10" in text
    assert "PM2.5 = 0.09 kt PM10 × 140 g/Mg / 180 g/Mg = 0.07 kt E = 0.07 kt PM2.5 × 0.36 % = 0.000252 kt" in text


def test_an_equation_is_written_as_by_hand():
    text = words(
        computed(activity="year,nfr,process,value,unit,wind_speed,moisture\n2020,1B1a,handling,5,Mt,2.2,2\n"),
        "1B1a",
        "TSP",
    )
    assert "EF = 0.74 kg/Mg × 0.0016 × (U / 2.2)^1.3 / (M / 2)^1.4 =" in text
    assert "E = 5 Mt × 0.001184 kg/Mg = 0.00592 kt" in text
