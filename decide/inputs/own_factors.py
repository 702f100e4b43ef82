"""The rows of `factors` and `efficiencies`.

They are gone through twice: first for the names they define, which activity rows may then use, and then in full,
when it is known which of those names are used.
"""

from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from itertools import product

from attrs import evolve

from decide.inputs.cells import Cell, shown
from decide.inputs.codes import pollutant_name, pollutant_or_size_class
from decide.inputs.flue_gas import FlueGas, read_flue_gas
from decide.inputs.names import Place, is_blank, matching, name_key, nearest
from decide.inputs.numbers import FIRST_YEAR, LAST_YEAR, is_percent, refuse_fraction, year_of
from decide.inputs.own_processes import factor_process
from decide.inputs.quantities import foreign_basis
from decide.inputs.reading import ColumnError, Reading, Row, repeated
from decide.inputs.selectors import Selectors, abatement_names, all_techniques, part_of_split, says_unabated
from decide.model.catalogue import Factor, Named
from decide.model.faults import BadValueError, Fault
from decide.model.pollutants import SIZE_CLASSES
from decide.model.project import OwnEfficiency, OwnFactor
from decide.model.units import FRACTION, FactorUnit, factor_unit, wrong_measure

_CITE = "Say where the figure comes from, so that a reviewer can check it."


def define_names(reading: Reading, selectors: Selectors, blank_is_any: bool) -> None:
    """`blank_is_any` says that a blank process means every process, not the main one."""
    for source in reading.rows():
        row, _ = source.aside()
        named = row.text("process") if blank_is_any else factor_process(row, selectors.rules)
        if (place := row.attempt("nfr", selectors.place, row.text("nfr"), named)) is None:
            continue
        selectors.with_factors.update(() if blank_is_any else [place.nfr])
        process = "" if blank_is_any and not place.stated else place.process.id
        for column in ("technology", "fuel"):
            if not is_blank(text := row.text(column)):
                selectors.define(column, place.nfr, process, text)
        for text in abatement_names(row.text("abatement")):
            known = matching(text, _listed("abatement", place, not process))
            selectors.define("abatement", place.nfr, process, text, known[0].id if known else "")


def _listed(column: str, place: Place, any_process: bool = False) -> list[Named]:
    if column == "abatement":
        return [technique for _, technique in all_techniques(place, any_process)]
    return [*(place.chapter.fuels if column == "fuel" else place.process.technologies).values()]


def _check_used(selectors: Selectors, column: str, place: Place, text: str, any_process: bool = False) -> None:
    """A name that nothing else knows is most likely misspelt, and its factor would silently never apply."""
    listed = _listed(column, place, any_process)
    if is_blank(text) or matching(text, listed) or selectors.used.get((column, place.nfr, name_key(text))):
        return
    used = [name for key, uses in selectors.used.items() if key[:2] == (column, place.nfr) for *_, name in uses if name]
    cause = f'"{text}" is not in the chapter, and no activity row of {place.nfr} names it.'
    raise ColumnError(column, cause, f"{nearest(text, listed, sorted(used))} Or name it in the rows that it is for.")


def _techniques(selectors: Selectors, place: Place, technology: str, text: str, any_process: bool) -> list[str]:
    """One spelling can mean a different technique for each technology, so it means here what it did in activity."""
    _check_used(selectors, "abatement", place, text, any_process)
    uses = selectors.used.get(("abatement", place.nfr, name_key(text)), set())
    meant = {
        name for process, of, name in uses if (any_process or process == place.process.id) and technology in ("", of)
    }
    if meant:
        return sorted(meant)
    if technology:
        return [selectors.technique(place, technology, text)]
    listed = {each.id for each in matching(text, _listed("abatement", place, any_process))}
    return sorted(listed) or [selectors.own_names("abatement", place)[name_key(text)]]


