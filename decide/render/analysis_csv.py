"""uncertainty.csv, improvements.csv and spatial.csv."""

from collections.abc import Iterable
from typing import BinaryIO

from decide.analysis.spatial import placings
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
            *(_reach(one, one.lower, one.value), _reach(one, one.value, one.upper), "; ".join(one.lacking)),
        )
        for one in uncertainties
    )
    return csv_bytes("year nfr pollutant assessment base_year approach value lower upper unit minus plus lacking", rows)


def _reach(one: Uncertainty, low: float | None, high: float | None) -> float | None:
    """How far a bound lies: in per cent of a level, and in percentage points from a trend."""
    if low is None or high is None or not (scale := 1 if one.base_year else one.value / 100):
        return None
    return round((high - low) / scale, 3)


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
    # Regions are quoted once for each proxy, not once for each line.
    regions = {proxy: [csv_lines([[name]])[:-1] for name in proxy.regions] for proxy in geography.proxies}
    for one in placings(estimates, geography):
        figure, unit = (one.year, one.nfr, one.pollutant), UNITS[one.pollutant]
        lines = [csv_lines((*figure, region, value, unit, "facility", plant) for plant, region, value in one.plants)]
        if one.rest and one.proxy:
            start, shares = csv_lines([figure])[:-1], zip(regions[one.proxy], one.proxy.shares, strict=True)
            lines += [f"{start},{region},{one.rest * share!r},{unit},proxy,\n" for region, share in shares]
        elif one.rest:
            lines.append(csv_lines([(*figure, "", one.rest, unit, "no-proxy", "")]))
        file.write("".join(lines).encode())
