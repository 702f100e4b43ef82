"""`decide factors`."""

from pathlib import Path

import click

import decide
from decide.cli.common import PATH, database_option, echo_answer, language_option


@click.command()
@click.argument("nfr", required=False)
@database_option
@click.option("--coverage", is_flag=True, help="Count the rows and categories of the database that can be used.")
@click.option("--search", metavar="WORDS", help="Only the factors that have all these words.")
@click.option("--rules", type=PATH, help="A project or folder with rules of your own.")
@click.option("--json", "as_json", is_flag=True, help="Print the listing as JSON.")
@language_option
def factors(
    nfr: str | None,
    database: Path | None,
    coverage: bool,
    search: str | None,
    rules: Path | None,
    as_json: bool,
    language: str | None,
) -> None:
    """List factors, and the names that activity rows may use."""
    listing = decide.factors(nfr, database=database, coverage=coverage, search=search, rules=rules, language=language)
    echo_answer(listing, as_json)
