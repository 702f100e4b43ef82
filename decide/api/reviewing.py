"""Reviewing anybody's Annex I submission."""

from pathlib import Path

from attrs import frozen

from decide.api import StrPath, check_language, collector_paused
from decide.model.assessments import Rank
from decide.model.faults import Fault, InputError, Origin
from decide.model.findings import Finding
from decide.model.review import InferredMethod


@frozen
class Reviewed:
    """A finished review. `methods` are those that could be told from the numbers."""

    out: Path
    country: str
    years: tuple[int, ...]
    findings: tuple[Finding, ...]
    key_categories: tuple[Rank, ...]
    methods: tuple[InferredMethod, ...]

    @property
    def passed(self) -> bool:
        """Whether there is no error finding."""
        return all(finding.severity != "error" for finding in self.findings)


@collector_paused()
def review(annex1: StrPath, out: StrPath, *, database: StrPath | None = None, language: str | None = None) -> Reviewed:
    """Audit an Annex I workbook. Bad cells are findings; InputError is for a file that cannot be read as Annex I.

    With `database`, the EEA factor database gives the defaults of the categories that have no chapter.
    """
    from hashlib import sha256

    from decide.analysis.review import review_submission
    from decide.audit.schema import RECORD_FILE
    from decide.database.load import rules_with
    from decide.files import read_file
    from decide.inputs.annex1.workbook import read_annex1
    from decide.output import staged
    from decide.render.csv_files import findings_csv, key_categories_csv
    from decide.render.review import write_review

    path, folder = Path(annex1), Path(out)
    check_language(language := language or "en")
    if (folder / RECORD_FILE).exists():
        cause = "this folder holds the results of a run, which a review would replace."
        raise InputError(Fault(Origin(str(folder)), cause, "Choose another folder."))
    content = read_file(path)
    rules = rules_with(None if database is None else Path(database))
    done = review_submission(read_annex1(content, path.name), rules, sha256(content).hexdigest())
    with staged(folder, replaces_all=True) as staging:
        (staging / "findings.csv").write_bytes(findings_csv(done.findings, done.checks, language))
        (staging / "key_categories.csv").write_bytes(key_categories_csv(done.key_categories))
        write_review(done, staging, language)
    return Reviewed(folder, done.country, done.years, done.findings, done.key_categories, done.methods)
