"""A submission's totals against the rows that they are the sums of."""

import math
from collections.abc import Iterable

from decide.analysis.checks.view import Made, Results, View
from decide.analysis.review.submitted import address
from decide.inputs.annex1.values import ADJUSTMENTS, CLRTAP, NATIONAL_TOTAL, ReportedWorkbook, Unreadable, YearSheet
from decide.model.nfr import FUEL_SOLD, FUEL_USED, IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.project import Observation

CHECK = "total-mismatch"


def _numbers(sheet: YearSheet, codes: Iterable[str], pollutant: str) -> list[float]:
    cells = (sheet.rows[code].emissions[pollutant] for code in codes if code in sheet.rows)
    return [cell for cell in cells if isinstance(cell, float)]


def against_rows(submission: ReportedWorkbook, view: View) -> Results:
    for sheet in submission.sheets.values():
        if total := sheet.rows.get(NATIONAL_TOTAL):
            for pollutant, stated in total.emissions.items():
                if isinstance(stated, float | Notation) and stated is not Notation.C:
                    yield Made(CHECK)
                    yield from _national(sheet, view, pollutant, stated)
                if isinstance(stated, float):
                    yield from _compliance(sheet, view, pollutant, stated)


def _differs(view: View, stated: float, parts: list[float]) -> bool:
    off = abs(stated - math.fsum(parts))
    return off > view.limit(CHECK, "tolerance") * abs(stated) and off > view.slack(stated, *parts)


def _seen(sheet: YearSheet, code: str, pollutant: str, expected: float) -> Observation:
    row = sheet.rows[code]
    stated = row.emissions[pollutant]
    values: dict[str, object] = {"row": code, "stated": stated, "sum": expected, "unit": UNITS[pollutant]}
    values["place"] = address(sheet, row, pollutant)
    stake = abs((stated if isinstance(stated, float) else 0.0) - expected)
    return Observation(CHECK, "", pollutant, sheet.year, code, values, stake)


def _national(sheet: YearSheet, view: View, pollutant: str, stated: float | Notation) -> Results:
    """The total may rightly hold a confidential figure, or one whose cell cannot be read."""
    parts, number = _numbers(sheet, IN_TOTAL, pollutant), stated if isinstance(stated, float) else 0.0
    if _differs(view, number, parts):
        cells = (sheet.rows[code].emissions[pollutant] for code in IN_TOTAL if code in sheet.rows)
        if number < math.fsum(parts) or not any(cell is Notation.C or isinstance(cell, Unreadable) for cell in cells):
            yield _seen(sheet, NATIONAL_TOTAL, pollutant, math.fsum(parts))


def _compliance(sheet: YearSheet, view: View, pollutant: str, national: float) -> Results:
    """It is the national total less the adjustments, with road transport by fuel sold or by fuel used.

    The total for the NEC Directive leaves out sources by rules of its own, and is not checked.
    """
    for stated in _numbers(sheet, [CLRTAP], pollutant):
        sold = [national, *(-abs(number) for number in _numbers(sheet, [ADJUSTMENTS], pollutant))]
        swap = _numbers(sheet, FUEL_USED, pollutant)
        used = [*sold, *swap, *(-number for number in _numbers(sheet, FUEL_SOLD, pollutant))] if swap else sold
        if _differs(view, stated, sold) and _differs(view, stated, used):
            nearest = min(math.fsum(sold), math.fsum(used), key=lambda total: abs(total - stated))
            yield _seen(sheet, CLRTAP, pollutant, nearest)
