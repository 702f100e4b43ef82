"""Checks, and what they found."""

from attrs import frozen

from decide.model.text import Text

SEVERITIES = ("error", "warning", "note")
OURS = "ours"


@frozen
class Check:
    """`section` is the section of the category's chapter that asks for the check, or OURS.

    `message` is a template for an Observation's values. `title` and `mend` are plain, so they can be published
    where the figures are confidential. `merges_pollutants` makes one finding of all the pollutants concerned.
    """

    name: str
    severity: str
    section: str
    title: Text
    message: Text
    mend: Text
    merges_pollutants: bool = False


@frozen
class Finding:
    """`share` is the largest part of a pollutant's national total (else the run's) that the finding touches."""

    check: str
    severity: str
    nfr: str
    pollutants: tuple[str, ...]
    years: tuple[int, ...]
    message: Text
    share: float | None = None
    answer: str = ""
