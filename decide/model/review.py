"""What the review of an Annex I submission yields: all that its tables and its report are made from."""

from attrs import frozen

from decide.model.assessments import Rank
from decide.model.findings import Check, Finding
from decide.model.text import Text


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


@frozen(eq=False)
class Review:
    """`version` is that of decide. `checked` names the checks that had something to look at, found or not."""

    version: str
    file: str
    sha256: str
    country: str
    years: tuple[int, ...]
    findings: tuple[Finding, ...]
    key_categories: tuple[Rank, ...]
    checked: tuple[str, ...]
    methods: tuple[InferredMethod, ...]
    checks: dict[str, Check]
    wording: dict[str, Text]
    trend_formula: str
