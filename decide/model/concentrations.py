"""Concentrations in a plant's waste gas: what they can be of, and their units."""

import re
import unicodedata
from decimal import Decimal

from attrs import frozen

from decide.model.faults import BadValueError, Origin
from decide.model.pollutants import POLLUTANTS

ORGANIC_CARBON = "TOC"
# Each substance with the pollutant under which its findings are filed. Annex I has no total organic carbon.
SUBSTANCES = {**{name: name for name in POLLUTANTS}, ORGANIC_CARBON: "NMVOC"}

_EXPONENTS = {"g": 3, "г": 3, "mg": 0, "мг": 0, "μg": -3, "ug": -3, "мкг": -3, "ng": -6, "нг": -6, "pg": -9, "пг": -9}
_UNIT = re.compile(r"(\w+?)(?:(?:i-?)?teq|тэк?|[cс])?/(?:nm\^?3|нм\^?3|m\^?3\(?n\)?)")


@frozen
class Concentration:
    """A row of `concentrations`. `amount` is in mg/Nm3. A blank `technique` is not known."""

    origin: Origin
    facility: str
    year: int
    nfr: str
    substance: str
    amount: Decimal
    technique: str = ""


def concentration_scale(text: str) -> Decimal:
    """What turns a concentration in this unit into mg/Nm3."""
    found = _UNIT.fullmatch("".join(unicodedata.normalize("NFKC", text).lower().split()))
    if not found or found[1] not in _EXPONENTS:
        cause = f'"{text}" is not a mass per normal cubic metre.' if text else "the unit is missing."
        raise BadValueError(cause, "Convert it to normal conditions, and write mg/Nm3 or ng I-TEQ/Nm3.")
    return Decimal(10) ** _EXPONENTS[found[1]]
