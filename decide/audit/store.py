"""Writing a run into its record."""

import math
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import replace

from decide.audit.schema import DOCUMENTS, SCHEMA
from decide.model.estimates import Estimates
from decide.model.project import Stratum
from decide.model.run import Run

_encode = msgspec.json.Encoder().encode
_Rows = Iterator[tuple[Any, ...]]
# Old builds of SQLite take at most 999 values in a statement, and the widest table has 38 columns.
_ROWS_AT_ONCE = 25
# SQLite stores NaN as NULL, and Python's sqlite3 binds it several times as fast as None.
_NULL = math.nan


def _json(value: object) -> str:
    return _encode(value).decode()


def write_record(run: Run, path: Path) -> None:
    """Writes the whole run into a new file."""
    estimates = run.estimates
    strata: dict[Stratum, int] = {}
    routes: dict[str, int] = {}
    profiles: dict[bytes, int] = {}
    # In this order, because the first tables fill the dictionaries that the later ones are read from.
    tables: dict[str, Iterable[tuple[Any, ...]]] = {
        "input_rows": _input_rows(estimates, strata),
        "sources": _sources(estimates, strata, profiles),
        "recipes": _recipes(estimates, routes),
        "strata": _late(strata, lambda stratum: [_json(stratum)]),
        "routes": _late(routes, lambda route: [route]),
        "profiles": _late(profiles, lambda profile: memoryview(profile).cast("i")),
        "blocks": ((*key, block[0], block[-1]) for key, block in estimates.blocks.items()),
        "figures": _figures(estimates),
        "reports": enumerate(map(_json, estimates.reports)),
        "coverages": enumerate(map(_json, estimates.coverages)),
        "factors": ((name, _json(factor)) for name, factor in estimates.factors.items()),
        "files": ((index, file.role, file.name, file.sha256, file.content) for index, file in enumerate(run.files)),
        "documents": ((name, _json(getattr(run, name))) for name in DOCUMENTS),
    }
    with closing(sqlite3.connect(path)) as database:
        # The file is new and is put in place only when whole, so it needs no journal.
        database.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {SCHEMA}")
        for table, content in tables.items():
            _insert(database, table, iter(content))
        database.commit()


def _insert(database: sqlite3.Connection, table: str, rows: _Rows) -> None:
    """Many rows to a statement, which is quicker than one by one."""
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        blanks = f"({','.join('?' * len(batch[0]))})"
        database.execute(f"INSERT INTO {table} VALUES {','.join([blanks] * len(batch))}", [*chain.from_iterable(batch)])


def _late(ids: dict[Any, int], columns: Any) -> _Rows:
    for key, index in ids.items():
        yield index, *columns(key)


def _input_rows(estimates: Estimates, strata: dict[Stratum, int]) -> _Rows:
    for index, row in enumerate(estimates.rows):
        yield (
            index,
            row.origin.file,
            row.origin.sheet,
            row.origin.row,
            row.year,
            strata.setdefault(row.stratum, len(strata)),
            "" if row.amount is None else str(row.amount),
            row.value,
            row.unit,
            row.notation or "",
            row.label,
            row.facility,
            row.reference,
            _NULL if row.uncertainty is None else row.uncertainty,
            int(row.confidential),
            _json(row.derivation) if row.derivation else "",
            _json(row.notes) if row.notes else "",
        )


def _sources(estimates: Estimates, strata: dict[Stratum, int], profiles: dict[bytes, int]) -> _Rows:
    for index, (source, ids, values) in enumerate(
        zip(estimates.sources, estimates.recipe_ids, estimates.values, strict=True)
    ):
        yield (
            index,
            source.stratum.nfr,
            source.year,
            strata.setdefault(source.stratum, len(strata)),
            source.kind,
            source.amount,
            _json(source.rows),
            source.label,
            source.notation or "",
            int(source.confidential),
            _json(source.derivation) if source.derivation else "",
            profiles.setdefault(ids.tobytes(), len(profiles)),
            *values.tolist(),
        )


def _figures(estimates: Estimates) -> _Rows:
    for key, figure in estimates.figures.items():
        value, notation = _NULL if figure.value is None else figure.value, str(figure.notation or "") or _NULL
        yield *key, value, notation, figure.tier, figure.status, " ".join(figure.omits)


def _recipes(estimates: Estimates, routes: dict[str, int]) -> _Rows:
    for index, recipe in enumerate(estimates.recipes):
        route = routes.setdefault(_json((recipe.route, recipe.facts)), len(routes))
        yield index, route, _json(replace(recipe, route=None, facts=()))
