"""What must hold of a formula, tried for each of its classes on inputs all over their ranges."""

import random
from collections.abc import Iterator
from itertools import pairwise, product

from attrs import evolve

from decide.model.faults import BadValueError
from decide.model.formula import Formula, FormulaInput
from decide.model.pollutants import PARTICLES
from decide.model.project import Stratum
from decide.rules.formulas.working import BALANCE_ROUNDING, Working
from decide.rules.proving.results import Remark

_TRIALS = 8


def formula_flaws(formula: Formula) -> list[Remark]:
    """The first failure of each check. A parameter that the database has yet to give is tried with any share."""
    draw = random.Random(0)
    classes = {by: {""} for by in ("process", "technology", "fuel", "table")}
    for parameter in formula.parameters.values():
        classes.get(parameter.by, set()).update(parameter.values)
    parameters = {
        name: evolve(
            parameter,
            values={key: parameter.of_class(key, value=draw.uniform(0.01, 0.3)) for key in sorted(classes["process"])},
        )
        for name, parameter in formula.parameters.items()
        if parameter.lookup and not parameter.values
    }
    formula = evolve(formula, parameters=formula.parameters | parameters)
    found: dict[str, Remark] = {}
    for process, technology, fuel, pick in product(*map(sorted, classes.values())):
        for trial in range(_TRIALS):
            # Every other trial leaves the optional columns to their defaults.
            inputs = tuple(
                (term.column, _sample(term, draw)) for term in formula.inputs if term.is_required or trial % 2
            )
            stratum = Stratum("", process, formula.measure, technology, (), fuel, inputs, (pick,))
            for check, message in _flaws(formula, stratum, all_valid=all(term.valid for term in formula.inputs)):
                told = ", ".join(
                    [
                        *filter(None, (process, technology, fuel, pick)),
                        *(f"{name} = {value:.4g}" for name, value in inputs),
                    ]
                )
                found.setdefault(check, Remark(check, formula.origin, message, (f"With {told}.",)))
    return list(found.values())


def _sample(term: FormulaInput, draw: random.Random) -> float:
    """A value in the input's range. Without one, near its default, or else a small share."""
    low, high = term.valid or term.limits or ((term.default / 2, term.default) if term.default else (0.1, 0.9))
    return draw.uniform(low, high)


def _flaws(formula: Formula, stratum: Stratum, all_valid: bool) -> Iterator[tuple[str, str]]:
    working = Working(formula, stratum)
    try:
        for outputs in (formula.outputs, *formula.sends.values()):
            expressions = {name: (working.expression(output), output) for name, output in outputs.items()}
            grams = {
                name: term.evaluate() * float(output.unit.scale) for name, (term, output) in expressions.items() if term
            }
            # A fitted equation need keep the fractions in order only over the range that it claims.
            for finer, coarser in pairwise(name for name in PARTICLES if name in grams and all_valid):
                if grams[finer] > grams[coarser]:
                    yield "size-order", f"{formula.name.en} gives more {finer} than {coarser}."
        for balance in formula.balances:
            if working.gap(balance) > BALANCE_ROUNDING:
                yield "balance", f"the balance {balance.name} of {formula.name.en} does not close."
    except BadValueError as error:
        yield "formula", error.cause
