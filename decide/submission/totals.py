"""The national total and the two compliance totals, as notes (a) to (e) of the Annex I template define them."""

from collections.abc import Iterable, Iterator, Mapping
from math import fsum, isclose
from typing import NamedTuple

from attrs import evolve

from decide.model.annex1 import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, FUELS, NATIONAL_TOTAL, NECD, TOTALS
from decide.model.nfr import CATEGORIES, FUEL_SOLD, FUEL_USED, IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.submission import Cell, Submission, SubmittedRow, SubmittedYear, counted_numbers, row_place

BASE_YEAR = 2005
# The NEC Directive leaves out these emissions of manure and soils, in its base year and from 2020 (Article 4(3)(d)).
FARMING = tuple(code for code in IN_TOTAL if CATEGORIES[code].farming)
_FARMING_POLLUTANTS = ("NOx", "NMVOC")
_FARMING_LEFT_OUT_FROM = 2020
# Within this share, two sums differ only by the order of adding.
NOISE = 1e-9
# Within this share of what its definition gives, a typed total has only been rounded (ours).
ROUNDING = 1e-3

Column = Mapping[str, Cell]


def leaves_out_farming(total: str, pollutant: str, year: int) -> bool:
    """Whether a total is without manure and soils."""
    in_force = year == BASE_YEAR or year >= _FARMING_LEFT_OUT_FROM
    return total == NECD and pollutant in _FARMING_POLLUTANTS and in_force


def corrections(total: str, column: Column, pollutant: str, year: int, *, by_fuel_used: bool) -> dict[str, float]:
    """What a compliance total adds to the national total, by row and with its sign. `column` is by row too."""

    def numbers(codes: Iterable[str]) -> dict[str, float]:
        return {code: cell for code in codes if isinstance(cell := column.get(code), float)}

    adjustments = numbers([ADJUSTMENTS if total == CLRTAP else FLEXIBILITIES])
    # An adjustment lowers the total, though some type it without its sign.
    terms = {code: -abs(number) for code, number in adjustments.items()}
    if by_fuel_used and fsum((used := numbers(FUEL_USED)).values()) > 0:
        terms |= used | {code: -number for code, number in numbers(FUEL_SOLD).items()}
    if leaves_out_farming(total, pollutant, year):
        terms |= {code: -number for code, number in numbers(FARMING).items()}
    return terms


def compliance_total(
    total: str, national: float, column: Column, pollutant: str, year: int, *, by_fuel_used: bool
) -> float:
    """CLRTAP or NECD, from the national total and the other rows of its column."""
    return fsum([national, *corrections(total, column, pollutant, year, by_fuel_used=by_fuel_used).values()])


def counts_fuel_used(years: Mapping[int, SubmittedYear]) -> bool:
    """Whether a workbook's compliance totals go by fuel used: they do, unless its own plainly go by fuel sold.

    Giving the rows by fuel used does not settle it, since a Party may give them and not choose them.
    """
    votes = 0
    for year, sheet in years.items():
        for pollutant in POLLUTANTS:
            column = sheet.column(pollutant)
            national = column.get(NATIONAL_TOTAL)
            for total in (CLRTAP, NECD):
                if isinstance(national, float) and isinstance(typed := column.get(total), float):
                    used, sold = (
                        abs(typed - compliance_total(total, national, column, pollutant, year, by_fuel_used=choice))
                        for choice in (True, False)
                    )
                    if min(used, sold) <= ROUNDING * abs(typed):
                        votes += (used < sold) - (sold < used)
    return votes >= 0


def with_totals(year: int, sheet: SubmittedYear, *, by_fuel_used: bool) -> SubmittedYear:
    """The sheet with its three rows of totals made right, and with `before` and `after`.

    A typed national total keeps whatever it holds beyond its rows, such as confidential emissions. A row of totals
    that the country fills with keys alone stays so. Fuel is added up only where the workbook does that.
    """
    before: dict[str, dict[str, float]] = {total: {} for total in TOTALS}
    after: dict[str, dict[str, float]] = {total: {} for total in TOTALS}
    changed = {name for row in sheet.rows.values() for name in (*row.computed, *row.summed, *row.replaced)}
    for name in (*POLLUTANTS, *FUELS):
        column = old = sheet.column(name)
        if name in changed:
            old = _reported_column(sheet, name)
        for sums, cells in ((before, old), (after, column)):
            for total, value in _totals(cells, old, name, year, by_fuel_used).items():
                sums[total][name] = value
    rows = sheet.rows | {total: _total_row(sheet.rows.get(total, SubmittedRow()), after[total]) for total in TOTALS}
    return evolve(
        sheet,
        rows={code: rows[code] for code in sorted(rows, key=row_place)},
        before={total: _emissions(sums) for total, sums in before.items()},
        after={total: _emissions(sums) for total, sums in after.items()},
    )


