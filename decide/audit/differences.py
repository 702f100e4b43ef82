"""Naming what differs between a record or table as it was kept and as it comes out when computed again."""

import csv
import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

from decide.audit.schema import RECORD_FILE
from decide.files import read_only_uri
from decide.model.audit import Difference
from decide.model.estimates import Estimates
from decide.output import file_hash

_LONGEST = 160
# The columns that say what a line of a table, or an entry of a document, is about.
_NAMING = (
    *("check", "nfr", "pollutant", "pollutants", "year", "years", "base_year", "assessment", "approach"),
    *("kind", "process", "technology", "abatement", "fuel", "label"),
)
# What tells the rows of a table of the record apart, where that is not `id`.
_KEYS = {"figures": ("nfr", "pollutant", "year"), "blocks": ("nfr", "year"), "documents": ("name",)}
_ROW_NAMES = {
    "input_rows": ("file", "sheet", "row"),
    "files": ("name",),
    "reports": ("facility", "nfr", "pollutant", "year"),
    "coverages": ("nfr", "process", "pollutant", "year"),
    "recipes": ("pollutant", "method"),
}
Fields = Mapping[str, Any]


def _shown(value: object) -> str:
    text = "blank" if value is None or value == "" else str(value)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}..."


def _name(fields: Fields, names: Sequence[str] = _NAMING) -> str:
    values = (fields[name] for name in names if fields.get(name) not in (None, ""))
    return " ".join(" ".join(map(str, value)) if isinstance(value, list) else str(value) for value in values).strip()


def _unlike(place: str, subject: str, kept: Any, fresh: Any) -> Iterator[Difference]:
    """Goes down into JSON values as far as both have the same shape."""
    if kept == fresh:
        return
    if isinstance(kept, dict) and isinstance(fresh, dict):
        for name in {**fresh, **kept}:
            yield from _unlike(place, f"{subject}, {name}", kept.get(name), fresh.get(name))
    elif isinstance(kept, list) and isinstance(fresh, list) and len(kept) == len(fresh):
        for number, (old, other) in enumerate(zip(kept, fresh, strict=True), 1):
            yield from _unlike(place, f"{subject} {number}", old, other)
    elif isinstance(kept, list) and isinstance(fresh, list):
        only = ([row for row in side if row not in other] for side, other in ((kept, fresh), (fresh, kept)))
        told = (f"a list of {len(side)} with {_shown(own)}" for side, own in zip((kept, fresh), only, strict=True))
        yield Difference(place, subject, *told)
    else:
        yield Difference(place, subject, _shown(kept), _shown(fresh))


def _paired(place: str, kept: Sequence[Fields], fresh: Sequence[Fields], name: Any = _name) -> Iterator[Difference]:
    """Entries that stand on one side only, paired by what they are about."""
    sides: dict[str, tuple[list[Fields], list[Fields]]] = defaultdict(lambda: ([], []))
    for side, entries in ((1, fresh), (0, kept)):
        for entry in entries:
            sides[name(entry) or _shown(" ".join(map(str, entry.values())))][side].append(entry)
    for subject, (ones, others) in sides.items():
        for old, other in zip_longest(ones, others):
            if old is None or other is None:
                yield Difference(place, subject, *(("missing", "there") if old is None else ("there", "absent")))
            else:
                yield from _unlike(place, subject, old, other)


def _lines(path: Path) -> Iterator[str]:
    """Whole rows: a quoted cell may hold line ends."""
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        held: list[str] = []
        for line in file:
            held.append(line)
            # The first and the last line of such a row have an odd number of quotes, and those between an even one.
            if (line.count('"') % 2 == 1) == (len(held) > 1):
                yield "".join(held).rstrip("\n")
                held = []
        yield from held


def _cells(line: str) -> list[str]:
    try:
        return next(csv.reader([line]), [])
    except csv.Error:
        return [line]


def table_differences(kept: Path, fresh: Path) -> list[Difference]:
    """Where a kept CSV file differs from the one written afresh."""
    place = fresh.name
    if not kept.is_file():
        return [Difference(place, "the file", "missing", "there")]
    if file_hash(kept) == file_hash(fresh):
        return []
    lines = [_lines(path) for path in (kept, fresh)]
    headers = [_cells(next(side, "")) for side in lines]
    if not set(headers[0]) & set(headers[1]):
        return [Difference(place, "the header", *(_shown(",".join(header)) for header in headers))]
    surplus: Counter[str] = Counter()
    for old, other in zip_longest(*lines, fillvalue=""):
        if old != other:
            surplus[old] += 1
            surplus[other] -= 1
    del surplus[""]
    only = (
        [dict(zip_longest(header, _cells(line), fillvalue="")) for line in side.elements()]
        for header, side in zip(headers, (+surplus, -surplus), strict=True)
    )
    found = [*_unlike(place, "the header", *map(",".join, headers)), *_paired(place, next(only), next(only))]
    return found or [Difference(place, "the order of lines, quoting, line ends or encoding", "changed", "as written")]


