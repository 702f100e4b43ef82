"""Figures in the wrong place: two columns or two rows swapped, and rows shifted up or down.

Each sheet is compared with the one before. A fault that is in every sheet shows only against other countries.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from statistics import median

import numpy as np

from decide.analysis.checks.view import View
from decide.analysis.review.causes import Cause, Spot, cell_at
from decide.analysis.review.grid import COLUMNS, Flags, Grid, distance, odd_years, sheet_of
from decide.analysis.review.profiles import Profile
from decide.model.annex1 import FUELS
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.model.pollutants import BLACK_CARBON, PARTICLES, POLLUTANTS
from decide.model.submission import Cell

COLUMNS_SWAPPED, ROWS_SWAPPED, ROWS_SHIFTED = "columns-swapped", "rows-swapped", "rows-shifted"
# The factors at which two numbers count as wholly unlike: in successive years, and in two countries of one size.
_UNLIKE_NEXT_YEAR, _UNLIKE_ABROAD = 3.0, 100.0
# The least distance that counts as evidence; between years, about 15 %.
_TELLING = 0.13
_FURTHEST_SHIFT = 3
# In powers of ten: two fractions that are the same, and two so far apart that one is in the wrong unit.
_EQUAL, _SLIPPED = 1e-3, 1.7


def _votes(straight: Grid, crossed: Grid) -> tuple[Flags, Flags]:
    """The cells that fit far better in the other place, and those that fit far better where they are."""
    return straight > 2 * crossed + _TELLING, crossed > 2 * straight + _TELLING


def _swap_votes(now: Grid, before: Grid, pair: tuple[int, int], factor: float) -> tuple[int, int]:
    """For and against two lines having changed places. The sheets have those lines first."""
    straight = distance(now[list(pair)], before[list(pair)], factor).sum(axis=0)
    crossed = distance(now[list(pair)], before[list(pair[::-1])], factor).sum(axis=0)
    in_favour, against = _votes(straight, crossed)
    return int(in_favour.sum()), int(against.sum())


def _swapped_lines(view: View, grid: Grid, check: str) -> Iterator[tuple[tuple[int, int], list[int]]]:
    """Pairs of lines of the grid's second axis, with the years in which they are swapped."""
    fewest, majority = view.limit(check, "cells"), view.limit(check, "majority")
    strength: dict[tuple[int, int], int] = {}
    for before, now in pairwise(grid):
        changed = (distance(now, before, _UNLIKE_NEXT_YEAR) > _TELLING / 2).sum(axis=1)
        lines = np.flatnonzero(changed >= fewest)
        # across[a, b] is how far line a of this year is from line b of the last.
        across = distance(now[lines, None], before[None, lines], _UNLIKE_NEXT_YEAR)
        own = across[range(len(lines)), range(len(lines))]
        in_favour, against = (
            votes.sum(axis=2) for votes in _votes(own[:, None] + own[None], across + across.transpose(1, 0, 2))
        )
        numbers = (~np.isnan(now[lines]) | ~np.isnan(before[lines])).sum(axis=1)
        most = np.maximum(numbers[:, None], numbers[None])
        convincing = (in_favour >= np.maximum(fewest, view.limit(check, "of_numbers") * most)) & (
            in_favour > majority * against
        )
        for first, second in zip(*np.nonzero(np.triu(convincing)), strict=True):
            pair = int(lines[first]), int(lines[second])
            strength[pair] = max(strength.get(pair, 0), int(in_favour[first, second] - against[first, second]))
    taken: set[tuple[int, int]] = set()
    for pair in sorted(strength, key=lambda pair: -strength[pair]):
        votes = (_swap_votes(now, before, pair, _UNLIKE_NEXT_YEAR) for before, now in pairwise(grid))
        years = odd_years(view.years, (in_favour > against + 1 for in_favour, against in votes))
        if not taken & (claimed := {(line, year) for line in pair for year in years}):
            taken |= claimed
            yield pair, years


def _columns_swapped(view: View, first: str, second: str, years: Sequence[int], evidence: str) -> Cause:
    mended = {
        (nfr, column, year): cell_at(view, nfr, other, year)
        for nfr in CATEGORIES
        for column, other in ((first, second), (second, first))
        for year in years
    }
    values: dict[str, object] = {"first": first, "second": second, "evidence": evidence}
    return Cause(COLUMNS_SWAPPED, "", mended, values, subject=f"{first} {second}")


def swapped_columns(view: View, grid: Grid) -> Iterator[Cause]:
    """Two pollutants, or two fuels, that each go on from the other's figures."""
    for (first, second), years in _swapped_lines(view, grid.transpose(0, 2, 1), COLUMNS_SWAPPED):
        if (COLUMNS[first] in FUELS) == (COLUMNS[second] in FUELS):
            yield _columns_swapped(view, COLUMNS[first], COLUMNS[second], years, "years")


