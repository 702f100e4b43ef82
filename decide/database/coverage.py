"""How much of a database can be used: counted from the tables that activity rows can really reach."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from decide.database.chapters import Shelf, efficiencies_of, tables_of
from decide.database.rows import DatabaseRow
from decide.database.tables import sameness
from decide.model.catalogue import Factor
from decide.model.nfr import CATEGORIES
from decide.model.text import Message, say


def _reached(shelf: Shelf) -> Iterator[Factor]:
    for chapter in shelf.chapters.values():
        for table in set(tables_of(chapter)):
            yield from table.all_factors()
        yield from (factor for efficiencies in efficiencies_of(chapter) for factor in efficiencies.values())


def unused_rows(shelf: Shelf) -> dict[DatabaseRow, Message]:
    """Every row that no table holds, with the reason."""
    reached = {factor.origin for factor in _reached(shelf)}
    rows = shelf.database.rows
    said = {(row.categories, sameness(row)) for row in rows if row.origin in reached}
    return {
        row: row.reason or say("database.repeated" if (row.categories, sameness(row)) in said else "database.unreached")
        for row in rows
        if row.origin not in reached
    }


def coverage_of(shelf: Shelf) -> dict[str, Any]:
    """A row is usable if some activity row can reach it. Each count of rows is given as usable and all."""
    rows, unused = shelf.database.rows, unused_rows(shelf)
    on_request = [nfr for nfr, chapter in shelf.chapters.items() if chapter.model_only]
    tier1 = [row for row in rows if row.tier == 1 and row.is_factor and row.value is not None]
    asked_for = {row for nfr in on_request for row in shelf.rows[nfr]}
    groups = {
        "all": rows,
        "tier1_numbers": tier1,
        "tier1_annex": [row for row in tier1 if row.pollutant],
        "tier1_unasked": [row for row in tier1 if row.pollutant],
        "tier2_annex": [row for row in rows if row.tier == 2 and row.is_factor and row.pollutant],
        "efficiencies": [row for row in rows if row.is_efficiency],
    }
    return {
        "file": shelf.database.name,
        "sha256": shelf.database.sha256,
        "rows": {
            name: {"usable": sum(row not in left for row in group), "of": len(group)}
            for name, group in groups.items()
            for left in [{*unused, *asked_for} if name == "tier1_unasked" else unused]
        },
        "codes": len({row.code for row in rows}),
        "categories": list(shelf.chapters),
        "categories_in_total": sum(CATEGORIES[nfr].in_total for nfr in shelf.chapters),
        "annex_in_total": sum(category.in_total for category in CATEGORIES.values()),
        "categories_with_tier1": sum(
            any(table.tier == 1 for table in tables_of(chapter)) for chapter in shelf.chapters.values()
        ),
        "categories_on_request": on_request,
        "reasons": dict(Counter(message.key.removeprefix("database.") for message in unused.values()).most_common()),
    }
