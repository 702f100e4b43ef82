"""Every figure as a sum of quantity × coefficient, in the form that both approaches to uncertainty work on.

A quantity rests on inputs (activity rows and facility reports), each of which errs by itself. A coefficient rests on
factors, which err alike wherever and whenever they are used.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from decide.analysis.amounts import DERIVED, Amounts, Weights, combined, each
from decide.analysis.intervals import Coefficient
from decide.model.estimates import NO_RECIPE, Estimates, Recipe
from decide.model.expression import ONE, Expression, apply
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import ActivityRow, FacilityReport

NONE = -1
# By column: the number of the coefficient that a quantity is multiplied by.
_Uses = dict[int, int]
_Terms = dict[tuple[int, int], list[tuple[int, int]]]


@frozen
class ImpliedRemainder:
    """Σ `reports` × their `shares` / Σ `production` (both index the inputs) × the quantity `remainder`."""

    reports: Sequence[int]
    shares: Sequence[float]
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
        self.amounts = np.array([float(row.amount or 0) for row in self.inputs], np.float64)
        self.widths = np.array([row.uncertainty for row in self.inputs], np.float64) / 100
        self.coefficients: list[Coefficient] = []
        self._numbers: dict[Expression, int] = {}
        self._seen: dict[int, tuple[Expression, int]] = {}
        self._joined: dict[tuple[str, int, int], int] = {}
        self._reports_by_plant: dict[int, dict[str, int]] = {}
        self._one = self.number(ONE)

        sources = estimates.sources
        self._sizes = [source.amount or 0.0 for source in sources]
        self._blocks = [place for place, block in enumerate(estimates.blocks.values()) for _ in block]
        self._direct = [source.rows[0] if source.kind == "row" and source.rows else NONE for source in sources]
        self._amounts = Amounts(estimates, self.amounts)
        self.weights = {
            index: self._amounts.weights(index) for index, source in enumerate(sources) if source.kind in DERIVED
        }
        self.implied: dict[int, ImpliedRemainder] = {}

        # The last entry of each serves NO_RECIPE.
        plain = [
            self.number(recipe.expression) if recipe.expression and is_plain(recipe) else NONE
            for recipe in estimates.recipes
        ]
        special = [not recipe.notation and not is_plain(recipe) for recipe in estimates.recipes]
        self.uses = np.array([*plain, NONE], np.int32)[estimates.recipe_ids]
        self._appended: list[tuple[_Uses, int]] = []
        self._follow_reports(np.flatnonzero(np.array([*special, False])[estimates.recipe_ids].any(axis=1)).tolist())
        if self._appended:
            rows = np.array([_row(uses) for uses, _ in self._appended], np.int32)
            self.uses = np.concatenate([self.uses, rows.repeat([count for _, count in self._appended], axis=0)])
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

    def _join(self, operation: str, left: int, other: int) -> int:
        if operation == "*" and self._one in (left, other):
            return other if left == self._one else left
        if (key := (operation, left, other)) not in self._joined:
            parts = (self.coefficients[number].expression for number in (left, other))
            self._joined[key] = self.number(apply(operation, *parts))
        return self._joined[key]

    def _add(self, uses: _Uses, column: int, number: int) -> None:
        uses[column] = self._join("+", uses[column], number) if column in uses else number

    def _follow_reports(self, indexes: list[int]) -> None:
        """Trace the estimates that rest on reports, or on other pollutants, back to what they start from."""
        estimates = self.estimates
        alike: dict[tuple[bool, int, bytes], list[int]] = defaultdict(list)
        for index in indexes:
            is_plant = estimates.sources[index].kind == "facility"
            alike[not is_plant, self._blocks[index], estimates.recipe_ids[index].tobytes()].append(index)
        # By a plant's report and column: the inputs that its emission comes from, each with its coefficient.
        terms: _Terms = defaultdict(list)
        # Plants come first, since remainders are extrapolated from them.
        for (_, block, _), group in sorted(alike.items(), key=lambda item: item[0][0]):
            ids = enumerate(estimates.recipe_ids[group[0]].tolist())
            recipes = {column: estimates.recipes[recipe_id] for column, recipe_id in ids if recipe_id != NO_RECIPE}
            plants = [estimates.sources[index].label for index in group]
            own: _Uses = {}
            for root, uses in self._by_root(
                {key: recipe for key, recipe in recipes.items() if not recipe.notation}
            ).items():
                if is_plain(recipe := recipes[root]):
                    for column, number in uses.items():
                        self._add(own, column, self._join("*", number, self.number(recipe.expression or ONE)))
                elif recipe.basis == "activity":
                    for index in group:
                        self._extrapolate(index, recipe, terms, uses)
                else:
                    reports = self._reports(recipe, plants)
                    self._append(block, self.amounts[reports].tolist(), reports, uses)
                    for column, number in uses.items():
                        for known_by, report in zip(self._reports(recipes[column], plants), reports, strict=True):
                            terms[known_by, column].append((report, number))
            self.uses[group] = _row(own)

    def _by_root(self, recipes: dict[int, Recipe]) -> dict[int, _Uses]:
        """By each column that others of a source are worked out from: its multiplier in every column, its own too."""
        roots: dict[int, _Uses] = defaultdict(dict)

        def trace(target: int, column: int, multiplier: int) -> None:
            recipe = recipes[column]
            if recipe.of:
                multiplier = self._join("*", multiplier, self.number(recipe.expression or ONE))
            if recipe.of and all(COLUMN[name] in recipes for name in recipe.of):
                for name in recipe.of:
                    trace(target, COLUMN[name], multiplier)
            else:
                self._add(roots[column], target, multiplier)

        for column in recipes:
            trace(column, column, self._one)
        return roots

    def _reports(self, recipe: Recipe, plants: list[str]) -> list[int]:
        """The inputs that some plants' estimates start from."""
        if (number := recipe.coverage or 0) not in self._reports_by_plant:
            coverage = self.estimates.coverages[number]
            self._reports_by_plant[number] = dict(zip(coverage.plants, coverage.reports, strict=True))
        reports, first = self._reports_by_plant[number], len(self.estimates.rows)
        return [first + reports[plant] for plant in plants]

    def _extrapolate(self, index: int, recipe: Recipe, terms: _Terms, uses: _Uses) -> None:
        """A remainder by the implied factor. How a report is shared among kinds of plant is taken as exact."""
        coverage, first = self.estimates.coverages[recipe.coverage or 0], len(self.estimates.rows)
        rest, production = self._sizes[index], self._amounts.outermost(coverage.rows)
        stated = self._amounts.total(production)
        by_coefficient: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for known_by, share in zip(coverage.reports, coverage.shares, strict=True):
            for report, number in terms[first + known_by, COLUMN[recipe.pollutant]]:
                if recipe.passing:
                    number = self._join("*", number, self.number(recipe.passing))
                # The production of an included process is a multiple of the rows that it comes from.
                by_coefficient[number].append((report, share * stated / (coverage.covered or stated)))
        for number, pairs in by_coefficient.items():
            reports, shares = zip(*pairs, strict=True)
            implied, quantity = float(self.amounts.take(reports) @ shares) / stated, len(self._sizes)
            self.implied[quantity] = ImpliedRemainder(reports, shares, production, index)
            self.weights[quantity] = combined(
                (Weights(np.array(reports, np.intp), np.array(shares)), rest / stated),
                (self.weights[index], implied),
                (each(production), -implied * rest / stated),
            )
            scaled = {column: self._join("*", term, number) for column, term in uses.items()}
            self._append(self._blocks[index], [implied * rest], [NONE], scaled)

    def _append(self, block: int, sizes: list[float], direct: list[int], uses: _Uses) -> None:
        self._sizes += sizes
        self._direct += direct
        self._blocks += [block] * len(sizes)
        self._appended.append((uses, len(sizes)))


def is_plain(recipe: Recipe) -> bool:
    """Whether the number is the source's amount times factors, with no report in it."""
    if recipe.basis != "activity" or recipe.expression is None:
        return False
    return not recipe.is_implied


def _row(uses: _Uses) -> list[int]:
    row = [NONE] * len(POLLUTANTS)
    for column, number in uses.items():
        row[column] = number
    return row
