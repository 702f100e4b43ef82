import csv

import pytest

import decide
from decide.inputs.annex1.workbook import read_annex1
from decide.starter.start import start_project
from tests.annex1_builder import real_file


def run_from(name, tmp_path):
    started = start_project(tmp_path / "p", annex1=real_file(name))
    decide.run(tmp_path / "p", tmp_path / "out")
    with (tmp_path / "out" / "emissions.csv").open(encoding="utf-8-sig", newline="") as file:
        return started, {(row["year"], row["nfr"], row["pollutant"]): row for row in csv.DictReader(file)}


@pytest.mark.slow
def test_switzerlands_coal_handling_comes_out_as_reported(tmp_path):
    name = "annex1-switzerland-2023.xlsx"
    started, figures = run_from(name, tmp_path)
    reported = read_annex1(real_file(name).read_bytes(), name).sheets[2021].rows["1B1a"].emissions
    for pollutant in ("TSP", "PM10", "PM2.5"):
        assert float(figures["2021", "1B1a", pollutant]["value"]) == pytest.approx(reported[pollutant], rel=1e-9)
    assert figures["2021", "1B1b", "CO"]["notation"] == "NO"
    assert [each.nfr for each in started.unplaced] == ["1A2a", "1A2b", "1A2f", "2C1", "2C7a"]


@pytest.mark.slow
def test_flanders_runs(tmp_path):
    started, figures = run_from("annex1-flanders-2021.xlsx", tmp_path)
    # 1247.974 kt of coke at the 460 g/Mg of 1.B.1.b Table 3-1.
    assert float(figures["2019", "1B1b", "CO"]["value"]) == pytest.approx(1247.974e3 * 460 / 1e9)
    assert [(each.nfr, each.years) for each in started.unplaced] == [("1B1a", (1990, 1991, 1992))]
