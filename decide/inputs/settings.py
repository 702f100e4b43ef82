"""Reading inventory.yaml. Each key has one reader here, and fills the field of Settings of the same name."""

import re
import unicodedata
from collections.abc import Callable, Collection
from contextlib import suppress
from datetime import datetime
from typing import Any

from attrs import evolve

from decide.inputs.codes import nfr_candidates, nfr_code, pollutant_name
from decide.inputs.decoding import decode
from decide.inputs.names import chapter_code, find_place
from decide.inputs.numbers import Numbers, year_of
from decide.inputs.selectors import Selectors, part_of_split
from decide.inputs.settings_keys import (
    ANSWERS,
    DATABASE,
    DECLARATION,
    FINDING_ANSWER,
    GAP_NAMES,
    GAP_REQUEST,
    JUDGEMENT,
    MONTE_CARLO,
    MONTE_CARLO_LIMITS,
    REGISTER,
    SELECTION,
    SETTINGS,
    TIER_WORDS,
)
from decide.inputs.statistics.entries import read_statistics_files
from decide.inputs.years import year_list
from decide.model.faults import BadValueError, Fault, InputError, Origin, collecting, suggest
from decide.model.files import Files
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import POLLUTANTS
from decide.model.rules import Rules
from decide.model.settings import (
    PROJECT_FORMAT,
    Adoption,
    DatabaseChoice,
    Declaration,
    FindingAnswer,
    GapRequest,
    Judgement,
    MonteCarlo,
    Selection,
    Settings,
)
from decide.model.spelling import fold, resembles
from decide.model.text import LANGUAGES, year_ranges
from decide.rules.strict_yaml import Node, load_yaml, read_each

SETTINGS_FILE = "inventory.yaml"
_YAML_NAME = re.compile(r"([^.~].*?)(\.ya?ml)+(\.txt)?", re.I)


def load_settings(files: Files, rules: Rules, faults: list[Fault]) -> Settings:
    """A project's settings. Whatever is wrong is appended to `faults`, and keeps its default."""
    return read_settings(settings_document(files, faults), rules, faults)


def settings_document(files: Files, faults: list[Fault]) -> Node:
    """The file as a mapping; an empty one if it is absent or cannot be read."""
    stems = {name: found[1] for name in files.names() if (found := _YAML_NAME.fullmatch(name))}
    names = [name for name, stem in stems.items() if fold(stem) == "inventory"]
    for name in names[1:]:
        faults.append(Fault(Origin(name), f"settings are here and also in {names[0]}.", "Keep one."))
    for name in () if names else (name for name, stem in stems.items() if resembles(stem, "inventory")):
        faults.append(Fault(Origin(name), "this file is not read under this name.", f"Rename it {SETTINGS_FILE}."))
    for name in names[:1]:
        with collecting(faults):
            document = load_yaml(yaml_text(files.read(name), name), name)
            document.require_format(PROJECT_FORMAT)
            return document
    return Node(Origin(SETTINGS_FILE))


def yaml_text(content: bytes, name: str) -> str:
    """A YAML file as a user saves it. Raises InputError if its encoding cannot be told."""
    with suppress(BadValueError):
        text, assumed = decode(content)
        if not assumed:
            return unicodedata.normalize("NFC", text).replace("\xa0", " ")
    raise InputError(Fault(Origin(name), "the encoding of this file is mixed or cannot be told.", "Save it as UTF-8."))


def read_settings(document: Node, rules: Rules, faults: list[Fault]) -> Settings:
    """The same from the parsed file."""
    with collecting(faults):
        document.mapping(SETTINGS)
    values: dict[str, Any] = {}
    for key, reader in READERS.items():
        # A list of `adopt` whose last entry was taken off adopts nothing, not everything.
        if (node := document.get(key)).value != "" or (key == "adopt" and key in document.mapping()):
            with collecting(faults):
                values[_FIELDS.get(key, key)] = reader(node, rules)
    return Settings(**values)


