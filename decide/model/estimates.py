"""What the calculation did. A million figures are two matrices; all that they share is stored once."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from attrs import frozen
from msgspec import Struct

from decide.model.catalogue import Factor
from decide.model.expression import Expression, apply
from decide.model.faults import Origin
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN
from decide.model.project import ActivityRow, FacilityReport, Stratum
from decide.model.text import Message
from decide.model.tree import Answer, Route

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

NO_RECIPE = -1
# Figures that differ by a smaller part are the same, rounded in two ways.
BINARY_ROUNDING = 1e-9
# Kinds of Source: those whose amounts add up to the stated activity, and those that facility reports bring.
STATED_KINDS = ("row", "rest")
FACILITY_KINDS = ("facility", "remainder")


class Fact(Struct, frozen=True):
    """An answer with its evidence. `judgement` is the place in inventory.yaml that overruled the data.

    `attainable` is false where no data could make the answer yes for this source.
    """

    answer: Answer
    evidence: Message
    judgement: Origin | None = None
    reason: str = ""
    attainable: bool = True


class Source(Struct, frozen=True):
    """Something that emits, in one year.

    `kind` is one of: row (an activity row), rest (a total less its parts), stage (a step that takes the main
    product's amount), facility (a reporting plant), remainder (what reporting plants leave uncovered).
    `amount` is in the base unit of the stratum's measure. `rows` index Estimates.rows: all that it rests on.
    `derivation` tells how an amount that no row states was worked out.
    """

    year: int
    stratum: Stratum
    kind: str
    amount: float | None
    rows: tuple[int, ...]
    label: str = ""
    notation: Notation | None = None
    confidential: bool = False
    derivation: Message | None = None


class Recipe(Struct, frozen=True, eq=False):
    """How one pollutant of a source gets its number or its key. Sources that are alike share it.

    The number is `coefficient` (which is `expression` worked out) times, by `basis`:
    activity, the source's amount; report, the facility's report; pollutants, the sum of the source's own
    figures for the pollutants `of`. It comes out in the pollutant's Annex I unit. With the basis "key" there
    is only `notation`. `facts` go with the steps of `route`, which is None where the activity is itself a key.
    `remarks` are reasons and assumptions for the reader. `coverage` indexes Estimates.coverages.
    `factor` is the coefficient as tables would print it, in `factor_unit`. Where the leaf of `route` sends the source
    through the tree again for its factor, as a remainder's does, `factor_route` and `factor_facts` are that second way.
    """

    pollutant: str
    basis: str
    route: Route | None = None
    facts: tuple[Fact, ...] = ()
    method: str = ""
    tier: str = ""
    status: str = "ok"
    expression: Expression | None = None
    coefficient: float | None = None
    of: tuple[str, ...] = ()
    notation: Notation | None = None
    remarks: tuple[Message, ...] = ()
    coverage: int | None = None
    factor: float | None = None
    factor_unit: str = ""
    factor_route: Route | None = None
    factor_facts: tuple[Fact, ...] = ()

    @property
    def all_facts(self) -> tuple[Fact, ...]:
        return (*self.facts, *self.factor_facts)

    @property
    def is_implied(self) -> bool:
        """Whether its factor is that which the plants of its coverage imply."""
        if self.coverage is None or self.expression is None:
            return False
        return any(part.role == "reported" for part in self.expression.numbers())

    @property
    def passing(self) -> Expression | None:
        """What abatement leaves of an implied factor that is taken from unabated plants."""
        if self.expression is None or self.expression.operation != "*" or not self.is_implied:
            return None
        return apply("*", *self.expression.parts[1:])


class Coverage(Struct, frozen=True):
    """The reports of one pollutant by like plants, against the national production of their kind.

    Plants are alike in `process` and in `kind`, a technology or fuel group, which is blank for all of the process.
    Reports that cannot be extrapolated have a Coverage by the process that they name, blank for the whole category.

    Production is in the base unit of `measure`, emissions in the Annex I unit, factors in the one per the other.
    `reported` is what the figure takes of the reports, and `reported_by_all` what they say.
    `default` is the factor that the covered production would otherwise take, with its 95 % bounds.
    `reports` index Estimates.reports, one for each of `plants`. `used` is whether the figure rests on them.
    `shares` has the part of each plant's report that falls on this kind, and `amounts` its production of it.
    `expected` is what the factors in use give for all that each report covers, which the shares are parts of.
    `rows` index Estimates.rows: those that the production comes from. Earlier records lack these four.
    """

    year: int
    nfr: str
    pollutant: str
    process: str
    product: str
    measure: str
    national: float | None
    covered: float | None
    reported: float
    reported_by_all: float
    plants: tuple[str, ...]
    reports: tuple[int, ...]
    used: bool
    confidential: bool = False
    implied: float | None = None
    default: float | None = None
    lower: float | None = None
    upper: float | None = None
    kind: str = ""
    shares: tuple[float, ...] = ()
    amounts: tuple[float, ...] = ()
    expected: tuple[float, ...] = ()
    rows: tuple[int, ...] = ()


@frozen
class Figure:
    """One cell of Annex I. `omits` lists the keys (NE, C) of parts that its sum leaves out."""

    year: int
    nfr: str
    pollutant: str
    value: float | None
    notation: Notation | None
    tier: str
    status: str
    omits: tuple[Notation, ...] = ()


@frozen(eq=False)
class Estimates:
    """`values` and `recipe_ids` have a row for each source and a column for each pollutant.

    A value is NaN where the recipe gives a key. NO_RECIPE marks a pollutant that is not the source's to give:
    facility data took the source's place, or the plant does not report it.
    `blocks[nfr, year]` is the range of that category's sources in that year.
    """

    rows: Sequence[ActivityRow]
    reports: Sequence[FacilityReport]
    sources: tuple[Source, ...]
    blocks: dict[tuple[str, int], range]
    recipes: Sequence[Recipe]
    recipe_ids: "NDArray[np.int32]"
    values: "NDArray[np.float64]"
    factors: dict[str, Factor]
    coverages: Sequence[Coverage]
    figures: dict[tuple[int, str, str], Figure]

    def parts(self, year: int, nfr: str, pollutant: str) -> Iterator[tuple[Source, Recipe, float | None]]:
        """The estimates that make up one figure."""
        block, column = self.blocks[nfr, year], COLUMN[pollutant]
        recipe_ids = self.recipe_ids[block.start : block.stop, column].tolist()
        values = self.values[block.start : block.stop, column].tolist()
        for index, recipe_id, value in zip(block, recipe_ids, values, strict=True):
            if recipe_id != NO_RECIPE:
                recipe = self.recipes[recipe_id]
                yield self.sources[index], recipe, None if recipe.notation else value

    def share_from_plants(self, year: int, nfr: str, pollutant: str) -> float | None:
        """The part of a figure that plants report, or that follows from their reports. None if it has no plant."""
        total, parts = self.figures[year, nfr, pollutant].value, self.parts(year, nfr, pollutant)
        of_plants = [value or 0.0 for source, _, value in parts if source.kind == "facility"]
        if not of_plants:
            return None
        return math.fsum(of_plants) / total if total else 1.0

    def report_of(self, source: Source, recipe: Recipe) -> FacilityReport | None:
        """The report that a plant's estimate is, or is derived from."""
        if source.kind != "facility" or recipe.coverage is None:
            return None
        coverage = self.coverages[recipe.coverage]
        return self.reports[coverage.reports[coverage.plants.index(source.label)]]

    def factors_of(self, recipe: Recipe) -> list[Factor]:
        return [self.factors[name] for name in _factor_ids(recipe.expression)] if recipe.expression else []


@lru_cache(maxsize=8192)
def _factor_ids(expression: Expression) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.factor for part in expression.numbers() if part.factor))
