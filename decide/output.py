"""Putting results in a folder all or nothing, and never over a file that decide did not write."""

import hashlib
import json
import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from decide.model.faults import Fault, InputError, Origin, raise_any

MANIFEST = ".decide-output.json"
MANIFEST_FORMAT = 1
_STAGING = ".decide-new-"
# While this folder exists, the earlier result is in it and a swap is unfinished.
_EARLIER = ".decide-earlier"
_ADDED = ".added.json"


@contextmanager
def staged(folder: Path, *, replaces_all: bool) -> Iterator[Path]:
    """Yields an empty folder to write flat files into; they take their place only if all goes well.

    With `replaces_all`, files of an earlier result that are not written again are removed, unless they were edited.
    """
    created, staging = not folder.exists(), None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        restore(folder)
        for abandoned in folder.glob(f"{_STAGING}*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        staging = Path(tempfile.mkdtemp(prefix=_STAGING, dir=folder))
        yield staging
        _put_in_place(staging, folder, replaces_all)
    except (OSError, sqlite3.OperationalError) as error:
        cause = f"the results cannot be written ({error}); any earlier result is unchanged."
        mend = "Close its files in Excel or Word, and check that it is a folder with space free and leave to write."
        raise InputError(Fault(Origin(str(folder)), cause, mend)) from error
    finally:
        if staging:
            shutil.rmtree(staging, ignore_errors=True)
        if created:
            with suppress(OSError):
                folder.rmdir()


def restore(folder: Path) -> None:
    """Undo a swap that was cut short."""
    earlier = folder / _EARLIER
    if not earlier.is_dir():
        return
    with suppress(FileNotFoundError, ValueError):
        for name in json.loads((earlier / _ADDED).read_text(encoding="utf-8")):
            (folder / Path(name).name).unlink(missing_ok=True)
    (earlier / _ADDED).unlink(missing_ok=True)
    for path in earlier.iterdir():
        path.replace(folder / path.name)
    earlier.rmdir()


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _flush(path: Path) -> None:
    """A full disk may not show until the data really leave the cache."""
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def _written_before(folder: Path) -> dict[str, str]:
    try:
        return {
            Path(name).name: digest for name, digest in json.loads((folder / MANIFEST).read_bytes())["files"].items()
        }
    except (FileNotFoundError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def _put_in_place(staging: Path, folder: Path, replaces_all: bool) -> None:
    for path in staging.iterdir():
        _flush(path)
    new = {path.name: _hash(path) for path in sorted(staging.iterdir())}
    before = _written_before(folder)
    affected = [name for name in {**before, **new} if (replaces_all or name in new) and os.path.lexists(folder / name)]
    ours = [
        name
        for name in affected
        if (folder / name).is_file() and _hash(folder / name) in (before.get(name), new.get(name))
    ]
    raise_any(
        Fault(
            Origin(str(folder / name)),
            "this file was changed after decide wrote it." if name in before else "decide did not write this file.",
            "Move or rename it, or choose another folder. Nothing was written.",
        )
        for name in affected
        if name in new and name not in ours
    )
    listed = new if replaces_all else before | new
    (staging / MANIFEST).write_text(
        json.dumps({"format": MANIFEST_FORMAT, "files": listed}, indent=1), encoding="utf-8"
    )
    _swap(staging, folder, [*ours, *([MANIFEST] if (folder / MANIFEST).exists() else [])], [*new, MANIFEST])


def _swap(staging: Path, folder: Path, outgoing: list[str], incoming: list[str]) -> None:
    earlier = folder / _EARLIER
    earlier.mkdir()
    try:
        (earlier / _ADDED).write_text(json.dumps([name for name in incoming if name not in outgoing]), encoding="utf-8")
        # A file that is open in Excel cannot be moved, and so is found before anything new is in place.
        for name in outgoing:
            (folder / name).replace(earlier / name)
        for name in incoming:
            (staging / name).replace(folder / name)
        earlier.replace(staging / _EARLIER)
    except BaseException:
        restore(folder)
        raise
