"""The rows of `surrogates`, `category_uncertainty`, `proxies` and `facility_regions`."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from decide.inputs.codes import nfr_candidates, nfr_code, pollutant_name
from decide.inputs.columns import CATEGORY_UNCERTAINTY, FACILITY_REGIONS, PROXIES, SURROGATES
from decide.inputs.names import is_blank
from decide.inputs.numbers import flag_of, year_of
from decide.inputs.reading import Reading, Row, repeated
from decide.model.faults import Fault, Origin, suggest
from decide.model.geography import Geography, Proxy
from decide.model.nfr import joint_code, stands_for
from decide.model.project import Surrogate
from decide.model.settings import Settings
from decide.model.spelling import unify

_ALL = ("all", "все")


def _is_first(row: Row, seen: dict[object, Origin], key: object, what: str) -> bool:
    if (first := seen.setdefault(key, row.origin)) != row.origin:
        row.reading.log.faults.append(repeated(row.origin, first, what, "Remove one."))
    return first == row.origin


def _is_any(text: str) -> bool:
    return is_blank(text) or text.lower() in _ALL


def read_surrogates(tables: Mapping[str, Reading], settings: Settings, faults: list[Fault]) -> dict[str, Surrogate]:
    """By name as `unify` writes it. A year that holds a notation key has no value."""
    series: dict[str, Surrogate] = {}
    seen: dict[object, Origin] = {}
    for row in reading.rows() if (reading := tables.get(SURROGATES.name)) else ():
        name, secret = row.required("series", "Name the series."), row.optional("confidential", flag_of)
        surrogate = series.setdefault(unify(name), Surrogate(name, row.origin.file))
        for year, column, cell in row.values():
            value = row.attempt(column, row.reading.numbers.number_or_key, cell)
            if (
                year
                and _is_first(row, seen, (surrogate.name, year), f"{name} in {year}")
                and isinstance(value, Decimal)
            ):
                surrogate.values[year] = value
                surrogate.confidential.update([year] if secret else [])
    for request in settings.gap_filling:
        if request.series and unify(request.series) not in series:
            names = [surrogate.name for surrogate in series.values()]
            mend = suggest(request.series, names) if names else "Add that table, with series, year and value."
            cause = f'the table {SURROGATES.name} has no series "{request.series}".'
            faults.append(Fault(request.origin, cause, mend, "series"))
    return series


def _national_row(text: str) -> str:
    """A category, or several that one row of the national table covers."""
    return joint_code(sorted({code for part in stands_for(text) for code in nfr_candidates(part) or [nfr_code(part)]}))


def read_category_uncertainty(tables: Mapping[str, Reading]) -> dict[tuple[str, str], float]:
    """Half-widths in per cent, by category and pollutant. A blank pollutant stands for all."""
    widths: dict[tuple[str, str], float] = {}
    seen: dict[object, Origin] = {}
    if not (reading := tables.get(CATEGORY_UNCERTAINTY.name)):
        return widths
    reading.accept_units("uncertainty", "%")
    for row in reading.rows():
        nfr, name = row.attempt("nfr", _national_row, row.text("nfr")), row.text("pollutant")
        pollutant = "" if _is_any(name) else row.attempt("pollutant", pollutant_name, name)
        row.required("uncertainty", "Give the 95 % half-width in per cent.")
        width = row.remarks()[1]
        if not nfr or pollutant is None or width is None:
            continue
        if _is_first(row, seen, (nfr, pollutant), f"{nfr} {pollutant}".strip()):
            widths[nfr, pollutant] = width
    return widths


def read_geography(tables: Mapping[str, Reading]) -> Geography | None:
    """The proxies and the regions of plants, or None if the project has neither."""
    proxies, places = tables.get(PROXIES.name), tables.get(FACILITY_REGIONS.name)
    if not proxies and not places:
        return None
    spellings: dict[str, str] = {}
    return Geography(_proxies(proxies, spellings) if proxies else (), _regions(places, spellings) if places else {})


def _region(row: Row, spellings: dict[str, str]) -> str:
    """A region keeps its first spelling, in whichever table it is named."""
    text = row.required("region", "Name the region or the grid cell.")
    return spellings.setdefault(unify(text), text)


def _proxies(reading: Reading, spellings: dict[str, str]) -> tuple[Proxy, ...]:
    values: dict[tuple[str, int | None], dict[str, Decimal]] = defaultdict(dict)
    origins: dict[tuple[str, int | None], Origin] = {}
    seen: dict[object, Origin] = {}
    for row in reading.rows():
        region, code = _region(row, spellings), row.text("nfr")
        nfr = "" if _is_any(code) else row.attempt("nfr", nfr_code, code)
        cells = row.values() if reading.table.years else [(row.optional("year", year_of), "value", row.cell("value"))]
        for year, column, cell in cells:
            value = row.attempt(column, reading.numbers.number, cell)
            if not row.sound or nfr is None or value is None:
                continue
            if _is_first(row, seen, (nfr, year, region), f"{region} {nfr} {year or ''}".strip()):
                values[nfr, year][region] = value
                origins.setdefault((nfr, year), row.origin)
    proxies = []
    for (nfr, year), found in values.items():
        if not (total := sum(found.values(), Decimal(0))):
            cause = f"the proxy for {nfr or 'all categories'} in {year or 'all years'} is zero in every region."
            reading.log.faults.append(Fault(origins[nfr, year], cause, "Give some region a value above zero.", "value"))
        regions = tuple(sorted(region for region, value in found.items() if value))
        shares = tuple(float(found[region] / total) for region in regions)
        proxies.append(Proxy(origins[nfr, year], nfr, year, regions, shares))
    return tuple(proxies)


def _regions(reading: Reading, spellings: dict[str, str]) -> dict[str, str]:
    regions: dict[str, str] = {}
    seen: dict[object, Origin] = {}
    for row in reading.rows():
        plant, region = row.required("facility", "Name the facility."), _region(row, spellings)
        if row.sound and _is_first(row, seen, unify(plant), plant):
            regions[unify(plant)] = region
    return regions
