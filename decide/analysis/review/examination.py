"""The checks of a whole submission, in the order in which one explains away another.

Faults of whole sheets come first, then slips, then the rest. Each later check sees the submission with the earlier
causes undone, and says nothing of the cells that they spoilt.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from functools import partial
from itertools import product

from attrs import evolve, frozen

from decide.analysis.checks import common_checks, slips, sums
from decide.analysis.checks.view import CheckedSeries, Made, Results, View, apart
from decide.analysis.review import column_slips, copies, fuel_used, levels, misplaced, omissions
from decide.analysis.review.causes import Cause, Spot, marked_as_mended, observations_of, spoilt_by, undone
from decide.analysis.review.grid import Grid, grid_of
from decide.analysis.review.profiles import Profile, amounts_of, profile_of
from decide.analysis.review.yardsticks import Yardsticks
from decide.model.nfr import CATEGORIES, FUEL_SOLD, FUEL_USED, IN_TOTAL
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES, UNITS
from decide.model.project import Observation

_BETWEEN_SHEETS: tuple[Callable[[View, Grid], Iterator[Cause]], ...] = (
    misplaced.shifted_rows,
    misplaced.swapped_columns,
    misplaced.swapped_rows,
    column_slips.in_some_years,
    copies.copied_years,
)
_AGAINST_OTHER_COUNTRIES = (misplaced.shifted_throughout, misplaced.swapped_throughout, column_slips.in_every_year)
_SHEET_CHECKS = (
    *(misplaced.ROWS_SHIFTED, misplaced.COLUMNS_SWAPPED, misplaced.ROWS_SWAPPED),
    *(column_slips.CHECK, copies.YEAR_COPIED),
)
_SOLD_FOR = dict(zip(FUEL_USED, FUEL_SOLD, strict=True))
# The checks that read several pollutants of a row.
_READS = {"particle-order": (BLACK_CARBON, *PARTICLES), "pah-total": (*PAHS, PAH_TOTAL)}


@frozen(eq=False)
class Examination:
    """`view` has the rows of the total, with the causes undone. `spoilt` are the cells that those causes touch."""

    results: list[Observation | Made]
    view: View
    whole: bool
    spoilt: set[Spot]

    def spoils_total(self, pollutant: str, year: int) -> bool:
        """Whether a cause touches any of the rows of a national total."""
        return any((nfr, pollutant, year) in self.spoilt for nfr in IN_TOTAL)

    def unexplained(self, results: Iterable[Observation | Made]) -> Results:
        """The results of a further check, without what a cause accounts for."""
        return _unexplained(results, self.spoilt)


def _unexplained(results: Iterable[Observation | Made], spoilt: Set[Spot]) -> Results:
    """Without what reads or quotes a spoilt cell, whose number may be one that was put there in its place."""
    for seen in results:
        if isinstance(seen, Made) or not spoilt or spoilt.isdisjoint(_spots_read(seen)):
            yield seen


def _spots_read(seen: Observation) -> Iterator[Spot]:
    year = seen.year or 0
    years = [year, *[year - 1] * ("before" in seen.values), *[year + 1] * (seen.check == "series-dip")]
    return product({seen.nfr, _SOLD_FOR.get(seen.nfr, seen.nfr)}, _READS.get(seen.check, (seen.pollutant,)), years)


class _Causes:
    """The causes found so far, and the view without them. No later check speaks of the `hidden` among the `spoilt`."""

    def __init__(self, view: View) -> None:
        self.view, self.grid = view, grid_of(view)
        self.told: list[Observation | Made] = []
        self.spoilt: set[Spot] = set()
        self.hidden: set[Spot] = set()
        self._profile: Profile | None = None

    @property
    def profile(self) -> Profile:
        self._profile = self._profile or profile_of(self.view)
        return self._profile

    def undo(self, causes: Iterable[Cause]) -> None:
        """A column that is wrong in most years stays open to the checks, or it would hide its other faults."""
        if not (found := list(causes)):
            return
        self.told += [seen for cause in found for seen in observations_of(cause, self.view)]
        self.view = undone(self.view, found)
        self.grid, self._profile = grid_of(self.view), None
        for cause in found:
            self.spoilt |= (spots := spoilt_by(cause))
            if (
                cause.nfr
                or cause.check == copies.YEAR_COPIED
                or 2 * len({year for *_, year in spots}) <= len(self.view.years)
            ):
                self.hidden |= spots
            else:
                self.view = marked_as_mended(self.view, spots)

    def doubt(self, causes: Sequence[Cause]) -> None:
        """Figures that may be right stay as they are, but no longer swell the totals that findings are weighed by."""
        self.told += [seen for cause in causes for seen in observations_of(cause, self.view)]
        self.view = evolve(
            self.view, totals=undone(self.view, (cause for cause in causes if cause.values["high"])).totals
        )


def examine(submitted: View, yardsticks: Yardsticks) -> Examination:
    """Every check that needs nothing but the figures of Annex I. `submitted` has all its rows."""
    whole, found = yardsticks.is_whole(submitted), _Causes(submitted)
    if len(submitted.years) > 1:
        found.told += map(Made, _SHEET_CHECKS)
        for search in _BETWEEN_SHEETS:
            found.undo(search(found.view, found.grid))
    found.undo(misplaced.swapped_fractions(found.view, found.grid))
    if whole:
        found.told += map(Made, (levels.SERIES_SLIP, levels.IMPLAUSIBLE_LEVEL, levels.SOURCE_SIZE))
        for search_abroad in _AGAINST_OTHER_COUNTRIES:
            found.undo(search_abroad(found.view, found.profile, yardsticks.profiles))
    results = list(_unexplained(_slips(found.view.of_rows(IN_TOTAL)), found.hidden))
    slipped = slips.slipped(results)
    found.undo(column_slips.in_some_rows(found.view, results))
    if whole:
        off_level = list(levels.Levels(found.view, found.profile, yardsticks).causes({spot[:2] for spot in slipped}))
        found.undo(cause for cause in off_level if cause.check != levels.IMPLAUSIBLE_LEVEL)
        found.doubt([cause for cause in off_level if cause.check == levels.IMPLAUSIBLE_LEVEL])

    view = found.view.of_rows(IN_TOTAL)
    outside = found.view.of_rows(CATEGORIES.keys() - {*IN_TOTAL})
    later = [*_keys_and_series(view, yardsticks, slipped, whole=whole), *levels.beyond_any_country(view)]
    later += [*copies.repeated_figures(view, found.grid), *fuel_used.against_fuel_sold(found.view)]
    later += [*sums.particle_order(view), *sums.particle_order(outside), *sums.pah_total(outside)]
    results += _unexplained(later, slipped)
    return Examination([*found.told, *_unexplained(results, found.hidden)], view, whole, found.spoilt)


def _slips(view: View) -> Results:
    """Thousandfold steps in activity and in emissions, unless the one follows the other: plants do open and close."""
    emissions = [
        CheckedSeries(
            nfr, "", UNITS[name], view.numbers(nfr, name), view.place and partial(view.place, nfr, name), name
        )
        for nfr, name in view.cells
    ]
    for seen in slips.in_series(view, [*(line for lines in view.activity.values() for line in lines), *emissions]):
        if isinstance(seen, Made) or not seen.year:
            yield seen
        elif not _follows_activity(view, seen, seen.year):
            yield _with_stake(seen) if seen.pollutant else seen


def _with_stake(slip: Observation) -> Observation:
    """What is at stake in a figure that is too low is the number that it should be."""
    value, other = slip.values["value"], slip.values["other"]
    return evolve(slip, stake=abs(value - other)) if isinstance(value, float) and isinstance(other, float) else slip


def _follows_activity(view: View, slip: Observation, year: int) -> bool:
    other = slip.values["other_year"]
    names = [slip.pollutant] if slip.pollutant else UNITS
    lines = [
        line.values for line in view.activity.get(slip.nfr, ()) if slip.pollutant or line.name == slip.values["name"]
    ]
    lines += amounts_of(view, slip.nfr).values() if slip.pollutant else ()
    emitted, active = (
        [
            values[year] / values[other]
            for values in series
            if isinstance(other, int) and values.get(year, 0) > 0 and values.get(other, 0) > 0
        ]
        for series in ([view.numbers(slip.nfr, name) for name in names], lines)
    )
    within = view.limit(slips.CHECK, "of_default")
    return any(apart(emission, activity) <= within for emission in emitted for activity in active)


def _keys_and_series(view: View, yardsticks: Yardsticks, slipped: slips.Slipped, *, whole: bool) -> Results:
    """An omission says more than the chapters' checks of keys do, and stands in their place."""
    judge = omissions.Omissions(view, yardsticks, whole=whole)
    omitted = list(judge.results())
    yield from omitted
    told = {(seen.nfr, seen.pollutant, seen.year) for seen in omitted if isinstance(seen, Observation)}
    for seen in common_checks(view, slipped):
        if isinstance(seen, Made) or seen.check not in ("ne-with-factor", omissions.IE_WITHOUT_HOME):
            yield seen
        elif (seen.nfr, seen.pollutant, seen.year) in told:
            continue
        elif not whole:
            yield seen
        elif seen.check == "ne-with-factor" and seen.year and not view.numbers(seen.nfr, seen.pollutant):
            # Tier 1 factors are for unabated plant, and overstate what a country with low totals leaves out.
            likely = judge.likely(seen.nfr, seen.pollutant, seen.year)
            yield evolve(seen, stake=min(seen.stake or 0.0, likely.value) if likely else seen.stake)
