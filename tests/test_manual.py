"""The manual's commands and snippets run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from decide.cli import commands
from tests.conftest import EXAMPLE

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
RUNNABLE = re.compile(r"^```(console|python)\n(.*?)^```", re.S | re.M)


def by_name(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@by_name([page for page, text in PAGES.items() if RUNNABLE.search(text)])
def test_the_commands_and_snippets_run(page, example_out, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLE, tmp_path / "example")
    shutil.copytree(example_out, tmp_path / "out")
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, block in RUNNABLE.findall(PAGES[page]):
        if kind == "python":
            exec(block, names)
            continue
        for line in re.findall(r"^\$ (.*)", block, re.M):
            program, *arguments = shlex.split(line, comments=True)
            done = CliRunner().invoke(commands, arguments, catch_exceptions=False)
            assert (program, done.exit_code) == ("decide", 0), f"{line}\n{done.output}"


@by_name(PAGES)
def test_every_command_and_option_that_is_named_exists(page):
    """Also those that cannot be run here, because they need the reader's own files."""
    for name, rest in re.findall(r"(?:`|^|\$ )decide ([a-z]+)((?: [^`\n ]+)*)(?=`|$|  )", PAGES[page], re.M):
        if name not in commands.commands:
            assert "--" not in rest, name
            continue
        options = {option for parameter in commands.commands[name].params for option in parameter.opts}
        assert set(re.findall(r"--[a-z-]+", rest)) <= {*options, "--help"}, name


def anchors(text):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"^#+ (.*)", text, re.M)}


@by_name(PAGES)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page]):
        path = (page.parent / target).resolve() if target else page
        assert path.exists(), target
        assert not anchor or anchor in anchors(PAGES[path]), anchor


def test_the_readme_lists_every_page():
    readme = PAGES[ROOT / "README.md"]
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in readme] == []
