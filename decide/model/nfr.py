"""The rows of Annex I (NFR 2019-1), and what the codes of NFR 2009 have become."""

import csv
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from attrs import frozen

from decide.model.text import Text

_JOINT = "+"


@frozen
class Category:
    """`kind` is "total" for a row that adds to the national total, else "fuel-used" or "memo".

    `farming` marks manure and soils, some of whose emissions the NEC Directive leaves out.
    """

    code: str
    name: Text
    gnfr: str
    kind: str
    farming: bool

    @property
    def in_total(self) -> bool:
        """Whether the row adds to the national total."""
        return self.kind == "total"


def listed_rows(name: str) -> list[dict[str, str]]:
    """The rows of one of the CSV lists beside this module, without its comments."""
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _read() -> tuple[dict[str, Category], dict[str, tuple[str, ...]]]:
    categories: dict[str, Category] = {}
    successors: dict[str, tuple[str, ...]] = {}
    for row in listed_rows("nfr-2019-1.csv"):
        code = row["code"]
        categories[code] = Category(code, Text(row["en"], row["ru"]), row["gnfr"], row["kind"], bool(row["farming"]))
        for old in row["nfr09"].split():
            successors[old] = (*successors.get(old, ()), code)
    return categories, successors


# NFR09 holds every code of 2009, unchanged ones too. A few are in both lists with different meanings, so look a code
# up in CATEGORIES first unless its file is known to be in NFR 2009.
CATEGORIES, NFR09 = _read()
# Codes of 2009 with a second meaning, each with words of its title then and of its title elsewhere.
LOOK_ALIKES = {row["code"]: (row["nfr09"], row["other"]) for row in listed_rows("nfr-look-alikes.csv")}
IN_TOTAL, FUEL_USED, MEMO = (
    tuple(code for code, category in CATEGORIES.items() if category.kind == kind)
    for kind in ("total", "fuel-used", "memo")
)
# The rows of the total that those by fuel used can take the place of.
FUEL_SOLD = tuple(code.removesuffix("(fu)") for code in FUEL_USED)


def joint_code(codes: Iterable[str]) -> str:
    """The name of a national table's row that covers several of today's categories and cannot be split."""
    return _JOINT.join(codes)


@lru_cache(maxsize=1024)
def stands_for(row: str) -> tuple[str, ...]:
    """Today's categories that a row of a national table covers: the code itself, or the parts of a joint code."""
    return tuple(row.split(_JOINT))
