"""The JSON Schemas are current, pass what the loaders accept, and mark what they refuse."""

import json
import re
from functools import cache

import pytest
import yaml
from click.testing import CliRunner
from jsonschema import Draft7Validator

from decide.cli import commands
from decide.database.notes import read_notes
from decide.database.sectors import read_sectors
from decide.files import SHIPPED, Folder, Stored
from decide.inputs.settings import READERS, load_settings
from decide.inputs.settings_keys import SETTINGS
from decide.inputs.statistics.vocabulary import load_vocabulary
from decide.model.faults import InputError, raise_any
from decide.rules.chapters import load_chapters
from decide.rules.formulas.read import load_formulas
from decide.rules.graph import structure_faults
from decide.rules.keys.shapes import ByName, Choice, Either, Keys, ListOf, Variants
from decide.rules.load import load_checks, load_rules, load_wording, rule_files
from decide.rules.proving.properties import PropertyTerms, read_properties
from decide.rules.tables import load_table
from decide.rules.trees import load_trees
from decide.starter.schemas import KINDS, SHIPPED_SCHEMAS, current_schemas

RULE_FILES = rule_files()
EVERY_SETTING = """
format: 1
country: NO
language: ru
national: 2019
registers: [a.csv, {file: b.csv, year: 2023}]
statistics: [a.csv, {file: b.csv, year: 2019, years: [1990-1995], area: NO, unit: TJ, sheet: 2019, item: x}]
factor_database: {file: efdb.csv, use_for: 2C1}
previous: ../out
adopt: [1A2e, 3, {nfr: 2C1, pollutants: Pb, years: 2015}]
reported: [{nfr: 1A3b, tier: 3, reference: A model}]
commitments: {NOx: {2020: 39}}
whole_inventory: no
date: 2025-02-15
version: 3.10
key_categories: {2C1: all}
base_year: {PM2.5: 2005}
trend_formula: ipcc2006
abatement_baseline: direct
confidential_emissions: true
monte_carlo: {draws: 1000, seed: 0}
gap_filling: [{nfr: 2C1, technique: interpolation, uncertainty: 15}]
judgements: [{nfr: 2C7a, years: 2019, fact: implied_factor_representative, value: no, reason: Rebuilt}]
answers: [{check: coverage-too-low, answer: Next year}]
"""


def kind_of(path):
    """The one schema whose glob fits a path, or None."""
    found = []
    for name, kind in KINDS.items():
        pattern = kind.paths.replace(".", r"\.").replace("*", "[^/]*")
        if re.fullmatch(re.sub(r"!\((.*?)\)", r"(?!(\1)[/.])[^/]*", pattern), path):
            found.append(name)
    assert len(found) <= 1
    return found[0] if found else None


@cache
def validator(kind):
    return Draft7Validator(json.loads((SHIPPED_SCHEMAS / kind).read_bytes()))


def marks(kind, text):
    """What an editor marks that types its scalars and keys by YAML 1.1, which types the most."""
    typed = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [error.message for error in validator(kind).iter_errors(json.loads(json.dumps(typed, default=str)))]


