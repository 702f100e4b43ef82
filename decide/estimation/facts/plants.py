"""The facts that facility reports establish about one national stratum and pollutant."""

from collections.abc import Callable, Collection, Mapping, Sequence
from decimal import Decimal

from attrs import field, frozen

from decide.estimation.category_year import Makeup, overruled
from decide.estimation.facilities.like_plants import Likeness
from decide.estimation.facilities.readings import PlantEmission, plant_names
from decide.estimation.facilities.reports import processes_covered
from decide.estimation.facilities.surplus import Surplus
from decide.estimation.facts.counted_elsewhere import stages_estimate
from decide.estimation.facts.splits import unfed
from decide.estimation.facts.subject import UNTOLD, no, yes
from decide.estimation.routing import NO_SILENT_PLANT, Router
from decide.model.estimates import Fact
from decide.model.fuels import fuel_group
from decide.model.project import Stratum
from decide.model.settings import Judgement
from decide.model.text import Message, say
from decide.model.tree import Answer, Question
from decide.model.units import base_unit
from decide.rules.vocabulary import FACILITY_FACTS, FACILITY_QUANTITIES

# Coverage is exact for what people type. The digits beyond are what a spreadsheet's own arithmetic leaves behind.
_COVERAGE_DIGITS = 14
# Plants that cover less than this part of their kind do not vouch for a factor outside the default's interval (ours).
_FEW = Decimal("0.1")
COVERAGE_UNKNOWN = Fact(Answer.UNKNOWN, say("fact.coverage-unknown"))
NO_LIKE_PLANT = no("fact.no-like-plant")
WHOLE_WORKS = no("fact.reports-hold-all-processes")
_NO_IMPLIED_FACTOR = no("fact.no-implied-factor")
_FUEL_PLACED = no("fact.plant-fuel-placed")


@frozen(eq=False, kw_only=True)
class Reporting:
    """What is known of one pollutant's reports, whichever stratum is asked about.

    `unsized` are the readings that cannot be extrapolated. `leader` is the pollutant that all the readings are
    derived from, if any. `above_threshold` has the strata that give a silent plant more than a register allows.
    """

    likeness: Likeness
    surpluses: Sequence[Surplus]
    unsized: Sequence[PlantEmission]
    leader: str
    above_threshold: Mapping[Stratum, Fact] = field(factory=dict)

    def fuel_unplaced(self, stratum: Stratum) -> Fact:
        """Whether plants' fuel of a stratum's group found no room, while some of the group remains."""
        chapter = self.likeness.sharing.production.chapter
        for surplus in self.surpluses:
            is_of_group = fuel_group(chapter, surplus.kind.stratum.fuel) == fuel_group(chapter, stratum.fuel)
            if surplus.remaining and is_of_group:
                return yes("fact.plant-fuel-unplaced", **surplus.values)
        return _FUEL_PLACED


