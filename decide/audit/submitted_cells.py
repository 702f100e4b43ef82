"""What a record says of any cell of Annex I: a reported figure, a total, or the place of a computed one among them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from math import fsum, isclose
from pathlib import PurePosixPath
from typing import Any

from attrs import asdict

from decide.inputs.codes import nfr_code, pollutant_name
from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL, NECD, SUMS, TOTALS
from decide.model.audit import Use
from decide.model.faults import BadValueError, Origin
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN, PAH_TOTAL, PAHS, POLLUTANTS, UNITS
from decide.model.spelling import fold
from decide.model.submission import REPORTED, TOTAL, Address, Entry, Submission, row_place
from decide.model.text import year_ranges
from decide.submission.gaps import lacking_shares
from decide.submission.publishing import published
from decide.submission.totals import NOISE, corrections

Json = dict[str, Any]
# The origin of a cell that has nothing in it, and the part of a total that is in no row.
BLANK, UNALLOCATED = "blank", "unallocated"
_SUMS = {fold(name): name for name in SUMS} | {
    **dict.fromkeys(map(fold, ("total", "итого", "всего")), NATIONAL_TOTAL),
    fold("CLRTAP"): CLRTAP,
    fold("NECD"): NECD,
}


def find_cell(submission: Submission, nfr: str, pollutant: str, year: int) -> tuple[str, str]:
    """The row and the pollutant as the submission spells them. Raises BadValueError if it knows nothing of the row."""
    years: dict[str, list[int]] = defaultdict(list)
    for known, sheet in submission.years.items():
        for code in sheet.rows:
            years[code].append(known)
    nfr, pollutant = _SUMS.get(fold(nfr)) or (nfr if nfr in years else nfr_code(nfr)), pollutant_name(pollutant)
    if nfr not in years:
        codes = ", ".join(code for code in CATEGORIES if code in years)
        raise BadValueError(f"the run has no {nfr}.", f"It has {codes}.")
    if year not in years[nfr] and not any((gap.year, gap.nfr) == (year, nfr) for gap in submission.gaps):
        raise BadValueError(f"the run has no {nfr} for {year}.", f"It has {year_ranges(years[nfr])}.")
    return nfr, pollutant


def cell_data(submission: Submission, year: int, nfr: str, pollutant: str) -> Json:
    """As JSON values. `terms` add up to a total. `published` is what Annex I shows, where that is something else."""
    entry = submission.entry(year, nfr, pollutant) or Entry(year, nfr, pollutant, None, None, BLANK)
    data = asdict(entry) | {"unit": UNITS[pollutant], "national_table": submission.file}
    data["terms"] = list(_terms(submission, entry)) if entry.origin == TOTAL else []
    data["before"] = submission.total_before(year, pollutant, nfr) if nfr in TOTALS else None
    # A row of totals may hold a key, and there is still a sum to tell.
    data["due"] = submission.total(year, pollutant, nfr) if nfr in TOTALS and entry.value is None else None
    data["lacking"] = lacking_shares(submission).get((year, pollutant)) if nfr in TOTALS else None
    data["partial"] = nfr in TOTALS and not submission.whole
    gaps = (gap for gap in submission.gaps if (gap.year, gap.nfr, gap.pollutant) == (year, nfr, pollutant))
    data["gap"] = next(map(asdict, gaps), None)
    withheld = [cell for cell in submission.withheld if (cell.year, cell.pollutant) == (year, pollutant)]
    data["host"] = next((cell.host for cell in withheld if cell.nfr == nfr), "")
    data["guests"] = [cell.nfr for cell in withheld if cell.host == nfr]
    shown = published(submission).cell(year, nfr, pollutant) if withheld else submission.cell(year, nfr, pollutant)
    data["published"] = shown if shown != submission.cell(year, nfr, pollutant) else None
    return data


def _terms(submission: Submission, total: Entry) -> Iterator[Json]:
    year, pollutant = total.year, total.pollutant
    if total.nfr not in TOTALS:
        cells = {name: submission.cell(year, total.nfr, name) for name in PAHS}
        parts = [(total.nfr, name, cell) for name, cell in cells.items() if isinstance(cell, float)]
    elif total.nfr == NATIONAL_TOTAL:
        numbers = sorted(submission.numbers(year, pollutant).items(), key=lambda part: -abs(part[1]))
        parts = [(nfr, pollutant, number) for nfr, number in numbers]
    else:
        column = submission.years[year].column(pollutant)
        added = corrections(total.nfr, column, pollutant, year, by_fuel_used=submission.by_fuel_used)
        terms = {NATIONAL_TOTAL: submission.total(year, pollutant) or 0.0} | added
        parts = [(nfr, pollutant, number) for nfr, number in terms.items()]
    for nfr, name, number in parts:
        origin, tier = submission.origin(year, nfr, name) if submission.cell(year, nfr, name) is not None else ("", "")
        yield {"nfr": nfr, "pollutant": name, "value": number, "origin": origin or TOTAL, "tier": tier}
    if not isclose(added_up := fsum(number for *_, number in parts), total.value or 0.0, rel_tol=NOISE):
        rest = (total.value or 0.0) - added_up
        yield {"nfr": "", "pollutant": pollutant, "value": rest, "origin": UNALLOCATED, "tier": ""}


def is_national_table(submission: Submission, file: str) -> bool:
    """Whether a name, with or without its suffix, is that of the national table."""
    name = file.replace("\\", "/").removeprefix("./").casefold()
    return bool(name) and name in (submission.file.casefold(), PurePosixPath(submission.file).stem.casefold())


def on_reported_row(submission: Submission, sheet: str, number: int) -> tuple[Use, ...]:
    """The cells in which a row of the national table stands. A blank `sheet` is any."""
    cells = [
        (year, nfr, pollutant)
        for year, page in submission.years.items()
        for nfr, row in page.rows.items()
        for pollutant in (POLLUTANTS if row.number == number or row.places else ())
        if pollutant in row.cells and submission.origin(year, nfr, pollutant)[0] == REPORTED
        if _is_at(row.places.get(pollutant) or Origin("", page.sheet, row.number), sheet, number)
    ]
    keys = [cell for cell in cells if not isinstance(submission.cell(*cell), float)]
    return (*_uses(set(cells) - set(keys), "number"), *_uses(keys, "key"))


def _is_at(place: Origin, sheet: str, number: int) -> bool:
    return place.row == number and sheet.casefold() in ("", place.sheet.casefold())


def totals_resting_on(submission: Submission, uses: Iterable[Use], origin: str) -> tuple[Use, ...]:
    """The sums that these figures go into, as far as they stand in Annex I with this origin."""
    sums = set()
    for use in (use for use in uses if use.through != "key"):
        for year, pollutant in product(use.years, use.pollutants):
            cell = submission.cell(year, use.nfr, pollutant)
            if isinstance(cell, float) and submission.origin(year, use.nfr, pollutant)[0] == origin:
                in_pah_total = pollutant in PAHS and PAH_TOTAL in submission.years[year].rows[use.nfr].summed
                sums |= {(year, use.nfr, PAH_TOTAL)} if in_pah_total else set()
                for name in (pollutant, PAH_TOTAL) if in_pah_total else (pollutant,):
                    sums |= {(year, total, name) for total in _totals_with(submission, year, use.nfr, name)}
    return _uses(sums, TOTAL)


def _totals_with(submission: Submission, year: int, nfr: str, pollutant: str) -> Iterator[str]:
    """A compliance total has what the national total has, unless a correction takes it off again, and the others."""
    counted, column = nfr in submission.numbers(year, pollutant), submission.years[year].column(pollutant)
    for total in (total for total in TOTALS if isinstance(column.get(total), float)):
        by_fuel_used = submission.by_fuel_used
        added = (
            {} if total == NATIONAL_TOTAL else corrections(total, column, pollutant, year, by_fuel_used=by_fuel_used)
        )
        if counted != (nfr in added):
            yield total


def _uses(cells: Iterable[Address], through: str) -> tuple[Use, ...]:
    years: dict[tuple[str, str], list[int]] = defaultdict(list)
    for year, nfr, pollutant in sorted(cells, key=lambda cell: (row_place(cell[1]), COLUMN[cell[2]], cell[0])):
        years[nfr, pollutant].append(year)
    pollutants: dict[tuple[str, tuple[int, ...]], list[str]] = defaultdict(list)
    for (nfr, pollutant), span in years.items():
        pollutants[nfr, tuple(span)].append(pollutant)
    return tuple(Use(nfr, tuple(names), span, through) for (nfr, span), names in pollutants.items())
