"""Errors that a series cannot show."""

import pytest
from attrs import evolve

from tests.analysis.review.country import caused_by, keyed, scaled, together, told
from tests.analysis.seen import found, only, passed, review_of


@pytest.mark.parametrize(("by", "word"), [(1000, "high"), (0.001, "low")])
def test_road_transport_a_thousand_times_off_in_all_years(by, word):
    findings = caused_by(scaled("1A3bi", "NOx", by))
    assert told(findings) == [("whole-series-slip", "1A3bi", "NOx")]
    assert f"1000 times too {word}" in findings[0].message.en
    assert "by its implied factor" in findings[0].message.en


def test_a_whole_row_is_one_finding_and_a_source_without_activity_is_a_warning():
    row, solvents = sorted(
        caused_by(together(scaled("1A4bi", "", 0.001), scaled("2D3a", "NMVOC", 1000))), key=lambda f: f.nfr
    )
    assert (row.check, row.nfr, len(row.pollutants) > 10) == ("whole-series-slip", "1A4bi", True)
    assert (solvents.check, solvents.nfr, solvents.severity) == ("level-implausible", "2D3a", "warning")


def test_sulphur_from_unabated_coal_is_no_slip():
    def burning(fuel):
        def change(rows):
            amount = rows["1A1a"].fuels["liquid"]
            rows["1A1a"].fuels.update({"liquid": 0.0, fuel: amount})
            rows["1A1a"].emissions["SOx"] = amount * 2000e-6  # 2,000 g/GJ

        return {finding.check for finding in caused_by(change)} & {"whole-series-slip", "level-implausible"}

    assert burning("gaseous")
    assert not burning("solid")


def test_it_is_the_activity_that_is_off_where_the_emissions_are_the_usual_size():
    def change(rows):
        rows["3B1a"] = evolve(rows["3B1a"], activity=rows["3B1a"].activity * 1000)

    (finding,) = caused_by(change)
    assert (finding.check, finding.nfr) == ("activity-implausible", "3B1a")
    assert "1000 times less" in finding.message.en


def test_thousands_of_megatonnes_of_coal():
    def mined(amount):
        return review_of({2020: {"1B1a": {"activity": amount, "label": "Coal produced [Mt]", "TSP": 1.0}}})

    assert "'2020'!AK48" in only(mined(4200.0), "activity-implausible").message.en
    assert passed(mined(420.0), "activity-implausible")


def test_fuel_used_against_fuel_sold():
    findings = caused_by(together(scaled("1A3bi(fu)", "NOx", 0.3), keyed("1A3bi(fu)", "CO", "NE")))
    assert told(findings) == [("fuel-used-differs", "1A3bi(fu)", "NOx")]


@pytest.mark.parametrize(("fuel", "findings"), [(250.0, 0), (1000.0, 1)])
def test_fuel_bought_across_the_border_accounts_for_a_difference(fuel, findings):
    rows = {"1A3bi": {"NOx": 8.0, "liquid": 1000.0}, "1A3bi(fu)": {"NOx": 2.1, "liquid": fuel}}
    assert len(found(review_of({2020: rows}), "fuel-used-differs")) == findings


def test_emissions_that_were_worked_out_from_an_activity_in_the_wrong_unit():
    def change(rows):
        rows["1A4bi"].fuels["liquid"] *= 1000

    (finding,) = caused_by(together(change, scaled("1A4bi", "", 1000)))
    assert (finding.check, finding.nfr) == ("source-size-implausible", "1A4bi")
