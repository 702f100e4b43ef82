"""Notation keys and zeros where there should be a number, each with what that number would likely be."""

from collections.abc import Iterator, Mapping
from functools import cache
from math import inf
from statistics import median_low

from attrs import frozen

from decide.analysis.checks.series import is_gap
from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.defaults import default_factors
from decide.analysis.review.profiles import FUEL, amounts_of
from decide.analysis.review.yardsticks import Yardsticks
from decide.model.annex1 import GJ_PER_TJ
from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.project import Observation
from decide.model.submission import Cell

OMITTED, NO_BESIDE_ACTIVITY, POLLUTANT_OMITTED = "source-omitted", "no-beside-activity", "pollutant-omitted"
LARGE_IE, IE_WITHOUT_HOME, FUEL_ALONE = "ie-large-source", "ie-without-home", "fuel-without-emissions"
BY_OWN_YEARS, BY_FACTORS, BY_DEFAULT, BY_SHARES = "years", "factors", "default", "shares"
_NEAR_YEARS = 5
_MOST_TIMES_ABROAD = 10
_DOUBTED = (Notation.NE, Notation.NA, Notation.NO, Notation.IE, 0.0)


@frozen
class LikelyFigure:
    """A figure in Annex I units, and `how` it was come by."""

    value: float
    how: str


