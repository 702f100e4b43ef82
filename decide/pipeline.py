"""The one way through: read, establish facts, route, estimate, assemble, check. Nothing here writes a file."""

from collections.abc import Callable, Mapping
from hashlib import sha256

from attrs import evolve

from decide.analysis import key_categories, key_status
from decide.analysis.analyses import analyse
from decide.analysis.checks import checks_made, run_checks
from decide.analysis.checks.context import Context
from decide.analysis.checks.submitted import about_submitted
from decide.analysis.findings import gather
from decide.analysis.gap_filling import fill_gaps
from decide.analysis.inventory import inventory_of
from decide.analysis.review.own_submission import review_own
from decide.audit.previous import compared_with_earlier, read_earlier
from decide.database.load import project_rules
from decide.files import Folder, Stored
from decide.inputs.own_processes import with_own_processes
from decide.inputs.project import load_project
from decide.methods.blocks import Compiler
from decide.methods.estimate import estimate
from decide.model.estimates import Estimates
from decide.model.faults import Fault, InputError, raise_any
from decide.model.project import Observation, Project
from decide.model.rules import Rules
from decide.model.run import INPUT, RULE, Run, StoredFile
from decide.rules.fallbacks import fallbacks, is_fallback, with_fallbacks
from decide.rules.load import load_checks, load_wording, rule_files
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
    rule_contents = rule_contents or rule_files(files)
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
    seen, made = run_checks(Context(project, rules, estimates, submission, inventory))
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
        _digest(stored, estimates),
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


def recompute(inputs: Mapping[str, bytes], recorded: Mapping[str, bytes], progress: Progress = quietly) -> Run:
    """From a record's files. What only later checks find is left out, since the record is not wrong to lack it."""
    run = compute(Stored(inputs), with_fallbacks(recorded), progress)
    if not fallbacks(recorded):
        return run
    checks = load_checks(recorded)
    return evolve(
        run,
        checks=checks,
        wording=load_wording(recorded),
        findings=tuple(finding for finding in run.findings if finding.check in checks),
        checked=tuple(name for name in run.checked if name in checks),
    )


def estimate_project(project: Project, rules: Rules) -> tuple[Estimates, list[Observation]]:
    """Key status rests on the figures, so those of the assessed years are first worked out without it."""
    compiler, settings = Compiler(project, rules), project.settings
    if settings.key_categories is not None:
        return estimate(compiler, key_categories.declared_status(settings.key_categories, compiler.categories))
    if (years := key_status.years_to_rank(project)) is None:
        return estimate(compiler, {})
    try:
        first, _ = estimate(compiler, {}, years)
    except InputError:
        # Go through all the years, to tell all the faults.
        return estimate(compiler, {})
    return estimate(compiler, key_status.answers(project, first.figures, compiler.categories, years))


def _stored(role: str, contents: Mapping[str, bytes]) -> list[StoredFile]:
    return [StoredFile(role, name, sha256(content).hexdigest(), content) for name, content in contents.items()]


def _digest(files: tuple[StoredFile, ...], estimates: Estimates) -> str:
    lines = [f"{file.role} {file.name} {file.sha256}" for file in files]
    lines += [
        f"{key} {figure.value!r} {figure.notation} {figure.tier} {figure.status}"
        for key, figure in estimates.figures.items()
    ]
    return sha256("\n".join(lines).encode(errors="replace")).hexdigest()
