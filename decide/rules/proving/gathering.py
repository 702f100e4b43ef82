"""Reading rules for verification: whatever can be read is, so that one broken file does not hide the next."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import TypeVar

from attrs import define, evolve, field

from decide.files import Folder
from decide.model.catalogue import Chapter, Table
from decide.model.faults import Fault, InputError, Origin, collecting, raise_any, suggest
from decide.model.findings import Check
from decide.model.formula import Formula
from decide.model.nfr import CATEGORIES
from decide.model.rules import CHECKS_FOLDER, FORMULAS_FOLDER, STANDARD_TREE
from decide.model.tree import Tree
from decide.rules.chapters import load_chapters
from decide.rules.formulas.read import load_formulas
from decide.rules.load import load_checks, load_wording, missing_tree, own_rule_files, rule_files
from decide.rules.proving.chapter_flaws import restore_denominators
from decide.rules.proving.properties import FOLDER, Property, PropertyTerms, Waiver, is_superseded, read_properties
from decide.rules.proving.results import Remark
from decide.rules.strict_yaml import load_yaml
from decide.rules.tables import load_table
from decide.rules.trees import load_trees

T = TypeVar("T")
_PROVEN_FOLDERS = ("trees", "factors")


@define
class Gathered:
    """`files` are the rule files in force, and `own` those that are not as shipped.

    `loose_tables` are those of chapters that could not be read.
    """

    files: dict[str, bytes]
    own: dict[str, bytes]
    shipped_checks: set[str]
    trees: dict[str, Tree] = field(factory=dict)
    chapters: list[Chapter] = field(factory=list)
    formulas: dict[str, Formula] = field(factory=dict)
    loose_tables: list[Table] = field(factory=list)
    checks: dict[str, Check] = field(factory=dict)
    properties: list[Property] = field(factory=list)
    waivers: list[Waiver] = field(factory=list)
    faults: list[Fault] = field(factory=list)
    notes: list[Remark] = field(factory=list)

    def attempt(self, read: Callable[..., T], *arguments: object) -> T | None:
        """What `read` gives, or None. Its faults are kept, so that all can be told at once."""
        try:
            return read(*arguments)
        except InputError as error:
            self.faults += error.faults
            return None

    @property
    def tree_names(self) -> list[str]:
        """Of every tree file, whether or not it could be read."""
        return [path.stem for path in map(PurePosixPath, self.files) if path.parent.as_posix() == "trees"]


def changes_to_prove(own: Mapping[str, bytes]) -> bool:
    """Whether a project's rule files add or change a tree, a table or a property."""
    shipped = rule_files()
    proven = (name for name in own if name.startswith(_PROVEN_FOLDERS) and not name.startswith(CHECKS_FOLDER))
    return any(own[name] != shipped.get(name) for name in proven)


def gather_folder(folder: Path | None, as_printed: bool) -> Gathered:
    """Raises InputError only if the folder has no rule files, or one of them is not YAML."""
    own, misnamed = _own_files(folder) if folder else ({}, [])
    found = gather(own, as_printed)
    found.faults += misnamed
    if folder:
        found.notes += _overlay_notes(found, rule_files(), found.own)
    return found


def gather(own: Mapping[str, bytes], as_printed: bool = False) -> Gathered:
    """The shipped rules with a project's own files laid over them."""
    shipped = rule_files()
    own = {name: content for name, content in own.items() if content != shipped.get(name)}
    found = Gathered({**shipped, **own}, own, set(checks := load_checks(shipped)), checks=checks)
    for name, content in own.items():
        found.checks |= found.attempt(load_checks, {name: content}) or {}
        found.attempt(load_wording, {name: content})
    _read_trees(found)
    _read_chapters(found, as_printed)
    _read_properties(found, shipped, own)
    return found


def _own_files(folder: Path) -> tuple[dict[str, bytes], list[Fault]]:
    mend = "Give the folder that holds trees/ or factors/, whose files end in .yaml."
    if not folder.is_dir():
        raise InputError(Fault(Origin(str(folder)), "there is no such folder.", mend))
    files = Folder(folder)
    own = own_rule_files(files)
    misnamed = [
        Fault(Origin(name), "this file is never read under this name.", "Make its name end in .yaml.")
        for top in _PROVEN_FOLDERS
        for name in files.names(top)
        if name not in own and name.lower().removesuffix(".txt").endswith((".yml", ".yaml"))
    ]
    if not any(PurePosixPath(name).parts[0] in _PROVEN_FOLDERS for name in own):
        raise InputError(Fault(Origin(str(folder)), "there are no rule files here to verify.", mend), *misnamed)
    unreadable: list[Fault] = []
    for name, content in own.items():
        with collecting(unreadable):
            load_yaml(content, name)
    raise_any(unreadable)
    return own, misnamed


