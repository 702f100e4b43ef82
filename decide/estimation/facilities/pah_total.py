"""PAH4 where plants report some of the four. It is settled source by source, and then summed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from decide.estimation.facilities.like_plants import Likeness
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.readings import PlantEmission, sum_of
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.results import Result
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.model.project import Observation, Stratum
from decide.model.tree import STATUSES


class Unsummed(NamedTuple):
    """The strata that keep a total of their own, and the plants' `totals` that bear on them."""

    strata: list[Stratum]
    totals: list[PlantEmission]
    observations: list[Observation]


def sum_pahs(sources: PlantSources, totals: Sequence[PlantEmission]) -> Unsummed:
    """Where a stratum has no total of its own, let that of each of its sources follow the four.

    Gives the rest, which is extrapolated like any report.
    """
    production = sources.production
    parts = [reading for reading in sources.used if reading.result.recipe.pollutant in PAHS]
    if not parts:
        return Unsummed(list(production.amounts), list(totals), [])
    stated = Sharing(production, PAH_TOTAL, [total for total in totals if not total.is_derived])
    likeness, summed = Likeness(stated), set()
    for stratum in production.amounts:
        is_reported = likeness.like(stratum).shares or stated.readings_in(stratum)
        if not is_reported and _has_no_total(production, stratum):
            summed.add(stratum)
    others = [total for total in totals if not (total.is_derived and summed >= _strata_of(production, total))]
    plants = {reading.cover for reading in parts if summed >= _strata_of(production, reading, main_only=True)}
    plants -= {total.cover for total in others}
    indexes = [index for index, stratum in sources.parents.items() if stratum in summed]
    present = _follow_parts(sources, [*indexes, *sorted(map(sources.plant, plants))])
    incomplete = []
    if present and len(present) < len(PAHS):
        values: dict[str, object] = {"present": [name for name in PAHS if name in present]}
        incomplete.append(
            Observation("pah-total-incomplete", production.category.nfr, PAH_TOTAL, production.year, values=values)
        )
    return Unsummed([stratum for stratum in production.amounts if stratum not in summed], others, incomplete)


def _has_no_total(production: Production, stratum: Stratum) -> bool:
    if not production.amounts[stratum]:
        return True
    total = production.router.result(stratum, PAH_TOTAL)
    # Other rows have a total that holds this stratum's own PAHs, as a stage's does those of coke.
    if total.is_counted_elsewhere and any(production.router.result(stratum, name).rate for name in PAHS):
        return False
    return not total.rate or total.rate.summed


def _strata_of(production: Production, reading: PlantEmission, *, main_only: bool = False) -> set[Stratum]:
    """The national strata that a reading falls on, or the one that most of it does."""
    sharing = Sharing(production, reading.result.recipe.pollutant, [reading])
    if reading not in sharing.shares:
        return set(production.within(reading.cover.process))
    strata = {stratum for taken in sharing.division.taken.values() for stratum in taken}
    return strata & {sharing.main_stratum(reading, strata)} if main_only else strata


def _follow_parts(sources: PlantSources, indexes: Sequence[int]) -> set[str]:
    """Make each source's total the sum of its own PAHs. Gives those that occur."""
    block = sources.block
    present: set[str] = set()
    sums: dict[tuple[Result, ...], Result] = {}
    for index in indexes:
        results = [result for name in PAHS if (result := block.result(index, name))]
        valued = tuple(result for result in results if result.recipe.coefficient is not None)
        names = [result.recipe.pollutant for result in valued]
        present.update(names)
        is_untouched = index < len(sources.production.placed) and len(results) == len(PAHS)
        if is_untouched:
            continue
        if not valued:
            block.put(index, PAH_TOTAL, None)
            continue
        if valued not in sums:
            sums[valued] = _sum_on_weakest_route(valued)
        block.put(index, PAH_TOTAL, sums[valued], math.fsum(block.value(index, name) or 0.0 for name in names))
    return present


def _sum_on_weakest_route(parts: Sequence[Result]) -> Result:
    weakest = max((part.recipe for part in parts), key=lambda recipe: STATUSES.index(recipe.status))
    total = replace(
        sum_of(tuple(part.recipe.pollutant for part in parts)).recipe,
        route=weakest.route,
        facts=weakest.facts,
        method=weakest.method,
        tier=weakest.tier,
        status=weakest.status,
        coverage=weakest.coverage,
    )
    return Result(total)
