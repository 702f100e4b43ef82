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
    """Prints the count of findings by severity, and the first open errors and warnings."""
    standing = [raised for raised in findings if not raised.answer]
    counts = Counter(raised.severity for raised in standing)
    parts = [f"{counts[name]} {name}{'' if counts[name] == 1 else 's'}" for name in SEVERITIES]
    if answered := len(findings) - len(standing):
        parts.append(f"{answered} answered")
    click.echo(f"Findings: {', '.join(parts)}")
    for finding in [raised for raised in standing if raised.severity != "note"][:FINDINGS_SHOWN]:
        pollutants = (
            " ".join(finding.pollutants) if len(finding.pollutants) < 5 else f"{len(finding.pollutants)} pollutants"
        )
        subject = " ".join(filter(None, (finding.nfr, pollutants, year_ranges(finding.years))))
        click.echo(f"  {finding.severity:<8}{finding.check}  {subject}".rstrip())


def echo_answer(answer: Printable, as_json: bool) -> None:
    click.echo(json.dumps(answer.data, ensure_ascii=False, indent=2) if as_json else answer.text)
