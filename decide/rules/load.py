"""Gathering the shipped rule files and a project's own, and reading them into Rules."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache

from decide.files import SHIPPED, Folder
from decide.model.catalogue import Chapter
from decide.model.faults import Fault, raise_any, suggest
from decide.model.files import Files
from decide.model.findings import SEVERITIES, Check
from decide.model.rules import CHECKS_FOLDER, MAPPINGS_FOLDER, RULES_FORMAT, Rules
from decide.model.text import Text
from decide.rules.chapters import load_chapters
from decide.rules.fallbacks import is_fallback
from decide.rules.formulas.reach import with_formulas
from decide.rules.formulas.read import load_formulas
from decide.rules.graph import columns_for, structure_faults
from decide.rules.keys.trees import CHECK, CHECKS_FILE
from decide.rules.strict_yaml import Node, load_yaml
from decide.rules.trees import load_trees
from decide.rules.wording import WORDING_FOLDER

RULE_FOLDERS = ("trees", "factors", WORDING_FOLDER, MAPPINGS_FOLDER)


def own_rule_files(files: Files) -> dict[str, bytes]:
    return {name: files.read(name) for folder in RULE_FOLDERS for name in files.names(folder) if name.endswith(".yaml")}


def rule_files(project: Files | None = None) -> dict[str, bytes]:
    """The shipped rule files, with a project's own added or put in the place of those of the same name."""
    return {**own_rule_files(Folder(SHIPPED)), **(own_rule_files(project) if project else {})}


def load_rules(project_files: Files | None = None) -> Rules:
    return read_rules(rule_files(project_files))


def read_rules(files: Mapping[str, bytes]) -> Rules:
    """Raises InputError unless every tree is whole and every chapter has one."""
    return _read_rules(tuple(files.items()))


@lru_cache(maxsize=4)
def _read_rules(items: tuple[tuple[str, bytes], ...]) -> Rules:
    files = dict(items)
    formulas = load_formulas(files)
    chapters = load_chapters(files, formulas=formulas)
    rules = Rules(
        {nfr: chapter for chapter in _newest_last(chapters) for nfr in chapter.categories},
        load_trees(files),
        load_checks(files),
        load_wording(files),
        mappings={name: content for name, content in files.items() if name.startswith(f"{MAPPINGS_FOLDER}/")},
        formulas=formulas,
    )
    raise_any(rule_faults(rules))
    return with_formulas(rules)


def _newest_last(chapters: list[Chapter]) -> list[Chapter]:
    """Where two chapters hold one category, the later edition serves it."""
    return sorted(chapters, key=lambda chapter: chapter.edition)


def rule_faults(rules: Rules) -> Iterator[Fault]:
    """What keeps the rules from being used at all: an unsound tree, or a chapter without one."""
    for tree in rules.trees.values():
        yield from structure_faults(tree, rules.checks, columns_for(tree, rules.distinct_chapters()))
    for chapter in rules.distinct_chapters():
        yield from missing_tree(chapter, rules.trees)


def missing_tree(chapter: Chapter, trees: Collection[str]) -> Iterator[Fault]:
    if chapter.tree not in trees:
        cause = f"there is no file trees/{chapter.tree}.yaml."
        yield Fault(chapter.origin, cause, suggest(chapter.tree, trees), "tree")


def _documents(files: Mapping[str, bytes], folder: str) -> Iterator[Node]:
    """In the order of `files`, so that an entry in a file the project adds wins over a shipped one."""
    for name, content in files.items():
        if name.startswith(f"{folder}/"):
            document = load_yaml(content, name)
            document.require_format(RULES_FORMAT)
            yield document


def load_wording(files: Mapping[str, bytes]) -> dict[str, Text]:
    """Every sentence of the wording files, by key. A later file overrides an earlier one."""
    own = (file for file in files.items() if file[0].startswith(f"{WORDING_FOLDER}/"))
    return {key: text for file in own for key, text in _wording_in(*file).items()}


@lru_cache(maxsize=64)
def _wording_in(name: str, content: bytes) -> dict[str, Text]:
    """Kept, since a run reads the reports' wording twice: with the rules, and again to write them."""
    return {
        key: node.translated()
        for document in _documents({name: content}, WORDING_FOLDER)
        for key, node in document.mapping().items()
        if key != "format"
    }


def load_checks(files: Mapping[str, bytes]) -> dict[str, Check]:
    """Every check of the rule files, by name."""
    checks = {}
    standing_in: dict[str, dict[str, float]] = {}
    for document in _documents(files, CHECKS_FOLDER):
        document.mapping(CHECKS_FILE)
        for name, node in document.get("checks").mapping().items():
            node.mapping(CHECK)
            limits = {key: limit.number() for key, limit in node.get("limits").mapping().items()}
            if is_fallback(document.origin.file):
                standing_in[name] = limits
            checks[name] = Check(
                name,
                node["severity"].choice(SEVERITIES),
                node["section"].text(),
                node["title"].translated(),
                node["message"].translated(),
                node["mend"].translated(),
                node.get("merges_pollutants").flag(),
                standing_in.get(name, {}) | limits,
            )
    return checks
