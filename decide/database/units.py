"""The database's units, each split into an exact unit and the basis that it is per."""

import re
from contextlib import suppress

from decide.database.notes import Notes
from decide.model.faults import BadValueError
from decide.model.spelling import slug
from decide.model.units import FactorUnit, activity_unit, factor_unit

_PER = re.compile(r"(?P<mass>[^/]+)/\s*(?P<per>\w[\w-]*)(?P<basis>[^/]*)(?P<yearly>/year)?")


def read_unit(text: str, pollutant: str, notes: Notes) -> tuple[FactorUnit, str] | None:
    """None unless every part of it is understood."""
    text = notes.units.get(text, text)
    with suppress(BadValueError):
        if text.startswith("%"):
            return factor_unit(text, pollutant), ""
        if parts := _PER.fullmatch(text):
            per, basis = notes.denominators.get(parts["per"], parts["per"]), parts["basis"].strip(" (),")
            unit = factor_unit(f"{parts['mass'].strip()}/{per}", pollutant)
            # A word such as "day", "km" or "1000" in the basis would change the unit.
            words = re.findall(r"(?<!\S)(?:[^\W\d]+|\d+)(?![^\s.,])", basis)
            if activity_unit(" ".join([per, *words])).scale == activity_unit(per).scale:
                return unit, f"{basis} for a year".strip() if parts["yearly"] else basis
    return None


def telling_words(basis: str, notes: Notes) -> frozenset[str]:
    """Those that tell one basis from another: "steel produced" is "steel", and "coal" is not "coke"."""
    return frozenset(slug(basis).split("-")) - notes.neutral_words - {""}
