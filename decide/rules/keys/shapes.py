"""What a value in a YAML file may look like. A loader takes its keys and choices from here, and checks the rest."""

from collections.abc import Collection
from typing import Literal, NamedTuple, TypeAlias

from decide.model.nfr import CATEGORIES
from decide.model.pollutants import POLLUTANTS
from decide.model.rules import RULES_FORMAT

Shape: TypeAlias = "Scalar | Choice | ListOf | Keys | ByName | Either | Variants"


class Scalar(NamedTuple):
    """One value. An editor suggests those `offered`, and accepts others too. `limits` are for a whole number."""

    kind: Literal["text", "number", "whole", "flag"]
    offered: Collection[str] = ()
    limits: tuple[int, int] | None = None


class Choice(NamedTuple):
    """One of `values`, or text that fits the pattern `also`.

    A `loose` one disregards case and punctuation, and may have other `spellings`, which are not suggested.
    """

    values: Collection[str]
    also: str = ""
    loose: bool = False
    spellings: Collection[str] = ()


class ListOf(NamedTuple):
    """A list, or one item alone."""

    item: Shape


class Key(NamedTuple):
    """What a key holds, and what an editor says of it."""

    shape: Shape
    about: str
    required: bool = False


class Keys(dict[str, Key]):
    """A mapping with these keys and no others. Their order is that in which a message lists them."""

    def choices(self, key: str) -> Collection[str]:
        """The values that a key may have."""
        shape = self[key].shape
        assert isinstance(shape, Choice)
        return shape.values


class ByName(NamedTuple):
    """A mapping whose keys the author names. `names` suggests or limits them; those `known` have their own shape."""

    entry: Shape
    names: Scalar | Choice | None = None
    known: Keys | None = None


class Either(NamedTuple):
    """A single value as the short form of a mapping."""

    short: Scalar
    long: Keys | ByName


class Variants(NamedTuple):
    """A mapping that has one set of keys if `marker` is among them, and another if not."""

    marker: str
    marked: Keys
    unmarked: Keys


def required(shape: Shape, about: str) -> Key:
    """A key that must have a value."""
    return Key(shape, about, required=True)


def format_key(newest: int) -> Key:
    """The key `format`, which `Node.require_format` reads."""
    return Key(Choice([str(version) for version in range(1, newest + 1)]), "The version of this file's format.")


TEXT, NUMBER, FLAG = Scalar("text"), Scalar("number"), Scalar("flag")
TEXTS = ListOf(TEXT)
FORMAT = format_key(RULES_FORMAT)
TRANSLATIONS = Keys({"en": required(TEXT, "In English."), "ru": Key(TEXT, "In Russian. By default the English.")})
WORDING = Either(TEXT, TRANSLATIONS)
POLLUTANT, CATEGORY = Choice(POLLUTANTS), Choice(CATEGORIES)
# Where other spellings are understood too.
ANY_POLLUTANT, ANY_CATEGORY = Scalar("text", POLLUTANTS), Scalar("text", CATEGORIES)
