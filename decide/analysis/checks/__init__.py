"""The checks of a finished calculation. Their severities, limits and wording are data, under trees/checks/."""

from collections.abc import Iterable
from functools import partial

from decide.analysis.checks import (
    completeness,
    concentrations,
    database,
    double_counting,
    facilities,
    factors,
    on_the_way,
    own_rules,
    processes,
    reported,
    sent,
    series,
    sites,
    slips,
    submitted,
    sums,
    unused,
)
from decide.analysis.checks.context import Context
from decide.analysis.checks.run_view import view_of
from decide.analysis.checks.view import Made, Results, View
from decide.model.findings import Finding
from decide.model.project import Observation


def run_checks(context: Context) -> tuple[list[Observation], set[str]]:
    """What the checks saw, and the names of those that had something to look at."""
    seen, made = sorted_out(_of_run(context))
    return seen, made - own_rules.checks_in_doubt(seen, context.rules)


def sorted_out(results: Iterable[Observation | Made]) -> tuple[list[Observation], set[str]]:
    """The observations among the results, and the names of all the checks that gave any result."""
    seen = list(results)
    return [observation for observation in seen if isinstance(observation, Observation)], {
        sighting.check for sighting in seen
    }


def checks_made(made: Iterable[str], findings: Iterable[Finding]) -> tuple[str, ...]:
    """The names of the checks that were made or found something, in order."""
    return tuple(sorted({*made, *(finding.check for finding in findings)}))


def common_checks(view: View, slipped: slips.Slipped) -> Results:
    """Those that a run and a submission undergo alike."""
    yield from series.jumps(view, slipped)
    yield from series.gaps(view)
    yield from series.method_changes(view)
    yield from sums.pah_total(view)
    yield from completeness.keys_beside_factors(view)
    yield from completeness.homeless(view)
    yield from completeness.without_activity(view)


def _of_run(context: Context) -> Results:
    view = view_of(context)
    # The most definite evidence of a slip comes first, and what follows from it is not told again.
    found = [*slips.in_series(view, slips.stated_series(context)), *factors.own_factors(context, view)]
    found += slips.in_series(view, (line for lines in view.activity.values() for line in lines), slips.slipped(found))
    found += slips.in_reports(context, view, slips.slipped(found))
    yield from found
    yield from common_checks(view, slips.slipped(found))
    yield from sums.particle_order(view, partial(sums.printed_disorder, context))
    yield from double_counting.between_categories(view, partial(double_counting.beyond_own_tables, context))
    yield from double_counting.fuel_and_product(context)
    yield from double_counting.within_tier1(context)
    yield from processes.feeds(context, view)
    yield from reported.against_reported(view)
    yield from submitted.of_submission(context)
    yield from sent.follow_ons(context)
    yield from facilities.implied_factors(context)
    yield from facilities.unused_reports(context)
    yield from sites.sites(context, view)
    yield from concentrations.concentrations(context)
    yield from factors.doubts(context)
    yield from database.database(context)
    yield from unused.unused_inputs(context)
    yield from own_rules.own_rules(context.own_rules)
    yield from on_the_way.made_on_the_way(context)
