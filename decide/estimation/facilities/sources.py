"""What reports add to a block: plants, remainders, and the record of how much the plants cover."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import chain

from msgspec.structs import replace

from decide.estimation.block import Block
from decide.estimation.facilities.covers import Cover, Covers
from decide.estimation.facilities.like_plants import Likeness, LikePlants
from decide.estimation.facilities.matching import Kind
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.facilities.reports import Reports
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.results import Result
from decide.estimation.strata import ZERO, Placed, derive
from decide.model.catalogue import Chapter
from decide.model.estimates import Coverage, Source
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.units import base_unit
from decide.rules.walk import Decision


class PlantSources:
    """Each is added when first asked for. `parents` has the national stratum of every source but the plants."""

    def __init__(self, block: Block, production: Production, reports: Reports, coverages: list[Coverage]) -> None:
        self.block = block
        self.production = production
        self.reports = reports
        self.covers = Covers(production)
        self.plants: dict[Cover, int] = {}
        self.parents = {index: source.stratum for index, source in enumerate(block.sources)}
        # The coverage of each reading that is in a figure.
        self.used: dict[PlantEmission, int] = {}
        # By stratum: the pollutants whose remainder takes an implied factor.
        self.implied: dict[Stratum, set[str]] = defaultdict(set)
        self._coverages = coverages
        self._coverage_of: dict[LikePlants, int] = {}
        self._routed: dict[tuple[Result, int, int], tuple[Decision, Result]] = {}
        self._remainders: dict[object, int] = {}
        self._secret = {report.facility for report in reports.values() if report.confidential}
        rows = chain(production.placed, *production.plants.values())
        self._has_secrets = bool(self._secret) or any(row.source.confidential for row in rows)

    def _is_confidential(self, covers: Sequence[Cover], national: Iterable[Placed] = ()) -> bool:
        """Whether any report or row of some plants is confidential, or any of some national rows."""
        if not self._has_secrets:
            return False
        rows = list(national)
        for cover in covers:
            rows += chain.from_iterable(cover.rows.values())
        return any(cover.plant in self._secret for cover in covers) or any(row.source.confidential for row in rows)

    def plant(self, cover: Cover) -> int:
        """The source of a plant's reports for one process. Its amount is that of its foremost product or its fuel."""
        if cover not in self.plants:
            chapter = self.production.chapter
            foremost = _foremost(chapter, cover.amounts)
            amount: float | None
            if foremost:
                measure, amount = foremost[0].stratum.measure, float(sum(cover.amounts[kind] for kind in foremost))
            else:
                measure = chapter.processes.get(cover.process, chapter.main).measure
                amount = 0.0 if cover.idle else None
            source = Source(
                year=self.production.year,
                stratum=Stratum(self.production.category.nfr, cover.process, measure),
                kind="facility",
                amount=amount,
                rows=_row_indexes(chain.from_iterable(cover.rows.values())),
                label=cover.plant,
                confidential=self._is_confidential([cover]),
            )
            self.plants[cover] = self.block.add(source)
        return self.plants[cover]

    def remainder(self, sharing: Sharing, parent: Stratum, stratum: Stratum) -> int:
        """The source for what the plants leave of a national stratum. `stratum` is that, or a stage of it."""
        division, kinds = sharing.division, sharing.kinds_in(parent)
        takers = tuple((kind, reading.cover) for kind in kinds for reading in sharing.readings_of[kind])
        left, national = division.left[parent], self.production.amounts[parent]
        key = parent, stratum, left, takers
        if key not in self._remainders:
            how = say(
                "source.remainder",
                national=float(national),
                covered=float(national - left),
                unit=base_unit(stratum.measure),
                apportioned=any(_is_apportioned(kind, division.taken[kind]) for kind in kinds),
            )
            rows = self.production.sources(parent)
            for kind, cover in takers:
                rows += cover.rows[kind]
            source = derive(self.production.year, stratum, "remainder", left, rows, how).source
            if any(cover.plant in self._secret for _, cover in takers):
                source = replace(source, confidential=True)
            self._remainders[key] = self.block.add(source)
            self.parents[self._remainders[key]] = parent
        return self._remainders[key]

    def put(
        self, reading: PlantEmission, decision: Decision, coverage: int, values: Mapping[str, object] | None = None
    ) -> None:
        """Put a plant's emission into its figure. `values` fill the blanks of the finding that the leaf raises."""
        key = reading.result, id(decision), coverage
        if key not in self._routed:
            result = reading.result.routed(decision, self.production.category.tree, coverage)
            if values:
                result = result.naming(values)
            # Holding on to the decision keeps its id from being used again.
            self._routed[key] = decision, result
        self.block.put(self.plant(reading.cover), reading.result.recipe.pollutant, self._routed[key][1], reading.value)
        self.used[reading] = coverage

    def clear(self, stratum: Stratum, pollutant: str, *, keys: bool) -> None:
        """Take a national stratum out of a figure; with `keys`, its rows that are a notation key too."""
        for index in self.production.indexes[stratum]:
            if keys or self.block.sources[index].amount is not None:
                self.block.put(index, pollutant, None)

    def reroute(self, stratum: Stratum, pollutant: str, decision: Decision, coverage: int | None = None) -> None:
        """Give a stratum that keeps a method without reports another route to it, if it is still in the figure."""
        production = self.production
        kept = [index for index in production.indexes[stratum] if production.placed[index].amount is not None]
        if not kept or not self.block.result(kept[0], pollutant):
            return
        result = production.router.apply(stratum, pollutant, decision)
        result = result.routed(decision, production.category.tree, coverage)
        for index in kept:
            self.block.put(index, pollutant, result)

    def coverage(self, likeness: Likeness, plants: LikePlants) -> int:
        """The index of the Coverage of some like plants."""
        if plants not in self._coverage_of:
            family, defaults = plants.family, likeness.defaults(plants.kinds, per=plants.production)
            coverage = replace(
                self._coverage(list(plants.shares), family.process, plants.emissions, plants.strata),
                kind=family.technology or family.fuel_group,
                measure=next(iter(plants.kinds)).stratum.measure,
                national=float(plants.national) if plants.national else None,
                covered=float(plants.production),
                implied=plants.implied,
                default=defaults.value,
                lower=defaults.lower,
                upper=defaults.upper,
                shares=tuple(plants.shares.values()),
                amounts=tuple(map(float, plants.amounts.values())),
                expected=tuple(map(likeness.sharing.expected, plants.shares)),
                rows=_row_indexes(plants.rows()),
            )
            self._coverage_of[plants] = self._add(coverage)
        return self._coverage_of[plants]

    def coverage_of(self, readings: Sequence[PlantEmission], *, used: bool) -> int:
        """The index of a new Coverage for readings of one process that are not extrapolated."""
        coverage = self._unextrapolated(readings)
        return self._add(coverage if used else replace(coverage, used=False, reported=0.0))

    def coverage_in_place_of(
        self, readings: Sequence[PlantEmission], amounts: Mapping[Stratum, Decimal], likeness: Likeness
    ) -> int:
        """The same for readings that are judged to stand for some national amounts, which gives them a factor."""
        coverage, kinds = self._unextrapolated(readings), {Kind(stratum): amounts[stratum] for stratum in amounts}
        foremost = _foremost(self.production.chapter, kinds)
        if not foremost:
            return self._add(coverage)
        covered = sum((kinds[kind] for kind in foremost), ZERO)
        defaults = likeness.defaults(kinds, per=covered)
        coverage = replace(
            coverage,
            product=foremost[0].stratum.process,
            measure=foremost[0].stratum.measure,
            national=float(sum(self.production.amounts[kind.stratum] for kind in foremost)),
            covered=float(covered),
            implied=coverage.reported / float(covered),
            default=defaults.value,
            lower=defaults.lower,
            upper=defaults.upper,
        )
        return self._add(coverage)

    def _add(self, coverage: Coverage) -> int:
        self._coverages.append(coverage)
        return len(self._coverages) - 1

    def _unextrapolated(self, readings: Sequence[PlantEmission]) -> Coverage:
        process, total = readings[0].cover.process, math.fsum(reading.value for reading in readings)
        return self._coverage(readings, process, total, self.production.within(process))

    def _coverage(
        self, readings: Sequence[PlantEmission], process: str, emissions: float, strata: Sequence[Stratum]
    ) -> Coverage:
        production, covers = self.production, [reading.cover for reading in readings]
        product = production.chapter.processes.get(process, production.chapter.main)
        return Coverage(
            year=production.year,
            nfr=production.category.nfr,
            pollutant=readings[0].result.recipe.pollutant,
            process=process,
            product=product.id,
            measure=product.measure,
            national=None,
            covered=None,
            reported=emissions,
            reported_by_all=emissions,
            plants=tuple(cover.plant for cover in covers),
            reports=tuple(reading.report for reading in readings),
            used=True,
            confidential=self._is_confidential(covers, chain.from_iterable(map(production.sources, strata))),
        )


def _foremost(chapter: Chapter, kinds: Iterable[Kind]) -> list[Kind]:
    """Those of the process that comes first in the chapter: of its product if there is any, else of its fuel."""
    order = list(chapter.processes)
    places = {kind: (order.index(kind.stratum.process), bool(kind.stratum.fuel)) for kind in kinds}
    first = min(places.values(), default=None)
    return [kind for kind, place in places.items() if place == first]


def _row_indexes(rows: Iterable[Placed]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(index for row in rows for index in row.source.rows))


def _is_apportioned(kind: Kind, taken: dict[Stratum, Decimal]) -> bool:
    return kind.included or sum(map(bool, taken.values())) > 1
