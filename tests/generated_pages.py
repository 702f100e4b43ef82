"""Rewrites the parts of the manual that follow from the rules and the code: python -m tests.generated_pages"""

from pathlib import Path

import click

from decide.cli import commands
from decide.model.findings import SEVERITIES
from decide.rules.load import load_rules

DOCS = Path(__file__).parents[1] / "docs"
MARK = "<!-- The rest of this page is written by: python -m tests.generated_pages -->\n"


def table(headings, rows):
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |\n" for row in (headings, *rows)]
    return "".join([lines[0], "|---" * len(headings) + "|\n", *lines[1:]])


def check_table():
    def row(check):
        limits = ", ".join(f"{name} {value:g}" for name, value in check.limits.items())
        return f"`{check.name}`", check.severity, check.section, check.title.en, check.mend.en, limits

    checks = sorted(load_rules().checks.values(), key=lambda check: (SEVERITIES.index(check.severity), check.name))
    return table(("Check", "Severity", "Section", "Finds", "Mend", "Limits"), map(row, checks))


def chapter_table():
    def row(chapter):
        name = f"{chapter.id} {chapter.title.en}"
        return name, chapter.edition, ", ".join(chapter.categories), str(len(chapter.tables))

    chapters = {chapter.id: chapter for chapter in load_rules().chapters.values()}
    return table(("Chapter", "Edition", "Categories", "Tables"), [row(chapters[name]) for name in sorted(chapters)])


def command_section(name, command):
    context = click.Context(command, info_name=name)
    usage = " ".join(command.collect_usage_pieces(context))
    records = [option.get_help_record(context) for option in command.params if isinstance(option, click.Option)]
    options = table(("Option", "Meaning"), [(f"`{option}`", meaning) for option, meaning in filter(None, records)])
    paragraphs = "\n\n".join(" ".join(paragraph.split()) for paragraph in command.help.split("\n\n"))
    return f"## {name}\n\n`decide {name} {usage}`\n\n{paragraphs}\n\n{options}"


def command_sections():
    return "\n".join(command_section(name, command) for name, command in commands.commands.items())


WRITERS = {"checks.md": check_table, "coverage.md": chapter_table, "commands.md": command_sections}


def current_text(name):
    """The page as it should be: its own prose, and then what is generated."""
    prose, mark, _ = (DOCS / name).read_text(encoding="utf-8").partition(MARK)
    assert mark, f"{name} lacks the line: {MARK}"
    return f"{prose}{MARK}\n{WRITERS[name]()}"


if __name__ == "__main__":
    for page in WRITERS:
        (DOCS / page).write_text(current_text(page), encoding="utf-8")
