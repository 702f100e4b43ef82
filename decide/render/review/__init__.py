"""The report of `decide review`."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from decide.model.review import Review
from decide.render.confidential import Secrecy
from decide.render.documents import findings, report_wording, write_page
from decide.render.documents.edition import View
from decide.render.documents.names import Names
from decide.render.documents.numbering import numbered
from decide.render.documents.page import Page
from decide.render.documents.templates import Templates
from decide.render.documents.words import Words


def write_review(review: Review, folder: Path, language: str, formats: Iterable[str] = ("html",)) -> None:
    """Writes qaqc.* for the review of a submission."""
    words = Words(report_wording(review.wording, {}), language)
    templates = Templates({}, words)
    body = numbered(templates.render("review.html.j2", review_view(review, words)), words)
    for kind in dict.fromkeys(formats):
        write_page(Page("qaqc", language, body, landscape=True), kind, folder, templates)


def review_view(review: Review, words: Words) -> View:
    names = cache(lambda _: Names(None, words))
    inferred: dict[tuple[object, ...], View] = {}
    for method in review.methods:
        shared = {
            name: getattr(method, name) for name in ("nfr", "years", "chapter", "edition", "tables", "tier", "activity")
        }
        row = inferred.setdefault(tuple(shared.values()), {**shared, "pollutants": [], "key_for": []})
        row["pollutants"].append(method.pollutant)
        row["key_for"] += [method.pollutant] if method.key else []
    return {
        "country": words.term("country", review.country),
        "years": review.years,
        "version": review.version,
        "file": review.file,
        "withheld": 0,
        "digest": "",
        "tally": findings.tally(review.findings),
        "findings": findings.by_check(review.findings, review.checks, Secrecy(), names),
        "passed": findings.passed(review.checked, {finding.check for finding in review.findings}, review.checks, words),
        "inferred": list(inferred.values()),
        "key_categories": {"rows": findings.key_categories(review.key_categories), "formula": review.trend_formula},
        "files": [{"name": review.file, "sha256": review.sha256}],
    }
