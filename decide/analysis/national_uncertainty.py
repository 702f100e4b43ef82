"""The uncertainty of the national totals by error propagation, over computed and reported categories together.

A computed figure brings its own errors, with those that it shares with others. A reported one takes the width in
`category_uncertainty`. That error is independent of all others, and the same in both years of a trend (ours).
"""

from collections.abc import Iterator, Mapping
from math import fsum, hypot

from attrs import frozen
from msgspec.structs import replace

from decide.analysis.propagation import Propagation
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.assessments import Uncertainty
from decide.model.nfr import joint_code, stands_for
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Project
from decide.model.submission import Submission, row_place
from decide.submission.gaps import whole_years

# Where categories without any uncertainty make up more of a total than this, it gets no interval (ours).
MOST_UNKNOWN = 0.05


@frozen
class _Total:
    """One total, by where the errors of its parts come from.

    `computed` bring their own. `widths` has the half-widths of those that are given one, in the unit of `value`.
    `lacking` have none or part of one, and `unknown` is the share of those that have none.
    """

    year: int
    value: float
    computed: list[str]
    widths: dict[str, float]
    lacking: set[str]
    unknown: float


def national_uncertainties(propagation: Propagation, submission: Submission, project: Project) -> Iterator[Uncertainty]:
    """Of each whole year and of the trend. `lacking` names the categories whose uncertainty is missing or partial."""
    for pollutant in POLLUTANTS if submission.whole else ():
        totals = [
            total
            for year in whole_years(submission, pollutant)
            if (total := _total(propagation, submission, project.category_uncertainty, year, pollutant)).value > 0
        ]
        for total in totals:
            down, up = _half_widths(propagation, pollutant, [(total, 1.0)])
            known = total.unknown <= MOST_UNKNOWN
            lower, upper = (max(total.value - down, 0.0), total.value + up) if known else (None, None)
            yield Uncertainty(NATIONAL_TOTAL, pollutant, total.year, 1, total.value, lower, upper, _lacking(total))
        if len(since := [total for total in totals if total.year >= project.settings.base_year(pollutant)]) > 1:
            yield _trend(propagation, pollutant, since[0], since[-1])


def _total(
    propagation: Propagation, submission: Submission, given: Mapping[tuple[str, str], float], year: int, pollutant: str
) -> _Total:
    numbers = submission.numbers(year, pollutant)
    computed, widths, lacking, unknown = [], {}, set(), []
    for row, number in ((row, number) for row, number in numbers.items() if number):
        code = joint_code(sorted(stands_for(row))) if given else row
        width = given.get((code, pollutant), given.get((code, "")))
        ours = submission.is_computed(year, row, pollutant)
        complete = ours and propagation.is_complete(row, year, pollutant)
        if width is not None and not complete:
            widths[row] = number * width / 100
            continue
        computed += [row] if ours else []
        if not complete:
            lacking.add(row)
            if not (ours and propagation.has_width(row, year, pollutant)):
                unknown.append(abs(number))
    share = fsum(unknown) / fsum(map(abs, numbers.values())) if unknown else float(not numbers)
    return _Total(year, submission.total(year, pollutant) or 0.0, computed, widths, lacking, share)


def _half_widths(propagation: Propagation, pollutant: str, terms: list[tuple[_Total, float]]) -> tuple[float, float]:
    """Of a weighted sum of totals."""
    down, up = propagation.half_widths(
        pollutant, {(nfr, total.year): weight for total, weight in terms for nfr in total.computed}
    )
    rows = dict.fromkeys(row for total, _ in terms for row in total.widths)
    reported = hypot(*(fsum(weight * total.widths.get(row, 0.0) for total, weight in terms) for row in rows))
    return hypot(down, reported), hypot(up, reported)


def _lacking(*totals: _Total) -> tuple[str, ...]:
    return tuple(sorted({row for total in totals for row in total.lacking}, key=lambda row: (row_place(row), row)))


def _trend(propagation: Propagation, pollutant: str, base: _Total, latest: _Total) -> Uncertainty:
    down, up = _half_widths(propagation, pollutant, [(latest, 1.0), (base, -latest.value / base.value)])
    levels = latest.value, latest.value - down, latest.value + up
    trend, lower, upper = (100 * (max(level, 0.0) / base.value - 1) for level in levels)
    found = Uncertainty(NATIONAL_TOTAL, pollutant, latest.year, 1, trend, None, None, _lacking(base, latest), base.year)
    return replace(found, lower=lower, upper=upper) if max(base.unknown, latest.unknown) <= MOST_UNKNOWN else found
