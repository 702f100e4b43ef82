"""The balance of activity: each amount is counted once, or names the row that counts it.

It is drawn from the finished sources, and not from the steps that made them, so that it sees a fault in any of those.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

from decide.estimation.block import Block
from decide.estimation.category_year import CategoryYear
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facts.counted_elsewhere import products_of
from decide.model.catalogue import Chapter
from decide.model.estimates import BINARY_ROUNDING, STATED_KINDS, Source
from decide.model.fuels import fuel_group
from decide.model.project import TOTAL, ActivityRow, Observation, Stratum
from decide.model.units import base_unit

CHECK = "activity-unbalanced"

# What is balanced as one: a group of fuels wherever it is burnt, or a process. With its measure.
_Line = tuple[str, str]


def _line(chapter: Chapter, stratum: Stratum) -> _Line:
    return fuel_group(chapter, stratum.fuel) or stratum.process, stratum.measure


def _unbalanced(nfr: str, pollutant: str, year: int, line: _Line, stated: float, counted: float) -> Observation:
    name, measure = line
    values: dict[str, object] = {"source": name, "stated": stated, "counted": counted, "unit": base_unit(measure)}
    return Observation(CHECK, nfr, pollutant, year, name, values)


def rows_and_sources(
    category: CategoryYear, rows: Sequence[ActivityRow], sources: Iterable[Source]
) -> Iterator[Observation]:
    """The national sources of a year add up to its rows, with each total taken in the place of its parts."""
    totals = {(row.stratum.process, row.stratum.fuel, row.label) for row in rows if _is_total(row)}
    stated: dict[Stratum, float] = defaultdict(float)
    for row in rows:
        if row.amount and not (totals and _is_inside_a_total(row, totals)):
            stated[row.stratum] += float(row.amount)
    counted: dict[Stratum, float] = defaultdict(float)
    for source in sources:
        if source.amount and source.kind in STATED_KINDS:
            counted[source.stratum] += source.amount
    of_rows, of_sources = _by_line(category.chapter, stated.items()), _by_line(category.chapter, counted.items())
    for line in sorted({*of_rows, *of_sources}):
        if not math.isclose(of_rows[line], of_sources[line], rel_tol=BINARY_ROUNDING):
            yield _unbalanced(category.nfr, "", rows[0].year, line, of_rows[line], of_sources[line])


def _is_total(row: ActivityRow) -> bool:
    return row.stratum.technology == TOTAL and row.amount is not None


def _is_inside_a_total(row: ActivityRow, totals: Collection[tuple[str, str, str]]) -> bool:
    """A total without a label holds all the others, and one with a label the parts that have the same."""
    process, fuel = row.stratum.process, row.stratum.fuel
    if _is_total(row):
        return bool(row.label) and (process, fuel, "") in totals
    return (process, fuel, "") in totals or (process, fuel, row.label) in totals


def _by_line(chapter: Chapter, amounts: Iterable[tuple[Stratum, float]]) -> dict[_Line, float]:
    sums: dict[_Line, float] = defaultdict(float)
    for stratum, amount in amounts:
        sums[_line(chapter, stratum)] += amount
    return sums


def counted_by_others(category: CategoryYear, block: Block, first: int) -> Iterator[Observation]:
    """A source from `first` on that is left to other rows has such rows. Only a judgement can say so in vain."""
    if not category.judgements:
        return
    for source, profile in zip(block.sources[first:], block.profiles[first:], strict=True):
        stratum, makeup = source.stratum, category.makeup
        has_others = products_of(category, stratum) or (makeup.stages and makeup.whole)
        if not source.amount or has_others:
            continue
        for result in profile:
            if result and result.is_counted_elsewhere:
                line = str(stratum), stratum.measure
                yield _unbalanced(category.nfr, result.recipe.pollutant, source.year, line, source.amount, 0.0)


def plants_and_remainders(
    sources: PlantSources, sharing: Sharing, strata: Collection[Stratum], replaced: Collection[Stratum]
) -> Iterator[Observation]:
    """For one pollutant, the plants in the figure and what is estimated beside them add up to the country.

    `strata` are those that the reports were applied to, and `replaced` those that they stand for whatever the amounts.
    A surplus has a finding of its own.
    """
    production, block, pollutant = sources.production, sources.block, sharing.pollutant
    chapter = production.chapter
    national = [(stratum, float(production.amounts[stratum])) for stratum in strata]
    surplus = [(kind.stratum, float(amount)) for kind, amount in sharing.division.surplus.items()]
    plants = []
    for reading in sharing.shares:
        if reading.cover in sources.plants and block.result(sources.plants[reading.cover], pollutant):
            plants += [(kind.stratum, float(amount)) for kind, amount in sharing.counted_amounts(reading).items()]
    estimated: list[tuple[Stratum, float]] = []
    keyed: list[tuple[Stratum, float]] = []
    # The stages that take the place of one remainder each have all of it.
    remainders = set()
    for index, stratum in sources.parents.items():
        source, result = block.sources[index], block.result(index, pollutant)
        if not result or not source.amount or stratum not in strata or stratum in remainders:
            continue
        if source.stratum != stratum:
            remainders.add(stratum)
        (keyed if result.recipe.notation else estimated).append((stratum, source.amount))
    stated, excess = _by_line(chapter, national), _by_line(chapter, surplus)
    counted, uncounted = _by_line(chapter, [*plants, *estimated]), _by_line(chapter, keyed)
    exempt = {_line(chapter, stratum) for stratum in replaced}
    for line, amount in stated.items():
        is_counted_twice = counted[line] > (amount + excess[line]) * (1 + BINARY_ROUNDING)
        is_lost = counted[line] + uncounted[line] < amount * (1 - BINARY_ROUNDING) and line not in exempt
        if is_counted_twice or is_lost:
            yield _unbalanced(production.category.nfr, pollutant, production.year, line, amount, counted[line])