def swapped_fractions(view: View, grid: Grid) -> Iterator[Cause]:
    """Two particle fractions, of which the finer is the larger in nearly every row."""
    fewest, majority = view.limit(COLUMNS_SWAPPED, "cells"), view.limit(COLUMNS_SWAPPED, "majority")
    fractions, taken = (BLACK_CARBON, *PARTICLES), set[int]()
    # Swapping two that are far apart also puts those between them out of order.
    for first, second in sorted(combinations(range(len(fractions)), 2), key=lambda pair: pair[0] - pair[1]):
        finer, coarser = (grid[:, :, COLUMNS.index(fractions[place])] for place in (first, second))
        above = finer - coarser
        wrong, right = (
            ((above > _EQUAL) & (above < _SLIPPED)).sum(axis=1),
            ((above < -_EQUAL) | (above >= _SLIPPED)).sum(axis=1),
        )
        years = [view.years[place] for place in np.flatnonzero((wrong >= fewest) & (wrong > majority * right))]
        if years := [year for year in years if year not in taken]:
            taken.update(years)
            yield _columns_swapped(view, fractions[first], fractions[second], years, "fractions")


def swapped_rows(view: View, grid: Grid) -> Iterator[Cause]:
    """Two categories that each go on from the other's figures. A source that has only moved to an empty row is none."""
    emissions = grid[:, :, : len(POLLUTANTS)]
    for pair, years in _swapped_lines(view, emissions, ROWS_SWAPPED):
        first, second = (IN_TOTAL[place] for place in pair)
        if np.isnan(emissions[view.years.index(years[0]), list(pair)]).all(axis=1).any() and len(years) > 1:
            continue
        mended = {
            (nfr, pollutant, year): cell_at(view, other, pollutant, year)
            for nfr, other in ((first, second), (second, first))
            for pollutant in POLLUTANTS
            for year in years
        }
        mended |= _unknown_activity(view, (first, second), years)
        yield Cause(ROWS_SWAPPED, first, mended, {"first": first, "second": second, "other_row": second}, second)


def _unknown_activity(view: View, rows: Sequence[str], years: Sequence[int]) -> dict[Spot, Cell | None]:
    """The activity may or may not have moved with the emissions."""
    names = {(nfr, line.name) for nfr in rows for line in view.activity.get(nfr, ())} | {(nfr, "") for nfr in rows}
    return {(nfr, name, year): None for nfr, name in names for year in years}


def _sized_like(own: Profile, other: Profile) -> tuple[Grid, Grid]:
    """Both sheets in the pollutants that the other gives, and the other's scaled to the size of the own."""
    ours, theirs = sheet_of(own), sheet_of(other)
    ours[:, [column not in other.totals for column in COLUMNS]] = np.nan
    common = (ours - theirs)[~np.isnan(ours - theirs)]
    return ours, theirs + (median(common.tolist()) if common.size else 0.0)


def _is_mutual(sheets: Sequence[tuple[Grid, Grid]], pair: tuple[int, int]) -> bool:
    """Whether each of two columns is nearer the other's place. One that is in the wrong unit is nearer to many."""

    def apart(own: int, other: int) -> float:
        known = (sheet for sheet in sheets if np.isfinite(sheet[1][:, list(pair)]).any(axis=0).all())
        return sum(float(distance(ours[:, own], theirs[:, other], _UNLIKE_ABROAD).sum()) for ours, theirs in known)

    return all(apart(own, other) < apart(own, own) for own, other in (pair, pair[::-1]))


def swapped_throughout(view: View, own: Profile, others: Sequence[Profile]) -> Iterator[Cause]:
    """Two pollutants, each of which is spread over the categories as the other is abroad."""
    sheets = [(other, *_sized_like(own, other)) for other in others if other.is_broad]
    fewest, majority = view.limit(COLUMNS_SWAPPED, "cells_abroad"), view.limit(COLUMNS_SWAPPED, "majority_abroad")
    found = []
    for first, second in combinations(own.totals, 2):
        pair = COLUMNS.index(first), COLUMNS.index(second)
        votes = [
            _swap_votes(ours.T, theirs.T, pair, _UNLIKE_ABROAD)
            for other, ours, theirs in sheets
            if first in other.totals and second in other.totals
        ]
        in_favour, against = (sum(side) for side in zip(*votes, (0, 0), strict=True))
        unanimous = len(votes) > 1 and all(its_favour > its_against for its_favour, its_against in votes)
        convincing = unanimous and in_favour >= fewest * len(votes) and in_favour > majority * against
        if convincing and _is_mutual([sheet[1:] for sheet in sheets], pair):
            found.append((in_favour - against, first, second))
    taken: set[str] = set()
    for _, first, second in sorted(found, reverse=True):
        if not taken & {first, second}:
            taken |= {first, second}
            yield _columns_swapped(view, first, second, view.years, "countries")


def _moved(sheet: Grid, by: int) -> Grid:
    """The sheet with its rows moved down."""
    moved = np.roll(sheet, by, axis=0)
    moved[slice(0, by) if by > 0 else slice(by, None)] = np.nan
    return moved


def _shift_votes(now: Grid, before: Grid, by: int, factor: float) -> tuple[Flags, Flags]:
    """For and against each cell holding what stood `by` rows higher."""
    return _votes(distance(now, before, factor), distance(now, _moved(before, by), factor))


