"""Database categories in a run. Expected values are the invented factors times the activity."""

import pytest
from pytest import approx

from decide import InputError
from decide.analysis.intervals import error_of
from tests.invented_database import SETTINGS, figure, findings, row_of, run_with

OWN = "nfr,pollutant,value,unit,reference,technology,fuel\n"


@pytest.mark.parametrize(
    ("row", "pollutant", "expected", "tier"),
    [
        ("2A2,1,Mt", "TSP", 1, "T1"),
        ("2A2,1,Mt lime", "BC", 0.1 * 0.02, "T1"),
        ("2A2,1,Mt,,shaft kiln", "TSP", 2, "T2"),
        ("2A2,1,Mt,shaft kiln", "TSP", 2, "T2"),
        ("2A2,1,Mt,,,,,Table 3-2", "TSP", 2, "T2"),
        ("2A2,1,Mt,,rotary kiln,,,3-3", "TSP", 0.3, "T2"),
        ("2A2,1,Mt,,shaft kiln,Cyclone + filter", "TSP", 1 * 0.1 + 0.5 * 0.2 + 0.5 * 0.5, "T2"),
        ("2A2,1,Mt,,,cyclone-filter", "TSP", 1, "T1"),
        ("2A5b,100,ha,,,,,таблица 3-2", "TSP", 3, "T1"),
        ("1A1a,1000,TJ,,,,природный газ", "NOx", 0.08, "T1"),
        ("1A1a,1000,TJ,,,,natural gas,EU Region", "SOx", 0.0002, "T1"),
        ("1A1a,1000,TJ,,,US Region,natural gas,3-4", "SOx", 0.0003, "T1"),
        (f"1A1a,1000,TJ,,,,anthracite,row {row_of('Cu', '2')}", "Cu", 0.002, "T1"),
        ("1A1a,1000,TJ,,Boilers >1MW,,natural gas", "NOx", 0.06, "T2"),
        ("1A1a,1000,TJ,,Boilers <1MW,,natural gas", "NOx", 0.07, "T2"),
        ("1A1a,1000,TJ,,Boilers >1MW,,hard coal", "NOx", 0.15, "T2"),
        ("1A1a,1000,TJ,,Boilers >1MW,,natural gas", "Hg", 0.0001, "T1"),
        ("1A4ci,1000,TJ,,,,LPG", "NOx", 0.05, "T1"),
        ("1A4cii,1,kt,,,,diesel,3-1_02", "NOx", 0.02, "T1"),
        ("1A4cii,80,TJ,,,,diesel,3-1_01,40", "Zn", 0.002, "T1"),
        ("1A3bi,1,kt,,,,diesel,Tier 1", "NOx", 0.01, "T1"),
        ("1A2c,1000,TJ,,gas turbines,,natural gas", "NOx", 0.04, "T2"),
        ("1A2c,1000,TJ,,,,natural gas,1A1a 3-14", "NOx", 0.06, "T2"),
        ("3B2,1,million head,,,,solid", "NH3", 0.5, "T1"),
        ("3B2,1,million head", "NOx", 0.01, "T1"),
        ("5B2,1,kt N,,storage", "NH3", 0.017, "T2"),
        ("2C1,1,Mt,,,,,3-15", "TSP", 0.03, "T2"),
    ],
)
def test_a_row_reaches_its_table(row, pollutant, expected, tier):
    nfr = row.split(",")[0]
    found = run_with(f"2020,{row}").estimates.figures[2020, nfr, pollutant]
    assert (found.value, found.tier) == (approx(expected), tier)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("2A2,1,Mt,,rotary kiln", ["several tables", "Table 3-3", "TSP 300", "Table 3-4"]),
        ("2A5b,1,ha", ["several tables", "Table 3-1", "Table 3-2"]),
        ("2A5b,1,ha,,,,,3-1 + 3-2", ["contradict"]),
        ("1A4cii,1,kt,,,,diesel", ["agriculture (NOx 30000", "forestry (NOx 20000"]),
        ("1A4cii,1,TJ,,,,diesel,3-1_01", ["mass", "ncv"]),
        ("1A1a,1,TJ,,,,solid", ["no Tier 1 table", "hard-coal"]),
        ("1A1a,1,TJ,,Boilers <1MW,,hard coal", ["no table for hard-coal"]),
        ("1A1a,1,TJ,,,,natural gas,04-Mar", ["date"]),
        ("1A2c,1,TJ,,,,natural gas,3-14", ["1A1a 3-14", "1A4ai 3-14"]),
        ("3B2,1,head,,,,,3-9", ["nitrogen flow"]),
        ("5B2,1,kt", ["no Tier 1 table", "Table 3-1"]),
        ("2A2,1,Mt,,pit", ['"NC" is not a number']),
        ("2A2,1,Mt,,shaft kiln,wet wall", ["not an abatement technique"]),
        ("2A2,1,Mt,,total,,,3-2", ["one technology"]),
        ("2A2,1,Mt limestone", ['counts "limestone"']),
        ("2A2,1,TJ", ["counted by mass"]),
        ("2A1,1,Mt", ["efdb.csv has no usable factor"]),
    ],
)
def test_a_row_that_no_one_table_fits_is_refused(row, said):
    with pytest.raises(InputError) as raised:
        run_with(f"2020,{row}")
    (fault,) = raised.value.faults
    assert fault.origin.row == 2
    assert [words for words in said if words not in str(fault)] == []


