"""Road transport with the invented database: a small diesel car gives 0.2 g/km of NOx and burns 50 g/km."""

import pytest
from pytest import approx

from decide import InputError
from tests.invented_database import figure, findings, run_with

DRIVEN = "2020,1A3bi,1000,10^6 km,,Diesel Small Euro 4"
FRACTIONS = ("PM2.5", "PM10", "TSP")


@pytest.mark.parametrize("row", [DRIVEN, f"{DRIVEN},,diesel", "2020,1A3bi,1,млрд км,,дизельные малые Евро 4"])
def test_a_class_joins_its_tables_of_gases_and_particles(row):
    run = run_with(row)
    assert [figure(run, "1A3bi", name) for name in ("NOx", *FRACTIONS)] == approx([0.2, 0.01, 0.01, 0.01])
    assert run.estimates.figures[2020, "1A3bi", "TSP"].tier == "T2"
    assert "taken as equal" in findings(run, "database-assumption")[0].message.en


def test_tier1_has_all_fractions_and_no_complaint_of_its_slipped_interval():
    run = run_with("2020,1A3bi,100,kt,,,,diesel")
    assert [figure(run, "1A3bi", name) for name in FRACTIONS] == approx([0.05] * 3)
    assert not findings(run, "database-factor-flawed")


def test_the_other_fractions_follow_a_factor_of_the_compilers_own():
    factors = "nfr,technology,pollutant,value,unit,reference\n1A3bi,Diesel Small Euro 4,PM2.5,0.03,g/km,Invented\n"
    assert figure(run_with(DRIVEN, factors=factors), "1A3bi", "TSP") == approx(0.03)


def test_a_class_of_the_compilers_own_is_told_apart_by_its_fuel():
    factors = "nfr,technology,pollutant,value,unit,reference\n1A3bi,taxis,NOx,0.5,g/km,Invented\n"
    rows = "2020,1A3bi,1000,10^6 km,,taxis,,diesel", "2020,1A3bi,200,10^6 km,,taxis,,petrol"
    assert figure(run_with(*rows, factors=factors), "1A3bi", "NOx") == approx(0.6)


def test_a_class_and_a_fuel_that_disagree_are_refused():
    with pytest.raises(InputError, match="burns gas-oil"):
        run_with(f"{DRIVEN},,petrol")


@pytest.mark.parametrize(
    ("sold", "check", "said"),
    [
        ([], "fuel-use-compared", "burn 50 kt by Table 3-27. No fuel sold"),
        (["51,kt,distance,,,diesel"], "fuel-use-compared", "against 51 kt sold"),
        (["46,kt,distance,,,diesel", "5,kt,distance,,,biodiesel,diesel"], "fuel-use-compared", "against 51 kt sold"),
        (["2400,TJ,distance,,,diesel,,40"], "fuel-use-differs", "60 kt was sold, but the distances burn 50 kt"),
        (["50,kt,distance,,,diesel", "9,kt,distance,,,petrol"], "fuel-use-differs", "no class of vehicles burns it"),
    ],
)
def test_fuel_sold_is_compared_and_not_counted_again(sold, check, said):
    run = run_with(DRIVEN, *(f"2020,1A3bi,{row}" for row in sold))
    assert figure(run, "1A3bi", "NOx") == approx(0.2)
    assert said in findings(run, check)[0].message.en
    assert check == "fuel-use-differs" or not findings(run, "fuel-use-differs")


def test_fuel_beside_distances_that_is_not_tagged_may_be_counted_twice():
    assert findings(run_with(DRIVEN, "2020,1A3bi,50,kt,,,,diesel"), "double-count-fuel")


def test_sox_is_missed_by_the_fuel_that_the_distances_burn():
    (lost,) = (finding for finding in findings(run_with(DRIVEN), "main-pollutant-lost") if "SOx" in finding.pollutants)
    # 50 kt of fuel with 0.001 % of sulphur.
    assert "about 0.001 kt" in lost.message.en
