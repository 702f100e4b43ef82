"""Rules with a factor database laid beside them: a project's, a finished run's, or one named in a command."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import lru_cache
from pathlib import Path

from attrs import evolve

from decide.database.chapters import Shelf
from decide.database.notes import read_notes
from decide.database.parameters import with_database_parameters
from decide.database.rows import read_database
from decide.files import read_file
from decide.inputs.own_processes import with_own_processes
from decide.inputs.settings import database_choice
from decide.model.catalogue import Chapter, Loan, Named
from decide.model.faults import Fault, raise_any
from decide.model.files import Files
from decide.model.rules import Rules
from decide.model.run import INPUT, RULE, Run
from decide.model.settings import DatabaseChoice
from decide.model.spelling import slug
from decide.rules.chapters import is_database_note
from decide.rules.fallbacks import with_fallbacks
from decide.rules.formulas.reach import with_formulas
from decide.rules.load import read_rules, rule_files


def open_shelf(path: Path, rule_contents: Mapping[str, bytes]) -> Shelf:
    """Reads a database from disk. Raises InputError."""
    return shelf_of(read_file(path), path.name, rule_contents)


def rules_with(database: Path | None, project: Files | None = None) -> Rules:
    """For a command that is given the database as a file."""
    contents = rule_files(project)
    return read_rules(contents) if database is None else extended(open_shelf(database, contents))


def shelf_of(content: bytes, name: str, rule_contents: Mapping[str, bytes]) -> Shelf:
    """A database under some rule files. The last two are kept, since reading one is slow."""
    notes = tuple(file for file in rule_contents.items() if is_database_note(file[0]))
    return _shelf(content, name, notes, read_rules(rule_contents))


@lru_cache(maxsize=2)
def _shelf(content: bytes, name: str, notes: tuple[tuple[str, bytes], ...], rules: Rules) -> Shelf:
    return Shelf(read_database(content, name, read_notes(dict(notes))), rules)


def extended(shelf: Shelf, use_for: Collection[str] = ()) -> Rules:
    """A category that has a chapter keeps it, unless it is among `use_for`."""
    return _extended(shelf, frozenset(use_for))


@lru_cache(maxsize=4)
def _extended(shelf: Shelf, use_for: frozenset[str]) -> Rules:
    rules = shelf.rules
    served = [*shelf.entries, *shelf.borrowers]
    borrowing = {chapter: shelf.with_borrowed(chapter) for chapter in rules.distinct_chapters()}
    chapters = {nfr: borrowing[chapter] for nfr, chapter in rules.chapters.items()}
    chapters |= {
        nfr: shelf.chapter(nfr) for nfr in served if nfr in use_for or nfr not in chapters or not chapters[nfr].edition
    }
    chapters = _with_loans(chapters)
    successors = {
        (nfr, old): new for nfr, succession in shelf.successions.items() for old, new in succession.successors.items()
    }
    formulas = {name: with_database_parameters(formula, shelf.database) for name, formula in rules.formulas.items()}
    return with_formulas(
        evolve(rules, chapters=chapters, database=shelf.database.name, successors=successors, formulas=formulas)
    )


def _with_loans(chapters: dict[str, Chapter]) -> dict[str, Chapter]:
    """Every category that burns fuel may borrow the Tier 1 tables of those that count it the same way."""
    loans: dict[str, dict[str, Loan]] = defaultdict(dict)
    choices: dict[str, Named] = {}
    for nfr, chapter in chapters.items():
        for fuel in chapter.fuels.values():
            if fuel.table:
                loans[chapter.main.measure][f"{slug(nfr)}-{fuel.id}"] = Loan(nfr, fuel, fuel.table)
                choices |= {pick: chapter.choices[pick] for pick in fuel.table.labels if pick in chapter.choices}
    borrowing = {
        chapter: evolve(chapter, loans=loans[chapter.main.measure], choices=choices | chapter.choices)
        for chapter in chapters.values()
        if chapter.fuels
    }
    return {nfr: borrowing.get(chapter, chapter) for nfr, chapter in chapters.items()}


def project_rules(files: Files, rule_contents: Mapping[str, bytes]) -> Rules:
    """Raises InputError if the project names a database that cannot be used."""
    if (choice := database_choice(files)) is None:
        return read_rules(rule_contents)
    return _chosen(choice, files.read(choice.file), rule_contents)


def rules_of(run: Run) -> Rules:
    """The rules that a run was made by, from its record alone."""
    contents = with_fallbacks(run.contents(RULE))
    choice = run.settings.factor_database
    rules = _chosen(choice, run.contents(INPUT)[choice.file], contents) if choice else read_rules(contents)
    return with_own_processes(rules, run.own_processes)


def _chosen(choice: DatabaseChoice, content: bytes, rule_contents: Mapping[str, bytes]) -> Rules:
    shelf = shelf_of(content, choice.file, rule_contents)
    raise_any(
        Fault(choice.origin, f"{choice.file} has no usable factor for {nfr}.", "Take it off the list.", "use_for")
        for nfr in choice.use_for
        if nfr not in shelf.entries
    )
    return extended(shelf, choice.use_for)
