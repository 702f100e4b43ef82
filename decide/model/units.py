"""Units as exact multiples of one base unit for each kind of activity."""

from decimal import Decimal

from attrs import frozen

# A measure not listed here is a count of something (holes, head), and is its own base unit.
BASE_UNITS = {"mass": "t", "energy": "GJ", "area": "ha", "volume": "m3", "distance": "km"}


def base_unit(measure: str) -> str:
    return BASE_UNITS.get(measure, measure)


@frozen
class Unit:
    """A unit of activity: `scale` base units of its measure."""

    symbol: str
    measure: str
    scale: Decimal


@frozen
class FactorUnit:
    """Either `scale` grams per base unit of `measure`, or `scale` times the mass of the pollutant `share_of`."""

    symbol: str
    scale: Decimal
    measure: str = ""
    share_of: str = ""
