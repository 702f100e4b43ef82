"""The arithmetic of an estimate, line by line as a person would write it, with every intermediate worked out."""

from collections.abc import Iterator
from typing import Any

from decide.audit.equations import READER_DIGITS, by_hand, has_symbols, quantity, steps_of
from decide.model.estimates import NO_RECIPE, Coverage, Estimates, Recipe, Source
from decide.model.expression import STEPS, Expression
from decide.model.pollutants import COLUMN, GRAMS_PER_UNIT, UNITS
from decide.model.project import FacilityReport
from decide.model.units import base_unit

_PLANTS_IN_A_SUM = 12


class Workings:
    def __init__(self, estimates: Estimates, language: str) -> None:
        self.estimates = estimates
        self.language = language

    def _quantity(self, value: float, unit: str) -> str:
        return quantity(value, unit, self.language, READER_DIGITS)

    def _line(self, name: str, expression: Expression, value: float, unit: str) -> str:
        sides = [by_hand(expression, self.language, symbols=True)] if has_symbols(expression) else []
        sides += [by_hand(expression, self.language), self._quantity(value, unit)]
        return " = ".join([name, *dict.fromkeys(sides)])

    def of_factor(self, recipe: Recipe) -> Iterator[str]:
        """How a factor was worked out. Nothing for one that a table gives as it is."""
        if not recipe.expression or recipe.factor is None:
            return
        for step in dict.fromkeys(steps_of(recipe.expression)):
            yield self._line(step.symbol, step.parts[0], step.value, step.unit)
        if recipe.coverage is not None and recipe.is_implied:
            yield self._implied(self.estimates.coverages[recipe.coverage], recipe)
        elif " = " in (line := self._line("EF", recipe.expression, recipe.factor, recipe.factor_unit))[
            5:
        ] and not _is_formula(recipe):
            yield line

    def _implied(self, coverage: Coverage, recipe: Recipe) -> str:
        """The like plants' emissions over their production. An earlier record has only the two sums."""
        unit, per = UNITS[recipe.pollutant], base_unit(coverage.measure)
        sides = [f"{self._quantity(coverage.reported, unit)} / {self._quantity(coverage.covered or 0.0, per)}"]
        if 0 < len(coverage.shares) <= _PLANTS_IN_A_SUM and (coverage.shares[1:] or coverage.shares[0] != 1):
            emissions = (
                self._quantity(value, unit) + (f" × {self._quantity(share, '')}" if share != 1 else "")
                for value, share in zip(self._plant_values(coverage), coverage.shares, strict=True)
            )
            production = [self._quantity(amount, per) for amount in coverage.amounts]
            sides.insert(
                0,
                f"({' + '.join(emissions)}) / " + (f"({' + '.join(production)})" if production[1:] else production[0]),
            )
        if recipe.passing:
            sides = [f"{side} × {by_hand(recipe.passing, self.language, 2)}" for side in sides]
        return " = ".join(["EF", *sides, self._factor(recipe)])

    def _plant_values(self, coverage: Coverage) -> Iterator[float]:
        estimates = self.estimates
        sources = ((index, estimates.sources[index]) for index in estimates.blocks[coverage.nfr, coverage.year])
        plants = {
            (source.label, source.stratum.process): index for index, source in sources if source.kind == "facility"
        }
        for report in map(estimates.reports.__getitem__, coverage.reports):
            yield float(estimates.values[plants[report.facility, report.process], COLUMN[coverage.pollutant]])

    def shares(self, recipe: Recipe) -> Iterator[dict[str, Any]]:
        """For an implied factor: each plant of whose report only a part counts, and how that part was found."""
        if recipe.coverage is None or not recipe.is_implied:
            return
        coverage = self.estimates.coverages[recipe.coverage]
        for plant, share, whole in zip(coverage.plants, coverage.shares, coverage.expected, strict=False):
            if share != 1:
                yield {
                    "plant": plant,
                    "share": share,
                    "part": share * whole,
                    "whole": whole,
                    "unit": UNITS[recipe.pollutant],
                }

    def _factor(self, recipe: Recipe) -> str:
        """An implied factor in grams, since its own unit leaves a row of zeros."""
        value, unit = recipe.factor or 0.0, recipe.factor_unit
        if recipe.is_implied:
            mass, _, per = unit.partition("/")
            value, unit = (
                (value * 1e6, f"µg I-TEQ/{per}")
                if "TEQ" in mass
                else (value * float(GRAMS_PER_UNIT[recipe.pollutant]), f"g/{per}")
            )
        return self._quantity(value, unit)

    def recipe_of(self, index: int, pollutant: str) -> Recipe | None:
        number = int(self.estimates.recipe_ids[index, COLUMN[pollutant]])
        return None if number == NO_RECIPE else self.estimates.recipes[number]

    def value_of(self, index: int, pollutant: str) -> float:
        """A source's emission. That of a plant is its report even where the figure does not use that."""
        recipe = self.recipe_of(index, pollutant)
        if recipe and not recipe.notation:
            return float(self.estimates.values[index, COLUMN[pollutant]])
        return next((report.amount for report in self._reports(self.estimates.sources[index], pollutant)), 0.0)

    def _reports(self, plant: Source, pollutant: str) -> Iterator[FacilityReport]:
        wanted = plant.label, plant.year, plant.stratum.nfr, plant.stratum.process, pollutant
        for report in self.estimates.reports:
            if (report.facility, report.year, report.nfr, report.process, report.pollutant) == wanted:
                yield report

    def chain(self, index: int, recipe: Recipe) -> list[Recipe]:
        """The recipes of the pollutants that a source's estimate is derived from, the first to be worked out first."""
        bases = [base for name in recipe.of if (base := self.recipe_of(index, name))]
        return [step for base in bases for step in (*self.chain(index, base), base)]

    def of_source(self, index: int, recipe: Recipe, name: str = "E") -> str:
        """The last step: activity × factor, or a fraction, share or sum of the source's other pollutants."""
        source = self.estimates.sources[index]
        result = self._quantity(self.value_of(index, recipe.pollutant), UNITS[recipe.pollutant])
        if recipe.expression is None:
            return f"{name} = {result}"
        if not recipe.of:
            factor = self._factor(recipe) if recipe.factor is not None else by_hand(recipe.expression, self.language, 2)
            return f"{name} = {self._activity(source)} × {factor} = {result}"
        bases = " + ".join(self._quantity(self.value_of(index, base), f"{UNITS[base]} {base}") for base in recipe.of)
        ratio = f" × {by_hand(_cancelled(recipe.expression), self.language, 2)}" if recipe.expression.operation else ""
        return f"{name} = {bases}{ratio} = {result}"

    def _activity(self, source: Source) -> str:
        """As its row states it, where that is the very quantity that the factor is per."""
        row = self.estimates.rows[source.rows[0]] if source.kind == "row" and source.rows else None
        if row and (row.filled or not row.derivation):
            value = row.value.replace(".", ",") if self.language == "ru" else row.value
            return f"{value} × {row.unit}" if row.unit[:1].isdigit() else f"{value} {row.unit}"
        return quantity(source.amount or 0.0, base_unit(source.stratum.measure), self.language)


def _is_formula(recipe: Recipe) -> bool:
    """Whether the factor is the last step of a formula and nothing more."""
    expression = recipe.expression
    while expression and expression.parts[1:] and expression.parts[-1].role == "conversion":
        expression = expression.parts[0] if len(expression.parts) == 2 else None
    return bool(expression and expression.operation == STEPS)


def _cancelled(ratio: Expression) -> Expression:
    """A factor times a share, over the same factor, is that share."""
    while ratio.parts[-1:] and ratio.parts[-1].role == "conversion" and len(ratio.parts) == 2:
        ratio = ratio.parts[0]
    if ratio.operation == "/" and len(ratio.parts) == 2 and ratio.parts[0].operation == "*":
        above, below = ratio.parts[0].parts, ratio.parts[1]
        if above[:-1] == (below.parts if below.operation == "*" else (below,)):
            return above[-1]
    return ratio
