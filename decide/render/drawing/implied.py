"""The factor that facility reports imply, against the Guidebook's factor and its interval."""

from collections.abc import Sequence

from attrs import frozen

from decide.render.drawing.axes import Frame, Mark, linear_ticks, log_ticks, nothing_to_draw, patch, spot, stroke
from decide.render.drawing.picture import Drawing
from decide.render.drawing.shapes import BLUE, MUTED, PALE_BLUE, RED, Area, Box, Dot, Line, Shape
from decide.render.drawing.words import DrawingWords, Wording

# Guidebook intervals often span orders of magnitude; beyond this ratio a linear axis hides the lower end.
_LINEAR_UP_TO = 30


@frozen
class ImpliedPoint:
    """One year's implied factor, the default factor and its 95 % bounds, all in one unit."""

    year: int
    value: float | None
    default: float | None = None
    lower: float | None = None
    upper: float | None = None

    @property
    def outside(self) -> bool:
        if self.value is None or self.lower is None or self.upper is None:
            return False
        return not self.lower <= self.value <= self.upper


def implied_against_interval(
    factors: Sequence[ImpliedPoint], unit: str, language: str, *, wording: Wording = None
) -> Drawing:
    """A chart of implied factors by year, over the default and its interval."""
    words = DrawingWords.of(language, wording)
    title = words("drawing.implied-title", unit=unit)
    if all(implied.value is None for implied in factors):
        return nothing_to_draw(title, words)
    numbers = [
        part
        for implied in factors
        for part in (implied.value, implied.default, implied.lower, implied.upper)
        if part is not None
    ]
    low, high = min(numbers), max(numbers)
    log = low > 0 and high / low > _LINEAR_UP_TO
    ticks = log_ticks(low, high) if log else linear_ticks(low, high)
    frame = Frame(
        [implied.year for implied in factors], ticks, words("drawing.log", unit=unit) if log else unit, words, log
    )
    bands: list[Shape] = []
    legend: dict[str, Mark] = {}
    for factor in factors:
        start, end = frame.x(factor.year - 0.5), frame.x(factor.year + 0.5)
        if factor.lower is not None and factor.upper is not None:
            top = frame.y(factor.upper)
            # The overlap hides the seam that a browser leaves between neighbours.
            bands.append(Box(start, top, end - start + 0.6, abs(frame.y(factor.lower) - top), PALE_BLUE))
            legend["drawing.default-interval"] = patch(PALE_BLUE)
        if factor.default is not None:
            y = frame.y(factor.default)
            frame.shapes.append(Line(((start, y), (end, y)), MUTED, 1.5))
            legend["drawing.default"] = stroke(MUTED, 1.5)
        if factor.value is not None:
            x, y = frame.at(factor.year, factor.value)
            frame.shapes.append(_diamond(x, y) if factor.outside else Dot(x, y, 3.5, BLUE))
            if factor.outside:
                legend["drawing.implied-outside"] = lambda x, y: _diamond(x + 11, y)
            else:
                legend["drawing.implied"] = spot(BLUE, 3.5)
    return frame.drawing(title, [(legend[key], words(key)) for key in sorted(legend)], bands)


def _diamond(x: float, y: float) -> Shape:
    return Area(((x - 5.5, y), (x, y - 5.5), (x + 5.5, y), (x, y + 5.5)), RED)
