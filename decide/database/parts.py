"""The named parts of a chapter, made from entries: fuels, technologies, abatement and processes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from typing import TypeVar

from attrs import evolve, frozen

from decide.database.deferred import Deferred
from decide.database.entries import FactorSet, names_of, table_order
from decide.database.notes import Notes
from decide.database.row_notes import PlainName, fill_blanks
from decide.database.rows import DatabaseRow
from decide.database.tables import Tabulator
from decide.model.catalogue import Factor, Fuel, FuelUse, Named, Process, Table, Technique, Technology
from decide.model.spelling import slug
from decide.model.text import Text

N = TypeVar("N", bound=Named)
_LONGEST_ID = 48
_TRAILER = re.compile(r"\s*\([^()]*\)$| (production|manufacture)$", re.I)


@frozen(eq=False)
class Abatement:
    """A technique's efficiencies. `technology` is the slug of the one that the database gives it for, if any."""

    name: str
    table: str
    technology: str
    efficiencies: dict[str, Factor]


def unique_ids(names: Sequence[tuple[str, str]]) -> list[str]:
    """For each name and table number: the name cut short, with the number or in full where that is needed."""
    short = [slug(name)[: _LONGEST_ID + 1] for name, _ in names]
    short = [text.rpartition("-")[0] or text if len(text) > _LONGEST_ID else text for text in short]
    forms = [
        (cut or f"table-{slug(number)}", f"{cut or 'table'}-{slug(number)}", f"{slug(name) or 'table'}-{slug(number)}")
        for cut, (name, number) in zip(short, names, strict=True)
    ]
    counts = [Counter(column) for column in zip(*forms, strict=True)]
    taken: Counter[str] = Counter()
    ids = []
    for form in forms:
        chosen = next(
            (candidate for candidate, count in zip(form, counts, strict=True) if count[candidate] == 1), form[-1]
        )
        taken[chosen] += 1
        ids.append(chosen if taken[chosen] == 1 else f"{chosen}-{taken[chosen]}")
    return ids


def vocabulary(notes: Notes, shipped: Mapping[str, Fuel]) -> dict[str, Fuel]:
    """Every fuel that a row may name, as yet without a table."""
    return {
        name: evolve(fuel, table=None, aliases=(*fuel.aliases, *notes.fuel_aliases.get(name, ())))
        for name, fuel in {**shipped, **notes.more_fuels}.items()
    }


