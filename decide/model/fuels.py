"""What fuels.csv says of each fuel: its place in the tree of fuels, its column of Annex I and its calorific value."""

from decide.model.catalogue import Chapter
from decide.model.nfr import listed_rows

_ROWS = listed_rows("fuels.csv")
# The next wider fuel of each that has one below its group.
_WIDER = {row["fuel"]: row["within"] for row in _ROWS if row["within"]}
_COLUMNS = {row["fuel"]: row["column"] for row in _ROWS if row["column"]}
_CALORIFIC_VALUES = {row["fuel"]: float(row["ncv"]) for row in _ROWS if row["ncv"]}


def fuel_group(chapter: Chapter, fuel: str) -> str:
    """The group whose Tier 1 table a fuel takes, or the fuel itself if it is in none. Blank without a fuel."""
    return chapter.fuel(fuel).group or fuel


def fuel_lineage(chapter: Chapter, fuel: str) -> tuple[str, ...]:
    """The fuels that hold this one, from its group down to itself."""
    group = fuel_group(chapter, fuel)
    lineage = [group]
    while fuel and fuel not in lineage:
        lineage.insert(1, fuel)
        fuel = _WIDER.get(fuel, "")
    return tuple(lineage)


def annex_column(chapter: Chapter, fuel: str) -> str:
    """The group of fuels under which Annex I counts a fuel."""
    return _COLUMNS.get(fuel) or fuel_group(chapter, fuel)


def default_ncv(fuel: str) -> float | None:
    """In GJ/t, for fuel by mass that states none."""
    return _CALORIFIC_VALUES.get(fuel)
