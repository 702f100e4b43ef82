"""What a scene is made of. Lengths are CSS pixels, 96 to the inch, from the top left corner."""

from typing import Literal, NamedTuple

# The text block of an A4 page with margins of 2 cm.
PAGE_WIDTH = 640

INK = "#1a1a1a"
MUTED = "#666666"
FAINT = "#999999"
GRID = "#e0e0e0"
WHITE = "#ffffff"
BLUE = "#004488"
PALE_BLUE = "#d6e6f5"
RED = "#bb5566"
# From Paul Tol's colour-blind-safe schemes, dark and light in turn so that neighbours differ in grey print too.
PALETTE = (BLUE, "#eecc66", "#994455", "#88ccee", "#117733", "#ee99aa", "#332288", "#bbbbbb")
# One more, for a chart whose layers are always the same.
LONG_PALETTE = (*PALETTE[:-1], "#997700", PALETTE[-1])

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str
    outline: str = ""
    weight: float = 1
    radius: float = 0


class Line(NamedTuple):
    """`dash` is the length of a stroke and of a gap."""

    points: tuple[Point, ...]
    colour: str
    weight: float = 1
    dash: tuple[float, float] | None = None


class Area(NamedTuple):
    points: tuple[Point, ...]
    fill: str


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    fill: str


class Label(NamedTuple):
    """One line of text. `y` is its baseline."""

    x: float
    y: float
    text: str
    anchor: Anchor = "start"
    colour: str = INK
    size: float = 11
    bold: bool = False


Shape = Box | Line | Area | Dot | Label
