import math
from collections import defaultdict

import pytest

from decide.render.documents.ledger import Ledger
from tests.invented import computed


def test_bundles_add_up_to_every_figure_of_the_example(example_run):
    estimates, sums = example_run.estimates, defaultdict(list)
    for nfr, bundles in Ledger(estimates, ()).bundles.items():
        for bundle in bundles:
            for recipe_id in bundle.recipes:
                recipe = estimates.recipes[recipe_id]
                sums[bundle.year, nfr, recipe.pollutant].append(bundle.value(recipe_id, recipe))
    expected = {key: one.value or 0 for key, one in estimates.figures.items()}
    assert {key: math.fsum(values) for key, values in sums.items()} == pytest.approx(expected, rel=1e-12)


def test_sources_with_their_own_sulphur_are_one_with_a_weighted_factor():
    activity = "year,nfr,fuel,label,value,unit,sulphur,ncv,retention\n"
    activity += "2020,1A2c,solid,North,300,TJ,1.2,24,0.1\n2020,1A2c,solid,South,100,TJ,0.6,24,0.1\n"
    ledger = Ledger(computed(activity=activity).estimates, ())
    [bundle] = ledger.bundles["1A2c"]
    [use] = [use for use in ledger.uses("1A2c") if use.recipe.pollutant == "SOx"]
    assert bundle.amount == 400_000
    # Three parts at 900 g/GJ and one at 450, in t/GJ.
    assert use.factors == pytest.approx([787.5e-6])
