"""A mapping that is built when it is first read, so that a run pays only for the categories that it has."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TypeVar

V = TypeVar("V")


class Deferred(Mapping[str, V]):
    """What `build` gives. It is called once, if at all."""

    def __init__(self, build: Callable[[], Mapping[str, V]]) -> None:
        self._build = build

    @cached_property
    def _built(self) -> Mapping[str, V]:
        return self._build()

    def __getitem__(self, key: str) -> V:
        return self._built[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._built)

    def __len__(self) -> int:
        return len(self._built)
