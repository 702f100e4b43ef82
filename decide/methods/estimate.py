"""From a project to its Estimates: the blocks are laid into matrices, multiplied out and added up."""

from collections.abc import Container, Iterator

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from decide.methods.block import Block
from decide.methods.blocks import Compiler, KeyStatus
from decide.methods.figures import add_up
from decide.methods.outcomes import Outcome
from decide.methods.referrals import Referee
from decide.model.estimates import NO_RECIPE, Estimates, Figure, Source
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation


class _Book:
    """Numbers each outcome when it is first used."""

    def __init__(self) -> None:
        self.ids: dict[Outcome | None, int] = {None: NO_RECIPE}
        self.outcomes: list[Outcome] = []

    def number(self, outcome: Outcome | None) -> int:
        if outcome is not None and outcome not in self.ids:
            self.ids[outcome] = len(self.outcomes)
            self.outcomes.append(outcome)
        return self.ids[outcome]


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
        ids = np.array([[book.number(one) for one in profile] for profile in profiles], np.int32)
        rates = [[_per_activity(one) for one in profile] for profile in profiles]
        values = _multiply(block, np.array(rates)[which])
        active = {
            place
            for place, source in zip(which, block.sources, strict=True)
            if source.amount != 0 or source.kind == "facility"
        }
        idle = set(range(len(profiles))) - active
        for column, pollutant in enumerate(POLLUTANTS):
            outcomes = [
                list(dict.fromkeys(one for place in sorted(group) if (one := profiles[place][column])))
                for group in (active, idle)
            ]
            numbers = values[:, column]
            recipes = ([one.recipe for one in group] for group in outcomes)
            figure = figures[year, nfr, pollutant] = add_up(
                year, nfr, pollutant, numbers[numbers == numbers].tolist(), *recipes
            )
            observations += _observations(figure, outcomes[0])
        ranges[nfr, year] = range(len(sources), len(sources) + len(block.sources))
        sources += block.sources
        all_ids.append(ids[which])
        all_values.append(values)
    estimates = Estimates(
        compiler.rows,
        compiler.project.reports,
        tuple(sources),
        ranges,
        tuple(one.recipe for one in book.outcomes),
        np.concatenate(all_ids),
        np.concatenate(all_values),
        {factor.id: factor for one in book.outcomes for factor in one.factors},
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


def _observations(figure: Figure, outcomes: list[Outcome]) -> Iterator[Observation]:
    seen = {
        (one.check, one.subject): one
        for outcome in outcomes
        if not outcome.recipe.notation
        for one in outcome.observations
    }
    for one in seen.values():
        yield evolve(one, nfr=figure.nfr, pollutant=figure.pollutant, year=figure.year)
    if figure.omits:
        keys = [key.value for key in figure.omits]
        yield Observation("sum-omits-ne", figure.nfr, figure.pollutant, figure.year, "".join(keys), {"keys": keys})
