"""A column, or a part of one, in the wrong unit."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from statistics import median, mode

import numpy as np

from decide.analysis.checks.view import Made, View
from decide.analysis.review.causes import Cause, rescaled, times_off
from decide.analysis.review.comparisons import Comparisons, in_thousands, nearest
from decide.analysis.review.grid import COLUMNS, Grid
from decide.analysis.review.profiles import Profile
from decide.model.nfr import CATEGORIES
from decide.model.project import Observation

CHECK = "column-slip"


def in_some_years(view: View, grid: Grid) -> Iterator[Cause]:
    """Nearly every number steps by one power of ten. The level of most years is taken to be right."""
    alike: dict[tuple[int, tuple[int, ...]], list[str]] = defaultdict(list)
    for column, steps in zip(COLUMNS, np.diff(grid, axis=0).transpose(2, 0, 1), strict=True):
        powers = (_common_step(view, step, int(span)) for step, span in zip(steps, np.diff(view.years), strict=True))
        levels = list(accumulate(powers, initial=0))
        for level in set(levels) - {usual := mode(levels)}:
            years = tuple(year for year, its in zip(view.years, levels, strict=True) if its == level)
            alike[level - usual, years].append(column)
    for (power, years), columns in alike.items():
        values = times_off(power) | {"evidence": "years"}
        yield Cause(CHECK, "", rescaled(view, CATEGORIES, columns, years, power), values, f"{power} {years}")


def _common_step(view: View, steps: Grid, span: int) -> int:
    """Zero if there is none. Over a `span` of several years, a whole column may really fall tenfold."""
    known = np.round(steps[~np.isnan(steps)])
    power = int(median(known.tolist())) if known.size >= view.limit(CHECK, "cells") else 0
    if not power or (span > 1 and power % 3):
        return 0
    return power if (known == power).mean() >= view.limit(CHECK, "of_numbers") else 0


def in_every_year(view: View, own: Profile, others: Sequence[Profile]) -> Iterator[Cause]:
    """A pollutant whose sources are all out of proportion to the other pollutants."""
    broad = [other for other in others if other.is_broad]
    for name, powers in Comparisons(view, own, broad).columns.items():
        if abs(nearest(powers)) >= math.log10(view.limit(CHECK, "factor_abroad")):
            power = in_thousands(nearest(powers))
            values = times_off(power) | {"evidence": "countries"}
            yield Cause(CHECK, "", rescaled(view, CATEGORIES, [name], view.years, power), values, name)


def in_some_rows(view: View, slips: Iterable[Observation | Made]) -> Iterator[Cause]:
    """Slips of one pollutant that several categories have in the same years and direction."""
    years: dict[tuple[str, int, str], list[int]] = defaultdict(list)
    for slip in (slip for slip in slips if isinstance(slip, Observation) and slip.pollutant):
        if slip.year and isinstance(times := slip.values["times"], float):
            power = round(math.log10(times if slip.values["high"] else 1 / times))
            years[slip.pollutant, power, slip.nfr].append(slip.year)
    rows: dict[tuple[str, int, tuple[int, ...]], list[str]] = defaultdict(list)
    for (name, power, nfr), its_years in years.items():
        rows[name, power, tuple(its_years)].append(nfr)
    for (name, power, shared), codes in rows.items():
        if len(codes) >= view.limit(CHECK, "rows"):
            values = times_off(power) | {"evidence": "years", "rows": codes}
            yield Cause(CHECK, "", rescaled(view, codes, [name], shared, power), values, f"{power} {codes}")
