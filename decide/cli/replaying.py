"""`decide replay`."""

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
    if result.passed:
        click.echo(f"Run {result.digest[:16]} is reproduced. No difference in {', '.join(result.compared)}.")
        return
    for place, group in groupby(result.differences, key=lambda difference: difference.place):
        differences = list(group)
        shown = differences if everything else differences[:SHOWN_FOR_EACH_TABLE]
        click.echo("\n".join(map(str, shown)))
        if more := len(differences) - len(shown):
            click.echo(f"{place}: and {more} more; --all lists them.")
    click.echo(f"Run {result.digest[:16]} is not reproduced. Differences: {len(result.differences)}.")
    raise SystemExit(1)
