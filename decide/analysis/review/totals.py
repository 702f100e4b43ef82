"""A workbook's totals against the rows that they are the sums of, and against the country's commitments."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from attrs import evolve

from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.submitted import address
from decide.inputs.annex1.values import ReportedWorkbook, Unreadable, YearSheet
from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD
from decide.model.estimates import BINARY_ROUNDING
from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.project import Observation
from decide.model.submission import Cell, Distance, Submission, counted_numbers
from decide.submission.commitments import distances
from decide.submission.totals import BASE_YEAR, corrections

CHECK, COMMITMENT = "total-mismatch", "commitment-exceeded"


def against_rows(workbook: ReportedWorkbook, view: View, *, by_fuel_used: bool) -> Results:
    """The national total, and both compliance totals on the basis that the workbook as a whole has chosen."""
    for sheet in workbook.sheets.values():
        for pollutant in sheet.rows[NATIONAL_TOTAL].emissions if NATIONAL_TOTAL in sheet.rows else ():
            readings = ((code, row.emissions[pollutant]) for code, row in sheet.rows.items())
            column = {code: reading for code, reading in readings if isinstance(reading, float | Notation)}
            if (stated := column.get(NATIONAL_TOTAL)) is not None and stated is not Notation.C:
                yield Made(CHECK)
                yield from _national(sheet, view, pollutant, column)
            for total in (CLRTAP, NECD):
                if isinstance(stated, float) and isinstance(typed := column.get(total), float):
                    terms = corrections(total, column, pollutant, sheet.year, by_fuel_used=by_fuel_used)
                    if _differs(view, typed, parts := [stated, *terms.values()]):
                        yield _seen(sheet, total, pollutant, math.fsum(parts))


def _differs(view: View, stated: float, parts: list[float]) -> bool:
    off = abs(stated - math.fsum(parts))
    return off > view.limit(CHECK, "tolerance") * abs(stated) and off > view.slack(stated, *parts)


def _seen(sheet: YearSheet, code: str, pollutant: str, expected: float) -> Observation:
    row = sheet.rows[code]
    stated = row.emissions[pollutant]
    values: dict[str, object] = {"row": code, "stated": stated, "sum": expected, "unit": UNITS[pollutant]}
    values["place"] = address(sheet.origin.sheet, sheet.cell(row, pollutant))
    stake = abs((stated if isinstance(stated, float) else 0.0) - expected)
    return Observation(CHECK, "", pollutant, sheet.year, code, values, stake)


def _national(sheet: YearSheet, view: View, pollutant: str, column: dict[str, Cell]) -> Iterator[Observation]:
    """The total may rightly hold a confidential figure, or one whose cell cannot be read."""
    parts = list(counted_numbers(column).values())
    number = stated if isinstance(stated := column[NATIONAL_TOTAL], float) else 0.0
    if _differs(view, number, parts):
        cells = (sheet.rows[code].emissions[pollutant] for code in IN_TOTAL if code in sheet.rows)
        if number < math.fsum(parts) or not any(cell is Notation.C or isinstance(cell, Unreadable) for cell in cells):
            yield _seen(sheet, NATIONAL_TOTAL, pollutant, math.fsum(parts))


def against_commitments(submission: Submission, commitments: Collection[str]) -> Results:
    """In the years in which a commitment is in force. Where both totals are the same, it is told once."""
    if idle := [name for name in commitments if all(its.pollutant != name for its in submission.distances)]:
        values: dict[str, object] = {"setting": "commitments", "names": idle, "base": BASE_YEAR}
        yield Observation("setting-without-effect", values=values)
    for pollutant in commitments:
        in_force = [its for its in submission.distances if its.pollutant == pollutant and its.year >= its.from_year]
        if in_force:
            yield Made(COMMITMENT)
        clrtap, necd = ([its for its in in_force if its.total == total] for total in (CLRTAP, NECD))
        if [(its.value, its.base) for its in clrtap] == [(its.value, its.base) for its in necd]:
            yield from _exceeded(clrtap, [CLRTAP, NECD])
        else:
            yield from (*_exceeded(clrtap, [CLRTAP]), *_exceeded(necd, [NECD]))


def _exceeded(distances: Sequence[Distance], rows: list[str]) -> Iterator[Observation]:
    for distance in distances:
        if distance.excess > BINARY_ROUNDING * distance.base:
            values: dict[str, object] = {"row": distance.total, "rows": rows, "value": distance.value}
            values |= {"most": distance.limit, "percent": distance.percent, "base": distance.base}
            values["unit"] = UNITS[distance.pollutant]
            yield Observation(
                COMMITMENT, "", distance.pollutant, distance.year, distance.total, values, distance.excess
            )


def with_commitments(submission: Submission, commitments: Mapping[str, Mapping[int, float]]) -> Submission:
    """The submission with its distances. A country that gives no total for the NEC Directive is not held to one."""
    rows = (sheet.rows[NECD] for sheet in submission.years.values() if NECD in sheet.rows)
    under_necd = any(isinstance(row.reported(name), float) for row in rows for name in UNITS)
    found = (distance for distance in distances(submission, commitments) if under_necd or distance.total != NECD)
    return evolve(submission, distances=tuple(found))
