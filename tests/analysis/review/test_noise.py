"""What is true and useless, or not even true, is not told."""

import pytest

from tests.analysis.seen import found, only, passed, review_of

OUTSIDE = "implied-factor-outside-interval"


def yearly(nfr, **columns):
    rows = (dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True))
    return review_of({year: {nfr: row} for year, row in enumerate(rows, 2015)})


@pytest.mark.parametrize(("nox", "slips"), [((0.002, 0.002, 2.1, 2.2), 0), ((2.0, 2.0, 2.1, 2.2), 1)])
def test_no_slip_where_emissions_follow_the_activity(nox, slips):
    review = yearly("1A1a", NOx=nox, gaseous=(20.0, 21.0, 21000.0, 22000.0))
    assert len(found(review, "unit-slip")) == slips
    assert len(found(review, "activity-jump")) == 1 - slips


def test_no_slip_between_sheets_that_are_years_apart():
    review = review_of({1990: {"1A3bi": {"Pb": 300.0}}, 2005: {"1A3bi": {"Pb": 0.3}}, 2020: {"1A3bi": {"Pb": 0.25}}})
    assert passed(review, "unit-slip")


@pytest.mark.parametrize("rest", [{"other": 5000.0}, {"solid": "C"}])
def test_no_implied_factor_from_all_emissions_over_one_fuel(rest):
    assert OUTSIDE not in review_of({2020: {"1A2c": {"gaseous": 1000.0, "NOx": 0.01, **rest}}}).checked


@pytest.mark.parametrize(("solid", "check"), [(20.0, "activity-jump"), (90.0, "series-jump")])
def test_a_step_is_the_activitys_where_that_moved_as_much(solid, check):
    review = yearly("1A4bi", SOx=(3.0, 1.0), solid=(100.0, solid), gaseous=(900.0, 900.0))
    assert [finding.check for finding in review.findings if "jump" in finding.check] == [check]


@pytest.mark.parametrize(
    "lead",
    [
        (0.02, 0.02, 0.02, 0.02),  # The default of 160 g/t, rounded to two decimals.
        (0.0150, 0.0180, 0.02, 0.0260),  # An own factor that drifts through it.
    ],
)
def test_no_change_of_method_from_rounding(lead):
    review = yearly("2C7a", Pb=lead, activity=(0.125, 0.127, 0.124, 0.141), label=["Copper produced [kt]"] * 4)
    assert not found(review, "method-change")


def test_rounded_pahs_need_not_add_up():
    row = {"BaP": 0.001, "BbF": 0.001, "BkF": 0.0, "IcdP": 0.0}
    assert passed(review_of({2020: {"1A1a": row | {"PAH4": 0.003}}}), "pah-total")
    assert found(review_of({2020: {"1A1a": row | {"PAH4": 0.009}}}), "pah-total")


def test_labels_that_are_not_understood_are_one_note():
    rows = {
        nfr: {"TSP": 1.0, "activity": 5.0, "label": label} for nfr, label in (("2C1", "Iron [kt]"), ("2C7a", "Metal"))
    }
    message = only(review_of({2020: rows}), "activity-not-understood").message.en
    assert '2C1 "Iron [kt]"; 2C7a "Metal".' in message
