"""A search of the export for slips of the kinds that we have met, so that a later export's new ones are doubted too."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal

from decide.database.note_keys import FLAWED
from decide.database.rows import Database, DatabaseRow
from decide.model.catalogue import Caveat
from decide.model.text import Text
from decide.rules.table_checks import OUTLIER_RATIO
from decide.rules.wording import fill_both


def find_slips(database: Database, wording: Mapping[str, Text]) -> dict[DatabaseRow, Caveat]:
    """The rows that look wrong and that no erratum or note has dealt with, each with the doubt about it."""
    if (remarks := database.notes.sectors.remarks) is None:
        return {}
    rows = [row for row in database.rows if row.unit and row.is_factor]
    found = {
        row: Caveat(fill_both(wording["database.slip-prefix"], _beside(row, other)), check="prefix", finding=FLAWED)
        for row, other in _under_another_prefix(rows)
    }
    remarked = {reference for reference in {row.reference for row in rows} if remarks.search(reference)}
    for row in (row for row in rows if row.reference in remarked):
        text = fill_both(wording["database.slip-remark"], {"reference": row.reference})
        found[row] = Caveat(text, check="remark", finding=FLAWED)
    return {row: doubt for row, doubt in found.items() if not row.errata and not row.caveats}


def _under_another_prefix(rows: list[DatabaseRow]) -> Iterator[tuple[DatabaseRow, DatabaseRow]]:
    """Rows whose value and both bounds stand elsewhere in a far other unit, each with such a row.

    The unit that more tables have is taken to be right. Where as many have each, both are doubted.
    """
    alike: dict[tuple[object, ...], dict[Decimal, list[DatabaseRow]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        if row.unit and row.value and row.lower and row.upper:
            alike[row.pollutant, row.value, row.lower, row.upper, row.unit.kind][row.unit.scale].append(row)
    for by_scale in (by_scale for by_scale in alike.values() if len(by_scale) > 1):
        tables = {scale: len({row.table for row in same}) for scale, same in by_scale.items()}
        for scale, same in by_scale.items():
            far = (other for other in by_scale if max(other / scale, scale / other) >= OUTLIER_RATIO)
            if likelier := [other for other in far if tables[other] >= tables[scale]]:
                yield from ((row, by_scale[likelier[0]][0]) for row in same)


def _beside(row: DatabaseRow, other: DatabaseRow) -> dict[str, object]:
    unit, other_unit = (each.unit.symbol if each.unit else "" for each in (row, other))
    return {"unit": unit, "other_unit": other_unit, "table": other.table, "chapter": other.code}
