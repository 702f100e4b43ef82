"""All that a source's route can depend on besides the source itself. Years that are alike share one CategoryYear."""

from collections.abc import Iterable, Mapping

from attrs import field, frozen

from decide.model.catalogue import Chapter
from decide.model.estimates import Fact
from decide.model.faults import Fault, InputError
from decide.model.project import OwnEfficiency, OwnFactor, Stratum
from decide.model.settings import Judgement
from decide.model.tree import Tree


@frozen
class Makeup:
    """The strata of a category that bear on the routes of its others.

    `apart` rule out the main process's Tier 1 factor. `products` stand in for the fuel tagged with their process.
    `stages` are steps of the main product, and `whole` is that product beside them.
    `reported` holds each stage and pollutant for which a plant reports.
    """

    apart: tuple[Stratum, ...] = ()
    products: tuple[Stratum, ...] = ()
    stages: tuple[Stratum, ...] = ()
    whole: tuple[Stratum, ...] = ()
    reported: frozenset[tuple[str, str]] = frozenset()

    @classmethod
    def of(cls, chapter: Chapter, active: Iterable[Stratum]) -> "Makeup":
        """From the strata that have an amount above zero."""
        strata = sorted(stratum for stratum in active if not stratum.fuel)
        main = [stratum for stratum in strata if stratum.process == chapter.main.id]
        stages = [stratum for stratum in strata if chapter.processes[stratum.process].stage]
        apart = [stratum for stratum in strata if chapter.processes[stratum.process].in_tier1]
        apart += [stratum for stratum in main if stratum.named_technology or stratum.abatement]
        return cls(
            apart=tuple(apart) if chapter.main.default_technology else (),
            products=tuple(strata) if chapter.fuels else (),
            stages=tuple(stages),
            whole=tuple(main) if stages else (),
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

    def judgement(self, fact: str, pollutant: str, process: str) -> Judgement | None:
        """The narrowest of the judgements that apply. Two that are equally narrow must agree."""
        if not self.judgements:
            return None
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


def overruled(fact: Fact, judgement: Judgement | None) -> Fact:
    """The fact with a judgement's answer in the place of its own. The data's evidence stays."""
    return Fact(judgement.answer, fact.evidence, judgement.origin, judgement.reason) if judgement else fact


def _narrowness(judgement: Judgement) -> int:
    selection = judgement.selection
    return sum(map(bool, (selection.nfr, selection.pollutants, selection.years, judgement.process)))
