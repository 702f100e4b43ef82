"""Approach 1: error propagation, with the lower and the upper side apart."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from decide.analysis.error_model import NONE, ErrorModel
from decide.analysis.intervals import Coefficient, Floats
from decide.model.assessments import NATIONAL_TOTAL, Uncertainty
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import ActivityRow
from decide.model.settings import Settings

# What `lacking` calls an input that has no uncertainty: the table it stands in.
INPUT_TABLES = ("activity", "facility_activity", "facility_emissions")
# Errors that cancel on paper leave about this much of the figure in binary.
_NOISE = 1e-12


@frozen(eq=False)
class _Spread:
    """One pollutant in every cell: each category and year, then each year's total.

    `own` is the sum of the squared half-widths that inputs give. `shifts[cell, error]` is how far the figure moves
    with that error at its lower bound and at its upper. `errors` gives each error's place there.
    """

    values: list[float | None]
    own: Floats
    shifts: Floats
    errors: dict[str, int]
    lacking: dict[int, tuple[str, ...]]


class Propagation:
    """`unstated` holds, by category, year and table, an input that a figure rests on and that has no uncertainty."""

    def __init__(self, model: ErrorModel) -> None:
        self.model = model
        blocks = list(model.estimates.blocks)
        self.years = sorted({year for _, year in blocks})
        self._keys = [*blocks, *((NATIONAL_TOTAL, year) for year in self.years)]
        self._cells = {key: cell for cell, key in enumerate(self._keys)}
        self._counted = [cell for cell, (nfr, _) in enumerate(blocks) if CATEGORIES[nfr].in_total]
        self._total_of = {cell: self._cells[NATIONAL_TOTAL, blocks[cell][1]] for cell in self._counted}
        self._values = np.array([*(one.value for one in model.coefficients), 0.0])
        self._quantities, self._inputs, self._slopes = _links(model)
        self._input_cells = np.zeros(len(model.inputs), np.intp)
        self._input_cells[self._inputs] = model.blocks[self._quantities]
        # Sums run in an order that the order of the rows does not change.
        first_use = np.full(len(model.inputs), len(model.sizes))
        np.minimum.at(first_use, self._inputs, self._quantities)
        order = np.lexsort((model.widths, model.amounts, first_use))
        self._stated = order[~np.isnan(model.widths[order])]
        self._unstated = np.flatnonzero(np.isnan(model.widths))
        inputs = (model.inputs[index] for index in self._unstated.tolist())
        tables = [bool(one.facility) if isinstance(one, ActivityRow) else 2 for one in inputs]
        self._unstated_places = self._input_cells[self._unstated] * len(INPUT_TABLES) + np.array(tables, np.intp)
        self.unstated: dict[tuple[str, int, str], int] = {}
        self._spreads = {pollutant: self._spread(pollutant) for pollutant in POLLUTANTS} if blocks else {}

    def _spread(self, pollutant: str) -> _Spread:
        uses = np.ascontiguousarray(self.model.uses[:, COLUMN[pollutant]])
        lacking: dict[int, set[str]] = defaultdict(set)
        own = self._from_inputs(uses, lacking)
        shifts, errors = self._from_factors(uses, lacking)
        figures = self.model.estimates.figures
        values = [figures[year, nfr, pollutant].value for nfr, year in self.model.estimates.blocks]
        parts: dict[int, list[float]] = {self._cells[NATIONAL_TOTAL, year]: [] for year in self.years}
        for cell, total in self._total_of.items():
            if (value := values[cell]) is not None:
                parts[total].append(value)
                if cell in lacking:
                    lacking[total] |= lacking[cell]
        values += [math.fsum(part) if part else None for part in parts.values()]
        for array in (own, shifts):
            np.add.at(array, list(self._total_of.values()) or np.empty(0, np.intp), array[self._counted])
        return _Spread(values, own, shifts, errors, {cell: tuple(sorted(names)) for cell, names in lacking.items()})

    def _from_inputs(self, uses: NDArray[np.int32], lacking: dict[int, set[str]]) -> Floats:
        model, stated = self.model, self._stated
        slopes = _sums(self._inputs, self._slopes * self._values[uses][self._quantities], len(model.inputs))
        effects = slopes * model.amounts
        felt = np.flatnonzero(effects[self._unstated])
        places, firsts = np.unique(self._unstated_places[felt], return_index=True)
        for place, index in zip(places.tolist(), self._unstated[felt[firsts]].tolist(), strict=True):
            cell, table = divmod(place, len(INPUT_TABLES))
            lacking[cell].add(INPUT_TABLES[table])
            nfr, year = self._keys[cell]
            self.unstated.setdefault((nfr, year, INPUT_TABLES[table]), index)
        return _sums(self._input_cells[stated], (effects[stated] * model.widths[stated]) ** 2, len(self._keys))

    def _from_factors(self, uses: NDArray[np.int32], lacking: dict[int, set[str]]) -> tuple[Floats, dict[str, int]]:
        model, cells = self.model, len(self._keys)
        used = np.flatnonzero(uses != NONE)
        pairs, which = np.unique(uses[used].astype(np.intp) * cells + model.blocks[used], return_inverse=True)
        errors: dict[str, int] = {}
        places, moves = [], []
        for pair, size in zip(pairs.tolist(), _sums(which, model.sizes[used], len(pairs)).tolist(), strict=True):
            number, cell = divmod(pair, cells)
            coefficient = model.coefficients[number]
            if size and coefficient.lacking:
                lacking[cell].update(coefficient.lacking)
            for error, (down, up) in coefficient.shifts.items():
                place = 2 * (errors.setdefault(error, len(errors)) * cells + cell)
                places += [place, place + 1]
                moves += [size * down, size * up]
        shifts = _sums(np.array(places, np.intp), np.array(moves), 2 * cells * len(errors))
        return np.ascontiguousarray(shifts.reshape(len(errors), cells, 2).swapaxes(0, 1)), errors

    def uncertainties(self, settings: Settings) -> Iterator[Uncertainty]:
        """Of every figure that has a number, of each year's total, and of their trends."""
        for pollutant, spread in self._spreads.items():
            widths = zip(self._keys, spread.values, *_half_widths(spread.own, spread.shifts), strict=True)
            for cell, ((nfr, year), value, down, up) in enumerate(widths):
                if value is None:
                    continue
                if (lacking := spread.lacking.get(cell, ())) and down + up <= value * _NOISE:
                    yield Uncertainty(nfr, pollutant, year, 1, value, None, None, lacking)
                else:
                    yield Uncertainty(nfr, pollutant, year, 1, value, max(value - down, 0.0), value + up, lacking)
            years = [year for year in self.years if spread.values[self._cells[NATIONAL_TOTAL, year]] is not None]
            if len(since := [year for year in years if year >= settings.base_year(pollutant)]) > 1:
                yield from self._trends(pollutant, since[0], since[-1])

    def _trends(self, pollutant: str, base: int, latest: int) -> Iterator[Uncertainty]:
        """A factor errs alike in both years (type A sensitivity); an input errs in its own year alone (type B)."""
        spread = self._spreads[pollutant]
        for nfr in (nfr for nfr, year in self._keys if year == base and (nfr, latest) in self._cells):
            first, last = self._cells[nfr, base], self._cells[nfr, latest]
            if not (old := spread.values[first]) or (new := spread.values[last]) is None:
                continue
            ratio = new / old
            own = spread.own[[last]] + spread.own[[first]] * ratio**2
            [down], [up] = _half_widths(own, spread.shifts[[last]] - spread.shifts[[first]] * ratio)
            lacking = tuple(sorted({*spread.lacking.get(first, ()), *spread.lacking.get(last, ())}))
            trend, lower, upper = (100 * (max(one, 0.0) / old - 1) for one in (new, new - down, new + up))
            if lacking and down + up <= new * _NOISE:
                yield Uncertainty(nfr, pollutant, latest, 1, trend, None, None, lacking, base)
            else:
                yield Uncertainty(nfr, pollutant, latest, 1, trend, lower, upper, lacking, base)

    def variance_share(self, year: int, pollutant: str, terms: Iterable[tuple[float, Coefficient]]) -> float | None:
        """The part of the variance of a year's total that comes from the factors of some amounts.

        An error that others share is split by what each adds to it. None if one of the factors has no interval.
        """
        spread, cell = self._spreads[pollutant], self._cells[NATIONAL_TOTAL, year]
        shifts, part = spread.shifts[cell], 0.0
        for amount, coefficient in terms:
            if coefficient.lacking:
                return None
            part += sum(amount * (shifts[spread.errors[name]] * one).sum() for name, one in coefficient.shifts.items())
        whole = 2 * spread.own[cell] + (shifts**2).sum()
        return min(max(float(part / whole), 0.0), 1.0) if whole else None


