"""Bad input: where it stands, what is wrong with it and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from attrs import frozen

from decide.model.text import Text
from decide.model.translation import in_russian

MOST_FAULTS_SHOWN = 200
MOST_NAMES_LISTED = 15


@frozen(order=True)
class Origin:
    """A row of a table as the user's spreadsheet numbers it, or a line of a YAML file. Row 0 is the whole file."""

    file: str
    sheet: str = ""
    row: int = 0

    def __str__(self) -> str:
        return self.text.en

    @property
    def text(self) -> Text:
        row = "line" if self.file.endswith((".yaml", ".yml", ".j2", ".md")) else "row"
        return Text(self._told("sheet", row), self._told("лист", "строка"))

    def _told(self, sheet: str, row: str) -> str:
        parts = [self.file, self.sheet and f"{sheet} {self.sheet}", f"{row} {self.row}" if self.row else ""]
        return ", ".join(part for part in parts if part)


@frozen
class Fault:
    """One thing that is wrong with the input. `cause` and `mend` are in English; `text` tells it in both languages."""

    origin: Origin
    cause: str
    mend: str = ""
    column: str = ""

    def __str__(self) -> str:
        return _message(str(self.origin), self.column, self.cause, self.mend)

    @property
    def text(self) -> Text:
        """The whole message: place, cause and mend."""
        # A heading must stay as the user typed it.
        column = in_russian(self.column) if self.column.startswith("cell ") else self.column
        return Text(str(self), _message(self.origin.text.ru, column, in_russian(self.cause), in_russian(self.mend)))


def _message(origin: str, column: str, cause: str, mend: str) -> str:
    place = ", ".join(filter(None, (origin, column)))
    return " ".join(filter(None, (place and f"{place}:", cause, mend)))


class InputError(Exception):
    """The input cannot be used. `faults` holds everything found wrong with it, not just the first thing."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: fault.origin))

    def __str__(self) -> str:
        return "\n".join([*map(str, self.faults[:MOST_FAULTS_SHOWN]), *self._more()])

    @property
    def text(self) -> Text:
        """The faults, one to a line, in both languages."""
        russian = (fault.text.ru for fault in self.faults[:MOST_FAULTS_SHOWN])
        return Text(str(self), "\n".join([*russian, *map(in_russian, self._more())]))

    def _more(self) -> list[str]:
        hidden = len(self.faults) - MOST_FAULTS_SHOWN
        return [f"... and {hidden} more."] if hidden > 0 else []


class BadValueError(ValueError):
    """One value is wrong. Whoever knows where it came from turns this into a Fault."""

    def __init__(self, cause: str, mend: str = "") -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def at(self, origin: Origin, column: str = "") -> Fault:
        """The fault of this value in a given place."""
        return Fault(origin, self.cause, self.mend, column)


def raise_any(faults: Iterable[Fault]) -> None:
    """Raises InputError with the faults, if there are any."""
    if found := tuple(faults):
        raise InputError(*found)


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Notes what is wrong and goes on, so that the user hears of everything at once."""
    try:
        yield
    except InputError as error:
        faults.extend(error.faults)


def suggest(given: str, accepted: Iterable[str]) -> str:
    """A mend for an unknown name: the nearest accepted one, else the list."""
    names = {name.casefold(): name for name in accepted}
    typed = given.casefold()
    # A slip seldom changes the first letter: "total" is not a misspelt "coal".
    alike = [name for name in names if name[:1] == typed[:1]]
    if near := get_close_matches(typed, names, n=1, cutoff=0.8) or get_close_matches(typed, alike, n=1, cutoff=0.6):
        return f'Did you mean "{names[near[0]]}"?'
    listed = list(names.values())
    if not listed:
        return "Leave it blank."
    return f"Use one of: {', '.join(listed[:MOST_NAMES_LISTED])}{', ...' if listed[MOST_NAMES_LISTED:] else '.'}"
