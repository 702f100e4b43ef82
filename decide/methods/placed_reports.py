"""Which facility reports enter the calculation, and in what form."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import evolve

from decide.methods.report_scopes import FAMILY
from decide.methods.scope import processes_covered
from decide.model.catalogue import Chapter
from decide.model.pollutants import PAH_TOTAL, PAHS, UNITS
from decide.model.project import FacilityReport, Observation, Project
from decide.model.rules import Rules
from decide.model.text import say
from decide.model.tree import Answer


def placed_reports(project: Project, rules: Rules) -> tuple[tuple[FacilityReport, ...], list[Observation]]:
    """Without activity there is nothing to extrapolate to, so such reports are set aside and told of."""
    reported = {(report.nfr, report.year) for report in project.reports}
    if not reported:
        return (), []
    inactive = reported - {(row.stratum.nfr, row.year) for row in project.activity}
    aside = {key for key in inactive if not _judged_complete(project, *key)}
    kept = [report for report in project.reports if (report.nfr, report.year) not in aside]
    observations = [Observation("reports-without-activity", nfr, "", year) for nfr, year in sorted(aside)]
    whole = list(_whole_plants(kept, project, rules))
    return (*whole, *_pah_totals(whole)), observations


def _judged_complete(project: Project, nfr: str, year: int) -> bool:
    judgements = project.settings.judgements_on(nfr, year)
    return any((judgement.fact, judgement.answer) == ("all_production_covered", Answer.YES) for judgement in judgements)


def _family(report: FacilityReport) -> tuple[str, int, str]:
    return report.nfr, report.year, FAMILY.get(report.pollutant, report.pollutant)


def _whole_plants(reports: list[FacilityReport], project: Project, rules: Rules) -> Iterator[FacilityReport]:
    """Beside reports for the whole category, those of a plant for all its processes add up to one more such."""
    whole = {_family(facility_report) for facility_report in reports if not facility_report.process}
    mixed = {_family(facility_report) for facility_report in reports if facility_report.process} & whole
    parts: dict[tuple[str, int, str, str], list[FacilityReport]] = defaultdict(list)
    for report in reports:
        if mixed and _family(report) in mixed:
            parts[report.nfr, report.year, report.facility, report.pollutant].append(report)
        else:
            yield report
    stated: dict[tuple[str, int, str], set[str]] = defaultdict(set)
    for row in project.facility_activity if parts else ():
        if row.amount:
            stated[row.stratum.nfr, row.year, row.facility].add(row.stratum.process)
    for (nfr, year, plant, _), own in parts.items():
        if not _cover_once(own, stated[nfr, year, plant], rules.chapters[nfr]):
            yield from own
            continue
        how = say(
            "report.added-up",
            parts=[
                [facility_report.value, facility_report.unit, facility_report.process, facility_report.origin.row]
                for facility_report in own
            ],
        )
        yield evolve(_added_up(own), process="", derivation=how)


def _pah_totals(reports: list[FacilityReport]) -> Iterator[FacilityReport]:
    """Where some plants report the total, a plant that reports all four PAHs has reported it too."""
    totals = [facility_report for facility_report in reports if facility_report.pollutant == PAH_TOTAL]
    scopes = {(total.nfr, total.year, total.process) for total in totals}
    parts: dict[tuple[str, int, str, str], list[FacilityReport]] = defaultdict(list)
    for report in reports if scopes else ():
        if report.pollutant in PAHS and (report.nfr, report.year, report.process) in scopes:
            parts[report.nfr, report.year, report.process, report.facility].append(report)
    for report in totals:
        parts.pop((report.nfr, report.year, report.process, report.facility), None)
    for own in parts.values():
        if len(own) == len(PAHS) and _of_one_table(own):
            how = say(
                "report.pah-total",
                parts=[
                    [facility_report.value, facility_report.unit, facility_report.pollutant] for facility_report in own
                ],
            )
            yield evolve(_added_up(own), pollutant=PAH_TOTAL, derivation=how)


def _of_one_table(reports: Sequence[FacilityReport]) -> bool:
    """A sum cites its parts by row number alone."""
    return len({evolve(report.origin, row=0) for report in reports}) == 1


def _cover_once(reports: Sequence[FacilityReport], stated: set[str], chapter: Chapter) -> bool:
    covered = [name for report in reports for name in processes_covered(chapter, report.process)]
    by_process = all(report.process for report in reports) and _of_one_table(reports)
    return by_process and bool(stated) and stated <= set(covered) and len(covered) == len(set(covered))


def _added_up(reports: Sequence[FacilityReport]) -> FacilityReport:
    if len(reports) == 1:
        return reports[0]
    first, total = reports[0], math.fsum(report.amount for report in reports)
    errors = [report.uncertainty * report.amount for report in reports if report.uncertainty is not None]
    return evolve(
        first,
        amount=total,
        value=f"{total:.12g}",
        unit=UNITS[first.pollutant],
        reference="; ".join(dict.fromkeys(report.reference for report in reports if report.reference)),
        uncertainty=math.hypot(*errors) / total if total and len(errors) == len(reports) else None,
        confidential=any(report.confidential for report in reports),
        notes=tuple((f"row {report.origin.row}", report.value) for report in reports),
    )