def as_text(content):
    return yaml.load(content, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


shipped_rules = cache(load_rules)


def load(path, content):
    """Puts one file to its loader, beside those shipped files that it needs."""
    kind, rules = kind_of(path), shipped_rules()

    def beside(start):
        return {name: text for name, text in RULE_FILES.items() if name.startswith(start)} | {path: content}

    if kind == "inventory.json":
        faults = []
        load_settings(Stored({path: content}), rules, faults)
        raise_any(faults)
    elif kind == "tree.json":
        for tree in load_trees(beside("trees/shared/")).values():
            raise_any(structure_faults(tree, rules.checks))
    elif kind == "subtree.json":
        including = next(name for name, text in RULE_FILES.items() if f"{path[6:-5]}:".encode() in text)
        for tree in load_trees(beside(("trees/shared/", including))).values():
            raise_any(structure_faults(tree, rules.checks))
    else:
        {
            "checks.json": lambda: load_checks({path: content}),
            "properties.json": lambda: read_properties(content, path, PropertyTerms(rules.trees, rules.checks, ())),
            "chapter.json": lambda: load_chapters(beside(path.removesuffix("chapter.yaml")), formulas=rules.formulas),
            "table.json": lambda: load_table(content, path),
            "formula.json": lambda: load_formulas({path: content}),
            "database.json": lambda: read_notes({path: content}),
            "database-sector.json": lambda: read_sectors({path: content}),
            "mapping.json": lambda: load_vocabulary(beside("mappings/")),
            "wording.json": lambda: load_wording({path: content}),
        }[kind]()


def test_the_shipped_schemas_are_current():
    shipped = {path.name: path.read_text(encoding="utf-8") for path in SHIPPED_SCHEMAS.glob("*.json")}
    stale = [name for name, text in current_schemas().items() if shipped.pop(name, "") != text]
    assert [*stale, *shipped] == [], "Run python scripts/write_schemas.py"


@pytest.mark.parametrize("kind", KINDS)
def test_each_is_a_schema(kind):
    Draft7Validator.check_schema(validator(kind).schema)


def test_every_setting_has_a_reader_and_stands_in_the_sample():
    assert list(SETTINGS) == ["format", *READERS] == list(as_text(EVERY_SETTING))


def test_the_shipped_rule_files_and_examples_pass():
    assert [name for name in RULE_FILES if not kind_of(name) and not name.startswith("trees/review/")] == []
    examples = [("inventory.yaml", path.read_bytes()) for path in SHIPPED.glob("examples/*/inventory.yaml")]
    assert len(examples) == 2
    for name, content in [*RULE_FILES.items(), *examples]:
        assert not kind_of(name) or marks(kind_of(name), content) == [], name


def test_the_examples_of_the_manual_pass():
    """A block is of the kind that its first line names, or else of one that has its first key."""
    checked = 0
    for page in [SHIPPED / "README.md", *SHIPPED.glob("docs/**/*.md")]:
        for block in re.findall(r"^```yaml\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M):
            if named := re.match(r"# (\S+\.yaml)\b", block):
                # The path may start with the folder of a project.
                kinds = list(filter(None, [kind_of(named[1]) or kind_of(named[1].partition("/")[2])]))
            else:
                first = next((key for key in as_text(block) or () if key != "format"), "")
                kinds = [kind for kind in KINDS if first in list(validator(kind).schema["properties"])]
            assert not kinds or [] in [marks(kind, block) for kind in kinds], f"{page.name}\n{block}"
            checked += bool(kinds)
    assert checked >= 20


TABLE = "chapter: 2.1\nedition: 2019\ntable: 3.10\ntitle: no\n"


@pytest.mark.parametrize(
    ("path", "text"),
    [
        *(
            ("inventory.yaml", text)
            for text in (
                *(EVERY_SETTING, "", "# nothing", "language:\nadopt:\nmonte_carlo:\nnational: ~\njudgements: []"),
                *("language: RU", "trend_formula: IPCC 2006", "abatement_baseline: rеbаsе", "format: '1'"),
                *("whole_inventory: 'Yes'", "whole_inventory: tRue", "monte_carlo: yes", "monte_carlo: {seed: '7'}"),
                *("commitments: []", "commitments: ''", "factor_database: {}", "judgements: {}", "base_year: 2005"),
                *("reported: {tier: Tier 2}", "reported: {tier: Уровень 1}", "key_categories: {2.C.1: свинец}"),
                "judgements: {fact: key_category, value: Да, reason: 2019, pollutants: 'Pb, Cd'}",
            )
        ),
        ("factors/x/1.yaml", TABLE + "tier: '1'\nfactors: {TSP: {value: 1e-3, unit: g/Mg, lower: '0', upper: 1_0}}"),
        ("factors/x/1.yaml", TABLE + "tier: 1\nfactors: {Pb: {value: .5, unit: g/Mg, lower: []}}\nnot_estimated: Cd"),
        (
            "factors/x/1.yaml",
            TABLE + "tier: |\n  2\nunit: '%'\nefficiencies: {no: {Pb: {value: 9}}}\ncaveats: {text: 1}",
        ),
        ("trees/properties/x.yaml", "properties: {a: {says: b, if: {key_category: no}, then: {abated: true}}}"),
        ("trees/properties/x.yaml", "properties: {a: {says: b, then: [{coverage: ['>=1', unknown]}, {}]}}"),
    ],
)
def test_what_the_loader_accepts_is_not_marked(path, text):
    load(path, text.encode())
    assert marks(kind_of(path), text) == []
    assert validator(kind_of(path)).is_valid(as_text(text))


def mistakes(shape, value, path=()):
    """Each mistake that the shape says is one: what it is a case of, where it is made, and the value put there."""
    if isinstance(shape, Variants):
        shape = shape.marked if shape.marker in value else shape.unmarked
    if isinstance(shape, Either):
        shape = shape.long
    if isinstance(shape, Choice):
        yield (id(shape), "choice"), path, "perhaps"
    elif isinstance(shape, ListOf) and isinstance(value, list):
        for index, item in enumerate(value):
            yield from mistakes(shape.item, item, (*path, index))
    elif isinstance(shape, ListOf):
        yield from mistakes(shape.item, value, path)
    elif isinstance(shape, Keys | ByName) and isinstance(value, dict) and value:
        keys = shape if isinstance(shape, Keys) else shape.known or {}
        if shape is keys or isinstance(shape.names, Choice):
            first = next(iter(value))
            yield (id(shape), "misspelt"), path, {**value, f"{first}x": value[first]}
        for name, entry in value.items():
            if name in keys and keys[name].required:
                yield (id(shape), name), path, {key: kept for key, kept in value.items() if key != name}
            yield from mistakes(keys[name].shape if name in keys else shape.entry, entry, (*path, name))


def replaced(value, path, new):
    if not path:
        return new
    copy = value.copy()
    copy[path[0]] = replaced(value[path[0]], path[1:], new)
    return copy


@pytest.mark.parametrize("kind", KINDS)
def test_misspelt_keys_missing_keys_and_wrong_choices_fail_in_both(kind):
    """Each set of keys and each choice that the shipped files use is spoilt once, in the smallest file that has it."""
    files = {"inventory.yaml": EVERY_SETTING.encode(), **RULE_FILES}
    tried = set()
    for name in sorted((name for name in files if kind_of(name) == kind), key=lambda name: len(files[name])):
        document = as_text(files[name])
        cases = {case: rest for case, *rest in mistakes(KINDS[kind].shape, document) if case not in tried}
        if cases:
            load(name, json.dumps(document, ensure_ascii=False).encode())
            assert validator(kind).is_valid(document)
        for case, (path, new) in cases.items():
            tried.add(case)
            spoilt = replaced(document, path, new)
            assert not validator(kind).is_valid(spoilt), (name, path, case)
            with pytest.raises(InputError):
                load(name, json.dumps(spoilt, ensure_ascii=False).encode())
                pytest.fail(f"The loader accepts {name} at {path}: {case[1]}")
    assert len(tried) >= 3


def decide(*arguments):
    return CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize("options", [(), ("--example",)])
def test_a_new_project_names_its_own_copy_of_the_schema(tmp_path, options):
    assert decide("init", tmp_path, *options).exit_code == 0
    text = (tmp_path / "inventory.yaml").read_text(encoding="utf-8")
    named = re.match(r"# yaml-language-server: \$schema=(\S+)\n", text)[1]
    assert (tmp_path / named).read_bytes() == (SHIPPED_SCHEMAS / "inventory.json").read_bytes()
    assert marks("inventory.json", text) == []
    assert named not in Folder(tmp_path).names(".")


def test_the_command_renews_the_schemas_and_sets_the_editor_up(tmp_path):
    (tmp_path / ".schemas").mkdir()
    (tmp_path / ".schemas" / "tree.json").write_text("{}")
    for _ in range(2):
        assert "gives each file its schema" in decide("schemas", tmp_path).output
    globs = json.loads((tmp_path / ".vscode" / "settings.json").read_text())["yaml.schemas"]
    copies = {glob: (tmp_path / name).read_bytes() for name, glob in globs.items()}
    assert copies == {kind.paths: (SHIPPED_SCHEMAS / name).read_bytes() for name, kind in KINDS.items()}
    assert decide("init", tmp_path).exit_code == 0


def test_the_command_keeps_the_editor_settings_of_the_user(tmp_path):
    (tmp_path / ".vscode").mkdir()
    (settings := tmp_path / ".vscode" / "settings.json").write_text("// mine\n{}")
    assert '"./.schemas/tree.json": "trees/*.yaml"' in decide("schemas", tmp_path).output
    assert settings.read_text() == "// mine\n{}"


def test_the_command_refuses_what_is_no_folder_to_write_in(tmp_path):
    (tmp_path / ".schemas").write_text("a file")
    for folder, cause in ((tmp_path / "absent", "there is no such folder"), (tmp_path, "cannot be written")):
        done = decide("schemas", folder)
        assert done.exit_code == 2 and cause in done.output
