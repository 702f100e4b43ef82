"""The three totals of Annex I as NFR 2019-1 defines them, as arithmetic and as formulas."""

from collections.abc import Mapping
from math import fsum

from decide.inputs.annex1.values import ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NATIONAL_TOTAL, NECD
from decide.model.nfr import CATEGORIES, FUEL_SOLD, FUEL_USED, IN_TOTAL

TOTALS = (NATIONAL_TOTAL, CLRTAP, NECD)

# Only these Parties may count road transport by fuel used.
_BY_FUEL_USED = ("AT", "BE", "CH", "GB", "IE", "LT", "LU", "NL")
# The NEC Directive leaves out these emissions of manure and soils, in its base year and from 2020.
_FARMING = tuple(code for code in IN_TOTAL if CATEGORIES[code].farming)
_FARMING_POLLUTANTS = ("NOx", "NMVOC")


def _without_farming(total: str, column: str, year: int) -> bool:
    return total == NECD and column in _FARMING_POLLUTANTS and (year == 2005 or year >= 2020)


def total_of(total: str, numbers: Mapping[str, float], column: str, country: str, year: int) -> float | None:
    """`numbers` are one column's, by row. None if no category has a number."""
    terms = {code: numbers[code] for code in IN_TOTAL if code in numbers}
    if not terms:
        return None
    if total != NATIONAL_TOTAL:
        terms[ADJUSTMENTS] = numbers.get(ADJUSTMENTS if total == CLRTAP else FLEXIBILITIES, 0)
        if country.upper() in _BY_FUEL_USED and fsum(numbers.get(code, 0) for code in FUEL_USED) > 0:
            terms |= dict.fromkeys(FUEL_SOLD, 0) | {code: numbers.get(code, 0) for code in FUEL_USED}
        if _without_farming(total, column, year):
            terms |= dict.fromkeys(_FARMING, 0)
    return fsum(terms.values())


def formula_of(total: str, rows: Mapping[str, int], letters: str, column: str, year: int) -> str:
    """The same for a sheet with the country in B4. A column without numbers shows a blank, not a zero."""

    def summed(codes: tuple[str, ...]) -> str:
        return f"SUM({letters}{rows[codes[0]]}:{letters}{rows[codes[-1]]})"

    if total == NATIONAL_TOTAL:
        return f'IF(COUNT{summed(IN_TOTAL).removeprefix("SUM")}>0,{summed(IN_TOTAL)},"")'
    national, adjustments = (
        f"{letters}{rows[name]}" for name in (NATIONAL_TOTAL, ADJUSTMENTS if total == CLRTAP else FLEXIBILITIES)
    )
    allowed = ",".join(f'$B$4="{party}"' for party in _BY_FUEL_USED)
    road = f"IF(AND(OR({allowed}),{summed(FUEL_USED)}>0),{summed(FUEL_USED)}-{summed(FUEL_SOLD)},0)"
    farming = f"-{summed(_FARMING)}" if _without_farming(total, column, year) else ""
    return f'IF(COUNT({national})>0,SUM({national},{adjustments})+{road}{farming},"")'
