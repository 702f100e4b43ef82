"""Which facility reports enter the calculation, and which cannot stand together."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations

from decide.estimation.category_year import CategoryYear
from decide.estimation.strata import Placed
from decide.model.catalogue import Chapter
from decide.model.faults import Fault
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import FacilityReport, Observation, Project
from decide.model.tree import Answer

# The reports of one category and year, by their index among the project's.
Reports = dict[int, FacilityReport]
# A plant must report pollutants that are derived from one another for the same processes.
_FAMILIES = {**dict.fromkeys((*PARTICLES, BLACK_CARBON), "particles"), **dict.fromkeys((*PAHS, PAH_TOTAL), "PAHs")}


def placeable_reports(project: Project) -> tuple[tuple[FacilityReport, ...], list[Observation]]:
    """All reports but those of a year without activity, which have nothing to be extrapolated to and are told of."""
    if not project.reports:
        return (), []
    reported = {(report.nfr, report.year) for report in project.reports}
    inactive = reported - {(row.stratum.nfr, row.year) for row in project.activity}
    aside = {(nfr, year) for nfr, year in inactive if not _judged_complete(project, nfr, year)}
    kept = tuple(report for report in project.reports if (report.nfr, report.year) not in aside)
    return kept, [Observation("reports-without-activity", nfr, "", year) for nfr, year in sorted(aside)]


def _judged_complete(project: Project, nfr: str, year: int) -> bool:
    judgements = project.settings.judgements_on(nfr, year)
    return any((judgement.fact, judgement.answer) == ("all_production_covered", Answer.YES) for judgement in judgements)


def processes_covered(chapter: Chapter, process: str) -> set[str]:
    """The processes that a report may cover. A blank one is the whole plant, and the main product has its stages."""
    if not process:
        return set(chapter.processes)
    return {process, *(name for name, other in chapter.processes.items() if other.stage and process == chapter.main.id)}


def is_denied(category: CategoryYear, report: FacilityReport) -> bool:
    """Whether a judgement says that a report is not usable."""
    process = report.process or category.chapter.main.id
    judgement = category.judgement_on_process("facility_data_usable", report.pollutant, process)
    return bool(judgement and judgement.answer != Answer.YES)


def reported_stages(
    category: CategoryYear, reports: Reports, plants: Mapping[str, list[Placed]]
) -> frozenset[tuple[str, str]]:
    """Each stage and pollutant with a report that can be extrapolated, and so acts as an own factor would."""
    if not category.makeup.stages:
        return frozenset()
    chapter, reported = category.chapter, set()
    for report in reports.values():
        if not report.process or not chapter.processes[report.process].stage or is_denied(category, report):
            continue
        produced = {row.source.stratum.process for row in plants.get(report.facility, ()) if row.amount}
        if produced & {chapter.main.id, report.process}:
            reported.add((report.process, report.pollutant))
    return frozenset(reported)


def overlaps(chapter: Chapter, reports: Reports) -> Iterator[Fault]:
    """A fault for each report that covers what another of the same plant does."""
    if len({report.process for report in reports.values()}) < 2:
        return
    by_plant: dict[tuple[str, str], dict[str, FacilityReport]] = defaultdict(dict)
    for report in reports.values():
        by_plant[report.facility, _FAMILIES.get(report.pollutant, report.pollutant)].setdefault(report.process, report)
    for (plant, family), by_process in by_plant.items():
        for first, second in combinations(by_process.values(), 2):
            if processes_covered(chapter, first.process) & processes_covered(chapter, second.process):
                cause = (
                    f"{plant} also reports {family} for {second.year} in {first.origin}, and one includes the other."
                )
                mend = "A report without a process covers the whole plant. Keep it, or those by process."
                yield Fault(second.origin, cause, mend, "process")
