"""What a method gives: a rate of emission per unit of activity, or the key that stands in its place."""

from collections.abc import Iterable
from decimal import Decimal

from attrs import evolve, frozen

from decide.model.catalogue import Factor, Referral
from decide.model.expression import Expression, apply, cited, number
from decide.model.notation import Notation
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.project import Observation
from decide.model.text import Message
from decide.model.units import base_unit


@frozen
class Rate:
    """`expression` comes out in `unit`, which is `scale` grams per base unit of activity.

    `share_of` is set where it is a share of another pollutant, and `summed` where it is the sum of several.
    """

    expression: Expression
    unit: str
    scale: Decimal
    factors: tuple[Factor, ...]
    remarks: tuple[Message, ...] = ()
    observations: tuple[Observation, ...] = ()
    share_of: str = ""
    summed: bool = False

    @classmethod
    def of(cls, factor: Factor) -> "Rate":
        return cls(cited(factor, "factor"), factor.unit.symbol, factor.unit.scale, (factor,))

    @property
    def grams(self) -> float:
        return float(self.expression.evaluate()) * float(self.scale)

    def times(self, *multipliers: Expression, factors: Iterable[Factor] = ()) -> "Rate":
        first = self.expression.parts if self.expression.operation == "*" else (self.expression,)
        return evolve(self, expression=apply("*", *first, *multipliers), factors=(*self.factors, *factors))

    def noting(self, *remarks: Message) -> "Rate":
        return evolve(self, remarks=tuple(dict.fromkeys((*self.remarks, *remarks))))

    def in_unit_of(self, other: "Rate") -> Expression:
        if self.scale == other.scale:
            return self.expression
        return converted(self.expression, self.scale / other.scale, f"{self.unit} → {other.unit}")

    def in_annex_unit(self, pollutant: str, measure: str) -> Expression:
        target = f"{UNITS[pollutant]}/{base_unit(measure)}"
        return converted(self.expression, self.scale / GRAMS_PER_UNIT[pollutant], f"{self.unit} → {target}")


@frozen
class NoRate:
    """`referral` may yet turn NE into IE, once it is known whether the partner has a number."""

    notation: Notation
    remarks: tuple[Message, ...] = ()
    referral: Referral | None = None


def converted(expression: Expression, scale: Decimal, note: str) -> Expression:
    """An expression in another unit. Downwards it divides, since 1000 is exact in binary and 0.001 is not."""
    if scale == 1:
        return expression
    operation, by = ("/", 1 / scale) if scale < 1 else ("*", scale)
    return apply(operation, expression, number(float(by), role="conversion", symbol=note))


def join(operation: str, *rates: Rate) -> Rate:
    """A sum or difference, in the unit of the first rate."""
    first = rates[0]
    return Rate(
        apply(operation, *(rate.in_unit_of(first) for rate in rates)),
        first.unit,
        first.scale,
        tuple(factor for rate in rates for factor in rate.factors),
        tuple(dict.fromkeys(remark for rate in rates for remark in rate.remarks)),
        tuple(observation for rate in rates for observation in rate.observations),
    )


def share(base: Rate, factor: Factor) -> Rate:
    """A share of another pollutant's rate."""
    part = converted(cited(factor, "share"), factor.unit.scale, "%")
    return evolve(base.times(part, factors=[factor]), share_of=factor.unit.share_of)
