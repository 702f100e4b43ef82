"""A run reduced to what a comparison needs: its figures, and the amounts and rates of each kind of source.

It holds no labels, row numbers or plant names, so renaming and reordering cannot show as a change.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from hashlib import sha256

import numpy as np
from attrs import frozen
from msgspec.structs import replace

from decide.database.load import rules_of
from decide.files import Stored
from decide.inputs.project import load_project
from decide.model.estimates import NO_RECIPE, Coverage, Estimates, Recipe
from decide.model.expression import EFFICIENCY_ROLES
from decide.model.fuels import fuel_group
from decide.model.pollutants import POLLUTANTS
from decide.model.project import OwnFactor, Stratum
from decide.model.rules import Rules
from decide.model.run import INPUT, Run

OUTLINE_FORMAT = 1
NATIONAL, PLANT, REMAINDER = "national", "facility", "remainder"


@frozen(cache_hash=True, order=True)
class SourceKind:
    """A stratum whose technology is blank unless named. Activity can move only between kinds of one `line`.

    `inside` is the process whose factor would otherwise count this one, and `stage` whether it is a stage of that.
    """

    stratum: Stratum
    line: str
    inside: str = ""
    stage: bool = False


@frozen
class RecipeRate:
    """A recipe. `unabated` is `coefficient` without efficiencies; `abated_factor` marks a factor that includes some."""

    basis: str
    method: str
    tier: str
    route: int
    coefficient: float
    unabated: float
    abated_factor: bool
    factors: tuple[float, ...]
    efficiencies: tuple[float, ...]


@frozen
class Group:
    """Sources alike in role, kind and rates. `stated` has the values that are not amount × coefficient."""

    role: str
    kind: int
    profile: int
    count: int
    amount: float
    stated: dict[str, float]


@frozen
class Reporting:
    """The reports of one pollutant for a process, or for the category. `reports` and `production` are hashes."""

    pollutant: str
    process: str
    used: bool
    national: float
    covered: float
    reported: float
    reports: str
    production: str


@frozen
class OutlineCell:
    """One category and year. `values` and `tiers` are by pollutant; `rows` counts the activity rows of each kind."""

    nfr: str
    year: int
    values: tuple[float | str, ...]
    tiers: tuple[str, ...]
    rows: dict[int, int]
    groups: tuple[Group, ...]
    reporting: tuple[Reporting, ...]


@frozen
class Way:
    """A route by its facts and answers, which keep their names when a tree is redrawn."""

    leaf: str
    answers: tuple[tuple[str, str], ...]


@frozen(eq=False)
class Outline:
    """A profile has the index of a rate for each pollutant, or NO_RECIPE."""

    format: int
    digest: str
    kinds: tuple[SourceKind, ...]
    routes: tuple[Way, ...]
    rates: tuple[RecipeRate, ...]
    profiles: tuple[tuple[int, ...], ...]
    blocks: tuple[OutlineCell, ...]


def outline(run: Run, own_factors: Iterable[OwnFactor] | None = None) -> Outline:
    """`own_factors` saves reading the run's inputs again, where the caller has them."""
    rules = rules_of(run)
    if own_factors is None:
        used = any(not factor.table and not factor.chapter for factor in run.estimates.factors.values())
        abated = any(source.stratum.abatement for source in run.estimates.sources)
        own_factors = load_project(Stored(run.contents(INPUT)), rules, []).factors if used and abated else ()
    return _Outliner(run, rules, {factor.factor.id for factor in own_factors if factor.abatement}).outline()


def _abated_table_factors(rules: Rules) -> set[str]:
    processes = (process for chapter in rules.distinct_chapters() for process in chapter.processes.values())
    technologies = (technology for process in processes for technology in process.all_technologies())
    tables = (
        technique.table for technology in technologies for technique in technology.abatement.values() if technique.table
    )
    return {factor.id for table in tables for factor in table.factors.values()}


def _hash(parts: Iterable[str]) -> str:
    return sha256("\n".join(sorted(parts)).encode()).hexdigest()[:16]


