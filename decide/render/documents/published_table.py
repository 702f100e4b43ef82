"""The submission as the documents print it: a series of years for each row and pollutant."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from attrs import evolve

from decide.model.annex1 import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NATIONAL_TOTAL, NECD, SUMS
from decide.model.nfr import stands_for
from decide.model.notation import Notation, combine
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.submission import Submission, row_place
from decide.submission.publishing import published
from decide.submission.totals import BASE_YEAR

# By year: a number in the Annex I unit, or a notation key. A blank cell is absent.
Series = dict[int, float | str]

FIRST_REPORTING_YEAR = 1990
MOST_YEARS_SHOWN = 7
# What templates, wording and the panel call the rows of Annex I whose codes are phrases.
ROW_IDS = {CLRTAP: "clrtap", NECD: "necd", ADJUSTMENTS: "adjustments", FLEXIBILITIES: "flexibilities"}


class Method(NamedTuple):
    """How reported figures were made, as the compiler has declared it."""

    tier: str
    reference: str


UNDECLARED = Method("", "")


def numbers_of(series: Series) -> dict[int, float]:
    """The years of a series that have a number."""
    return {year: cell for year, cell in series.items() if not isinstance(cell, str)}


def reporting_years(years: Iterable[int]) -> list[int]:
    """Those from 1990, where trends start. A series that hardly reaches 1990 keeps its earlier years."""
    ordered = sorted(years)
    later = [year for year in ordered if year >= FIRST_REPORTING_YEAR]
    return later if len(later) > 1 else ordered


def landmark_years(years: Iterable[int]) -> list[int]:
    """1990 (or the first year after it), 2005 and the last two, as far as they are among `years`."""
    reported = reporting_years(years)
    return sorted({*reported[:1], *reported[-2:], *({BASE_YEAR} & set(reported))})


def shown_years(years: Sequence[int]) -> list[int]:
    """The landmark years, and as many round years between as a page has room for."""
    for step in (1, 5, 10, 20):
        chosen = sorted({*landmark_years(years), *(year for year in reporting_years(years) if year % step == 0)})
        if len(chosen) <= MOST_YEARS_SHOWN:
            return chosen
    return landmark_years(years)


class PublishedTable:
    """`series[code][pollutant]` holds what Annex I has, for every row that is not wholly blank, in its order.

    `codes` are the rows that are categories and not sums. `parts[year, pollutant]` are the numbers that add up to a
    national total, by row.
    """

    def __init__(self, submission: Submission) -> None:
        self.submission = shown = published(submission)
        series: dict[str, dict[str, Series]] = defaultdict(lambda: {pollutant: {} for pollutant in POLLUTANTS})
        for year, sheet in shown.years.items():
            for code, row in sheet.rows.items():
                for column, cell in row.cells.items():
                    if column in UNITS:
                        series[code][column][year] = cell
        self.series = {code: series[code] for code in sorted(series, key=row_place)}
        self.codes = [code for code in self.series if code not in SUMS]
        self.years = sorted({year for code in self.codes for year in self.years_of(code)})
        self.parts = {(year, name): shown.numbers(year, name) for year in self.years for name in POLLUTANTS}
        self.hosts = {(cell.year, cell.nfr, cell.pollutant): cell.host for cell in shown.withheld if cell.host}
        self._declared: dict[str, dict[str, dict[Method, list[int]]]] = {}

    def years_of(self, code: str) -> list[int]:
        """Those in which the row is not blank."""
        return sorted(set().union(*self.series[code].values()))

    def estimated(self, code: str) -> list[str]:
        """The pollutants for which the row has a number in some year."""
        return [name for name, series in self.series[code].items() if float in map(type, series.values())]

    def declared(self, code: str) -> dict[str, dict[Method, list[int]]]:
        """By pollutant, the years in which a number of the national table stands, under the method declared for it.

        The method is blank where none is declared, and in a closed category.
        """
        if code not in self._declared:
            entries = () if code in self.submission.closed else self.submission.declarations
            own = evolve(
                self.submission, declarations=tuple(entry for entry in entries if entry.selection.nfr in ("", code))
            )
            found: dict[str, dict[Method, list[int]]] = defaultdict(lambda: defaultdict(list))
            for year in self.years_of(code):
                row = own.years[year].rows[code]
                for name, cell in row.cells.items():
                    if type(cell) is float and name in UNITS and name not in row.computed and name not in row.summed:
                        entry = own.declaration(year, code, name) if own.declarations else None
                        found[name][Method(entry.tier, entry.reference) if entry else UNDECLARED].append(year)
            self._declared[code] = {name: dict(found[name]) for name in POLLUTANTS if name in found}
        return self._declared[code]

    def codes_among(self, categories: Iterable[str]) -> list[str]:
        """The rows of some categories. A joint row of NFR 2009 goes with the first of its own."""
        wanted = set(categories)
        return [code for code in self.codes if stands_for(code)[0] in wanted]

    def total(self, year: int, pollutant: str) -> float | str | None:
        """The national total as Annex I has it, or the key that its rows come to."""
        cell = self.submission.cell(year, NATIONAL_TOTAL, pollutant)
        if isinstance(cell, float) or cell is Notation.C:
            return cell
        total = self.submission.total(year, pollutant)
        return cell if total is None else total

    def key_of(self, codes: Iterable[str], year: int, pollutant: str) -> str | None:
        """The key that stands for rows of which none has a number; None if they are all blank."""
        cells = (self.series[code][pollutant].get(year) for code in codes)
        keys = [cell for cell in cells if isinstance(cell, Notation)]
        return combine(keys) if keys else None

    def share(self, value: float | str | None, year: int, pollutant: str) -> float | None:
        """A number's part of the national total. None if the table is no whole country."""
        total = self.total(year, pollutant) if self.submission.whole else None
        return value / total if isinstance(value, float) and isinstance(total, float) and total > 0 else None
