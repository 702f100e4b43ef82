"""annex1.xlsx: the user's own workbook filled, if that is the national table, and otherwise a new one."""

from io import BytesIO
from pathlib import Path
from zipfile import ZipFile, is_zipfile

from decide.inputs.annex1.workbook import submission_in
from decide.inputs.grid import read_sheets
from decide.inputs.national.long_table import HEADINGS
from decide.model.run import INPUT, Run
from decide.model.submission import Submission
from decide.render.annex1.book import Book
from decide.render.annex1.changes import CHANGES, REST, changes_of, warnings
from decide.render.annex1.fill import Filler
from decide.render.annex1.new_workbook import new_workbook
from decide.render.csv_files import csv_bytes
from decide.rules.wording import fill
from decide.submission.publishing import published
from decide.submission.totals import with_totals

WORKBOOK, _WITH_MACROS = "annex1.xlsx", "annex1.xlsm"
_FIRST_VERSION = "v1.0"


def write_annex1(run: Run, folder: Path) -> list[str]:
    """Gives what the compiler should be told, a line for each matter."""
    files, notes = annex1_files(run)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return notes


def restore_annex1(run: Run, out: Path, folder: Path) -> list[str]:
    """Only if `out` lacks it. It would come out the same, and the compiler may have typed the date into that one."""
    return [] if (out / WORKBOOK).exists() or (out / _WITH_MACROS).exists() else write_annex1(run, folder)


def annex1_files(run: Run) -> tuple[dict[str, bytes], list[str]]:
    """The files by name, and what the compiler should be told."""
    shown, settings = published(run.submission), run.settings
    changes, notes = list(changes_of(run, shown)), []
    given = {name: text for name, text in (("date", settings.date), ("version", settings.version)) if text}
    if filler := _filler(run, shown):
        titles = _outdated_titles(run, filler) | given
        filler.fill(titles)
        book = filler.book
        if shown.closed:
            book.erase_replaced_text()
        files = {_WITH_MACROS if book.has_macros else WORKBOOK: book.content()}
        if filler.left_over:
            rest = {year: with_totals(year, sheet, by_fuel_used=False) for year, sheet in filler.left_over.items()}
            files[REST] = new_workbook(Submission(rest, country=shown.country, by_fuel_used=False), given)
        changes = [
            change._replace(cell=change.cell or filler.cell(*change[:3])) for change in (*changes, *filler.changes)
        ]
        matters = {"added": filler.added, "undated": titles.get("date") == "", "copied": shown.closed}
        values = {"years": filler.added, "keys_from": shown.years[max(shown.years)].keys_from}
        notes = [fill(run.wording[f"annex1.{name}"], values, settings.language) for name in matters if matters[name]]
    else:
        files = {WORKBOOK: new_workbook(shown, given)} if shown.years else {}
    if changes:
        files[CHANGES] = csv_bytes("year nfr column outcome reported computed written cell", changes)
    return files, [*warnings(changes, run), *notes]


def _filler(run: Run, shown: Submission) -> Filler | None:
    """None unless the national table is an Annex I workbook that can be changed in place: not text, .xls or .ods."""
    content = run.contents(INPUT).get(name := run.settings.national, b"")
    if not is_zipfile(BytesIO(content)) or "content.xml" in ZipFile(BytesIO(content)).namelist():
        return None
    grids = read_sheets(content, name, HEADINGS)
    workbook = submission_in(grids, name)
    return Filler(Book(content), grids, workbook, shown) if workbook else None


def _outdated_titles(run: Run, filler: Filler) -> dict[str, str]:
    """A workbook with one more year is a new submission, and one with adopted figures a later version.

    The date is left blank, since the day of a run is not the day of submitting.
    """
    if filler.added:
        return {"date": "", "version": _FIRST_VERSION}
    revised = run.settings.adopt and any(sheet.before != sheet.after for sheet in run.submission.years.values())
    return {"date": "", "version": ""} if revised else {}
