"""The small chart beside a question: the series concerned, with the years in doubt shaded."""

from collections.abc import Callable
from itertools import cycle

from decide.model.review import EXPECTED, Chart, Plotted
from decide.model.text import stretches
from decide.render.drawing import Drawing
from decide.render.drawing.axes import BOTTOM, TOP, Frame, Mark, linear_ticks, log_ticks, patch, spot, stroke
from decide.render.drawing.series import numbers_among
from decide.render.drawing.shapes import BLUE, INK, MUTED, RED, Box, Dot, Label, Line
from decide.render.drawing.words import DrawingWords

_SHADE = "#fff2cc"
_STYLES = ((BLUE, None), ("#997700", (7, 3)), ("#117733", (2, 3)), (INK, (12, 4)), (MUTED, (4, 6)))
# Numbers further apart than this go on a logarithmic axis, where a slip of a thousand leaves both levels to be seen.
_WIDEST_LINEAR = 200


def question_chart(chart: Chart, unit: str, name_of: Callable[[Plotted], str], words: DrawingWords) -> Drawing:
    """Notation keys of the first line are written where its numbers would be."""
    numbers = [number for line in chart.lines for number in numbers_among(line.values).values()] or [0.0]
    is_log = min(numbers) > 0 and max(numbers) > _WIDEST_LINEAR * min(numbers)
    ticks = log_ticks(min(numbers), max(numbers)) if is_log else linear_ticks(min(numbers), max(numbers))
    years = {*chart.marked, *(year for line in chart.lines for year in line.values)}
    frame = Frame(years, ticks, unit, words, is_log)
    legend: list[tuple[Mark, str]] = []
    for line, (colour, dash) in zip(chart.lines, cycle(_STYLES)):
        values = numbers_among(line.values)
        if line.role == EXPECTED:
            frame.shapes += [Dot(*frame.at(year, value), 4.5, RED) for year, value in values.items()]
            legend.append((spot(RED, 4.5), name_of(line)))
            continue
        for run in stretches(values):
            points = tuple(frame.at(year, values[year]) for year in run)
            frame.shapes += [Line(points, colour, 2, dash)] if run[1:] else []
            frame.shapes += [Dot(x, y, 2.2 if run[1:] else 3.5, colour) for x, y in points if not (dash and run[1:])]
        legend.append((stroke(colour, 2, dash), name_of(line)))
    frame.shapes += _keys(frame, chart.lines[0])
    marked = () if years == {*chart.marked} else chart.marked
    shaded = [Box(frame.x(run[0] - 0.5), TOP, frame.slot * len(run), BOTTOM - TOP, _SHADE) for run in stretches(marked)]
    legend += [(patch(_SHADE), words("drawing.years-in-question"))] if shaded else []
    return frame.drawing(f"{name_of(chart.lines[0])}, {unit}", legend, shaded)


def _keys(frame: Frame, line: Plotted) -> list[Label]:
    keys = {cell for cell in line.values.values() if isinstance(cell, str)}
    return [
        Label(frame.x((run[0] + run[-1]) / 2), BOTTOM - 6, str(key), "middle", BLUE, 11 if run[1:] else 8, bold=True)
        for key in sorted(keys)
        for run in stretches(year for year, cell in line.values.items() if cell == key)
    ]
