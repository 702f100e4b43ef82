"""Reads the folders under factors/: each a chapter.yaml and the table files that it names."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath
from typing import Any

from attrs import define, field

from decide.model.catalogue import (
    UNABATED,
    Chapter,
    Charge,
    Fuel,
    Named,
    Process,
    Referral,
    Table,
    Technique,
    Technology,
)
from decide.model.dimensions import dimension_of
from decide.model.faults import Fault, InputError, Origin, collecting, raise_any, suggest
from decide.model.formula import Formula
from decide.model.pollutants import POLLUTANTS, SIZE_CLASSES
from decide.model.rules import FORMULAS_FOLDER, RULES_FORMAT
from decide.model.spelling import fold
from decide.rules.chapter_checks import read_chapter_checks
from decide.rules.formulas.equation import read_equation
from decide.rules.formulas.read import load_formulas, read_formula
from decide.rules.keys.chapters import (
    CHAPTER,
    CHARGE,
    EQUATION_ERRATUM,
    FUEL_GROUP,
    NAMED,
    PROCESS,
    REFERRAL,
    TECHNIQUE,
    TECHNOLOGY,
)
from decide.rules.strict_yaml import Node, load_yaml, read_each, read_entries
from decide.rules.tables import load_table, read_erratum, read_pollutants

# What is known about the factor database. It is no chapter, and is read only with a database at hand.
DATABASE_NOTES = "factors/eea-database.yaml"
DATABASE_SECTORS = "factors/eea-database/"


def is_database_note(name: str) -> bool:
    """Whether a rule file tells about the factor database, and so is no part of a chapter."""
    return name == DATABASE_NOTES or name.startswith(DATABASE_SECTORS)


def _is_of_a_chapter(name: str) -> bool:
    return not is_database_note(name) and not name.startswith(FORMULAS_FOLDER)


def load_chapters(
    files: Mapping[str, bytes], as_printed: bool = False, formulas: Mapping[str, Formula] | None = None
) -> list[Chapter]:
    """The chapters among `files`, in the order of their folders. Raises the faults of all the files together."""
    folders: dict[PurePosixPath, dict[str, bytes]] = defaultdict(dict)
    for name in sorted(files):
        path = PurePosixPath(name)
        if name.startswith("factors/") and path.suffix in (".yaml", ".yml") and _is_of_a_chapter(name):
            folders[path.parent][name] = files[name]
    chapters: list[Chapter] = []
    faults: list[Fault] = []
    formulas = load_formulas(files) if formulas is None else formulas
    for folder, contents in folders.items():
        reader = _Folder(as_printed, faults, formulas)
        with collecting(faults):
            chapters.append(reader.read(folder, contents))
    raise_any(faults)
    return chapters


@define
class _Folder:
    as_printed: bool
    faults: list[Fault]
    formulas: Mapping[str, Formula]
    root: Node = field(init=False)
    tables: dict[str, Table] = field(factory=dict)
    unreadable: set[str] = field(factory=set)
    equations: int = 0

    def read(self, folder: PurePosixPath, contents: dict[str, bytes]) -> Chapter:
        index = str(folder / "chapter.yaml")
        for name, content in contents.items():
            if name != index:
                self._add_table(content, name)
        if index not in contents:
            cause, mend = "this table belongs to no chapter.", f"Add {index}, or move the file to its chapter's folder."
            raise InputError(*(Fault(Origin(name), cause, mend) for name in contents))
        root = self.root = load_yaml(contents[index], index)
        root.require_format(RULES_FORMAT)
        root.mapping(CHAPTER)
        chapter, edition = root["chapter"].text(), root["edition"].text()
        for table in self.tables.values():
            if (table.chapter, table.edition) != (chapter, edition):
                cause = f"the table is of {table.chapter} ({table.edition}), but {index} is {chapter} ({edition})."
                self.faults.append(Fault(table.origin, cause, "Correct `chapter` and `edition`, or move the file."))
        errata = read_each(root.get("errata").items(), lambda node: read_erratum(node, EQUATION_ERRATUM))
        processes = read_entries(root["processes"], self._process)
        for nfr in root["categories"].texts():
            self._require_distinct(root["processes"], (each for each in processes.values() if nfr in each.categories))
        columns = {name: node.read(_unit) for name, node in root.get("columns").mapping().items()}
        charge = _charge(root["charge"]) if root.get("charge") else None
        if charge:
            columns[charge.column] = "t/t"
        return Chapter(
            id=chapter,
            edition=edition,
            title=root["title"].translated(),
            tree=root.get("tree").text() or chapter,
            categories=root["categories"].texts(),
            processes=processes,
            tables=dict(sorted(self.tables.items(), key=lambda item: (len(item[0]), item[0]))),
            origin=root.origin,
            fuels=self._fuels(root.get("fuels")),
            errata=() if self.as_printed else errata,
            descriptions={
                nfr: node.translated()
                for nfr, node in root.get("descriptions").mapping(root["categories"].texts()).items()
            },
            columns=columns,
            charge=charge,
            checks=read_chapter_checks(root.get("checks"), processes),
            large_plants=root.get("large_plants").text(),
            rating=root["rating"].translated() if root.get("rating") else None,
        )

    def _add_table(self, content: bytes, name: str) -> None:
        try:
            table = load_table(content, name, self.as_printed)
        except InputError as error:
            self.faults.extend(error.faults)
            self.unreadable.add(PurePosixPath(name).stem)
            return
        if (first := self.tables.setdefault(table.number, table)) is not table:
            cause = f"Table {table.number} is also in {first.origin.file}."
            self.faults.append(Fault(table.origin, cause, "Keep one of the two, or correct `table`."))

    def _find(self, node: Node) -> Table:
        if node.text() in self.tables:
            return self.tables[node.text()]
        if node.text() in self.unreadable:
            raise InputError  # Its own faults are already reported.
        node.fail(f"there is no Table {node.text()} in this folder.", suggest(node.text(), self.tables))

    def _table(self, node: Node, measure: str) -> Table | None:
        if not node:
            return None
        table = self._find(node)
        if not table.factors:
            node.fail(f"Table {table.number} holds efficiencies, not factors.", "Name it under `efficiency`.")
        if all(factor.unit.measure not in (measure, "") for factor in table.factors.values()):
            node.fail(f"Table {table.number} has no factor per unit of {measure}.", "Correct `measure` or the table.")
        return table

    def _fuels(self, node: Node) -> dict[str, Fuel]:
        def group(entry: Node) -> tuple[Fuel, ...]:
            entry.mapping(FUEL_GROUP)
            table = self._table(entry.get("table"), "energy")

            def fuel(member: Node) -> Fuel:
                member.mapping(None if member is entry else NAMED)
                return Fuel(**_names(member), group=entry.key, table=table, gas=member.get("gas").flag())

            return read_each([entry, *entry.get("members").mapping().values()], fuel)

        fuels = [fuel for members in read_entries(node, group).values() for fuel in members]
        self._require_distinct(node, fuels)
        return {fuel.id: fuel for fuel in fuels}

    def _process(self, node: Node) -> Process:
        node.mapping(PROCESS)
        measure = node.get("measure").text() or "mass"
        categories = self.root["categories"].texts()

        def technology(entry: Node) -> Technology:
            entry.mapping(TECHNOLOGY)
            return self._technology(entry, measure, _names(entry) | {"stand_alone": entry.get("stand_alone").flag()})

        technologies = read_entries(node.get("technologies"), technology)
        self._require_distinct(node.get("technologies"), technologies.values())
        general = self._technology(node, measure, {"id": "", "name": node["name"].translated()})
        return Process(
            **_names(node),
            measure=measure,
            categories=tuple(item.choice(categories) for item in node.get("categories").items()) or categories,
            tier1=self._table(node.get("tier1"), measure),
            general=general if general.table or general.abatement else None,
            technologies=technologies,
            default_technology=node.get("default_technology").choice(technologies),
            in_tier1=node.get("in_tier1").flag(),
            on_site=node.get("on_site").flag(),
            stage=node.get("stage").choice(PROCESS.choices("stage")),
            formula=self._formula(node, measure),
            referrals=read_each(node.get("sends").items(), lambda entry: self._referral(entry, node.key)),
            annex_labels=node.get("annex_labels").texts(),
        )

    def _technology(self, node: Node, measure: str, names: dict[str, Any]) -> Technology:
        abatement = read_entries(node.get("abatement"), lambda entry: self._technique(entry, measure))
        self._require_distinct(node.get("abatement"), abatement.values())
        by_size = [name for name, technique in abatement.items() if technique.efficiencies.keys() & SIZE_CLASSES]
        baseline = node.get("baseline").choice((UNABATED, *by_size))
        return Technology(
            **names, table=self._table(node.get("table"), measure), baseline=baseline, abatement=abatement
        )

    def _technique(self, node: Node, measure: str) -> Technique:
        node.mapping(TECHNIQUE)
        if bool(node.get("table")) == bool(node.get("efficiency")):
            node.fail("abatement needs either `table` or `efficiency`.", "Give exactly one of the two.")
        if node.get("table"):
            return Technique(**_names(node), table=self._table(node["table"], measure))
        table = self._find(node["efficiency"])
        if node.key not in table.efficiencies:
            mend = suggest(node.key, table.efficiencies) if table.efficiencies else "Name it under `table`."
            node["efficiency"].fail(f'Table {table.number} has no efficiencies for "{node.key}".', mend)
        return Technique(
            **_names(node), efficiencies=table.efficiencies[node.key], of_tier1=node.get("of_tier1").flag()
        )

    def _referral(self, node: Node, sender: str) -> Referral:
        node.mapping(REFERRAL)
        if bool(node.get("nfr")) == bool(node.get("process")):
            node.fail("this must name either `nfr` or `process`.", "Give exactly one of the two.")
        if node.get("pollutants") and node.get("except"):
            node.fail("this has both `pollutants` and `except`.", "Keep one of the two.")
        pollutants = read_pollutants(node.get("pollutants"))
        if kept := read_pollutants(node.get("except")):
            pollutants = tuple(pollutant for pollutant in POLLUTANTS if pollutant not in kept)
        process = node.get("process").choice([name for name in self.root["processes"].mapping() if name != sender])
        return Referral(node["section"].text(), node.get("nfr").text(), process, pollutants)

    def _formula(self, process: Node, measure: str) -> Formula | None:
        """A process's own formula or equation, or the shared formula that it names."""
        chapter, edition, node = self.root["chapter"].text(), self.root["edition"].text(), process.get("formula")
        if process.get("equation"):
            if node:
                process.fail("this has both `equation` and `formula`.", "Keep one of the two.")
            # Ids must differ where a chapter has several equations.
            name = f"equation/{process.key}" if self.equations else "equation"
            self.equations += 1
            return read_equation(process["equation"], name, chapter, edition, measure)
        if not node:
            return None
        shared = isinstance(node.value, str)
        formula = (
            self.formulas[node.choice(self.formulas)] if shared else read_formula(node, process.key, chapter, edition)
        )
        if formula.measure != measure:
            node.fail(f"the formula is not per unit of {measure}.", "Correct it or the process's `measure`.")
        return formula

    def _require_distinct(self, node: Node, things: Iterable[Named]) -> None:
        """A name that meant two things would be resolved by a guess."""
        meanings: dict[str, Named] = {}
        for thing in things:
            for name in (thing.id, thing.name.en, thing.name.ru, *thing.aliases, *thing.snap):
                first = meanings.setdefault(fold(name), thing)
                if first is not thing:
                    cause = f'"{name}" names both {first.id} and {thing.id}.'
                    self.faults.append(Fault(node.origin, cause, "Keep it for one of them.", node.key))
                    break


def _names(node: Node) -> dict[str, Any]:
    name = node["name"].translated()
    return {"id": node.key, "name": name, "aliases": node.get("aliases").texts(), "snap": node.get("snap").texts()}


def _charge(node: Node) -> Charge:
    node.mapping(CHARGE)
    limits = [item.number() for item in node["limits"].items()]
    if len(limits) != 2 or not 0 < limits[0] < limits[1]:
        node["limits"].fail("this is no range of yields.", "Give two numbers above zero, the lesser first.")
    return Charge(node["column"].text(), node["words"].texts(), (limits[0], limits[1]))


def _unit(text: str) -> str:
    dimension_of(text)
    return text
