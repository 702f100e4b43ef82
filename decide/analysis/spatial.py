"""Sharing each figure out over regions: what plants report stays at their place, and the rest follows a proxy."""

import math
from collections.abc import Iterator

import numpy as np
from attrs import frozen

from decide.model.estimates import Estimates
from decide.model.geography import Geography, Proxy
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation
from decide.model.spelling import unify


@frozen
class Placing:
    """One figure. `plants` holds each reporting plant's name, region (blank if unknown) and emission.

    `rest` is the emission of all other sources, for `proxy` to share out if there is one.
    """

    year: int
    nfr: str
    pollutant: str
    plants: tuple[tuple[str, str, float], ...]
    rest: float
    proxy: Proxy | None


def _blocks(estimates: Estimates, geography: Geography) -> Iterator[tuple[str, int, Proxy | None, dict[int, str]]]:
    """Each category and year to share out, with its proxy and its plants' regions by source.

    Where every proxy names its year, only those years are wanted. A category with proxies of its own never takes the
    general one, so that its pattern does not change unseen.
    """
    proxies = {(proxy.nfr, proxy.year): proxy for proxy in geography.proxies}
    years, with_own = {year for _, year in proxies}, {nfr for nfr, _ in proxies}
    if None in years or years.isdisjoint(year for _, year in estimates.blocks):
        years = {year for _, year in estimates.blocks}
    for (nfr, year), block in estimates.blocks.items():
        if year in years:
            owner = nfr if nfr in with_own else ""
            plants = {
                position: estimates.sources[position].label
                for position in block
                if estimates.sources[position].kind == "facility"
            }
            regions = {index: geography.regions.get(unify(name), "") for index, name in plants.items()}
            yield nfr, year, proxies.get((owner, year)) or proxies.get((owner, None)), regions


def placings(estimates: Estimates, geography: Geography) -> Iterator[Placing]:
    """For the figures above zero."""
    for nfr, year, proxy, regions in _blocks(estimates, geography):
        others = [index for index in estimates.blocks[nfr, year] if index not in regions]
        reported, estimated = (np.nan_to_num(estimates.values[part]).T.tolist() for part in (list(regions), others))
        places = [(estimates.sources[index].label, region) for index, region in regions.items()]
        for pollutant, of_plants, of_others in zip(POLLUTANTS, reported, estimated, strict=True):
            if estimates.figures[year, nfr, pollutant].value:
                plants = sorted((*place, value) for place, value in zip(places, of_plants, strict=True) if value)
                yield Placing(year, nfr, pollutant, tuple(plants), math.fsum(of_others), proxy)


def unplaced(estimates: Estimates, geography: Geography) -> Iterator[Observation]:
    """The emissions that have no region: categories without a proxy, and plants without a place."""
    strays: dict[str, tuple[set[str], set[int]]] = {}
    for nfr, year, proxy, regions in _blocks(estimates, geography):
        others = [index for index in estimates.blocks[nfr, year] if index not in regions]
        if proxy is None and (estimates.values[others] > 0).any():
            yield Observation("category-without-proxy", nfr, "", year)
        for index in (index for index, region in regions.items() if not region):
            plants, years = strays.setdefault(nfr, (set(), set()))
            plants.add(estimates.sources[index].label)
            years.add(year)
    for nfr, (plants, years) in strays.items():
        values: dict[str, object] = {"plants": sorted(plants)}
        yield from (Observation("plant-without-region", nfr, "", year, values=values) for year in years)