def moves(submission: Submission, year: int, pollutant: str) -> dict[str, float]:
    """By how much each category has moved a national total from that of the national table, the largest first."""
    old, new = counted_numbers(_reported_column(submission.years[year], pollutant)), submission.numbers(year, pollutant)
    pairs = {code: (old.get(code, 0.0), new.get(code, 0.0)) for code in {**old, **new}}
    found = {code: now - was for code, (was, now) in pairs.items() if not isclose(was, now, rel_tol=NOISE)}
    return dict(sorted(found.items(), key=lambda item: -abs(item[1])))


class Mismatch(NamedTuple):
    """A total that the national table gives as `typed`, whereas its own rows give `due`."""

    year: int
    total: str
    pollutant: str
    typed: float
    due: float


def mismatches(submission: Submission) -> Iterator[Mismatch]:
    """Those beyond rounding. A national total may rightly exceed its rows where one of them is C."""
    for year, sheet in submission.years.items():
        for total, pollutant in ((total, pollutant) for total in TOTALS for pollutant in POLLUTANTS):
            if not isinstance(typed := sheet.rows[total].reported(pollutant), float):
                continue
            due, secret = sheet.before[total].get(pollutant, 0.0), False
            if total == NATIONAL_TOTAL:
                column = _reported_column(sheet, pollutant)
                due, secret = fsum(counted_numbers(column).values()), Notation.C in column.values()
            if not isclose(typed, due, rel_tol=ROUNDING) and not (secret and typed > due):
                yield Mismatch(year, total, pollutant, typed, due)


def _reported_column(sheet: SubmittedYear, name: str) -> dict[str, Cell]:
    return {code: cell for code, row in sheet.rows.items() if (cell := row.reported(name)) is not None}


def _emissions(sums: Mapping[str, float]) -> dict[str, float]:
    return {name: value for name, value in sums.items() if name in UNITS}


def _totals(column: dict[str, Cell], reported: dict[str, Cell], name: str, year: int, used: bool) -> dict[str, float]:
    """The three totals of a column. `reported` is the same column as the national table has it."""
    parts, old_parts = counted_numbers(column), counted_numbers(reported)
    typed = reported.get(NATIONAL_TOTAL)
    if not (parts or old_parts or (isinstance(typed, float) and typed)):
        return {}
    old_national = typed if isinstance(typed, float) else fsum(old_parts.values())
    totals = {NATIONAL_TOTAL: (national := _moved(old_national, fsum(old_parts.values()), fsum(parts.values())))}
    for total in (CLRTAP, NECD):
        totals[total] = new = compliance_total(total, national, column, name, year, by_fuel_used=used)
        if isinstance(typed := reported.get(total), float):
            old = compliance_total(total, old_national, reported, name, year, by_fuel_used=used)
            if isclose(typed, old, rel_tol=NOISE) or (new == old and isclose(typed, old, rel_tol=ROUNDING)):
                totals[total] = _moved(typed, old, new)
    return totals


def _moved(typed: float, old: float, new: float) -> float:
    """A typed total, once what it sums has gone from `old` to `new`."""
    if new == old:
        return typed
    return new if isclose(typed, old, rel_tol=NOISE) else new + (typed - old)


def _total_row(row: SubmittedRow, sums: Mapping[str, float]) -> SubmittedRow:
    typed = [cell for name, cell in row.cells.items() if name in UNITS]
    if typed and not any(isinstance(cell, float) or cell is Notation.NE for cell in typed):
        return row
    written = {
        name: value
        for name, value in sums.items()
        if (row.cells.get(name) is not Notation.C if name in UNITS else isinstance(row.cells.get(name), float))
        if value != row.cells.get(name)
    }
    replaced = {name: row.cells[name] for name in written if name in row.cells}
    return evolve(row, cells=row.cells | written, summed=tuple(written), replaced=replaced)
