"""Emissions, their trend and their uncertainty, for a category or for a sum."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from decide.model.assessments import Uncertainty
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, UNITS
from decide.render.documents.edition import Edition, View
from decide.render.documents.numbers import Scale, mass_scale
from decide.render.documents.published_table import Series, numbers_of, reporting_years
from decide.render.documents.words import Words

# The members of a family move together, so one speaks for all.
_FAMILIES = ((*PARTICLES, BLACK_CARBON), (*PAHS, PAH_TOTAL))


def one_of_each_family(pollutants: Iterable[str]) -> list[str]:
    """Without the particles and PAHs that follow the first of their kind."""
    first: dict[object, str] = {}
    for name in pollutants:
        first.setdefault(next((family for family in _FAMILIES if name in family), name), name)
    return list(first.values())


def scale_of(pollutant: str, series: Series) -> Scale:
    """The unit in which a series reads best."""
    return mass_scale(UNITS[pollutant], numbers_of(series).values())


def change(values: Mapping[int, float], first: int, last: int) -> float | None:
    """As a share of the first year's value; None where either year has none."""
    return values[last] / values[first] - 1 if first != last and values.get(first) and last in values else None


def direction(share: float) -> str:
    """The wording for a change: up, down or same."""
    return "same" if abs(share) < 0.005 else "up" if share > 0 else "down"


def emission_table(nfr: str, series: Mapping[str, Series], years: Sequence[int]) -> View:
    """A row for each pollutant that has a number, with these years and the change from the first to the last."""
    rows = []
    for pollutant, cells in series.items():
        if values := numbers_of(cells):
            times, unit = scale_of(pollutant, cells)
            rows.append(
                {
                    "pollutant": pollutant,
                    "unit": unit,
                    "cells": [(year, values[year] * times if year in values else cells.get(year)) for year in years],
                    "change": change(values, years[0], years[-1]),
                    "uneven": False,
                }
            )
    return {"nfr": nfr, "years": years, "rows": rows}


def trend(pollutant: str, series: Series, words: Words, scale: Scale) -> View:
    """From the first reporting year that has a number to the last."""
    values = numbers_of(series)
    first, last = reporting_years(values)[0], max(values)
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
    for bundle in (bundle for bundle in edition.ledger.bundles[nfr] if bundle.year in edition.series[nfr][pollutant]):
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
                        (uncertainty.base_year is not None, uncertainty.approach): interval_text(uncertainty, words)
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


def interval_text(uncertainty: Uncertainty, words: Words) -> str:
    """The bounds of a level in per cent of its value, or those of a trend."""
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
