"""Faults planted in a copy of a real workbook, each with what a finding must say to count as having found it."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from random import Random

from attrs import evolve, frozen

from decide.analysis.review.submitted import meaning
from decide.analysis.review.yardsticks import Yardsticks
from decide.inputs.annex1.reported import reported_years
from decide.inputs.annex1.values import Reading, ReportedWorkbook, SheetRow
from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD, TOTALS
from decide.model.findings import Finding
from decide.model.nfr import FUEL_SOLD, FUEL_USED, IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import PARTICLES, POLLUTANTS
from decide.submission.totals import compliance_total, counts_fuel_used

# A fault goes into a source with at least this part of its national total in the last year.
LARGE = 0.03
_SLIPS = ("unit-slip", "whole-series-slip", "level-implausible")
_OMISSIONS = ("source-omitted", "no-beside-activity", "ie-large-source", "ie-without-home", "ne-with-factor")


@frozen
class Planted:
    """A finding must be of one of `checks`, and name the category, one of the pollutants and the year, where given."""

    checks: tuple[str, ...]
    nfr: str = ""
    pollutants: tuple[str, ...] = ()
    year: int | None = None

    def is_found_by(self, finding: Finding) -> bool:
        """Whether a finding says what was planted."""
        return (
            finding.check in self.checks
            and self.nfr in ("", finding.nfr)
            and (not self.pollutants or bool({*self.pollutants} & {*finding.pollutants}))
            and self.year in (None, *finding.years)
        )


class NoPlaceError(Exception):
    """The workbook has nothing in which this kind of fault could be planted."""


def _number(reading: Reading) -> float:
    return reading if isinstance(reading, float) else 0.0


def _sum(rows: dict[str, SheetRow], name: str) -> float:
    return math.fsum(_number(rows[code].emissions.get(name)) for code in IN_TOTAL if code in rows)


def _due(total: str, rows: dict[str, SheetRow], name: str, year: int, by_fuel_used: bool) -> float:
    """What a total should be, given the rows."""
    if total == NATIONAL_TOTAL:
        return _sum(rows, name)
    column = {code: _number(row.emissions.get(name)) for code, row in rows.items()}
    return compliance_total(total, _sum(rows, name), column, name, year, by_fuel_used=by_fuel_used)


class Planter:
    """Spoils a copy of a workbook. No two faults share a category or a sheet, and the totals follow the rows."""

    def __init__(self, original: ReportedWorkbook, yardsticks: Yardsticks, random: Random) -> None:
        self.original, self.yardsticks, self.random = original, yardsticks, random
        self.sheets = {
            year: {
                code: evolve(row, emissions=dict(row.emissions), fuels=dict(row.fuels))
                for code, row in sheet.rows.items()
            }
            for year, sheet in original.sheets.items()
        }
        self.years = list(self.sheets)
        self.main = [name for name in POLLUTANTS if yardsticks.is_main(name)]
        self.taken: set[str | int] = set()

    def workbook(self) -> ReportedWorkbook:
        """With its totals moved by as much as their rows, so that they give no fault away."""
        sheets = {}
        by_fuel_used = counts_fuel_used(reported_years(self.original))
        for year, sheet in self.original.sheets.items():
            rows = dict(self.sheets[year])
            for total in (total for total in TOTALS if total in rows):
                rows[total] = evolve(rows[total], emissions=dict(rows[total].emissions))
                for name, cell in rows[total].emissions.items():
                    if isinstance(cell, float):
                        new, old = (_due(total, its, name, year, by_fuel_used) for its in (rows, sheet.rows))
                        # In proportion, since a column that is now a thousandth would otherwise be all rounding.
                        rows[total].emissions[name] = cell * new / old if old else cell + new
            sheets[year] = evolve(sheet, rows=rows)
        return evolve(self.original, sheets=sheets)

    def take(self, choices: Sequence[tuple[str | int, ...]]) -> int:
        """The place of a random choice none of whose parts is taken yet; they are then."""
        if not (free := [place for place, parts in enumerate(choices) if self.taken.isdisjoint(parts)]):
            raise NoPlaceError
        self.taken.update(choices[place := self.random.choice(free)])
        return place

    def year(self) -> int:
        """Any year from 2000 on, or any at all of a workbook that ends earlier. Its neighbours are left alone."""
        years = [year for year in self.years if year >= 2000] or self.years
        if len(self.years) < 3:
            raise NoPlaceError
        year = years[self.take([(year,) for year in years])]
        self.taken |= {year - 1, year + 1}
        return year

    def source(
        self, among: Collection[str] = IN_TOTAL, names: Sequence[str] = (), has: Callable[[SheetRow], bool] = bool
    ) -> tuple[str, str]:
        """A category and a main pollutant, of which it is a large source in every year from 2000."""
        rows = self.original.sheets[self.years[-1]].rows
        late = [sheet.rows for year, sheet in self.original.sheets.items() if year >= 2000]
        sources = [
            (nfr, name)
            for name in names or self.main
            if name not in self.taken and (total := _sum(rows, name))
            for nfr in IN_TOTAL
            if nfr in among
            and nfr in rows
            and has(rows[nfr])
            and _number(rows[nfr].emissions.get(name)) >= LARGE * total
            if all(nfr in sheet and _number(sheet[nfr].emissions.get(name)) for sheet in late)
        ]
        return sources[self.take([(nfr,) for nfr, _ in sources])]

    def columns(self, count: int, names: Sequence[str]) -> list[str]:
        """Pollutants that have numbers."""
        rows = self.original.sheets[self.years[-1]].rows
        given = [name for name in names if _sum(rows, name)]
        return [given[self.take([(name,) for name in given])] for _ in range(count)]

    def rows(self, nfr: str, years: Collection[int] = ()) -> Iterator[SheetRow]:
        """A category's row in these years, or in all."""
        return (rows[nfr] for year, rows in self.sheets.items() if nfr in rows and year in (years or self.years))

    def scale(self, nfr: str, names: Collection[str], by: float, years: Collection[int] = ()) -> None:
        """Multiplies the numbers of a category."""
        for row in self.rows(nfr, years):
            row.emissions.update(
                {name: cell * by for name in names if isinstance(cell := row.emissions.get(name), float)}
            )

    def put(self, nfr: str, names: Collection[str], key: Notation, years: Collection[int] = ()) -> None:
        """Writes a key over the cells of a category."""
        for row in self.rows(nfr, years):
            row.emissions.update(dict.fromkeys(row.emissions.keys() & names, key))

    def thousand(self) -> float:
        """Up or down."""
        return self.random.choice((1e3, 1e-3))


