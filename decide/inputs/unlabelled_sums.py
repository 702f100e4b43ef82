"""Activity rows that may include other rows, though no word marks them as sums. They count, with a warning."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import cache

from decide.inputs.reading import Log
from decide.inputs.sums import MOST_ROUNDING, Amount, adds_up, rounded_amount
from decide.model.fuels import fuel_lineage
from decide.model.project import ActivityRow
from decide.model.rules import Rules

_PART_OF = (
    "of which",
    "including",
    "incl.",
    "в том числе",
    "в т.ч",
    "в т. ч",
    "из них",
    "из него",
    "davon",
    "darunter",
)


def tell_unlabelled_sums(rows: Sequence[ActivityRow], rules: Rules, log: Log) -> None:
    """Warns of rows that no word marks as sums: a country beside its regions, or a fuel group beside its fuels."""
    alike: dict[object, list[ActivityRow]] = defaultdict(list)
    for row in rows:
        if row.amount:
            alike[row.year, row.stratum].append(row)
    equal: dict[object, list[tuple[ActivityRow, int]]] = defaultdict(list)
    for group in alike.values():
        if len(group) > 1:
            largest = max(group, key=lambda row: row.amount or 0)
            if len(group) > 2 and _is_sum_of(largest, [row for row in group if row is not largest]):
                equal[largest.stratum, largest.label, largest.facility].append((largest, len(group) - 1))
    for found in equal.values():
        row, parts = found[0]
        # That two figures add up to a third may well be chance, in one year.
        if parts > 2 or len(found) > 1 or not (row.label or row.facility):
            log.tell("row-may-include-others", row.origin)
    wholes = [*_with_parts_named(alike.values()), *_groups_with_their_fuels(alike.values(), rules)]
    for row in {(row.stratum, row.label, row.facility): row for row in reversed(wholes)}.values():
        log.tell("row-may-include-others", row.origin)


def _is_sum_of(whole: ActivityRow, parts: list[ActivityRow]) -> bool:
    def amount(row: ActivityRow) -> Amount:
        return rounded_amount(Decimal(row.value), (row.amount or 0) / Decimal(row.value))

    total = Decimal(sum(part.amount or 0 for part in parts))
    # Most rows are told apart here, without the cost of their rounding.
    near = abs(Decimal(whole.amount or 0) - total) <= total * 2 * MOST_ROUNDING
    return near and adds_up(amount(whole), list(map(amount, parts)))


def _with_parts_named(groups: Iterable[list[ActivityRow]]) -> Iterator[ActivityRow]:
    names_a_part = cache(lambda label: label.casefold().startswith(_PART_OF))
    for group in groups:
        if len(group) > 1 and any(map(names_a_part, [row.label for row in group])):
            yield max(group, key=lambda row: row.amount or 0)


def _groups_with_their_fuels(groups: Iterable[list[ActivityRow]], rules: Rules) -> Iterator[ActivityRow]:
    """A row of a wider fuel may include those inside it, unless it is less than they are."""
    members: dict[object, list[ActivityRow]] = defaultdict(list)
    wholes = []
    for group in groups:
        stratum = group[0].stratum
        if not stratum.fuel:
            continue
        place = group[0].year, stratum.nfr, stratum.process, stratum.technology
        *wider, own = fuel_lineage(rules.chapters[stratum.nfr], stratum.fuel)
        wholes.append(((place, own), group))
        for name in wider:
            for row in group:
                members[(place, name), row.label, row.facility].append(row)
    for key, group in wholes:
        for row in group:
            parts = members.get((key, row.label, row.facility))
            if parts and row.amount and sum(part.amount or 0 for part in parts) <= row.amount * (1 + MOST_ROUNDING):
                yield row
