"""A chapter for each category of the database: a standard one, or a shipped one with the database's tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from attrs import evolve, field, frozen

from decide.database.deferred import Deferred
from decide.database.editions import Succession
from decide.database.entries import FactorSet, entries_of
from decide.database.parts import Builder, techniques, vocabulary
from decide.database.rows import Database, DatabaseRow
from decide.database.tables import Tabulator
from decide.inputs.names import matching
from decide.model.catalogue import Chapter, Factor, Named, Process, Table, Technology
from decide.model.faults import Origin
from decide.model.nfr import CATEGORIES
from decide.model.rules import STANDARD_TREE, Rules
from decide.model.spelling import slug
from decide.model.text import Message, Text

_BURNING = Text("Fuel combustion", "Сжигание топлива")


def tables_of(chapter: Chapter) -> Iterator[Table]:
    """Those of factors, once for each name that leads to them."""
    yield from filter(None, (fuel.table for fuel in chapter.fuels.values()))
    for process in chapter.processes.values():
        yield from process.all_tables()


def efficiencies_of(chapter: Chapter) -> Iterator[dict[str, Factor]]:
    """The efficiencies of each technique, once for each technology that has it."""
    for process in chapter.processes.values():
        for technology in process.all_technologies():
            yield from (technique.efficiencies for technique in technology.abatement.values() if technique.efficiencies)


def _unusable(rows: Sequence[DatabaseRow]) -> dict[str, Message]:
    usable = {name for row in rows if row.unit for name in (row.table, row.technology)}
    lost = ((name, row.reason) for row in rows if row.pollutant for name in (row.table, row.technology) if name)
    return {slug(name): reason for name, reason in dict(lost).items() if reason and name not in usable}


def _indexed(chapter: Chapter) -> Chapter:
    """Table numbers repeat in the database, so a later table of the same number is listed under its title too."""

    def index() -> dict[str, Table]:
        tables: dict[str, Table] = {}
        for table in dict.fromkeys(tables_of(chapter)):
            tables[f"{table.number} {table.title.en}" if table.number in tables else table.number] = table
        return tables

    return evolve(chapter, tables=Deferred(index))


def _by_lender(technology: Technology, lender: str) -> Technology:
    """Under names that say where it is from, so that those of the borrower's own technologies keep their meaning."""
    name = Text(f"{technology.name.en} ({lender})", f"{technology.name.ru} ({lender})")
    marked = technology.id if slug(lender) in technology.id else f"{technology.id}-{slug(lender)}"
    return evolve(technology, id=marked, name=name, aliases=())


