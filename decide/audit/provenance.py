"""All that one figure comes from, as a graph, and that graph as W3C PROV-JSON."""

import json
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import Any, TypeAlias
from urllib.parse import quote

import networkx as nx
from prov.model import ProvDocument

from decide.audit.equations import written
from decide.audit.grounds import filled_from, key_tables
from decide.model.catalogue import Factor
from decide.model.estimates import FACILITY_KINDS, NO_RECIPE, Fact, Recipe
from decide.model.faults import Origin
from decide.model.pollutants import COLUMN, UNITS
from decide.model.project import ActivityRow, FacilityReport
from decide.model.run import Run
from decide.model.units import base_unit
from decide.rules.wording import word

# The number is the version of these terms.
VOCABULARY = "urn:emep-decide:prov:1:"
_ACTIVITIES = ("Sum", "Estimation", "Decision")
_AGENT = "Software"
# Node attributes: `type`, `label` and `values`. Edge keys are PROV relations, from effect to cause.
Graph: TypeAlias = "nx.MultiDiGraph[str]"


def provenance_graph(run: Run, year: int, nfr: str, pollutant: str, language: str) -> Graph:
    return _Tracer(run, nfr, year, language).figure(pollutant)


def prov_json(graph: Graph, digest: str) -> dict[str, Any]:
    """The graph as W3C PROV-JSON, in a namespace of this run's own."""
    document = ProvDocument()
    terms = document.add_namespace("decide", VOCABULARY)
    document.add_namespace("run", f"urn:emep-decide:run:{digest}:")
    for node, about in graph.nodes(data=True):
        kind = about["type"]
        attributes = {"prov:type": terms[kind], "prov:label": about["label"]}
        attributes |= {f"decide:{name}": value for name, value in about["values"].items()}
        if kind in _ACTIVITIES:
            document.activity(node, other_attributes=attributes)
        elif kind == _AGENT:
            document.agent(node, {**attributes, "prov:type": document.valid_qualified_name("prov:SoftwareAgent")})
        else:
            document.entity(node, attributes)
    for effect, cause, relation in graph.edges(keys=True):
        getattr(document, str(relation))(effect, cause)
    exported: dict[str, Any] = json.loads(document.serialize() or "")
    return exported


