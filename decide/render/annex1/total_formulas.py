"""The three totals of Annex I as spreadsheet formulas, for any order of rows."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from decide.model.annex1 import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NATIONAL_TOTAL
from decide.model.nfr import FUEL_SOLD, FUEL_USED, IN_TOTAL
from decide.model.text import stretches
from decide.submission.totals import FARMING, leaves_out_farming


def formula_of(
    total: str, rows: Mapping[str, int], letters: str, *, pollutant: str, year: int, by_fuel_used: bool
) -> str:
    """`rows` count from 1. A column without numbers shows a blank, not a zero."""

    def cells(codes: Iterable[str]) -> str:
        return _ranges(letters, tuple(map(rows.get, codes)))

    if total == NATIONAL_TOTAL:
        return f'IF(COUNT({cells(IN_TOTAL)})>0,SUM({cells(IN_TOTAL)}),"")'
    national = cells([NATIONAL_TOTAL]) or cells(IN_TOTAL)
    adjustments = cells([ADJUSTMENTS if total == CLRTAP else FLEXIBILITIES])
    terms = f"SUM({','.join(filter(None, (national, adjustments)))})"
    if by_fuel_used and (used := cells(FUEL_USED)):
        terms += f"+IF(SUM({used})>0,SUM({used})-SUM({cells(FUEL_SOLD) or 0}),0)"
    if leaves_out_farming(total, pollutant, year) and (farming := cells(FARMING)):
        terms += f"-SUM({farming})"
    return f'IF(COUNT({national})>0,{terms},"")'


@lru_cache(maxsize=1024)
def _ranges(letters: str, rows: tuple[int | None, ...]) -> str:
    """Some rows of a column, such as E14:E20,E22. Every year's sheet asks for the same."""
    runs = stretches(row for row in rows if row is not None)
    return ",".join(f"{letters}{run[0]}:{letters}{run[-1]}" if run[1:] else f"{letters}{run[0]}" for run in runs)
