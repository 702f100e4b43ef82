"""All that a source's route can depend on besides the source itself. Years that are alike share one Setting."""

from collections.abc import Iterable, Mapping

from attrs import field, frozen

from decide.model.catalogue import Chapter
from decide.model.estimates import Fact
from decide.model.faults import Fault, InputError
from decide.model.project import OwnEfficiency, OwnFactor, Stratum
from decide.model.settings import Judgement
from decide.model.text import say
from decide.model.tree import Answer, Tree

NO_NATIONAL = Fact(Answer.UNKNOWN, say("fact.key-no-national"))


@frozen
class Layout:
    """How a category's sources bear on one another in one year.

    `apart` is what rules out the main process's Tier 1 factor. `products` are the processes that have a row by
    product. `stages` are the stage sources, and `whole` the main product's beside them.
    """

    apart: tuple[Stratum, ...] = ()
    products: frozenset[str] = frozenset()
    stages: tuple[Stratum, ...] = ()
    whole: tuple[Stratum, ...] = ()

    @classmethod
    def of(cls, chapter: Chapter, active: Iterable[Stratum]) -> "Layout":
        """From the strata that have an amount above zero."""
        strata = sorted(stratum for stratum in active if not stratum.fuel)
        main = [stratum for stratum in strata if stratum.process == chapter.main.id]
        stages = [stratum for stratum in strata if chapter.processes[stratum.process].stage]
        apart = [stratum for stratum in strata if chapter.processes[stratum.process].in_tier1]
        apart += [stratum for stratum in main if stratum.named_technology or stratum.abatement]
        return cls(
            tuple(apart) if chapter.main.default_technology else (),
            frozenset(stratum.process for stratum in strata) if chapter.fuels else frozenset(),
            tuple(stages),
            tuple(main) if stages else (),
        )


@frozen(eq=False)
class Setting:
    nfr: str
    chapter: Chapter
    tree: Tree
    layout: Layout
    factors: tuple[OwnFactor, ...]
    efficiencies: tuple[OwnEfficiency, ...]
    judgements: tuple[Judgement, ...]
    rebase: bool
    key_status: Mapping[str, Fact] = field(factory=dict)

    def judgement(self, fact: str, pollutant: str, process: str) -> Judgement | None:
        """The narrowest of those that apply. Two that are equally narrow must agree."""
        fitting = [
            judgement
            for judgement in self.judgements
            if judgement.fact == fact
            and judgement.process in ("", process)
            and pollutant in (judgement.selection.pollutants or (pollutant,))
        ]
        if not fitting:
            return None
        best = max(fitting, key=_narrowness)
        for other in fitting:
            if other.answer != best.answer and _narrowness(other) == _narrowness(best):
                cause = (
                    f"this judgement on {fact} contradicts that of line {best.origin.row} for {self.nfr} {pollutant}."
                )
                raise InputError(Fault(other.origin, cause, "Narrow one of them by pollutant, year or process."))
        return best

    def overruled(self, found: Fact, fact: str, pollutant: str, process: str) -> Fact:
        judgement = self.judgement(fact, pollutant, process)
        return Fact(judgement.answer, found.evidence, judgement.origin, judgement.reason) if judgement else found


def _narrowness(judgement: Judgement) -> int:
    selection = judgement.selection
    return sum(map(bool, (selection.nfr, selection.pollutants, selection.years, judgement.process)))
