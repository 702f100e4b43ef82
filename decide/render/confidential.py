"""What a published file may not show (our rule). Every report and workbook asks here.

A category with one confidential row is closed in every year, because an open year would give away the factor of
a closed one. Of a closed category only the emissions are published: no activity, factor, table, tier, route, split,
coverage, interval, finding or cause of a recalculation, since each leads from the emissions back to the activity.
An emission is itself hidden where it is nothing but a confidential report. Others are published, since a national
total without them would be wrong; `confidential_emissions` in inventory.yaml also hides those that are confidential
activity times the Guidebook's factors, which anyone can divide by.
"""

import numpy as np
from attrs import frozen

from decide.model.estimates import Estimates, Figure, Recipe
from decide.model.findings import Check
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS, POLLUTANTS
from decide.model.run import Run

# Of two plants, each can take its own report from the sum and know the other's.
FEWEST_PLANTS = 3

Cell = tuple[int, str, str]


@frozen
class Secrecy:
    """`closed` holds NFR codes. `hidden` holds the year, code and pollutant of emissions that are published as C.

    A hidden emission must also be left out of every published total, or subtraction would give it back.
    """

    closed: frozenset[str] = frozenset()
    hidden: frozenset[Cell] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.closed)

    def published(self, figure: Figure) -> Figure:
        """The figure as others may see it."""
        if figure.nfr not in self.closed:
            return figure
        if (figure.year, figure.nfr, figure.pollutant) in self.hidden:
            return Figure(figure.year, figure.nfr, figure.pollutant, None, Notation.C, "", "ok")
        return Figure(figure.year, figure.nfr, figure.pollutant, figure.value, figure.notation, "", "ok")

    def pollutants_without_shares(self) -> frozenset[str]:
        """Any category's share of these gives the true total, and so the hidden part."""
        return frozenset(pollutant for _, _, pollutant in self.hidden)

    def shows_message(self, check: Check) -> bool:
        """A message with blanks may quote any row of the project, whichever category the finding is about."""
        return not self or "{" not in check.message.en + check.message.ru


def secrecy_of(run: Run) -> Secrecy:
    estimates = run.estimates
    closed = _closed_categories(estimates)
    if not closed:
        return Secrecy()
    hidden = set(_reports_themselves(estimates))
    if run.settings.confidential_emissions:
        hidden |= _by_default_factors(estimates)
    hidden |= {(year, nfr, PAH_TOTAL) for year, nfr, pollutant in hidden if pollutant in PAHS}
    return Secrecy(frozenset(closed), frozenset(cell for cell in hidden if estimates.figures[cell].value is not None))


def secrecy_notes(run: Run, secrecy: Secrecy) -> list[str]:
    """For the compiler's eyes only: in a report, the second would tell the reader where to divide."""
    notes = []
    if hidden := ", ".join(sorted({nfr for _, nfr, _ in secrecy.hidden})):
        notes.append(
            f"Confidential: emissions of {hidden} that would give the data away are C in the reports and in Annex I,"
            " and are left out of their totals."
        )
    exposed = _by_default_factors(run.estimates) - secrecy.hidden if secrecy else set()
    if codes := ", ".join(sorted({nfr for _, nfr, _ in exposed})):
        notes.append(
            f"Confidential: emissions of {codes} are published. Divided by the Guidebook's factors, they give the"
            " confidential activity. To withhold them too, set `confidential_emissions: true` in inventory.yaml."
        )
    return notes


def _closed_categories(estimates: Estimates) -> set[str]:
    secret = [row for row in estimates.rows if row.confidential]
    closed = {row.stratum.nfr for row in secret} | {report.nfr for report in estimates.reports if report.confidential}
    # One product may serve two categories, for its process and for its combustion, and be marked in only one.
    twins = {(row.year, row.stratum.process, row.amount) for row in secret if row.amount and not row.stratum.fuel}
    if twins:
        closed |= {row.stratum.nfr for row in estimates.rows if (row.year, row.stratum.process, row.amount) in twins}
    return closed


def _reports_themselves(estimates: Estimates) -> list[Cell]:
    """Emissions that are nothing but the reports of too few plants, one of them confidential."""
    cells = []
    for nfr, year in {
        (facility_report.nfr, facility_report.year)
        for facility_report in estimates.reports
        if facility_report.confidential
    } & estimates.blocks.keys():
        for pollutant in POLLUTANTS:
            parts = [(source, recipe) for source, recipe, value in estimates.parts(year, nfr, pollutant) if value]
            reports = [report for part in parts if (report := estimates.report_of(*part))]
            few = len({report.facility for report in reports}) < FEWEST_PLANTS
            if few and len(reports) == len(parts) and any(report.confidential for report in reports):
                cells.append((year, nfr, pollutant))
    return cells


def _by_default_factors(estimates: Estimates) -> set[Cell]:
    """Emissions with a part from a confidential source that takes no factor but the Guidebook's."""

    def by_default(recipe: Recipe) -> bool:
        factors = estimates.factors_of(recipe) if recipe.basis == "activity" else []
        return bool(factors) and all(factor.table for factor in factors)

    counts = np.array([by_default(recipe) for recipe in estimates.recipes])
    cells: set[Cell] = set()
    for (nfr, year), block in estimates.blocks.items():
        if secret := [index for index in block if estimates.sources[index].confidential]:
            parts = np.nan_to_num(estimates.values[secret]) * counts[estimates.recipe_ids[secret]]
            emits = np.count_nonzero(parts, axis=0)
            cells.update((year, nfr, name) for name, found in zip(POLLUTANTS, emits, strict=True) if found)
    return cells
