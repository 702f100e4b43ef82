"""What the checks of a run have to go on."""

from collections import defaultdict
from functools import cached_property

import numpy as np
from attrs import frozen

from decide.analysis.inventory import Inventory
from decide.model.catalogue import Factor
from decide.model.estimates import FACILITY_KINDS, NO_RECIPE, Estimates, Recipe
from decide.model.project import Project, Stratum
from decide.model.rules import Rules
from decide.model.submission import Submission


@frozen(eq=False)
class RecipeInUse:
    """A recipe that gives emissions above zero in these years, with one of the strata that it serves."""

    stratum: Stratum
    recipe: Recipe
    factors: list[Factor]
    years: list[int]

    @property
    def has_own_factor(self) -> bool:
        return any(not factor.table and (factor.unit.measure or factor.unit.share_of) for factor in self.factors)


@frozen(eq=False, slots=False)
class Context:
    project: Project
    rules: Rules
    estimates: Estimates
    submission: Submission
    inventory: Inventory
    # The rule files that the project brings.
    own_rules: dict[str, bytes]

    @cached_property
    def uses(self) -> dict[tuple[str, str], list[RecipeInUse]]:
        """By category and pollutant."""
        estimates = self.estimates
        ids = np.where(estimates.values > 0, estimates.recipe_ids, NO_RECIPE)
        years = np.zeros(len(ids), np.int64)
        blocks = np.zeros(len(ids), np.int64)
        for number, ((_, year), block) in enumerate(estimates.blocks.items()):
            years[block.start : block.stop], blocks[block.start : block.stop] = year, number
        # Sources that are alike stand together, so only the first of each stretch need be looked at.
        heads = np.flatnonzero(np.append(True, (ids[1:] != ids[:-1]).any(axis=1) | (np.diff(blocks) != 0))[: len(ids)])
        at, columns = np.nonzero(ids[heads] != NO_RECIPE)
        rows = heads[at]
        _, firsts = np.unique(blocks[rows] * len(estimates.recipes) + ids[rows, columns], return_index=True)
        rows, columns = rows[firsts], columns[firsts]
        found: dict[tuple[Stratum, int], list[int]] = defaultdict(list)
        for row, recipe_id, year in zip(rows.tolist(), ids[rows, columns].tolist(), years[rows].tolist(), strict=True):
            found[estimates.sources[row].stratum, recipe_id].append(year)
        uses = defaultdict(list)
        for (stratum, recipe_id), when in found.items():
            recipe = estimates.recipes[recipe_id]
            uses[stratum.nfr, recipe.pollutant].append(RecipeInUse(stratum, recipe, estimates.factors_of(recipe), when))
        return dict(uses)

    @cached_property
    def amounts(self) -> dict[tuple[str, int], dict[Stratum, float]]:
        """National activity by category and year, in base units. A stratum that has only a key is absent."""
        amounts = {}
        for key, block in self.estimates.blocks.items():
            of_block: dict[Stratum, float] = defaultdict(float)
            for source in self.estimates.sources[block.start : block.stop]:
                if source.amount is not None and source.kind not in FACILITY_KINDS:
                    of_block[source.stratum] += source.amount
            amounts[key] = dict(of_block)
        return amounts
