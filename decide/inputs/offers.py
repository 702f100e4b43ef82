"""Every way in which an activity row can reach one of a chapter's tables."""

from collections.abc import Iterator

from attrs import frozen

from decide.model.catalogue import Chapter, Fuel, Process, Table, Technique, Technology
from decide.model.spelling import slug


@frozen(eq=False)
class Offer:
    """The names that lead to `table`. `technology` is None where a row need name none."""

    process: Process
    table: Table
    technology: Technology | None = None
    technique: Technique | None = None
    fuel: Fuel | None = None

    @property
    def plain(self) -> bool:
        return not self.technology and not self.technique

    @property
    def labels(self) -> set[str]:
        """What the `table` column may say. A fuel's Tier 1 table fills in for its technologies, so its rivals count."""
        fallback = self.fuel.table.withheld.values() if self.fuel and self.fuel.table else ()
        rivals = (label for withheld in fallback for rival in withheld.rivals for label in rival.labels)
        return {slug(self.table.number), f"tier-{self.table.tier}", *self.table.labels, *rivals}

    @property
    def bases(self) -> list[str]:
        """What the table's factors are per."""
        factors = (factor for factor in self.table.all_factors() if factor.unit.measure == self.process.measure)
        return sorted({factor.basis.en for factor in factors if factor.basis})


def fuel_offers(chapter: Chapter, fuel: Fuel) -> Iterator[Offer]:
    """The tables that a row with this fuel can reach."""
    if fuel.table:
        yield Offer(chapter.main, fuel.table, fuel=fuel)
    for technology in chapter.main.technologies.values():
        if technology.table and fuel.id in technology.fuels:
            yield Offer(chapter.main, technology.table, technology, fuel=fuel)


def product_offers(chapter: Chapter, nfr: str) -> Iterator[Offer]:
    """The tables that a row without a fuel can reach in this category."""
    for process in chapter.processes_of(nfr).values():
        if process.tier1:
            yield Offer(process, process.tier1)
        for technology in process.all_technologies():
            named = None if technology is process.general else technology
            if technology.table and not technology.fuels:
                yield Offer(process, technology.table, named)
            yield from (
                Offer(process, technique.table, named, technique)
                for technique in technology.abatement.values()
                if technique.table
            )
