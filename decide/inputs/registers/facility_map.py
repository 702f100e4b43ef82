"""The table `facility_map`: which plants of a register belong to which category."""

import re
from collections import defaultdict
from collections.abc import Collection

from attrs import frozen

from decide.inputs.activity import Facilities
from decide.inputs.codes import pollutant_name
from decide.inputs.reading import Reading
from decide.inputs.registers.formats import Release
from decide.inputs.selectors import Selectors
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.nfr import CATEGORIES
from decide.model.spelling import fold, resembles, unify


@frozen
class MapEntry:
    """`facility` is what the project calls the plant. No pollutants means all that no other entry lists."""

    origin: Origin
    facility: str
    nfr: str
    process: str
    pollutants: frozenset[str]


def plant_key(text: str) -> str:
    """Spreadsheets drop the leading zeros of an id."""
    return text.lstrip("0") if text.isdigit() else unify(text)


class Plants:
    """The plants of all registers, each as the set of its ids."""

    def __init__(self, names: Collection[tuple[tuple[str, ...], str]]) -> None:
        self.ids = {plant_key(each) for ids, _ in names for each in ids}
        self.named: dict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.spellings = {name for _, name in names if name}
        for ids, name in names:
            self.named[plant_key(name)].add(ids)

    def keys_of(self, text: str) -> set[str]:
        """The ids that an id or a name stands for."""
        if (key := plant_key(text)) in self.ids:
            return {key}
        if not (found := sorted(self.named.get(key, ()))):
            near = sorted(name for name in self.spellings if key in unify(name) or resembles(text, name))
            mend = f'Did you mean "{near[0]}"?' if near else "Give its id or name as the register spells it."
            raise BadValueError(f'no register has a facility "{text}".', mend)
        keys = [set(map(plant_key, ids)) for ids in found]
        if not set.intersection(*keys):
            mend = f"Give the id instead: {' or '.join(dict.fromkeys(ids[0] for ids in found))}."
            raise BadValueError(f'several facilities are named "{text}".', mend)
        return set.union(*keys)


def read_map(
    reading: Reading, plants: Plants, selectors: Selectors, facilities: Facilities
) -> dict[str, list[MapEntry]]:
    """The entries for each plant id."""
    entries: dict[str, list[MapEntry]] = defaultdict(list)
    for row in reading.rows():
        given = row.required("facility", "Give the plant's id or name in the register.")
        keys = row.attempt("facility", plants.keys_of, given) if given else None
        place = row.attempt("nfr", selectors.place, row.text("nfr"), row.text("process"))
        listed = filter(None, map(str.strip, re.split(r"[;+]|,(?!\d)", row.text("pollutants"))))
        pollutants = frozenset(row.attempt("pollutants", pollutant_name, text) or "" for text in listed)
        if name := row.text("name"):
            row.cells[reading.table.position("facility")] = name
        if row.sound and keys and place:
            process = place.process.id if place.stated else ""
            entry = MapEntry(row.origin, facilities.name(row), place.nfr, process, pollutants)
            for key in keys:
                entries[key].append(entry)
    return entries


def entry_for(release: Release, entries: list[MapEntry], several_sectors: bool) -> MapEntry | None:
    """Of a plant's entries, the one that takes this release. Raises InputError if two would."""
    if several_sectors:
        entries = [each for each in entries if fold(release.gnfr)[:1] == fold(CATEGORIES[each.nfr].gnfr)[:1]]
    fitting = [each for each in entries if release.pollutant in each.pollutants]
    fitting = sorted(fitting or [each for each in entries if not each.pollutants], key=lambda each: each.origin)
    if len(fitting) > 1:
        cause = f"this plant is also mapped in row {fitting[0].origin.row}, so its releases would count twice."
        raise InputError(Fault(fitting[1].origin, cause, "Keep one row, or share them out in a column pollutants."))
    return fitting[0] if fitting else None