def record_differences(kept: Path, fresh: Path, estimates: Estimates) -> Iterator[Difference]:
    """Compares every table, whatever it holds. `estimates` are the fresh record's, to name its rows by."""
    if file_hash(kept) == file_hash(fresh):
        return
    with closing(sqlite3.connect(read_only_uri(fresh.resolve()), uri=True)) as database:
        database.text_factory = partial(str, encoding="utf-8", errors="replace")
        database.execute("ATTACH ? AS kept", (read_only_uri(kept.resolve()),))
        was, now = (
            dict(database.execute(f"SELECT name, sql FROM {side}.sqlite_master WHERE type IN ('table', 'view')"))
            for side in ("kept", "main")
        )
        for table, layout in now.items():
            if was.get(table) != layout:
                yield Difference(
                    f"{RECORD_FILE}, {table}", "the layout", _shown(was.get(table, "missing")), _shown(layout)
                )
            if table in was and layout.startswith("CREATE TABLE"):
                yield from _rows_that_differ(database, table, estimates)


def _rows_that_differ(database: sqlite3.Connection, table: str, estimates: Estimates) -> Iterator[Difference]:
    was, now = ([row[1] for row in database.execute(f"PRAGMA {side}.table_info({table})")] for side in ("kept", "main"))
    # An embedded file is checked against its hash, and it is the fresh record's own source.
    shared = [name for name in now if name in was and (table != "files" or name not in ("content", "sha256"))]
    if not shared:
        return
    select = "SELECT {} FROM {{}}.{}".format(", ".join(f'"{name}"' for name in shared), table)
    kept, fresh = (
        [_fields(shared, row) for row in database.execute(f"{select} EXCEPT {select}".format(*sides))]
        for sides in (("kept", "main"), ("main", "kept"))
    )
    place = f"{RECORD_FILE}, {table}"
    counts = [database.execute(f"SELECT count(*) FROM {side}.{table}").fetchone()[0] for side in ("kept", "main")]
    # EXCEPT does not see a row that stands twice.
    if counts[0] - len(kept) != counts[1] - len(fresh):
        yield Difference(place, "the number of rows", *map(str, counts))
    if table == "documents":
        yield from _documents(*({str(row.get("name")): row.get("json") for row in rows} for rows in (kept, fresh)))
        return
    keys = _KEYS.get(table, ("id",))
    names = {_name(row, keys): _describe(table, row, estimates) for row in (*kept, *fresh)}
    yield from _paired(place, kept, fresh, lambda row: f"{_name(row, keys)} {names[_name(row, keys)]}".strip())


def _fields(columns: Sequence[str], row: Sequence[Any]) -> dict[str, Any]:
    fields = dict(zip(columns, row, strict=True))
    if isinstance(fields.get("json"), str):
        try:
            return fields | {"json": json.loads(fields["json"])}
        except ValueError:
            return fields
    return fields


def _describe(table: str, row: Fields, estimates: Estimates) -> str:
    if table == "sources" and row.get("id") in range(len(estimates.sources)):
        source = estimates.sources[row["id"]]
        return f"({f'{source.stratum.nfr} {source.year} {source.stratum} {source.label}'.strip()})"
    inner = row["json"] if isinstance(row.get("json"), dict) else {}
    name = _name({**inner, **row}, _ROW_NAMES.get(table, ()))
    return name and f"({name})"


def _documents(kept: Fields, fresh: Fields) -> Iterator[Difference]:
    for name in {**fresh, **kept}:
        place, was, now = f"{RECORD_FILE}, documents", kept.get(name), fresh.get(name)
        if all(isinstance(side, list) and all(isinstance(item, dict) for item in side) for side in (was, now)):
            before, after = (Counter(json.dumps(item) for item in side or ()) for side in (was, now))
            only = ([json.loads(text) for text in side.elements()] for side in (before - after, after - before))
            found = list(_paired(f"{RECORD_FILE}, {name}", next(only), next(only)))
            yield from found or (
                [Difference(place, f"the order of {name}", "changed", "as written")] if was != now else []
            )
        else:
            yield from _unlike(place, name, was, now)
