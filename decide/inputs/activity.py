"""The rows of `activity` and `facility_activity`."""

from decimal import Decimal
from operator import itemgetter

from attrs import define, evolve, field, frozen
from msgspec.structs import replace

from decide.inputs.cells import Cell
from decide.inputs.choosing import RowNames, choose
from decide.inputs.columns import equation_columns
from decide.inputs.names import Place, is_blank
from decide.inputs.numbers import plain
from decide.inputs.own_processes import meant_process, uncounted
from decide.inputs.quantities import check_headings, read_inputs, scale_of, yield_of
from decide.inputs.reading import ColumnError, Reading, Row, repeated
from decide.inputs.selectors import Selectors, abatement_names, says_unabated
from decide.model.faults import Fault
from decide.model.notation import Notation
from decide.model.project import BY_YIELD, UNKNOWN, ActivityRow, Stratum
from decide.model.spelling import unify
from decide.model.text import Message, say
from decide.model.units import Unit, activity_unit


@frozen
class _Kind:
    """What is shared by rows that differ only in year, value and remarks.

    `faults` hold for every such row; `number_faults` only where it holds a number rather than a notation key.
    """

    faults: list[Fault]
    number_faults: list[Fault] = field(factory=list)
    stratum: Stratum | None = None
    symbol: str = ""
    unit: Unit | None = None
    scale: Decimal = Decimal(1)
    ncv: Decimal | None = None
    stated_ncv: float | None = None
    product_yield: Decimal | None = None


@define
class Facilities:
    """A facility keeps its first spelling, in whichever table it is named."""

    _first: dict[str, str] = field(factory=dict)
    _typed: dict[str, str] = field(factory=dict)

    def name(self, row: Row) -> str:
        """The row's facility, as it was first spelt."""
        text = row.required("facility", "Name the facility.")
        if text not in self._typed:
            self._typed[text] = self._first.setdefault(unify(text), text)
        return self._typed[text]


