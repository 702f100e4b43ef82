import re

import pytest

from decide.model.nfr import FUEL_SOLD
from tests.analysis.review.country import caused_by, cells, keyed, reviewed, together, told, workbook, yardsticks
from tests.analysis.seen import only, passed, review_of


def likely(finding):
    return float(re.search(r"about ([\d.]+) kt", finding.message.en)[1])


def test_large_sources_are_ranked_by_what_they_would_likely_be():
    change = together(keyed("2D3a", "NMVOC", "NE"), keyed("3B1a", "NH3", "NA"), keyed("1A4bi", "PM2.5", "IE"))
    findings = {finding.nfr: finding for finding in caused_by(together(change, keyed("2D3f", "NMVOC", "NE")))}
    assert sorted(told(findings.values())) == [
        ("ie-large-source", "1A4bi", "PM2.5"),
        ("source-omitted", "2D3a", "NMVOC"),
        ("source-omitted", "3B1a", "NH3"),
    ]
    assert "implied factors" in findings["3B1a"].message.en
    assert "inventories compared" in findings["2D3a"].message.en
    for nfr, pollutant in (("2D3a", "NMVOC"), ("3B1a", "NH3")):
        assert 0.4 < likely(findings[nfr]) / cells()[2021][nfr][pollutant] < 2.5


def test_ie_where_no_category_could_hold_it():
    findings = caused_by(keyed(" ".join((*FUEL_SOLD, "1A3bi(fu)")), "NOx", "IE"))
    assert told(findings)[0] == ("ie-without-home", "1A3bi", "NOx")
    assert {finding.check for finding in findings} == {"ie-without-home"}


def test_no_beside_fuel_but_not_where_the_source_may_be_absent():
    findings = caused_by(together(keyed("1A3biii", "", "NO"), keyed("2A5a", "", "NO")))
    assert [(finding.check, finding.nfr) for finding in findings] == [("no-beside-activity", "1A3biii")]


@pytest.mark.parametrize(("key", "asked"), [("NO", True), ("IE", False)])
def test_fuel_in_a_row_that_does_not_occur(key, asked):
    review = review_of({2020: {"1A5a": {"NOx": key, "solid": 12.0}, "1A1a": {"NOx": 1.0}}})
    assert (
        "12 TJ" in only(review, "fuel-without-emissions").message.en
        if asked
        else passed(review, "fuel-without-emissions")
    )


def test_a_pollutant_that_nobody_estimated():
    everywhere = " ".join(cells()[2021])
    findings = caused_by(together(keyed(everywhere, "NH3", "NE"), keyed(everywhere, "Hg", "NR")))
    assert told(findings) == [("pollutant-omitted", "", "NH3"), ("pollutant-not-reported", "", "Hg")]


def test_a_part_of_an_inventory_is_not_held_against_whole_ones():
    assert "source-omitted" not in review_of({2020: {"1A1a": {"NMVOC": 1.0}, "2D3a": {"NMVOC": "NE"}}}).checked


def test_small_matters_are_counted_and_listed_on_request():
    book = workbook(lambda rows: rows["2D3f"].emissions.update(NMVOC=0.0), [2021])
    short, full = reviewed(book), reviewed(book, with_small=True)
    assert short.small_matters["zero-value"] == 1
    assert "zero-value" not in {finding.check for finding in short.findings}
    assert only(full, "zero-value").nfr == "2D3f"


def test_the_typical_shares_add_up_and_name_what_is_large():
    known = yardsticks()
    for profile in known.profiles:
        for pollutant in profile.totals:
            total = sum(profile.share(nfr, pollutant) for nfr in profile.emissions)
            assert total < 1.05 if profile.in_nfr09 else total == pytest.approx(1, abs=0.05), (
                profile.country,
                pollutant,
            )
    assert known.typical_share("2D3a", "NMVOC") > 0.05 < known.typical_share("3B1a", "NH3")
    assert known.typical_share("2D3a", "NOx") == 0


def test_a_countrys_own_omission_does_not_vouch_for_itself():
    # Switzerland has no lead from tyre and brake wear, and the other two countries have.
    assert 0 in yardsticks().shares("1A3bvi", "Pb")
    assert 0 not in yardsticks().for_country("CH").shares("1A3bvi", "Pb")
