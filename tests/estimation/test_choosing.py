"""What a route says of the data that it lacked, and why a source has no number. The inputs are invented."""

import pytest

from decide.rules.tier_upgrades import tier_upgrades
from tests.invented import computed

COAL = "1A2f,,,,coal,1000,TJ"
BULLDOZING = "1B1a,bulldozing,,,,1000,h"
COKE = "1B1b,,,,,1000,t"
CHARGING = "1B1b,charging,,,,1000,t"
STEEL = "2C1,,,,,1000,t"
COPPER = "2C7a,,,,,1000,t"


def run_of(*rows, **tables):
    lines = ["year,nfr,process,technology,abatement,fuel,value,unit", *(f"2021,{row}" for row in rows)]
    return computed(activity="\n".join(lines), **tables)


def routed(row, pollutant, **tables):
    """The recipe of a category's only row, and the trees."""
    run = run_of(row, **tables)
    [(_, recipe, _)] = run.estimates.parts(2021, row.split(",")[0], pollutant)
    return recipe, run.trees


def evidence_of(row, pollutant, fact):
    recipe, trees = routed(row, pollutant)
    questions = trees[recipe.route.tree].questions
    steps = zip(recipe.route.steps, recipe.facts, strict=True)
    [evidence] = [found.evidence for (node, _), found in steps if questions[node].fact == fact]
    return evidence


def advised(row, pollutant):
    return {upgrade.fact for upgrade in tier_upgrades(*routed(row, pollutant))}


@pytest.mark.parametrize(
    ("row", "pollutant", "helps"),
    [
        pytest.param(COPPER, "Pb", True, id="a technology has it"),
        pytest.param(COKE, "TSP", True, id="a stage has it"),
        pytest.param(STEEL, "HCB", True, id="sinter has it"),
        pytest.param(COAL, "NOx", True, id="a product of the fuel has it"),
        pytest.param(BULLDOZING, "TSP", False, id="only other processes have it"),
    ],
)
def test_a_split_is_advised_only_where_it_leads_to_a_factor(row, pollutant, helps):
    assert ("technology_known" in advised(row, pollutant)) == helps


def test_the_sulphur_content_is_advised_for_sox_alone():
    assert "equation_inputs_given" in advised(COAL, "SOx")
    assert "equation_inputs_given" not in advised(COAL, "NOx")


def test_a_formula_names_the_columns_that_it_lacks():
    assert set(evidence_of(BULLDOZING, "TSP", "equation_inputs_given").values["columns"]) == {"silt", "moisture"}


@pytest.mark.parametrize(
    ("abatement", "reason"),
    [
        ("", "fact.no-abatement"),
        ("modern", "fact.abatement-has-no-table"),
        ("eecca-limited", "fact.no-abatement-table"),
    ],
)
def test_a_route_tells_why_no_table_of_abatement_serves(abatement, reason):
    assert evidence_of(f"2C7a,,primary,{abatement},,1000,t", "NH3", "abatement_table").key == reason


@pytest.mark.parametrize(("row", "reason"), [(COPPER, "remark.table-key"), (CHARGING, "remark.pah-key")])
def test_a_key_for_pah4_is_cited_from_the_table_or_else_from_the_four(row, reason):
    """Copper's Table 3-1 lists the total as not estimated. Table 3-2 of coke lists only the four."""
    recipe, _ = routed(row, "PAH4")
    assert [remark.key for remark in recipe.remarks] == [reason]


def test_an_own_share_for_coke_does_not_lose_bc_once_the_stages_have_the_dust():
    run = run_of(COKE, CHARGING, factors="nfr,pollutant,value,unit,reference\n1B1b,BC,30,% of PM2.5,Invented\n")
    assert run.estimates.figures[2021, "1B1b", "BC"].value


def test_a_source_whose_reports_are_set_aside_has_one_route():
    recipe, _ = routed(
        COPPER,
        "Pb",
        facility_activity="facility,year,nfr,value,unit\nWorks,2021,2C7a,500,t\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nWorks,2021,2C7a,Pb,5,kg\n",
        inventory="judgements: [{nfr: 2C7a, fact: facility_data_usable, value: false, reason: Invented}]",
    )
    assert (recipe.method, recipe.factor_route) == ("tier1", None)
