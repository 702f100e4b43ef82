"""The files that a run rests on, by name, wherever their bytes are kept."""

from collections.abc import Callable
from typing import IO, Protocol

# Reads a file in one pass and gives the part to keep, or None if all of it is needed.
Cutter = Callable[[IO[bytes]], bytes | None]


class Files(Protocol):
    """Names are relative to the project and use forward slashes."""

    def names(self, folder: str = "") -> list[str]:
        """The files at the top level, or all those anywhere under a folder, sorted."""

    def read(self, name: str) -> bytes:
        """Raises InputError if the file is missing, unreadable or too large."""

    def extract(self, name: str, cut: Cutter) -> bytes:
        """What `cut` keeps of a file of any size. That, and not the file, then goes into the record."""

    def peek(self, name: str) -> bytes:
        """A small file's bytes, which do not go into the record. Empty for one that is large or cannot be read."""
