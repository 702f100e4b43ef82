"""Working out every category and year of a project."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping

from decide.methods.block import Block, keyed_profile
from decide.methods.facilities import FacilityEstimator
from decide.methods.placed_reports import placed_reports
from decide.methods.report_scopes import Reports, by_scope
from decide.methods.router import Router
from decide.methods.scope import Scope
from decide.methods.setting import Layout, Setting
from decide.methods.sources import Placed, SourceBuilder
from decide.model.estimates import Coverage, Fact, Source
from decide.model.faults import BadValueError, Fault, InputError, raise_any
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.project import Observation, Project, Stratum
from decide.model.rules import Rules
from decide.model.text import say

KeyStatus = Mapping[str, Mapping[str, Fact]]
Blocks = dict[tuple[str, int], Block]


class Compiler:
    """Places a project's rows once; `compile` can then be called again when key status is known."""

    def __init__(self, project: Project, rules: Rules) -> None:
        self.project = project
        self.rules = rules
        self.rows = (*project.activity, *project.facility_activity)
        national: dict[tuple[str, int], list[int]] = defaultdict(list)
        plants: dict[tuple[str, int], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        self._reports: dict[tuple[str, int], Reports] = defaultdict(dict)
        for index, row in enumerate(self.rows):
            key = row.stratum.nfr, row.year
            (plants[key][row.facility] if row.facility else national[key]).append(index)
        self.reports, self._set_aside = placed_reports(project, rules)
        for index, report in enumerate(self.reports):
            self._reports[report.nfr, report.year][index] = report
        self._builder = SourceBuilder(self.rows)
        order = {nfr: place for place, nfr in enumerate(CATEGORIES)}
        self._placed = {
            (nfr, year): self._builder.build(rules.chapters[nfr], national[nfr, year])
            for nfr, year in sorted({*national, *self._reports}, key=lambda key: (order[key[0]], key[1]))
        }
        self._plants = {
            key: {name: self._builder.split(indexes) for name, indexes in found.items()}
            for key, found in plants.items()
        }

    @property
    def categories(self) -> list[str]:
        return list(dict.fromkeys(nfr for nfr, _ in self._placed))

    def compile(
        self, key_status: KeyStatus, years: Container[int] | None
    ) -> tuple[Blocks, list[Coverage], list[Observation]]:
        """For some years or all. Raises InputError with every fault that placing and routing found."""
        blocks: Blocks = {}
        coverages: list[Coverage] = []
        observations, faults = [*self._builder.observations, *self._set_aside], list(self._builder.faults)
        routers: dict[object, Router] = {}
        for (nfr, year), placed in self._placed.items():
            if years is not None and year not in years:
                continue
            router = self._router(nfr, year, placed, key_status, routers)
            blocks[nfr, year] = block = Block()
            if unrouted := list(self._route(block, router, placed)):
                faults += unrouted
                continue
            observations += _unused_data(router, year, placed)
            try:
                observations += self._apply_reports(block, router, year, placed, coverages)
            except InputError as error:
                faults += error.faults
        raise_any(faults)
        return blocks, coverages, observations

    def _router(
        self, nfr: str, year: int, placed: list[Placed], key_status: KeyStatus, routers: dict[object, Router]
    ) -> Router:
        project, chapter = self.project, self.rules.chapters[nfr]
        layout = Layout.of(chapter, {one.source.stratum for one in placed if one.amount})
        factors = tuple(row for row in project.factors if row.nfr == nfr and row.holds_in(year))
        judgements = project.settings.judgements_on(nfr, year)
        key = (nfr, layout, tuple(map(id, factors)), tuple(map(id, judgements)))
        if key not in routers:
            efficiencies = tuple(row for row in project.efficiencies if row.nfr == nfr)
            rebase = project.settings.abatement_baseline == "rebase"
            tree = self.rules.tree_of(nfr)
            routers[key] = Router(
                Setting(nfr, chapter, tree, layout, factors, efficiencies, judgements, rebase, key_status.get(nfr, {}))
            )
        return routers[key]

    def _route(self, block: Block, router: Router, placed: list[Placed]) -> Iterator[Fault]:
        for source, _ in placed:
            try:
                block.add(source, keyed_profile(source.notation) if source.notation else router.profile(source.stratum))
            except BadValueError as error:
                yield error.at(self.rows[source.rows[0]].origin, "abatement")
            except InputError as error:
                yield from error.faults

    def _apply_reports(
        self, block: Block, router: Router, year: int, placed: list[Placed], coverages: list[Coverage]
    ) -> list[Observation]:
        setting = router.setting
        if not (reports := self._reports.get((setting.nfr, year))):
            return []
        if not placed:
            main = Stratum(setting.nfr, setting.chapter.main.id, setting.chapter.main.measure)
            source = Source(year, main, "row", None, (), notation=Notation.NE, derivation=say("source.missing"))
            block.add(source, keyed_profile(Notation.NE))
            placed = [Placed(source, None)]
        plants = self._plants.get((setting.nfr, year), {})
        for one in (row for rows in plants.values() for row in rows if row.source.stratum.abatement):
            try:
                router.profile(one.source.stratum)
            except BadValueError as error:
                raise InputError(error.at(self.rows[one.source.rows[0]].origin, "abatement")) from error
        observations = []
        present = {one.source.stratum.process for one in placed if one.amount}
        for process, found in by_scope(setting, present, reports).items():
            estimator = FacilityEstimator(block, Scope(setting, process, placed, plants), router, year, found)
            estimator.estimate(coverages)
            observations += estimator.observations
        return observations


def _unused_data(router: Router, year: int, placed: list[Placed]) -> Iterator[Observation]:
    nfr = router.setting.nfr
    for stratum in dict.fromkeys(one.source.stratum for one in placed if one.amount):
        if all(outcome.recipe.notation == Notation.NE for outcome in router.profile(stratum)):
            yield Observation("no-factor", nfr, "", year, str(stratum), {"source": str(stratum)})
        if stratum.inputs:
            equation, given = router.options(stratum).process.equation, dict(stratum.inputs)
            inputs = equation.inputs if equation else ()
            idle = [column for column in given if all(equation_input.column != column for equation_input in inputs)]
            missing = equation.missing(given) if equation else []
            if idle or missing:
                values = {"process": stratum.process, "given": idle or list(given), "missing": [] if idle else missing}
                yield Observation("equation-inputs-unused", nfr, "", year, stratum.process, {**values})
