"""The national table, from an Annex I workbook, a WebDab export or a long table."""

from decide.inputs.annex1.reported import reported_years
from decide.inputs.annex1.values import ReportedWorkbook, Unreadable
from decide.inputs.annex1.workbook import submission_in
from decide.inputs.discovery import is_project_table
from decide.inputs.grid import read_sheets
from decide.inputs.leftovers import tell_sheets
from decide.inputs.national.long_table import HEADINGS, long_tables, read_long
from decide.inputs.reading import Log
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.faults import Fault, InputError, Origin, raise_any, suggest
from decide.model.national import NationalTable
from decide.model.nfr import CATEGORIES
from decide.model.project import Observation


def read_national(
    content: bytes, name: str, country: str, observations: list[Observation] | None = None
) -> NationalTable:
    """`country` picks the rows of a table that has several countries. Raises InputError.

    What is worth telling of the file, such as codes that were translated, goes to `observations`.
    A row of NFR 2009 that has since been split stays whole, under a joint code: see `nfr.stands_for`.
    """
    sheets = read_sheets(content, name, HEADINGS)
    if submission := submission_in(sheets, name):
        national = national_table(submission)
    elif tables := long_tables(sheets):
        log = Log([], [] if observations is None else observations)
        national, read = read_long(tables, name, country, log), {table.sheet.origin for table in tables}
        tell_sheets((sheet for sheet in sheets if sheet.origin not in read and not is_project_table(sheet)), log)
    else:
        cause = "this is not an Annex I workbook, a WebDab export or a table of emissions by category."
        mend = "A table needs the columns year, nfr, pollutant, value and unit; years may also stand across."
        raise InputError(Fault(Origin(name), cause, mend))
    if not any(national.numbers(*key) for key in national.cells):
        cause = "no category that adds to the national total has a number here."
        raise InputError(Fault(Origin(name), cause, "Give emissions by NFR category, not totals alone."))
    return national


def national_table(submission: ReportedWorkbook) -> NationalTable:
    """The rows that add to the total. Raises InputError where one cannot be read, since it would count as zero."""
    national = NationalTable(submission.file, submission.country, sheets=reported_years(submission))
    faults = []
    for year, sheet in submission.sheets.items():
        for code, row in sheet.rows.items():
            if code not in CATEGORIES or not CATEGORIES[code].in_total:
                continue
            for pollutant, reading in row.emissions.items():
                if isinstance(reading, Unreadable):
                    faults.append(sheet.fault(row, pollutant, reading))
                elif reading is not None:
                    national.cells.setdefault((year, pollutant), {})[code] = reading
        total = sheet.rows.get(NATIONAL_TOTAL)
        for row in sheet.strays:
            if total is None or row.number < total.number:
                cause = f'"{row.code}" is not an NFR code.' if row.code else "this row has figures but no NFR code."
                mend = suggest(row.code, CATEGORIES) if row.code else "Give its code, or delete it if it is a subtotal."
                faults.append(Fault(sheet.at(row), cause, mend))
    raise_any(faults)
    return national
