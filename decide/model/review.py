"""What the review of an Annex I submission yields: all that its tables and its report are made from."""

from collections.abc import Mapping

from attrs import frozen

from decide.model.assessments import Rank
from decide.model.findings import Check, Finding
from decide.model.submission import Revision, Submission
from decide.model.text import Text

PREVIOUS, EXPECTED = "previous", "expected"


@frozen
class InferredMethod:
    """In these `years`, emissions divided by activity equal the default factors of `tables`.

    There are several tables where a Tier 1 factor is weighted by fuel. `activity` is what was divided by: the
    workbook's own label, or blank for its fuel columns. `key` is whether the category is key for the pollutant.
    """

    nfr: str
    pollutant: str
    years: tuple[int, ...]
    chapter: str
    edition: str
    tables: tuple[str, ...]
    tier: int
    activity: str = ""
    key: bool = False


@frozen
class Plotted:
    """One line of a chart: a row and column of Annex I by year. `role` is blank, PREVIOUS or EXPECTED."""

    row: str
    column: str
    values: Mapping[int, float | str]
    role: str = ""


@frozen
class Chart:
    """`marked` are the years that the finding is about."""

    lines: tuple[Plotted, ...]
    unit: str
    marked: tuple[int, ...]


@frozen
class CitedCell:
    """A cell as it was typed, None if blank. `previous` is the same in the last submission, where that is the point."""

    address: str
    year: int
    row: str
    column: str
    value: float | str | None
    unit: str
    previous: float | str | None = None


@frozen
class Question:
    """A finding with its priority and its evidence."""

    finding: Finding
    priority: float
    chart: Chart | None
    cells: tuple[CitedCell, ...]


@frozen(eq=False)
class Review:
    """`version` is that of decide. `checked` names the checks that had something to look at, found or not.

    `small_matters` counts, by check, the findings that were left out for their size.
    `revision` is against the last submission, if one was given.
    """

    version: str
    file: str
    country: str
    years: tuple[int, ...]
    questions: tuple[Question, ...]
    small_matters: dict[str, int]
    key_categories: tuple[Rank, ...]
    checked: tuple[str, ...]
    methods: tuple[InferredMethod, ...]
    checks: dict[str, Check]
    wording: dict[str, Text]
    trend_formula: str
    submission: Submission
    revision: Revision | None

    @property
    def findings(self) -> tuple[Finding, ...]:
        """In order of priority, with the notes last."""
        return tuple(question.finding for question in self.questions)
