"""The tree is the only chooser, and each source keeps the route that gave its number. The inputs are invented."""

import pytest

from decide.analysis.intervals import error_of
from decide.files import Stored
from decide.pipeline import compute
from tests.invented import computed
from tests.proof.rule_folders import changed

COPPER = "year,nfr,technology,abatement,value,unit\n2020,2C7a,primary,modern,100,kt\n"


def answers(run, route):
    return [(run.trees[route.tree].questions[node].fact, answer) for node, answer in route.steps]


def test_a_remainder_keeps_its_way_to_the_reports_and_its_way_to_the_factor():
    run = computed(
        activity=COPPER,
        facility_activity="facility,year,nfr,technology,value,unit\nA,2020,2C7a,primary,60,kt\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nA,2020,2C7a,TSP,1,t\n",
    )
    [recipe] = [recipe for source, recipe, _ in run.estimates.parts(2020, "2C7a", "TSP") if source.kind == "remainder"]
    assert (recipe.route.leaf, recipe.factor_route.leaf) == ("remainder_by_technology", "by_efficiency")
    assert answers(run, recipe.factor_route)[-1] == ("efficiency_known", "yes")
    assert len(recipe.factor_facts) == len(recipe.factor_route.steps)


def test_size_classes_are_cut_from_the_factors_that_the_tree_chose():
    """This tree puts an own factor before the equation, which a list in Python once overruled for the finer classes."""
    tree = changed("trees/1.B.1.a.yaml", "without_reports: wind_and_moisture", "without_reports: country_factor")
    tree = changed("trees/1.B.1.a.yaml", "{otherwise: technology}", "{otherwise: wind_and_moisture}", tree)
    tree = changed(
        "trees/1.B.1.a.yaml",
        "no: country_factor\n    unknown: country_factor",
        "no: technology\n    unknown: technology",
        tree,
    )
    factors = "".join(
        f"1B1a,handling,{name},{value},g/t,Invented\n" for name, value in (("TSP", 300), ("PM10", 200), ("PM2.5", 100))
    )
    classes = "".join(
        f"1B1a,hood,{name},{share},Invented\n" for name, share in (("PM>10", 0.9), ("PM2.5-10", 0.5), ("PM<2.5", 0.4))
    )
    files = {
        **tree,
        "activity.csv": "year,nfr,process,abatement,value,unit,wind_speed,moisture\n2020,1B1a,handling,hood,1,Mt,3,2\n",
        "factors.csv": "nfr,process,pollutant,value,unit,reference\n" + factors,
        "efficiencies.csv": "nfr,abatement,pollutant,efficiency,reference\n" + classes,
    }
    run = compute(Stored({name: text.encode() for name, text in files.items()}))
    assert run.estimates.figures[2020, "1B1a", "TSP"].value == pytest.approx((100 * 0.1 + 100 * 0.5 + 100 * 0.6) / 1e3)


def test_a_value_that_an_abatement_table_repeats_shares_the_error_of_the_general_one():
    activity = "year,nfr,process,abatement,value,unit\n2020,2C1,sinter,,1,Mt\n2020,2C1,sinter,wet-fgd,1,Mt\n"
    estimates = computed(activity=activity).estimates

    def cited(pollutant):
        return [
            factor
            for _, recipe, _ in estimates.parts(2020, "2C1", pollutant)
            for factor in estimates.factors_of(recipe)
        ]

    same = {
        pollutant: len({factor.size for factor in cited(pollutant)}) == 1
        for pollutant in ("NMVOC", "Cr", "Pb", "PCDD/F")
    }
    assert set(same.values()) == {True, False}
    assert {name: len(set(map(error_of, cited(name)))) == 1 for name in same} == same
    assert {factor.table for factor in cited("NMVOC")} == {"3-2", "3-4"}
