"""The rows of the export, each with its number in an exact unit or the reason why it cannot be used."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from hashlib import sha256

from attrs import asdict, define, evolve, frozen

from decide.database.note_keys import COLUMNS
from decide.database.notes import Notes
from decide.database.row_notes import Correction, Matcher, PlainName, RowNote
from decide.database.sectors import TableNote
from decide.database.units import read_unit
from decide.inputs.cells import Sheet, shown
from decide.inputs.codes import nfr_candidates, pollutant_or_size_class
from decide.inputs.grid import read_sheets
from decide.model.catalogue import DATABASE_EDITION, Caveat, Erratum
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.pollutants import SIZE_CLASSES
from decide.model.spelling import fold, slug
from decide.model.text import Message, Text, say
from decide.model.units import FRACTION, FactorUnit
from decide.rules.table_checks import outside_interval

_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.I)
_POINTED = re.compile(r"\d+\.\d+")
_TYPE = re.compile(r"tier ([12]) (?:(emission factor)|(abatement efficiency)|.*)", re.I)
_TABLE = re.compile(r"^table[_ ]*", re.I)
_NOTHING = ("NA", "Na", "0")
_HEADINGS = {fold(name): name for name in COLUMNS}
_MOST_ROWS_ABOVE_HEADER = 20
_VALUE, _LOWER, _UPPER = map(COLUMNS.index, ("Value", "CI_lower", "CI_upper"))


@define(eq=False)
class DatabaseRow:
    """`pollutant` is blank unless it is one of Annex I or a size class. A row without a `reason` has a `unit`.

    The fields hold the row as our errata correct it. The last ones are what our notes add to it: `choice` names it
    among its rivals, `title` names its technology, and `also_for` are pollutants that are taken as equal to its own.
    """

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
    errata: tuple[Erratum, ...]
    unit: FactorUnit | None = None
    basis: str = ""
    reason: Message | None = None
    caveats: tuple[Caveat, ...] = ()
    choice: PlainName | None = None
    title: PlainName | None = None
    classes: tuple[str, ...] = ()
    also_for: tuple[str, ...] = ()
    is_fuel_use: bool = False
    table_note: TableNote | None = None


@frozen(eq=False, slots=False)
class Database:
    """One export: its file's name and hash, its rows, and what we know of it."""

    name: str
    sha256: str
    notes: Notes
    rows: tuple[DatabaseRow, ...]

    @property
    def edition(self) -> str:
        """The export names no edition, so its hash stands for one."""
        return f"{DATABASE_EDITION} {self.sha256[:12]}"

    @cached_property
    def valued(self) -> set[tuple[str, str]]:
        """Each category with each pollutant that it has a usable factor for."""
        return {(nfr, row.pollutant) for row in self.rows if row.is_factor and row.unit for nfr in row.categories}

    @cached_property
    def fuel_use(self) -> dict[str, DatabaseRow]:
        """The rows that give the fuel which a class of vehicles burns, by the slug of their label."""
        return {slug(row.abatement): row for row in self.rows if row.is_fuel_use}


def read_database(content: bytes, name: str, notes: Notes) -> Database:
    """Raises InputError if the file is not the database. A bad row is no fault: it carries its reason."""
    for sheet in read_sheets(content, name, lambda heading: fold(heading) in _HEADINGS):
        for index, cells in enumerate(sheet.rows[:_MOST_ROWS_ABOVE_HEADER]):
            places = {_HEADINGS.get(fold(shown(cell))): place for place, cell in enumerate(cells)}
            if places.keys() >= set(COLUMNS):
                rows = tuple(_Reader(notes, sheet).rows(index + 1, [places[name] for name in COLUMNS]))
                _note_tables(rows, notes)
                return Database(name, sha256(content).hexdigest(), notes, rows)
    cause = f"this is not the EEA factor database, which has the columns {', '.join(COLUMNS)}."
    raise InputError(Fault(Origin(name), cause, "Export the whole table from the EEA's emission factor viewer."))


def _note_tables(rows: Sequence[DatabaseRow], notes: Notes) -> None:
    """Gives the rows of each table that we have a note on that note, if the table is still the one that it was."""
    categories = notes.sectors.categories
    noted: dict[tuple[str, str], list[DatabaseRow]] = defaultdict(list)
    for row in rows:
        for nfr in row.categories:
            if nfr in categories and row.is_factor and slug(row.table) in categories[nfr].tables:
                noted[nfr, slug(row.table)].append(row)
    for (nfr, number), table in noted.items():
        note = categories[nfr].tables[number]
        if any((row.pollutant, row.value) == (note.pollutant, note.value) for row in table):
            for row in table:
                row.table_note = note
                if row.tier == 1:
                    row.choice = row.choice or note.name
                else:
                    row.title = note.name or row.title


