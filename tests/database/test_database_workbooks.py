"""`init --from` and `review`, with the invented database and invented workbooks."""

import pytest
from pytest import approx

import decide
from tests.annex1_builder import FUELS, build_annex1
from tests.invented_database import DATABASE

NO_FUEL = dict.fromkeys(FUELS, "NO")
CELLS = {
    "2A2": {"activity": 500, "label": "Lime produced [kt]", "TSP": 4.0, "PM10": 0.2},
    "1A4bi": NO_FUEL | {"gaseous": 1000, "NOx": 0.05},
    "1A4ai": NO_FUEL | {"gaseous": 1000, "solid": 10, "NOx": 0.06},
    "1A4cii": NO_FUEL | {"liquid": 1000, "NOx": 0.7},
    "1A3bi": NO_FUEL | {"liquid": 1000, "NOx": 0.3},
    "3B2": {"activity": 100, "label": "Population size (1000 head)", "NH3": 0.05},
    "2D3a": {"activity": 5, "label": "Solvents [kt]", "NMVOC": 3.0},
}


@pytest.fixture
def files(tmp_path):
    (tmp_path / "annex.xlsx").write_bytes(build_annex1({2020: CELLS}, fill=None))
    (tmp_path / "export.csv").write_bytes(DATABASE.encode())
    return tmp_path / "annex.xlsx", tmp_path / "export.csv"


def test_init_places_only_what_is_whole_and_beyond_doubt(files, tmp_path):
    started = decide.init(tmp_path / "project", annex1=files[0], database=files[1])
    reasons = {one.nfr: one.reason for one in started.unplaced}
    said = {"1A4ai": "fuel group solid", "1A4cii": "per tonne", "1A3bi": "per tonne", "2D3a": "does not settle"}
    assert [nfr for nfr, words in said.items() if words not in reasons[nfr]] == []
    figures = decide.run(tmp_path / "project", tmp_path / "out").figures
    assert {nfr for _, nfr, _ in figures} == {"2A2", "1A4bi", "3B2"}
    assert [figures[2020, *key].value for key in (("2A2", "TSP"), ("1A4bi", "NOx"), ("3B2", "NOx"))] == approx(
        [0.5, 0.05, 0.001]
    )


def test_review_holds_figures_against_the_database(files, tmp_path):
    def outside(result):
        found = (one for one in result.findings if one.check == "implied-factor-outside-interval")
        return {(one.nfr, *one.pollutants) for one in found}

    reviewed = decide.review(files[0], tmp_path / "with", database=files[1])
    # 4 kt from 500 kt is 8,000 g/Mg, against at most 2,000. The gas of 1A4bi is exactly the default.
    assert outside(reviewed) == {("2A2", "TSP")}
    assert "1A4bi" in {one.nfr for one in reviewed.methods}
    assert not outside(decide.review(files[0], tmp_path / "without"))
