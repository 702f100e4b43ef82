"""Words that head a row of sums."""

import re
from functools import lru_cache
from typing import NamedTuple

_WORDS = (
    r"(?:sub-?)?totals?|sum|итого?|подытог|всего|сумма|усього|всього|разом"
    r"|(?:ins)?gesamt|(?:gesamt|zwischen)?summe|(?:gesamt)?ergebnis|totaal|totale|razem|ogółem|celkem"
)
_AT_START, _AT_END = re.compile(rf"\W*({_WORDS})\b\W*(.*)", re.I), re.compile(rf"(.*?)\W*\b({_WORDS})\W*", re.I)
_ALL = re.compile(r"(all|все)( \w+)?", re.I)
_FILLERS = re.compile(
    r"\b(grand|sub|national|overall|all|of|for|the|country|regions|plants|facilities|général|general"
    r"|общий|общая|по|стране|республике|области|регионам|предприятиям|отрасли|категории)\b|\W",
    re.I,
)
_LONGEST = 120


class SumLabel(NamedTuple):
    """`rest` is the text beside the word, such as the "North" of "North Total". A `bare` label says nothing else.

    A label that `may_be_name` could also be what a company is called.
    """

    rest: str
    bare: bool
    may_be_name: bool


@lru_cache(maxsize=16384)
def sum_label(text: str) -> SumLabel | None:
    """What a text says if it starts or ends with a word such as "total", and otherwise None."""
    if len(text) > _LONGEST:
        return None
    if found := _AT_START.fullmatch(text):
        word, rest = found.groups()
    elif found := _AT_END.fullmatch(text):
        rest, word = found.groups()
    else:
        return SumLabel("", bare=False, may_be_name=True) if _ALL.fullmatch(text) else None
    bare = not _FILLERS.sub("", rest) or word.casefold() in ("итого", "всего", "subtotal", "sub-total", "подытог")
    return SumLabel(rest, bare, may_be_name=not bare or (word.casefold() == "total" and not rest))
