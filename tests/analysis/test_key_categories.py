import pytest
from pytest import approx

from decide.analysis.inventory import inventory_of
from decide.analysis.key_categories import level_weights, rank, trend_weights
from decide.model.estimates import Figure
from decide.model.faults import InputError
from decide.model.national import NationalTable
from decide.model.notation import Notation
from decide.model.settings import Settings
from decide.submission.assembly import draft
from tests.analysis.intervals import run_of

# On Tier 1, 100 kt of copper give 16 t of lead (160 g/t, within 100-280).
COPPER = "1990,2C7a,,,,,,100,kt,0\n2020,2C7a,,,,,,100,kt,0\n"
BASE, LATEST = {"a": 60.0, "b": 30.0, "c": 10.0}, {"a": 30.0, "b": 30.0, "d": 20.0}


def with_national(rows, activity=COPPER, settings="", **tables):
    national = "year,nfr,value,pollutant,unit\n" + "".join(f"{row},Pb,t\n" for row in rows.split())
    return run_of(activity, national=national, inventory=f"national: national.csv\n{settings}", **tables)


def shares(run, assessment, year=2020, approach=1):
    wanted = ("Pb", assessment, year, approach)
    return {
        one.nfr: one.share
        for one in run.key_categories
        if (one.pollutant, one.assessment, one.year, one.approach) == wanted
    }


def status(run, year=2020, nfr="2C7a"):
    return run.estimates.figures[year, nfr, "Pb"].status


def found(run, check):
    return [one for one in run.findings if one.check == check]


def keys(weights):
    return [one.nfr for one in rank("Pb", "level", 2020, weights) if one.key]


def test_the_category_that_crosses_80_per_cent_is_the_last_key_one():
    assert keys({"a": 50, "b": 29, "c": 11, "d": 10}) == ["a", "b", "c"]


def test_exactly_80_per_cent_ends_the_list():
    assert 0.7 + 0.1 < 0.8
    assert keys({"a": 0.7, "b": 0.1, "c": 0.1, "d": 0.1}) == ["a", "b"]


def test_negative_values_count_by_their_size_and_zeros_not_at_all():
    ranks = rank("Pb", "level", 2020, level_weights({"a": 30.0, "b": -60.0, "c": 10.0, "d": 0.0}))
    assert [(one.nfr, one.share, one.key) for one in ranks] == [("b", 0.6, True), ("a", 0.3, True), ("c", 0.1, False)]


def test_the_default_trend_is_the_size_of_the_change():
    assert trend_weights(BASE, LATEST, "ipcc2019") == {"a": 30, "b": 0, "c": 10, "d": 20}


def test_the_2006_trend_is_the_departure_from_the_total():
    # The total falls by 20 %. d is new, so it weighs 20 / 100.
    assert trend_weights(BASE, LATEST, "ipcc2006") == approx({"a": 0.6 * 0.3, "b": 0.3 * 0.2, "c": 0.1 * 0.8, "d": 0.2})


def test_the_2006_trend_with_a_negative_category():
    # The total goes from 80 to 40; b's trend is +50 % of its size.
    assert trend_weights({"a": 100.0, "b": -20.0}, {"a": 50.0, "b": -10.0}, "ipcc2006") == approx(
        {"a": 0, "b": 20 / 120}
    )


def test_the_run_takes_the_place_of_the_national_figure():
    run = with_national("1990,2C7a,1 1990,1A1a,384 2020,2C7a,1 2020,1A1a,4")
    assert shares(run, "level") == approx({"2C7a": 0.8, "1A1a": 0.2})
    assert shares(run, "trend") == {"1A1a": 1}
    # Key by level in the latest year, and so in every year.
    assert status(run, 1990) == "provisional"


def test_the_formula_is_a_setting():
    rows = "1990,1A1a,384 2020,1A1a,184"
    assert status(with_national(rows)) == "ok"
    run = with_national(rows, settings="trend_formula: ipcc2006")
    assert shares(run, "trend") == approx({"2C7a": 0.5, "1A1a": 0.5})
    assert status(run) == "provisional"


def test_memo_items_and_keys_of_the_run_stay_out():
    national = NationalTable("n", cells={(2020, "Pb"): {"1A1a": 4.0, "2C1": Notation.NE}})
    figures = [Figure(2020, "11A", "Pb", 9.0, None, "T1", "ok"), Figure(2020, "2C1", "Pb", None, Notation.NO, "", "ok")]
    assert inventory_of(draft(figures, national, Settings(), [2020])) == {(2020, "Pb"): {"1A1a": 4.0}}


