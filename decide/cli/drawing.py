"""`decide tree`."""

from pathlib import Path

import click

import decide
from decide.api.drawing import FORMATS, Format
from decide.cli.common import PATH, language_option


@click.command()
@click.argument("nfr")
@click.option("--format", "form", type=click.Choice(FORMATS), default="text", show_default=True, help="What to print.")
@language_option
@click.option("--rules", type=PATH, help="A project or folder with rules of your own.")
@click.option("--run", type=PATH, help="Draw the tree that this run used.")
@click.option("--pollutant", help="With --run and --year: highlight the route of this figure.")
@click.option("--year", type=click.IntRange(1, 9999), help="The year of that figure.")
def tree(
    nfr: str,
    form: Format,
    language: str | None,
    rules: Path | None,
    run: Path | None,
    pollutant: str | None,
    year: int | None,
) -> None:
    """Draw the decision tree of a category. A chapter or a tree's id may stand for NFR."""
    click.echo(decide.tree(nfr, format=form, language=language, rules=rules, run=run, pollutant=pollutant, year=year))
