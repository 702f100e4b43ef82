from decide.rules.load import load_rules


def test_the_example_reaches_every_leaf_of_every_tree(example_run):
    rules = load_rules()
    reached = {
        (recipe.route.tree, recipe.route.leaf)
        for recipe in example_run.estimates.recipes
        if recipe.route and (recipe.notation is None or recipe.method == "counted_elsewhere")
    }
    trees = {rules.tree_of(nfr) for nfr in rules.chapters}
    assert len(trees) == 5
    # The example shows these for no chapter, or not for each. tests/estimation has a case of every one.
    rare = ("reports_above_estimate", "remainder_by_implied_factor_abated")
    leaves = {(tree.id, leaf) for tree in trees for leaf in tree.leaves if leaf not in rare}
    assert reached == leaves - {("2.C.5.a", "counted_once")}


def test_the_example_spans_1990_to_2023(example_run):
    assert {year for _, year in example_run.estimates.blocks} == set(range(1990, 2024))


def test_every_input_of_the_example_has_an_effect(example_run):
    assert not [one for one in example_run.findings if one.check in ("unused-input", "answer-unmatched")]


def test_no_record_says_that_nobody_reports_beside_a_report(example_run):
    estimates = example_run.estimates
    reported = {(report.year, report.nfr, report.pollutant) for report in estimates.reports}
    told = {
        fact.evidence.key for key in reported for _, recipe, _ in estimates.parts(*key) for fact in recipe.all_facts
    }
    assert "fact.left-by-plants" in told
    assert "fact.no-reports" not in told