def _choice(node: Node, accepted: Collection[str]) -> str:
    return next((name for name in accepted if fold(name) == fold(node.text())), "") or node.choice(accepted)


def _country(node: Node, _: Rules) -> str:
    return node.text().upper() if len(node.text()) == 2 else node.text()


def _pollutants(node: Node) -> tuple[str, ...]:
    def named(text: str) -> list[str]:
        # A list without its brackets is one text, but the comma of "ТЧ2,5" separates nothing.
        return list(POLLUTANTS) if text.lower() == "all" else [*map(pollutant_name, re.split(r",(?!\d)", text))]

    return tuple(
        dict.fromkeys(name for names in read_each(node.items(), lambda item: item.read(named)) for name in names)
    )


def _keyed(node: Node, parse: Callable[[str], str], read: Callable[[Node], Any]) -> dict[str, Any]:
    """A mapping whose keys are codes or names, of which two spellings are still one key."""
    entries: dict[str, Any] = {}

    def add(entry: Node) -> None:
        if (key := Node(entry.origin, node.key, entry.key).read(parse)) in entries:
            entry.fail(f"{key} is repeated.", "Merge the two.")
        entries[key] = read(entry)

    read_each(node.mapping().values(), add)
    return entries


def _base_years(node: Node, _: Rules) -> dict[str, int]:
    if isinstance(node.value, str):
        return dict.fromkeys(POLLUTANTS, node.read(year_of))
    return _keyed(node, pollutant_name, lambda entry: entry.read(year_of))


def _selection(node: Node, code: Callable[[str], str]) -> Selection:
    for key in SELECTION:
        if node.get(key).value == []:
            node.get(key).fail("this list is empty, so it selects nothing.", "Fill it, or leave it out to mean all.")
    nfr = node["nfr"].read(code) if node.get("nfr") else ""
    return Selection(nfr, _pollutants(node.get("pollutants")), _year_list(node.get("years")))


def _year_list(node: Node) -> tuple[int, ...]:
    return tuple(sorted({year for item in node.items() for year in item.read(year_list)}))


def _judgement(node: Node, rules: Rules) -> Judgement:
    node.mapping(JUDGEMENT)
    read_each([node.get(key) for key in ("fact", "value", "reason")], lambda entry: node[entry.key].text())
    selection = _selection(node, lambda text: chapter_code(text, rules))
    trees = [rules.tree_of(nfr) for nfr in ([selection.nfr] if selection.nfr else rules.chapters)]
    facts = {fold(question.fact): question.fact for tree in trees for question in tree.questions.values()}
    if (fact := facts.get(fold(node["fact"].text()))) is None:
        asks = f"the tree of {selection.nfr} does not ask" if selection.nfr else "no tree asks"
        node["fact"].fail(f'{asks} "{node["fact"].text()}".', suggest(node["fact"].text(), facts.values()))
    process, technology, fuel = _judged_names(node, rules)
    if (answer := ANSWERS.get(node["value"].text().lower())) is None:
        node["value"].fail(f'"{node["value"].text()}" is not an answer.', "Write true, false or unknown.")
    return Judgement(node.origin, selection, fact, answer, node["reason"].text(), process, technology, fuel)


def _judged_names(node: Node, rules: Rules) -> tuple[str, str, str]:
    """The process, technology and fuel that a judgement is kept to."""
    if not any(node.get(key) for key in ("process", "technology", "fuel")):
        return "", "", ""
    nfr, selectors = node["nfr"].text(), Selectors(rules)
    place = node["process" if node.get("process") else "nfr"].read(
        lambda _: find_place(nfr, node.get("process").text(), rules)
    )
    fuel = node["fuel"].read(lambda text: selectors.fuel(place, text)) if node.get("fuel") else ""
    technology = place.technology
    if node.get("technology"):
        technology = node["technology"].read(lambda text: selectors.technology(place, text, fuel))
    if part_of_split(technology):
        node["technology"].fail(f'a judgement cannot be for "{technology}".', "Name a technology, or leave this out.")
    return place.process.id if node.get("process") else "", technology, fuel


