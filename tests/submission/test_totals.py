"""The three totals, the commitments, and the uncertainty of the national total."""

import math

import pytest
from pytest import approx

from decide.inputs.annex1.workbook import read_annex1
from decide.model.annex1 import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NATIONAL_TOTAL, NECD, TOTALS
from decide.submission.assembly import workbook_submission
from decide.submission.totals import mismatches
from tests.annex1_builder import build_annex1, real_file
from tests.submission.projects import annex1_of, found, run_with, table_of

NOX = {"1A1a": 50.0, "1A3bi": 30.0, "3B3": 2.0, "3Da1": 8.0, "3F": 10.0, "1A3bi(fu)": 25.0}
NOX |= {ADJUSTMENTS: -4.0, FLEXIBILITIES: -1.0}
# Table 3-3 of 1.A.2 gives 74 g/GJ, so this is 7.4 kt.
GAS = "year,nfr,fuel,value,unit\n2020,1A2e,gaseous,100,PJ\n"


def column(numbers, pollutant="NOx"):
    return {code: {pollutant: number} for code, number in numbers.items()}


def totals(years, year, pollutant="NOx"):
    submission = workbook_submission(read_annex1(build_annex1(years), "n.xlsx"))
    return [submission.total(year, pollutant, total) for total in TOTALS]


@pytest.mark.parametrize(
    ("year", "pollutant", "farming"), [(2005, "NOx", 10), (2019, "NOx", 0), (2020, "NMVOC", 10), (2020, "NH3", 0)]
)
def test_the_definitions(year, pollutant, farming):
    assert totals({year: column(NOX, pollutant)}, year, pollutant) == [100, 100 - 4 - 5, 100 - 1 - 5 - farming]


def test_a_country_that_gives_fuel_used_may_still_count_fuel_sold():
    assert totals({2019: column(NOX | {NATIONAL_TOTAL: 100.0, CLRTAP: 96.0})}, 2019) == [100, 96, 99]


def test_a_stale_compliance_total_is_put_right_in_annex1():
    run = run_with({2020: column(NOX | {NATIONAL_TOTAL: 100.0, CLRTAP: 91.0, NECD: 70.0})}, activity=GAS)
    rows = annex1_of(run)[2020].rows
    assert [rows[total].emissions["NOx"] for total in TOTALS] == approx([107.4, 98.4, 91.4])
    assert "given as 70 kt, but its rows make 84" in found(run, "reported-total-wrong")[0].message.en


def test_a_national_total_keeps_what_a_confidential_row_holds():
    run = run_with({2020: column({"1A1a": 50.0, "2C1": "C", NATIONAL_TOTAL: 53.0})}, activity=GAS)
    assert (run.submission.total(2020, "NOx"), found(run, "reported-total-wrong")) == (approx(60.4), [])


@pytest.mark.parametrize("name", ["annex1-switzerland-2023.xlsx", "annex1-flanders-2021.xlsx"])
def test_the_definitions_give_the_totals_of_published_workbooks(name):
    submission = workbook_submission(read_annex1(real_file(name).read_bytes(), name))
    assert list(mismatches(submission)) == []
    assert isinstance(submission.years[2005].rows[CLRTAP].reported("NOx"), float)


def test_the_distance_to_each_commitment():
    years = {2005: column({"1A1a": 90.0, "3Da1": 10.0}), 2020: column({"1A1a": 42.6, "3Da1": 10.0})}
    run = run_with(years, "commitments: {NOx: {2020: 42, 2030: 65}}", f"{GAS}2021,1A2e,gaseous,1,PJ\n")
    rows = table_of(run, "commitments.csv")
    # 2021 has one category of three, and says nothing of compliance.
    assert [(row["total"], row["from_year"], row["year"]) for row in rows] == [
        (total, start, "2020") for total in (CLRTAP, NECD) for start in ("2020", "2030")
    ]
    assert [float(row["excess"]) for row in rows] == approx([60 - 58, 60 - 35, 50 - 90 * 0.58, 50 - 90 * 0.35])


def national_interval(widths, settings=""):
    """Copper gives 16 t of lead, with a factor of 160 g/t between 100 and 280."""
    years = {year: column({"1A1a": lead, "2C7a": 1.0}, "Pb") for year, lead in ((1990, 84.0), (2020, 34.0))}
    activity = "year,nfr,value,unit,uncertainty\n1990,2C7a,100,kt,0\n2020,2C7a,100,kt,0\n"
    run = run_with(years, settings, activity, category_uncertainty=f"nfr,uncertainty\n{widths}")
    return {(entry.year, entry.base_year): entry for entry in run.national_uncertainties if entry.pollutant == "Pb"}


def test_the_national_total_has_the_errors_of_both_kinds_of_figure():
    intervals = national_interval("1A1a,10\n")
    level, trend = intervals[2020, None], intervals[2020, 1990]
    assert (level.value, level.lower, level.upper) == approx((50, 50 - math.hypot(6, 3.4), 50 + math.hypot(12, 3.4)))
    # The total halves. Each error counts by what it moves 2020 less half of what it moves 1990.
    assert (trend.value, trend.upper) == approx((-50, -50 + math.hypot(12 - 6, 3.4 - 4.2)))


def test_a_cross_check_lends_no_uncertainty_and_none_is_guessed():
    level = national_interval("1A1a,10\n", "adopt: []")[2020, None]
    assert (level.value, level.upper, level.lacking) == (35, approx(38.4), ("2C7a",))
    assert national_interval("2C7a,10\n", "adopt: []")[2020, None].upper is None
