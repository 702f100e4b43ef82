"""`decide init` and `decide run`."""

from collections import Counter, defaultdict
from operator import attrgetter
from pathlib import Path
from typing import Any

import click

import decide
from decide.cli.common import PATH, database_option, echo_findings, language_option, progress
from decide.cli.reporting import format_option
from decide.model.text import year_ranges


@click.command()
@click.argument("folder", type=PATH)
@click.option("--from", "annex1", type=PATH, help="Take the activity and the national table from an Annex I workbook.")
@database_option
@click.option("--xlsx", is_flag=True, help="Write one workbook with drop-down lists, not CSV files.")
@click.option("--example", is_flag=True, help="Copy an invented example; with --database, a whole country.")
@click.option("--statistics", type=PATH, multiple=True, help="Take activity from a published file. May be repeated.")
@click.option("--country", default="", help="The project's country, which is taken from files of many.")
@click.option("--year", type=click.IntRange(1900, 2100), help="The one year to take of the statistics.")
@click.option("--unit", default="", help="The unit of statistics that state none, such as TJ.")
def init(folder: Path, **options: Any) -> None:
    """Start a project."""
    started = decide.init(folder, **options)
    if started.report:
        click.echo(started.report)
    click.echo(f"Wrote {', '.join(path.name for path in started.files)} in {folder}.")
    click.echo(f"Next: decide run {folder} --out out")


@click.command()
@click.argument("project", type=PATH)
@click.option("--out", type=PATH, required=True, help="The folder for the results.")
@click.option("--strict", is_flag=True, help="End with status 1 while an error finding stands unanswered.")
@language_option
@format_option
def run(project: Path, out: Path, strict: bool, language: str | None, formats: tuple[str, ...]) -> None:
    """Route, compute, check, record and report."""
    with progress() as step:
        result = decide.run(project, out, language=language, formats=formats, progress=step)
    click.echo(f"{result.summary}\n")
    _echo_tiers(result)
    echo_findings(result.findings)
    for note in result.notes:
        click.echo(note)
    click.echo(f"Results are in {out} (run {result.digest[:16]}).")
    if strict and not result.passed:
        click.echo("Failed --strict: mend each error finding, or answer it in inventory.yaml.", err=True)
        raise SystemExit(1)


def _echo_tiers(result: decide.Result) -> None:
    columns = ("T1", "T2", "T3", "mixed", "keys", "provisional", "unchecked")
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    years: dict[str, set[int]] = defaultdict(set)
    kinds = Counter(map(attrgetter("nfr", "notation", "tier", "status"), result.figures.values()))
    for (nfr, notation, tier, status), number in kinds.items():
        counts[nfr]["keys" if notation else "mixed" if "+" in tier else tier] += number
        counts[nfr][status] += number
    for year, nfr, _ in result.figures:
        years[nfr].add(year)
    click.echo(f"{'Figures':<11}{'years':<10}" + "".join(f"{name:>{max(len(name), 5) + 2}}" for name in columns))
    for nfr, count in counts.items():
        span = year_ranges(range(min(years[nfr]), max(years[nfr]) + 1))
        click.echo(
            f"{nfr:<11}{span:<10}" + "".join(f"{count[name] or '-':>{max(len(name), 5) + 2}}" for name in columns)
        )
