"""What a year's rows say, and the calculation cannot make use of."""

from collections.abc import Iterator

from decide.estimation.facts.counted_elsewhere import products_of
from decide.estimation.routing import Router
from decide.estimation.strata import Placed
from decide.model.notation import Notation
from decide.model.pollutants import COMBUSTION_GASES
from decide.model.project import Observation, Stratum


def unused_data(router: Router, year: int, placed: list[Placed]) -> Iterator[Observation]:
    """Activity that no factor takes, measurements that no equation does, and fuel that may be of several products."""
    nfr = router.category.nfr
    # A stage that only takes its amount from the product is no row of the compiler's.
    for stratum in dict.fromkeys(part.source.stratum for part in placed if part.amount and part.source.kind != "stage"):
        if all(result.recipe.notation == Notation.NE for result in router.profile(stratum)):
            yield Observation("no-factor", nfr, "", year, str(stratum), {"source": str(stratum)})
        if stratum.inputs:
            yield from _unused_inputs(router, year, stratum)
        if stratum.fuel and router.category.makeup.products:
            yield from _fuel_of_several(router, year, stratum)


def _unused_inputs(router: Router, year: int, stratum: Stratum) -> Iterator[Observation]:
    candidates, tree = router.candidates(stratum), router.category.tree
    given, working = [name for name, _ in stratum.inputs], candidates.working
    for_formula, missing = [], []
    if working and tree.asks("equation_inputs_given"):
        for_formula = [name for name in given if name in working.formula.columns()]
        if set(for_formula) - tree.quantities() and not all(map(candidates.by_formula, working.formula.outputs)):
            missing = working.formula.missing(given) or sorted(working.lacking)
    idle = [name for name in given if name not in (*for_formula, *tree.quantities())]
    if idle or missing:
        values: dict[str, object] = {"process": stratum.process, "given": idle or given}
        values["missing"] = [] if idle else missing
        yield Observation("equation-inputs-unused", stratum.nfr, "", year, stratum.process, values)


def _fuel_of_several(router: Router, year: int, fuel: Stratum) -> Iterator[Observation]:
    """Fuel is left out as counted by one product, though it may be burnt for another that has no factor for a gas."""
    products = products_of(router.category, fuel)
    for gas in COMBUSTION_GASES:
        lacking = [str(product) for product in products if not router.result(product, gas).rate]
        if lacking and router.result(fuel, gas).is_counted_elsewhere:
            values: dict[str, object] = {"source": str(fuel), "lacking": lacking}
            yield Observation("fuel-of-several-products", fuel.nfr, gas, year, str(fuel), values)
