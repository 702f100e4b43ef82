import csv
import json

import pytest
from click.testing import CliRunner

from decide.cli import commands

STEEL = "year,nfr,label,value,unit\n2020,2C1,=1+1,2000,kt\n"


def decide(*arguments):
    return CliRunner().invoke(commands, [str(argument) for argument in arguments], catch_exceptions=False)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_run_writes_its_tables_and_sums_itself_up(make_project, tmp_path):
    out = tmp_path / "out"
    done = decide("run", make_project(activity=STEEL, inventory="key_categories: {2C1: [Pb]}"), "--out", out)
    assert done.exit_code == 0
    assert "tier1-for-key-category  2C1 Pb 2020" in done.output
    emissions = {row["pollutant"]: row for row in rows(out / "emissions.csv")}
    assert len(emissions) == 26
    assert all(bool(row["value"]) != bool(row["notation"]) for row in emissions.values())
    assert float(emissions["Pb"]["value"]) == pytest.approx(2e6 * 4.6 / 1e6)
    [lead] = [row for row in rows(out / "estimates.csv") if row["pollutant"] == "Pb"]
    assert (float(lead["activity"]), lead["activity_unit"]) == (2e6, "t")
    assert (float(lead["factor"]), lead["factor_unit"], lead["table"]) == (4.6, "g/Mg", "2.C.1 3-1")
    assert (lead["label"], lead["method"]) == ("'=1+1", "tier1_for_key_category")
    assert "Split the activity" in rows(out / "findings.csv")[0]["message"]


def test_strict_fails_until_the_error_is_answered(make_project, tmp_path):
    settings = "key_categories: {2C1: [Pb]}\n"
    answer = "answers:\n- {check: tier1-for-key-category, nfr: 2C1, answer: Plant data come next year.}\n"
    for inventory, status in ((settings, 1), (settings + answer, 0)):
        project = make_project(activity=STEEL, inventory=inventory)
        assert decide("run", project, "--out", tmp_path / "out", "--strict").exit_code == status


def test_bad_input_gives_all_its_faults_and_spares_the_earlier_result(make_project, tmp_path):
    out = tmp_path / "out"
    decide("run", make_project(activity=STEEL), "--out", out)
    before = {path.name: path.read_bytes() for path in out.iterdir()}
    lines = ["2020,2C9,1,kt", "2020,2C1,1,TJ", "2021,2C1,-1,kt", "2022,2C1,inf,kt", "2023,2C1,1,kt", "2023,2C1,2,kt"]
    done = decide("run", make_project(activity="\n".join(["year,nfr,value,unit", *lines])), "--out", out)
    assert done.exit_code == 2
    assert [row for row in range(2, 8) if f"activity.csv, row {row}," not in done.output.replace(":", ",")] == [6]
    assert {path.name: path.read_bytes() for path in out.iterdir()} == before


def test_explain_lets_the_sum_be_redone(example_out):
    text = decide("explain", example_out, "2.C.1", "pm10", 1990).output
    data = json.loads(decide("explain", example_out, "2C1", "PM10", 1990, "--json").output)
    [steel] = [source for part in data["parts"] for source in part["sources"] if source["value"]]
    assert f"E = {steel['activity'] / 1000:.0f} kt × 180 g/Mg = {steel['activity'] * 180 / 1e9:g} kt" in text
    assert data["value"] == pytest.approx(steel["activity"] * 180 / 1e9)


@pytest.mark.parametrize(
    ("figure", "said"),
    [(("2C1", "Pb", 1980), "1990-2023"), (("2A1", "Pb", 2020), "no 2A1"), (("2C1", "Pbb", 2020), "Pb")],
)
def test_explain_says_what_the_run_has(example_out, figure, said):
    done = decide("explain", example_out, *figure)
    assert (done.exit_code, said in done.output) == (2, True)
