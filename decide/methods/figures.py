"""What a category's sources make of the figure of Annex I, besides its value."""

from collections.abc import Sequence
from typing import NamedTuple

from decide.model.estimates import Recipe
from decide.model.notation import Notation, combine
from decide.model.tree import STATUSES


class Summary(NamedTuple):
    """As in Figure."""

    notation: Notation | None
    tier: str = ""
    status: str = "ok"
    omits: tuple[Notation, ...] = ()


def summarise(active: Sequence[Recipe], idle: Sequence[Recipe]) -> Summary:
    """`idle` are the recipes of sources whose activity is zero.

    A number wins over any key, but the zero of an idle source does not hide that an active one is not estimated.
    """
    keys = {recipe.notation for recipe in active if recipe.notation}
    omitted = tuple(key for key in (Notation.NE, Notation.C) if key in keys)
    valued = [recipe for recipe in active if not recipe.notation]
    if not valued and not omitted:
        valued = [recipe for recipe in idle if not recipe.notation]
    if not valued:
        return Summary(combine(keys or {one.notation for one in idle if one.notation}))
    tier = "+".join(sorted({recipe.tier for recipe in valued}))
    return Summary(None, tier, max((recipe.status for recipe in valued), key=STATUSES.index), omitted)
