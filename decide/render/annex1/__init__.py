"""annex1.xlsx: the user's own workbook filled, if that is the national table, and otherwise a new one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile, is_zipfile

from decide.database.load import rules_of
from decide.inputs.annex1.workbook import submission_in
from decide.inputs.grid import read_sheets
from decide.inputs.national.long_table import HEADINGS
from decide.inputs.national.read import read_national
from decide.model.national import NationalTable
from decide.model.nfr import CATEGORIES
from decide.model.run import INPUT, Run
from decide.model.text import year_ranges
from decide.render.annex1.book import Book
from decide.render.annex1.cells import Cells, cells_of
from decide.render.annex1.fill import Filler, reported_cells
from decide.render.annex1.merge import Change, Merger, Outcome
from decide.render.annex1.new_workbook import new_workbook
from decide.render.confidential import secrecy_of
from decide.render.csv_files import csv_bytes

WORKBOOK, REST, CHANGES = "annex1.xlsx", "annex1-rest.xlsx", "annex1-changes.csv"
_WITH_MACROS = "annex1.xlsm"
_CODES_NAMED = 4

# What the compiler must know before submitting.
_WARNINGS = {
    Outcome.NO_PLACE: f"the workbook has no sheet, row or column for these, so they are in {REST}",
    Outcome.JOINT_ROW: "the national table joins these categories, so its figures are in no row and no total",
    Outcome.KEPT: "the run has a notation key, so the reported number stays",
    Outcome.KEPT_CONFIDENTIAL: "reported as C, and left so",
    Outcome.REPLACED_IE: "a number replaces IE, so check that it is not counted elsewhere too",
    Outcome.REPLACED_BY_PART: "a sum that leaves out parts (NE or C) replaces the reported number",
    Outcome.FORMULA_REPLACED: "the run's figure replaces a formula",
    Outcome.TOTAL_BEGUN: "a total that had no number now sums the run's categories alone",
    Outcome.TOTAL_DIFFERS: "the typed total was not the sum of its rows, and keeps the difference",
    Outcome.NOT_RECALCULATED: "a formula needs recalculating, so open the workbook and save it",
}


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
    secrecy, name, country = secrecy_of(run), run.settings.national, run.settings.country
    ours = cells_of(run, rules_of(run), secrecy)
    if not name:
        return {WORKBOOK: new_workbook(ours, country)} if ours else {}, []
    content, merger = run.contents(INPUT)[name], Merger(run.estimates.figures, secrecy)
    sheets = read_sheets(content, name, HEADINGS)
    submission = submission_in(sheets, name)
    if submission:
        reported, country = reported_cells(submission), submission.country or country
    else:
        reported = _long_table_cells(read_national(content, name, country), merger.changes)
    written, notes = merger.merge(ours, reported), []
    if submission and _is_xlsx(content):
        book = Book(content)
        filler = Filler(book, sheets, submission, reported)
        filler.fill(written)
        if secrecy:
            book.erase_replaced_text()
            notes.append(
                "Annex I: other sheets, charts, comments and links are copied; check them for confidential data."
            )
        files = {_WITH_MACROS if book.has_macros else WORKBOOK: book.content()}
        files |= {REST: new_workbook(filler.left_over, country)} if filler.left_over else {}
        changes = [
            change._replace(cell=change.cell or filler.cell(*change[:3]))
            for change in (*merger.changes, *filler.changes)
        ]
    else:
        for year, rows in written.items():
            for nfr, row in rows.items():
                reported.setdefault(year, {}).setdefault(nfr, {}).update(row)
        files, changes = {WORKBOOK: new_workbook(reported, country)}, merger.changes
    if changes:
        files[CHANGES] = csv_bytes("year nfr column outcome reported computed written cell", changes)
    return files, [*_warnings(changes), *notes]


def _is_xlsx(content: bytes) -> bool:
    """Neither text, .xls nor .ods."""
    return is_zipfile(BytesIO(content)) and "content.xml" not in ZipFile(BytesIO(content)).namelist()


def _long_table_cells(national: NationalTable, changes: list[Change]) -> Cells:
    cells: Cells = {}
    for (year, pollutant), column in national.cells.items():
        for nfr, value in column.items():
            if nfr in CATEGORIES:
                cells.setdefault(year, {}).setdefault(nfr, {})[pollutant] = value
            elif isinstance(value, float):
                changes.append(Change(year, nfr, pollutant, Outcome.JOINT_ROW, value))
    return cells


def _warnings(changes: Sequence[Change]) -> Iterator[str]:
    by_outcome = defaultdict(list)
    for change in changes:
        by_outcome[change.outcome].append(change)
    for outcome, warning in _WARNINGS.items():
        if some := by_outcome[outcome]:
            names = list(dict.fromkeys(change.nfr or change.cell for change in some))
            where = ", ".join([*names[:_CODES_NAMED], "..."] if names[_CODES_NAMED:] else names)
            when = year_ranges(change.year for change in some if change.year)
            count = f"{len(some)} cell{'s' if some[1:] else ''}"
            yield f"Annex I, {count} ({'; '.join(filter(None, (where, when)))}): {warning}. See {CHANGES}."
