"""`decide review`."""

from pathlib import Path

import click

import decide
from decide.cli.common import PATH, database_option, echo_findings, language_option
from decide.model.text import year_ranges


@click.command()
@click.argument("annex1", type=PATH)
@click.option("--out", type=PATH, required=True, help="The folder for the results.")
@database_option
@language_option
@click.option("--strict", is_flag=True, help="End with status 1 if there is an error finding.")
def review(annex1: Path, out: Path, database: Path | None, language: str | None, strict: bool) -> None:
    """Audit anybody's Annex I submission, with no project."""
    result = decide.review(annex1, out, database=database, language=language)
    key = {category.nfr for category in result.key_categories if category.key}
    click.echo(f"{result.country or annex1.name}, {year_ranges(result.years)}. Key for some pollutant: {len(key)}.")
    echo_findings(result.findings)
    click.echo(f"Results are in {out}.")
    if strict and not result.passed:
        click.echo("Failed --strict: the submission has error findings.", err=True)
        raise SystemExit(1)
