"""The reverse of an explanation: from a table, an input row or a judgement to the figures that rest on it."""

from pathlib import Path

from attrs import frozen

from decide.api import Printable, StrPath, check_language, collector_paused
from decide.model.audit import Use
from decide.model.faults import BadValueError, Fault, InputError, Origin


@frozen
class Dependants(Printable):
    """The figures that rest on something, and the totals of Annex I that they go into."""

    uses: tuple[Use, ...]
    totals: tuple[Use, ...] = ()


@collector_paused()
def uses(
    run: StrPath,
    *,
    table: tuple[str, str] | None = None,
    row: tuple[str, int] | None = None,
    sheet: str = "",
    judgement: int | None = None,
    language: str | None = None,
) -> Dependants:
    """Give one of `table` (chapter, number), `row` (file, number; with `sheet` in a workbook) or `judgement` (line)."""
    from decide.audit import dependants, subjects
    from decide.audit.record import open_record
    from decide.audit.submitted_cells import is_national_table, on_reported_row, totals_resting_on
    from decide.model.submission import COMPUTED, REPORTED
    from decide.render.uses import uses_json, uses_text

    check_language(language)
    origin = Origin(str(run))
    if sum(subject is not None for subject in (table, row, judgement)) != 1 or (sheet and not row):
        raise InputError(Fault(origin, "name one table, one row or one judgement.", "A sheet goes with a row."))
    with open_record(Path(run)) as record:
        whole, standing = record.whole(), COMPUTED
        try:
            if table:
                found = dependants.on_table(whole.estimates, *subjects.find_table(whole, *table))
            elif row and is_national_table(whole.submission, row[0]):
                found, standing = on_reported_row(whole.submission, sheet, row[1]), REPORTED
            elif row:
                found = dependants.on_row(whole.estimates, subjects.find_row(whole, *row, sheet))
            else:
                found = dependants.on_judgement(whole.estimates, subjects.find_judgement(whole, judgement or 0))
        except BadValueError as error:
            raise InputError(error.at(origin)) from None
    totals = totals_resting_on(whole.submission, found, standing)
    text = uses_text(found, totals, whole.wording, language or whole.settings.language)
    return Dependants(text, uses_json(found, totals, whole.digest), found, totals)
