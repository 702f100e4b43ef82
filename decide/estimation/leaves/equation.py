"""A factor worked out from a row's own measurements by an equation that its chapter declares."""

from attrs import asdict, evolve

from decide.estimation.leaves.rates import Rate
from decide.model.catalogue import Equation, EquationInput
from decide.model.expression import Expression, apply, complement, number
from decide.model.project import Observation
from decide.model.text import say


def equation_rate(equation: Equation, pollutant: str, given: dict[str, float]) -> Rate:
    terms = [number(equation.constant)] if equation.constant != 1 else []
    remarks = [say("remark.equation", name=asdict(equation.name), section=equation.section)]
    observations = []
    for equation_input in equation.inputs:
        value = given.get(equation_input.column, equation_input.default or 0.0)
        terms.append(_term(equation_input, value))
        if equation_input.column not in given:
            remarks.append(say("remark.input-default", column=equation_input.column, value=value))
        if equation_input.valid and not equation_input.valid[0] <= value <= equation_input.valid[1]:
            values = {
                "column": equation_input.column,
                "value": value,
                "unit": equation_input.unit,
                "low": equation_input.valid[0],
                "high": equation_input.valid[1],
            }
            observations.append(Observation("equation-out-of-range", subject=equation_input.column, values=values))
    rate = Rate.of(equation.multipliers[pollutant]).times(*terms)
    return evolve(rate, remarks=tuple(remarks), observations=tuple(observations))


def _term(equation_input: EquationInput, value: float) -> Expression:
    term = number(value, equation_input.unit, "input", equation_input.symbol)
    if equation_input.over != 1:
        term = apply("/", term, number(equation_input.over))
    if equation_input.complement:
        term = complement(term)
    return term if equation_input.power == 1 else apply("^", term, number(equation_input.power))
