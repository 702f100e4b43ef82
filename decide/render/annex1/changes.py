"""annex1-changes.csv: what became of each reported cell that the run has something to say about."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD, TOTALS
from decide.model.nfr import stands_for
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.run import Run
from decide.model.submission import Submission
from decide.model.text import year_ranges
from decide.rules.wording import fill
from decide.submission.merging import adopted_columns, same
from decide.submission.totals import mismatches

REST, CHANGES = "annex1-rest.xlsx", "annex1-changes.csv"
_CODES_NAMED = 4

# A number, a notation key, or text.
Value = float | str


class CellOutcome(StrEnum):
    """docs/annex1.md says what each means."""

    REPLACED = "replaced"
    CROSS_CHECK = "cross-check"
    TOTAL_CORRECTED = "total-corrected"
    HOLDS_WITHHELD = "holds-withheld"
    NO_PLACE = "no-place"
    JOINT_ROW = "joint-row"
    KEPT = "kept"
    KEPT_CONFIDENTIAL = "kept-confidential"
    REPLACED_IE = "replaced-ie"
    REPLACED_BY_PART = "replaced-by-part"
    FORMULA_REPLACED = "formula-replaced"
    TOTAL_BEGUN = "total-begun"
    TOTAL_DIFFERS = "total-differs"
    TOTAL_WRONG = "total-wrong"
    NOT_RECALCULATED = "not-recalculated"


_ROUTINE = (CellOutcome.REPLACED, CellOutcome.CROSS_CHECK, CellOutcome.TOTAL_CORRECTED, CellOutcome.HOLDS_WITHHELD)


class Change(NamedTuple):
    """`computed` is the run's value, and `written` what the workbook now holds. `cell` is like 2020!E18."""

    year: int | None
    nfr: str
    column: str
    outcome: CellOutcome
    reported: Value | None = None
    computed: Value | None = None
    written: Value | None = None
    cell: str = ""


def changes_of(run: Run, shown: Submission) -> Iterator[Change]:
    """`shown` is the run's submission as it is published."""
    hosts = {(cell.year, cell.host, cell.pollutant) for cell in shown.withheld}
    wrong = {(found.year, found.total, found.pollutant) for found in mismatches(run.submission)}
    for year, sheet in run.submission.years.items():
        for nfr, row in sheet.rows.items():
            cells = shown.years[year].rows[nfr].cells
            if stands_for(nfr)[1:]:
                numbers = ((name, cell) for name, cell in cells.items() if isinstance(cell, float))
                yield from (Change(year, nfr, name, CellOutcome.JOINT_ROW, cell) for name, cell in numbers)
            if cells is row.cells and not (row.replaced or row.cross_checks or nfr == NATIONAL_TOTAL):
                continue
            for column, written in cells.items():
                address, reported = (year, nfr, column), row.reported(column)
                ours = row.cells[column] if column in row.computed else row.cross_checks.get(column)
                if reported is None or (sheet.keys_from and reported is not Notation.IE):
                    continue
                if nfr in TOTALS:
                    outcome = _of_total(nfr, reported, written, wrong=address in wrong)
                elif address in hosts:
                    outcome = CellOutcome.HOLDS_WITHHELD
                elif same(reported, written):
                    outcome = _of_kept(run, address, reported, ours)
                else:
                    outcome = _of_replaced(run, address, reported)
                if outcome:
                    yield Change(*address, outcome, reported, ours, written)


def _of_total(total: str, reported: Value, written: Value, *, wrong: bool) -> CellOutcome | None:
    if same(reported, written):
        return None
    if wrong:
        return CellOutcome.TOTAL_WRONG if total in (CLRTAP, NECD) else CellOutcome.TOTAL_DIFFERS
    return CellOutcome.TOTAL_CORRECTED if isinstance(reported, float) else CellOutcome.TOTAL_BEGUN


def _of_kept(run: Run, address: tuple[int, str, str], reported: Value, ours: Value | None) -> CellOutcome | None:
    year, nfr, column = address
    if ours is None or same(ours, reported):
        return None
    if reported is Notation.C:
        return CellOutcome.KEPT_CONFIDENTIAL
    if not (isinstance(ours, float) or isinstance(reported, float)):
        return None
    return CellOutcome.KEPT if column in adopted_columns(run.settings.adopt, nfr, year) else CellOutcome.CROSS_CHECK


def _of_replaced(run: Run, address: tuple[int, str, str], reported: Value) -> CellOutcome:
    figure = run.estimates.figures.get(address) if address[2] in UNITS else None
    if figure is None or figure.value is None:
        return CellOutcome.REPLACED
    if reported is Notation.IE:
        return CellOutcome.REPLACED_IE
    return CellOutcome.REPLACED_BY_PART if figure.omits and isinstance(reported, float) else CellOutcome.REPLACED


def warnings(changes: Sequence[Change], run: Run) -> Iterator[str]:
    """What the compiler must know before submitting: a line for each outcome that is not routine."""
    by_outcome, language = defaultdict(list), run.settings.language
    for change in changes:
        by_outcome[change.outcome].append(change)
    for outcome in (outcome for outcome in CellOutcome if outcome not in _ROUTINE):
        if some := by_outcome[outcome]:
            names = list(dict.fromkeys(change.nfr or change.cell for change in some))
            where = ", ".join([*names[:_CODES_NAMED], "..."] if names[_CODES_NAMED:] else names)
            when = year_ranges(change.year for change in some if change.year)
            values = {"count": len(some), "where": "; ".join(filter(None, (where, when))), "file": CHANGES}
            values["matter"] = fill(run.wording[f"annex1.{outcome}"], {"rest": REST}, language)
            yield fill(run.wording["annex1.warning"], values, language)