def _omitted(key: Notation) -> Callable[[Planter], Planted]:
    def plant(planter: Planter) -> Planted:
        nfr, name = planter.source(planter.yardsticks.everywhere)
        planter.put(nfr, [name], key)
        return Planted(_OMISSIONS, nfr, (name,))

    return plant


def _ie_without_home(planter: Planter) -> Planted:
    nfr, name = planter.source(FUEL_SOLD)
    for code in (*FUEL_SOLD, *FUEL_USED):
        planter.put(code, [name], Notation.IE)
        planter.taken.add(code)
    return Planted(("ie-without-home",), nfr, (name,))


def _burns(row: SheetRow) -> bool:
    return any(map(_number, row.fuels.values()))


def _no_beside_fuel(planter: Planter) -> Planted:
    nfr, _ = planter.source(has=_burns)
    planter.put(nfr, POLLUTANTS, Notation.NO)
    return Planted(("no-beside-activity", "fuel-without-emissions"), nfr)


def _series_off(by: float, among: Collection[str]) -> Callable[[Planter], Planted]:
    def plant(planter: Planter) -> Planted:
        nfr, name = planter.source(among)
        planter.scale(nfr, [name], by)
        planter.scale(f"{nfr}(fu)", [name], by)
        return Planted(_SLIPS, nfr, (name,))

    return plant


def _row_off(planter: Planter) -> Planted:
    nfr, name = planter.source(has=_burns)
    planter.scale(nfr, POLLUTANTS, planter.thousand())
    return Planted(_SLIPS, nfr, (name,))


