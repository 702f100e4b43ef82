from decimal import Decimal
from itertools import product

import pytest
from attrs import evolve

from decide.estimation.category_year import CategoryYear, Makeup
from decide.estimation.facts.counted_elsewhere import stages_estimate
from decide.estimation.facts.source import source_fact
from decide.estimation.facts.subject import Subject
from decide.estimation.routing import Router
from decide.model.estimates import Fact
from decide.model.faults import InputError
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.tree import Answer
from decide.proof import mutants
from decide.proof.generating import OWN_TECHNIQUE
from decide.rules.load import read_rules, rule_files
from decide.rules.proving.meaning import Prover
from decide.rules.proving.properties import FOLDER, PropertyTerms, read_properties
from decide.rules.proving.routes import POSSIBLE, answer_to, paths, variable
from decide.rules.trees import load_trees
from decide.rules.walk import walk
from tests.proof.rule_folders import changed, line_of

FILES = rule_files()
RULES = read_rules(FILES)
NAMES = PropertyTerms(RULES.trees, RULES.checks, ())
PROPERTIES = [one for name in FILES if name.startswith(FOLDER) for one in read_properties(FILES[name], name, NAMES)[0]]
TIER1, FACILITIES = "trees/shared/tier1.yaml", "trees/shared/facilities.yaml"


def prover_of(tree, properties=PROPERTIES):
    return Prover(tree, [one for one in RULES.distinct_chapters() if one.tree == tree.id], properties, RULES.checks)


def broken(files, name="2.C.5.a"):
    tree = load_trees({**FILES, **{path: text.encode() for path, text in files.items()}})[name]
    return {claim.name: example for claim, example in prover_of(tree).counterexamples(tree)}


def test_the_routes_divide_every_combination_as_the_engine_walks_it():
    tree = RULES.trees["2.C.1"]
    space = prover_of(tree).space
    routes = paths(tree, space)
    # Each half of the tree in turn, with the facts that only the other half asks held still.
    halves = (
        ("all_production_covered", "remainder_technology_known", "implied_factor_representative", "coverage"),
        ("country_factor", "technology_known", "production_split", "abatement_table", "key_category"),
    )
    for names in ((*half, "facility_data_usable", "integrated_plant") for half in halves):
        for values in product(*(space[name] for name in names)):
            facts = dict.fromkeys(space, Answer.UNKNOWN) | dict(zip(names, values, strict=True))
            [route] = [one for one in routes if all(facts[name] in left for name, left in one.region.items())]
            walked = walk(tree, lambda one, known=facts: Fact(answer_to(one.threshold, known[variable(one)]), say("")))
            assert walked.leaf is route.leaf


def test_a_counterexample_is_the_smallest_and_has_file_and_line():
    files = changed(TIER1, "yes: tier1_for_key_category", "yes: tier1")
    lines = list(broken(files)["key-category-not-tier1"].lines())
    assert lines[0] == (
        "With split_incomplete = no, facility_data_usable = no, estimate_above_threshold = no, counted_by_stages = no, "
        "country_factor = no, efficiency_of_tier1 = no, technology_known = no, abatement_known = no, "
        "key_category = yes:"
    )
    assert lines[-2:] == [
        f"  {TIER1}, line {line_of(files[TIER1], 'key_category:')}: key_category? yes",
        f"  {TIER1}, line {line_of(files[TIER1], 'tier1:')}: tier1 (tier1, T1, ok)",
    ]


def test_a_fact_that_a_route_never_asks_is_free():
    example = broken(changed("trees/2.C.5.a.yaml", "otherwise: abatement}", "otherwise: key_category}"))
    assert "abatement_known = yes (never asked)" in next(example["abatement-not-tier1"].lines())


@pytest.mark.parametrize(
    ("test", "claim", "coverage"),
    [
        ("coverage >= 0.9", "tier1-remainder-above-90", "0.9"),
        ("coverage > 0.8999", "tier1-remainder-above-90", "0.9"),
        ("coverage > 0.9001", "provisional-with-cause", "0.9001"),
    ],
)
def test_a_threshold_is_proven_on_the_quantity(test, claim, coverage):
    [(name, example)] = broken(changed(FACILITIES, "coverage > 0.9", test)).items()
    assert (name, example.cases[0].facts["coverage"]) == (claim, Decimal(coverage))


