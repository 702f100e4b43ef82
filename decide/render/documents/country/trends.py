"""The national totals: their table, and their trend by pollutant with the categories behind it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import fsum

from decide.model.assessments import NATIONAL_TOTAL
from decide.model.nfr_names import SECTORS
from decide.model.pollutants import BLACK_CARBON, HEADLINE, METALS, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS
from decide.render.documents import emissions
from decide.render.documents.charts import Charts
from decide.render.documents.country.sums import Sum, TrendChange, is_counted
from decide.render.documents.edition import Edition, View
from decide.render.documents.names import category_name, code_and_name
from decide.render.documents.numbers import Scale
from decide.render.documents.published_table import landmark_years

_GASES, _DUST = ("NOx", "NMVOC", "SOx", "NH3", "CO"), (*PARTICLES, BLACK_CARBON)
GROUPS = {
    "gases": _GASES,
    "particles": _DUST,
    "metals": METALS,
    "pops": tuple(name for name in POLLUTANTS if name not in (*_GASES, *_DUST, *METALS)),
}
MOST_NAMED = 3
# A category is named behind a change if it accounts for this much of all the rises and falls together.
WORTH_NAMING = 0.08
MOST_SUMMARY_CHARTS = 2


def sums_table(edition: Edition, name: str, sums: Mapping[str, Sum]) -> View:
    """A row for each pollutant that has a number: the landmark years, and the change to the last from each other."""
    years = landmark_years(edition.years)
    rows = []
    for pollutant, total in sums.items():
        if total.numbers:
            times, unit = emissions.scale_of(pollutant, total.series)
            changes = [total.change(first, years[-1]) for first in years[:-1]]
            cells = {year: value * times for year, value in total.numbers.items()}
            finished = years[-1] in edition.totals[pollutant].finished_years
            rows.append(
                {
                    "pollutant": pollutant,
                    "unit": unit,
                    "cells": [(year, cells.get(year, total.series.get(year))) for year in years],
                    "partial": list(filter(total.is_partial, years)),
                    "changes": [change and change.share for change in changes],
                    "change": changes[0].share if changes and changes[0] else None,
                    "uneven": bool(changes and changes[0] and changes[0].uneven),
                    "ours_alone": pollutant in edition.computed_alone,
                    "share": edition.table.share(total.series.get(years[-1]), years[-1], pollutant)
                    if finished
                    else None,
                }
            )
    return {"nfr": name, "years": years, "rows": rows}


def trends_view(edition: Edition, charts: Charts) -> View:
    """What the summary and the chapter on trends are given."""
    totals = {pollutant: total for pollutant, total in edition.totals.items() if total.numbers}
    told = {pollutant: _pollutant(edition, charts, total) for pollutant, total in totals.items()}
    national = [pollutant for pollutant in told if pollutant not in edition.computed_alone]
    headline = [name for name in dict.fromkeys((*HEADLINE, *national)) if name in national][: len(HEADLINE)]
    last = edition.years[-1]
    figures = [
        of[last] for nfr, series in edition.series.items() if is_counted(nfr) for of in series.values() if last in of
    ]
    drawn = [{"pollutant": name, "chart": told[name]["chart"]} for name in headline if told[name]["chart"]]
    return {
        "summary": {
            "emissions": sums_table(edition, NATIONAL_TOTAL, totals),
            "trends": [told[name]["trend"] for name in headline],
            "headline": [told[name] for name in headline],
            "tiers": Counter(figure.tier[-2:] for figure in figures if figure.tier),
            "provisional": sum(figure.status == "provisional" for figure in figures),
            "charts": drawn[:MOST_SUMMARY_CHARTS],
            "index": _index_chart(charts, [totals[name] for name in headline]),
            "unfinished": sorted({year for name in national for year in told[name]["unfinished"]}),
        },
        "trends": {group: [told[name] for name in names if name in told] for group, names in GROUPS.items()},
        "sector_shares": _sector_shares(edition, totals),
    }


def _pollutant(edition: Edition, charts: Charts, total: Sum) -> View:
    words, pollutant, trend = edition.words, total.pollutant, total.trend()
    scale, last = emissions.scale_of(pollutant, total.series), total.finished_years[-1]
    ends = {year: total.numbers[year] for year in (trend.first if trend else last, last)}
    national = pollutant not in edition.computed_alone
    recent = total.change(last - 1, last) if national and trend and trend.first < last - 1 else None
    unfinished = [year for year in total.numbers if year > last]
    largest = sorted(total.parts[last].items(), key=lambda part: -part[1])[:MOST_NAMED]
    return {
        "pollutant": pollutant,
        "slot": pollutant.replace("/", ""),
        "trend": emissions.trend(pollutant, dict(ends), words, scale),
        "drivers": trend and _drivers(edition, total, trend, scale),
        "recent": recent and _drivers(edition, total, recent, scale),
        "largest": [
            words("named-amount", category=code_and_name(code, words), amount=words.share(value / ends[last]))
            for code, value in largest
            if len(total.parts[last]) > 1 and value >= WORTH_NAMING / 2 * ends[last] > 0
        ],
        "unfinished": unfinished,
        "lacking": [code_and_name(code, words) for code in total.lacking(unfinished[-1], last)] if unfinished else [],
        "ours_alone": [] if national else list(total.parts[last]),
        "chart": national and _chart(edition, charts, total, scale),
    }


def _drivers(edition: Edition, total: Sum, change: TrendChange, scale: Scale) -> View:
    """The categories that moved most with the total, and the one that moved most against it."""
    words, moves = edition.words, total.moves(change.first, change.last)
    least = WORTH_NAMING * fsum(map(abs, moves.values()))
    named = [code for place, code in enumerate(moves) if (abs(moves[code]) >= least or not place) and total.codes[1:]]
    along = [code for code in named if (moves[code] > 0) == (change.share > 0)][:MOST_NAMED]
    against = [code for code in named if (moves[code] > 0) != (change.share > 0)][:1]

    def with_amounts(codes: Iterable[str]) -> list[str]:
        amounts = {code: "+" * (moves[code] > 0) + words.quantity(moves[code], scale) for code in codes}
        return [words("named-amount", category=code_and_name(code, words), amount=amounts[code]) for code in amounts]

    def is_computed(code: str, year: int) -> bool:
        return edition.table.submission.is_computed(year, code, total.pollutant)

    return {
        "first": change.first,
        "last": change.last,
        "direction": emissions.direction(change.share),
        "change": words.percent(abs(change.share)),
        "kind": "up" if change.share > 0 else "down",
        "along": with_amounts(along),
        "against": with_amounts(against),
        "uneven": change.uneven,
        "switched": [
            code for code in along + against if is_computed(code, change.first) != is_computed(code, change.last)
        ],
    }


def _chart(edition: Edition, charts: Charts, total: Sum, scale: Scale) -> int | None:
    """By sector for a country, else by category. The four PAHs go without, where their sum has one."""
    last = total.finished_years[-1]
    years = [year for year in total.finished_years if fsum(total.lacking(year, last).values()) < 0.5]
    if len(years) < 2 or len(total.codes) < 2 or (total.pollutant in PAHS and edition.totals[PAH_TOTAL].numbers):
        return None
    whole = edition.table.submission.whole
    if whole:
        layers = {edition.words.local(sector.name): edition.table.codes_among(sector.codes) for sector in SECTORS}
    else:
        layers = {f"{code} {category_name(code, edition.words)}": [code] for code in total.codes}
    parts = {
        name: {year: fsum(total.parts[year].get(code, 0.0) for code in codes) for year in years}
        for name, codes in layers.items()
    }
    return charts.contributions(parts, scale, in_order=whole)


def _index_chart(charts: Charts, totals: list[Sum]) -> View | None:
    """The totals in per cent of the first year from which most of their trends start."""
    starts = {total.pollutant: trend.first for total in totals if (trend := total.trend())}
    if not starts:
        return None
    [(base, _)] = Counter(starts.values()).most_common(1)
    lines = {
        total.pollutant: {
            year: 100 * total.numbers[year] / total.numbers[base] for year in total.finished_years if year >= base
        }
        for total in totals
        if starts.get(total.pollutant) == base
    }
    return {"year": base, "chart": charts.index(lines)} if max(map(len, lines.values())) > 2 else None


def _sector_shares(edition: Edition, totals: Mapping[str, Sum]) -> View:
    """Each sector's part of each total, in the last year that most totals have finished."""
    table = edition.table
    if not (table.submission.whole and totals):
        return {"rows": []}
    [(year, _)] = Counter(total.finished_years[-1] for total in totals.values()).most_common(1)
    sectors = {sector: codes for sector in SECTORS if (codes := table.codes_among(sector.codes))}
    rows = []
    for pollutant, total in totals.items():
        if year in total.finished_years and pollutant not in edition.computed_alone:
            parts = (
                [total.parts[year][code] for code in codes if code in total.parts[year]] for codes in sectors.values()
            )
            shares = [table.share(fsum(values), year, pollutant) if values else None for values in parts]
            rows.append({"pollutant": pollutant, "shares": shares})
    names = [{"label": sector.label, "name": edition.words.local(sector.name)} for sector in sectors]
    return {"year": year, "sectors": names, "rows": rows}
