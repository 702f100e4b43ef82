"""Folders of rules for `verify`: shipped files with a change, and the manual's sixth chapter."""

import re
from pathlib import Path

from decide.files import SHIPPED

MANUAL = Path(__file__).parents[2] / "docs" / "writing-rules.md"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def changed(name, old, new, files=None):
    text = files[name] if files else (SHIPPED / name).read_text(encoding="utf-8")
    assert old in text
    return {**(files or {}), name: text.replace(old, new, 1)}


def sixth_chapter():
    """The files of the manual's project, as they stand once it has a tree of its own."""
    pages = "".join(page.read_text(encoding="utf-8") for page in (MANUAL, MANUAL.with_name("writing-trees.md")))
    files = dict(re.findall(r"```\w+\n# glimmer/(\S+)\n(.*?)```", pages, re.S))
    return changed("factors/2.L-2030/chapter.yaml", "tree: standard\n", "", files)


def line_of(text, start):
    return next(number for number, line in enumerate(text.splitlines(), 1) if line.strip().startswith(start))
