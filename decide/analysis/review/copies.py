"""Figures that repeat another year's to the last digit: a whole sheet, a column, or a row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from decide.analysis.checks.view import Made, Results, View, last_place
from decide.analysis.review.causes import Cause, Spot, cell_at
from decide.analysis.review.grid import Flags, Grid
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.project import Observation
from decide.model.submission import Cell

YEAR_COPIED, FIGURES_REPEATED = "year-copied", "figures-repeated"
_FEWEST_YEARS_TO_TELL = 4
# A figure that is rounded more coarsely than this part of itself may repeat by chance.
_FINE = 0.001


def _lively(emissions: Grid) -> Flags:
    """The series that change in most years. The others repeat by their nature, or through rounding."""
    if len(emissions) < _FEWEST_YEARS_TO_TELL:
        return np.ones(emissions.shape[1:], np.bool_)
    steps = np.diff(emissions, axis=0)
    lively: Flags = (np.abs(steps) > 0).sum(axis=0) > (steps == 0).sum(axis=0)
    return lively


def _misfit(emissions: Grid, place: int, twin: int) -> float:
    """How far a sheet is from its neighbours, as the median of its numbers. Zero if its twin is the only one."""
    beside = [other for other in (place - 1, place + 1) if 0 <= other < len(emissions) and other != twin]
    steps = np.abs(emissions[beside] - emissions[place])
    return float(np.nanmedian(steps)) if np.isfinite(steps).any() else 0.0


def copied_years(view: View, grid: Grid) -> Iterator[Cause]:
    """Of two sheets that are alike, the copy is the one that fits its neighbours worse, or else the later."""
    emissions = grid[:, :, : len(POLLUTANTS)]
    numbers = np.where(_lively(emissions), emissions, np.nan)
    fewest, most = view.limit(YEAR_COPIED, "cells"), view.limit(YEAR_COPIED, "of_numbers")
    copies: dict[tuple[int, tuple[str, ...]], list[int]] = defaultdict(list)
    known: set[int] = set()
    for earlier, later in combinations(range(len(numbers)), 2):
        same = (numbers[earlier] == numbers[later]).sum(axis=0)
        if same.sum() < fewest or known & {earlier, later}:
            continue
        given = np.maximum(*((~np.isnan(numbers[place])).sum(axis=0) for place in (earlier, later)))
        columns = (same >= most * given) & (same >= (1 if same.sum() >= most * given.sum() else fewest))
        if columns.any():
            spoilt = emissions[:, :, columns]
            is_last = later == earlier + 1 == len(numbers) - 1
            backwards = not is_last and _misfit(spoilt, earlier, later) > 1.3 * _misfit(spoilt, later, earlier)
            copy, source = (earlier, later) if backwards else (later, earlier)
            known.add(copy)
            copies[view.years[source], tuple(np.array(POLLUTANTS)[columns].tolist())].append(view.years[copy])
    for (source_year, pollutants), years in copies.items():
        mended = {spot: cell for year in years for spot, cell in _between(view, year, pollutants, years)}
        yield Cause(
            YEAR_COPIED,
            "",
            mended,
            {"source": source_year, "copied": years, "likely": None},
            subject=f"{source_year} {years}",
        )


def _between(
    view: View, year: int, pollutants: Sequence[str], copied: Sequence[int]
) -> Iterator[tuple[Spot, Cell | None]]:
    """What the nearest sound years suggest for a copied one."""
    sound = [other for other in view.years if other not in copied]
    beside = [other for other in sound if other < year][-1:] + [other for other in sound if other > year][:1]
    for nfr in CATEGORIES:
        activity = [line.name for line in view.activity.get(nfr, ())] if pollutants[1:] else []
        for column in (*pollutants, *activity):
            cells = [cell_at(view, nfr, column, other) for other in beside]
            numbers = [cell for cell in cells if isinstance(cell, float)]
            yield (nfr, column, year), sum(numbers) / len(numbers) if len(numbers) == len(cells) else cells[0]


def repeated_figures(view: View, grid: Grid) -> Results:
    """A source that used to change from year to year, and has stood still up to the last."""
    fewest = int(view.limit(FIGURES_REPEATED, "years"))
    if len(view.years) < fewest + _FEWEST_YEARS_TO_TELL:
        return
    yield Made(FIGURES_REPEATED)
    emissions = grid[:, :, : len(POLLUTANTS)]
    still = (emissions[-fewest:] == emissions[-1]).all(axis=0)
    for row, column in zip(*np.nonzero(still), strict=True):
        series = emissions[:, row, column]
        since = 1 + max(np.flatnonzero(series != series[-1]), default=-1)
        nfr, pollutant = IN_TOTAL[row], POLLUTANTS[column]
        is_rounded = last_place(last := view.number(nfr, pollutant, view.years[-1])) > _FINE * last
        if since >= _FEWEST_YEARS_TO_TELL and not is_rounded and _lively(series[: since + 1]):
            for year in view.years[since + 1 :]:
                values: dict[str, object] = {"since": view.years[since], "value": view.number(nfr, pollutant, year)}
                values |= {"unit": UNITS[pollutant], "place": view.where(nfr, pollutant, year)}
                yield Observation(FIGURES_REPEATED, nfr, pollutant, year, "", values)
