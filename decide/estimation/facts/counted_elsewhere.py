"""Whether other rows of the category already count a source: a product its fuel, or stages their product."""

from decide.estimation.candidates import FactorCandidates
from decide.estimation.category_year import CategoryYear
from decide.estimation.facts.subject import Neighbours, Subject, no, yes
from decide.estimation.results import Result
from decide.model.estimates import Fact
from decide.model.notation import Notation
from decide.model.pollutants import COMBUSTION_GASES, PAH_TOTAL, PAHS
from decide.model.project import Stratum
from decide.model.scope import compare, process_scope

_COUNTED_HERE = no("fact.not-counted-elsewhere")


def products_of(category: CategoryYear, fuel: Stratum) -> list[Stratum]:
    """The rows by product that a row of fuel may be burnt for: those of its process and technology."""
    if not fuel.fuel:
        return []
    tag = process_scope(category.chapter, fuel)
    return [row for row in category.makeup.products if compare(tag, process_scope(category.chapter, row)).overlaps]


def counted_by_product(subject: Subject) -> Fact:
    """Fuel that is burnt for a product is not counted, except for a gas that the product has no factor for."""
    stratum, pollutant = subject.candidates.stratum, subject.pollutant
    products = products_of(subject.candidates.category, stratum)
    if not products:
        return _COUNTED_HERE
    if pollutant not in COMBUSTION_GASES:
        return yes("fact.product-row", process="; ".join(map(str, products)))
    counting = [row for row in products if counts_its_fuel(subject.neighbours.result(row, pollutant))]
    if not counting:
        return no("fact.product-lacks-factor", process="; ".join(map(str, products)))
    return yes("fact.product-row", process="; ".join(map(str, counting)))


def counts_its_fuel(product: Result) -> bool:
    """A product's formula is a balance of its raw material, so the fuel's part comes on top of it."""
    return bool(product.rate) and product.recipe.method != "equation"


def counted_by_stages(subject: Subject) -> Fact:
    """Each pollutant is counted either on the stages or on their product as a whole, never on both."""
    candidates, pollutant = subject.candidates, subject.pollutant
    category, is_stage = candidates.category, bool(candidates.process.stage)
    if (
        not category.makeup.whole
        or not category.makeup.stages
        or not (is_stage or candidates.process is category.chapter.main)
    ):
        return _COUNTED_HERE
    whole = [subject.neighbours.candidates(stratum) for stratum in category.makeup.whole]
    by_stages = stages_estimate(candidates, subject.neighbours, pollutant)
    by_whole = any(product.offered(pollutant) for product in whole)
    if pollutant == PAH_TOTAL and not by_stages and not by_whole:
        # With no total on either side, each side adds up those of the four that it counts.
        parts = [subject.result_of(name) for name in PAHS]
        elsewhere = not any(part.rate for part in parts) and any(part.recipe.notation == Notation.IE for part in parts)
    elif by_stages and not all(_has_own_factor(product, pollutant) for product in whole):
        elsewhere = not is_stage
    else:
        elsewhere = is_stage and by_whole
    return yes("fact.whole-counts" if is_stage else "fact.stages-estimate") if elsewhere else _COUNTED_HERE


def stages_estimate(beside: FactorCandidates, neighbours: Neighbours, pollutant: str) -> bool:
    """Whether any stage of a source's category has a factor or a report for the pollutant."""
    makeup = beside.category.makeup
    for stage in map(neighbours.candidates, makeup.stages):
        if stage.offered(pollutant) or (stage.stratum.process, pollutant) in makeup.reported:
            return True
        if (share := stage.tier1_share(pollutant)) and stages_estimate(beside, neighbours, share.unit.share_of):
            return True
    return False


def _has_own_factor(product: FactorCandidates, pollutant: str) -> bool:
    """A factor for the whole product covers its stages, and so does any share that is taken of it."""
    own = product.own(pollutant)
    if own and not own.factor.unit.share_of:
        return True
    return pollutant != PAH_TOTAL and any(map(product.own, product.bases(pollutant)))
