"""Sorting a category's rows into entries: those that one activity figure can be multiplied by."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from attrs import define, field

from decide.database.notes import Notes
from decide.database.rows import DatabaseRow
from decide.database.units import telling_words
from decide.model.spelling import slug

Basis = tuple[str, frozenset[str]]
_FUEL = frozenset({"fuel"})


@define(eq=False)
class FactorSet:
    """Rows of one table and name that are per the same activity, with the unusable rows of that table.

    `fuel` is the database's spelling, if the activity is fuel burnt. `apart` are the table's rows per something else.
    `owner` is the category that it is borrowed from, if it is. `nfr` is the one whose rows it was made of.
    """

    tier: int
    name: str
    measure: str
    words: frozenset[str]
    rows: list[DatabaseRow]
    fuel: str = ""
    apart: list[DatabaseRow] = field(factory=list)
    owner: str = ""
    nfr: str = ""
    # The entry that has the pollutants which this one leaves out.
    rest: "FactorSet | None" = None

    @property
    def number(self) -> str:
        return numbers_of(self.rows, self.owner)

    @property
    def basis(self) -> str:
        """What most of its rows say that they are per."""
        bases = Counter(row.basis for row in self.rows if row.basis)
        return min(bases, key=lambda basis: (-bases[basis], len(basis), basis), default="")


def table_order(number: str) -> list[str]:
    """A key that sorts Table 3-9 before Table 3-10."""
    return [part.rjust(4, "0") for part in slug(number).split("-")]


def numbers_of(rows: Iterable[DatabaseRow], owner: str = "") -> str:
    """The numbers of the rows' tables as one text, each after the category that lends it."""
    return ", ".join(f"{owner} {number}".strip() for number in sorted({row.table for row in rows}, key=table_order))


def entries_of(nfr: str, rows: Sequence[DatabaseRow], notes: Notes) -> list[FactorSet]:
    """In the order of their tables. A table that has no usable row gives none."""
    rows = [row for row in rows if row.is_factor and row.pollutant]
    measure = _fuel_measure(rows, notes)
    burnt = {slug(row.fuel) for row in rows if row.fuel and _is_fuel(_basis(row, notes), measure)}
    groups: dict[tuple[int, str, str, str], list[DatabaseRow]] = defaultdict(list)
    names: dict[str, str] = {}
    for row in rows:
        fuel = slug(row.fuel) if slug(row.fuel) in burnt and not row.classes else ""
        for name in names_of(row, notes):
            completes = name and not fuel and (row.tier == 1 or row.classes or nfr in notes.completing)
            groups[row.tier, "" if completes else row.table, slug(name), fuel].append(row)
            names.setdefault(slug(name), name)
    entries = []
    for (tier, _, name, fuel), group in groups.items():
        for basis, own, apart in _by_basis(group, notes):
            spelling = group[0].fuel if fuel and _is_fuel(basis, measure) else ""
            entries.append(FactorSet(tier, names[name], *basis, own, spelling, apart, nfr=nfr))
    for entry in entries:
        if (note := entry.rows[0].table_note) and note.rest_from:
            entry.rest = next((other for other in entries if slug(other.number) == note.rest_from), None)
    return sorted(
        entries, key=lambda entry: (entry.tier, table_order(entry.number), entry.name, -len(entry.rows), entry.basis)
    )


def names_of(row: DatabaseRow, notes: Notes) -> list[str]:
    """The technologies that a row is for, under one spelling each."""
    return list(row.classes) or notes.names.get(slug(row.technology), [row.technology])


def _basis(row: DatabaseRow, notes: Notes) -> Basis:
    return (row.unit.measure, telling_words(row.basis, notes)) if row.unit else ("", frozenset())


def _fuel_measure(rows: Sequence[DatabaseRow], notes: Notes) -> str:
    """Mobile sources are per tonne of fuel, and stationary ones per unit of its energy."""
    return "mass" if any(row.fuel and _basis(row, notes) == ("mass", _FUEL) for row in rows) else "energy"


def _is_fuel(basis: Basis, measure: str) -> bool:
    return basis[0] == measure and basis[1] <= _FUEL


def _by_basis(group: list[DatabaseRow], notes: Notes) -> Iterator[tuple[Basis, list[DatabaseRow], list[DatabaseRow]]]:
    """A basis that says less than exactly one other is that one: "pulp" beside "air dried pulp"."""
    stated = {row: basis for row in group if (basis := _basis(row, notes))[0]}
    distinct = set(stated.values())
    parts: dict[Basis, list[DatabaseRow]] = defaultdict(list)
    for row, basis in stated.items():
        fuller = [other for other in distinct if other[0] == basis[0] and other[1] > basis[1]]
        parts[fuller[0] if len(fuller) == 1 else basis].append(row)
    for basis, own in parts.items():
        others = {row.pollutant for row in stated} - {row.pollutant for row in own}
        # A share goes with the pollutant that it is a share of.
        rest = [row for row in group if row not in stated and not (row.unit and row.unit.share_of in others)]
        yield basis, own + rest, [row for row in group if row.unit and row not in own and row not in rest]
