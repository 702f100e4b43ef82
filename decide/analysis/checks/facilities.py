"""Facility reports against the default factors, and against the estimate."""

from collections.abc import Iterator

from decide.analysis.checks.context import Context
from decide.model.estimates import Coverage
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.project import Observation
from decide.model.units import base_unit

_ROUNDING = 1e-9
_MASS_UNITS = (("kg", 1e3), ("g", 1.0), ("mg", 1e-3), ("µg", 1e-6))


def _seen(check: str, coverage: Coverage, values: dict[str, object]) -> Observation:
    return Observation(check, coverage.nfr, coverage.pollutant, coverage.year, coverage.process, values)


def implied_factors(context: Context) -> Iterator[Observation]:
    reports = context.estimates.reports
    for one in context.estimates.coverages:
        if not one.used or one.implied is None or one.default is None or one.lower is None or one.upper is None:
            continue
        # A derived fraction would only repeat what is said of the one that was reported.
        reported = any(reports[index].pollutant == one.pollutant for index in one.reports)
        if reported and not one.lower * (1 - _ROUNDING) <= one.implied <= one.upper * (1 + _ROUNDING):
            grams = float(GRAMS_PER_UNIT[one.pollutant])
            name, size = next((unit for unit in _MASS_UNITS if one.default * grams >= unit[1]), _MASS_UNITS[-1])
            factors = {"implied": one.implied, "default": one.default, "lower": one.lower, "upper": one.upper}
            values: dict[str, object] = {key: value * grams / size for key, value in factors.items()}
            yield _seen("implied-factor-outside-interval", one, values | {"unit": f"{name}/{base_unit(one.measure)}"})


def unused_reports(context: Context) -> Iterator[Observation]:
    estimates = context.estimates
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
        if one.reported_by_all > (estimate or 0.0) * (1 + _ROUNDING):
            yield _seen("facility-sum-above-estimate", one, values | {"estimate": estimate or 0.0})
