"""Checks of the submission as a whole: blanks, totals, and what goes wrong where computed meets reported."""

from collections.abc import Iterable
from itertools import pairwise

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results
from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.estimates import BINARY_ROUNDING
from decide.model.findings import named_check
from decide.model.fuels import default_ncv
from decide.model.nfr import IN_TOTAL, stands_for
from decide.model.notation import Notation
from decide.model.pollutants import BLACK_CARBON, PARTICLES, POLLUTANTS, UNITS
from decide.model.project import Observation
from decide.model.submission import Submission, SubmittedRow, number_of
from decide.submission.activity import is_fuel_by_mass
from decide.submission.gaps import weighty_gaps
from decide.submission.merging import adopted_columns
from decide.submission.overlaps import overlapping
from decide.submission.totals import BASE_YEAR, mismatches


def of_submission(context: Context) -> Results:
    """All the checks of this module."""
    yield from _blanks(context.submission)
    yield from _gaps(context.submission)
    yield from _totals(context.submission)
    yield from _counted_twice(context)
    yield from _weighty_fills(context)
    yield from _mixed_particles(context.submission)
    yield from _default_calorific_values(context)
    yield from _idle_settings(context)


def about_submitted(observations: Iterable[Observation], submission: Submission) -> list[Observation]:
    """Without the demand for a better method where the figure is only a cross-check, and so is not submitted."""
    return [
        seen
        for seen in observations
        if seen.check != "tier1-for-key-category" or submission.is_computed(seen.year or 0, seen.nfr, seen.pollutant)
    ]


def _blanks(submission: Submission) -> Results:
    yield Made("blank-cells")
    for year, sheet in submission.years.items():
        filled: dict[str, set[str]] = {nfr: set() for nfr in IN_TOTAL}
        for code, row in sheet.rows.items():
            for nfr in filled.keys() & stands_for(code):
                filled[nfr].update(row.cells)
        blanks = {nfr: count for nfr, names in filled.items() if (count := len(UNITS.keys() - names))}
        if blanks:
            values: dict[str, object] = {"blank": sum(blanks.values()), "cells": len(IN_TOTAL) * len(POLLUTANTS)}
            yield Observation("blank-cells", year=year, values=values | {"rows": list(blanks)})


def _gaps(submission: Submission) -> Results:
    if len(submission.years) > 1 and submission.whole:
        yield Made("figure-missing")
    for year in sorted({gap.year for gap in submission.gaps}) if submission.whole else ():
        gaps = weighty_gaps(submission, year)
        listed = [{"nfr": gap.nfr, "pollutant": gap.pollutant, "share": gap.share} for gap in gaps]
        yield Observation("figure-missing", year=year, values={"gaps": listed, "since": gaps[0].since})


def _totals(submission: Submission) -> Results:
    if any(sheet.letters for sheet in submission.years.values()):
        yield Made("reported-total-wrong")
    for found in mismatches(submission):
        values = found._asdict() | {"unit": UNITS[found.pollutant], "kept": found.total == NATIONAL_TOTAL}
        stake = abs(found.typed - found.due)
        yield Observation("reported-total-wrong", "", found.pollutant, found.year, found.total, values, stake)


def _counted_twice(context: Context) -> Results:
    """A computed figure beside a reported one that may hold the same emissions.

    Factors for fuel take in all that comes of burning it, which a country may have reported with the process. And
    where the country said IE, some reported category does hold them.
    """
    check, submission = "adopted-double-count", context.submission
    if not submission.file:
        return
    yield Made(check)
    for (year, nfr, pollutant), figure in context.estimates.figures.items():
        if not (figure.value and submission.is_computed(year, nfr, pollutant)):
            continue
        rows = submission.years[year].rows
        reported = rows[nfr].replaced.get(pollutant)
        partners = [
            other
            for other in overlapping(context.rules, nfr)
            if other in rows and pollutant not in rows[other].computed and _number(rows[other], pollutant) > 0
        ]
        # The figure can hold something twice only by as much as it exceeds what the country kept apart.
        excess = figure.value - number_of(reported)
        if reported is Notation.IE and not partners:
            yield Observation(check, nfr, pollutant, year, "", {"partners": []}, figure.value)
        elif partners and excess > BINARY_ROUNDING * figure.value and _may_overlap(context, rows, nfr, pollutant, year):
            stake = min(excess, sum(_number(rows[other], pollutant) for other in partners))
            yield Observation(check, nfr, pollutant, year, "partners", {"partners": partners}, stake)


