import csv
import json
import shutil

import pytest
from click.testing import CliRunner

import decide
from decide.audit.previous import PREVIOUS_FILE
from decide.audit.record import read_record
from decide.cli import commands
from decide.model.run import INPUT
from tests.audit.small import TABLES, write_project


def revised(folder, previous):
    """The plant's 3 t of lead from 60 kt becomes 6 t, so the 5 t from 100 kt becomes 10 t."""
    reports = TABLES["facility_emissions"].replace("Pb,3,t", "Pb,6,t")
    return write_project(folder, facility_emissions=reports, inventory=f"{TABLES['inventory']}previous: {previous}\n")


@pytest.fixture(scope="module")
def second_out(small_out, tmp_path_factory):
    folder = tmp_path_factory.mktemp("second")
    shutil.copytree(small_out, folder / "first")
    decide.run(revised(folder / "project", "..\\first"), folder / "out")
    shutil.rmtree(folder / "first")
    return folder / "out"


def test_previous_gives_what_diff_gives(small_out, second_out):
    [found] = read_record(second_out).recalculations
    assert (found.nfr, found.pollutant, found.year, found.old, found.new) == ("2C7a", "Pb", 2020, 5, 10)
    assert decide.diff(small_out, second_out).recalculations == (found,)


def test_replay_needs_no_earlier_run(second_out):
    result = decide.replay(second_out)
    assert result.passed
    assert "recalculations.csv" in result.compared


def test_records_do_not_nest(second_out, tmp_path):
    third = decide.run(revised(tmp_path / "project", second_out / "audit.sqlite"), tmp_path / "out").out
    sizes = [len(read_record(out).contents(INPUT)[PREVIOUS_FILE]) for out in (second_out, third)]
    assert sizes[1] == pytest.approx(sizes[0], rel=0.01)
    assert read_record(third).recalculations == ()


def test_previous_must_be_a_run_and_not_the_one_being_replaced(small_copy, tmp_path):
    with pytest.raises(decide.InputError, match=r"inventory.yaml, previous: .*there is no run here"):
        decide.run(revised(tmp_path / "project", "../nowhere"), tmp_path / "new")
    with pytest.raises(decide.InputError, match="would replace the earlier one"):
        decide.run(revised(tmp_path / "project", "../out"), small_copy)


def test_diff_as_text_json_and_csv(small_out, second_out, tmp_path):
    def diff(*options):
        return CliRunner().invoke(commands, ["diff", str(small_out), str(second_out), *options])

    assert diff().output.splitlines()[1].split() == ["2C7a", "Pb", "2020", "t", "5", "10", "+5", "+5"]
    assert "данные предприятий" in diff("--lang", "ru").output
    table = tmp_path / "table.csv"
    [found] = json.loads(diff("--json", "--csv", str(table)).output)["recalculations"]
    assert found["causes"] == {"activity": 0, "factor": 0, "abatement": 0, "facility data": 5, "method": 0}
    [row] = csv.DictReader(table.read_text().splitlines())
    assert (row["old"], row["new"], row["facility_data"]) == ("5.0", "10.0", "5.0")
    assert table.read_bytes() == (second_out / "recalculations.csv").read_bytes()
    table.write_text("mine")
    assert (diff("--csv", str(table)).exit_code, table.read_text()) == (2, "mine")


def test_diff_lists_routes_and_says_when_nothing_changed(small_out, tmp_path):
    assert decide.diff(small_out, small_out).text == "The two runs have the same figures and routes."
    out = decide.run(write_project(tmp_path / "project", inventory=""), tmp_path / "out").out
    text = decide.diff(small_out, out).text
    assert "2C7a 2020: Pb" in text
    assert "implied_factor_representative: yes -> unknown" in text
