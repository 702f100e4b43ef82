"""The one answer to "does this statement speak of that row?".

A row has a process, a technology, an abatement, a fuel and a label. A statement, such as an own factor, a plant's row,
a statistic or a judgement, names some of them. On each, the two are the same, one lies inside the other, or they are
apart. A blank contains all.
"""

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

from decide.model.catalogue import Chapter
from decide.model.fuels import fuel_lineage
from decide.model.project import Stratum

# The two roots of a scope's `fuel`. No user can type either, so neither is taken for a name.
_BURNT, _PRODUCT = "\0burnt", "\0product"


class Relation(Enum):
    """How the first of two values stands to the second."""

    SAME = "same"
    INSIDE = "inside"
    CONTAINS = "contains"
    APART = "apart"


class Scope(Struct, frozen=True, cache_hash=True, kw_only=True):
    """Some of a category's activity. `fuel` is a way down the tree of fuels. `unabated` says that there is none."""

    process: str = ""
    technology: str = ""
    abatement: tuple[str, ...] = ()
    unabated: bool = False
    fuel: tuple[str, ...] = ()
    label: str = ""


class Comparison(NamedTuple):
    """How one scope stands to another, on each of the five."""

    process: Relation
    technology: Relation
    abatement: Relation
    fuel: Relation
    label: Relation

    @property
    def overlaps(self) -> bool:
        """Whether some activity can be in both."""
        return Relation.APART not in self

    @property
    def is_within(self) -> bool:
        """Whether all of the first is in the second."""
        return self.overlaps and Relation.CONTAINS not in self

    def dimensions(self, *relations: Relation) -> list[str]:
        """The names of those of the five on which the two stand so."""
        return [name for name, relation in zip(self._fields, self, strict=True) if relation in relations]


@lru_cache(maxsize=16384)
def compare(first: Scope, second: Scope) -> Comparison:
    """How the first scope stands to the second.

    >>> anthracite = Scope(fuel=("solid", "coal", "hard-coal", "anthracite"))
    >>> compare(anthracite, Scope(fuel=("solid", "coal"))).is_within
    True
    >>> compare(Scope(unabated=True), Scope(abatement=("fgd",))).dimensions(Relation.APART)
    ['abatement']
    """
    return Comparison(
        process=_of_names(first.process, second.process),
        technology=_of_names(first.technology, second.technology),
        abatement=_of_details(_abatement_details(first), _abatement_details(second)),
        fuel=_of_details(set(first.fuel), set(second.fuel)),
        label=_of_names(first.label, second.label),
    )


def narrowest(scopes: Sequence[Scope]) -> list[int]:
    """The places of those scopes that have no other strictly inside them."""
    places = []
    for place, scope in enumerate(scopes):
        if not any(other != scope and compare(other, scope).is_within for other in scopes):
            places.append(place)
    return places


def stated_scope(
    chapter: Chapter, *, process: str = "", technology: str = "", abatement: tuple[str, ...] = (), fuel: str = ""
) -> Scope:
    """What a statement speaks of. Where fuel is burnt, the main process is all fuel, whatever it is tagged with."""
    is_burning = bool(chapter.fuels) and process == chapter.main.id
    lineage: tuple[str, ...] = (_BURNT,) if is_burning else ()
    if fuel:
        lineage = (_BURNT, *fuel_lineage(chapter, fuel))
    return Scope(process="" if is_burning else process, technology=technology, abatement=abatement, fuel=lineage)


@lru_cache(maxsize=16384)
def row_scope(chapter: Chapter, stratum: Stratum, label: str = "") -> Scope:
    """What a row of activity is. One without a fuel is a product, and so apart from all fuel."""
    stated = stated_scope(chapter, process=stratum.process, fuel=stratum.fuel)
    return Scope(
        process=stated.process,
        technology=stratum.named_technology,
        abatement=stratum.abatement,
        unabated=stratum.unabated,
        fuel=stated.fuel or (_PRODUCT,),
        label=label.casefold(),
    )


@lru_cache(maxsize=4096)
def fuel_scope(chapter: Chapter, fuel: str) -> Scope:
    """All of one fuel, wherever it is burnt."""
    return Scope(fuel=(_BURNT, *fuel_lineage(chapter, fuel)))


def process_scope(chapter: Chapter, stratum: Stratum) -> Scope:
    """The process that a row is of or burns its fuel for, with its technology. A boiler is no technology of that."""
    is_burner = bool(stratum.fuel) and stratum.technology in chapter.main.technologies
    return Scope(process=stratum.process, technology="" if is_burner else stratum.named_technology)


def _of_names(first: str, second: str) -> Relation:
    return _of_details({first} - {""}, {second} - {""})


def _of_details(first: set[str], second: set[str]) -> Relation:
    """The more that is said of something, the narrower it is."""
    if first == second:
        return Relation.SAME
    if first > second:
        return Relation.INSIDE
    if first < second:
        return Relation.CONTAINS
    return Relation.APART


def _abatement_details(scope: Scope) -> set[str]:
    """That there is none is a detail which no technique shares."""
    return {""} if scope.unabated else set(scope.abatement)
