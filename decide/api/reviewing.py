"""Reviewing anybody's Annex I submission."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from attrs import frozen

from decide.api import StrPath, collector_paused
from decide.api.reporting import checked_formats, document_formats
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
def review(
    annex1: StrPath,
    out: StrPath,
    *,
    database: StrPath | None = None,
    language: str | None = None,
    previous: StrPath | None = None,
    peers: StrPath | Iterable[StrPath] = (),
    commitments: StrPath | None = None,
    formats: str | Iterable[str] = (),
    small_matters: bool = False,
) -> Reviewed:
    """Audit an Annex I workbook. Bad cells are findings; InputError is for a file that cannot be read as Annex I.

    With `database`, the EEA factor database gives the defaults of the categories that have no chapter.
    `previous` is the country's last workbook, and `peers` are other countries'. `commitments` is a YAML file with that
    key. The report is written as HTML and in any other `formats`. `small_matters` keeps the findings of low priority.
    """
    from hashlib import sha256

    from decide.analysis.review import Companions, review_workbook
    from decide.analysis.review.yardsticks import load_yardsticks
    from decide.audit.schema import RECORD_FILE
    from decide.database.load import rules_with
    from decide.files import read_file
    from decide.inputs.annex1.workbook import read_annex1
    from decide.inputs.companions import check_peer, check_previous, read_commitments
    from decide.output import staged
    from decide.render.results_workbook import write_results_workbook
    from decide.render.review import write_review
    from decide.rules.load import rule_files
    from decide.submission.assembly import workbook_submission

    folder, chosen = Path(out), checked_formats(formats, language := language or "en")
    if (folder / RECORD_FILE).exists():
        cause = "this folder holds the results of a run, which a review would replace."
        raise InputError(Fault(Origin(str(folder)), cause, "Choose another folder."))
    hashes: dict[str, str] = {}

    def opened(file: StrPath) -> tuple[bytes, str]:
        """Two files of one name, as last year's and this year's often are, go by their paths."""
        content, name = read_file(Path(file)), Path(file).name
        hashes[name := str(file) if name in hashes else name] = sha256(content).hexdigest()
        return content, name

    workbook = read_annex1(*opened(annex1))
    rules = rules_with(None if database is None else Path(database))
    promised = {} if commitments is None else read_commitments(*opened(commitments), rules)
    if earlier := None if previous is None else read_annex1(*opened(previous)):
        check_previous(earlier, workbook)
    abroad = [read_annex1(*opened(peer)) for peer in ([peers] if isinstance(peers, str | PathLike) else peers)]
    for peer in abroad:
        check_peer(peer, workbook)
    companions = Companions(
        previous=workbook_submission(earlier) if earlier else None,
        peers=[workbook_submission(peer) for peer in abroad],
        commitments=promised,
    )
    done = review_workbook(workbook, rules, load_yardsticks(rule_files()), companions, with_small=small_matters)
    with staged(folder, replaces_all=True) as staging:
        write_review(done, staging, language, ("html", *document_formats(chosen)), hashes)
        if "xlsx" in chosen:
            write_results_workbook(staging, staging)
    return Reviewed(folder, done.country, done.years, done.findings, done.key_categories, done.methods)


def measure_review(
    annex1: StrPath, *, database: StrPath | None, seed: int, rounds: int, together: int, leave_out: bool
) -> str:
    """The text of `decide measure-review`. It is no part of the public interface."""
    from decide.analysis.review.yardsticks import load_yardsticks
    from decide.database.load import rules_with
    from decide.files import read_file
    from decide.inputs.annex1.workbook import read_annex1
    from decide.proof.review_measure import measure, measure_text
    from decide.rules.load import rule_files

    workbook = read_annex1(read_file(Path(annex1)), Path(annex1).name)
    rules, yardsticks = rules_with(None if database is None else Path(database)), load_yardsticks(rule_files())
    others = yardsticks.without(workbook.country)
    result = measure(workbook, rules, others if leave_out else yardsticks, seed=seed, rounds=rounds, together=together)
    if not leave_out and len(others.profiles) < len(yardsticks.profiles):
        return f"{measure_text(result)}\nThe typical shares include {workbook.country}. Measure with --leave-out too."
    return measure_text(result)
