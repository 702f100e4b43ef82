"""What several commands share: argument types, progress, and printing."""

import json
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from decide.api import Printable
from decide.model.findings import SEVERITIES, Finding
from decide.model.text import LANGUAGES, year_ranges

PATH = click.Path(path_type=Path)
FINDINGS_SHOWN = 5

database_option = click.option("--database", type=PATH, help="The EEA factor database, as you exported it.")
language_option = click.option("--lang", "language", type=click.Choice(LANGUAGES), help="English or Russian.")


@contextmanager
def progress() -> Iterator[Callable[[str], None] | None]:
    """A spinner with the current step, on a terminal only."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console

    with Console(stderr=True).status("Starting") as status:
        yield status.update


def echo_findings(findings: Sequence[Finding]) -> None:
    standing = [one for one in findings if not one.answer]
    counts = Counter(one.severity for one in standing)
    parts = [f"{counts[name]} {name}{'' if counts[name] == 1 else 's'}" for name in SEVERITIES]
    if answered := len(findings) - len(standing):
        parts.append(f"{answered} answered")
    click.echo(f"Findings: {', '.join(parts)}")
    for one in [one for one in standing if one.severity != "note"][:FINDINGS_SHOWN]:
        pollutants = " ".join(one.pollutants) if len(one.pollutants) < 5 else f"{len(one.pollutants)} pollutants"
        subject = " ".join(filter(None, (one.nfr, pollutants, year_ranges(one.years))))
        click.echo(f"  {one.severity:<8}{one.check}  {subject}".rstrip())


def echo_answer(answer: Printable, as_json: bool) -> None:
    click.echo(json.dumps(answer.data, ensure_ascii=False, indent=2) if as_json else answer.text)
