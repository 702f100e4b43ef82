"""The figures of the IIR: the published numbers, in the reader's units and language, handed to the drawings."""

from collections.abc import Iterable, Mapping, Sequence

from attrs import evolve
from msgspec.structs import replace

from decide.model.assessments import Rank
from decide.model.estimates import Coverage
from decide.model.tree import Answer, Route, Tree
from decide.render import drawing
from decide.render.documents.activity import implied_scale
from decide.render.documents.edition import Edition
from decide.render.documents.emissions import scale_of
from decide.render.documents.numbers import Scale
from decide.render.documents.published_table import Series, numbers_of
from decide.render.documents.words import PREFIX


def _times(value: float | None, scale: Scale) -> float | None:
    return None if value is None else value * scale.times


def _without_idle_checks(tree: Tree, routes: list[Route]) -> tuple[Tree, list[Route]]:
    """A tree and its routes, less those checks of ours on the way that found nothing on any of them."""
    steps = {step for route in routes if route.tree == tree.id for step in route.steps}
    telling = {node for node, answer in steps if not tree.questions[node].finds_nothing(answer)}
    idle = {node for node, _ in steps} - telling

    def beyond(node: str) -> str:
        while node in idle:
            node = tree.questions[node].branches[Answer.UNKNOWN]
        return node

    questions = {}
    for name, question in tree.questions.items():
        if name not in idle:
            branches = {answer: beyond(target) for answer, target in question.branches.items()}
            questions[name] = evolve(question, branches=branches)
    shorter = [replace(route, steps=tuple(step for step in route.steps if step[0] not in idle)) for route in routes]
    return evolve(tree, root=beyond(tree.root), questions=questions), shorter


class Charts:
    """Each method keeps a drawing and gives its number, by which a template places it."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.words = edition.words
        self.drawings: list[drawing.Drawing] = []

    def _keep(self, picture: drawing.Drawing) -> int:
        self.drawings.append(picture)
        return len(self.drawings)

    def tree(self, tree: Tree, routes: Iterable[Route], *, sections: bool) -> int:
        """The routes through a tree, with or without the sections that its nodes cite."""
        words, wording = self.words, dict(self.words.wording)
        tree, routes = _without_idle_checks(tree, list(routes))
        if wording.get("drawing.ours") == wording[f"{PREFIX}our-rule"]:
            wording["drawing.ours"] = wording[f"{PREFIX}panel.ours"]
        return self._keep(
            drawing.tree_drawing(tree, routes, words.language, touched_only=True, sections=sections, wording=wording)
        )

    def index(self, lines: Mapping[str, Mapping[int, float]]) -> int:
        """A line for each pollutant, in per cent."""
        words = self.words
        series = [drawing.Series(words.pollutant(pollutant), values) for pollutant, values in lines.items()]
        return self._keep(drawing.time_series(series, "%", words.language, wording=words.wording))

    def time_series(self, nfr: str, pollutant: str, series: Series) -> int:
        """The band is that of the approach that covers the most years, and of Monte Carlo where both do."""
        words, scale = self.words, scale_of(pollutant, series)
        bands: dict[int, dict[int, tuple[float | None, float | None]]] = {}
        for interval in self.edition.intervals.get((nfr, pollutant), ()):
            if interval.base_year is None:
                bands.setdefault(interval.approach, {})[interval.year] = (
                    _times(interval.lower, scale),
                    _times(interval.upper, scale),
                )
        band = max(bands.items(), key=lambda item: (len(item[1]), item[0]), default=(0, {}))[1]
        numbers = numbers_of(series)
        line = drawing.Series("", {year: _times(numbers.get(year), scale) for year in series}, band)
        return self._keep(drawing.time_series([line], words.unit(scale.unit), words.language, wording=words.wording))

    def contributions(self, parts: Mapping[str, Mapping[int, float]], scale: Scale, *, in_order: bool = False) -> int:
        """Stacked columns. `in_order` keeps the order of the parts, and so gives each the same colour every time."""
        words = self.words
        scaled = {name: {year: value * scale.times for year, value in part.items()} for name, part in parts.items()}
        return self._keep(
            drawing.contributions(
                scaled, words.unit(scale.unit), words.language, in_order=in_order, wording=words.wording
            )
        )

    def ranking(self, ranks: Sequence[Rank]) -> int:
        """The categories of one assessment, by their shares."""
        words = self.words
        return self._keep(drawing.ranking(ranks, words.language, wording=words.wording))

    def implied(self, coverages: list[Coverage]) -> int:
        """The plants' implied factors against the default and its interval."""
        words, scale = self.words, implied_scale(coverages)
        factors = [
            drawing.ImpliedPoint(
                coverage.year,
                *(_times(part, scale) for part in (coverage.implied, coverage.default, coverage.lower, coverage.upper)),
            )
            for coverage in coverages
        ]
        unit = words.unit(scale.unit)
        return self._keep(drawing.implied_against_interval(factors, unit, words.language, wording=words.wording))
