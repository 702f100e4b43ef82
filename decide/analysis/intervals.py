"""How a cited number may be wrong, and what that does to the coefficient that it stands in."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from decide.model.catalogue import Factor
from decide.model.expression import EFFICIENCY_ROLES, Expression
from decide.model.pollutants import PARTICLES, SIZE_CLASSES

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
# The normal deviate that bounds 95 %.
Z = 1.959963984540054
# Errors that cancel on paper leave about this much of the figure in binary.
NOISE = 1e-12
# A number that divides keeps this much of its value, even where its interval reaches zero.
_LEAST_DIVISOR = 0.01


def error_of(factor: Factor) -> str:
    """Factors of one name here err together.

    PM10 is a part of TSP, so the fractions of one table move together (ours), as do the size classes of one technique.
    Drawn apart, they would give slices below zero and more PM2.5 than PM10.
    """
    name = factor.twin or factor.id
    if factor.table and factor.pollutant in (*PARTICLES, *SIZE_CLASSES):
        return f"{name.rpartition('/')[0]}/particles"
    return name


def skewed(value: float, lower: float, upper: float, deviates: Floats) -> Floats:
    """Normal deviates as draws with this median and these 95 % bounds, none below zero.

    Each side is half a lognormal, or half a normal where it starts or ends at zero.
    """

    def side(bound: float) -> Floats:
        reach = np.abs(deviates) / Z
        drawn: Floats = (
            value * np.exp(reach * np.log(bound / value)) if value and bound else value + reach * (bound - value)
        )
        return drawn

    return np.maximum(np.where(deviates < 0, side(lower), side(upper)), 0.0)


def drawn_factor(factor: Factor, role: str, deviates: Floats) -> Floats:
    """An efficiency is drawn as the part that passes, which is what its skewed interval describes."""
    lower, upper = factor.interval or (factor.value, factor.value)
    if role in EFFICIENCY_ROLES:
        return 1 - np.minimum(skewed(1 - factor.value, max(1 - upper, 0.0), 1 - lower, -deviates), 1.0)
    return skewed(factor.value, lower, upper, deviates)


def _divisors(expression: Expression) -> Iterator[Expression]:
    for place, part in enumerate(expression.parts):
        yield from part.numbers() if place and expression.operation == "/" else _divisors(part)


class Coefficient:
    """An expression with the errors that bear on it.

    `roles` holds its factors that have an interval, by id, and `lacking` the ids of those that have none.
    """

    def __init__(self, expression: Expression, factors: Mapping[str, Factor]) -> None:
        self.expression = expression
        self.value = float(expression.evaluate())
        cited = {part.factor: part.role for part in expression.numbers() if part.factor}
        self.roles = {name: role for name, role in cited.items() if factors[name].interval}
        self.lacking = tuple(name for name in cited if name not in self.roles)
        self._factors = factors
        dividing = {error_of(factors[part.factor]) for part in _divisors(expression) if part.factor}
        # Above the line too, so that a number divided by itself stays one.
        self._guarded = {name for name in self.roles if dividing and error_of(factors[name]) in dividing}

    def at(self, values: Mapping[str, Any]) -> Any:
        """With other values, or arrays of them, for some of the factors. It may come out below zero."""

        def value_of(part: Expression) -> Any:
            value = values.get(part.factor, part.value)
            if part.factor not in self._guarded:
                return value
            if part.role in EFFICIENCY_ROLES:
                return np.minimum(value, 1 - (1 - part.value) * _LEAST_DIVISOR)
            return np.maximum(value, part.value * _LEAST_DIVISOR)

        return self.expression.evaluate(value_of)

    @cached_property
    def shifts(self) -> dict[str, tuple[float, float]]:
        """By error: how far the value moves when that error alone is at its lower bound, and at its upper."""
        bounds: dict[str, tuple[dict[str, float], dict[str, float]]] = {}
        for name in self.roles:
            factor = self._factors[name]
            lower, upper = bounds.setdefault(error_of(factor), ({}, {}))
            lower[name], upper[name] = factor.interval or (factor.value, factor.value)
        return {
            error: (float(self.at(lower)) - self.value, float(self.at(upper)) - self.value)
            for error, (lower, upper) in bounds.items()
        }
