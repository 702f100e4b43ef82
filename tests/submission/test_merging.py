"""Which figure stands: adoption, keys, and what the settings may say."""

import pytest
from pytest import approx

import decide
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.submission import SubmittedRow
from decide.render.summary import summary_text
from decide.submission.merging import merged_row
from tests.invented import computed
from tests.submission.projects import STEEL, found, run_with

NE, NA, NO, IE, C = (Notation[key] for key in ("NE", "NA", "NO", "IE", "C"))
REPORTED = {2020: {"1A1a": {"Pb": 10.0}, "2C1": {"Pb": 1.0, "Cd": 0.5, "Hg": "NE"}, NATIONAL_TOTAL: {"Pb": 11.0}}}


def merged(ours, theirs, adopted=()):
    return merged_row(SubmittedRow(ours, computed=dict.fromkeys(ours, "T1")), SubmittedRow(theirs), adopted)


@pytest.mark.parametrize(
    ("ours", "theirs", "unadopted", "adopted"),
    [
        (2.0, 1.0, 1.0, 2.0),
        (2.0, None, 2.0, 2.0),
        (2.0, NE, 2.0, 2.0),
        (2.0, NA, NA, 2.0),
        (2.0, IE, IE, 2.0),
        (2.0, C, C, C),
        (NE, NA, NA, NA),
        (NE, 1.0, 1.0, 1.0),
        (NA, 1.0, 1.0, 1.0),
        (NO, 1.0, 1.0, NO),
        (NO, NA, NA, NO),
    ],
)
def test_which_stands(ours, theirs, unadopted, adopted):
    given = {} if theirs is None else {"Pb": theirs}
    rows = [merged({"Pb": ours}, given, chosen) for chosen in ((), POLLUTANTS)]
    assert [row.cells["Pb"] for row in rows] == [unadopted, adopted]
    assert [row.reported("Pb") for row in rows] == [theirs, theirs]


def test_a_reported_total_of_pahs_is_not_undercut_by_filling_its_parts():
    assert merged({"BaP": 9.0, "PAH4": 9.0}, {"BaP": NE, "PAH4": 1.0}).cells == {"BaP": NE, "PAH4": 1.0}


@pytest.mark.parametrize(("total", "expected"), [(3.0, 5.0 + 2.0), (30.0, 30.0)])
def test_adopting_one_pah_moves_their_total_if_that_was_their_sum(total, expected):
    row = merged({"BaP": 5.0, "PAH4": 6.0}, {"BaP": 1.0, "BbF": 2.0, "PAH4": total}, ["BaP"])
    assert row.cells["PAH4"] == expected


def test_with_nothing_adopted_our_figure_is_a_cross_check():
    run = run_with(REPORTED, "adopt: []\nreported: [{nfr: 2C, tier: 3, reference: Stack tests}]")
    lead, mercury = (run.submission.entry(2020, "2C1", name) for name in ("Pb", "Hg"))
    assert (lead.value, lead.origin, lead.tier, lead.reference) == (1, "reported", "T3", "Stack tests")
    assert (lead.file, lead.sheet, lead.cell, lead.cross_check) == ("n.xlsx", "2020", "N72", approx(4.6))
    assert (mercury.value, mercury.origin, mercury.tier) == (approx(0.1), "computed", "T1")
    assert run.submission.total(2020, "Pb") == 11
    # Lead is key and on Tier 1 too, but that figure is not submitted.
    assert "Pb" not in {name for finding in found(run, "tier1-for-key-category") for name in finding.pollutants}
    assert [(change.pollutant, change.old) for change in run.revision.figures] == [("Hg", "NE")]


