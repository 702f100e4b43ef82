"""Key categories by level and by trend, and the answer they give to the trees' question."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache

from attrs import asdict

from decide.analysis.inventory import Inventory
from decide.model.assessments import Rank
from decide.model.estimates import Fact
from decide.model.national import Cell, NationalTable
from decide.model.nfr import stands_for
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation
from decide.model.settings import Settings
from decide.model.text import say
from decide.model.tree import Answer

THRESHOLD = 0.8
# Shares that add up to exactly 80 % on paper may fall short of it in binary.
_ROUNDING = 1e-12
# Pollutant, assessment, year, and the weights by row.
Weighting = tuple[str, str, int, dict[str, float]]


def rank(pollutant: str, assessment: str, year: int, weights: Mapping[str, float], approach: int = 1) -> list[Rank]:
    """Categories are key up to and including the one that takes the cumulative share to the threshold."""
    total = math.fsum(weights.values())
    ordered = sorted(((nfr, weight) for nfr, weight in weights.items() if weight), key=lambda item: (-item[1], item[0]))
    ranks, before = [], 0.0
    for place, (nfr, weight) in enumerate(ordered, 1):
        cumulative = math.fsum(weight for _, weight in ordered[:place]) / total
        key = before < THRESHOLD - _ROUNDING
        ranks.append(Rank(pollutant, nfr, assessment, year, weight / total, cumulative, key, place, approach))
        before = cumulative
    return ranks


def level_weights(emissions: Mapping[str, float]) -> dict[str, float]:
    """The size of each emission, whatever its sign."""
    return {nfr: abs(value) for nfr, value in emissions.items()}


def trend_weights(base: Mapping[str, float], latest: Mapping[str, float], formula: str) -> dict[str, float]:
    """Each category's weight in the trend: its change, or under ipcc2006 its departure from the total's trend."""
    pairs = {nfr: (base.get(nfr, 0.0), latest.get(nfr, 0.0)) for nfr in {*base, *latest}}
    base_total, base_size = math.fsum(base.values()), math.fsum(map(abs, base.values()))
    if formula != "ipcc2006" or not base_total:
        return {nfr: abs(new - old) for nfr, (old, new) in pairs.items()}
    total_trend = (math.fsum(latest.values()) - base_total) / abs(base_total)

    def departure(old: float, new: float) -> float:
        gap = abs((new - old) / abs(old) - total_trend)
        return gap if gap > _ROUNDING else 0.0

    return {nfr: (abs(old) * departure(old, new) if old else abs(new)) / base_size for nfr, (old, new) in pairs.items()}


def told_of(cells: Mapping[str, Cell]) -> set[str]:
    """The categories that have a number, or a key which says why there is none to give."""
    return {nfr for row, cell in cells.items() if cell is not Notation.NE for nfr in stands_for(row)}


@lru_cache(maxsize=4 * len(POLLUTANTS))
def whole_years(national: NationalTable, pollutant: str) -> tuple[int, ...]:
    """The years with figures, less those that tell of under half as many categories as the fullest does (ours)."""
    counts = {year: len(told_of(national.cells[year, pollutant])) for year in national.years_with_numbers(pollutant)}
    return tuple(year for year, count in counts.items() if 2 * count >= max(counts.values()))


def assessed_years(national: NationalTable, settings: Settings, pollutant: str) -> tuple[int, ...]:
    """The base year, or the first after it that is whole, and the latest. One year if they are the same."""
    years = list(whole_years(national, pollutant))
    since_base = [year for year in years if year >= settings.base_year(pollutant)]
    return tuple(dict.fromkeys(since_base[:1] + years[-1:]))


def weightings(inventory: Inventory, national: NationalTable, settings: Settings) -> Iterator[Weighting]:
    """Every assessment that the national table allows."""
    for pollutant in POLLUTANTS:
        years = assessed_years(national, settings, pollutant)
        yield from weightings_of(inventory, pollutant, years, settings.trend_formula)


def weightings_of(inventory: Inventory, pollutant: str, years: Sequence[int], formula: str) -> Iterator[Weighting]:
    """The level in one or two years, and the trend between two."""
    emissions = [inventory.get((year, pollutant), {}) for year in years]
    for year, of_year in zip(years, emissions, strict=True):
        yield pollutant, "level", year, level_weights(of_year)
    if len(years) == 2:
        yield pollutant, "trend", years[1], trend_weights(emissions[0], emissions[1], formula)


def assess(inventory: Inventory, national: NationalTable, settings: Settings) -> list[Rank]:
    """All the rankings by Approach 1."""
    return [ranked for weighting in weightings(inventory, national, settings) for ranked in rank(*weighting)]


def missing_base_years(national: NationalTable, settings: Settings) -> Iterator[Observation]:
    """An observation for each pollutant whose base year cannot be ranked."""
    for pollutant in POLLUTANTS:
        years, base = assessed_years(national, settings, pollutant), settings.base_year(pollutant)
        if years and years[0] != base:
            used = years[0] if len(years) == 2 else None
            yield Observation("base-year-missing", "", pollutant, None, f"{base} {used}", {"base": base, "used": used})


def declared_status(declared: Mapping[str, Collection[str]], categories: Collection[str]) -> dict[str, dict[str, Fact]]:
    """Key status by category and pollutant, as `key_categories` in inventory.yaml gives it."""
    listed, unlisted = Fact(Answer.YES, say("fact.key-declared")), Fact(Answer.NO, say("fact.key-not-declared"))
    return {
        nfr: {name: listed if name in declared.get(nfr, ()) else unlisted for name in POLLUTANTS} for nfr in categories
    }


def ranked_status(ranks: Collection[Rank], file: str, categories: Collection[str]) -> dict[str, dict[str, Fact]]:
    """Key in every year if key by level in the base or the latest year, or by trend."""
    places: dict[tuple[str, str], list[Rank]] = {}
    for ranked in ranks:
        for nfr in stands_for(ranked.nfr):
            places.setdefault((nfr, ranked.pollutant), []).append(ranked)
    assessed = {ranked.pollutant for ranked in ranks}

    def status(nfr: str, pollutant: str) -> Fact:
        if pollutant not in assessed:
            return Fact(Answer.UNKNOWN, say("fact.key-no-figures"))
        found = places.get((nfr, pollutant), [])
        evidence = say("fact.key-ranking", file=file, ranks=[asdict(ranked) for ranked in found])
        return Fact(Answer.of(any(ranked.key for ranked in found)), evidence)

    return {nfr: {pollutant: status(nfr, pollutant) for pollutant in POLLUTANTS} for nfr in categories}
