"""The one way through: read, establish facts, route, estimate, assemble, check. Nothing here writes a file."""

from collections.abc import Callable, Mapping
from hashlib import sha256

from decide.analysis import key_categories, key_status
from decide.analysis.analyses import analyse
from decide.analysis.checks import checks_made, run_checks
from decide.analysis.checks.context import Context
from decide.analysis.checks.submitted import about_submitted
from decide.analysis.findings import gather
from decide.analysis.inventory import inventory_of
from decide.analysis.review.own_submission import review_own
from decide.audit.integrity import run_digest
from decide.audit.previous import compared_with_earlier, read_earlier
from decide.database.load import project_rules
from decide.estimation.calculator import Calculator
from decide.estimation.figures import estimate
from decide.estimation.gaps.filling import fill_gaps
from decide.files import Folder, Stored
from decide.inputs.own_processes import with_own_processes
from decide.inputs.project import load_project
from decide.model.estimates import Estimates
from decide.model.faults import Fault, InputError, raise_any
from decide.model.project import Observation, Project
from decide.model.rules import Rules
from decide.model.run import INPUT, RULE, Run, StoredFile
from decide.rules.fallbacks import is_fallback, with_fallbacks
from decide.rules.load import own_rule_files, rule_files
from decide.submission.assembly import assemble
from decide.version import VERSION

Progress = Callable[[str], None]


def quietly(step: str) -> None:
    """Progress that nobody watches."""


def compute(
    files: Folder | Stored, rule_contents: Mapping[str, bytes] | None = None, progress: Progress = quietly
) -> Run:
    """`rule_contents` are the rule files to use; by default the shipped ones with the project's own."""
    progress("Reading")
    # Reading a project's own rule files makes them inputs of the run, whichever rules are in force.
    own_rules = own_rule_files(files)
    rule_contents = with_fallbacks(rule_contents or rule_files() | own_rules)
    rules = project_rules(files, rule_contents)
    faults: list[Fault] = []
    project = load_project(files, rules, faults)
    rules = with_own_processes(rules, project.own_processes)
    project = fill_gaps(project, rules)
    progress("Routing and estimating")
    try:
        estimates, observations = estimate_project(project, rules)
    except InputError as error:
        raise InputError(*faults, *error.faults) from None
    raise_any(faults)

    progress("Checking")
    settings, national = project.settings, project.national
    submission = assemble(estimates, national, settings, rules)
    inventory = inventory_of(submission)
    seen, made = run_checks(Context(project, rules, estimates, submission, inventory, own_rules))
    analyses = analyse(project, rules, estimates, submission, inventory)
    asked, reviewed = review_own(submission, rules, settings, rule_contents)
    observations += [*project.observations, *seen, *analyses.observations, *asked]

    findings = gather(about_submitted(observations, submission), rules.checks, inventory, settings.answers, national)

    # The project's templates and paragraphs go into the record too, so that `report` needs nothing else.
    for name in files.names("reports"):
        files.read(name)
    # So does a file that a finding only names, or `replay` could not make that finding.
    told = {str(observation.values.get("place")) for observation in project.observations}
    for name in told.intersection(files.names()):
        files.read(name)
    earlier = read_earlier(files, settings, national)
    in_force = {name: content for name, content in rule_contents.items() if not is_fallback(name)}
    stored = (*_stored(INPUT, dict(sorted(files.seen.items()))), *_stored(RULE, in_force))
    run = Run(
        VERSION,
        run_digest(stored, estimates.figures),
        estimates,
        stored,
        settings,
        rules.trees,
        rules.checks,
        rules.wording,
        findings=findings,
        checked=checks_made((made | analyses.made | reviewed) & rules.checks.keys(), findings),
        key_categories=analyses.key_categories,
        uncertainties=analyses.uncertainties,
        improvements=analyses.improvements,
        geography=project.geography,
        statistics=project.statistics,
        submission=submission,
        own_processes=project.own_processes,
        national_uncertainties=analyses.national_uncertainties,
    )
    return compared_with_earlier(run, earlier, project.factors)


def estimate_project(project: Project, rules: Rules) -> tuple[Estimates, list[Observation]]:
    """Key status rests on the figures, so those of the assessed years are first worked out without it."""
    calculator, settings = Calculator(project, rules), project.settings
    if settings.key_categories is not None:
        return estimate(calculator, key_categories.declared_status(settings.key_categories, calculator.categories))
    if (years := key_status.years_to_rank(project)) is None:
        return estimate(calculator, {})
    try:
        first, _ = estimate(calculator, {}, years)
    except InputError:
        # Go through all the years, to tell all the faults.
        return estimate(calculator, {})
    return estimate(calculator, key_status.answers(project, first.figures, calculator.categories, years))


def _stored(role: str, contents: Mapping[str, bytes]) -> list[StoredFile]:
    return [StoredFile(role, name, sha256(content).hexdigest(), content) for name, content in contents.items()]
