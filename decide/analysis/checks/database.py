"""What using the factor database has to tell: figures that it holds up, and shipped factors that it has replaced."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from decide.analysis.checks.context import Context
from decide.analysis.checks.defaults import tables_for
from decide.analysis.checks.fuel_use import fuel_use
from decide.analysis.checks.lost_pollutants import LOST, Loss, losses, lost_pollutants
from decide.analysis.checks.view import Made, Results
from decide.database.note_keys import ASSUMED, FLAWED
from decide.model.catalogue import Factor
from decide.model.project import ActivityRow, Observation, Stratum
from decide.model.text import LANGUAGES, Text
from decide.model.units import unit_basis
from decide.rules.wording import word

UNUSABLE, SUPERSEDED, BY_TIERS = "database-row-unusable", "factor-superseded", "double-count-tiers"
BARE_UNIT = "activity-basis-assumed"


def database(context: Context) -> Results:
    """All the checks that only a run with the factor database undergoes."""
    if context.rules.database:
        yield from map(Made, (UNUSABLE, FLAWED, ASSUMED, LOST))
        lost = losses(context)
        yield from lost_pollutants(context, lost)
        yield from _held_up(context, lost)
        for check in (_superseded, _models, _tiers_side_by_side, _bare_units, _borrowed, fuel_use):
            yield from check(context)


def _held_up(context: Context, lost: list[Loss]) -> Iterator[Observation]:
    """Figures that are NE for want of one usable row. A lost main pollutant has a finding of its own."""
    told_apart = {(loss.stratum, loss.pollutant, loss.year) for loss in lost}
    estimates, wording = context.estimates, context.rules.wording
    reasons = {
        index: Text(*(" ".join(word(message, wording, language) for message in told) for language in LANGUAGES))
        for index, recipe in enumerate(estimates.recipes)
        if (told := [remark for remark in recipe.remarks if remark.key.startswith("database.")])
    }
    has_reason = np.isin(estimates.recipe_ids, list(reasons))
    for (nfr, year), block in estimates.blocks.items() if reasons else ():
        ids = estimates.recipe_ids[block.start : block.stop]
        rows, columns = np.nonzero(has_reason[block.start : block.stop])
        sources = (estimates.sources[block.start + row] for row in rows.tolist())
        pairs = zip(sources, ids[rows, columns].tolist(), strict=True)
        for stratum, index in dict.fromkeys((source.stratum, index) for source, index in pairs if source.amount):
            recipe = estimates.recipes[index]
            if (stratum, recipe.pollutant, year) in told_apart:
                continue
            # What a table gives per another activity is no loss once that activity has its own row.
            apart = recipe.remarks[0].key == "database.other-basis"
            if not apart or estimates.figures[year, nfr, recipe.pollutant].notation:
                values: dict[str, object] = {"source": str(stratum), "reason": reasons[index]}
                yield Observation(UNUSABLE, nfr, recipe.pollutant, year, f"{stratum} {reasons[index].en}", values)


def _differs(old: Factor, new: Factor) -> bool:
    return old.unit.share_of != new.unit.share_of or not math.isclose(old.size, new.size, rel_tol=1e-9)


def _superseded(context: Context) -> Results:
    successors = context.rules.successors
    found: dict[tuple[str, str], dict[Factor, set[tuple[str, int]]]] = defaultdict(lambda: defaultdict(set))
    for (nfr, pollutant), uses in context.uses.items():
        for use in uses:
            for factor in (candidate for candidate in use.factors if (nfr, candidate.id) in successors):
                yield Made(SUPERSEDED)
                if _differs(factor, successors[nfr, factor.id]):
                    found[nfr, factor.table][factor].update((pollutant, year) for year in use.years)
    for (nfr, table), factors in found.items():
        pairs = [(old, successors[nfr, old.id]) for old in factors]
        first, successor = pairs[0]
        values: dict[str, object] = {"table": table, "chapter": first.chapter, "edition": first.edition}
        values |= {"successor": successor.table, "file": context.rules.database, "changes": [*map(_change, pairs)]}
        for pollutant, year in sorted(set().union(*factors.values())):
            yield Observation(SUPERSEDED, nfr, pollutant, year, table, values)


def _change(pair: tuple[Factor, Factor]) -> dict[str, object]:
    old, new = pair
    values = {"old": old.value, "old_unit": old.unit.symbol, "new": new.value, "new_unit": new.unit.symbol}
    flawed = any(caveat.finding == FLAWED for caveat in new.caveats)
    return {"pollutant": old.pollutant, **values, "row": new.origin.row, "flawed": flawed}


def _models(context: Context) -> Iterator[Observation]:
    for (nfr, pollutant), uses in context.uses.items():
        if text := context.rules.chapters[nfr].model:
            for year in sorted({year for use in uses if use.recipe.tier == "T1" for year in use.years}):
                yield Observation("database-needs-model", nfr, pollutant, year, "", {"text": text})


def _bare_units(context: Context) -> Results:
    """Tonnes of fertiliser look like tonnes of nitrogen unless the unit says which they are."""
    years: dict[tuple[Stratum, str], list[ActivityRow]] = defaultdict(list)
    for row in context.project.activity:
        if row.amount and not row.filled:
            years[row.stratum, row.unit].append(row)
    for (stratum, unit), rows in years.items():
        counts = next((table.counts for table in tables_for(context.rules.chapters[stratum.nfr], stratum)), None)
        if counts and counts.must_say:
            yield Made(BARE_UNIT)
            for row in rows if not unit_basis(unit) else ():
                values: dict[str, object] = {"place": row.origin.text, "unit": unit, "text": counts.text}
                yield Observation(BARE_UNIT, stratum.nfr, "", row.year, unit, values)


def _borrowed(context: Context) -> Iterator[Observation]:
    for (nfr, year), amounts in context.amounts.items():
        chapter = context.rules.chapters[nfr]
        for stratum in amounts:
            for loan in (chapter.loans[pick] for pick in stratum.picks if pick in chapter.loans):
                values: dict[str, object] = {"fuel": chapter.fuel(stratum.fuel).name, "lender": loan.nfr}
                values |= {"table": loan.table.number, "title": loan.table.title}
                yield Observation("table-borrowed", nfr, "", year, f"{stratum.fuel} {loan.nfr} {loan.fuel.id}", values)


def _tiers_side_by_side(context: Context) -> Results:
    """Technologies of one process are set against its total. Those that count something else cannot be."""
    for (nfr, pollutant), uses in context.uses.items():
        chapter = context.rules.chapters[nfr]
        if chapter.main_by_default:
            continue
        products = [use for use in uses if use.recipe.basis == "activity" and not use.stratum.fuel]
        parts = [use for use in products if not chapter.processes[use.stratum.process].tier1]
        for whole in (use for use in products if use.recipe.tier == "T1"):
            for part in parts:
                names = whole.stratum.process, part.stratum.process
                values: dict[str, object] = {"whole": names[0], "part": names[1]}
                for year in sorted({*whole.years} & {*part.years}):
                    yield Observation(BY_TIERS, nfr, pollutant, year, " ".join(names), values)