def _factor(row: Row, column: str, pollutant: str, unit: FactorUnit, parse: Callable[[Cell], Decimal]) -> Factor | None:
    value, lower, upper = row.read(column, parse), row.optional("lower", parse), row.optional("upper", parse)
    reference = row.required("reference", _CITE)
    if value is None or not row.sound:
        return None
    if (lower is not None and lower > value) or (upper is not None and upper < value):
        cause = f"{value:f} lies outside its own 95 % interval."
        row.refuse(BadValueError(cause, "Give lower and upper as bounds in the same unit, not as widths."), column)
        return None
    origin = row.origin
    name = f"{origin.file}{'/' if origin.sheet else ''}{origin.sheet}#{origin.row}"
    least, most = (None if bound is None else float(bound) for bound in (lower, upper))
    return Factor(name, pollutant, float(value), unit, origin, least, most, reference)


def read_factors(reading: Reading, selectors: Selectors) -> tuple[OwnFactor, ...]:
    """The project's own factors, in the order of their rows."""
    for bound in ("lower", "upper"):
        reading.accept_units(bound, "the unit of the value", "95 %", "95 % CI", reading.table.units.get("value", ""))
    reading.accept_units("flue_gas", "Nm3/GJ", "Nm3/t", "Nm3/Mg", "нм3/ГДж", "нм3/т")
    for column in ("oxygen", "flue_gas_oxygen"):
        reading.accept_units(column, "%")
    alike: dict[tuple[object, ...], list[OwnFactor]] = defaultdict(list)
    for row in reading.rows():
        for own in _own_factors(row, selectors):
            others = alike[own.nfr, own.process, own.technology, own.abatement, own.fuel, own.factor.pollutant]
            if first := next((other for other in others if _overlap(own, other)), None):
                what = f"{own.factor.pollutant} of the same source in the same years"
                mend = "Remove one, or give them separate years with from_year and to_year."
                reading.log.faults.append(repeated(row.origin, first.factor.origin, what, mend))
            else:
                others.append(own)
    return tuple(sorted((own for each in alike.values() for own in each), key=lambda own: own.factor.origin))


def _overlap(factor: OwnFactor, other: OwnFactor) -> bool:
    start = max(factor.from_year or FIRST_YEAR, other.from_year or FIRST_YEAR)
    return start <= min(factor.to_year or LAST_YEAR, other.to_year or LAST_YEAR)


def _own_factors(row: Row, selectors: Selectors) -> list[OwnFactor]:
    place = row.attempt("nfr", selectors.place, row.text("nfr"), factor_process(row, selectors.rules))
    pollutant = row.attempt("pollutant", pollutant_name, row.text("pollutant"))
    is_concentration = bool(row.text("flue_gas"))
    unit = row.attempt("unit", factor_unit, row.unit(), pollutant) if pollutant and not is_concentration else None
    first, last = row.optional("from_year", year_of), row.optional("to_year", year_of)
    if first and last and first > last:
        row.refuse(BadValueError(f"{last} is before from_year {first}.", "Swap the two."), "to_year")
    numbers = row.reading.numbers
    parse = numbers.number if is_concentration or (unit and not unit.share_of) else numbers.percent
    factor = _factor(row, "value", pollutant or "", unit or FRACTION, parse)
    if place is None:
        return []
    fuel = row.attempt("fuel", selectors.fuel, place, row.text("fuel")) or ""
    technology = row.attempt("technology", selectors.technology, place, row.text("technology"), fuel) or ""
    if part_of_split(technology):
        mend = "Leave it blank for a factor that holds whatever the technology."
        row.refuse(BadValueError(f'a factor cannot be for "{technology}".', mend), "technology")
    else:
        row.attempt("technology", _check_used, selectors, "technology", place, technology)
    row.attempt("fuel", _check_used, selectors, "fuel", place, fuel)
    texts = abatement_names(row.text("abatement"))
    choices = [row.attempt("abatement", _techniques, selectors, place, technology, text, False) or [] for text in texts]
    measure = (place.chapter.main if fuel else place.process).measure
    if unit and not unit.share_of and unit.measure != measure:
        cause = wrong_measure(unit.symbol, f"per {unit.measure}", "fuel" if fuel else str(place), measure)
        mend = "Convert the factor, or name the process that it is for."
        if unit.measure == "volume":
            mend = f"{mend} A concentration in flue gas needs the column flue_gas."
        row.refuse(BadValueError(cause, mend), "unit")
    if is_concentration and factor and (gas := row.attempt("flue_gas", read_flue_gas, row, factor.pollutant, measure)):
        factor = _from_concentration(factor, gas)
    if factor is None or not row.sound:
        return []
    if not factor.unit.share_of and (basis := foreign_basis(factor.unit.symbol, place, technology, fuel)):
        row.reading.log.observe("factor-basis-differs", row.origin, basis=basis, source=f"{place} {fuel}".strip())
    joined = sorted({tuple(sorted(set(names))) for names in product(*choices)})
    own = OwnFactor(
        factor=factor,
        nfr=place.nfr,
        process=place.process.id,
        technology=technology,
        fuel=fuel,
        from_year=first,
        to_year=last,
        after_abatement=is_concentration and not says_unabated(row.text("abatement")),
    )
    return [evolve(own, abatement=names) for names in joined]