class _Outliner:
    def __init__(self, run: Run, rules: Rules, abated_own_factors: set[str]) -> None:
        self.run = run
        self.estimates: Estimates = run.estimates
        self.rules = rules
        self.abated_factors = abated_own_factors | _abated_table_factors(rules)
        self.kinds: dict[SourceKind, int] = {}
        self.routes: dict[Way, int] = {}
        self.rates: dict[RecipeRate, int] = {}
        self.profiles: dict[tuple[int, ...], int] = {}
        self._strata: dict[Stratum, int] = {}
        self._rows: dict[tuple[str, int], Counter[int]] = defaultdict(Counter)
        self._production: dict[tuple[str, int, str], list[str]] = defaultdict(list)
        self._reporting: dict[tuple[str, int], list[Reporting]] = defaultdict(list)

    def outline(self) -> Outline:
        estimates = self.estimates
        for row in estimates.rows:
            if row.facility:
                stated = f"{row.stratum} {row.amount and float(row.amount)!r}"
                self._production[row.stratum.nfr, row.year, row.facility].append(stated)
            else:
                self._rows[row.stratum.nfr, row.year][self._kind(row.stratum)] += 1
        for coverage in estimates.coverages:
            self._reporting[coverage.nfr, coverage.year].append(self._reports(coverage))
        numbers = [self.rates.setdefault(self._rate(recipe), len(self.rates)) for recipe in estimates.recipes]
        rate_ids = np.array([*numbers, NO_RECIPE], np.int32)[estimates.recipe_ids]
        rates = tuple(self.rates)
        blocks = []
        for (nfr, year), block in estimates.blocks.items():
            alike: dict[tuple[str, int, bytes], list[int]] = defaultdict(list)
            for index in block:
                source = estimates.sources[index]
                role = source.kind if source.kind in (PLANT, REMAINDER) else NATIONAL
                alike[role, self._kind(source.stratum), rate_ids[index].tobytes()].append(index)
            groups = [
                self._group(role, kind, tuple(rate_ids[indexes[0]].tolist()), indexes, rates)
                for (role, kind, _), indexes in alike.items()
            ]
            blocks.append(self._block(nfr, year, groups))
        shared = tuple(self.kinds), tuple(self.routes), rates, tuple(self.profiles)
        return Outline(OUTLINE_FORMAT, self.run.digest, *shared, tuple(blocks))

    def _block(self, nfr: str, year: int, groups: list[Group]) -> OutlineCell:
        figures = [self.estimates.figures[year, nfr, pollutant] for pollutant in POLLUTANTS]
        return OutlineCell(
            nfr,
            year,
            tuple(str(figure.notation) if figure.value is None else figure.value for figure in figures),
            tuple(figure.tier for figure in figures),
            dict(self._rows[nfr, year]),
            tuple(groups),
            tuple(self._reporting[nfr, year]),
        )

    def _kind(self, stratum: Stratum) -> int:
        if stratum not in self._strata:
            chapter = self.rules.chapters[stratum.nfr]
            plain, process = (
                replace(stratum, technology=stratum.named_technology, unabated=False),
                chapter.processes.get(stratum.process),
            )
            if stratum.fuel:
                kind = SourceKind(plain, f"{chapter.main.id}/{fuel_group(chapter, stratum.fuel)}")
            elif process and (process.in_tier1 or process.stage or chapter.fuels):
                kind = SourceKind(plain, stratum.process, chapter.main.id, bool(process.stage))
            else:
                kind = SourceKind(plain, stratum.process)
            self._strata[stratum] = self.kinds.setdefault(kind, len(self.kinds))
        return self._strata[stratum]

    def _rate(self, recipe: Recipe) -> RecipeRate:
        route = NO_RECIPE
        if recipe.route:
            questions = self.run.trees[recipe.route.tree].questions
            answers = tuple((questions[node].fact, answer.value) for node, answer in recipe.route.steps)
            route = self.routes.setdefault(Way(recipe.route.leaf, answers), len(self.routes))
        cited = [number for number in recipe.expression.numbers() if number.factor] if recipe.expression else []
        efficiencies = {expression.value for expression in cited if expression.role in EFFICIENCY_ROLES}
        coefficient = unabated = recipe.coefficient or 0.0
        if efficiencies and recipe.expression and recipe.basis == "activity":
            unabated = recipe.expression.evaluate(
                lambda expression: 0.0 if expression.role in EFFICIENCY_ROLES else expression.value
            )
        return RecipeRate(
            recipe.basis,
            recipe.method,
            recipe.tier,
            route,
            coefficient,
            unabated,
            any(expression.factor in self.abated_factors for expression in cited),
            tuple(sorted({expression.value for expression in cited if expression.role not in EFFICIENCY_ROLES})),
            tuple(sorted(efficiencies)),
        )

    def _group(
        self, role: str, kind: int, profile: tuple[int, ...], indexes: list[int], rates: tuple[RecipeRate, ...]
    ) -> Group:
        stated = {
            POLLUTANTS[column]: math.fsum(self.estimates.values[indexes, column].tolist())
            for column, rate in enumerate(profile)
            if rate != NO_RECIPE and rates[rate].basis in ("report", "pollutants")
        }
        amount = math.fsum(self.estimates.sources[index].amount or 0.0 for index in indexes)
        return Group(role, kind, self.profiles.setdefault(profile, len(self.profiles)), len(indexes), amount, stated)

    def _reports(self, coverage: Coverage) -> Reporting:
        reports = [self.estimates.reports[index] for index in coverage.reports]
        production = (self._production.get((coverage.nfr, coverage.year, plant), ()) for plant in coverage.plants)
        return Reporting(
            coverage.pollutant,
            coverage.process,
            coverage.used,
            coverage.national or 0.0,
            coverage.covered or 0.0,
            math.fsum(report.amount for report in reports),
            _hash(f"{report.pollutant} {report.amount!r}" for report in reports),
            _hash(";".join(sorted(rows)) for rows in production),
        )
