"""Emissions, their trend, their uncertainty and their recalculation, for a category or for the sum of all."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from decide.model.assessments import CAUSES, Recalculation, Uncertainty
from decide.model.nfr import CATEGORIES
from decide.model.notation import combine
from decide.model.pollutants import COLUMN, POLLUTANTS, UNITS
from decide.render.documents.edition import Edition, View, shown_years
from decide.render.documents.numbers import Scale, mass_scale
from decide.render.documents.words import Words

# By year: a number in the Annex I unit, or a notation key.
Series = dict[int, float | str]


def category_series(edition: Edition, nfr: str) -> dict[str, Series]:
    return {
        name: {year: str(figure.notation) if figure.value is None else figure.value for year, figure in figures.items()}
        for name, figures in edition.series[nfr].items()
    }


def total_series(edition: Edition) -> dict[str, Series]:
    """Over the categories that count towards a national total. Hidden figures are keys, and so are left out."""
    counted = [series for nfr, series in edition.series.items() if CATEGORIES[nfr].in_total]
    totals: dict[str, Series] = {name: {} for name in POLLUTANTS}
    for name, total in totals.items():
        for year in edition.years:
            figures = [series[name][year] for series in counted if year in series[name]]
            if values := [figure.value for figure in figures if figure.value is not None]:
                total[year] = math.fsum(values)
            elif figures:
                total[year] = combine(figure.notation for figure in figures if figure.notation).value
    return totals


def numbers_of(series: Series) -> dict[int, float]:
    return {year: cell for year, cell in series.items() if not isinstance(cell, str)}


def scale_of(pollutant: str, series: Series) -> Scale:
    return mass_scale(UNITS[pollutant], numbers_of(series).values())


def change(values: Mapping[int, float], first: int, last: int) -> float | None:
    return values[last] / values[first] - 1 if first != last and values.get(first) and last in values else None


def direction(share: float) -> str:
    return "same" if abs(share) < 0.005 else "up" if share > 0 else "down"


def emission_table(nfr: str, series: Mapping[str, Series], years: Sequence[int]) -> View:
    rows, shown = [], shown_years(years)
    for pollutant, cells in series.items():
        if values := numbers_of(cells):
            times, unit = scale_of(pollutant, cells)
            rows.append(
                {
                    "pollutant": pollutant,
                    "unit": unit,
                    "cells": [(year, values[year] * times if year in values else cells.get(year)) for year in shown],
                    "change": change(values, years[0], years[-1]),
                    "uneven": False,
                }
            )
    return {"nfr": nfr, "years": shown, "rows": rows}


def trend(pollutant: str, series: Series, words: Words) -> View:
    """From the first year that has a number to the last."""
    values, scale = numbers_of(series), scale_of(pollutant, series)
    first, last = min(values), max(values)
    share = change(values, first, last)
    return {
        "direction": "level" if share is None else direction(share),
        "pollutant": words.pollutant(pollutant),
        "first": first,
        "last": last,
        "start": words.quantity(values[first], scale),
        "end": words.quantity(values[last], scale),
        "change": words.percent(abs(share or 0.0)),
    }


def by_source(edition: Edition, nfr: str, pollutant: str) -> dict[str, dict[int, float]]:
    """Emissions by process or fuel, whatever its abatement; reporting plants are one source."""
    names, recipes = edition.names(nfr), edition.run.estimates.recipes
    parts: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    wanted: dict[tuple[int, ...], list[int]] = {}
    for bundle in edition.ledger.bundles[nfr]:
        if bundle.recipes not in wanted:
            wanted[bundle.recipes] = [recipe for recipe in bundle.recipes if recipes[recipe].pollutant == pollutant]
        for recipe_id in wanted[bundle.recipes]:
            if value := bundle.value(recipe_id, recipes[recipe_id]):
                plants = bundle.kind == "facility"
                parts[edition.words("reporting-plants") if plants else names.kind(bundle.stratum)][bundle.year] += value
    return parts


def uncertainty_table(edition: Edition, nfr: str, year: int) -> View:
    """The intervals of one year and of the trend to it, with a column for each kind that the run has."""
    words = edition.words
    rows: list[View] = []
    for pollutant in POLLUTANTS:
        found = [interval for interval in edition.intervals.get((nfr, pollutant), ()) if interval.year == year]
        if level := next((uncertainty for uncertainty in found if uncertainty.base_year is None), None):
            rows.append(
                {
                    "pollutant": pollutant,
                    "value": words.quantity(level.value, mass_scale(UNITS[pollutant], [level.value])),
                    "cells": {
                        (uncertainty.base_year is not None, uncertainty.approach): _interval(uncertainty, words)
                        for uncertainty in found
                    },
                    "base": next((uncertainty.base_year for uncertainty in found if uncertainty.base_year), None),
                    "trend": next(
                        (
                            words.percent(uncertainty.value / 100, True)
                            for uncertainty in found
                            if uncertainty.base_year
                        ),
                        "–",
                    ),
                    "lacking": any(uncertainty.lacking for uncertainty in found),
                }
            )
    kinds = {kind for row in rows for kind in row["cells"]}
    levels, trends = (sorted(approach for of_trend, approach in kinds if of_trend == which) for which in (False, True))
    for row in rows:
        cells = row.pop("cells")
        row["levels"] = [cells.get((False, approach), "–") for approach in levels]
        row["trends"] = [cells.get((True, approach), "–") for approach in trends]
    return {"nfr": nfr, "year": year, "levels": levels, "trends": trends, "rows": rows}


def _interval(uncertainty: Uncertainty, words: Words) -> str:
    if uncertainty.lower is None or uncertainty.upper is None or not (uncertainty.base_year or uncertainty.value):
        return "–"
    ends = (
        bound / 100 if uncertainty.base_year else bound / uncertainty.value - 1
        for bound in (uncertainty.lower, uncertainty.upper)
    )
    return " … ".join(_whole_percent(end, words) for end in ends)


def _whole_percent(share: float, words: Words) -> str:
    """Nobody knows an uncertainty to a tenth of a per cent."""
    text = words.percent(round(share, 2) if abs(share) >= 0.095 else share, True)
    return text[:-2] if abs(share) >= 0.095 and text[-2:] in (".0", ",0") else text


def recalculation_table(edition: Edition, changes: Iterable[Recalculation]) -> View:
    """Of each pollutant, the earliest and the latest year that changed. A year that is new is no recalculation.

    A closed category has no rows, since its earlier figures may have been hidden when they were current.
    """
    by_pollutant: dict[str, list[Recalculation]] = defaultdict(list)
    added = set()
    for recalculation in sorted(changes, key=lambda change: (COLUMN[change.pollutant], change.year)):
        if recalculation.old is None:
            added.add(recalculation.year)
        elif recalculation.old != recalculation.new:
            by_pollutant[recalculation.pollutant].append(recalculation)
    told = [some for some in by_pollutant.values() if edition.is_open(some[0].nfr)]
    causes = {cause for some in told for change in some for cause, part in change.causes.items() if part}
    return {
        "rows": [_recalculation(change, edition.words) for some in told for change in some[:1] + some[1:][-1:]],
        "years": {change.year for some in by_pollutant.values() for change in some},
        "pollutants": list(by_pollutant),
        "causes": [edition.words.term("cause", cause) for cause in CAUSES if cause in causes],
        "added": added,
    }


def _recalculation(recalculation: Recalculation, words: Words) -> View:
    times, unit = mass_scale(
        UNITS[recalculation.pollutant],
        (end for end in (recalculation.old, recalculation.new) if not isinstance(end, str)),
    )
    old, new = (
        end if end is None or isinstance(end, str) else end * times for end in (recalculation.old, recalculation.new)
    )
    return {
        "pollutant": recalculation.pollutant,
        "year": recalculation.year,
        "unit": unit,
        "old": old,
        "new": new,
        "difference": recalculation.difference * times,
        "change": new / old - 1 if isinstance(old, float) and isinstance(new, float) and old else None,
        "causes": [(words.term("cause", cause), part * times) for cause, part in recalculation.causes.items() if part],
    }
