"""All that the IIR says about one category."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from decide.model.assessments import Improvement
from decide.model.estimates import STATED_KINDS
from decide.model.project import ActivityRow
from decide.render.documents import activity, emissions, findings, methods
from decide.render.documents.charts import Charts
from decide.render.documents.country import reported
from decide.render.documents.edition import Edition, View
from decide.render.documents.factors import FactorTables
from decide.render.documents.ledger import routes_of
from decide.render.documents.names import category_name, official_name
from decide.render.documents.notation import KeyReasons
from decide.render.documents.published_table import UNDECLARED, numbers_of, reporting_years, shown_years
from decide.render.documents.recalculations import Recalculations
from decide.render.documents.words import lowered

MOST_TRENDS_TOLD = 3
LEAST_SHARE_TOLD = 0.01
MOST_CHARTS_OF_A_KIND = 2
# Where more are computed, only the key categories have charts, and one of each kind.
MOST_CATEGORIES_WITH_CHARTS = 20
# The tables of a reported category have the pollutants for which it is key, and others up to this many in all.
FEWEST_POLLUTANTS_SHOWN = 4
T = TypeVar("T")


def _by_code(items: Iterable[tuple[str, T]]) -> dict[str, list[T]]:
    found: dict[str, list[T]] = defaultdict(list)
    for nfr, item in items:
        found[nfr].append(item)
    return found


def improvement_rows(edition: Edition, improvements: Iterable[Improvement]) -> list[View]:
    """The improvement plan in words for outside readers, without that of closed categories."""
    return [
        {
            "nfr": improvement.nfr,
            "pollutants": improvement.pollutants,
            "action": edition.names(improvement.nfr).action(edition.words.local(improvement.action)),
            "emission_share": None if edition.secrecy.hidden else improvement.emission_share,
            "variance_share": None if edition.secrecy else improvement.variance_share,
        }
        for improvement in improvements
        if edition.is_open(improvement.nfr) and improvement.nfr in edition.series
    ]


class Categories:
    """`assumptions` are the numbered ones of the annex."""

    def __init__(
        self,
        edition: Edition,
        charts: Charts,
        *,
        reasons: KeyReasons,
        recalculations: Recalculations,
        assumptions: list[View],
    ) -> None:
        run, self.edition, self.charts = edition.run, edition, charts
        self._reasons, self._recalculations, self._assumptions = reasons, recalculations, assumptions
        self._factors = FactorTables(edition)
        self._trees: dict[object, str] = {}
        self._rows = _by_code((row.stratum.nfr, row) for row in run.estimates.rows)
        self._reports = _by_code((report.nfr, report.reference) for report in run.estimates.reports)
        self._coverages = _by_code(
            (coverage.nfr, coverage)
            for coverage in run.estimates.coverages
            if run.submission.is_computed(coverage.year, coverage.nfr, coverage.pollutant)
        )
        self._findings = _by_code((finding.nfr, finding) for finding in run.findings)
        self._improvements = _by_code((improvement.nfr, improvement) for improvement in run.improvements)
        self._long = len(edition.series) > MOST_CATEGORIES_WITH_CHARTS

    def view(self, nfr: str) -> View:
        """A category in which computed figures stand, alone or beside reported ones."""
        edition, words, chapter = self.edition, self.edition.words, self.edition.chapters.get(nfr)
        key_for = edition.key_for(nfr)
        charted = bool(key_for) or not self._long
        charts = (1 if self._long else max(1, min(len(key_for), MOST_CHARTS_OF_A_KIND))) if charted else 0
        tiers = {figure.tier for by_year in edition.series[nfr].values() for figure in by_year.values()}
        view = {
            **self._shared(nfr, edition.table.estimated(nfr), charts),
            "computed": True,
            "computed_scope": words.scope(
                {
                    name: edition.series[nfr][name].keys() & numbers_of(edition.table.series[nfr][name])
                    for name in edition.estimated(nfr)
                }
            ),
            "shown_years": shown_years(edition.years_of[nfr]),
            "chapter": chapter and {"id": chapter.id, "edition": chapter.edition, "title": words.local(chapter.title)},
            "cites_sections": edition.cites_sections(nfr),
            "tiers_used": sorted({tier[1:] for joined in tiers for tier in joined.split("+") if tier}),
            "keys": self._reasons.table(nfr),
            "uncertainty": emissions.uncertainty_table(edition, nfr, edition.years_of[nfr][-1]),
            "improvements": improvement_rows(edition, self._improvements[nfr]),
            "assumptions": [
                assumption["number"] for assumption in self._assumptions if nfr in assumption["categories"]
            ],
        }
        return {**view, **self._workings(nfr, charted)} if edition.is_open(nfr) else view

    def reported_view(self, code: str) -> View:
        """A category whose figures are all the national table's. Its tables have its main pollutants only."""
        ranked, key_for = self._ranked(code), self.edition.key_for(code)
        others = [name for name in self.leading(code) if name not in key_for]
        main = [name for name in ranked if name in key_for]
        main += others[: max(FEWEST_POLLUTANTS_SHOWN - len(main), 0)]
        view = self._shared(code, main, charts=int(bool(key_for)))
        told = max(len(emissions.one_of_each_family(key_for)), 1)
        return {**view, "computed": False, "trends": view["trends"][:told]}

    def _shared(self, code: str, pollutants: list[str], charts: int) -> View:
        """What Annex I tells of any category. The tables have `pollutants`, and so many trends are drawn."""
        edition, words, table = self.edition, self.edition.words, self.edition.table
        years, chapter = table.years_of(code), edition.chapters.get(code)
        series = {name: cells for name, cells in table.series[code].items() if name in pollutants}
        declared, leading = table.declared(code), self.leading(code)[:MOST_TRENDS_TOLD]
        implied = [name for name in series if name in leading or name in edition.key_for(code)]
        return {
            "nfr": code,
            "name": category_name(code, words),
            "official_name": official_name(code, words),
            "closed": not edition.is_open(code),
            "hidden": any(cell[1] == code for cell in edition.secrecy.hidden),
            "years": years,
            "description": words.local(chapter.descriptions.get(code)) if chapter else "",
            "estimated": table.estimated(code),
            "key_for": edition.key_for(code),
            "key_known": edition.run.settings.key_categories is not None or bool(edition.run.key_categories),
            "emissions": emissions.emission_table(code, series, shown_years(years)),
            "trends": [self._trend(code, name, drawn=place < charts) for place, name in enumerate(leading)],
            "declared": reported.declared_methods(edition, code),
            "undeclared": any(UNDECLARED in declared.get(name, {}) for name in edition.key_for(code)),
            "reported": declared and reported.reported_activity(edition, code, shown_years(years), implied),
            "findings": findings.by_check(self._findings[code], edition.run.checks, edition.secrecy, edition.names),
            "recalculations": self._recalculations.of(code, main={*leading, *edition.key_for(code)}),
        }

    def _ranked(self, code: str) -> list[str]:
        """The pollutants for which the category is key, then the others, each by its share of the national total."""
        edition, key_for = self.edition, self.edition.key_for(code)

        def weight(pollutant: str) -> tuple[float, ...]:
            """The latest share decides, and for a source that has closed, the first."""
            years = reporting_years(edition.totals[pollutant].finished_years)
            shares = (edition.share(code, pollutant, year) or 0.0 for year in years[-1:] + years[:1])
            return pollutant not in key_for, *(-share for share in shares)

        return sorted(edition.table.estimated(code), key=weight)

    def leading(self, code: str) -> list[str]:
        """Its pollutants in order of weight, with one to speak for the particles and one for the PAHs."""
        return emissions.one_of_each_family(self._ranked(code))

    def _trend(self, code: str, pollutant: str, *, drawn: bool) -> View:
        edition, words, series = self.edition, self.edition.words, self.edition.table.series[code][pollutant]
        scale, values = emissions.scale_of(pollutant, series), numbers_of(series)
        view, last = emissions.trend(pollutant, series, words, scale), max(values)
        figures = edition.series[code][pollutant] if code in edition.series else {}
        parts = emissions.by_source(edition, code, pollutant) if figures else {}
        latest = {name: part[last] for name, part in parts.items() if last in part}
        largest = max(latest, key=latest.__getitem__) if len(latest) > 1 else ""
        tiers = [(year, figure.tier) for year, figure in figures.items() if figure.tier]
        drawn, share = drawn and len(values) > 1, edition.share(code, pollutant, last)
        ended = [year for year in series if year > last]
        return {
            **view,
            "ended": ended and {"year": ended[0], "key": series[ended[-1]]},
            "share": share and share >= LEAST_SHARE_TOLD and words.percent(share),
            "largest": largest and {"source": lowered(largest), "share": words.percent(latest[largest] / values[last])},
            "tier_changes": [year for (_, old), (year, new) in pairwise(tiers) if old != new],
            "switches": [
                later
                for year, later in pairwise(values)
                if (year in figures) != (later in figures) and later > view["first"]
            ],
            "series_chart": drawn
            and not (self._long and len(parts) > 1)
            and self.charts.time_series(code, pollutant, series),
            "sources_chart": drawn and len(parts) > 1 and self.charts.contributions(parts, scale),
        }

    def _workings(self, nfr: str, charted: bool) -> View:
        """What leads from the activity to the emissions, and so is kept back for a closed category."""
        edition, names, years = self.edition, self.edition.names(nfr), self.edition.years_of[nfr]
        rows: list[ActivityRow] = self._rows[nfr]
        about = activity.about_rows(edition, nfr, (row for row in rows if not row.facility))
        uses, since = edition.uses[nfr], reporting_years(years)[0]
        amounts, all_years = activity.main_activity(edition, nfr), edition.table.years_of(nfr)
        abated: dict[str, set[int]] = defaultdict(set)
        for use in uses:
            if use.stratum.abatement and use.kind in STATED_KINDS and not use.recipe.notation:
                abated[lowered(names.source(use.stratum))].update(use.years)
        cited = {factor.id: factor for use in uses for factor in use.cited}.values()
        references = (
            [row.reference for row in rows]
            + self._reports[nfr]
            + [factor.reference for factor in cited if not factor.table]
        )
        return {
            "sources": list(
                dict.fromkeys(
                    lowered(names.kind(use.stratum)) for use in uses if use.kind in STATED_KINDS and use.recipe.route
                )
            ),
            "tiers": methods.tier_table(edition, nfr),
            "methods": methods.method_paragraphs(edition, nfr),
            "tree": self._tree(nfr),
            "judgements": methods.judgements(edition, nfr),
            "remarks": methods.remarks(edition, nfr),
            "activity": {**about, "rows": activity.activity_table(edition, nfr)},
            "activity_change": emissions.change(amounts, all_years[0], all_years[-1]),
            "activity_trend": {"first": since, "last": years[-1], "share": emissions.change(amounts, since, years[-1])},
            "burns_fuel": bool(nfr in edition.chapters and edition.chapters[nfr].fuels),
            "product": lowered(names.of(edition.chapters[nfr].main.id)) if nfr in edition.chapters else "",
            **self._factors.of(nfr),
            "abated": list(abated.items()),
            "facilities": self._facilities(nfr, charted),
            "partial": [
                name
                for name, figures in edition.series[nfr].items()
                if (last := figures.get(all_years[-1])) and last.omits
            ],
            "references": activity.condensed(references),
        }

    def _tree(self, nfr: str) -> View | None:
        """Categories that take the same routes through the same tree share one figure."""
        uses = [use for use in self.edition.uses[nfr] if not use.recipe.notation]
        routes = frozenset(route for use in uses for route, _ in routes_of(use.recipe))
        if not routes:
            return None
        tree = self.edition.run.trees[next(iter(routes)).tree]
        sections = self.edition.cites_sections(nfr)
        first = self._trees.setdefault((routes, sections), nfr)
        return {
            "first": first,
            "chart": first == nfr and self.charts.tree(tree, routes, sections=sections),
            "id": tree.id,
        }

    def _facilities(self, nfr: str, charted: bool) -> View:
        series = activity.coverage_series(self._coverages[nfr])
        telling = [some for some in series if charted and sum(coverage.implied is not None for coverage in some) > 1]
        telling.sort(key=lambda some: (not any(map(activity.outside_interval, some)), -len(some)))
        return {
            "rows": [activity.coverage_row(self.edition, some) for some in series],
            "charts": [
                {"pollutant": some[0].pollutant, "chart": self.charts.implied(some)}
                for some in telling[:MOST_CHARTS_OF_A_KIND]
            ],
        }
