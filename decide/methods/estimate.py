"""From a project to its Estimates: the blocks are laid into matrices, multiplied out and added up."""

import math
from collections.abc import Container, Iterator

import numpy as np
from numpy.typing import NDArray

from decide.methods.block import Block, Profile, is_active
from decide.methods.blocks import Compiler, KeyStatus
from decide.methods.figures import Summary, summarise
from decide.methods.outcomes import Outcome
from decide.methods.referrals import Referee
from decide.model.estimates import NO_RECIPE, Estimates, Figure, Source
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation

_Column = tuple[Summary, list[Observation]]


class _Book:
    """Numbers each outcome when it is first used."""

    def __init__(self) -> None:
        self.ids: dict[Outcome | None, int] = {None: NO_RECIPE}
        self.outcomes: list[Outcome] = []
        self._rows: dict[Profile, tuple[list[int], list[float]]] = {}
        self._columns: dict[tuple[tuple[Outcome | None, ...], ...], _Column] = {}

    def row(self, profile: Profile) -> tuple[list[int], list[float]]:
        """A profile's recipe ids, and its coefficients per unit of activity."""
        if (row := self._rows.get(profile)) is None:
            row = self._rows[profile] = list(map(self._number, profile)), list(map(_per_activity, profile))
        return row

    def _number(self, outcome: Outcome | None) -> int:
        if outcome is not None and outcome not in self.ids:
            self.ids[outcome] = len(self.outcomes)
            self.outcomes.append(outcome)
        return self.ids[outcome]

    def columns(self, active: list[Profile], idle: list[Profile]) -> Iterator[_Column]:
        """All of each pollutant's figure but its value, worked out once for all the years that are alike."""
        for column in range(len(POLLUTANTS)):
            key = tuple([one[column] for one in active]), tuple([one[column] for one in idle])
            if (found := self._columns.get(key)) is None:
                summary = summarise(*([one.recipe for one in group if one] for group in key))
                valued = (outcome for outcome in key[0] if outcome and not outcome.recipe.notation)
                seen = {
                    (observation.check, observation.subject): observation
                    for outcome in valued
                    for observation in outcome.observations
                }
                found = self._columns[key] = summary, [*seen.values(), *_omissions(summary)]
            yield found


def estimate(
    compiler: Compiler, key_status: KeyStatus, years: Container[int] | None = None
) -> tuple[Estimates, list[Observation]]:
    blocks, coverages, observations = compiler.compile(key_status, years)
    referee, book = Referee(blocks, compiler.project.national), _Book()
    sources: list[Source] = []
    ranges, figures = {}, {}
    all_ids, all_values = [np.empty((0, len(POLLUTANTS)), np.int32)], [np.empty((0, len(POLLUTANTS)))]
    for (nfr, year), block in blocks.items():
        places: dict[int, int] = {}
        which = [places.setdefault(id(profile), len(places)) for profile in block.profiles]
        profiles = [referee.settle(profile, nfr, year) for profile in {id(one): one for one in block.profiles}.values()]
        ids, rates = zip(*map(book.row, profiles), strict=True)
        values = _multiply(block, np.array(rates)[which])
        emitting = {place for place, source in zip(which, block.sources, strict=True) if is_active(source)}
        active = [profile for place, profile in enumerate(profiles) if place in emitting]
        idle = [profile for place, profile in enumerate(profiles) if place not in emitting]
        sums = map(math.fsum, np.where(values == values, values, 0.0).T.tolist())
        for pollutant, total, (summary, seen) in zip(POLLUTANTS, sums, book.columns(active, idle), strict=True):
            figures[year, nfr, pollutant] = Figure(year, nfr, pollutant, None if summary.notation else total, *summary)
            observations += [
                Observation(observation.check, nfr, pollutant, year, observation.subject, observation.values)
                for observation in seen
            ]
        ranges[nfr, year] = range(len(sources), len(sources) + len(block.sources))
        sources += block.sources
        all_ids.append(np.array(ids, np.int32)[which])
        all_values.append(values)
    estimates = Estimates(
        compiler.rows,
        compiler.reports,
        tuple(sources),
        ranges,
        tuple(outcome.recipe for outcome in book.outcomes),
        np.concatenate(all_ids),
        np.concatenate(all_values),
        {factor.id: factor for outcome in book.outcomes for factor in outcome.factors},
        tuple(coverages),
        figures,
    )
    return estimates, observations


def _per_activity(outcome: Outcome | None) -> float:
    coefficient = outcome.recipe.coefficient if outcome and outcome.recipe.basis == "activity" else None
    return np.nan if coefficient is None else coefficient


def _multiply(block: Block, rates: NDArray[np.float64]) -> NDArray[np.float64]:
    values: NDArray[np.float64] = np.array([source.amount or 0.0 for source in block.sources])[:, np.newaxis] * rates
    for (index, pollutant), value in block.stated.items():
        values[index, COLUMN[pollutant]] = value
    return values


def _omissions(summary: Summary) -> Iterator[Observation]:
    if keys := [key.value for key in summary.omits]:
        yield Observation("sum-omits-ne", subject="".join(keys), values={"keys": keys})
