"""`decide explain`."""

import json
from pathlib import Path

import click

import decide
from decide.cli.common import PATH, echo_answer, language_option


@click.command()
@click.argument("run", type=PATH)
@click.argument("nfr")
@click.argument("pollutant")
@click.argument("year", type=click.IntRange(1, 9999))
@click.option("--json", "as_json", is_flag=True, help="Print the explanation as JSON.")
@click.option("--prov", is_flag=True, help="Print all that the figure comes from as W3C PROV-JSON.")
@language_option
def explain(run: Path, nfr: str, pollutant: str, year: int, as_json: bool, prov: bool, language: str | None) -> None:
    """Tell why a figure has its tier and its number."""
    if prov and as_json:
        raise click.UsageError("Give --json or --prov, not both.")
    if prov:
        click.echo(json.dumps(decide.provenance(run, nfr, pollutant, year, language=language), indent=2))
        return
    explanation = decide.explain(run, nfr, pollutant, year, language=language)
    echo_answer(explanation, as_json)
