"""The submission of a record that was written before records held one."""

from decide.database.load import rules_of
from decide.inputs.national.read import read_national
from decide.model.run import INPUT, Run
from decide.model.submission import Submission
from decide.submission.assembly import assemble


def submission_of(run: Run) -> Submission:
    """Assembled from the record's own figures, national table and rules."""
    settings = run.settings
    name = settings.national
    national = read_national(run.contents(INPUT)[name], name, settings.country) if name else None
    return assemble(run.estimates, national, settings, rules_of(run))
