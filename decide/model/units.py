"""Units as exact multiples of one base unit for each kind of activity."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from attrs import frozen

from decide.model.faults import BadValueError
from decide.model.pollutant_names import known_pollutant
from decide.model.pollutants import GRAMS_PER_UNIT, UNITS
from decide.model.spelling import fold, resembles, tidy
from decide.model.unit_names import ACTIVITY, CASED, MULTIPLES, NOT_A_BASIS, SMALL_MASSES, SPECIES

# A measure not listed here is a count of something (holes, head), and is its own base unit.
BASE_UNITS = {"mass": "t", "energy": "GJ", "area": "ha", "volume": "m3", "distance": "km", "time": "h"}


def base_unit(measure: str) -> str:
    """The unit in which amounts of a measure are kept."""
    return BASE_UNITS.get(measure, measure)


@frozen
class Unit:
    """A unit of activity: `scale` base units of its measure."""

    symbol: str
    measure: str
    scale: Decimal


@frozen
class FactorUnit:
    """Either `scale` grams per base unit of `measure`, or `scale` times the mass of the pollutant `share_of`."""

    symbol: str
    scale: Decimal
    measure: str = ""
    share_of: str = ""

    @property
    def kind(self) -> tuple[str, str]:
        """The same for units that convert into one another."""
        return self.measure, self.share_of


# The unit of an efficiency.
FRACTION = FactorUnit("", Decimal(1))


def _sizes(table: dict[str, str]) -> dict[str, Decimal]:
    return {fold(name): Decimal(size) + 0 for size, names in table.items() for name in names.split(",")}


_UNITS = {name: (measure, size) for measure, table in ACTIVITY.items() for name, size in _sizes(table).items()}
_GRAMS = _sizes(SMALL_MASSES) | {name: size * 10**6 for name, size in _sizes(ACTIVITY["mass"]).items()}
_ENERGY = _sizes(ACTIVITY["energy"])
_MULTIPLES = _sizes(MULTIPLES)
_CASED = {fold(name): mend for name, mend in CASED.items()}
_NOT_A_BASIS = {*map(fold, NOT_A_BASIS.split(",")), *_MULTIPLES}
_COMMON = {"mass": "t, kt, Mt", "energy": "GJ, TJ, ktoe", "area": "ha, m2", "volume": "m3, 1000 m3"}
_MOST_WORDS = 5

_YEARLY = re.compile(r"(\s*/\s*|\s+(per|в|за)\s+)(a|y|yr|year|annum|год|г)\b\.?|\s+p\.\s?a\.?$", re.I)
# The "a-1" of "t.a-1" and the "GJ-1" of "g GJ-1".
_INVERSE = re.compile(r"[\s.·⋅∙*×]+([^\W\d_]+)\^?[-−–]1(?![\d.,])")
_NET = re.compile(r"(?<=[A-Za-z])[\s(,-]*net calorific value(\s*-\s*NCV)?\)?|(?<=J)(net|ncv)\b", re.I)
_GROSS = re.compile(r"gcv|hhv|gross|высш", re.I)
_ANIMALS = re.compile(r"(?<=head)s? \(animals\)", re.I)
_POWER = re.compile(r"[x×]?\s*(?:10\s*(?:\^|\*\*)|1e\+?)(\d{1,2})|[x×]?\s*1((?:[ ,.']?000){1,4}|00)(?!\d)", re.I)
_TEQ = re.compile(r"\b(?:[iі][- ]?)?teq\b|\b(?:[iмm][- ]?)?тэк?\b|\bэт\b", re.I)
_STATED_AS = re.compile(r"\(?\b(?:as|в пересч[её]те на)\s+(\w+)\)?", re.I)
_SHARE = re.compile(r"%\s*(?:of\b|от\b)?\s*(.+)", re.I)
_PER = re.compile(r"/|\s(?:per|на)\s", re.I)


def usual_units(measure: str) -> str:
    """A few units of a measure, for messages."""
    return _COMMON.get(measure, base_unit(measure))


def wrong_measure(symbol: str, measure: str, subject: str, needed: str) -> str:
    """The cause of a fault, for a unit of another measure than is needed."""
    examples = f" ({usual_units(needed)})" if needed in BASE_UNITS else ""
    return f'"{symbol}" is {measure}, but {subject} is counted by {needed}{examples}.'


@lru_cache(maxsize=4096)
def activity_unit(text: str) -> Unit:
    """A unit such as "kt", "тыс. т у.т." or "1000 head". Words after it may say what is counted."""
    measure, size, _ = _activity(_plain(text), text)
    return Unit(tidy(text), measure, size)


def multiple_of(text: str) -> Decimal | None:
    """The size of a multiple that stands alone, such as "thousands", "x 1000" or "млн"."""
    multiple, rest = _multiple(re.sub(r"^(?:(?:in|в)\s+|\*\s*|')", "", _plain(text), flags=re.I))
    return multiple if multiple != 1 and not rest else None


def unit_basis(text: str) -> list[str]:
    """The words that say what is counted: "pig" and "iron" of "kt pig iron" or "g/Mg pig iron"."""
    return _activity(_sides(_plain(text))[-1].strip(), text)[2]


@lru_cache(maxsize=4096)
def factor_unit(text: str, pollutant: str = "") -> FactorUnit:
    """A mass per unit of activity, or a share. Only with the pollutant can "as N" and its kin be converted."""
    plain = _plain(text)
    if share := _SHARE.fullmatch(plain):
        if not (parent := known_pollutant(share[1])) or parent == pollutant:
            raise BadValueError(f'"{text}" is not a share of another pollutant.', 'Write it as in "% of PM2.5".')
        return FactorUnit(tidy(text), Decimal("0.01"), share_of=parent)
    # "as N" and "I-TEQ" describe the emission, on whichever side of the stroke they stand.
    marks = [found[0] for mark in (_STATED_AS, _TEQ) for found in mark.finditer(plain)]
    parts = _sides(plain)
    if len(parts) < 2:
        raise BadValueError(f'"{text}" is not the unit of a factor.', "Write mass per activity, as in g/Mg or g/GJ.")
    measure, size, _ = _activity(parts[1].strip(), text)
    return FactorUnit(tidy(text), _grams(" ".join([parts[0], *marks]), pollutant, text) / size, measure)


@lru_cache(maxsize=4096)
def emission_scale(text: str, pollutant: str) -> Decimal:
    """What turns an emission stated in this unit into the pollutant's Annex I unit."""
    plain = _plain(text)
    first = next(iter(_words(plain)), "")
    if fold(first) in (fold("mg"), fold("мг")) and first[0].islower() != (UNITS[pollutant] not in ("kt", "t")):
        raise BadValueError(f'"{text}" could be milligrams or tonnes of {pollutant}.', "Write it in g, kg or t.")
    return _grams(plain, pollutant, text) / GRAMS_PER_UNIT[pollutant]


