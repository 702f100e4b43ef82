"""`decide verify`."""

from collections.abc import Iterator
from pathlib import Path

import click

import decide
from decide.cli.common import PATH, database_option, progress


@click.command()
@click.option("--rules", type=PATH, help="A folder whose trees/ and factors/ are laid over the shipped ones.")
@database_option
@click.option("--as-printed", is_flag=True, help="Check the tables as the Guidebook prints them, without the errata.")
@click.option("--mutate", is_flag=True, help="Also change each tree in many small ways, and require each to be caught.")
@click.option("--inventories", type=click.IntRange(0), metavar="N", help="How many to generate for each chapter.")
@click.option("--caveats", is_flag=True, help="Also list the doubts that the tables declare.")
def verify(
    rules: Path | None, database: Path | None, as_printed: bool, mutate: bool, inventories: int | None, caveats: bool
) -> None:
    """Prove trees and factor tables sound."""
    with progress() as step:
        found = decide.verify(
            rules=rules, database=database, as_printed=as_printed, mutate=mutate, inventories=inventories, progress=step
        )
    for title, remarks in (
        ("Declared caveats", found.caveats if caveats else ()),
        ("Notes", found.notes),
        ("Failures", found.failures),
    ):
        if remarks:
            click.echo(f"{title} ({len(remarks)}):")
            click.echo("".join(f"  {remark}\n" for remark in remarks))
    click.echo("\n".join(_summary(found.counts)))
    if found.caveats and not caveats:
        click.echo(f"Declared caveats: {len(found.caveats)}; --caveats lists them")
    if not found.passed:
        click.echo(f"FAILED: {len(found.failures)} {'failure' if len(found.failures) == 1 else 'failures'}.")
        raise SystemExit(1)
    click.echo("Passed.")


def _summary(counts: dict[str, int]) -> Iterator[str]:
    yield "Trees: {trees}, with {routes} routes, against {properties} properties".format_map(counts)
    yield "Tables: {tables}; formulas: {formulas}".format_map(counts)
    yield f"Generated inventories: {counts['inventories'] or 'not run'}"
    if "mutants" in counts:
        yield (
            "Mutants: {mutants}; {mutants_equivalent} change nothing, {mutants_caught_by_structure} caught by "
            "structure, {mutants_caught_by_property} caught by a property, {mutants_survived} survived"
        ).format_map(counts)
