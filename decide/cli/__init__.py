"""The `decide` command. Exit status: 0 done, 1 a check failed, 2 bad input."""

import atexit
import gc
import io
import sys
from typing import Any

import click

from decide.cli import (
    comparing,
    drawing,
    editing,
    explaining,
    listing,
    replaying,
    reporting,
    reviewing,
    running,
    tracing,
    verifying,
)
from decide.cli.messages import accept_language, echo_faults
from decide.model.faults import InputError
from decide.version import VERSION


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            echo_faults(error, ctx)
            ctx.exit(2)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    commands=[
        running.init,
        running.run,
        reporting.report,
        explaining.explain,
        listing.factors,
        drawing.tree,
        tracing.uses,
        comparing.diff,
        replaying.replay,
        verifying.verify,
        reviewing.review,
        reviewing.measure_review,
        editing.schemas,
    ],
)
@click.version_option(VERSION, prog_name="decide")
def commands() -> None:
    """Air-pollutant inventories by the EMEP/EEA Guidebook's decision trees, with a full audit trail."""


for _command in commands.commands.values():
    accept_language(_command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise take a code page that lacks Russian, or µ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Python would otherwise search every object for garbage on its way out.
    atexit.register(gc.freeze)
    commands(prog_name="decide")