def test_adoption_goes_by_pollutant_and_year():
    run = run_with(
        {2019: REPORTED[2020], **REPORTED},
        "adopt: [{nfr: 2C1, pollutants: [Pb], years: [2020]}]",
        f"{STEEL}2019,2C1,1000,kt\n",
    )
    cells = [run.submission.cell(year, "2C1", name) for year in (2019, 2020) for name in ("Pb", "Cd")]
    assert cells == approx([1, 0.5, 4.6, 0.5])
    assert summary_text(run, "en").splitlines()[2].split() == ["Pb", "t", "11", "14.6", "+32.7", "%", "2C1", "+3.6"]
    [total] = [change for change in run.revision.totals if (change.nfr, change.pollutant) == (NATIONAL_TOTAL, "Pb")]
    assert (total.year, total.old, total.new, total.causes["method"]) == (2020, 11, approx(14.6), approx(3.6))


def test_a_group_stops_at_the_end_of_a_number_or_a_numeral():
    settings = computed(activity=STEEL, inventory="adopt: [1A3ai, 2B10, 1.A.4.a, '1', 2B1]").settings
    first, second, third, sector, single = (entry.categories for entry in settings.adopt)
    assert (first, second, third) == (("1A3ai(i)", "1A3ai(ii)"), ("2B10a", "2B10b"), ("1A4ai", "1A4aii"))
    assert single == ("2B1",) and "1B2d" in sector and "11A" not in sector


@pytest.mark.parametrize(
    ("setting", "told"),
    [
        ("adopt: [9Z]", "not an NFR code"),
        ("adopt: [{nfr: 2C1, pollutant: Pb}]", "pollutants"),
        ("reported: [{nfr: 1A3b, tier: 4}]", "not a tier"),
        ("reported: [{nfr: 1A3b}]", "declares nothing"),
        ("commitments: {NOx: {2020: 139}}", "above 100"),
        ("date: soon", "not a date"),
    ],
)
def test_bad_settings_are_told(setting, told):
    with pytest.raises(decide.InputError, match=told):
        computed(activity=STEEL, inventory=setting)


def test_a_setting_that_does_nothing_is_a_finding():
    run = computed(activity=STEEL, inventory="adopt: [2C, 2C7a]\ncommitments: {NOx: {2020: 39}}")
    assert [finding.message.en[:28] for finding in found(run, "setting-without-effect")] == [
        "`adopt` names 2C7a, which th",
        "The commitments for NOx cann",
    ]


@pytest.mark.parametrize(("adopt", "warned"), [("[1A2f]", ["1A2f"]), ("[]", [])])
def test_adopting_fuel_beside_a_reported_process_warns(adopt, warned):
    cells = {2020: {"1A2f": {"NOx": 0.01}, "2A1": {"NOx": 3.0}}}
    run = run_with(cells, f"adopt: {adopt}", "year,nfr,fuel,value,unit\n2020,1A2f,solid,1000,TJ\n")
    findings = found(run, "adopted-double-count")
    assert [finding.nfr for finding in findings] == warned
    assert all("2A1" in finding.message.en and finding.pollutants == ("NOx",) for finding in findings)


def test_a_filled_fraction_above_a_reported_one_warns():
    # Table 3-1 gives 140 g/t of PM2.5, so 0.14 kt.
    run = run_with({2020: {"2C1": {"PM2.5": "NE", "PM10": 0.01}}}, "adopt: []")
    assert [finding.pollutants for finding in found(run, "mixed-particle-order")] == [("PM2.5",)]


@pytest.mark.parametrize(
    ("others", "adopt", "warned"), [(50.0, "[]", True), (100.0, "[]", False), (50.0, "[2C1]", False)]
)
def test_filling_ne_unasked_warns_if_it_moves_a_total_by_much(others, adopt, warned):
    run = run_with({2020: {"1A1a": {"Pb": others}, "2C1": {"Pb": "NE"}}}, f"adopt: {adopt}")
    assert ["by 9.2 %" in finding.message.en for finding in found(run, "filled-figure-moves-total")] == [True] * warned
    assert ("CHECK 2C1" in summary_text(run, "en")) is warned


def test_an_empty_adopt_is_not_an_absent_one():
    assert [computed(activity=STEEL, inventory=text).settings.adopt for text in ("adopt:", "country: XX")] == [(), None]
