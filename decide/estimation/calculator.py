"""Working out every category and year of a project: its sources are routed, and then its reports take their part."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from attrs import define, evolve, field

from decide.estimation import balance
from decide.estimation.block import Block, keyed_profile
from decide.estimation.category_year import CategoryYear, Makeup, stands_alone
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.reports import Reports, overlaps, placeable_reports, reported_stages
from decide.estimation.facilities.silences import SilentPlants
from decide.estimation.facilities.sources import PlantSources
from decide.estimation.facilities.tier3 import apply_reports
from decide.estimation.routing import Router
from decide.estimation.sent_rows import sent_rows
from decide.estimation.strata import Placed, SourceBuilder
from decide.estimation.unused_data import unused_data
from decide.model.estimates import Coverage, Fact, Source
from decide.model.faults import BadValueError, Fault, InputError, collecting, raise_any
from decide.model.findings import named_check
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.project import Observation, Project, Stratum
from decide.model.rules import Rules
from decide.model.text import say
from decide.rules.formulas.working import FormulaError

KeyStatus = Mapping[str, Mapping[str, Fact]]
# Activity that exists, and of which no figure holds anything.
_UNESTIMATED = (Notation.NE, Notation.C)


@define
class Calculation:
    """The blocks by category and year, with what was recorded and noticed on the way."""

    blocks: dict[tuple[str, int], Block] = field(factory=dict)
    coverages: list[Coverage] = field(factory=list)
    observations: list[Observation] = field(factory=list)
    faults: list[Fault] = field(factory=list)


class _Part(NamedTuple):
    """National rows that are routed together, by their indexes, and the sources that they make."""

    rows: list[int]
    placed: list[Placed]


class Calculator:
    """Places a project's rows once; `calculate` can then be called again when key status is known."""

    def __init__(self, project: Project, rules: Rules) -> None:
        self.project = project
        self.rules = rules
        sent, self._sent_twice = sent_rows(project.activity, rules)
        self.rows = (*project.activity, *sent, *project.facility_activity)
        self.reports, self._set_aside = placeable_reports(project)
        self._builder = SourceBuilder(self.rows)
        self._routers: dict[object, Router] = {}
        self._national: dict[tuple[str, int], list[int]] = defaultdict(list)
        of_plants: dict[tuple[str, int], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for index, row in enumerate(self.rows):
            key = row.stratum.nfr, row.year
            (of_plants[key][row.facility] if row.facility else self._national[key]).append(index)
        self._reports: dict[tuple[str, int], Reports] = defaultdict(dict)
        for index, report in enumerate(self.reports):
            self._reports[report.nfr, report.year][index] = report
        order = {nfr: place for place, nfr in enumerate(CATEGORIES)}
        keys = sorted({*self._national, *self._reports}, key=lambda key: (order[key[0]], key[1]))
        self._parts = {(nfr, year): self._place(nfr, year) for nfr, year in keys}
        self._plants: dict[tuple[str, int], dict[str, list[Placed]]] = {}
        for key, plants in of_plants.items():
            self._plants[key] = {name: self._builder.split(indexes) for name, indexes in plants.items()}

    @property
    def categories(self) -> list[str]:
        return list(dict.fromkeys(nfr for nfr, _ in self._parts))

    def _place(self, nfr: str, year: int) -> list[_Part]:
        """A year's sources. They are in one part, unless the year is a blend of two that are made up differently."""
        chapter = self.rules.chapters[nfr]
        by_part: dict[int | None, list[int]] = defaultdict(list)
        for index in self._national[nfr, year]:
            by_part[self.rows[index].estimated_as_in].append(index)
        if by_part:
            return [_Part(indexes, self._builder.build(chapter, indexes)) for indexes in by_part.values()]
        stratum, how = Stratum(nfr, chapter.main.id, chapter.main.measure), say("source.missing")
        return [_Part([], [Placed(Source(year, stratum, "row", None, (), notation=Notation.NE, derivation=how), None)])]

    def calculate(self, key_status: KeyStatus, years: Container[int] | None) -> Calculation:
        """For some years or all. Raises InputError with every fault that placing and routing found."""
        calculation = Calculation(
            observations=[*self._builder.observations, *self._set_aside],
            faults=[*self._builder.faults, *self._sent_twice],
        )
        self._routers = {}
        for nfr, year in self._parts:
            if years is None or year in years:
                self._add_block(calculation, nfr, year, key_status.get(nfr, {}))
        raise_any(calculation.faults)
        return calculation

    def _add_block(self, calculation: Calculation, nfr: str, year: int, key_status: Mapping[str, Fact]) -> None:
        reports, plants = self._reports.get((nfr, year), {}), self._plants.get((nfr, year), {})
        block = Block()
        for indexes, placed in self._parts[nfr, year]:
            router = self._router(nfr, year, placed, key_status)
            if stages := reported_stages(router.category, reports, plants):
                router = router.with_makeup(evolve(router.category.makeup, reported=stages))
            routed = [part for part in placed if not part.source.notation]
            if reports:
                # Reports bring the plants' strata to the tree, and those of notation keys.
                routed += [part for part in chain(placed, *plants.values()) if part.source.stratum.abatement]
            faults = [*dict.fromkeys(self._faults(router, routed)), *overlaps(router.category.chapter, reports)]
            if faults:
                calculation.faults += faults
                return
            first, rows = len(block.sources), [self.rows[index] for index in indexes]
            for source, _ in placed:
                block.add(source, keyed_profile(source.notation) if source.notation else router.profile(source.stratum))
            calculation.observations += unused_data(router, year, placed)
            calculation.observations += balance.rows_and_sources(router.category, rows, block.sources[first:])
            calculation.observations += balance.counted_by_others(router.category, block, first)
        calculation.blocks[nfr, year] = block
        # Gap filling makes no blend of a year for which plants report.
        if len(self._parts[nfr, year]) > 1:
            return
        silences = {name: silent for name in plants if (silent := self.project.silences.get((name, year)))}
        if reports or silences:
            production = Production(router, year, placed, plants)
            sources = PlantSources(block, production, reports, calculation.coverages)
            thresholds = named_check(self.rules.checks, "estimate-above-threshold").limits
            with collecting(calculation.faults):
                calculation.observations += apply_reports(
                    sources, SilentPlants(production, sources.covers, silences, thresholds)
                )

    def _router(self, nfr: str, year: int, placed: list[Placed], key_status: Mapping[str, Fact]) -> Router:
        """Years that are alike share one."""
        project, chapter = self.project, self.rules.chapters[nfr]
        active = {part.source.stratum for part in placed if part.amount}
        estimated = {part.source.stratum for part in placed if part.source.notation not in _UNESTIMATED}
        stated = {stratum.process for stratum in estimated if not stands_alone(chapter, stratum)}
        makeup = Makeup.of(chapter, active, stated)
        factors = tuple(row for row in project.factors if row.nfr == nfr and row.holds_in(year))
        judgements = project.settings.judgements_on(nfr, year)
        key = (nfr, makeup, tuple(map(id, factors)), tuple(map(id, judgements)))
        if key not in self._routers:
            category = CategoryYear(
                nfr=nfr,
                chapter=chapter,
                tree=self.rules.tree_of(nfr),
                makeup=makeup,
                factors=factors,
                efficiencies=tuple(row for row in project.efficiencies if row.nfr == nfr),
                judgements=judgements,
                rebase=project.settings.abatement_baseline == "rebase",
                key_status=key_status,
            )
            self._routers[key] = Router(category)
        return self._routers[key]

    def _faults(self, router: Router, placed: Iterable[Placed]) -> Iterator[Fault]:
        """What keeps any of these sources from being routed."""
        for source, _ in placed:
            try:
                router.profile(source.stratum)
            except BadValueError as error:
                column = "" if isinstance(error, FormulaError) else "abatement"
                yield error.at(self.rows[source.rows[0]].origin, column)
            except InputError as error:
                yield from error.faults
