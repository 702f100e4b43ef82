"""The public functions, one module a job. Each imports what it needs when called, so that `decide` starts quickly."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeAlias

StrPath: TypeAlias = str | os.PathLike[str]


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
