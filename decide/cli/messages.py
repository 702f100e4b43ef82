"""Telling bad input in the user's language: that of `--lang`, else that of the project or run that is named."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from decide.model.faults import InputError
from decide.model.text import LANGUAGES
from decide.model.translation import in_russian

_ARGUMENTS = "decide.arguments"
# Not read as YAML, since the fault to be told may be in this very file.
_STATED = re.compile(r"""^language\s*:\s*["']?(\w+)""", re.M)


def accept_language(command: click.Command) -> None:
    """Gives the command `--lang` if it lacks it, and has it keep its arguments for `echo_faults`."""
    callback = command.callback
    added = not any("--lang" in parameter.opts for parameter in command.params)
    if added:
        about = "English or Russian, for messages about bad input."
        command.params.append(click.Option(["--lang", "language"], type=click.Choice(LANGUAGES), help=about))

    def remembering(**arguments: Any) -> Any:
        click.get_current_context().meta[_ARGUMENTS] = dict(arguments)
        if added:
            del arguments["language"]
        return callback and callback(**arguments)

    command.callback = remembering


def echo_faults(error: InputError, context: click.Context) -> None:
    """Prints each fault, and their number if there are several."""
    russian = next(filter(None, _languages(context.meta.get(_ARGUMENTS, {}))), "en") == "ru"
    click.echo(error.text.ru if russian else str(error), err=True)
    if len(error.faults) > 1:
        count = f"{len(error.faults)} faults."
        click.echo(in_russian(count) if russian else count, err=True)


def _languages(arguments: dict[str, Any]) -> Iterator[str | None]:
    yield arguments.get("language")
    for name, path in arguments.items():
        if isinstance(path, Path) and name != "out":
            with suppress(InputError, OSError, ValueError):
                yield _project_language(path) or _run_language(path)


def _project_language(folder: Path) -> str:
    from decide.files import read_file
    from decide.inputs.decoding import decode

    for path in sorted(folder.glob("[iI]nventory.y*ml*")):
        if stated := _STATED.search(decode(read_file(path))[0]):
            return stated[1].lower()
    return ""


def _run_language(run: Path) -> str:
    from decide.audit.record import open_record

    with open_record(run) as record:
        return str(record.document("settings").language)
