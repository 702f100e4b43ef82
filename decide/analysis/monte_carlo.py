"""Approach 2: Monte Carlo through the equations that the run used.

Each input and each factor has a random stream of its own, named by what it is. So the order of rows does not matter,
and draws that there is no room to keep can be made again.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from hashlib import sha256

import numpy as np
from msgspec.structs import astuple, replace

from decide.analysis.error_model import NONE, ErrorModel
from decide.analysis.intervals import NOISE, Floats, Z, drawn_factor, error_of
from decide.model.assessments import NATIONAL_TOTAL, Uncertainty
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import ActivityRow, FacilityReport, Project
from decide.model.settings import MonteCarlo

_KEPT_BYTES = 64 * 2**20
_TAIL = 0.025
_SAMPLE = 200
# Far finer than sampling error, and coarse enough that another processor's last digits do not show.
_DIGITS = 6


class _Kept:
    """Arrays that are needed again, as many as there is room for."""

    def __init__(self, draws: int) -> None:
        self._room = _KEPT_BYTES // (8 * draws)
        self._arrays: dict[Hashable, Floats] = {}

    def get(self, key: Hashable, make: Callable[[], Floats]) -> Floats:
        if (array := self._arrays.pop(key, None)) is None:
            array = make()
        self._arrays[key] = array
        if len(self._arrays) > self._room:
            del self._arrays[next(iter(self._arrays))]
        return array


class _Simulation:
    def __init__(self, model: ErrorModel, project: Project, request: MonteCarlo) -> None:
        self._model, self._request = model, request
        self._names = _own_names(project)
        self._coefficients, self._others = _Kept(request.draws), _Kept(request.draws)
        self._blocks: dict[tuple[str, int], list[int]] = {key: [] for key in model.estimates.blocks}
        quantities = list(self._blocks.values())
        for quantity in np.flatnonzero((model.uses != NONE).any(axis=1) & (model.sizes != 0)).tolist():
            quantities[model.blocks[quantity]].append(quantity)

    def figures(self, nfr: str, year: int) -> Floats:
        """A row of draws for each pollutant."""
        model = self._model
        alike: dict[bytes, list[int]] = defaultdict(list)
        for quantity in self._blocks[nfr, year]:
            alike[model.uses[quantity].tobytes()].append(quantity)
        figures = np.zeros((len(POLLUTANTS), self._request.draws))
        for group in alike.values():
            amount = self._sum(map(self._quantity, group))
            for column, number in enumerate(model.uses[group[0]].tolist()):
                if number != NONE:
                    figures[column] += amount * self._coefficient(number)
        return figures

    def _sum(self, arrays: Iterable[Floats]) -> Floats:
        total = np.zeros(self._request.draws)
        for array in arrays:
            total += array
        return total

    def _deviates(self, name: str) -> Floats:
        entropy = int.from_bytes(sha256(f"{self._request.seed} {name}".encode(errors="replace")).digest()[:16])
        return np.random.Generator(np.random.PCG64(entropy)).standard_normal(self._request.draws)

    def _input(self, index: int) -> Floats:
        amount, width = self._model.amounts[index], self._model.widths[index]

        def draw() -> Floats:
            if not width > 0:
                return np.full(self._request.draws, amount)
            drawn: Floats = amount * np.maximum(1 + width / Z * self._deviates(_name(self._model.inputs[index])), 0)
            return drawn

        return self._others.get(index, draw)

    def _quantity(self, quantity: int) -> Floats:
        model = self._model
        if (index := int(model.direct[quantity])) != NONE:
            return self._input(index)
        if implied := model.implied.get(quantity):
            reports = zip(implied.reports, implied.shares, strict=True)
            reported = self._sum(share * self._input(report) for report, share in reports)
            covered = self._sum(map(self._input, implied.production))
            factor = np.divide(reported, covered, out=np.zeros_like(reported), where=covered > 0)
            return factor * self._quantity(implied.remainder)
        weights = zip(*(part.tolist() for part in model.weights[quantity]), strict=True)
        moves = (slope * (self._input(row) - model.amounts[row]) for row, slope in weights)
        derived: Floats = np.maximum(model.sizes[quantity] + self._sum(moves), 0)
        return derived

    def _factor(self, name: str, role: str) -> Floats:
        factor = self._model.estimates.factors[name]
        stream = self._names.get(name) or error_of(factor)
        return self._others.get(name, lambda: drawn_factor(factor, role, self._deviates(stream)))

    def _coefficient(self, number: int) -> Floats:
        coefficient = self._model.coefficients[number]

        def draw() -> Floats:
            drawn: Floats = np.maximum(
                coefficient.at({name: self._factor(name, role) for name, role in coefficient.roles.items()}), 0
            )
            return drawn

        return self._coefficients.get(number, draw)


def _name(row: ActivityRow | FacilityReport) -> str:
    what = (*astuple(row.stratum), row.label) if isinstance(row, ActivityRow) else (row.nfr, row.process, row.pollutant)
    return repr((row.year, row.facility, *what)).casefold()


def _own_names(project: Project) -> dict[str, str]:
    """The id of a user's own number holds its row, so its stream is named by what it is for."""
    named = [
        (
            own_factor.factor,
            (
                own_factor.nfr,
                own_factor.process,
                own_factor.technology,
                own_factor.abatement,
                own_factor.fuel,
                own_factor.from_year,
            ),
        )
        for own_factor in project.factors
    ]
    every = [
        *named,
        *(
            (efficiency.factor, (efficiency.nfr, efficiency.process, efficiency.abatement))
            for efficiency in project.efficiencies
        ),
    ]
    return dict(sorted((factor.id, repr((factor.pollutant, *what)).casefold()) for factor, what in every))


