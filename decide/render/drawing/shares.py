"""Who contributes how much: the sources of a category, and the categories of a country."""

from collections.abc import Collection, Mapping, Sequence

from decide.analysis.key_categories import THRESHOLD
from decide.model.assessments import Rank
from decide.model.nfr import CATEGORIES
from decide.render.drawing.axes import RIGHT, Frame, finished, linear_ticks, nothing_to_draw, patch, stroke
from decide.render.drawing.lettering import shorten, width_of
from decide.render.drawing.picture import Drawing
from decide.render.drawing.series import numbers_among
from decide.render.drawing.shapes import (
    BLUE,
    GRID,
    INK,
    LONG_PALETTE,
    MUTED,
    PALETTE,
    RED,
    WHITE,
    Box,
    Dot,
    Label,
    Line,
    Shape,
)
from decide.render.drawing.words import DrawingWords, Wording

_NOT_KEY = "#bbbbbb"
_NAMES_WIDTH = 290
_ROW = 17
_RUNNERS_UP = 3


def contributions(
    sources: Mapping[str, Mapping[int, float | str | None]],
    unit: str,
    language: str,
    *,
    in_order: bool = False,
    wording: Wording = None,
) -> Drawing:
    """A stacked column for each year, from `sources[name][year]`. The smallest sources are drawn as one.

    With `in_order`, up to nine sources keep their order and their colours, whatever their size.
    """
    words = DrawingWords.of(language, wording)
    title = words("drawing.contributions", unit=unit)
    layers = [(name, numbers_among(values)) for name, values in sources.items()]
    palette = LONG_PALETTE if in_order and len(layers) <= len(LONG_PALETTE) else PALETTE
    if palette is PALETTE:
        layers = sorted(
            (layer for layer in layers if any(layer[1].values())), key=lambda layer: -sum(layer[1].values())
        )
    if not any(any(values.values()) for _, values in layers):
        return nothing_to_draw(title, words)
    years = sorted({year for values in sources.values() for year in values})
    if len(layers) > len(palette):
        layers, rest = layers[: len(PALETTE) - 1], layers[len(PALETTE) - 1 :]
        others = {year: sum(values.get(year, 0) for _, values in rest) for year in years}
        layers.append((words("drawing.others", count=len(rest)), others))
    highest = max(sum(values.get(year, 0) for _, values in layers) for year in years)
    frame = Frame(years, linear_ticks(0, highest), unit, words)
    width = min(frame.slot * 0.8, 60)
    for year in years:
        x, total, bottom = frame.x(year) - width / 2, 0.0, frame.y(0)
        for (_, values), colour in zip(layers, palette, strict=False):
            if (value := values.get(year, 0)) > 0:
                total += value
                top = frame.y(total)
                frame.shapes.append(Box(x, top, width, bottom - top, colour))
                bottom = top
    drawn = zip(layers, palette, strict=False)
    return frame.drawing(title, [(patch(colour), name) for (name, values), colour in drawn if any(values.values())])


def ranking(
    ranks: Sequence[Rank],
    language: str,
    *,
    threshold: float = THRESHOLD,
    marked: Collection[str] = (),
    wording: Wording = None,
) -> Drawing:
    """One assessment of one pollutant: its key categories and the next few. The codes in `marked` are set in bold."""
    words = DrawingWords.of(language, wording)
    title = words("drawing.ranking")
    ordered = sorted(ranks, key=lambda rank: rank.place)
    shown = ordered[: max((at for at, rank in enumerate(ordered, 1) if rank.key), default=0) + _RUNNERS_UP]
    if not shown:
        return nothing_to_draw(title, words)
    left, span, top = _NAMES_WIDTH + 44, RIGHT - _NAMES_WIDTH - 50, 20
    bottom = top + _ROW * len(shown)
    shapes: list[Shape] = []
    for fifth in range(6):
        x = left + span * fifth / 5
        shapes += [Line(((x, top), (x, bottom)), GRID), Label(x, top - 6, words.percent(fifth / 5), "middle", MUTED)]
    points = []
    for row, rank in enumerate(shown):
        y, bold = top + _ROW * (row + 0.5), rank.nfr in marked
        code = shorten(rank.nfr, _NAMES_WIDTH / 2)
        indent = 4 + max(50, width_of(code, bold=True) + 6)
        name = CATEGORIES[rank.nfr].name.get(language) if rank.nfr in CATEGORIES else ""
        shapes += [
            Label(4, y + 4, code, bold=bold),
            Label(indent, y + 4, shorten(name, _NAMES_WIDTH - indent, 10), colour=INK if bold else MUTED, size=10),
            Label(left - 5, y + 4, words.percent(rank.share, 1), "end", size=10, bold=bold),
            Box(left, y - 6, span * rank.share, 12, BLUE if rank.key else _NOT_KEY),
        ]
        points.append((left + span * rank.cumulative, y))
    limit = left + span * threshold
    shapes += [Line(((limit, top), (limit, bottom)), RED, 1.5, (5, 3)), Line(tuple(points), INK, 1.2)]
    shapes += [Dot(x, y, radius, colour) for x, y in points for radius, colour in ((3.4, WHITE), (2.4, INK))]
    legend = [
        (patch(BLUE), words("drawing.key")),
        (patch(_NOT_KEY), words("drawing.not-key")),
        (stroke(INK, 1.2), words("drawing.cumulative")),
        (stroke(RED, 1.5, (5, 3)), words("drawing.threshold", share=words.percent(threshold))),
    ]
    return finished(title, shapes, legend, 4, bottom + 4)
