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
    reported = {(one.nfr, one.year) for one in project.reports}
    if not reported:
        return (), []
    inactive = reported - {(row.stratum.nfr, row.year) for row in project.activity}
    aside = {key for key in inactive if not _judged_complete(project, *key)}
    kept = [one for one in project.reports if (one.nfr, one.year) not in aside]
    observations = [Observation("reports-without-activity", nfr, "", year) for nfr, year in sorted(aside)]
    whole = list(_whole_plants(kept, project, rules))
    return (*whole, *_pah_totals(whole)), observations


def _judged_complete(project: Project, nfr: str, year: int) -> bool:
    judgements = project.settings.judgements_on(nfr, year)
    return any((one.fact, one.answer) == ("all_production_covered", Answer.YES) for one in judgements)


def _family(report: FacilityReport) -> tuple[str, int, str]:
    return report.nfr, report.year, FAMILY.get(report.pollutant, report.pollutant)


def _whole_plants(reports: list[FacilityReport], project: Project, rules: Rules) -> Iterator[FacilityReport]:
    """Beside reports for the whole category, those of a plant for all its processes add up to one more such."""
    whole = {_family(one) for one in reports if not one.process}
    mixed = {_family(one) for one in reports if one.process} & whole
    parts: dict[tuple[str, int, str, str], list[FacilityReport]] = defaultdict(list)
    for one in reports:
        if mixed and _family(one) in mixed:
            parts[one.nfr, one.year, one.facility, one.pollutant].append(one)
        else:
            yield one
    stated: dict[tuple[str, int, str], set[str]] = defaultdict(set)
    for row in project.facility_activity if parts else ():
        if row.amount:
            stated[row.stratum.nfr, row.year, row.facility].add(row.stratum.process)
    for (nfr, year, plant, _), own in parts.items():
        if not _cover_once(own, stated[nfr, year, plant], rules.chapters[nfr]):
            yield from own
            continue
        how = say("report.added-up", parts=[[one.value, one.unit, one.process, one.origin.row] for one in own])
        yield evolve(_added_up(own), process="", derivation=how)


def _pah_totals(reports: list[FacilityReport]) -> Iterator[FacilityReport]:
    """Where some plants report the total, a plant that reports all four PAHs has reported it too."""
    totals = [one for one in reports if one.pollutant == PAH_TOTAL]
    scopes = {(one.nfr, one.year, one.process) for one in totals}
    parts: dict[tuple[str, int, str, str], list[FacilityReport]] = defaultdict(list)
    for one in reports if scopes else ():
        if one.pollutant in PAHS and (one.nfr, one.year, one.process) in scopes:
            parts[one.nfr, one.year, one.process, one.facility].append(one)
    for one in totals:
        parts.pop((one.nfr, one.year, one.process, one.facility), None)
    for own in parts.values():
        if len(own) == len(PAHS) and _of_one_table(own):
            how = say("report.pah-total", parts=[[one.value, one.unit, one.pollutant] for one in own])
            yield evolve(_added_up(own), pollutant=PAH_TOTAL, derivation=how)


def _of_one_table(reports: Sequence[FacilityReport]) -> bool:
    """A sum cites its parts by row number alone."""
    return len({evolve(one.origin, row=0) for one in reports}) == 1


def _cover_once(reports: Sequence[FacilityReport], stated: set[str], chapter: Chapter) -> bool:
    covered = [name for one in reports for name in processes_covered(chapter, one.process)]
    by_process = all(one.process for one in reports) and _of_one_table(reports)
    return by_process and bool(stated) and stated <= set(covered) and len(covered) == len(set(covered))


def _added_up(reports: Sequence[FacilityReport]) -> FacilityReport:
    if len(reports) == 1:
        return reports[0]
    first, total = reports[0], math.fsum(one.amount for one in reports)
    errors = [one.uncertainty * one.amount for one in reports if one.uncertainty is not None]
    return evolve(
        first,
        amount=total,
        value=f"{total:.12g}",
        unit=UNITS[first.pollutant],
        reference="; ".join(dict.fromkeys(one.reference for one in reports if one.reference)),
        uncertainty=math.hypot(*errors) / total if total and len(errors) == len(reports) else None,
        confidential=any(one.confidential for one in reports),
        notes=tuple((f"row {one.origin.row}", one.value) for one in reports),
    )
