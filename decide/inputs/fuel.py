"""Fuel that is stated by mass or volume, turned into energy."""

from decimal import Decimal

from decide.inputs.names import Place
from decide.inputs.reading import ColumnError
from decide.model.units import Unit

NCV_UNITS = {
    "mass": ("GJ/t", "MJ/kg", "TJ/kt", "TJ/Gg", "GJ/Mg", "ГДж/т", "МДж/кг", "ТДж/тыс. т"),
    "volume": ("GJ/1000 m3", "MJ/m3", "ГДж/тыс. м3", "ГДж/1000 м3", "МДж/м3"),
}
# Wide enough for any fuel from blast furnace gas to hydrogen, yet no value in kJ, kcal or TJ falls inside.
_PLAUSIBLE = (Decimal("1.5"), Decimal(150))
_PLAUSIBLE_IF_DENSE = (Decimal(1500), Decimal(60_000))
_GASES = "gaseous"


def check_ncv(ncv: Decimal, measure: str, dense: bool = False) -> None:
    least, most = _PLAUSIBLE_IF_DENSE if dense else _PLAUSIBLE
    if not least <= ncv <= most:
        unit, same, *_ = NCV_UNITS[measure]
        cause = f"{ncv:f} is not a calorific value of this fuel in {unit}, which lies between {least} and {most}."
        raise ColumnError("ncv", cause, f"Convert it to {unit} (the same as {same}); 1000 kcal is 4.1868 MJ.")


def energy_per_unit(place: Place, fuel: str, unit: Unit, ncv: Decimal | None) -> Decimal:
    """GJ in one stated unit of fuel."""
    if ncv is None:
        cause = f'"{unit.symbol}" is {unit.measure}, but fuel is counted by energy and the row has no ncv.'
        raise ColumnError("unit", cause, f"Add ncv in {NCV_UNITS[unit.measure][0]}, or give the fuel in GJ or TJ.")
    if unit.measure == "mass":
        check_ncv(ncv, "mass")
        return unit.scale * ncv
    # A cubic metre of oil or wood holds a thousand times the energy of one of gas, and gas is not sold by the litre.
    known = place.chapter.fuels.get(fuel)
    check_ncv(ncv, "volume", dense=unit.scale < 1 or bool(known and known.table and known.group != _GASES))
    return unit.scale * ncv / 1000
