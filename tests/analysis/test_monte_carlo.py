from math import exp, hypot, log

import numpy as np
import pytest
from pytest import approx

from decide.analysis import monte_carlo
from decide.analysis.intervals import Coefficient, Z, drawn_factor, skewed
from decide.model.catalogue import Factor
from decide.model.expression import apply, cited, complement
from decide.model.faults import InputError, Origin
from decide.model.units import factor_unit
from tests.analysis.intervals import DRAWS, interval, run_of, widths

COPPER = "2020,2C7a,,,,,,100,kt,0\n"
FEW = "monte_carlo: {draws: 1000, seed: 1}\n"
DEVIATES = np.linspace(-6, 6, 1001)


def bounds(run, *where, **how):
    one = interval(run, *where, approach=2, **how)
    return one.lower, one.upper


@pytest.mark.parametrize("interval", [(100, 50, 300), (100, 0, 120), (0, 0, 5), (3, 3, 3)])
def test_draws_have_the_median_and_both_bounds(interval):
    assert skewed(*interval, np.array([0, -Z, Z])) == approx(interval)
    drawn = skewed(*interval, DEVIATES)
    assert drawn.min() >= 0
    assert (np.diff(drawn) >= 0).all()


def efficiency(name, value, lower, upper):
    return Factor(name, "Pb", value, factor_unit("g/t"), Origin("invented"), lower, upper)


@pytest.mark.parametrize("interval", [(0.42, 0, 0.71), (0.99, 0.9, 1), (1, 0.9, 1), (0, 0, 0.3)])
def test_efficiencies_stay_between_none_and_all(interval):
    factor = efficiency("a", *interval)
    assert drawn_factor(factor, "efficiency", np.array([0, -Z, Z])) == approx(interval)
    drawn = drawn_factor(factor, "efficiency", DEVIATES)
    assert 0 <= drawn.min() <= drawn.max() <= 1


def test_a_baseline_that_may_be_perfect_does_not_divide_by_zero():
    factors = {"a": efficiency("a", 0.95, 0.9, 0.99), "b": efficiency("b", 0.9, 0.5, 1)}
    drawn = {name: drawn_factor(factor, "baseline", DEVIATES) for name, factor in factors.items()}

    def rebased(name):
        parts = complement(cited(factors[name], "efficiency")), complement(cited(factors["b"], "baseline"))
        return Coefficient(apply("/", *parts), factors)

    assert np.isfinite(rebased("a").at(drawn)).all()
    assert (rebased("b").at(drawn) == 1).all()
    assert rebased("b").shifts == {"b": (0, 0)}


def test_one_skewed_factor_gives_its_own_interval():
    run = run_of(COPPER, "2C7a,,,Pb,100,g/t,50,300,Invented\n", inventory=DRAWS)
    assert bounds(run, "2C7a", "Pb") == approx((5, 30), rel=0.02)


def test_a_product_of_lognormals_is_lognormal():
    # The factor is good to a factor of 3, and the part that passes the filter to a factor of 2.
    efficiencies = "nfr,abatement,pollutant,efficiency,lower,upper,reference\n2C7a,bag,Pb,0.9,0.8,0.95,Invented\n"
    factors = "2C7a,,,Pb,300,g/t,100,900,Invented\n"
    run = run_of("2020,2C7a,,,bag,,,100,kt,0\n", factors, efficiencies=efficiencies, inventory=DRAWS)
    spread = exp(hypot(log(3), log(2)))
    assert bounds(run, "2C7a", "Pb") == approx((3 / spread, 3 * spread), rel=0.03)


def test_the_approaches_agree_where_errors_are_small():
    activity = "".join(
        f"{year},2C7a,,total,,,,{total},kt,2\n{year},2C7a,,primary,,,,60,kt,3\n{year},2C1,,,,,,90,kt,4\n"
        for year, total in ((1990, 150), (2020, 100))
    )
    factors = "2C7a,,,Pb,100,g/t,97,104,Invented\n2C7a,,primary,Pb,400,g/t,390,410,Invented\n"
    factors += "2C1,,,Pb,200,g/t,190,210,Invented\n"
    production = "A,2020,2C1,,,30,kt,2\nB,2020,2C1,,,20,kt,1\nC,2020,2C7a,,primary,30,kt,3\n"
    reports = "A,2020,2C1,Pb,5,t,4\nB,2020,2C1,Pb,6,t,3\nC,2020,2C7a,Pb,9,t,5\n"
    run = run_of(activity, factors, production, reports, inventory=DRAWS)
    for nfr in ("2C1", "2C7a", "total"):
        for trend in (False, True):
            assert widths(run, nfr, "Pb", approach=2, trend=trend) == approx(widths(run, nfr, "Pb", trend=trend), 0.06)


