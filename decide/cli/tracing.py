"""`decide uses`."""

from pathlib import Path

import click

import decide
from decide.cli.common import PATH, echo_answer, language_option


@click.command()
@click.argument("run", type=PATH)
@click.option("--table", type=(str, str), metavar="CHAPTER TABLE", help="A Guidebook table, such as 2.C.1 3-14.")
@click.option("--row", type=(str, int), metavar="FILE ROW", help="An input row, as the spreadsheet numbers it.")
@click.option("--sheet", default="", help="The sheet of that row, in a workbook with several tables.")
@click.option("--judgement", type=int, metavar="LINE", help="A judgement, by its first line in inventory.yaml.")
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
@language_option
def uses(
    run: Path,
    table: tuple[str, str] | None,
    row: tuple[str, int] | None,
    sheet: str,
    judgement: int | None,
    as_json: bool,
    language: str | None,
) -> None:
    """List the figures that rest on a table, an input row or a judgement."""
    found = decide.uses(run, table=table, row=row, sheet=sheet, judgement=judgement, language=language)
    echo_answer(found, as_json)
