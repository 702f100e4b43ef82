"""The data whose lack turned a route away from a better result."""

from collections.abc import Iterator, Mapping

from attrs import frozen

from decide.model.estimates import Recipe
from decide.model.notation import Notation
from decide.model.text import Text
from decide.model.tree import Answer, Leaf, Tree


@frozen
class TierUpgrade:
    """With the data that `needs` names, the answer to `fact` would be yes and `tier` within reach."""

    fact: str
    tier: str
    needs: Text


def leaves_below(tree: Tree, node: str) -> Iterator[Leaf]:
    """The leaves that can be reached from a node, once for each way there."""
    if node in tree.leaves:
        yield tree.leaves[node]
        return
    for target in dict.fromkeys(tree.questions[node].branches.values()):
        yield from leaves_below(tree, target)


def tier_upgrades(recipe: Recipe, trees: Mapping[str, Tree]) -> list[TierUpgrade]:
    """The ways to a higher tier, or to an accepted result in the same one; the nearest first."""
    if not recipe.route or recipe.notation not in (None, Notation.NE):
        return []
    tree, ways = trees[recipe.route.tree], []
    for (node, answer), fact in zip(recipe.route.steps, recipe.facts, strict=True):
        question = tree.questions[node]
        if answer == Answer.YES or not question.needs or not fact.attainable:
            continue
        tiers = [leaf.tier for leaf in leaves_below(tree, question.branches[Answer.YES]) if leaf.status == "ok"]
        best = max(tiers, default="")
        if best > recipe.tier or (best == recipe.tier and recipe.status != "ok"):
            ways.append(TierUpgrade(question.fact, best, question.needs))
    return sorted(ways, key=lambda way: way.tier)
