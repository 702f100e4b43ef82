"""`decide report`."""

from pathlib import Path

import click

import decide
from decide.api.reporting import FORMATS
from decide.cli.common import PATH, language_option

format_option = click.option(
    "--format",
    "formats",
    type=click.Choice(FORMATS),
    multiple=True,
    help="Of the reports, or xlsx for the tables as one workbook; may be repeated.",
)


@click.command()
@click.argument("run", type=PATH)
@language_option
@format_option
@click.option("--project", type=PATH, help="Take paragraphs and templates from this project's reports folder anew.")
@click.option("--previous", type=PATH, help="An earlier run or Annex I workbook to report recalculations against.")
def report(
    run: Path, language: str | None, formats: tuple[str, ...], project: Path | None, previous: Path | None
) -> None:
    """Render the IIR and the QA/QC report of a finished run again."""
    done = decide.report(run, language=language, formats=formats or "html", project=project, previous=previous)
    for note in done.notes:
        click.echo(note)
    documents = [path for path in done.files if path.suffix != ".svg"]
    figures = len(done.files) - len(documents)
    if documents:
        click.echo(f"Wrote {', '.join(map(str, documents))}{f' and {figures} SVG figures' if figures else ''}.")
