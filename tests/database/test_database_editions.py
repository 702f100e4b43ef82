import pytest
from pytest import approx

from decide import InputError
from tests.invented_database import figure, findings, row_of, run_with

CHOSEN = "factor_database: {file: efdb.csv, use_for: [2C1, 1A2f, 1B1b]}\n"


def test_a_shipped_chapter_stays_the_default_and_what_is_replaced_is_noted():
    run = run_with("2020,2C1,1,Mt", "2021,2C1,1,Mt", "2020,1A2f,1,Mt,lime")
    assert figure(run, "2C1", "TSP") == approx(0.3)
    told = {one.nfr: one for one in findings(run, "factor-superseded")}
    assert len(told) == len(findings(run, "factor-superseded")) == 2
    # Lead is 4.6 g/Mg in both, and the lime table has another number than expected.
    assert (told["2C1"].pollutants, told["2C1"].years) == (("TSP",), (2020, 2021))
    assert f"TSP 300 g/Mg → 250 g/Mg (row {row_of('TSP', '250')})" in told["2C1"].message.en
    assert "Table 3-23 of chapter 1.A.2 (2019) is Table 3-40" in told["1A2f"].message.en


def test_the_chosen_database_keeps_the_chapters_names_and_safeguards():
    rows = "2020,2C1,1,Mt", "2020,2C1,1,Mt,окатыши", "2020,1A2f,1,Mt,lime", "2020,1A2f,1,PJ,lime,,,natural gas"
    run = run_with(*rows, "2020,1A2f,2,PJ,,,,gaseous", inventory=CHOSEN)
    # With pellets given apart, steel is basic oxygen rather than Tier 1; fuel tagged with lime is not counted again.
    assert figure(run, "2C1", "TSP") == approx(0.04 + 0.05)
    assert figure(run, "1A2f", "NOx") == approx(1 + 2 * 0.07)
    assert not findings(run, "factor-superseded")
    assert {name for one in findings(run, "database-factor-flawed") for name in one.pollutants} == {"TSP", "Pb", "Zn"}


def test_the_same_number_for_another_thing_is_no_successor():
    assert not findings(run_with("2020,2C1,1,Mt,steel,eaf"), "factor-superseded")
    with pytest.raises(InputError, match="not a technology"):
        run_with("2020,2C1,1,Mt,steel,eaf", inventory=CHOSEN)


def test_a_factor_per_coal_is_not_applied_to_coke():
    run = run_with("2020,1B1b,1,Mt", inventory=CHOSEN)
    assert (figure(run, "1B1b", "TSP"), figure(run, "1B1b", "NH3")) == (approx(0.3), "NE")
    assert "g/Mg coal" in findings(run, "database-row-unusable")[0].message.en
