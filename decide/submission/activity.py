"""The activity behind a run's figures, in the columns of Annex I."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from math import fsum

from decide.model.annex1 import ACTIVITY, FUELS, OTHER_FUELS
from decide.model.catalogue import Chapter
from decide.model.estimates import STATED_KINDS, Estimates, Source
from decide.model.notation import Notation, combine
from decide.model.rules import Rules
from decide.model.submission import Cell, SubmittedRow
from decide.model.units import activity_unit, base_unit

_UNITS = {"mass": "kt", "energy": "TJ"}


def activity_rows(estimates: Estimates, rules: Rules) -> Iterator[tuple[int, str, SubmittedRow]]:
    """Each year and category of the run, with its fuels and its other activity."""
    groups = {
        fuel.id: fuel.group or fuel.id for chapter in rules.distinct_chapters() for fuel in chapter.fuels.values()
    }
    for (nfr, year), block in estimates.blocks.items():
        yield year, nfr, _activity(estimates.sources[block.start : block.stop], rules.chapters.get(nfr), groups)


def _activity(sources: Sequence[Source], chapter: Chapter | None, groups: Mapping[str, str]) -> SubmittedRow:
    fuels: dict[str, list[Source]] = defaultdict(list)
    products: dict[tuple[str, str], list[Source]] = defaultdict(list)
    for source in sources:
        if source.kind in STATED_KINDS:
            stratum = source.stratum
            # The fuel columns are in TJ, so fuel that is counted by mass is other activity.
            if stratum.fuel and stratum.measure == "energy":
                group = groups.get(stratum.fuel)
                fuels[group if group in FUELS else OTHER_FUELS].append(source)
            else:
                products[stratum.process, stratum.measure].append(source)
    cells = {column: _amount(burnt, "TJ") for column, burnt in fuels.items()}
    if not products:
        return SubmittedRow(cells)
    # There is one cell, and products cannot be added up, so it takes the chapter's first that has a number.
    order = {name: place for place, name in enumerate(chapter.processes if chapter else ())}
    process, measure = min(
        products,
        key=lambda key: (all(product.amount is None for product in products[key]), order.get(key[0], len(order))),
    )
    unit = _UNITS.get(measure, base_unit(measure))
    cells[ACTIVITY] = _amount(products[process, measure], unit)
    return SubmittedRow(cells, f"{_name(process, chapter)} [{unit}]")


def _amount(sources: Sequence[Source], unit: str) -> Cell:
    amounts = [source.amount for source in sources if source.amount is not None]
    keys = {source.notation for source in sources if source.notation}
    if Notation.C in keys:
        return Notation.C
    if keys and (not amounts or (Notation.NE in keys and not any(amounts))):
        return combine(keys)
    # In decimals, so that 1234.567 kt comes back as it was typed.
    return float(Decimal(repr(fsum(amounts))) / activity_unit(unit).scale)


def _name(process: str, chapter: Chapter | None) -> str:
    """Where the chapter has one, a phrase by which `init --from` knows the process again."""
    if not (chapter and (known := chapter.processes.get(process))):
        return process
    phrases = [phrase for phrase in known.annex_labels if phrase.isascii()]
    return next((phrase for phrase in phrases if " " in phrase), phrases[0] if phrases else known.name.en).capitalize()
