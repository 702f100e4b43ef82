"""What the free text beside an Annex I activity figure says. Every word must be accounted for."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache

from attrs import evolve

from decide.model.catalogue import Process
from decide.model.faults import BadValueError
from decide.model.nfr import listed_rows
from decide.model.spelling import fold, resembles
from decide.model.units import Unit, activity_unit

_MOST_WORDS = 16
_BREAKS = re.compile(r"[\s()\[\]:;]+|,(?!\d)")
_YEARLY = re.compile(r"(?<=N)/(?:a|yr|year|год)\b")
_SHORT_FILLERS = {fold(word) for word in ("of", "in", "the", "total", "mass", "в", "всего", "объём", "масса", "число")}
# Long enough to be known through a slip of the hand.
_LONG_FILLERS = ("amount", "quantity", "number", "annual", "количество")
# What is done with a category's product, which its plain name may or may not say.
_DOINGS = {
    *map(fold, ("produced", "production", "use", "used", "applied", "application", "consumption")),
    *map(fold, ("производство", "произведено", "выпуск", "внесение", "внесено", "использование")),
}


def settle(label: str, processes: Iterable[Process]) -> tuple[Process, Unit]:
    """The one process that has the label among its phrases, in any order of words, and the label's unit."""
    tokens = _tokens(label)
    if not tokens:
        raise BadValueError("has no label to say what it is")
    splits = list(_splits(tokens)) if len(tokens) <= _MOST_WORDS else []
    if not splits and len(tokens) <= _MOST_WORDS:
        raise BadValueError(f'is labelled "{label}", which gives no certain unit')
    fits = {
        (process, unit.measure, unit.scale): unit
        for process in processes
        for phrase in (_words(each.split()) for each in process.annex_labels)
        for unit, said in splits
        # The unit may be one of the words, as in "holes drilled".
        if said <= phrase <= said | _words(unit.symbol.split())
    }
    if len(fits) != 1:
        raise BadValueError(f'is labelled "{label}", which does not settle what it is')
    (((process, measure, _), unit),) = fits.items()
    if measure != process.measure:
        raise BadValueError(f'is labelled "{label}", but {process.id} is counted by {process.measure}')
    return process, unit


def settle_in(nfr: str, label: str, processes: Collection[Process]) -> tuple[Process, Unit]:
    """As `settle`, but a label may also name the category's activity in plain words, if that leaves one choice."""
    try:
        return settle(label, processes)
    except BadValueError:
        basis, phrases = _plain_phrases().get(nfr, ("", []))
        tokens = _tokens(label)
        fits = {
            (process, unit.measure, unit.scale): unit
            for unit, said in (_splits(tokens) if phrases and len(tokens) <= _MOST_WORDS else ())
            if said - _DOINGS in phrases
            for process in processes
            if process.measure == unit.measure and process.tier1 and process.tier1.factors
        }
        if len(fits) != 1:
            raise
    (((process, _, _), unit),) = fits.items()
    return process, evolve(unit, symbol=f"{unit.symbol} {basis}".strip())


@cache
def _plain_phrases() -> dict[str, tuple[str, list[set[str]]]]:
    """By category: the basis of its unit, and the words of each phrase."""
    return {
        row["code"]: (row["basis"], [_words(phrase.split()) - _DOINGS for phrase in row["phrases"].split("|")])
        for row in listed_rows("nfr-2019-1-activity.csv")
    }


def label_unit(label: str) -> Unit | None:
    """The unit of a label that leaves no doubt of it, whatever the label says is counted."""
    tokens = _tokens(label)
    splits = list(_splits(tokens)) if len(tokens) <= _MOST_WORDS else []
    # "1000 t" holds "t": only a reading that leaves no number over can be meant.
    units = {(unit.measure, unit.scale): unit for unit, said in splits if not any(word.isdigit() for word in said)}
    return next(iter(units.values())) if len(units) == 1 else None


def _tokens(label: str) -> list[str]:
    return [token for token in _BREAKS.split(_YEARLY.sub("", label)) if token]


def _words(tokens: Iterable[str]) -> set[str]:
    words = {fold(word) for token in tokens for word in token.split("-")} - _SHORT_FILLERS - {""}
    return {word for word in words if not any(resembles(word, filler) for filler in _LONG_FILLERS)}


def _splits(tokens: list[str]) -> Iterator[tuple[Unit, set[str]]]:
    """Each run of words that is a unit, with the other words."""
    for start in range(len(tokens)):
        shorter = None
        for end in range(start + 1, len(tokens) + 1):
            try:
                unit = activity_unit(" ".join(tokens[start:end]))
            except BadValueError:
                continue
            # A word that leaves the unit as it was ("kt coal") belongs to the description.
            if (unit.measure, unit.scale) != shorter:
                yield unit, _words([*tokens[:start], *tokens[end:]])
            shorter = unit.measure, unit.scale
