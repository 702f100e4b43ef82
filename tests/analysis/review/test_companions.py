"""Compliance totals, commitments, last year's workbook and peers."""

import pytest

from decide.submission.assembly import workbook_submission
from tests.analysis.review.country import caused_by, keyed, scaled, together, told, workbook
from tests.analysis.seen import found, only, passed, review_of
from tests.annex1_builder import TOTAL

CLRTAP, NECD = "COMPLIANCE TOTAL (CLRTAP)", "COMPLIANCE TOTAL (NECD)"


def nox(**rows):
    names = {"total": TOTAL, "clrtap": CLRTAP, "necd": NECD, "power": "1A1a", "cattle": "3B1a", "cars": "1A3bi"}
    names |= {"used": "1A3bi(fu)", "flexibilities": "ADJUSTMENTS AND FLEXIBILITIES"}
    return {names[name]: {"NOx": number} for name, number in rows.items()}


# 10.11 + 2.02 + 5.05 is 17.18. By fuel used, less 0.51 of flexibilities: 17.18 - 5.05 + 4.04 - 0.51 = 15.66.
@pytest.mark.parametrize(
    ("year", "necd", "faults"),
    [(2019, 15.66, 0), (2019, 13.64, 1), (2020, 13.64, 0), (2020, 15.66, 1), (2005, 13.64, 0)],
)
def test_the_necd_total_leaves_out_farming_in_2005_and_from_2020(year, necd, faults):
    rows = nox(
        power=10.11, cattle=2.02, cars=5.05, used=4.04, total=17.18, flexibilities=-0.51, clrtap=16.17, necd=necd
    )
    assert [NECD in finding.message.en for finding in found(review_of({year: rows}), "total-mismatch")] == [
        True
    ] * faults


def test_a_year_on_the_other_basis_is_a_fault():
    rows = {"cars": 5.05, "used": 4.04, "total": 5.05}
    years = {2018: nox(**rows, clrtap=4.04), 2019: nox(**rows, clrtap=5.05), 2020: nox(**rows, clrtap=4.04)}
    assert only(review_of(years), "total-mismatch").years == (2019,)


def test_commitments_hold_from_their_year():
    years = {year: nox(power=total, total=total) for year, total in ((2005, 100.0), (2019, 70.0), (2020, 62.0))}
    finding = only(review_of(years, commitments={"NOx": {2020: 39, 2030: 65}}), "commitment-exceeded")
    assert finding.years == (2020,)
    assert "allows 61 kt" in finding.message.en
    assert passed(review_of(years, commitments={"NOx": {2020: 38}}), "commitment-exceeded")
    del years[2005]
    assert found(review_of(years, commitments={"NOx": {2020: 39}}), "setting-without-effect")


def test_recalculations_come_in_the_order_of_their_effect():
    change = together(scaled("1A3biv", "NOx", 3), scaled("3Da2a", "NH3", 1.2), scaled("2D3f", "NMVOC", 1.5))
    findings = caused_by(together(change, keyed("1A2f", "NOx", "IE")), previous=workbook_submission(workbook()))
    assert told(finding for finding in findings if finding.check == "recalculation") == [
        ("recalculation", "3Da2a", "NH3"),
        ("recalculation", "1A3biv", "NOx"),
    ]
    (key,) = (finding for finding in findings if finding.check == "key-changed")
    assert (key.nfr, "is now IE" in key.message.en) == ("1A2f", True)


def test_an_implied_factor_stands_out_only_among_peers_that_burn_the_same():
    def on_gas(rows):
        rows["1A4bi"].fuels.update(gaseous=rows["1A4bi"].fuels["liquid"], liquid=0.0)

    change = together(scaled("1A4ai", "NOx", 6), scaled("1A4bi", "NOx", 6), scaled("1A3bii", "NOx", 2))
    findings = caused_by(change, peers=[workbook_submission(workbook(on_gas, country="YY"))])
    assert told(findings) == [("implied-factor-unlike-peers", "1A4ai", "NOx")]
