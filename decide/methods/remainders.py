"""The ways to estimate the production that reporting plants leave uncovered."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from decide.methods.facts import counted_by_product
from decide.methods.outcomes import Outcome
from decide.methods.plant_data import PlantData
from decide.methods.scope import processes_covered
from decide.methods.setting import Layout
from decide.methods.sources import rest_of
from decide.model.estimates import Recipe
from decide.model.expression import apply, number
from decide.model.pollutants import UNITS
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.units import base_unit


class Remainder(NamedTuple):
    """`parent` is the national stratum it is left of, or None where it is left of the main product as a whole."""

    stratum: Stratum
    amount: Decimal
    outcome: Outcome
    parent: Stratum | None = None


def _by_technology(data: PlantData) -> Iterator[Remainder]:
    for stratum, amount in data.split.left.items():
        yield Remainder(stratum, amount, data.router.outcome(stratum, data.pollutant), stratum)


def _of_main_product(data: PlantData) -> Decimal:
    return max(rest_of(data.scope.national or Decimal(0), data.split.covered), Decimal(0))


def _by_implied_factor(data: PlantData) -> Iterator[Remainder]:
    scope = data.scope
    reported = number(data.emissions(data.counted), UNITS[data.pollutant], "reported")
    expression = apply("/", reported, number(float(data.split.covered), base_unit(scope.measure), "production"))
    implied, unit = expression.evaluate(), f"{UNITS[data.pollutant]}/{base_unit(scope.measure)}"
    recipe = Recipe(
        data.pollutant, "activity", expression=expression, coefficient=implied, factor=implied, factor_unit=unit
    )
    yield Remainder(Stratum(data.setting.nfr, scope.product, scope.measure), _of_main_product(data), Outcome(recipe))


def _by_stage_defaults(data: PlantData) -> Iterator[Remainder]:
    router = data.by_stages
    if router is data.router:
        yield from _by_technology(data)
        return
    for stage in router.setting.layout.stages:
        yield Remainder(stage, _of_main_product(data), router.outcome(stage, data.pollutant))
    yield from (remainder for remainder in _by_technology(data) if remainder.stratum.process != data.scope.product)


def _by_tier1(data: PlantData) -> Iterator[Remainder]:
    """Tier 1 stands for its sub-processes too, so it fits only if the scope holds all of those that are given."""
    setting, chapter = data.setting, data.setting.chapter
    within = {name for name, process in chapter.processes.items() if process.in_tier1 or process.stage}
    given = {stratum.process for stratum in (*setting.layout.apart, *setting.layout.stages)}
    fits = data.scope.product == chapter.main.id and given <= processes_covered(setting.chapter, data.scope.process)
    plain = data.router.with_layout(Layout())
    for stratum, amount in data.split.left.items():
        if fits and stratum.process in within:
            continue
        if stratum.fuel or (fits and data.router.options(stratum).tier1):
            router = data.router if counted_by_product(setting, stratum) else plain
            outcome = router.outcome(
                Stratum(stratum.nfr, stratum.process, stratum.measure, fuel=stratum.fuel, picks=stratum.picks),
                data.pollutant,
            )
        else:
            outcome = data.router.outcome(stratum, data.pollutant).noting(say("remark.no-fitting-tier1"))
        if outcome.recipe.method == "country_factor":
            outcome = outcome.noting(say("remark.own-for-default"))
        yield Remainder(stratum, amount, outcome, stratum)


METHODS: dict[str, Callable[[PlantData], Iterator[Remainder]]] = {
    "facilities_only": lambda data: iter(()),
    "remainder_by_technology": _by_technology,
    "remainder_by_implied_factor": _by_implied_factor,
    "remainder_by_stage_defaults": _by_stage_defaults,
    "remainder_by_tier1": _by_tier1,
}