def test_a_notation_key_needs_no_table():
    run = run_with("2020,2A5b,NO", "2020,1A3bi,IE", "2020,1A1a,NO,,,,,solid", "2020,1A1a,NO,,,,,liquid")
    assert [figure(run, nfr, "TSP") for nfr in ("2A5b", "1A3bi", "1A1a")] == ["NO", "IE", "NO"]


def test_only_the_pollutant_without_one_usable_row_is_held_up():
    run = run_with("2020,2A2,1,Mt", "2020,1A1a,1,TJ,,,,natural gas", "2020,3Da1,1,kt N")
    told = {(one.nfr, *one.pollutants): one.message.en for one in findings(run, "database-row-unusable")}
    assert told.keys() == {("2A2", "Pb"), ("2A2", "Cd"), ("2A2", "Hg"), ("3Da1", "NOx")}
    assert {figure(run, *key) for key in told} == {"NE"}
    assert f"row {row_of('Pb', 'g/Mg lime')} cannot be used. The value is blank." in told["2A2", "Pb"]
    assert "EU Region; US Region" in findings(run, "main-pollutant-lost")[0].message.en


def test_a_chosen_table_does_not_borrow_from_its_rival():
    assert figure(run_with("2020,2A5b,1,ha,,,,,3-1"), "2A5b", "PM10") == "NE"


def test_a_total_gives_up_its_parts_and_the_rest_takes_tier1():
    run = run_with("2020,2A2,3,Mt,,total", "2020,2A2,1,Mt,,shaft kiln")
    assert figure(run, "2A2", "TSP") == approx(1 * 2 + 2 * 1)


def test_own_factors_rank_first_and_fill_what_is_held_up():
    factors = f"{OWN}1A1a,SOx,1,g/GJ,Invented,,gas\n1A1a,NOx,10,g/GJ,Invented,,solid\n2A2,TSP,5,g/t,Invented,mine,\n"
    rows = "2020,1A1a,1,PJ,,,,natural gas", "2020,1A1a,1,PJ,,,,solid", "2020,2A2,1,Mt,,mine"
    run = run_with(*rows, factors=factors)
    assert [figure(run, "1A1a", "SOx"), figure(run, "1A1a", "NOx"), figure(run, "2A2", "TSP")] == approx(
        [0.001, 0.08 + 0.01, 0.005]
    )
    assert "1A1a" not in {one.nfr for one in findings(run, "database-row-unusable")}


@pytest.mark.parametrize("nfr", ["1A1a", "1A2a"])
def test_a_fuel_of_the_compilers_own_takes_their_factors(nfr):
    run = run_with(f"2020,{nfr},1,PJ,,,,tyres", factors=f"{OWN}{nfr},NOx,10,g/GJ,Invented,,tyres\n")
    assert (figure(run, nfr, "NOx"), figure(run, nfr, "CO")) == (approx(0.01), "NE")


def test_facility_reports_are_extrapolated():
    tables = {
        "facility_activity": "facility,year,nfr,value,unit\nWorks,2020,2A2,950,kt\n",
        "facility_emissions": "facility,year,nfr,pollutant,value,unit\nWorks,2020,2A2,TSP,95,t\n",
    }
    denied = "judgements: [{nfr: 2A2, fact: implied_factor_representative, value: false, reason: Invented}]"
    implied, default = (run_with("2020,2A2,1,Mt", inventory=SETTINGS + more, **tables) for more in ("", denied))
    assert implied.estimates.figures[2020, "2A2", "TSP"].tier == "T3"
    assert (figure(implied, "2A2", "TSP"), figure(default, "2A2", "TSP")) == approx((0.1, 0.095 + 0.05))
    assert findings(implied, "implied-factor-outside-interval")


def test_a_key_category_on_tier1_is_provisional():
    run = run_with("2020,2A2,1,Mt", inventory=SETTINGS + "key_categories: {2A2: [TSP]}")
    assert [run.estimates.figures[2020, "2A2", name].status for name in ("TSP", "PM10")] == ["provisional", "ok"]


def test_findings_on_flawed_factors_models_and_tiers_side_by_side():
    rows = "2020,2A2,1,Mt,,,,,3-4", "2020,3B2,1,head", "2020,2D3a,1,persons", "2020,2D3a,1,t,,pesticides"
    checks = "database-factor-flawed", "database-needs-model", "double-count-tiers"
    run, clean = run_with(*rows), run_with("2020,2A2,1,Mt,,,,,3-3", rows[2])
    assert [[one.nfr for one in findings(run, check)] for check in checks] == [["2A2"], ["3B2"], ["2D3a"]]
    assert not any(findings(clean, check) for check in checks)


def test_copies_of_one_table_share_their_error():
    run = run_with("2020,1A4ai,1,TJ,,,,gaseous", "2020,1A4bi,1,TJ,,,,gaseous", "2020,1A1a,1,TJ,,,,gas")
    nox = [one for one in run.estimates.factors.values() if one.pollutant == "NOx"]
    assert (len(nox), len(set(map(error_of, nox)))) == (3, 2)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("factor_database: other.csv", "no such file"),
        ("factor_database: activity.csv", "not the EEA factor database"),
        ("factor_database: {file: efdb.csv, use_for: [2C7a]}", "no usable factor for 2C7a"),
        ("factor_database: {file: efdb.csv, use: [2C1]}", "use_for"),
        ("factor_database: {use_for: [2C1]}", "missing"),
        ("factor_database: [efdb.csv]", "single value"),
    ],
)
def test_a_bad_setting_is_refused(settings, said):
    with pytest.raises(InputError, match=said):
        run_with("2020,2C1,1,Mt", inventory=settings)
