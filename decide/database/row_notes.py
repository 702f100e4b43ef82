"""Notes and errata on rows of the database. Each finds its rows by what their cells say, never by their numbers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Generic, TypeVar

from attrs import frozen

from decide.database.note_keys import CAVEATS, COLUMNS, CORRECTION, ROW_NOTE
from decide.inputs.codes import nfr_code, pollutant_name
from decide.model.catalogue import Caveat
from decide.model.text import Text
from decide.rules.strict_yaml import Node

_BLANK = re.compile(r"\{(\w+)\}")

# A pattern for each of some places in COLUMNS.
Condition = dict[int, re.Pattern[str]]


@frozen
class PlainName:
    """Our name for what the export tells apart by a number alone. It is `inferred` if no cell states it."""

    name: Text
    aliases: tuple[str, ...] = ()
    inferred: bool = False


@frozen(eq=False)
class RowNote:
    """The fields are the keys of an entry under `rows`, which docs/database-notes.md explains."""

    when: Condition
    categories: tuple[str, ...]
    efficiency: bool
    unusable: Text | None
    left_out: Text | None
    caveats: tuple[Caveat, ...]
    choice: PlainName | None
    classes: tuple[str, ...]
    name: PlainName | None
    also_for: tuple[str, ...]
    fuel_use: bool

    def filled(self, template: str, cells: Sequence[str]) -> str:
        """A template with the named groups of `when` in its blanks."""
        groups: dict[str, str] = {}
        for place, pattern in self.when.items():
            groups |= found.groupdict("") if (found := pattern.fullmatch(cells[place])) else {}
        return fill_blanks(template, groups)


@frozen(eq=False)
class Correction:
    """An erratum: `cells` are what to read, by place in COLUMNS. `outside_interval` is a further condition."""

    when: Condition
    cells: dict[int, str]
    evidence: Text
    outside_interval: bool


Note = TypeVar("Note", RowNote, Correction)


class Matcher(Generic[Note]):
    """Finds the notes that hold for a row. Most cells repeat, so each is put to each pattern once."""

    def __init__(self, notes: Sequence[Note]) -> None:
        self._notes: Sequence[Note] = notes
        self._all = tuple(range(len(notes)))
        self._places = [place for place, _ in Counter(place for note in notes for place in note.when).most_common()]
        self._narrowed = cache(self._narrow)

    def _narrow(self, candidates: tuple[int, ...], place: int, text: str) -> tuple[int, ...]:
        patterns = ((index, self._notes[index].when.get(place)) for index in candidates)
        return tuple(index for index, pattern in patterns if not pattern or pattern.fullmatch(text))

    def notes_for(self, cells: Sequence[str]) -> list[Note]:
        """In the order of their files."""
        candidates = self._all
        for place in self._places:
            if not (candidates := self._narrowed(candidates, place, cells[place])):
                return []
        return [self._notes[index] for index in candidates]


def fill_blanks(template: str, groups: Mapping[str, str]) -> str:
    """The template with each `{name}` replaced by its group."""
    return _BLANK.sub(lambda blank: groups[blank[1]], template)


def read_codes(node: Node) -> tuple[str, ...]:
    """A list of NFR codes."""
    return tuple(item.read(nfr_code) for item in node.items())


def read_pattern(node: Node) -> re.Pattern[str]:
    """A regular expression."""
    try:
        return re.compile(node.text())
    except re.error as error:
        node.fail(f"this is not a regular expression ({error}).", "Put a backslash before each dot and bracket.")


def read_template(node: Node, patterns: Sequence[re.Pattern[str]]) -> str:
    """A text whose blanks are all named groups of the patterns."""
    for blank in _BLANK.findall(node.text()):
        if not any(blank in pattern.groupindex for pattern in patterns):
            node.fail(f'no pattern has a group named "{blank}".', "Name the group as in (?P<name>...).")
    return node.text()


def read_name(node: Node, inferred: bool = False) -> PlainName:
    """A list of the English name, the Russian one and any other spellings."""
    if len(names := node.texts()) < 2:
        node.fail("this must be a name in English and in Russian.", "Write it as in [Houses, Дома].")
    return PlainName(Text(names[0], names[1]), names[2:], inferred)


def _condition(node: Node) -> Condition:
    return {COLUMNS.index(name): read_pattern(entry) for name, entry in node["when"].mapping(COLUMNS).items()}


def read_row_note(node: Node) -> RowNote:
    """An entry under `rows`."""
    node.mapping(ROW_NOTE)
    when, check = _condition(node), node.get("explains").text()
    patterns, inferred = list(when.values()), node.get("inferred").flag()
    for template in node.get("name").items():
        read_template(template, patterns)
    return RowNote(
        when,
        categories=read_codes(node.get("categories")),
        efficiency=node.get("efficiency").flag(),
        unusable=node["unusable"].translated() if node.get("unusable") else None,
        left_out=node["left_out"].translated() if node.get("left_out") else None,
        caveats=tuple(
            Caveat(node[key].translated(), check=check, finding=finding)
            for key, finding in CAVEATS.items()
            if node.get(key)
        ),
        choice=read_name(node["choice"], inferred) if node.get("choice") else None,
        classes=tuple(read_template(item, patterns) for item in node.get("classes").items()),
        name=read_name(node["name"], inferred) if node.get("name") else None,
        also_for=tuple(item.read(pollutant_name) for item in node.get("also_for").items()),
        fuel_use=node.get("fuel_use").flag(),
    )


def read_correction(node: Node) -> Correction:
    """An entry under `errata`."""
    node.mapping(CORRECTION)
    cells = {COLUMNS.index(name): entry.text() for name, entry in node["read"].mapping(COLUMNS).items()}
    return Correction(_condition(node), cells, node["evidence"].translated(), node.get("outside_interval").flag())
