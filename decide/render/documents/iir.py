"""What the templates of the Informative Inventory Report are given."""

from collections import Counter, defaultdict
from collections.abc import Callable

from decide.model.assessments import NATIONAL_TOTAL, Rank
from decide.model.nfr import IN_TOTAL, stands_for
from decide.model.notation import Notation
from decide.model.pollutants import HEADLINE
from decide.render.documents import emissions, findings
from decide.render.documents.assumptions import assumptions_of
from decide.render.documents.category import Categories, improvement_rows
from decide.render.documents.charts import Charts
from decide.render.documents.compiler_tables import STATUSES, Recommendation
from decide.render.documents.country.commitments import adjustments_view, compliance_view
from decide.render.documents.country.sectors import SectorChapters
from decide.render.documents.country.trends import trends_view
from decide.render.documents.country.uncertainty import national_uncertainty
from decide.render.documents.edition import Edition, View
from decide.render.documents.names import category_name
from decide.render.documents.notation import KeyReasons
from decide.render.documents.recalculations import Recalculations

MOST_RANKINGS_DRAWN = 2
MOST_IMPROVEMENTS_LISTED = 15


def iir_view(
    edition: Edition,
    charts: Charts,
    *,
    reasons: KeyReasons,
    recommendations: tuple[Recommendation, ...],
    has_text: Callable[[str], bool],
) -> View:
    """`has_text` says whether the compiler has written anything for a category."""
    run, recalculations, assumptions = edition.run, Recalculations(edition), assumptions_of(edition)
    categories = Categories(edition, charts, reasons=reasons, recalculations=recalculations, assumptions=assumptions)
    computed = {nfr: categories.view(nfr) for nfr in edition.series}
    sectors, revision = SectorChapters(edition, categories, computed, has_text), recalculations.national()
    register = sectors.register()
    return {
        **about_run(edition),
        **trends_view(edition, charts),
        "compliance": compliance_view(edition),
        "adjustments": adjustments_view(edition),
        "key_categories": _key_categories(edition, charts),
        "categories": list(computed.values()),
        "chapters": sectors.chapters(),
        "register": register,
        "origins": Counter(row["origin"] for row in register),
        "notation": [key.value for key in Notation],
        "completeness": _completeness(edition, reasons),
        "withheld_pollutants": edition.without_shares,
        "hosts": _hosts(edition),
        "uncertainty": emissions.uncertainty_table(
            edition, NATIONAL_TOTAL, max(map(max, edition.years_of.values()), default=0)
        ),
        "national_uncertainty": national_uncertainty(edition),
        "tally": findings.tally([finding for finding in run.findings if edition.is_open(finding.nfr)]),
        "compared": recalculations.compared,
        "revision": revision,
        "dropped": revision["dropped"],
        "improvements": improvement_rows(edition, run.improvements)[:MOST_IMPROVEMENTS_LISTED],
        "recommendations": _recommendations(recommendations),
        "allocated": run.geography is not None,
        "assumptions": assumptions,
    }


def about_run(edition: Edition) -> View:
    """What both reports say of the run. `whole` is whether it is a country's whole inventory."""
    run, submission = edition.run, edition.table.submission
    return {
        "country": edition.words.term("country", run.settings.country or submission.country),
        "years": edition.years,
        "version": run.version,
        "digest": run.digest,
        "whole": submission.whole,
        "closed": [code for code in edition.table.codes if not edition.is_open(code)],
        "hidden": {cell.pollutant for cell in submission.withheld if not cell.host},
    }


def _key_categories(edition: Edition, charts: Charts) -> View:
    rows, settings = findings.key_categories(edition.key_categories), edition.run.settings
    latest = {row["pollutant"]: row["year"] for row in rows}
    levels: dict[str, list[Rank]] = defaultdict(list)
    for rank in edition.key_categories:
        if (rank.approach, rank.assessment, rank.year) == (1, "level", latest[rank.pollutant]):
            levels[rank.pollutant].append(rank)
    drawn = [name for name in dict.fromkeys((*HEADLINE, *levels)) if name in levels][:MOST_RANKINGS_DRAWN]
    return {
        "rows": rows,
        "declared": settings.key_categories is not None,
        "formula": settings.trend_formula,
        "charts": [{"pollutant": name, "year": latest[name], "chart": charts.ranking(levels[name])} for name in drawn],
    }


def _completeness(edition: Edition, reasons: KeyReasons) -> View:
    """`counts` are of the categories in the national total, by what they hold for each pollutant in the last year."""
    table, year = edition.table, edition.years[-1]
    counts: dict[str, Counter[str]] = {}
    for pollutant, total in edition.totals.items() if table.submission.whole else ():
        cells = {nfr: table.series[code][pollutant].get(year) for code in total.codes for nfr in stands_for(code)}
        counts[pollutant] = Counter(_kind_of(cells.get(nfr)) for nfr in IN_TOTAL)
    met = set().union(*counts.values())
    return {
        "year": year,
        "counts": [{"pollutant": pollutant, "kinds": kinds} for pollutant, kinds in counts.items()],
        "kinds": [kind for kind in map(_kind_of, (0.0, *Notation, None)) if kind in met],
        "keys": reasons.completeness(),
    }


def _kind_of(cell: float | str | None) -> str:
    return "number" if isinstance(cell, float) else str(cell or "blank")


def _hosts(edition: Edition) -> list[View]:
    """Which category takes in the withheld emissions of which, for what pollutants and years."""
    cells: dict[tuple[str, str], dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
    for (year, nfr, pollutant), host in edition.table.hosts.items():
        cells[nfr, host][pollutant].add(year)
    return [
        {"nfr": nfr, "host": host, "name": category_name(host, edition.words), "scope": edition.words.scope(scope)}
        for (nfr, host), scope in cells.items()
    ]


def _recommendations(recommendations: tuple[Recommendation, ...]) -> View:
    counts = Counter(recommendation.status for recommendation in recommendations)
    fields = "id", "review", "nfr", "pollutants", "text", "status", "response"
    return {
        "rows": [{name: getattr(recommendation, name) for name in fields} for recommendation in recommendations],
        "counts": [(status, counts[status]) for status in STATUSES if counts[status]],
    }
