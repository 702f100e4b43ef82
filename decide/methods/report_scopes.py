"""Sorting one category's facility reports by what they cover, so that nothing is covered twice."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import combinations

from decide.methods.scope import processes_covered
from decide.methods.setting import Setting
from decide.model.faults import Fault, raise_any
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import FacilityReport

Reports = dict[int, FacilityReport]
# Pollutants that are derived from one another must be reported in the same way.
FAMILY = {**dict.fromkeys((*PARTICLES, BLACK_CARBON), "particles"), **dict.fromkeys((*PAHS, PAH_TOTAL), "PAHs")}


def by_scope(setting: Setting, present: Collection[str], reports: Mapping[int, FacilityReport]) -> dict[str, Reports]:
    """Reports by process, blank for the whole category. `present` are the processes that have activity."""
    scopes: dict[str, Reports] = defaultdict(dict)
    for index, report in reports.items():
        scopes[report.process][index] = report
    for process in [process for process in scopes if process and "" in scopes]:
        if present and processes_covered(setting.chapter, process) >= set(present):
            scopes[""] |= scopes.pop(process)
    raise_any([*_repeats(scopes.get("", {})), *_overlaps(setting, scopes)])
    return dict(sorted(scopes.items()))


def _repeats(reports: Reports) -> Iterator[Fault]:
    first: dict[tuple[str, str], FacilityReport] = {}
    for report in reports.values():
        if (other := first.setdefault((report.facility, report.pollutant), report)) is not report:
            cause = f"{report.facility} also reports {report.pollutant} for {report.year} in {other.origin}."
            yield Fault(report.origin, cause, "A report without a process covers them all; keep one of the two.")


def _overlaps(setting: Setting, scopes: Mapping[str, Reports]) -> Iterator[Fault]:
    families = {
        process: {FAMILY.get(report.pollutant, report.pollutant): report for report in reports.values()}
        for process, reports in scopes.items()
    }
    for one, other in combinations(sorted(scopes), 2):
        if processes_covered(setting.chapter, one) & processes_covered(setting.chapter, other):
            for family in families[one].keys() & families[other].keys():
                first, second = families[one][family], families[other][family]
                cause = (
                    f"this report of {family} in {second.year} is for {other}, but that in {first.origin} is for "
                    f"{one or 'the whole category'}, which includes it."
                )
                mend = (
                    f"Give all reports of {family} by process. Or let this plant's reports cover every process "
                    "that it has in facility_activity; they are then added up."
                )
                yield Fault(second.origin, cause, mend, "process")
