"""All the analyses of a finished calculation, in the order in which they need one another."""

from attrs import frozen

from decide.analysis import key_status, spatial, uncertainty
from decide.analysis.error_model import ErrorModel
from decide.analysis.inventory import Inventory
from decide.analysis.national_uncertainty import national_uncertainties
from decide.analysis.plan import improvements
from decide.analysis.propagation import Propagation
from decide.model.assessments import Improvement, Rank, Uncertainty
from decide.model.estimates import Estimates
from decide.model.project import Observation, Project
from decide.model.rules import Rules
from decide.model.submission import Submission


@frozen(eq=False)
class Analyses:
    """`made` names those of their checks that had something to look at."""

    key_categories: tuple[Rank, ...]
    uncertainties: tuple[Uncertainty, ...]
    national_uncertainties: tuple[Uncertainty, ...]
    improvements: tuple[Improvement, ...]
    observations: list[Observation]
    made: set[str]


def analyse(
    project: Project, rules: Rules, estimates: Estimates, submission: Submission, inventory: Inventory
) -> Analyses:
    """Uncertainty, key categories and the improvement plan, with what each lacked."""
    propagation = Propagation(ErrorModel(estimates))
    intervals = uncertainty.uncertainties(propagation, project)
    ranks, observations = key_status.rankings(project, submission, inventory, intervals)
    observations += uncertainty.lacking_intervals(propagation, intervals)
    observations += spatial.unplaced(estimates, project.geography) if project.geography else ()
    inputs = {
        ("uncertainty-not-given", "interval-missing"): intervals,
        ("base-year-missing", "national-table-partial"): submission.whole,
        ("category-uncertainty-missing",): ranks,
        ("gap-filled", "gap-not-filled", "gap-filled-beside-figures"): project.settings.gap_filling,
        ("plant-without-region", "category-without-proxy"): project.geography,
    }
    made = {name for names, given in inputs.items() if given for name in names}
    return Analyses(
        key_categories=tuple(ranks),
        uncertainties=tuple(intervals),
        national_uncertainties=tuple(national_uncertainties(propagation, submission, project)),
        improvements=tuple(improvements(propagation, rules, submission, inventory)),
        observations=observations,
        made=made,
    )
