"""Emissions or activity over the years, with uncertainty bands."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from math import isfinite

from attrs import field, frozen

from decide.model.text import stretches
from decide.render.drawing.axes import Frame, Mark, linear_ticks, nothing_to_draw, patch, stroke
from decide.render.drawing.picture import Drawing
from decide.render.drawing.shapes import BLUE, INK, PALE_BLUE, RED, Area, Box, Dot, Line, Shape
from decide.render.drawing.words import DrawingWords, Wording

# Line, band and dash. The dash tells the lines apart in grey print.
_STYLES = (
    (BLUE, PALE_BLUE, None),
    (RED, "#f3dde1", (7, 3)),
    ("#997700", "#f7edcc", (2, 3)),
    ("#117733", "#d9ecdf", (12, 4)),
    (INK, "#e6e6e6", (4, 6)),
)
# An interval can reach a hundred times its figure, which would press the line flat against the axis.
_HIGHEST_BAND = 4


@frozen
class Series:
    """A year that is absent, None or a notation key is a gap. `bounds` are the 95 % interval, in the same unit."""

    name: str
    values: Mapping[int, float | str | None]
    bounds: Mapping[int, tuple[float | None, float | None]] = field(factory=dict)


def numbers_among(values: Mapping[int, float | str | None]) -> dict[int, float]:
    return {year: value for year, value in values.items() if isinstance(value, float | int) and isfinite(value)}


def time_series(series: Sequence[Series], unit: str, language: str, *, wording: Wording = None) -> Drawing:
    """One line for each series, on an axis from zero. A series with a blank name has no entry in the legend."""
    words = DrawingWords.of(language, wording)
    title = words("drawing.time-series", unit=unit)
    lines = [(line.name, values, _bounds(line, values)) for line in series if (values := numbers_among(line.values))]
    if not lines:
        return nothing_to_draw(title, words)
    numbers = [value for _, values, _ in lines for value in values.values()]
    highest = max((upper for _, _, bounds in lines for _, upper in bounds.values()), default=0)
    ticks = linear_ticks(min(numbers), max(*numbers, min(highest, _HIGHEST_BAND * max(numbers))))
    frame = Frame([year for line in series for year in line.values], ticks, unit, words)
    legend: list[tuple[Mark, str]] = []
    bands: list[Shape] = []
    for (name, values, bounds), (colour, pale, dash) in zip(lines, cycle(_STYLES)):
        bands += _band(frame, bounds, pale)
        for years in stretches(values):
            points = tuple(frame.at(year, values[year]) for year in years)
            frame.shapes += [Line(points, colour, 2, dash)] if len(years) > 1 else []
            if len(years) == 1 or not dash:
                frame.shapes += [Dot(x, y, 3.5 if len(years) == 1 else 2.2, colour) for x, y in points]
        legend += [(stroke(colour, 2, dash), name)] if name else []
    if bands:
        cut = words("drawing.interval-cut", highest=words.number(highest), unit=unit)
        pale = next(style[1] for line, style in zip(lines, cycle(_STYLES)) if line[2])
        legend.append((patch(pale), cut if highest > ticks[-1] else words("drawing.interval")))
    return frame.drawing(title, legend, bands)


def _bounds(series: Series, values: Mapping[int, float]) -> dict[int, tuple[float, float]]:
    return {
        year: (lower, upper)
        for year, (lower, upper) in series.bounds.items()
        if year in values and lower is not None and upper is not None and isfinite(lower + upper)
    }


def _band(frame: Frame, bounds: Mapping[int, tuple[float, float]], colour: str) -> Iterator[Shape]:
    for years in stretches(bounds):
        lower, upper = ([frame.at(year, bounds[year][side]) for year in years] for side in (0, 1))
        if len(years) > 1:
            yield Area((*upper, *reversed(lower)), colour)
        else:
            (x, top), width = upper[0], min(frame.slot * 0.8, 24)
            yield Box(x - width / 2, top, width, abs(lower[0][1] - top), colour)
