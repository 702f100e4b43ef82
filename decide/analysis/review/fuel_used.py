"""Road transport by fuel used, against the same by fuel sold."""

from collections.abc import Iterator
from statistics import median

from decide.analysis.checks.view import Made, Results, View, apart
from decide.analysis.review.profiles import FUEL, amounts_of
from decide.model.nfr import FUEL_SOLD, FUEL_USED
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.project import Observation

CHECK = "fuel-used-differs"


def against_fuel_sold(view: View) -> Results:
    """The two may differ as much as their fuel does, and a little more, since the fleets differ too."""
    given = {
        (pollutant, year)
        for code in FUEL_USED
        for pollutant in POLLUTANTS
        for year, number in view.numbers(code, pollutant).items()
        if number > 0
    }
    if given:
        yield Made(CHECK)
    for used, sold in zip(FUEL_USED, FUEL_SOLD, strict=True):
        fuels = [amounts_of(view, code).get(FUEL, {}) for code in (used, sold)]
        for year in view.years:
            pollutants = [name for name in POLLUTANTS if (name, year) in given and view.number(sold, name, year) > 0]
            by_fuel = fuels[0][year] / fuels[1][year] if all(year in fuel for fuel in fuels) else None
            yield from _of_row(view, (used, sold), year, pollutants, by_fuel)


def _of_row(
    view: View, rows: tuple[str, str], year: int, pollutants: list[str], by_fuel: float | None
) -> Iterator[Observation]:
    used, sold = rows
    ratios = {name: view.number(used, name, year) / view.number(sold, name, year) for name in pollutants}
    # Without fuel to go by, the row's own pollutants show how much is tanked abroad.
    expected = by_fuel or median([ratio for ratio in ratios.values() if ratio > 0] or [1.0])
    if apart(expected, 1.0) > view.limit(CHECK, "most_fuel"):
        expected, by_fuel = 1.0, None
    for name, ratio in ratios.items():
        cell, other = view.cell(used, name, year), view.number(sold, name, year)
        if cell not in (Notation.IE, Notation.C) and (
            ratio <= 0 or apart(ratio, expected) > view.limit(CHECK, "factor")
        ):
            values: dict[str, object] = {"value": cell, "other": other, "other_row": sold, "by_fuel": by_fuel}
            values |= {"unit": UNITS[name], "place": view.where(used, name, year)}
            yield Observation(CHECK, used, name, year, "", values, abs(ratio - expected) * other)
