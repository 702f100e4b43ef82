"""Codes of NFR 2009, of today and of greenhouse-gas inventories are not taken for one another."""

import pytest

from decide.model.nfr import LOOK_ALIKES, NFR09
from tests.inputs.projects import STEEL, accepted, one_row, refused, told


def national(*codes, header="nfr"):
    rows = "".join(f"2020,{code},NMVOC,1,kt\n" for code in codes)
    return {"activity": STEEL, "inventory": "national: n.csv", "n": f"year,{header},pollutant,value,unit\n{rows}"}


@pytest.mark.parametrize(
    "codes",
    [
        ("2.H.2 Food and beverages", "3.B.1 Cattle", "3.B.3 Swine"),
        ("3.B.1 Cattle",),
        ("3.B.1 Cattle", "2C5a"),
        ("3.B.1 Крупный рогатый скот",),
        ("3B1 Rinder",),
        ("3B1", "3B3"),
        ("N14 3B1",),
    ],
)
def test_a_greenhouse_gas_code_is_not_degreasing(codes):
    assert "is no category of Annex I today, though 3B1 stood for 2D3e in NFR 2009" in refused(**national(*codes))


def test_a_title_in_a_column_of_its_own_is_heeded():
    assert "stood for 2I" in refused(**national("2D3,Solvent use", header="nfr,Category name"))


@pytest.mark.parametrize(
    ("codes", "read", "findings"),
    [
        (("3B1 Degreasing", "2H2"), ["2D3e", "2H2"], ["code-translated"]),
        (("N09 3B1", "2H2"), ["2D3e", "2H2"], ["code-translated"]),
        (("3B1", "2C5a"), ["2D3e", "2C7a"], ["code-translated"]),
        (("3B1", "2C1"), ["2D3e", "2C1"], ["code-has-two-meanings", "code-translated"]),
        (("3B2 Dry cleaning", "2C1"), ["2D3f", "2C1"], ["code-translated"]),
        (("3B2 Sheep", "2C5a"), ["3B2", "2C7a"], ["code-translated"]),
        (("3B2", "3B3"), ["3B2", "3B3"], []),
        (("2C5 Copper production",), ["2C5"], ["title-differs"]),
        (("1A2f Cement", "2C5 Secondary lead"), ["1A2f", "2C5"], []),
        (("2C1", "B_Industry"), ["2C1"], []),
    ],
)
def test_the_title_settles_a_code_and_then_the_other_codes(codes, read, findings):
    project = accepted(**national(*codes))
    assert (list(project.national.cells[2020, "NMVOC"]), told(project)) == (read, findings)


def test_a_translation_is_listed():
    (observation,) = accepted(activity=one_row(nfr="2.C.5.a")).observations
    assert observation.values["listed"] == "2C5a → 2C7a"


@pytest.mark.parametrize("header", ["nfr", "GNFR"])
def test_a_table_by_gnfr_sector_is_named_as_such(header):
    assert "this table is by GNFR sector" in refused(**national("A_PublicPower", "N14 B_Industry", header=header))
    assert "is a GNFR sector" in refused(activity=one_row(nfr="B_Industry"))


def test_every_code_with_two_meanings_has_its_words():
    changed = {code for code, codes in NFR09.items() if code in {new for news in NFR09.values() for new in news}}
    assert {code for code in changed if NFR09[code] != (code,)} <= LOOK_ALIKES.keys() <= NFR09.keys()
