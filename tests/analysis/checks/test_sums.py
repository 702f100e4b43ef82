import pytest

from tests.analysis.seen import copper, found, only, passed, review_of, run_of


@pytest.mark.parametrize(("pm10", "faults"), [(401, 1), (400, 0)])
def test_a_finer_fraction_above_a_coarser(pm10, faults):
    run = run_of(*copper(100), factors=["2C7a,,,TSP,400,g/t,,Invented", f"2C7a,,,PM10,{pm10},g/t,,Invented"])
    assert [(one.pollutants, "Guidebook" in one.message.en) for one in found(run, "particle-order")] == [
        (("PM10",), False)
    ] * faults


def test_disorder_in_the_guidebooks_own_table_is_said_to_be_so():
    assert "own Table 3-2" in only(run_of("2020,1B1b,charging,,,1000,kt"), "particle-order").message.en


def test_the_table_is_not_blamed_for_another_sources_disorder():
    rows = ("2020,1B1b,charging,,,1000,kt", "2020,1B1b,pushing,,,1000,kt")
    run = run_of(*rows, factors=["1B1b,pushing,,PM10,900,g/t,,Invented"])
    assert "Guidebook" not in only(run, "particle-order").message.en


def test_fractions_are_compared_across_a_key_and_in_memo_items():
    review = review_of({2020: {"1A1a": {"BC": 3.5, "PM2.5": "NE", "PM10": 2.5}, "11B": {"PM10": 2.5, "TSP": 1.5}}})
    assert {(one.nfr, *one.pollutants) for one in found(review, "particle-order")} == {("1A1a", "BC"), ("11B", "PM10")}


def test_rounding_is_not_disorder():
    assert passed(review_of({2020: {"1A1a": {"PM10": 1.234, "TSP": 1.23}}}), "particle-order")


@pytest.mark.parametrize(
    ("fourth", "total", "faults"),
    [(4.001, 10.004, 0), (4.001, 10.5, 1), (4.001, "NE", 1), ("NE", 10.5, 0), ("NE", 5.5, 1), ("NA", 10.5, 1)],
)
def test_the_pah_total_of_a_submission(fourth, total, faults):
    cells = {"BaP": 1.001, "BbF": 2.001, "BkF": 3.001, "IcdP": fourth, "PAH4": total}
    assert len(found(review_of({2020: {"1A1a": cells}}), "pah-total")) == faults


def test_the_pah_total_of_a_run():
    coke = "2020,1B1b,,,,1000,kt"
    assert passed(run_of(coke), "pah-total")
    assert only(run_of(coke, factors=["1B1b,,,PAH4,0.01,g/t,,Invented"]), "pah-total").pollutants == ("PAH4",)
