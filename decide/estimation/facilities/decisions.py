"""Sending each national stratum through the tree with what the reports of one pollutant say of it."""

from collections.abc import Collection, Sequence

from attrs import evolve

from decide.estimation.category_year import overruled
from decide.estimation.facilities.like_plants import Likeness
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.facilities.remainders import ALONE, remainder_results
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.facilities.silences import SilentPlants
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facilities.surplus import surpluses
from decide.estimation.facts.plants import WHOLE_WORKS, PlantFacts, Reporting
from decide.estimation.results import Result
from decide.estimation.routing import NO_SILENT_PLANT
from decide.model.estimates import Fact
from decide.model.project import Stratum
from decide.model.tree import Question
from decide.rules.vocabulary import FACILITY_METHODS
from decide.rules.walk import Decision


def takes_reports(decision: Decision) -> bool:
    return decision.leaf.method in FACILITY_METHODS


class Decisions:
    """`by_stratum` has the decision of each stratum that the reports concern, and `facts` what it was taken by.

    `sharing` has the readings that are taken out of the country, and `unsized` those that lack production.
    """

    def __init__(
        self,
        sources: PlantSources,
        pollutant: str,
        readings: Sequence[PlantEmission],
        strata: Collection[Stratum],
        silent: SilentPlants,
    ) -> None:
        self.pollutant = pollutant
        self.readings = readings
        self.by_stratum: dict[Stratum, Decision] = {}
        self.facts: dict[Stratum, PlantFacts] = {}
        self._sources = sources
        self._production = sources.production
        sharing = Sharing(self._production, pollutant, readings)
        self.unsized = [reading for reading in readings if reading not in sharing.shares]
        is_all_derived = all(reading.is_derived for reading in readings)
        self._reporting = Reporting(
            likeness=Likeness(sharing),
            surpluses=surpluses(sharing),
            unsized=self.unsized,
            leader=sources.reports[readings[0].report].pollutant if is_all_derived else "",
        )
        self._settle(strata)
        # What a silent plant is given depends on the method, so that is asked once the methods are known.
        above = silent.above_threshold(pollutant, {reading.cover.plant for reading in readings}, self._unreported)
        if above:
            self._reporting = evolve(self._reporting, above_threshold=above)
            for stratum in above.keys() & self.by_stratum.keys():
                del self.by_stratum[stratum]
            self._settle(strata)

    @property
    def reporting(self) -> Reporting:
        return self._reporting

    @property
    def sharing(self) -> Sharing:
        return self._reporting.likeness.sharing

    def _settle(self, strata: Collection[Stratum]) -> None:
        """A report is used whole or not at all, so one that the tree turns down for any stratum leaves them all."""
        while refused := self._decide([stratum for stratum in strata if self._is_open(stratum)]):
            kept = [reading for reading in self.sharing.shares if reading not in refused]
            sharing = Sharing(self._production, self.pollutant, kept)
            self._reporting = evolve(self._reporting, likeness=Likeness(sharing), surpluses=surpluses(sharing))

    def _is_open(self, stratum: Stratum) -> bool:
        is_turned_down = stratum in self.by_stratum and not takes_reports(self.by_stratum[stratum])
        is_concerned = self._production.amounts[stratum] or self.unsized or self.sharing.kinds_in(stratum)
        return bool(is_concerned) and not is_turned_down and not self.sharing.is_counted_elsewhere(stratum)

    def _decide(self, strata: list[Stratum]) -> set[PlantEmission]:
        """Route the strata. Gives the readings that fall on one which the tree sent to a method without reports."""
        self.by_stratum = {stratum: kept for stratum, kept in self.by_stratum.items() if not takes_reports(kept)}
        refused: set[PlantEmission] = set()
        for stratum in strata:
            self.facts[stratum] = PlantFacts(self._reporting, stratum, self._sources.implied[stratum])
            self.by_stratum[stratum] = self._production.router.decide(stratum, self.pollutant, self.facts[stratum])
            if not takes_reports(self.by_stratum[stratum]):
                refused.update(self.sharing.readings_in(stratum))
        return refused

    def _unreported(self, stratum: Stratum) -> list[Result]:
        """What estimates the part of a stratum that nobody reports."""
        decision = self.by_stratum.get(stratum)
        if decision is None:
            return []
        if not takes_reports(decision):
            return [self._production.router.result(stratum, self.pollutant)]
        if decision.leaf.method == ALONE or not self.sharing.division.left[stratum]:
            return []
        return list(remainder_results(self.facts[stratum], decision).values())

    def alone(self, stratum: Stratum, *, usable: Fact, all_covered: Fact, **more: Fact) -> Decision:
        """The route of reports on a process, or on a plant's own stratum, that are measured against no national one."""
        category, router = self._production.category, self._production.router
        judged = category.judgement_on_process("facility_data_usable", self.pollutant, stratum.process)
        unplaced = category.judgement("plant_fuel_unplaced", self.pollutant, router.candidates(stratum).scope)
        facts = {
            "facility_data_usable": overruled(usable, judged),
            "all_production_covered": all_covered,
            "plant_fuel_unplaced": overruled(self._reporting.fuel_unplaced(stratum), unplaced),
            "split_incomplete": WHOLE_WORKS,
            "estimate_above_threshold": NO_SILENT_PLANT,
            **more,
        }

        def settled(question: Question) -> Fact | None:
            return facts.get(question.fact)

        return router.decide(stratum, self.pollutant, settled)
