"""Extrapolations that follow the rules, but rest on something that the rows do not say."""

from collections.abc import Iterator

from decide.estimation.category_year import stands_alone
from decide.estimation.facilities.like_plants import Likeness
from decide.estimation.facilities.remainders import IMPLIED
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.facilities.traits import MIXED
from decide.estimation.facts.plants import PlantFacts
from decide.model.project import Observation
from decide.model.scope import compare, fuel_scope
from decide.rules.walk import Decision

# Defaults that differ by more than this factor are of unlike plants (ours).
_FAR_APART = 2


def doubts_on_implied_factor(facts: PlantFacts, decision: Decision, likeness: Likeness) -> Iterator[Observation]:
    """Plants lend their factor to a remainder that may be unlike them, and no judgement confirms it."""
    category = facts.production.category
    if decision.leaf.method != IMPLIED or decision.affirms("implied_factor_representative", category.tree):
        return
    if all(reading.is_derived for reading in facts.plants.shares):
        return
    pollutant, year, source = facts.sharing.pollutant, facts.production.year, str(facts.stratum)
    techniques, names = _abated_plants(facts, likeness)
    if techniques:
        values: dict[str, object] = {"source": source, "techniques": techniques, "names": names}
        yield Observation("implied-factor-of-abated-plants", category.nfr, pollutant, year, source, values)
    if unknown := _left_open(facts, likeness):
        values = {"source": source, "names": facts.plants.names, "unknown": unknown}
        yield Observation("implied-factor-of-other-kind", category.nfr, pollutant, year, source, values)


def _abated_plants(facts: PlantFacts, likeness: Likeness) -> tuple[list[str], list[str]]:
    """The techniques and names of the like plants that are abated, where nothing is known of the remainder."""
    techniques: set[str] = set()
    names: set[str] = set()
    for kind in facts.plants.kinds if likeness.traits(facts.stratum).abatement is None else ():
        technique = likeness.traits_of_kind(kind).abatement
        if technique and technique != MIXED:
            techniques.add(technique)
            names.update(reading.cover.plant for reading in facts.sharing.readings_of[kind])
    return sorted(techniques), sorted(names)


def _left_open(facts: PlantFacts, likeness: Likeness) -> str:
    """In what the plants may differ from the remainder, because only one of the two states it. Blank if in nothing."""
    own, production = likeness.traits(facts.stratum), facts.production
    theirs = [likeness.traits_of_kind(kind) for kind in facts.plants.kinds]
    if own.abatement and all(traits.abatement is None for traits in theirs):
        return "abatement"
    if own.size is None and all(traits.size is not None for traits in theirs):
        return "size"
    if facts.stratum.fuel and any(_makes_unlisted_product(facts, name) for name in facts.plants.names):
        return "product"
    process = production.chapter.processes[facts.stratum.process]
    if process.stage:
        technologies = {stratum.named_technology for stratum in production.category.makeup.whole}
        return "stage" if len(technologies - {""}) > 1 else ""
    strata = [kind.stratum for kind in facts.plants.kinds]
    if facts.stratum.named_technology or not all(stratum.named_technology for stratum in strata):
        return ""
    if all(stands_alone(production.chapter, stratum) for stratum in strata):
        return "technology"
    return "default" if _defaults_differ(facts, likeness) else ""


def _defaults_differ(facts: PlantFacts, likeness: Likeness) -> bool:
    own = facts.production.router.result(facts.stratum, facts.sharing.pollutant).recipe.coefficient
    theirs = likeness.defaults(facts.plants.kinds, per=facts.plants.production).value
    return bool(own and theirs and max(own / theirs, theirs / own) > _FAR_APART)


def _makes_unlisted_product(facts: PlantFacts, plant: str) -> bool:
    """Whether a plant has a product for which the country gives only fuel, so that all its report falls on fuel."""
    listed = {product.process for product in facts.production.category.makeup.products}
    strata = [row.source.stratum for row in facts.production.plants[plant] if row.amount]
    return any(not stratum.fuel and stratum.process not in listed for stratum in strata)


def untagged_fuel(sharing: Sharing) -> Iterator[Observation]:
    """A plant is taken to have its share of the country's tagged fuel, and lists such fuel without a process too."""
    production = sharing.production
    chapter = production.chapter
    for reading in sharing.shares if production.category.makeup.products else ():
        burnt = [kind for kind in reading.cover.amounts if kind.stratum.fuel]
        tagged = [kind.stratum for kind in burnt if kind.included]
        for untagged in (kind.stratum for kind in burnt if kind.stratum.process == chapter.main.id):
            scope = fuel_scope(chapter, untagged.fuel)
            same = [stratum for stratum in tagged if compare(scope, fuel_scope(chapter, stratum.fuel)).overlaps]
            if same:
                plant = reading.cover.plant
                values: dict[str, object] = {"plant": plant, "fuel": untagged.fuel, "process": same[0].process}
                subject = f"{plant} {untagged.fuel}"
                yield Observation("plant-fuel-untagged", untagged.nfr, "", production.year, subject, values)
