"""Facility reports against the default factors, and against the estimate."""

from collections import defaultdict
from collections.abc import Iterator

from decide.analysis.checks.context import Context
from decide.analysis.checks.defaults import shown
from decide.analysis.checks.factors import OUTSIDE
from decide.analysis.checks.view import Made, Results
from decide.model.estimates import BINARY_ROUNDING, Coverage, Estimates
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.project import Observation


def _seen(check: str, coverage: Coverage, values: dict[str, object]) -> Observation:
    subject = f"{coverage.pollutant} {coverage.process} {coverage.kind}".rstrip()
    values = values | {"names": list(dict.fromkeys(coverage.plants))}
    return Observation(check, coverage.nfr, coverage.pollutant, coverage.year, subject, values)


def _source(estimates: Estimates, coverage: Coverage) -> str:
    """What the plants burn or make, in their own rows' words."""
    strata = [estimates.rows[index].stratum for index in coverage.rows]
    fuels = dict.fromkeys(stratum.fuel for stratum in strata if stratum.fuel)
    return ", ".join(fuels) or " / ".join(filter(None, (coverage.product, coverage.kind)))


def implied_factors(context: Context) -> Results:
    """Holds the factor that reporting plants imply against the default's 95 % interval."""
    estimates = context.estimates
    for coverage in estimates.coverages:
        implied, default, lower, upper = coverage.implied, coverage.default, coverage.lower, coverage.upper
        if not coverage.used or implied is None or default is None or lower is None or upper is None:
            continue
        yield Made(OUTSIDE)
        # A derived fraction would only repeat what is said of the one that was reported.
        is_reported = any(estimates.reports[index].pollutant == coverage.pollutant for index in coverage.reports)
        if is_reported and not lower * (1 - BINARY_ROUNDING) <= implied <= upper * (1 + BINARY_ROUNDING):
            grams = float(GRAMS_PER_UNIT[coverage.pollutant])
            factors = {"implied": implied, "default": default, "lower": lower, "upper": upper}
            values = shown({key: value * grams for key, value in factors.items()}, coverage.measure)
            yield _seen(OUTSIDE, coverage, values | {"kind": "plants", "source": _source(estimates, coverage)})


def unused_reports(context: Context) -> Iterator[Observation]:
    """Reports that are in no figure, and whether all the reports together are more than that figure."""
    estimates = context.estimates
    unused = [coverage for coverage in estimates.coverages if not coverage.used]
    if not unused:
        return
    reported: dict[tuple[int, str, str], float] = defaultdict(float)
    for report in estimates.reports:
        reported[report.year, report.nfr, report.pollutant] += report.amount
    for coverage in unused:
        key = coverage.year, coverage.nfr, coverage.pollutant
        estimate = estimates.figures[key].value
        values: dict[str, object] = {
            "unused": coverage.reported_by_all,
            "reported": reported[key],
            "estimate": estimate,
            "unit": UNITS[coverage.pollutant],
            "judged": _is_judged_unusable(context, *key),
        }
        yield _seen("facility-reports-unused", coverage, values)
        if reported[key] > (estimate or 0.0) * (1 + BINARY_ROUNDING):
            yield _seen("facility-sum-above-estimate", coverage, values | {"estimate": estimate or 0.0})


def _is_judged_unusable(context: Context, year: int, nfr: str, pollutant: str) -> bool:
    tree = context.rules.tree_of(nfr)
    for _, recipe, _ in context.estimates.parts(year, nfr, pollutant):
        steps = recipe.route.steps if recipe.route else ()
        for (node, _), fact in zip(steps, recipe.facts, strict=True):
            if fact.judgement and tree.questions[node].fact == "facility_data_usable":
                return True
    return False