def simulate(
    model: ErrorModel, project: Project, request: MonteCarlo, propagated: Sequence[Uncertainty]
) -> list[Uncertainty]:
    """The same figures and trends as `propagated`, with the 2.5th and 97.5th percentiles of their draws."""
    simulation = _Simulation(model, project, request)
    wanted: dict[tuple[str, int], list[Uncertainty]] = defaultdict(list)
    for uncertainty in propagated:
        wanted[uncertainty.nfr, uncertainty.year].append(uncertainty)
    # The years of the trends are drawn together, and each of the others alone.
    paired = {year for estimate in propagated if estimate.base_year for year in (estimate.base_year, estimate.year)}
    blocks = model.estimates.blocks
    results: dict[Uncertainty, Uncertainty] = {}
    for years in (sorted(paired), *([year] for year in sorted({year for _, year in blocks} - paired))):
        totals = {year: np.zeros((len(POLLUTANTS), request.draws)) for year in years}
        for nfr in dict.fromkeys(nfr for nfr, _ in blocks):
            drawn = {year: simulation.figures(nfr, year) for year in years if (nfr, year) in blocks}
            results.update(_bounded((uncertainty for year in drawn for uncertainty in wanted[nfr, year]), drawn))
            for year in drawn if CATEGORIES[nfr].in_total else ():
                totals[year] += drawn[year]
        results.update(
            _bounded((uncertainty for year in years for uncertainty in wanted[NATIONAL_TOTAL, year]), totals)
        )
    return [results[uncertainty] for uncertainty in propagated]


def _bounded(wanted: Iterable[Uncertainty], drawn: dict[int, Floats]) -> Iterator[tuple[Uncertainty, Uncertainty]]:
    for uncertainty in wanted:
        draws, least = drawn[uncertainty.year][COLUMN[uncertainty.pollutant]], 0.0
        if uncertainty.base_year:
            # A draw in which the base year emits nothing has no trend.
            base = drawn[uncertainty.base_year][COLUMN[uncertainty.pollutant]]
            draws, least = 100 * (draws[base > 0] / base[base > 0] - 1), -100.0
        if uncertainty.lower is None or not len(draws):
            yield uncertainty, replace(uncertainty, approach=2, lower=None, upper=None)
            continue
        lower, upper = (max(uncertainty.value + reach, least) for reach in _reaches(draws, uncertainty.value))
        yield uncertainty, replace(uncertainty, approach=2, lower=lower, upper=upper)


def _reaches(draws: Floats, value: float) -> Iterator[float]:
    """From the value to the two percentiles."""
    tail = int(_TAIL * len(draws))
    for reach in (_ranked(draws, tail) - value, -_ranked(-draws, tail) - value):
        yield float(f"{reach:.{_DIGITS}g}") if abs(reach) > NOISE * abs(value) else 0.0


def _ranked(draws: Floats, place: int) -> float:
    """The draw at this place from the bottom. A sample tells which few can be it, which is thrice as fast."""
    sample = draws[:_SAMPLE]
    cut = int(3 * _TAIL * len(sample))
    low = draws.compress(draws <= np.partition(sample, cut)[cut])
    return float(np.partition(low if len(low) > place else draws, place)[place])
