"""Numbers as a printed report shows them: few significant digits, in a unit that suits their size."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from decide.model.text import superscript
from decide.rules.wording import format_number

DIGITS = 3
NO_BREAK = "\xa0"
MINUS = "−"
_SMALLEST_PLAIN, _LARGEST_PLAIN = 1e-4, 1e15
_MASSES = ("kt", "t", "kg", "g", "mg", "µg", "ng")
_LARGER = {"t": "kt", "GJ": "TJ"}


class Scale(NamedTuple):
    """Multiply by `times` to have a number in `unit`."""

    times: float
    unit: str


def rounded(value: float, language: str, digits: int = DIGITS) -> str:
    """Zeros that count are kept (1.20), and whole numbers are never rounded to tens."""
    if not value or not math.isfinite(value):
        return f"{abs(value):g}"
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    if _SMALLEST_PLAIN <= abs(value) < _LARGEST_PLAIN:
        text = f"{value:,.{max(digits - 1 - int(power), 0)}f}".replace(",", NO_BREAK)
    else:
        text = f"{mantissa}×10{superscript(int(power))}"
    text = text.replace("-", MINUS)
    return text.replace(".", ",") if language == "ru" else text


def as_given(value: float, language: str) -> str:
    """A cited number, with the digits that its table has."""
    if abs(value) >= 1000 and value == int(value):
        return rounded(value, language)
    return format_number(value, 6, language).replace("-", MINUS)


def percent(share: float, language: str, signed: bool = False) -> str:
    """Without the sign %. Only nothing is 0 and only the whole is 100."""
    size = abs(share) * 100
    if 0 < size < 0.05:
        text = "0.0" if signed else "<0.1"
    elif 99.95 <= size < 100 - 1e-9:
        text = "99.9"
    else:
        text = f"{size:,.{0 if size >= 99.95 or not size else 1}f}".replace(",", NO_BREAK)
    sign = "" if text in ("0", "0.0") else MINUS if share < 0 else "+" if signed else ""
    return sign + (text.replace(".", ",") if language == "ru" else text)


def mass_scale(unit: str, values: Iterable[float | None], least: float = 0.01) -> Scale:
    """The unit, or a smaller one in which the largest value is at least `least`. It may go on, as in "t/GJ"."""
    largest = max((abs(value) for value in values if value), default=least)
    mass = re.split("[ /]", unit)[0]
    place, times = _MASSES.index(mass), 1.0
    while largest * times < least and place + 1 < len(_MASSES):
        place, times = place + 1, times * 1000
    return Scale(times, _MASSES[place] + unit.removeprefix(mass))


def activity_scale(unit: str, values: Iterable[float | None]) -> Scale:
    """The base unit, or the next larger one for large amounts."""
    largest = max((value for value in values if value), default=0)
    return Scale(1e-3, _LARGER[unit]) if unit in _LARGER and largest >= 1e4 else Scale(1, unit)


def factor_scale(unit: str, values: Iterable[float | None]) -> Scale:
    """A factor that was worked out in tonnes or kilotonnes reads better in grams."""
    return mass_scale(unit, values, 1) if unit.startswith(("kt/", "t/", "kg/", "g I-TEQ/")) else Scale(1, unit)
