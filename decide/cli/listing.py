"""`decide factors`."""

import json
from pathlib import Path

import click

import decide
from decide.cli.common import PATH, language_option


@click.command()
@click.argument("nfr", required=False)
@click.option("--search", metavar="WORDS", help="Only the factors that have all these words.")
@click.option("--rules", type=PATH, help="A project or folder with rules of your own.")
@click.option("--json", "as_json", is_flag=True, help="Print the listing as JSON.")
@language_option
def factors(nfr: str | None, search: str | None, rules: Path | None, as_json: bool, language: str | None) -> None:
    """List factors, and the names that activity rows may use."""
    listing = decide.factors(nfr, search=search, rules=rules, language=language)
    click.echo(json.dumps(listing.data, ensure_ascii=False, indent=2) if as_json else listing.text)
