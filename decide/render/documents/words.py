"""The wording of the reports in one language."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache, cached_property

from decide.model.pollutants import COLUMN
from decide.model.text import Text, year_ranges
from decide.render.documents import numbers
from decide.rules.wording import fill

PREFIX = "report."
_FEW = 6
_PLAIN_BLANK = re.compile(r"\{\{ (\w+) \}\}")
_UNIT_WORD = re.compile(r"[A-Za-zµ][\w-]*(?:\.5)?")


@cache
def _pieces(source: str) -> tuple[str, ...]:
    """Text and plain blanks by turns, or nothing if it needs Jinja. Compiling every sentence would take too long."""
    pieces = _PLAIN_BLANK.split(source.replace(" %", f"{numbers.NO_BREAK}%"))
    return () if "{" in "".join(pieces) else tuple(pieces)


class Words:
    def __init__(self, wording: Mapping[str, Text], language: str) -> None:
        self.wording = wording
        self.language = language
        self._units: dict[str, str] = {}

    def __call__(self, key: str, /, **values: object) -> str:
        return self.filled(self.wording[PREFIX + key], values)

    def filled(self, text: Text, values: Mapping[str, object]) -> str:
        pieces = list(_pieces(text.get(self.language)))
        if not pieces or not values.keys() >= set(pieces[1::2]):
            return fill(text, values, self.language)
        for place in range(1, len(pieces), 2):
            pieces[place] = str(values[pieces[place]])
            # The full stop of an abbreviation also ends the sentence.
            if pieces[place].endswith("."):
                pieces[place + 1] = pieces[place + 1].removeprefix(".")
        return "".join(pieces)

    def has(self, key: str) -> bool:
        return PREFIX + key in self.wording

    def term(self, kind: str, name: object) -> str:
        """A word of a list that may grow, such as the units. One without wording stays as it is."""
        text = self.wording.get(f"{PREFIX}{kind}.{name}") or self.wording.get(f"{kind}.{name}")
        return text.get(self.language) if text else str(name)

    def local(self, text: Text | None) -> str:
        return text.get(self.language) if text else ""

    def pollutant(self, name: str) -> str:
        return self.term("pollutant", name)

    def unit(self, symbol: str) -> str:
        if symbol not in self._units:
            self._units[symbol] = _UNIT_WORD.sub(lambda word: self.pollutant(self.term("unit", word[0])), symbol)
        return self._units[symbol]

    def edition(self, edition: str) -> str:
        """An edition is a year of the Guidebook, or else an export of the factor database."""
        return self("edition", edition=edition) if edition.isdecimal() else self("edition-database")

    def reference(self, reference: str) -> str:
        """A reference of the Guidebook. Authors stay as they are; the words around them have wording."""
        return self._phrases.sub(lambda found: self(f"reference.{found[0]}"), reference)

    @cached_property
    def _phrases(self) -> re.Pattern[str]:
        lead = f"{PREFIX}reference."
        phrases = sorted((key.removeprefix(lead) for key in self.wording if key.startswith(lead)), key=len)
        return re.compile(rf"\b(?:{'|'.join(map(re.escape, reversed(phrases)))})(?!\w)")

    def listed(self, items: Iterable[object]) -> str:
        """ "a, b and c"; with semicolons where the items have commas of their own."""
        names = [str(item) for item in items]
        if len(names) < 2 or any(", " in name for name in names):
            return "; ".join(names)
        return self("and", first=", ".join(names[:-1]), last=names[-1])

    def clauses(self, items: Sequence[str]) -> str:
        key = "and-clause" if len(items) > 2 else "and"
        return self(key, first=", ".join(items[:-1]), last=items[-1]) if len(items) > 1 else "".join(items)

    def few(self, items: Sequence[str]) -> str:
        """A list that may be too long for a sentence."""
        first = "; ".join(items[:_FEW])
        return self("and-more", first=first, count=len(items) - _FEW) if len(items) > _FEW else first

    def tier(self, tier: str) -> str:
        return self("tier", tier=tier.replace("T", ""))

    def pollutants(self, names: Iterable[str]) -> str:
        return ", ".join(map(self.pollutant, sorted(set(names), key=lambda name: (COLUMN.get(name, -1), name))))

    def pollutants_and(self, names: Iterable[str]) -> str:
        return self.listed(self.pollutants(names).split(", "))

    def pollutants_among(self, names: Collection[str], estimated: Collection[str], told: Collection[str]) -> str:
        """For a sentence that has named those in `told` already. A long list is given by what it leaves out."""
        others, rest = set(estimated) - set(names) - set(told), "other" if told else "all"
        if len(names) < 6 or len(others) * 2 > len(names):
            return self.pollutants_and(names)
        return self(f"{rest}-but", others=self.pollutants_and(others)) if others else self(f"{rest}-pollutants")

    def years(self, years: Iterable[int]) -> str:
        return year_ranges(years).replace("-", "–")

    def in_years(self, years: Collection[int]) -> str:
        return self("in-years" if len(set(years)) > 1 else "in-year", years=self.listed(self.years(years).split(", ")))

    def count(self, number: int, noun: str) -> str:
        """The noun's forms are separated by "|": one and many, or in Russian those after 1, 2 and 5."""
        forms, place = self(f"count.{noun}").split("|"), int(number != 1)
        if self.language == "ru":
            last = 0 if 11 <= number % 100 <= 14 else number % 10
            place = 0 if last == 1 else 1 if 2 <= last <= 4 else 2
        return f"{number}{numbers.NO_BREAK}{forms[min(place, len(forms) - 1)]}"

    def number(self, value: float | str | None, digits: int = numbers.DIGITS) -> str:
        """A notation key stays as it is, and nothing at all is a dash."""
        if value is None or isinstance(value, str):
            return str(value or "–")
        return numbers.rounded(value, self.language, digits)

    def given(self, value: float) -> str:
        return numbers.as_given(value, self.language)

    def percent(self, share: float | None, signed: bool = False) -> str:
        return "–" if share is None else numbers.percent(share, self.language, signed)

    def quantity(self, value: float, scale: numbers.Scale) -> str:
        return f"{self.number(value * scale.times)}{numbers.NO_BREAK}{self.unit(scale.unit)}"


def span(texts: Iterable[str]) -> str:
    """The two ends of a range, or one if they read the same."""
    return "–".join(dict.fromkeys(texts))


def capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def lowered(name: str) -> str:
    """A name within a sentence. An abbreviation keeps its capitals."""
    return name[:1].lower() + name[1:] if name.startswith("A ") or name.split(" ")[0][1:].islower() else name
