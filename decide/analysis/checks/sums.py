"""Pollutants that are parts of one another: the particle fractions, and the four PAHs of their total."""

import math
from collections.abc import Callable
from itertools import pairwise

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results, View
from decide.model.catalogue import Caveat
from decide.model.notation import Notation
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import Observation
from decide.model.submission import number_of

# For a category, a finer and a coarser fraction and a year: the table whose own caveat accounts for their order.
Excuse = Callable[[str, str, str, int], tuple[str, Caveat] | None]
_HIDES_NOTHING = (Notation.NA, Notation.NO)


def particle_order(view: View, excuse: Excuse | None = None) -> Results:
    """A finer fraction that exceeds the next coarser one."""
    for nfr in view.categories:
        fractions = {name: view.numbers(nfr, name) for name in (BLACK_CARBON, *PARTICLES)}
        made = False
        for year in view.years:
            given = [(name, numbers[year]) for name, numbers in fractions.items() if year in numbers]
            made = made or len(given) > 1
            for (finer, part), (coarser, whole) in pairwise(given):
                if part > whole and part - whole > view.slack(part, whole):
                    table, caveat = (excuse and excuse(nfr, finer, coarser, year)) or ("", None)
                    values: dict[str, object] = {"part": part, "coarser": coarser, "whole": whole, "table": table}
                    values |= {"caveat": caveat and caveat.text, "place": view.where(nfr, finer, year)}
                    yield Observation("particle-order", nfr, finer, year, table, values, part - whole)
        if made:
            yield Made("particle-order")


def printed_disorder(context: Context, nfr: str, finer: str, coarser: str, year: int) -> tuple[str, Caveat] | None:
    """The excuse holds only if the sources that do not rest on such a table are in order."""
    doubted = {
        use.recipe: (factor.table, caveat)
        for use in context.uses.get((nfr, finer), ())
        for factor in use.factors
        for caveat in factor.caveats
        if caveat.check == "size-order" and year in use.years
    }
    if not doubted:
        return None
    fine, coarse = (list(context.estimates.parts(year, nfr, name)) for name in (finer, coarser))
    excused = {id(source) for source, recipe, _ in fine if recipe in doubted}
    part, whole = (
        math.fsum(value or 0.0 for source, _, value in parts if id(source) not in excused) for parts in (fine, coarse)
    )
    return next(iter(doubted.values())) if part <= whole or math.isclose(part, whole) else None


def pah_total(view: View) -> Results:
    """The total may be above the sum only while one of the four is not given in full."""
    for nfr in view.categories:
        columns = {name: view.cells.get((nfr, name), {}) for name in (*PAHS, PAH_TOTAL)}
        made = False
        for year in view.years:
            *cells, total = (column.get(year) for column in columns.values())
            parts = [cell for cell in cells if isinstance(cell, float)]
            if not parts or total is None or total is Notation.C:
                continue
            made, added = True, math.fsum(parts)
            stated = number_of(total)
            complete = all(isinstance(cell, float) or cell in _HIDES_NOTHING for cell in cells)
            complete = complete and not any((nfr, name, year) in view.partial for name in PAHS)
            off = abs(stated - added)
            if off <= added * view.limit("pah-total", "tolerance") or (stated > added and not complete):
                continue
            if off > view.slack(stated, *parts):
                values: dict[str, object] = {"sum": added, "total": total, "place": view.where(nfr, PAH_TOTAL, year)}
                yield Observation("pah-total", nfr, PAH_TOTAL, year, "", values, off)
        if made:
            yield Made("pah-total")
