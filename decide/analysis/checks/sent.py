"""Categories that come of another's activity, as spreading and grazing do of animals, and that have no figure."""

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results
from decide.model.notation import Notation
from decide.model.project import Observation

CHECK = "follow-on-missing"


def follow_ons(context: Context) -> Results:
    """A shared formula says which categories go together, whether or not the project uses that formula."""
    submission = context.submission
    for formula in context.rules.formulas.values():
        senders = formula.reach.categories if formula.reach else ()
        for nfr, pollutant, year in (
            (nfr, name, year) for nfr, sent in formula.sends.items() for name in sent for year in submission.years
        ):
            cells = {sender: submission.cell(year, sender, pollutant) for sender in senders}
            if emitting := [sender for sender, cell in cells.items() if isinstance(cell, float) and cell]:
                yield Made(CHECK)
                if submission.cell(year, nfr, pollutant) in (None, Notation.NE):
                    yield Observation(CHECK, nfr, pollutant, year, values={"senders": emitting})
