"""A scene as PNG."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from io import BytesIO
from itertools import pairwise
from math import dist

from PIL import Image, ImageDraw

from decide.render.drawing.lettering import font, one_line
from decide.render.drawing.shapes import WHITE, Anchor, Area, Box, Dot, Label, Line, Point, Shape

SCALE = 3
DOTS_PER_INCH = 96 * SCALE
_ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}


def png(width: int, height: int, shapes: Iterable[Shape]) -> bytes:
    """The shapes as a PNG image, for documents that take no SVG."""
    image = Image.new("RGB", (width * SCALE, height * SCALE), WHITE)
    pen = ImageDraw.Draw(image)
    for shape in shapes:
        _paint(pen, shape)
    file = BytesIO()
    image.save(file, "PNG", dpi=(DOTS_PER_INCH, DOTS_PER_INCH), compress_level=3)
    return file.getvalue()


def _scaled(points: Iterable[Point]) -> list[Point]:
    return [(round(x * SCALE), round(y * SCALE)) for x, y in points]


def _paint(pen: ImageDraw.ImageDraw, shape: Shape) -> None:
    match shape:
        case Box(x, y, width, height, fill, outline, weight, radius):
            # SVG centres an outline on the edge, Pillow puts it inside.
            out = weight / 2 if outline else 0
            corners = _scaled([(x - out, y - out), (x + width + out, y + height + out)])
            pen.rounded_rectangle(corners, radius * SCALE, fill, outline or None, round(weight * SCALE))
        case Line(points, colour, weight, dash):
            for stroke in _dashes(points, *dash) if dash else [points]:
                pen.line(_scaled(stroke), colour, round(weight * SCALE), joint="curve")
        case Area(points, fill):
            pen.polygon(_scaled(points), fill)
        case Dot(x, y, radius, fill):
            pen.ellipse(_scaled([(x - radius, y - radius), (x + radius, y + radius)]), fill)
        case Label(x, y, text, anchor, colour, size, bold):
            left, top, letters = _set(one_line(text), size, bold, anchor)
            pen.bitmap((round(x * SCALE) + left, round(y * SCALE) + top), letters, colour)


@lru_cache(maxsize=1024)
def _set(text: str, size: float, bold: bool, anchor: Anchor) -> tuple[int, int, Image.Image]:
    """Text as a mask, with its offset. A report's figures repeat most of their words."""
    face = font(size * SCALE, bold)
    left, top, right, bottom = map(int, face.getbbox(text, anchor=_ANCHORS[anchor]))
    letters = Image.new("L", (right - left + 1, bottom - top + 1))
    ImageDraw.Draw(letters).text((-left, -top), text, 255, face, _ANCHORS[anchor])
    return left, top, letters


def _dashes(points: tuple[Point, ...], stroke: float, gap: float) -> Iterator[tuple[Point, ...]]:
    start = 0.0
    for (x, y), end in pairwise(points):
        length = dist((x, y), end)
        while length and start < length:
            shares = (max(start, 0) / length, min(start + stroke, length) / length)
            yield tuple((x + (end[0] - x) * share, y + (end[1] - y) * share) for share in shares)
            if start + stroke > length:
                break
            start += stroke + gap
        start -= length
