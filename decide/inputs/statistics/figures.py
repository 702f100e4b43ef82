"""A published cell, and how publishers write numbers, flags and units."""

import re
from contextlib import suppress
from decimal import Decimal
from enum import Enum

from attrs import frozen

from decide.inputs.cells import Cell, exact, shown
from decide.inputs.numbers import Numbers
from decide.inputs.statistics.vocabulary import Vocabulary, spellings
from decide.model.faults import BadValueError, Origin
from decide.model.spelling import fold
from decide.model.units import activity_unit, unit_basis

# Eurostat writes "12.5 ep" and ": @C".
_FLAGGED = re.compile(r"(:|[-+−]?[\d.,' ]*\d(?:[eE][-+]?\d+)?) *([bcdefimnprsuz]{0,4} ?(?:@[A-Z])?)")
_NOT_AVAILABLE = {":", "..", "...", "…", "n/a", "n.a.", "na", "nan", "н/д"}
# The IEA's x is "not applicable".
_NIL = {"-", "–", "—", "x"}
# What a spreadsheet leaves of a difference that should be zero.
_NOISE = Decimal("1e-9")
_SECRET = {"c", "к"}
_GROSS = re.compile(r"[\s_,(-]*\(?(gross calorific value|gross|gcv|hhv)\b[\s)-]*", re.I)
_NET = re.compile(r"[\s,(-]+(net calorific value|net|ncv|lhv)\b[\s)-]*", re.I)


class NoNumber(Enum):
    """Why a cell has no number."""

    MISSING = "missing"
    CONFIDENTIAL = "confidential"
    UNREADABLE = "unreadable"


@frozen
class PublishedUnit:
    """`symbol` is our spelling. An unknown unit keeps the publisher's, and has no `measure`."""

    symbol: str
    measure: str = ""
    scale: Decimal = Decimal(1)
    gross: bool = False

    def __str__(self) -> str:
        return f"{self.symbol} gross" if self.gross else self.symbol

    @property
    def rank(self) -> tuple[bool, bool, bool, bool]:
        """The lowest is taken of a figure that is given in several units: net energy first, and TJ of that."""
        return self.measure != "energy", self.gross, self.measure != "mass", self.symbol != "TJ"

    def same_as(self, other: "PublishedUnit") -> bool:
        """Whether the two differ in no more than their spelling, or in being gross."""
        return (self.measure, self.scale) == (other.measure, other.scale) and (
            bool(self.measure) or fold(self.symbol) == fold(other.symbol)
        )


@frozen(eq=False)
class PublishedCell:
    """`value` is a NoNumber where there is no number. `flags` are the publisher's, or the text that cannot be read."""

    origin: Origin
    column: str
    year: int
    flow: str
    product: str
    value: Decimal | NoNumber
    unit: PublishedUnit
    flags: str = ""

    @property
    def number(self) -> Decimal:
        """Zero for a gap."""
        return self.value if isinstance(self.value, Decimal) else Decimal(0)

    @property
    def address(self) -> str:
        """As a spreadsheet names the cell: AP110."""
        return f"{self.column}{self.origin.row}"

    @property
    def name(self) -> str:
        return " / ".join(filter(None, (self.flow, self.product)))


def published_unit(text: str, known: Vocabulary) -> PublishedUnit:
    """The unit that a publisher means by "THS_T", "1000 An" or "Terajoule (gross calorific value - GCV)"."""
    for spelling in spellings(text):
        bare = _NET.sub("", _GROSS.sub("", spelling))
        symbol = known.units.get(fold(bare), bare)
        with suppress(BadValueError):
            unit = activity_unit(symbol)
            # Words after a mass may turn it into energy, as in "t of standard fuel".
            if len(basis := unit_basis(symbol)) < 2 and not any(word.isupper() and word[1:] for word in basis):
                return PublishedUnit(symbol, unit.measure, unit.scale, bool(_GROSS.search(spelling)))
    return PublishedUnit(text)


def number_text(cell: Cell) -> Cell:
    """The cell without its sign and flags, which is what shows a file's decimal mark."""
    found = _FLAGGED.fullmatch(shown(cell)) if isinstance(cell, str) else None
    return found[1].lstrip("+-−") if found else cell


def is_figure(cell: Cell) -> bool:
    """Whether a cell holds a number, or a publisher's sign for the lack of one."""
    text = shown(cell)
    return bool(_FLAGGED.fullmatch(text)) or text.lower() in _NOT_AVAILABLE | _NIL | _SECRET


def is_confidential(flags: str) -> bool:
    """By Eurostat's c, its status C in a column or after @, FAO's Q, or the word itself."""
    words = re.split(r"[\s:]+", flags.replace("@", " @"))
    return any(re.fullmatch(r"[a-z]?c[a-z]?|@[^F]|@?[Cc]onfidential|Q", word) for word in words)


def read_figure(cell: Cell, flags: str, numbers: Numbers) -> tuple[Decimal | NoNumber, str]:
    """A cell's number, which may be negative, and all its flags. `flags` are those from other columns."""
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return _flagged(exact(cell), flags)
    text = shown(cell)
    if text.lower() in _SECRET:
        return NoNumber.CONFIDENTIAL, f"c {flags}".strip()
    if text.lower() in _NIL:
        return Decimal(0), flags
    if not text or text.lower() in _NOT_AVAILABLE:
        return _flagged(None, flags)
    if isinstance(cell, str) and (found := _FLAGGED.fullmatch(text)):
        flags = f"{found[2]} {flags}".strip()
        if found[1] == ":":
            return _flagged(None, flags)
        with suppress(BadValueError):
            size = numbers.number(found[1].lstrip("+-−"))
            return _flagged(-size if found[1][0] in "-−" else size, flags)
    return NoNumber.UNREADABLE, text


def _flagged(number: Decimal | None, flags: str) -> tuple[Decimal | NoNumber, str]:
    if number and abs(number) >= _NOISE:
        return number, flags
    if is_confidential(flags):
        return NoNumber.CONFIDENTIAL, flags
    # Eurostat's z and m say that there cannot be a figure. FAO writes a zero beside its flags for a missing one.
    if flags in ("z", "m"):
        return Decimal(0), flags
    return NoNumber.MISSING if number is None or flags in ("M", "O", "L") else Decimal(0), flags
