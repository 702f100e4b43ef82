"""Messages about bad input in Russian.

The code words each message in English. The files in `messages/` pair its pattern with the Russian, a line each:

    "{}" is not a number.
    «{}» — не число.

The Russian takes the blanks in their order, or by number from {0}. What fills a blank is translated too, unless the
English pattern puts it in quotes or brackets: then it is the user's own text, or the system's.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import count
from pathlib import Path

from decide.model.text import Text

MESSAGES = Path(__file__).with_name("messages")
BLANK = re.compile(r"\{(\d*)\}")
_SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z`])")
_VERBATIM = ('""', "``", "()")
# Matching takes more than linear time, and a message may quote a very long cell.
_LONGEST = 2000


def in_russian(message: str) -> str:
    """The message in Russian. Any part that the catalogue lacks stays as it is."""
    return _best(message)[1] if len(message) <= _LONGEST else message


def quoted(text: Text) -> str:
    """The English of a rule file's text, for a message. Its Russian is kept, to translate that message by."""
    catalogue().setdefault(text.en, text.ru)
    return text.en


@cache
def catalogue() -> dict[str, str]:
    """The Russian for each English pattern."""
    pairs: dict[str, str] = {}
    for path in sorted(MESSAGES.glob("*.txt")):
        lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line and not line.startswith("# ")]
        pairs.update(zip(lines[::2], lines[1::2], strict=True))
    return pairs


@lru_cache(maxsize=4096)
def _best(text: str) -> tuple[int, str]:
    """The translation that accounts for most of the text, after the number of characters that it accounts for."""
    return max([(0, text), *_translations(text)], key=lambda translation: translation[0])


def _translations(text: str) -> Iterator[tuple[int, str]]:
    if (bare := text.strip()) != text:
        known, russian = _best(bare)
        yield known, text.replace(bare, russian, 1)
        return
    for english, russian in catalogue().items():
        words = english.split("{}")
        if all(part in text for part in words) and (match := _pattern(english).fullmatch(text)):
            blanks = [
                (0, blank) if before[-1:] + after[:1] in _VERBATIM or blank == text else _best(blank)
                for before, blank, after in zip(words, match.groups(), words[1:], strict=False)
            ]
            # Of two patterns that account for as much, the one with fewer blanks is the closer.
            known = sum(map(len, words)) + sum(length for length, _ in blanks) - len(blanks)
            yield known, _filled(russian, [blank for _, blank in blanks])
    for end in _SENTENCE_END.finditer(text):
        first, rest = _best(text[: end.start()]), _best(text[end.end() :])
        yield first[0] + rest[0], f"{first[1]} {rest[1]}"


@cache
def _pattern(english: str) -> re.Pattern[str]:
    return re.compile("(.*?)".join(map(re.escape, english.split("{}"))), re.S)


def _filled(pattern: str, blanks: list[str]) -> str:
    order = count()
    return BLANK.sub(lambda blank: blanks[int(blank[1]) if blank[1] else next(order)], pattern)
