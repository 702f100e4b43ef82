"""One spelling for the many ways in which people type the same name."""

import re
import unicodedata

_LOOKALIKES = str.maketrans("авеёкмнорстухі", "abeekmhopctyxi")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"))
_SEPARATORS = re.compile(r"[\W_]+")


def tidy(text: str) -> str:
    """The text without stray, doubled or invisible spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def unify(text: str) -> str:
    """Lower case, with Cyrillic letters that look Latin made Latin. For comparing, never for showing."""
    return unicodedata.normalize("NFKC", tidy(text)).casefold().translate(_LOOKALIKES)


def fold(text: str) -> str:
    """As unify, keeping only letters and digits."""
    return _SEPARATORS.sub("", unify(text))
