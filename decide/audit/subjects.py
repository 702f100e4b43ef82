"""Finding in a run the table, input row or judgement that a user names."""

import re
from collections.abc import Iterable
from pathlib import PurePosixPath

from decide.audit.grounds import report_rows
from decide.database.load import rules_of
from decide.files import Stored
from decide.inputs.codes import nfr_code
from decide.inputs.project import load_project
from decide.model.faults import BadValueError, Origin, suggest
from decide.model.run import INPUT, Run
from decide.model.spelling import fold, slug
from decide.model.text import year_ranges


def find_table(run: Run, chapter: str, table: str) -> tuple[str, str]:
    """A chapter goes by its own number or by one of its NFR codes."""
    # The factor database numbers its tables in ways of its own, and joins some of them.
    for factor in run.estimates.factors.values():
        if factor.table and (fold(factor.chapter), slug(factor.table)) == (fold(chapter), slug(table)):
            return factor.chapter, factor.table
    rules = rules_of(run)
    chapters = {fold(known.id): known for known in rules.distinct_chapters()}
    try:
        found = chapters.get(fold(chapter)) or rules.chapters[nfr_code(chapter)]
    except (BadValueError, KeyError):
        listed = ", ".join(known.id for known in chapters.values())
        raise BadValueError(f'the run has no chapter "{chapter}".', f"It has {listed}.") from None
    number = table if table in found.tables else "-".join(re.findall(r"\d+[a-z]?", table))
    if number not in found.tables:
        listed = ", ".join(sorted(found.tables, key=lambda name: (len(name), name)))
        raise BadValueError(
            f'chapter {found.id} has no table "{table}" of factors or efficiencies.', f"It has {listed}."
        )
    return found.id, number


def find_judgement(run: Run, line: int) -> Origin:
    """The judgement that starts on a line of inventory.yaml. Raises BadValueError."""
    origins = {judgement.origin.row: judgement.origin for judgement in run.settings.judgements}
    if line not in origins:
        mend = f"They start on lines {', '.join(map(str, origins))}." if origins else "The run has none."
        raise BadValueError(f"no judgement starts on line {line}.", mend)
    return origins[line]


def find_row(run: Run, file: str, row: int, sheet: str) -> Origin:
    """The row of an input table. Raises BadValueError if it holds no data."""
    estimates = run.estimates
    own = (factor for factor in estimates.factors.values() if not factor.origin.file.endswith(".yaml"))
    origins = {activity_row.origin for activity_row in estimates.rows} | {factor.origin for factor in own}
    origins |= {origin for report in estimates.reports for origin in report_rows(report)}
    exact = Origin(file, sheet, row)
    if exact in origins:
        return exact
    # The record lists only the factors that were used; the others are in the files that it embeds.
    project = load_project(Stored(run.contents(INPUT)), rules_of(run), [])
    origins |= {factor.factor.origin for factor in project.factors} | {
        efficiency.factor.origin for efficiency in project.efficiencies
    }
    return _among(origins, file.replace("\\", "/").removeprefix("./"), row, sheet)


def _among(origins: Iterable[Origin], file: str, row: int, sheet: str) -> Origin:
    tables: dict[Origin, list[int]] = {}
    for origin in sorted(origins):
        tables.setdefault(Origin(origin.file, origin.sheet), []).append(origin.row)
    named = [
        origin
        for origin in tables
        if file.casefold() in (origin.file.casefold(), PurePosixPath(origin.file).stem.casefold())
    ]
    if not named:
        cause = f'the run has no activity, reports, factors or efficiencies from "{file}".'
        raise BadValueError(cause, suggest(file, (origin.file for origin in tables)))
    fitting = [origin for origin in named if not sheet or origin.sheet.casefold() == sheet.casefold()]
    sheets = ", ".join(origin.sheet for origin in named if origin.sheet)
    if not fitting:
        raise BadValueError(f'{file} has no rows on a sheet "{sheet}".', f"Use one of: {sheets}." if sheets else "")
    if len(fitting) > 1:
        raise BadValueError(
            f"{file} holds several tables.", f"Name the sheet: {sheets}." if sheets else "Add its suffix."
        )
    [table] = fitting
    if row not in tables[table]:
        raise BadValueError(f"row {row} of {table} holds no data.", f"Its rows are {year_ranges(tables[table])}.")
    return Origin(table.file, table.sheet, row)
