"""A finished scene, and its SVG."""

from html import escape

from attrs import frozen

from decide.render.drawing.lettering import FAMILIES, one_line
from decide.render.drawing.shapes import WHITE, Area, Box, Dot, Line, Point, Shape


@frozen
class Drawing:
    """`width` and `height` are CSS pixels, 96 to the inch. `title` says what it shows, for those who cannot see it."""

    width: int
    height: int
    title: str
    shapes: tuple[Shape, ...]

    def svg(self) -> str:
        """A file of its own or part of an HTML page: it has no id, class, script or link."""
        size = f'width="{self.width}" height="{self.height}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {self.width} {self.height}" role="img" '
            f'font-family="{FAMILIES}" stroke-linejoin="round"><title>{escape(one_line(self.title))}</title>'
            f'<rect {size} fill="{WHITE}"/>{"".join(map(_element, self.shapes))}</svg>'
        )

    def png(self) -> bytes:
        """At print resolution, which the file states, so that Word gives it its true size."""
        from decide.render.drawing.raster import png

        return png(self.width, self.height, self.shapes)


def _points(points: tuple[Point, ...]) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in points])


def _element(shape: Shape) -> str:
    if isinstance(shape, Box):
        outline = f' stroke="{shape.outline}" stroke-width="{shape.weight}"' if shape.outline else ""
        corners = f' rx="{shape.radius}"' if shape.radius else ""
        place = f'x="{shape.x:.1f}" y="{shape.y:.1f}" width="{shape.width:.1f}" height="{shape.height:.1f}"'
        return f'<rect {place} fill="{shape.fill}"{outline}{corners}/>'
    if isinstance(shape, Line):
        dash = f' stroke-dasharray="{shape.dash[0]} {shape.dash[1]}"' if shape.dash else ""
        stroke = f'stroke="{shape.colour}" stroke-width="{shape.weight}"{dash}'
        return f'<polyline points="{_points(shape.points)}" fill="none" {stroke}/>'
    if isinstance(shape, Area):
        return f'<polygon points="{_points(shape.points)}" fill="{shape.fill}"/>'
    if isinstance(shape, Dot):
        return f'<circle cx="{shape.x:.1f}" cy="{shape.y:.1f}" r="{shape.radius}" fill="{shape.fill}"/>'
    style = f'font-size="{shape.size}" fill="{shape.colour}"'
    style += "" if shape.anchor == "start" else f' text-anchor="{shape.anchor}"'
    style += ' font-weight="bold"' if shape.bold else ""
    return f'<text x="{shape.x:.1f}" y="{shape.y:.1f}" {style}>{escape(one_line(shape.text))}</text>'
