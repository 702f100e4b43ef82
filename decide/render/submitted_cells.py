"""The explanation of a reported cell or a total, as text for a terminal. It starts with the answer and its sum."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from decide.model.submission import COMPUTED, TOTAL
from decide.model.text import Text
from decide.render.summary import aligned
from decide.rules.wording import fill, format_number

_WIDTH = 110
_TERMS_IN_SUM = 8
Json = dict[str, Any]


class CellWriter:
    """`cell` is what `audit.submitted_cells.cell_data` gives."""

    def __init__(self, cell: Json, wording: Mapping[str, Text], language: str) -> None:
        self.cell, self.wording, self.language = cell, wording, language

    def _word(self, key: str, **values: object) -> str:
        return fill(self.wording[f"cell.{key}"], self.cell | values, self.language)

    def _line(self, key: str, **values: object) -> str:
        return textwrap.fill(self._word(key, **values), _WIDTH, subsequent_indent="  ", break_on_hyphens=False)

    def _shown(self, value: float | str | None) -> str:
        if isinstance(value, float):
            return f"{format_number(value, 6, self.language)} {self.cell['unit']}"
        return f"{value} ({self.wording[f'notation.{value}'].get(self.language)})" if value else ""

    def text(self) -> str:
        """For a cell in which no computed figure stands."""
        cell = self.cell
        lines = [self._line("heading", shown=self._shown(cell["notation"] or cell["value"]))]
        if cell["origin"] == TOTAL:
            lines += self._sum()
        elif cell["notation"] or cell["value"] is not None:
            lines += [self._line("place"), *([self._line("method")] if cell["value"] is not None else [])]
        return "\n".join([*lines, *self._remarks()])

    def with_remarks(self, explanation: str) -> str:
        """The explanation of a computed figure, with its place in Annex I told after the first paragraph."""
        answer, gap, rest = explanation.partition("\n\n")
        return "\n".join([answer, *self._remarks()]) + gap + rest

    def with_cross_check(self, explanation: str) -> str:
        """The cell, and then the explanation of our figure, which does not stand in it."""
        return f"{self.text()}\n\n{self._line('how-computed')}\n{explanation}"

    def _remarks(self) -> Iterator[str]:
        """What else there is to say of a cell, whatever its origin."""
        cell = self.cell
        for key in ("before", "due", "cross_check", "published"):
            if cell[key] is not None and cell[key] != cell["value"]:
                yield self._line(key.replace("_", "-"), shown=self._shown(cell[key]))
        replaced = cell["replaced"]
        if replaced is not None and cell["before"] is None and (cell["origin"] == COMPUTED or cell["value"]):
            yield self._line("replaced", shown=self._shown(replaced))
        yield from (self._line(key) for key in ("partial", "lacking", "gap") if cell[key])

    def _sum(self) -> Iterator[str]:
        terms = self.cell["terms"]
        numbers = [format_number(term["value"], 6, self.language) for term in terms]
        rest = sum(term["value"] for term in terms[_TERMS_IN_SUM:])
        first = [*numbers[:_TERMS_IN_SUM], *([format_number(rest, 6, self.language)] if terms[_TERMS_IN_SUM:] else [])]
        yield self._line("sum", sum=" + ".join(first).replace("+ -", "− "), more=len(terms[_TERMS_IN_SUM:]))
        rows = [
            [
                term["nfr"] if term["pollutant"] == self.cell["pollutant"] else term["pollutant"],
                number,
                f"{self._word(term['origin'])} {term['tier']}",
            ]
            for term, number in zip(terms, numbers, strict=True)
        ]
        yield from aligned(rows, "<><") if rows else ()
