"""Facility reports against the default factors, and against the estimate."""

from collections import defaultdict
from collections.abc import Iterator

from decide.analysis.checks.context import Context
from decide.analysis.checks.defaults import shown
from decide.analysis.checks.factors import OUTSIDE
from decide.analysis.checks.view import BINARY_ROUNDING, Made, Results
from decide.model.estimates import Coverage
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.project import Observation


def _seen(check: str, coverage: Coverage, values: dict[str, object]) -> Observation:
    subject = f"{coverage.pollutant} {coverage.process} {coverage.kind}".rstrip()
    return Observation(check, coverage.nfr, coverage.pollutant, coverage.year, subject, values)


def implied_factors(context: Context) -> Results:
    """Holds the factor that reporting plants imply against the default's 95 % interval."""
    reports = context.estimates.reports
    for coverage in context.estimates.coverages:
        if (
            not coverage.used
            or coverage.implied is None
            or coverage.default is None
            or coverage.lower is None
            or coverage.upper is None
        ):
            continue
        yield Made(OUTSIDE)
        # A derived fraction would only repeat what is said of the one that was reported.
        reported = any(reports[index].pollutant == coverage.pollutant for index in coverage.reports)
        if reported and not coverage.lower * (1 - BINARY_ROUNDING) <= coverage.implied <= coverage.upper * (
            1 + BINARY_ROUNDING
        ):
            grams = float(GRAMS_PER_UNIT[coverage.pollutant])
            factors = {
                "implied": coverage.implied,
                "default": coverage.default,
                "lower": coverage.lower,
                "upper": coverage.upper,
            }
            values = shown({key: value * grams for key, value in factors.items()}, coverage.measure)
            yield _seen(OUTSIDE, coverage, values | {"kind": "plants"})


def unused_reports(context: Context) -> Iterator[Observation]:
    """Reports that are in no figure, and whether all the reports together are more than that figure."""
    estimates = context.estimates
    if not (unused := [coverage for coverage in estimates.coverages if not coverage.used]):
        return
    reported: dict[tuple[int, str, str], float] = defaultdict(float)
    for report in estimates.reports:
        reported[report.year, report.nfr, report.pollutant] += report.amount
    for coverage in unused:
        key = coverage.year, coverage.nfr, coverage.pollutant
        estimate = estimates.figures[key].value
        facts = (fact for _, recipe, _ in estimates.parts(*key) for fact in recipe.facts[:1])
        values: dict[str, object] = {
            "unused": coverage.reported_by_all,
            "reported": reported[key],
            "estimate": estimate,
            "unit": UNITS[coverage.pollutant],
            "judged": any(fact.judgement for fact in facts),
        }
        yield _seen("facility-reports-unused", coverage, values)
        if reported[key] > (estimate or 0.0) * (1 + BINARY_ROUNDING):
            yield _seen("facility-sum-above-estimate", coverage, values | {"estimate": estimate or 0.0})
