"""A whole submission as one array of logarithms, for the checks that compare sheets."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from decide.analysis.checks.view import View
from decide.analysis.review.profiles import Profile
from decide.model.annex1 import FUELS
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import POLLUTANTS

COLUMNS = (*POLLUTANTS, *FUELS)
Grid = NDArray[np.float64]
Flags = NDArray[np.bool_]
_ROW = {nfr: place for place, nfr in enumerate(IN_TOTAL)}
_COLUMN = {name: place for place, name in enumerate(COLUMNS)}


def grid_of(view: View) -> Grid:
    """By year, row of the total and column: log10 of each number above zero, and NaN for anything else."""
    sheet = {year: place for place, year in enumerate(view.years)}
    fuels = {(nfr, line.name): line.values for nfr, lines in view.activity.items() for line in lines}
    numbers = np.full((len(sheet), len(_ROW), len(_COLUMN)), np.nan)
    for (nfr, column), cells in {**view.cells, **fuels}.items():
        if nfr in _ROW and column in _COLUMN:
            for year, cell in cells.items():
                if type(cell) is float and cell > 0:
                    numbers[sheet[year], _ROW[nfr], _COLUMN[column]] = cell
    logarithms: Grid = np.log10(numbers)
    return logarithms


def sheet_of(profile: Profile) -> Grid:
    """A profile's emissions, laid out like one year of the grid."""
    rows = [[profile.emission(nfr, column) or np.nan for column in COLUMNS] for nfr in IN_TOTAL]
    logarithms: Grid = np.log10(np.array(rows))
    return logarithms


def distance(first: Grid, other: Grid, factor: float) -> Grid:
    """From 0 for equal cells to 1 for numbers `factor` apart. A number is 1 from a key, and keys are all alike."""
    apart = np.minimum(np.abs(first - other) / np.log10(factor), 1.0)
    distances: Grid = np.where(np.isnan(apart), np.isnan(first) != np.isnan(other), apart)
    return distances


def odd_years(years: Iterable[int], flips: Iterable[bool]) -> list[int]:
    """Given whether a pattern flips on the way into each year after the first: the side that has fewer years."""
    (first, *later), turned = years, False
    sides: tuple[list[int], list[int]] = ([first], [])
    for year, flip in zip(later, flips, strict=True):
        turned ^= flip
        sides[turned].append(year)
    return min(reversed(sides), key=len)
