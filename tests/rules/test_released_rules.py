"""release-0.2.0.tar.xz holds the trees, factors and mappings of that release, which projects have copied."""

import tarfile
from pathlib import Path

import pytest

from decide import InputError
from decide.files import Stored
from decide.pipeline import compute

with tarfile.open(Path(__file__).with_name("release-0.2.0.tar.xz")) as archive:
    RELEASED = {member.name: archive.extractfile(member).read() for member in archive if member.isfile()}
# Invented.
TABLES = {
    "activity.csv": b"year,nfr,fuel,value,unit\n2020,1A2c,anthracite,1000,TJ\n2020,2C7a,,10,kt\n",
    "facility_activity.csv": b"facility,year,nfr,fuel,value,unit\nWorks,2020,1A2c,hard coal,400,TJ\n",
    "facility_emissions.csv": b"facility,year,nfr,pollutant,value,unit\nWorks,2020,1A2c,SOx,200,t\n",
}


@pytest.mark.parametrize(
    "folders",
    [("trees", "factors", "mappings"), ("trees",), ("factors",), ("trees/properties",), ("trees/2.C.5.a",)],
    ids="+".join,
)
def test_copies_of_released_rules_run_beside_the_shipped_ones(folders):
    copies = {name: content for name, content in RELEASED.items() if name.startswith(folders)}
    run = compute(Stored(TABLES | copies))
    assert run.estimates.figures[2020, "1A2c", "SOx"].value == pytest.approx(0.2 * 1000 / 400)
    assert run.estimates.figures[2020, "2C7a", "Pb"].value == pytest.approx(10 * 160 / 1000)
    assert [finding.check for finding in run.findings if finding.severity == "error"] == []


def test_a_released_message_gives_way_where_it_needs_what_a_finding_no_longer_has():
    checks = {name: content for name, content in RELEASED.items() if name.startswith("trees/checks/")}
    steel = {"activity.csv": b"year,nfr,technology,value,unit\n2020,2C1,bof,10,kt\n"}
    finding = next(one for one in compute(Stored(steel | checks)).findings if one.check == "missing-subprocess")
    assert finding.message.en.startswith("There is steel / bof but no pig-iron")
    misspelt = {name: content.replace(b"{{ made|", b"{{ maid|") for name, content in checks.items()}
    with pytest.raises(InputError, match="cannot be filled in"):
        compute(Stored(steel | misspelt))


@pytest.mark.parametrize(("names", "holds"), [("", True), ("estimate_above_threshold: yes, ", False)])
def test_an_own_property_need_not_allow_for_a_doubt_about_plants_that_it_does_not_name(names, holds):
    claim = f"""format: 1
properties:
  mine: {{says: Invented., trees: [1.B.1.a], if: {{{names}method: technology}}, then: {{status: ok}}}}
"""
    run = compute(Stored(TABLES | {"trees/properties/mine.yaml": claim.encode()}))
    assert ("rule-fails-verification" not in {finding.check for finding in run.findings}) == holds
