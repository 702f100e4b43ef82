"""Arithmetic kept as data, so that the record holds the very sum that was done."""

import operator
from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any

from msgspec import Struct

from decide.model.catalogue import Factor

EFFICIENCY_ROLES = ("efficiency", "baseline")

_OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    # Written so as to work on arrays of draws too.
    "min": lambda first, second: first * (first <= second) + second * (first > second),
    "max": lambda first, second: first * (first >= second) + second * (first < second),
}
# The operation whose parts are named steps, and that of one such step.
STEPS, STEP = "steps", "="


class Expression(Struct, frozen=True, cache_hash=True):
    """An operation on `parts`, taken from left to right, or (with no operation) one number.

    A number's `role` is one of: factor, share, efficiency, baseline (the efficiency a table already includes),
    input (a row's own column), activity (a source's relative weight), reported (a sum of facility emissions),
    production (theirs), constant, conversion. `factor` is the id of the Factor it was taken from, if any.

    A formula is the operation STEPS. Each part is a STEP with its `symbol`, `unit` and `value`, and the last is the
    result, whose unit is `value` grams per base unit of activity. Within it, a number may also be a parameter, a step
    (the value of an earlier one) or a scale (from one unit to another).
    """

    operation: str = ""
    parts: tuple["Expression", ...] = ()
    value: float = 0.0
    unit: str = ""
    role: str = ""
    symbol: str = ""
    factor: str = ""

    def evaluate(self, value_of: Callable[["Expression"], Any] = operator.attrgetter("value")) -> Any:
        """Work the sum out. `value_of` may stand in other values for the numbers, such as arrays of draws."""
        if not self.operation:
            return value_of(self)
        if self.operation == STEPS:
            known: dict[str, Any] = {}
            for step in self.parts:
                known[step.symbol] = step.parts[0].evaluate(
                    lambda part: known[part.symbol] if part.role == "step" else value_of(part)
                )
            return known[self.parts[-1].symbol]
        return reduce(_OPERATIONS[self.operation], [part.evaluate(value_of) for part in self.parts])

    def numbers(self) -> Iterator["Expression"]:
        if not self.operation:
            yield self
        for part in self.parts:
            yield from part.numbers()


def number(value: float, unit: str = "", role: str = "constant", symbol: str = "") -> Expression:
    return Expression(value=float(value), unit=unit, role=role, symbol=symbol)


def cited(factor: Factor, role: str) -> Expression:
    return Expression(value=factor.value, unit=factor.unit.symbol, role=role, symbol=factor.pollutant, factor=factor.id)


def apply(operation: str, *parts: Expression) -> Expression:
    return parts[0] if len(parts) == 1 else Expression(operation, parts)


ONE = number(1)


def complement(part: Expression) -> Expression:
    return apply("-", ONE, part)
