"""The relation between scopes, and the tree of fuels under it."""

from itertools import product

import pytest

from decide.model.fuels import annex_column, fuel_lineage
from decide.model.nfr import listed_rows
from decide.model.project import Stratum
from decide.model.scope import Relation, Scope, compare, fuel_scope, narrowest, row_scope, stated_scope
from decide.rules.load import load_rules

CHAPTER = load_rules().chapters["1A2f"]
SAME, INSIDE, CONTAINS, APART = Relation
REVERSED = {SAME: SAME, INSIDE: CONTAINS, CONTAINS: INSIDE, APART: APART}


@pytest.mark.parametrize(
    ("first", "second", "relation"),
    [
        ("anthracite", "hard-coal", INSIDE),
        ("other-bituminous-coal", "solid", INSIDE),
        ("coal", "lignite", CONTAINS),
        ("coal", "coal", SAME),
        ("lignite", "hard-coal", APART),
        ("coke", "coal", APART),
        ("natural-gas", "solid", APART),
    ],
)
def test_fuels(first, second, relation):
    assert compare(fuel_scope(CHAPTER, first), fuel_scope(CHAPTER, second)).fuel == relation


@pytest.mark.parametrize(
    ("first", "second", "relation"),
    [
        (Scope(abatement=("esp", "fgd")), Scope(abatement=("fgd",)), INSIDE),
        (Scope(unabated=True), Scope(), INSIDE),
        (Scope(unabated=True), Scope(abatement=("fgd",)), APART),
        (Scope(abatement=("esp",)), Scope(abatement=("fgd",)), APART),
    ],
)
def test_abatement(first, second, relation):
    assert compare(first, second).abatement == relation


def test_the_relation_is_an_order_in_which_a_blank_contains_all():
    fuels = [(), *(fuel_scope(CHAPTER, name).fuel for name in ("coal", "lignite", "coke"))]
    scopes = [
        Scope(process=process, abatement=abatement, fuel=fuel, label=label)
        for process, abatement, fuel, label in product(("", "lime"), ((), ("fgd",)), fuels, ("", "east"))
    ]
    assert all(compare(scope, Scope()).is_within for scope in scopes)
    for first, second in product(scopes, repeat=2):
        assert [REVERSED[relation] for relation in compare(first, second)] == list(compare(second, first))
    for first, second, third in product(scopes, repeat=3):
        if compare(first, second).is_within and compare(second, third).is_within:
            assert compare(first, third).is_within


def test_tagged_fuel_is_inside_all_fuel_and_apart_from_its_product():
    tagged = row_scope(CHAPTER, Stratum("1A2f", "lime", "energy", fuel="coal"))
    lime = row_scope(CHAPTER, Stratum("1A2f", "lime", "mass"))
    all_fuel = stated_scope(CHAPTER, process="fuel")
    assert compare(tagged, all_fuel).is_within
    assert not compare(lime, all_fuel).overlaps
    assert not compare(tagged, lime).overlaps


def test_the_narrowest_are_those_with_no_other_inside_them():
    coal, lignite = fuel_scope(CHAPTER, "coal"), fuel_scope(CHAPTER, "lignite")
    assert narrowest([coal, lignite, Scope()]) == [1]
    assert narrowest([coal, Scope(abatement=("fgd",))]) == [0, 1]


def test_each_wider_fuel_of_the_chapter_is_in_the_same_group():
    assert fuel_lineage(CHAPTER, "anthracite") == ("solid", "coal", "hard-coal", "anthracite")
    for row in listed_rows("fuels.csv"):
        if row["fuel"] in CHAPTER.fuels and row["within"] in CHAPTER.fuels:
            assert CHAPTER.fuel(row["fuel"]).group == CHAPTER.fuel(row["within"]).group, row["fuel"]


def test_the_columns_of_annex_1_are_those_of_the_ipcc():
    """2006 IPCC Guidelines, Volume 2, Table 1.1."""
    fuels = ("coke-oven-gas", "blast-furnace-gas", "liquefied-petroleum-gas", "refinery-gas", "natural-gas", "biogas")
    columns = ["solid", "solid", "liquid", "liquid", "gaseous", "biomass"]
    assert [annex_column(CHAPTER, fuel) for fuel in fuels] == columns