def test_one_draw_serves_all_categories_and_years():
    rows = "".join(
        f"{year},{nfr},,,,gaseous,,{year - 1000},TJ,0\n" for year in (1990, 2020) for nfr in ("1A2a", "1A2c")
    )
    run = run_of(rows, inventory=DRAWS)
    # 1.A.2 Table 3-3: NOx 46-103 g/GJ.
    assert bounds(run, "total", "NOx") == approx((2.04 * 0.046, 2.04 * 0.103), rel=0.01)
    assert bounds(run, "total", "NOx", trend=True) == approx((100 * 30 / 990,) * 2)


def test_conventional_rebased_on_itself_adds_no_error():
    plain, rebased = (run_of(f"2020,2C1,,bof,{name},,,100,kt,0\n", inventory=FEW) for name in ("", "conventional"))
    assert bounds(rebased, "2C1", "TSP") == approx(bounds(plain, "2C1", "TSP"))


def test_nothing_goes_negative():
    rows = "2020,2C1,,total,,,,100,kt,150\n2020,2C1,,bof,modern,,,99,kt,150\n2000,2C1,,bof,,,,5,kt,300\n"
    drawn = [one for one in run_of(rows, inventory=FEW).uncertainties if one.approach == 2]
    assert len(drawn) > 50
    assert all((-100 if one.base_year else 0) <= one.lower <= one.upper < 1e9 for one in drawn)


TABLES = (
    "2020,2C7a,,total,,,,100,kt,2\n2020,2C7a,,primary,,,a,30,kt,3\n2020,2C7a,,primary,,,b,20,kt,9\n",
    "2C7a,,,Pb,100,g/t,50,200,Invented\n2C7a,,primary,Pb,400,g/t,300,500,Invented\n",
    "A,2020,2C7a,,,10,kt,2\nB,2020,2C7a,,,20,kt,4\n",
    "A,2020,2C7a,Cd,1,t,20\nB,2020,2C7a,Cd,3,t,30\n",
)


def test_the_seed_matters_and_the_order_of_rows_does_not():
    first = run_of(*TABLES, inventory=FEW).uncertainties
    backwards = ["".join(reversed(table.splitlines(keepends=True))) for table in TABLES]
    assert run_of(*backwards, inventory=FEW).uncertainties == first
    assert run_of(*TABLES, inventory=FEW.replace("seed: 1", "seed: 2")).uncertainties != first


def test_draws_that_are_not_kept_are_made_again_alike(monkeypatch):
    first = run_of(*TABLES, inventory=FEW).uncertainties
    monkeypatch.setattr(monte_carlo, "_KEPT_BYTES", 0)
    assert run_of(*TABLES, inventory=FEW).uncertainties == first


def test_percentiles_are_exact_even_if_the_sample_misleads():
    rising = np.arange(10_000.0)
    for draws in (rising, rising[::-1], np.random.default_rng(1).permutation(rising)):
        assert list(monte_carlo._reaches(draws, 5000.0)) == [250 - 5000, 9749 - 5000]


def test_what_is_lacking_is_told_here_too():
    run = run_of("2020,2C7a,,,,,,100,kt,\n", "2C7a,,,Pb,100,g/t,,,Invented\n", inventory="monte_carlo: yes")
    assert bounds(run, "2C7a", "Pb") == (None, None)
    assert interval(run, "2C7a", "Cd", approach=2).lacking == ("activity",)


def test_it_runs_only_on_request():
    assert {one.approach for one in run_of(COPPER, inventory="monte_carlo: no").uncertainties} == {1}


@pytest.mark.parametrize("text", ["{draws: 10}", "{draws: 1e4}", "{draws: 9999999}", "{seed: -1}", "{sead: 1}", "5000"])
def test_bad_settings_are_refused(text):
    with pytest.raises(InputError, match=r"inventory\.yaml, line 1"):
        run_of(COPPER, inventory=f"monte_carlo: {text}")