def _column_off(*, throughout: bool) -> Callable[[Planter], Planted]:
    def plant(planter: Planter) -> Planted:
        (name,), year = planter.columns(1, planter.main), None if throughout else planter.year()
        by = planter.thousand()
        for nfr in (*IN_TOTAL, *FUEL_USED):
            planter.scale(nfr, [name], by, [year] if year else ())
        return Planted(("column-slip",), "", (name,), year)

    return plant


def _activity_off(*, with_emissions: bool) -> Callable[[Planter], Planted]:
    def is_counted(row: SheetRow) -> bool:
        return _burns(row) or bool(_number(row.activity) and meaning(row.label, row.code, None)[1])

    def plant(planter: Planter) -> Planted:
        nfr, _ = planter.source(has=is_counted)
        for rows in (rows for rows in planter.sheets.values() if nfr in rows):
            row = rows[nfr]
            row.fuels.update({fuel: amount * 1000 for fuel, amount in row.fuels.items() if isinstance(amount, float)})
            if isinstance(row.activity, float) and not _burns(row):
                rows[nfr] = evolve(row, activity=row.activity * 1000)
        if not with_emissions:
            return Planted(("activity-implausible",), nfr)
        planter.scale(nfr, POLLUTANTS, 1000)
        return Planted(("source-size-implausible", "activity-implausible", *_SLIPS), nfr)

    return plant


def _fuel_used_off(planter: Planter) -> Planted:
    last = planter.sheets[planter.years[-1]]
    given = [
        sold
        for sold, used in zip(FUEL_SOLD, FUEL_USED, strict=True)
        if used in last and any(map(_number, last[used].emissions.values()))
    ]
    nfr, name = planter.source(given)
    used = FUEL_USED[FUEL_SOLD.index(nfr)]
    planter.scale(used, [name], planter.random.choice((0.1, 10.0)))
    return Planted(("fuel-used-differs",), used, (name,))


def _year_copied(planter: Planter) -> Planted:
    year = planter.year()
    source = planter.random.choice([other for other in planter.years if other < year][-3:] or planter.years[1:2])
    planter.taken.add(source)
    for code, row in planter.sheets[source].items():
        if code in planter.sheets[year] and code not in TOTALS:
            copy = evolve(
                row, number=planter.sheets[year][code].number, emissions=dict(row.emissions), fuels=dict(row.fuels)
            )
            planter.sheets[year][code] = copy
    return Planted(("year-copied",), year=year)


def _columns_swapped(*, throughout: bool) -> Callable[[Planter], Planted]:
    def plant(planter: Planter) -> Planted:
        weights = planter.yardsticks.pollutant_weights
        required = [name for name in POLLUTANTS if weights[name] > min(weights.values())]
        first, second = planter.columns(2, required)
        year = None if throughout else planter.year()
        for nfr in (*IN_TOTAL, *FUEL_USED):
            for row in planter.rows(nfr, [year] if year else ()):
                row.emissions[first], row.emissions[second] = row.emissions[second], row.emissions[first]
        return Planted(("columns-swapped",), "", (first, second), year)

    return plant


def _rows_shifted(planter: Planter) -> Planted:
    (nfr, _), year, by = planter.source(), planter.year(), planter.random.choice((1, -1))
    rows, start = planter.sheets[year], max(IN_TOTAL.index(nfr) - planter.random.randrange(6), 0)
    codes = [code for code in IN_TOTAL[start : start + planter.random.randrange(10, 30)] if code in rows][::by]
    moved: list[dict[str, Reading]] = [dict.fromkeys(rows[codes[0]].emissions, Notation.NA)]
    moved += [rows[code].emissions for code in codes]
    for code, emissions in zip(codes, moved, strict=False):
        rows[code] = evolve(rows[code], emissions=dict(emissions))
    return Planted(("rows-shifted",), year=year)


