"""All that the IIR says about one category."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from decide.model.assessments import Improvement
from decide.model.estimates import STATED_KINDS
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import ActivityRow
from decide.render.documents import activity, emissions, findings, methods
from decide.render.documents.charts import Charts
from decide.render.documents.edition import Edition, View, shown_years
from decide.render.documents.factors import FactorTables
from decide.render.documents.names import category_name
from decide.render.documents.words import lowered

MOST_TRENDS_TOLD = 3
MOST_CHARTS_OF_A_KIND = 2
# In a longer report only the key categories have charts.
MOST_CATEGORIES_WITH_CHARTS = 20
# The members of a family move together, so one speaks for all.
_FAMILIES = ((*PARTICLES, BLACK_CARBON), (*PAHS, PAH_TOTAL))
T = TypeVar("T")


def _by_code(items: Iterable[tuple[str, T]]) -> dict[str, list[T]]:
    found: dict[str, list[T]] = defaultdict(list)
    for nfr, item in items:
        found[nfr].append(item)
    return found


def improvement_rows(edition: Edition, improvements: Iterable[Improvement]) -> list[View]:
    return [
        {
            "nfr": improvement.nfr,
            "pollutants": improvement.pollutants,
            "action": edition.names(improvement.nfr).action(edition.words.local(improvement.action)),
            "emission_share": None if edition.secrecy.hidden else improvement.emission_share,
            "variance_share": None if edition.secrecy else improvement.variance_share,
        }
        for improvement in improvements
        if edition.is_open(improvement.nfr)
    ]


class Categories:
    def __init__(self, edition: Edition, charts: Charts) -> None:
        run, self.edition, self.charts = edition.run, edition, charts
        self._factors = FactorTables(edition)
        self._trees: dict[object, str] = {}
        self._rows = _by_code((row.stratum.nfr, row) for row in run.estimates.rows)
        self._reports = _by_code((report.nfr, report.reference) for report in run.estimates.reports)
        self._coverages = _by_code((coverage.nfr, coverage) for coverage in run.estimates.coverages)
        self._findings = _by_code((finding.nfr, finding) for finding in run.findings)
        self._improvements = _by_code((improvement.nfr, improvement) for improvement in run.improvements)
        self._recalculations = _by_code((recalculation.nfr, recalculation) for recalculation in run.recalculations)

    def view(self, nfr: str) -> View:
        edition, words = self.edition, self.edition.words
        chapter, years, series = (
            edition.chapters.get(nfr),
            edition.years_of[nfr],
            emissions.category_series(edition, nfr),
        )
        key_for, leading = edition.key_for(nfr), self._leading(nfr)
        charted = bool(key_for) or len(edition.series) <= MOST_CATEGORIES_WITH_CHARTS
        drawn = leading[: max(1, min(len(key_for), MOST_CHARTS_OF_A_KIND))] if charted else []
        tiers = {figure.tier for of in edition.series[nfr].values() for figure in of.values()}
        view = {
            "nfr": nfr,
            "name": category_name(nfr, words),
            "closed": not edition.is_open(nfr),
            "hidden": any(cell[1] == nfr for cell in edition.secrecy.hidden),
            "years": years,
            "shown_years": shown_years(years),
            "chapter": chapter and {"id": chapter.id, "edition": chapter.edition, "title": words.local(chapter.title)},
            "description": words.local(chapter.descriptions.get(nfr)) if chapter else "",
            "estimated": edition.estimated(nfr),
            "tiers_used": sorted({tier[1:] for joined in tiers for tier in joined.split("+") if tier}),
            "key_for": key_for,
            "key_known": edition.run.settings.key_categories is not None or bool(edition.run.key_categories),
            "emissions": emissions.emission_table(nfr, series, years),
            "trends": [self._trend(nfr, name, series[name], name in drawn) for name in leading[:MOST_TRENDS_TOLD]],
            "keys": methods.notation_keys(edition, nfr),
            "uncertainty": emissions.uncertainty_table(edition, nfr, years[-1]),
            "findings": findings.by_check(self._findings[nfr], edition.run.checks, edition.secrecy, edition.names),
            "recalculations": emissions.recalculation_table(edition, self._recalculations[nfr]),
            "improvements": improvement_rows(edition, self._improvements[nfr]),
        }
        return {**view, **self._workings(nfr, charted)} if edition.is_open(nfr) else view

    def _leading(self, nfr: str) -> list[str]:
        """The pollutants for which the category is key, then the others, each by its share of the national total."""
        edition, key_for = self.edition, self.edition.key_for(nfr)
        shares = {
            rank.pollutant: rank.share
            for rank in sorted(edition.ranks[nfr], key=lambda rank: rank.year)
            if rank.assessment == "level" and rank.pollutant not in edition.without_shares
        }
        leading: dict[object, str] = {}
        for name in sorted(edition.estimated(nfr), key=lambda name: (name not in key_for, -shares.get(name, 0))):
            leading.setdefault(next((family for family in _FAMILIES if name in family), name), name)
        return list(leading.values())

    def _trend(self, nfr: str, pollutant: str, series: emissions.Series, drawn: bool) -> View:
        edition, words, scale = self.edition, self.edition.words, emissions.scale_of(pollutant, series)
        view, values = emissions.trend(pollutant, series, words), emissions.numbers_of(series)
        parts, last = emissions.by_source(edition, nfr, pollutant), max(values)
        latest = {name: part[last] for name, part in parts.items() if last in part}
        largest = max(latest, key=latest.__getitem__) if len(latest) > 1 else ""
        tiers = [(year, figure.tier) for year, figure in edition.series[nfr][pollutant].items() if figure.tier]
        drawn = drawn and len(values) > 1
        return {
            **view,
            "largest": largest and {"source": lowered(largest), "share": words.percent(latest[largest] / values[last])},
            "tier_changes": [year for (_, old), (year, new) in pairwise(tiers) if old != new],
            "series_chart": drawn and self.charts.time_series(nfr, pollutant, series),
            "sources_chart": drawn and len(parts) > 1 and self.charts.contributions(parts, scale),
        }

    def _workings(self, nfr: str, charted: bool) -> View:
        """What leads from the activity to the emissions, and so is kept back for a closed category."""
        edition, names, years = self.edition, self.edition.names(nfr), self.edition.years_of[nfr]
        rows: list[ActivityRow] = self._rows[nfr]
        about = activity.about_rows(edition, nfr, (row for row in rows if not row.facility))
        uses = edition.uses[nfr]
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
            "activity_change": emissions.change(activity.main_activity(edition, nfr), years[0], years[-1]),
            "burns_fuel": bool(nfr in edition.chapters and edition.chapters[nfr].fuels),
            "product": lowered(names.of(edition.chapters[nfr].main.id)) if nfr in edition.chapters else "",
            **self._factors.of(nfr),
            "abated": list(abated.items()),
            "facilities": self._facilities(nfr, charted),
            "partial": [name for name, of in edition.series[nfr].items() if of[years[-1]].omits],
            "references": activity.condensed(references),
        }

    def _tree(self, nfr: str) -> View | None:
        """Categories that take the same routes through the same tree share one figure."""
        uses = [use for use in self.edition.uses[nfr] if not use.recipe.notation]
        routes = frozenset(use.recipe.route for use in uses if use.recipe.route)
        if not routes:
            return None
        tree = self.edition.run.trees[next(iter(routes)).tree]
        first = self._trees.setdefault(routes, nfr)
        return {"first": first, "chart": first == nfr and self.charts.tree(tree, routes), "id": tree.id}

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