def _answer(node: Node, rules: Rules) -> FindingAnswer:
    node.mapping(FINDING_ANSWER)
    check = _choice(node["check"], rules.checks)
    return FindingAnswer(node.origin, _selection(node, nfr_code), check, node["answer"].text())


def _file(node: Node) -> str:
    return node.text().replace("\\", "/").removeprefix("./")


def database_choice(files: Files) -> DatabaseChoice | None:
    """Read before all else, since the database adds to the rules that the other settings are read by."""
    faults: list[Fault] = []
    node = settings_document(files, faults).get("factor_database")
    return _database(node) if node else None


def _database(node: Node) -> DatabaseChoice:
    if not isinstance(node.value, dict):
        return DatabaseChoice(node.origin, _file(node))
    node.mapping(DATABASE)
    chosen = read_each(node.get("use_for").items(), lambda item: item.read(nfr_code))
    return DatabaseChoice(node.origin, _file(node["file"]), tuple(sorted(set(chosen))))


def _registers(node: Node, _: Rules) -> dict[str, int | None]:
    listed: dict[str, int | None] = {}

    def add(item: Node) -> None:
        entry = item.mapping(REGISTER) if isinstance(item.value, dict) else {}
        if (name := _file(item["file"] if entry else item)) in listed:
            item.fail(f"{name} is listed twice.", "Keep one entry.")
        listed[name] = entry["year"].read(year_of) if "year" in entry else None

    read_each(node.items(), add)
    return listed


def _monte_carlo(node: Node, _: Rules) -> MonteCarlo | None:
    if isinstance(node.value, str) and not node.value[:1].isdigit():
        return MonteCarlo() if node.flag() else None

    def whole(entry: Node) -> tuple[str, int]:
        least, most = MONTE_CARLO_LIMITS[entry.key]
        if not (re.fullmatch(r"[0-9]{1,20}", entry.text()) and least <= int(entry.text()) <= most):
            entry.fail(f'"{entry.text()}" is not a whole number from {least} to {most}.', "Write it in digits alone.")
        return entry.key, int(entry.text())

    return MonteCarlo(**dict(read_each(node.mapping(MONTE_CARLO).values(), whole)))


def _gap_request(node: Node, rules: Rules) -> GapRequest:
    node.mapping(GAP_REQUEST)
    node["nfr"].read(lambda text: chapter_code(text, rules))
    place = node.get("process").read(lambda text: find_place(node["nfr"].text(), text, rules))
    technique = _choice(node["technique"], GAP_REQUEST.choices("technique"))
    years = _year_list(node.get("years") if technique == "interpolation" else node["years"])
    series = node["series"] if technique in ("surrogate", "overlap") else node.get("series")
    if series and technique not in ("surrogate", "overlap"):
        series.fail(f"{technique} uses no other series.", "Remove it, or choose surrogate or overlap.")
    width = node.get("uncertainty")
    technology, fuel, label, facility = (node.get(name).text() for name in GAP_NAMES)
    return GapRequest(
        *(node.origin, place.nfr, technique, years, _year_list(node.get("from_years")), series.text()),
        *(place.process.id if place.stated else "", technology or place.technology, fuel, label, facility),
        float(width.read(Numbers().percent)) if width else None,
    )


def _categories(text: str) -> list[str]:
    """The category of a code, or all those of a group such as a whole sector."""
    if nfr_candidates(text):
        return [nfr_code(text)]
    # A group's code does not stop in the middle of a number or of a Roman numeral.
    group = re.compile(re.escape(fold(text)) + r"(?!(?<=\d)\d|(?<=[iv])[iv]).")
    found = [code for code in CATEGORIES if fold(text) and group.match("(".join(map(fold, code.split("("))))]
    return found or [nfr_code(text)]


