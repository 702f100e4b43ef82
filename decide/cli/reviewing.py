"""`decide review`, and `decide measure-review`."""

from pathlib import Path
from typing import Any

import click

import decide
from decide.api import reviewing
from decide.cli.common import PATH, database_option, echo_findings, language_option
from decide.cli.reporting import format_option
from decide.model.text import year_ranges


@click.command()
@click.argument("annex1", type=PATH)
@click.option("--out", type=PATH, required=True, help="The folder for the results.")
@database_option
@language_option
@format_option
@click.option("--previous", type=PATH, help="The country's last workbook, to list recalculations against.")
@click.option("--peer", "peers", type=PATH, multiple=True, help="Another country's workbook; may be repeated.")
@click.option("--commitments", type=PATH, help="A YAML file with the key `commitments`, such as inventory.yaml.")
@click.option("--all", "small_matters", is_flag=True, help="List the small matters too.")
@click.option("--strict", is_flag=True, help="End with status 1 if there is an error finding.")
def review(annex1: Path, out: Path, strict: bool, **options: Any) -> None:
    """Audit anybody's Annex I submission, with no project."""
    result = decide.review(annex1, out, **options)
    key = {category.nfr for category in result.key_categories if category.key}
    click.echo(f"{result.country or annex1.name}, {year_ranges(result.years)}. Key for some pollutant: {len(key)}.")
    echo_findings(result.findings)
    click.echo(f"Results are in {out}.")
    if strict and not result.passed:
        click.echo("Failed --strict: the submission has error findings.", err=True)
        raise SystemExit(1)


@click.command("measure-review")
@click.argument("annex1", type=PATH)
@database_option
@click.option("--seed", type=int, default=1, show_default=True, help="The same seed plants the same faults.")
@click.option("--rounds", type=click.IntRange(1), default=1, show_default=True, help="How often each kind is planted.")
@click.option("--together", type=click.IntRange(1), default=4, show_default=True, help="The faults in one copy.")
@click.option("--leave-out", is_flag=True, help="Leave the workbook's own country out of the typical shares.")
def measure_review(annex1: Path, **options: Any) -> None:
    """Plant faults in copies of a workbook, and count those that a review finds."""
    click.echo(reviewing.measure_review(annex1, **options))
