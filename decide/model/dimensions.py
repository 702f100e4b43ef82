"""The units of a formula's inputs and steps, which may be any product or quotient of plain units."""

import re
from collections import Counter
from fractions import Fraction
from functools import lru_cache

from attrs import frozen

from decide.model.faults import BadValueError
from decide.model.spelling import fold
from decide.model.units import activity_unit

# Units that no activity is counted in, with their measure and their size in its base unit.
_MORE = {
    ("", "1", "fraction", "доля"): ("", "1"),
    ("%", "per cent", "проценты"): ("", "0.01"),
    ("short ton", "short tons"): ("mass", "0.90718474"),
    ("lb",): ("mass", "0.00045359237"),
    ("m", "м"): ("distance", "0.001"),
    ("mile", "miles"): ("distance", "1.609344"),
    ("s", "с"): ("time", "1/3600"),
    ("min", "мин"): ("time", "1/60"),
    ("d", "day", "days", "сут", "дней"): ("time", "24"),
    ("MW", "MWth", "МВт"): ("power", "1"),
    ("kW", "kWth", "кВт"): ("power", "0.001"),
    ("GW", "GWth", "ГВт"): ("power", "1000"),
}
_BY_NAME = {name if name == "%" else fold(name): unit for names, unit in _MORE.items() for name in names}
# Their case matters, so they are not folded.
_SMALL_MASSES = {"mg": "1e-9", "мг": "1e-9", "µg": "1e-12", "μg": "1e-12", "ug": "1e-12", "мкг": "1e-12"}


@frozen
class Dimension:
    """`scale` times the base units of some measures, each to its power. A plain number has no `powers`."""

    powers: tuple[tuple[str, int], ...] = ()
    scale: Fraction = Fraction(1)

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = Counter(dict(self.powers))
        powers.update(dict(other.powers))
        return Dimension(tuple(sorted(pair for pair in powers.items() if pair[1])), self.scale * other.scale)

    def __pow__(self, power: int) -> "Dimension":
        return Dimension(tuple((name, own * power) for name, own in self.powers if power), self.scale**power)

    def __str__(self) -> str:
        above, below = (
            [name if abs(power) == 1 else f"{name}^{abs(power)}" for name, power in self.powers if power * sign > 0]
            for sign in (1, -1)
        )
        return "/".join([" × ".join(above) or "1", *below])


PLAIN = Dimension()


@lru_cache(maxsize=512)
def dimension_of(unit: str) -> Dimension:
    """Of a unit such as "km/h", "%" or "kg N/head". Raises BadValueError if any part of it is unknown."""
    first, *below = re.split(r"\s*/\s*", "mile/h" if unit.strip() == "mph" else unit.strip())
    dimension = _plain_unit(first)
    for part in below:
        dimension *= _plain_unit(part) ** -1
    return dimension


def _plain_unit(text: str) -> Dimension:
    if text in _SMALL_MASSES:
        return Dimension((("mass", 1),), Fraction(_SMALL_MASSES[text]))
    if (name := text if text == "%" else fold(text)) in _BY_NAME and (name or not text):
        measure, size = _BY_NAME[name]
        return Dimension(((measure, 1),) if measure else (), Fraction(size))
    known = activity_unit(text)
    return Dimension(((known.measure, 1),), Fraction(known.scale))


def conversion(unit: str, to: str) -> Fraction:
    """What a number in one unit is multiplied by to be in another."""
    stated, wanted = dimension_of(unit), dimension_of(to)
    if stated.powers != wanted.powers:
        raise BadValueError(f'"{unit}" cannot be converted to "{to}".')
    return stated.scale / wanted.scale
