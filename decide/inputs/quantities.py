"""The unit and the measured inputs of an activity row, with fuel by mass or volume turned into energy."""

from collections.abc import Iterable
from decimal import Decimal

from decide.inputs.names import Place, words_of
from decide.inputs.numbers import is_percent, refuse_fraction
from decide.inputs.reading import ColumnError, Reading, Row
from decide.model.dimensions import conversion
from decide.model.faults import BadValueError
from decide.model.formula import FIXED_UNITS, UNCERTAINTY_OF
from decide.model.project import Stratum
from decide.model.spelling import fold
from decide.model.units import Unit, unit_basis, wrong_measure

NCV_UNITS = {
    "mass": ("GJ/t", "MJ/kg", "TJ/kt", "TJ/Gg", "GJ/Mg", "ГДж/т", "МДж/кг", "ТДж/тыс. т"),
    "volume": ("GJ/1000 m3", "MJ/m3", "ГДж/тыс. м3", "ГДж/1000 м3", "МДж/м3"),
}
# Wide enough for any fuel from blast furnace gas to hydrogen, yet no value in kJ, kcal or TJ falls inside.
_PLAUSIBLE = (Decimal("1.5"), Decimal(150))
_PLAUSIBLE_IF_DENSE = (Decimal(1500), Decimal(60_000))
_PER_CENT = ("sulphur", "moisture")
_NEUTRAL = "of,ncv,net,lhv,fuel,product,produced,нтс,топлива,продукции,произв,произведённой,произведённого"
_NEUTRAL_WORDS = set(map(fold, _NEUTRAL.split(",")))


def check_headings(reading: Reading) -> None:
    """Refuses a heading that states a unit in which its column cannot be read."""
    for column in (*_PER_CENT, "uncertainty"):
        reading.accept_units(column, "%")
    reading.accept_units("retention", "fraction", "доля", "%")
    reading.accept_units("wind_speed", "m/s", "м/с")
    reading.accept_units("ncv", *NCV_UNITS["mass"], *NCV_UNITS["volume"])


def read_inputs(row: Row, columns: Iterable[str], place: Place | None, burns: bool) -> dict[str, Decimal]:
    """The measurements of a row that are not blank, each in the unit that its chapter declares."""
    process = place and (place.chapter.main if burns else place.process)
    units = place.chapter.column_units(process) if place and process else {}
    limits = {term.column: term.limits for term in (process.formula.inputs if process and process.formula else ())}
    given = {}
    for column in columns:
        unit = "%" if column.endswith(UNCERTAINTY_OF) else units.get(column)
        if (value := _usual_input(row, column) if column in FIXED_UNITS else _other_input(row, column, unit)) is None:
            continue
        if (bounds := limits.get(column)) and not bounds[0] <= value <= bounds[1]:
            row.refuse(
                BadValueError(
                    f"{value:f} cannot be right here.", f"Give a figure from {bounds[0]:g} to {bounds[1]:g}."
                ),
                column,
            )
        given[column] = value
    return given


def _other_input(row: Row, column: str, unit: str | None) -> Decimal | None:
    """A number is in the declared `unit` unless the heading names another. None marks a column that is not taken."""
    numbers, headed = row.reading.numbers, row.reading.table.units.get(column, "")
    stated = "%" if row.reading.in_per_cent(column) or is_percent(row.cell(column)) else headed or unit
    # Where nothing takes the column, it may well hold the compiler's own words under a name that a formula uses.
    reader = row if unit is not None else row.aside()[0]
    value = reader.optional(column, numbers.percent if stated == "%" else numbers.number)
    if value is None or unit is None or stated in (unit, None):
        return value
    try:
        scale = conversion(stated or "", unit)
    except BadValueError:
        mend = f"Give it in {unit or '1'}, and say so in the heading or name no unit there."
        row.refuse(BadValueError(f'this column cannot be read in "{stated}".', mend), column)
        return None
    return value * scale.numerator / scale.denominator