class PlantFacts:
    """Answers the facility questions of a tree, judgements included.

    `plants` are those whose implied factor is open to the stratum: like plants, or else `unabated` ones.
    `implied` are the pollutants that this stratum's remainder already takes from an implied factor.
    """

    def __init__(self, reporting: Reporting, stratum: Stratum, implied: Collection[str]) -> None:
        self.stratum = stratum
        self.sharing = reporting.likeness.sharing
        self.production = self.sharing.production
        self.like = reporting.likeness.like(stratum)
        self.unabated = reporting.likeness.unabated_like(stratum)
        self.plants = self.unabated or self.like
        self._reporting = reporting
        self._implied = implied
        self._unsized = [reading for reading in reporting.unsized if self._may_cover(reading.cover.process)]

    def _may_cover(self, process: str) -> bool:
        return self.stratum.process in processes_covered(self.production.chapter, process)

    def __call__(self, question: Question) -> Fact | None:
        if question.threshold and question.threshold.quantity in FACILITY_QUANTITIES:
            return self._judged(question.fact, self._coverage(question.threshold.holds))
        if question.fact == "split_incomplete" and self._reports_hold_what_is_missing():
            return WHOLE_WORKS
        if question.fact not in FACILITY_FACTS:
            return None
        fact = _FACTS[question.fact](self) if question.fact in _FACTS else UNTOLD
        # Where no report bears on the question, there is nothing for a judgement to overrule.
        if fact is NO_LIKE_PLANT or fact is _NO_IMPLIED_FACTOR or fact is NO_SILENT_PLANT:
            return fact
        if question.fact == "reports_quality_assured":
            return self._assured(question.fact)
        return self._judged(question.fact, fact)

    def _assured(self, fact: str) -> Fact:
        """No data can tell. Where a judgement denies it, the evidence names the plants for the finding."""
        judgement, told = self._judgement_on_plants(fact), UNTOLD
        names = plant_names(self.plants.shares or self.sharing.readings_in(self.stratum)) if judgement else []
        if names and judgement and judgement.answer == Answer.NO:
            source = str(self.stratum)
            told = Fact(UNTOLD.answer, say(UNTOLD.evidence.key, names=names, source=source, about=source))
        return overruled(told, judgement)

    def _judgement_on_plants(self, fact: str) -> Judgement | None:
        """A judgement may name the plants' activity as their own rows do. A denial for any of them counts."""
        if any(judgement.fact == fact for judgement in self.production.category.judgements):
            for stratum in dict.fromkeys(row.source.stratum for row in self.plants.rows()):
                judgement = self._judgement(fact, stratum)
                if judgement and judgement.answer == Answer.NO:
                    return judgement
        return self._judgement(fact)

    def _judgement(self, fact: str, stratum: Stratum | None = None) -> Judgement | None:
        """What is judged of a reported pollutant holds for those derived from it, unless they are judged apart."""
        category, leader = self.production.category, self._reporting.leader
        if not category.judgements:
            return None
        scope = self.production.router.candidates(stratum or self.stratum).scope
        own = category.judgement(fact, self.sharing.pollutant, scope)
        is_named = own and own.selection.pollutants
        return own if is_named or not leader else category.judgement(fact, leader, scope)

    def _judged(self, name: str, fact: Fact) -> Fact:
        return overruled(fact, self._judgement(name))

    def _is_affirmed(self, fact: str, stratum: Stratum | None = None) -> bool:
        judgement = self._judgement(fact, stratum)
        return judgement is not None and judgement.answer == Answer.YES

    @property
    def process_is_reported(self) -> bool:
        """Whether any plant with production reports for this stratum's process, whatever its technology or fuel."""
        if self.plants.shares or self.stratum.process in self.sharing.processes:
            return True
        return bool(self.sharing.readings_in(self.stratum))

    def _usable(self) -> Fact:
        readings = self.plants.shares or self.sharing.readings_in(self.stratum)
        if readings:
            return yes("fact.reports", count=len(readings), derived=any(reading.is_derived for reading in readings))
        may_be_covered = self._unsized or any(map(self._may_cover, self.sharing.named_processes))
        if may_be_covered and self._is_affirmed("all_production_covered"):
            return yes("fact.reports-judged-complete", count=len(self._unsized) + len(self.sharing.shares))
        if (
            self.process_is_reported
            and self._judged("remainder_technology_known", self._technology()).answer == Answer.YES
        ):
            return yes("fact.reports-of-process", process=self.stratum.process)
        producing = [reading for reading in self._unsized if not reading.cover.idle]
        if producing:
            return no("fact.reports-without-production", count=len(producing), product=self.stratum.process)
        return NO_LIKE_PLANT

    def _all_covered(self) -> Fact:
        if not self.process_is_reported:
            return COVERAGE_UNKNOWN
        national, left = self.production.amounts[self.stratum], self.sharing.division.left[self.stratum]
        return Fact(Answer.of(not left), self._evidence(str(self.stratum), national - left, national))

    def _coverage(self, holds: Callable[[Decimal], bool]) -> Fact:
        plants = self.like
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
        router, stratum = self.production.router, self.stratum
        result, candidates = router.result(stratum, self.sharing.pollutant), router.candidates(stratum)
        if result.rate and result.rate.share_of in self._implied:
            return no("fact.remainder-share-of-implied", base=result.rate.share_of)
        if result.recipe.method in ("country_factor", "equation"):
            known = True
        elif candidates.process.stage:
            # A stage's default says nothing of the plants that a report on the whole product leaves out.
            by_stage = all(reading.cover.process == stratum.process for reading in self.plants.shares)
            known = by_stage or any(stage.abatement for stage in self.production.category.makeup.stages)
        else:
            known = bool(candidates.named)
        if known and result.rate and result.recipe.tier != "T1":
            return yes("fact.remainder-known", sources=[str(stratum)])
        return no("fact.remainder-without-technology", source=str(stratum))

    def _representative(self) -> Fact:
        return UNTOLD if self.plants.shares else _NO_IMPLIED_FACTOR

    def _doubtful(self) -> Fact:
        """Whether the implied factor is outside the default's interval, and from a small part of the production."""
        plants = self.plants
        if not plants.shares:
            return _NO_IMPLIED_FACTOR
        if self._is_affirmed("implied_factor_representative"):
            return no("fact.implied-confirmed")
        national = plants.national + (self.like.national if self.unabated else 0)
        if plants.production >= national * _FEW:
            return no("fact.implied-from-many")
        default, lower, upper = self._reporting.likeness.defaults(plants.kinds, per=plants.production)
        if not default or lower is None or upper is None or lower <= plants.implied <= upper:
            return no("fact.implied-within-interval")
        values = {
            "names": plants.names,
            "share": float(plants.production / national),
            "times": plants.implied / default,
        }
        return yes("fact.implied-doubtful", source=str(self.stratum), about=str(self.stratum), **values)

    def _more_abated(self) -> Fact:
        if not self.unabated:
            return no("fact.remainder-like-plants")
        return yes("fact.remainder-more-abated", technique=self._reporting.likeness.traits(self.stratum).abatement)

    def _stage_defaults(self) -> Fact:
        router = by_stages(self.production.router, self.stratum)
        candidates = router.candidates(self.stratum)
        if router is self.production.router:
            available = bool(candidates.process.stage and router.result(self.stratum, self.sharing.pollutant).rate)
        else:
            available = stages_estimate(candidates, router, self.sharing.pollutant)
        return yes("fact.stages-estimate") if available else no("fact.no-stage-estimates")

    def _reports_hold_what_is_missing(self) -> bool:
        """Whether all that needs a missing process rests on reports of whole works, which hold that process too."""
        needing = [stratum for _, strata in unfed(self.production.category) for stratum in strata]
        return bool(needing) and all(map(self._rests_on_whole_works, needing))

    def _rests_on_whole_works(self, stratum: Stratum) -> bool:
        readings = self.sharing.readings_in(stratum)
        is_judged = self._is_affirmed("all_production_covered", stratum)
        if is_judged:
            readings = [*readings, *self._reporting.unsized]
        if not readings or any(reading.cover.process for reading in readings):
            return False
        own_method = self.production.router.result(stratum, self.sharing.pollutant).recipe.method
        is_extrapolated = not stratum.named_technology and own_method != "country_factor"
        is_denied = self._judgement("implied_factor_representative", stratum) is not None and not self._is_affirmed(
            "implied_factor_representative", stratum
        )
        return is_judged or not self.sharing.division.left[stratum] or (is_extrapolated and not is_denied)


