import pytest

from tests.analysis.seen import copper, found, only, passed, run_of


@pytest.mark.parametrize(
    ("amounts", "years"),
    [
        ((100, 104000, 98), (2016,)),
        ((0.1, 104, 98), (2015,)),
        ((100, 104, 98, 99000, 97000), (2018, 2019)),
        ((100, None, 104, 98e6), (2018,)),
    ],
)
def test_the_years_off_the_usual_level_are_named(amounts, years):
    run = run_of(*copper(*amounts))
    assert only(run, "unit-slip").years == years
    assert not found(run, "activity-jump")


def test_a_hundredfold_step_is_a_jump_and_no_slip():
    run = run_of(*copper(100, 10000, 100))
    assert passed(run, "unit-slip")
    assert found(run, "activity-jump")


def test_a_slip_in_one_small_row_is_found_and_placed():
    rows = [f"{year},2C7a,,primary,,100,kt" for year in (2015, 2016, 2017)]
    rows += ["2015,2C7a,,secondary,,2,kt", "2016,2C7a,,secondary,,2,t", "2017,2C7a,,secondary,,2,kt"]
    message = only(run_of(*rows), "unit-slip").message.en
    assert "1000 times less" in message
    assert "activity.csv, row 6" in message


@pytest.mark.parametrize(("value", "slips"), [("150,kg/t", 1), ("0.17,g/t", 1), ("15,kg/t", 0), ("150,g/t", 0)])
def test_an_own_factor_against_the_default(value, slips):  # Table 3-1 has 160 g/t.
    run = run_of(*copper(100), factors=[f"2C7a,,,Pb,{value},,Invented"])
    assert len(found(run, "unit-slip")) == slips
    assert "unit-slip" in run.checked


@pytest.mark.parametrize(("report", "slips"), [("1.6,kg", 1), ("16,kg", 0)])
def test_one_low_report_among_sound_ones(report, slips):
    run = run_of(
        *copper(100),
        facility_activity=["Large,2015,2C7a,90,kt", "Small,2015,2C7a,10,kt"],
        facility_emissions=["Large,2015,2C7a,Pb,15,t", f"Small,2015,2C7a,Pb,{report}"],
    )
    assert ["Small" in one.message.en for one in found(run, "unit-slip")] == [True] * slips
    assert passed(run, "implied-factor-outside-interval")


def test_a_report_without_production_against_its_neighbours():
    reports = [f"Works,{year},2C7a,Pb,3,{unit}" for year, unit in ((2015, "t"), (2016, "kg"), (2017, "t"))]
    finding = only(run_of(*copper(100, 100, 100), facility_emissions=reports), "unit-slip")
    assert (finding.pollutants, finding.years) == (("Pb",), (2016,))
