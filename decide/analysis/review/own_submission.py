"""The review's checks, made on what a run is about to hand in."""

from collections.abc import Mapping

from attrs import evolve

from decide.analysis.checks import sorted_out
from decide.analysis.review.examination import examine
from decide.analysis.review.levels import IMPLAUSIBLE_LEVEL, SERIES_SLIP
from decide.analysis.review.priorities import Priorities
from decide.analysis.review.submitted import view_of
from decide.analysis.review.yardsticks import TYPICAL_FILE, load_yardsticks
from decide.model.nfr import IN_TOTAL
from decide.model.project import Observation
from decide.model.rules import Rules
from decide.model.settings import Settings
from decide.model.submission import Submission
from decide.submission.publishing import published

# The checks that a run also makes of its own figures, from the rows behind them.
_OF_STEPS = ("series-jump", "series-dip", "activity-jump")
_OF_ROWS = ("particle-order", "pah-total", "unit-slip", "series-gap", "ne-with-factor", "ie-without-home")
# A run holds own factors and reports against the defaults, and the defaults are not the compiler's to mend.
_OF_LEVELS = (SERIES_SLIP, IMPLAUSIBLE_LEVEL)


def review_own(
    submission: Submission, rules: Rules, settings: Settings, rule_files: Mapping[str, bytes]
) -> tuple[list[Observation], set[str]]:
    """What a reviewer would ask of the published figures, and the names of the checks made.

    Nothing, unless the submission is a whole country's.
    """
    if not submission.whole or TYPICAL_FILE not in rule_files:
        return [], set()
    yardsticks = load_yardsticks(rule_files).for_country(submission.country)
    estimated = {
        year: sum(float in map(type, sheet.rows[nfr].cells.values()) for nfr in IN_TOTAL if nfr in sheet.rows)
        for year, sheet in submission.years.items()
    }
    # A year that has only the run's few categories so far is no inventory yet.
    least = max(yardsticks.whole_from, max(estimated.values(), default=0) / 2)
    shown = published(submission)
    if not (years := {year: sheet for year, sheet in shown.years.items() if estimated[year] >= least}):
        return [], set()
    examination = examine(view_of(evolve(shown, years=years), rules, settings), yardsticks)
    observations, made = sorted_out(examination.results)
    new = (seen for seen in observations if _is_reportable(seen, settings) and not _is_checked_by_run(seen, submission))
    return Priorities(examination.view, yardsticks).split(new)[0], made


def _is_reportable(seen: Observation, settings: Settings) -> bool:
    return seen.year is None or seen.year >= settings.base_year(seen.pollutant)


def _is_checked_by_run(seen: Observation, submission: Submission) -> bool:
    """A step between a reported year and a computed one is not, since the run sees only one side of it."""
    if not seen.nfr:
        return seen.check in _OF_ROWS
    year = seen.year or 0
    if seen.check in _OF_STEPS:
        return all(submission.is_computed(when, seen.nfr, seen.pollutant) for when in (year - 1, year))
    if seen.check in _OF_LEVELS:
        return submission.is_computed(year, seen.nfr, seen.pollutant)
    row = submission.years[year].rows.get(seen.nfr)
    return seen.check in _OF_ROWS and bool(row and row.computed)
