"""What reports add to a block: plants, remainders, and the record of how much the plants cover."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain

from attrs import evolve
from msgspec.structs import replace

from decide.estimation.block import Block
from decide.estimation.facilities.cover import Country, Cover, Kind
from decide.estimation.facilities.like_plants import LikePlants, Sharing
from decide.estimation.facilities.readings import PlantEmission
from decide.estimation.facilities.reports import Reports
from decide.estimation.results import Result
from decide.estimation.strata import Placed, derive
from decide.model.estimates import Coverage, Source
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.units import base_unit
from decide.rules.walk import Decision


class PlantSources:
    """Each is added when first asked for. `parents` has the national stratum of every source but the plants."""

    def __init__(self, block: Block, country: Country, reports: Reports, coverages: list[Coverage]) -> None:
        self.reports = reports
        # The coverage of each reading that is in a figure.
        self.used: dict[PlantEmission, int] = {}
        # By stratum: the pollutants whose remainder takes an implied factor.
        self.implied: dict[Stratum, set[str]] = defaultdict(set)
        self._coverages = coverages
        self._coverage_of: dict[LikePlants, int] = {}
        self._routed: dict[tuple[Result, int, int], tuple[Decision, Result]] = {}
        self.block = block
        self.country = country
        self.plants: dict[Cover, int] = {}
        self.parents = {index: source.stratum for index, source in enumerate(block.sources)}
        self._remainders: dict[object, int] = {}
        self._secret = {report.facility for report in reports.values() if report.confidential}
        rows = chain(country.placed, *country.plants.values())
        self._has_secrets = bool(self._secret) or any(row.source.confidential for row in rows)

    def _is_confidential(self, covers: Sequence[Cover], national: Iterable[Placed] = ()) -> bool:
        """Whether any report or row of some plants is confidential, or any of some national rows."""
        if not self._has_secrets:
            return False
        rows = [*national, *(row for cover in covers for rows in cover.rows.values() for row in rows)]
        return any(cover.plant in self._secret for cover in covers) or any(row.source.confidential for row in rows)

    def plant(self, cover: Cover) -> int:
        """The source of a plant's reports for one process. Its amount is that of its foremost product or its fuel."""
        if cover not in self.plants:
            chapter, order = self.country.chapter, list(self.country.chapter.processes)
            lines = {kind: (order.index(kind.stratum.process), bool(kind.stratum.fuel)) for kind in cover.amounts}
            first = min(lines.values(), default=None)
            foremost = [kind for kind, line in lines.items() if line == first]
            measure = (foremost[0].stratum if foremost else chapter.processes.get(cover.process, chapter.main)).measure
            source = Source(
                self.country.year,
                Stratum(self.country.category.nfr, cover.process, measure),
                "facility",
                float(sum(cover.amounts[kind] for kind in foremost)) if foremost or cover.idle else None,
                tuple(
                    dict.fromkeys(index for rows in cover.rows.values() for row in rows for index in row.source.rows)
                ),
                cover.plant,
                confidential=self._is_confidential([cover]),
            )
            self.plants[cover] = self.block.add(source)
        return self.plants[cover]

    def remainder(self, sharing: Sharing, parent: Stratum, stratum: Stratum) -> int:
        """The source for what the plants leave of a national stratum. `stratum` is that, or a stage of it."""
        division, kinds = sharing.division, sharing.kinds_in(parent)
        takers = tuple((kind, reading.cover) for kind in kinds for reading in sharing.readings_of[kind])
        left, national = division.left[parent], self.country.amounts[parent]
        if (key := (parent, stratum, left, takers)) not in self._remainders:
            how = say(
                "source.remainder",
                national=float(national),
                covered=float(national - left),
                unit=base_unit(stratum.measure),
                apportioned=any(_is_apportioned(kind, division.homes[kind]) for kind in kinds),
            )
            rows = [*self.country.sources(parent), *(row for kind, cover in takers for row in cover.rows[kind])]
            source = derive(self.country.year, stratum, "remainder", left, rows, how).source
            if any(cover.plant in self._secret for _, cover in takers):
                source = replace(source, confidential=True)
            self._remainders[key] = self.block.add(source)
            self.parents[self._remainders[key]] = parent
        return self._remainders[key]

    def put(
        self, reading: PlantEmission, decision: Decision, coverage: int, values: dict[str, object] | None = None
    ) -> None:
        """Put a plant's emission into its figure. `values` fill the blanks of the finding that the leaf raises."""
        if (key := (reading.result, id(decision), coverage)) not in self._routed:
            result = reading.result.routed(decision, self.country.category.tree, coverage)
            if values:
                seen = (evolve(seen, values=values | seen.values) for seen in result.observations)
                result = replace(result, observations=tuple(seen))
            self._routed[key] = decision, result
        self.block.put(self.plant(reading.cover), reading.result.recipe.pollutant, self._routed[key][1], reading.value)
        self.used[reading] = coverage

    def clear(self, stratum: Stratum, pollutant: str, keys: bool) -> None:
        """Take a national stratum out of a figure; with `keys`, its rows that are a notation key too."""
        for index in self.country.indexes[stratum]:
            if keys or self.block.sources[index].amount is not None:
                self.block.put(index, pollutant, None)

    def coverage(self, sharing: Sharing, plants: LikePlants) -> int:
        """The index of the Coverage of some like plants."""
        if plants not in self._coverage_of:
            family, (default, lower, upper) = plants.family, sharing.default_factors(plants)
            coverage = replace(
                self._coverage(list(plants.shares), family.process, plants.emissions, plants.strata),
                kind=family.technology or family.fuel_group,
                measure=next(iter(plants.kinds)).stratum.measure,
                national=float(plants.national) if plants.national else None,
                covered=float(plants.production),
                implied=plants.emissions / float(plants.production),
                default=default,
                lower=lower,
                upper=upper,
                shares=tuple(plants.shares.values()),
                amounts=tuple(map(float, plants.amounts.values())),
                expected=tuple(map(sharing.expected, plants.shares)),
                rows=tuple({index: None for row in plants.rows() for index in row.source.rows}),
            )
            self._coverage_of[plants] = len(self._coverages)
            self._coverages.append(coverage)
        return self._coverage_of[plants]

    def coverage_of(self, readings: Sequence[PlantEmission], used: bool) -> int:
        """The index of a new Coverage for readings of one process that are not extrapolated."""
        process, total = readings[0].cover.process, math.fsum(reading.value for reading in readings)
        coverage = self._coverage(readings, process, total, self.country.within(process))
        self._coverages.append(coverage if used else replace(coverage, used=False, reported=0.0))
        return len(self._coverages) - 1

    def _coverage(
        self, readings: Sequence[PlantEmission], process: str, emissions: float, strata: Sequence[Stratum]
    ) -> Coverage:
        country, covers = self.country, [reading.cover for reading in readings]
        product = country.chapter.processes.get(process, country.chapter.main)
        return Coverage(
            year=country.year,
            nfr=country.category.nfr,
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
            confidential=self._is_confidential(covers, chain.from_iterable(map(country.sources, strata))),
        )


def _is_apportioned(kind: Kind, homes: dict[Stratum, Decimal]) -> bool:
    return kind.included or sum(map(bool, homes.values())) > 1
