"""The long names of the rows of Annex I, and the sectors into which the reports group them."""

from attrs import frozen

from decide.model.nfr import CATEGORIES, listed_rows
from decide.model.text import Text

_INSTRUCTION = " (please specify in the IIR)"


@frozen
class Sector:
    """Several rows of Annex I under one name. `label` is how their codes are cited, such as "1A4, 1A5"."""

    id: str
    label: str
    name: Text
    codes: tuple[str, ...]


def _sectors(kind: str) -> tuple[Sector, ...]:
    sectors, taken = [], set()
    for row in listed_rows("nfr-2019-1-sectors.csv"):
        if row["kind"] == kind:
            prefixes = tuple(row["prefixes"].split())
            codes = tuple(code for code in CATEGORIES if code.startswith(prefixes) and code not in taken)
            taken |= set(codes)
            sectors.append(Sector(row["id"], row["label"], Text(row["en"], row["ru"]), codes))
    return tuple(sectors)


# As the template has them, for the column "Long name" of a workbook.
OFFICIAL_NAMES = {row["code"]: Text(row["en"], row["ru"]) for row in listed_rows("nfr-2019-1-names.csv")}
# Each of the three holds every row once, memo items and rows by fuel used too.
CHAPTERS, SECTORS, SECTIONS = map(_sectors, ("chapter", "sector", "section"))


def long_name(code: str) -> Text:
    """The official name for a reader of the report, without the template's instruction to the compiler."""
    name = OFFICIAL_NAMES[code]
    return Text(name.en.removesuffix(_INSTRUCTION), name.ru)
