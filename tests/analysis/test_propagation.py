from math import hypot

import numpy as np
from pytest import approx

from decide.analysis.error_model import NONE, ErrorModel
from decide.model.pollutants import POLLUTANTS
from tests.analysis.intervals import interval, run_of, widths

# 100 g/t of 100 kt is 10 t.
LEAD = "2C7a,,,Pb,100,g/t,50,300,Invented\n"
EXACT = "2C7a,,,Pb,100,g/t,100,100,Invented\n"
EXACT_BY_TECHNOLOGY = EXACT + "2C7a,,primary,Pb,400,g/t,400,400,Invented\n"


def copper(value, uncertainty, technology="", label="", year=2020, abatement=""):
    return f"{year},2C7a,,{technology},{abatement},,{label},{value},kt,{uncertainty}\n"


def test_activity_and_factor_add_in_quadrature_on_each_side():
    assert widths(run_of(copper(100, 10), LEAD), "2C7a", "Pb") == approx((10 * hypot(0.1, 0.5), 10 * hypot(0.1, 2)))


def test_sources_share_the_error_of_a_factor_but_not_of_their_activity():
    run = run_of(copper(60, 10, label="a") + copper(40, 20, label="b"), LEAD)
    assert widths(run, "2C7a", "Pb") == approx((hypot(0.6, 0.8, 5), hypot(0.6, 0.8, 20)))


def test_categories_share_the_error_of_a_table():
    # 1.A.2 Table 3-3: NOx 74 (46-103) g/GJ. Table 3-2: 173 (150-200).
    run = run_of("2020,1A2a,,,,gaseous,,1000,TJ,0\n2020,1A2c,,,,gaseous,,3000,TJ,0\n2020,1A2d,,,,solid,,1000,TJ,0\n")
    assert interval(run, "total", "NOx").value == approx(4 * 0.074 + 0.173)
    assert widths(run, "total", "NOx") == approx((hypot(4 * 0.028, 0.023), hypot(4 * 0.029, 0.027)))


def test_a_higher_efficiency_lowers_the_figure():
    efficiencies = "nfr,abatement,pollutant,efficiency,lower,upper,reference\n2C7a,bag,Pb,0.9,0.7,0.95,Invented\n"
    run = run_of(copper(100, 0, abatement="bag"), EXACT, efficiencies=efficiencies)
    one = interval(run, "2C7a", "Pb")
    assert (one.lower, one.value, one.upper) == approx((0.5, 1, 3))


def test_conventional_rebased_on_itself_adds_no_error():
    plain, rebased = (run_of(f"2020,2C1,pig-iron,,{name},,,100,kt,5\n") for name in ("", "conventional"))
    for pollutant in ("PM2.5", "PM10", "TSP"):
        assert widths(rebased, "2C1", pollutant) == approx(widths(plain, "2C1", pollutant))


def test_a_rebased_efficiency_takes_the_error_of_its_baseline():
    # 2.C.1 Table 3-8: PM2.5 25 (15-35) g/t. Table 3-24: modern 93 (64-98) %, conventional 76 (52-88) %.
    run = run_of("2020,2C1,pig-iron,,modern,,,1000,kt,0\n")
    value = 0.025 * 7 / 24
    down, up = hypot(10 / 25, 1 - 2 / 7, 1 - 24 / 48), hypot(10 / 25, 36 / 7 - 1, 24 / 12 - 1)
    assert widths(run, "2C1", "PM2.5") == approx((value * down, value * up))


def test_a_rest_falls_as_its_parts_rise():
    run = run_of(copper(100, 2, "total") + copper(60, 10, "primary"), EXACT_BY_TECHNOLOGY)
    assert widths(run, "2C7a", "Pb")[1] == approx(hypot(2 * 0.1, 6 * (0.4 - 0.1)))


def test_a_total_of_totals_leaves_their_parts_to_them():
    rows = copper(100, 2, "total") + copper(50, 50, "total", "north") + copper(30, 10, "primary", "north")
    # The northern total only moves production between two rests that have the same factor.
    assert widths(run_of(rows, EXACT_BY_TECHNOLOGY), "2C7a", "Pb")[1] == approx(hypot(2 * 0.1, 3 * 0.3))


