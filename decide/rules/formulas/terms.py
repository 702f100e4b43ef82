"""The text of a step, parsed into an expression with its units converted and checked. Nothing is ever executed."""

import ast
import math
import re
import warnings
from collections.abc import Mapping
from typing import NamedTuple

from decide.model.dimensions import PLAIN, Dimension, dimension_of
from decide.model.expression import Expression, apply, number
from decide.model.faults import BadValueError, suggest
from decide.model.formula import NAME

LONGEST = 600
_QUANTITY = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?(?:e-?\d+)?)\s*\[([^\[\]]*)\]")
_SPELLINGS = str.maketrans({"×": "*", "·": "*", "−": "-", "^": "**", ";": ","})
_OPERATIONS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_ALLOWED = "Use numbers, names, + − × / ^, brackets, min(a, b) and max(a, b). Write a number's unit as in 12 [%]."


class Dimensioned(NamedTuple):
    """An expression, and the unit that it comes out in."""

    expression: Expression
    dimension: Dimension


def parse_term(text: str, units: Mapping[str, str]) -> Dimensioned:
    """`units` has that of every name that the text may use. Raises BadValueError."""
    if len(text) > LONGEST:
        raise BadValueError(f"this is longer than {LONGEST} characters.", "Split it into steps.")
    # A number with its unit becomes a pair, which the parser can take and the text itself may not hold.
    if "'" in text or '"' in text:
        raise BadValueError(f'"{text}" is not arithmetic.', _ALLOWED)
    source = _QUANTITY.sub(lambda found: f"({found[1]}, '{found[2].encode().hex()}')", text).translate(_SPELLINGS)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(source.split()), mode="eval")
        return _Reader(text, units).term(tree.body)
    except (SyntaxError, RecursionError, MemoryError, OverflowError):
        raise BadValueError(f'"{text}" is not arithmetic.', _ALLOWED) from None


def in_unit(term: Dimensioned, dimension: Dimension) -> Expression:
    """The term in another unit of the same kind."""
    if term.dimension.powers != dimension.powers:
        raise BadValueError(
            f"the units do not fit: {term.dimension} stands where {dimension} is needed.",
            "Correct a unit, or give a constant its own, as in 2.6 [kg/h].",
        )
    if (scale := term.dimension.scale / dimension.scale) == 1:
        return term.expression
    # Downwards it divides, since 1000 is exact in binary and 0.001 is not.
    operation, by = ("/", 1 / scale) if scale < 1 else ("*", scale)
    return apply(operation, term.expression, number(float(by), role="scale", symbol="unit"))


class _Reader(NamedTuple):
    text: str
    units: Mapping[str, str]

    def term(self, node: ast.expr) -> Dimensioned:
        match node:
            case ast.Name(id=name) if name in self.units:
                return Dimensioned(number(0, self.units[name], NAME, name), dimension_of(self.units[name]))
            case ast.Name(id=name):
                raise BadValueError(f'"{name}" is no input, parameter or earlier step.', suggest(name, self.units))
            case ast.Tuple(elts=[value, ast.Constant(value=str(unit))]):
                unit = bytes.fromhex(unit).decode().strip()
                return Dimensioned(number(self._constant(value), unit), dimension_of(unit))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return self._power(self.term(left), self.term(right))
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATIONS:
                return _joined(_OPERATIONS[type(operator)], self.term(left), self.term(right))
            case ast.Call(func=ast.Name(id="min" | "max" as name), args=[first, *others], keywords=[]) if others:
                return _alike(name, *map(self.term, (first, *others)))
        return Dimensioned(number(self._constant(node)), PLAIN)

    def _constant(self, node: ast.expr) -> float:
        match node:
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -self._constant(operand)
            case ast.Constant(value=int(value) | float(value)) if not isinstance(value, bool) and math.isfinite(value):
                return float(value)
        raise BadValueError(f'"{self.text}" is not arithmetic.', _ALLOWED)

    def _power(self, base: Dimensioned, exponent: Dimensioned) -> Dimensioned:
        """A fitted equation takes a plain number, and 6.9 % could be 6.9 or 0.069, so the author must say which."""
        power = in_unit(exponent, PLAIN)
        if not power.operation and power.role == "constant" and power.value.is_integer() and abs(power.value) < 10:
            return Dimensioned(apply("^", base.expression, power), base.dimension ** int(power.value))
        if base.dimension.powers or (base.dimension.scale != 1 and not base.expression.operation):
            mend = "Divide it by one of its unit first, as in (s / 1 [%])^1.2."
            raise BadValueError("only a plain number can be raised to such a power.", mend)
        return Dimensioned(apply("^", in_unit(base, PLAIN), power), PLAIN)


def _joined(operation: str, left: Dimensioned, right: Dimensioned) -> Dimensioned:
    if operation in "+-":
        return _alike(operation, left, right)
    first = left.expression.parts if left.expression.operation == operation else (left.expression,)
    dimension = left.dimension * right.dimension ** (1 if operation == "*" else -1)
    return Dimensioned(apply(operation, *first, right.expression), dimension)


def _alike(operation: str, first: Dimensioned, *others: Dimensioned) -> Dimensioned:
    """A sum, difference, least or greatest, in the unit of the first term. A bare 0 fits any unit."""
    terms = (first, *others)
    zero = Dimensioned(number(0), PLAIN)
    dimension = next((term.dimension for term in terms if term != zero), PLAIN)
    head, *rest = (term.expression if term == zero else in_unit(term, dimension) for term in terms)
    return Dimensioned(apply(operation, *(head.parts if head.operation == operation else (head,)), *rest), dimension)