def _from_concentration(stated: Factor, gas: FlueGas) -> Factor:
    """The factor that a concentration gives. Its reference shows the sum."""

    def converted(concentration: float) -> float:
        return float(Decimal(repr(concentration)) * gas.scale)

    return evolve(
        stated,
        value=converted(stated.value),
        lower=None if stated.lower is None else converted(stated.lower),
        upper=None if stated.upper is None else converted(stated.upper),
        unit=gas.unit,
        reference=f"{stated.reference} ({stated.value:g} {gas.working})",
    )


def read_efficiencies(reading: Reading, selectors: Selectors) -> tuple[OwnEfficiency, ...]:
    """The efficiencies of the project's own abatement techniques."""
    for column in ("efficiency", "lower", "upper"):
        reading.accept_units(column, "fraction", "доля", "%")
    earlier = len(reading.log.faults)
    techniques: dict[tuple[str, str, str], dict[str, OwnEfficiency]] = defaultdict(dict)
    for row in reading.rows():
        for own in _own_efficiencies(row, selectors):
            first = techniques[own.nfr, own.process, own.abatement].setdefault(own.factor.pollutant, own)
            if first is not own:
                what = f"{own.factor.pollutant} and {own.abatement}"
                reading.log.faults.append(repeated(row.origin, first.factor.origin, what, "Remove one."))
    for given in techniques.values() if len(reading.log.faults) == earlier else ():
        classes = [given[name] for name in SIZE_CLASSES if name in given]
        if classes and (lacking := [name for name in SIZE_CLASSES if name not in given]):
            cause = f"{classes[0].abatement} has efficiencies by size class, but none for {' or '.join(lacking)}."
            mend = f"Give all of {', '.join(SIZE_CLASSES)}."
            reading.log.faults.append(Fault(classes[0].factor.origin, cause, mend, "pollutant"))
    return tuple(own for given in techniques.values() for own in given.values())


def _own_efficiencies(row: Row, selectors: Selectors) -> list[OwnEfficiency]:
    def fraction(cell: Cell) -> Decimal:
        in_per_cent = is_percent(cell) or row.reading.in_per_cent("efficiency")
        value = row.reading.numbers.percent(cell) / (100 if in_per_cent else 1)
        if in_per_cent and cell is row.cell("efficiency"):
            refuse_fraction(cell, value * 100)
        if value > 1:
            raise BadValueError(f'"{shown(cell)}" is more than the whole.', "Write 0.95 or 95% for 95 per cent.")
        return value

    place = row.attempt("nfr", selectors.place, row.text("nfr"), row.text("process"))
    pollutant = row.attempt("pollutant", pollutant_or_size_class, row.text("pollutant"))
    if len(texts := abatement_names(row.text("abatement"))) != 1:
        row.refuse(BadValueError("this must name one technique.", "Give each a row of its own."), "abatement")
    if place and place.technology:
        cause = f"an efficiency cannot be limited to the technology {place.technology}."
        row.refuse(BadValueError(cause, "Name the process, and give the abatement a name of its own."), "process")
    factor = _factor(row, "efficiency", pollutant or "", FRACTION, fraction)
    if place is None or len(texts) != 1:
        return []
    names = row.attempt("abatement", _techniques, selectors, place, "", texts[0], not place.stated) or []
    process = place.process.id if place.stated else ""
    return [OwnEfficiency(factor, place.nfr, name, process) for name in names] if factor else []