@frozen(eq=False, slots=False)
class Shelf:
    """All that a database makes of some rules."""

    database: Database
    rules: Rules
    _built: dict[str, Chapter] = field(factory=dict)

    @cached_property
    def builder(self) -> Builder:
        notes = self.database.notes
        known = self.rules.chapters[notes.fuels_of].fuels if notes.fuels_of in self.rules.chapters else {}
        return Builder(Tabulator(self.database, self.rules.wording), vocabulary(notes, known))

    @cached_property
    def rows(self) -> dict[str, list[DatabaseRow]]:
        """By category, in the order of Annex I."""
        rows = defaultdict(list)
        for row in self.database.rows:
            for nfr in row.categories:
                rows[nfr].append(row)
        return {nfr: rows[nfr] for nfr in CATEGORIES if nfr in rows}

    @cached_property
    def entries(self) -> dict[str, list[FactorSet]]:
        """By category, for those that have a usable factor."""
        found = {nfr: entries_of(nfr, rows, self.database.notes) for nfr, rows in self.rows.items()}
        return {nfr: entries for nfr, entries in found.items() if entries}

    @cached_property
    def successions(self) -> dict[str, Succession]:
        """For the categories that both a shipped chapter and the database serve."""
        found = {}
        for nfr, chapter in self.rules.chapters.items():
            names = self.database.notes.successors.get(f"{chapter.id} {chapter.edition}")
            if names and nfr in self.entries:
                abatement = self.builder.abatement(self.rows[nfr])
                found[nfr] = Succession(nfr, chapter, names, self.entries[nfr], abatement, self.builder.tabulator)
        return found

    @cached_property
    def chapters(self) -> dict[str, Chapter]:
        """Every category that has a usable factor, by the database's tables."""
        return {nfr: self.chapter(nfr) for nfr in self.entries}

    @cached_property
    def borrowers(self) -> list[str]:
        """The categories that burn fuel, and have only the tables of others to do it by."""
        return [nfr for nfr in self.database.notes.sectors.categories if nfr not in self.entries and self._lent_to(nfr)]

    def chapter(self, nfr: str) -> Chapter:
        """That of a category which has entries, or is among the borrowers."""
        if nfr not in self._built:
            chapter = self._succeeded(nfr) if nfr in self.successions else self._standard(nfr)
            self._built[nfr] = _indexed(evolve(chapter, choices=self._choices(nfr)))
        return self._built[nfr]

    def _lent_to(self, nfr: str) -> list[FactorSet]:
        lenders = self.database.notes.sectors.of(nfr).borrows
        return [
            evolve(entry, owner=lender) for lender in lenders for entry in self.entries.get(lender, ()) if entry.fuel
        ]

    def _choices(self, nfr: str) -> dict[str, Named]:
        """The names of the labels that the category's rows have."""
        rows, known = self.rows.get(nfr, []), self.database.notes.sectors.choices
        labels = dict.fromkeys(label for row in rows for label in (row.fuel, row.abatement, row.region))
        names = {slug(label): known[slug(label)] for label in labels if slug(label) in known}
        names |= {slug(row.choice.name.en): row.choice for row in rows if row.choice}
        return {pick: Named(pick, plain.name, aliases=plain.aliases) for pick, plain in names.items()}

    def _burning(self, nfr: str) -> Process | None:
        """The process of a category that burns fuel, with its own technologies and then those that it borrows."""
        own, lent = [entry for entry in self.entries.get(nfr, ()) if entry.fuel], self._lent_to(nfr)
        if not own and not lent and not self.database.notes.sectors.of(nfr).unserved:
            return None

        def technologies() -> dict[str, Technology]:
            abatement = self.builder.abatement(self.rows.get(nfr, ()))
            found = list(self.builder.technologies([entry for entry in own if entry.tier > 1], abatement).values())
            for lender in dict.fromkeys(entry.owner for entry in lent):
                entries = [entry for entry in lent if entry.tier > 1 and entry.owner == lender]
                found += (_by_lender(each, lender) for each in self.builder.technologies(entries).values())
            return {technology.id: technology for technology in found}

        # Only aircraft burn a fuel that has no table at all, and mobile sources count it by mass.
        measure = next((entry.measure for entry in (*own, *lent)), "mass")
        return Process("fuel", _BURNING, measure, (nfr,), technologies=Deferred(technologies))

    def with_borrowed(self, chapter: Chapter, own: Sequence[FactorSet] = ()) -> Chapter:
        """The chapter with the technologies of combustion that it leaves to other categories."""
        entries = [
            evolve(entry, owner=nfr)
            for nfr in self.database.notes.borrows.get(chapter.id, ())
            for entry in self.entries.get(nfr, ())
            if entry.tier > 1 and entry.fuel and entry.measure == chapter.main.measure
        ]
        if not chapter.fuels or not (entries or own):
            return chapter

        def technologies() -> dict[str, Technology]:
            found = dict(chapter.main.technologies)
            for entry, technology in self.builder.technologies([*own, *entries]).items():
                lent = _by_lender(technology, entry.owner).name
                aliases = (*technology.aliases, lent.en, lent.ru) if entry.owner else technology.aliases
                found[technology.id] = evolve(technology, aliases=tuple(dict.fromkeys(aliases)))
            return found

        main = evolve(chapter.main, technologies=Deferred(technologies))
        return evolve(chapter, processes=chapter.processes | {main.id: main})

    def _standard(self, nfr: str) -> Chapter:
        notes, builder = self.database.notes, self.builder
        entries, rows, known = self.entries.get(nfr, []), self.rows.get(nfr, []), notes.sectors.of(nfr)
        processes = builder.products(nfr, [entry for entry in entries if not entry.fuel], builder.abatement(rows))
        if burning := self._burning(nfr):
            processes = {burning.id: burning, **processes}
        model = notes.models.get(nfr)
        return Chapter(
            id=entries[0].rows[0].code if entries else nfr,
            edition=self.database.edition,
            title=CATEGORIES[nfr].name,
            tree=STANDARD_TREE,
            categories=(nfr,),
            processes=processes,
            tables={},
            origin=rows[0].origin if rows else Origin(self.database.name),
            fuels=builder.fuels([entry for entry in entries if entry.fuel]) if burning else {},
            main_by_default=False,
            model=model.text if model else None,
            model_only=bool(model and model.only),
            unusable=_unusable(rows),
            descriptions={nfr: known.description} if known.description else {},
            unserved=known.unserved,
            main_pollutants=notes.sectors.main_pollutants,
            likely=known.likely,
        )

    def _succeeded(self, nfr: str) -> Chapter:
        """What the shipped chapter has no name for is added under the database's."""
        succession = self.successions[nfr]
        chapter, entries, abatement = succession.chapter, succession.other_entries, succession.other_abatement
        added = techniques(abatement)
        processes = {
            name: evolve(
                process,
                technologies={
                    key: evolve(technology, abatement=added | technology.abatement)
                    for key, technology in process.technologies.items()
                },
            )
            for name, process in chapter.processes.items()
        }
        for name, process in self.builder.products(
            nfr, [entry for entry in entries if not entry.fuel], abatement
        ).items():
            # A name that the chapter already answers to must keep its meaning.
            taken = matching(name, processes.values())
            name = f"{name}-{process.tier1.number if process.tier1 else 'other'}" if taken else name
            processes[name] = evolve(process, id=name, name=Text.plain(name) if taken else process.name)
        chapter = evolve(chapter, edition=self.database.edition, processes=processes)
        return self.with_borrowed(chapter, [entry for entry in entries if entry.fuel and entry.tier > 1])