@define
class ActivityReader:
    """One for both tables, so that their rows share strata."""

    selectors: Selectors
    facilities: Facilities
    _strata: dict[Stratum, Stratum] = field(factory=dict)
    _named: dict[tuple[RowNames, tuple[str, ...]], tuple[Place, Stratum]] = field(factory=dict)

    def read(self, reading: Reading) -> tuple[ActivityRow, ...]:
        """The sound rows of a table, one for each year. Faults go to the reading's log."""
        table, log = reading.table, reading.log
        inputs = [name for name in equation_columns(self.selectors.rules) if name in table.positions]
        check_headings(reading)
        described_by = itemgetter(*map(table.position, (*RowNames._fields, "unit", *inputs)))
        kinds: dict[tuple[Cell, ...], _Kind] = {}
        rows: dict[tuple[int, Stratum, str, str], ActivityRow] = {}
        has_facility, number_or_key = "facility" in table.positions, reading.numbers.number_or_key
        for row in reading.rows():
            if not (values := row.values()) and row.sound:
                continue
            if (kind := kinds.get(key := described_by(row.cells))) is None:
                kind = kinds[key] = self._kind(row, inputs)
            facility = self.facilities.name(row) if has_facility else ""
            label, (reference, uncertainty, confidential, notes) = row.text("label"), row.remarks()
            sound, faults, stratum = row.sound, kind.faults, kind.stratum
            for year, column, cell in values:
                value = row.attempt(column, number_or_key, cell)
                if kind.number_faults and isinstance(value, Decimal):
                    faults = kind.faults + kind.number_faults
                if faults or not sound or value is None or year is None or stratum is None:
                    continue
                if isinstance(value, Notation):
                    amount, stated, notation, derivation = None, value.value, value, None
                else:
                    amount, stated, notation = value * kind.scale, plain(value), None
                    derivation = None if kind.ncv is None and kind.product_yield is None else _derivation(kind, value)
                read = ActivityRow(
                    *(row.origin, year, stratum, amount, stated, kind.symbol, notation, label, facility),
                    *(reference, uncertainty, confidential, derivation, notes, kind.stated_ncv),
                )
                if (first := rows.setdefault((year, stratum, label.casefold(), facility), read)) is not read:
                    mend = "Remove one, or tell them apart in a label column if both count."
                    log.faults.append(repeated(row.origin, first.origin, f"{_told(stratum)} in {year}", mend))
            if faults:
                log.faults.extend(evolve(fault, origin=row.origin) for fault in faults)
        return tuple(rows.values())

    def _kind(self, source: Row, inputs: list[str]) -> _Kind:
        row, faults = source.aside()
        names, symbol = RowNames(*map(row.text, RowNames._fields)), row.unit()
        counted, number_faults = source.aside()
        unit = counted.attempt("unit", activity_unit, symbol)
        # A notation key needs no table, so only a number is refused for want of one.
        chooser, unchosen = source.aside()
        rules = self.selectors.rules
        chosen: tuple[RowNames, tuple[str, ...]] = names, ()
        is_of_plant = "facility" in source.reading.table.positions
        if own := meant_process(rules, names.nfr, names.process, names.fuel, unit.measure if unit else ""):
            chosen = names._replace(process=own), ()
        else:
            chosen = chooser.attempt("table", choose, self.selectors, names, unit) or chosen
        named = (self._named.get(chosen) or self._resolve(row, *chosen)) if row.sound else None
        given = read_inputs(row, inputs, named[0] if named else None, bool(named and named[1].fuel))
        if named is None:
            return _Kind(unchosen or faults, number_faults if symbol else [])
        place, stratum = named
        # A plant's fuel is taken from the country's, so it needs no table unless it names one.
        if is_of_plant and stratum.fuel and is_blank(names.table) and not stratum.named_technology:
            unchosen.clear()
        if fault := uncounted(rules, place):
            chooser.refuse(fault)
        if unchosen:
            return _Kind(faults, number_faults + unchosen, stratum, symbol)
        row = counted
        row.attempt("", _check_complete, place, stratum)
        # An ncv that cannot be read must not also be reported as missing.
        convertible = unit and all(fault.column != "ncv" for fault in faults)
        scale = product_yield = None
        if unit and convertible:
            product_yield = row.attempt("unit", yield_of, place, unit, given)
            if product_yield and place.chapter.charge:
                scale = unit.scale * product_yield
                del given[place.chapter.charge.column]
            elif row.sound:
                scale = row.attempt("unit", scale_of, row.reading, place, stratum, unit, given)
        converted = bool(stratum.fuel and unit and unit.measure != stratum.measure)
        # A calorific value that only converts the fuel would make rows differ that take the same factors.
        taken = place.chapter.column_units(place.chapter.main if stratum.fuel else place.process)
        needs_ncv = "ncv" in taken and ("sulphur" in given or "sulphur" not in taken)
        used = tuple((name, float(value)) for name, value in given.items() if name != "ncv" or needs_ncv)
        stratum = replace(stratum, inputs=used) if used else stratum
        stratum = self._strata.setdefault(stratum, stratum)
        ncv = given.get("ncv") if converted else None
        return _Kind(
            faults=faults,
            number_faults=number_faults,
            stratum=stratum,
            symbol=symbol,
            unit=unit,
            scale=scale or Decimal(1),
            ncv=ncv,
            stated_ncv=float(given.get("ncv", 0)) or None,
            product_yield=product_yield,
        )

    def _resolve(self, row: Row, names: RowNames, picks: tuple[str, ...]) -> tuple[Place, Stratum] | None:
        code, process, technology_text, abatement_text, fuel_text, _ = names
        selectors = self.selectors
        if (place := row.attempt("nfr", selectors.place, code, process)) is None:
            return None
        fuel = row.attempt("fuel", selectors.fuel, place, fuel_text) or ""
        technology = row.attempt("technology", selectors.technology, place, technology_text, fuel)
        selectors.note_use("fuel", place, "", fuel_text, fuel)
        if technology is None:
            return None
        selectors.note_use("technology", place, "", technology_text, technology)
        abatement = set()
        for text in abatement_names(abatement_text):
            if name := row.attempt("abatement", selectors.technique, place, technology, text, bool(fuel)):
                selectors.note_use("abatement", place, technology, text, name)
                abatement.add(name)
        if not row.sound:
            return None
        measure = (place.chapter.main if fuel else place.process).measure
        stratum = Stratum(
            nfr=place.nfr,
            process=place.process.id,
            measure=measure,
            technology=technology,
            abatement=tuple(sorted(abatement)),
            fuel=fuel,
            picks=picks,
            unabated=says_unabated(abatement_text),
        )
        return self._named.setdefault((names, picks), (place, stratum))


def _told(stratum: Stratum) -> str:
    return " ".join(filter(None, (stratum.nfr, stratum.process, stratum.technology, *stratum.abatement, stratum.fuel)))


def _check_complete(place: Place, stratum: Stratum) -> None:
    process = place.process
    if stratum.fuel:
        return
    if place.chapter.fuels and process is place.chapter.main:
        groups = ", ".join(place.chapter.fuel_groups())
        raise ColumnError("fuel", f"a row of {place.nfr} needs a fuel or a process.", f"Name the fuel: {groups}.")
    has_default = process.tier1 or process.general or process.default_technology
    if process.technologies and not has_default and stratum.technology in ("", UNKNOWN):
        mend = f"Name it: {' or '.join(process.technologies)}."
        raise ColumnError("technology", f"{place} has factors only by technology.", mend)


def _derivation(kind: _Kind, value: Decimal) -> Message | None:
    if kind.product_yield:
        tonnes = float(value * kind.scale)
        return say(BY_YIELD, value=float(value), unit=kind.symbol, ratio=float(kind.product_yield), product=tonnes)
    if kind.unit is None or kind.ncv is None:
        return None
    if kind.unit.measure == "energy":
        numbers = {"value": value, "energy": value * kind.unit.scale, "ncv": kind.ncv, "mass": value * kind.scale}
        return say("fuel-by-energy", unit=kind.symbol, **{name: float(n) for name, n in numbers.items()})
    quantity = value * kind.unit.scale / (1000 if kind.unit.measure == "volume" else 1)
    numbers = {"value": value, "quantity": quantity, "ncv": kind.ncv, "energy": value * kind.scale}
    return say(f"fuel-by-{kind.unit.measure}", unit=kind.symbol, **{name: float(n) for name, n in numbers.items()})
