"""Working a formula out for one row: its numbers are put in, and only the steps that it needs are kept."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal

from attrs import evolve

from decide.model.catalogue import Factor
from decide.model.expression import STEP, STEPS, Expression, apply, number
from decide.model.faults import BadValueError
from decide.model.formula import NAME, NO_UNIT, UNCERTAINTY_OF, Balance, Formula, FormulaInput, Output
from decide.model.project import Stratum
from decide.model.units import FactorUnit

# Not a number: what a parameter is for a class that has no value. Nothing times it is still nothing.
_LACKING = math.nan
BALANCE_ROUNDING = 1e-9


class FormulaError(BadValueError):
    """A row's inputs give no number, or one below zero."""


class Working:
    """`factors` has the cited numbers by id, and `lacking` the parameters without a value for this row."""

    def __init__(self, formula: Formula, stratum: Stratum) -> None:
        self.formula = formula
        self.given = dict(stratum.inputs)
        self.factors: dict[str, Factor] = {}
        self.lacking: list[str] = []
        self._classes: Mapping[str, tuple[str, ...]] = {
            "": ("",),
            "process": (stratum.process,),
            "technology": (stratum.named_technology,),
            "fuel": (stratum.fuel,),
            "table": stratum.picks,
        }
        self._inputs = {term.name: term for term in formula.inputs}
        self._known: dict[str, Expression] = {}
        self._steps: dict[str, Expression] = {}

    def expression(self, output: Output) -> Expression | None:
        """An output with all its numbers. None if an input or a parameter that it needs is lacking."""
        if self.formula.missing(self.given):
            return None
        filled, value = self._filled(output.term)
        if math.isnan(value):
            return None
        if value < 0:
            raise FormulaError(
                f"{self.formula.name.en} comes out below zero with these inputs.", "Check them and their units."
            )
        if not self.formula.steps:
            return filled
        needed = set(self._needs(filled))
        steps = tuple(self._steps[symbol] for symbol in self.formula.steps if symbol in needed)
        return Expression(STEPS, steps, value=float(output.unit.scale))

    def gap(self, balance: Balance) -> float:
        """How far the sides of a balance differ, as a part of the larger. NaN if either lacks a value."""
        left, right = (self._filled(side)[1] for side in balance.sides)
        return abs(left - right) / (max(abs(left), abs(right)) or 1)

    def _needs(self, term: Expression) -> Iterator[str]:
        waiting, seen = [term], set()
        while waiting:
            for part in waiting.pop().numbers():
                if part.role == "step" and part.symbol not in seen:
                    seen.add(part.symbol)
                    waiting.append(self._steps[part.symbol])
                    yield part.symbol

    def _filled(self, term: Expression) -> tuple[Expression, float]:
        """A term with its numbers, and its value. A sum leaves out what does not occur for this row."""
        if not term.operation:
            part = self._named(term.symbol) if term.role == NAME else term
            return part, part.value
        parts = [self._filled(part) for part in term.parts]
        values = [value for _, value in parts]
        if any(map(math.isnan, values)):
            is_zero = 0 in (values if term.operation == "*" else values[:1] if term.operation == "/" else ())
            return (number(0), 0.0) if is_zero else (term, _LACKING)
        if term.operation in "+-":
            kept = [
                pair
                for place, pair in enumerate(parts)
                if pair[1] or _is_stated(pair[0]) or (term.operation, place) == ("-", 0)
            ]
            parts = kept or parts[:1]
        try:
            value = apply(term.operation, *(number(value) for _, value in parts)).evaluate()
        except ArithmeticError:
            value = math.inf
        if not isinstance(value, float) or math.isinf(value):
            raise FormulaError(
                f"{self.formula.name.en} gives no number with these inputs.", "Check them and their units."
            )
        return apply(term.operation, *(part for part, _ in parts)), value

    def _named(self, name: str) -> Expression:
        if name not in self._known:
            if step := self.formula.steps.get(name):
                filled, value = self._filled(step.term)
                self._steps[name] = Expression(STEP, (filled,), value, step.unit, symbol=name)
                self._known[name] = number(value, step.unit, "step", name)
            else:
                self._known[name] = self._input(self._inputs[name]) if name in self._inputs else self._parameter(name)
        return self._known[name]

    def _value_of(self, name: str) -> Factor | None:
        parameter = self.formula.parameters[name]
        return next((parameter.values[key] for key in self._classes[parameter.by] if key in parameter.values), None)

    def _parameter(self, name: str) -> Expression:
        if not (factor := self._value_of(name)):
            self.lacking.append(name)
            return number(_LACKING)
        return self._cited(factor, self.formula.parameters[name].role)

    def _cited(self, factor: Factor, role: str) -> Expression:
        self.factors[factor.id] = factor
        unit = "" if factor.unit.symbol == NO_UNIT else factor.unit.symbol
        return Expression(value=factor.value, unit=unit, role=role, symbol=factor.pollutant, factor=factor.id)

    def _input(self, term: FormulaInput) -> Expression:
        """An input with an uncertainty is cited like a parameter, so that it is drawn like one."""
        if (value := self.given.get(term.column, term.default)) is None:
            if name := next(filter(self._value_of, term.default_from), ""):
                return self._parameter(name)
            self.lacking.append(term.column)
            return number(_LACKING)
        if (width := self.given.get(term.column + UNCERTAINTY_OF, term.uncertainty)) is None:
            return number(value, term.unit, "input", term.symbol)
        low, high = term.limits or (0.0, math.inf)
        factor = evolve(
            self.formula.citation,
            id=f"{self.formula.id}/{term.column}/{value!r}/{width!r}",
            pollutant=term.symbol,
            value=value,
            unit=FactorUnit(term.unit or NO_UNIT, Decimal(1)),
            lower=max(value * (1 - width / 100), low),
            upper=min(value * (1 + width / 100), high),
            reference="",
            basis=None,
        )
        return self._cited(factor, "input")


def _is_stated(part: Expression) -> bool:
    return part.role in ("input", "parameter")