def test_stages_share_the_error_of_the_main_product():
    stages = ("charging", "door-leaks", "offtake-leaks", "quenching", "pushing")
    factors = "".join(f"1B1b,{stage},,NMVOC,1,kg/t,1,1,Invented\n" for stage in stages)
    run = run_of("2020,1B1b,coke,,,,,1000,kt,10\n2020,1B1b,pushing,,,,,400,kt,50\n", factors)
    assert (interval(run, "1B1b", "NMVOC").value, *widths(run, "1B1b", "NMVOC")) == approx((5, 0.5, 0.5))


def test_an_implied_factor_moves_with_the_reports_and_against_production():
    # E = R × N / P, so the three relative errors add in quadrature.
    run = run_of(copper(100, 3), "", "A,2020,2C7a,,,40,kt,4\n", "A,2020,2C7a,Pb,2,t,12\n")
    assert (interval(run, "2C7a", "Pb").value, *widths(run, "2C7a", "Pb")) == approx((5, 5 * 0.13, 5 * 0.13))


def test_a_remainder_falls_as_plant_production_rises():
    rows = copper(100, 3, "primary")
    run = run_of(rows, EXACT_BY_TECHNOLOGY, "A,2020,2C7a,,primary,40,kt,10\n", "A,2020,2C7a,Pb,2,t,20\n")
    assert interval(run, "2C7a", "Pb").value == approx(2 + 60 * 0.4)
    assert widths(run, "2C7a", "Pb")[1] == approx(hypot(3 * 0.4, 4 * 0.4, 0.4))


def test_a_remainder_shared_out_in_proportion():
    # E = R + (0.4 × N1 + 0.1 × N2) × (1 − P / (N1 + N2)), with N1 = 60, N2 = 40, P = 95.
    judged = "judgements: [{fact: remainder_technology_known, value: yes, reason: Invented}]"
    rows = copper(60, 10, "primary") + copper(40, 5, "secondary")
    factors = "2C7a,,primary,Pb,400,g/t,400,400,Invented\n2C7a,,secondary,Pb,100,g/t,100,100,Invented\n"
    run = run_of(rows, factors, "A,2020,2C7a,,,95,kt,2\n", "A,2020,2C7a,Pb,2,t,0\n", inventory=judged)
    assert interval(run, "2C7a", "Pb").value == approx(2 + 28 * 0.05)
    by_pool = 28 * 95 / 100**2
    assert widths(run, "2C7a", "Pb")[1] == approx(hypot(6 * (0.02 + by_pool), 2 * (0.005 + by_pool), 1.9 * 0.28))


def test_fractions_and_shares_of_a_report_carry_its_error():
    factors = "".join(
        f"2C7a,,,{name},{value},g/t,{low},{high},Invented\n"
        for name, value, low, high in (("PM10", 200, 200, 200), ("PM2.5", 100, 90, 130), ("TSP", 400, 400, 400))
    )
    implied = "judgements: [{fact: remainder_technology_known, value: no, reason: Invented}]"
    run = run_of(copper(100, 0), factors, "A,2020,2C7a,,,50,kt,0\n", "A,2020,2C7a,PM10,1,kt,20\n", inventory=implied)
    assert widths(run, "2C7a", "TSP") == approx((4 * 0.2, 4 * 0.2))
    assert widths(run, "2C7a", "PM2.5") == approx((hypot(0.2, 0.1), hypot(0.2, 0.3)))


def test_the_pah_total_of_plants_adds_their_reports():
    reports = "".join(f"A,2020,1B1b,{name},1,t,10\n" for name in ("BaP", "BbF", "BkF", "IcdP"))
    run = run_of("2020,1B1b,,,,,,100,kt,10\n", "", "A,2020,1B1b,,,50,kt,0\n", reports)
    # Each report is doubled, and the national production scales all four.
    assert widths(run, "1B1b", "PAH4")[0] == approx(hypot(0.2, 0.2, 0.2, 0.2, 0.8))


def test_a_factor_cancels_in_a_trend_and_activity_does_not():
    run = run_of(copper(100, 10, year=1990) + copper(50, 10), LEAD)
    trend = interval(run, "2C7a", "Pb", trend=True)
    assert (trend.base_year, trend.value) == (1990, approx(-50))
    assert widths(run, "total", "Pb", trend=True) == approx((5 * 2**0.5, 5 * 2**0.5))


