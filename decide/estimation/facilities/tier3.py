"""Applying a year's reports to a category, pollutant by pollutant. No figure is left below what its plants report."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from msgspec.structs import replace

from decide.estimation.balance import plants_and_remainders
from decide.estimation.category_year import overruled
from decide.estimation.facilities.decisions import Decisions
from decide.estimation.facilities.extrapolation import Extrapolation
from decide.estimation.facilities.pah_total import sum_pahs
from decide.estimation.facilities.ratios import read_plants
from decide.estimation.facilities.readings import PlantEmission, plant_names
from decide.estimation.facilities.remainders import ALONE
from decide.estimation.facilities.reports import is_denied, processes_covered
from decide.estimation.facilities.silences import SilentPlants
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facts.plants import COVERAGE_UNKNOWN, NO_LIKE_PLANT
from decide.estimation.facts.subject import no, yes
from decide.estimation.results import Result
from decide.estimation.routing import NO_REPORTS, without_reports
from decide.model.estimates import Fact
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.model.project import Observation, Stratum
from decide.model.tree import Question

# Reports and an estimate that differ by less are the same sum, rounded in two ways.
_ROUNDING = 1e-12
_LEFT_BY_PLANTS = no("fact.left-by-plants")


def apply_reports(sources: PlantSources, silent: SilentPlants) -> list[Observation]:
    """Put plants and remainders in the place of the sources that the reports cover."""
    production = sources.production
    readings = read_plants(production, sources.covers, sources.reports)
    reported = list(readings)
    for pollutant in silent.pollutants():
        if pollutant not in readings:
            _hold_against_threshold(sources, pollutant, silent)
    totals = readings.pop(PAH_TOTAL, [])
    observations: list[Observation] = []
    # A share must know what became of its base.
    shares = _pollutants_that_are_shares(sources)
    for pollutant in sorted(readings, key=lambda name: name in shares):
        observations += _apply(sources, Decisions(sources, pollutant, readings[pollutant], production.amounts, silent))
    pahs = sum_pahs(sources, totals)
    if pahs.totals:
        observations += _apply(sources, Decisions(sources, PAH_TOTAL, pahs.totals, pahs.strata, silent))
    _tell_why_unreported(sources, reported)
    sources.block.drop_empty(first=len(production.placed))
    return observations + pahs.observations


def _pollutants_that_are_shares(sources: PlantSources) -> set[str]:
    shares = set()
    for profile in {id(profile): profile for profile in sources.block.profiles}.values():
        for result in profile:
            if result and result.rate and result.rate.share_of:
                shares.add(result.recipe.pollutant)
    return shares


def _hold_against_threshold(sources: PlantSources, pollutant: str, silent: SilentPlants) -> None:
    """For a pollutant that nobody reports: route again the strata that give a silent plant too much."""
    router = sources.production.router

    def decide(stratum: Stratum, above: Fact) -> None:
        judgement = router.category.judgement("estimate_above_threshold", pollutant, router.candidates(stratum).scope)

        def settled(question: Question) -> Fact | None:
            is_asked = question.fact == "estimate_above_threshold"
            return overruled(above, judgement) if is_asked else without_reports(question)

        sources.reroute(stratum, pollutant, router.decide(stratum, pollutant, settled))

    too_much = silent.above_threshold(pollutant, (), lambda stratum: [router.result(stratum, pollutant)])
    for stratum, fact in too_much.items():
        decide(stratum, fact)


def _apply(sources: PlantSources, decisions: Decisions) -> Iterator[Observation]:
    extrapolation, production = Extrapolation(sources, decisions), sources.production
    yield from extrapolation.estimate()
    unused = []
    for reading in decisions.unsized:
        if not is_denied(production.category, sources.reports[reading.report]):
            unused.append(reading)
    # Process by process first, so that a report on one does not take the place of all the others.
    processes = sorted({reading.cover.process for reading in unused} - {""})
    for process in sorted(processes, key=lambda name: name == production.chapter.main.id):
        if not all(map(decisions.sharing.is_counted_elsewhere, production.within(process))):
            _raise_to_reports(extrapolation, process, unused)
    if unused:
        _raise_to_reports(extrapolation, "", unused)
    extrapolation.reroute_the_rest()
    yield from plants_and_remainders(sources, decisions.sharing, list(decisions.facts), extrapolation.replaced)


def _raise_to_reports(extrapolation: Extrapolation, process: str, unused: Sequence[PlantEmission]) -> None:
    """Let the tree put the reports on a process in the place of its estimate, where they are more."""
    sources, decisions, pollutant = extrapolation.sources, extrapolation.decisions, extrapolation.pollutant
    covered = processes_covered(sources.production.chapter, process)
    within = [reading for reading in decisions.readings if not process or reading.cover.process in covered]
    used = [reading for reading in within if reading in sources.used]
    waiting = [reading for reading in within if reading in unused and reading not in sources.used]
    estimated = [index for index, stratum in sources.parents.items() if stratum.process in covered]
    reported = math.fsum(reading.value for reading in waiting)
    estimate = math.fsum(sources.block.value(index, pollutant) or 0.0 for index in estimated)
    if reported <= estimate * (1 + _ROUNDING):
        return
    others = math.fsum(reading.value for reading in used)
    values: dict[str, object] = {"reported": reported + others, "estimate": estimate + others, "unit": UNITS[pollutant]}
    decision = decisions.alone(
        extrapolation.whole(process),
        usable=yes("fact.reports-as-least", count=len(waiting)),
        all_covered=COVERAGE_UNKNOWN,
        reports_exceed_estimate=yes("fact.reports-exceed", **values),
    )
    if decision.leaf.method != ALONE:
        return
    for index in estimated:
        extrapolation.replaced.add(sources.parents[index])
        if sources.block.sources[index].amount is not None:
            sources.block.put(index, pollutant, None)
    values["names"] = plant_names(waiting)
    for reading in used:
        sources.put(reading, decision, sources.used[reading], values)
    for reading in waiting:
        sources.put(reading, decision, sources.coverage_of([reading], used=True), values)


def _tell_why_unreported(sources: PlantSources, pollutants: Collection[str]) -> None:
    """A source's own route assumes that nobody reports. Where somebody does, it gets the true reason."""
    block = sources.block
    for index in sources.parents:
        is_remainder = block.sources[index].kind == "remainder"
        for pollutant in pollutants:
            result = block.result(index, pollutant)
            if result and any(fact is NO_REPORTS for fact in result.recipe.all_facts):
                block.put(index, pollutant, _with_reason(result, is_remainder), block.stated.get((index, pollutant)))


@lru_cache(maxsize=4096)
def _with_reason(result: Result, is_remainder: bool) -> Result:
    reason = _LEFT_BY_PLANTS if is_remainder else NO_LIKE_PLANT
    facts = tuple(reason if fact is NO_REPORTS else fact for fact in result.recipe.facts)
    factor_facts = tuple(reason if fact is NO_REPORTS else fact for fact in result.recipe.factor_facts)
    return replace(result, recipe=replace(result.recipe, facts=facts, factor_facts=factor_facts))