def _read_trees(found: Gathered) -> None:
    below = {name: content for name, content in found.files.items() if name.count("/") > 1}
    for name in (f"trees/{stem}.yaml" for stem in found.tree_names):
        found.trees |= found.attempt(load_trees, {**below, name: found.files[name]}) or {}


def _read_chapters(found: Gathered, as_printed: bool) -> None:
    folders: dict[PurePosixPath, dict[str, bytes]] = {}
    for name in sorted(name for name in found.files if name.startswith("factors/")):
        if name.startswith(FORMULAS_FOLDER):
            found.formulas |= found.attempt(load_formulas, {name: found.files[name]}) or {}
        else:
            folders.setdefault(PurePosixPath(name).parent, {})[name] = found.files[name]
    for files in folders.values():
        if not (chapters := found.attempt(load_chapters, files, False, found.formulas)):
            for name, content in files.items():
                # The faults of these files have just been noted.
                with suppress(InputError):
                    found.loose_tables.append(load_table(content, name, as_printed))
            continue
        if as_printed and (printed := found.attempt(load_chapters, files, True, found.formulas)):
            restore_denominators(printed[0], chapters[0])
            chapters = printed
        found.chapters += chapters
        found.faults += _chapter_faults(chapters[0], found)


def _chapter_faults(chapter: Chapter, found: Gathered) -> Iterator[Fault]:
    yield from missing_tree(chapter, found.tree_names)
    partners = [
        referral.nfr for process in chapter.processes.values() for referral in process.referrals if referral.nfr
    ]
    for nfr in dict.fromkeys((*chapter.categories, *partners)):
        if nfr not in CATEGORIES:
            yield Fault(chapter.origin, f'"{nfr}" is not a category as Annex I spells it.', suggest(nfr, CATEGORIES))


def _read_properties(found: Gathered, shipped: Mapping[str, bytes], own: Mapping[str, bytes]) -> None:
    """A project's properties add to the shipped ones and never take their place, whatever its files are called."""
    judged = [fact for tree in found.trees.values() for fact in tree.judged_facts]
    names = PropertyTerms(
        found.tree_names,
        {*found.checks, *found.shipped_checks},
        judged,
        {name for tree in found.trees.values() for name in tree.quantities()},
    )
    for files in (shipped, own):
        for name, content in files.items():
            is_read = name.startswith(FOLDER) and not is_superseded(content)
            if is_read and (read := found.attempt(read_properties, content, name, names)):
                found.properties += [evolve(claim, is_own=files is own) for claim in read[0]]
                found.waivers += read[1]
    known = [claim.name for claim in found.properties]
    for waiver in (waived for waived in found.waivers if waived.property not in known):
        cause = f'there is no property "{waiver.property}".'
        found.faults.append(Fault(waiver.origin, cause, suggest(waiver.property, known)))


def _overlay_notes(found: Gathered, shipped: Mapping[str, bytes], own: Mapping[str, bytes]) -> Iterator[Remark]:
    replaced = [name for name in own if name in shipped and not name.startswith(FOLDER)]
    added = len(own.keys() - shipped.keys())
    yield Remark("rules", Origin(""), f"Files added: {added}. Shipped files replaced: {len(replaced)}.", (*replaced,))
    included = {question.origin.file for tree in found.trees.values() for question in tree.questions.values()}
    included |= {leaf.origin.file for tree in found.trees.values() for leaf in tree.leaves.values()}
    for name in own:
        is_subtree = name.startswith("trees/") and name.count("/") > 1 and not name.startswith((FOLDER, CHECKS_FOLDER))
        if name.startswith(FOLDER) and name in shipped:
            yield Remark("rules", Origin(name), "The shipped properties are proven as well as those of this file.")
        elif is_subtree and name not in included and not found.faults:
            yield Remark("rules", Origin(name), "No tree includes this file, so it is neither used nor proven.")
    for tree in found.trees.values():
        if not found.faults and tree.id not in (STANDARD_TREE, *(chapter.tree for chapter in found.chapters)):
            yield Remark("rules", tree.origin, "No chapter names this tree, so no source is routed through it.")
