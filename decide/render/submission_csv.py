"""The tables of the submission. submission.csv is as Annex I publishes it; the others are for the compiler."""

from collections.abc import Iterator

from decide.model.annex1 import TOTALS
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.run import Run
from decide.model.submission import SUBMISSION_FILE, Submission
from decide.render.analysis_csv import uncertainty_csv
from decide.render.csv_files import csv_bytes
from decide.submission.gaps import lacking_shares
from decide.submission.publishing import published

TOTALS_FILE, MISSING_FILE, COMMITMENTS_FILE = "totals.csv", "missing.csv", "commitments.csv"


def submission_tables(run: Run) -> dict[str, bytes]:
    """By file name. A table that would have no rows is left out."""
    if not (submission := run.submission).years:
        return {}
    tables = {SUBMISSION_FILE: _submission_csv(published(submission)), TOTALS_FILE: _totals_csv(run)}
    if submission.gaps:
        tables[MISSING_FILE] = _missing_csv(submission)
    if submission.distances:
        tables[COMMITMENTS_FILE] = _commitments_csv(submission)
    if run.national_uncertainties:
        tables["national_uncertainty.csv"] = uncertainty_csv(run.national_uncertainties)
    return tables


def _submission_csv(submission: Submission) -> bytes:
    def lines() -> Iterator[str]:
        # Codes, keys and numbers need no quoting, and a country has 150,000 of these lines.
        for year, sheet in submission.years.items():
            for nfr, row in sheet.rows.items():
                for pollutant in POLLUTANTS:
                    if (cell := row.cells.get(pollutant)) is not None:
                        origin, tier = submission.origin(year, nfr, pollutant)
                        value, key = ("", cell) if isinstance(cell, Notation) else (repr(cell), "")
                        yield f"{year},{nfr},{pollutant},{value},{UNITS[pollutant]},{key},{origin},{tier}\n"

    header = csv_bytes("year nfr pollutant value unit notation origin tier", (), has_text=False)
    return header + "".join(lines()).encode()


def _totals_csv(run: Run) -> bytes:
    submission, lacking = run.submission, lacking_shares(run.submission)
    compared = run.revision.years if run.revision else ()
    earlier = {(old.year, old.pollutant, old.nfr): old.old for old in (run.revision.totals if run.revision else ())}
    rows = (
        (
            *(year, pollutant, total, UNITS[pollutant], submission.total_before(year, pollutant, total), value),
            earlier.get((year, pollutant, total), value) if year in compared else None,
            lacking.get((year, pollutant), 0),
        )
        for year in submission.years
        for pollutant in POLLUTANTS
        for total in TOTALS
        if (value := submission.total(year, pollutant, total)) is not None
    )
    return csv_bytes("year pollutant total unit before after previous lacking", rows, has_text=False)


def _missing_csv(submission: Submission) -> bytes:
    rows = (
        (gap.year, gap.nfr, gap.pollutant, gap.since, gap.value, UNITS[gap.pollutant], gap.share)
        for gap in submission.gaps
    )
    return csv_bytes("year nfr pollutant last_year last_value unit share", rows, has_text=False)


def _commitments_csv(submission: Submission) -> bytes:
    rows = (
        (
            *(distance.pollutant, distance.total, distance.from_year, distance.percent, distance.base, distance.limit),
            *(distance.year, distance.value, distance.reduction, distance.excess, UNITS[distance.pollutant]),
        )
        for distance in submission.distances
    )
    header = "pollutant total from_year commitment base limit year value reduction excess unit"
    return csv_bytes(header, rows, has_text=False)