def _adoption(node: Node) -> Adoption:
    if not isinstance(node.value, dict):
        every = node.text().lower() == "all"
        return Adoption(node.text(), () if every else tuple(node.read(_categories)))
    node.mapping(SELECTION)
    chosen = _selection(node, str)
    categories = tuple(node["nfr"].read(_categories)) if chosen.nfr else ()
    return Adoption(chosen.nfr or year_ranges(chosen.years), categories, chosen.pollutants, chosen.years)


def _reported(node: Node, _: Rules) -> tuple[Declaration, ...]:
    def tier_of(text: str) -> str:
        if not (found := re.fullmatch(rf"(?:{'|'.join(TIER_WORDS)})?\s*([123])", text, re.I)):
            raise BadValueError(f'"{text}" is not a tier.', "Write 1, 2 or 3.")
        return f"T{found[1]}"

    def declared(item: Node) -> list[Declaration]:
        item.mapping(DECLARATION)
        tier, reference = item["tier"].read(tier_of) if item.get("tier") else "", item.get("reference").text()
        if not (tier or reference):
            item.fail("this entry declares nothing.", "Give a tier, a reference or both.")
        chosen = _selection(item, str)
        codes = item["nfr"].read(_categories) if chosen.nfr else [""]
        return [Declaration(item.origin, evolve(chosen, nfr=code), tier, reference) for code in codes]

    return tuple(entry for entries in read_each(node.items(), declared) for entry in entries)


def _commitments(node: Node, _: Rules) -> dict[str, dict[int, float]]:
    def percent(text: str) -> float:
        if (value := float(Numbers().percent(text))) > 100:
            raise BadValueError(f'"{text}" is above 100 per cent.', "Give the reduction from 2005, in per cent.")
        return value

    def steps(entry: Node) -> dict[int, float]:
        by_year = _keyed(entry, lambda text: str(year_of(text)), lambda step: step.read(percent))
        return {int(year): by_year[year] for year in sorted(by_year)}

    return _keyed(node, pollutant_name, steps)


def _date(text: str) -> str:
    """As the Annex I template asks for it."""
    for pattern in ("%d.%m.%Y", "%Y-%m-%d"):
        with suppress(ValueError):
            return datetime.strptime(text, pattern).strftime("%d.%m.%Y")
    raise BadValueError(f'"{text}" is not a date.', "Write it as 15.02.2025.")


READERS: dict[str, Callable[[Node, Rules], object]] = {
    "country": _country,
    "language": lambda node, _: _choice(node, LANGUAGES),
    "national": lambda node, _: _file(node),
    "registers": _registers,
    "statistics": lambda node, _: read_statistics_files(node, _file, _year_list),
    "factor_database": lambda node, _: _database(node) if node else None,
    "previous": lambda node, _: _file(node),
    "adopt": lambda node, _: read_each(node.items(), _adoption),
    "reported": _reported,
    "commitments": _commitments,
    "whole_inventory": lambda node, _: node.flag(),
    "date": lambda node, _: node.read(_date),
    "version": lambda node, _: node.text(),
    "key_categories": lambda node, _: _keyed(node, nfr_code, _pollutants),
    "base_year": _base_years,
    "trend_formula": lambda node, _: _choice(node, SETTINGS.choices("trend_formula")),
    "abatement_baseline": lambda node, _: _choice(node, SETTINGS.choices("abatement_baseline")),
    "confidential_emissions": lambda node, _: node.flag(),
    "monte_carlo": _monte_carlo,
    "gap_filling": lambda node, rules: read_each(node.items(), lambda item: _gap_request(item, rules)),
    "judgements": lambda node, rules: read_each(node.items(), lambda item: _judgement(item, rules)),
    "answers": lambda node, rules: read_each(node.items(), lambda item: _answer(item, rules)),
}
_FIELDS = {"base_year": "base_years"}
