"""The frame of a chart over years: ticks, grid, unit and legend."""

from collections.abc import Callable, Collection, Iterable, Sequence
from math import ceil, floor, log10

from decide.model.text import superscript
from decide.render.drawing.lettering import shorten, width_of
from decide.render.drawing.picture import Drawing
from decide.render.drawing.shapes import FAINT, GRID, MUTED, PAGE_WIDTH, Box, Dot, Label, Line, Point, Shape
from decide.render.drawing.words import DrawingWords

TOP, BOTTOM, RIGHT = 24, 194, PAGE_WIDTH - 14
_YEAR_WIDTH = 36
_MARK_WIDTH = 22

# Draws the sample of a legend entry, given its left end.
Mark = Callable[[float, float], Shape]


def patch(colour: str) -> Mark:
    return lambda x, y: Box(x, y - 5, _MARK_WIDTH, 10, colour)


def stroke(colour: str, weight: float, dash: tuple[float, float] | None = None) -> Mark:
    return lambda x, y: Line(((x, y), (x + _MARK_WIDTH, y)), colour, weight, dash)


def spot(colour: str, radius: float) -> Mark:
    return lambda x, y: Dot(x + _MARK_WIDTH / 2, y, radius, colour)


def finished(title: str, shapes: list[Shape], legend: Iterable[tuple[Mark, str]], left: float, y: float) -> Drawing:
    """The drawing, with its legend set in lines below `y`."""
    x = float(PAGE_WIDTH)
    for mark, name in legend:
        text = shorten(name, RIGHT - left - _MARK_WIDTH - 6)
        width = _MARK_WIDTH + 6 + width_of(text)
        if x + width > RIGHT:
            x, y = left, y + 17
        shapes += [mark(x, y - 4), Label(x + _MARK_WIDTH + 6, y, text)]
        x += width + 18
    return Drawing(PAGE_WIDTH, ceil(y + 8), title, tuple(shapes))


def nothing_to_draw(title: str, words: DrawingWords) -> Drawing:
    return Drawing(PAGE_WIDTH, 30, title, (Label(PAGE_WIDTH / 2, 19, words("drawing.no-numbers"), "middle", MUTED),))


def linear_ticks(low: float, high: float) -> list[float]:
    """At most six round steps that take in zero, `low` and `high`."""
    low, high = min(low, 0), max(high, 0)
    if low == high:
        return [0, 1]
    power = 10.0 ** floor(log10((high - low) / 6))
    step = next(power * times for times in (1, 2, 5, 10, 20) if (high - low) / (power * times) <= 6 + 1e-9)
    return [step * count for count in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def log_ticks(low: float, high: float) -> list[float]:
    first, last = floor(log10(low)), ceil(log10(high))
    step = ceil((last - first) / 8)
    return [10.0**power for power in range(first, last + step, step)]


class Frame:
    """Places years and values on the page. `shapes` starts with the grid, and a chart adds its own."""

    def __init__(
        self, years: Collection[int], ticks: Sequence[float], unit: str, words: DrawingWords, log: bool = False
    ):
        self._first, self._scale = min(years), log10 if log else float
        self._low, self._high = ticks[0], ticks[-1]
        self._origin = self._scale(self._low)
        self._stretch = (BOTTOM - TOP) / (self._scale(self._high) - self._origin)
        # Zeros that would be hard to count go into the unit.
        largest = max(-self._low, self._high)
        power = 0 if log or 1e-3 <= largest < 1e6 else 3 * floor(log10(largest) / 3)
        names = [words.number(tick / 10.0**power, 6) for tick in ticks]
        self.left = max(40, 10 + max(map(width_of, names)))
        self.slot = (RIGHT - self.left) / (max(years) - self._first + 1)
        heading = f"× 10{superscript(power)} {unit}" if power else unit
        self.shapes: list[Shape] = [Label(4, 12, shorten(heading, RIGHT), colour=MUTED)]
        for tick, name in zip(ticks, names, strict=True):
            y = self.y(tick)
            self.shapes.append(Line(((self.left, y), (RIGHT, y)), FAINT if tick in (0, self._low) else GRID))
            self.shapes.append(Label(self.left - 6, y + 4, name, "end", MUTED))
        every = next((step for step in (1, 2, 5, 10, 20) if step * self.slot >= _YEAR_WIDTH), 50)
        for year in range(self._first + -self._first % every, max(years) + 1, every):
            x = self.x(year)
            self.shapes.append(Line(((x, BOTTOM), (x, BOTTOM + 4)), FAINT))
            self.shapes.append(Label(x, BOTTOM + 16, str(year), "middle", MUTED))

    def x(self, year: float) -> float:
        return self.left + (year - self._first + 0.5) * self.slot

    def y(self, value: float) -> float:
        """A value beyond the axis stops at its end."""
        return BOTTOM - (self._scale(min(max(value, self._low), self._high)) - self._origin) * self._stretch

    def at(self, year: float, value: float) -> Point:
        return self.x(year), self.y(value)

    def drawing(self, title: str, legend: Iterable[tuple[Mark, str]], behind: Iterable[Shape] = ()) -> Drawing:
        return finished(title, [*behind, *self.shapes], legend, self.left, BOTTOM + 19)
