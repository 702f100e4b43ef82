"""Drawing a decision tree."""

from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from decide.api import StrPath, check_language, unknown_choices
from decide.api.explaining import find_figure
from decide.model.faults import Fault, InputError, Origin
from decide.model.spelling import fold

if TYPE_CHECKING:
    from decide.model.rules import Rules
    from decide.model.run import Run
    from decide.model.tree import Route, Tree

Format = Literal["text", "svg", "mermaid"]
FORMATS: tuple[str, ...] = get_args(Format)
_NOWHERE = Origin("")


def tree(
    nfr: str,
    *,
    format: Format = "text",
    language: str | None = None,
    rules: StrPath | None = None,
    run: StrPath | None = None,
    pollutant: str | None = None,
    year: int | None = None,
) -> str:
    """The decision tree of a category. A chapter or a tree's id may stand for `nfr`. Raises InputError.

    `rules` is a folder with rules of your own. With `run`, the tree is the one in that run's record, and with
    `pollutant` and `year` too, the routes of that figure are highlighted.
    """
    from decide.files import Folder
    from decide.render.drawing import tree_drawing
    from decide.render.drawing.words import DrawingWords
    from decide.render.tree_text import tree_mermaid, tree_text
    from decide.rules.load import load_rules

    _check_request(format, language, rules, run, pollutant, year)
    routes: list[Route] = []
    if run is None:
        loaded = load_rules(None if rules is None else Folder(Path(rules)))
        found, wording, figure, language = _named(nfr, loaded), loaded.wording, "", language or "en"
    else:
        recorded, found, routes, figure = _from_record(Path(run), nfr, pollutant, year)
        wording, language = recorded.wording, language or recorded.settings.language
    if format == "svg":
        return tree_drawing(found, routes, language, wording=wording).svg()
    words = DrawingWords.of(language, wording)
    return tree_mermaid(found, routes, words) if format == "mermaid" else tree_text(found, routes, words, figure)


def _check_request(
    format: str, language: str | None, rules: object, run: object, pollutant: str | None, year: int | None
) -> None:
    faults = unknown_choices("format", [format], FORMATS)
    if run is not None and rules is not None:
        faults.append(Fault(_NOWHERE, "A run is drawn with the rules in its record.", "Give a run or rules, not both."))
    if (pollutant, year) != (None, None) and None in (run, pollutant, year):
        faults.append(Fault(_NOWHERE, "A route belongs to one figure.", "Give the run, the pollutant and the year."))
    check_language(language, *faults)


def _categories(name: str, rules: "Rules") -> list[str]:
    """Those that a chapter, a tree or a code stands for."""
    from decide.inputs.codes import nfr_candidates

    by_id = [nfr for nfr, chapter in rules.chapters.items() if fold(name) in (fold(chapter.id), fold(chapter.tree))]
    return by_id or [nfr for nfr in nfr_candidates(name) if nfr in rules.chapters]


def _named(name: str, rules: "Rules") -> "Tree":
    by_id = [name] if name in rules.trees else [tree_id for tree_id in rules.trees if fold(tree_id) == fold(name)]
    found = set(by_id) or {rules.chapters[nfr].tree for nfr in _categories(name, rules)}
    if len(found) != 1:
        mend = f"The trees are {', '.join(rules.trees)}; they serve {', '.join(sorted(rules.chapters))}."
        raise InputError(Fault(_NOWHERE, f'There is no {"one " if found else ""}tree for "{name}".', mend))
    return rules.trees[found.pop()]


def _from_record(
    place: Path, name: str, pollutant: str | None, year: int | None
) -> tuple["Run", "Tree", list["Route"], str]:
    from decide.audit.record import open_record
    from decide.database.load import rules_of
    from decide.inputs.codes import nfr_candidates

    with open_record(place) as record:
        blocks = record.blocks()

        def recorded_rules() -> "Rules":
            return rules_of(record.whole())

        in_run = dict(blocks)
        codes = [nfr for nfr in nfr_candidates(name) if nfr in in_run]
        if pollutant is None or year is None:
            whole = record.whole()
            # A category from the factor database has no chapter among the rules, but its routes name their tree.
            used = [route.tree for nfr in codes[:1] for route in _routes(whole, nfr)]
            return whole, whole.trees[used[0]] if used else _named(name, rules_of(whole)), [], ""
        codes = codes or [nfr for nfr in _categories(name, recorded_rules()) if nfr in in_run] or [name]
        if codes[1:]:
            cause = f'"{name}" stands for several categories of the run.'
            raise InputError(Fault(Origin(str(place)), cause, f"Name one: {', '.join(codes)}."))
        nfr, pollutant = find_figure(blocks, codes[0], pollutant, year, Origin(str(place)))
        part = record.part(nfr, year)
        recipes = (recipe for _, recipe, _ in part.estimates.parts(year, nfr, pollutant))
        routes = [route for recipe in recipes for route in (recipe.route, recipe.factor_route) if route]
        found = part.trees[routes[0].tree] if routes else _named(nfr, recorded_rules())
        return part, found, routes, f"{nfr} {pollutant} {year}"


def _routes(run: "Run", nfr: str) -> list["Route"]:
    """Those of the first source in each of the category's years."""
    estimates = run.estimates
    firsts = [block.start for (code, _), block in estimates.blocks.items() if code == nfr and block]
    recipes = [estimates.recipes[at] for at in estimates.recipe_ids[firsts].ravel().tolist() if at >= 0]
    return [recipe.route for recipe in recipes if recipe.route]
