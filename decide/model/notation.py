"""Notation keys: what stands in a cell that has no number."""

from collections.abc import Iterable
from enum import StrEnum


class Notation(StrEnum):
    """In the order in which keys win when parts are combined (ours)."""

    NE = "NE"
    C = "C"
    IE = "IE"
    NA = "NA"
    NR = "NR"
    NO = "NO"


def combine(keys: Iterable[Notation]) -> Notation:
    present = set(keys)
    return next(key for key in Notation if key in present)
