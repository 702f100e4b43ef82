"""What the templates of the Informative Inventory Report are given."""

from collections import Counter, defaultdict

from decide.model.assessments import NATIONAL_TOTAL, Rank
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.render.documents import emissions, findings
from decide.render.documents.category import Categories, improvement_rows
from decide.render.documents.charts import Charts
from decide.render.documents.edition import Edition, View

MOST_TOTALS_TOLD = 5
MOST_SUMMARY_CHARTS = 2
MOST_IMPROVEMENTS_LISTED = 15
_TOLD_FIRST = ("NOx", "SOx", "NMVOC", "PM2.5", "Pb", "NH3")


def iir_view(edition: Edition, charts: Charts) -> View:
    run = edition.run
    summary, keys = _summary(edition, charts), _key_categories(edition, charts)
    maker = Categories(edition, charts)
    categories = [maker.view(nfr) for nfr in edition.series]
    return {
        **about_run(edition),
        "summary": summary,
        "key_categories": keys,
        "categories": categories,
        "notation": [key.value for key in Notation],
        "uncertainty": emissions.uncertainty_table(edition, NATIONAL_TOTAL, edition.years[-1]),
        "tally": findings.tally([finding for finding in run.findings if edition.is_open(finding.nfr)]),
        "compared": bool(run.settings.previous or run.recalculations),
        "dropped": list(
            dict.fromkeys(
                recalculation.nfr for recalculation in run.recalculations if recalculation.nfr not in edition.series
            )
        ),
        "improvements": improvement_rows(edition, run.improvements)[:MOST_IMPROVEMENTS_LISTED],
    }


def about_run(edition: Edition) -> View:
    run = edition.run
    return {
        "country": edition.words.term("country", run.settings.country),
        "years": edition.years,
        "version": run.version,
        "digest": run.digest,
        "closed": [nfr for nfr in edition.series if not edition.is_open(nfr)],
        "hidden": edition.without_shares,
    }


def _summary(edition: Edition, charts: Charts) -> View:
    totals, years = emissions.total_series(edition), edition.years
    counted = [nfr for nfr in edition.series if CATEGORIES[nfr].in_total]
    table = emissions.emission_table(NATIONAL_TOTAL, totals, years)

    def valued(pollutant: str, year: int) -> list[bool]:
        """Which categories have a number, or a key that says that there is none to have."""
        figures = (edition.series[nfr][pollutant].get(year) for nfr in counted)
        return [figure is not None and figure.notation not in (Notation.NE, Notation.C) for figure in figures]

    # A sum over other categories at its two ends shows a change in the inventory, not in the emissions.
    for row in table["rows"]:
        row["uneven"] = valued(row["pollutant"], years[0]) != valued(row["pollutant"], years[-1])
    even = [row["pollutant"] for row in table["rows"] if not row["uneven"] and row["cells"][-1][1]]
    told = [name for name in dict.fromkeys((*_TOLD_FIRST, *even)) if name in even][:MOST_TOTALS_TOLD]
    latest = [of[years[-1]] for nfr in counted for of in edition.series[nfr].values() if years[-1] in of]
    drawn = told[:MOST_SUMMARY_CHARTS] if len(years) > 1 and len(counted) > 1 else []
    return {
        "emissions": table,
        "trends": [emissions.trend(name, totals[name], edition.words) for name in told],
        "tiers": Counter(figure.tier[-2:] for figure in latest if figure.tier),
        "provisional": sum(figure.status == "provisional" for figure in latest),
        "charts": [{"pollutant": name, "chart": _by_category(edition, charts, name, totals[name])} for name in drawn],
    }


def _by_category(edition: Edition, charts: Charts, pollutant: str, total: emissions.Series) -> int:
    parts = {
        nfr: {year: figure.value for year, figure in series[pollutant].items() if figure.value}
        for nfr, series in edition.series.items()
        if CATEGORIES[nfr].in_total
    }
    return charts.contributions(parts, emissions.scale_of(pollutant, total))


def _key_categories(edition: Edition, charts: Charts) -> View:
    run = edition.run
    rows = findings.key_categories(run.key_categories, edition.without_shares)
    latest = {row["pollutant"]: row["year"] for row in rows if row["pollutant"] not in edition.without_shares}
    levels: dict[str, list[Rank]] = defaultdict(list)
    for category in run.key_categories:
        if (
            category.approach == 1
            and category.assessment == "level"
            and latest.get(category.pollutant) == category.year
        ):
            levels[category.pollutant].append(category)
    # The rankings in which this report's own categories weigh most.
    drawn = sorted(levels, key=lambda name: -sum(level.share for level in levels[name] if level.nfr in edition.series))
    return {
        "rows": rows,
        "declared": run.settings.key_categories is not None,
        "formula": run.settings.trend_formula,
        "charts": [
            {"pollutant": name, "year": latest[name], "chart": charts.ranking(levels[name])}
            for name in drawn[:MOST_SUMMARY_CHARTS]
        ],
    }
