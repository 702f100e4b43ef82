"""The review of an Annex I submission, with nothing to go on but the workbook and the chapters."""

from collections.abc import Collection
from functools import partial

from attrs import evolve

from decide.analysis import key_categories
from decide.analysis.checks import checks_made, common_checks, double_counting, slips, sorted_out, sums
from decide.analysis.checks.view import Made, Results, Series, View
from decide.analysis.findings import gather
from decide.analysis.inventory import whole_inventory
from decide.analysis.review import cells, implied, inference, totals
from decide.analysis.review.submitted import beside_total, national_of, view_of
from decide.inputs.annex1.values import ReportedWorkbook
from decide.model.nfr import stands_for
from decide.model.pollutants import UNITS
from decide.model.review import Review
from decide.model.rules import Rules
from decide.version import VERSION


def review_submission(submission: ReportedWorkbook, rules: Rules, sha256: str) -> Review:
    """Cells that cannot be read count as absent, and are reported."""
    national = national_of(submission)
    inventory = whole_inventory(national, ())
    view = view_of(submission, rules, inventory)
    ranks = key_categories.assess(inventory, national, view.settings)
    key = {(nfr, rank.pollutant) for rank in ranks if rank.key for nfr in stands_for(rank.nfr)}

    comparisons = list(implied.comparisons(submission, view))
    matches = inference.matches(comparisons)
    methods = inference.inferred_methods(matches, rules, key)
    view = evolve(view, methods=inference.method_names(comparisons, matches, rules))

    found = [*slips.in_series(view, (line for lines in view.activity.values() for line in lines))]
    found += slips.in_series(view, _emissions(view), slips.slipped(found))
    found += implied.against_defaults(view, comparisons, matches, slips.slipped(found))
    found += common_checks(view, slips.slipped(found))
    found += _beside_series(submission, view, {where for where, match in matches.items() if match.by_fuel})
    found += inference.told(methods, comparisons)
    found += [*key_categories.missing_base_years(national, view.settings), Made("base-year-missing")]
    observations, made = sorted_out(found)
    findings = gather(observations, rules.checks, inventory)
    return Review(
        VERSION,
        submission.file,
        sha256,
        submission.country,
        view.years,
        findings,
        tuple(ranks),
        checks_made(made, findings),
        methods,
        rules.checks,
        rules.wording,
        view.settings.trend_formula,
    )


def _emissions(view: View) -> list[Series]:
    return [
        Series(nfr, "", UNITS[name], view.numbers(nfr, name), view.place and partial(view.place, nfr, name), name)
        for nfr, name in view.cells
    ]


def _beside_series(submission: ReportedWorkbook, view: View, by_fuel: Collection[tuple[str, str, int]]) -> Results:
    others = beside_total(submission, view)
    yield from cells.unsound_cells(submission)
    yield from cells.unreported_pollutants(view)
    yield from totals.against_rows(submission, view)
    yield from sums.particle_order(view)
    yield from sums.particle_order(others)
    yield from sums.pah_total(others)

    def suspect(nfr: str, pollutant: str, year: int) -> bool:
        """A combustion figure may well have been kept apart, unless it is plainly all the fuel times the default."""
        chapter = view.rules.chapters.get(nfr)
        return bool(chapter and chapter.checks.overlaps) or (nfr, pollutant, year) in by_fuel

    yield from double_counting.between_categories(view, suspect)
