"""The reports of one pollutant in one scope: the facts they establish, and how they compare with the defaults."""

import math
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cached_property

from decide.methods.facts import category_fact, no, stages_estimate, yes
from decide.methods.readings import Reading
from decide.methods.router import Router
from decide.methods.scope import FUEL, Scope, Split, line_of
from decide.methods.setting import Layout
from decide.methods.sources import rest_of
from decide.model.estimates import Fact
from decide.model.expression import Expression
from decide.model.notation import Notation
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.tree import Answer, Question
from decide.model.units import base_unit

# Coverage is exact for what people type. The digits beyond are what a spreadsheet's own arithmetic leaves behind.
_COVERAGE_DIGITS = 14


class PlantData:
    """`counted` are the plants whose production is known, which alone can be extrapolated from."""

    def __init__(self, scope: Scope, router: Router, pollutant: str, readings: dict[str, Reading]) -> None:
        self.scope = scope
        self.router = router
        self.setting = router.setting
        self.pollutant = pollutant
        self.readings = readings
        self.counted = frozenset(plant for plant in readings if plant in scope.production)

    @cached_property
    def split(self) -> Split:
        return self.scope.split(self.counted)

    @property
    def extrapolable(self) -> bool:
        return self.scope.national is not None and self.split.covered > 0

    def emissions(self, plants: frozenset[str] | None = None) -> float:
        return math.fsum(reading.value for plant, reading in self.readings.items() if plants is None or plant in plants)

    def fact(self, question: Question) -> Fact:
        if question.threshold:
            found = self._coverage(question.threshold.holds)
        elif establish := _FACTS.get(question.fact):
            found = establish(self)
        else:
            found = category_fact(question.fact, self.setting, self.pollutant)
        return self.setting.overruled(found, question.fact, self.pollutant, self._process)

    @property
    def _process(self) -> str:
        return self.scope.process or self.scope.product

    def _usable(self) -> Fact:
        if self.extrapolable:
            derived = any(self.readings[plant].base for plant in self.counted)
            return yes("fact.reports", count=len(self.counted), derived=derived)
        judgement = self.setting.judgement("all_production_covered", self.pollutant, self._process)
        if judgement and judgement.answer == Answer.YES:
            return yes("fact.reports-judged-complete", count=len(self.readings))
        lacking = "national" if self.scope.national is None else "production"
        return no(f"fact.reports-without-{lacking}", count=len(self.readings), product=self.scope.product)

    def _coverage(self, holds: Callable[[Decimal], bool]) -> Fact:
        national, covered = self.scope.national, self.split.covered
        if national is None or not covered:
            return Fact(Answer.UNKNOWN, say("fact.coverage-unknown"))
        coverage = round(covered / national, _COVERAGE_DIGITS) if rest_of(national, covered) > 0 else Decimal(1)
        values = {"covered": float(covered), "national": float(national), "unit": base_unit(self.scope.measure)}
        return Fact(Answer.of(holds(coverage)), say("fact.coverage", product=self.scope.product, **values))

    def _all_covered(self) -> Fact:
        found = self._coverage(lambda coverage: coverage == 1)
        if found.answer == Answer.YES and self.counted == self.readings.keys():
            for line, national, stated in self.other_lines():
                given = [amount for amount in stated if amount is not None]
                if len(given) == len(stated) and rest_of(national, total := sum(given, Decimal(0))) > 0:
                    return no("fact.other-product-left", product=self.scope.product, **self.told(line, total, national))
        return found

    def other_lines(self) -> Iterator[tuple[str, Decimal, list[Decimal | None]]]:
        """What else in the scope emits this pollutant: its line, the country's amount, and each plant's if given."""
        scope, processes = self.scope, self.setting.chapter.processes
        for line in dict.fromkeys(map(line_of, scope.pool)):
            if line in (scope.line, FUEL) or processes[line].stage:
                continue
            pool = {stratum: amount for stratum, amount in scope.pool.items() if line_of(stratum) == line}
            if any(amount and self.router.outcome(one, self.pollutant).rate for one, amount in pool.items()):
                yield line, sum(pool.values(), Decimal(0)), [scope.stated(plant, line) for plant in self.readings]

    def told(self, line: str, stated: Decimal, national: Decimal) -> dict[str, object]:
        unit = base_unit(self.setting.chapter.processes[line].measure)
        return {"process": line, "stated": float(stated), "national": float(national), "unit": unit}

    def _remainder_technology(self) -> Fact:
        if not self.split.settled:
            return no("fact.remainder-unsettled")
        outcomes = {stratum: self.router.outcome(stratum, self.pollutant) for stratum in self.split.left}
        valued = [stratum for stratum, outcome in outcomes.items() if outcome.rate]
        lacking = [
            stratum
            for stratum, outcome in outcomes.items()
            if (outcome.rate and not self._by_technology(stratum))
            or (outcome.recipe.notation == Notation.NE and line_of(stratum) == self.scope.line)
        ]
        if lacking or not valued:
            return no("fact.remainder-without-technology", source=str(next(iter(lacking or outcomes), "")))
        return yes("fact.remainder-known", sources=[str(stratum) for stratum in valued])

    def _by_technology(self, stratum: Stratum) -> bool:
        """A default technology, a stage's default and a factor for the process as a whole say nothing of it."""
        options, recipe = self.router.options(stratum), self.router.outcome(stratum, self.pollutant).recipe
        if options.process.stage and self.scope.line == self.setting.chapter.main.id:
            return any(one.abatement for one in self.split.left)
        known = options.named or stratum.named_technology or recipe.method == "equation"
        return bool(known) and recipe.tier != "T1"

    @cached_property
    def by_stages(self) -> Router:
        """The category as it would be routed if its stages were given."""
        if self.setting.layout.stages:
            return self.router
        chapter = self.setting.chapter
        always = [name for name, process in chapter.processes.items() if process.stage == "always"]
        stages = tuple(Stratum(self.setting.nfr, name, chapter.main.measure) for name in always)
        return self.router.with_layout(Layout(stages=stages if self.scope.line == chapter.main.id else ()))

    def _stage_defaults(self) -> Fact:
        in_stages = (
            self.scope.line == self.setting.chapter.main.id or self.setting.chapter.processes[self.scope.product].stage
        )
        available = in_stages and stages_estimate(self.by_stages.setting, self.pollutant)
        return yes("fact.stages-estimate") if available else no("fact.no-stage-estimates")

    def default_factors(self) -> tuple[float | None, float | None, float | None]:
        """What the plants' production would emit by default, per unit of it: the value and its two bounds."""
        outcomes = [
            (float(amount), self.router.outcome(stratum, self.pollutant))
            for stratum, amount in self.split.alike.items()
        ]
        valued = [(amount, outcome) for amount, outcome in outcomes if outcome.recipe.expression]
        if not valued or not self.split.covered:
            return None, None, None
        intervals = {factor.id: factor.interval for _, outcome in valued for factor in outcome.factors}

        def mean(side: int | None) -> float:
            def value_of(part: Expression) -> float:
                varies = side is not None and part.role in ("factor", "share")
                return (intervals[part.factor] or (math.nan, math.nan))[side or 0] if varies else part.value

            sums = (
                amount * outcome.recipe.expression.evaluate(value_of)
                for amount, outcome in valued
                if outcome.recipe.expression
            )
            return math.fsum(sums) / float(self.split.covered)

        lower, upper = mean(0), mean(1)
        return (mean(None), None, None) if math.isnan(lower) else (mean(None), lower, upper)


_FACTS: dict[str, Callable[[PlantData], Fact]] = {
    "facility_data_usable": PlantData._usable,
    "all_production_covered": PlantData._all_covered,
    "remainder_technology_known": PlantData._remainder_technology,
    "stage_defaults_available": PlantData._stage_defaults,
}
