import ast
import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest

from decide.proof import naive


def differences(path, change=""):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(change)
        return naive.PlainRecord(database).differences()


def test_every_figure_of_the_example_is_recomputed(example_out):
    assert list(differences(example_out / "audit.sqlite")) == []


@pytest.mark.parametrize(
    "change",
    [
        "UPDATE input_rows SET amount = '1' WHERE id = 0",
        "UPDATE factors SET json = json_set(json, '$.value', 1) WHERE id = '1.A.2/2019/3-2/NOx'",
        "UPDATE figures SET value = value * 1.000001 WHERE nfr = '1A2a'",
    ],
)
def test_a_changed_record_is_seen(example_out, tmp_path, change):
    copy = shutil.copy(example_out / "audit.sqlite", tmp_path)
    assert next(differences(copy, change)).startswith("1A2a ")


def test_it_imports_nothing_but_the_standard_library():
    nodes = list(ast.walk(ast.parse(Path(naive.__file__).read_text(encoding="utf-8"))))
    modules = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    modules += [name.name for node in nodes if isinstance(node, ast.Import) for name in node.names]
    assert {name.split(".")[0] for name in modules} <= sys.stdlib_module_names