def test_a_joint_row_of_nfr09_stays_whole_and_answers_for_its_parts():
    run = with_national("2020,1A2fi,90 2020,1A1a,10", "2020,1A2gviii,,,,solid,,100,TJ,5\n")
    assert shares(run, "level") == {"1A2f+1A2gviii": 0.9, "1A1a": 0.1}
    assert status(run, nfr="1A2gviii") == "provisional"


def test_the_first_later_year_stands_in_for_a_missing_base_year():
    run = with_national("2005,1A1a,500 2020,1A1a,400", "2005,2C7a,,,,,,100,kt,0\n2020,2C7a,,,,,,100,kt,0\n")
    assert shares(run, "level", 2005) == approx({"1A1a": 500 / 516, "2C7a": 16 / 516})
    assert "2005 stands in" in found(run, "base-year-missing")[0].message.en


def test_one_year_gives_no_trend():
    run = with_national("2020,1A1a,400")
    assert {one.assessment for one in run.key_categories} == {"level"}
    assert "level alone" in found(run, "base-year-missing")[0].message.en


def test_without_a_national_table_or_the_pollutant_status_is_unknown():
    assert (status(run := run_of(COPPER)), run.key_categories) == ("unchecked", ())
    assert with_national("2020,1A1a,400").estimates.figures[2020, "2C7a", "Cd"].status == "unchecked"


@pytest.mark.parametrize("others", ["", "2020,1A1a,NE"])
def test_a_table_of_the_runs_own_categories_is_only_a_part(others):
    run = with_national(f"1990,2C7a,10 2020,2C7a,12 {others}")
    assert (status(run), run.key_categories) == ("unchecked", ())
    assert "nothing beyond" in found(run, "national-table-partial")[0].message.en


def test_a_year_with_most_sectors_blank_is_not_ranked():
    rows = "1990,1A1a,500 1990,1A3bi,9 1990,1A4bi,9 2019,1A1a,400 2019,1A3bi,9 2019,1A4bi,NO 2020,1A3bi,1"
    run = with_national(rows, COPPER + "2019,2C7a,,,,,,100,kt,0\n")
    assert {one.year for one in run.key_categories} == {1990, 2019}
    assert status(run) == "ok"
    assert found(run, "national-table-partial")[0].years == (2020,)


def test_a_category_with_no_figure_in_the_ranked_years_is_unknown():
    assert status(with_national("2018,1A1a,1")) == "unchecked"
    assert status(with_national("2018,1A1a,100 2018,2C7a,1")) == "ok"


WIDTHS = "nfr,pollutant,uncertainty\n1A1a,,5\n1A3bi,Pb,50\n1A3bi,,1\n2C7a,,999\n"
ROWS = "1990,1A1a,400 1990,1A3bi,24 2020,1A1a,200 2020,1A3bi,4"


def test_approach_2_weights_by_uncertainty_and_leaves_routing_alone():
    run = with_national(ROWS, category_uncertainty=WIDTHS)
    # Copper has the run's own uncertainty, whose wider side is 280 / 160 − 1 = 75 %.
    assert shares(run, "level", approach=2) == approx({"2C7a": 1200 / 2400, "1A1a": 1000 / 2400, "1A3bi": 200 / 2400})
    assert shares(run, "trend", approach=2) == approx({"1A1a": 0.5, "1A3bi": 0.5})
    assert (status(run), found(run, "category-uncertainty-missing")) == ("ok", [])


def test_approach_2_is_not_guessed():
    run = with_national(ROWS, COPPER.replace(",0\n", ",\n"), category_uncertainty="nfr,uncertainty\n1A1a,5\n")
    assert {one.approach for one in run.key_categories} == {1}
    assert "none for 1A3bi, 2C7a." in found(run, "category-uncertainty-missing")[0].message.en


@pytest.mark.parametrize("code", ["1A2fi", "1A2gviii+1A2f"])
def test_a_joint_row_takes_an_uncertainty_of_its_own(code):
    run = with_national("2020,1A2fi,120", category_uncertainty=f"nfr,uncertainty\n{code},10\n")
    assert shares(run, "level", approach=2) == approx({"1A2f+1A2gviii": 0.5, "2C7a": 0.5})


def test_faults_of_the_uncertainty_table_come_together():
    with pytest.raises(InputError) as caught:
        with_national(ROWS, category_uncertainty="nfr,pollutant,uncertainty\n1A1a,,5\n1A1a,all,6\n9Z,,5\n1A1b,Pb,\n")
    assert [fault.origin.row for fault in caught.value.faults] == [3, 4, 5]