def test_a_factor_moves_the_trend_by_its_type_a_sensitivity():
    steel = "1990,2C1,,,,,,100,kt,0\n2020,2C1,,,,,,100,kt,0\n"
    factors = "2C7a,,,Pb,100,g/t,90,130,Invented\n2C1,,,Pb,100,g/t,100,100,Invented\n"
    run = run_of(copper(100, 0, year=1990) + copper(50, 0) + steel, factors)
    # T = (5 f + 10) / (10 f + 10), so dT/df = −12.5 points at f = 1.
    assert widths(run, "total", "Pb", trend=True) == approx((12.5 * 0.3, 12.5 * 0.1))


def test_no_bound_is_below_zero():
    assert interval(run_of(copper(100, 150), LEAD), "2C7a", "Pb").lower == 0


def findings(run, check):
    return [one for one in run.findings if one.check == check]


def test_a_missing_activity_uncertainty_is_told():
    run = run_of(copper(100, "", year=2019) + copper(100, ""), LEAD)
    assert interval(run, "2C7a", "Pb").lacking == interval(run, "total", "Pb").lacking == ("activity",)
    [finding] = findings(run, "uncertainty-not-given")
    assert finding.years == (2019, 2020)
    assert "activity.csv, row 3" in finding.message.en


def test_with_nothing_to_go_by_there_are_no_bounds():
    run = run_of(copper(100, "") + copper(50, "", year=1990), "2C7a,,,Pb,100,g/t,,,Invented\n")
    for one in (interval(run, "2C7a", "Pb"), interval(run, "2C7a", "Pb", trend=True)):
        assert (one.lower, one.upper, one.lacking) == (None, None, ("activity", "factors.csv#2"))
    assert "Pb in factors.csv, row 2" in findings(run, "interval-missing")[0].message.en
    # Nor has a trend in which the only known error cancels.
    assert interval(run, "2C7a", "Cd", trend=True).lower is None


def test_a_broken_interval_is_told():
    run = run_of("2020,2C1,pig-iron,,,,,100,kt,5\n")
    assert interval(run, "2C1", "BC").lacking == ("2.C.1/2016/3-8/BC",)
    [finding] = findings(run, "interval-missing")
    assert finding.pollutants == ("BC",)
    assert "2.C.1 Table 3-8 (its bounds do not hold the value)" in finding.message.en


def test_plants_without_uncertainty_are_told_by_table():
    run = run_of(copper(100, 3), "", "A,2020,2C7a,,,40,kt,\n", "A,2020,2C7a,Pb,2,t,\n")
    assert interval(run, "2C7a", "Pb").lacking == ("facility_activity", "facility_emissions")
    assert interval(run, "2C7a", "Cd").lacking == ()


def test_keys_and_zero_activity():
    assert run_of("2020,2C7a,,,,,,NO,,\n").uncertainties == ()
    one = interval(run_of(copper(0, "")), "2C7a", "Pb")
    assert (one.value, one.lower, one.upper, one.lacking) == (0, 0, 0, ())


def test_every_figure_of_the_example_has_an_interval_around_it(example_run):
    found = {(one.year, one.nfr, one.pollutant): one for one in example_run.uncertainties if not one.base_year}
    for key, figure in example_run.estimates.figures.items():
        assert (key in found) == (figure.value is not None)
        assert key not in found or 0 <= found[key].lower <= figure.value <= found[key].upper


def test_the_model_adds_up_to_the_figures_on_every_route(example_run):
    estimates = example_run.estimates
    model = ErrorModel(estimates)
    coefficients = np.array([one.value for one in model.coefficients])
    emissions = np.where(model.uses == NONE, 0, coefficients[model.uses] * model.sizes[:, np.newaxis])
    for place, (nfr, year) in enumerate(estimates.blocks):
        figures = [estimates.figures[year, nfr, name].value or 0 for name in POLLUTANTS]
        assert emissions[model.blocks == place].sum(axis=0) == approx(figures, rel=1e-9, abs=0)
    # Doubling every input doubles a quantity, so its slopes must give it back.
    for quantity, (inputs, slopes) in model.weights.items():
        assert model.amounts[inputs] @ slopes == approx(model.sizes[quantity])
