"""Faults that spoil many cells at once. Each is told once, and undone before the other checks look."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from attrs import evolve, frozen

from decide.analysis.checks.view import CheckedSeries, View
from decide.model.annex1 import FUELS
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import UNITS
from decide.model.project import Observation
from decide.model.submission import Cell, number_of
from decide.model.text import Text
from decide.model.units import base_unit
from decide.rules.wording import fill_both

# A category, a column and a year. The column is a pollutant, or the name of a series of activity.
Spot = tuple[str, str, int]


@frozen(eq=False)
class Cause:
    """`mended` is what each spoilt cell probably should hold, None if that is unknown. `values` fill the message."""

    check: str
    nfr: str
    mended: Mapping[Spot, Cell | None]
    values: dict[str, object]
    subject: str = ""


class _Change(NamedTuple):
    """What undoing a cause does to one cell. The greatest is the best example of it."""

    is_number: bool
    size: float
    typed: float
    nfr: str
    column: str


def cell_at(view: View, nfr: str, column: str, year: int) -> Cell | None:
    """An emission, or the amount of an activity."""
    if column in UNITS:
        return view.cells.get((nfr, column), {}).get(year)
    return next((line.values.get(year) for line in view.activity.get(nfr, ()) if line.name == column), None)


def rescaled(
    view: View, rows: Iterable[str], columns: Collection[str], years: Collection[int], power: int
) -> dict[Spot, float]:
    """The numbers of these cells, divided by a power of ten."""
    spots = product(rows, columns, years)
    return {spot: number / 10.0**power for spot in spots if (number := number_of(cell_at(view, *spot)))}


def times_off(power: int) -> dict[str, object]:
    """The values by which a message tells a slip."""
    return {"times": 10.0 ** abs(power), "high": power > 0}


def observations_of(cause: Cause, view: View) -> Iterator[Observation]:
    """One for each pollutant and year that the cause moves, which quotes the number that it moves most."""
    cells: dict[tuple[str, int], list[_Change]] = defaultdict(list)
    for (nfr, column, year), likely in cause.mended.items():
        typed = number_of(cell_at(view, nfr, column, year))
        if CATEGORIES[nfr].in_total and (typed or number_of(likely)):
            change = _Change(bool(typed), abs(typed - number_of(likely)), typed, nfr, column)
            cells[column if column in UNITS else "", year].append(change)
    # Nothing moves where the last year is a copy of the one before, since that is also the best guess at it.
    moved = {key: changes for key, changes in cells.items() if any(change.size for change in changes)} or cells
    of_emissions = any(pollutant for pollutant, _ in moved)
    for (pollutant, year), changes in moved.items():
        if pollutant or not of_emissions:
            *_, nfr, column = max(changes)
            values: dict[str, object] = {"row": nfr, "column": column, "value": cell_at(view, nfr, column, year)}
            values |= {"likely": cause.mended[nfr, column, year], **_unit_and_place(view, nfr, column, year)}
            stake = sum(change.size for change in changes) if pollutant else None
            yield Observation(cause.check, cause.nfr, pollutant, year, cause.subject, values | cause.values, stake)


def _unit_and_place(view: View, nfr: str, column: str, year: int) -> dict[str, object]:
    line = next((line for line in view.activity.get(nfr, ()) if line.name == column), None)
    if line and line.place:
        return {"unit": line.unit, "place": line.place(year)}
    return {"unit": UNITS.get(column, base_unit("energy")), "place": view.where(nfr, column, year)}


def spoilt_by(cause: Cause) -> set[Spot]:
    """The cells as observations name them, with a blank for any activity."""
    return {(nfr, column if column in UNITS else "", year) for nfr, column, year in cause.mended}


def marked_as_mended(view: View, spots: Collection[Spot]) -> View:
    """The places of these cells say that they are not as typed, so that no finding quotes them as if they were."""

    def place(nfr: str, pollutant: str, year: int) -> Text | None:
        typed = view.where(nfr, pollutant, year)
        if (nfr, pollutant, year) not in spots:
            return typed
        return fill_both(view.rules.wording["review.once-mended"], {"place": typed})

    return evolve(view, place=place)


def undone(view: View, causes: Iterable[Cause]) -> View:
    """The view as it would probably be without these causes, national totals and all."""
    mended = {spot: cell for cause in causes for spot, cell in cause.mended.items()}
    if not mended:
        return view
    cells, totals = {key: dict(by_year) for key, by_year in view.cells.items()}, dict(view.totals)
    amounts: dict[tuple[str, str], dict[int, Cell | None]] = defaultdict(dict)
    for (nfr, column, year), cell in mended.items():
        if column not in UNITS:
            amounts[nfr, column][year] = cell
            continue
        was = cells.setdefault((nfr, column), {}).pop(year, None)
        if cell is not None:
            cells[nfr, column][year] = cell
        if CATEGORIES[nfr].in_total:
            totals[year, column] = max(
                totals.get((year, column), 0.0) + abs(number_of(cell)) - abs(number_of(was)), 0.0
            )
    activity = {nfr: list(lines) for nfr, lines in view.activity.items()}
    for (nfr, name), by_year in amounts.items():
        lines = activity.setdefault(nfr, [])
        if name in FUELS and all(line.name != name for line in lines):
            lines.append(CheckedSeries(nfr, name, base_unit("energy"), {}))
        lines[:] = [_with_amounts(line, by_year) if line.name == name else line for line in lines]
    return evolve(view, cells=cells, totals=totals, activity=activity)


def _with_amounts(line: CheckedSeries, amounts: Mapping[int, Cell | None]) -> CheckedSeries:
    merged = sorted({**line.values, **amounts}.items())
    return evolve(line, values={year: amount for year, amount in merged if isinstance(amount, float)})
