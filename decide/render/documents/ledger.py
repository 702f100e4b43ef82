"""A run's estimates at the grain of a report: sources that differ only in label or measurements are added up."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

import numpy as np
from attrs import define, field
from msgspec.structs import replace

from decide.model.catalogue import Factor
from decide.model.estimates import NO_RECIPE, Estimates, Fact, Recipe, Source
from decide.model.project import Stratum
from decide.model.tree import Route

MOST_PLANTS_NAMED = 12


class Subtotal(NamedTuple):
    """The emission of some of a bundle's sources, and their activity. `alike` is whether they share one factor."""

    value: float
    amount: float
    alike: bool


@define
class Bundle:
    """Sources of one year that a report shows as one.

    `recipes` has one for each way in which a pollutant is estimated. The emission is `amount` times the recipe's
    coefficient, unless `sums` has it.
    """

    year: int
    stratum: Stratum
    kind: str
    plant: str
    sources: list[Source] = field(factory=list)
    amount: float | None = None
    recipes: tuple[int, ...] = ()
    sums: dict[int, Subtotal] = field(factory=dict)

    def value(self, recipe_id: int, recipe: Recipe) -> float:
        """Its emission by one of its recipes."""
        found = self.sums.get(recipe_id)
        return found.value if found else (self.amount or 0.0) * (recipe.coefficient or 0.0)


@define
class RecipeYears:
    """The years in which one source takes one recipe, and the factors that it came to."""

    stratum: Stratum
    kind: str
    recipe: Recipe
    cited: list[Factor]
    years: list[int] = field(factory=list)
    factors: list[float] = field(factory=list)


class Ledger:
    """`bundles` is by NFR code, in the order of the years. Closed categories have none."""

    def __init__(self, estimates: Estimates, closed: Collection[str]) -> None:
        self.estimates = estimates
        self.cited = [estimates.factors_of(recipe) for recipe in estimates.recipes]
        self.bundles: dict[str, list[Bundle]] = defaultdict(list)
        self._all: list[Bundle] = []
        self._plain: dict[Stratum, Stratum] = {}
        owners = np.full(len(estimates.sources), -1, np.int64)
        for (nfr, _), block in sorted(estimates.blocks.items()):
            if nfr not in closed:
                owners[block.start : block.stop] = self._bundle(nfr, estimates.sources[block.start : block.stop])
        if self._all:
            self._add_up(owners)

    def _bundle(self, nfr: str, sources: tuple[Source, ...]) -> list[int]:
        named = sum(source.kind == "facility" for source in sources) <= MOST_PLANTS_NAMED
        places: dict[tuple[Stratum, str, str], int] = {}
        owners = []
        for source in sources:
            if (stratum := self._plain.get(source.stratum)) is None:
                stratum = self._plain[source.stratum] = replace(source.stratum, inputs=())
            key = stratum, source.kind, source.label if named and source.kind == "facility" else ""
            if (place := places.get(key)) is None:
                place = places[key] = len(self._all)
                self._all.append(Bundle(source.year, *key))
                self.bundles[nfr].append(self._all[place])
            bundle = self._all[place]
            bundle.sources.append(source)
            if source.amount is not None:
                bundle.amount = (bundle.amount or 0.0) + source.amount
            owners.append(place)
        return owners

    def _add_up(self, owners: np.ndarray) -> None:
        estimates, recipes = self.estimates, self.estimates.recipes
        kinds: dict[object, int] = {}
        kind_of = np.array(
            [
                kinds.setdefault(
                    (
                        recipe.pollutant,
                        recipe.route,
                        recipe.factor_route,
                        recipe.notation,
                        recipe.basis,
                        recipe.of,
                        *map(id, cited),
                    ),
                    index,
                )
                for index, (recipe, cited) in enumerate(zip(recipes, self.cited, strict=True))
            ]
        )
        rows, columns = np.nonzero((estimates.recipe_ids != NO_RECIPE) & (owners >= 0)[:, None])
        ids = estimates.recipe_ids[rows, columns]
        keys = owners[rows] * len(recipes) + kind_of[ids]
        _, first, part = np.unique(keys, return_index=True, return_inverse=True)
        chosen, owner = ids[first], owners[rows[first]]
        values = np.bincount(part, np.nan_to_num(estimates.values[rows, columns]))
        amounts = np.bincount(part, np.array([source.amount or 0.0 for source in estimates.sources])[rows])
        alike = np.bincount(part, ids != chosen[part]) == 0
        whole = np.bincount(part) == np.array([len(bundle.sources) for bundle in self._all])[owner]
        basis = np.array([recipe.basis for recipe in recipes])[chosen]
        plain = (basis == "key") | ((basis == "activity") & alike & whole)
        ends = np.searchsorted(owner, np.arange(len(self._all) + 1)).tolist()
        listed = chosen.tolist()
        for bundle, start, stop in zip(self._all, ends, ends[1:], strict=False):
            bundle.recipes = tuple(listed[start:stop])
        odd = (column[~plain].tolist() for column in (owner, chosen, values, amounts, alike))
        for place, recipe_id, *figures in zip(*odd, strict=True):
            self._all[place].sums[recipe_id] = Subtotal(*figures)

    def uses(self, nfr: str) -> list[RecipeYears]:
        """Each pair of a source and a recipe in a category."""
        years: dict[tuple[Stratum, str, tuple[int, ...]], list[int]] = defaultdict(list)
        for bundle in self.bundles[nfr]:
            years[bundle.stratum, bundle.kind, bundle.recipes].append(bundle.year)
        uses: dict[tuple[Stratum, str, int], RecipeYears] = {}
        for (stratum, kind, recipe_ids), of_these in years.items():
            for recipe_id in recipe_ids:
                if (use := uses.get((stratum, kind, recipe_id))) is None:
                    recipe = self.estimates.recipes[recipe_id]
                    use = uses[stratum, kind, recipe_id] = RecipeYears(stratum, kind, recipe, self.cited[recipe_id])
                use.years += of_these
        for bundle in self.bundles[nfr]:
            for recipe_id, part in bundle.sums.items():
                use = uses[bundle.stratum, bundle.kind, recipe_id]
                if not part.alike and (mean := mean_factor(use.recipe, part)) is not None:
                    use.factors.append(mean)
        for use in uses.values():
            if use.recipe.factor is not None and len(use.factors) < len(use.years):
                use.factors.append(use.recipe.factor)
        return list(uses.values())


def routes_of(recipe: Recipe) -> list[tuple[Route, tuple[Fact, ...]]]:
    """Its way through the tree with the facts on it, and the second way by which a remainder gets its factor."""
    ways = (recipe.route, recipe.facts), (recipe.factor_route, recipe.factor_facts)
    return [(route, facts) for route, facts in ways if route]


def mean_factor(recipe: Recipe, part: Subtotal) -> float | None:
    """The factor of sources that each have their own, weighted by activity, in the recipe's `factor_unit`."""
    if recipe.basis != "activity" or not (part.amount and recipe.coefficient and recipe.factor):
        return None
    return part.value / part.amount * recipe.factor / recipe.coefficient