def test_ignored_reports_and_a_lowered_tier_are_found():
    found = broken(changed(FACILITIES, "no: coverage_too_low", "no: $without_reports"))
    assert found["facility-data-used"].cases[0].facts["facility_data_usable"] == "yes"
    less, more = found["information-never-lowers-tier"].cases
    assert less.path.leaf.tier == "T3" > more.path.leaf.tier
    assert [less.facts[name] for name in less.facts if less.facts[name] != more.facts[name]] == ["unknown"]


def test_a_tree_must_ask_for_what_its_chapter_offers():
    files = changed("trees/2.C.5.a.yaml", "known: abatement_table", "known: efficiency")
    assert list(broken(changed("trees/2.C.5.a.yaml", "  shared/abatement-table:\n", "", files))) == [
        "abatement-table-before-general"
    ]


@pytest.mark.parametrize("chapter", RULES.distinct_chapters(), ids=lambda chapter: chapter.id)
def test_the_engine_never_finds_true_what_the_proof_takes_as_impossible(chapter):
    nfr = chapter.categories[0]
    strata = [
        Stratum(nfr, process.id, "energy" if fuel else process.measure, name, abatement, fuel, (("sulphur", 1.0),))
        for process in chapter.processes_of(nfr).values()
        for fuel in [*chapter.fuels][:1] + [""] * (not chapter.fuels or process is not chapter.main)
        for name, technology in {"": process.general, **process.technologies}.items()
        for abatement in [(), (OWN_TECHNIQUE,), *((one,) for one in (technology.abatement if technology else ()))]
    ]
    router = Router(CategoryYear(nfr=nfr, chapter=chapter, tree=RULES.tree_of(nfr), makeup=Makeup.of(chapter, strata)))
    subjects = [Subject(router.candidates(stratum), name, router, {}) for stratum in strata for name in POLLUTANTS]
    true = {fact for fact in POSSIBLE for subject in subjects if source_fact(fact, subject).answer == Answer.YES}
    true |= {"stage_defaults_available" for name in POLLUTANTS if stages_estimate(subjects[0].candidates, router, name)}
    assert "technology_known" in true
    asked = {question.fact for question in RULES.tree_of(nfr).questions.values()}
    assert true - asked <= {fact for fact, possible in POSSIBLE.items() if possible(chapter)}


def test_mutants_survive_where_a_property_is_missing():
    tree = RULES.trees["2.C.5.a"]
    prover = prover_of(tree, [one for one in PROPERTIES if one.name != "tier1-remainder-above-90"])
    fates = {mutant.change: fate for mutant, fate in mutants.fates(tree, prover, RULES.checks)}
    assert fates["coverage: > becomes >="] == mutants.SURVIVED
    assert fates["coverage: no and unknown are swapped"] == mutants.EQUIVALENT
    assert fates["coverage: unknown is dropped"] == mutants.STRUCTURE
    assert fates["tier1: tier becomes T2"] == mutants.PROPERTY


def test_a_circle_gives_no_route():
    tree = RULES.trees["2.C.5.a"]
    asked = tree.questions["facility_reports"]
    circular = evolve(asked, branches={**asked.branches, Answer.YES: tree.root})
    routes = paths(evolve(tree, questions={**tree.questions, asked.id: circular}), prover_of(tree).space)
    assert {one.leaf.tier for one in routes} == {"", "T1", "T2"}


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("if: {key_categry: yes}, then: {tier: T2}", 'Did you mean "key_category"'),
        ("if: {key_category: maybe}, then: {tier: T2}", '"maybe" is not known'),
        ("if: {key_category: []}, then: {tier: T2}", "missing"),
        ("if: {coverage: '= 0.9'}, then: {tier: T2}", "not a comparison"),
        ("if: {tier: T1}", "Add `then:`"),
        ("trees: [2.C.2], then: {tier: T1}", 'Did you mean "2.C.1"'),
    ],
)
def test_a_property_that_would_prove_nothing_is_refused(body, said):
    with pytest.raises(InputError, match=f"mine.yaml, line 2.*{said}"):
        read_properties(f"properties:\n  mine: {{says: x, {body}}}".encode(), "mine.yaml", NAMES)
