"""Text in both languages, and sentences that are worded only when they are shown."""

from collections.abc import Iterable
from typing import Any

from attrs import frozen
from msgspec import Struct, field

LANGUAGES = ("en", "ru")


@frozen
class Text:
    en: str
    ru: str

    @classmethod
    def plain(cls, text: str) -> "Text":
        """Text that has no translation, such as a user's own."""
        return cls(text, text)

    def get(self, language: str) -> str:
        return self.ru if language == "ru" else self.en


class Message(Struct, frozen=True):
    """A key into the wording catalogue, with JSON values for its blanks."""

    key: str
    values: dict[str, Any] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash(self.key)


def say(key: str, /, **values: Any) -> Message:
    return Message(key, values)


def stretches(years: Iterable[int]) -> list[list[int]]:
    """Runs of consecutive years."""
    runs: list[list[int]] = []
    for year in sorted(set(years)):
        if runs and runs[-1][-1] == year - 1:
            runs[-1].append(year)
        else:
            runs.append([year])
    return runs


def year_ranges(years: Iterable[int]) -> str:
    """1990, 1991, 1992 and 1995 as "1990-1992, 1995"."""
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in stretches(years))


def superscript(power: int) -> str:
    return str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
