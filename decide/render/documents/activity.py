"""The activity of a category, and how much of it the reporting plants cover."""

from collections import defaultdict
from collections.abc import Iterable

from decide.model.estimates import STATED_KINDS, Coverage
from decide.model.notation import combine
from decide.model.pollutants import COLUMN, UNITS
from decide.model.project import BY_YIELD, FILLED, ActivityRow, Stratum
from decide.model.statistics import FROM_STATISTICS
from decide.model.text import Message, Text
from decide.model.units import base_unit
from decide.render.documents.edition import Edition, View
from decide.render.documents.ledger import Bundle
from decide.render.documents.numbers import Scale, activity_scale, factor_scale
from decide.render.documents.published_table import shown_years
from decide.render.documents.words import span

MOST_PLACES_CITED = 5


def activity_table(edition: Edition, nfr: str) -> list[View]:
    """A row for each source, with the years shown."""
    by_source: dict[Stratum, dict[int, list[Bundle]]] = defaultdict(lambda: defaultdict(list))
    for bundle in edition.ledger.bundles[nfr]:
        if bundle.kind in STATED_KINDS:
            by_source[bundle.stratum][bundle.year].append(bundle)
    rows = []
    for stratum, by_year in by_source.items():
        cells = {year: _amount(bundles) for year, bundles in by_year.items()}
        same_measure = (
            bundle.amount for bundle in edition.ledger.bundles[nfr] if bundle.stratum.measure == stratum.measure
        )
        times, unit = activity_scale(base_unit(stratum.measure), same_measure)
        numbers = {year: cell * times for year, cell in cells.items() if isinstance(cell, float)}
        shown = shown_years(edition.years_of[nfr])
        rows.append(
            {
                "source": edition.names(nfr).source(stratum),
                "unit": unit,
                "years": list(numbers),
                "cells": [numbers.get(year, cells.get(year)) for year in shown],
                # A source that comes and goes between the years shown would otherwise have no number at all.
                "between": list(numbers.items())[-1:] if numbers.keys().isdisjoint(shown) else [],
                "process": stratum.process,
            }
        )
    order = list(dict.fromkeys(row["process"] for row in rows))
    return sorted(rows, key=lambda row: order.index(row["process"]))


def _amount(bundles: list[Bundle]) -> float | str:
    if amounts := [bundle.amount for bundle in bundles if bundle.amount is not None]:
        return sum(amounts)
    return combine(source.notation for bundle in bundles for source in bundle.sources if source.notation).value


def main_activity(edition: Edition, nfr: str) -> dict[int, float]:
    """By year: all the fuel burnt in a chapter that has fuels, else the main product."""
    chapter = edition.chapters.get(nfr)
    amounts: dict[int, float] = defaultdict(float)
    for bundle in edition.ledger.bundles[nfr] if chapter else ():
        main = chapter and (bundle.stratum.fuel if chapter.fuels else bundle.stratum.process == chapter.main.id)
        if main and bundle.kind in STATED_KINDS and bundle.amount:
            amounts[bundle.year] += bundle.amount
    return dict(amounts)


def condensed(references: Iterable[str]) -> list[str]:
    """Many that differ only after their first comma, as the cells of one workbook do, are one reference."""
    by_work: dict[str, list[str]] = defaultdict(list)
    for reference in dict.fromkeys(filter(None, references)):
        by_work[reference.partition(", ")[0]].append(reference)
    return [place for work, some in by_work.items() for place in (some if len(some) <= MOST_PLACES_CITED else [work])]


