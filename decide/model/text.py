"""Text in both languages, and sentences that are worded only when they are shown."""

from collections.abc import Iterable
from typing import Any

from attrs import field, frozen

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


@frozen
class Message:
    """A key into the wording catalogue, with JSON values for its blanks."""

    key: str
    values: dict[str, Any] = field(factory=dict, hash=False)


def say(key: str, /, **values: Any) -> Message:
    return Message(key, values)


def year_ranges(years: Iterable[int]) -> str:
    """1990, 1991, 1992 and 1995 as "1990-1992, 1995"."""
    runs: list[list[int]] = []
    for year in sorted(set(years)):
        if runs and runs[-1][1] == year - 1:
            runs[-1][1] = year
        else:
            runs.append([year, year])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
