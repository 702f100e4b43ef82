"""What a published file may not show, and where withheld emissions go. These rules are ours.

A category with one confidential row is closed in every year, because an open year would give away the factor of a
closed one. So is a category that counts the same product. Of a closed category only the emissions are published.

An emission is itself withheld where it is nothing but a confidential report. `confidential_emissions` in
inventory.yaml also withholds those that are confidential activity times the Guidebook's factors, which anyone can
divide by. A withheld emission stays in the national total: it is added to another category, its host.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator

import numpy as np
from attrs import evolve

from decide.model.estimates import Estimates, Recipe
from decide.model.nfr import CATEGORIES, FUEL_SOLD
from decide.model.pollutants import BLACK_CARBON, COLUMN, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS
from decide.model.rules import Rules
from decide.model.settings import Settings
from decide.model.submission import Address, Submission, Withheld, number_of, row_place
from decide.submission.overlaps import overlapping
from decide.submission.totals import FARMING

# Of two plants, each can take its own report from the sum and know the other's.
FEWEST_PLANTS = 3
# A host with less than this share of what it takes in would show little else.
_LEAST_COVER = 0.1
# Pollutants that are parts of one another go to one host, so that they stay in order there.
_FAMILIES = {name: family for family in ((*PARTICLES, BLACK_CARBON), (*PAHS, PAH_TOTAL)) for name in family}


def with_secrets(submission: Submission, estimates: Estimates, settings: Settings, rules: Rules) -> Submission:
    """The submission with `closed` and `withheld`. Its cells are still the true ones."""
    closed = {row.stratum.nfr for row in estimates.rows if row.confidential}
    closed |= {report.nfr for report in estimates.reports if report.confidential}
    if not closed:
        return submission
    linked = _linked_products(estimates, rules)
    closed |= {nfr for nfr, _ in linked}
    hidden = set(_reports_themselves(estimates))
    if settings.confidential_emissions:
        hidden |= _by_default_factors(estimates, linked)
    hidden = {cell for cell in hidden if submission.is_computed(*cell) and _number(submission, cell)}
    totals = {(year, nfr, PAH_TOTAL) for year, nfr, pollutant in hidden if pollutant in PAHS}
    hidden |= {cell for cell in totals if _number(submission, cell)}
    withheld = sorted(
        _hosted(submission, estimates, hidden, closed),
        key=lambda cell: (cell.year, row_place(cell.nfr), COLUMN[cell.pollutant]),
    )
    # The host's own part could be worked out from its activity and factors, and taken off.
    closed |= {cell.host for cell in withheld if (cell.host, cell.year) in estimates.blocks}
    return evolve(submission, closed=tuple(sorted(closed, key=row_place)), withheld=tuple(withheld))


def exposed_categories(submission: Submission, estimates: Estimates, rules: Rules) -> list[str]:
    """Those whose published emissions, divided by the Guidebook's factors, give confidential activity."""
    if not submission.closed:
        return []
    cells = _by_default_factors(estimates, _linked_products(estimates, rules))
    cells -= {(cell.year, cell.nfr, cell.pollutant) for cell in submission.withheld}
    return sorted({cell[1] for cell in cells if submission.is_computed(*cell)}, key=row_place)


def _number(submission: Submission, address: Address) -> float:
    return number_of(submission.cell(*address))


def _linked_products(estimates: Estimates, rules: Rules) -> set[tuple[str, str]]:
    """The category and process of whatever counts a confidential product a second time.

    One product may serve two categories, for its process and for its combustion, and be marked in only one.
    """
    secret = [row for row in estimates.rows if row.confidential and row.amount and not row.stratum.fuel]
    twins = {(row.year, row.stratum.process, row.amount) for row in secret}
    products = {(row.stratum.nfr, row.stratum.process) for row in secret}
    shared = {(other, process) for nfr, process in products for other in overlapping(rules, nfr)}
    return {
        product
        for row in (estimates.rows if secret else ())
        if (product := (row.stratum.nfr, row.stratum.process)) not in products
        if product in shared or (row.year, row.stratum.process, row.amount) in twins
    }


def _reports_themselves(estimates: Estimates) -> Iterator[Address]:
    """Emissions that are nothing but the reports of too few plants, one of them confidential."""
    secret = {(report.nfr, report.year) for report in estimates.reports if report.confidential}
    for nfr, year in secret & estimates.blocks.keys():
        for pollutant in POLLUTANTS:
            parts = [(source, recipe) for source, recipe, value in estimates.parts(year, nfr, pollutant) if value]
            reports = [report for part in parts if (report := estimates.report_of(*part))]
            few = len({report.facility for report in reports}) < FEWEST_PLANTS
            if few and len(reports) == len(parts) and any(report.confidential for report in reports):
                yield year, nfr, pollutant


def _is_default(estimates: Estimates, recipe: Recipe) -> bool:
    factors = estimates.factors_of(recipe) if recipe.basis == "activity" else []
    return bool(factors) and all(factor.table for factor in factors)


def _by_default_factors(estimates: Estimates, linked: Collection[tuple[str, str]]) -> set[Address]:
    """Emissions with a part from a confidential or linked source that takes no factor but the Guidebook's."""
    counts = np.array([_is_default(estimates, recipe) for recipe in estimates.recipes])
    cells: set[Address] = set()
    for (nfr, year), block in estimates.blocks.items():
        sources = zip(block, estimates.sources[block.start : block.stop], strict=True)
        if secret := [at for at, source in sources if source.confidential or (nfr, source.stratum.process) in linked]:
            parts = np.nan_to_num(estimates.values[secret]) * counts[estimates.recipe_ids[secret]]
            emits = np.count_nonzero(parts, axis=0)
            cells.update((year, nfr, name) for name, found in zip(POLLUTANTS, emits, strict=True) if found)
    return cells


def _hosted(
    submission: Submission, estimates: Estimates, hidden: Collection[Address], closed: Collection[str]
) -> Iterator[Withheld]:
    """A host is open and has a number. It is of the same sector if it can be, and best one that nobody can work out."""
    families: dict[tuple[int, str, str], list[str]] = defaultdict(list)
    for year, nfr, pollutant in sorted(hidden):
        families[year, nfr, _FAMILIES.get(pollutant, (pollutant,))[0]].append(pollutant)
    open_numbers = {
        (year, pollutant): {
            code: number
            for code, number in submission.numbers(year, pollutant).items()
            if number > 0 and code in CATEGORIES and code not in closed
        }
        for year, pollutant in {(year, pollutant) for year, _, pollutant in hidden}
    }
    # Few hosts are better than many, since each that the run computes is closed too.
    reach = Counter(code for numbers in open_numbers.values() for code in numbers)

    def best(year: int, nfr: str, pollutants: list[str]) -> str:
        def demerits(code: str) -> tuple[bool, bool, bool, int, int]:
            small = any(
                open_numbers[year, name][code] < _LEAST_COVER * _number(submission, (year, nfr, name))
                for name in pollutants
            )
            return code[0] != nfr[0], (code, year) in estimates.blocks, small, -reach[code], row_place(code)

        hosts = set.intersection(*(set(open_numbers[year, name]) for name in pollutants))
        # The compliance totals leave some rows out, so nothing may cross into or out of those.
        alike = (code for code in hosts if all((code in rows) == (nfr in rows) for rows in (FUEL_SOLD, FARMING)))
        return min(alike, key=demerits, default="") if CATEGORIES[nfr].in_total else ""

    for (year, nfr, _), pollutants in families.items():
        host = best(year, nfr, pollutants)
        yield from (Withheld(year, nfr, name, host or best(year, nfr, [name])) for name in pollutants)