class Omissions:
    """Judges the keys of one inventory. Only a `whole` one is held against other countries' shares."""

    def __init__(self, view: View, yardsticks: Yardsticks, *, whole: bool) -> None:
        self.view, self.yardsticks, self.whole = view, yardsticks, whole
        rows = (row for profile in yardsticks.profiles for row in profile.emissions.items())
        self._emitted_abroad = {(nfr, pollutant) for nfr, row in rows for pollutant in row}
        self._numbers = cache(view.numbers)
        self._amounts = cache(lambda nfr: amounts_of(view, nfr))
        self._defaults = cache(lambda nfr, year: default_factors(view, nfr, year))
        self._factor = cache(lambda *key: median_low(yardsticks.factors(*key) or [-1.0]))
        self._share = cache(yardsticks.typical_share)
        self._shares = cache(yardsticks.shares)
        self._homes = cache(yardsticks.homes_of)

    def likely(self, nfr: str, pollutant: str, year: int) -> LikelyFigure | None:
        """From a number of a nearby year; else from activity and a factor; else from the typical share."""
        numbers = self._numbers(nfr, pollutant)
        near = [when for when, number in numbers.items() if number > 0 and abs(when - year) <= _NEAR_YEARS]
        if nearest := min(near, key=lambda when: abs(when - year), default=None):
            known = (amounts for amounts in self._amounts(nfr).values() if year in amounts and nearest in amounts)
            return LikelyFigure(
                numbers[nearest] * next((amounts[year] / amounts[nearest] for amounts in known), 1.0), BY_OWN_YEARS
            )
        for basis, amounts in self._amounts(nfr).items():
            if year in amounts and basis:
                if (factor := self._factor(nfr, pollutant, basis)) > 0 and self._share(nfr, pollutant):
                    return LikelyFigure(min(factor * amounts[year], self._most(nfr, pollutant, year)), BY_FACTORS)
                if factor < 0 and (default := self._defaults(nfr, year).get((pollutant, basis))):
                    return LikelyFigure(default * amounts[year], BY_DEFAULT)
        if self.whole and 0 < (share := self._share(nfr, pollutant)) < 1:
            return LikelyFigure(self.view.totals.get((year, pollutant), 0.0) * share / (1 - share), BY_SHARES)
        return None

    def _most(self, nfr: str, pollutant: str, year: int) -> float:
        """A bound on what another country's factor may give, which may be for a process of quite another kind."""
        return (
            _MOST_TIMES_ABROAD * max(self._shares(nfr, pollutant)) * self.view.totals.get((year, pollutant), 0.0)
            if self.whole
            else inf
        )

    def results(self) -> Results:
        """Years before a pollutant's base year need not be reported."""
        view = self.view
        if any(self._amounts(nfr) for nfr in IN_TOTAL):
            yield from (Made(NO_BESIDE_ACTIVITY), Made(FUEL_ALONE))
        if self.whole:
            yield from map(Made, (OMITTED, LARGE_IE, IE_WITHOUT_HOME, POLLUTANT_OMITTED))
            yield from self._whole_pollutants()
        large = set()
        for (nfr, pollutant), cells in view.cells.items():
            if any(cell in _DOUBTED for cell in cells.values()) and self._may_emit(nfr, pollutant):
                for year, cell in self._doubted(pollutant, cells):
                    for seen in self._judged(nfr, pollutant, year, cell):
                        yield seen
                        if self.yardsticks.is_main(pollutant) and view.matters(
                            OMITTED, seen.stake or 0.0, pollutant, year
                        ):
                            large.add((nfr, year))
        yield from (seen for seen in self._fuel_without_emissions() if (seen.nfr, seen.year) not in large)

    def _fuel_without_emissions(self) -> Iterator[Observation]:
        """A row that says that the source does not occur, and gives its fuel. That is wrong whatever its size."""
        for nfr in IN_TOTAL:
            for year, fuel in self._amounts(nfr).get(FUEL, {}).items():
                cells = {self.view.cell(nfr, pollutant, year) for pollutant in POLLUTANTS}
                if Notation.NO in cells and cells <= {Notation.NO, Notation.NA, Notation.NE, Notation.NR, None}:
                    yield Observation(FUEL_ALONE, nfr, "", year, "", {"fuel": fuel / GJ_PER_TJ})

    def _may_emit(self, nfr: str, pollutant: str) -> bool:
        """Whether it does so in another year, in another country, or by a default factor."""
        if self._numbers(nfr, pollutant) or (nfr, pollutant) in self._emitted_abroad:
            return True
        return any(name == pollutant for name, _ in self._defaults(nfr, self.view.years[-1]))

    def _doubted(self, pollutant: str, cells: Mapping[int, Cell]) -> Iterator[tuple[int, Cell]]:
        """The keys and zeros that are not told as a gap or a dip."""
        view, base_year = self.view, self.view.settings.base_year(pollutant)
        numbered = [year for year, cell in cells.items() if isinstance(cell, float) and cell > 0]
        for year, cell in cells.items():
            if cell in _DOUBTED and year >= base_year and view.totals.get((year, pollutant)):
                is_dip = cell == 0 and year - 1 in numbered and year + 1 in numbered
                if not (is_dip or (numbered and is_gap(view, cell, year, (min(numbered), max(numbered)), base_year))):
                    yield year, cell

    def _judged(self, nfr: str, pollutant: str, year: int, cell: Cell) -> Iterator[Observation]:
        active = [basis for basis, amounts in self._amounts(nfr).items() if year in amounts]
        denied = cell is Notation.NO or cell == 0
        if denied and not active and nfr not in self.yardsticks.everywhere:
            return
        if not (self.whole or (cell is Notation.NO and active)) or not (likely := self.likely(nfr, pollutant, year)):
            return
        view, key, share = self.view, str(cell or 0), self._share(nfr, pollutant)
        values: dict[str, object] = {"key": key, "likely": likely.value, "how": likely.how, "typical": share}
        values |= {"unit": UNITS[pollutant], "place": view.where(nfr, pollutant, year)}
        values["countries"] = len(self._shares(nfr, pollutant))
        # A source may well have begun or ended, so its other years say nothing unless the activity goes on.
        share = max(share, likely.value / view.totals[year, pollutant] if active else 0.0)
        if cell is Notation.IE:
            check, values["homes"] = self._verdict_on_ie(nfr, pollutant, year, share), self._homes(nfr)
            values["held"] = sum(view.number(home, pollutant, year) for home in self._homes(nfr))
        elif denied and active:
            check, values["fuel"] = NO_BESIDE_ACTIVITY, FUEL in active
        else:
            check = OMITTED if share >= view.limit(OMITTED, "share") else ""
        if check:
            yield Observation(check, nfr, pollutant, year, "", values, likely.value)

    def _verdict_on_ie(self, nfr: str, pollutant: str, year: int, share: float) -> str:
        """The check that an IE fails, if any. One that the chapter itself asks for needs only a home."""
        cells = (self.view.cell(home, pollutant, year) for home in self._homes(nfr))
        if not any(cell is Notation.C or (isinstance(cell, float) and cell > 0) for cell in cells):
            return IE_WITHOUT_HOME
        chapter = self.view.rules.chapters.get(nfr)
        referrals = (
            referral
            for process in (chapter.processes_of(nfr).values() if chapter else ())
            for referral in process.referrals
        )
        if any(referral.nfr and pollutant in (referral.pollutants or POLLUTANTS) for referral in referrals):
            return ""
        return (
            LARGE_IE
            if share >= self.view.limit(LARGE_IE, "share" if nfr in self.yardsticks.everywhere else "share_of_others")
            else ""
        )

    def _whole_pollutants(self) -> Iterator[Observation]:
        """A pollutant that has no number anywhere, unless the country says that it need not report it."""
        view = self.view
        least = view.limit(POLLUTANT_OMITTED, "weight")
        for pollutant in (name for name in POLLUTANTS if self.yardsticks.pollutant_weights.get(name, 0.0) >= least):
            for year in (year for year in view.years if year >= view.settings.base_year(pollutant)):
                if not view.totals.get((year, pollutant)):
                    keys = {view.cell(nfr, pollutant, year) for nfr in IN_TOTAL}
                    if keys - {None} and not keys & {Notation.NR, Notation.C}:
                        yield Observation(POLLUTANT_OMITTED, "", pollutant, year)
