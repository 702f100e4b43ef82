"""The part of a category that a set of facility reports covers, and what the reporting plants leave of it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal

from attrs import frozen

from decide.methods.facts import counted_by_product
from decide.methods.setting import Setting
from decide.methods.sources import Placed, rest_of, total_of
from decide.model.catalogue import Chapter
from decide.model.notation import Notation
from decide.model.project import Stratum

Amounts = dict[Stratum, Decimal]
# Fuel is one line whatever process it is tagged with; every product is a line of its own.
FUEL = ""


def line_of(stratum: Stratum) -> str:
    return FUEL if stratum.fuel else stratum.process


def processes_covered(chapter: Chapter, process: str) -> set[str]:
    """A blank process is the whole category, and the main product includes its stages."""
    if not process:
        return set(chapter.processes)
    stages = {name for name, other in chapter.processes.items() if other.stage and process == chapter.main.id}
    return {process, *stages}


@frozen
class Split:
    """National production divided between some plants and the rest.

    `left` is by national stratum. `alike` is the plants' own production, by the strata whose factors match it.
    `settled` is whether the plants' rows say where all of their main product belongs.
    `apportioned` are the lines where some of it had to be shared out. `excess` is by line: plants, country.
    """

    covered: Decimal
    left: Amounts
    alike: Amounts
    settled: bool
    apportioned: frozenset[str]
    excess: dict[str, tuple[Decimal, Decimal]]


class Scope:
    def __init__(
        self, setting: Setting, process: str, placed: list[Placed], plants: Mapping[str, list[Placed]]
    ) -> None:
        self.setting = setting
        self.process = process
        covered = processes_covered(setting.chapter, process)
        self.members = {index: one for index, one in enumerate(placed) if one.source.stratum.process in covered}
        self.by_stratum: dict[Stratum, list[Placed]] = defaultdict(list)
        for member in self.members.values():
            if member.amount is not None:
                self.by_stratum[member.source.stratum].append(member)
        self.pool: Amounts = {stratum: total_of(sources) for stratum, sources in self.by_stratum.items()}
        self.plants = {
            name: [row for row in rows if row.source.stratum.process in covered and row.amount is not None]
            for name, rows in plants.items()
        }
        self.line = self._coverage_line()
        for name, rows in plants.items():
            # NO says that the plant has none of another process, where silence would have it take a share.
            absent = (row.source for row in rows if row.source.notation is Notation.NO)
            self.plants[name] += [
                Placed(source, Decimal(0))
                for source in absent
                if source.stratum.process in covered and line_of(source.stratum) != self.line
            ]
        on_line = [amount for stratum, amount in self.pool.items() if line_of(stratum) == self.line]
        self.national = sum(on_line, Decimal(0)) if on_line else None
        self.production = {
            name: total_of(own)
            for name, rows in self.plants.items()
            if (own := [row for row in rows if line_of(row.source.stratum) == self.line])
        }
        self._splits: dict[frozenset[str], Split] = {}
        self._matches: dict[Stratum, tuple[list[Stratum], bool]] = {}

    @property
    def product(self) -> str:
        return self.line or self.setting.chapter.main.id

    @property
    def measure(self) -> str:
        return self.setting.chapter.processes[self.product].measure

    def _coverage_line(self) -> str:
        """The main product; failing that the only one there is, or the fuel burnt in the process."""
        chapter = self.setting.chapter
        process = self.process or chapter.main.id
        counted = {line_of(stratum) for stratum in self.pool if not counted_by_product(self.setting, stratum)}
        candidates = [FUEL if chapter.fuels and process == chapter.main.id else process]
        candidates += [*counted] if len(counted) == 1 else []
        candidates += [FUEL] if chapter.fuels else []
        national = [line for line in candidates if any(line_of(stratum) == line for stratum in self.pool)]
        stated = {line_of(row.source.stratum) for rows in self.plants.values() for row in rows}
        return next((line for line in national if line in stated), (national or candidates)[0])

    def stated(self, plant: str, line: str) -> Decimal | None:
        """What a plant gives for one line; None if it has no row for it."""
        rows = [placed for placed in self.plants.get(plant, ()) if line_of(placed.source.stratum) == line]
        return total_of(rows) if rows else None

    def split(self, plants: frozenset[str]) -> Split:
        if plants not in self._splits:
            self._splits[plants] = self._divide(sorted(plants))
        return self._splits[plants]

    def _divide(self, plants: Iterable[str]) -> Split:
        stated: dict[str, Amounts] = defaultdict(lambda: defaultdict(Decimal))
        for placed in (plant for name in plants for plant in self.plants.get(name, ())):
            stated[line_of(placed.source.stratum)][placed.source.stratum] += placed.amount or 0
        covered = sum(stated[self.line].values(), Decimal(0))
        coverage = min(covered / self.national, Decimal(1)) if self.national else Decimal(1)
        left, settled = dict(self.pool), True
        alike: Amounts = defaultdict(Decimal)
        apportioned, excess = set(), {}
        for line in dict.fromkeys(map(line_of, self.pool)):
            strata = [stratum for stratum in self.pool if line_of(stratum) == line]
            national = sum((self.pool[stratum] for stratum in strata), Decimal(0))
            if not stated[line]:
                # The reports cover this line too, but the plants give only the main product.
                apportioned.add(line)
                for stratum, amount in _take(left, strata, national * coverage).items():
                    alike[stratum] += amount
                continue
            if not self._subtract(stated[line], strata, left, alike):
                apportioned.add(line)
                settled = settled and line != self.line
            if rest_of(national, taken := sum(stated[line].values(), Decimal(0))) < 0:
                excess[line] = (taken, national)
        left = {
            stratum: amount
            for stratum, amount in left.items()
            if rest_of(self.pool[stratum], self.pool[stratum] - amount)
        }
        alike = {stratum: amount for stratum, amount in alike.items() if amount}
        return Split(covered, left, alike, settled, frozenset(apportioned), excess)

    def _subtract(self, stated: Amounts, line: list[Stratum], left: Amounts, alike: Amounts) -> bool:
        """Take plants' rows out of the strata they belong to, the most definite first. False if that took a guess."""
        settled = True
        for stratum in sorted(stated, key=lambda one: (len(self._match(one, line)[0]), one)):
            strata, exact = self._match(stratum, line)
            taken = _take(left, strata, stated[stratum])
            overflow = rest_of(stated[stratum], sum(taken.values(), Decimal(0)))
            spilled = _take(left, line, overflow) if overflow > 0 else {}
            settled = settled and not spilled and (len(taken) <= 1 or not any(left[one] for one in taken))
            for one, amount in taken.items() if exact and taken else [(stratum, stated[stratum])]:
                alike[one] += amount + (overflow * amount / (stated[stratum] - overflow) if exact and taken else 0)
        return settled

    def _match(self, own: Stratum, line: list[Stratum]) -> tuple[list[Stratum], bool]:
        """The national strata that a plant's row can be part of, and whether they agree with all it names."""
        if own not in self._matches:
            chapter, strata, exact = self.setting.chapter, line, True
            # Failing a stratum of the same name, one that is less definite may still hold the plant.
            less_definite: dict[str, Callable[[Stratum], bool]] = {
                "process": lambda stratum: stratum.process == chapter.main.id,
                "fuel": lambda stratum: chapter.fuel(stratum.fuel).group == chapter.fuel(own.fuel).group,
                "named_technology": lambda stratum: not stratum.named_technology,
                "abatement": lambda stratum: not stratum.abatement,
            }
            for name, could_hold in less_definite.items():
                if (wanted := getattr(own, name)) and not (own.fuel and wanted == chapter.main.id):
                    same = [stratum for stratum in strata if getattr(stratum, name) == wanted]
                    strata, exact = same or list(filter(could_hold, strata)) or strata, exact and bool(same)
            self._matches[own] = strata, exact
        return self._matches[own]


def _take(left: Amounts, strata: list[Stratum], amount: Decimal) -> Amounts:
    """Take up to `amount` from the strata, in proportion to what each has left."""
    available = sum((left[stratum] for stratum in strata), Decimal(0))
    holding = [stratum for stratum in strata if left[stratum] and amount]
    if amount >= available:
        taken = {stratum: left[stratum] for stratum in holding}
    else:
        # A stratum that holds all there is gives the amount itself, free of a division's rounding.
        taken = {one: amount if left[one] == available else amount * left[one] / available for one in holding}
    for stratum, part in taken.items():
        left[stratum] -= part
    return taken