def _add_note(row: DatabaseRow, note: RowNote, cells: Sequence[str]) -> None:
    """Of several notes that name a row, the first does."""
    row.caveats += note.caveats
    row.also_for += note.also_for
    row.is_fuel_use |= note.fuel_use
    row.choice = row.choice or note.choice
    row.classes = row.classes or tuple(note.filled(template, cells) for template in note.classes)
    if (plain := note.name) and not row.title:
        row.title = evolve(plain, name=Text(note.filled(plain.name.en, cells), note.filled(plain.name.ru, cells)))


def _errata(correction: Correction, cells: Sequence[str]) -> Iterator[Erratum]:
    """One for the value and its unit together, or one for each cell. An interval is told only if it stands alone."""
    changed = [place for place in sorted(correction.cells) if place not in (_LOWER, _UPPER)]
    for group in [changed] if _VALUE in changed else [[place] for place in changed]:
        printed, corrected = (" ".join(side[place] for place in group) for side in (cells, correction.cells))
        yield Erratum(COLUMNS[group[0]].lower(), printed, corrected, correction.evidence)
    if not changed:
        printed, corrected = (
            " – ".join(filter(None, (side[_LOWER], side[_UPPER])))
            for side in (cells, dict(enumerate(cells)) | correction.cells)
        )
        yield Erratum("interval", printed, corrected or "–", correction.evidence)


class _Reader:
    """Most cells repeat, so each is read once."""

    def __init__(self, notes: Notes, sheet: Sheet) -> None:
        self.notes = notes
        self.sheet = sheet
        # Only a spreadsheet that writes decimal commas saves with semicolons. With tabs, its numbers tell.
        cells = (shown(cell) for row in sheet.rows for cell in row)
        self.decimal_commas = sheet.delimiter == ";" or (
            sheet.delimiter == "\t" and not any(map(_POINTED.fullmatch, cells))
        )
        self.code, self.number = cache(self._code), cache(self._number)
        self.pollutant, self.type = cache(self._pollutant), cache(_TYPE.fullmatch)
        self.unit = cache(lambda text, pollutant: read_unit(text, pollutant, notes))
        self.table = cache(lambda text: _TABLE.sub("", text))
        self.row_notes, self.corrections = Matcher(notes.rows), Matcher(notes.sectors.errata)
        self.models = {nfr: say("database.model", text=asdict(model.text)) for nfr, model in notes.models.items()}

    def rows(self, start: int, places: list[int]) -> Iterator[DatabaseRow]:
        """Every row from `start` on that is not empty. `places` are those of COLUMNS in the sheet."""
        text, width = cache(shown), max(places) + 1
        for index, cells in enumerate(self.sheet.rows[start:], start):
            padded = cells if len(cells) >= width else cells + [""] * width
            if any(texts := [text(padded[place]) for place in places]):
                yield self._row(self.sheet.at(index), texts)

    def _code(self, code: str) -> tuple[str, ...]:
        # A code of NFR 2009 may have changed its meaning, so only today's are taken.
        current = tuple(nfr for nfr in nfr_candidates(code) if fold(nfr) == fold(code))
        return self.notes.codes.get(slug(code), current)

    def _pointed(self, text: str) -> str:
        """A number with a decimal point, as errata quote it."""
        pointed = text.replace(",", ".")
        return pointed if self.decimal_commas and _NUMBER.fullmatch(pointed) else text

    def _number(self, text: str) -> float | None:
        return float(text) if _NUMBER.fullmatch(text) and math.isfinite(float(text)) else None

    def _pollutant(self, text: str) -> str:
        try:
            return self.notes.pollutants.get(text) or pollutant_or_size_class(text)
        except BadValueError:
            return ""

    def _correct(self, texts: list[str]) -> tuple[Erratum, ...]:
        """Mends the cells in place, and tells what it did."""
        errata: list[Erratum] = []
        for correction in self.corrections.notes_for(texts):
            value, lower, upper = (self.number(texts[place]) for place in (_VALUE, _LOWER, _UPPER))
            if not correction.outside_interval or (value is not None and outside_interval(value, lower, upper)):
                errata += _errata(correction, texts)
                for place, text in correction.cells.items():
                    texts[place] = text
        return tuple(errata)

    def _row(self, origin: Origin, texts: list[str]) -> DatabaseRow:
        for place in (_VALUE, _LOWER, _UPPER):
            if "," in texts[place]:
                texts[place] = self._pointed(texts[place])
        errata = self._correct(texts)
        code, table, kind, *names, pollutant, value, unit, lower, upper, reference = texts
        categories, notes = self.code(code), self.row_notes.notes_for(texts)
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
            errata=errata,
        )
        for note in notes:
            _add_note(row, note, texts)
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
