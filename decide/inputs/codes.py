"""NFR codes and pollutants, however they are typed."""

import re
from collections import Counter
from functools import lru_cache

from decide.model.faults import BadValueError, suggest
from decide.model.nfr import CATEGORIES, NFR09
from decide.model.pollutant_names import known_pollutant
from decide.model.pollutants import POLLUTANTS, SIZE_CLASSES
from decide.model.spelling import fold, tidy, unify

# Russian texts write the b of a code as б. Other Cyrillic letters count only where they look Latin.
_BY_SOUND = str.maketrans("б", "b")
CODE_LIKE = re.compile(r"(?<!\w)[1-6]\W?[^\W\d]\W?\d")
_PREFIX = re.compile(r"^(?:n(?:fr)?[ _-]?(?P<version>0[89]|14|19|2009|2014|2019(?:-1)?)[ _:]+|(?:nfr|но)[ _:]*)", re.I)
_TITLE = re.compile(r"[\s:–—-]+(?!g?[ivx]+\b)[^\W\d_]{3}", re.I)
# A small в after a digit looks like b, but is the third letter of a Russian list: 1.А.2.в may be 1A2b or 1A2c.
_THIRD_LETTER = re.compile(r"[1-6]\W*[^\W\d]\W*\d+\W*в(?![а-яё])")
_ANOTHER_CODE = re.compile(rf"\b(?:and|plus|включая|плюс) +{CODE_LIKE.pattern}", re.I)
_SUBDIVISION = re.compile(r"(?<=i)[ ._]+(i+)\.?$", re.I)
_SIZE_CLASSES = {
    **dict(zip(("<2.5", "2.5-10", ">10"), SIZE_CLASSES, strict=True)),
    **dict.fromkeys(("10-2.5", "10>>2.5", "2.5<<10"), SIZE_CLASSES[1]),
    "2.5>": SIZE_CLASSES[0],
}


def _key(code: str) -> str:
    """Brackets are kept: only they tell 1A3di(i), which is a memo item, from 1A3dii."""
    return "(".join(map(fold, _SUBDIVISION.sub(r"(\1", code).split("("))).strip("(").translate(_BY_SOUND)


_CURRENT = {_key(code): code for code in CATEGORIES}
_OLD = {_key(code): codes for code, codes in NFR09.items()}
_LIST_NAME = re.compile(r"^(?:n(?:fr)?[ _-]?(?:0[89]|14|19|2009|2014|2019(?:-1)?)[ _:]+|nfr|но)", re.I)
_RETIRED = {code for code in NFR09 if code not in CATEGORIES}
_GNFR = {fold(name) for category in CATEGORIES.values() for name in (category.gnfr, category.gnfr[:1])} - {""}
_TWINS = Counter(key.replace("(", "") for key in _CURRENT)
_UNBRACKETED = {bare: key for key in _CURRENT if _TWINS[bare := key.replace("(", "")] == 1}


@lru_cache(maxsize=4096)
def nfr_candidates(text: str, nfr09: bool = False) -> tuple[str, ...]:
    """Today's categories that a code may mean: several if it is an NFR 2009 code that was split, none if unknown.

    A code that is in both lists has today's meaning, unless `nfr09` or a prefix such as "N09" says otherwise.
    """
    code = tidy(text)
    if prefix := _PREFIX.match(code):
        code = code[prefix.end() :]
        nfr09 = prefix["version"][-2:] in ("08", "09") if prefix["version"] else nfr09
    if _THIRD_LETTER.match(code) or _ANOTHER_CODE.search(code):
        return ()
    titled = _TITLE.search(code)
    for spelling in (code, code[: titled.start()] if titled else code):
        key = _UNBRACKETED.get(_key(spelling).replace("(", ""), _key(spelling))
        if key in _OLD and (nfr09 or key not in _CURRENT):
            return _OLD[key]
        if key in _CURRENT:
            return (_CURRENT[key],)
    return ()


def list_named(text: str) -> str:
    """The year of the list that a prefix such as "N09" or "NFR 2014" names, or blank."""
    version = prefix["version"] if (prefix := _PREFIX.match(tidy(text))) else ""
    return "" if not version else "2009" if version[-2:] in ("08", "09") else f"20{version.removesuffix('-1')[-2:]}"


def is_gnfr(text: str) -> bool:
    """Whether the text names one of the sectors into which gridded data are aggregated, as "B_Industry" does."""
    name = re.sub(r"^\s*gnfr\W*(14|19)?", "", _PREFIX.sub("", tidy(text)), flags=re.I)
    return fold(name) in _GNFR or bool(re.fullmatch(r"[A-T]_[A-Z][A-Za-z]+", name))


@lru_cache(maxsize=4096)
def title_of(text: str) -> str:
    """The words after a code, as in "2C1 Iron and steel"."""
    code = _PREFIX.sub("", tidy(text))
    return code[titled.start() :].strip(" :–—-") if (titled := _TITLE.search(code)) else ""


@lru_cache(maxsize=4096)
def retired_code(text: str) -> str:
    """The code of NFR 2009 that the text starts with, if that code is not in today's list."""
    start, codes = fold(_LIST_NAME.sub("", text)).replace("б", "b"), nfr_candidates(text)
    names = (*codes, *(old for old in _RETIRED if NFR09[old] == codes))
    meant = max((name for name in names if start.startswith(fold(name))), key=len, default="")
    return meant if meant in _RETIRED else ""


def nfr_code(text: str) -> str:
    """The code as Annex I spells it."""
    codes = nfr_candidates(text)
    if len(codes) > 1:
        raise BadValueError(f'"{text}" is an NFR 2009 code that has been split.', f"Write {' or '.join(codes)}.")
    if codes:
        return codes[0]
    if not (key := fold(text)):
        raise BadValueError("the NFR code is missing.", "Give the category's code as Annex I spells it.")
    if is_gnfr(text):
        raise BadValueError(f'"{text}" is a GNFR sector, which holds several categories.', "Give figures by NFR code.")
    if _THIRD_LETTER.search(text):
        raise BadValueError(f'the "в" of "{text}" may be b or c.', "Write the code in Latin letters.")
    if parts := [code for folded, code in _CURRENT.items() if folded.startswith(key)]:
        raise BadValueError(f'"{text}" is a group of categories.', f"Use one of: {', '.join(parts[:12])}.")
    mend = suggest(key, CATEGORIES)
    if len(CODE_LIKE.findall(text)) > 1:
        mend = "Give each category a row of its own."
    elif not (key.isascii() and key[0].isdigit()):
        mend = "Write the code as Annex I does, in Latin letters, as in 1A2c."
    raise BadValueError(f'"{text}" is not an NFR code.', mend)


@lru_cache(maxsize=4096)
def pollutant_name(text: str) -> str:
    """The pollutant as Annex I names it. Raises BadValueError."""
    if not (name := known_pollutant(tidy(text))):
        cause = f'"{text}" is not one of the pollutants of Annex I.' if text else "the pollutant is missing."
        # CO2 is one letter from CO, and must not be nudged towards it.
        near = fold(text) not in ("co", "co2", "n2o", "ch4")
        raise BadValueError(cause, suggest(text, POLLUTANTS) if near else "Leave it out.")
    return name


def pollutant_or_size_class(text: str) -> str:
    """As `pollutant_name`, but a class of particle sizes such as "PM<2.5" will do too."""
    bounds = re.sub(rf"pm|particles?|{unify('тч')}|μm|um|{unify('мкм')}|\s", "", unify(text)).replace(",", ".")
    return _SIZE_CLASSES.get(bounds.replace("–", "-").replace("≤", "<")) or pollutant_name(text)
