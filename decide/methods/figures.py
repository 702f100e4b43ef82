"""Adding a category's sources up to the figure of Annex I."""

import math
from collections.abc import Iterable, Sequence

from decide.model.estimates import Figure, Recipe
from decide.model.notation import Notation, combine
from decide.model.tree import STATUSES


def add_up(
    year: int, nfr: str, pollutant: str, values: Iterable[float], active: Sequence[Recipe], idle: Sequence[Recipe]
) -> Figure:
    """`idle` are the recipes of sources whose activity is zero.

    A number wins over any key, but the zero of an idle source does not hide that an active one is not estimated.
    """
    keys = {recipe.notation for recipe in active if recipe.notation}
    omitted = tuple(key for key in (Notation.NE, Notation.C) if key in keys)
    valued = [recipe for recipe in active if not recipe.notation]
    if not valued and not omitted:
        valued = [recipe for recipe in idle if not recipe.notation]
    if not valued:
        return Figure(
            year, nfr, pollutant, None, combine(keys or {one.notation for one in idle if one.notation}), "", "ok"
        )
    tier = "+".join(sorted({recipe.tier for recipe in valued}))
    status = max((recipe.status for recipe in valued), key=STATUSES.index)
    return Figure(year, nfr, pollutant, math.fsum(values), None, tier, status, omitted)