@frozen(eq=False)
class Builder:
    """Makes the named parts of chapters. `known_fuels` are all that a row may name."""

    tabulator: Tabulator
    known_fuels: dict[str, Fuel]

    @property
    def notes(self) -> Notes:
        return self.tabulator.database.notes

    def served(self, entry: FactorSet) -> tuple[str, ...]:
        """A spelling that we do not know is a fuel of its own."""
        served, note = self.notes.serves.get(slug(entry.fuel), (slug(entry.fuel),)), entry.rows[0].table_note
        same = self.notes.sectors.of(entry.nfr).same_fuel
        return (*(note.fuels if note else ()), *served, *(name for name, other in same.items() if other in served))

    def fuels(self, entries: Sequence[FactorSet]) -> dict[str, Fuel]:
        """Each with the Tier 1 tables that name it, else those of its group."""
        fuels = dict(self.known_fuels)
        naming: dict[str, list[FactorSet]] = defaultdict(list)
        for entry in entries:
            for name in self.served(entry):
                fuels.setdefault(name, Fuel(name, Text.plain(entry.fuel), name))
                naming[name] += [entry] if entry.tier == 1 else []
        tables: dict[tuple[FactorSet, ...], Table] = {}
        for name, fuel in fuels.items():
            own = tuple(naming[name] or naming[fuel.group])
            # Petrol whose factors depend on the engine has to be named by its kind.
            if own and all(len(naming[kind]) <= len(own) for kind in self.notes.kinds.get(name, ())):
                tables[own] = tables.get(own) or self.tabulator.table(own)
                fuels[name] = evolve(fuel, table=tables[own])
        return fuels

    def abatement(self, rows: Iterable[DatabaseRow]) -> list[Abatement]:
        """The techniques that these rows give efficiencies for, in the order of their tables."""
        groups: dict[tuple[str, str, str], list[DatabaseRow]] = defaultdict(list)
        for row in rows:
            if row.is_efficiency and row.unit:
                groups[row.table, slug(names_of(row, self.notes)[0]), slug(row.abatement)].append(row)
        found = [
            Abatement(same[0].abatement, table, technology, efficiencies)
            for (table, technology, _), same in groups.items()
            if (efficiencies := self.tabulator.efficiencies(same))
        ]
        return sorted(found, key=lambda abatement: (table_order(abatement.table), abatement.name))

    def technologies(
        self, entries: Sequence[FactorSet], abatement: Sequence[Abatement] = ()
    ) -> dict[FactorSet, Technology]:
        """Abatement that is not given for one of them is open to all."""
        names = {slug(entry.name) for entry in entries} - {""}
        found = {}
        for entry, name in zip(entries, unique_ids([(each.name, each.number) for each in entries]), strict=True):
            fitting = [
                technique
                for technique in abatement
                if technique.technology == slug(entry.name) or technique.technology not in names
            ]
            served = self.served(entry) if entry.fuel else ()
            members = [fuel.id for fuel in self.known_fuels.values() if fuel.group in served]
            technology = Technology(
                slug(entry.name) if entry.rows[0].classes else name,
                self.notes.sectors.translated(entry.name or f"Table {entry.number}"),
                self.tabulator.table([entry]),
                abatement=techniques(fitting),
                aliases=_shorter(entry.name),
                fuels=tuple(dict.fromkeys((*served, *members))),
                fuel_use=self._fuel_use(entry.name) if entry.rows[0].classes else None,
            )
            found[entry] = _renamed(technology, entry.rows[0].title)
        return _with_plain_ids(found)

    def _fuel_use(self, vehicle_class: str) -> FuelUse | None:
        for note in self.notes.sectors.fuel_use:
            if fitting := note.pattern.fullmatch(vehicle_class):
                row = self.tabulator.database.fuel_use.get(slug(fill_blanks(note.label, fitting.groupdict(""))))
                return FuelUse(note.fuel, row.value, row.table, row.origin) if row and row.value else None
        return None

    def products(self, nfr: str, entries: Sequence[FactorSet], abatement: Sequence[Abatement]) -> dict[str, Process]:
        """One process for each thing that is counted. Its Tier 2 tables are its technologies."""
        wholes: dict[tuple[str, str, frozenset[str]], list[FactorSet]] = defaultdict(list)
        for entry in (each for each in entries if each.tier == 1):
            wholes[entry.name, entry.measure, entry.words].append(entry)
        parts: dict[tuple[str, str, frozenset[str]], list[FactorSet]] = defaultdict(list, {key: [] for key in wholes})
        for entry in (each for each in entries if each.tier > 1):
            exact, words = ("", entry.measure, entry.words), entry.words
            near = [key for key in wholes if key[:2] == exact[:2] and (key[2] <= words or words <= key[2])]
            parts[near[0] if len(near) == 1 else exact].append(entry)
        technologies = cache(lambda: self.technologies([each for each in entries if each.tier > 1], abatement))

        def technologies_of(own: list[FactorSet]) -> dict[str, Technology]:
            return {technologies()[entry].id: technologies()[entry] for entry in own}

        firsts = [(wholes.get(key) or own)[0] for key, own in parts.items()]
        titles = [key[0] or _counted(first) for key, first in zip(parts, firsts, strict=True)]
        ids = unique_ids([(title, first.measure) for title, first in zip(titles, firsts, strict=True)])
        found = {}
        for name, title, first, (key, own) in zip(ids, titles, firsts, parts.items(), strict=True):
            whole = wholes.get(key, [])
            tier1 = self.tabulator.table(whole, exclusive=len(whole) > 1) if whole else None
            # With no Tier 2 table, abatement can still be named: it acts on a factor of the compiler's own.
            text, plain = self.notes.sectors.translated(title), self.notes.sectors.of(nfr).processes.get(name)
            tier1 = evolve(tier1, title=plain.name) if tier1 and plain else tier1
            general = Technology(name, text, abatement=techniques(abatement)) if abatement and not own else None
            process = Process(
                *(name, text, first.measure, (nfr,), tier1, general),
                technologies=Deferred(partial(technologies_of, own)),
                annex_labels=self._annex_labels(nfr, first) if tier1 and tier1.factors else (),
            )
            found[name] = _renamed(process, plain)
        return found

    def _annex_labels(self, nfr: str, entry: FactorSet) -> tuple[str, ...]:
        """Only a basis that names a product can settle a label."""
        name, noted = _counted(entry), self.notes.annex_labels
        own = (entry.basis, name, f"{name} produced", f"{name} production") if entry.words and not entry.name else ()
        return (*own, *noted.get(entry.measure, ()), *noted.get(nfr, ()))


def techniques(abatement: Sequence[Abatement]) -> dict[str, Technique]:
    """Abatement as the techniques that a row may name, by id."""
    ids = unique_ids([(technique.name, technique.table) for technique in abatement])
    return {
        name: Technique(name, Text.plain(technique.name), efficiencies=technique.efficiencies)
        for name, technique in zip(ids, abatement, strict=True)
    }


def _renamed(named: N, plain: PlainName | None) -> N:
    """Under our plain name, if it has one. It still answers to the database's."""
    if plain is None:
        return named
    return evolve(named, name=plain.name, aliases=tuple(dict.fromkeys((*plain.aliases, named.name.en, *named.aliases))))


def _with_plain_ids(technologies: dict[FactorSet, Technology]) -> dict[FactorSet, Technology]:
    """A technology with a plain name of its own takes its id from that, and still answers to the earlier id."""
    titled = {entry: slug(technology.name.en) for entry, technology in technologies.items() if entry.rows[0].title}
    taken = Counter([*titled.values(), *(technology.id for technology in technologies.values())])
    return {
        entry: evolve(technology, id=titled[entry], aliases=(*technology.aliases, technology.id))
        if taken[titled.get(entry, "")] == 1
        else technology
        for entry, technology in technologies.items()
    }


def _shorter(name: str) -> tuple[str, ...]:
    """The name without its last brackets, or as "Flat glass" for "Flat glass production"."""
    short = _TRAILER.sub("", name).strip()
    return (short,) if short and short != name else ()


def _counted(entry: FactorSet) -> str:
    """A name for what an entry is per, without the words that tell nothing."""
    words = [word for word in entry.basis.split() if set(slug(word).split("-")) & entry.words]
    return " ".join(words) or ("product" if "product" in entry.basis else entry.measure)
