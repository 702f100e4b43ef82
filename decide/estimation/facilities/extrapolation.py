"""One pollutant's reports in the place of what they cover, beside what is left of each stratum."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal

from decide.estimation.category_year import overruled
from decide.estimation.facilities.decisions import Decisions, takes_reports
from decide.estimation.facilities.doubts import doubts_on_implied_factor, untagged_fuel
from decide.estimation.facilities.readings import PlantEmission, plant_names
from decide.estimation.facilities.remainders import ALONE, IMPLIED, remainder_results
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facts.plants import COVERAGE_UNKNOWN, PlantFacts
from decide.estimation.facts.subject import yes
from decide.estimation.routing import dead_end
from decide.model.faults import InputError
from decide.model.project import Observation, Stratum
from decide.model.settings import Judgement
from decide.model.tree import Answer
from decide.model.units import base_unit
from decide.rules.walk import Decision

_BEYOND_NATIONAL, _IDLE = yes("fact.beyond-national"), yes("fact.plant-idle")


class Extrapolation:
    """E = Σ plants' emissions + Σ over the strata of (national production − the plants') × factor.

    `replaced` are the strata that reports stand for as a whole, though their plants do not show all that production.
    """

    def __init__(self, sources: PlantSources, decisions: Decisions) -> None:
        self.sources = sources
        self.decisions = decisions
        self.production = sources.production
        self.pollutant = decisions.pollutant
        self.sharing = decisions.sharing
        self.replaced: set[Stratum] = set()
        self._likeness = decisions.reporting.likeness
        self._named: dict[str, dict[str, object]] = {}

    def estimate(self) -> Iterator[Observation]:
        """Put the plants and the remainders into the block, in the place of the national sources."""
        self._add_plants()
        self._add_unsized()
        for stratum, decision in self.decisions.by_stratum.items():
            if not takes_reports(decision):
                continue
            facts = self.decisions.facts[stratum]
            self._clear(facts, decision)
            if not self.sharing.division.left[stratum]:
                continue
            if decision.leaf.method == ALONE:
                self.replaced.add(stratum)
                yield from self._displaced(stratum)
            else:
                self._add_remainder(facts, decision)
                yield from doubts_on_implied_factor(facts, decision, self._likeness)
        yield from untagged_fuel(self.sharing)
        for surplus in self.decisions.reporting.surpluses:
            yield surplus.observation(self.production.year)

    def _add_plants(self) -> None:
        """Each takes the route of the stratum that most of its report falls on."""
        routes: dict[object, tuple[Stratum, Decision]] = {}
        for reading, shares in self.sharing.shares.items():
            key = tuple(shares.items())
            if key not in routes:
                stratum = self.sharing.main_stratum(reading, self.decisions.by_stratum)
                decision = self.decisions.by_stratum.get(stratum)
                if decision is None:
                    decision = self.decisions.alone(stratum, usable=_BEYOND_NATIONAL, all_covered=_BEYOND_NATIONAL)
                routes[key] = stratum, decision
            stratum, decision = routes[key]
            if takes_reports(decision):
                self.sources.put(reading, decision, self._coverage_of(reading, stratum), self._naming(decision))
                self._clear_unshared(reading)

    def _coverage_of(self, reading: PlantEmission, stratum: Stratum) -> int:
        """That of the like plants which it is among. It may be unlike the stratum that it is taken from."""
        for candidate in (stratum, self.sharing.main_kind(reading).stratum):
            plants = self._likeness.like(candidate)
            if reading in plants.shares:
                return self.sources.coverage(self._likeness, plants)
        return self.sources.coverage_of([reading], used=True)

    def _naming(self, decision: Decision) -> dict[str, object]:
        """For the finding of a leaf: all the strata of the figure that raise it, and their plants."""
        finding = decision.leaf.finding
        if not finding:
            return {}
        if finding not in self._named:
            strata = [stratum for stratum, other in self.decisions.by_stratum.items() if other.leaf.finding == finding]
            readings: list[PlantEmission] = []
            for stratum in strata:
                readings += self.sharing.readings_in(stratum) or self._likeness.like(stratum).shares
            self._named[finding] = {"source": "; ".join(map(str, strata)), "names": plant_names(readings)}
        return self._named[finding]

    def _clear_unshared(self, reading: PlantEmission) -> None:
        """A stratum without a factor has no share of the report, but where nothing is left of it, nothing is NE."""
        division = self.sharing.division
        for kind in reading.cover.amounts:
            if kind in self.sharing.shares[reading]:
                continue
            for stratum in division.taken.get(kind, ()):
                if stratum in self.decisions.by_stratum and not division.left[stratum]:
                    self.sources.clear(stratum, self.pollutant, keys=stratum in division.exhausted)

    def _add_unsized(self) -> None:
        """A report that cannot be extrapolated is added if its plant is idle, or is judged to be all there is."""
        complete: dict[tuple[str, Judgement], list[PlantEmission]] = defaultdict(list)
        for reading in self.decisions.unsized:
            if reading.cover.idle:
                decision = self.decisions.alone(self.whole(reading.cover.process), usable=_IDLE, all_covered=_IDLE)
                if decision.leaf.method == ALONE:
                    self.sources.put(reading, decision, self.sources.coverage_of([reading], used=True))
            elif judgement := self._judged_complete(reading):
                complete[reading.cover.process, judgement].append(reading)
        # Reports of whole plants beside reports by process cannot be set against the production of either.
        is_mixed = len(complete) > 1 and any(not process for process, _ in complete)
        for (process, judgement), readings in complete.items():
            decision = self._decide_complete(process, judgement)
            if decision.leaf.method == ALONE:
                amounts = {} if is_mixed else self._left_to_reports(process)
                coverage = self.sources.coverage_in_place_of(readings, amounts, self._likeness)
                for reading in readings:
                    self.sources.put(reading, decision, coverage)

    def _judged_complete(self, reading: PlantEmission) -> Judgement | None:
        """The judgement that the reports cover all of its process, or all of any stratum that it may cover."""
        category, process = self.production.category, reading.cover.process
        reported, fact = self.sources.reports[reading.report].pollutant, "all_production_covered"
        judgements = [category.judgement_on_process(fact, reported, process or category.chapter.main.id)]
        for stratum in self.production.within(process):
            judgements.append(category.judgement(fact, reported, self.production.router.candidates(stratum).scope))
        return next((judgement for judgement in judgements if judgement and judgement.answer == Answer.YES), None)

    def _decide_complete(self, process: str, judgement: Judgement) -> Decision:
        usable, whole = yes("fact.reports-judged-complete", count=len(self.decisions.readings)), self.whole(process)
        decision = self.decisions.alone(whole, usable=usable, all_covered=overruled(COVERAGE_UNKNOWN, judgement))
        if process and self.sources.covers.is_held_by_others(whole):
            main = self.production.chapter.main.id
            raise self._dead_end(
                decision, f"activity has no row for {process}, so the factor for {main} may count it again"
            )
        return decision

    def _left_to_reports(self, process: str) -> dict[Stratum, Decimal]:
        """The national production of a process that no plant shows, and that reports are to stand for."""
        amounts = {}
        for stratum in self.production.within(process):
            decision, left = self.decisions.by_stratum.get(stratum), self.sharing.division.left[stratum]
            if left and decision and decision.leaf.method == ALONE:
                amounts[stratum] = left
        return amounts

    def whole(self, process: str) -> Stratum:
        """The stratum that stands for all of a process, or for a blank one of the main product."""
        own = self.production.chapter.processes.get(process, self.production.chapter.main)
        return Stratum(self.production.category.nfr, own.id, own.measure)

    def _clear(self, facts: PlantFacts, decision: Decision) -> None:
        """Take a national stratum out of the figure. A notation key stays, unless the plants are what it stands for."""
        is_alone = decision.leaf.method == ALONE
        if not is_alone and not facts.process_is_reported:
            raise self._dead_end(decision, "the production of the plants or of the country is not given")
        is_judged = is_alone and any(fact.judgement for fact in decision.facts)
        is_exhausted = facts.stratum in self.sharing.division.exhausted
        self.sources.clear(facts.stratum, self.pollutant, keys=is_judged or is_exhausted)
        if facts.like.shares:
            self.sources.coverage(self._likeness, facts.like)

    def _add_remainder(self, facts: PlantFacts, decision: Decision) -> None:
        stratum, tree = facts.stratum, self.production.category.tree
        results = remainder_results(facts, decision)
        if decision.leaf.method == IMPLIED:
            self.sources.implied[stratum].add(self.pollutant)
        coverage = self.sources.coverage(self._likeness, facts.plants) if facts.plants.shares else None
        for part, result in results.items():
            routed = result.routed(decision, tree, coverage)
            if values := self._naming(decision):
                routed = routed.naming(values)
            self.sources.block.put(self.sources.remainder(self.sharing, stratum, part), self.pollutant, routed)

    def reroute_the_rest(self) -> None:
        """The sources that kept their own method get the route that says why no report took their place."""
        sources = self.sources
        unused: dict[str, list[PlantEmission]] = defaultdict(list)
        for reading in self.decisions.readings:
            if reading not in sources.used and not reading.is_derived:
                unused[reading.cover.process].append(reading)
        coverages = {process: sources.coverage_of(unused[process], used=False) for process in sorted(unused)}
        for stratum, decision in self.decisions.by_stratum.items():
            if not takes_reports(decision):
                sources.reroute(stratum, self.pollutant, decision, coverages.get(stratum.process, coverages.get("")))

    def _dead_end(self, decision: Decision, lack: str) -> InputError:
        return dead_end(decision, f"{self.production.category.nfr} {self.pollutant} in {self.production.year}", lack)

    def _observation(self, check: str, subject: str, values: Mapping[str, object]) -> Observation:
        production = self.production
        return Observation(check, production.category.nfr, self.pollutant, production.year, subject, dict(values))

    def _displaced(self, stratum: Stratum) -> Iterator[Observation]:
        """A judgement lets whole-plant reports stand for a process of which the plants show less than half."""
        production, chapter = self.production, self.production.chapter
        national = production.amounts[stratum]
        stated = national - self.sharing.division.left[stratum]
        if stratum.process == chapter.main.id or chapter.processes[stratum.process].stage or 2 * stated >= national:
            return
        readings = self.decisions.readings
        by_whole_plants = any(not reading.cover.process and not reading.is_derived for reading in readings)
        processes = {other.process for other, amount in production.amounts.items() if amount}
        if by_whole_plants and len(processes) > 1 and production.router.result(stratum, self.pollutant).rate:
            values = {"process": stratum.process, "stated": float(stated), "national": float(national)}
            yield self._observation(
                "reports-displace-process", stratum.process, values | {"unit": base_unit(stratum.measure)}
            )
