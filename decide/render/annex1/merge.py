"""Which stands in a cell that both the run and the national table fill (our rule), and the list of what happened."""

from collections.abc import Mapping
from enum import StrEnum
from math import fsum, isclose
from typing import NamedTuple

from attrs import define, field

from decide.inputs.annex1.values import ACTIVITY, FUELS, LABEL
from decide.model.estimates import Figure
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.render.annex1.cells import Cells, RowCells, Value
from decide.render.confidential import Secrecy


class Outcome(StrEnum):
    REPLACED = "replaced"
    REPLACED_BY_PART = "replaced-by-part"
    REPLACED_IE = "replaced-ie"
    KEPT = "kept"
    KEPT_CONFIDENTIAL = "kept-confidential"
    NO_PLACE = "no-place"
    JOINT_ROW = "joint-row"
    FORMULA_REPLACED = "formula-replaced"
    TOTAL_CORRECTED = "total-corrected"
    TOTAL_BEGUN = "total-begun"
    TOTAL_DIFFERS = "total-differs"
    NOT_RECALCULATED = "not-recalculated"


class Change(NamedTuple):
    """`computed` is the run's value, and `written` what the workbook now holds. `cell` is like 2020!E18."""

    year: int | None
    nfr: str
    column: str
    outcome: Outcome
    reported: Value | None = None
    computed: Value | None = None
    written: Value | None = None
    cell: str = ""


def same(first: object, other: object) -> bool:
    """Numbers may differ by what a change of unit leaves in the last digit."""
    return (
        isclose(first, other, rel_tol=1e-15)
        if isinstance(first, float) and isinstance(other, float)
        else first == other
    )


@define
class Merger:
    """`figures` are the run's, by year, code and pollutant."""

    figures: Mapping[tuple[int, str, str], Figure]
    secrecy: Secrecy
    changes: list[Change] = field(factory=list)

    def merge(self, ours: Cells, reported: Cells) -> Cells:
        """The cells to write over the reported ones."""
        merged: Cells = {}
        for year in sorted({*ours, *reported}):
            rows, theirs = ours.get(year, {}), reported.get(year, {})
            codes = dict.fromkeys([*rows, *sorted(self.secrecy.closed & theirs.keys())])
            merged[year] = {nfr: self._row(year, nfr, rows.get(nfr, {}), theirs.get(nfr, {})) for nfr in codes}
        return merged

    def _row(self, year: int, nfr: str, ours: RowCells, theirs: RowCells) -> RowCells:
        closed = nfr in self.secrecy.closed
        secret = [name for name in (*FUELS, ACTIVITY) if closed and (name in ours or _says_amount(theirs.get(name)))]
        ours = ours | dict.fromkeys(secret, Notation.C)
        written: RowCells = {}
        outcomes: dict[str, Outcome] = {}
        for column, value in ours.items():
            old = theirs.get(column)
            withheld = column in secret or (year, nfr, column) in self.secrecy.hidden
            if old is None or same(old, value):
                written[column] = value if old is None else old
            elif old is Notation.C:
                outcomes[column] = Outcome.KEPT_CONFIDENTIAL
            elif isinstance(old, float) and isinstance(value, Notation) and not withheld:
                outcomes[column] = Outcome.KEPT
            else:
                written[column], outcomes[column] = value, _replacing(old, self.figures.get((year, nfr, column)))
        if ACTIVITY not in written:
            # A reported number keeps the label that says what it is.
            written.pop(LABEL, None)
            outcomes.pop(LABEL, None)
        final = theirs | written
        if isinstance(written.get(PAH_TOTAL), float) and any(name not in written and name in theirs for name in PAHS):
            written[PAH_TOTAL] = final[PAH_TOTAL] = fsum(x for name in PAHS if isinstance(x := final.get(name), float))
        self.changes += [
            Change(year, nfr, column, outcome, theirs[column], ours[column], final[column])
            for column, outcome in outcomes.items()
        ]
        return written


def _replacing(old: Value, figure: Figure | None) -> Outcome:
    if figure is None or figure.value is None:
        return Outcome.REPLACED
    if old is Notation.IE:
        return Outcome.REPLACED_IE
    return Outcome.REPLACED_BY_PART if figure.omits and isinstance(old, float) else Outcome.REPLACED


def _says_amount(value: Value | None) -> bool:
    """Text that is no key may be an amount too, such as "about 1200"."""
    return value is not None and not isinstance(value, Notation)
