"""A factor from a concentration in the flue gas and the volume of that gas (chapter 1.A.2 of 2019, section 3.3.3)."""

from decimal import Decimal
from typing import NamedTuple

from decide.inputs.numbers import plain
from decide.inputs.reading import ColumnError, Row
from decide.model.concentrations import concentration_scale
from decide.model.pollutants import UNITS
from decide.model.units import FactorUnit, base_unit, factor_unit

# Oxygen in dry air, in per cent by volume.
_AIR = Decimal("20.9")
# Nm3 per GJ. No fuel gives less, and a volume per MJ, per kg or per hour falls outside.
_PLAUSIBLE = (Decimal(150), Decimal(5000))
_PER = {"energy": "GJ", "mass": "Mg"}
# The mass that a factor is shown in, with its number in a milligram.
_GRAM, _TOXIC_EQUIVALENT = ("g", Decimal("0.001")), ("µg I-TEQ", Decimal(1000))


class FlueGas(NamedTuple):
    """`scale` turns the row's concentration into a factor in `unit`. `working` shows how, after the concentration."""

    unit: FactorUnit
    scale: Decimal
    working: str


def read_flue_gas(row: Row, pollutant: str, measure: str) -> FlueGas | None:
    """For a row of `factors` that gives `flue_gas`. None if a cell cannot be read. Raises BadValueError."""
    volume, oxygen = row.read("flue_gas", row.reading.numbers.number), _oxygen(row)
    in_mg = row.attempt("unit", concentration_scale, row.unit())
    if volume is None or in_mg is None:
        return None
    if measure not in _PER:
        cause = (
            f"a volume of flue gas is per GJ of fuel or per tonne, but this source is counted in {base_unit(measure)}."
        )
        raise ColumnError("flue_gas", cause, "Work the factor out, and give it in its own unit.")
    per, headed = _PER[measure], row.reading.table.units.get("flue_gas", "")
    if headed and _is_per_energy(headed) != (measure == "energy"):
        cause = f'the heading says "{headed}", but this row needs Nm3/{per}.'
        raise ColumnError("flue_gas", cause, "Take the unit out of the heading, and give each row the volume it needs.")
    if not volume or (measure == "energy" and not _PLAUSIBLE[0] <= volume <= _PLAUSIBLE[1]):
        cause = f"{volume:f} is not a volume of flue gas in Nm3/{per}."
        raise ColumnError(
            "flue_gas", cause, "Give dry gas at normal conditions. A GJ of fuel gives some 250 to 900 Nm3."
        )
    working = f"{row.unit()} × {plain(volume)} Nm3/{per}"
    if oxygen:
        of_concentration, of_volume = oxygen
        volume = volume * (_AIR - of_volume) / (_AIR - of_concentration)
        working += f" × ({_AIR} − {plain(of_volume)}) / ({_AIR} − {plain(of_concentration)})"
    mass, per_mg = _TOXIC_EQUIVALENT if "TEQ" in UNITS[pollutant] else _GRAM
    return FlueGas(factor_unit("/".join((mass, per)), pollutant), in_mg * volume * per_mg, working)


def _is_per_energy(heading: str) -> bool:
    return heading.casefold().endswith(("gj", "гдж"))


def _oxygen(row: Row) -> tuple[Decimal, Decimal] | None:
    """The oxygen at which the concentration is stated, and that of the volume. None if they are the same gas."""
    columns = ("oxygen", "flue_gas_oxygen")
    of_concentration, of_volume = (row.optional(column, row.reading.numbers.percent) for column in columns)
    if of_concentration is None and of_volume is None:
        return None
    if of_concentration is None or of_volume is None:
        cause = "the oxygen is given for only one of the concentration and the volume."
        mend = "Fill in both oxygen and flue_gas_oxygen, or neither if they are the same."
        raise ColumnError(columns[of_volume is None], cause, mend)
    for column, value in zip(columns, (of_concentration, of_volume), strict=True):
        if 0 < value < 1 or value > 19:
            raise ColumnError(column, f"{value:f} cannot be right here.", "Give per cent by volume, such as 0, 3 or 6.")
    return of_concentration, of_volume
