"""What the Guidebook's default factors give for the activity that a submission states."""

from collections import defaultdict
from collections.abc import Iterable

from decide.analysis.checks.defaults import plain_table
from decide.analysis.checks.view import CheckedSeries, View
from decide.analysis.review.profiles import amounts_of, basis_of
from decide.analysis.review.submitted import fuel_group
from decide.model.annex1 import FUELS
from decide.model.catalogue import Table
from decide.model.pollutants import GRAMS_PER_UNIT
from decide.model.units import base_unit

# The least part of a category's fuel that must have default factors before they stand for all of it (ours).
COVERED = 0.95
_SOLID_FUELS = FUELS[1]


def _emissions(table: Table | None, line: CheckedSeries, year: int) -> Iterable[tuple[str, float]]:
    for pollutant, factor in table.factors.items() if table and line.values.get(year, 0.0) > 0 else ():
        if factor.value and pollutant in GRAMS_PER_UNIT and base_unit(factor.unit.measure) == line.unit:
            yield pollutant, factor.size * line.values[year] / float(GRAMS_PER_UNIT[pollutant])


def default_factors(view: View, nfr: str, year: int) -> dict[tuple[str, str], float]:
    """By pollutant and basis, in Annex I units per base unit. That of fuel is weighted by the year's fuels."""
    emitted: dict[tuple[str, str], float] = defaultdict(float)
    covered: dict[tuple[str, str], float] = defaultdict(float)
    for line in view.activity.get(nfr, ()):
        table = line.fuel.table if line.fuel else plain_table(line.process) if line.process else None
        for pollutant, emission in _emissions(table, line, year):
            emitted[pollutant, basis_of(line)] += emission
            covered[pollutant, basis_of(line)] += line.values[year]
    amounts = {basis: by_year.get(year, 0.0) for basis, by_year in amounts_of(view, nfr).items()} if emitted else {}
    return {key: emitted[key] / amount for key, amount in covered.items() if amount >= COVERED * amounts[key[1]]}


def from_unabated_coal(view: View, nfr: str, pollutant: str, year: int) -> float:
    """What a category's solid fuel would emit at the Tier 1 factor of the first chapter that has one."""
    fuels = (fuel_group(_SOLID_FUELS, chapter) for chapter in view.rules.chapters.values())
    table = next((fuel.table for fuel in fuels if fuel and fuel.table), None)
    lines = (line for line in view.activity.get(nfr, ()) if line.name == _SOLID_FUELS)
    return sum(dict(_emissions(table, line, year)).get(pollutant, 0.0) for line in lines)
