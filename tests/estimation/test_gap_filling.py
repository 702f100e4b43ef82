import csv
from decimal import Decimal

import pytest
from pytest import approx

import decide
from decide.audit.record import read_record
from decide.model.faults import InputError, Origin
from decide.rules.wording import word
from tests.invented import computed

HEADER = "year,nfr,technology,value,unit,confidential\n"
SURROGATES = "series,2000,2001,2002,2003,2004\nindex,50,80,NE,100,200\n"


def copper(rows):
    """Rows as year:value, or year:value:technology."""
    cells = ([*row.split(":"), ""] for row in rows.split())
    return HEADER + "".join(f"{year},2C7a,{technology},{value},kt,\n" for year, value, technology, *_ in cells)


def filling(activity, *requests, **tables):
    lines = "".join(f"  - {{{'' if 'nfr' in one else 'nfr: 2C7a, '}technique: {one}}}\n" for one in requests)
    return computed(activity=activity, inventory=f"gap_filling:\n{lines}", **tables)


def filled(run):
    return {row.year: float(row.value) for row in run.estimates.rows if row.filled}


def told(run, language="en"):
    return [word(row.derivation, run.wording, language) for row in run.estimates.rows if row.filled]


def refusals(run):
    return [(one.years, one.message.en) for one in run.findings if one.check == "gap-not-filled"]


def test_nothing_is_filled_unasked():
    assert {year for year, _, _ in computed(activity=copper("2000:1 2002:3")).estimates.figures} == {2000, 2002}


def test_interpolation_fills_absent_years_and_ne():
    run = filling(copper("2000:100 2001:NE 2004:180 2005:0 2007:10"), "interpolation")
    assert filled(run) == {2001: 120, 2002: 140, 2003: 160, 2006: 5}
    # Tier 1 for copper has 160 g of lead a tonne. The NE row is gone, so nothing is left out of the sum.
    figure = run.estimates.figures[2001, "2C7a", "Pb"]
    assert (figure.value, figure.omits) == (approx(120 * 0.16), ())
    assert "100 + (180 − 100) × (2001 − 2000) / (2004 − 2000) = 120 kt" in told(run)[0]
    assert {row.origin for row in run.estimates.rows if row.filled} == {Origin("inventory.yaml", row=2)}
    [note] = [one for one in run.findings if one.check == "gap-filled"]
    assert (note.severity, note.years, refusals(run)) == ("note", (2001, 2002, 2003, 2006), [])


def test_figures_in_different_units():
    run = filling(HEADER + "2000,2C7a,,1000,t,\n2003,2C7a,,4,kt,\n", "interpolation")
    rows = [(row.value, row.unit, row.amount) for row in run.estimates.rows if row.filled]
    assert rows == [("2000", "t", Decimal(2000)), ("3", "kt", Decimal(3000))]


def test_extrapolation_follows_the_nearest_two_or_the_chosen_years():
    rows = copper("2000:100 2003:100 2004:120")
    assert filled(filling(rows, "extrapolation, years: [1999, 2005-2006]")) == {1999: 100, 2005: 140, 2006: 160}
    assert filled(filling(rows, "extrapolation, years: 2005, from_years: [2000, 2004]")) == {2005: 125}


def test_a_negative_value_is_never_given():
    run = filling(copper("2000:100 2001:50"), "extrapolation, years: 2002-2004")
    assert filled(run) == {2002: 0}
    [(years, message)] = refusals(run)
    assert years == (2003, 2004)
    assert "below zero" in message


def test_surrogate_scales_the_nearest_figure():
    run = filling(copper("2003:30 2004:90"), "surrogate, series: Index, years: 2000-2002", surrogates=SURROGATES)
    assert filled(run) == {2000: 15, 2001: 24}
    assert "30 × 50 / 100 = 15 kt" in told(run)[0]
    assert [years for years, _ in refusals(run)] == [(2002,)]


def test_overlap_takes_the_mean_of_the_ratios():
    run = filling(copper("2003:30 2004:90"), "overlap, series: index, years: 2001", surrogates=SURROGATES)
    assert filled(run) == {2001: 80 * (0.3 + 0.45) / 2}
    assert "80 × (30 / 100 + 90 / 200) / 2 = 30 kt" in told(run)[0]


def test_the_first_request_wins_and_filled_figures_are_not_built_on():
    requests = "surrogate, series: index, years: 2001-2002", "interpolation"
    run = filling(copper("2000:10 2003:40"), *requests, "extrapolation, years: 2004", surrogates=SURROGATES)
    assert (filled(run), refusals(run)) == ({2001: 16, 2002: 30, 2004: 50}, [])
    assert all("Пропуск заполнен" in text for text in told(run, "ru"))


@pytest.mark.parametrize("key", ["NO", "IE", "C", "NA", "NR"])
def test_a_deliberate_key_is_neither_filled_nor_crossed(key):
    run = filling(
        copper(f"1999:9 2000:10 2001:{key} 2003:40 2004:41 2005:{key}"),
        "interpolation",
        "extrapolation, years: 2005-2006",
    )
    assert filled(run) == {}
    assert sorted(years for years, _ in refusals(run)) == [(2002,), (2006,)]


