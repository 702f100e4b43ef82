"""Listing factors and accepted names."""

from pathlib import Path
from typing import TYPE_CHECKING

from attrs import frozen

from decide.api import Printable, StrPath, check_language, collector_paused
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.spelling import fold

if TYPE_CHECKING:
    from decide.model.rules import Rules


@frozen
class Listing(Printable):
    """Factors, and the names that lead to them."""


@collector_paused()
def factors(
    nfr: str | None = None,
    *,
    database: StrPath | None = None,
    coverage: bool = False,
    search: str | None = None,
    rules: StrPath | None = None,
    language: str | None = None,
) -> Listing:
    """The factors and accepted names of a category or chapter; of all, the text is only an index. Raises InputError.

    With `database`, they are the EEA factor database's, and `coverage` counts instead how much of it can be used.
    `search` keeps the factors that have all its words. `rules` is a folder with rules of your own.
    """
    from decide.database.coverage import coverage_of, unused_rows
    from decide.database.load import extended, open_shelf
    from decide.files import Folder
    from decide.model.nfr import CATEGORIES
    from decide.render.catalogue import LISTING_FORMAT, Cataloguer, searched
    from decide.render.catalogue_text import CatalogueWriter
    from decide.rules.load import read_rules, rule_files

    check_language(language := language or "en")
    if coverage and (database is None or nfr or search):
        raise InputError(Fault(Origin(""), "Coverage is that of a whole database.", "Give one, and no NFR or search."))
    contents = rule_files(None if rules is None else Folder(Path(rules)))
    shelf = None if database is None else open_shelf(Path(database), contents)
    loaded = extended(shelf, shelf.chapters) if shelf else read_rules(contents)
    cataloguer, writer = Cataloguer(loaded.wording, language), CatalogueWriter(loaded.wording, language)
    if shelf and coverage:
        counts = coverage_of(shelf)
        return Listing(writer.coverage(counts), {"format": LISTING_FORMAT, "coverage": counts})
    wanted = loaded.chapters if nfr is None else _categories(nfr, loaded)
    found = [cataloguer.category(code, loaded.chapters[code]) for code in CATEGORIES if code in wanted]
    if shelf:
        unused = unused_rows(shelf)
        for listed in found:
            rows = (row for row in shelf.rows.get(listed["nfr"], ()) if row in unused)
            listed["unusable"] = [cataloguer.unusable(row, unused[row]) for row in rows]
            listed["needs_use_for"] = listed["nfr"] in shelf.rules.chapters and listed["nfr"] in shelf.chapters
    if search:
        found = [kept for listed in found if (kept := searched(listed, search))]
    text = writer.overview(found) if nfr is None and not search else writer.categories(found)
    return Listing(text, {"format": LISTING_FORMAT, "categories": found})


def _categories(name: str, rules: "Rules") -> list[str]:
    """A code, a chapter's id, or a group of codes such as 2C."""
    from decide.inputs.codes import nfr_candidates
    from decide.inputs.names import chapter_code

    codes = nfr_candidates(name)
    by_id = [nfr for nfr, chapter in rules.chapters.items() if fold(chapter.id) == fold(name)]
    group = [nfr for nfr in rules.chapters if fold(name) and not codes and fold(nfr).startswith(fold(name))]
    try:
        return [nfr for nfr in codes if nfr in rules.chapters] or by_id or group or [chapter_code(name, rules)]
    except BadValueError as error:
        raise InputError(error.at(Origin(""))) from error
