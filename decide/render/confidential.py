"""What of the run's own workings a published file may not show. The rules are in submission/secrets.py."""

from attrs import frozen

from decide.database.load import rules_of
from decide.model.estimates import Figure
from decide.model.findings import Check
from decide.model.notation import Notation
from decide.model.run import Run
from decide.model.submission import Address
from decide.rules.wording import fill
from decide.submission.secrets import exposed_categories


@frozen
class Secrecy:
    """`closed` holds NFR codes. `hidden` holds the year, code and pollutant of emissions that are published as C."""

    closed: frozenset[str] = frozenset()
    hidden: frozenset[Address] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.closed)

    def published(self, figure: Figure) -> Figure:
        """The figure as others may see it."""
        if figure.nfr not in self.closed:
            return figure
        if (figure.year, figure.nfr, figure.pollutant) in self.hidden:
            return Figure(figure.year, figure.nfr, figure.pollutant, None, Notation.C, "", "ok")
        return Figure(figure.year, figure.nfr, figure.pollutant, figure.value, figure.notation, "", "ok")

    def pollutants_without_shares(self) -> frozenset[str]:
        """Any category's share of these gives the true total, and so the hidden part."""
        return frozenset(pollutant for _, _, pollutant in self.hidden)

    def shows_message(self, check: Check) -> bool:
        """A message with blanks may quote any row of the project, whichever category the finding is about."""
        return not self or "{" not in check.message.en + check.message.ru


def secrecy_of(run: Run) -> Secrecy:
    """The closed categories and withheld emissions of the run's submission."""
    hidden = ((cell.year, cell.nfr, cell.pollutant) for cell in run.submission.withheld)
    return Secrecy(frozenset(run.submission.closed), frozenset(hidden))


def secrecy_notes(run: Run, secrecy: Secrecy) -> list[str]:
    """For the compiler's eyes only: in a report, they would tell the reader where to divide."""
    if not secrecy:
        return []
    submission = run.submission
    hosted = [cell for cell in submission.withheld if cell.host]
    matters = {
        "withheld": {cell.nfr for cell in submission.withheld},
        "no-host": {cell.pollutant for cell in submission.withheld if not cell.host},
        "computed-host": {cell.host for cell in hosted if submission.is_computed(cell.year, cell.host, cell.pollutant)},
        "exposed": exposed_categories(submission, run.estimates, rules_of(run)),
    }
    hosts = sorted({cell.host for cell in hosted})
    return [
        fill(run.wording[f"confidential.{matter}"], {"names": sorted(names), "hosts": hosts}, run.settings.language)
        for matter, names in matters.items()
        if names
    ]