def test_activity_that_moved_to_another_row_is_not_counted_twice():
    rows = copper("2000:10 2001:11 2002:12:primary 2003:13:primary 2004:14")
    assert filled(filling(rows, "interpolation")) == {}
    run = filling(copper("2000:10 2001:11 2002:12:primary 2003:13:primary"), "extrapolation, years: 1999-2004")
    rows = {(row.year, row.stratum.technology) for row in run.estimates.rows if row.filled}
    assert (rows, refusals(run)) == ({(1999, ""), (2004, "primary")}, [])


def test_a_fuel_and_its_group_are_one_activity():
    rows = "year,nfr,fuel,value,unit\n2000,1A2a,gaseous,1,TJ\n2001,1A2a,natural-gas,1,TJ\n2002,1A2a,gaseous,1,TJ\n"
    run = filling(rows + "2000,1A2a,solid,2,TJ\n2002,1A2a,solid,4,TJ\n", "interpolation, nfr: 1A2a")
    assert filled(run) == {2001: 3}


def test_series_side_by_side_are_each_filled_and_can_be_chosen():
    rows = copper("2000:10:primary 2002:20:primary 2000:2:secondary 2002:4:secondary")
    assert [row.value for row in filling(rows, "interpolation").estimates.rows if row.filled] == ["15", "3"]
    assert filled(filling(rows, "interpolation, technology: Secondary")) == {2001: 3}


def test_fuel_by_mass_is_filled_as_energy_with_the_nearest_measurements():
    rows = "year,nfr,fuel,value,unit,ncv,sulphur\n2000,1A2a,solid,1,kt,20,1\n2003,1A2a,solid,2,kt,25,2\n"
    run = filling(rows, "interpolation, nfr: 1A2a")
    assert filled(run) == {2001: 30_000, 2002: 40_000}
    assert [dict(row.stratum.inputs)["sulphur"] for row in run.estimates.rows if row.filled] == [1, 2]


def test_a_plants_production_is_filled_when_it_is_named():
    tables = {
        "facility_activity": "facility,nfr,unit,2000,2002\nNorth,2C7a,kt,4,6\n",
        "facility_emissions": "facility,nfr,pollutant,unit,2001\nNorth,2C7a,Pb,t,1\n",
    }
    run = filling(copper("2000:10 2001:10 2002:10"), "interpolation, facility: north", **tables)
    assert run.estimates.figures[2001, "2C7a", "Pb"].value == approx(1 * 10 / 5)


def test_confidentiality_is_inherited():
    run = filling(HEADER + "2000,2C7a,,1,kt,yes\n2002,2C7a,,3,kt,\n2004,2C7a,,5,kt,\n", "interpolation")
    assert [row.confidential for row in run.estimates.rows if row.filled] == [True, False]
    secret = "series,year,value,confidential\nx,2000,1,\nx,2001,2,yes\nx,2002,2,\n"
    run = filling(copper("2000:1"), "surrogate, series: x, years: 2001-2002", surrogates=secret)
    assert [row.confidential for row in run.estimates.rows if row.filled] == [True, False]


def test_a_filled_value_has_the_uncertainty_of_its_request_or_none():
    run = filling(copper("2000:1 2003:4"), "interpolation, years: 2001, uncertainty: 25 %", "interpolation")
    assert [row.uncertainty for row in run.estimates.rows if row.filled] == [25, None]


@pytest.mark.parametrize(("request_", "reason"), [("", "no gap"), (", label: south", "no activity matches")])
def test_a_request_that_does_nothing_is_told(request_, reason):
    [(_, message)] = refusals(filling(copper("2000:1 2001:2"), f"interpolation{request_}"))
    assert reason in message


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        ("interpolate", 'Did you mean "interpolation"'),
        ("extrapolation", "years: this is missing"),
        ("overlap, years: 2001", "series: this is missing"),
        ("overlap, years: 2001, series: indx", 'Did you mean "index"'),
        ("interpolation, series: index", "uses no other series"),
        ("interpolation, process: sinter", "is not a process of 2C7a"),
        ("interpolation, uncertainty: -5", "negative"),
    ],
)
def test_bad_requests_are_refused(request_, cause):
    with pytest.raises(InputError, match=cause):
        filling(copper("2000:1 2002:2"), request_, surrogates=SURROGATES)


def test_a_filled_value_shows_in_the_record_the_table_and_explain(make_project, tmp_path):
    project = make_project(
        activity=copper("2000:10 2002:30"), inventory="gap_filling: {nfr: 2C7a, technique: interpolation}"
    )
    out = decide.run(project, tmp_path / "out").out
    assert filled(read_record(out)) == {2001: 20}
    with (out / "estimates.csv").open(encoding="utf-8-sig") as file:
        marks = {(row["year"], row["filled"]) for row in csv.DictReader(file)}
    assert marks == {("2000", ""), ("2001", "interpolation"), ("2002", "")}
    text = " ".join(decide.explain(out, "2C7a", "Pb", 2001).text.split())
    assert "inventory.yaml, line 1" in text
    assert "Gap filled by linear interpolation between 2000 and 2002" in text
