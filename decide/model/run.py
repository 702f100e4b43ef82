"""A finished run: all that the record holds and the reports are made from."""

from attrs import field, frozen

from decide.model.assessments import Improvement, Rank, Recalculation, Uncertainty
from decide.model.estimates import Estimates
from decide.model.findings import Check, Finding
from decide.model.geography import Geography
from decide.model.own_processes import OwnProcess
from decide.model.settings import Settings
from decide.model.statistics import StatisticsAccount
from decide.model.submission import Revision, Submission
from decide.model.text import Text
from decide.model.tree import Tree

INPUT = "input"
RULE = "rule"


@frozen
class StoredFile:
    """`role` is INPUT for a file of the project, RULE for a rule file in force, shipped or the project's own."""

    role: str
    name: str
    sha256: str
    content: bytes


@frozen(eq=False)
class Run:
    """`version` is that of decide. `digest` is the same whenever the inputs, rules and figures are.

    The record stores each field after `files` as a JSON document, so one added with a default needs no migration.
    """

    version: str
    digest: str
    estimates: Estimates
    files: tuple[StoredFile, ...]
    settings: Settings
    trees: dict[str, Tree]
    checks: dict[str, Check]
    wording: dict[str, Text]
    findings: tuple[Finding, ...] = ()
    key_categories: tuple[Rank, ...] = ()
    uncertainties: tuple[Uncertainty, ...] = ()
    improvements: tuple[Improvement, ...] = ()
    recalculations: tuple[Recalculation, ...] = ()
    # The checks that had something to look at. One that is not among them has not passed: it could not be made.
    checked: tuple[str, ...] = ()
    geography: Geography | None = None
    submission: Submission = field(factory=Submission)
    # Against `previous`, or else against the workbook that is the national table.
    revision: Revision | None = None
    national_uncertainties: tuple[Uncertainty, ...] = ()
    own_processes: tuple[OwnProcess, ...] = ()
    statistics: StatisticsAccount | None = None

    def contents(self, role: str) -> dict[str, bytes]:
        """The stored files of one role, by name."""
        return {file.name: file.content for file in self.files if file.role == role}
