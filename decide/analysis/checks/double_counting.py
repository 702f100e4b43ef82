"""Emissions that may be counted twice: in two categories, by fuel and by product, or inside and beside Tier 1."""

from collections.abc import Callable

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results, View
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation

# Whether the figure of a category, pollutant and year may hold what the chapters assign to its partner.
Suspect = Callable[[str, str, int], bool]


def between_categories(view: View, suspect: Suspect) -> Results:
    """The chapters assign each pollutant to one of a pair, so it is the figure of the other that is in doubt."""
    check = "double-count-categories"
    for nfr, chapter in view.rules.chapters.items():
        for overlap in chapter.checks.overlaps:
            referrals = [referral for process in chapter.processes.values() for referral in process.referrals]
            sent = {
                name
                for referral in referrals
                if referral.nfr == overlap.nfr
                for name in referral.pollutants or POLLUTANTS
            }
            for pollutant in POLLUTANTS:
                doubted, home = (nfr, overlap.nfr) if pollutant in sent else (overlap.nfr, nfr)
                for year, number in view.numbers(doubted, pollutant).items():
                    if not (least := min(number, other := view.number(home, pollutant, year))) > 0:
                        continue
                    yield Made(check)
                    sizeable = least >= view.limit(check, "of_pair") * (number + other)
                    if sizeable and suspect(doubted, pollutant, year) and view.matters(check, least, pollutant, year):
                        values: dict[str, object] = {"home": home, "chapter": chapter.id, "section": overlap.section}
                        yield Observation(check, doubted, pollutant, year, home, values, least)


def beyond_own_tables(context: Context, nfr: str, pollutant: str, year: int) -> bool:
    """A chapter's tables by product keep to their side of the line. Fuel, plants and own factors need not."""
    return any(
        year in use.years and (use.stratum.fuel or use.recipe.basis != "activity" or use.has_own_factor)
        for use in context.uses.get((nfr, pollutant), ())
    )


def fuel_and_product(context: Context) -> Results:
    """A compiler who has tagged some fuel with the process is taken to have tagged all of it."""
    for (nfr, pollutant), uses in context.uses.items():
        chapter = context.rules.chapters[nfr]
        if not chapter.fuels:
            continue
        untagged = [use for use in uses if use.stratum.fuel and use.stratum.process == chapter.main.id]
        burning = {year for use in untagged for year in use.years}
        for use in (use for use in uses if not use.stratum.fuel and use.stratum.process not in ("", chapter.main.id)):
            process = use.stratum.process
            yield Made("double-count-fuel")
            for year in burning.intersection(use.years):
                if not any(amount.fuel and amount.process == process for amount in context.amounts[nfr, year]):
                    yield Observation("double-count-fuel", nfr, pollutant, year, process, {"process": process})


def within_tier1(context: Context) -> Results:
    """A process given by itself beside a factor that already holds it."""
    for (nfr, pollutant), uses in context.uses.items():
        chapter = context.rules.chapters[nfr]
        for inclusion in chapter.checks.tier1_includes:
            process = chapter.processes[inclusion.process]
            tables = (process.tier1, *(process.technologies[name].table for name in inclusion.technologies))
            beside = {year for use in uses if use.stratum.process == inclusion.part for year in use.years}
            for table in filter(None, tables if beside else ()):
                yield Made("double-count-process")
                by_table = (use for use in uses if use.recipe.basis == "activity")
                years = {year for use in by_table if table.factors.get(pollutant) in use.factors for year in use.years}
                values: dict[str, object] = {"process": inclusion.process, "part": inclusion.part}
                values |= {"table": table.number, "section": inclusion.section}
                subject = inclusion.part if table is process.tier1 else f"{inclusion.part} {table.number}"
                for year in years & beside:
                    yield Observation("double-count-process", nfr, pollutant, year, subject, values)
