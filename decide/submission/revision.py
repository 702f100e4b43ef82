"""One submission against an earlier one: the cells that differ, and what that does to the totals."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from math import fsum, isclose

from decide.model.annex1 import ACTIVITY, FUELS, NATIONAL_TOTAL, SUMS, TOTALS
from decide.model.assessments import ACTIVITY as BY_ACTIVITY
from decide.model.assessments import CAUSES, METHOD, Recalculation
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.spelling import fold
from decide.model.submission import Address, Cell, Revision, Submission, SubmittedRow, number_of, row_place
from decide.submission.totals import NOISE

_BLANK = SubmittedRow()


def revise(old: Submission, new: Submission, source: str, computed: Iterable[Recalculation] = ()) -> Revision:
    """`computed` compares the figures of two runs, and gives the causes wherever those figures stand.

    Elsewhere Annex I is all there is to go by: activity accounts for as much as it has changed, and the rest is method.
    """
    years = tuple(year for year in new.years if year in old.years)
    figures = {
        address: change
        for change in computed
        if _stands(old, address := (change.year, change.nfr, change.pollutant), change.old)
        if _stands(new, address, change.new)
    }
    for year in years:
        for change in _changed_cells(old, new, year):
            figures.setdefault((year, change.nfr, change.pollutant), change)
    ordered = sorted(
        figures.values(), key=lambda change: (row_place(change.nfr), change.year, COLUMN[change.pollutant])
    )
    return Revision(source, years, tuple(ordered), tuple(_changed_totals(old, new, years, ordered)))


def _stands(submission: Submission, address: Address, figure: float | str | None) -> bool:
    return submission.cell(*address) is None if figure is None else submission.is_computed(*address)


def _differ(old: Cell | None, new: Cell | None) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return not isclose(old, new, rel_tol=NOISE)
    # A key in a cell that was blank recalculates nothing.
    return old != new and (None not in (old, new) or isinstance(old, float) or isinstance(new, float))


def _changed_cells(old: Submission, new: Submission, year: int) -> Iterator[Recalculation]:
    before, after = old.years[year].rows, new.years[year].rows
    for nfr in (code for code in {**before, **after} if code not in TOTALS):
        was, now = before.get(nfr, _BLANK), after.get(nfr, _BLANK)
        for pollutant in POLLUTANTS if was.cells != now.cells else ():
            if _differ(first := was.cells.get(pollutant), second := now.cells.get(pollutant)):
                difference = number_of(second) - number_of(first)
                by_activity = number_of(first) * (_activity_ratio(was, now) - 1) if isinstance(second, float) else 0.0
                if isclose(number_of(first) + by_activity, number_of(second), rel_tol=NOISE):
                    by_activity = difference
                causes = dict.fromkeys(CAUSES, 0.0) | {BY_ACTIVITY: by_activity + 0.0, METHOD: difference - by_activity}
                tiers = [entry.tier if (entry := side.entry(year, nfr, pollutant)) else "" for side in (old, new)]
                yield Recalculation(
                    year, nfr, pollutant, first, second, difference, causes, old_tier=tiers[0], new_tier=tiers[1]
                )


def _activity_ratio(old: SubmittedRow, new: SubmittedRow) -> float:
    """Of all the fuel, or else of the other activity under one label. 1 where they cannot be compared."""
    was, now = (fsum(number_of(row.cells.get(fuel)) for fuel in FUELS) for row in (old, new))
    if not (was or now) and fold(old.label) == fold(new.label):
        was, now = (number_of(row.cells.get(ACTIVITY)) for row in (old, new))
    return now / was if was > 0 and now > 0 and not isclose(was, now, rel_tol=NOISE) else 1.0


def _changed_totals(
    old: Submission, new: Submission, years: Iterable[int], figures: Iterable[Recalculation]
) -> Iterator[Recalculation]:
    """Every total takes the causes of the national total's parts. What else moved it is method."""
    parts: dict[tuple[int, str], list[Recalculation]] = defaultdict(list)
    for change in figures:
        if row_place(change.nfr) < row_place(NATIONAL_TOTAL) and change.nfr not in SUMS:
            parts[change.year, change.pollutant].append(change)
    for total in TOTALS:
        for year in years:
            for pollutant in POLLUTANTS:
                if _differ(was := old.total(year, pollutant, total), now := new.total(year, pollutant, total)):
                    difference, moved = number_of(now) - number_of(was), parts[year, pollutant]
                    causes = {cause: fsum(change.causes[cause] for change in moved) for cause in CAUSES}
                    if not isclose(explained := fsum(causes.values()), difference, rel_tol=1e-6):
                        causes[METHOD] += difference - explained
                    yield Recalculation(year, total, pollutant, was, now, difference, causes)
