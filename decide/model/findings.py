"""Checks, and what they found."""

from collections.abc import Mapping

from attrs import field, frozen

from decide.model.faults import Fault, InputError, Origin
from decide.model.text import Text

SEVERITIES = ("error", "warning", "note")
OURS = "ours"


@frozen
class Check:
    """`section` is the section of the category's chapter that asks for the check, or OURS.

    `message` is a template for an Observation's values. `title` and `mend` are plain, so they can be published
    where the figures are confidential. `merges_pollutants` makes one finding of all the pollutants concerned.
    `limits` are the thresholds that the check works with.
    """

    name: str
    severity: str
    section: str
    title: Text
    message: Text
    mend: Text
    merges_pollutants: bool = False
    limits: dict[str, float] = field(factory=dict, hash=False)

    def limit(self, name: str) -> float:
        if name not in self.limits:
            raise _lacking(f'the check {self.name} has no limit "{name}".')
        return self.limits[name]


def named_check(checks: Mapping[str, Check], name: str) -> Check:
    if name not in checks:
        raise _lacking(f"there is no entry for the check {name}.")
    return checks[name]


def _lacking(cause: str) -> InputError:
    """A project's own file has taken the place of a shipped one, and says less."""
    return InputError(Fault(Origin("trees/checks"), cause, "Copy it from the shipped file of checks."))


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
