"""What a plant's report covers: the activity that the plant states, and that which such a plant includes."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct

from decide.estimation.category_year import stands_alone
from decide.estimation.facilities.matching import Kind
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.reports import processes_covered
from decide.estimation.strata import ZERO, Placed, total_of
from decide.model.notation import Notation
from decide.model.project import Stratum
from decide.model.scope import compare, process_scope


class Cover(Struct, frozen=True, eq=False):
    """The activity behind a plant's reports for one `process`, or for a blank one the whole plant.

    `rows` are the plant's rows that each amount comes from. `idle` marks a plant whose rows all say 0 or NO.
    There are no `amounts` where the plant does not give them all.
    """

    plant: str
    process: str
    amounts: dict[Kind, Decimal]
    rows: dict[Kind, list[Placed]]
    idle: bool = False


class _Line(NamedTuple):
    """All the product of a process, or all the fuel that is tagged with it."""

    process: str
    is_fuel: bool

    @classmethod
    def of(cls, stratum: Stratum) -> "_Line":
        return cls(stratum.process, bool(stratum.fuel))


class Covers:
    """Works out each plant's cover once."""

    def __init__(self, production: Production) -> None:
        self._production = production
        self._chapter = production.chapter
        self._covers: dict[tuple[str, str], Cover] = {}
        self._national: dict[_Line, Decimal] = defaultdict(Decimal)
        # The strata that a plant may have without saying so.
        self._includable: list[Stratum] = []
        for stratum, amount in production.amounts.items():
            self._national[_Line.of(stratum)] += amount
            process = self._chapter.processes[stratum.process]
            is_tagged_fuel = bool(stratum.fuel) and process is not self._chapter.main
            if is_tagged_fuel or process.in_tier1 or process.stage or process.on_site:
                self._includable.append(stratum)

    def of(self, plant: str, process: str) -> Cover:
        """What a plant's reports for a process cover."""
        if (plant, process) not in self._covers:
            self._covers[plant, process] = self._cover(plant, process)
        return self._covers[plant, process]

    def _cover(self, plant: str, process: str) -> Cover:
        covered, own = processes_covered(self._chapter, process), self._production.plants.get(plant, [])
        rows: dict[Kind, list[Placed]] = defaultdict(list)
        keys = set()
        for row in own:
            if row.source.stratum.process in covered and not self.is_held_by_others(row.source.stratum):
                rows[self._production.matcher.kind_of(row)].append(row)
                keys.add(row.source.notation)
        if keys & {Notation.C, Notation.NE} or self._leaves_out_parts(own, process):
            return Cover(plant, process, {}, rows)
        amounts = {}
        for kind, parts in rows.items():
            if total := total_of(parts):
                amounts[kind] = total
        for kind, amount, parts in self._included(own):
            if kind.stratum.process in covered:
                amounts[kind], rows[kind] = amount, parts
        if not keys and not total_of(own):
            # A plant that makes nothing is idle in every process.
            keys = {row.source.notation for row in own}
        idle = not amounts and bool(keys) and keys <= {None, Notation.NO}
        return Cover(plant, process, amounts, rows, idle)

    def _leaves_out_parts(self, own: list[Placed], process: str) -> bool:
        """Whether a report names the main process, whose national row holds other processes of the plant too."""
        if process != self._chapter.main.id:
            return False
        parts = [row.source.stratum for row in own if row.amount]
        return any(self._chapter.processes[part.process].in_tier1 and self.is_held_by_others(part) for part in parts)

    def is_held_by_others(self, stratum: Stratum) -> bool:
        """Whether the country has no row for a product because the factors of other rows hold it."""
        process, main = self._chapter.processes[stratum.process], self._chapter.main.id
        makeup = self._production.category.makeup
        if stratum.fuel or _Line.of(stratum) in self._national:
            return False
        if self._chapter.fuels:
            return any(self._national.get(_Line(name, is_fuel=True)) for name in (main, process.id))
        if process.id == main:
            return bool(makeup.stages)
        is_part_of_main = process.stage == "always" or (process.in_tier1 and not makeup.apart)
        return is_part_of_main and bool(self._national.get(_Line(main, is_fuel=False)))

    def _included(self, own: list[Placed]) -> Iterator[tuple[Kind, Decimal, list[Placed]]]:
        """The strata that a plant is silent on but includes: it has the same share of them as of their product."""
        stated = {_Line.of(row.source.stratum) for row in own}
        for stratum in self._includable:
            if _Line.of(stratum) in stated:
                continue
            made = [row for row in own if row.amount and self._needs(row.source.stratum, stratum)]
            amount = self._share_of(stratum, made) if made else ZERO
            if amount:
                yield Kind(stratum, included=True), amount, made

    def _share_of(self, stratum: Stratum, made: list[Placed]) -> Decimal:
        """How much of a national stratum goes with some rows of a plant's product."""
        amounts = self._production.amounts
        needing = {product for product in amounts if self._needs(product, stratum)}
        of_plant = sum((self._part_in(row, needing) for row in made), ZERO)
        of_country = sum((amounts[product] for product in needing), ZERO)
        if not of_country and self._chapter.processes[stratum.process].stage:
            # The country gives only the stages, each in tonnes of the product.
            of_plant, of_country = total_of(made), self._national[_Line.of(stratum)]
        if not of_country:
            return ZERO
        if of_plant >= of_country:
            return amounts[stratum]
        # Multiplied first, so that an amount which is exact stays so.
        return amounts[stratum] * of_plant / of_country

    def _needs(self, product: Stratum, part: Stratum) -> bool:
        """Whether a product takes some tagged fuel, or a part or stage of the main product."""
        chapter = self._chapter
        if product.fuel or stands_alone(chapter, product):
            return False
        if part.fuel:
            return compare(process_scope(chapter, product), process_scope(chapter, part)).overlaps
        return product.process == chapter.main.id

    def _part_in(self, row: Placed, strata: set[Stratum]) -> Decimal:
        """How much of a plant's row lies in some strata. All of it, unless its technology is unknown."""
        amount = row.amount or ZERO
        if row.source.stratum.named_technology:
            return amount
        matcher = self._production.matcher
        outside = sum(
            (part for stratum, part in matcher.mix(matcher.kind_of(row)).items() if stratum not in strata), ZERO
        )
        return amount * (1 - outside)
