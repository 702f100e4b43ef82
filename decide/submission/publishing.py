"""The submission as others may see it. Annex I, submission.csv and the documents all show this."""

from collections import defaultdict
from math import fsum

from attrs import evolve

from decide.model.annex1 import ACTIVITY, FUELS, NATIONAL_TOTAL, TOTALS
from decide.model.notation import Notation
from decide.model.submission import (
    Cell,
    Revision,
    Submission,
    SubmittedRow,
    SubmittedYear,
    Withheld,
    counted_numbers,
    number_of,
)
from decide.submission.totals import corrections


def published(submission: Submission) -> Submission:
    """Closed categories lose their activity, tiers and cross-checks. Withheld emissions are C, and in their hosts.

    The totals are the true ones, except that of a withheld emission for which there is no host: it would be the secret.
    """
    if not submission.closed:
        return submission
    by_year: dict[int, list[Withheld]] = defaultdict(list)
    for cell in submission.withheld:
        by_year[cell.year].append(cell)
    years = {year: _year(submission, year, by_year[year]) for year in submission.years}
    touched = {(cell.year, code, cell.pollutant) for cell in submission.withheld for code in (cell.nfr, cell.host)}
    return evolve(
        submission,
        years=years,
        gaps=tuple(gap for gap in submission.gaps if (gap.since, gap.nfr, gap.pollutant) not in touched),
        distances=tuple(
            distance
            for distance in submission.distances
            if years[distance.year].after[distance.total].get(distance.pollutant) == distance.value
        ),
    )


def published_revision(revision: Revision, submission: Submission) -> Revision:
    """Without the cells that are withheld or hold what is, and without the causes in closed categories."""
    if not submission.closed:
        return revision
    touched = {(cell.year, code, cell.pollutant) for cell in submission.withheld for code in (cell.nfr, cell.host)}
    # The change of a total, less those of the open categories, would be that of the withheld one.
    columns = {(year, pollutant) for year, _, pollutant in touched}
    figures = (
        evolve(change, causes={}, old_routes=(), new_routes=(), answers=(), old_tier="", new_tier="")
        if change.nfr in submission.closed
        else change
        for change in revision.figures
        if (change.year, change.nfr, change.pollutant) not in touched
    )
    totals = (evolve(change, causes={}) for change in revision.totals if (change.year, change.pollutant) not in columns)
    return evolve(revision, figures=tuple(figures), totals=tuple(totals))


def _year(submission: Submission, year: int, withheld: list[Withheld]) -> SubmittedYear:
    sheet = submission.years[year]
    rows = {code: _closed(row) if code in submission.closed else row for code, row in sheet.rows.items()}
    for cell in withheld:
        amount = number_of(sheet.rows[cell.nfr].cells[cell.pollutant])
        rows[cell.nfr] = _with_cell(rows[cell.nfr], cell.pollutant, Notation.C)
        if cell.host:
            own = number_of(rows[cell.host].cells[cell.pollutant])
            rows[cell.host] = _with_cell(rows[cell.host], cell.pollutant, own + amount)
    shown = evolve(sheet, rows=dict(rows))
    after = {total: dict(sums) for total, sums in sheet.after.items()}
    # Fuel, and emissions without a host, have to leave the totals.
    for name in (*sorted({cell.pollutant for cell in withheld if not cell.host}), *FUELS):
        whole, column = sheet.column(name), shown.column(name)
        anything_left = bool(counted_numbers(column))
        for total in TOTALS:
            old, new = (_sum(total, cells, name, year, submission.by_fuel_used) for cells in (whole, column))
            if old == new:
                continue
            if (value := after[total].pop(name, None)) is not None and anything_left:
                after[total][name] = value - old + new
            if isinstance(stated := rows[total].cells.get(name), float):
                rows[total] = _with_cell(rows[total], name, stated - old + new if anything_left else Notation.C)
    return evolve(sheet, rows=rows, after=after)


def _sum(total: str, column: dict[str, Cell], name: str, year: int, by_fuel_used: bool) -> float:
    parts = list(counted_numbers(column).values())
    if total != NATIONAL_TOTAL:
        parts += corrections(total, column, name, year, by_fuel_used=by_fuel_used).values()
    return fsum(parts)


def _with_cell(row: SubmittedRow, column: str, cell: Cell) -> SubmittedRow:
    """Nothing stays that would tell what the cell held."""
    return evolve(
        row,
        cells=row.cells | {column: cell},
        cross_checks={name: other for name, other in row.cross_checks.items() if name != column},
        replaced={name: other for name, other in row.replaced.items() if name != column},
    )


def _closed(row: SubmittedRow) -> SubmittedRow:
    """Even which fuels are burnt would tell which factors to try."""
    ours = {*row.computed, *row.cross_checks}
    secret = {name for name in (*FUELS, ACTIVITY) if name in ours or isinstance(row.cells.get(name), float)}
    secret |= set(FUELS) if ours.intersection(FUELS) else set()
    return evolve(
        row,
        cells=row.cells | dict.fromkeys(sorted(secret), Notation.C),
        label="" if ACTIVITY in row.computed else row.label,
        computed=dict.fromkeys(row.computed, ""),
        cross_checks={},
        replaced={name: cell for name, cell in row.replaced.items() if name not in secret},
    )
