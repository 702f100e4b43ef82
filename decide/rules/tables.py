"""Reads one table file: factors or efficiencies, with their errata and caveats."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from decimal import Decimal
from typing import Any

from attrs import evolve

from decide.model.catalogue import PARTICLE_BASES, Caveat, Erratum, Factor, Table
from decide.model.faults import BadValueError, Fault, InputError
from decide.model.notation import Notation
from decide.model.pollutants import PARTICLES, POLLUTANTS, SIZE_CLASSES
from decide.model.rules import RULES_FORMAT
from decide.model.text import Text
from decide.model.units import FRACTION, FactorUnit, factor_unit
from decide.rules.keys.shapes import Keys
from decide.rules.keys.tables import (
    ABATED,
    CAVEAT,
    EFFICIENCY,
    EFFICIENCY_ERRATUM,
    EFFICIENCY_TABLE,
    FACTOR,
    FACTOR_ERRATUM,
    FACTOR_TABLE,
    HEAD_FIELDS,
    NOTATION_LISTS,
    VALUE,
)
from decide.rules.strict_yaml import Node, load_yaml, read_each, read_entries


def read_pollutants(node: Node, allowed: Collection[str] = POLLUTANTS) -> tuple[str, ...]:
    return read_each(filter(None, node.items()), lambda item: item.choice(allowed))


def read_amount(node: Node) -> float:
    if (amount := node.number()) < 0:
        node.fail(f"{node.text()} is negative.", "Give zero or more.")
    return amount


def read_erratum(node: Node, keys: Keys, pollutants: Collection[str] = POLLUTANTS) -> Erratum:
    """A correction to the printed Guidebook, with its evidence."""
    node.mapping(keys)
    return Erratum(
        field=node["field"].choice(keys.choices("field")),
        printed=node.get("printed").text(),
        corrected=node.get("corrected").text(),
        evidence=node["evidence"].translated(),
        pollutants=read_pollutants(node.get("pollutants"), pollutants),
    )


def load_table(content: bytes, name: str, as_printed: bool = False) -> Table:
    """`as_printed` undoes the errata, as far as what is printed makes a table, and attaches none."""
    root = load_yaml(content, name)
    root.require_format(RULES_FORMAT)
    abates = "efficiencies" in root.mapping()
    keys = EFFICIENCY_TABLE if abates else FACTOR_TABLE
    root.mapping(keys)
    head = Table(
        chapter=root["chapter"].text(),
        edition=root["edition"].text(),
        number=root["table"].text(),
        title=root["title"].translated(),
        tier=int(root["tier"].choice(keys.choices("tier"))),
        origin=root.origin,
    )
    table = _with_efficiencies(root, head) if abates else _with_factors(root, head)
    named = {*table.factors, *table.keys, *(name for rows in table.efficiencies.values() for name in rows)}
    errata = read_each(root.get("errata").items(), lambda node: _erratum(node, table, sorted(named)))
    caveats = read_each(root.get("caveats").items(), lambda node: _caveat(node, sorted(named)))
    return _annotated(_printed(table, errata), (), caveats) if as_printed else _annotated(table, errata, caveats)


def _with_factors(root: Node, head: Table) -> Table:
    def factor(row: Node) -> Factor:
        row.mapping(FACTOR)
        unit = row["unit"].read(lambda text: factor_unit(text, row.key))
        basis = row.get("basis") or root.get("basis")
        read = _row(row, head, row.key, unit, read_amount)
        if row.key in PARTICLES:
            read = evolve(read, particles=root.get("particles").choice(PARTICLE_BASES))
        return evolve(read, basis=basis.translated()) if basis and not unit.share_of else read

    keys: dict[str, Notation] = {}
    for name, key in NOTATION_LISTS.items():
        for pollutant in read_pollutants(root.get(name)):
            if keys.setdefault(pollutant, key) != key:
                root[name].fail(f"{pollutant} is listed as both NA and NE.", "Keep it in one list.")
    return evolve(head, factors=read_entries(root["factors"], factor, POLLUTANTS), keys=keys)


def _with_efficiencies(root: Node, head: Table) -> Table:
    # The unit must be stated: 0.95 meant as a fraction would otherwise pass for 0.95 %.
    root["unit"].choice(EFFICIENCY_TABLE.choices("unit"))

    def technique(node: Node) -> dict[str, Factor]:
        def efficiency(row: Node) -> Factor:
            row.mapping(EFFICIENCY)
            return _row(row, head, f"{node.key}/{row.key}", FRACTION, _fraction)

        rows = read_entries(node, efficiency, ABATED)
        if not rows or 0 < len(rows.keys() & SIZE_CLASSES) < len(SIZE_CLASSES):
            node.fail("efficiencies are missing.", f"Give pollutants, or all of {', '.join(SIZE_CLASSES)}.")
        return rows

    return evolve(head, efficiencies=read_entries(root["efficiencies"], technique))


def _fraction(node: Node) -> float:
    if (percent := read_amount(node)) > 100:
        node.fail(f"an efficiency of {node.text()} % is above 100 %.", "Give it in per cent, from 0 to 100.")
    return float(Decimal(repr(percent)) / 100)


def _row(row: Node, head: Table, name: str, unit: FactorUnit, number: Callable[[Node], float]) -> Factor:
    bounds = [row["lower"], row["upper"]] if row.get("lower") or row.get("upper") else []
    value, *interval = read_each([row["value"], *bounds], number)
    return Factor(
        id=f"{head.chapter}/{head.edition}/{head.number}/{name}",
        pollutant=row.key,
        value=value,
        unit=unit,
        origin=row.origin,
        lower=interval[0] if interval else None,
        upper=interval[1] if interval else None,
        reference=row.get("reference").text(),
        chapter=head.chapter,
        edition=head.edition,
        table=head.number,
    )


def _erratum(node: Node, table: Table, pollutants: Collection[str]) -> Erratum:
    """The rows must hold what the erratum says they do, or reports would cite a correction that was not used."""
    erratum = read_erratum(node, EFFICIENCY_ERRATUM if table.efficiencies else FACTOR_ERRATUM, pollutants)
    corrected = _cells(erratum.field, erratum.corrected)
    for pollutant, factor in table.factors.items():
        if _touches(erratum, pollutant) and evolve(factor, **corrected) != factor and erratum.field != "basis":
            cause = f'the {erratum.field} of {pollutant} on line {factor.origin.row} is not "{erratum.corrected}".'
            raise InputError(Fault(node.origin, cause, "Put the corrected figure in the row, or drop the erratum."))
    return erratum


def _caveat(node: Node, pollutants: Collection[str]) -> Caveat:
    node.mapping(CAVEAT)
    touched = read_pollutants(node.get("pollutants"), pollutants)
    return Caveat(node["text"].translated(), touched, node.get("check").choice(CAVEAT.choices("check")))


def _touches(note: Erratum | Caveat, pollutant: str) -> bool:
    if isinstance(note, Erratum) and note.field in HEAD_FIELDS:
        return False
    return not note.pollutants or pollutant in note.pollutants


def _cells(field: str, text: str) -> dict[str, Any]:
    """The attributes of a Factor that an erratum's text stands for. Blank or garbled numbers are None."""
    if field in VALUE:
        return {field: _legible(text)}
    if field == "interval":
        lower, upper, *_ = *re.split(r"(?<![eE])[-–]", text), ""
        return {"lower": _legible(lower), "upper": _legible(upper)}
    if field == "basis":
        return {"basis": Text.plain(text)}
    if field == "unit":
        # An erratum may describe a unit ("per mg") rather than spell one.
        with suppress(BadValueError):
            return {"unit": factor_unit(text)}
    return {}


