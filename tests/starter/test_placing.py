import pytest

from decide.inputs.annex1.workbook import read_annex1
from decide.rules.load import load_rules
from decide.starter.placing import place_activity
from tests.annex1_builder import FUELS, build_annex1

NO_FUEL = dict.fromkeys(FUELS, "NO")


def placed(nfr, cells):
    placement = place_activity(read_annex1(build_annex1({2020: {nfr: cells}}, fill=None), "a.xlsx"), load_rules())
    rows = [(row.get("process") or row["fuel"], row["value"]) for row in placement.rows]
    return rows, " ".join(each.reason for each in placement.unplaced if each.nfr == nfr)


def test_fuel_is_placed_and_a_product_beside_it_is_listed():
    rows, said = placed("1A2f", NO_FUEL | {"solid": 30, "other": "C", "activity": 5, "label": "Clinker [kt]"})
    assert rows == [("liquid", "NO"), ("solid", 30), ("gaseous", "NO"), ("biomass", "NO"), ("other", "C")]
    assert "counts twice" in said


def test_a_product_is_placed_where_no_fuel_is_given():
    rows, said = placed("1A2f", dict.fromkeys(FUELS, "C") | {"activity": 5, "label": "Clinker [kt]"})
    assert (rows[-1], said) == (("cement", 5), "")


def test_bad_fuel_cells_are_listed_and_the_sound_ones_placed():
    rows, said = placed("1A2c", {"liquid": "#VALUE!", "solid": "k.A.", "gaseous": 0, "biomass": -3})
    assert rows == [("gaseous", 0)]
    assert all(part in said for part in ("AF19", "#VALUE!", "k.A.", '"biomass" is negative', '"other" is blank'))


@pytest.mark.parametrize(
    ("nfr", "cells", "rows", "said"),
    [
        ("1B1b", {"activity": "NO"}, [("coke", "NO")], ""),
        ("2C7a", {"activity": "C", "Pb": 1, "label": "Metal [kt]"}, [("copper", "C")], ""),
        ("2C7a", {"activity": "NA", "Pb": 1}, [], "yet emissions are reported"),
        ("1B1a", {"activity": "NA", "solid": 900, "label": "Coal produced [Mt]"}, [], "fuel columns are filled"),
        ("1B1a", {"activity": 2, "solid": 900, "label": "Coal produced [Mt]"}, [("mining", 2)], "fuel columns"),
        ("2C1", {"activity": 7}, [], "no label"),
        ("2C1", {"Pb": 7}, [], "no activity"),
    ],
)
def test_other_activity(nfr, cells, rows, said):
    found, reasons = placed(nfr, cells)
    assert found == rows
    assert said in reasons if said else not reasons