def _plain(text: str) -> str:
    plain = unicodedata.normalize("NFKC", re.sub("(?<=10)(?=[²³⁶⁹])", "^", tidy(text)))
    # Eurostat's codes join their words: THS_T, TJ_NCV.
    plain = _INVERSE.sub(r"/\1", _ANIMALS.sub("", _NET.sub("", plain.replace("_", " "))))
    return _YEARLY.sub("", plain).strip("[] ")


def _sides(text: str) -> list[str]:
    return _PER.split(_TEQ.sub(" ", _STATED_AS.sub(" ", text)), maxsplit=1)


def _words(text: str) -> list[str]:
    return re.findall(r"\w+|[/%]", text.replace("^", ""))


def _multiple(text: str) -> tuple[Decimal, list[str]]:
    """The leading "1000", "10^6" or "млн", and the words after it."""
    if power := _POWER.match(text):
        return Decimal(10 ** int(power[1] or power[2].count("0"))), _words(text[power.end() :])
    words = _words(text)
    if words and fold(words[0]) in _MULTIPLES:
        return _MULTIPLES[fold(words[0])], words[2:] if words[1:2] == ["of"] else words[1:]
    return Decimal(1), words


def _check_case(symbol: str, whole: str) -> None:
    if fold(symbol) in _CASED and not symbol.istitle():
        raise BadValueError(f'"{whole}" is ambiguous: the case of "{symbol}" changes its size.', _CASED[fold(symbol)])


