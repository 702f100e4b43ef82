"""The layout of audit.sqlite. Each route, recipe, factor and input row stands once, and is referred to by id."""

from typing import Any

from attrs import fields

from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.run import Run

RECORD_FILE = "audit.sqlite"
RECORD_FORMAT = 1
APPLICATION_ID = int.from_bytes(b"DCDE")

# The fields of a Run that are stored as JSON, by name, with their types.
DOCUMENTS: dict[str, Any] = {
    field.name: field.type for field in fields(Run) if field.name not in ("estimates", "files")
}


def _by_pollutant(kind: str) -> str:
    return ", ".join(f'"{pollutant}" {kind}' for pollutant in POLLUTANTS)


_ESTIMATES = " UNION ALL ".join(
    f"""SELECT s.id AS source, s.year, s.nfr, '{name}' AS pollutant, s."{name}" AS value, '{unit}' AS unit, """
    f"""p."{name}" AS recipe FROM sources s JOIN profiles p ON p.id = s.profile WHERE p."{name}" >= 0"""
    for name, unit in UNITS.items()
)

SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {RECORD_FORMAT};
CREATE TABLE documents (name TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE files (id INTEGER PRIMARY KEY, role TEXT, name TEXT, sha256 TEXT, content BLOB);
CREATE TABLE strata (id INTEGER PRIMARY KEY, json TEXT);
CREATE TABLE input_rows (
    id INTEGER PRIMARY KEY, file TEXT, sheet TEXT, row INTEGER, year INTEGER, stratum INTEGER, amount TEXT, value TEXT,
    unit TEXT, notation TEXT, label TEXT, facility TEXT, reference TEXT, uncertainty REAL, confidential INTEGER,
    derivation TEXT, notes TEXT
);
CREATE TABLE reports (id INTEGER PRIMARY KEY, json TEXT);
CREATE TABLE factors (id TEXT PRIMARY KEY, json TEXT);
CREATE TABLE coverages (id INTEGER PRIMARY KEY, json TEXT);
CREATE TABLE routes (id INTEGER PRIMARY KEY, json TEXT);
CREATE TABLE recipes (id INTEGER PRIMARY KEY, route INTEGER, json TEXT);
CREATE TABLE profiles (id INTEGER PRIMARY KEY, {_by_pollutant("INTEGER")});
CREATE TABLE blocks (nfr TEXT, year INTEGER, first_source INTEGER, last_source INTEGER);
CREATE TABLE sources (
    id INTEGER PRIMARY KEY, nfr TEXT, year INTEGER, stratum INTEGER, kind TEXT, amount REAL, input_rows TEXT,
    label TEXT, notation TEXT, confidential INTEGER, derivation TEXT, profile INTEGER, {_by_pollutant("REAL")}
);
CREATE TABLE figures (
    year INTEGER, nfr TEXT, pollutant TEXT, value REAL, notation TEXT, tier TEXT, status TEXT, omits TEXT
);
CREATE VIEW estimates AS {_ESTIMATES};
"""
