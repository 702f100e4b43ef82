"""The rows of the export, each with its number in an exact unit or the reason why it cannot be used."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from hashlib import sha256

from attrs import asdict, define, frozen

from decide.database.notes import COLUMNS, Notes, RowNote
from decide.database.units import read_unit
from decide.inputs.cells import Sheet, shown
from decide.inputs.codes import nfr_candidates, pollutant_or_size_class
from decide.inputs.grid import read_sheets
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.pollutants import SIZE_CLASSES
from decide.model.spelling import fold, slug
from decide.model.text import Message, Text, say
from decide.model.units import FRACTION, FactorUnit

_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.I)
_TYPE = re.compile(r"tier ([12]) (?:(emission factor)|(abatement efficiency)|.*)", re.I)
_TABLE = re.compile(r"^table[_ ]*", re.I)
_NOTHING = ("NA", "Na", "0")
_HEADINGS = {fold(name): name for name in COLUMNS}
_MOST_ROWS_ABOVE_HEADER = 20


@define(eq=False)
class DatabaseRow:
    """`pollutant` is blank unless it is one of Annex I or a size class. A row without a `reason` has a `unit`."""

    origin: Origin
    code: str
    categories: tuple[str, ...]
    table: str
    tier: int
    is_factor: bool
    is_efficiency: bool
    technology: str
    fuel: str
    abatement: str
    region: str
    pollutant: str
    value: float | None
    lower: float | None
    upper: float | None
    reference: str
    caveats: tuple[Text, ...]
    unit: FactorUnit | None = None
    basis: str = ""
    reason: Message | None = None


@frozen(eq=False)
class Database:
    name: str
    sha256: str
    notes: Notes
    rows: tuple[DatabaseRow, ...]

    @property
    def edition(self) -> str:
        """The export names no edition, so its hash stands for one."""
        return f"EEA database {self.sha256[:12]}"


def read_database(content: bytes, name: str, notes: Notes) -> Database:
    """Raises InputError if the file is not the database. A bad row is no fault: it carries its reason."""
    for sheet in read_sheets(content, name, lambda heading: fold(heading) in _HEADINGS):
        for index, cells in enumerate(sheet.rows[:_MOST_ROWS_ABOVE_HEADER]):
            places = {_HEADINGS.get(fold(shown(cell))): place for place, cell in enumerate(cells)}
            if places.keys() >= set(COLUMNS):
                rows = _Reader(notes, sheet).rows(index + 1, [places[name] for name in COLUMNS])
                return Database(name, sha256(content).hexdigest(), notes, tuple(rows))
    cause = f"this is not the EEA factor database, which has the columns {', '.join(COLUMNS)}."
    raise InputError(Fault(Origin(name), cause, "Export the whole table from the EEA's emission factor viewer."))


class _Reader:
    """Most cells repeat, so each is read once."""

    def __init__(self, notes: Notes, sheet: Sheet) -> None:
        self.notes = notes
        self.sheet = sheet
        self.code, self.number = cache(self._code), cache(self._number)
        self.pollutant, self.type = cache(self._pollutant), cache(_TYPE.fullmatch)
        self.unit = cache(lambda text, pollutant: read_unit(text, pollutant, notes))
        self.fitting, self.table = cache(self._fitting), cache(lambda text: _TABLE.sub("", text))
        self.watched = [place for place, _ in Counter(at for row in notes.rows for at in row.when if at).most_common()]
        self.models = {nfr: say("database.model", text=asdict(model.text)) for nfr, model in notes.models.items()}

    def rows(self, start: int, places: list[int]) -> Iterator[DatabaseRow]:
        text, width = cache(shown), max(places) + 1
        for index, cells in enumerate(self.sheet.rows[start:], start):
            padded = cells if len(cells) >= width else cells + [""] * width
            if any(texts := [text(padded[place]) for place in places]):
                yield self._row(self.sheet.at(index), texts)

    def _code(self, code: str) -> tuple[str, ...]:
        # A code of NFR 2009 may have changed its meaning, so only today's are taken.
        current = tuple(nfr for nfr in nfr_candidates(code) if fold(nfr) == fold(code))
        return self.notes.codes.get(slug(code), current)

    def _fitting(self, place: int, text: str) -> frozenset[int]:
        """The notes that this cell does not rule out."""
        patterns = (row.when.get(place) for row in self.notes.rows)
        return frozenset(index for index, want in enumerate(patterns) if not want or want.fullmatch(text))

    def _number(self, text: str) -> float | None:
        # Only a spreadsheet that writes decimal commas saves with semicolons.
        text = text.replace(",", ".") if self.sheet.delimiter == ";" else text
        return float(text) if _NUMBER.fullmatch(text) and math.isfinite(float(text)) else None

    def _pollutant(self, text: str) -> str:
        try:
            return self.notes.pollutants.get(text) or pollutant_or_size_class(text)
        except BadValueError:
            return ""

    def _row(self, origin: Origin, texts: list[str]) -> DatabaseRow:
        code, table, kind, *names, pollutant, value, unit, lower, upper, reference = texts
        categories, candidates = self.code(code), self.fitting(0, code)
        for place in self.watched:
            if candidates:
                candidates &= self.fitting(place, texts[place])
        notes = [self.notes.rows[index] for index in sorted(candidates)]
        typed = self.type(kind)
        efficiency = bool(typed and typed[3]) or any(note.efficiency for note in notes)
        technology, fuel, abatement, region = ["" if name in _NOTHING else name for name in names]
        row = DatabaseRow(
            origin,
            code,
            categories=next((note.categories for note in notes if note.categories), categories)
            if notes
            else categories,
            table=self.table(table),
            tier=int(typed[1]) if typed else 0,
            is_factor=bool(typed and typed[2]) and not efficiency,
            is_efficiency=efficiency,
            technology=technology,
            fuel=fuel,
            abatement=abatement,
            region=region,
            pollutant=self.pollutant(pollutant),
            value=self.number(value),
            lower=self.number(lower),
            upper=self.number(upper),
            reference=reference,
            caveats=tuple(note.caveat for note in notes if note.caveat) if notes else (),
        )
        row.reason = self._out_of_scope(row, kind, pollutant, notes) or self._read(row, value, unit)
        return row

    def _out_of_scope(self, row: DatabaseRow, kind: str, pollutant: str, notes: list[RowNote]) -> Message | None:
        if not row.pollutant or (row.pollutant in SIZE_CLASSES and not row.is_efficiency):
            row.pollutant = ""
            return say("database.not-annex", pollutant=pollutant)
        if not row.table or not (row.is_factor or row.is_efficiency):
            return say("database.type", type=kind)
        if not row.categories:
            return say("database.no-category", code=row.code)
        if row.tier > 1 and row.categories[0] in self.models:
            return self.models[row.categories[0]]
        for note in notes:
            if text := note.unusable or note.left_out:
                return say("database.noted" if note.unusable else "database.left-out", text=asdict(text))
        return None

    def _read(self, row: DatabaseRow, value: str, unit: str) -> Message | None:
        """Gives the row its unit, or tells why it has none."""
        if row.value is None:
            if value.lower() == "na":
                return say("database.not-applicable")
            return say("database.text", value=value) if value else say("database.blank")
        if _NUMBER.fullmatch(unit.replace(",", ".")):
            return say("database.shifted", unit=unit)
        if row.is_efficiency:
            if unit not in self.notes.efficiency_units or row.value > 1 or not row.abatement:
                return say("database.efficiency", value=value, unit=unit)
            row.unit = FRACTION
        elif read := self.unit(unit, row.pollutant):
            row.unit, row.basis = read
        return None if row.unit else say("database.unit", unit=unit, pollutant=row.pollutant)