class _Tracer:
    def __init__(self, run: Run, nfr: str, year: int, language: str) -> None:
        self.run = run
        self.estimates = run.estimates
        self.nfr = nfr
        self.year = year
        self.language = language
        self.graph: Graph = nx.MultiDiGraph()
        self.files = {file.name: file for file in run.files}
        self.agent = self._node(_AGENT, [run.version], f"decide {run.version}", version=run.version)

    def _node(self, kind: str, key: list[object], label: str, /, **values: object) -> str:
        """Users' names stand in attributes as they are; in an identifier they are percent-encoded."""
        node = f"run:{'/'.join(quote(str(part), safe='') for part in (kind.lower(), *key) if part != '')}"
        given = {name: str(value) if isinstance(value, str) else value for name, value in values.items()}
        self.graph.add_node(
            node,
            type=kind,
            label=label,
            values={name: value for name, value in given.items() if value not in (None, "")},
        )
        return node

    def _link(self, effect: str, relation: str, *causes: str) -> None:
        for cause in causes:
            self.graph.add_edge(effect, cause, relation)

    def _made(self, entity: str, activity: str, *used: str) -> str:
        self._link(entity, "wasGeneratedBy", activity)
        self._link(activity, "wasAssociatedWith", self.agent)
        self._link(activity, "used", *used)
        self._link(entity, "wasDerivedFrom", *used)
        return entity

    def _sources(self, pollutant: str) -> list[int]:
        block = self.estimates.blocks[self.nfr, self.year]
        return [index for index in block if self.estimates.recipe_ids[index, COLUMN[pollutant]] != NO_RECIPE]

    def figure(self, pollutant: str) -> Graph:
        cell, key = self.estimates.figures[self.year, self.nfr, pollutant], [self.nfr, pollutant, self.year]
        name = " ".join(map(str, key))
        values = {
            field: getattr(cell, field) for field in ("nfr", "pollutant", "year", "value", "notation", "tier", "status")
        }
        figure = self._node("Figure", key, name, **values, unit=UNITS[pollutant], omits=" ".join(cell.omits))
        parts = [self._estimate(index, pollutant) for index in self._sources(pollutant)]
        self._made(figure, self._node("Sum", key, name), *parts)
        return self.graph

    def _estimate(self, index: int, pollutant: str) -> str:
        estimates, source = self.estimates, self.estimates.sources[index]
        number = int(estimates.recipe_ids[index, COLUMN[pollutant]])
        recipe = estimates.recipes[number]
        key = [self.nfr, pollutant, self.year, index - estimates.blocks[self.nfr, self.year].start + 1]
        name = ", ".join(filter(None, (source.label, str(source.stratum), pollutant)))
        estimate = self._node(
            "Estimate",
            key,
            name,
            kind=source.kind,
            pollutant=pollutant,
            value=None if recipe.notation else float(estimates.values[index, COLUMN[pollutant]]),
            unit=UNITS[pollutant],
            notation=recipe.notation,
            activity=source.amount,
            activityUnit=base_unit(source.stratum.measure),
            derivation=source.derivation and word(source.derivation, self.run.wording, self.language),
            confidential=source.confidential,
        )
        if self.graph.out_degree(estimate):
            return estimate
        estimation = self._node(
            "Estimation",
            key,
            name,
            method=recipe.method,
            basis=recipe.basis,
            coefficient=recipe.coefficient,
            expression=recipe.expression and written(recipe.expression, self.language),
            remarks=" ".join(word(remark, self.run.wording, self.language) for remark in recipe.remarks),
        )
        self._link(estimation, "wasInformedBy", *self._decision(number, recipe))
        return self._made(estimate, estimation, *self._grounds(index, recipe))

    def _grounds(self, index: int, recipe: Recipe) -> Iterator[str]:
        estimates, source = self.estimates, self.estimates.sources[index]
        yield from (self._row(estimates.rows[row]) for row in source.rows)
        yield from map(self._factor, estimates.factors_of(recipe))
        yield from (self._table(*table) for table in key_tables(recipe))
        yield from (self._estimate(index, base) for base in recipe.of)
        if recipe.basis == "report" and (report := estimates.report_of(source, recipe)):
            yield self._report(report)
        if (
            recipe.expression
            and recipe.coverage is not None
            and any(number.role == "reported" for number in recipe.expression.numbers())
        ):
            plants = estimates.coverages[recipe.coverage].plants
            for other in self._sources(recipe.pollutant):
                if estimates.sources[other].kind == "facility" and estimates.sources[other].label in plants:
                    yield self._estimate(other, recipe.pollutant)

    def _decision(self, number: int, recipe: Recipe) -> Iterator[str]:
        if not recipe.route:
            return
        tree = self.run.trees[recipe.route.tree]
        leaf, questions = tree.leaves[recipe.route.leaf], [tree.questions[node] for node, _ in recipe.route.steps]
        steps = list(zip(questions, recipe.facts, strict=True))
        decision = self._node(
            "Decision",
            [number],
            leaf.text.get(self.language),
            chapter=tree.id,
            edition=tree.edition,
            route="; ".join(f"{question.fact}: {fact.answer}" for question, fact in steps),
            leaf=leaf.id,
            section=leaf.section,
            tier=recipe.tier,
            status=recipe.status,
        )
        if not self.graph.out_degree(decision):
            self._link(decision, "wasAssociatedWith", self.agent)
            self._link(
                decision,
                "used",
                *chain(*map(self._file, (leaf.origin.file, *(asked.origin.file for asked in questions)))),
            )
            self._link(
                decision,
                "used",
                *(self._judgement(fact.judgement, asked.fact, fact) for asked, fact in steps if fact.judgement),
            )
            self._link(decision, "used", *self._weighed(recipe))
        yield decision

    def _weighed(self, recipe: Recipe) -> Iterator[str]:
        """The reports that a decision looked at, and the national rows whose place they took."""
        if recipe.coverage is None:
            return
        estimates, coverage = self.estimates, self.estimates.coverages[recipe.coverage]
        yield from (self._report(estimates.reports[report]) for report in coverage.reports)
        kept = set(self._sources(recipe.pollutant))
        for index in estimates.blocks[self.nfr, self.year] if coverage.used else ():
            if index not in kept and estimates.sources[index].kind not in FACILITY_KINDS:
                yield from (self._row(estimates.rows[row]) for row in estimates.sources[index].rows)

    def _file(self, name: str) -> Iterator[str]:
        if file := self.files.get(name):
            yield self._node("File", [name], name, role=file.role, sha256=file.sha256)

    def _placed(self, kind: str, origin: Origin, key: list[object], /, **values: object) -> str:
        place = {"file": origin.file, "sheet": origin.sheet, "row": origin.row}
        node = self._node(kind, [*place.values(), *key], origin.text.get(self.language), **place, **values)
        self._link(node, "wasDerivedFrom", *self._file(origin.file))
        return node

    def _row(self, row: ActivityRow) -> str:
        names = ("year", "value", "unit", "label", "facility", "reference", "confidential")
        values = {name: getattr(row, name) for name in names}
        values["derivation"] = row.derivation and word(row.derivation, self.run.wording, self.language)
        # One line of inventory.yaml can fill the gaps of many series.
        key = [row.year, *((row.stratum, row.stratum.technology, row.facility, row.label) if row.filled else ())]
        node = self._placed("InputRow", row.origin, key, source=str(row.stratum), **values)
        self._link(node, "wasDerivedFrom", *map(self._row, filled_from(row, self._stated_rows)) if row.filled else ())
        return node

    @cached_property
    def _stated_rows(self) -> list[ActivityRow]:
        return [row for row in self.estimates.rows if row.stratum.nfr == self.nfr and not row.filled]

    def _report(self, report: FacilityReport) -> str:
        names = ("facility", "year", "pollutant", "value", "unit", "reference", "confidential")
        values = {name: getattr(report, name) for name in names}
        return self._placed("FacilityReport", report.origin, [report.year, report.pollutant], **values)

    def _judgement(self, origin: Origin, name: str, fact: Fact) -> str:
        return self._placed("Judgement", origin, [name], fact=name, answer=fact.answer, reason=fact.reason)

    def _factor(self, factor: Factor) -> str:
        names = ("pollutant", "value", "lower", "upper", "reference", "chapter", "edition", "table")
        values = {name: getattr(factor, name) for name in names}
        errata = "; ".join(f"{erratum.field}: {erratum.printed} → {erratum.corrected}" for erratum in factor.errata)
        node = self._placed("Factor", factor.origin, [factor.id], **values, unit=factor.unit.symbol, errata=errata)
        if factor.table:
            self._link(node, "wasDerivedFrom", self._table(factor.chapter, factor.edition, factor.table))
        return node

    def _table(self, chapter: str, edition: str, table: str) -> str:
        label = f"EMEP/EEA Guidebook {edition}, {chapter}, {table}"
        node = self._node("Table", [chapter, edition, table], label, chapter=chapter, edition=edition, table=table)
        self._link(node, "wasDerivedFrom", *self._file(f"factors/{chapter}-{edition}/{table}.yaml"))
        return node