def _links(model: ErrorModel) -> tuple[NDArray[np.intp], NDArray[np.intp], Floats]:
    """Each quantity with each input that it rests on, and the slope between them."""
    direct = np.flatnonzero(model.direct != NONE)
    counts = [len(weights) for weights in model.weights.values()]
    quantities = np.array(list(model.weights), np.intp).repeat(np.array(counts, np.intp))
    inputs = np.array([index for weights in model.weights.values() for index in weights], np.intp)
    slopes = np.array([slope for weights in model.weights.values() for slope in weights.values()])
    return (
        np.append(direct, quantities),
        np.append(model.direct[direct], inputs),
        np.append(np.ones(len(direct)), slopes),
    )


def _sums(places: NDArray[np.intp], values: Floats, count: int) -> Floats:
    return np.bincount(places, values, count).astype(np.float64, copy=False)


def _half_widths(own: Floats, shifts: Floats) -> tuple[list[float], list[float]]:
    """Downwards and upwards. A higher efficiency lowers a figure, so a side takes whichever bound moves it that way."""
    down, up = np.minimum(shifts[..., 0], shifts[..., 1]), np.maximum(shifts[..., 0], shifts[..., 1])
    lower, upper = (np.sqrt(own + (side**2).sum(axis=1)) for side in (np.minimum(down, 0), np.maximum(up, 0)))
    return lower.tolist(), upper.tolist()
