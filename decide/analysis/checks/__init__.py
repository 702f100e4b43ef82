"""The checks of a finished calculation. Their severities and wording are data, under trees/checks/."""

from collections.abc import Iterator

from decide.analysis.checks import facilities, unused
from decide.analysis.checks.context import Context
from decide.model.project import Observation

_CHECKS = (
    facilities.implied_factors,
    facilities.unused_reports,
    unused.unused_inputs,
)


def run_checks(context: Context) -> Iterator[Observation]:
    for check in _CHECKS:
        yield from check(context)
