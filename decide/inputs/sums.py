"""Rows that add up other rows, and would count them again. They are told by their label and by the arithmetic."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from enum import Enum, auto
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from attrs import define, evolve, field

from decide.inputs.cells import Cell, shown
from decide.inputs.codes import nfr_candidates, title_of
from decide.inputs.numbers import plain, year_or_none
from decide.inputs.reading import Reading
from decide.inputs.sum_labels import SumLabel, sum_label
from decide.model.faults import BadValueError, Fault
from decide.model.pollutant_names import known_pollutant
from decide.model.spelling import fold
from decide.model.units import activity_unit

# The columns that say what a figure is of, with those first in which a sum is most often labelled.
_KEYS = ("nfr", "facility", "label", "region", "year", "process", "technology", "abatement", "fuel")
_NEVER_SUMMED = ("pollutant", "country")
# Any other text in these is refused as an unknown name, or is a name that the rules know.
_CHECKED_ELSEWHERE = ("year", "process", "technology", "abatement", "fuel")
# Rounding may explain a difference of up to this share.
MOST_ROUNDING = Decimal("0.01")


class _Fit(Enum):
    """How a figure compares with those of the rows that it may add up."""

    SUM = auto()
    SAME_AS_ONE = auto()
    MORE = auto()
    LESS = auto()
    ALONE = auto()
    ZERO = auto()


_MISFITS = (_Fit.MORE, _Fit.LESS, _Fit.ALONE)


class Amount(NamedTuple):
    """A number in its base unit, and half a unit of its last digit."""

    value: Decimal
    rounding: Decimal


def rounded_amount(number: Decimal, scale: Decimal) -> Amount:
    """A number as it was typed, in a unit of this size."""
    return Amount(number * scale, Decimal("0.5").scaleb(min(int(number.as_tuple().exponent), 0)) * scale)


def adds_up(whole: Amount, parts: Sequence[Amount]) -> bool:
    """Whether the parts add up to the whole, but for their rounding."""
    slack = min(whole.rounding + sum(part.rounding for part in parts), whole.value * MOST_ROUNDING)
    return abs(whole.value - sum(part.value for part in parts)) <= max(slack, whole.value / 10**12)


@define(eq=False)
class _Suspect:
    """A row with a word such as "total" in the column at `place`. `column` is blank for a column of notes.

    `fits` says how each of its figures compares, and `sums` what the others add up to, in the row's own unit.
    """

    sheet: "_Rows"
    position: int
    place: int
    column: str
    label: SumLabel
    fits: dict[int, _Fit] = field(factory=dict)
    sums: dict[int, Decimal] = field(factory=dict)
    has_others: bool = False

    @property
    def row(self) -> list[Cell]:
        return self.sheet.rows[self.position]

    @property
    def text(self) -> str:
        return shown(self.row[self.place])

    @property
    def is_plain(self) -> bool:
        """Whether the label can hardly mean anything but a sum."""
        # A code's title may end in the word, so it must be the code alone, or as the other rows have it.
        is_code = self.column == "nfr" and not title_of(self.label.rest)
        return self.label.bare or is_code or self.sheet.names_others(self)

    @property
    def is_sum(self) -> bool:
        """Whether the row is no part of another sum."""
        return self.is_plain or set(self.fits.values()) - {_Fit.ZERO} == {_Fit.SUM}


class _Rows:
    """The rows of one table, with its suspects."""

    def __init__(self, reading: Reading) -> None:
        self.reading, self.table = reading, reading.table
        self.rows = [row for _, row in self.table.rows]
        self.keys = {
            name: self.table.position(name) for name in (*_KEYS, *_NEVER_SUMMED) if name in self.table.positions
        }
        self.figures = list(self.table.years) or [self.table.position("value")]
        self.numbers = evolve(reading.numbers, doubtful={})
        self.suspects = self._suspects()
        self.dropped: set[int] = set()
        self._indexes: dict[tuple[str, ...], dict[tuple[object, ...], list[int]]] = {}

    def _suspects(self) -> dict[int, _Suspect]:
        columns = [(name, place) for name, place in self.keys.items() if name in _KEYS]
        found: dict[int, _Suspect] = {}
        for name, place in (
            *columns,
            *(("", place) for place in (*self.table.extras, self.table.position("reference"))),
        ):
            texts = (cell for cell in {row[place] for row in self.rows} if isinstance(cell, str))
            labels = {text: label for text in texts if (label := sum_label(text)) and _may_mark(name, label)}
            marked = {
                at: labels[str(row[place])]
                for at, row in enumerate(self.rows if labels else ())
                if row[place] in labels
            }
            # A note that most rows have, such as the total that they belong to, marks none of them.
            if name or len(marked) * 2 <= len(self.rows):
                found = {at: _Suspect(self, at, place, name, label) for at, label in marked.items()} | found
        return dict(sorted(found.items()))

    @cached_property
    def _named(self) -> dict[int, set[str]]:
        places = {suspect.place for suspect in self.suspects.values()}
        return {place: {fold(shown(cell)) for cell in {row[place] for row in self.rows}} - {""} for place in places}

    def names_others(self, suspect: _Suspect) -> bool:
        """Whether the label is another row's with the word added, as a pivot table writes it."""
        return fold(suspect.label.rest) in self._named[suspect.place]

    def compare(self, suspect: _Suspect) -> None:
        """Fills in how each figure of the suspect compares with its like, or else with any rows that it may cover."""
        stated = {name: _key(name, suspect.row[place]) for name, place in self.keys.items() if name != suspect.column}
        if suspect.column == "nfr" or (suspect.column and self.names_others(suspect)):
            stated[suspect.column] = _key(suspect.column, suspect.label.rest)
        filled = {name: key for name, key in stated.items() if key or name in _NEVER_SUMMED}
        covered = self._matching(filled)
        alike = covered if suspect.column in ("nfr", "year") or self.names_others(suspect) else self._matching(stated)
        among = set(covered) - self.suspects.keys()
        above = list(takewhile(among.__contains__, range(suspect.position - 1, -1, -1)))
        below = list(takewhile(among.__contains__, range(suspect.position + 1, len(self.rows))))
        before = suspect.position - len(above) - 1
        # The one row between two sums is all that the second adds up.
        is_subtotal = (before < 0 or before in self.suspects) and set(above) <= set(alike)
        is_subtotal = is_subtotal and (suspect.column != "facility" or not suspect.label.may_be_name)
        suspect.has_others = bool(covered)
        for place in self.figures:
            if (whole := self._figure(suspect.row, place)) is None:
                continue
            parts, *wider = (self._parts(rows, place, suspect) for rows in (alike, covered, above, below))
            total = sum((part.value for part in parts), Decimal(0))
            suspect.sums[place] = total / self._scale(suspect.row)
            if not whole.value and not total:
                suspect.fits[place] = _Fit.ZERO
            elif any(len(some) > 1 and adds_up(whole, some) for some in (parts, *wider)):
                suspect.fits[place] = _Fit.SUM
            elif not parts:
                suspect.fits[place] = _Fit.ALONE
            elif adds_up(whole, parts) or (is_subtotal and adds_up(whole, wider[1])):
                suspect.fits[place] = _Fit.SAME_AS_ONE
            else:
                suspect.fits[place] = _Fit.MORE if whole.value > total else _Fit.LESS

    def _matching(self, wanted: dict[str, object]) -> list[int]:
        """The rows with these keys. A name that merely holds the word, such as a company's, is among them."""
        if (names := tuple(wanted)) not in self._indexes:
            index = self._indexes[names] = defaultdict(list)
            for position, row in enumerate(self.rows):
                index[tuple(_key(name, row[self.keys[name]]) for name in names)].append(position)
        found = self._indexes[names].get(tuple(wanted.values()), [])
        return [at for at in found if not ((other := self.suspects.get(at)) and other.is_sum)]

    def _parts(self, positions: list[int], place: int, suspect: _Suspect) -> list[Amount]:
        rows = (self.rows[position] for position in positions if position != suspect.position)
        raw = not self._unit(suspect.row)
        return [figure for row in rows if (figure := self._figure(row, place, raw=raw)) and figure.value]

    def _figure(self, row: list[Cell], place: int, *, raw: bool = False) -> Amount | None:
        try:
            return rounded_amount(self.numbers.number(row[place]), Decimal(1) if raw else self._scale(row))
        except BadValueError:
            return None

    def _unit(self, row: list[Cell]) -> str:
        return shown(row[self.table.position("unit")]) or self.table.units.get("value", "")

    def _scale(self, row: list[Cell]) -> Decimal:
        try:
            return activity_unit(self._unit(row)).scale
        except BadValueError:
            return Decimal(1)

    def skip(self, suspect: _Suspect, places: Iterable[int]) -> None:
        """Takes these figures out of the suspect's row, and the row out of the table if it has no others."""
        for place in places:
            suspect.row[place] = ""
        if all(suspect.row[place] == "" for place in self.figures):
            self.dropped.add(suspect.position)
        self.reading.log.observe("sum-row-skipped", self.table.sheet.at(self.table.rows[suspect.position][0]))

    def refuse(self, suspect: _Suspect, cause: str, mend: str) -> None:
        self.dropped.add(suspect.position)
        origin = self.table.sheet.at(self.table.rows[suspect.position][0])
        self.reading.log.faults.append(Fault(origin, cause, mend, suspect.column))

    def doubt(self, suspect: _Suspect) -> None:
        origin = self.table.sheet.at(self.table.rows[suspect.position][0])
        self.reading.log.tell("sum-row-counted", origin, text=suspect.text)


