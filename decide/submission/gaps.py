"""What still lacks a figure: cells that are blank although they had a number before."""

from collections import defaultdict
from math import fsum

from decide.model.nfr import CATEGORIES, stands_for
from decide.model.pollutants import POLLUTANTS
from decide.model.submission import Gap, Submission, counted_numbers, row_place

# A total that lacks more than this share is not taken for the country's (ours).
MOST_LACKING = 0.005


def gaps_of(submission: Submission) -> tuple[Gap, ...]:
    """The weightiest first. Each is weighed in the last year in which its cell was not blank."""
    gaps = []
    for pollutant in POLLUTANTS:
        # By row: the year, the number and its share.
        last: dict[str, tuple[int, float, float]] = {}
        for year, sheet in submission.years.items():
            column = sheet.column(pollutant)
            filled = {*column, *(nfr for code in column.keys() - CATEGORIES.keys() for nfr in stands_for(code))}
            last = {
                code: known
                for code, known in last.items()
                if code not in column and not filled.intersection(stands_for(code))
            }
            gaps += [Gap(year, code, pollutant, *known) for code, known in last.items()]
            numbers = counted_numbers(column)
            # What is lacking belongs to the total too, or a year with few figures would make those look large.
            total = fsum(map(abs, (*numbers.values(), *(value for _, value, _ in last.values()))))
            last |= {code: (year, value, abs(value) / total) for code, value in numbers.items() if value}
    return tuple(sorted(gaps, key=lambda gap: (-gap.share, -gap.year, row_place(gap.nfr))))


def lacking_shares(submission: Submission) -> dict[tuple[int, str], float]:
    """By year and pollutant, the part of the national total that blank cells last had. Absent where none is blank."""
    shares: dict[tuple[int, str], float] = {}
    for gap in submission.gaps:
        shares[gap.year, gap.pollutant] = min(shares.get((gap.year, gap.pollutant), 0.0) + gap.share, 1.0)
    return shares


def whole_years(submission: Submission, pollutant: str) -> list[int]:
    """Those in which the national total has a number and lacks next to nothing."""
    lacking: dict[int, float] = defaultdict(float)
    for gap in submission.gaps:
        lacking[gap.year] += gap.share if gap.pollutant == pollutant else 0.0
    totalled = (year for year in submission.years if submission.total(year, pollutant) is not None)
    return [year for year in totalled if lacking[year] <= MOST_LACKING]


def weighty_gaps(submission: Submission, year: int) -> list[Gap]:
    """The weightiest gap of each category in a year, in order of weight."""
    first: dict[str, Gap] = {}
    for gap in submission.gaps:
        if gap.year == year:
            first.setdefault(gap.nfr, gap)
    return list(first.values())
