"""A factor worked out from a row's own measurements by an equation that its chapter declares."""

from attrs import asdict, evolve

from decide.methods.case import Case
from decide.methods.rates import Rate
from decide.model.catalogue import Equation, EquationInput
from decide.model.expression import Expression, apply, complement, number
from decide.model.project import Observation
from decide.model.text import say


def equation_rate(case: Case, equation: Equation) -> Rate:
    given = dict(case.stratum.inputs)
    terms = [number(equation.constant)] if equation.constant != 1 else []
    remarks = [say("remark.equation", name=asdict(equation.name), section=equation.section)]
    observations = []
    for one in equation.inputs:
        value = given.get(one.column, one.default or 0.0)
        terms.append(_term(one, value))
        if one.column not in given:
            remarks.append(say("remark.input-default", column=one.column, value=value))
        if one.valid and not one.valid[0] <= value <= one.valid[1]:
            values = {"column": one.column, "value": value, "unit": one.unit, "low": one.valid[0], "high": one.valid[1]}
            observations.append(Observation("equation-out-of-range", subject=one.column, values=values))
    rate = Rate.of(equation.multipliers[case.pollutant]).times(*terms)
    return evolve(rate, remarks=tuple(remarks), observations=tuple(observations))


def _term(one: EquationInput, value: float) -> Expression:
    term = number(value, one.unit, "input", one.symbol)
    if one.over != 1:
        term = apply("/", term, number(one.over))
    if one.complement:
        term = complement(term)
    return term if one.power == 1 else apply("^", term, number(one.power))
