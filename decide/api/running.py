"""Starting a project and running it."""

from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path

from attrs import frozen

from decide.api import StrPath, collector_paused
from decide.api.reporting import checked_formats, document_formats
from decide.model.estimates import Figure
from decide.model.findings import Finding
from decide.model.starting import Started


@frozen
class Result:
    """A finished run. `figures` is by year, NFR code and pollutant. `notes` say what to check before submitting.

    `summary` tells the national totals before and after, what is still missing, and the distance to each commitment.
    """

    out: Path
    digest: str
    figures: Mapping[tuple[int, str, str], Figure]
    findings: tuple[Finding, ...]
    notes: tuple[str, ...] = ()
    summary: str = ""

    @property
    def passed(self) -> bool:
        """Whether every error finding is mended or answered."""
        return all(finding.severity != "error" or finding.answer for finding in self.findings)


def init(
    project: StrPath,
    *,
    annex1: StrPath | None = None,
    database: StrPath | None = None,
    xlsx: bool = False,
    example: bool = False,
    statistics: StrPath | Iterable[StrPath] = (),
    country: str = "",
    year: int | None = None,
    unit: str = "",
) -> Started:
    """Start a project: commented templates, the activity of an Annex I workbook, or the invented example.

    `database` is the EEA factor database. It is copied into the project, and lets more of the activity be placed.
    `statistics` are published files to take activity from, for `country`. With `year`, only that year is taken of
    them. `unit` is that of a file which states none.
    """
    from decide.starter.start import start_project

    workbook, export = (None if path is None else Path(path) for path in (annex1, database))
    published = [Path(statistics)] if isinstance(statistics, str | PathLike) else list(map(Path, statistics))
    return start_project(
        Path(project),
        annex1=workbook,
        database=export,
        xlsx=xlsx,
        example=example,
        statistics=published,
        country=country,
        year=year,
        unit=unit,
    )


@collector_paused()
def run(
    project: StrPath,
    out: StrPath,
    *,
    language: str | None = None,
    formats: str | Iterable[str] = (),
    progress: Callable[[str], None] | None = None,
) -> Result:
    """Route, compute, check, record and report. Raises InputError, and leaves `out` as it was, if the input is bad.

    `language` is that of the reports, by default the project's. `formats` are written besides HTML;
    xlsx is the tables as one workbook.
    """
    from decide.audit.previous import refuse_overwriting
    from decide.audit.schema import RECORD_FILE
    from decide.audit.store import write_record
    from decide.files import Folder
    from decide.inputs.discovery import unused_file_notes
    from decide.output import staged
    from decide.pipeline import compute, quietly
    from decide.render.annex1 import write_annex1
    from decide.render.documents import write_reports
    from decide.render.results_workbook import write_results_workbook
    from decide.render.statistics import statistics_notes
    from decide.render.summary import summary_text
    from decide.render.tables import write_tables

    progress, formats = progress or quietly, ("html", *checked_formats(formats, language))
    files = Folder(Path(project))
    finished = compute(files, progress=progress)
    refuse_overwriting(Path(project), finished.settings.previous, Path(out))
    with staged(Path(out), replaces_all=True) as folder:
        progress("Writing the record")
        write_record(finished, folder / RECORD_FILE)
        progress("Writing the tables")
        write_tables(finished, folder)
        progress("Writing Annex I")
        notes = write_annex1(finished, folder)
        if "xlsx" in formats:
            write_results_workbook(folder, folder)
        progress("Writing the reports")
        notes = [
            *notes,
            *write_reports(finished, folder, language or finished.settings.language, document_formats(formats)),
        ]
    summary = summary_text(finished, language or finished.settings.language)
    notes += statistics_notes(finished, language or finished.settings.language)
    notes += unused_file_notes(files.names(), files.seen, language or finished.settings.language)
    return Result(Path(out), finished.digest, finished.estimates.figures, finished.findings, tuple(notes), summary)