def _activity(text: str, whole: str) -> tuple[str, Decimal, list[str]]:
    multiple, words = _multiple(text)
    if _GROSS.search(text) and any(fold(word) in _ENERGY for word in _words(_GROSS.sub(" ", text))):
        mend = "Give the energy by net calorific value. For natural gas that is about 0.9 of the gross."
        raise BadValueError(f'"{whole}" is by gross calorific value, but the factors are by net.', mend)
    for count in range(min(len(words), _MOST_WORDS), 0, -1):
        symbol, basis = "".join(words[:count]), words[count:]
        if symbol.isalnum() and fold(symbol) in _UNITS:
            _check_case(symbol, whole)
            if odd := [word for word in basis if not word.isalpha() or fold(word) in _NOT_A_BASIS or _sized(word)]:
                mend = "Give a yearly amount in a plain unit, such as t or TJ (net calorific value)."
                raise BadValueError(f'"{odd[0]}" in the unit "{whole}" is not understood.', mend)
            measure, size = _UNITS[fold(symbol)]
            return measure, size * multiple, basis
    cause = f'"{whole}" is not a known unit.' if whole.strip() else "the unit is missing."
    raise BadValueError(cause, "Use one such as t, kt, Mt, GJ, TJ, ktoe, ha or 1000 m3.")


def _sized(word: str) -> bool:
    """A second unit, as in "t km", makes a product of the two; a misspelt "thousand" is still a multiple."""
    return fold(word) in _UNITS or any(resembles(word, name) for name in _MULTIPLES if len(name) > 4)


def _grams(text: str, pollutant: str, whole: str) -> Decimal:
    if _TEQ.search(text) and pollutant and "TEQ" not in UNITS[pollutant]:
        raise BadValueError(f'"{whole}" is a toxic equivalent, but {pollutant} is reported by mass.', "Give its mass.")
    multiple, words = _multiple(_STATED_AS.sub(r" \1", _TEQ.sub(" ", text)).strip())
    symbol, *species = words or [""]
    if symbol in ("mg", "мг"):
        grams = Decimal("0.001")
    elif fold(symbol) in _GRAMS and "/" not in species:
        _check_case(symbol, whole)
        grams = _GRAMS[fold(symbol)]
    else:
        raise BadValueError(f'"{whole}" does not give a yearly mass of pollutant.', "Use µg, mg, g, kg, t or kt.")
    return grams * multiple * _species_ratio(species, pollutant, whole)


def _species_ratio(words: list[str], pollutant: str, whole: str) -> Decimal:
    ratios = {fold(name): ratio for name, ratio in SPECIES.get(pollutant, {}).items()}
    # In "NOx-N" and "NO2 as N" the last word is what was weighed.
    if words and pollutant and all(fold(word) in ratios or known_pollutant(word) == pollutant for word in words):
        reported, stated = ratios.get(fold(words[-1]), (1, 1))
        return Decimal(reported) / stated
    named = known_pollutant(" ".join(words))
    if not words or (named and pollutant in ("", named)):
        return Decimal(1)
    cause = f'"{whole}" is stated as {" ".join(words)}, which cannot be converted to {pollutant or "the pollutant"}.'
    raise BadValueError(cause, "Give the mass of the pollutant as Annex I reports it.")
