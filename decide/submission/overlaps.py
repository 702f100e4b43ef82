"""Pairs of categories that describe one plant twice: as the burning of fuel, and as a process."""

from collections import defaultdict
from functools import lru_cache

from decide.model.nfr import listed_rows
from decide.model.rules import Rules
from decide.model.submission import row_place

_LIST = "nfr-2019-1-overlaps.csv"


def overlapping(rules: Rules, nfr: str) -> list[str]:
    """The partners of a category, by our list and by the chapters."""
    return _partners(rules).get(nfr, [])


@lru_cache(maxsize=256)
def burning_for(nfr: str) -> tuple[str, ...]:
    """The categories that hold the fuel which a process burns, by our list."""
    return tuple(row["combustion"] for row in listed_rows(_LIST) if nfr in row["processes"].split())


@lru_cache(maxsize=4)
def _partners(rules: Rules) -> dict[str, list[str]]:
    pairs = {(row["combustion"], code) for row in listed_rows(_LIST) for code in row["processes"].split()}
    pairs |= {(nfr, overlap.nfr) for nfr, chapter in rules.chapters.items() for overlap in chapter.checks.overlaps}
    partners = defaultdict(set)
    for first, second in pairs:
        partners[first].add(second)
        partners[second].add(first)
    return {nfr: sorted(codes, key=row_place) for nfr, codes in partners.items()}
