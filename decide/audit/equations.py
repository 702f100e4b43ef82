"""An expression written out so that it can be typed into a calculator."""

from decide.model.expression import Expression
from decide.rules.wording import format_number

CALCULATOR_DIGITS = 12
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/", "^": "^"}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3, "": 4}


def quantity(value: float, unit: str, language: str, digits: int = CALCULATOR_DIGITS) -> str:
    return f"{format_number(value, digits, language)} {unit}".rstrip()


def written(expression: Expression, language: str, within: int = 0) -> str:
    """`within` is how tightly the surrounding operation binds; a looser one gets brackets."""
    if not expression.operation:
        text = quantity(expression.value, expression.unit, language)
        return f"{text} [{expression.symbol}]" if expression.role == "conversion" else text
    binding = _BINDING[expression.operation]
    parts = [
        # Only the first part of a difference or a quotient can do without brackets at the same level.
        written(part, language, binding + (expression.operation == "^" or (place > 0 and expression.operation in "-/")))
        for place, part in enumerate(expression.parts)
    ]
    text = f" {_SIGNS[expression.operation]} ".join(parts)
    return f"({text})" if binding < within else text
