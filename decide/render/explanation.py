"""An explanation as text for a terminal."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from decide.audit.equations import quantity
from decide.model.text import Text
from decide.rules.wording import fill

_WIDTH = 110
Json = dict[str, Any]


class ExplanationWriter:
    def __init__(self, wording: Mapping[str, Text], language: str) -> None:
        self.wording = wording
        self.language = language

    def _line(self, depth: int, key: str, values: Mapping[str, Any] | None = None, **more: Any) -> str:
        return _wrap(depth, fill(self.wording[f"explain.{key}"], {**(values or {}), **more}, self.language))

    def text(self, figure: Json) -> str:
        return "\n".join(self._figure(figure))

    def _figure(self, figure: Json) -> Iterator[str]:
        meaning = figure["notation"] and self.wording[f"notation.{figure['notation']}"].get(self.language)
        status = self.wording[f"status.{figure['status']}"].get(self.language)
        yield self._line(0, "heading", figure, meaning=meaning, status=status)
        shown: list[Json] = []
        for number, part in enumerate(figure["parts"], 1):
            yield ""
            yield from self._part(number, part, shown)
            shown.append(part)
        yield ""
        yield from self._sum(figure)
        valued = [part for part in figure["parts"] if not part["notation"]] or figure["parts"]
        ways = {way["needs"]: way for part in valued for way in part["to_raise_the_tier"]}
        yield from self._section("ways-up", [self._line(1, "way-up", way) for way in ways.values()])
        yield from self._section("findings", [self._line(1, "finding", finding) for finding in figure["findings"]])
        yield ""
        yield self._line(0, "run", figure["run"])
        yield from (f"  {file['sha256'][:16]}  {file['name']}" for file in figure["files"])

    def _section(self, key: str, lines: list[str]) -> list[str]:
        return ["", self._line(0, key), *lines] if lines else []

    def _part(self, number: int, part: Json, shown: list[Json]) -> Iterator[str]:
        names = list(dict.fromkeys(self._name(source) for source in part["sources"]))
        yield self._line(0, "part", part, number=number, names=names)
        same = next((place for place, other in enumerate(shown, 1) if other["route"] == part["route"]), None)
        if part["route"] and same:
            yield self._line(1, "same-route", number=same)
        elif part["route"]:
            yield self._line(1, "route", part["tree"])
            for step in part["route"]:
                yield self._line(2, "step", step, answer=self.wording[f"answer.{step['answer']}"].get(self.language))
                yield self._line(3, "judged" if step["judgement"] else "evidence", step)
            yield self._line(2, "leaf", part["leaf"])
            yield from (self._line(1, "report-unused", report) for report in part["reports_not_used"])
        yield from (_wrap(1, remark) for remark in part["remarks"])
        for factor in part["factors"]:
            yield self._line(1, "factor", factor)
            yield from (self._line(2, "erratum", erratum) for erratum in factor["errata"])
            yield from (self._line(2, "caveat", text=caveat) for caveat in factor["caveats"])
        for source in part["sources"]:
            yield from self._source(source)

    def _name(self, source: Json) -> str:
        return self._line(0, f"source-{source['kind']}", source)

    def _source(self, source: Json) -> Iterator[str]:
        if source["report"]:
            yield self._line(1, "report", source["report"])
        yield from (self._line(1, "row", row) for row in source["rows"])
        if source["derivation"]:
            yield _wrap(1, source["derivation"])
        if source["equation"]:
            yield f"    E = {source['equation']}"

    def _sum(self, figure: Json) -> Iterator[str]:
        values = [
            source["value"] for part in figure["parts"] for source in part["sources"] if source["value"] is not None
        ]
        if figure["value"] is None:
            keys = list(dict.fromkeys(part["notation"] or "0" for part in figure["parts"]))
            yield self._line(0, "keys", figure, keys=keys)
            return
        terms = " + ".join(quantity(value, "", self.language) for value in values) if len(values) > 1 else ""
        yield self._line(0, "total", figure, terms=terms)


def _wrap(depth: int, text: str) -> str:
    indent = "  " * depth
    if len(indent) + len(text) <= _WIDTH:
        return indent + text
    return textwrap.fill(
        text,
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=f"{indent}  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
