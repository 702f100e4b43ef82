"""How the amount of a derived source moves with the rows that it was worked out from."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from decide.methods.scope import line_of
from decide.model.estimates import Estimates, Source
from decide.model.project import TOTAL, ActivityRow

# By index of a row: the change in an amount for a unit of change in the row's.
Weights = dict[int, float]
DERIVED = ("rest", "stage", "remainder")


def outermost(rows: Sequence[ActivityRow], indexes: Iterable[int]) -> list[int]:
    """The rows that no total among them includes, so that they add up to the whole."""
    valued = {index: rows[index] for index in indexes if rows[index].amount}
    totals = {(*_split_of(row), row.label) for row in valued.values() if row.stratum.technology == TOTAL}

    def included(row: ActivityRow) -> bool:
        labels = {"", row.label} - ({row.label} if row.stratum.technology == TOTAL else set())
        return any((*_split_of(row), label) in totals for label in labels)

    return [index for index, row in valued.items() if not (totals and included(row))]


def _split_of(row: ActivityRow) -> tuple[str, str, str]:
    return row.facility, row.stratum.process, row.stratum.fuel


def amount_of(rows: Sequence[ActivityRow], indexes: Iterable[int]) -> float:
    return math.fsum(rows[index].amount or 0 for index in indexes)


def plant_rows(rows: Sequence[ActivityRow], remainder: Source) -> list[int]:
    """The production of the reporting plants that a remainder is left of."""
    plants = [index for index in remainder.rows if rows[index].facility]
    line = line_of(rows[remainder.rows[0]].stratum)
    return outermost(rows, [index for index in plants if line_of(rows[index].stratum) == line] or plants)


def weights_of(estimates: Estimates, index: int) -> Weights:
    rows, source = estimates.rows, estimates.sources[index]
    if source.kind == "rest":
        return {source.rows[0]: 1.0, **dict.fromkeys(outermost(rows, source.rows[1:]), -1.0)}
    if source.kind == "stage":
        given_apart = source.stratum.process
        return {row: -1.0 if rows[row].stratum.process == given_apart else 1.0 for row in outermost(rows, source.rows)}
    if source.kind == "remainder":
        return _remainder(estimates, index)
    return dict.fromkeys(source.rows, 1.0)


def combined(*parts: tuple[Weights, float]) -> Weights:
    """The sum of some weights, each times its multiplier."""
    total: Weights = defaultdict(float)
    for weights, multiplier in parts:
        for row, weight in weights.items():
            total[row] += weight * multiplier
    return total


def _remainder(estimates: Estimates, index: int) -> Weights:
    """National production less what the plants take of it: their own rows, or a share in proportion."""
    rows, sources, source = estimates.rows, estimates.sources, estimates.sources[index]
    told = source.derivation.values if source.derivation else {}
    whole, taken = told["national"], told["covered"]
    block = estimates.blocks[source.stratum.nfr, source.year]
    country = [one for one in block if sources[one].amount and sources[one].kind not in ("facility", "remainder")]

    def added(indexes: list[int]) -> tuple[Weights, float]:
        weights = combined(*((weights_of(estimates, one), 1.0) for one in indexes))
        return weights, math.fsum(sources[one].amount or 0.0 for one in indexes)

    national, amount = added([one for one in country if sources[one].stratum == source.stratum])
    if not math.isclose(amount, whole):
        national = dict.fromkeys(outermost(rows, (row for row in source.rows if not rows[row].facility)), 1.0)
    plants = plant_rows(rows, source)
    if not taken or not plants:
        return national
    alike = [row for row in plants if str(rows[row].stratum) == str(source.stratum)]
    if math.isclose(amount_of(rows, alike), taken):
        return combined((national, 1.0), (dict.fromkeys(alike, 1.0), -1.0))
    production = dict.fromkeys(plants, 1.0), -taken / amount_of(rows, plants)
    if not told["apportioned"]:
        return combined((national, 1.0), production)
    line, process = line_of(rows[plants[0]].stratum), _scope_of(estimates, index)
    on_line = [one for one in country if line_of(sources[one].stratum) == line]
    pool, pooled = added([one for one in on_line if sources[one].stratum.process == process and not line] or on_line)
    if not pooled:
        return combined((national, 1.0), production)
    return combined((national, 1 - taken / whole), production, (pool, taken / pooled))


def _scope_of(estimates: Estimates, index: int) -> str:
    """The process that the reports behind a remainder are for; blank for the whole category."""
    coverage = estimates.recipes[int(estimates.recipe_ids[index].max())].coverage
    return "" if coverage is None else estimates.coverages[coverage].process
