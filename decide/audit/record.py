"""Reading a run back from its record: the whole of it, or just enough for one category and year."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import numpy as np
from attrs import evolve
from msgspec.structs import replace

from decide.audit.schema import APPLICATION_ID, DOCUMENTS, RECORD_FILE, RECORD_FORMAT
from decide.files import read_only_uri
from decide.model.catalogue import Factor
from decide.model.estimates import Coverage, Estimates, Fact, Figure, Recipe, Source
from decide.model.faults import Fault, InputError, Origin
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.project import ActivityRow, FacilityReport, Stratum
from decide.model.run import RULE, Run, StoredFile
from decide.model.submission import Submission
from decide.model.text import Message
from decide.model.tree import Route
from decide.output import standing
from decide.rules.fallbacks import fallbacks

T = TypeVar("T")
_SOURCE_COLUMNS = 12


@cache
def _decoder(kind: Any) -> Callable[[str], Any]:
    return msgspec.json.Decoder(kind).decode


def _optional(kind: Any, text: str) -> Any:
    return _decoder(kind)(text) if text else None


class _Lazy(Sequence[T]):
    """A table whose rows are fetched by id when they are asked for."""

    def __init__(self, database: sqlite3.Connection, table: str, build: Callable[..., T]) -> None:
        self._database, self._table, self._build = database, table, build
        self._fetched: dict[int, T] = {}

    def __len__(self) -> int:
        return int(self._database.execute(f"SELECT count(*) FROM {self._table}").fetchone()[0])

    def __getitem__(self, index: Any) -> Any:
        if index not in self._fetched:
            [row] = self._database.execute(f"SELECT * FROM {self._table} WHERE id = ?", (index,))
            self._fetched[index] = self._build(*row[1:])
        return self._fetched[index]

    def __iter__(self) -> Iterator[T]:
        return (self._build(*row[1:]) for row in self._database.execute(f"SELECT * FROM {self._table} ORDER BY id"))


class Record:
    """An open record. What `part` returns is good only while it stays open."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._strata: Sequence[Stratum] = _Lazy(database, "strata", _decoder(Stratum))
        self._routes = _Lazy(database, "routes", _decoder(tuple[Route | None, tuple[Fact, ...]]))
        self._profiles = _Lazy(database, "profiles", lambda *ids: ids)

    def blocks(self) -> list[tuple[str, int]]:
        """Every category and year."""
        return self._database.execute("SELECT nfr, year FROM blocks ORDER BY rowid").fetchall()

    def files(self) -> list[StoredFile]:
        query = "SELECT role, name, sha256, CAST(content AS BLOB) FROM files ORDER BY id"
        return [StoredFile(*row) for row in self._database.execute(query)]

    def document(self, name: str) -> Any:
        [(text,)] = self._database.execute("SELECT json FROM documents WHERE name = ?", (name,))
        document = _decoder(DOCUMENTS[name])(text)
        if name in ("checks", "wording") and self._stand_ins:
            # Imported only here, to keep `explain` quick.
            from decide.rules.load import load_checks, load_wording

            return (load_checks if name == "checks" else load_wording)(self._stand_ins) | document
        return document

    @cached_property
    def _stand_ins(self) -> dict[str, bytes]:
        query = "SELECT name, CAST(content AS BLOB) FROM files WHERE role = ?"
        return fallbacks(dict(self._database.execute(query, (RULE,))))

    def whole(self) -> Run:
        lazy = self._estimates("", ())
        loaded: dict[str, Any] = {
            name: tuple(getattr(lazy, name)) for name in ("rows", "reports", "recipes", "coverages")
        }
        run = self._run(evolve(lazy, **loaded), "content", DOCUMENTS)
        if self.holds("submission"):
            return run
        # Imported only here, to keep `explain` quick.
        from decide.submission.recorded import submission_of

        return evolve(run, submission=submission_of(run))

    def holds(self, document: str) -> bool:
        """Whether the release that wrote the record knew of a field of the Run."""
        return bool(self._database.execute("SELECT 1 FROM documents WHERE name = ?", (document,)).fetchall())

    def submission(self) -> Submission:
        """Without reading the rest, where the record holds one."""
        submission: Submission = self.document("submission") if self.holds("submission") else self.whole().submission
        return submission

    def part(self, nfr: str, year: int) -> Run:
        """One category and year, with the findings, but without the files' contents or the other analyses."""
        needed = ("version", "digest", "settings", "trees", "checks", "wording", "findings")
        return self._run(self._estimates("WHERE nfr = ? AND year = ?", (nfr, year)), "x''", needed)

    def _run(self, estimates: Estimates, content: str, names: Any) -> Run:
        files = self._database.execute(f"SELECT role, name, sha256, {content} FROM files ORDER BY id")
        documents = {name: self.document(name) for name in names if self.holds(name)}
        return Run(estimates=estimates, files=tuple(StoredFile(*row) for row in files), **documents)

    def _estimates(self, where: str, arguments: tuple[object, ...]) -> Estimates:
        database = self._database
        sources: list[Source] = []
        blocks, ids, values = {}, [], [np.empty((0, len(POLLUTANTS)))]
        for nfr, year, first, last in database.execute(f"SELECT * FROM blocks {where} ORDER BY rowid", arguments):
            rows = database.execute("SELECT * FROM sources WHERE id BETWEEN ? AND ?", (first, last)).fetchall()
            blocks[nfr, year] = range(len(sources), len(sources) + len(rows))
            sources += [self._source(*row[2 : _SOURCE_COLUMNS - 1]) for row in rows]
            ids += [self._profiles[row[_SOURCE_COLUMNS - 1]] for row in rows]
            values.append(np.array([row[_SOURCE_COLUMNS:] for row in rows], np.float64))
        figures = (
            _figure(*row) for row in database.execute(f"SELECT * FROM figures {where} ORDER BY rowid", arguments)
        )
        return Estimates(
            _Lazy(database, "input_rows", self._row),
            _Lazy(database, "reports", _decoder(FacilityReport)),
            tuple(sources),
            blocks,
            _Lazy(database, "recipes", self._recipe),
            np.array(ids, np.int32).reshape(-1, len(POLLUTANTS)),
            np.concatenate(values),
            {name: _decoder(Factor)(text) for name, text in database.execute("SELECT * FROM factors ORDER BY rowid")},
            _Lazy(database, "coverages", _decoder(Coverage)),
            {(figure.year, figure.nfr, figure.pollutant): figure for figure in figures},
        )

    def _source(self, *columns: Any) -> Source:
        year, stratum, kind, amount, rows, label, key, confidential, derivation = columns
        return Source(
            year,
            self._strata[stratum],
            kind,
            amount,
            _decoder(tuple[int, ...])(rows),
            label,
            Notation(key) if key else None,
            bool(confidential),
            _optional(Message, derivation),
        )

    def _row(self, *columns: Any) -> ActivityRow:
        year, stratum, amount, value, unit, key, label, facility, reference, uncertainty = columns[3:13]
        confidential, derivation, notes = columns[13:]
        return ActivityRow(
            Origin(*columns[:3]),
            year,
            self._strata[stratum],
            Decimal(amount) if amount else None,
            value,
            unit,
            Notation(key) if key else None,
            label,
            facility,
            reference,
            uncertainty,
            bool(confidential),
            _optional(Message, derivation),
            _optional(tuple[tuple[str, str], ...], notes) or (),
        )

    def _recipe(self, route: int, text: str) -> Recipe:
        path, facts = self._routes[route]
        recipe: Recipe = _decoder(Recipe)(text)
        return replace(recipe, route=path, facts=facts)


