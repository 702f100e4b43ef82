"""What must hold of factor tables. Each check takes Table objects, wherever they were read from."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from attrs import frozen

from decide.model.catalogue import Caveat, Factor, Table
from decide.model.pollutants import BLACK_CARBON, METALS, PAH_TOTAL, PAHS, PARTICLES

# Nearer to a thousandfold than to a hundredfold, so that a slipped prefix shows though siblings differ a little.
OUTLIER_RATIO = 10**2.5
_GRAMS_IN_A_TONNE = 1e6
# A coarser fraction may be given as more than 100 % of a finer one.
_FROM_A_PART = {(coarse, fine) for fine, coarse in combinations(PARTICLES, 2)}


@frozen
class Flaw:
    """A check that a table fails. `factors` are the rows that may be at fault, the likeliest first."""

    check: str
    table: Table
    factors: tuple[Factor, ...]
    cause: str

    @property
    def caveat(self) -> Caveat | None:
        """The declared doubt that explains this, if any."""
        return next(
            (caveat for factor in self.factors for caveat in factor.caveats if caveat.check == self.check), None
        )


def table_flaws(table: Table) -> list[Flaw]:
    """The checks that need nothing but the table itself."""
    checks = (_intervals, _size_order, _metals, _units, _valued_and_keyed)
    return [flaw for check in checks for flaw in check(table)]


def outliers(siblings: Iterable[Table]) -> Iterator[Flaw]:
    """Factors that are about a thousand times above, or below, that of every other table among `siblings`."""
    alike: dict[tuple[str, str, str], list[tuple[Factor, Table]]] = defaultdict(list)
    for table in dict.fromkeys(siblings):
        for factor in table.factors.values():
            if factor.value > 0:
                alike[factor.pollutant, factor.unit.measure, factor.unit.share_of].append((factor, table))
    for rows in (sorted(rows, key=lambda row: row[0].size) for rows in alike.values() if len(rows) > 1):
        # Of only two, either may be the wrong one.
        ends = [(rows[0], rows[1])] if len(rows) == 2 else [(rows[0], rows[1]), (rows[-1], rows[-2])]
        for (factor, table), (nearest, other) in ends:
            ratio = factor.size / nearest.size
            if max(ratio, 1 / ratio) >= OUTLIER_RATIO:
                cause = (
                    f"{_told(factor)} is {max(ratio, 1 / ratio):,.0f} times {'above' if ratio > 1 else 'below'} "
                    f"its nearest sibling, {_amount(nearest)} in Table {other.number}."
                )
                yield Flaw("outlier", table, (factor, nearest) if len(rows) == 2 else (factor,), cause)


def above_general(abated: Table, general: Table) -> Iterator[Flaw]:
    """Factors that are higher with abatement than in the technology's general table."""
    for pollutant, factor in abated.factors.items():
        if (other := general.factors.get(pollutant)) and _exceeds(factor, other):
            cause = f"{_told(factor)} with abatement is above {_amount(other)} in the general Table {general.number}."
            yield Flaw("abatement-raises", abated, (factor,), cause)


def outside_interval(value: float, lower: float | None, upper: float | None) -> str:
    """The bounds in words if the value breaks one, else blank."""
    if (lower is not None and value < lower) or (upper is not None and value > upper):
        return " to ".join("?" if bound is None else f"{bound:g}" for bound in (lower, upper))
    return ""


def _intervals(table: Table) -> Iterator[Flaw]:
    for rows in (table.factors, *table.efficiencies.values()):
        for factor in rows.values():
            if bounds := outside_interval(factor.value, factor.lower, factor.upper):
                yield Flaw("interval", table, (factor,), f"{_told(factor)} lies outside its interval, {bounds}.")


def _size_order(table: Table) -> Iterator[Flaw]:
    pairs = [*combinations((BLACK_CARBON, *PARTICLES), 2), *((name, PAH_TOTAL) for name in PAHS)]
    for part, whole in pairs:
        small, large = _absolute(table, part), _absolute(table, whole)
        if small and large and small[0] == large[0] and _above(small[1], large[1]):
            rows = table.factors[part], table.factors[whole]
            yield Flaw("size-order", table, rows, f"{_told(rows[0])} is above {_told(rows[1])}, which includes it.")


def _metals(table: Table) -> Iterator[Flaw]:
    if not (dust := _absolute(table, "TSP")):
        return
    metals = {name: found[1] for name in METALS if (found := _absolute(table, name)) and found[0] == dust[0]}
    total, dust_row = math.fsum(metals.values()), table.factors["TSP"]
    if _above(total, dust[1]):
        largest = table.factors[max(metals, key=metals.__getitem__)]
        cause = f"the metals add up to more than {_told(dust_row)}; the largest is {_told(largest)}."
        yield Flaw("metals-below-tsp", table, (largest, dust_row), cause)


def _units(table: Table) -> Iterator[Flaw]:
    for factor in table.factors.values():
        unit, cause = factor.unit, ""
        if unit.share_of and factor.size > 1 and (factor.pollutant, unit.share_of) not in _FROM_A_PART:
            cause = "is more than the whole."
        elif _chain(table, factor.pollutant)[-1].unit.share_of in table.factors:
            cause = "rests on shares that go in a circle."
        elif unit.share_of and unit.share_of not in table.factors:
            cause = f"is a share of {unit.share_of}, which the table does not value."
        elif unit.measure == "mass" and factor.size > _GRAMS_IN_A_TONNE:
            cause = "is more than the mass of the activity itself."
        if cause:
            yield Flaw("unit", table, (factor,), f"{_told(factor)} {cause}")


def _valued_and_keyed(table: Table) -> Iterator[Flaw]:
    for pollutant, factor in table.factors.items():
        if key := table.keys.get(pollutant):
            yield Flaw("valued-and-keyed", table, (factor,), f"{_told(factor)} is also listed as {key}.")


def _chain(table: Table, pollutant: str) -> list[Factor]:
    """A row, the row that it is a share of, and so on, until one is per unit of activity, missing or met again."""
    chain: list[Factor] = []
    while (factor := table.factors.get(pollutant)) and factor not in chain:
        chain.append(factor)
        pollutant = factor.unit.share_of
    return chain


def _absolute(table: Table, pollutant: str) -> tuple[str, float] | None:
    """The measure, and the grams for each base unit of it, with shares worked out."""
    chain = _chain(table, pollutant)
    return (
        (chain[-1].unit.measure, math.prod(factor.size for factor in chain))
        if chain and chain[-1].unit.measure
        else None
    )


def _above(first: float, other: float) -> bool:
    return first > other and not math.isclose(first, other)


def _exceeds(factor: Factor, other: Factor) -> bool:
    return factor.unit.kind == other.unit.kind and _above(factor.size, other.size)


def _amount(factor: Factor) -> str:
    return f"{factor.value:g} {factor.unit.symbol}".strip()


def _told(factor: Factor) -> str:
    return f"{factor.pollutant} ({_amount(factor)})"
