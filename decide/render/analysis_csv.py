"""uncertainty.csv, improvements.csv and spatial.csv."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from decide.analysis.spatial import Placing, placings
from decide.model.assessments import Improvement, Uncertainty
from decide.model.estimates import Estimates
from decide.model.geography import Geography
from decide.model.pollutants import UNITS
from decide.render.csv_files import csv_bytes, csv_lines


def uncertainty_csv(uncertainties: Iterable[Uncertainty]) -> bytes:
    rows = (
        (
            *(one.year, one.nfr, one.pollutant, "trend" if one.base_year else "level", one.base_year, one.approach),
            *(one.value, one.lower, one.upper, "%" if one.base_year else UNITS[one.pollutant]),
            *(_reach(one, one.lower), _reach(one, one.upper), "; ".join(one.lacking)),
        )
        for one in uncertainties
    )
    return csv_bytes("year nfr pollutant assessment base_year approach value lower upper unit minus plus lacking", rows)


def _reach(one: Uncertainty, bound: float | None) -> float | None:
    """How far a bound lies: in per cent of a level, and in percentage points from a trend."""
    if bound is None or not (scale := 1 if one.base_year else one.value / 100):
        return None
    return round(abs(bound - one.value) / scale, 3)


def improvements_csv(improvements: Iterable[Improvement], language: str) -> bytes:
    rows = (
        (
            *(place, one.year, one.nfr, " ".join(one.pollutants), one.action.get(language)),
            *(one.emission_share, one.variance_share, "yes" if one.provisional else "no"),
        )
        for place, one in enumerate(improvements, 1)
    )
    return csv_bytes("rank year nfr pollutant action emission_share variance_share provisional", rows)


def write_spatial(estimates: Estimates, geography: Geography, file: BinaryIO) -> None:
    """A figure at a time, since a fine grid makes millions of lines."""
    file.write(csv_bytes("year nfr pollutant region value unit basis facility", ()))
    for placing in placings(estimates, geography):
        figure, unit = (placing.year, placing.nfr, placing.pollutant), UNITS[placing.pollutant]
        rows = ((*figure, region, value, unit, basis, plant) for region, value, basis, plant in _shares(placing))
        file.write(csv_lines(rows).encode())


def _shares(placing: Placing) -> Iterator[tuple[str, float, str, str]]:
    for plant, region, value in placing.plants:
        yield region, value, "facility", plant
    if placing.rest and placing.proxy:
        for region, share in zip(placing.proxy.regions, placing.proxy.shares, strict=True):
            yield region, placing.rest * share, "proxy", ""
    elif placing.rest:
        yield "", placing.rest, "no-proxy", ""