def _figure(
    year: int, nfr: str, pollutant: str, value: float | None, key: str | None, tier: str, status: str, omits: str
) -> Figure:
    return Figure(
        year, nfr, pollutant, value, Notation(key) if key else None, tier, status, tuple(map(Notation, omits.split()))
    )


def record_path(place: Path) -> Path:
    """A run is named by its folder or by the record itself."""
    return place / RECORD_FILE if place.is_dir() else place


@contextmanager
def open_record(place: Path) -> Iterator[Record]:
    path = standing(record_path(place))
    origin = Origin(str(record_path(place)))
    if not path.is_file():
        raise InputError(Fault(origin, "there is no run here.", "Name the folder that `decide run --out` wrote."))
    try:
        with closing(sqlite3.connect(read_only_uri(path.resolve()), uri=True)) as database:
            if database.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
                raise InputError(Fault(origin, "this is not the record of a run.", "Name the folder that a run wrote."))
            if (found := database.execute("PRAGMA user_version").fetchone()[0]) > RECORD_FORMAT:
                cause = f"the record has format {found}, and this release reads up to {RECORD_FORMAT}."
                raise InputError(Fault(origin, cause, "Upgrade decide."))
            yield Record(database)
    except (sqlite3.Error, msgspec.DecodeError, ValueError, TypeError, LookupError, ArithmeticError) as error:
        cause = f"the record is damaged, or is not the record of a run ({error})."
        raise InputError(Fault(origin, cause, "Restore it from a copy, or run the project again.")) from error


def read_record(place: Path) -> Run:
    with open_record(place) as record:
        return record.whole()
