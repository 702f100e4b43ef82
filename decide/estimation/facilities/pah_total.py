"""PAH4 where plants report some of the four. It is settled source by source, and then summed."""

import math
from collections.abc import Sequence

from msgspec.structs import replace

from decide.estimation.facilities.like_plants import Sharing
from decide.estimation.facilities.readings import PlantEmission, sum_of
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.results import Result
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.model.project import Observation, Stratum
from decide.model.tree import STATUSES


def sum_pahs(
    sources: PlantSources, totals: Sequence[PlantEmission]
) -> tuple[list[Stratum], list[PlantEmission], list[Observation]]:
    """Where a stratum has no total of its own, let that of each of its sources follow the four.

    Gives the other strata, and the plants' `totals` that bear on them. Those are extrapolated like any report.
    """
    country = sources.country
    parts = [reading for reading in sources.used if reading.result.recipe.pollutant in PAHS]
    if not parts:
        return list(country.amounts), list(totals), []
    stated = Sharing(country, PAH_TOTAL, (total for total in totals if not total.is_derived))
    summed = {
        stratum for stratum in country.amounts if not stated.like(stratum).shares and _has_no_total(sources, stratum)
    }

    def is_summed(reading: PlantEmission, wholly: bool) -> bool:
        sharing = Sharing(country, reading.result.recipe.pollutant, [reading])
        if reading not in sharing.shares:
            return summed.issuperset(country.within(reading.cover.process))
        homes = {home for found in sharing.division.homes.values() for home in found}
        return summed.issuperset(homes if wholly else homes & {sharing.main_home(reading, homes)})

    others = [total for total in totals if not (total.is_derived and is_summed(total, wholly=True))]
    plants = {reading.cover for reading in parts if is_summed(reading, wholly=False)} - {
        total.cover for total in others
    }
    indexes = [index for index, stratum in sources.parents.items() if stratum in summed]
    present = _follow_parts(sources, [*indexes, *sorted(map(sources.plant, plants))])
    incomplete = []
    if present and len(present) < len(PAHS):
        values: dict[str, object] = {"present": [name for name in PAHS if name in present]}
        incomplete.append(
            Observation("pah-total-incomplete", country.category.nfr, PAH_TOTAL, country.year, values=values)
        )
    return [stratum for stratum in country.amounts if stratum not in summed], others, incomplete


def _has_no_total(sources: PlantSources, stratum: Stratum) -> bool:
    rate = sources.country.router.result(stratum, PAH_TOTAL).rate if sources.country.amounts[stratum] else None
    return not rate or rate.summed


def _follow_parts(sources: PlantSources, indexes: Sequence[int]) -> set[str]:
    """Make each source's total the sum of its own PAHs, on the route of the least certain. Gives those that occur."""
    block = sources.block
    present: set[str] = set()
    sums: dict[tuple[Result, ...], Result] = {}
    for index in indexes:
        results = {name: result for name in PAHS if (result := block.result(index, name))}
        values = {name: value for name in results if (value := block.value(index, name)) is not None}
        present |= values.keys()
        if index < len(sources.country.placed) and len(results) == len(PAHS):
            continue
        parts = tuple(results[name] for name in values)
        if parts and parts not in sums:
            weakest, total = (
                max((part.recipe for part in parts), key=lambda part: STATUSES.index(part.status)),
                sum_of((*values,)),
            )
            route = {
                name: getattr(weakest, name) for name in ("route", "facts", "method", "tier", "status", "coverage")
            }
            sums[parts] = Result(replace(total.recipe, **route))
        block.put(index, PAH_TOTAL, sums.get(parts), math.fsum(values.values()) if parts else None)
    return present
