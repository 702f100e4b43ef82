"""The wording of the reports in one language."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache, cached_property

from decide.inputs.years import year_list
from decide.model.catalogue import DATABASE_EDITION
from decide.model.pollutants import COLUMN, METALS, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS
from decide.model.text import Text, stretches, year_ranges
from decide.render.documents import numbers
from decide.rules.wording import fill

PREFIX = "report."
# As the engine's sentences mark them.
OUR_RULE = Text("our rule", "наше правило")
_FEW = 6
# Pollutants that have one name when all of them are meant, the larger set before one that it holds.
_FAMILIES = {
    "all": POLLUTANTS,
    "particles": PARTICLES,
    "metals": METALS,
    "other-metals": METALS[3:],
    "pahs": (*PAHS, PAH_TOTAL),
}
_MOST_STRETCHES = 3
_CLOSING_WALL = re.compile(r" \((?=.{50})(?:[^:;]{2,200}: (?:19|20)[-–, \d]+(?:; |\.\)$))+$")
_YEAR_WALL = re.compile(rf"\b(?:(?:19|20)\d\d(?:[-–]\d{{4}})?, ){{{_MOST_STRETCHES},}}(?:19|20)\d\d(?:[-–]\d{{4}})?\b")
_PLAIN_BLANK = re.compile(r"\{\{ (\w+) \}\}")
_ENCLOSED = re.compile(r"“[^”]*”|«[^»]*»|\([^()]*\)")
_UNIT_WORD = re.compile(r"[A-Za-zµ][\w-]*(?:\.5)?")


@cache
def _pieces(source: str) -> tuple[str, ...]:
    """Text and plain blanks by turns, or nothing if it needs Jinja. Compiling every sentence would take too long."""
    pieces = _PLAIN_BLANK.split(source.replace(" %", f"{numbers.NO_BREAK}%"))
    return () if "{" in "".join(pieces) else tuple(pieces)


class Words:
    """Calling it gives the sentence of a key under "report.", with its blanks filled."""

    def __init__(self, wording: Mapping[str, Text], language: str) -> None:
        self.wording = wording
        self.language = language
        self._units: dict[str, str] = {}

    def __call__(self, key: str, /, **values: object) -> str:
        return self.filled(self.wording[PREFIX + key], values)

    def filled(self, text: Text, values: Mapping[str, object]) -> str:
        """A text with its blanks filled. Plain blanks need no Jinja."""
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
        """Whether there is wording for a key."""
        return PREFIX + key in self.wording

    def term(self, kind: str, name: object) -> str:
        """A word of a list that may grow, such as the units. One without wording stays as it is."""
        text = self.wording.get(f"{PREFIX}{kind}.{name}") or self.wording.get(f"{kind}.{name}")
        return text.get(self.language) if text else str(name)

    def local(self, text: Text | None) -> str:
        """A text in this language; blank for None."""
        return text.get(self.language) if text else ""

    def pollutant(self, name: str) -> str:
        """What this language calls a pollutant."""
        return self.term("pollutant", name)

    def unit(self, symbol: str) -> str:
        """A unit such as "g/Mg", word by word in this language."""
        if symbol not in self._units:
            self._units[symbol] = _UNIT_WORD.sub(lambda word: self.pollutant(self.term("unit", word[0])), symbol)
        return self._units[symbol]

    def edition(self, edition: str) -> str:
        """An edition is a year of the Guidebook, an export of the factor database, or where else a formula is from."""
        if edition.isdecimal():
            return self("edition", edition=edition)
        return self("edition-database") if edition.startswith(DATABASE_EDITION) else edition

    def reference(self, reference: str) -> str:
        """A reference of the Guidebook. Authors stay as they are; the words around them have wording."""
        return self._phrases.sub(lambda found: self(f"reference.{found[0]}"), reference)

    @cached_property
    def _phrases(self) -> re.Pattern[str]:
        lead = f"{PREFIX}reference."
        phrases = sorted((key.removeprefix(lead) for key in self.wording if key.startswith(lead)), key=len)
        return re.compile(rf"\b(?:{'|'.join(map(re.escape, reversed(phrases)))})(?!\w)")

    def listed(self, items: Iterable[object]) -> str:
        """ "a, b and c"; with semicolons where the items have commas of their own, outside quotes and brackets."""
        names = [str(item) for item in items]
        if len(names) < 2 or any(", " in _ENCLOSED.sub("", name) for name in names):
            return "; ".join(names)
        return self("and", first=", ".join(names[:-1]), last=names[-1])

    def clauses(self, items: Sequence[str]) -> str:
        """Clauses joined into one, with "and" before the last."""
        key = "and-clause" if len(items) > 2 else "and"
        return self(key, first=", ".join(items[:-1]), last=items[-1]) if len(items) > 1 else "".join(items)

    def few(self, items: Sequence[str], separator: str = "; ") -> str:
        """A list that may be too long for a sentence."""
        first = separator.join(items[:_FEW])
        return self("and-more", first=first, count=len(items) - _FEW) if len(items) > _FEW else first

    def tier(self, tier: str) -> str:
        """Such as "Tier 2" for T2."""
        return self("tier", tier=tier.replace("T", ""))

    def pollutants(self, names: Iterable[str]) -> str:
        """With commas, in the order of Annex I."""
        return ", ".join(map(self.pollutant, sorted(set(names), key=lambda name: (COLUMN.get(name, -1), name))))

    def pollutants_and(self, names: Iterable[str]) -> str:
        """The same, with "and" before the last."""
        return self.listed(self.pollutants(names).split(", "))

    def pollutant_families(self, names: Iterable[str]) -> list[str]:
        """Every one of them, with a whole family under its own name, such as "heavy metals"."""
        left, named = set(names), {}
        for family, members in _FAMILIES.items():
            if left >= set(members):
                left -= set(members)
                named[COLUMN[members[0]]] = self(f"family.{family}")
        named |= {COLUMN.get(name, -place): self.pollutant(name) for place, name in enumerate(sorted(left), 1)}
        return [named[place] for place in sorted(named)]

    def pollutants_in_short(self, names: Iterable[str]) -> str:
        """The first few, and how many more."""
        return self.few(self.pollutant_families(names), ", ")

    def years_in_short(self, years: Iterable[int]) -> str:
        """Many stretches are given by their number of years and their ends."""
        runs = stretches(years)
        if len(runs) <= _MOST_STRETCHES:
            return self.years(year for run in runs for year in run)
        return self("years-between", count=self.count(sum(map(len, runs)), "year"), first=runs[0][0], last=runs[-1][-1])

    def without_walls(self, sentence: str) -> str:
        """A finished sentence with its long lists of years and of pollutants cut short, or if it ends in both, off."""
        sentence = _CLOSING_WALL.sub("", sentence)
        sentence = _YEAR_WALL.sub(lambda wall: self.years_in_short(year_list(wall[0])), sentence)
        ids = {name: name for name in POLLUTANTS} | {self.pollutant(name): name for name in POLLUTANTS}
        name = f"(?:{'|'.join(map(re.escape, sorted(ids, key=len, reverse=True)))})"
        return re.sub(
            rf"\b(?:{name}, ){{{_FEW},}}{name}(?!\w)",
            lambda wall: self.pollutants_in_short(map(ids.__getitem__, wall[0].split(", "))),
            sentence,
        )

    def scope(self, cells: Mapping[str, Collection[int]], every_year: Collection[int] = ()) -> str:
        """Pollutants with their years, those that have the same years together."""
        by_years: dict[frozenset[int], list[str]] = defaultdict(list)
        for pollutant, years in cells.items():
            by_years[frozenset(years)].append(pollutant)
        parts = []
        for years, names in by_years.items():
            when = self("all-years") if len(years) > 1 and years == set(every_year) else self.years(years)
            parts.append(f"{', '.join(self.pollutant_families(names))} ({when})")
        return "; ".join(parts)

    def is_ours(self, sentence: str) -> bool:
        """Whether it is marked as a rule of our own."""
        return bool(self._our_mark.search(sentence))

    def unmarked(self, sentence: str) -> str:
        """Without that mark, for a place that says so in another way."""
        return self._our_mark.sub("", sentence)

    def for_readers(self, sentence: str) -> str:
        """With a rule of ours called an assumption, since the report's readers would take "our" for the country's."""
        return self._our_mark.sub(lambda mark: mark[0].replace(mark[1] or mark[2], self("assumption")), sentence)

    @cached_property
    def _our_mark(self) -> re.Pattern[str]:
        mark = "|".join(map(re.escape, {self("our-rule"), OUR_RULE.get(self.language)}))
        return re.compile(rf" \(({mark})\)|[;,] ({mark})(?=\))")

    def pollutants_among(self, names: Collection[str], estimated: Collection[str], told: Collection[str]) -> str:
        """For a sentence that has named those in `told` already. A long list is given by what it leaves out."""
        others, rest = set(estimated) - set(names) - set(told), "other" if told else "all"
        if len(names) < 6 or len(others) * 2 > len(names):
            return self.pollutants_and(names)
        return self(f"{rest}-but", others=self.pollutants_and(others)) if others else self(f"{rest}-pollutants")

    def years(self, years: Iterable[int]) -> str:
        """Such as "1990–1992, 1995"."""
        return year_ranges(years).replace("-", "–")

    def in_years(self, years: Collection[int]) -> str:
        """Such as "in 1990–1992 and 1995"."""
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
        """A cited number, with the digits that its table has."""
        return numbers.as_given(value, self.language)

    def percent(self, share: float | None, signed: bool = False) -> str:
        """A share in per cent, without the sign %."""
        return "–" if share is None else numbers.percent(share, self.language, signed)

    def share(self, share: float) -> str:
        """With the sign %."""
        return f"{self.percent(share)}{numbers.NO_BREAK}%"

    def quantity(self, value: float, scale: numbers.Scale) -> str:
        """A number with its unit."""
        return f"{self.number(value * scale.times)}{numbers.NO_BREAK}{self.unit(scale.unit)}"


def span(texts: Iterable[str]) -> str:
    """The two ends of a range, or one if they read the same."""
    return "–".join(dict.fromkeys(texts))


def capitalised(name: str) -> str:
    """A name at the start of a sentence or a cell."""
    return name[:1].upper() + name[1:]


def lowered(name: str) -> str:
    """A name within a sentence. An abbreviation keeps its capitals."""
    return name[:1].lower() + name[1:] if name.startswith("A ") or name.split(" ")[0][1:].islower() else name
