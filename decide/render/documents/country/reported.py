"""What Annex I alone tells of a category: its trend, activity and implied factors, and the method declared for it."""

from collections import defaultdict
from collections.abc import Iterable
from math import fsum

from decide.inputs.annex1.labels import label_unit
from decide.model.annex1 import ACTIVITY, FUELS, GJ_PER_TJ
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.spelling import fold
from decide.model.submission import SubmittedRow
from decide.model.units import base_unit
from decide.render.documents.edition import Edition, View
from decide.render.documents.numbers import mass_scale
from decide.render.documents.published_table import UNDECLARED, Method

# Of a fuel that has one of these keys some is burnt, so the other fuels are not all that the emissions come from.
_UNSTATED = (Notation.NE, Notation.C, Notation.IE, Notation.NR)


def declared_methods(edition: Edition, code: str) -> list[View]:
    """Each tier and reference that the compiler has declared, with its cells unless it holds for all reported ones."""
    cells: dict[Method, dict[str, list[int]]] = defaultdict(dict)
    for pollutant, methods in edition.table.declared(code).items():
        for method, years in methods.items():
            cells[method][pollutant] = years
    return [
        {**method._asdict(), "scope": edition.words.scope(scope) if len(cells) > 1 else ""}
        for method, scope in cells.items()
        if method != UNDECLARED
    ]


def reported_activity(edition: Edition, code: str, years: list[int], pollutants: Iterable[str]) -> View:
    """The activity columns of Annex I in these years, and the reported emissions of `pollutants` divided by them."""
    sheets = edition.table.submission.years
    rows = {year: sheets[year].rows[code] for year in years if code in sheets[year].rows and edition.is_open(code)}
    activity = [
        {"name": edition.words(f"fuel.{fuel}"), "unit": "TJ", "cells": cells}
        for fuel in FUELS
        if _has_number(cells := [rows[year].cells.get(fuel) if year in rows else None for year in years])
    ]
    labels = {fold(row.label): row.label for row in rows.values() if isinstance(row.cells.get(ACTIVITY), float)}
    for key, label in labels.items():
        others = {year: row.cells.get(ACTIVITY) for year, row in rows.items() if fold(row.label) == key}
        name = label or edition.words("other-activity")
        activity.append({"name": name, "unit": "", "cells": [others.get(year) for year in years]})
    by_fuel = any(row["unit"] and any(isinstance(cell, float) and cell for cell in row["cells"]) for row in activity)
    divisors = {year: found for year, row in rows.items() if (found := _fuel(row) if by_fuel else _other(row))}
    implied = [row for pollutant in pollutants for row in _implied(rows, divisors, pollutant, years)]
    return {"years": years, "activity": activity, "implied": implied, "by_fuel": by_fuel}


def _has_number(cells: Iterable[object]) -> bool:
    return any(isinstance(cell, float) for cell in cells)


def _fuel(row: SubmittedRow) -> tuple[float, str] | None:
    """All the fuel burnt, with its unit."""
    cells = [row.cells.get(fuel) for fuel in FUELS]
    total = fsum(cell for cell in cells if isinstance(cell, float))
    return (total * GJ_PER_TJ, "GJ") if total > 0 and not any(cell in _UNSTATED for cell in cells) else None


def _other(row: SubmittedRow) -> tuple[float, str] | None:
    """The other activity in its base unit, if its label leaves no doubt of the unit."""
    amount, unit = row.cells.get(ACTIVITY), label_unit(row.label)
    if not (isinstance(amount, float) and amount > 0 and unit):
        return None
    return amount * float(unit.scale), base_unit(unit.measure)


def _implied(
    rows: dict[int, SubmittedRow], divisors: dict[int, tuple[float, str]], pollutant: str, years: list[int]
) -> list[View]:
    """A row for each unit, since what the activity counts may change over the years."""
    factors: dict[str, dict[int, float]] = defaultdict(dict)
    for year, (amount, unit) in divisors.items():
        if isinstance(emission := rows[year].cells.get(pollutant), float) and pollutant not in rows[year].computed:
            factors[unit][year] = emission / amount
    views = []
    for per, by_year in factors.items():
        latest = [factor for factor in by_year.values() if factor][-1:]
        times, unit = mass_scale(f"{UNITS[pollutant]}/{per}", latest, least=0.1)
        if per == "GJ" and unit.startswith("kg"):
            # Factors for fuel are compared in g/GJ, however large.
            times, unit = times * 1000, unit.removeprefix("k")
        cells = [by_year[year] * times if year in by_year else None for year in years]
        views.append({"pollutant": pollutant, "unit": unit, "cells": cells})
    return views
