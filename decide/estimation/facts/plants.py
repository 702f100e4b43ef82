"""The facts that facility reports establish about one national stratum and pollutant."""

from collections.abc import Callable, Collection, Sequence
from decimal import Decimal

from decide.estimation.category_year import Makeup, overruled
from decide.estimation.facilities.like_plants import Sharing
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.facilities.reports import processes_covered
from decide.estimation.facts.counted_elsewhere import stages_estimate
from decide.estimation.facts.subject import UNTOLD, no, yes
from decide.estimation.routing import Router
from decide.model.estimates import Fact
from decide.model.project import Stratum
from decide.model.settings import Judgement
from decide.model.text import Message, say
from decide.model.tree import Answer, Question
from decide.model.units import base_unit
from decide.rules.vocabulary import FACILITY_FACTS, FACILITY_QUANTITIES

# Coverage is exact for what people type. The digits beyond are what a spreadsheet's own arithmetic leaves behind.
_COVERAGE_DIGITS = 14
COVERAGE_UNKNOWN = Fact(Answer.UNKNOWN, say("fact.coverage-unknown"))
_NO_LIKE_PLANT = no("fact.no-like-plant")


class PlantFacts:
    """Answers the facility questions of a tree, judgements included.

    `others` are the readings that cannot be extrapolated. `implied` are the pollutants that this stratum's remainder
    already takes from an implied factor. `leader` is the pollutant that all the readings are derived from, if any.
    """

    def __init__(
        self, sharing: Sharing, stratum: Stratum, others: Sequence[PlantEmission], implied: Collection[str], leader: str
    ) -> None:
        self.sharing = sharing
        self.stratum = stratum
        self.country = sharing.country
        self.plants = sharing.like(stratum)
        self.others = [reading for reading in others if self._may_cover(reading.cover.process)]
        self._implied = implied
        self._leader = leader

    def _may_cover(self, process: str) -> bool:
        return self.stratum.process in processes_covered(self.country.chapter, process)

    def __call__(self, question: Question) -> Fact | None:
        if question.threshold and question.threshold.quantity in FACILITY_QUANTITIES:
            return self._judged(question.fact, self._coverage(question.threshold.holds))
        if question.fact not in FACILITY_FACTS:
            return None
        fact = _FACTS[question.fact](self) if question.fact in _FACTS else UNTOLD
        # Where no report bears on the stratum, there is nothing for a judgement on their quality to overrule.
        return fact if fact is _NO_LIKE_PLANT else self._judged(question.fact, fact)

    def _judgement(self, fact: str) -> Judgement | None:
        """What is judged of a reported pollutant holds for those derived from it, unless they are judged apart."""
        category, process = self.country.category, self.stratum.process
        own = category.judgement(fact, self.sharing.pollutant, process)
        named = own and own.selection.pollutants
        return own if named or not self._leader else category.judgement(fact, self._leader, process)

    def _judged(self, name: str, fact: Fact) -> Fact:
        return overruled(fact, self._judgement(name))

    @property
    def process_is_reported(self) -> bool:
        """Whether any plant with production reports for this stratum's process, whatever its technology or fuel."""
        return bool(self.plants.shares) or self.stratum.process in self.sharing.processes

    def _usable(self) -> Fact:
        if readings := self.plants.shares:
            return yes("fact.reports", count=len(readings), derived=any(reading.is_derived for reading in readings))
        complete = self._judgement("all_production_covered")
        if (
            complete
            and complete.answer == Answer.YES
            and (self.others or any(map(self._may_cover, self.sharing.scopes)))
        ):
            return yes("fact.reports-judged-complete", count=len(self.others) + len(self.sharing.shares))
        known = self.process_is_reported and self._judged("remainder_technology_known", self._technology())
        if known and known.answer == Answer.YES:
            return yes("fact.reports-of-process", process=self.stratum.process)
        if unsized := [reading for reading in self.others if not reading.cover.idle]:
            return no("fact.reports-without-production", count=len(unsized), product=self.stratum.process)
        return _NO_LIKE_PLANT

    def _all_covered(self) -> Fact:
        if not self.process_is_reported:
            return COVERAGE_UNKNOWN
        national, left = self.country.amounts[self.stratum], self.sharing.division.left[self.stratum]
        return Fact(Answer.of(not left), self._evidence(str(self.stratum), national - left, national))

    def _coverage(self, holds: Callable[[Decimal], bool]) -> Fact:
        plants = self.plants
        if not plants.national:
            return COVERAGE_UNKNOWN
        name = " / ".join(filter(None, plants.family))
        answer = Answer.of(holds(round(plants.taken / plants.national, _COVERAGE_DIGITS)))
        return Fact(answer, self._evidence(name, plants.taken, plants.national))

    def _evidence(self, name: str, covered: Decimal, national: Decimal) -> Message:
        unit = base_unit(self.stratum.measure)
        return say("fact.coverage", product=name, covered=float(covered), national=float(national), unit=unit)

    def _technology(self) -> Fact:
        """Yes where the stratum's own route leads to a country-specific factor, or to a factor of its technology."""
        router, stratum = self.country.router, self.stratum
        result, candidates = router.result(stratum, self.sharing.pollutant), router.candidates(stratum)
        if result.rate and result.rate.share_of in self._implied:
            return no("fact.remainder-share-of-implied", base=result.rate.share_of)
        if result.recipe.method in ("country_factor", "equation"):
            known = True
        elif candidates.process.stage:
            # A stage's default says nothing of the plants that a report on the whole product leaves out.
            by_stage = all(reading.cover.process == stratum.process for reading in self.plants.shares)
            known = by_stage or any(stage.abatement for stage in self.country.category.makeup.stages)
        else:
            known = bool(candidates.named)
        if known and result.rate and result.recipe.tier != "T1":
            return yes("fact.remainder-known", sources=[str(stratum)])
        return no("fact.remainder-without-technology", source=str(stratum))

    def _stage_defaults(self) -> Fact:
        router = by_stages(self.country.router, self.stratum)
        candidates = router.candidates(self.stratum)
        if router is self.country.router:
            available = bool(candidates.process.stage and router.result(self.stratum, self.sharing.pollutant).rate)
        else:
            available = stages_estimate(candidates, router, self.sharing.pollutant)
        return yes("fact.stages-estimate") if available else no("fact.no-stage-estimates")


def by_stages(router: Router, stratum: Stratum) -> Router:
    """The router for the stages of a main product that has none given. For any other stratum, its own."""
    category, chapter = router.category, router.category.chapter
    if category.makeup.stages or stratum.process != chapter.main.id:
        return router
    always = (name for name, process in chapter.processes.items() if process.stage == "always")
    return router.with_makeup(Makeup(stages=tuple(Stratum(category.nfr, name, stratum.measure) for name in always)))


_FACTS: dict[str, Callable[[PlantFacts], Fact]] = {
    "facility_data_usable": PlantFacts._usable,
    "all_production_covered": PlantFacts._all_covered,
    "remainder_technology_known": PlantFacts._technology,
    "stage_defaults_available": PlantFacts._stage_defaults,
    "reports_exceed_estimate": lambda facts: no("fact.reports-within-estimate"),
}
