"""The rows of `concentrations`: what plants state of their waste gas. They are checked, and enter no figure."""

from decide.inputs.activity import Facilities
from decide.inputs.codes import pollutant_name
from decide.inputs.reading import Reading
from decide.inputs.selectors import Selectors
from decide.model.catalogue import Chapter
from decide.model.concentrations import ORGANIC_CARBON, Concentration, concentration_scale
from decide.model.faults import BadValueError, suggest
from decide.model.notation import Notation
from decide.model.spelling import fold

_CARBON = {fold(name) for name in (ORGANIC_CARBON, "total organic carbon", "ТОС", "ООУ", "общий органический углерод")}


def read_concentrations(reading: Reading, selectors: Selectors, facilities: Facilities) -> tuple[Concentration, ...]:
    """A plant has several stacks, so rows may be alike."""
    stated = []
    for row in reading.rows():
        if not (values := row.values()) and row.sound:
            continue
        facility, unit = facilities.name(row), row.unit()
        place = row.attempt("nfr", selectors.place, row.text("nfr"), "")
        substance = row.attempt("pollutant", _substance, row.text("pollutant"))
        technique = place and row.attempt("technique", _technique, row.text("technique"), place.chapter)
        for year, column, cell in values:
            # A result below the limit of detection, "<5", is at most that limit.
            at_most = cell.lstrip("<≤ ") if isinstance(cell, str) else cell
            value = row.attempt(column, reading.numbers.number_or_key, at_most)
            if isinstance(value, Notation):
                continue
            scale = row.attempt("unit", concentration_scale, unit)
            if row.sound and place and substance and year and scale and value is not None:
                amount = value * scale
                stated.append(Concentration(row.origin, facility, year, place.nfr, substance, amount, technique or ""))
    return tuple(stated)


def _substance(text: str) -> str:
    return ORGANIC_CARBON if fold(text) in _CARBON else pollutant_name(text)


def _technique(text: str, chapter: Chapter) -> str:
    known = {fold(level.technique): level.technique for level in chapter.checks.levels if level.technique}
    if text and fold(text) not in known:
        raise BadValueError(f'chapter {chapter.id} has no level for "{text}".', suggest(text, known.values()))
    return known.get(fold(text), "")
