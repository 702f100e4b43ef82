"""The one way through: read, establish facts, route, estimate, check. Nothing here writes a file."""

from collections.abc import Callable, Mapping
from hashlib import sha256

from decide.analysis import key_categories
from decide.analysis.checks import run_checks
from decide.analysis.checks.context import Context
from decide.analysis.findings import gather
from decide.analysis.inventory import whole_inventory
from decide.files import Folder, Stored
from decide.inputs.project import load_project
from decide.methods.blocks import Compiler
from decide.methods.estimate import estimate
from decide.model.estimates import Estimates
from decide.model.faults import Fault, InputError, raise_any
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation, Project
from decide.model.rules import Rules
from decide.model.run import INPUT, RULE, Run, StoredFile
from decide.rules.load import read_rules, rule_files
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
    rules = read_rules(rule_contents)
    faults: list[Fault] = []
    project = load_project(files, rules, faults)
    progress("Routing and estimating")
    try:
        estimates, observations = estimate_project(project, rules)
    except InputError as error:
        raise InputError(*faults, *error.faults) from None
    raise_any(faults)

    progress("Checking")
    settings, national = project.settings, project.national
    inventory = whole_inventory(national, estimates.figures.values())
    observations += [*project.observations, *run_checks(Context(project, rules, estimates, inventory))]
    ranks = key_categories.assess(inventory, national, settings) if national else []
    if national:
        observations += key_categories.missing_base_years(national, settings)

    # The project's templates and paragraphs go into the record too, so that `report` needs nothing else.
    for name in files.names("reports"):
        files.read(name)
    stored = (*_stored(INPUT, dict(sorted(files.seen.items()))), *_stored(RULE, rule_contents))
    return Run(
        VERSION,
        _digest(stored, estimates),
        estimates,
        stored,
        settings,
        rules.trees,
        rules.checks,
        rules.wording,
        findings=gather(observations, rules.checks, inventory, settings.answers),
        key_categories=tuple(ranks),
    )


def estimate_project(project: Project, rules: Rules) -> tuple[Estimates, list[Observation]]:
    """Key status rests on the figures, so those of the assessed years are first worked out without it."""
    compiler, settings = Compiler(project, rules), project.settings
    if settings.key_categories is not None:
        return estimate(compiler, key_categories.declared_status(settings.key_categories, compiler.categories))
    if (national := project.national) is None:
        return estimate(compiler, {})
    years = {year for name in POLLUTANTS for year in key_categories.assessed_years(national, settings, name)}
    try:
        first, _ = estimate(compiler, {}, years)
    except InputError:
        # Go through all the years, to tell all the faults.
        return estimate(compiler, {})
    ranks = key_categories.assess(whole_inventory(national, first.figures.values()), national, settings)
    return estimate(compiler, key_categories.ranked_status(ranks, national.file, compiler.categories))


def _stored(role: str, contents: Mapping[str, bytes]) -> list[StoredFile]:
    return [StoredFile(role, name, sha256(content).hexdigest(), content) for name, content in contents.items()]


def _digest(files: tuple[StoredFile, ...], estimates: Estimates) -> str:
    lines = [f"{file.role} {file.name} {file.sha256}" for file in files]
    lines += [f"{key} {one.value!r} {one.notation} {one.tier} {one.status}" for key, one in estimates.figures.items()]
    return sha256("\n".join(lines).encode(errors="replace")).hexdigest()
