import pytest

from tests.analysis.seen import copper, found, only, passed, run_of

OUTSIDE = "implied-factor-outside-interval"
PRIMARY = "2020,2C7a,,primary,,100,kt"


# Table 3-2 gives primary copper 170 g/t of lead, from 120 to 290.
@pytest.mark.parametrize(("value", "faults"), [(0.119, 1), (0.12, 0), (0.29, 0), (0.291, 1)])
def test_an_own_factor_against_the_table_of_the_rows_it_serves(value, faults):
    run = run_of(PRIMARY, factors=[f"2C7a,,,Pb,{value},kg/t,,Invented"])
    assert ["(Table 3-2) is 0.17" in one.message.en for one in found(run, OUTSIDE)] == [True] * faults
    assert OUTSIDE in run.checked


@pytest.mark.parametrize(("tonnes", "faults"), [(29.1, 1), (29, 0)])
def test_the_plants_implied_factor(tonnes, faults):
    plant = {"facility_activity": ["W,2020,2C7a,100,kt"], "facility_emissions": [f"W,2020,2C7a,Pb,{tonnes},t"]}
    assert len(found(run_of(PRIMARY, **plant), OUTSIDE)) == faults


@pytest.mark.parametrize(("tonnes", "faults"), [(17.1, 1), (17, 0)])
def test_reports_without_production_against_the_estimate(tonnes, faults):
    run = run_of(PRIMARY, facility_emissions=[f"W,2020,2C7a,Pb,{tonnes},t"])
    assert len(found(run, "facility-reports-unused")) == 1 - faults
    assert len(found(run, "facility-sum-above-estimate")) == faults


def test_an_erratum_is_told_for_the_pollutants_and_years_that_rest_on_it():
    run = run_of("2019,1A2c,,,gaseous,100,TJ", "2020,1A2c,,,liquid,100,TJ")
    finding = only(run, "erratum-in-use")
    assert (finding.pollutants, finding.years) == (("BaP", "BbF", "BkF", "IcdP", "PAH4"), (2020,))
    assert passed(run_of("2020,1A2c,,,gaseous,100,TJ", "2020,1A2c,,,liquid,0,TJ"), "erratum-in-use")


def test_a_caveat_goes_when_an_own_factor_takes_its_place():
    mining = "2020,1B1a,,,,1000,kt"
    assert only(run_of(mining), "caveat-in-use").pollutants == ("PM2.5",)
    assert passed(run_of(mining, factors=["1B1a,,,PM2.5,6,g/t,,Invented"]), "caveat-in-use")


def test_a_check_with_nothing_to_look_at_is_not_said_to_be_made():
    checked = set(run_of(*copper(100)).checked)
    assert "particle-order" in checked
    idle = {OUTSIDE, "tier1-for-key-category", "coverage-too-low", "facility-sum-above-estimate", "missing-stages"}
    assert not checked & {*idle, "differs-from-reported", "concentration-above-bat", "double-count-categories"}
    assert passed(run_of(*copper(100), inventory="key_categories: {2C1: [Pb]}"), "tier1-for-key-category")


def test_every_check_said_to_be_made_exists(example_run):
    assert {one.check for one in example_run.findings} < set(example_run.checked) <= set(example_run.checks)
