"""The font, and fitting text into a width. Arimo has Arial's metrics, so a browser's text fits as the PNG's does."""

from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from textwrap import wrap as wrap_letters

from PIL import ImageFont

FAMILIES = "Arial,Arimo,'Liberation Sans',Helvetica,sans-serif"
_MEASURED_AT = 1000


@cache
def font(size: float, bold: bool) -> ImageFont.FreeTypeFont:
    """The one typeface of all drawings, so that text measures the same on every machine."""
    # From bytes, since FreeType on Windows cannot open a path with Cyrillic in it.
    content = (files("fontpkg_arimo") / "files" / "Arimo[wght].ttf").read_bytes()
    face = ImageFont.truetype(BytesIO(content), size, layout_engine=ImageFont.Layout.BASIC)
    if bold:
        face.set_variation_by_axes([700])
    return face


@cache
def _advance(letter: str, bold: bool) -> float:
    return font(_MEASURED_AT, bold).getlength(letter) / _MEASURED_AT


@lru_cache(maxsize=4096)
def width_of(text: str, size: float = 11, bold: bool = False) -> float:
    return size * sum(_advance(letter, bold) for letter in text)


def one_line(text: str) -> str:
    """Without line breaks and control characters, which XML forbids."""
    return text if text.isprintable() else "".join(letter if letter.isprintable() else " " for letter in text)


def shorten(text: str, width: float, size: float = 11) -> str:
    """Cut in the middle, since names that begin alike differ at the end."""
    if width_of(text, size) <= width:
        return text
    for kept in range(min(len(text), int(width)) // 2, 0, -1):
        if width_of(short := f"{text[:kept].rstrip()}…{text[-kept:].lstrip()}", size) <= width:
            return short
    return "…"


def wrap(text: str, width: float, size: float = 11) -> list[str]:
    """Lines no wider than `width`. A word is broken only if it is wider itself."""
    lines: list[str] = []
    # A sign or a bracketed term stays with its number.
    for word in text.replace(" %", "\0%").replace(" − ", "\0−\0").split():
        word = word.replace("\0", " ")
        if lines and width_of(joined := f"{lines[-1]} {word}", size) <= width:
            lines[-1] = joined
        elif width_of(word, size) <= width:
            lines.append(word)
        else:
            lines += wrap_letters(word, max(1, int(width / size)))
    return lines
