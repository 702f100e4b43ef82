import pytest

from tests.analysis.seen import copper, found, only, passed, run_of


def lead_factor(value, year):
    return f"2C7a,,,Pb,{value},g/t,{year},Invented"


def test_jumps_that_pollutants_share_through_their_activity_are_told_once():
    run = run_of(*copper(100, 100, 150, 150, 400, 400))
    finding = only(run, "activity-jump")
    assert finding.years == (2017, 2019)
    assert {"Pb", "TSP"} < set(finding.pollutants)
    assert "150000 to 400000 t" in finding.message.en
    assert passed(run, "series-jump")


def test_a_step_just_under_the_limit_is_quiet():
    run = run_of(*copper(100, 149, 100))
    assert all(passed(run, check) for check in ("activity-jump", "series-jump", "series-dip", "series-gap"))


def test_one_year_is_no_series():
    assert not {"activity-jump", "series-jump", "series-gap", "method-change"} & set(run_of(*copper(100)).checked)


@pytest.mark.parametrize(("factor", "jumps"), [(100, True), (110, False)])  # Table 3-1 has 160 g/t.
def test_a_new_factor_is_a_change_of_method_and_may_be_a_jump(factor, jumps):
    run = run_of(*copper(100, 100, 100), factors=[lead_factor(factor, 2017)])
    change = only(run, "method-change")
    assert (change.pollutants, change.years) == (("Pb",), (2017,))
    assert "from T1 to T2 with a country-specific factor" in change.message.en
    assert [(one.pollutants, one.years) for one in found(run, "series-jump")] == [(("Pb",), (2017,))] * jumps


def test_one_factor_throughout_is_one_method():
    assert passed(run_of(*copper(100, 100), factors=[lead_factor(100, 2015)]), "method-change")


def reported(*tonnes):
    years = range(2015, 2015 + len(tonnes))
    return run_of(
        *copper(*[100] * len(tonnes)),
        facility_activity=[f"Works,{year},2C7a,100,kt" for year in years],
        facility_emissions=[f"Works,{year},2C7a,Pb,{value},t" for year, value in zip(years, tonnes, strict=True)],
    )


@pytest.mark.parametrize("low", [5, 0])
def test_a_year_apart_from_both_neighbours_is_one_dip(low):
    run = reported(16, low, 15)
    assert only(run, "series-dip").years == (2016,)
    assert passed(run, "series-jump")


def test_a_fall_that_is_not_taken_back_is_no_dip():
    run = reported(16, 1, 2)
    assert only(run, "series-jump").years == (2016, 2017)
    assert passed(run, "series-dip")


@pytest.mark.parametrize("middle", [None, "NE", "IE"])
def test_a_year_without_a_number_is_a_gap(middle):
    assert only(run_of(*copper(100, middle, middle, 100)), "series-gap").years == (2016, 2017)


@pytest.mark.parametrize("middle", ["NO", "C"])
def test_a_key_that_gives_the_reason_is_no_gap(middle):
    assert passed(run_of(*copper(100, middle, 100)), "series-gap")


def test_one_fuel_missing_in_one_year_is_a_gap():
    gas = [f"{year},1A2c,,,gaseous,900,TJ" for year in (2015, 2016, 2017)]
    oil = [f"{year},1A2c,,,liquid,10,TJ" for year in (2015, 2017)]
    assert "liquid" in only(run_of(*gas, *oil), "series-gap").message.en
    assert passed(run_of(*gas, *oil, "2016,1A2c,,,liquid,NO,TJ"), "series-gap")
