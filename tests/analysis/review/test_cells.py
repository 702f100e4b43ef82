import pytest

from tests.analysis.seen import found, only, passed, review_of, review_of_bytes
from tests.annex1_builder import TOTAL, annex1_grid, workbook

SOUND = {"1A1a": {"NOx": 2.5, "liquid": 10.0}, "1A1b": {"NOx": 1.25, "liquid": 5.0}, TOTAL: {"NOx": 3.75}}
CLRTAP = "COMPLIANCE TOTAL (CLRTAP)"


def test_a_sound_submission_passes():
    review = review_of({2020: SOUND})
    assert {one.severity for one in review.findings} == {"note"}
    for check in ("total-mismatch", "blank-cell", "invalid-cell", "negative-value", "zero-value", "row-missing"):
        assert passed(review, check)
    assert "Pb" in only(review, "pollutant-not-reported").pollutants
    assert "NOx" not in only(review, "pollutant-not-reported").pollutants


@pytest.mark.parametrize(
    ("column", "cell", "check", "address"),
    [
        ("NOx", None, "blank-cell", "E16"),
        ("NOx", "#REF!", "invalid-cell", "E16"),
        ("NOx", "XX", "invalid-cell", "E16"),
        ("NOx", -1.0, "negative-value", "E16"),
        ("NOx", 0.0, "zero-value", "E16"),
        ("activity", "#VALUE!", "invalid-activity", "AK16"),
    ],
)
def test_a_bad_cell_is_placed_and_the_review_goes_on(column, cell, check, address):
    review = review_of({2020: SOUND | {"1A1c": {column: cell}}})
    assert only(review, check).nfr == "1A1c"
    assert f"'2020'!{address}" in only(review, check).message.en
    assert review.key_categories[0].nfr == "1A1a"


def test_a_blank_column_is_one_finding():
    grid = annex1_grid(2020, SOUND)
    for row in grid[13:]:
        row[5] = None
    finding = only(review_of_bytes(workbook({"2020": grid})), "blank-cell")
    assert (finding.nfr, finding.pollutants) == ("", ("NMVOC",))


def test_a_mistyped_code_is_a_missing_row_and_an_unknown_one():
    grid = annex1_grid(2020, SOUND)
    grid[14][1] = "1A1z"
    grid.append(["", "", "", "", 99.0])
    review = review_of_bytes(workbook({"2020": grid}))
    assert "1A1b" in only(review, "row-missing").message.en
    assert "1A1z" in only(review, "row-unknown").message.en


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({TOTAL: {"NOx": 3.95}}, 1),
        ({TOTAL: {"NOx": 3.8}}, 0),
        ({TOTAL: {"NOx": "NE"}}, 1),
        ({TOTAL: {"NOx": 3.95}, "1A1c": {"NOx": "C"}}, 0),
        ({TOTAL: {"NOx": 3.55}, "1A1c": {"NOx": "C"}}, 1),
        ({"11B": {"NOx": 7.0}, "1A3bi(fu)": {"NOx": 7.0}}, 0),
        ({CLRTAP: {"NOx": 3.25}}, 1),
        ({CLRTAP: {"NOx": 3.25}, "ADJUSTMENTS": {"NOx": -0.5}}, 0),
        ({CLRTAP: {"NOx": 4.25}, "1A3bi(fu)": {"NOx": 0.5}}, 0),
    ],
)
def test_totals_against_their_rows(changes, faults):
    assert len(found(review_of({2020: SOUND | changes}), "total-mismatch")) == faults


def series(*values, rest=100.0):
    return review_of({year: {"2A1": {"NOx": one}, "1A1a": {"NOx": rest}} for year, one in enumerate(values, 2015)})


def test_a_jump_must_bear_on_the_national_total():
    assert only(series(1.0, 4.0), "series-jump").years == (2016,)
    assert passed(series(1.0, 2.0), "series-jump")


def test_a_thousandfold_step_is_a_slip_only_in_a_quiet_series():
    assert "'2017'!E57" in only(series(1.0, 1.1, 1200.0, 1.1), "unit-slip").message.en
    assert passed(series(0.2, 1.1, 1200.0, 1.1), "unit-slip")


def test_a_change_of_unit_that_the_label_states_is_no_slip():
    stated = {2019: (2.0, "Clinker [Mt]"), 2020: (2100.0, "Clinker [kt]")}
    years = {year: {"2A1": {"activity": amount, "label": label}} for year, (amount, label) in stated.items()}
    assert passed(review_of(years), "unit-slip")


def test_missing_sheets_are_one_gap():
    assert only(review_of({2015: SOUND, 2018: SOUND}), "series-gap").years == (2016, 2017)
