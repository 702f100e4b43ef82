"""Why this tier and this number, as plain data: what `explain --json` prints and its text is made from."""

from typing import Any

from attrs import asdict

from decide.audit.equations import quantity, written
from decide.audit.workings import Workings
from decide.model.catalogue import Factor
from decide.model.estimates import Fact, Recipe, Source
from decide.model.expression import Expression
from decide.model.faults import Origin
from decide.model.pollutants import COLUMN, UNITS
from decide.model.project import ActivityRow, FacilityReport
from decide.model.run import INPUT, RULE, Run
from decide.model.text import Message
from decide.model.tree import Route, Tree
from decide.model.units import base_unit
from decide.rules.tier_upgrades import tier_upgrades
from decide.rules.wording import word

EXPLANATION_FORMAT = 1
Json = dict[str, Any]


class Explainer:
    def __init__(self, run: Run, language: str) -> None:
        self.run = run
        self.estimates = run.estimates
        self.language = language
        self.workings = Workings(run.estimates, language)

    def _word(self, message: Message | None) -> str:
        return word(message, self.run.wording, self.language) if message else ""

    def figure(self, year: int, nfr: str, pollutant: str) -> Json:
        """One figure with its parts, one to a recipe, and the findings on it."""
        estimates = self.estimates
        groups: dict[int, list[int]] = {}
        for index in estimates.blocks[nfr, year]:
            if (recipe_id := int(estimates.recipe_ids[index, COLUMN[pollutant]])) >= 0:
                groups.setdefault(recipe_id, []).append(index)
        parts = [self._part(estimates.recipes[recipe_id], indexes) for recipe_id, indexes in groups.items()]
        findings = [
            finding
            for finding in self.run.findings
            if finding.nfr == nfr
            and pollutant in (finding.pollutants or (pollutant,))
            and year in (finding.years or (year,))
        ]
        figure = estimates.figures[year, nfr, pollutant]
        return {
            "format": EXPLANATION_FORMAT,
            **asdict(figure),
            "omits": list(figure.omits),
            "unit": UNITS[pollutant],
            "from_plants": estimates.share_from_plants(year, nfr, pollutant),
            "parts": parts,
            "findings": [
                {
                    "severity": finding.severity,
                    "check": finding.check,
                    "message": finding.message.get(self.language),
                    "mend": self.run.checks[finding.check].mend.get(self.language),
                    "answer": finding.answer,
                }
                for finding in findings
            ],
            "run": {"digest": self.run.digest, "version": self.run.version},
            "files": self._files(parts),
        }

    def _files(self, parts: list[Json]) -> list[Json]:
        """All the project's files, and the rule files that this figure draws on."""
        drawn_on = {factor["origin"]["file"] for part in parts for factor in part["factors"]}
        drawn_on |= {
            step["defined_in"] for part in parts for way in (part, part["factor_route"]) if way for step in way["route"]
        }
        files = (file for file in self.run.files if file.role == INPUT or (file.role == RULE and file.name in drawn_on))
        return [{"role": file.role, "name": file.name, "sha256": file.sha256} for file in files]

    def _part(self, recipe: Recipe, indexes: list[int]) -> Json:
        """The sources that took one route to one factor."""
        tree = self.run.trees[recipe.route.tree] if recipe.route else None
        # What the estimate is derived from is the same for all these sources, but for the numbers.
        chain = self.workings.chain(indexes[0], recipe)
        cited = {factor.id: (factor, step) for step in (*chain, recipe) for factor in self.estimates.factors_of(step)}
        return {
            "tier": recipe.tier,
            "status": recipe.status,
            "method": recipe.method,
            "notation": recipe.notation,
            "tree": tree and {"chapter": tree.id, "edition": tree.edition},
            **self._route(recipe.route, recipe.facts),
            "factor_route": recipe.factor_route and self._route(recipe.factor_route, recipe.factor_facts),
            "remarks": [self._word(remark) for remark in recipe.remarks],
            "basis": recipe.basis,
            "expression": recipe.expression and _expression(recipe.expression),
            "coefficient": recipe.coefficient,
            "factors": [self._factor(factor, step) for factor, step in cited.values()],
            "shares": list(self.workings.shares(recipe)),
            "workings": list(self.workings.of_factor(recipe)),
            "sources": [self._source(index, recipe) for index in indexes],
            "to_raise_the_tier": [
                {"fact": way.fact, "tier": way.tier, "needs": way.needs.get(self.language)}
                for way in tier_upgrades(recipe, self.run.trees)
            ],
            "reports_not_used": self._reports_not_used(recipe),
        }

    def _route(self, route: Route | None, facts: tuple[Fact, ...]) -> Json:
        if route is None:
            return {"route": [], "leaf": None}
        tree = self.run.trees[route.tree]
        leaf = tree.leaves[route.leaf]
        return {
            "route": [self._step(tree, node, fact) for (node, _), fact in zip(route.steps, facts, strict=True)],
            "leaf": {"id": leaf.id, "text": leaf.text.get(self.language), "section": leaf.section, "ours": leaf.ours},
        }

    def _step(self, tree: Tree, node: str, fact: Fact) -> Json:
        question = tree.questions[node]
        return {
            "node": node,
            "fact": question.fact,
            "question": question.text.get(self.language),
            "answer": fact.answer,
            "assumed": question.assumes(fact.answer),
            "finds_nothing": question.finds_nothing(fact.answer) and not fact.judgement,
            "evidence": self._word(fact.evidence),
            "judgement": fact.judgement and {"origin": self._origin(fact.judgement), "reason": fact.reason},
            "section": question.section,
            "ours": question.ours,
            "defined_in": question.origin.file,
        }

    def _factor(self, factor: Factor, recipe: Recipe) -> Json:
        language, numbers = self.language, recipe.expression.numbers() if recipe.expression else ()
        role = next(number.role for number in numbers if number.factor == factor.id)
        return {
            **{name: getattr(factor, name) for name in ("id", "pollutant", "value", "lower", "upper", "reference")},
            **{name: getattr(factor, name) for name in ("chapter", "edition", "table")},
            "role": role,
            "unit": factor.unit.symbol,
            "basis": factor.basis.get(language) if factor.basis else "",
            "origin": self._origin(factor.origin),
            "errata": [
                {
                    "field": erratum.field,
                    "printed": erratum.printed,
                    "corrected": erratum.corrected,
                    "evidence": erratum.evidence.get(language),
                }
                for erratum in factor.errata
            ],
            "caveats": [caveat.text.get(language) for caveat in factor.caveats],
        }

    def _source(self, index: int, recipe: Recipe) -> Json:
        source, estimates = self.estimates.sources[index], self.estimates
        value = None if recipe.notation else float(estimates.values[index, COLUMN[recipe.pollutant]])
        report = estimates.report_of(source, recipe)
        bases = {name: self.workings.value_of(index, name) for name in recipe.of}
        chain = self.workings.chain(index, recipe)
        reports = [report, *(estimates.report_of(source, step) for step in chain)]
        return {
            "kind": source.kind,
            "name": str(source.stratum),
            "label": source.label,
            "activity": source.amount,
            "activity_unit": base_unit(source.stratum.measure),
            "confidential": source.confidential,
            "derivation": self._word(source.derivation),
            "rows": [self._row(estimates.rows[row]) for row in source.rows],
            "report": report and self._report(report),
            "reports": [self._report(stated) for stated in dict.fromkeys(reports) if stated],
            "derived_from": bases,
            "intermediates": [self._intermediate(index, step) for step in chain if step.expression],
            "workings": "" if value is None else self.workings.of_source(index, recipe),
            "equation": "" if value is None else self._equation(source, recipe, bases, value),
            "value": value,
        }

    def _intermediate(self, index: int, recipe: Recipe) -> Json:
        """Another pollutant of the source, which this estimate is derived from."""
        return {
            "pollutant": recipe.pollutant,
            "value": self.workings.value_of(index, recipe.pollutant),
            "remarks": [self._word(remark) for remark in recipe.remarks],
            "workings": [*self.workings.of_factor(recipe), self.workings.of_source(index, recipe, recipe.pollutant)],
        }

    def _equation(self, source: Source, recipe: Recipe, bases: dict[str, float], value: float) -> str:
        language = self.language
        result = quantity(value, UNITS[recipe.pollutant], language)
        if recipe.expression is None:
            return result
        if bases:
            terms = " + ".join(quantity(base, f"{UNITS[name]} {name}", language) for name, base in bases.items())
            if not recipe.expression.operation:
                return f"{terms} = {result}"
            first = f"({terms})" if len(bases) > 1 else terms
        else:
            first = quantity(source.amount or 0.0, base_unit(source.stratum.measure), language)
        return f"{first} × {written(recipe.expression, language, 2)} = {result}"

    def _row(self, row: ActivityRow) -> Json:
        return {
            "origin": self._origin(row.origin),
            **{name: getattr(row, name) for name in ("value", "unit", "facility", "label", "reference")},
            "name": str(row.stratum),
            "derivation": self._word(row.derivation),
            "notes": dict(row.notes),
        }

    def _reports_not_used(self, recipe: Recipe) -> list[Json]:
        coverage = None if recipe.coverage is None else self.estimates.coverages[recipe.coverage]
        return (
            [self._report(self.estimates.reports[index]) for index in coverage.reports]
            if coverage and not coverage.used
            else []
        )

    def _origin(self, origin: Origin) -> Json:
        return {**asdict(origin), "text": origin.text.get(self.language)}

    def _report(self, report: FacilityReport) -> Json:
        names = ("facility", "pollutant", "value", "unit", "amount", "reference")
        stated = {name: getattr(report, name) for name in names}
        return {"origin": self._origin(report.origin), **stated, "derivation": self._word(report.derivation)}


def _expression(expression: Expression) -> Json:
    if expression.operation:
        return {"operation": expression.operation, "parts": [_expression(part) for part in expression.parts]}
    return {name: getattr(expression, name) for name in ("value", "unit", "role", "symbol", "factor")}