def _may_mark(column: str, label: SumLabel) -> bool:
    if column == "technology" and not label.rest:
        # This is how a table states the whole beside its parts, and the parts are then taken out of it.
        return False
    return column != "nfr" or bool(nfr_candidates(label.rest))


def _key(column: str, cell: Cell) -> object:
    if column == "year":
        return year_or_none(cell)
    text = shown(cell)
    known = nfr_candidates(text) if column == "nfr" else known_pollutant(text) if column == "pollutant" else ""
    return known or fold(text)


def drop_sums(readings: Iterable[Reading]) -> None:
    """Takes the rows of sums out of tables whose rows add up. One that may or may not be a sum is refused or told.

    A facility is the same in all tables, so all of them decide whether "Total" is its name.
    """
    tables = [_Rows(reading) for reading in readings]
    plants: dict[str, list[_Suspect]] = defaultdict(list)
    suspects = [suspect for table in tables for suspect in table.suspects.values()]
    # A doubtful row is settled first, since it may be a part of a plain sum.
    for suspect in sorted(suspects, key=lambda suspect: suspect.is_plain):
        suspect.sheet.compare(suspect)
    for suspect in suspects:
        if suspect.column == "facility" and not suspect.sheet.names_others(suspect):
            plants[fold(suspect.text)].append(suspect)
        else:
            _settle_row(suspect)
    for rows in plants.values():
        _settle_plant(rows)
    for table in (table for table in tables if table.dropped):
        table.table.rows[:] = [row for position, row in enumerate(table.table.rows) if position not in table.dropped]


