"""Putting results in a folder all or nothing, and never over a file that decide did not write."""

import hashlib
import json
import os
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from decide.model.faults import Fault, InputError, Origin, raise_any

MANIFEST = ".decide-output.json"
MANIFEST_FORMAT = 1
_STAGING = ".decide-new-"
# While this folder exists, the earlier result is in it and a swap is unfinished.
_EARLIER = ".decide-earlier"
_JOURNAL = ".journal.json"
_LOCK = ".decide-lock"
# Seconds to wait, each time, for a file that another program holds.
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


@contextmanager
def staged(folder: Path, *, replaces_all: bool) -> Iterator[Path]:
    """Yields an empty folder to write flat files into; they take their place only if all goes well.

    With `replaces_all`, files of an earlier result that are not written again are removed, unless they were edited.
    """
    created: list[Path] = []
    try:
        if file := next((path for path in (folder, *folder.parents) if path.is_file()), None):
            raise InputError(
                Fault(Origin(str(file)), "this is a file, not a folder.", "Name a folder for the results.")
            )
        created = [path for path in (folder, *folder.parents) if not path.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        with _alone_in(folder):
            _restore(folder)
            for abandoned in folder.glob(f"{_STAGING}*"):
                shutil.rmtree(abandoned, ignore_errors=True)
            # Not mkdtemp: on Windows, files moved out of its folders stay closed to everyone else.
            staging = folder / f"{_STAGING}{uuid4().hex[:8]}"
            staging.mkdir()
            try:
                yield staging
                _put_in_place(staging, folder, replaces_all)
            finally:
                shutil.rmtree(staging, ignore_errors=True)
    except (OSError, sqlite3.OperationalError) as error:
        cause = f"the results cannot be written ({error}); any earlier result is unchanged."
        mend = "Close its files in Excel or Word, and check that it is a folder with space free and leave to write."
        raise InputError(Fault(Origin(str(folder)), cause, mend)) from error
    finally:
        for path in created:
            with suppress(OSError):
                path.rmdir()


def write_new(path: Path, content: bytes) -> None:
    """One file outside a result. With no manifest to say who wrote it, another of that name is never replaced."""
    origin = Origin(str(path))
    try:
        if _is_one_of(path, hashlib.sha256(content).hexdigest()):
            return
        file = path.open("xb")
        try:
            with file:
                file.write(content)
            _flush(path)
        except BaseException:
            path.unlink()
            raise
    except FileExistsError:
        raise InputError(Fault(origin, "this file exists.", "Remove it, or choose another name.")) from None
    except OSError as error:
        mend = "Check that its folder exists, with space free and leave to write."
        raise InputError(Fault(origin, f"the file cannot be written ({error}).", mend)) from error


def standing(path: Path) -> Path:
    """Where a file of the last whole result is, even while a swap is under way or was cut short. It may not exist."""
    earlier = path.parent / _EARLIER
    if (earlier / path.name).exists() or path.name in _journal(earlier).get("added", {}):
        return earlier / path.name
    return path


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """SQLite's lock works alike on every system, and ends with the process that holds it."""
    with closing(sqlite3.connect(folder / _LOCK, timeout=0, isolation_level=None)) as lock:
        try:
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE;")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            cause = "another decide command is writing to this folder."
            raise InputError(Fault(Origin(str(folder)), cause, "Wait for it, or choose another folder.")) from error
        try:
            yield
        finally:
            lock.close()
            with suppress(OSError):
                (folder / _LOCK).unlink()


def _journal(earlier: Path) -> dict[str, dict[str, str]]:
    """The hashes of the files that a swap brings, as "added" and "replacing". Until it is whole, nothing has moved."""
    try:
        journal = json.loads((earlier / _JOURNAL).read_bytes())
        return {kind: {Path(name).name: digest for name, digest in files.items()} for kind, files in journal.items()}
    except (OSError, ValueError, AttributeError):
        return {}


def _restore(folder: Path) -> None:
    """Undo a swap that was cut short. This too can be cut short at any step, and done again."""
    earlier = folder / _EARLIER
    if not earlier.is_dir():
        return
    journal = _journal(earlier)
    added, replacing = journal.get("added", {}), journal.get("replacing", {})
    moved = [path.name for path in earlier.iterdir() if path.name != _JOURNAL]
    raise_any(
        _in_the_way(folder / name, edited=True)
        for name in (*added, *moved)
        if os.path.lexists(folder / name) and not _is_one_of(folder / name, (added | replacing).get(name))
    )
    for name in added:
        (folder / name).unlink(missing_ok=True)
    for name in moved:
        _move(earlier / name, folder / name)
    (earlier / _JOURNAL).unlink(missing_ok=True)
    earlier.rmdir()


def _move(source: Path, target: Path) -> None:
    """On Windows a virus scanner, an indexer or a sync client may hold a file for a moment after it is written."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def _in_the_way(path: Path, *, edited: bool) -> Fault:
    cause = "this file was changed after decide wrote it." if edited else "decide did not write this file."
    return Fault(Origin(str(path)), cause, "Move or rename it, or choose another folder. Nothing was written.")


def _is_one_of(path: Path, *digests: str | None) -> bool:
    return path.is_file() and file_hash(path) in digests


def file_hash(path: Path) -> str:
    """The SHA-256 of a file, in hexadecimal."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _flush(path: Path) -> None:
    """A full disk may not show until the data really leave the cache."""
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def written_before(folder: Path) -> dict[str, str]:
    """The hash of each file that the last run wrote in this folder. Empty if there is no sound manifest."""
    try:
        return {
            Path(name).name: digest for name, digest in json.loads((folder / MANIFEST).read_bytes())["files"].items()
        }
    except (FileNotFoundError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def _put_in_place(staging: Path, folder: Path, replaces_all: bool) -> None:
    new = {path.name: file_hash(path) for path in sorted(staging.iterdir())}
    before = written_before(folder)
    affected = [name for name in {**before, **new} if (replaces_all or name in new) and os.path.lexists(folder / name)]
    ours = [name for name in affected if _is_one_of(folder / name, before.get(name), new.get(name))]
    raise_any(
        _in_the_way(folder / name, edited=name in before) for name in affected if name in new and name not in ours
    )
    listed = new if replaces_all else before | new
    (staging / MANIFEST).write_text(
        json.dumps({"format": MANIFEST_FORMAT, "files": listed}, indent=1), encoding="utf-8"
    )
    for path in staging.iterdir():
        _flush(path)
    outgoing = [*ours, *([MANIFEST] if (folder / MANIFEST).exists() else [])]
    _swap(staging, folder, outgoing, {**new, MANIFEST: file_hash(staging / MANIFEST)})


def _swap(staging: Path, folder: Path, outgoing: list[str], incoming: dict[str, str]) -> None:
    journal = {
        "added": {name: digest for name, digest in incoming.items() if name not in outgoing},
        "replacing": {name: digest for name, digest in incoming.items() if name in outgoing},
    }
    earlier = folder / _EARLIER
    earlier.mkdir()
    try:
        (earlier / _JOURNAL).write_text(json.dumps(journal), encoding="utf-8")
        _flush(earlier / _JOURNAL)
        # A file that is open in Excel cannot be moved, and so is found before anything new is in place.
        for name in outgoing:
            _move(folder / name, earlier / name)
        for name in incoming:
            _move(staging / name, folder / name)
        _move(earlier, staging / _EARLIER)
    except BaseException:
        _restore(folder)
        raise