def _usual_input(row: Row, column: str) -> Decimal | None:
    """A measured input of an equation in the equation's own unit, or None if it is blank."""
    numbers = row.reading.numbers
    in_per_cent = column in _PER_CENT or (
        column == "retention" and (is_percent(row.cell(column)) or row.reading.in_per_cent(column))
    )
    if (value := row.optional(column, numbers.percent if in_per_cent else numbers.number)) is None:
        return None
    if in_per_cent and value > 100:
        row.refuse(BadValueError(f"{value:f} % is more than the whole.", "Give a figure from 0 to 100."), column)
    elif column == "retention" and not in_per_cent and value > 1:
        row.refuse(BadValueError(f"{value:f} is more than 1.", "Give a fraction such as 0.1, or write 10%."), column)
    elif column in ("moisture", "ncv") and not value:
        row.refuse(BadValueError("this must be above zero.", "Leave it blank if it is not known."), column)
    elif column == "retention" and in_per_cent:
        row.attempt(column, refuse_fraction, row.cell(column), value)
    return value / 100 if column == "retention" and in_per_cent else value


def yield_of(place: Place, unit: Unit, given: dict[str, Decimal]) -> Decimal | None:
    """Tonnes of product per tonne, for a row that is given in its raw material. None for any other row."""
    charge = place.chapter.charge
    if not charge or not (place.process is place.chapter.main or place.process.stage):
        return None
    said = set(map(fold, unit_basis(unit.symbol))) - _NEUTRAL_WORDS
    is_charge = unit.measure == "mass" and bool(said) and said <= set(map(fold, charge.words))
    ratio, (least, most) = given.get(charge.column), charge.limits
    if ratio is None and is_charge:
        cause = f'"{unit.symbol}" is the raw material, but the factors are per tonne of {place.chapter.main.id}.'
        raise ColumnError("unit", cause, f"Add the column {charge.column}, in tonnes of product per tonne.")
    if ratio is not None and not is_charge:
        cause = f'a yield is given, but the unit "{unit.symbol}" does not say that this is the raw material.'
        raise ColumnError(charge.column, cause, f'Write the unit as "kt {charge.words[0]}", or clear the yield.')
    if ratio is not None and not least <= float(ratio) <= most:
        raise ColumnError(
            charge.column, f"{ratio:f} cannot be right here.", f"Give a figure from {least:g} to {most:g}."
        )
    return ratio


def scale_of(reading: Reading, place: Place, stratum: Stratum, unit: Unit, given: dict[str, Decimal]) -> Decimal:
    """Base units of the stratum's measure in one stated unit."""
    if basis := foreign_basis(unit.symbol, place, stratum.technology, stratum.fuel):
        cause = f'"{unit.symbol}" counts "{basis}", but the row is read as {f"{place} {stratum.fuel}".strip()}.'
        raise BadValueError(cause, "Name the process that this is, or write the unit alone.")
    if not stratum.fuel or stratum.measure not in ("energy", "mass"):
        if unit.measure != stratum.measure:
            mend = "Name the fuel, if this is fuel burnt." if place.chapter.fuels else _other_process(place, unit)
            raise BadValueError(wrong_measure(unit.symbol, unit.measure, str(place), stratum.measure), mend)
        return unit.scale
    if stratum.measure == "mass":
        return _tonnes_per_unit(place, unit, given.get("ncv"))
    if unit.measure not in ("energy", *NCV_UNITS):
        raise BadValueError(wrong_measure(unit.symbol, unit.measure, "fuel", "energy"))
    if unit.measure == "volume" and "sulphur" in given:
        mend = "Give the fuel by mass or energy with its ncv in GJ/t, or put its SOx factor in factors."
        raise ColumnError("sulphur", "sulphur is a share of the fuel's mass, but the fuel is given by volume.", mend)
    if "ncv" in given and (unit.measure != "energy" or "sulphur" in given):
        accepted, headed = NCV_UNITS.get(unit.measure, NCV_UNITS["mass"]), reading.table.units.get("ncv", "")
        if headed and fold(headed) not in map(fold, accepted):
            if all(fold(headed) not in map(fold, each) for each in NCV_UNITS.values()):
                # The heading has been refused once already, and its rows need not be.
                return unit.scale
            cause = f'the heading says "{headed}", but this row needs {accepted[0]}.'
            raise ColumnError("ncv", cause, "Take the unit out of the heading, and give each row the ncv it needs.")
        if unit.measure == "energy":
            _check_ncv(given["ncv"], "mass")
    return unit.scale if unit.measure == "energy" else _energy_per_unit(place, stratum.fuel, unit, given.get("ncv"))


