"""The results of `decide review`: its CSV tables, and the report that puts each finding as a question."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from decide.model.review import Review
from decide.render.csv_files import findings_csv, key_categories_csv
from decide.render.documents import findings, report_wording, write_page
from decide.render.documents.edition import View
from decide.render.documents.numbering import numbered
from decide.render.documents.page import Page
from decide.render.documents.templates import Templates
from decide.render.documents.words import Words
from decide.render.recalculations import recalculations_csv
from decide.render.review import tables
from decide.render.review.questions import Questions


def write_review(
    review: Review, folder: Path, language: str, formats: Iterable[str], hashes: Mapping[str, str]
) -> None:
    """Writes the tables and qaqc.*. `hashes` are those of the files that were read, by name."""
    (folder / "findings.csv").write_bytes(findings_csv(review.findings, review.checks, language))
    (folder / "key_categories.csv").write_bytes(key_categories_csv(review.key_categories))
    if review.revision:
        ranked = tables.by_effect(review.revision, review.submission)
        (folder / "recalculations.csv").write_bytes(recalculations_csv(ranked))
    words = Words(report_wording(review.wording, {}), language)
    templates, questions = Templates({}, words), Questions(review, words)
    body = numbered(templates.render("review.html.j2", _view(review, words, questions, hashes)), words)
    for kind in dict.fromkeys(formats):
        write_page(Page("qaqc", language, body, questions.drawings), kind, folder, templates)


def _view(review: Review, words: Words, questions: Questions, hashes: Mapping[str, str]) -> View:
    raised = {finding.check for finding in review.findings} | review.small_matters.keys()
    return {
        "country": words.term("country", review.country),
        "years": review.years,
        "version": review.version,
        "file": review.file,
        "digest": "",
        "tally": findings.tally(review.findings),
        "questions": [questions.view(question) for question in review.questions],
        "small": [
            findings.check_view(review.checks[check], words) | {"count": count}
            for check, count in review.small_matters.items()
        ],
        "totals": tables.totals(review.submission),
        "by_fuel_used": review.submission.by_fuel_used,
        "commitments": tables.commitments(review.submission),
        "recalculations": review.revision and tables.recalculations(review.revision, review.submission),
        "passed": findings.passed(review.checked, raised, review.checks, words),
        "inferred": tables.inferred(review.methods),
        "key_categories": {"rows": findings.key_categories(review.key_categories), "formula": review.trend_formula},
        "files": [{"name": name, "sha256": digest} for name, digest in hashes.items()],
    }
