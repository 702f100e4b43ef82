"""What a reader calls the things that input files name by id."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from decide.model.catalogue import Chapter, Named, Process
from decide.model.nfr import CATEGORIES, stands_for
from decide.model.nfr_names import long_name
from decide.model.pollutants import COLUMN
from decide.model.project import UNKNOWN, Stratum
from decide.model.text import Message
from decide.render.documents.words import Words, capitalised, lowered

# The blanks of the engine's messages that hold ids, units or pollutants.
_IDS = ("source", "sources", "product", "process", "technique", "techniques", "default", "baseline", "partner")
_POLLUTANTS = ("pollutants", "present", "base", "leader", "fraction")
_TABLES = re.compile(r" \((?:factors|\w+_\w+|столбцы [^()]*|the [^()]* columns)\)")
_LIST_OF_IDS = re.compile(r"(?:(?<= for )|(?<= по ))[^«»]+?(?=, collect | нужны данные)")
_ORDER_TO_COLLECT = re.compile(
    r"(?:To reach Tier|Для уровня) (?P<tier>\d) (?:for|по) (?P<sources>.+?)(?:, collect| нужны данные:) (?P<needs>.+)\."
)
_LATIN_PHRASE = re.compile(r"(?<![\w\"«.`])[A-Za-zµ](?:[A-Za-zµ0-9_/+ -]|\.(?=\w))*(?<=\w)")


def category_name(code: str, words: Words) -> str:
    """The short name of a row. A joint row has those of all its categories."""
    return "; ".join(words.local(CATEGORIES[part].name) for part in stands_for(code) if part in CATEGORIES)


def official_name(code: str, words: Words) -> str:
    """The long name, as Annex I has it."""
    return "; ".join(words.local(long_name(part)) for part in stands_for(code) if part in CATEGORIES)


def code_and_name(code: str, words: Words) -> str:
    """A category as a sentence cites it."""
    return words("code-and-name", nfr=code, name=name) if (name := category_name(code, words)) else code


def _named_in(process: Process) -> Iterator[Named]:
    for technology in process.all_technologies():
        yield from technology.abatement.values()
    yield from process.technologies.values()


class ChapterNames:
    """The names of one chapter. An id of the user's own stays as it was typed."""

    def __init__(self, chapter: Chapter | None, words: Words) -> None:
        self.chapter = chapter
        self.words = words
        processes = chapter.processes if chapter else {}
        self._within = {name: {named.id: named for named in _named_in(process)} for name, process in processes.items()}
        self._any: dict[str, Named] = {
            **{name: named for within in self._within.values() for name, named in within.items()},
            **(chapter.fuels if chapter else {}),
            **processes,
        }
        self._sources: dict[Stratum, str] = {}
        self._kinds: dict[Stratum, str] = {}

    def knows(self, name: str) -> bool:
        """Whether an id is one of the chapter's."""
        return name in self._any

    def of(self, name: str, process: str = "") -> str:
        """The name of an id. That of a technology or technique may depend on its process."""
        named = self._within.get(process, {}).get(name) or self._any.get(name)
        return self.words.local(named.name) if named else name

    def source(self, stratum: Stratum) -> str:
        """With all that tells it from the category's other sources: technology, fuel, abatement and table choices."""
        if stratum not in self._sources:
            plain_fuel = stratum.fuel and self.chapter and stratum.process == self.chapter.main.id
            ids = ("" if plain_fuel else stratum.process, stratum.named_technology, stratum.fuel)
            parts = [self.of(name, stratum.process) for name in ids if name]
            if stratum.technology == UNKNOWN:
                parts.append(self.words("technology-unknown"))
            first, *more = parts or [self.words("whole-category")]
            more += [self.of(name, stratum.process) for name in stratum.abatement]
            more += [self.words.local(self.chapter.pick_name(pick)) for pick in stratum.picks if self.chapter]
            name = f"{first} ({', '.join(map(lowered, more))})" if more else first
            self._sources[stratum] = capitalised(name)
        return self._sources[stratum]

    def kind(self, stratum: Stratum) -> str:
        """The source without its abatement, which may change from year to year."""
        if stratum not in self._kinds:
            self._kinds[stratum] = self.source(replace(stratum, technology=stratum.named_technology, abatement=()))
        return self._kinds[stratum]

    def message(self, message: Message | None, prefix: str = "") -> str:
        """A sentence of the engine, or the wording of its key after `prefix`, with names in the place of ids."""
        if message is None:
            return ""
        values = {name: self._value(name, value) for name, value in message.values.items()}
        return self.words.filled(self.words.wording[f"{prefix}{message.key}"], values)

    def _value(self, name: str, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [self._value(name, item) for item in value]
        if not isinstance(value, str):
            return value
        if name in _IDS:
            return self._quoted(value) or value
        return (
            self.words.pollutant(value) if name in _POLLUTANTS else self.words.unit(value) if name == "unit" else value
        )

    def _quoted(self, phrase: str) -> str:
        ids = re.split(r" / | ?\+ ?", phrase)
        if ids[0] not in self._any:
            return ""
        return self.words("quoted", name=", ".join(lowered(self.of(name, ids[0])) for name in ids))

    def action(self, sentence: str) -> str:
        """An action of the improvement plan for outside readers, who know neither our ids nor our tables."""

        def named(found: re.Match[str]) -> str:
            names = [self._quoted(name) or name for name in found[0].split(", ")]
            return self.words("of-sources" if names[1:] else "of-source", names=self.words.listed(names))

        sentence = _LIST_OF_IDS.sub(named, _TABLES.sub("", sentence), count=1)
        order = _ORDER_TO_COLLECT.fullmatch(sentence)
        return self.words("improvements.action", **order.groupdict()) if order else sentence

    def in_russian(self, sentence: str) -> str:
        """A finished Russian sentence still has ids, pollutants and units in Latin letters."""

        def translated(found: re.Match[str]) -> str:
            if all(part in COLUMN for part in found[0].split()):
                return self.words.pollutants(found[0].split())
            is_unit = all(self.words.has(f"unit.{part}") for part in re.split("[ /]", found[0]))
            return self.words.unit(found[0]) if is_unit else self._quoted(found[0]) or found[0]

        return _LATIN_PHRASE.sub(translated, sentence) if self.words.language == "ru" else sentence
