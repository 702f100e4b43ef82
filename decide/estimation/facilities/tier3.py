"""Applying a year's reports to a category, pollutant by pollutant. No figure is left below what its plants report."""

import math
from collections.abc import Iterator, Sequence

from decide.estimation.block import Block
from decide.estimation.facilities.cover import Country
from decide.estimation.facilities.extrapolation import ALONE, Extrapolation
from decide.estimation.facilities.pah_total import sum_pahs
from decide.estimation.facilities.readings import PlantEmission, read_plants
from decide.estimation.facilities.reports import Reports, is_denied, processes_covered
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facts.plants import COVERAGE_UNKNOWN
from decide.estimation.facts.subject import yes
from decide.model.estimates import Coverage
from decide.model.pollutants import PAH_TOTAL, UNITS
from decide.model.project import Observation

# Reports and an estimate that differ by less are the same sum, rounded in two ways.
_ROUNDING = 1e-12


def apply_reports(block: Block, country: Country, reports: Reports, coverages: list[Coverage]) -> list[Observation]:
    """Put plants and remainders in the place of the sources that the reports cover. `coverages` is added to."""
    sources, readings = PlantSources(block, country, reports, coverages), read_plants(country, reports)
    totals = readings.pop(PAH_TOTAL, [])
    results = (
        result for profile in {id(profile): profile for profile in block.profiles}.values() for result in profile
    )
    shares = {result.recipe.pollutant for result in results if result and result.rate and result.rate.share_of}
    observations: list[Observation] = []
    # A share must know what became of its base.
    for pollutant in sorted(readings, key=shares.__contains__):
        observations += _apply(Extrapolation(sources, pollutant, readings[pollutant], country.amounts))
    strata, totals, incomplete = sum_pahs(sources, totals)
    if totals:
        observations += _apply(Extrapolation(sources, PAH_TOTAL, totals, strata))
    block.drop_empty(first=len(country.placed))
    return observations + incomplete


def _apply(extrapolation: Extrapolation) -> Iterator[Observation]:
    yield from extrapolation.estimate()
    sources, country = extrapolation.sources, extrapolation.country
    unused = [reading for reading in extrapolation.unplaced if reading not in sources.used]
    unused = [reading for reading in unused if not is_denied(country.category, sources.reports[reading.report])]
    # Process by process first, so that a report on one does not take the place of all the others.
    for process in sorted(
        {reading.cover.process for reading in unused} - {""}, key=lambda name: name == country.chapter.main.id
    ):
        if any(not extrapolation.sharing.is_counted_elsewhere(stratum) for stratum in country.within(process)):
            _raise_to_reports(extrapolation, process, unused)
    if unused:
        _raise_to_reports(extrapolation, "", unused)
    extrapolation.reroute_the_rest()


def _raise_to_reports(extrapolation: Extrapolation, process: str, unused: Sequence[PlantEmission]) -> None:
    """Let the tree put the reports on a process in the place of its estimate, where they are more."""
    sources, country, pollutant = extrapolation.sources, extrapolation.country, extrapolation.pollutant
    covered = processes_covered(country.chapter, process)

    def is_within(reading: PlantEmission) -> bool:
        return not process or reading.cover.process in covered

    waiting = [reading for reading in unused if is_within(reading) and reading not in sources.used]
    estimated = [index for index, stratum in sources.parents.items() if stratum.process in covered]
    values = [value for index in estimated if (value := sources.block.value(index, pollutant)) is not None]
    reported, estimate = (math.fsum(part) for part in ((reading.value for reading in waiting), values))
    if not waiting or reported <= estimate * (1 + _ROUNDING):
        return
    used = [reading for reading in extrapolation.readings if is_within(reading) and reading in sources.used]
    others = math.fsum(reading.value for reading in used)
    numbers: dict[str, object] = {
        "reported": reported + others,
        "estimate": estimate + others,
        "unit": UNITS[pollutant],
    }
    decision = extrapolation.decide_alone(
        process or country.chapter.main.id,
        yes("fact.reports-as-least", count=len(waiting)),
        COVERAGE_UNKNOWN,
        reports_exceed_estimate=yes("fact.reports-exceed", **numbers),
    )
    if decision.leaf.method != ALONE:
        return
    for index in estimated:
        if sources.block.sources[index].amount is not None:
            sources.block.put(index, pollutant, None)
    coverages = {reading: sources.used[reading] for reading in used}
    coverages |= {reading: sources.coverage_of([reading], used=True) for reading in waiting}
    for reading, coverage in coverages.items():
        sources.put(reading, decision, coverage, numbers)
