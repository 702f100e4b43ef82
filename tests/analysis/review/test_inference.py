import pytest

from tests.analysis.seen import found, only, passed, review_of, review_of_bytes
from tests.annex1_builder import real_file

OUTSIDE = "implied-factor-outside-interval"


def copper(lead, amount=123.4, label="Copper produced [kt]", **others):
    return {"2C7a": {"Pb": lead, "activity": amount, "label": label, **others}}


# Table 3-1: 123.4 kt at 160 g/t is 19.744 t. Table 3-2, at 170 g/t, gives 20.978 t.
@pytest.mark.parametrize(("lead", "tables"), [(19.744, ["3-1"]), (19.7, ["3-1"]), (20.978, ["3-2"]), (19.9, [])])
def test_the_table_is_named_within_rounding(lead, tables):
    assert [one.tables[0] for one in review_of({2020: copper(lead)}).methods] == tables


def test_only_a_key_category_at_tier_1_is_flagged():
    check = "tier1-for-key-category"
    assert "Table 3-1" in only(review_of({2020: copper(19.744)}), check).message.en
    assert passed(review_of({2020: copper(20.978)}), check)
    assert passed(review_of({2020: copper(19.744) | {"1A1a": {"Pb": 500.0}}}), check)


def test_tier_1_weighted_by_fuel():
    # 1,000 TJ at 173 g/GJ (Table 3-2) and 2,000 TJ at 74 g/GJ (Table 3-3).
    review = review_of({2020: {"1A2c": {"solid": 1000.0, "gaseous": 2000.0, "NOx": 0.321}}})
    assert [(one.tables, one.tier, one.key) for one in review.methods] == [(("3-2", "3-3"), 1, True)]


def test_an_own_factor_that_passes_through_the_default_is_not_it():
    years = {year: copper(lead, 100.0, "Metal [kt]") for year, lead in ((2018, 16.5), (2019, 16.0), (2020, 15.5))}
    review = review_of(years)
    assert not review.methods
    assert "Metal [kt]" in only(review, "activity-not-understood").message.en
    assert OUTSIDE not in review.checked


def test_an_exact_match_needs_only_the_unit_of_the_label():
    assert review_of({2020: copper(19.744, label="Metal [kt]")}).methods[0].tables == ("3-1",)


def test_leaving_the_default_is_a_change_of_method():
    review = review_of({2018: copper(19.744), 2019: copper(19.744), 2020: copper(16.0)})
    assert "Table 3-1 to another factor" in only(review, "method-change").message.en
    assert passed(review, "activity-not-understood")


@pytest.mark.parametrize(
    ("row", "faults"),
    [
        ({"NOx": 0.104}, 1),  # Table 3-3 has 74 g/GJ, from 46 to 103.
        ({"NOx": 0.102}, 0),
        ({"NOx": 0.104, "other": 50.0}, 0),
        ({"NOx": 0.104, "solid": "C"}, 0),
        ({"NOx": 0.045, "other": 50.0}, 1),
    ],
)
def test_an_implied_factor_is_not_too_high_while_some_fuel_is_unaccounted_for(row, faults):
    assert len(found(review_of({2020: {"1A2c": {"gaseous": 1000.0, **row}}}), OUTSIDE)) == faults


def test_a_thousand_times_the_default_in_a_single_year():
    assert only(review_of({2020: copper(19744.0)}), "unit-slip").pollutants == ("Pb",)
    assert passed(review_of({2020: copper(0.0197, Cd=1.3, Cu=8.0)}), "unit-slip")


@pytest.mark.slow
def test_the_swiss_submission():
    review = review_of_bytes(real_file("annex1-switzerland-2023.xlsx").read_bytes())
    assert {(one.nfr, one.tables, len(one.years)) for one in review.methods} == {("1B1a", ("3-6",), 42)}
    errors = {(one.check, one.nfr) for one in review.findings if one.severity == "error"}
    assert errors == {("particle-order", "1A2b"), ("particle-order", "1A3dii")}
    assert {one.nfr for one in found(review, "invalid-activity")} == {"2L", "5D1"}
    assert len(review.findings) < 60
