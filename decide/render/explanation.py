"""An explanation as text for a terminal: the answer and its sum first, and whatever parts share only once."""

import math
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from itertools import takewhile
from typing import Any

from decide.audit.equations import READER_DIGITS, quantity
from decide.model.text import Text
from decide.rules.wording import fill

_WIDTH = 110
_MOST_NAMED = 12
Json = dict[str, Any]


class ExplanationWriter:
    def __init__(self, wording: Mapping[str, Text], language: str) -> None:
        self.wording = wording
        self.language = language
        self._told: set[str] = set()
        # The routes shown so far, each with the number of its part.
        self._routes: list[tuple[int, list[Json]]] = []

    def _line(self, depth: int, key: str, values: Mapping[str, Any] | None = None, **more: Any) -> str:
        return _wrap(depth, fill(self.wording[f"explain.{key}"], {**(values or {}), **more}, self.language))

    def text(self, figure: Json) -> str:
        return "\n".join(self._figure(figure))

    def _figure(self, figure: Json) -> Iterator[str]:
        meaning = figure["notation"] and self.wording[f"notation.{figure['notation']}"].get(self.language)
        status = self.wording[f"status.{figure['status']}"].get(self.language)
        yield self._line(0, "heading", figure, meaning=meaning, status=status)
        yield from self._sum(figure)
        if figure["from_plants"] is not None:
            yield self._line(1, "from-plants", figure)
        self._told, self._routes = set(), []
        for number, part in enumerate(figure["parts"], 1):
            yield ""
            yield from self._part(number, part)
        valued = [part for part in figure["parts"] if not part["notation"]] or figure["parts"]
        ways = {way["needs"]: way for part in valued for way in part["to_raise_the_tier"]}
        yield from self._section("ways-up", [self._line(1, "way-up", way) for way in ways.values()])
        yield from self._section("findings", [self._line(1, "finding", finding) for finding in figure["findings"]])
        yield ""
        yield self._line(0, "run", figure["run"])
        yield from (f"  {file['sha256'][:16]}  {file['name']}" for file in figure["files"])

    def _section(self, key: str, lines: list[str]) -> list[str]:
        return ["", self._line(0, key), *lines] if lines else []

    def _once(self, lines: Iterable[str]) -> Iterator[str]:
        """Those of the lines that have not been shown yet."""
        for line in lines:
            if line not in self._told:
                self._told.add(line)
                yield line

    def _part(self, number: int, part: Json) -> Iterator[str]:
        yield self._line(0, "part", part, number=number, names=self._names(part))
        if part["route"]:
            yield from self._route(number, part, self._line(1, "route", part["tree"]))
            yield from self._once(self._line(1, "report-unused", report) for report in part["reports_not_used"])
        if part["factor_route"]:
            yield self._line(1, "factor-route")
            # That step would only say that this is what the plants leave.
            steps = [step for step in part["factor_route"]["route"] if step["fact"] != "facility_data_usable"]
            yield from self._route(number, part["factor_route"] | {"route": steps}, "")
        for factor in part["factors"]:
            yield from self._once(
                [self._line(1, "parameter" if factor["role"] in ("parameter", "input") else "factor", factor)]
            )
            yield from self._once(self._line(2, "erratum", erratum) for erratum in factor["errata"])
            yield from self._once(self._line(2, "caveat", text=caveat) for caveat in factor["caveats"])
        earlier = (remark for step in part["sources"][0]["intermediates"] for remark in step["remarks"])
        yield from self._once(_wrap(1, remark) for remark in (*earlier, *part["remarks"]))
        yield from (self._line(1, "report-share", share) for share in part["shares"])
        yield from (f"    {line}" for line in part["workings"])
        for source in part["sources"]:
            yield from self._source(source)

    def _route(self, number: int, way: Json, heading: str) -> Iterator[str]:
        """What an earlier route has in common with this one is referred to, but evidence that differs is shown."""
        steps = [step for step in way["route"] if not step["finds_nothing"]]
        shared, other, earlier = max(
            ((_in_common(steps, route), -place, route) for place, route in self._routes),
            key=lambda found: found[:2],
            default=(0, 0, []),
        )
        self._routes.append((number, steps))
        depth = 1 if heading else 2
        if shared == len(steps) == len(earlier):
            yield self._line(depth, "same-route", number=-other)
        elif shared > 1:
            yield self._line(depth, "route-at-first", number=-other, question=steps[shared - 1]["question"])
        else:
            shared = 0
            yield from filter(None, [heading])
        for step, old in zip(steps[:shared], earlier, strict=False):
            if step["evidence"] != old["evidence"]:
                yield from self._once([_wrap(3, step["evidence"])])
        for step in steps[shared:]:
            yield self._line(2, "step", step, answer=self.wording[f"answer.{step['answer']}"].get(self.language))
            yield self._line(3, "judged" if step["judgement"] else "evidence", step)
        if shared < len(steps) or shared < len(earlier):
            yield self._line(2, "leaf", way["leaf"])

    def _names(self, part: Json) -> list[str]:
        names = list(dict.fromkeys(self._line(0, f"source-{source['kind']}", source) for source in part["sources"]))
        return names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], "…"]

    def _source(self, source: Json) -> Iterator[str]:
        yield from (self._line(1, "report", report) for report in source["reports"])
        rows = (self._line(1, "row", row) for row in source["rows"])
        yield from self._once(rows)
        if source["derivation"]:
            yield _wrap(1, source["derivation"])
        lines = [*(line for step in source["intermediates"] for line in step["workings"]), source["workings"]]
        yield from (f"    {line}" for line in lines if line)

    def _sum(self, figure: Json) -> Iterator[str]:
        """The figure as the sum of its parts, which are numbered as they are explained below."""
        if figure["value"] is None:
            keys = list(dict.fromkeys(part["notation"] or "0" for part in figure["parts"]))
            if keys[1:]:
                yield self._line(0, "keys", figure, keys=keys)
            return
        values = [
            [source["value"] for source in part["sources"] if source["value"] is not None] for part in figure["parts"]
        ]
        terms = [value for of_part in values for value in of_part]
        terms = terms if len(terms) <= _MOST_NAMED else [math.fsum(of_part) for of_part in values if of_part]
        if (
            len(terms) == 1
            and len(sources := [source for part in figure["parts"] for source in part["sources"] if source["workings"]])
            == 1
        ):
            yield f"  {sources[0]['workings']}"
        if terms[1:] or figure["omits"]:
            written = " + ".join(quantity(value, "", self.language, READER_DIGITS) for value in terms)
            yield self._line(0, "total", figure, terms=written if terms[1:] else "")
        for number, (part, of_part) in enumerate(zip(figure["parts"], values, strict=True), 1) if values[1:] else ():
            shown = part["notation"] or quantity(math.fsum(of_part), figure["unit"], self.language, READER_DIGITS)
            yield _wrap(1, f"{number}. {'; '.join(self._names(part))}: {shown}")


def _in_common(route: list[Json], other: list[Json]) -> int:
    """How many of their first steps two routes share."""
    pairs = zip(route, other, strict=False)
    alike = (all(step[name] == old[name] for name in ("node", "answer", "judgement")) for step, old in pairs)
    return sum(takewhile(bool, alike))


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
