"""Telling the words around a table from its data."""

import re
from datetime import date

from decide.inputs.cells import Cell, shown
from decide.inputs.codes import CODE_LIKE
from decide.inputs.numbers import notation_key

_FIGURE = re.compile(r"[-+−<>~]? ?[.,]?\d[\d .,']*(?:[eE][-+]?\d+)? ?%?")
# Not the power of m³ or of a⁻¹.
_FOOTNOTE_MARK = re.compile(r"(?<![⁻⁰¹²³⁴-⁹])(?!(?<=\b[mм])[²³]|(?<=\b\w[mм])[²³]) ?⁽?[⁰¹²³⁴-⁹]+⁾?$")


def is_figure(cell: Cell) -> bool:
    """Whether the cell holds a number, as text or not."""
    return bool(_FIGURE.fullmatch(shown(cell))) and not isinstance(cell, date)


def without_footnote_mark(text: str) -> str:
    """A name or heading without the raised digits at its end."""
    return text if text.isascii() else _FOOTNOTE_MARK.sub("", text) or text


def is_wordy(cell: Cell) -> bool:
    """Whether the cell holds words, and not a number or a notation key."""
    return isinstance(cell, str) and any(map(str.isalpha, cell)) and not notation_key(cell)


def numbers_columns(row: list[Cell]) -> bool:
    """Official forms number their columns under the headings: 1, 2, 3, 4 or А, Б, 1, 2."""
    marks = [text.casefold() for text in map(shown, row) if text]
    counted = "".join(marks).lstrip("абвгдеabcde")
    is_count = counted != "" and "".join(map(str, range(1, len(row)))).startswith(counted)
    return is_count and len(marks) > 2 and all(len(mark) <= 2 for mark in marks)


def runs_together(text: str) -> bool:
    """Whether it is a row of data with another separator than the header's."""
    # Tabs have become spaces by now, and a footnote has those too, so they count only after a code or a year.
    parts = re.split(r"[,;| ]+" if text[:1].isdigit() else r"[,;|]", text)
    coded = CODE_LIKE.search(text) or any(re.fullmatch(r"\d{5,6}", part) for part in parts)
    valued = any(re.fullmatch(r"[\d.]+", part) or notation_key(part) for part in parts[1:])
    return len(parts) > 2 and bool(coded) and valued
