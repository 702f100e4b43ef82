"""The rows of `facility_emissions`."""

import re

from decide.inputs.activity import Facilities
from decide.inputs.codes import pollutant_name
from decide.inputs.numbers import plain
from decide.inputs.reading import Reading, repeated
from decide.inputs.selectors import Selectors
from decide.model.faults import Origin
from decide.model.notation import Notation
from decide.model.project import FacilityReport, Observation
from decide.model.units import emission_scale

# A register's way to say that a plant stayed under the reporting threshold.
_BELOW = re.compile(r"\s*(?:<=?|≤|less than|below|менее|меньше)\s*(?=[\d.,])", re.I)


def read_reports(reading: Reading, selectors: Selectors, facilities: Facilities) -> tuple[FacilityReport, ...]:
    """The emissions that plants report, one for each row and year."""
    reading.accept_units("uncertainty", "%")
    reports: list[FacilityReport] = []
    seen: dict[tuple[str, int, str, str, str], Origin] = {}
    for row in reading.rows():
        if not (values := row.values()) and row.sound:
            continue
        facility, unit = facilities.name(row), row.unit()
        place = row.attempt("nfr", selectors.place, row.text("nfr"), row.text("process"))
        pollutant = row.attempt("pollutant", pollutant_name, row.text("pollutant"))
        remarks = row.remarks()
        for year, column, cell in values:
            below = _BELOW.match(cell) if isinstance(cell, str) else None
            value = row.attempt(
                column, reading.numbers.number_or_key, cell[below.end() :] if below and isinstance(cell, str) else cell
            )
            is_key = isinstance(value, Notation)
            scale = row.attempt("unit", emission_scale, unit, pollutant) if pollutant and not is_key else None
            if not (row.sound and place and pollutant and year) or value is None:
                continue
            process = place.process.id if place.stated else ""
            if (first := seen.setdefault((facility, year, place.nfr, process, pollutant), row.origin)) != row.origin:
                what = f"{pollutant} of {facility} in {year}"
                reading.log.faults.append(repeated(row.origin, first, what, "Remove one, or add them up in one row."))
            elif isinstance(value, Notation):
                told: dict[str, object] = {"facility": facility, "key": value.value}
                note = Observation("report-is-notation-key", place.nfr, pollutant, year, f"{facility} {value}", told)
                reading.log.observations.append(note)
            elif below:
                told = {"facility": facility, "limit": f"{plain(value)} {unit}"}
                reading.log.observations.append(
                    Observation("report-below-threshold", place.nfr, pollutant, year, facility, told)
                )
            elif scale:
                stated = float(value * scale), plain(value), unit, process
                reports.append(FacilityReport(row.origin, facility, year, place.nfr, pollutant, *stated, *remarks))
    return tuple(reports)
