"""Every figure as a sum of quantity × coefficient, in the form that both approaches to uncertainty work on.

A quantity rests on inputs (activity rows and facility reports), each of which errs by itself. A coefficient rests on
factors, which err alike wherever and whenever they are used.
"""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from decide.analysis.amounts import DERIVED, Weights, amount_of, combined, plant_rows, weights_of
from decide.analysis.intervals import Coefficient
from decide.model.estimates import NO_RECIPE, Estimates, Recipe
from decide.model.expression import ONE, Expression, apply
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import ActivityRow, FacilityReport

NONE = -1
# By column: what a quantity is multiplied by.
_Uses = dict[int, Expression]


@frozen
class Implied:
    """Σ `reports` / Σ `production` (both index the inputs) × the quantity `remainder`."""

    reports: Sequence[int]
    production: Sequence[int]
    remainder: int


class ErrorModel:
    """The quantities are the sources' amounts, then the reports in use and what is extrapolated from them.

    By input: `amounts`, and `widths` (95 % half-widths as fractions, NaN where none is given).
    By quantity: `sizes`; `blocks`, its place in Estimates.blocks; `direct`, the input that it simply is, else NONE;
    `uses`, for each pollutant an index of `coefficients` or NONE. `weights` holds the slopes of those that are not
    direct, and `implied` the whole sum of those that are not linear.
    """

    def __init__(self, estimates: Estimates) -> None:
        self.estimates = estimates
        self.inputs: list[ActivityRow | FacilityReport] = [*estimates.rows, *estimates.reports]
        self.amounts = np.array([float(one.amount or 0) for one in self.inputs])
        self.widths = np.array([one.uncertainty for one in self.inputs], np.float64) / 100
        self.coefficients: list[Coefficient] = []
        self._numbers: dict[Expression, int] = {}
        self._seen: dict[int, tuple[Expression, int]] = {}

        sources = estimates.sources
        self._sizes = [source.amount or 0.0 for source in sources]
        self._blocks = [place for place, block in enumerate(estimates.blocks.values()) for _ in block]
        self._direct = [source.rows[0] if source.kind == "row" and source.rows else NONE for source in sources]
        self.weights: dict[int, Weights] = {
            index: weights_of(estimates, index) for index, source in enumerate(sources) if source.kind in DERIVED
        }
        self.implied: dict[int, Implied] = {}

        # The last entry of each serves NO_RECIPE.
        plain = [self.number(one.expression) if one.expression and is_plain(one) else NONE for one in estimates.recipes]
        special = [not one.notation and not is_plain(one) for one in estimates.recipes]
        self._uses = [np.array([*plain, NONE], np.int32)[estimates.recipe_ids]]
        self._follow_reports(np.flatnonzero(np.array([*special, False])[estimates.recipe_ids].any(axis=1)).tolist())
        self.uses = np.concatenate(self._uses)
        self.sizes = np.array(self._sizes)
        self.blocks = np.array(self._blocks, np.intp)
        self.direct = np.array(self._direct, np.intp)

    def number(self, expression: Expression) -> int:
        """Its place among `coefficients`."""
        if id(expression) not in self._seen:
            place = self._numbers.setdefault(expression, len(self.coefficients))
            if place == len(self.coefficients):
                self.coefficients.append(Coefficient(expression, self.estimates.factors))
            # Holding on to the expression keeps its id from being used again.
            self._seen[id(expression)] = expression, place
        return self._seen[id(expression)][1]

    def _follow_reports(self, indexes: list[int]) -> None:
        """Trace the estimates that rest on reports, or on other pollutants, back to what they start from."""
        estimates = self.estimates
        alike: dict[tuple[bool, int, bytes], list[int]] = defaultdict(list)
        for index in indexes:
            is_plant = estimates.sources[index].kind == "facility"
            alike[not is_plant, self._blocks[index], estimates.recipe_ids[index].tobytes()].append(index)
        # By coverage and column, then coefficient: the reports that an implied factor adds up.
        reported: dict[tuple[int | None, int], dict[Expression, list[int]]] = defaultdict(lambda: defaultdict(list))
        places: dict[int | None, dict[str, int]] = {}
        # Plants come first, since remainders are extrapolated from them.
        for (_, block, _), group in sorted(alike.items(), key=lambda item: item[0][0]):
            ids = estimates.recipe_ids[group[0]].tolist()
            recipes = {column: estimates.recipes[one] for column, one in enumerate(ids) if one != NO_RECIPE}
            own: _Uses = {}
            for root, uses in _by_root({column: one for column, one in recipes.items() if not one.notation}).items():
                recipe = recipes[root]
                if is_plain(recipe):
                    for column, expression in uses.items():
                        _add(own, column, _times(expression, recipe.expression or ONE))
                elif recipe.basis == "activity":
                    for index in group:
                        self._extrapolate(index, reported[recipe.coverage, root], uses)
                else:
                    if recipe.coverage not in places:
                        places[recipe.coverage] = self._reports_by_plant(recipe)
                    reports = [places[recipe.coverage][estimates.sources[index].label] for index in group]
                    self._append(block, self.amounts[reports].tolist(), reports, uses)
                    for column, expression in uses.items():
                        reported[recipes[column].coverage, column][expression] += reports
            self._uses[0][group] = self._numbered(own)

    def _reports_by_plant(self, recipe: Recipe) -> dict[str, int]:
        coverage, first = self.estimates.coverages[recipe.coverage or 0], len(self.estimates.rows)
        return {plant: first + report for plant, report in zip(coverage.plants, coverage.reports, strict=True)}

    def _extrapolate(self, index: int, reported: dict[Expression, list[int]], uses: _Uses) -> None:
        rows, rest = self.estimates.rows, self._sizes[index]
        production = plant_rows(rows, self.estimates.sources[index])
        covered = amount_of(rows, production)
        for expression, reports in reported.items():
            implied, quantity = math.fsum(self.amounts[reports].tolist()) / covered, len(self._sizes)
            self.implied[quantity] = Implied(reports, production, index)
            self.weights[quantity] = combined(
                (dict.fromkeys(reports, 1.0), rest / covered),
                (self.weights[index], implied),
                (dict.fromkeys(production, 1.0), -implied * rest / covered),
            )
            scaled = {column: _times(one, expression) for column, one in uses.items()}
            self._append(self._blocks[index], [implied * rest], [NONE], scaled)

    def _append(self, block: int, sizes: list[float], direct: list[int], uses: _Uses) -> None:
        self._sizes += sizes
        self._direct += direct
        self._blocks += [block] * len(sizes)
        self._uses.append(np.array([self._numbered(uses)], np.int32).repeat(len(sizes), axis=0))

    def _numbered(self, uses: _Uses) -> list[int]:
        return [self.number(uses[column]) if column in uses else NONE for column in range(len(POLLUTANTS))]


def is_plain(recipe: Recipe) -> bool:
    """Whether the number is the source's amount times factors, with no report in it."""
    if recipe.basis != "activity" or recipe.expression is None:
        return False
    return recipe.coverage is None or all(part.role != "reported" for part in recipe.expression.numbers())


def _by_root(recipes: dict[int, Recipe]) -> dict[int, _Uses]:
    """By each column that others of a source are worked out from: its multiplier in every column, its own too."""
    roots: dict[int, _Uses] = defaultdict(dict)

    def trace(target: int, column: int, multiplier: Expression) -> None:
        recipe = recipes[column]
        if recipe.of:
            multiplier = _times(multiplier, recipe.expression or ONE)
        if recipe.of and all(COLUMN[name] in recipes for name in recipe.of):
            for name in recipe.of:
                trace(target, COLUMN[name], multiplier)
        else:
            _add(roots[column], target, multiplier)

    for column in recipes:
        trace(column, column, ONE)
    return roots


def _times(one: Expression, other: Expression) -> Expression:
    return other if one is ONE else one if other is ONE else apply("*", one, other)


def _add(uses: _Uses, column: int, expression: Expression) -> None:
    uses[column] = apply("+", uses[column], expression) if column in uses else expression