def _may_overlap(context: Context, rows: dict[str, SubmittedRow], nfr: str, pollutant: str, year: int) -> bool:
    """A table by product keeps to the Guidebook's side of the line; that helps only if the country did too."""
    by_fuel = any(use.stratum.fuel and year in use.years for use in context.uses.get((nfr, pollutant), ()))
    return by_fuel or not isinstance(rows[nfr].replaced.get(pollutant), float)


def _number(row: SubmittedRow, pollutant: str) -> float:
    return cell if isinstance(cell := row.cells.get(pollutant), float) else 0.0


def _weighty_fills(context: Context) -> Results:
    """A figure that fills NE or a blank unasked, and moves a national total by much."""
    check, submission, adopt = "filled-figure-moves-total", context.submission, context.project.settings.adopt
    if adopt is None or not submission.file:
        return
    yield Made(check)
    limit = named_check(context.rules.checks, check).limit("share")
    for (year, nfr, pollutant), figure in context.estimates.figures.items():
        if not (figure.value and (before := submission.total_before(year, pollutant))):
            continue
        weighty = figure.value > limit * before and submission.is_computed(year, nfr, pollutant)
        if weighty and nfr in IN_TOTAL and pollutant not in adopted_columns(adopt, nfr, year):
            yield Observation(check, nfr, pollutant, year, "", {"rise": figure.value / before}, figure.value)


def _mixed_particles(submission: Submission) -> Results:
    """Fractions of one origin are checked with it. Here one is computed and the next is reported."""
    for year, sheet in submission.years.items():
        for nfr, row in sheet.rows.items():
            given = [name for name in (BLACK_CARBON, *PARTICLES) if _number(row, name)] if row.computed else []
            for finer, coarser in pairwise(given):
                if (finer in row.computed) != (coarser in row.computed):
                    yield Made("mixed-particle-order")
                    if (part := _number(row, finer)) > (whole := _number(row, coarser)) * (1 + BINARY_ROUNDING):
                        values = {"part": part, "coarser": coarser, "whole": whole, "ours": finer in row.computed}
                        yield Observation("mixed-particle-order", nfr, finer, year, "", dict(values), part - whole)


def _default_calorific_values(context: Context) -> Results:
    for row in (row for row in context.project.activity if row.amount and is_fuel_by_mass(row.stratum)):
        yield Made("fuel-column-assumed")
        if not row.ncv:
            values = {"fuel": row.stratum.fuel, "ncv": default_ncv(row.stratum.fuel)}
            yield Observation("fuel-column-assumed", row.stratum.nfr, "", row.year, row.stratum.fuel, dict(values))


def _idle_settings(context: Context) -> Results:
    """Entries of `adopt`, `reported` and `commitments` that have no effect, as a slip in a code or year would."""
    settings, submission = context.project.settings, context.submission
    if settings.adopt or settings.reported or settings.commitments:
        yield Made("setting-without-effect")
    computed = context.estimates.blocks
    idle = {
        ("adopt", entry.name): not any(entry.covers(nfr, year) for nfr, year in computed)
        for entry in settings.adopt or ()
    }
    idle["reported", ""] = bool(settings.reported) and not submission.file
    measured = {distance.pollutant for distance in submission.distances}
    idle |= {("commitments", pollutant): pollutant not in measured for pollutant in settings.commitments}
    for setting in ("adopt", "reported", "commitments"):
        if names := [name for (key, name), unused in idle.items() if key == setting and unused]:
            values: dict[str, object] = {"setting": setting, "names": names, "base": BASE_YEAR}
            yield Observation("setting-without-effect", subject=setting, values=values)
