"""Which of the checks made while reading and estimating had something to look at."""

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results
from decide.model.pollutants import PAH_TOTAL
from decide.model.project import Stratum
from decide.model.rules import Rules

# Every route asks about these, but only some data can answer.
_NEED_MORE_THAN_A_ROUTE = {"tier1-for-key-category", "estimate-above-threshold", "missing-stages"}


def made_on_the_way(context: Context) -> Results:
    """The checks that reading and estimating have made, as far as the project gave them anything to check."""
    project, estimates, rules = context.project, context.estimates, context.rules
    settings, recipes = project.settings, [recipe for recipe in estimates.recipes if recipe.route]
    strata = {stratum for amounts in context.amounts.values() for stratum in amounts}
    routes = {recipe.route for recipe in recipes if recipe.route}
    # A leaf's finding was in reach if a question on the way to it was asked.
    for tree in (rules.trees[name] for name in {route.tree for route in routes}):
        asked = {node for route in routes if route.tree == tree.id for node, _ in route.steps}
        ends = {end for node in asked for end in tree.questions[node].branches.values()}
        findings = {leaf.finding for name, leaf in tree.leaves.items() if name in ends and leaf.finding}
        findings |= {tree.questions[node].finding for node in asked}
        yield from map(Made, findings - _NEED_MORE_THAN_A_ROUTE - {""})
    registers = bool(settings.registers) or any(
        observation.check.startswith("register-") for observation in project.observations
    )
    made = {
        "tier1-for-key-category": recipes and (project.national or settings.key_categories is not None),
        "abatement-baseline": any(stratum.abatement for stratum in strata),
        "equation-out-of-range equation-inputs-unused": any(stratum.inputs for stratum in strata),
        "balance-open": any(stratum.inputs and _has_balance(rules, stratum) for stratum in strata),
        "estimate-above-threshold": project.silences,
        "activity-unbalanced": recipes,
        "implied-factor-of-abated-plants implied-factor-of-other-kind": any(recipe.is_implied for recipe in recipes),
        "no-factor sum-omits-ne assumption": recipes,
        "missing-stages": any(rules.chapters[stratum.nfr].processes[stratum.process].stage for stratum in strata),
        "pah-total-incomplete": any(pollutant == PAH_TOTAL for _, pollutant in context.uses),
        "facility-production-above-national": any(coverage.covered for coverage in estimates.coverages),
        "facility-reports-unused facility-sum-above-estimate report-is-notation-key": project.reports,
        "reports-without-activity report-below-threshold": project.reports,
        "reports-displace-process": any(not report.process for report in estimates.reports),
        "unused-input": settings.judgements or project.factors or project.efficiencies,
        "factor-basis-differs": project.factors,
        "answer-unmatched": settings.answers,
        "decimal-mark-assumed encoding-assumed column-not-read table-not-read sum-row-skipped": estimates.rows,
        " ".join(name for name in rules.checks if name.startswith("register-")): registers,
    }
    yield from (Made(name) for names, had_input in made.items() if had_input for name in names.split())


def _has_balance(rules: Rules, stratum: Stratum) -> bool:
    formula = rules.chapters[stratum.nfr].processes[stratum.process].formula
    return bool(formula and formula.balances)