def _settle_row(suspect: _Suspect) -> None:
    """Each year stands by itself: where a total has no parts, it is the only figure, and counts."""
    sheet, fits = suspect.sheet, suspect.fits
    sums = (_Fit.SUM, _Fit.SAME_AS_ONE, _Fit.ZERO) if suspect.is_plain and suspect.has_others else (_Fit.SUM,)
    misfits = [place for place, fit in fits.items() if fit in (_Fit.MORE, _Fit.LESS)]
    if misfits and suspect.is_plain and suspect.column in ("nfr", "facility", "label", "region"):
        _refuse_misfit(suspect, misfits[0])
    elif skipped := [place for place, fit in fits.items() if fit in sums]:
        if misfits:
            sheet.doubt(suspect)
        sheet.skip(suspect, skipped)
    elif suspect.column not in _CHECKED_ELSEWHERE and (suspect.column or suspect.label.bare):
        among_others = suspect.is_plain and suspect.has_others and set(fits.values()) == {_Fit.ALONE}
        if {_Fit.MORE, _Fit.SAME_AS_ONE} & set(fits.values()) or (among_others and not sheet.table.years):
            sheet.doubt(suspect)
    if suspect.column == "nfr":
        suspect.row[suspect.place] = suspect.label.rest


def _settle_plant(rows: list[_Suspect]) -> None:
    label = rows[0].label
    count = Counter(fit for suspect in rows for fit in suspect.fits.values())
    misfits = [(suspect, place) for suspect in rows for place, fit in suspect.fits.items() if fit in _MISFITS]
    if not misfits and (count[_Fit.SUM] or not label.may_be_name):
        for suspect in rows:
            suspect.sheet.skip(suspect, suspect.sheet.figures)
    elif misfits and (not label.may_be_name or count[_Fit.SUM] >= len(misfits)):
        for suspect, place in dict(reversed(misfits)).items():
            _refuse_misfit(suspect, place)
    elif label.bare and count[_Fit.SAME_AS_ONE] and not misfits:
        cause = f'"{rows[0].text}" has the same figures as the one other facility, so it may be a sum or a name.'
        rows[0].sheet.refuse(rows[0], cause, "Delete its rows if it is a sum. If it is a facility, give its full name.")
    elif count[_Fit.SUM] or (label.bare and count[_Fit.MORE] and not count[_Fit.LESS]):
        rows[0].sheet.doubt(rows[0])


def _refuse_misfit(suspect: _Suspect, place: int) -> None:
    stated, total = shown(suspect.row[place]), plain(Decimal(f"{suspect.sums[place]:.12g}"))
    cause = f'"{suspect.text}" heads this row as a sum, but it gives {stated} and the other rows add up to {total}.'
    mend = "Correct the figures, or put the remainder in its place. If it is no sum, give it another name."
    suspect.sheet.refuse(suspect, cause, mend)
