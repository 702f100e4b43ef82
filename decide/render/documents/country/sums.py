"""The sum of some rows over the years, and how far two of its years can be compared.

A sum falls when a category has no figure yet, and rises when one is estimated for the first time. Neither is a change
in emissions, so the report gives a change only where such gaps are small beside it.
"""

from functools import cached_property
from math import fsum
from typing import NamedTuple

from decide.model.nfr import CATEGORIES, stands_for
from decide.model.notation import Notation
from decide.render.documents.published_table import PublishedTable, Series, numbers_of, reporting_years
from decide.submission.gaps import MOST_LACKING

# A year that lacks more than this share of the year before it is unfinished, and no trend ends in it (ours).
UNFINISHED = 0.05
# A change is given if gaps explain at most this part of it, and are at most UNFINISHED of the sum (ours).
MOST_OF_A_CHANGE = 0.2


class TrendChange(NamedTuple):
    """`share` is of the first year's sum. `uneven` are the rows that only one of the years has, if they matter."""

    first: int
    last: int
    share: float
    uneven: list[str]


class Sum:
    """One pollutant over `codes`, as far as they count towards the national total. By default, that total itself."""

    def __init__(self, table: PublishedTable, pollutant: str, codes: list[str] | None = None) -> None:
        self.table, self.pollutant = table, pollutant
        self.codes = [code for code in (table.codes if codes is None else codes) if is_counted(code)]
        self._national, wanted = codes is None, set(self.codes)
        self.parts = {
            year: {code: value for code, value in table.parts[year, pollutant].items() if code in wanted}
            for year in table.years
        }
        self.series: Series = {}
        for year, parts in self.parts.items():
            cell = table.total(year, pollutant) if codes is None else fsum(parts.values()) if parts else None
            if (cell := table.key_of(self.codes, year, pollutant) if cell is None else cell) is not None:
                self.series[year] = cell
        self.numbers = numbers_of(self.series)

    def lacking(self, year: int, other: int) -> dict[str, float]:
        """The rows that have a number in the year `other` and no estimate in `year`, with their shares of its sum."""
        parts = self.parts[other]
        if not (
            gone := [
                code for code in parts if code not in self.parts[year] and parts[code] and self._is_unknown(code, year)
            ]
        ):
            return {}
        whole = fsum(map(abs, parts.values()))
        present = {nfr for code in self.parts[year] for nfr in stands_for(code)}
        gone.sort(key=lambda code: -abs(parts[code]))
        return {code: abs(parts[code]) / whole for code in gone if present.isdisjoint(stands_for(code))}

    def _is_unknown(self, code: str, year: int) -> bool:
        cell = self.table.series[code][self.pollutant].get(year)
        if cell is Notation.C:
            return self.table.hosts.get((year, code, self.pollutant)) not in self.codes
        # What is included elsewhere stays in the national total, but may have left a sector.
        return cell in (None, Notation.NE, Notation.NR) or (cell is Notation.IE and not self._national)

    def change(self, first: int, last: int) -> TrendChange | None:
        """None where there is none to give, or where it would be mostly one of coverage."""
        if first >= last or not self.numbers.get(first) or last not in self.numbers:
            return None
        share = self.numbers[last] / self.numbers[first] - 1
        gaps = self.lacking(first, last) | self.lacking(last, first)
        if (mismatch := fsum(gaps.values())) <= MOST_LACKING:
            return TrendChange(first, last, share, [])
        telling = mismatch <= min(UNFINISHED, MOST_OF_A_CHANGE * abs(share))
        return TrendChange(first, last, share, sorted(gaps, key=lambda code: -gaps[code])) if telling else None

    @cached_property
    def finished_years(self) -> list[int]:
        """Those that have a number, and lack little of what the finished year before them has."""
        years: list[int] = []
        for year in self.numbers:
            if not years or fsum(self.lacking(year, years[-1]).values()) <= UNFINISHED:
                years.append(year)
        return years

    def is_partial(self, year: int) -> bool:
        """Whether its number leaves out rows that matter in the finished year before it, or in the last one."""
        others = [earlier for earlier in self.finished_years if earlier < year][-1:] + self.finished_years[-1:]
        return year in self.numbers and any(fsum(self.lacking(year, other).values()) > MOST_LACKING for other in others)

    def trend(self) -> TrendChange | None:
        """To the last finished year, from 1990 or from the first year after it that can be compared."""
        years = reporting_years(self.finished_years)
        return next(filter(None, (self.change(first, years[-1]) for first in years)), None)

    def moves(self, first: int, last: int) -> dict[str, float]:
        """How much each row rose or fell, the largest first. A row whose emissions may lie elsewhere is left out."""

        def amount(code: str, year: int) -> float | None:
            cell = self.table.series[code][self.pollutant].get(year)
            return 0.0 if cell in (Notation.NO, Notation.NA) else self.parts[year].get(code)

        ends = ((code, amount(code, first), amount(code, last)) for code in self.codes)
        moves = {code: new - old for code, old, new in ends if old is not None and new is not None and new != old}
        return dict(sorted(moves.items(), key=lambda move: -abs(move[1])))


def is_counted(code: str) -> bool:
    """Whether a row adds to the national total. A joint row does if its categories do."""
    return CATEGORIES[stands_for(code)[0]].in_total
