"""A recipe for the record, together with what the rest of the calculation needs to know about it."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from attrs import asdict, evolve
from msgspec import Struct
from msgspec.structs import replace

from decide.estimation.leaves.rates import NoRate, Rate
from decide.model.catalogue import Factor, Referral
from decide.model.estimates import Recipe
from decide.model.project import Observation
from decide.model.tree import PROVISIONAL, Route, Tree
from decide.rules.walk import Decision


class Choice(NamedTuple):
    """A decision, and the rate of its leaf before any efficiency. `share_route` led to a share of an own factor."""

    decision: Decision
    rate: Rate | NoRate
    share_route: Decision | None = None


class Result(Struct, frozen=True, eq=False):
    """`rate` is set where it is one per unit of activity. `observations` hold wherever the recipe gives a number."""

    recipe: Recipe
    factors: tuple[Factor, ...] = ()
    rate: Rate | None = None
    observations: tuple[Observation, ...] = ()
    referral: Referral | None = None

    @classmethod
    def of(cls, pollutant: str, measure: str, rate: Rate | NoRate) -> "Result":
        """Activity of a `measure` times a rate, or the key that stands in the rate's place. It has no route yet."""
        if isinstance(rate, NoRate):
            return cls(Recipe(pollutant, "key", notation=rate.notation, remarks=rate.remarks), referral=rate.referral)
        expression = rate.in_annex_unit(pollutant, measure)
        recipe = Recipe(
            pollutant,
            "activity",
            expression=expression,
            coefficient=expression.evaluate(),
            remarks=rate.remarks,
            factor=rate.expression.evaluate(),
            factor_unit=rate.unit,
        )
        return cls(recipe, rate.factors, rate)

    @property
    def is_counted_elsewhere(self) -> bool:
        return self.recipe.method == "counted_elsewhere"

    def naming(self, values: Mapping[str, object]) -> "Result":
        """With values for the finding of its leaf, which has none of its own."""
        observations = []
        for seen in self.observations:
            observations.append(seen if seen.values else evolve(seen, values=dict(values)))
        return replace(self, observations=tuple(observations))

    def routed(self, decision: Decision, tree: Tree, coverage: int | None = None) -> "Result":
        """With a decision's route, tier and status. The route to another leaf that it had stays as its factor's."""
        recipe, leaf, has_number = self.recipe, decision.leaf, self.recipe.notation is None
        if recipe.route and recipe.route.leaf != leaf.id:
            recipe = replace(recipe, factor_route=recipe.route, factor_facts=recipe.facts)
        recipe = replace(
            recipe,
            route=decision.route,
            facts=decision.facts,
            method=leaf.method,
            tier=leaf.tier if has_number else "",
            status=leaf.status if has_number else "ok",
            coverage=coverage,
        )
        observations = (*(self.rate.observations if self.rate else ()), *_observations(decision.route, tree))
        if leaf.status == PROVISIONAL:
            observations += tuple(_held_back(decision, tree))
        return Result(recipe, self.factors, self.rate, observations, self.referral)


@lru_cache(maxsize=1024)
def _observations(route: Route, tree: Tree) -> tuple[Observation, ...]:
    """The finding that a route's leaf raises, and the assumptions made on the way."""
    finding = tree.leaves[route.leaf].finding
    observations = [Observation(finding)] if finding else []
    for node, answer in route.steps:
        question = tree.questions[node]
        if question.assumes(answer):
            values: dict[str, object] = {"question": asdict(question.text), "fact": question.fact}
            observations.append(Observation("assumption", subject=question.fact, values=values))
    return tuple(observations)


def _held_back(decision: Decision, tree: Tree) -> Iterator[Observation]:
    """The findings of the answers that hold a result back. The evidence fills the blanks; `about` is the subject."""
    for (node, answer), fact in zip(decision.route.steps, decision.facts, strict=True):
        question = tree.questions[node]
        if question.provisional_if == answer:
            values = fact.evidence.values
            yield Observation(question.finding, subject=values.get("about", ""), values=values)
