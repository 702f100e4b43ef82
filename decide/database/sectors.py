"""What we know of each sector of the database: errata, plain names, NA lists and descriptions. This reads it."""

import re
from collections import defaultdict
from collections.abc import Mapping

from attrs import define, field, frozen

from decide.database.note_keys import CATEGORY_NOTES, COUNTED, LIKELY, SECTOR_FILE, TABLE_NOTE
from decide.database.row_notes import (
    Correction,
    PlainName,
    RowNote,
    read_codes,
    read_correction,
    read_name,
    read_pattern,
    read_row_note,
    read_template,
)
from decide.inputs.codes import nfr_code, pollutant_name
from decide.model.catalogue import Counted, Factor
from decide.model.faults import BadValueError
from decide.model.pollutants import METALS, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS
from decide.model.rules import RULES_FORMAT
from decide.model.spelling import slug
from decide.model.text import Text
from decide.model.units import factor_unit
from decide.rules.strict_yaml import Node, load_yaml

_GROUPS = {"particles": PARTICLES, "metals": METALS, "PAHs": (*PAHS, PAH_TOTAL)}


@frozen
class TableNote:
    """It holds only while the table still gives `pollutant` this `value`, since exports renumber their tables."""

    pollutant: str
    value: float
    name: PlainName | None
    fuels: tuple[str, ...]
    rest_from: str


@frozen
class FuelUseNote:
    """The classes that fit `pattern` burn `fuel`, as much as the row of fuel use that `label` names."""

    pattern: re.Pattern[str]
    fuel: str
    label: str


@define
class CategoryNotes:
    """The fields follow the keys of an entry under `categories`, which docs/database-notes.md explains."""

    description: Text | None = None
    not_applicable: frozenset[str] = frozenset()
    borrows: tuple[str, ...] = ()
    processes: dict[str, PlainName] = field(factory=dict)
    tables: dict[str, TableNote] = field(factory=dict)
    counts: list[tuple[re.Pattern[str], Counted]] = field(factory=list)
    same_fuel: dict[str, str] = field(factory=dict)
    unserved: dict[str, Text] = field(factory=dict)
    likely: dict[str, Factor] = field(factory=dict)

    def counted(self, basis: str) -> Counted | None:
        """What is said of activity on this basis, if anything."""
        return next((counted for pattern, counted in self.counts if pattern.fullmatch(basis)), None)


@define
class Sectors:
    """All the sector files together. A record of the first release holds none, and then nothing is known."""

    main_pollutants: tuple[str, ...] = ()
    remarks: re.Pattern[str] | None = None
    errata: list[Correction] = field(factory=list)
    rows: list[RowNote] = field(factory=list)
    choices: dict[str, PlainName] = field(factory=dict)
    fuel_use: list[FuelUseNote] = field(factory=list)
    categories: dict[str, CategoryNotes] = field(factory=dict)
    russian: dict[str, str] = field(factory=dict)

    def of(self, nfr: str) -> CategoryNotes:
        """What is known of a category, which may be nothing."""
        return self.categories.get(nfr) or CategoryNotes()

    def translated(self, name: str) -> Text:
        """A name of the database with its Russian. A class of vehicles is put together from its kind and standard."""
        if russian := self.russian.get(slug(name)):
            return Text(name, russian)
        words = name.split()
        for split in range(1, len(words)):
            kind, standard = (self.russian.get(slug(" ".join(part))) for part in (words[:split], words[split:]))
            if kind and standard:
                return Text(name, f"{kind}, {standard}")
        return Text.plain(name)


def read_sectors(files: Mapping[str, bytes]) -> Sectors:
    """In the order of `files`, so that a file which a project adds has the last word. Raises InputError."""
    sectors = Sectors()
    categories: dict[str, CategoryNotes] = defaultdict(CategoryNotes)
    for name, content in files.items():
        document = load_yaml(content, name)
        document.require_format(RULES_FORMAT)
        document.mapping(SECTOR_FILE)
        sectors.main_pollutants = _pollutants(document.get("main_pollutants")) or sectors.main_pollutants
        sectors.remarks = read_pattern(document["remarks"]) if document.get("remarks") else sectors.remarks
        sectors.errata += map(read_correction, document.get("errata").items())
        sectors.rows += map(read_row_note, document.get("rows").items())
        sectors.choices |= {slug(label): read_name(node) for label, node in document.get("choices").mapping().items()}
        sectors.fuel_use += map(_fuel_use, document.get("fuel_use").items())
        sectors.russian |= {slug(text): node.text() for text, node in document.get("russian").mapping().items()}
        for codes, node in document.get("categories").mapping().items():
            for code in codes.split():
                _add_category(categories[Node(node.origin, codes, code).read(nfr_code)], node)
    sectors.categories = dict(categories)
    return sectors


def _pollutants(node: Node) -> tuple[str, ...]:
    return tuple(name for item in node.items() for name in _GROUPS.get(item.text()) or [item.read(pollutant_name)])


def _add_category(notes: CategoryNotes, node: Node) -> None:
    node.mapping(CATEGORY_NOTES)
    if node.get("description"):
        notes.description = node["description"].translated()
    if node.get("may_emit"):
        notes.not_applicable = frozenset(POLLUTANTS) - set(_pollutants(node["may_emit"]))
    notes.borrows = read_codes(node.get("borrows")) or notes.borrows
    notes.processes |= {name: read_name(entry) for name, entry in node.get("processes").mapping().items()}
    notes.tables |= {slug(number): _table(entry) for number, entry in node.get("tables").mapping().items()}
    notes.counts = [*map(_counted, node.get("counts").items()), *notes.counts]
    notes.same_fuel |= {name: entry.text() for name, entry in node.get("same_fuel").mapping().items()}
    notes.unserved |= {name: entry.translated() for name, entry in node.get("unserved").mapping().items()}
    notes.likely |= {name: _likely(entry) for name, entry in node.get("likely").mapping(POLLUTANTS).items()}


def _pollutant_and_value(text: str) -> tuple[str, float]:
    name, _, value = text.rpartition(" ")
    try:
        return pollutant_name(name), float(value)
    except (BadValueError, ValueError):
        raise BadValueError("this must be a pollutant and its value.", "Write it as in TSP 60.") from None


def _table(node: Node) -> TableNote:
    node.mapping(TABLE_NOTE)
    return TableNote(
        *node["holds"].read(_pollutant_and_value),
        name=read_name(node["name"], node.get("inferred").flag()) if node.get("name") else None,
        fuels=node.get("fuels").texts(),
        rest_from=slug(node.get("rest_from").text()),
    )


def _counted(node: Node) -> tuple[re.Pattern[str], Counted]:
    node.mapping(COUNTED)
    counted = Counted(node["text"].translated(), node.get("words").texts(), node.get("must_say").flag())
    return read_pattern(node["per"]) if node.get("per") else re.compile(".*"), counted


def _likely(node: Node) -> Factor:
    node.mapping(LIKELY)
    unit = node["unit"].read(lambda text: factor_unit(text, node.key))
    return Factor(node.key, node.key, node["value"].number(), unit, node.origin, basis=node["text"].translated())


def _fuel_use(node: Node) -> FuelUseNote:
    if len(parts := node.items()) != 3:
        node.fail("this must be a pattern, a fuel and a label.", "Write it as in [LPG .*, petrol, LPG-Conventional].")
    pattern = read_pattern(parts[0])
    return FuelUseNote(pattern, parts[1].text(), read_template(parts[2], [pattern]))