def by_stages(router: Router, stratum: Stratum) -> Router:
    """The router for the stages of a main product that has none given. For any other stratum, its own."""
    category, chapter = router.category, router.category.chapter
    if category.makeup.stages or stratum.process != chapter.main.id:
        return router
    stages = []
    for name, process in chapter.processes.items():
        if process.stage == "always":
            stages.append(Stratum(category.nfr, name, stratum.measure))
    return router.with_makeup(Makeup(stages=tuple(stages)))


_FACTS: dict[str, Callable[[PlantFacts], Fact]] = {
    "facility_data_usable": PlantFacts._usable,
    "plant_fuel_unplaced": lambda facts: facts._reporting.fuel_unplaced(facts.stratum),
    "all_production_covered": PlantFacts._all_covered,
    "reports_exceed_estimate": lambda facts: no("fact.reports-within-estimate"),
    "estimate_above_threshold": lambda facts: facts._reporting.above_threshold.get(facts.stratum, NO_SILENT_PLANT),
    "remainder_technology_known": PlantFacts._technology,
    "implied_factor_representative": PlantFacts._representative,
    "implied_factor_doubtful": PlantFacts._doubtful,
    "remainder_more_abated": PlantFacts._more_abated,
    "stage_defaults_available": PlantFacts._stage_defaults,
}
