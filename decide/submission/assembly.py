"""Putting the submission together, from a run's figures and the national table or from a workbook alone."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from attrs import evolve

from decide.inputs.annex1.reported import reported_years
from decide.inputs.annex1.values import ReportedWorkbook
from decide.model.annex1 import ACTIVITY_COLUMNS, NATIONAL_TOTAL, TOTALS
from decide.model.estimates import Estimates, Figure
from decide.model.national import NationalTable
from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from decide.model.rules import Rules
from decide.model.settings import Settings
from decide.model.submission import Submission, SubmittedRow, SubmittedYear
from decide.submission.activity import activity_rows
from decide.submission.commitments import distances
from decide.submission.gaps import gaps_of
from decide.submission.merging import adopted_columns, merged_row
from decide.submission.secrets import with_secrets
from decide.submission.totals import counts_fuel_used, with_totals

# By year, then by NFR code.
Rows = dict[int, dict[str, SubmittedRow]]


def assemble(estimates: Estimates, national: NationalTable | None, settings: Settings, rules: Rules) -> Submission:
    """The submission of a run."""
    ours = _computed_rows(estimates.figures.values())
    for year, nfr, activity in activity_rows(estimates, rules):
        row = ours[year][nfr]
        ours[year][nfr] = evolve(row, cells=row.cells | activity.cells, label=activity.label)
    theirs = _reported(national)
    by_fuel_used = counts_fuel_used(theirs)
    merged = _merged(ours, theirs, settings, years={*ours, *theirs})
    submission = Submission(
        {year: with_totals(year, sheet, by_fuel_used=by_fuel_used) for year, sheet in merged.items()},
        file=national.file if national else "",
        country=(national.country if national and national.sheets else "") or settings.country,
        whole=national is not None or is_whole(settings, {nfr for nfr, _ in estimates.blocks}),
        by_fuel_used=by_fuel_used,
        declarations=settings.reported,
    )
    submission = evolve(submission, gaps=gaps_of(submission))
    submission = evolve(submission, distances=distances(submission, settings.commitments))
    return with_secrets(submission, estimates, settings, rules)


def draft(
    figures: Iterable[Figure], national: NationalTable | None, settings: Settings, years: Collection[int]
) -> Submission:
    """The emissions of some years, without totals: enough to rank categories by, before the trees are walked again."""
    sheets = _merged(_computed_rows(figures), _reported(national), settings, years)
    submission = Submission(sheets, whole=True)
    return evolve(submission, gaps=gaps_of(submission))


def workbook_submission(workbook: ReportedWorkbook) -> Submission:
    """Anybody's workbook. `total` gives what each total should be; `reported` of its row gives what was typed."""
    return reported_submission(reported_years(workbook), workbook.file, workbook.country)


def reported_submission(years: Mapping[int, SubmittedYear], file: str, country: str) -> Submission:
    """The same from a workbook's years."""
    by_fuel_used = counts_fuel_used(years)
    return Submission(
        {year: with_totals(year, sheet, by_fuel_used=by_fuel_used) for year, sheet in years.items()},
        file=file,
        country=country,
        whole=True,
        by_fuel_used=by_fuel_used,
    )


def is_whole(settings: Settings, categories: Collection[str]) -> bool:
    """Whether the compiler says that the run's categories are all there is: outright, or by giving every row."""
    return settings.whole_inventory or all(nfr in categories for nfr in IN_TOTAL)


def _computed_rows(figures: Iterable[Figure]) -> Rows:
    rows: Rows = defaultdict(lambda: defaultdict(SubmittedRow))
    for figure in figures:
        row = rows[figure.year][figure.nfr]
        if (cell := figure.notation or figure.value) is not None:
            row.cells[figure.pollutant] = cell if isinstance(cell, Notation) else float(cell)
            row.computed[figure.pollutant] = figure.tier
    return rows


def _reported(national: NationalTable | None) -> Mapping[int, SubmittedYear]:
    if national is None or national.sheets:
        return national.sheets if national else {}
    rows: Rows = defaultdict(lambda: defaultdict(SubmittedRow))
    for (year, pollutant), column in national.cells.items():
        for code, cell in column.items():
            rows[year][code].cells[pollutant] = cell
            if place := national.places.get((year, pollutant, code)):
                rows[year][code].places[pollutant] = place
    return {year: SubmittedYear(dict(rows[year])) for year in sorted(rows)}


def _merged(
    ours: Rows, theirs: Mapping[int, SubmittedYear], settings: Settings, years: Collection[int]
) -> dict[int, SubmittedYear]:
    last = max((year for year, sheet in theirs.items() if sheet.letters), default=None)
    sheets = {}
    for year in sorted(years):
        sheet = theirs.get(year) or (_carried(theirs[last], last) if last and year > last else SubmittedYear())
        rows = {
            nfr: merged_row(
                row,
                sheet.rows.get(nfr, SubmittedRow()),
                adopted_columns(settings.adopt, nfr, year),
                carried=sheet.keys_from is not None,
            )
            for nfr, row in ours.get(year, {}).items()
        }
        sheets[year] = evolve(sheet, rows=sheet.rows | rows)
    return sheets


def _carried(sheet: SubmittedYear, year: int) -> SubmittedYear:
    """A new year's sheet: the notation keys of the last one, and none of its numbers. C stood for a number."""
    rows = {}
    for code, row in sheet.rows.items():
        keys = {name: cell for name, cell in row.cells.items() if isinstance(cell, Notation) and cell is not Notation.C}
        if code in TOTALS and (code == NATIONAL_TOTAL or len(keys) < len(row.cells)):
            keys = {name: key for name, key in keys.items() if name in ACTIVITY_COLUMNS}
        rows[code] = SubmittedRow(dict(keys), row.label, number=row.number)
    return SubmittedYear(rows, sheet.sheet, sheet.letters, keys_from=year)