def _tonnes_per_unit(place: Place, unit: Unit, ncv: Decimal | None) -> Decimal:
    """For mobile sources, whose factors are per tonne of fuel."""
    if unit.measure == "mass":
        return unit.scale
    if unit.measure != "energy" or ncv is None:
        cause = wrong_measure(unit.symbol, unit.measure, f"the fuel of {place.nfr}", "mass")
        raise BadValueError(cause, "Give its mass, or its energy together with ncv in GJ/t.")
    _check_ncv(ncv, "mass")
    return unit.scale / ncv


def _other_process(place: Place, unit: Unit) -> str:
    fitting = [name for name, each in place.chapter.processes_of(place.nfr).items() if each.measure == unit.measure]
    return f"If this is {' or '.join(fitting)}, name that process." if fitting else "Check the unit and the category."


def foreign_basis(symbol: str, place: Place, technology: str, fuel: str) -> str:
    """The words after a unit if they name something else than the row does: "kt coal" is not tonnes of coke."""
    if not (basis := unit_basis(symbol)):
        return ""
    stages_of = place.chapter.main if place.process.stage else None
    named = (place.process, stages_of, place.process.technologies.get(technology), place.chapter.fuels.get(fuel))
    fitting = _NEUTRAL_WORDS.union(map(fold, fuel.split()), *(words_of(each) for each in named if each))
    # A chapter's tables say what their factors are per.
    technologies = (place.process.general, place.process.technologies.get(technology))
    tables = list(filter(None, (place.process.tier1, *(each.table for each in technologies if each))))
    fitting.update(fold(word) for table in tables if table.counts for word in table.counts.words)
    bases = {factor.basis for table in tables for factor in table.all_factors() if factor.basis}
    fitting.update(fold(word) for each in bases for word in f"{each.en} {each.ru}".split())
    return "" if fitting.issuperset(map(fold, basis)) else " ".join(basis)


def _check_ncv(ncv: Decimal, measure: str, dense: bool = False) -> None:
    least, most = _PLAUSIBLE_IF_DENSE if dense else _PLAUSIBLE
    if not least <= ncv <= most:
        unit, same, *_ = NCV_UNITS[measure]
        cause = f"{ncv:f} is not a calorific value of this fuel in {unit}, which lies between {least} and {most}."
        raise ColumnError("ncv", cause, f"Convert it to {unit} (the same as {same}); 1000 kcal is 4.1868 MJ.")


def _energy_per_unit(place: Place, fuel: str, unit: Unit, ncv: Decimal | None) -> Decimal:
    """GJ in one stated unit of fuel."""
    if ncv is None:
        cause = f'"{unit.symbol}" is {unit.measure}, but fuel is counted by energy and the row has no ncv.'
        raise ColumnError("unit", cause, f"Add ncv in {NCV_UNITS[unit.measure][0]}, or give the fuel in GJ or TJ.")
    if unit.measure == "mass":
        _check_ncv(ncv, "mass")
        return unit.scale * ncv
    # A cubic metre of oil or wood holds a thousand times the energy of one of gas, and gas is not sold by the litre.
    known = place.chapter.fuel(fuel)
    _check_ncv(ncv, "volume", dense=unit.scale < 1 or bool(known.table and not place.chapter.fuel(known.group).gas))
    return unit.scale * ncv / 1000
