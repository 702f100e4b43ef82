"""The manual's commands and snippets run and print what it shows, and its links lead somewhere."""

import doctest
import json
import re
import shlex
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner

from decide.cli import commands
from tests.conftest import EXAMPLE
from tests.generated_pages import WRITERS, current_text
from tests.test_public_surface import TABLES

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
RUNNABLE = re.compile(r"^```(console|python)\n", re.M)
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)
FILE_NAME = re.compile(r"# ([\w.-]+(?:/[\w.-]+)+)\n")
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.M)


def by_name(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def output_of(line):
    """What a command of the manual prints. It must end with status 0, unless a comment names another."""
    program, *arguments = shlex.split(line, comments=True)
    if program == "cat":
        return Path(*arguments).read_text(encoding="utf-8-sig")
    status = int(line.partition("# status ")[2] or 0)
    done = CliRunner().invoke(commands, arguments, catch_exceptions=False)
    assert (program, done.exit_code) == ("decide", status), f"{line}\n{done.output}"
    return done.output


def is_shown_truly(shown, output):
    return doctest.OutputChecker().check_output(shown, output, doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)


@by_name([page for page, text in PAGES.items() if RUNNABLE.search(text)])
def test_the_commands_and_snippets_run_and_print_what_is_shown(page, example_out, tmp_path, monkeypatch):
    """A block whose first line is a path in a comment is saved there first, as a reader would paste it."""
    shutil.copytree(EXAMPLE, tmp_path / "example")
    shutil.copytree(example_out, tmp_path / "out")
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, block in BLOCK.findall(PAGES[page]):
        if kind == "python":
            exec(block, names)
        elif kind == "console":
            for line, shown in COMMAND.findall(block):
                output = output_of(line)
                assert not shown or is_shown_truly(shown, output), f"{line}\n{output}"
        elif named := FILE_NAME.match(block):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(named[1]).write_text(block, encoding="utf-8")


def test_the_sums_of_the_tier_3_example_give_the_figures_that_decide_prints():
    """The test above holds the printed figures to the product; this one holds them to the page's own arithmetic."""
    text = PAGES[ROOT / "docs" / "tier-3.md"]
    tables = re.findall(r"^\| Part \| Sum \| NOx, t \|\n.*\n((?:\|.*\n)+)", text, re.M)
    printed = re.findall(r"^1A2d NOx 2023: ([\d.]+) kt", text, re.M)
    assert len(tables) == len(printed) == 3
    for table, kilotonnes in zip(tables, printed, strict=True):
        *parts, (_, _, total) = [row.strip("|").split("|") for row in table.splitlines()]
        for _, written, tonnes in parts:
            # TJ times g/GJ is kg.
            arithmetic = written.replace("g/GJ", "/ 1000").replace("×", "*").replace("−", "-")
            assert eval(re.sub(r"TJ|t", "", arithmetic)) == pytest.approx(float(tonnes))
        assert sum(float(tonnes) for *_, tonnes in parts) == pytest.approx(float(total))
        assert float(total) == pytest.approx(1000 * float(kilotonnes))


@by_name(PAGES)
def test_every_command_and_option_that_is_named_exists(page):
    """Also those that cannot be run here, because they need the reader's own files."""
    for name, rest in re.findall(r"(?:`|^|\$ )decide ([a-z]+)((?: [^`\n ]+)*)(?=`|$|  )", PAGES[page], re.M):
        if name not in commands.commands:
            assert "--" not in rest, name
            continue
        options = {option for parameter in commands.commands[name].params for option in parameter.opts}
        assert set(re.findall(r"--[a-z-]+", rest)) <= {*options, "--help"}, name


@pytest.mark.parametrize("name", WRITERS)
def test_generated_pages_are_current(name):
    assert PAGES[ROOT / "docs" / name] == current_text(name), "Run: python -m tests.generated_pages"


def test_the_page_of_results_names_every_table_that_is_pinned():
    page = PAGES[ROOT / "docs" / "results.md"]
    assert [name for name in TABLES if f"`{name}`" not in page] == []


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


def keys_of(schema):
    """Every key that a JSON Schema names, at any depth."""
    if isinstance(schema, list):
        return {key for part in schema for key in keys_of(part)}
    if not isinstance(schema, dict):
        return set()
    named = schema.get("properties", {})
    others = [part for keyword, part in schema.items() if keyword not in ("properties", "definitions")]
    return {*named, *keys_of([*named.values(), *schema.get("definitions", {}).values(), *others])}


@pytest.mark.parametrize("kind", ["tree", "subtree", "chapter", "table", "formula", "checks", "properties"])
def test_the_page_of_rule_files_names_every_key(kind):
    keys = keys_of(json.loads((ROOT / "schemas" / f"{kind}.json").read_text(encoding="utf-8")))
    named = set(re.findall(r"`([\w.<>-]+)[`:]", PAGES[ROOT / "docs" / "rule-files.md"]))
    assert "format" in keys
    # The others are pollutants, size classes and categories.
    assert [key for key in sorted(keys - named) if key[0].islower()] == []


def test_the_page_of_the_record_has_a_row_for_each_of_its_tables(example_out):
    with closing(sqlite3.connect(f"{(example_out / 'audit.sqlite').as_uri()}?mode=ro", uri=True)) as record:
        tables = {name for (name,) in record.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")}
    assert set(re.findall(r"^\| ([a-z_]+) ", PAGES[ROOT / "docs" / "record.md"], re.M)) == tables
