"""Tier 3: E = Σ facility emissions + (national production − Σ their production) × factor."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal

from attrs import evolve

from decide.methods import remainders
from decide.methods.block import Block
from decide.methods.outcomes import Outcome, dead_end, routed
from decide.methods.plant_data import PlantData
from decide.methods.readings import Reader
from decide.methods.router import Router
from decide.methods.scope import Scope, line_of
from decide.methods.sources import derive, total_of
from decide.model.estimates import Coverage, Fact, Source
from decide.model.expression import ONE
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import FacilityReport, Observation, Stratum
from decide.model.text import say
from decide.model.tree import Question
from decide.model.units import base_unit
from decide.rules.vocabulary import SOURCE_FACTS
from decide.rules.walk import Decision, walk


class _SourceQuestionError(Exception):
    """The route has left the facility questions; each source goes on from here by itself."""


class FacilityEstimator:
    """Puts the reports of one scope in the place of the sources they cover, pollutant by pollutant."""

    def __init__(
        self, block: Block, scope: Scope, router: Router, year: int, reports: Mapping[int, FacilityReport]
    ) -> None:
        self.block = block
        self.scope = scope
        self.router = router
        self.year = year
        self.reports = reports
        self.observations: list[Observation] = []
        self._added: dict[object, int] = {}
        self._used: dict[str, tuple[PlantData, Decision]] = {}
        self._secret_plants = {report.facility for report in reports.values() if report.confidential}

    def estimate(self, coverages: list[Coverage]) -> None:
        readings = Reader(self.scope, self.router).read(self.reports)
        # Those that some plant reports go first, so that what is derived from them can follow their route.
        for pollutant in sorted(
            readings, key=lambda name: (all(reading.base for reading in readings[name].values()), name not in PARTICLES)
        ):
            data = PlantData(self.scope, self.router, pollutant, readings[pollutant])
            bases = [reading.base for reading in data.readings.values()]
            leader = bases[0] if all(bases) else ""
            if leader and leader not in self._used:
                continue
            known: dict[str, Fact] = {}
            decision = self._inherited(data, leader) or self._decide(data, known)
            if decision:
                plants = self._replace_sources(data, decision, len(coverages), leader)
            else:
                plants = frozenset()
                self._reroute_sources(pollutant, known, len(coverages))
            coverages.append(self._coverage(data, plants))
        self._sum_pahs()

    def _inherited(self, data: PlantData, leader: str) -> Decision | None:
        if not leader or self._used[leader][0].readings.keys() != data.readings.keys():
            return None
        judged_apart = any(
            data.pollutant in judgement.selection.pollutants
            and leader not in judgement.selection.pollutants
            and judgement.fact != "key_category"
            for judgement in self.router.setting.judgements
        )
        return None if judged_apart else self._used[leader][1]

    def _decide(self, data: PlantData, known: dict[str, Fact]) -> Decision | None:
        def ask(question: Question) -> Fact:
            if question.fact in SOURCE_FACTS:
                raise _SourceQuestionError
            known[question.fact] = data.fact(question)
            return known[question.fact]

        try:
            decision = walk(self.router.setting.tree, ask)
        except _SourceQuestionError:
            return None
        return decision if decision.leaf.method in remainders.METHODS else None

    def _reroute_sources(self, pollutant: str, known: Mapping[str, Fact], coverage: int) -> None:
        """The figures stay as they were; their routes now say why the reports were not used."""
        outcomes = {stratum: self.router.route(stratum, pollutant, known, coverage) for stratum in self.scope.pool}
        for index, member in self.scope.members.items():
            if member.amount is not None:
                self.block.put(index, pollutant, outcomes[member.source.stratum])

    def _replace_sources(self, data: PlantData, decision: Decision, coverage: int, leader: str) -> frozenset[str]:
        scope, pollutant, tree = self.scope, data.pollutant, self.router.setting.tree
        complete = decision.leaf.method == "facilities_only"
        if lack := self._lack(data, complete):
            raise dead_end(decision, f"{self.router.setting.nfr} {pollutant} in {self.year}", lack)
        self._used[pollutant] = data, decision
        follows = (say("remark.follows", leader=leader),) if leader and decision is self._used[leader][1] else ()
        finished: dict[Outcome, Outcome] = {}

        def finish(outcome: Outcome) -> Outcome:
            if outcome not in finished:
                # The plants' route takes the place of the one that said why this part is IE.
                elsewhere = [say("remark.counted-elsewhere")] if outcome.recipe.method == "counted_elsewhere" else []
                finished[outcome] = routed(outcome.noting(*elsewhere, *follows), decision, tree, coverage)
            return finished[outcome]

        for index, member in scope.members.items():
            if member.amount is not None or scope.national is None:
                self.block.put(index, pollutant, None)
        plants = frozenset(data.readings) if complete else data.counted
        for plant, reading in data.readings.items():
            if plant in plants:
                self.block.put(self._plant_source(plant), pollutant, finish(reading.outcome), reading.value)
        for remainder in remainders.METHODS[decision.leaf.method](data):
            if remainder.amount:
                self.block.put(self._remainder_source(data, remainder), pollutant, finish(remainder.outcome))
        for line, (taken, national) in data.split.excess.items():
            process = self.router.setting.chapter.processes.get(line, self.router.setting.chapter.main)
            values = {
                "product": process.id,
                "plants": float(taken),
                "national": float(national),
                "unit": base_unit(process.measure),
            }
            self.observations.append(
                Observation(
                    "facility-production-above-national", self.router.setting.nfr, "", self.year, process.id, {**values}
                )
            )
        self.observations += self._unshown_processes(data, decision.leaf.method)
        return plants

    def _unshown_processes(self, data: PlantData, method: str) -> Iterator[Observation]:
        """Reports for the whole category displace its other processes, which the plants may not even have."""
        if all(reading.base for reading in data.readings.values()):
            return
        scope, by_rows = self.scope, method not in ("facilities_only", "remainder_by_implied_factor")
        partial = scope.national if method != "facilities_only" else None
        share = min(data.split.covered / partial, Decimal(1)) if partial else Decimal(1)
        for line, national, stated in data.other_lines():
            given = [amount for amount in stated if amount is not None]
            if not (given and by_rows) and 2 * (total := sum(given, Decimal(0))) < share * national:
                values = data.told(line, total, national)
                yield Observation(
                    "reports-displace-process", scope.setting.nfr, data.pollutant, self.year, line, values
                )

    def _lack(self, data: PlantData, complete: bool) -> str:
        if not complete and not data.extrapolable:
            return "the production of the plants or of the country is not given"
        chapter = self.router.setting.chapter
        process = chapter.processes.get(self.scope.process)
        if not process or not (process.in_tier1 or process.stage) or self.scope.national is not None:
            return ""
        if any(source.amount and source.stratum.process == chapter.main.id for source in self.block.sources):
            return f"activity has no row for {process.id}, so the factor for {chapter.main.id} may count it again"
        return ""

    def _plant_source(self, plant: str) -> int:
        if plant not in self._added:
            scope = self.scope
            rows = scope.plants.get(plant, [])
            amount = scope.production.get(plant)
            source = Source(
                self.year,
                Stratum(scope.setting.nfr, scope.process, scope.measure),
                "facility",
                None if amount is None else float(amount),
                tuple(dict.fromkeys(row for placed in rows for row in placed.source.rows)),
                plant,
                confidential=plant in self._secret_plants or any(placed.source.confidential for placed in rows),
            )
            self._added[plant] = self.block.add(source)
        return self._added[plant]

    def _remainder_source(self, data: PlantData, remainder: remainders.Remainder) -> int:
        key = (data.counted, remainder.stratum, remainder.parent)
        if key not in self._added:
            scope, parent = self.scope, remainder.parent
            line = line_of(parent) if parent else scope.line
            strata = [parent] if parent else [stratum for stratum in scope.pool if line_of(stratum) == line]
            national = [placed for stratum in strata for placed in scope.by_stratum[stratum]]
            plants = [
                placed
                for plant in sorted(data.counted)
                for placed in scope.plants[plant]
                if line_of(placed.source.stratum) in (line, scope.line)
            ]
            total: Decimal = total_of(national)
            how = say(
                "source.remainder",
                national=float(total),
                covered=float(total - remainder.amount),
                unit=base_unit(remainder.stratum.measure),
                apportioned=bool(parent) and line in data.split.apportioned,
            )
            source = derive(self.year, remainder.stratum, "remainder", remainder.amount, national + plants, how).source
            self._added[key] = self.block.add(
                evolve(source, confidential=True) if data.counted & self._secret_plants else source
            )
        return self._added[key]

    def _coverage(self, data: PlantData, plants: frozenset[str]) -> Coverage:
        scope, covered = self.scope, float(data.split.covered)
        involved = [
            *scope.members.values(),
            *(placed for plant in data.readings for placed in scope.plants.get(plant, ())),
        ]
        return Coverage(
            self.year,
            scope.setting.nfr,
            data.pollutant,
            scope.process,
            scope.product,
            scope.measure,
            None if scope.national is None else float(scope.national),
            covered if data.counted else None,
            data.emissions(plants),
            data.emissions(),
            tuple(data.readings),
            tuple(reading.report for reading in data.readings.values()),
            bool(plants),
            any(placed.source.confidential for placed in involved) or not self._secret_plants.isdisjoint(data.readings),
            data.emissions(data.counted) / covered if covered else None,
            *data.default_factors(),
        )

    def _sum_pahs(self) -> None:
        """Where reports replace some of the four, their total must follow them from source to source."""
        replaced = [name for name in PAHS if name in self._used]
        if not replaced or PAH_TOTAL in self._used:
            return
        totals = (self.router.outcome(stratum, PAH_TOTAL).rate for stratum in self.scope.pool)
        has_own_total = any(factor.pollutant == PAH_TOTAL for rate in totals if rate for factor in rate.factors)
        if has_own_total and len(replaced) < len(PAHS):
            return
        sums: dict[tuple[Outcome | None, ...], Outcome] = {}
        found: set[str] = set()
        for index in [*self.scope.members, *self._added.values()]:
            values = {name: value for name in PAHS if (value := self.block.value(index, name)) is not None}
            parts = tuple(self.block.outcome(index, name) for name in values)
            found |= values.keys()
            if parts and parts[0]:
                remark = say("remark.pah-sum", present=list(values))
                recipe = evolve(
                    parts[0].recipe, pollutant=PAH_TOTAL, basis="pollutants", expression=ONE, coefficient=1.0
                )
                outcome = sums.setdefault(
                    parts, Outcome(evolve(recipe, of=tuple(values), remarks=(remark,), factor=None, factor_unit=""))
                )
                self.block.put(index, PAH_TOTAL, outcome, math.fsum(values.values()))
            elif self.block.sources[index].amount is not None:
                keyed = next((one for name in PAHS if (one := self.block.outcome(index, name))), None)
                self.block.put(
                    index, PAH_TOTAL, keyed and evolve(keyed, recipe=evolve(keyed.recipe, pollutant=PAH_TOTAL))
                )
        if len(found) < len(PAHS):
            present: dict[str, object] = {"present": [name for name in PAHS if name in found]}
            self.observations.append(
                Observation("pah-total-incomplete", self.scope.setting.nfr, PAH_TOTAL, self.year, values=present)
            )
