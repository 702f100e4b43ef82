"""The activity behind a run's figures, in the columns of Annex I."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from math import fsum

from msgspec.structs import replace

from decide.model.annex1 import ACTIVITY, FUELS, OTHER_FUELS
from decide.model.catalogue import Chapter
from decide.model.estimates import STATED_KINDS, Estimates, Source
from decide.model.fuels import annex_column, default_ncv
from decide.model.notation import Notation, combine
from decide.model.project import Stratum
from decide.model.rules import Rules
from decide.model.submission import Cell, SubmittedRow
from decide.model.units import activity_unit, base_unit

_UNITS = {"mass": "kt", "energy": "TJ"}


def activity_rows(estimates: Estimates, rules: Rules) -> Iterator[tuple[int, str, SubmittedRow]]:
    """Each year and category of the run, with its fuels and its other activity."""
    for (nfr, year), block in estimates.blocks.items():
        yield year, nfr, _activity(estimates.sources[block.start : block.stop], estimates, rules.chapters[nfr])


def is_fuel_by_mass(stratum: Stratum) -> bool:
    """As the fuel of mobile sources is, whose factors are per tonne."""
    return bool(stratum.fuel) and stratum.measure == "mass"


def _activity(sources: Sequence[Source], estimates: Estimates, chapter: Chapter) -> SubmittedRow:
    fuels: dict[str, list[Source]] = defaultdict(list)
    products: dict[tuple[str, str], list[Source]] = defaultdict(list)
    for source in (source for source in sources if source.kind in STATED_KINDS):
        stratum = source.stratum
        if stratum.fuel and stratum.measure in ("energy", "mass"):
            column = annex_column(chapter, stratum.fuel)
            burnt = _as_energy(source, estimates) if is_fuel_by_mass(stratum) else source
            fuels[column if column in FUELS else OTHER_FUELS].append(burnt)
        else:
            products[stratum.process, stratum.measure].append(source)
    cells = {column: _fuel(burnt) for column, burnt in fuels.items()}
    if not products:
        return SubmittedRow(cells)
    counted = _counted(products, chapter)
    unit = _UNITS.get(counted[0][1], base_unit(counted[0][1]))
    cells[ACTIVITY] = _amount([source for product in counted for source in products[product]], unit)
    label = f"{' + '.join(_name(process, chapter, alone=not counted[1:]) for process, _ in counted)} [{unit}]"
    # A key alone, in a category without factors, is of no unit.
    return SubmittedRow(cells, label if chapter.edition or isinstance(cells[ACTIVITY], float) else "")


def _counted(products: Mapping[tuple[str, str], list[Source]], chapter: Chapter) -> list[tuple[str, str]]:
    """The processes, with their measure, whose sum is the one cell of other activity.

    Where a chapter has a main product, the others are steps towards it or from it, and cannot be added to it. In any
    other they are kinds of one thing, such as sows and fattening pigs, and all that are counted alike add up.
    """
    order = list(chapter.processes)
    numbered = [key for key, sources in products.items() if any(source.amount is not None for source in sources)]
    ranked = sorted(numbered or products, key=lambda key: order.index(key[0]))
    has_main = chapter.main_by_default and chapter.edition
    return ranked[:1] if has_main else [key for key in ranked if key[1] == ranked[0][1]]


def _as_energy(source: Source, estimates: Estimates) -> Source:
    """Tonnes as GJ, by the calorific value of its rows or else by the default. Without either it has no amount."""
    if source.amount is None:
        return source
    rows = [estimates.rows[index] for index in source.rows]
    stated = [(float(row.amount), row.ncv) for row in rows if row.amount and row.ncv]
    ncv = default_ncv(source.stratum.fuel)
    if stated:
        ncv = fsum(mass * value for mass, value in stated) / fsum(mass for mass, _ in stated)
    # Energy that was turned into mass comes back as it was typed.
    return replace(source, amount=float(f"{source.amount * (ncv or 0):.14g}") if ncv or not source.amount else None)


def _fuel(sources: Sequence[Source]) -> Cell:
    """NE if part of it cannot be told in TJ, since the rest would pass for the whole."""
    unknown = any(source.amount is None and source.notation is None for source in sources)
    return Notation.NE if unknown else _amount(sources, "TJ")


def _amount(sources: Sequence[Source], unit: str) -> Cell:
    amounts = [source.amount for source in sources if source.amount is not None]
    keys = {source.notation for source in sources if source.notation}
    if Notation.C in keys:
        return Notation.C
    if keys and (not amounts or (Notation.NE in keys and not any(amounts))):
        return combine(keys)
    # In decimals, so that 1234.567 kt comes back as it was typed.
    return float(Decimal(repr(fsum(amounts))) / activity_unit(unit).scale)


def _name(process: str, chapter: Chapter, *, alone: bool) -> str:
    """Where the chapter has one, a phrase by which `init --from` knows the process again."""
    known = chapter.processes[process]
    # The kinds of a category may share one phrase, which would not tell one of them from the whole.
    others = {phrase for other in chapter.processes.values() if other is not known for phrase in other.annex_labels}
    phrases = [phrase for phrase in known.annex_labels if alone and phrase.isascii() and phrase not in others]
    name = next((phrase for phrase in phrases if " " in phrase), phrases[0] if phrases else known.name.en)
    return name[:1].upper() + name[1:]