def _best_stretch(gains: Grid) -> range:
    """The successive rows that have the highest sum."""
    sums = np.concatenate(([0.0], np.cumsum(gains)))
    stop = int(np.argmax(sums - np.minimum.accumulate(sums)))
    return range(stop - int(np.argmin(sums[stop::-1])), stop)


def _shifted_block(view: View, now: Grid, before: Grid, factor: float, rows_limit: str) -> tuple[int, range] | None:
    """How far and which rows have moved, if enough of them with numbers fit nowhere but there."""
    found = []
    for by in (step * sign for step in range(1, _FURTHEST_SHIFT + 1) for sign in (1, -1)):
        in_favour, against = _shift_votes(now, before, by, factor)
        # Each row has one vote, so that a row with many pollutants does not outweigh the rest.
        gains = (in_favour.sum(axis=1) - 2.0 * against.sum(axis=1)) / np.maximum((in_favour | against).sum(axis=1), 1)
        block = _best_stretch(gains)
        matched = ((in_favour & ~np.isnan(now)).any(axis=1) & (gains > 0.5))[block].sum()
        if matched >= view.limit(ROWS_SHIFTED, rows_limit):
            found.append((gains[block].sum(), by, block))
    return max(found, key=lambda shift: shift[0])[1:] if found else None


def _rows_shifted(view: View, by: int, block: range, columns: Sequence[str], years: Sequence[int]) -> Cause:
    sources = range(max(min(block[0], block[0] - by), 0), min(max(block[-1], block[-1] - by) + 1, len(IN_TOTAL)))
    mended = {
        (IN_TOTAL[row], column, year): cell_at(view, IN_TOTAL[row + by], column, year) if row + by in block else None
        for row in sources
        for column in columns
        for year in years
    }
    rows = [IN_TOTAL[row] for row in sources]
    if len(columns) > 1:
        mended |= _unknown_activity(view, rows, years)
    values: dict[str, object] = {"first": rows[0], "last": rows[-1], "by": by}
    return Cause(ROWS_SHIFTED, "", mended, values, subject=f"{rows[0]} {by}")


def shifted_rows(view: View, grid: Grid) -> Iterator[Cause]:
    """Successive rows that hold the figures of their neighbours, in all columns or else in one."""
    emissions = grid[:, :, : len(POLLUTANTS)]
    told: set[tuple[str, int]] = set()
    for place in range(1, len(view.years)):
        changed = distance(emissions[place], emissions[place - 1], _UNLIKE_NEXT_YEAR) > 0.5
        # A shift changes successive rows, which the chance changes of a column seldom are.
        in_a_row = (changed[1:] & changed[:-1]).sum(axis=0)
        searches = [
            [int(column)] for column in np.flatnonzero(in_a_row >= view.limit(ROWS_SHIFTED, "rows_in_column") - 1)
        ]
        for columns in [list(range(len(POLLUTANTS))), *searches] if in_a_row.any() else searches:
            names = [POLLUTANTS[column] for column in columns]
            if any((name, year) in told for name in names for year in view.years[place - 1 : place + 1]):
                continue
            limit = "rows" if columns[1:] else "rows_in_column"
            if shift := _shift_in_years(view, emissions[:, :, columns], place, limit):
                by, block, years = shift
                told |= {(name, year) for name in names for year in years}
                yield _rows_shifted(view, by, block, names, years)


def _shift_in_years(view: View, grid: Grid, place: int, limit: str) -> tuple[int, range, list[int]] | None:
    """A shift on the way into one sheet, followed through all the others."""
    if not (shift := _shifted_block(view, grid[place], grid[place - 1], _UNLIKE_NEXT_YEAR, limit)):
        return None
    by, block = shift

    def flips(before: Grid, now: Grid) -> bool:
        ways = (_shift_votes(*sheets, by, _UNLIKE_NEXT_YEAR) for sheets in ((now, before), (before, now)))
        return any(in_favour[block].sum() > against[block].sum() + 1 for in_favour, against in ways)

    if not (years := odd_years(view.years, (flips(*sheets) for sheets in pairwise(grid)))):
        return None
    if view.years[place] in years:
        return by, block, years
    # It is the earlier sheet that is wrong, so its figures have moved the other way.
    return -by, range(max(block.start - by, 0), min(block.stop - by, len(IN_TOTAL))), years


def shifted_throughout(view: View, own: Profile, others: Sequence[Profile]) -> Iterator[Cause]:
    """Rows that are like their neighbours in every other country that gives several pollutants."""
    sheets = [_sized_like(own, other) for other in others if other.is_broad]
    shifts = [_shifted_block(view, ours, theirs, _UNLIKE_ABROAD, "rows_abroad") for ours, theirs in sheets]
    found = [shift for shift in shifts if shift]
    if len(found) > max(1, len(sheets) // 2) and len({by for by, _ in found}) == 1:
        block = range(min(rows.start for _, rows in found), max(rows.stop for _, rows in found))
        yield _rows_shifted(view, found[0][0], block, POLLUTANTS, view.years)
