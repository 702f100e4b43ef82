"""A site that belongs to several categories, but has one report: it may stand in two of them, or hold a second."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results, View
from decide.model.pollutants import COMBUSTION_GASES, POLLUTANTS
from decide.model.project import FacilityReport, Observation
from decide.submission.overlaps import burning_for

TWICE, HOLDS = "double-count-categories", "report-holds-other-category"
# Two figures that differ by less may be one figure, rounded in two ways.
_ROUNDING = 0.005


def sites(context: Context, view: View) -> Results:
    """Only reports that a figure rests on can count anything twice."""
    estimates = context.estimates
    used = {index for coverage in estimates.coverages if coverage.used for index in coverage.reports}
    if not used:
        return
    yield Made(HOLDS)
    # By plant and year: its processes in each category where it has activity.
    active: dict[tuple[str, int], dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for row in context.project.facility_activity:
        if row.amount:
            active[row.facility, row.year][row.stratum.nfr].add(row.stratum.process)
    of_site: dict[tuple[str, int, str], list[FacilityReport]] = defaultdict(list)
    for index in sorted(used):
        report = estimates.reports[index]
        of_site[report.facility, report.year, report.pollutant].append(report)
    for (plant, year, _), reports in of_site.items():
        yield from _repeated(reports)
        reporting = {report.nfr for report in reports}
        for report in reports:
            for other, is_stated in _other_categories(context, report, active[plant, year]).items():
                if report.amount and other not in reporting and view.number(other, report.pollutant, year) > 0:
                    values: dict[str, object] = {"plant": plant, "other": other, "is_stated": is_stated}
                    yield Observation(HOLDS, report.nfr, report.pollutant, year, f"{plant} {other}", values)


def _repeated(reports: list[FacilityReport]) -> Iterator[Observation]:
    """One plant's reports of a pollutant in one year that are the same number in two categories."""
    for first, second in combinations(reports, 2):
        if first.nfr != second.nfr and first.amount and math.isclose(first.amount, second.amount, rel_tol=_ROUNDING):
            values: dict[str, object] = {"plant": first.facility, "home": second.nfr}
            subject = f"{second.nfr} {first.facility}"
            yield Observation(TWICE, first.nfr, first.pollutant, first.year, subject, values, first.amount)


def _other_categories(context: Context, report: FacilityReport, active: dict[str, set[str]]) -> dict[str, bool]:
    """The categories that a report may hold too, and whether the plant states activity in each."""
    others = {}
    chapter = context.rules.chapters[report.nfr]
    for name in [report.process] if report.process else sorted(active.get(report.nfr, ())):
        for referral in chapter.processes[name].referrals:
            if referral.nfr and report.pollutant in (referral.pollutants or POLLUTANTS):
                others[referral.nfr] = False
    if report.pollutant in COMBUSTION_GASES:
        others |= dict.fromkeys(burning_for(report.nfr), False)
    # A report that names its process is not one for the whole site.
    if not report.process:
        others |= dict.fromkeys(active, True)
    others.pop(report.nfr, None)
    return others
