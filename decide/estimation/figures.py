"""From blocks to Estimates: they are laid into matrices, multiplied out and added up to the figures of Annex I."""

import math
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from decide.estimation.block import Block, Profile, emits
from decide.estimation.calculator import Calculator, KeyStatus
from decide.estimation.included_elsewhere import Partners
from decide.estimation.results import Result
from decide.model.estimates import NO_RECIPE, Estimates, Figure, Recipe, Source
from decide.model.notation import Notation, combine
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation
from decide.model.tree import STATUSES


class Summary(NamedTuple):
    """All of a Figure but its value."""

    notation: Notation | None
    tier: str = ""
    status: str = "ok"
    omits: tuple[Notation, ...] = ()


def summarise(active: Sequence[Recipe], idle: Sequence[Recipe]) -> Summary:
    """What the recipes of a figure's sources make of it. `idle` are those of sources whose activity is zero.

    A number wins over any key, but the zero of an idle source does not hide that an active one is not estimated.
    """
    keys = {recipe.notation for recipe in active if recipe.notation}
    omitted = tuple(key for key in (Notation.NE, Notation.C) if key in keys)
    valued = [recipe for recipe in active if not recipe.notation]
    if not valued and not omitted:
        valued = [recipe for recipe in idle if not recipe.notation]
    if not valued:
        return Summary(combine(keys or {recipe.notation for recipe in idle if recipe.notation}))
    tier = "+".join(sorted({recipe.tier for recipe in valued}))
    return Summary(None, tier, max((recipe.status for recipe in valued), key=STATUSES.index), omitted)


class _Mixture(NamedTuple):
    """The distinct profiles of a block: their recipe ids and coefficients, and what they make of each figure."""

    recipe_ids: NDArray[np.int32]
    rates: NDArray[np.float64]
    summaries: tuple[Summary, ...]
    noticed: list[tuple[str, Observation]]


class _RecipeBook:
    """Numbers each result when it is first used."""

    def __init__(self) -> None:
        self.results: list[Result] = []
        self._ids: dict[Result | None, int] = {None: NO_RECIPE}
        self._rows: dict[Profile, tuple[list[int], list[float]]] = {}
        self._mixtures: dict[tuple[tuple[Profile, ...], frozenset[int]], _Mixture] = {}
        self._columns: dict[tuple[tuple[Result | None, ...], ...], tuple[Summary, list[Observation]]] = {}

    def mixture(self, profiles: tuple[Profile, ...], emitting: frozenset[int]) -> _Mixture:
        """Worked out once for all the years that are alike. `emitting` are the places of the profiles that emit."""
        if (found := self._mixtures.get((profiles, emitting))) is None:
            ids, rates = zip(*map(self._row, profiles), strict=True)
            active = [profile for place, profile in enumerate(profiles) if place in emitting]
            idle = [profile for place, profile in enumerate(profiles) if place not in emitting]
            summaries, seen = zip(*self._by_pollutant(active, idle), strict=True)
            noticed = [(name, each) for name, several in zip(POLLUTANTS, seen, strict=True) for each in several]
            found = _Mixture(np.array(ids, np.int32), np.array(rates), summaries, noticed)
            self._mixtures[profiles, emitting] = found
        return found

    def _row(self, profile: Profile) -> tuple[list[int], list[float]]:
        """A profile's recipe ids, and its coefficients per unit of activity."""
        if (row := self._rows.get(profile)) is None:
            row = self._rows[profile] = list(map(self._number, profile)), list(map(_per_activity, profile))
        return row

    def _number(self, result: Result | None) -> int:
        if result is not None and result not in self._ids:
            self._ids[result] = len(self.results)
            self.results.append(result)
        return self._ids[result]

    def _by_pollutant(self, active: list[Profile], idle: list[Profile]) -> Iterator[tuple[Summary, list[Observation]]]:
        """Each pollutant's summary and observations."""
        columns = (zip(*group, strict=True) if group else [()] * len(POLLUTANTS) for group in (active, idle))
        for key in zip(*columns, strict=True):
            if (found := self._columns.get(key)) is None:
                summary = summarise(*([result.recipe for result in group if result] for group in key))
                valued = (result for result in key[0] if result and not result.recipe.notation)
                seen = {(seen.check, seen.subject): seen for result in valued for seen in result.observations}
                found = self._columns[key] = summary, [*seen.values(), *_omissions(summary)]
            yield found


def estimate(
    calculator: Calculator, key_status: KeyStatus, years: Container[int] | None = None
) -> tuple[Estimates, list[Observation]]:
    """The estimates of some years or all, and what was noticed on the way."""
    calculation = calculator.calculate(key_status, years)
    blocks, observations = calculation.blocks, calculation.observations
    partners, book = Partners(blocks, calculator.project.national), _RecipeBook()
    sources: list[Source] = []
    ranges, figures = {}, {}
    all_ids, all_values = [np.empty((0, len(POLLUTANTS)), np.int32)], [np.empty((0, len(POLLUTANTS)))]
    for (nfr, year), block in blocks.items():
        places: dict[int, int] = {}
        which = [places.setdefault(id(profile), len(places)) for profile in block.profiles]
        distinct = {id(profile): profile for profile in block.profiles}.values()
        profiles = tuple([partners.resolve_included_elsewhere(profile, nfr, year) for profile in distinct])
        emitting = frozenset([place for place, source in zip(which, block.sources, strict=True) if emits(source)])
        mixture = book.mixture(profiles, emitting)
        values = _multiply(block, mixture.rates.take(which, axis=0))
        sums = map(math.fsum, np.where(values == values, values, 0.0).T.tolist())
        for pollutant, total, (key, tier, status, omits) in zip(POLLUTANTS, sums, mixture.summaries, strict=True):
            figures[year, nfr, pollutant] = Figure(
                year, nfr, pollutant, None if key else total, key, tier, status, omits
            )
        observations += [
            Observation(seen.check, nfr, pollutant, year, seen.subject, seen.values)
            for pollutant, seen in mixture.noticed
        ]
        ranges[nfr, year] = range(len(sources), len(sources) + len(block.sources))
        sources += block.sources
        all_ids.append(mixture.recipe_ids.take(which, axis=0))
        all_values.append(values)
    estimates = Estimates(
        rows=calculator.rows,
        reports=calculator.reports,
        sources=tuple(sources),
        blocks=ranges,
        recipes=tuple(result.recipe for result in book.results),
        recipe_ids=np.concatenate(all_ids),
        values=np.concatenate(all_values),
        factors={factor.id: factor for result in book.results for factor in result.factors},
        coverages=tuple(calculation.coverages),
        figures=figures,
    )
    return estimates, observations


def _per_activity(result: Result | None) -> float:
    coefficient = result.recipe.coefficient if result and result.recipe.basis == "activity" else None
    return np.nan if coefficient is None else coefficient


def _multiply(block: Block, rates: NDArray[np.float64]) -> NDArray[np.float64]:
    values: NDArray[np.float64] = np.array([source.amount or 0.0 for source in block.sources])[:, np.newaxis] * rates
    for (index, pollutant), value in block.stated.items():
        values[index, COLUMN[pollutant]] = value
    return values


def _omissions(summary: Summary) -> Iterator[Observation]:
    if keys := [key.value for key in summary.omits]:
        yield Observation("sum-omits-ne", subject="".join(keys), values={"keys": keys})
