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
    """The blocks of the manual whose first line is a path."""
    blocks = re.findall(r"```\w+\n# (\S+\.(?:yaml|csv))\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.S)
    return dict(blocks)


def line_of(text, start):
    return next(number for number, line in enumerate(text.splitlines(), 1) if line.strip().startswith(start))
