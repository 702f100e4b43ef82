"""One spelling for the many ways in which people type the same name."""

import re
import unicodedata
from functools import lru_cache

_LOOKALIKES = str.maketrans("авеёкмнорстухі", "abeekmhopctyxi")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"))
_CONTROLS = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\ufffe\uffff]")
_SEPARATORS = re.compile(r"[\W_]+")
_SIGNS = {"<=": " up to ", "≤": " up to ", ">=": " from ", "≥": " from ", "<": " below ", ">": " above ", "ø": "o"}
_TABLE = re.compile(r"^\s*(table|таблица|табл\.?)[\s_]*(?=\d)", re.I)


def tidy(text: str) -> str:
    """The text without stray or doubled spaces and invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join((text if text.isprintable() else _CONTROLS.sub("", text)).split())


def unify(text: str) -> str:
    """Lower case, with Cyrillic letters that look Latin made Latin. For comparing, never for showing."""
    return unicodedata.normalize("NFKC", tidy(text)).casefold().translate(_LOOKALIKES)


@lru_cache(maxsize=16384)
def fold(text: str) -> str:
    """As unify, keeping only letters and digits."""
    return _SEPARATORS.sub("", unify(text))


@lru_cache(maxsize=16384)
def slug(text: str) -> str:
    """As fold, but keeping words apart and what signs say: "<1MW" is not ">1MW", nor Table 3-11 Table 31-1."""
    text = unify(_TABLE.sub("", text))
    for sign, word in _SIGNS.items():
        text = text.replace(sign, word)
    return _SEPARATORS.sub("-", text).strip("-")


def resembles(text: str, name: str) -> bool:
    """Whether the text is the name but for a slip of the hand: one letter, or two in a long name."""
    typed, meant = fold(text), fold(name)
    if len(meant) < 4:
        return len(meant) == 3 and sorted(typed) == sorted(meant)
    return _within(typed, meant, 2 if len(meant) >= 9 else 1)


def _within(typed: str, meant: str, slips: int) -> bool:
    if typed == meant or not slips or abs(len(typed) - len(meant)) > slips:
        return typed == meant
    while typed and meant and typed[0] == meant[0]:
        typed, meant = typed[1:], meant[1:]
    mended = [(typed[1:], meant), (typed, meant[1:]), (typed[1:], meant[1:]), (typed[1::-1] + typed[2:], meant)]
    return any(_within(first, other, slips - 1) for first, other in mended)
