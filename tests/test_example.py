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
    # Reports without production are a fault of the data, which the example does not show for every chapter.
    assert reached == {(tree.id, leaf) for tree in trees for leaf in tree.leaves if leaf != "reports_above_estimate"}


def test_the_example_spans_1990_to_2023(example_run):
    assert {year for _, year in example_run.estimates.blocks} == set(range(1990, 2024))


def test_every_input_of_the_example_has_an_effect(example_run):
    assert not [one for one in example_run.findings if one.check in ("unused-input", "answer-unmatched")]
