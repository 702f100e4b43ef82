"""What is known about the database beyond its own columns. It is data, and this reads it."""

from collections import defaultdict
from collections.abc import Mapping

from attrs import frozen

from decide.database.note_keys import FUEL, GENERAL_FILE, MODEL
from decide.database.row_notes import RowNote, read_codes, read_row_note
from decide.database.sectors import Sectors, read_sectors
from decide.inputs.codes import nfr_code, pollutant_name
from decide.model.catalogue import Fuel
from decide.model.rules import RULES_FORMAT
from decide.model.spelling import slug
from decide.model.text import Text
from decide.rules.chapters import DATABASE_NOTES, DATABASE_SECTORS
from decide.rules.strict_yaml import Node, load_yaml


@frozen
class Model:
    """What a category needs beyond factors. With `only`, even Tier 1 has to be asked for."""

    text: Text
    only: bool


@frozen(eq=False)
class Notes:
    """The fields are the keys of the general file, which explains them. Names that it looks up are slugs."""

    codes: dict[str, tuple[str, ...]]
    pollutants: dict[str, str]
    units: dict[str, str]
    denominators: dict[str, str]
    efficiency_units: tuple[str, ...]
    neutral_words: frozenset[str]
    rows: tuple[RowNote, ...]
    models: dict[str, Model]
    completing: tuple[str, ...]
    names: dict[str, list[str]]
    annex_labels: dict[str, tuple[str, ...]]
    fuels_of: str
    more_fuels: dict[str, Fuel]
    kinds: dict[str, tuple[str, ...]]
    fuel_aliases: dict[str, tuple[str, ...]]
    serves: dict[str, tuple[str, ...]]
    borrows: dict[str, tuple[str, ...]]
    successors: dict[str, dict[str, tuple[str, str]]]
    sectors: Sectors


def read_notes(files: Mapping[str, bytes]) -> Notes:
    """The general file and the sector files among some rule files. Raises InputError."""
    sectors = read_sectors({name: content for name, content in files.items() if name.startswith(DATABASE_SECTORS)})
    document = load_yaml(files[DATABASE_NOTES], DATABASE_NOTES)
    document.require_format(RULES_FORMAT)
    document.mapping(GENERAL_FILE)

    def entries(key: str) -> dict[str, Node]:
        return document.get(key).mapping()

    names = defaultdict(list)
    for name, spellings in entries("names").items():
        for spelling in spellings.texts():
            names[slug(spelling)].append(name)
    models = document.get("models").items()
    return Notes(
        codes={slug(code): read_codes(node) for code, node in entries("codes").items()},
        pollutants={name: node.read(pollutant_name) for name, node in entries("pollutants").items()},
        units={name: node.text() for name, node in entries("units").items()},
        denominators={name: node.text() for name, node in entries("denominators").items()},
        efficiency_units=document.get("efficiency_units").texts(),
        neutral_words=frozenset(document.get("neutral_words").texts()),
        rows=(*map(read_row_note, document.get("rows").items()), *sectors.rows),
        models={nfr: _model(node) for node in models for nfr in read_codes(node["categories"])},
        completing=read_codes(document.get("completing")),
        names=dict(names),
        annex_labels={name: node.texts() for name, node in entries("annex_labels").items()},
        fuels_of=document["fuels_of"].read(nfr_code),
        more_fuels={name: _fuel(node) for name, node in entries("more_fuels").items()},
        kinds={name: node.get("kinds").texts() for name, node in entries("more_fuels").items()},
        fuel_aliases={name: node.texts() for name, node in entries("fuel_aliases").items()},
        serves={slug(name): node.texts() for name, node in entries("serves").items()},
        borrows={name: read_codes(node) for name, node in entries("borrows").items()},
        successors={
            edition: {table: _successor(entry) for table, entry in node.mapping().items()}
            for edition, node in entries("successors").items()
        },
        sectors=sectors,
    )


def _model(node: Node) -> Model:
    node.mapping(MODEL)
    return Model(node["text"].translated(), node.get("only").flag())


def _fuel(node: Node) -> Fuel:
    node.mapping(FUEL)
    return Fuel(node.key, node["name"].translated(), node["group"].text(), aliases=node.get("aliases").texts())


def _successor(node: Node) -> tuple[str, str]:
    if len(parts := node.texts()) != 2:
        node.fail("this must be a number and a name.", "Write it as in [3-2, Solid Fuels].")
    return slug(parts[0]), slug(parts[1])
