"""`decide replay`."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

import click

import decide
from decide.cli.common import PATH, progress

SHOWN_FOR_EACH_TABLE = 100


@click.command()
@click.argument("run", type=PATH)
@click.option("--all", "everything", is_flag=True, help=f"List more than {SHOWN_FOR_EACH_TABLE} differences a table.")
def replay(run: Path, everything: bool) -> None:
    """Recompute a run from its record, and name what differs."""
    with progress() as step:
        result = decide.replay(run, progress=step)
    if result.version != decide.__version__:
        click.echo(f"The run was made by decide {result.version}; this is {decide.__version__}.")
    _list(result.differences, everything)
    if not result.passed:
        click.echo(f"Run {result.digest[:16]} is not reproduced. Differences: {len(result.differences)}.")
    elif not result.corrections:
        click.echo(f"Run {result.digest[:16]} is reproduced. No difference in {', '.join(result.compared)}.")
    else:
        click.echo(f"Run {result.digest[:16]} is whole. No difference in {', '.join(result.compared)}.")
    if result.corrections:
        click.echo(f"This release corrects figures of that one. Corrections: {len(result.corrections)}.")
        _list(result.corrections, everything)
        click.echo("Run the project again to take them up; docs/upgrading.md says which kinds of figure changed.")
    if not result.passed:
        raise SystemExit(1)


def _list(differences: Sequence[decide.Difference], everything: bool) -> None:
    for place, group in groupby(differences, key=lambda difference: difference.place):
        found = list(group)
        shown = found if everything else found[:SHOWN_FOR_EACH_TABLE]
        click.echo("\n".join(map(str, shown)))
        if more := len(found) - len(shown):
            click.echo(f"{place}: and {more} more; --all lists them.")