def about_rows(edition: Edition, nfr: str, rows: Iterable[ActivityRow]) -> View:
    """Where the national rows come from, and the years of those that were worked out rather than stated."""
    references: dict[str, None] = {}
    derived: dict[str, set[int]] = defaultdict(set)
    filled: dict[str, set[int]] = defaultdict(set)
    assumed: dict[Text, None] = {}
    sent: dict[str, None] = {}
    for row in rows:
        if row.reference:
            references[row.reference] = None
        if row.derivation and row.derivation.key.startswith(FROM_STATISTICS):
            for kind in _steps_from_statistics(row.derivation):
                derived[kind].add(row.year)
            assumed |= dict.fromkeys(Text(**text) for text in row.derivation.values.get("assumed", ()))
        elif (key := row.derivation.key if row.derivation else "").startswith(FILLED):
            filled[key.removeprefix(FILLED)].add(row.year)
        elif key.startswith("fuel-by-"):
            derived["statistics-to-mass" if key == "fuel-by-energy" else "converted"].add(row.year)
        elif key == BY_YIELD:
            derived[BY_YIELD].add(row.year)
        elif row.derivation and key == "row.sent":
            sent[row.derivation.values["nfr"]] = None
    bundles = edition.ledger.bundles[nfr]
    for bundle in bundles:
        if bundle.kind in ("rest", "stage"):
            derived[bundle.kind].add(bundle.year)
    summed = any(len(bundle.sources) > 1 for bundle in bundles if bundle.kind in STATED_KINDS)
    return {
        "references": condensed(references),
        "derived": dict(derived),
        "filled": dict(filled),
        "sent": list(sent),
        "summed": summed and "statistics" not in derived,
        "assumed": list(map(edition.words.local, assumed)),
    }


def _steps_from_statistics(derivation: Message) -> list[str]:
    """The sentences that tell how a row came from a published cell."""
    steps = {
        "published": "statistics",
        "share": "statistics-shares",
        "net_to_gross": "statistics-gross",
        "ncv_to_mass": "statistics-to-mass",
        "ncv_of_mass": "converted",
        "ncv_of_volume": "converted",
    }
    return [kind for step, kind in steps.items() if step in derivation.values]


def implied_scale(coverages: list[Coverage]) -> Scale:
    """The unit in which the implied and default factors of a series read best."""
    first = coverages[0]
    unit = f"{UNITS[first.pollutant]}/{base_unit(first.measure)}"
    return factor_scale(unit, (value for coverage in coverages for value in (coverage.implied, coverage.default)))


def coverage_series(coverages: Iterable[Coverage]) -> list[list[Coverage]]:
    """One for each kind of plant and pollutant, in the order of the years."""
    series: dict[tuple[str, str, int, str], list[Coverage]] = defaultdict(list)
    for coverage in sorted(coverages, key=lambda each: each.year):
        series[coverage.process, coverage.kind, COLUMN[coverage.pollutant], coverage.measure].append(coverage)
    return [series[key] for key in sorted(series)]


def outside_interval(coverage: Coverage) -> bool:
    """Whether the implied factor lies outside the default's interval."""
    return not (
        coverage.implied is None
        or coverage.lower is None
        or coverage.upper is None
        or coverage.lower <= coverage.implied <= coverage.upper
    )


def _like_plants(edition: Edition, coverage: Coverage) -> str:
    """What the plants are. The main process goes without saying."""
    names, main = edition.names(coverage.nfr), edition.chapters[coverage.nfr].main.id
    parts = [name for name in (coverage.process, coverage.kind) if name not in ("", main)]
    return ", ".join(names.of(name, coverage.process) for name in parts)


def coverage_row(edition: Edition, coverages: list[Coverage]) -> View:
    """The ranges are over all the years; the factors are those of the latest year that has an implied one."""
    words, first = edition.words, coverages[0]
    times, unit = implied_scale(coverages)
    shares = [
        coverage.covered / coverage.national
        for coverage in coverages
        if coverage.covered is not None and coverage.national
    ]
    plants = [len(coverage.plants) for coverage in coverages]
    latest = next((coverage for coverage in reversed(coverages) if coverage.implied is not None), coverages[-1])
    implied, default, lower, upper = (
        words.number(None if value is None else value * times)
        for value in (latest.implied, latest.default, latest.lower, latest.upper)
    )
    return {
        "pollutant": first.pollutant,
        "process": _like_plants(edition, first),
        "years": [coverage.year for coverage in coverages],
        "unused": [coverage.year for coverage in coverages if not coverage.used],
        "outside": [coverage.year for coverage in coverages if outside_interval(coverage)],
        "plants": span(map(str, (min(plants), max(plants)))),
        "coverage": span(map(words.percent, (min(shares), max(shares)))) if shares else "–",
        "year": latest.year,
        "implied": implied,
        "default": default,
        "interval": span((lower, upper)),
        "unit": unit,
    }
