"""What tells two strata of one family apart, so that the factor of the one does not serve the other."""

from collections.abc import Collection
from typing import NamedTuple

from decide.estimation.routing import Router
from decide.model.fuels import annex_column, fuel_group
from decide.model.project import Stratum

# Of a plant that does not say, and is taken from strata that differ. It is like none of them.
MIXED = "\0mixed"


class Traits(NamedTuple):
    """Each is None where it is not known.

    `abatement` is the technique that acts on the pollutant, or blank for none. `size` names the tree's tests of
    columns that hold, such as that for a large plant. `fuel` is the column of Annex I and the Tier 1 table, which
    tell coke oven gas from natural gas, and lignite from hard coal where a chapter does.
    """

    abatement: str | None
    size: str | None
    fuel: str | None

    def may_be(self, other: "Traits") -> bool:
        """Whether nothing that is known of both differs."""
        return all(own is None or theirs is None or own == theirs for own, theirs in zip(self, other, strict=True))

    def within(self, sources: Collection["Traits"]) -> "Traits":
        """A plant's traits, with those of the strata that it is taken from wherever it does not say."""
        # Its fuel is the country's, whatever it calls it.
        fuels = {source.fuel for source in sources} or {self.fuel}
        return Traits(
            abatement=_inherited(self.abatement, {source.abatement for source in sources}),
            size=_inherited(self.size, {source.size for source in sources}),
            fuel=fuels.pop() if len(fuels) == 1 else None,
        )


def traits_of(router: Router, stratum: Stratum, pollutant: str) -> Traits:
    """What a stratum says of itself."""
    chapter, candidates = router.category.chapter, router.candidates(stratum)
    table = candidates.tier1.number if candidates.tier1 else ""
    is_whole_group = stratum.fuel == fuel_group(chapter, stratum.fuel)
    passed = router.category.tree.tests_passed(stratum.inputs)
    return Traits(
        abatement=candidates.known_abatement(pollutant),
        size=None if passed is None else "+".join(passed),
        fuel=None if is_whole_group else f"{annex_column(chapter, stratum.fuel)} {table}",
    )


def _inherited(own: str | None, theirs: set[str | None]) -> str | None:
    if own is not None:
        return own
    if len(theirs) == 1:
        return next(iter(theirs))
    return MIXED if len(theirs - {None}) > 1 else None