def _rows_swapped(planter: Planter) -> Planted:
    (nfr, _), year = planter.source(has=_burns), planter.year()
    rows = planter.sheets[year]
    later = [code for code in IN_TOTAL[IN_TOTAL.index(nfr) + 1 :] if code in rows and _burns(rows[code])]
    other = later[:2][planter.take([(code,) for code in later[:2]])]
    rows[nfr], rows[other] = (
        evolve(rows[nfr], emissions=rows[other].emissions),
        evolve(rows[other], emissions=rows[nfr].emissions),
    )
    return Planted(("rows-swapped",), nfr, year=year)


def _cell_off(planter: Planter) -> Planted:
    (nfr, name), year = planter.source(), planter.year()
    planter.scale(nfr, [name], planter.thousand(), [year])
    return Planted((*_SLIPS, "series-dip", "series-jump", "series-erratic"), nfr, (name,), year)


def _spike(planter: Planter) -> Planted:
    (nfr, name), year = planter.source(), planter.year()
    planter.scale(nfr, [name], 10.0, [year])
    # A first year that is too high shows as a step into the second.
    return Planted(
        ("series-dip", "series-jump", "series-erratic", "particle-order"), nfr, (name,), max(year, planter.years[1])
    )


def _stops(planter: Planter) -> Planted:
    if len(planter.years) < 3:
        raise NoPlaceError
    nfr, name = planter.source()
    planter.put(nfr, [name], Notation.NE, planter.years[-2:])
    planter.taken.update(planter.years[-2:])
    return Planted(("series-gap", *_OMISSIONS), nfr, (name,), planter.years[-1])


def _fractions(planter: Planter) -> Planted:
    finer, coarser, _ = PARTICLES
    if coarser in planter.taken:
        raise NoPlaceError
    (nfr, _), year = planter.source(names=[finer]), planter.year()
    for row in planter.rows(nfr, [year]):
        row.emissions[finer] = 1.3 * _number(row.emissions[coarser])
    return Planted(("particle-order",), nfr, (finer,), year)


def _total_off(totals: Sequence[str]) -> Callable[[Planter], Planted]:
    def plant(planter: Planter) -> Planted:
        (name,), year = planter.columns(1, planter.main), planter.year()
        if not (
            given := [
                total for total in totals if any(_number(row.emissions[name]) for row in planter.rows(total, [year]))
            ]
        ):
            raise NoPlaceError
        planter.scale(planter.random.choice(given), [name], 0.95, [year])
        return Planted(("total-mismatch",), "", (name,), year)

    return plant


# Those of single sheets come last, so that a sheet is copied or shifted with the faults that run through all years.
KINDS: dict[str, Callable[[Planter], Planted]] = {
    "A large source is NE in all years": _omitted(Notation.NE),
    "A large source is NA in all years": _omitted(Notation.NA),
    "A large source is IE in all years": _omitted(Notation.IE),
    "IE with no category to hold it": _ie_without_home,
    "NO beside reported fuel": _no_beside_fuel,
    "A series a thousand times too high": _series_off(1e3, IN_TOTAL),
    "A series a thousand times too low": _series_off(1e-3, IN_TOTAL),
    "A road series a thousand times too low": _series_off(1e-3, FUEL_SOLD),
    "A row a thousand times off in all years": _row_off,
    "An activity a thousand times too high": _activity_off(with_emissions=False),
    "The same, and its emissions with it": _activity_off(with_emissions=True),
    "Fuel used ten times off fuel sold": _fuel_used_off,
    "A series ends in NE": _stops,
    "A column a thousand times off in all years": _column_off(throughout=True),
    "Two columns swapped in all years": _columns_swapped(throughout=True),
    "A year copied from another": _year_copied,
    "A column a thousand times off in one year": _column_off(throughout=False),
    "Two columns swapped in one year": _columns_swapped(throughout=False),
    "Rows shifted in one year": _rows_shifted,
    "Two rows swapped in one year": _rows_swapped,
    "One figure a thousand times off": _cell_off,
    "One figure ten times too high": _spike,
    "PM2.5 above PM10": _fractions,
    "The national total 5 % low": _total_off([NATIONAL_TOTAL]),
    "A compliance total 5 % low": _total_off([CLRTAP, NECD]),
}
