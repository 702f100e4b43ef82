"""How far the compliance totals are from the country's commitments."""

from collections.abc import Mapping

from decide.model.annex1 import CLRTAP, NECD
from decide.model.submission import Distance, Submission
from decide.submission.gaps import whole_years
from decide.submission.totals import BASE_YEAR


def distances(submission: Submission, commitments: Mapping[str, Mapping[int, float]]) -> tuple[Distance, ...]:
    """For each commitment and both totals, in the whole years in which it is in force and in the latest."""
    found = []
    for pollutant, steps in commitments.items():
        years = [year for year in whole_years(submission, pollutant) if year >= BASE_YEAR]
        for total in (CLRTAP, NECD) if BASE_YEAR in years else ():
            if not (base := submission.total(BASE_YEAR, pollutant, total)):
                continue
            for start, percent in sorted(steps.items()):
                end = min((later for later in steps if later > start), default=years[-1] + 1)
                for year in (year for year in years if start <= year < end or year == years[-1]):
                    value = submission.total(year, pollutant, total) or 0.0
                    found.append(Distance(pollutant, total, start, percent, base, year, value))
    return tuple(found)
