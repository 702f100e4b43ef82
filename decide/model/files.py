"""The files that a run rests on, by name, wherever their bytes are kept."""

from typing import Protocol


class Files(Protocol):
    """Names are relative to the project and use forward slashes."""

    def names(self, folder: str = "") -> list[str]:
        """The files at the top level, or all those anywhere under a folder, sorted."""

    def read(self, name: str) -> bytes:
        """Raises InputError if the file is missing, unreadable or too large."""
