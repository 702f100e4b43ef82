"""Faults that spoil many cells at once. Each is told once, and undone before the other checks look."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from attrs import evolve, frozen

from decide.analysis.checks.view import Series, View
from decide.model.annex1 import FUELS
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import UNITS
from decide.model.project import Observation
from decide.model.submission import Cell
from decide.model.units import base_unit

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


def cell_at(view: View, nfr: str, column: str, year: int) -> Cell | None:
    """An emission, or the amount of an activity."""
    if column in UNITS:
        return view.cells.get((nfr, column), {}).get(year)
    return next((line.values.get(year) for line in view.activity.get(nfr, ()) if line.name == column), None)


def number_of(cell: Cell | None) -> float:
    """Zero for a key or a blank."""
    return cell if isinstance(cell, float) else 0.0


def observations_of(cause: Cause, view: View) -> Iterator[Observation]:
    """One for each pollutant and year that the cause moves, which quotes the cell that it moves most."""
    moved: dict[tuple[str, int], list[tuple[float, str, str]]] = defaultdict(list)
    for (nfr, column, year), likely in cause.mended.items():
        if CATEGORIES[nfr].in_total and (size := abs(number_of(cell_at(view, nfr, column, year)) - number_of(likely))):
            moved[column if column in UNITS else "", year].append((size, nfr, column))
    of_emissions = any(pollutant for pollutant, _ in moved)
    for (pollutant, year), sizes in moved.items():
        if pollutant or not of_emissions:
            _, nfr, column = max(sizes)
            values: dict[str, object] = {"row": nfr, "column": column, "value": cell_at(view, nfr, column, year)}
            values |= {"likely": cause.mended[nfr, column, year], **_unit_and_place(view, nfr, column, year)}
            stake = sum(size for size, _, _ in sizes) if pollutant else None
            yield Observation(cause.check, cause.nfr, pollutant, year, cause.subject, values | cause.values, stake)


def _unit_and_place(view: View, nfr: str, column: str, year: int) -> dict[str, object]:
    line = next((line for line in view.activity.get(nfr, ()) if line.name == column), None)
    if line and line.place:
        return {"unit": line.unit, "place": line.place(year)}
    return {"unit": UNITS.get(column, base_unit("energy")), "place": view.where(nfr, column, year)}


def spoilt_by(causes: Iterable[Cause]) -> set[Spot]:
    """The cells as observations name them, with a blank for any activity."""
    return {(nfr, column if column in UNITS else "", year) for cause in causes for nfr, column, year in cause.mended}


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
            lines.append(Series(nfr, name, base_unit("energy"), {}))
        lines[:] = [_with_amounts(line, by_year) if line.name == name else line for line in lines]
    return evolve(view, cells=cells, totals=totals, activity=activity)


def _with_amounts(line: Series, amounts: Mapping[int, Cell | None]) -> Series:
    merged = sorted({**line.values, **amounts}.items())
    return evolve(line, values={year: amount for year, amount in merged if isinstance(amount, float)})
