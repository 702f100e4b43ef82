"""The JSON Schemas that are shipped, and putting them where a project's editor finds them."""

import json
from pathlib import Path
from typing import NamedTuple

from decide.database.note_keys import GENERAL_FILE, SECTOR_FILE
from decide.files import SHIPPED, Folder, read_file
from decide.inputs.settings import SETTINGS_FILE
from decide.inputs.settings_keys import SETTINGS
from decide.inputs.statistics.mapping_keys import MAPPING
from decide.model.faults import Fault, InputError, Origin
from decide.model.rules import CHECKS_FOLDER, FORMULAS_FOLDER, MAPPINGS_FOLDER
from decide.rules.chapters import DATABASE_NOTES, DATABASE_SECTORS
from decide.rules.keys.chapters import CHAPTER
from decide.rules.keys.formulas import FORMULA_FILE
from decide.rules.keys.shapes import FORMAT, WORDING, ByName, Keys, Variants
from decide.rules.keys.tables import TABLE
from decide.rules.keys.trees import CHECKS_FILE, PROPERTIES_FILE, SUBTREE, TREE
from decide.rules.wording import WORDING_FOLDER
from decide.starter.json_schema import json_schema

SHIPPED_SCHEMAS = SHIPPED / "schemas"
# A run passes over hidden folders, so nothing in these enters its record.
SCHEMAS_FOLDER = ".schemas"
EDITOR_SETTINGS = ".vscode/settings.json"


class FileKind(NamedTuple):
    """A kind of file that has a schema. `paths` is a glob within a project, as yaml-language-server reads it."""

    title: str
    shape: Keys | ByName | Variants
    paths: str


KINDS = {
    "inventory.json": FileKind("The settings of a project", SETTINGS, SETTINGS_FILE),
    "tree.json": FileKind("A decision tree", TREE, "trees/*.yaml"),
    "subtree.json": FileKind("A shared subtree", SUBTREE, "trees/shared/*.yaml"),
    "checks.json": FileKind("Checks", CHECKS_FILE, f"{CHECKS_FOLDER}/*.yaml"),
    "properties.json": FileKind("Properties of trees", PROPERTIES_FILE, "trees/properties/*.yaml"),
    "chapter.json": FileKind("A chapter", CHAPTER, "factors/*/chapter.yaml"),
    "table.json": FileKind(
        "A table of factors or efficiencies", TABLE, "factors/!(formulas|eea-database)/!(chapter).yaml"
    ),
    "formula.json": FileKind("A formula", FORMULA_FILE, f"{FORMULAS_FOLDER}*.yaml"),
    "database.json": FileKind("How to read the factor database", GENERAL_FILE, DATABASE_NOTES),
    "database-sector.json": FileKind("Notes on the factor database", SECTOR_FILE, f"{DATABASE_SECTORS}*.yaml"),
    "mapping.json": FileKind("The places of published statistics", MAPPING, f"{MAPPINGS_FOLDER}/*.yaml"),
    "wording.json": FileKind("Wording", ByName(WORDING, known=Keys({"format": FORMAT})), f"{WORDING_FOLDER}/*.yaml"),
}
_SETTINGS_SCHEMA = "inventory.json"
SCHEMA_COMMENT = f"# yaml-language-server: $schema={SCHEMAS_FOLDER}/{_SETTINGS_SCHEMA}\n"


def current_schemas() -> dict[str, str]:
    """What the files under schemas/ must hold, by name."""
    return {name: _as_json(json_schema(kind.shape, kind.title)) for name, kind in KINDS.items()}


def editor_settings() -> str:
    """The settings of yaml-language-server that give each file of a project its schema."""
    return _as_json({"yaml.schemas": {f"./{SCHEMAS_FOLDER}/{name}": kind.paths for name, kind in KINDS.items()}})


def settings_schema(folder: Path) -> dict[str, bytes]:
    """The file that SCHEMA_COMMENT names, unless the folder has it."""
    name = f"{SCHEMAS_FOLDER}/{_SETTINGS_SCHEMA}"
    return {} if (folder / name).exists() else {name: read_file(SHIPPED_SCHEMAS / _SETTINGS_SCHEMA)}


def copy_schemas(project: Path) -> bool:
    """Puts this release's schemas in a project, and the editor's settings if it has none. Raises InputError.

    Gives whether the editor's settings name every schema. Those that a user already has are never changed.
    """
    folder, settings = Folder(project).root / SCHEMAS_FOLDER, project / EDITOR_SETTINGS
    try:
        folder.mkdir(exist_ok=True)
        for name in KINDS:
            (folder / name).write_bytes(read_file(SHIPPED_SCHEMAS / name))
        if not settings.exists():
            settings.parent.mkdir(exist_ok=True)
            settings.write_text(editor_settings(), encoding="utf-8")
    except OSError as error:
        cause = f"the project cannot be written ({error.strerror})."
        raise InputError(Fault(Origin(str(project)), cause, "Choose a folder that you can write to.")) from error
    stated = read_file(settings)
    return all(f"{SCHEMAS_FOLDER}/{name}".encode() in stated for name in KINDS)


def _as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, indent=1) + "\n"
