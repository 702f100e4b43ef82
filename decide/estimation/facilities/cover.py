"""What a plant's report covers, and how that is taken out of the national strata."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal
from itertools import groupby

from attrs import frozen
from msgspec import Struct

from decide.estimation.facilities.reports import processes_covered
from decide.estimation.routing import Router
from decide.estimation.strata import Placed, rest_of, total_of
from decide.model.catalogue import Chapter
from decide.model.notation import Notation
from decide.model.project import Stratum

Amounts = dict[Stratum, Decimal]
_ZERO = Decimal(0)


class Kind(Struct, frozen=True, order=True, cache_hash=True):
    """A stratum of a plant. It is `included` where no row states it, but the chapter says that such a plant has it."""

    stratum: Stratum
    included: bool = False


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


@frozen
class Division:
    """National production between some plants and the rest.

    `homes` has what each kind took of each stratum, and `surplus` what it found no room for. `exhausted` are the
    strata that were too small.
    """

    left: Amounts
    homes: dict[Kind, Amounts]
    surplus: dict[Kind, Decimal]
    exhausted: set[Stratum]


class Country:
    """A category's national strata in one year, and its plants. A stratum that is a notation key has the amount 0."""

    def __init__(self, router: Router, year: int, placed: list[Placed], plants: Mapping[str, list[Placed]]) -> None:
        self.router = router
        self.category = router.category
        self.chapter = router.category.chapter
        self.year = year
        self.placed = placed
        self.plants = plants
        # The place of each stratum's sources in `placed`, and so in the block.
        self.indexes: dict[Stratum, list[int]] = defaultdict(list)
        for index, part in enumerate(placed):
            self.indexes[part.source.stratum].append(index)
        self.amounts: Amounts = {stratum: total_of(self.sources(stratum)) for stratum in self.indexes}
        self._ranks: dict[Kind, list[list[Stratum]]] = {}
        self._mixes: dict[tuple[Kind, bool], Amounts] = {}
        self._covers: dict[tuple[str, str], Cover] = {}
        self._lines: dict[tuple[str, bool], Decimal] = defaultdict(Decimal)
        for stratum, amount in self.amounts.items():
            self._lines[stratum.process, bool(stratum.fuel)] += amount

    def sources(self, stratum: Stratum) -> list[Placed]:
        return [self.placed[index] for index in self.indexes[stratum]]

    def within(self, process: str) -> list[Stratum]:
        """The strata that a report for a process may cover."""
        covered = processes_covered(self.chapter, process)
        return [stratum for stratum in self.amounts if stratum.process in covered]

    def cover(self, plant: str, process: str) -> Cover:
        """What a plant's reports for a process cover."""
        if (plant, process) not in self._covers:
            self._covers[plant, process] = self._cover(plant, process)
        return self._covers[plant, process]

    def _cover(self, plant: str, process: str) -> Cover:
        covered, own = processes_covered(self.chapter, process), self.plants.get(plant, [])
        stated = [
            row for row in own if row.source.stratum.process in covered and not self.is_inside(row.source.stratum)
        ]
        rows: dict[Kind, list[Placed]] = defaultdict(list)
        for row in stated:
            rows[Kind(row.source.stratum)].append(row)
        if any(row.source.notation in (Notation.C, Notation.NE) for row in stated):
            return Cover(plant, process, {}, rows)
        amounts = {kind: total for kind, parts in rows.items() if (total := total_of(parts))}
        for kind, amount, parts in self._included(own):
            if kind.stratum.process in covered:
                amounts[kind], rows[kind] = amount, parts
        idle = not amounts and bool(stated) and all(row.source.notation in (None, Notation.NO) for row in stated)
        return Cover(plant, process, amounts, rows, idle)

    def is_inside(self, stratum: Stratum) -> bool:
        """Whether the country has no row for a process because the factors of other rows hold it."""
        process, main = self.chapter.processes[stratum.process], self.chapter.main.id
        if stratum.fuel or (stratum.process, False) in self._lines:
            return False
        if self.chapter.fuels:
            return any(self._lines.get((name, True)) for name in (main, process.id))
        if process.id == main:
            return bool(self.category.makeup.stages)
        held = process.stage == "always" or (process.in_tier1 and not self.category.makeup.apart)
        return held and bool(self._lines.get((main, False)))

    def _included(self, own: list[Placed]) -> Iterable[tuple[Kind, Decimal, list[Placed]]]:
        """The processes that a plant is silent on but includes: it has the same share of them as of their product."""
        stated = {(row.source.stratum.process, bool(row.source.stratum.fuel)) for row in own}
        for (name, is_fuel), national in self._lines.items():
            process = self.chapter.processes[name]
            if not national or (name, is_fuel) in stated or not (is_fuel or process.in_tier1 or process.stage):
                continue
            # Fuel that is tagged with a process goes with the product of that process.
            product = name if is_fuel else self.chapter.main.id
            made = [row for row in own if row.amount and self._needs(row.source.stratum, product)]
            needing = {stratum for stratum in self.amounts if self._needs(stratum, product)} if made else set()
            amount = sum((self._part_in(row, needing) for row in made), _ZERO)
            whole = sum((self.amounts[stratum] for stratum in needing), _ZERO)
            share = (
                min(amount / whole, Decimal(1)) if whole else min(amount / national, Decimal(1)) * bool(process.stage)
            )
            for stratum, total in self.amounts.items() if share else ():
                if total and _line(stratum) == (name, is_fuel):
                    # Multiplied first, so that an amount which is exact stays so.
                    yield (
                        Kind(stratum, included=True),
                        total if share == 1 else total * amount / (whole or national),
                        made,
                    )

    def _needs(self, stratum: Stratum, product: str) -> bool:
        technology = self.chapter.processes[product].technologies.get(stratum.named_technology)
        return _line(stratum) == (product, False) and not (technology and technology.stand_alone)

    def _part_in(self, row: Placed, strata: set[Stratum]) -> Decimal:
        """How much of a plant's row lies in some strata. All of it, unless its technology is unknown."""
        mix = {} if row.source.stratum.named_technology else self.mix(Kind(row.source.stratum))
        return (row.amount or _ZERO) * (
            1 - sum((part for stratum, part in mix.items() if stratum not in strata), _ZERO)
        )

    def ranks(self, kind: Kind) -> list[list[Stratum]]:
        """The national strata that agree with a plant's, the closest first."""
        if kind not in self._ranks:
            found = [(rank, stratum) for stratum in self.amounts if (rank := self._distance(kind, stratum))]
            self._ranks[kind] = [
                [stratum for _, stratum in group] for _, group in groupby(sorted(found), lambda pair: pair[0])
            ]
        return self._ranks[kind]

    def _distance(self, kind: Kind, national: Stratum) -> tuple[bool, ...]:
        """Empty if the two cannot be the same activity. Otherwise the less the national stratum says, the further."""
        own, main = kind.stratum, self.chapter.main.id
        if kind.included:
            return (False,) if own == national else ()
        group = group_of_fuel(self.chapter, own)
        tags = {own.process, national.process} - ({main} if own.fuel else set())
        fuels = {own.fuel, national.fuel} - {group}
        technologies = {own.named_technology, national.named_technology} - {""}
        few, many = sorted((set(own.abatement), set(national.abatement)), key=len)
        if group != group_of_fuel(self.chapter, national) or own.measure != national.measure or not few <= many:
            return ()
        if max(map(len, (tags, fuels, technologies))) > 1:
            return ()
        return (
            own.process != national.process,
            own.named_technology not in ("", national.named_technology),
            own.fuel not in (national.fuel, group) or not set(own.abatement) <= set(national.abatement),
            _identity(own) != _identity(national),
        )

    def mix(self, kind: Kind, matching: bool = False) -> Amounts:
        """The strata whose factors a plant's activity takes, each with its part of it.

        These are the closest national ones. With `matching`, a plant that says more than they do keeps its own.
        """
        if (kind, matching) not in self._mixes:
            self._mixes[kind, matching] = self._mix(kind, matching)
        return self._mixes[kind, matching]

    def _mix(self, kind: Kind, matching: bool) -> Amounts:
        for strata in self.ranks(kind):
            if total := sum((self.amounts[stratum] for stratum in strata), _ZERO):
                if matching and any(self._distance(kind, strata[0])[1:3]):
                    break
                return {stratum: self.amounts[stratum] / total for stratum in strata if self.amounts[stratum]}
        return {kind.stratum: Decimal(1)}

    def divide(self, amounts: Mapping[Kind, Decimal], closed: Iterable[Stratum]) -> Division:
        """Take the plants' amounts out of all strata but the `closed` ones, the most definite kinds first."""
        division, shut = Division(dict(self.amounts), {}, {}, set()), set(closed)
        for kind in sorted(amounts, key=lambda kind: (kind.included, sum(map(len, self.ranks(kind))), kind)):
            wanted, homes = amounts[kind], division.homes.setdefault(kind, {})
            for rank in self.ranks(kind):
                strata = [stratum for stratum in rank if stratum not in shut]
                homes |= _take(division.left, strata, wanted)
                if (wanted := rest_of(amounts[kind], sum(homes.values(), _ZERO))) <= 0:
                    break
                if not kind.included:
                    homes |= {stratum: _ZERO for stratum in strata if stratum not in homes}
                    division.exhausted.update(strata)
            if wanted > 0 and not kind.included:
                division.surplus[kind] = wanted
        for stratum, left in division.left.items():
            division.left[stratum] = left and rest_of(self.amounts[stratum], self.amounts[stratum] - left)
        return division


def group_of_fuel(chapter: Chapter, stratum: Stratum) -> str:
    """The group of a stratum's fuel, or the fuel itself if it is in none. Blank without a fuel."""
    return (chapter.fuel(stratum.fuel).group or stratum.fuel) if stratum.fuel else ""


def _line(stratum: Stratum) -> tuple[str, bool]:
    return stratum.process, bool(stratum.fuel)


def _identity(stratum: Stratum) -> object:
    return stratum.named_technology, stratum.abatement, stratum.fuel, stratum.inputs, stratum.picks


def _take(left: Amounts, strata: list[Stratum], amount: Decimal) -> Amounts:
    """Take up to `amount` from the strata, in proportion to what each has left."""
    holding = [stratum for stratum in strata if left[stratum]]
    available = sum((left[stratum] for stratum in holding), _ZERO)
    if amount >= available:
        taken = {stratum: left[stratum] for stratum in holding}
    else:
        # A stratum that holds all there is gives the amount itself, free of a division's rounding.
        taken = {stratum: amount * left[stratum] / available if holding[1:] else amount for stratum in holding}
    for stratum, part in taken.items():
        left[stratum] -= part
    return taken
