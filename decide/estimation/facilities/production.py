"""A category's national production in one year, and that of its plants."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from itertools import chain

from decide.estimation.facilities.matching import Kind, Matcher
from decide.estimation.facilities.reports import processes_covered
from decide.estimation.routing import Router
from decide.estimation.strata import Placed, total_of
from decide.model.project import Stratum


class Production:
    """`placed` are the national sources, and `plants` the rows of each plant. A notation key has the amount 0."""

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
        self.amounts: dict[Stratum, Decimal] = {stratum: total_of(self.sources(stratum)) for stratum in self.indexes}
        self.matcher = Matcher(self.category, placed)

    @cached_property
    def of_all_plants(self) -> dict[Kind, Decimal]:
        """What the plants state in all, whatever they report."""
        amounts: dict[Kind, Decimal] = defaultdict(Decimal)
        for row in chain.from_iterable(self.plants.values()):
            if row.amount:
                amounts[self.matcher.kind_of(row)] += row.amount
        return amounts

    def sources(self, stratum: Stratum) -> list[Placed]:
        return [self.placed[index] for index in self.indexes[stratum]]

    def within(self, process: str) -> list[Stratum]:
        """The strata that a report for a process may cover."""
        covered = processes_covered(self.chapter, process)
        return [stratum for stratum in self.amounts if stratum.process in covered]
