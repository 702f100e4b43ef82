"""The compiler's own text: the files of reports/text/, each named after the place where it goes."""

import re
from collections.abc import Mapping
from pathlib import PurePosixPath

from markupsafe import Markup

from decide.inputs.decoding import decode
from decide.model.faults import BadValueError, Fault, InputError, Origin, suggest
from decide.model.text import LANGUAGES

TEXT_FOLDER = "reports/text/"
_BULLET = re.compile(r"\s*[-*•]\s+")
# The level of a heading that stands within a section and has no number.
MINOR_HEADING = 5


class BlockHtml(Markup):
    """A heading, table or numbered list: HTML that needs no paragraph around it."""

    whole = True


# What a template gets: a paragraph, a Block, or the items of a list.
Paragraph = str | list[str]


def text_of(name: str, content: bytes) -> str:
    """A file as text, in whatever encoding it was saved."""
    try:
        return decode(content)[0]
    except BadValueError as error:
        raise InputError(Fault(Origin(name), "this is not readable text.", "Save it as UTF-8.")) from error


def plain_blocks(text: str) -> list[Paragraph]:
    """A blank line ends a paragraph, and lines that start with a dash are a list. All else is plain text."""
    found: list[Paragraph] = []
    for chunk in re.split(r"\n\s*\n", "\n".join(text.splitlines())):
        lead: list[str] = []
        items: list[str] = []
        for line in filter(str.strip, chunk.splitlines()):
            if bullet := _BULLET.match(line):
                items.append(line[bullet.end() :].strip())
            elif items:
                items[-1] += f" {line.strip()}"
            else:
                lead.append(line.strip())
        found += filter(None, (" ".join(lead), items))
    return found


class Paragraphs:
    """NAME.md serves where there is no NAME.en.md or NAME.ru.md. A place is whatever name a template asks for."""

    def __init__(self, files: Mapping[str, bytes], language: str) -> None:
        self._files = files
        self._language = language
        self._asked: dict[str, str] = {}
        self._names: dict[tuple[str, str], list[str]] = {}
        for name in files:
            path = PurePosixPath(name.casefold())
            if name.startswith(TEXT_FOLDER) and path.suffix in (".md", ".txt"):
                stem, _, last = path.stem.rpartition(".")
                self._names.setdefault((stem, last) if last in LANGUAGES else (path.stem, ""), []).append(name)

    def __call__(self, slot: str, level: int = MINOR_HEADING) -> list[Paragraph]:
        """The text for a place, with its highest headings at `level`. Only a file named *.md is Markdown."""
        self._asked[slot.casefold()] = slot
        return [block for name in self._files_for(slot) for block in self._blocks(name, level)]

    def has(self, slot: str) -> bool:
        """Whether there is text for a place."""
        return any(text_of(name, self._files[name]).strip() for name in self._files_for(slot))

    def has_category(self, code: str) -> bool:
        """Whether there is a file, in any language, for any section of a category."""
        return any(slot.partition("-")[0] == code.casefold() for slot, _ in self._names)

    def _files_for(self, slot: str) -> list[str]:
        return self._names.get((slot.casefold(), self._language)) or self._names.get((slot.casefold(), ""), [])

    def _blocks(self, name: str, level: int) -> list[Paragraph]:
        text = text_of(name, self._files[name])
        if not name.casefold().endswith(".md"):
            return plain_blocks(text)
        from decide.render.documents.markdown_text import markdown_blocks

        return markdown_blocks(text, name, level)

    @property
    def names(self) -> set[str]:
        return {name for names in self._names.values() for name in names}

    def unused(self) -> list[Fault]:
        """The files that no template asked for."""
        return [
            Fault(Origin(name), "the reports have no place of this name.", suggest(slot, self._asked.values()))
            for (slot, _), names in self._names.items()
            if slot not in self._asked
            for name in names
        ]
