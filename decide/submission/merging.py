"""Which stands in a cell that both the run and the national table fill. These rules are ours."""

from collections.abc import Callable, Collection, Mapping
from math import fsum, isclose

from attrs import evolve

from decide.model.annex1 import ACTIVITY, ACTIVITY_COLUMNS
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS, POLLUTANTS
from decide.model.settings import Adoption
from decide.model.submission import Cell, SubmittedRow

# Within this share of the sum of the four PAHs, a reported total of them is that sum.
_PAH_ROUNDING = 0.01
_WHOLE_ROW = frozenset((*POLLUTANTS, *ACTIVITY_COLUMNS))


def adopted_columns(adopt: tuple[Adoption, ...] | None, nfr: str, year: int) -> frozenset[str]:
    """Where in a category and year computed figures replace reported ones. Activity goes with the whole row."""
    if adopt is None:
        return _WHOLE_ROW
    chosen = [entry for entry in adopt if entry.covers(nfr, year)]
    pollutants = frozenset(name for entry in chosen for name in entry.pollutants or POLLUTANTS)
    return _WHOLE_ROW if len(pollutants) == len(POLLUTANTS) else pollutants


def same(first: object, other: object) -> bool:
    """Numbers may differ by what a change of unit leaves in the last digit."""
    if isinstance(first, float) and isinstance(other, float):
        return isclose(first, other, rel_tol=1e-14)
    return first == other


def _replaces(ours: Cell, theirs: Cell | None, *, adopted: bool) -> bool:
    if theirs is None or theirs is Notation.NE:
        return True
    if not adopted or theirs is Notation.C or ours is Notation.NE:
        return False
    if isinstance(theirs, Notation) or isinstance(ours, float):
        return True
    # Any other key may only mean that the run lacks a factor which the country had.
    return ours is Notation.NO


def merged_row(
    ours: SubmittedRow, theirs: SubmittedRow, adoption: Collection[str], *, carried: bool = False
) -> SubmittedRow:
    """`ours.computed` has the tiers. If `carried`, `theirs` holds last year's keys, which give way to any number."""
    kept = _kept_whole(theirs, adoption)
    cells, computed, cross_checks, replaced = dict(theirs.cells), {}, {}, {}
    for column, cell in ours.cells.items():
        old, adopted = theirs.cells.get(column), column in adoption or (carried and isinstance(cell, float))
        if kept(column) or not _replaces(cell, old, adopted=adopted):
            cross_checks[column] = cell
            continue
        computed[column] = ours.computed.get(column, "")
        # An amount that has been through a change of unit and back stays as it was typed.
        cells[column] = old if old is not None and column in ACTIVITY_COLUMNS and same(old, cell) else cell
        if old is not None:
            replaced[column] = old
    # A reported amount keeps the label that says what it is.
    relabelled = ACTIVITY in computed and (cells[ACTIVITY] != theirs.cells.get(ACTIVITY) or not theirs.label)
    label = ours.label if relabelled else theirs.label
    row = evolve(theirs, cells=cells, label=label, computed=computed, cross_checks=cross_checks, replaced=replaced)
    return _with_pah_total(row, theirs)


def _kept_whole(theirs: SubmittedRow, adoption: Collection[str]) -> Callable[[str], bool]:
    """The columns that are not even filled, since a reported number that stays already covers them."""
    covered: set[str] = set()
    if isinstance(theirs.cells.get(PAH_TOTAL), float) and PAH_TOTAL not in adoption:
        covered.update(PAHS)
    if any(isinstance(theirs.cells.get(column), float) for column in ACTIVITY_COLUMNS):
        covered.update(ACTIVITY_COLUMNS)
    return lambda column: column in covered and column not in adoption


def _pah_sum(cells: Mapping[str, Cell]) -> float:
    return fsum(cell for name in PAHS if isinstance(cell := cells.get(name), float))


def _with_pah_total(row: SubmittedRow, theirs: SubmittedRow) -> SubmittedRow:
    """Where the four PAHs and their total are not all from one side, the total is the sum of the four as they stand."""
    total, numbers = row.cells.get(PAH_TOTAL), [name for name in PAHS if isinstance(row.cells.get(name), float)]
    if PAH_TOTAL in row.computed:
        unused = any(isinstance(row.cross_checks.get(name), float) for name in PAHS)
        mixed = unused or any(name not in row.computed for name in numbers)
    else:
        # A reported total that held more than its four parts cannot be put together again.
        was_sum = not isinstance(total, float) or isclose(total, _pah_sum(theirs.cells), rel_tol=_PAH_ROUNDING)
        mixed = was_sum and total is not Notation.C and any(name in row.computed for name in numbers)
    if not (mixed and numbers):
        return row
    ours = {PAH_TOTAL: row.cells[PAH_TOTAL]} if PAH_TOTAL in row.computed else {}
    old = {PAH_TOTAL: theirs.cells[PAH_TOTAL]} if PAH_TOTAL in theirs.cells else {}
    return evolve(
        row,
        cells=row.cells | {PAH_TOTAL: _pah_sum(row.cells)},
        computed={name: tier for name, tier in row.computed.items() if name != PAH_TOTAL},
        summed=(PAH_TOTAL,),
        cross_checks=row.cross_checks | ours,
        replaced=row.replaced | old,
    )
