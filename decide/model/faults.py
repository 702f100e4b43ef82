"""Bad input: where it stands, what is wrong with it and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from attrs import frozen

from decide.model.text import Text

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
        row = "line" if self.file.endswith((".yaml", ".yml", ".j2")) else "row"
        return Text(self._told("sheet", row), self._told("лист", "строка"))

    def _told(self, sheet: str, row: str) -> str:
        parts = [self.file, self.sheet and f"{sheet} {self.sheet}", f"{row} {self.row}" if self.row else ""]
        return ", ".join(part for part in parts if part)


@frozen
class Fault:
    origin: Origin
    cause: str
    mend: str = ""
    column: str = ""

    def __str__(self) -> str:
        place = ", ".join(part for part in (str(self.origin), self.column) if part)
        return " ".join(part for part in (place and f"{place}:", self.cause, self.mend) if part)


class InputError(Exception):
    """The input cannot be used. `faults` holds everything found wrong with it, not just the first thing."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: fault.origin))

    def __str__(self) -> str:
        lines = [str(fault) for fault in self.faults[:MOST_FAULTS_SHOWN]]
        if len(self.faults) > MOST_FAULTS_SHOWN:
            lines.append(f"... and {len(self.faults) - MOST_FAULTS_SHOWN} more.")
        return "\n".join(lines)


class BadValueError(ValueError):
    """One value is wrong. Whoever knows where it came from turns this into a Fault."""

    def __init__(self, cause: str, mend: str = "") -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def at(self, origin: Origin, column: str = "") -> Fault:
        return Fault(origin, self.cause, self.mend, column)


def raise_any(faults: Iterable[Fault]) -> None:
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
    if near := get_close_matches(given.casefold(), names, n=1, cutoff=0.6):
        return f'Did you mean "{names[near[0]]}"?'
    listed = list(names.values())
    if not listed:
        return "Leave it blank."
    return f"Use one of: {', '.join(listed[:MOST_NAMES_LISTED])}{', ...' if listed[MOST_NAMES_LISTED:] else '.'}"