def _legible(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _printed(table: Table, errata: tuple[Erratum, ...]) -> Table:
    factors, keys = dict(table.factors), dict(table.keys)
    for erratum in errata:
        if erratum.field in NOTATION_LISTS:
            for pollutant in erratum.pollutants:
                keys.pop(pollutant, None)
                if erratum.printed:
                    keys[pollutant] = NOTATION_LISTS[erratum.field]
        printed = _cells(erratum.field, erratum.printed)
        for pollutant in [name for name in factors if _touches(erratum, name)]:
            if printed.get("value", 0) is None:
                del factors[pollutant]
            else:
                factors[pollutant] = evolve(factors[pollutant], **printed)
    return evolve(table, factors=factors, keys=keys)


def _annotated(table: Table, errata: tuple[Erratum, ...], caveats: tuple[Caveat, ...]) -> Table:
    def noted(rows: dict[str, Factor]) -> dict[str, Factor]:
        return {
            name: evolve(
                factor,
                errata=tuple(erratum for erratum in errata if _touches(erratum, name)),
                caveats=tuple(caveat for caveat in caveats if _touches(caveat, name)),
            )
            for name, factor in rows.items()
        }

    efficiencies = {technique: noted(rows) for technique, rows in table.efficiencies.items()}
    return evolve(table, factors=noted(table.factors), efficiencies=efficiencies, errata=errata, caveats=caveats)
