"""Rendering the reports of a finished run again."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from attrs import evolve, frozen

from decide.api import StrPath, check_language, collector_paused, unknown_choices

# The last is for the tables, and the others for the documents.
FORMATS = ("html", "md", "docx", "xlsx")


@frozen
class Reports:
    """The files that were written. `notes` say what to check before submitting."""

    files: tuple[Path, ...]
    notes: tuple[str, ...] = ()


def checked_formats(formats: str | Iterable[str], language: str | None) -> tuple[str, ...]:
    """Raises InputError for a format or a language that the reports do not have."""
    chosen = (formats,) if isinstance(formats, str) else tuple(formats)
    check_language(language, *unknown_choices("format", chosen, FORMATS))
    return chosen


def document_formats(formats: Iterable[str]) -> tuple[str, ...]:
    """Those of the formats that a document can be written in."""
    return tuple(kind for kind in formats if kind != "xlsx")


@collector_paused()
def report(
    run: StrPath,
    *,
    language: str | None = None,
    formats: str | Iterable[str] = "html",
    project: StrPath | None = None,
    previous: StrPath | None = None,
) -> Reports:
    """Write iir.* and qaqc.* beside the record of `run`, from that record alone. The language is by default the run's.

    `project` is a folder whose reports/ (paragraphs, templates, wording) is used in the place of the recorded one.
    Only then may a template put a script of its own into a page. The format xlsx writes the tables as results.xlsx.
    `previous` is an earlier run, or an Annex I workbook, to report recalculations against.
    """
    from tempfile import TemporaryDirectory

    from decide.audit.previous import compared_with_earlier, earlier_at
    from decide.audit.record import read_record, record_path
    from decide.files import Folder
    from decide.model.run import INPUT
    from decide.output import staged
    from decide.render.annex1 import restore_annex1
    from decide.render.documents import write_reports
    from decide.render.documents.scripts import write_without_scripts
    from decide.render.results_workbook import write_results_workbook
    from decide.render.tables import write_tables

    chosen, own_files = checked_formats(formats, language), None
    if project is not None:
        files = Folder(Path(project))
        own_files = {name: files.read(name) for name in files.names("reports")}
    finished, out = read_record(Path(run)), record_path(Path(run)).parent
    if previous is not None:
        finished = compared_with_earlier(finished, earlier_at(Path(previous)), ())
        finished = evolve(finished, settings=evolve(finished.settings, previous=str(previous)))
    with staged(out, replaces_all=False) as folder:
        notes = []
        if kinds := document_formats(chosen):
            write = partial(write_reports, finished, folder, language or finished.settings.language, kinds)
            notes = (
                write_without_scripts(write, finished.contents(INPUT), folder)
                if own_files is None
                else write(own_files)
            )
        if "xlsx" in chosen:
            with TemporaryDirectory(dir=folder) as tables:
                write_tables(finished, Path(tables))
                write_results_workbook(Path(tables), folder)
        notes += restore_annex1(finished, out, folder)
        written = tuple(out / path.name for path in sorted(folder.iterdir()))
    if own_files == {}:
        notes.append(f"{project} has no files under reports/, so the shipped templates were used without paragraphs.")
    return Reports(written, tuple(notes))
