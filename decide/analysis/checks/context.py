"""What the checks of a run have to go on."""

from collections import defaultdict
from functools import cached_property

import numpy as np
from attrs import frozen

from decide.analysis.inventory import Inventory
from decide.model.catalogue import Factor
from decide.model.estimates import NO_RECIPE, Estimates, Recipe
from decide.model.project import Project, Stratum
from decide.model.rules import Rules


@frozen(eq=False)
class Use:
    """A recipe that gives emissions above zero in these years, with one of the strata that it serves."""

    stratum: Stratum
    recipe: Recipe
    factors: list[Factor]
    years: list[int]

    @property
    def has_own_factor(self) -> bool:
        return any(not one.table and (one.unit.measure or one.unit.share_of) for one in self.factors)


@frozen(eq=False, slots=False)
class Context:
    project: Project
    rules: Rules
    estimates: Estimates
    inventory: Inventory

    @cached_property
    def uses(self) -> dict[tuple[str, str], list[Use]]:
        """By category and pollutant."""
        estimates = self.estimates
        found: dict[tuple[Stratum, int], list[int]] = defaultdict(list)
        for (_, year), block in estimates.blocks.items():
            rows = slice(block.start, block.stop)
            ids = np.where(estimates.values[rows] > 0, estimates.recipe_ids[rows], NO_RECIPE)
            # Sources that are alike stand together, so only the first of each stretch need be looked at.
            heads = np.flatnonzero(np.append(True, (ids[1:] != ids[:-1]).any(axis=1))[: len(ids)])
            distinct, firsts = np.unique(ids[heads], return_index=True)
            for recipe_id, row in zip(distinct.tolist(), heads[firsts // ids.shape[1]].tolist(), strict=True):
                if recipe_id != NO_RECIPE:
                    found[estimates.sources[block.start + row].stratum, recipe_id].append(year)
        uses = defaultdict(list)
        for (stratum, recipe_id), years in found.items():
            recipe = estimates.recipes[recipe_id]
            uses[stratum.nfr, recipe.pollutant].append(Use(stratum, recipe, estimates.factors_of(recipe), years))
        return dict(uses)

    @cached_property
    def amounts(self) -> dict[tuple[str, int], dict[Stratum, float]]:
        """National activity by category and year, in base units. A stratum that has only a key is absent."""
        amounts = {}
        for key, block in self.estimates.blocks.items():
            of_block: dict[Stratum, float] = defaultdict(float)
            for source in self.estimates.sources[block.start : block.stop]:
                if source.amount is not None and source.kind not in ("facility", "remainder"):
                    of_block[source.stratum] += source.amount
            amounts[key] = dict(of_block)
        return amounts
