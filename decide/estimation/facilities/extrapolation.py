"""One pollutant's reports in the place of what they cover. What is left of each stratum goes through the tree."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

from decide.estimation.category_year import overruled
from decide.estimation.facilities.like_plants import LikePlants, Sharing
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facts.plants import COVERAGE_UNKNOWN, PlantFacts, by_stages
from decide.estimation.facts.subject import yes
from decide.estimation.results import Result
from decide.estimation.routing import dead_end
from decide.model.estimates import Fact, Recipe
from decide.model.expression import apply, number
from decide.model.faults import InputError
from decide.model.pollutants import UNITS
from decide.model.project import Observation, Stratum
from decide.model.tree import Answer
from decide.model.units import base_unit
from decide.rules.vocabulary import FACILITY_METHODS
from decide.rules.walk import Decision

ALONE, IMPLIED = "facilities_only", "remainder_by_implied_factor"
_BEYOND_NATIONAL, _IDLE = yes("fact.beyond-national"), yes("fact.plant-idle")


class Extrapolation:
    """E = Σ plants' emissions + Σ over the strata of (national production − the plants') × factor.

    `decisions` are those of the national strata, and `unplaced` the readings that cannot be extrapolated.
    """

    def __init__(
        self, sources: PlantSources, pollutant: str, readings: Sequence[PlantEmission], strata: Collection[Stratum]
    ) -> None:
        self.sources, self.country = sources, sources.country
        self.pollutant = pollutant
        self.readings = readings
        self.sharing = Sharing(self.country, pollutant, readings)
        self.unplaced = [reading for reading in readings if reading not in self.sharing.shares]
        self.decisions: dict[Stratum, Decision] = {}
        self._facts: dict[Stratum, PlantFacts] = {}
        # A report is used whole or not at all, so one that the tree turns down for any stratum leaves them all.
        while refused := self._decide([stratum for stratum in strata if self._is_open(stratum)]):
            self.sharing = Sharing(
                self.country, pollutant, (kept for kept in self.sharing.shares if kept not in refused)
            )

    def _is_open(self, stratum: Stratum) -> bool:
        turned_down = stratum in self.decisions and self.decisions[stratum].leaf.method not in FACILITY_METHODS
        concerned = self.country.amounts[stratum] or self.unplaced or self.sharing.kinds_in(stratum)
        return bool(concerned) and not turned_down and not self.sharing.is_counted_elsewhere(stratum)

    def _decide(self, strata: list[Stratum]) -> set[PlantEmission]:
        """Route the strata. Gives the readings that fall on one which the tree sent to a method without reports."""
        derived = all(reading.is_derived for reading in self.readings)
        leader = self.sources.reports[self.readings[0].report].pollutant if derived else ""
        self.decisions = {
            name: kept for name, kept in self.decisions.items() if kept.leaf.method not in FACILITY_METHODS
        }
        refused: set[PlantEmission] = set()
        for stratum in strata:
            facts = self._facts[stratum] = PlantFacts(
                self.sharing, stratum, self.unplaced, self.sources.implied[stratum], leader
            )
            self.decisions[stratum] = self.country.router.decide(stratum, self.pollutant, facts)
            if self.decisions[stratum].leaf.method not in FACILITY_METHODS:
                refused.update(self.sharing.readings_in(stratum))
        return refused

    def estimate(self) -> Iterator[Observation]:
        """Put the plants and the remainders into the block, in the place of the national sources."""
        routes: dict[object, tuple[Decision, int] | None] = {}
        for reading, shares in self.sharing.shares.items():
            # Readings that fall on the same kinds in the same shares go the same way.
            if (key := tuple(shares.items())) not in routes:
                routes[key] = self._route_of(reading)
            if route := routes[key]:
                self._add_plant(reading, *route)
        for reading in self.unplaced:
            self._add_unplaced(reading)
        for stratum, decision in self.decisions.items():
            if decision.leaf.method in FACILITY_METHODS:
                self._replace(self._facts[stratum], decision)
            if decision.leaf.method == ALONE and self.sharing.division.left[stratum]:
                yield from self._displaced(stratum)
        yield from self._surplus()

    def _replace(self, facts: PlantFacts, decision: Decision) -> None:
        stratum, method, plants, sharing = facts.stratum, decision.leaf.method, facts.plants, self.sharing
        if method != ALONE and not (plants.shares if method == IMPLIED else facts.process_is_reported):
            raise self._dead_end(decision, "the production of the plants or of the country is not given")
        # A row that is a notation key stays one, unless the plants are what it stands for.
        judged = method == ALONE and any(fact.judgement for fact in decision.facts)
        self.sources.clear(stratum, self.pollutant, keys=judged or stratum in sharing.division.exhausted)
        coverage = self.sources.coverage(sharing, plants) if plants.shares else None
        for part, result in (
            self._remainders(facts, method) if method != ALONE and sharing.division.left[stratum] else ()
        ):
            routed = result.routed(decision, self.country.category.tree, coverage)
            self.sources.block.put(self.sources.remainder(sharing, stratum, part), self.pollutant, routed)

    def _remainders(self, facts: PlantFacts, method: str) -> Iterator[tuple[Stratum, Result]]:
        """The implied factor, or else whatever the stratum's own route leads to."""
        stratum, router = facts.stratum, self.country.router
        if method == IMPLIED:
            self.sources.implied[stratum].add(self.pollutant)
            yield stratum, _by_implied_factor(self.pollutant, stratum.measure, facts.plants)
        elif method == "remainder_by_stage_defaults" and (staged := by_stages(router, stratum)) is not router:
            yield from ((stage, staged.result(stage, self.pollutant)) for stage in staged.category.makeup.stages)
        else:
            yield stratum, router.result(stratum, self.pollutant)

    def _route_of(self, reading: PlantEmission) -> tuple[Decision, int] | None:
        """The decision and the coverage of the stratum that most of a report falls on. None if it takes no reports."""
        sharing = self.sharing
        stratum = sharing.main_home(reading, self.decisions)
        decision = self.decisions.get(stratum) or self.decide_alone(stratum.process, _BEYOND_NATIONAL, _BEYOND_NATIONAL)
        if decision.leaf.method not in FACILITY_METHODS:
            return None
        return decision, self.sources.coverage(sharing, sharing.like(stratum))

    def _add_plant(self, reading: PlantEmission, decision: Decision, coverage: int) -> None:
        self.sources.put(reading, decision, coverage)
        division, shares = self.sharing.division, self.sharing.shares[reading]
        # A stratum without a factor has no share of the report, but where nothing is left of it, nothing is NE.
        for kind in reading.cover.amounts.keys() - shares.keys() if len(shares) < len(reading.cover.amounts) else ():
            for home in (
                home for home in division.homes.get(kind, ()) if home in self.decisions and not division.left[home]
            ):
                self.sources.clear(home, self.pollutant, keys=home in division.exhausted)

    def _add_unplaced(self, reading: PlantEmission) -> None:
        """A report that cannot be extrapolated is added if its plant is idle, or is judged to be all there is."""
        cover, category = reading.cover, self.country.category
        process, reported = cover.process or category.chapter.main.id, self.sources.reports[reading.report].pollutant
        processes = (process, *(stratum.process for stratum in self.country.within(cover.process)))
        judgements = (category.judgement("all_production_covered", reported, name) for name in processes)
        complete = next((judged for judged in judgements if judged and judged.answer == Answer.YES), None)
        if cover.idle:
            decision = self.decide_alone(process, _IDLE, _IDLE)
        elif complete:
            usable = yes("fact.reports-judged-complete", count=len(self.readings))
            decision = self.decide_alone(process, usable, overruled(COVERAGE_UNKNOWN, complete))
            if self.country.is_inside(Stratum(category.nfr, process, "")) and cover.process:
                main = category.chapter.main.id
                raise self._dead_end(
                    decision, f"activity has no row for {process}, so the factor for {main} may count it again"
                )
        else:
            return
        if decision.leaf.method == ALONE:
            self.sources.put(reading, decision, self.sources.coverage_of([reading], used=True))

    def decide_alone(self, process: str, usable: Fact, all_covered: Fact, **more: Fact) -> Decision:
        """The route of reports that are measured against no national stratum."""
        category = self.country.category
        usable = overruled(usable, category.judgement("facility_data_usable", self.pollutant, process))
        facts = {"facility_data_usable": usable, "all_production_covered": all_covered, **more}
        stratum = Stratum(category.nfr, process, category.chapter.processes[process].measure)
        return self.country.router.decide(stratum, self.pollutant, lambda question: facts.get(question.fact))

    def reroute_the_rest(self) -> None:
        """The sources that kept their own method get the route that says why no report took their place."""
        sources, router = self.sources, self.country.router
        unused = [reading for reading in self.readings if reading not in sources.used and not reading.is_derived]
        coverages = {
            process: sources.coverage_of(
                [reading for reading in unused if reading.cover.process == process], used=False
            )
            for process in sorted({reading.cover.process for reading in unused})
        }
        for stratum, decision in self.decisions.items():
            kept = [index for index in self.country.indexes[stratum] if self.country.placed[index].amount is not None]
            if decision.leaf.method in FACILITY_METHODS or not (kept and sources.block.result(kept[0], self.pollutant)):
                continue
            coverage = coverages.get(stratum.process, coverages.get(""))
            result = router.apply(stratum, self.pollutant, decision).routed(decision, router.category.tree, coverage)
            for index in kept:
                sources.block.put(index, self.pollutant, result)

    def _dead_end(self, decision: Decision, lack: str) -> InputError:
        return dead_end(decision, f"{self.country.category.nfr} {self.pollutant} in {self.country.year}", lack)

    def _surplus(self) -> Iterator[Observation]:
        """The plants have more of a kind than the strata that agree with it."""
        country, division = self.country, self.sharing.division
        for kind, surplus in division.surplus.items():
            national = sum((country.amounts[home] for home in division.homes[kind]), Decimal(0))
            keys = (part.source.notation for home in division.homes[kind] for part in country.sources(home))
            values: dict[str, object] = {"product": str(kind.stratum), "unit": base_unit(kind.stratum.measure)}
            values |= {
                "plants": float(national + surplus),
                "national": float(national),
                "key": next(filter(None, keys), ""),
            }
            yield Observation(
                "facility-production-above-national", country.category.nfr, "", country.year, str(kind.stratum), values
            )

    def _displaced(self, stratum: Stratum) -> Iterator[Observation]:
        """A judgement lets whole-plant reports stand for a process of which the plants show less than half."""
        country, national = self.country, self.country.amounts[stratum]
        stated, is_main = national - self.sharing.division.left[stratum], stratum.process == country.chapter.main.id
        by_whole_plants = any(not reading.cover.process and not reading.is_derived for reading in self.readings)
        several = len({name.process for name, amount in country.amounts.items() if amount}) > 1
        if is_main or country.chapter.processes[stratum.process].stage or 2 * stated >= national:
            return
        if by_whole_plants and several and country.router.result(stratum, self.pollutant).rate:
            values = {
                "process": stratum.process,
                "stated": float(stated),
                "national": float(national),
                "unit": base_unit(stratum.measure),
            }
            yield Observation(
                "reports-displace-process",
                country.category.nfr,
                self.pollutant,
                country.year,
                stratum.process,
                {**values},
            )


def _by_implied_factor(pollutant: str, measure: str, plants: LikePlants) -> Result:
    reported = number(plants.emissions, UNITS[pollutant], "reported")
    expression = apply("/", reported, number(float(plants.production), base_unit(measure), "production"))
    implied, unit = expression.evaluate(), f"{UNITS[pollutant]}/{base_unit(measure)}"
    return Result(
        Recipe(pollutant, "activity", expression=expression, coefficient=implied, factor=implied, factor_unit=unit)
    )
