"""Approach 1: error propagation, with the lower and the upper side apart."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

import numpy as np
from attrs import frozen

from decide.analysis.amounts import combined, each
from decide.analysis.error_model import NONE, ErrorModel
from decide.analysis.intervals import NOISE, Coefficient, Floats, Indexes
from decide.inputs.columns import ACTIVITY, FACILITY_ACTIVITY, FACILITY_EMISSIONS
from decide.model.assessments import NATIONAL_TOTAL, Uncertainty
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.settings import Settings

# What `lacking` calls an input that has no uncertainty: the table it stands in.
INPUT_TABLES = (ACTIVITY.name, FACILITY_ACTIVITY.name, FACILITY_EMISSIONS.name)


@frozen(eq=False)
class _Spread:
    """One pollutant in every cell: each category and year, then each year's total.

    `own` is the sum of the squared half-widths that inputs give. `shifts[cell, error]` is how far the figure moves
    with that error at its lower bound and at its upper. `errors` gives each error's place there.
    `down` and `up` are the half-widths that all this comes to.
    """

    values: list[float | None]
    own: Floats
    shifts: Floats
    errors: dict[str, int]
    lacking: dict[int, tuple[str, ...]]
    down: list[float]
    up: list[float]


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
        self._parts_of: dict[int, list[int]] = defaultdict(list)
        for cell, total in self._total_of.items():
            self._parts_of[total].append(cell)
        self._values = np.array([coefficient.value for coefficient in model.coefficients])
        self._uses = np.ascontiguousarray(model.uses.T)
        self._links = _Links(model)
        self._unstated = np.isnan(model.widths)
        self._widths = np.nan_to_num(model.widths)
        self._tables = np.full(len(model.inputs), 2)
        self._tables[: len(model.estimates.rows)] = [bool(row.facility) for row in model.estimates.rows]
        self.unstated: dict[tuple[str, int, str], int] = {}
        self._spreads = {pollutant: self._spread(pollutant) for pollutant in POLLUTANTS} if blocks else {}

    def _spread(self, pollutant: str) -> _Spread:
        used = np.flatnonzero(self._uses[COLUMN[pollutant]] != NONE)
        numbers = self._uses[COLUMN[pollutant]][used].astype(np.intp)
        lacking: dict[int, set[str]] = defaultdict(set)
        own = self._from_inputs(used, numbers, lacking)
        shifts, errors = self._from_factors(used, numbers, lacking)
        figures = self.model.estimates.figures
        values = [figures[year, nfr, pollutant].value for nfr, year in self.model.estimates.blocks]
        parts: dict[int, list[float]] = {self._cells[NATIONAL_TOTAL, year]: [] for year in self.years}
        for cell, total in self._total_of.items():
            if (value := values[cell]) is not None:
                parts[total].append(value)
                if cell in lacking:
                    lacking[total] |= lacking[cell]
        values += [math.fsum(part) if part else None for part in parts.values()]
        np.add.at(own, list(self._total_of.values()) or np.empty(0, np.intp), own[self._counted])
        for total, cells in self._parts_of.items():
            shifts[total] = shifts[cells].sum(axis=0)
        names = {cell: tuple(sorted(names)) for cell, names in lacking.items()}
        return _Spread(values, own, shifts, errors, names, *_half_widths(own, shifts))

    def _from_inputs(self, used: Indexes, numbers: Indexes, lacking: dict[int, set[str]]) -> Floats:
        """`used` are the quantities that emit the pollutant, and `numbers` their coefficients."""
        inputs, cells, slopes = self._links.slopes(used, self._values[numbers])
        effects = slopes * self.model.amounts[inputs]
        felt = np.flatnonzero(self._unstated[inputs] & (effects != 0))
        examples = np.full(len(self._keys) * len(INPUT_TABLES), NONE)
        examples[cells[felt] * len(INPUT_TABLES) + self._tables[inputs[felt]]] = inputs[felt]
        for place in np.flatnonzero(examples != NONE).tolist():
            cell, table = divmod(place, len(INPUT_TABLES))
            lacking[cell].add(INPUT_TABLES[table])
            nfr, year = self._keys[cell]
            self.unstated.setdefault((nfr, year, INPUT_TABLES[table]), int(examples[place]))
        return _sums(cells, (effects * self._widths[inputs]) ** 2, len(self._keys))

    def _from_factors(
        self, used: Indexes, numbers: Indexes, lacking: dict[int, set[str]]
    ) -> tuple[Floats, dict[str, int]]:
        model, cells = self.model, len(self._keys)
        present = np.bincount(numbers) > 0
        numbered = np.flatnonzero(present).tolist()
        sizes = _sums((present.cumsum() - 1)[numbers] * cells + model.blocks[used], model.sizes[used], 0)
        errors: dict[str, int] = {}
        moved: list[int] = []
        moves: list[float] = []
        for pair, size in zip(np.flatnonzero(sizes).tolist(), sizes[sizes != 0].tolist(), strict=True):
            number, cell = numbered[pair // cells], pair % cells
            coefficient = model.coefficients[number]
            if coefficient.lacking:
                lacking[cell].update(coefficient.lacking)
            for error, (down, up) in coefficient.shifts.items():
                moved += (cell, errors.setdefault(error, len(errors)))
                moves += (size * down, size * up)
        of_cell, of_error = np.array(moved, np.intp).reshape(-1, 2).T
        places = 2 * (of_cell * len(errors) + of_error)[:, None] + np.arange(2)
        shifts = _sums(places.ravel(), np.array(moves), 2 * cells * len(errors))
        return shifts.reshape(cells, len(errors), 2), errors

    def uncertainties(self, settings: Settings) -> Iterator[Uncertainty]:
        """Of every figure that has a number, of each year's total, and of their trends."""
        for pollutant, spread in self._spreads.items():
            widths = zip(self._keys, spread.values, spread.down, spread.up, strict=True)
            for cell, ((nfr, year), value, down, up) in enumerate(widths):
                if value is None:
                    continue
                if (lacking := spread.lacking.get(cell, ())) and down + up <= value * NOISE:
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
            trend, lower, upper = (100 * (max(level, 0.0) / old - 1) for level in (new, new - down, new + up))
            if lacking and down + up <= new * NOISE:
                yield Uncertainty(nfr, pollutant, latest, 1, trend, None, None, lacking, base)
            else:
                yield Uncertainty(nfr, pollutant, latest, 1, trend, lower, upper, lacking, base)

    def is_complete(self, nfr: str, year: int, pollutant: str) -> bool:
        """Whether all that a figure rests on has an interval."""
        return self._cells[nfr, year] not in self._spreads[pollutant].lacking

    def has_width(self, nfr: str, year: int, pollutant: str) -> bool:
        """Whether anything that a figure rests on has an interval."""
        spread, cell = self._spreads[pollutant], self._cells[nfr, year]
        return bool(spread.down[cell] or spread.up[cell])

    def half_widths(self, pollutant: str, weights: Mapping[tuple[str, int], float]) -> tuple[float, float]:
        """Downwards and upwards, of a weighted sum of figures. `weights` are by category and year."""
        if not weights:
            return 0.0, 0.0
        spread, cells = self._spreads[pollutant], [self._cells[key] for key in weights]
        factors = np.array(list(weights.values()))
        own = (spread.own[cells] * factors**2).sum(keepdims=True)
        [down], [up] = _half_widths(own, (spread.shifts[cells] * factors[:, None, None]).sum(axis=0, keepdims=True))
        return down, up

    def variance_share(self, year: int, pollutant: str, terms: Iterable[tuple[float, Coefficient]]) -> float | None:
        """The part of the variance of a year's total that comes from the factors of some amounts.

        An error that others share is split by what each adds to it. None if one of the factors has no interval.
        """
        spread, cell = self._spreads[pollutant], self._cells[NATIONAL_TOTAL, year]
        shifts, part = spread.shifts[cell], 0.0
        for amount, coefficient in terms:
            if coefficient.lacking:
                return None
            part += sum(
                amount * (shifts[spread.errors[name]] * shift).sum() for name, shift in coefficient.shifts.items()
            )
        whole = 2 * spread.own[cell] + (shifts**2).sum()
        return min(max(float(part / whole), 0.0), 1.0) if whole else None


