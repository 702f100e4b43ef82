"""The factor that a leaf gives to what the plants leave of a stratum."""

from decide.estimation.facilities.like_plants import LikePlants
from decide.estimation.facts.plants import PlantFacts, by_stages
from decide.estimation.facts.subject import Subject
from decide.estimation.leaves.abatement import abate_implied
from decide.estimation.leaves.rates import Rate
from decide.estimation.results import Result
from decide.estimation.routing import dead_end
from decide.model.expression import apply, number
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.project import Stratum
from decide.model.units import base_unit
from decide.rules.walk import Decision

ALONE, IMPLIED = "facilities_only", "remainder_by_implied_factor"


def remainder_results(facts: PlantFacts, decision: Decision) -> dict[Stratum, Result]:
    """The implied factor, or else whatever the stratum's own route leads to, which may be one for each stage."""
    stratum, pollutant, router = facts.stratum, facts.sharing.pollutant, facts.production.router
    if decision.leaf.method == IMPLIED:
        return {stratum: _by_implied_factor(facts, decision)}
    staged = by_stages(router, stratum) if decision.leaf.method == "remainder_by_stage_defaults" else router
    if staged is not router:
        return {stage: staged.result(stage, pollutant) for stage in staged.category.makeup.stages}
    return {stratum: router.result(stratum, pollutant)}


def _by_implied_factor(facts: PlantFacts, decision: Decision) -> Result:
    stratum, pollutant, router = facts.stratum, facts.sharing.pollutant, facts.production.router
    figure = f"{stratum.nfr} {pollutant} in {facts.production.year}"
    if not facts.plants.shares:
        raise dead_end(decision, figure, "the production of the plants or of the country is not given")
    rate: Rate | None = _implied_rate(facts.plants, pollutant, stratum.measure)
    if rate and decision.leaf.abated:
        rate = abate_implied(Subject(router.candidates(stratum), pollutant, router, {}), rate)
    if rate is None:
        raise dead_end(decision, figure, f"{stratum} has no efficiency for it")
    return Result.of(pollutant, stratum.measure, rate)


def _implied_rate(plants: LikePlants, pollutant: str, measure: str) -> Rate:
    reported = number(plants.emissions, UNITS[pollutant], "reported")
    production = number(float(plants.production), base_unit(measure), "production")
    unit = f"{UNITS[pollutant]}/{base_unit(measure)}"
    return Rate(apply("/", reported, production), unit, GRAMS_PER_UNIT[pollutant], factors=())
