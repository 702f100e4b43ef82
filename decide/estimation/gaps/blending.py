"""Interpolation between two years that are made up differently, such as Tier 1 steel and steel with its sinter.

A row's factor then depends on the rows beside it, so no one set of rows lies between the two. The year is a share of
each instead, and each share is estimated as in its own year. That interpolates the emissions.
"""

from collections.abc import Iterable, Mapping, Sequence

from attrs import evolve
from msgspec.structs import replace

from decide.estimation.category_year import Makeup
from decide.estimation.gaps.series import Series, filled_row, key_row
from decide.estimation.gaps.splicing import TECHNIQUES
from decide.estimation.strata import ZERO
from decide.model.catalogue import Chapter
from decide.model.project import ActivityRow, Stratum
from decide.model.scope import compare, process_scope
from decide.model.settings import GapRequest
from decide.model.text import say

# The rows of one year, by their series.
YearRows = Mapping[Series, ActivityRow]


def are_made_up_differently(chapter: Chapter, first: YearRows, second: YearRows) -> bool:
    """Whether some stratum would take another route beside the rows of one year than beside those of the other."""
    active = [{row.stratum for row in rows.values() if row.amount} for rows in (first, second)]
    one, other = (Makeup.of(chapter, strata) for strata in active)
    if (bool(one.apart), bool(one.stages), bool(one.whole)) != (
        bool(other.apart),
        bool(other.stages),
        bool(other.whole),
    ):
        return True
    for stratum in active[0] | active[1]:
        if stratum.fuel and _products(chapter, stratum, one.products) != _products(chapter, stratum, other.products):
            return True
    return False


def _products(chapter: Chapter, fuel: Stratum, products: Iterable[Stratum]) -> set[object]:
    """The processes and technologies, among some products, that a fuel is burnt for."""
    scopes = {process_scope(chapter, product) for product in products}
    return {scope for scope in scopes if compare(process_scope(chapter, fuel), scope).overlaps}


def blend(request: GapRequest, year: int, ends: Mapping[int, YearRows]) -> Sequence[tuple[Series, ActivityRow]]:
    """Each row of the two ends, falling to nothing at the other end. A notation key stays as it is."""
    blended = []
    for end, rows in ends.items():
        for series, row in rows.items():
            if row.notation:
                share = replace(key_row(request, row, year, row.notation), derivation=say("row.as-in", as_in=end))
            else:
                known = {other: (row.amount or ZERO) if other == end else ZERO for other in sorted(ends)}
                filling = evolve(TECHNIQUES[request.technique](year, known, None), confidential=row.confidential)
                share = filled_row(request, row, year, filling, as_in=end)
            blended.append((series, share))
    return blended
