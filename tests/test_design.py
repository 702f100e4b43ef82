"""The rules of the code itself, as docs/code-map.md states them."""

import ast
import re
import sys
import tomllib
from importlib import import_module
from importlib.metadata import packages_distributions

import pytest

from decide.files import SHIPPED
from decide.model.nfr import CATEGORIES, NFR09
from decide.rules.load import load_rules

# Each part imports only those before it.
ORDER = (
    *("version", "model", "files", "output", "rules", "inputs", "database", "estimation", "submission"),
    *("analysis", "audit", "render", "pipeline", "starter", "proof", "api", "__init__", "cli", "__main__"),
)
# Words that are also the id of something in a chapter.
SAME_WORD = {
    "inputs/annex1/layout.py": {"liquid", "solid", "gaseous", "biomass"},  # The template's own columns.
    "model/annex1.py": {"liquid", "solid", "gaseous", "biomass"},
    "render/annex1/new_workbook.py": {"biomass"},
    "render/documents/word_format.py": {"lead"},  # A class of paragraph.
}
EXAMPLES_IN_HELP = {"cli/tracing.py": {"2.C.1"}, "inputs/codes.py": {"1A2c"}}
MODULES = {
    path.relative_to(SHIPPED / "decide").as_posix(): ast.parse(path.read_text(encoding="utf-8"))
    for path in sorted((SHIPPED / "decide").rglob("*.py"))
}
CODE_MAP = (SHIPPED / "docs" / "code-map.md").read_text(encoding="utf-8")


def imports(module):
    """Dotted names, whether imported at the top or inside a function."""
    for node in ast.walk(module):
        if isinstance(node, ast.Import):
            yield from (one.name for one in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level
            yield from (f"{node.module}.{one.name}" for one in node.names)


def strings(module):
    """All but docstrings."""
    alone = {node.value for node in ast.walk(module) if isinstance(node, ast.Expr)}
    constants = (node.value for node in ast.walk(module) if isinstance(node, ast.Constant) and node not in alone)
    return {one for one in constants if isinstance(one, str)}


def test_imports_point_one_way():
    backwards = [
        (path, name)
        for path, module in MODULES.items()
        for name in imports(module)
        if (parts := [*name.split("."), "__init__"])[0] == "decide"
        if ORDER.index(parts[1]) > ORDER.index(re.split(r"[/.]", path)[0])
    ]
    assert backwards == []


def test_no_private_name_is_imported():
    assert [(path, name) for path, module in MODULES.items() for name in imports(module) if "._" in name] == []


def test_the_naive_evaluator_shares_no_code_with_the_engine():
    assert {name.partition(".")[0] for name in imports(MODULES["proof/naive.py"])} <= sys.stdlib_module_names


def test_the_engine_names_no_chapter_or_category():
    codes = {*CATEGORIES, *NFR09, *(chapter.id for chapter in load_rules().distinct_chapters())}
    sectors = {code[:2] for code in CATEGORIES}
    named = {
        path: {word for text in strings(module) for word in re.findall(r"\w(?:[\w.]*\w)?", text) if word in codes}
        | (strings(module) & sectors)
        for path, module in MODULES.items()
    }
    assert {path: names for path, names in named.items() if names - EXAMPLES_IN_HELP.get(path, set())} == {}


def test_the_engine_names_no_process_technology_or_fuel():
    ids = set()
    for chapter in load_rules().distinct_chapters():
        technologies = [one for process in chapter.processes.values() for one in process.all_technologies()]
        ids.update(chapter.processes, chapter.fuels, *((one.id, *one.abatement) for one in technologies))
    # "fuel" is a column, and "other" a plain word.
    ids -= {"", "fuel", "other"}
    named = {path: (strings(module) & ids) - SAME_WORD.get(path, set()) for path, module in MODULES.items()}
    assert {path: names for path, names in named.items() if names} == {}


def test_the_declared_libraries_are_those_imported():
    project = tomllib.loads((SHIPPED / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    required = (*project["dependencies"], *project["optional-dependencies"]["verify"])
    # The font is read as a file.
    imported = {"fontpkg_arimo", *(name.partition(".")[0] for module in MODULES.values() for name in imports(module))}
    providers = packages_distributions()
    used = {one for name in imported - {"decide", *sys.stdlib_module_names} for one in providers.get(name, [name])}
    assert {one.lower().replace("_", "-") for one in used} == {re.split("[<>=]", one)[0] for one in required}


def test_the_map_lists_the_parts_in_their_order():
    listed = re.findall(r"^\| `(\w+)(?:/|\.py)` \|", CODE_MAP, re.M)
    assert listed == [part for part in ORDER if not part.startswith("__")]


@pytest.mark.parametrize(
    ("path", "name"),
    [
        (path, node.id)
        for path, module in MODULES.items()
        for node in ast.walk(module)
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and re.fullmatch("[A-Z]+_FORMAT", node.id)
    ],
)
def test_the_map_gives_each_format_with_its_version(path, name):
    version = getattr(import_module(f"decide.{path.removesuffix('.py').replace('/', '.')}"), name)
    assert f"| {version} | `{name}` in `{path}` |" in CODE_MAP
