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
    subject = f"{coverage.pollutant} {coverage.process}"
    return Observation(check, coverage.nfr, coverage.pollutant, coverage.year, subject, values)


def implied_factors(context: Context) -> Results:
    reports = context.estimates.reports
    for one in context.estimates.coverages:
        if not one.used or one.implied is None or one.default is None or one.lower is None or one.upper is None:
            continue
        yield Made(OUTSIDE)
        # A derived fraction would only repeat what is said of the one that was reported.
        reported = any(reports[index].pollutant == one.pollutant for index in one.reports)
        if reported and not one.lower * (1 - BINARY_ROUNDING) <= one.implied <= one.upper * (1 + BINARY_ROUNDING):
            grams = float(GRAMS_PER_UNIT[one.pollutant])
            factors = {"implied": one.implied, "default": one.default, "lower": one.lower, "upper": one.upper}
            values = shown({key: value * grams for key, value in factors.items()}, one.measure)
            yield _seen(OUTSIDE, one, values | {"kind": "plants"})


def unused_reports(context: Context) -> Iterator[Observation]:
    estimates = context.estimates
    # Reports by process have a coverage each, but all stand against the one figure of the category.
    reported: dict[tuple[int, str, str], float] = defaultdict(float)
    for one in estimates.coverages:
        reported[one.year, one.nfr, one.pollutant] += one.reported_by_all
    for one in estimates.coverages:
        unused = one.reported_by_all - one.reported
        if one.used and not unused:
            continue
        estimate = estimates.figures[one.year, one.nfr, one.pollutant].value
        values: dict[str, object] = {
            "unused": unused,
            "reported": one.reported_by_all,
            "estimate": estimate,
            "unit": UNITS[one.pollutant],
            "judged": not one.used and bool(one.covered) and one.national is not None,
        }
        yield _seen("facility-reports-unused", one, values)
        if (total := reported[one.year, one.nfr, one.pollutant]) > (estimate or 0.0) * (1 + BINARY_ROUNDING):
            yield _seen("facility-sum-above-estimate", one, values | {"reported": total, "estimate": estimate or 0.0})
