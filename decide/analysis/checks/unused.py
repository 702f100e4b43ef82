"""Inputs that no figure rests on: most often a slip in a name or a year."""

from collections.abc import Iterator

from decide.analysis.checks.context import Context
from decide.model.project import Observation


def unused_inputs(context: Context) -> Iterator[Observation]:
    """The rows and judgements of the project that no source made use of."""
    project, estimates = context.project, context.estimates
    heard = {fact.judgement for recipe in estimates.recipes for fact in recipe.all_facts if fact.judgement}
    idle = [
        (judgement.selection.nfr, judgement.origin)
        for judgement in project.settings.judgements
        if judgement.origin not in heard
    ]
    idle += [
        (factor.nfr, factor.factor.origin) for factor in project.factors if factor.factor.id not in estimates.factors
    ]
    # An efficiency that Tier 1 cannot apply has a finding of its own.
    barred = {
        (recipe.route.tree, fact.evidence.values.get("technique"))
        for recipe in estimates.recipes
        if recipe.route and recipe.tier == "T1"
        for fact in recipe.facts
    }
    for efficiency in project.efficiencies:
        if (
            efficiency.factor.id not in estimates.factors
            and (context.rules.tree_of(efficiency.nfr).id, efficiency.abatement) not in barred
        ):
            idle.append((efficiency.nfr, efficiency.factor.origin))
    for nfr, origin in idle:
        yield Observation("unused-input", nfr, subject=str(origin), values={"place": origin.text})
