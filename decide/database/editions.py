"""A shipped chapter with the database's tables in the place of its own. Its names, tree and safeguards stay."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from attrs import evolve

from decide.database.entries import FactorSet
from decide.database.parts import Abatement
from decide.database.tables import Tabulator
from decide.model.catalogue import Chapter, Factor, Process, Table, Technique, Technology
from decide.model.spelling import slug

T = TypeVar("T")


def _stems(words: Iterable[str]) -> set[str]:
    """Enough of each word for "pellet" to be "pellets"."""
    return {word[:5] for word in words}


class Succession:
    """`successors` has the database's factor for each shipped one, by its id. `other_...` is what nothing matched."""

    def __init__(
        self,
        nfr: str,
        shipped: Chapter,
        names: Mapping[str, tuple[str, str]],
        entries: Sequence[FactorSet],
        abatement: Sequence[Abatement],
        tabulator: Tabulator,
    ) -> None:
        self._names, self._entries, self._abatement, self._tabulator = names, entries, abatement, tabulator
        self._tables: dict[FactorSet, Table] = {}
        self._taken: set[Abatement] = set()
        self.successors: dict[str, Factor] = {}
        measure = shipped.main.measure
        self.chapter = evolve(
            shipped,
            categories=(nfr,),
            processes={name: self._process(process) for name, process in shipped.processes_of(nfr).items()},
            fuels={name: evolve(fuel, table=self._table(fuel.table, measure)) for name, fuel in shipped.fuels.items()},
            errata=(),
        )
        self.other_entries = [entry for entry in entries if entry not in self._tables]
        self.other_abatement = [technique for technique in abatement if technique not in self._taken]

    def _find(self, key: str, candidates: Mapping[T, tuple[str, str]]) -> T | None:
        """By number and name; a table that has been renumbered is found if its name is the only such."""
        if key not in self._names:
            return None
        number, name = self._names[key]
        named = [
            candidate for candidate, (_, own) in candidates.items() if (slug(own).startswith(name) if name else not own)
        ]
        numbered = [candidate for candidate in named if slug(candidates[candidate][0]) == number]
        alone = name and sum(other == name for _, other in self._names.values()) == 1
        found = numbered or (named if alone else [])
        return found[0] if len(found) == 1 else None

    def _table(self, shipped: Table | None, measure: str) -> Table | None:
        if shipped is None:
            return None
        bases = (
            factor.basis.en for factor in shipped.factors.values() if factor.basis and factor.unit.measure == measure
        )
        words = _stems(word for basis in bases for word in slug(basis).split("-"))
        # A factor per tonne of coal is no successor of one per tonne of coke.
        alike = (
            candidate
            for candidate in self._entries
            if not candidate.words or not words or _stems(candidate.words) & words
        )
        fitting = (candidate for candidate in alike if (candidate.tier, candidate.measure) == (shipped.tier, measure))
        if not (
            entry := self._find(
                shipped.number,
                {candidate: (candidate.number, candidate.name or candidate.fuel) for candidate in fitting},
            )
        ):
            return None
        if entry not in self._tables:
            self._tables[entry] = evolve(
                self._tabulator.against(self._tabulator.table([entry]), shipped), title=shipped.title
            )
        self._note(shipped.factors, self._tables[entry].factors)
        return self._tables[entry]

    def _note(self, old: Mapping[str, Factor], new: Mapping[str, Factor]) -> None:
        self.successors |= {factor.id: new[name] for name, factor in old.items() if name in new}

    def _technique(self, shipped: Technique, measure: str) -> Technique | None:
        table, efficiencies = self._table(shipped.table, measure), {}
        key = next((f"{efficiency.table} {shipped.id}" for efficiency in shipped.efficiencies.values()), "")
        if found := self._find(key, {abatement: (abatement.table, abatement.name) for abatement in self._abatement}):
            self._taken.add(found)
            self._note(shipped.efficiencies, efficiencies := found.efficiencies)
        return evolve(shipped, table=table, efficiencies=efficiencies) if table or efficiencies else None

    def _technology(self, shipped: Technology, measure: str) -> Technology:
        abatement = {
            name: new for name, technique in shipped.abatement.items() if (new := self._technique(technique, measure))
        }
        lost = shipped.baseline in shipped.abatement and shipped.baseline not in abatement
        table = self._table(shipped.table, measure)
        return evolve(shipped, table=table, abatement=abatement, baseline="" if lost else shipped.baseline)

    def _process(self, shipped: Process) -> Process:
        measure = shipped.measure
        technologies = {
            name: self._technology(technology, measure) for name, technology in shipped.technologies.items()
        }
        return evolve(
            shipped,
            tier1=self._table(shipped.tier1, measure),
            general=self._technology(shipped.general, measure) if shipped.general else None,
            technologies={name: technology for name, technology in technologies.items() if technology.table},
        )
