"""A factor worked out from a row's own measurements, by the formula of its process."""

from attrs import asdict

from decide.estimation.leaves.rates import Rate
from decide.model.project import Observation
from decide.model.text import say
from decide.rules.formulas.working import BALANCE_ROUNDING, Working


def formula_rate(working: Working, pollutant: str) -> Rate | None:
    """None if the row lacks what the formula needs for this pollutant."""
    formula, given = working.formula, working.given
    output = formula.outputs[pollutant]
    if not (expression := working.expression(output)):
        return None
    remarks = [say("remark.equation", name=asdict(formula.name), section=formula.section)]
    remarks += [say(f"remark.evidence.{formula.evidence}")] if formula.evidence != "printed" else []
    observations = []
    for term in formula.inputs:
        if (value := given.get(term.column, term.default)) is None:
            continue
        if term.column not in given:
            remarks.append(say("remark.input-default", column=term.column, value=value))
        if term.valid and not term.valid[0] <= value <= term.valid[1]:
            values = {
                "column": term.column,
                "value": value,
                "unit": term.unit,
                "low": term.valid[0],
                "high": term.valid[1],
            }
            observations.append(Observation("equation-out-of-range", subject=term.column, values=values))
    for balance in formula.balances:
        if (gap := working.gap(balance)) > BALANCE_ROUNDING:
            observations.append(
                Observation("balance-open", subject=balance.name, values={"name": balance.name, "gap": gap})
            )
    cited = dict.fromkeys(part.factor for part in expression.numbers() if part.factor)
    factors = tuple(working.factors[name] for name in cited)
    return Rate(expression, output.unit.symbol, output.unit.scale, factors, tuple(remarks), tuple(observations))
