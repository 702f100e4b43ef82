"""What a year's rows say, and the calculation cannot make use of."""

from collections.abc import Iterator
from itertools import combinations

from decide.estimation.facts.counted_elsewhere import counts_its_fuel, products_of
from decide.estimation.routing import Router
from decide.estimation.strata import Placed, rules_out
from decide.model.estimates import BINARY_ROUNDING
from decide.model.notation import Notation
from decide.model.pollutants import COMBUSTION_GASES, PARTICLES
from decide.model.project import Observation, Stratum


def unused_data(router: Router, year: int, placed: list[Placed]) -> Iterator[Observation]:
    """Activity that no factor takes, measurements that no equation does, and fuel that may be of several products."""
    nfr = router.category.nfr
    yield from _idle_keys(router, year, placed)
    # A stage that only takes its amount from the product is no row of the compiler's.
    for stratum in dict.fromkeys(part.source.stratum for part in placed if part.amount and part.source.kind != "stage"):
        if all(result.recipe.notation == Notation.NE for result in router.profile(stratum)):
            yield Observation("no-factor", nfr, "", year, str(stratum), {"source": str(stratum)})
        if router.category.factors:
            yield from _fractions_out_of_order(router, year, stratum)
        if stratum.inputs:
            yield from _unused_inputs(router, year, stratum)
        if products := products_of(router.category, stratum):
            yield from _fuel_of_several(router, year, stratum, products)
            yield from _fuel_of_other_label(year, stratum, products, placed)


def _idle_keys(router: Router, year: int, placed: list[Placed]) -> Iterator[Observation]:
    """A key cannot take a stage out of the factor for the whole product."""
    category = router.category
    if category.makeup.stages or not any(part.amount for part in placed):
        return
    for source, _ in placed:
        if category.chapter.processes[source.stratum.process].stage == "always" and rules_out(source):
            name = source.stratum.process
            yield Observation("stage-not-ruled-out", category.nfr, "", year, name, {"stage": name})


def _fractions_out_of_order(router: Router, year: int, stratum: Stratum) -> Iterator[Observation]:
    """An own factor for one fraction beside a default for another. Other sources would hide it in the figures."""
    recipes = [router.result(stratum, name).recipe for name in PARTICLES]
    for finer, coarser in combinations([recipe for recipe in recipes if recipe.coefficient is not None], 2):
        is_mixed = (finer.method == "country_factor") != (coarser.method == "country_factor")
        if is_mixed and (finer.coefficient or 0.0) > (coarser.coefficient or 0.0) * (1 + BINARY_ROUNDING):
            values: dict[str, object] = {"source": str(stratum), "finer": finer.pollutant, "coarser": coarser.pollutant}
            yield Observation("own-factor-out-of-order", stratum.nfr, finer.pollutant, year, str(stratum), values)


def _unused_inputs(router: Router, year: int, stratum: Stratum) -> Iterator[Observation]:
    candidates, tree = router.candidates(stratum), router.category.tree
    given, working = [name for name, _ in stratum.inputs], candidates.working
    for_formula, missing = [], []
    if working and tree.asks("equation_inputs_given"):
        for_formula = [name for name in given if name in working.formula.columns()]
        if set(for_formula) - tree.quantities() and not all(map(candidates.by_formula, working.formula.outputs)):
            missing = working.formula.missing(given) or sorted(working.lacking)
    idle = [name for name in given if name not in (*for_formula, *tree.quantities())]
    outputs = working.formula.outputs if working and for_formula else ()
    if outputs and all(router.result(stratum, name).is_counted_elsewhere for name in outputs):
        told: dict[str, object] = {"process": stratum.process, "given": for_formula, "missing": [], "elsewhere": True}
        yield Observation("equation-inputs-unused", stratum.nfr, "", year, f"{stratum.process} elsewhere", told)
    elif idle or missing:
        values: dict[str, object] = {"process": stratum.process, "given": idle or given}
        values["missing"] = [] if idle else missing
        yield Observation("equation-inputs-unused", stratum.nfr, "", year, stratum.process, values)


def _fuel_of_several(router: Router, year: int, fuel: Stratum, products: list[Stratum]) -> Iterator[Observation]:
    """Fuel is left out as counted by one product, though it may be burnt for another that has no factor for a gas."""
    for gas in COMBUSTION_GASES:
        lacking = [str(product) for product in products if not counts_its_fuel(router.result(product, gas))]
        if lacking and router.result(fuel, gas).is_counted_elsewhere:
            values: dict[str, object] = {"source": str(fuel), "lacking": lacking}
            yield Observation("fuel-of-several-products", fuel.nfr, gas, year, str(fuel), values)


def _fuel_of_other_label(
    year: int, fuel: Stratum, products: list[Stratum], placed: list[Placed]
) -> Iterator[Observation]:
    """The labels pair other fuel with its product, and this fuel's label has none."""
    active = [part.source for part in placed if part.amount]
    made = {source.label.casefold(): source.label for source in active if source.stratum in products}
    burnt = [source for source in active if source.stratum.fuel]
    labels = {source.label.casefold() for source in burnt if source.stratum.process == fuel.process}
    if "" in made or labels.isdisjoint(made):
        return
    for source in burnt:
        if source.stratum == fuel and source.label and source.label.casefold() not in made:
            values: dict[str, object] = {"source": str(fuel), "label": source.label, "others": sorted(made.values())}
            yield Observation("fuel-without-its-product", fuel.nfr, "", year, f"{fuel} {source.label}", values)