class _Links:
    """Each quantity with each input that it rests on, and the slope between them."""

    def __init__(self, model: ErrorModel) -> None:
        direct = np.flatnonzero(model.direct != NONE)
        derived = np.array(list(model.weights), np.intp)
        counts = np.array([len(weight.inputs) for weight in model.weights.values()], np.intp)
        self._counts, self._starts = np.zeros((2, len(model.sizes)), np.intp)
        self._counts[direct], self._counts[derived] = 1, counts
        self._starts[direct], self._starts[derived] = np.arange(len(direct)), len(direct) + counts.cumsum() - counts
        quantities = np.append(direct, derived.repeat(counts))
        inputs, self._slopes = combined(
            (each(model.direct[direct]), 1), *((weight, 1) for weight in model.weights.values())
        )
        # Inputs are numbered anew, so that sums run in an order which that of the rows does not change.
        first_use = np.full(len(model.inputs), len(model.sizes))
        np.minimum.at(first_use, inputs, quantities)
        self._inputs = np.lexsort((model.widths, model.amounts, first_use))
        self._places = np.argsort(self._inputs)[inputs]
        self._cells = np.append(model.blocks, 0)[first_use[self._inputs]]

    def slopes(self, quantities: Indexes, coefficients: Floats) -> tuple[Indexes, Indexes, Floats]:
        """The inputs that move Σ quantity × coefficient, each with its block and its slope."""
        counts = self._counts[quantities]
        links = (self._starts[quantities] - counts.cumsum() + counts).repeat(counts) + np.arange(counts.sum())
        slopes = _sums(self._places[links], self._slopes[links] * coefficients.repeat(counts), 0)
        felt = np.flatnonzero(slopes)
        return self._inputs[felt], self._cells[felt], slopes[felt]


def _sums(places: Indexes, values: Floats, count: int) -> Floats:
    return np.bincount(places, values, count).astype(np.float64, copy=False)


def _half_widths(own: Floats, shifts: Floats) -> tuple[list[float], list[float]]:
    """Downwards and upwards. A higher efficiency lowers a figure, so a side takes whichever bound moves it that way."""
    down, up = np.minimum(shifts[..., 0], shifts[..., 1]), np.maximum(shifts[..., 0], shifts[..., 1])
    lower, upper = (np.sqrt(own + (side**2).sum(axis=1)) for side in (np.minimum(down, 0), np.maximum(up, 0)))
    return lower.tolist(), upper.tolist()
