"""An inventory's last years beside other countries', in powers of ten: 3 is a thousand times higher.

A series is compared in up to three ways: by its implied factor, by its ratio to the other pollutants of its row, and
by its size beside the rest of its column.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from statistics import median

from decide.analysis.checks.view import View
from decide.analysis.review.defaults import default_factors
from decide.analysis.review.profiles import Profile

WAYS = BY_FACTOR, BY_RATIO, BY_SIZE = "factor", "ratio", "size"
# A column with fewer numbers than this says nothing of the size of its sources.
FEWEST_SOURCES = 5
_ONE_ODD_IN = 6


class Comparisons:
    """`series[nfr, pollutant][way]`, `columns[pollutant]` and `activity[nfr]` list a power for each yardstick."""

    def __init__(self, view: View, own: Profile, others: Iterable[Profile]) -> None:
        self.own = own
        self.series: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
        self.columns: dict[str, list[float]] = defaultdict(list)
        self.activity: dict[str, list[float]] = defaultdict(list)
        for other in others:
            self._add_country(other)
        for nfr, row in own.emissions.items():
            for (name, basis), factor in default_factors(view, nfr, view.years[-1]).items() if row else ():
                if name in row and (amount := own.activity[nfr].get(basis)):
                    self.series[nfr, name][BY_FACTOR].append(math.log10(row[name] / amount / factor))

    def _add_country(self, other: Profile) -> None:
        above = {nfr: _powers(row, other.emissions.get(nfr, {})) for nfr, row in self.own.emissions.items()}
        if not any(above.values()):
            return
        # The median of many sources tells the size of a country, whatever is wrong with a few.
        country = median(power for row in above.values() for power in row.values())
        columns = {}
        for name in other.totals:
            if len(powers := [row[name] for row in above.values() if name in row]) >= FEWEST_SOURCES:
                columns[name] = median(powers)
                self.columns[name].append(columns[name] - country)
        for nfr, row in above.items():
            amounts = _powers(self.own.activity[nfr], other.activity.get(nfr, {})).values()
            self.activity[nfr] += [amount - country for amount in amounts]
            for name, power in row.items():
                ways, beside = self.series[nfr, name], [row[pollutant] for pollutant in row if pollutant != name]
                ways[BY_SIZE].append(power - columns.get(name, country))
                ways[BY_RATIO] += [power - median(beside)] if beside else []
                ways[BY_FACTOR] += [power - amount for amount in amounts]

    def evidence(self, nfr: str, names: Sequence[str]) -> dict[str, float]:
        """For each way that has a yardstick: how far these pollutants are from the nearest, as their median."""
        found = {way: [nearest(powers) for powers in self._lists(nfr, names, way)] for way in WAYS}
        return {way: median(powers) for way, powers in found.items() if powers}

    def misfit(self, nfr: str, names: Sequence[str], way: str, power: int) -> float:
        """How far they would be from the closest yardstick, once divided by a power of ten."""
        lists = self._lists(nfr, names, way)
        return median([min(abs(its - power) for its in powers) for powers in lists] or [math.inf])

    def _lists(self, nfr: str, names: Sequence[str], way: str) -> list[list[float]]:
        return [powers for name in names if (powers := self.series[nfr, name][way])]


def _powers(ours: dict[str, float], theirs: dict[str, float]) -> dict[str, float]:
    return {key: math.log10(amount / theirs[key]) for key, amount in ours.items() if theirs.get(key, 0.0) > 0}


def nearest(powers: Iterable[float]) -> float:
    """To the nearest yardstick; zero where there are some on both sides, or none.

    Among dozens of countries some have a fault of their own, so the outermost do not count.
    """
    ordered = sorted(powers)
    kept = ordered[(odd := len(ordered) // _ONE_ODD_IN) : len(ordered) - odd]
    return min(kept, key=abs) if kept and kept[0] * kept[-1] > 0 else 0.0


def in_thousands(power: float) -> int:
    """The nearest power of ten that is a whole number of thousands, and not zero."""
    return int(math.copysign(3 * max(round(abs(power) / 3), 1), power))
