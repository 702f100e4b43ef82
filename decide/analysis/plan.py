"""The improvement plan: the data to collect next, by the emissions and the variance that they would settle."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from decide.analysis.error_model import is_plain
from decide.analysis.inventory import Inventory
from decide.analysis.propagation import Propagation
from decide.model.assessments import Improvement
from decide.model.estimates import NO_RECIPE, Estimates, Recipe
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN
from decide.model.rules import Rules
from decide.model.submission import Submission
from decide.rules.tier_upgrades import TierUpgrade, tier_upgrades
from decide.rules.wording import fill_both

MOST_ACTIONS = 15
# An action names the pollutants for which it weighs at least this much of what it does for the first.
_WORTH_NAMING = 0.1


class _Part(NamedTuple):
    """The sources of one category and year that share a recipe."""

    recipe: Recipe
    amount: float
    names: list[str]


class _Gain(NamedTuple):
    """What an action would settle of one pollutant. `national` is whether its total reaches beyond the run."""

    national: bool
    weight: float
    pollutant: str
    emission_share: float
    variance_share: float | None


def improvements(
    propagation: Propagation, rules: Rules, submission: Submission, inventory: Inventory
) -> list[Improvement]:
    """For each category's latest year. A source counts towards the nearest tier alone; a cross-check, never."""
    estimates = propagation.model.estimates
    latest = dict(sorted(estimates.blocks))
    ranked = []
    for nfr, year in latest.items():
        actions: dict[tuple[TierUpgrade, ...], dict[str, list[_Part]]] = defaultdict(lambda: defaultdict(list))
        for part in _parts(estimates, nfr, year) if CATEGORIES[nfr].in_total else ():
            stands = submission.is_computed(year, nfr, part.recipe.pollutant)
            if stands and (ways := tier_upgrades(part.recipe, rules.trees)):
                # Of the ways to one tier, that which the tree asks for last takes the least.
                nearest = tuple(way for way in reversed(ways) if way.tier == ways[0].tier)
                actions[nearest][part.recipe.pollutant].append(part)
        for nearest, parts in actions.items():
            gains = [_gain(propagation, inventory, year, name, found) for name, found in parts.items()]
            first, *others = sorted(gains, key=lambda gain: (not gain.national, -gain.weight, COLUMN[gain.pollutant]))
            provisional = {
                name
                for name in parts
                if any(contribution.recipe.status == "provisional" for contribution in parts[name])
            }
            named = [first.pollutant] + [
                gain.pollutant
                for gain in others
                if gain.pollutant in provisional
                or (gain.national == first.national and gain.weight >= _WORTH_NAMING * first.weight)
            ]
            sources = sorted({source for name in named for part in parts[name] for source in part.names})
            told = {"needs": [way.needs for way in nearest], "tier": nearest[0].tier, "sources": sources}
            action = fill_both(rules.wording["plan.action"], told)
            shares = first.emission_share, first.variance_share
            ranked.append((first, Improvement(nfr, tuple(named), action, *shares, year, bool(provisional))))
    ranked.sort(key=lambda item: (not item[0].national, -item[0].weight))
    return [
        improvement for place, (_, improvement) in enumerate(ranked) if place < MOST_ACTIONS or improvement.provisional
    ]


def _parts(estimates: Estimates, nfr: str, year: int) -> Iterator[_Part]:
    """What plants report themselves is settled already, and so is left out."""
    block = estimates.blocks[nfr, year]
    alike: dict[tuple[bytes, str], list[float]] = defaultdict(list)
    for index in block:
        if (source := estimates.sources[index]).amount:
            alike[estimates.recipe_ids[index].tobytes(), source.stratum.fuel or source.stratum.process].append(
                source.amount
            )
    amounts: dict[int, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for (ids, name), found in alike.items():
        amount = math.fsum(found)
        for recipe_id in np.frombuffer(ids, estimates.recipe_ids.dtype).tolist():
            amounts[recipe_id][name] += amount
    for recipe_id, by_name in amounts.items():
        if recipe_id != NO_RECIPE and (recipe := estimates.recipes[recipe_id]).coefficient and is_plain(recipe):
            yield _Part(recipe, math.fsum(by_name.values()), list(by_name))


def _gain(propagation: Propagation, inventory: Inventory, year: int, pollutant: str, parts: list[_Part]) -> _Gain:
    model, emissions = propagation.model, inventory.get((year, pollutant), {})
    terms = [
        (part.amount, model.coefficients[model.number(part.recipe.expression)])
        for part in parts
        if part.recipe.expression
    ]
    total = math.fsum(map(abs, emissions.values()))
    others = [abs(value) for nfr, value in emissions.items() if (nfr, year) not in model.estimates.blocks]
    share = min(math.fsum(amount * coefficient.value for amount, coefficient in terms) / total, 1.0) if total else 0.0
    variance = propagation.variance_share(year, pollutant, terms)
    # The variance is that of the run's categories, so it matters as much as they do in the country.
    reach = 1 - math.fsum(others) / total if total else 0.0
    return _Gain(bool(others), share + (share if variance is None else variance * reach), pollutant, share, variance)
