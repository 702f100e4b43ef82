"""An expression written out: exactly, to be typed into a calculator, or as a person writes it."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from decide.model.expression import STEPS, Expression, apply, number
from decide.rules.wording import format_number

CALCULATOR_DIGITS = 12
READER_DIGITS = 6
_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", "^": " ^ "}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
# Roles of numbers that only turn one unit into another. Where the units are shown, they go without saying.
_CONVERSIONS = ("conversion", "scale")
_NAMED = ("input", "parameter", "step")


def quantity(value: float, unit: str, language: str, digits: int = CALCULATOR_DIGITS) -> str:
    """A number with its unit."""
    return f"{format_number(value, digits, language)} {unit}".rstrip()


def written(expression: Expression, language: str, within: int = 0) -> str:
    """With every conversion. `within` is how tightly the surrounding operation binds; a looser one gets brackets."""

    def term(part: Expression) -> str:
        text = quantity(part.value, part.unit, language)
        return f"{text} [{part.symbol}]" if part.role in _CONVERSIONS else text

    return _joined(expression, term, _SIGNS, within)


def by_hand(expression: Expression, language: str, within: int = 0, symbols: bool = False) -> str:
    """Each number with its unit, and no conversions. With `symbols`, the names of inputs, parameters and steps."""

    def term(part: Expression) -> str:
        if symbols and part.role in _NAMED:
            return part.symbol
        return quantity(part.value, "%" if part.role == "share" else part.unit, language, READER_DIGITS)

    return _joined(_tidied(expression), term, _SIGNS | {"^": "^"}, within)


def has_symbols(expression: Expression) -> bool:
    """Whether it reads differently with names in the place of numbers."""
    return any(part.role in _NAMED for part in expression.numbers())


def steps_of(expression: Expression) -> Iterator[Expression]:
    """The named steps of every formula in an expression, in the order in which they are worked out."""
    if expression.operation == STEPS:
        yield from expression.parts
    else:
        yield from (step for part in expression.parts for step in steps_of(part))


def _joined(expression: Expression, term: Callable[[Expression], str], signs: dict[str, str], within: int) -> str:
    operation = expression.operation
    if operation == STEPS:
        last = expression.parts[-1]
        return term(number(last.value, last.unit, "step", last.symbol))
    if not operation:
        text = term(expression)
        # A unit must not seem to be raised to the power by itself.
        return f"({text})" if within > _BINDING["^"] and " " in text and signs["^"] == "^" else text
    if operation not in _BINDING:
        return f"{operation}({'; '.join(_joined(part, term, signs, 0) for part in expression.parts)})"
    binding = _BINDING[operation]
    parts = [
        # Only the first part of a difference or a quotient can do without brackets at the same level.
        _joined(part, term, signs, binding + (operation == "^" or (place > 0 and operation in "-/")))
        for place, part in enumerate(expression.parts)
    ]
    text = signs[operation].join(parts)
    return f"({text})" if binding < within else text


def _tidied(expression: Expression) -> Expression:
    """Without conversions, and with a negative power as a division."""
    if not expression.operation or expression.operation == STEPS:
        return expression
    parts = [_tidied(part) for part in expression.parts if part.role not in _CONVERSIONS]
    if expression.operation == "/" and parts[0].unit == "%" and parts[1:] == [number(100)]:
        return parts[0]
    below = [
        part for part in parts[1:] if expression.operation == "*" and part.operation == "^" and part.parts[1].value < 0
    ]
    if not below:
        return apply(expression.operation, *parts)
    divisors = (
        base if power.value == -1 else apply("^", base, replace(power, value=-power.value))
        for base, power in (part.parts for part in below)
    )
    return apply("/", apply("*", *(part for part in parts if part not in below)), *divisors)
