"""All that a source's route can depend on besides the source itself. Years that are alike share one CategoryYear."""

from collections.abc import Collection, Iterable, Mapping

from attrs import field, frozen

from decide.model.catalogue import Chapter
from decide.model.estimates import Fact
from decide.model.faults import Fault, InputError
from decide.model.project import OwnEfficiency, OwnFactor, Stratum
from decide.model.scope import Scope, compare, stated_scope
from decide.model.settings import Judgement
from decide.model.tree import Tree


@frozen
class Makeup:
    """The strata of a category that bear on the routes of its others.

    `apart` rule out the main process's Tier 1 factor. `products` stand in for the fuel tagged with their process.
    `stages` are steps of the main product, and `whole` is that product beside them.
    `reported` holds each stage and pollutant for which a plant reports.
    `unstated` are the main product, its parts and its stages, where no row gives an amount, not even 0 or NO.
    """

    apart: tuple[Stratum, ...] = ()
    products: tuple[Stratum, ...] = ()
    stages: tuple[Stratum, ...] = ()
    whole: tuple[Stratum, ...] = ()
    reported: frozenset[tuple[str, str]] = frozenset()
    unstated: frozenset[str] = frozenset()

    @classmethod
    def of(cls, chapter: Chapter, active: Iterable[Stratum], stated: Collection[str] | None = None) -> "Makeup":
        """From the strata that have an amount above zero, and the processes that have any row but NE or C."""
        strata = sorted(stratum for stratum in active if not stratum.fuel)
        main = [stratum for stratum in strata if stratum.process == chapter.main.id]
        stages = [stratum for stratum in strata if chapter.processes[stratum.process].stage]
        apart = []
        if chapter.main.default_technology:
            apart += [stratum for stratum in strata if chapter.processes[stratum.process].in_tier1]
            apart += [stratum for stratum in main if stratum.named_technology or stratum.abatement]
        unstated = set()
        if stated is not None and (apart or stages):
            parts = {name for name, process in chapter.processes.items() if process.in_tier1 or process.stage}
            unstated = {*parts, chapter.main.id}.difference(stated)
        return cls(
            apart=tuple(apart),
            products=tuple(strata) if chapter.fuels else (),
            stages=tuple(stages),
            whole=tuple(main) if stages or unstated else (),
            unstated=frozenset(unstated),
        )


@frozen(eq=False, kw_only=True)
class CategoryYear:
    """A category's rules, with the compiler's factors, efficiencies and judgements that hold for it in one year."""

    nfr: str
    chapter: Chapter
    tree: Tree
    makeup: Makeup = field(factory=Makeup)
    factors: tuple[OwnFactor, ...] = ()
    efficiencies: tuple[OwnEfficiency, ...] = ()
    judgements: tuple[Judgement, ...] = ()
    rebase: bool = True
    key_status: Mapping[str, Fact] = field(factory=dict)

    def judgement(self, fact: str, pollutant: str, scope: Scope) -> Judgement | None:
        """The narrowest of the judgements that speak of all of a scope. Two that are equally narrow must agree."""
        fitting = []
        for judgement in self.judgements:
            is_asked = judgement.fact == fact and pollutant in (judgement.selection.pollutants or (pollutant,))
            if is_asked and compare(scope, judged_scope(self.chapter, judgement)).is_within:
                fitting.append(judgement)
        if not fitting:
            return None
        best = max(fitting, key=self._narrowness)
        for other in fitting:
            if other.answer != best.answer and self._narrowness(other) == self._narrowness(best):
                cause = (
                    f"this judgement on {fact} contradicts that of line {best.origin.row} for {self.nfr} {pollutant}."
                )
                raise InputError(Fault(other.origin, cause, "Narrow one of them by pollutant, year or process."))
        return best

    def judgement_on_process(self, fact: str, pollutant: str, process: str) -> Judgement | None:
        """The same for a whole process."""
        if not self.judgements:
            return None
        return self.judgement(fact, pollutant, stated_scope(self.chapter, process=process))

    def _narrowness(self, judgement: Judgement) -> int:
        """How many things it names. A fuel counts once for each step down the tree of fuels."""
        selection = judgement.selection
        named = (selection.nfr, selection.pollutants, selection.years, judgement.process, judgement.technology)
        return sum(map(bool, named)) + len(judged_scope(self.chapter, judgement).fuel[1:])


def stands_alone(chapter: Chapter, stratum: Stratum) -> bool:
    """Whether its plants have none of the other processes that the Tier 1 factor holds, as arc furnaces have not."""
    technology = chapter.processes[stratum.process].technologies.get(stratum.named_technology)
    return technology is not None and technology.stand_alone


def judged_scope(chapter: Chapter, judgement: Judgement) -> Scope:
    """The activity that a judgement speaks of."""
    return stated_scope(chapter, process=judgement.process, technology=judgement.technology, fuel=judgement.fuel)


def overruled(fact: Fact, judgement: Judgement | None) -> Fact:
    """The fact with a judgement's answer in the place of its own. The data's evidence stays."""
    return Fact(judgement.answer, fact.evidence, judgement.origin, judgement.reason) if judgement else fact
