"""The public functions, one module a job. Each imports what it needs when called, so that `decide` starts quickly."""

import gc
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

from attrs import frozen

from decide.model.faults import Fault, Origin, raise_any, suggest
from decide.model.text import LANGUAGES

StrPath: TypeAlias = str | os.PathLike[str]


@frozen
class Printable:
    """An answer twice over: `text` is for people, and `data` is the same as JSON values."""

    text: str
    data: dict[str, Any]

    def __str__(self) -> str:
        return self.text


def unknown_choices(argument: str, given: Iterable[str | None], known: Collection[str]) -> list[Fault]:
    unknown = (name for name in given if name is not None and name not in known)
    return [Fault(Origin(""), f'There is no {argument} "{name}".', suggest(name, known)) for name in unknown]


def check_language(language: str | None, *other_faults: Fault) -> None:
    raise_any([*other_faults, *unknown_choices("language", [language], LANGUAGES)])


@contextmanager
def collector_paused() -> Iterator[None]:
    """A large run makes millions of objects that all live to its end; searching them for garbage only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if not gc.get_freeze_count():
                # This counts all that was made as old, or the very next collection would go through it.
                gc.freeze()
                gc.unfreeze()
            gc.enable()
