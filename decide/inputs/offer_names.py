"""What to write in an activity row to reach a table, for listings and for the mends of refused rows."""

from collections.abc import Iterable, Sequence

from decide.inputs.offers import Offer
from decide.model.catalogue import Chapter
from decide.model.faults import MOST_NAMES_LISTED
from decide.model.spelling import slug
from decide.model.units import base_unit


def plain_names(chapter: Chapter, offer: Offer, among: Iterable[Offer]) -> tuple[str, str]:
    """What to write under technology and table for an offer: its name and a choice, or failing those its id."""
    if not (technology := offer.technology):
        return "", ""
    name = slug(technology.name.en)
    alike = {
        other.technology: other.table
        for other in among
        if other.technology and other.technology is not technology and other.process is offer.process
        if other.fuel is offer.fuel and slug(other.technology.name.en) == name
    }
    if not alike:
        return (technology.name.en if slug(offer.table.number) in technology.id else technology.id), ""
    own = (pick for pick in offer.table.labels if all(pick not in table.labels for table in alike.values()))
    choice = next((chapter.choices[pick].name.en for pick in own if pick in chapter.choices), "")
    return (technology.name.en, choice) if choice else (technology.id, "")


def listed_offers(chapter: Chapter, offers: Sequence[Offer]) -> str:
    """Each by what to write for it. Tables of one name are told apart by their values too."""
    told = []
    for offer in offers[:MOST_NAMES_LISTED]:
        technology, choice = plain_names(chapter, offer, offers)
        named = offer.technique or offer.fuel or offer.process
        column = "abatement" if offer.technique else "fuel" if offer.fuel else "process"
        name = f"technology {technology}" if technology and not offer.technique else f"{column} {named.id}"
        counted = " ".join([base_unit(offer.process.measure), *offer.bases[:1]])
        factors = {name: factor for name, factor in offer.table.factors.items() if factor.unit.measure}
        shown = factors.get("TSP") or next(iter(factors.values()), None)
        sample = f": {shown.pollutant} {shown.value:g} {shown.unit.symbol}" if shown else ""
        number = "" if "," in offer.table.number else f"Table {offer.table.number}, "
        told.append(f"{name}{choice and f', table {choice}'} ({number}Tier {offer.table.tier}, {counted}{sample})")
    return first_few(told, len(offers))


def first_few(items: Sequence[str], count: int = 0) -> str:
    """The first few of `count` items."""
    more = (count or len(items)) - MOST_NAMES_LISTED
    return "; ".join(items[:MOST_NAMES_LISTED]) + (f"; and {more} more" if more > 0 else "")
