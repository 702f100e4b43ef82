"""Working out every category and year of a project: its sources are routed, and then its reports take their part."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping

from attrs import evolve

from decide.estimation.block import Block, keyed_profile
from decide.estimation.category_year import CategoryYear, Makeup
from decide.estimation.facilities.cover import Country
from decide.estimation.facilities.reports import Reports, overlaps, placeable_reports, reported_stages
from decide.estimation.facilities.tier3 import apply_reports
from decide.estimation.routing import Router
from decide.estimation.sent_rows import sent_rows
from decide.estimation.strata import Placed, SourceBuilder
from decide.model.estimates import Coverage, Fact, Source
from decide.model.faults import BadValueError, Fault, InputError, collecting, raise_any
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.project import Observation, Project, Stratum
from decide.model.rules import Rules
from decide.model.text import say
from decide.rules.formulas.working import FormulaError

KeyStatus = Mapping[str, Mapping[str, Fact]]


class Calculator:
    """Places a project's rows once; `blocks` can then be called again when key status is known."""

    def __init__(self, project: Project, rules: Rules) -> None:
        self.project = project
        self.rules = rules
        sent, self._sent_twice = sent_rows(project.activity, rules)
        self.rows = (*project.activity, *sent, *project.facility_activity)
        national: dict[tuple[str, int], list[int]] = defaultdict(list)
        plants: dict[tuple[str, int], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for index, row in enumerate(self.rows):
            key = row.stratum.nfr, row.year
            (plants[key][row.facility] if row.facility else national[key]).append(index)
        self.reports, self._set_aside = placeable_reports(project)
        self._reports: dict[tuple[str, int], Reports] = defaultdict(dict)
        for index, report in enumerate(self.reports):
            self._reports[report.nfr, report.year][index] = report
        self._builder = SourceBuilder(self.rows)
        order = {nfr: place for place, nfr in enumerate(CATEGORIES)}
        self._placed = {
            (nfr, year): self._builder.build(rules.chapters[nfr], national[nfr, year]) or [self._missing(nfr, year)]
            for nfr, year in sorted({*national, *self._reports}, key=lambda key: (order[key[0]], key[1]))
        }
        self._plants = {
            key: {name: self._builder.split(indexes) for name, indexes in found.items()}
            for key, found in plants.items()
        }

    @property
    def categories(self) -> list[str]:
        return list(dict.fromkeys(nfr for nfr, _ in self._placed))

    def _missing(self, nfr: str, year: int) -> Placed:
        """The source of a year that has reports but no activity."""
        main = self.rules.chapters[nfr].main
        stratum, how = Stratum(nfr, main.id, main.measure), say("source.missing")
        return Placed(Source(year, stratum, "row", None, (), notation=Notation.NE, derivation=how), None)

    def blocks(
        self, key_status: KeyStatus, years: Container[int] | None
    ) -> tuple[dict[tuple[str, int], Block], list[Coverage], list[Observation]]:
        """For some years or all. Raises InputError with every fault that placing and routing found."""
        blocks: dict[tuple[str, int], Block] = {}
        coverages: list[Coverage] = []
        observations, faults = (
            [*self._builder.observations, *self._set_aside],
            [*self._builder.faults, *self._sent_twice],
        )
        routers: dict[object, Router] = {}
        for (nfr, year), placed in self._placed.items():
            if years is not None and year not in years:
                continue
            reports, plants = self._reports.get((nfr, year), {}), self._plants.get((nfr, year), {})
            router = self._router(nfr, year, key_status, routers)
            if stages := reported_stages(router.category, reports, plants):
                router = router.with_makeup(evolve(router.category.makeup, reported=stages))
            abated = (row for rows in plants.values() for row in rows if reports and row.source.stratum.abatement)
            if unrouted := [*self._faults(router, (*placed, *abated)), *overlaps(router.category.chapter, reports)]:
                faults += unrouted
                continue
            blocks[nfr, year] = block = Block()
            for source, _ in placed:
                block.add(source, keyed_profile(source.notation) if source.notation else router.profile(source.stratum))
            observations += _unused_data(router, year, placed)
            if reports:
                with collecting(faults):
                    observations += apply_reports(block, Country(router, year, placed, plants), reports, coverages)
        raise_any(faults)
        return blocks, coverages, observations

    def _router(self, nfr: str, year: int, key_status: KeyStatus, routers: dict[object, Router]) -> Router:
        project, chapter = self.project, self.rules.chapters[nfr]
        makeup = Makeup.of(chapter, {part.source.stratum for part in self._placed[nfr, year] if part.amount})
        factors = tuple(row for row in project.factors if row.nfr == nfr and row.holds_in(year))
        judgements = project.settings.judgements_on(nfr, year)
        key = (nfr, makeup, tuple(map(id, factors)), tuple(map(id, judgements)))
        if key not in routers:
            category = CategoryYear(
                nfr=nfr,
                chapter=chapter,
                tree=self.rules.tree_of(nfr),
                makeup=makeup,
                factors=factors,
                efficiencies=tuple(row for row in project.efficiencies if row.nfr == nfr),
                judgements=judgements,
                rebase=project.settings.abatement_baseline == "rebase",
                key_status=key_status.get(nfr, {}),
            )
            routers[key] = Router(category)
        return routers[key]

    def _faults(self, router: Router, placed: Iterable[Placed]) -> Iterator[Fault]:
        """What keeps any of these sources from being routed."""
        for source, _ in placed:
            try:
                if not source.notation:
                    router.profile(source.stratum)
            except BadValueError as error:
                column = "" if isinstance(error, FormulaError) else "abatement"
                yield error.at(self.rows[source.rows[0]].origin, column)
            except InputError as error:
                yield from error.faults


def _unused_data(router: Router, year: int, placed: list[Placed]) -> Iterator[Observation]:
    """Activity that no factor takes, and measurements that no equation does."""
    nfr = router.category.nfr
    for stratum in dict.fromkeys(part.source.stratum for part in placed if part.amount):
        if all(result.recipe.notation == Notation.NE for result in router.profile(stratum)):
            yield Observation("no-factor", nfr, "", year, str(stratum), {"source": str(stratum)})
        if not stratum.inputs:
            continue
        candidates, given = router.candidates(stratum), [name for name, _ in stratum.inputs]
        tree, working = router.category.tree, candidates.working
        for_formula = [
            name
            for name in given
            if working and tree.asks("equation_inputs_given") and name in working.formula.columns()
        ]
        missing = []
        if working and for_formula and not all(map(candidates.by_formula, working.formula.outputs)):
            missing = working.formula.missing(given) or sorted(working.lacking)
        idle = [name for name in given if name not in (*for_formula, *tree.quantities())]
        if idle or (missing and set(for_formula) - tree.quantities()):
            values = {"process": stratum.process, "given": idle or given, "missing": [] if idle else missing}
            yield Observation("equation-inputs-unused", nfr, "", year, stratum.process, {**values})
