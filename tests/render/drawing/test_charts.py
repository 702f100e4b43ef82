import io
from xml.etree import ElementTree

import pytest
from PIL import Image

from decide.model.assessments import Rank
from decide.model.text import Text
from decide.render.drawing import ImpliedPoint, Series, contributions, implied_against_interval, ranking, time_series
from decide.render.drawing.axes import linear_ticks
from decide.render.drawing.lettering import font
from decide.render.drawing.shapes import BLUE, INK, PALETTE, RED, Area, Box, Dot, Label, Line


def shapes(drawing, kind, **wanted):
    return [s for s in drawing.shapes if type(s) is kind and all(getattr(s, k) == v for k, v in wanted.items())]


def texts(drawing):
    return [label.text for label in shapes(drawing, Label)]


def height_of(drawing, tick):
    return shapes(drawing, Label, text=tick)[0].y - 4


@pytest.mark.parametrize(
    ("high", "ticks"),
    [(0, [0, 1]), (0.3, [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]), (7, [0, 2, 4, 6, 8]), (1201, [0, 500, 1000, 1500])],
)
def test_ticks_are_round_and_start_at_zero(high, ticks):
    assert linear_ticks(0, high) == pytest.approx(ticks)


def test_a_line_and_its_band_break_at_a_key_and_at_a_missing_year():
    values = {2000: 1.0, 2001: 2.0, 2002: "NE", 2003: 2.0, 2004: 3.0, 2006: 1.0}
    drawing = time_series([Series("", values, dict.fromkeys(values, (0.5, 4.0)))], "kt", "en")
    lines = shapes(drawing, Line, colour=BLUE)
    assert [[y for _, y in line.points] for line in lines] == [
        pytest.approx([height_of(drawing, tick) for tick in ticks]) for ticks in ("12", "23")
    ]
    assert len(shapes(drawing, Area)) == 2
    assert len(shapes(drawing, Dot)) == 5


def test_a_huge_interval_is_cut_and_says_so():
    drawing = time_series([Series("", {2000: 1.0}, {2000: (0.1, 250.0)})], "t", "en")
    assert "95 % interval (cut off; it reaches 250 t)" in texts(drawing)
    assert "4" in texts(drawing) and "5" not in texts(drawing)


def test_russian_has_decimal_commas_and_tiny_figures_a_power_of_ten():
    assert "0,2" in texts(time_series([Series("", {2000: 0.9})], "кт", "ru"))
    assert {"× 10⁻⁶ t", "30"} <= set(texts(time_series([Series("", {2000: 3e-5})], "t", "en")))


def test_small_sources_are_drawn_as_one_and_the_column_keeps_its_height():
    drawing = contributions({f"plant {size}": {2020: float(size)} for size in range(1, 16)}, "t", "en")
    assert "Other sources (8)" in texts(drawing)
    column = [box for box in shapes(drawing, Box) if box.width > 30]
    assert len(column) == len(PALETTE)
    assert min(box.y for box in column) == pytest.approx(height_of(drawing, "120"))


def test_the_threshold_lies_between_the_last_key_category_and_the_one_before():
    shares = {"1A1a": (0.7, 0.7), "2C1": (0.2, 0.9), "1B1b": (0.1, 1.0)}
    ranks = [Rank("Pb", nfr, "level", 2020, *both, at < 3, at) for at, (nfr, both) in enumerate(shares.items(), 1)]
    drawing = ranking(ranks[::-1], "en", marked=["2C1"])
    first, second, _ = (dot.x for dot in shapes(drawing, Dot, fill=INK))
    assert shapes(drawing, Line, colour=RED)[0].points[0][0] == pytest.approx((first + second) / 2)
    assert [label.text for label in shapes(drawing, Label, bold=True)] == ["2C1", "20 %"]


def test_an_implied_factor_outside_the_interval_has_another_shape():
    drawing = implied_against_interval(
        [ImpliedPoint(2019, 200, 30, 5, 200), ImpliedPoint(2020, 201, 30, 5, 200)], "g/t", "en"
    )
    assert "g/t (logarithmic scale)" in texts(drawing)
    assert shapes(drawing, Dot)[0].x == shapes(drawing, Label, text="2019")[0].x
    assert shapes(drawing, Area)[0].points[1][0] == shapes(drawing, Label, text="2020")[0].x


def test_charts_without_numbers_say_so():
    empty = [
        time_series([Series("a", {2020: "NO"})], "t", "en"),
        contributions({"a": {2020: 0.0}}, "t", "en"),
        ranking([], "en"),
        implied_against_interval([ImpliedPoint(2020, None, 1)], "g/t", "en"),
    ]
    assert [texts(one) for one in empty] == [["There are no numbers to draw."]] * 4


def test_users_text_stays_text():
    name = "</text><script>{{ 1+1 }}&\x01"
    root = ElementTree.fromstring(contributions({name: {2020: 1.0}}, name, "en").svg())
    assert name.replace("\x01", " ") in [element.text for element in root]
    assert not [element for element in root.iter() if "script" in element.tag or "id" in element.attrib]


def test_a_project_may_reword_a_drawing():
    wording = {"drawing.no-numbers": Text.plain("Nothing.")}
    assert texts(ranking([], "en", wording=wording)) == ["Nothing."]


def test_png_shows_the_scene_at_print_resolution():
    drawing = contributions({"a": {2020: 1.0}}, "t", "en")
    image, box = Image.open(io.BytesIO(drawing.png())), shapes(drawing, Box)[0]
    assert image.size == (3 * drawing.width, 3 * drawing.height)
    assert round(image.info["dpi"][0]) == 288
    assert image.getpixel((3 * (box.x + 5), 3 * (box.y + 5))) == (0x00, 0x44, 0x88)


@pytest.mark.parametrize("letter", "ЖёқїµμηÅ×−⁻⁶…")
def test_the_font_has_the_letters(letter):
    face = font(30, False)
    assert bytes(face.getmask(letter)) != bytes(face.getmask("\U0010fff0"))
