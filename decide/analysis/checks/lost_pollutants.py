"""Main pollutants that a source of the factor database is left without, each with what it would likely be."""

from collections.abc import Iterator
from functools import cache
from statistics import median
from typing import NamedTuple

from attrs import frozen

from decide.analysis.checks.context import Context
from decide.analysis.checks.defaults import tables_for
from decide.analysis.findings import national_totals
from decide.model.catalogue import Chapter, Factor, Table
from decide.model.estimates import Recipe
from decide.model.notation import Notation
from decide.model.pollutants import GRAMS_PER_UNIT, PARTICLES, UNITS
from decide.model.project import Observation, Stratum
from decide.model.text import LANGUAGES, Message, Text, say
from decide.rules.wording import word

LOST = "main-pollutant-lost"
_GRAMS_IN_A_TONNE = 1e6


class LikelyFactor(NamedTuple):
    """Grams per base unit of activity, and what that guess rests on. It ranks a finding and enters no figure."""

    grams: float
    ground: Message


@frozen
class Loss:
    """A source's pollutant that is NE in a year. `amount` is what it would likely be, in its Annex I unit."""

    stratum: Stratum
    pollutant: str
    year: int
    amount: float
    ground: Message
    recipe: Recipe


def losses(context: Context) -> list[Loss]:
    """Those that would be more than a trace of the national total."""
    estimates, totals = context.estimates, national_totals(context.inventory)
    likely = cache(lambda stratum, pollutant: _likely(context.rules.chapters[stratum.nfr], stratum, pollutant))
    found = []
    for nfr, year in estimates.blocks:
        for pollutant in context.rules.chapters[nfr].main_pollutants:
            amounts: dict[tuple[Stratum, Recipe], float] = {}
            for source, recipe, _ in estimates.parts(year, nfr, pollutant):
                if source.amount and recipe.notation is Notation.NE and source.kind != "facility":
                    amounts[source.stratum, recipe] = amounts.get((source.stratum, recipe), 0.0) + source.amount
            for (stratum, recipe), activity in amounts.items():
                if (guess := likely(stratum, pollutant)) and not _given_otherwise(context, stratum, pollutant, year):
                    amount = activity * guess.grams / float(GRAMS_PER_UNIT[pollutant])
                    if amount > context.rules.checks[LOST].limit("share") * totals.get((year, pollutant), 0.0):
                        found.append(Loss(stratum, pollutant, year, amount, guess.ground, recipe))
    return found


def lost_pollutants(context: Context, found: list[Loss]) -> Iterator[Observation]:
    """One finding for each source and pollutant, with the likely amount at stake."""

    def worded(*messages: Message) -> Text:
        wording = context.rules.wording
        return Text(*(" ".join(word(message, wording, language) for message in messages) for language in LANGUAGES))

    for loss in found:
        reasons = [remark for remark in loss.recipe.remarks if remark.key.startswith("database.")]
        values: dict[str, object] = {"source": str(loss.stratum), "amount": loss.amount, "unit": UNITS[loss.pollutant]}
        values |= {"reason": worded(*reasons), "ground": worded(loss.ground)}
        yield Observation(LOST, loss.stratum.nfr, loss.pollutant, loss.year, str(loss.stratum), values, loss.amount)


def _given_otherwise(context: Context, stratum: Stratum, pollutant: str, year: int) -> bool:
    """Whether a row that counts the same source another way stands for it.

    The fuel sold does for the SOx of vehicles, and the nitrogen in manure for the NOx of the animals that made it.
    """
    for source, recipe, value in context.estimates.parts(year, stratum.nfr, pollutant) if not stratum.fuel else ():
        other = source.stratum
        if other.fuel and other.process == stratum.process and recipe.notation is not Notation.IE:
            return True
        if not other.fuel and other.measure != stratum.measure and value:
            return True
    return False


def _likely(chapter: Chapter, stratum: Stratum, pollutant: str) -> LikelyFactor | None:
    """From the nearest evidence there is; None where nothing suggests that the source emits it."""
    tables = tables_for(chapter, stratum)

    def middle(factors: list[Factor], ground: Message) -> LikelyFactor | None:
        sizes = [factor.size for factor in factors if factor.unit.measure == stratum.measure]
        return LikelyFactor(median(sizes), ground) if sizes else None

    unresolved = (table.withheld[pollutant] for table in tables[:2] if pollutant in table.withheld)
    rivals = [rival.factor for withheld in unresolved for rival in withheld.left_by(stratum.picks)]
    return (
        middle(rivals, say("database.likely-rivals"))
        or middle(_coarser(tables[:1], pollutant), say("database.likely-coarser"))
        or _by_notes(chapter, stratum, pollutant)
        or middle(_of_fuel_elsewhere(chapter, stratum, pollutant), say("database.likely-elsewhere"))
        or middle(_of_product(chapter, stratum, pollutant), say("database.likely-tier1"))
        or middle(_of_sibling_processes(chapter, stratum, pollutant), say("database.likely-siblings"))
    )


def _coarser(tables: list[Table], pollutant: str) -> list[Factor]:
    names = PARTICLES[PARTICLES.index(pollutant) + 1 :] if pollutant in PARTICLES else ()
    return [table.factors[name] for table in tables for name in names if name in table.factors][:1]


def _by_notes(chapter: Chapter, stratum: Stratum, pollutant: str) -> LikelyFactor | None:
    """A guess per tonne of fuel serves a vehicle too, by the fuel that it burns."""
    if not (guess := chapter.likely.get(pollutant)) or not guess.basis:
        return None
    ground = say("database.likely-noted", text={language: guess.basis.get(language) for language in LANGUAGES})
    if base := guess.unit.share_of:
        tables = tables_for(chapter, stratum)
        sizes = [factor.size for table in tables for factor in table.all_factors() if factor.pollutant == base]
        return LikelyFactor(guess.size * median(sizes), ground) if sizes else None
    if guess.unit.measure == stratum.measure:
        return LikelyFactor(guess.size, ground)
    technology = chapter.processes[stratum.process].technologies.get(stratum.technology)
    burnt = technology.fuel_use if technology and guess.unit.measure == "mass" else None
    return LikelyFactor(guess.size * burnt.grams / _GRAMS_IN_A_TONNE, ground) if burnt else None


def _of_fuel_elsewhere(chapter: Chapter, stratum: Stratum, pollutant: str) -> list[Factor]:
    """Only if most tables for the fuel have it: one household table with NH3 says nothing of power stations."""
    tables = {loan.table for loan in chapter.loans.values() if loan.fuel.id == stratum.fuel}
    factors = [table.factors[pollutant] for table in tables if pollutant in table.factors]
    return factors if 2 * len(factors) >= len(tables) else []


def _of_product(chapter: Chapter, stratum: Stratum, pollutant: str) -> list[Factor]:
    """Only where Tier 1 is for one product, which has labels. An average of all chemicals says nothing of any."""
    process = chapter.processes[stratum.process]
    table = process.tier1 if process.annex_labels and not stratum.fuel else None
    return [factor for factor in table.all_factors() if factor.pollutant == pollutant] if table else []


def _of_sibling_processes(chapter: Chapter, stratum: Stratum, pollutant: str) -> list[Factor]:
    """Calves have no NH3 of their own, but other cattle do."""
    process = chapter.processes[stratum.process]
    if stratum.fuel or not process.tier1:
        return []
    tables = (other.tier1 for other in chapter.processes.values() if other.tier1 and other is not process)
    return [factor for table in tables for factor in table.all_factors() if factor.pollutant == pollutant]
