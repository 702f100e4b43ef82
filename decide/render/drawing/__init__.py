"""Figures for reports, from plain data. Each is one scene of simple shapes, which gives SVG and PNG alike.

Every function takes a language and, if a project words things its own way, the run's `wording`.
Names and units are drawn as given, so the caller puts them into the language and withholds what is confidential.
"""

from decide.render.drawing.implied import ImpliedPoint, implied_against_interval
from decide.render.drawing.picture import Drawing
from decide.render.drawing.series import Series, time_series
from decide.render.drawing.shares import contributions, ranking
from decide.render.drawing.tree import tree_drawing

__all__ = [
    "Drawing",
    "ImpliedPoint",
    "Series",
    "contributions",
    "implied_against_interval",
    "ranking",
    "time_series",
    "tree_drawing",
]
