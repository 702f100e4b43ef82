"""The review of an Annex I submission: anybody's workbook, or what a run is about to hand in."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from attrs import evolve, field, frozen

from decide.analysis import key_categories
from decide.analysis.checks import checks_made, double_counting, series, slips, sorted_out
from decide.analysis.checks.view import Made, Results
from decide.analysis.findings import quoted_findings
from decide.analysis.inventory import inventory_of
from decide.analysis.review import cells, implied, inference, peers, recalculations, totals
from decide.analysis.review.evidence import evidence_for
from decide.analysis.review.examination import Examination, examine
from decide.analysis.review.priorities import Priorities
from decide.analysis.review.profiles import profile_of
from decide.analysis.review.submitted import view_of
from decide.analysis.review.yardsticks import Yardsticks
from decide.inputs.annex1.values import ReportedWorkbook
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.assessments import Rank
from decide.model.national import NationalTable
from decide.model.nfr import stands_for
from decide.model.project import Observation
from decide.model.review import InferredMethod, Question, Review
from decide.model.rules import Rules
from decide.model.submission import Submission
from decide.submission.assembly import workbook_submission
from decide.submission.revision import revise
from decide.submission.totals import BASE_YEAR
from decide.version import VERSION


@frozen
class Companions:
    """What a workbook may be held against: last year's, other countries', and commitments in per cent below 2005."""

    previous: Submission | None = None
    peers: Sequence[Submission] = ()
    commitments: Mapping[str, Mapping[int, float]] = field(factory=dict)


def review_workbook(
    workbook: ReportedWorkbook,
    rules: Rules,
    yardsticks: Yardsticks,
    companions: Companions = Companions(),
    *,
    with_small: bool = False,
) -> Review:
    """Cells that cannot be read count as absent, and are reported. Findings come in order of priority."""
    submission = totals.with_commitments(workbook_submission(workbook), companions.commitments)
    inventory = inventory_of(submission)
    # The database has factors for rows that are really several processes, with no one activity to give.
    with_one_activity = [nfr for nfr, chapter in rules.chapters.items() if chapter.edition.isdecimal()]
    submitted = evolve(view_of(submission, rules), unfounded=cells.unfounded_rows(workbook, with_one_activity))
    abroad = {f"{peer.country} ({peer.file})".strip(): view_of(peer, rules) for peer in companions.peers}
    for peer, its_view in zip(companions.peers, abroad.values(), strict=False):
        if yardsticks.is_whole(its_view):
            yardsticks = yardsticks.with_profile(profile_of(its_view, peer.country))
    examination = examine(submitted, yardsticks.for_country(workbook.country))
    view = examination.view

    national = NationalTable(
        workbook.file, workbook.country, {key: dict(numbers) for key, numbers in inventory.items()}
    )
    ranks = key_categories.assess(inventory, national, view.settings)
    methods, by_defaults = _against_chapters(workbook, examination, yardsticks.without(workbook.country), ranks)
    revision = revise(earlier, submission, earlier.file) if (earlier := companions.previous) else None
    found = [*examination.results, *by_defaults, *cells.unsound_cells(workbook)]
    found += _totals(workbook, examination, by_fuel_used=submission.by_fuel_used)
    found += [
        *_commitments(submission, examination, companions.commitments),
        *cells.unreported_pollutants(view, found),
    ]
    found += examination.unexplained(peers.against_peers(view, abroad))
    found += examination.unexplained(recalculations.recalculated(view, revision) if revision else ())
    found += [*key_categories.missing_base_years(national, view.settings), Made("base-year-missing")]

    observations, made = sorted_out(found)
    priorities = Priorities(view, yardsticks)
    large, small = priorities.split(observations) if examination.whole and not with_small else (observations, [])
    # A run tells this for each pollutant, since each has its own way up. A reviewer asks once.
    checks = rules.checks | {inference.TIER1: evolve(rules.checks[inference.TIER1], merges_pollutants=True)}
    questions = [
        Question(
            finding, priorities.of(quoted), *evidence_for(quoted, finding, submission, submitted, companions.previous)
        )
        for finding, quoted in quoted_findings(large, checks, inventory, weigh=priorities.of)
    ]
    questions.sort(key=lambda question: (question.finding.severity == "note", -question.priority))
    return Review(
        version=VERSION,
        file=workbook.file,
        country=workbook.country,
        years=view.years,
        questions=tuple(questions),
        small_matters=_count_small(small, large),
        key_categories=tuple(ranks),
        checked=checks_made(made, (question.finding for question in questions)),
        methods=methods,
        checks=rules.checks,
        wording=rules.wording,
        trend_formula=view.settings.trend_formula,
        submission=submission,
        revision=revision,
    )


def _count_small(small: Iterable[Observation], large: Iterable[Observation]) -> dict[str, int]:
    """By check, the number of categories that have nothing but small matters."""
    told = {(seen.check, seen.nfr) for seen in large}
    left = sorted({(seen.check, seen.nfr) for seen in small} - told)
    return {check: sum(name == check for name, _ in left) for check, _ in left}


def _totals(workbook: ReportedWorkbook, examination: Examination, *, by_fuel_used: bool) -> Results:
    """Totals that are right for the rows as they should be are part of the cause that spoilt those rows."""
    explained = set()
    for seen in totals.against_rows(workbook, examination.view, by_fuel_used=by_fuel_used):
        if isinstance(seen, Observation) and seen.year and seen.stake:
            stated, column = seen.values["stated"], (seen.year, seen.pollutant)
            mended = examination.view.totals.get(column, 0.0)
            is_spoilt = examination.spoils_total(seen.pollutant, seen.year)
            if (
                seen.subject == NATIONAL_TOTAL
                and is_spoilt
                and isinstance(stated, float)
                and abs(stated - mended) < seen.stake / 2
            ):
                explained.add(column)
            if column in explained:
                continue
        yield seen


def _commitments(submission: Submission, examination: Examination, pollutants: Collection[str]) -> Results:
    """A total that a cause has spoilt says nothing of compliance until that is mended."""
    for seen in totals.against_commitments(submission, pollutants):
        if isinstance(seen, Made) or not any(
            examination.spoils_total(seen.pollutant, year or 0) for year in (seen.year, BASE_YEAR)
        ):
            yield seen


def _against_chapters(
    workbook: ReportedWorkbook, examination: Examination, abroad: Yardsticks, ranks: Iterable[Rank]
) -> tuple[tuple[InferredMethod, ...], list[Observation | Made]]:
    """The methods that the figures suggest, and all else that the default factors show."""
    view, rules = examination.view, examination.view.rules
    comparisons = [
        comparison
        for comparison in implied.comparisons(workbook, view)
        if not {comparison.where, (comparison.nfr, "", comparison.year)} & examination.spoilt
    ]
    matches = inference.matches(comparisons)
    key = {(nfr, rank.pollutant) for rank in ranks if rank.key for nfr in stands_for(rank.nfr)}
    methods = inference.inferred_methods(matches, rules, key)

    def may_be_counted_twice(nfr: str, pollutant: str, year: int) -> bool:
        """A combustion figure may well have been kept apart, unless it is plainly all the fuel times the default."""
        chapter, match = rules.chapters.get(nfr), matches.get((nfr, pollutant, year))
        return bool(chapter and chapter.checks.overlaps) or bool(match and match.by_fuel)

    slipped = slips.slipped(examination.results)
    return methods, [
        *implied.against_defaults(view, comparisons, matches, slipped, abroad if examination.whole else None),
        *series.method_changes(evolve(view, methods=inference.method_names(comparisons, matches, rules))),
        *inference.told(methods, comparisons, rules),
        *examination.unexplained(double_counting.between_categories(view, may_be_counted_twice)),
    ]
