"""uncertainty.csv, improvements.csv and spatial.csv."""

from collections.abc import Iterable
from functools import cache
from typing import BinaryIO

from decide.analysis.spatial import placings
from decide.model.assessments import Improvement, Uncertainty
from decide.model.estimates import Estimates
from decide.model.geography import Geography
from decide.model.pollutants import UNITS
from decide.render.csv_files import csv_bytes, csv_cell, csv_lines


def uncertainty_csv(uncertainties: Iterable[Uncertainty]) -> bytes:
    """A line for each interval, of which a country has tens of thousands. Only `lacking` may need quoting."""
    lacking_cell = cache(lambda lacking: csv_cell("; ".join(lacking)))

    def line(interval: Uncertainty) -> str:
        value, lower, upper = interval.value, interval.lower, interval.upper
        assessment, unit = ("trend", "%") if interval.base_year else ("level", UNITS[interval.pollutant])
        minus, plus = _reach(interval, lower, value), _reach(interval, value, upper)
        return (
            f"{interval.year},{interval.nfr},{interval.pollutant},{assessment},{_number(interval.base_year)},"
            f"{interval.approach},{value},{_number(lower)},{_number(upper)},{unit},{_number(minus)},{_number(plus)},"
            f"{lacking_cell(interval.lacking)}\n"
        )

    header = csv_bytes("year nfr pollutant assessment base_year approach value lower upper unit minus plus lacking", ())
    return header + "".join(map(line, uncertainties)).encode()


def _number(value: float | None) -> str:
    return "" if value is None else str(value)


def _reach(uncertainty: Uncertainty, low: float | None, high: float | None) -> float | None:
    """How far a bound lies: in per cent of a level, and in percentage points from a trend."""
    if low is None or high is None or not (scale := 1 if uncertainty.base_year else uncertainty.value / 100):
        return None
    return round((high - low) / scale, 3)


def improvements_csv(improvements: Iterable[Improvement], language: str) -> bytes:
    rows = (
        (
            *(
                place,
                improvement.year,
                improvement.nfr,
                " ".join(improvement.pollutants),
                improvement.action.get(language),
            ),
            *(improvement.emission_share, improvement.variance_share, "yes" if improvement.provisional else "no"),
        )
        for place, improvement in enumerate(improvements, 1)
    )
    return csv_bytes("rank year nfr pollutant action emission_share variance_share provisional", rows)


def write_spatial(estimates: Estimates, geography: Geography, file: BinaryIO) -> None:
    """A figure at a time, since a fine grid makes millions of lines."""
    file.write(csv_bytes("year nfr pollutant region value unit basis facility", ()))
    # Regions are quoted once for each proxy, not once for each line.
    regions = {proxy: [csv_lines([[name]])[:-1] for name in proxy.regions] for proxy in geography.proxies}
    for placing in placings(estimates, geography):
        figure, unit = (placing.year, placing.nfr, placing.pollutant), UNITS[placing.pollutant]
        lines = [
            csv_lines((*figure, region, value, unit, "facility", plant) for plant, region, value in placing.plants)
        ]
        if placing.rest and placing.proxy:
            start, shares = csv_lines([figure])[:-1], zip(regions[placing.proxy], placing.proxy.shares, strict=True)
            lines += [f"{start},{region},{placing.rest * share!r},{unit},proxy,\n" for region, share in shares]
        elif placing.rest:
            lines.append(csv_lines([(*figure, "", placing.rest, unit, "no-proxy", "")]))
        file.write("".join(lines).encode())
