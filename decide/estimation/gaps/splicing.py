"""The four techniques that give a figure for a year that has none."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from attrs import frozen

from decide.model.project import Surrogate

# The stated amounts of a series by year, in order.
Known = Mapping[int, Decimal]
Terms = Callable[[Callable[[Decimal], float]], dict[str, object]]


class CannotFillError(Exception):
    """`reason` ends a key of the wording. It is blank where the technique lacks the figures that it needs."""

    def __init__(self, reason: str = "") -> None:
        super().__init__(reason)
        self.reason = reason


@frozen
class Filling:
    """`years` are those whose figures went in, and `nearest` those of them that the gap is reached from.

    `terms` gives the numbers of the sum, with the activity put into the unit that it is to be shown in.
    """

    amount: Decimal
    years: tuple[int, ...]
    nearest: tuple[int, ...]
    terms: Terms
    confidential: bool = False
    # Its figures are the total of all strata in each year, times this one's share in the nearest.
    by_mix: bool = False


def _on_line(year: int, known: Known, t0: int, t1: int, nearest: tuple[int, ...]) -> Filling:
    amount = known[t0] + (known[t1] - known[t0]) * (year - t0) / (t1 - t0)
    if amount < 0:
        raise CannotFillError("negative")
    return Filling(
        amount, (t0, t1), nearest, lambda shown: {"t0": t0, "t1": t1, "y0": shown(known[t0]), "y1": shown(known[t1])}
    )


def _interpolation(year: int, known: Known, _: Surrogate | None) -> Filling:
    before, after = (
        [known_year for known_year in known if known_year < year],
        [known_year for known_year in known if known_year > year],
    )
    if not before or not after:
        raise CannotFillError
    return _on_line(year, known, before[-1], after[0], (before[-1], after[0]))


def _extrapolation(year: int, known: Known, _: Surrogate | None) -> Filling:
    if len(known) < 2 or min(known) < year < max(known):
        raise CannotFillError
    nearest, next_nearest = sorted(known, key=lambda known_year: abs(known_year - year))[:2]
    return _on_line(year, known, min(nearest, next_nearest), max(nearest, next_nearest), (nearest,))


def _shared_years(year: int, known: Known, other: Surrogate | None) -> tuple[Surrogate, list[int], int]:
    """The years in which both series have a figure that a ratio can be taken of, and the nearest (or earlier) one."""
    if (
        other is None
        or year not in other.values
        or not (shared := [known_year for known_year in known if other.values.get(known_year)])
    ):
        raise CannotFillError
    return other, shared, min(shared, key=lambda shared_year: abs(shared_year - year))


def _surrogate(year: int, known: Known, series: Surrogate | None) -> Filling:
    """y = y_t × s / s_t"""
    other, _, t0 = _shared_years(year, known, series)
    s, s0 = other.values[year], other.values[t0]
    told = {"series": other.name, "file": other.file, "t0": t0, "s": float(s), "s0": float(s0)}
    secret = not other.confidential.isdisjoint((year, t0))
    return Filling(known[t0] * s / s0, (t0,), (t0,), lambda shown: {**told, "y0": shown(known[t0])}, secret)


def _overlap(year: int, known: Known, series: Surrogate | None) -> Filling:
    """y = x × mean of y_i / x_i"""
    other, years, nearest = _shared_years(year, known, series)
    x = other.values
    told = {"series": other.name, "file": other.file, "years": years, "s": float(x[year])}
    return Filling(
        x[year] * sum(known[known_year] / x[known_year] for known_year in years) / len(years),
        tuple(years),
        (nearest,),
        lambda shown: {**told, "pairs": [[shown(known[known_year]), float(x[known_year])] for known_year in years]},
        not other.confidential.isdisjoint((year, *years)),
    )


TECHNIQUES: dict[str, Callable[[int, Known, Surrogate | None], Filling]] = {
    "interpolation": _interpolation,
    "extrapolation": _extrapolation,
    "surrogate": _surrogate,
    "overlap": _overlap,
}
