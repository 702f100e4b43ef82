"""The short form `equation:`, a product of powers, read as the formula that it is."""

from decide.model.catalogue import Factor
from decide.model.expression import Expression, apply, complement, number
from decide.model.formula import NAME, Formula, FormulaInput, Output, Parameter
from decide.model.pollutants import POLLUTANTS
from decide.model.units import factor_unit
from decide.rules.formulas.read import read_range
from decide.rules.keys.formulas import EQUATION, EQUATION_INPUT
from decide.rules.strict_yaml import Node, read_entries
from decide.rules.tables import read_amount


def read_equation(node: Node, name: str, chapter: str, edition: str, measure: str) -> Formula:
    """A pollutant's factor is its multiplier × the constant × each input's term. Units are taken as they are given."""
    node.mapping(EQUATION)
    section, unit = node["section"].text(), node["unit"].read(factor_unit)
    if unit.measure != measure:
        node["unit"].fail(f"{unit.symbol} is not per unit of {measure}.", "Correct it or the process's `measure`.")

    def multiplier(entry: Node) -> Factor:
        return Factor(
            id=f"{chapter}/{edition}/{name}/{entry.key}",
            pollutant=entry.key,
            value=read_amount(entry),
            unit=unit,
            origin=entry.origin,
            reference=node.get("reference").text(),
            chapter=chapter,
            edition=edition,
            table=f"section {section}",
            basis=node["basis"].translated() if node.get("basis") else None,
        )

    multipliers = read_entries(node["multipliers"], multiplier, POLLUTANTS)
    constant = read_amount(node["constant"]) if node.get("constant") else 1
    inputs, terms = zip(*read_entries(node["inputs"], _input).values(), strict=True)
    rest = (*([number(constant)] if constant != 1 else []), *terms)
    return Formula(
        id=f"{chapter}/{edition}/{name}",
        name=node["name"].translated(),
        section=section,
        origin=node.origin,
        measure=measure,
        inputs=inputs,
        # In brackets, so that no input's column can have the same name.
        parameters={
            f"({key})": Parameter(factor, values={"": factor}, role="factor") for key, factor in multipliers.items()
        },
        outputs={key: Output(apply("*", number(0, role=NAME, symbol=f"({key})"), *rest), unit) for key in multipliers},
        citation=next(iter(multipliers.values())),
    )


def _input(node: Node) -> tuple[FormulaInput, Expression]:
    """An input, and its term: (x / over) ^ power, or (1 − x / over) ^ power."""
    node.mapping(EQUATION_INPUT)
    valid = read_range(node.get("valid"))
    over = read_amount(node["over"]) if node.get("over") else 1
    if not over:
        node["over"].fail("nothing can be divided by zero.", "Give a positive number, or leave it out.")
    power = node["power"].number() if node.get("power") else 1
    term = number(0, role=NAME, symbol=node.key)
    term = term if over == 1 else apply("/", term, number(over))
    term = complement(term) if node.get("complement").flag() else term
    read = FormulaInput(
        node.key,
        node["symbol"].text(),
        node.get("unit").text(),
        node.get("default").optional_number(),
        valid=valid,
        name=node.key,
    )
    return read, term if power == 1 else apply("^", term, number(power))
