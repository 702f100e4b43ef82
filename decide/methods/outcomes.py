"""A recipe together with what the rest of the calculation needs to know about it."""

from collections.abc import Iterable

from attrs import asdict, evolve, frozen

from decide.methods.rates import NoRate, Rate
from decide.model.catalogue import Factor, Referral
from decide.model.estimates import Recipe
from decide.model.faults import Fault, InputError
from decide.model.project import Observation
from decide.model.text import Message
from decide.model.tree import Tree
from decide.rules.walk import Decision


@frozen(eq=False)
class Outcome:
    """`observations` hold for every source and year that the recipe gives a number for."""

    recipe: Recipe
    rate: Rate | None = None
    factors: tuple[Factor, ...] = ()
    observations: tuple[Observation, ...] = ()
    referral: Referral | None = None

    def noting(self, *remarks: Message) -> "Outcome":
        return evolve(self, recipe=evolve(self.recipe, remarks=(*self.recipe.remarks, *remarks))) if remarks else self


def unrouted(pollutant: str, measure: str, result: Rate | NoRate) -> Outcome:
    if isinstance(result, NoRate):
        recipe = Recipe(pollutant, "key", notation=result.notation, remarks=result.remarks)
        return Outcome(recipe, referral=result.referral)
    expression = result.in_annex_unit(pollutant, measure)
    recipe = Recipe(
        pollutant,
        "activity",
        expression=expression,
        coefficient=expression.evaluate(),
        remarks=result.remarks,
        factor=result.expression.evaluate(),
        factor_unit=result.unit,
    )
    return Outcome(recipe, result, result.factors, result.observations)


def routed(outcome: Outcome, decision: Decision, tree: Tree, coverage: int | None = None) -> Outcome:
    """Put a decision's route on an outcome, in the place of any it had."""
    leaf, has_number = decision.leaf, outcome.recipe.notation is None
    recipe = evolve(
        outcome.recipe,
        route=decision.route,
        facts=decision.facts,
        method=leaf.method,
        tier=leaf.tier if has_number else "",
        status=leaf.status if has_number else "ok",
        coverage=coverage,
    )
    own = outcome.rate.observations if outcome.rate else ()
    return Outcome(recipe, outcome.rate, outcome.factors, (*own, *_observations(decision, tree)), outcome.referral)


def _observations(decision: Decision, tree: Tree) -> Iterable[Observation]:
    if decision.leaf.finding:
        yield Observation(decision.leaf.finding)
    for node, answer in decision.route.steps:
        question = tree.questions[node]
        if question.assumes(answer):
            values: dict[str, object] = {"question": asdict(question.text), "fact": question.fact}
            yield Observation("assumption", subject=question.fact, values=values)


def dead_end(decision: Decision, subject: str, lack: str) -> InputError:
    """Blame the last judgement on the way to a method that lacks its data; with none, the tree."""
    cause = f'this leads {subject} to "{decision.leaf.text.en}", but {lack}.'
    if judged := [fact.judgement for fact in decision.facts if fact.judgement]:
        return InputError(Fault(judged[-1], cause, "Add the data, or narrow or remove the judgement."))
    return InputError(Fault(decision.leaf.origin, cause, "Ask for the data in a question before this leaf."))
