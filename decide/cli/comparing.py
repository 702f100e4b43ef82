"""`decide diff`."""

from pathlib import Path

import click

import decide
from decide.cli.common import PATH, echo_answer, language_option


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("--csv", type=PATH, help="Write the table to this new file, at full precision.")
@click.option("--json", "as_json", is_flag=True, help="Print the recalculations as JSON.")
@language_option
def diff(old: Path, new: Path, csv: Path | None, as_json: bool, language: str | None) -> None:
    """List the recalculations between two runs, each split by cause."""
    comparison = decide.diff(old, new, csv=csv, language=language)
    if csv and not as_json:
        click.echo(f"{comparison.text.splitlines()[-1]}\nWrote {csv}.")
    else:
        echo_answer(comparison, as_json)
