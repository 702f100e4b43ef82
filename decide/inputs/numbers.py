"""Numbers, years, notation keys and yes or no, as they stand in cells."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import lru_cache

from attrs import define, field

from decide.inputs.cells import Cell, Percent, exact, text_of
from decide.model.faults import BadValueError
from decide.model.notation import Notation, combine
from decide.model.spelling import fold, unify

FIRST_YEAR, LAST_YEAR = 1900, 2100
LARGEST, SMALLEST = Decimal("1e15"), Decimal("1e-30")

_PLAIN = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,20})?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_EXPONENT = r"(?(group)|(?P<exponent>[eE][+-]?[0-9]{1,4})?)"
_STYLES = {
    mark: re.compile(
        rf"(?P<sign>[+-]?)(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<group>[{other} '])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<part>[0-9]*))?{_EXPONENT}"
    )
    for mark, other in (".,", ",.")
}
_SIGNS = str.maketrans("−–’ʼЕе", "--''Ee")
_KEYS = {fold(key): key for key in Notation}
_YEAR = re.compile(
    r"(?:y|x|yr|year|год)?[ _]?(\d{4})(?:[.,]0+)? ?(?:г|год|года)?\.?\**|(\d)[ ,.](\d{3})(?:[.,]0+)?", re.I
)
_DATE = re.compile(r"(?:(\d{4})[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d{4}))(?:[ T][\d:.]+Z?)?")
_YES = set(map(fold, ("yes", "y", "true", "1", "x", "c", "confidential", "да", "истина", "конфиденциально", "wahr")))
_NO = set(map(fold, ("no", "n", "false", "0", "нет", "ложь", "falsch")))


@define
class Numbers:
    """Reads the numbers of one file. `mark` is its decimal mark, or blank where the file does not settle that.

    `delimiter` is the file's, and None if its numbers use both marks. `doubtful` collects the readings that rest on
    slight evidence.
    """

    mark: str = "."
    delimiter: str | None = ""
    groups_thousands: bool = False
    doubtful: dict[str, Decimal] = field(factory=dict)

    @classmethod
    def settled_by(cls, cells: Iterable[Cell], delimiter: str = "") -> "Numbers":
        """The style that the cells of a file's number columns show."""
        marks, grouped = set(), False
        for text in {cell for cell in cells if isinstance(cell, str) and ("." in cell or "," in cell)}:
            if _PLAIN.fullmatch(text):
                if "." not in marks and not _AMBIGUOUS.fullmatch(text):
                    marks.add(".")
                continue
            text = _tidied(text).removesuffix("%").strip()
            fits = {mark: found for mark, style in _STYLES.items() if (found := style.fullmatch(text))}
            if len(fits) == 1 and text.strip(".,"):
                marks.update(fits)
                grouped = grouped or any(found["group"] in (".", ",") for found in fits.values())
        if len(marks) == 1:
            return cls(marks.pop(), groups_thousands=grouped)
        return cls("", None if marks else delimiter)

    def number(self, cell: Cell) -> Decimal:
        """A finite number that is not negative."""
        if isinstance(cell, str) and _PLAIN.fullmatch(cell) and (self.mark == "." or cell[-4:-3] != "."):
            return Decimal(cell)
        if is_percent(cell):
            raise BadValueError(
                f'"{text_of(cell)}" is a percentage.', "Give a plain number, without a per-cent format."
            )
        return self.percent(cell)

    def percent(self, cell: Cell) -> Decimal:
        """A number in per cent, with or without the sign: 5, "5 %" and a cell shown as 5% are all 5."""
        text = text_of(cell)
        if isinstance(cell, Percent):
            value = exact(cell.stored * 100)
        elif isinstance(cell, str):
            value = self._parse(_tidied(text).removesuffix("%").strip(), text)
        elif isinstance(cell, int | float) and not isinstance(cell, bool):
            value = exact(cell)
        else:
            kind = "a date" if isinstance(cell, date) else "not a number"
            raise BadValueError(f'"{text}" is {kind}.', "Format the cell as a number and type the value again.")
        if not value.is_finite() or abs(value) > LARGEST or 0 < abs(value) < SMALLEST:
            raise BadValueError(f'"{text}" is outside the range {SMALLEST:e} to {LARGEST:e}.', "Check its exponent.")
        if value < 0:
            raise BadValueError(f'"{text}" is negative.', "Give zero or more.")
        return abs(value) if value else Decimal(0)

    def number_or_key(self, cell: Cell) -> Decimal | Notation:
        """A number that is not negative, or a notation key."""
        if isinstance(cell, str) and not cell[:1].isdigit():
            if key := notation_key(cell):
                return key
            if cell and not any(map(str.isdigit, cell)):
                mend = (
                    "Give a finite number, or a key in Latin letters: NO (not occurring), NE (not estimated), NA, IE."
                )
                raise BadValueError(f'"{cell}" is not a number.', mend)
        return self.number(cell)

    def _parse(self, text: str, given: str) -> Decimal:
        if ambiguous := _AMBIGUOUS.fullmatch(text):
            return self._settle(text, ambiguous[1])
        for mark in (",", ".") if self.mark == "," else (".", ","):
            if (found := _STYLES[mark].fullmatch(text)) and (found["whole"] or found["part"]):
                whole = re.sub(r"\D", "", found["whole"])
                return Decimal(f"{found['sign']}{whole}.{found['part'] or ''}{found['exponent'] or ''}")
        if re.search("[⁰¹²³⁴-⁹]", text):
            mend = "Remove it if it marks a footnote. Write a power of ten as in 1.5E+3."
            raise BadValueError(f'"{given}" has a raised digit.', mend)
        cause = f'"{given}" is not a number.' if given else "the number is missing."
        raise BadValueError(cause, "Give a finite number alone in the cell, as in 1234.5.")

    def _settle(self, text: str, sign: str) -> Decimal:
        decimal, thousands = Decimal(text.replace(sign, ".")), Decimal(text.replace(sign, ""))
        if sign == self.mark:
            return decimal
        if self.mark:
            return thousands if self.groups_thousands else self.doubtful.setdefault(text, thousands)
        # A spreadsheet separates with commas where its decimal mark is a point, and with semicolons where it is not.
        if sign == "." and self.delimiter not in (";", None):
            return decimal if self.delimiter == "," else self.doubtful.setdefault(text, decimal)
        cause = f'"{text}" could be {thousands} or have three decimals, and the rest of the file does not settle it.'
        raise BadValueError(cause, f"Write {thousands} or {text}0.")


def _tidied(text: str) -> str:
    if text.isascii():
        return text.strip().removeprefix("'")
    # Superscripts stay as they are, or 10³ would become 103.
    plain = "".join(
        each if each.isdigit() != each.isdecimal() else unicodedata.normalize("NFKC", each) for each in text
    )
    return plain.translate(_SIGNS).strip().removeprefix("'")


def plain(number: Decimal) -> str:
    """One spelling for a number, however it was typed."""
    return f"{number.normalize():f}"


def is_percent(cell: Cell) -> bool:
    """Whether the cell shows a per-cent sign."""
    return isinstance(cell, Percent) or (isinstance(cell, str) and cell.rstrip().endswith(("%", "％")))


def may_be_fraction(cell: Cell, percent: Decimal) -> bool:
    """Whether a figure that is read as per cent may have been meant as a fraction of one."""
    return 0 < percent <= 1 and not is_percent(cell)


def refuse_fraction(cell: Cell, percent: Decimal) -> None:
    """For a share under a heading in per cent, where one per cent or less is all but unheard of."""
    if may_be_fraction(cell, percent):
        cause = f'"{text_of(cell)}" looks like a fraction, but the heading says per cent.'
        raise BadValueError(cause, f"Write {plain(percent * 100)}, or {plain(percent)}% if so little is meant.")


@lru_cache(maxsize=4096)
def notation_key(text: str) -> Notation | None:
    """The key that a cell holds, or the one that wins among several ("NO, IE"); None if it holds anything else."""
    words = [word for word in re.split(r"[\s,;/+&|]+", unify(text).replace(".", "")) if word]
    # Cyrillic НЕ and НО are words, and fold to "he" and "ho", so they are not taken for keys.
    return combine(_KEYS[word] for word in words) if words and all(word in _KEYS for word in words) else None


def year_or_none(cell: Cell) -> int | None:
    """2020, 2020.0, "2020 г." or any date in that year."""
    year = None
    if isinstance(cell, date):
        # Typing 2020 into a cell formatted as a date gives day 2020 of the spreadsheet's calendar, in 1905.
        day = cell.toordinal() - date(1899, 12, 30).toordinal()
        year = day if FIRST_YEAR <= day <= LAST_YEAR else cell.year
    elif isinstance(cell, int | float):
        year = int(cell) if FIRST_YEAR <= cell <= LAST_YEAR and cell == int(cell) else None
    elif isinstance(cell, str) and (found := _YEAR.fullmatch(text := _tidied(cell)) or _DATE.fullmatch(text)):
        year = int("".join(part for part in found.groups() if part))
    return year if year and FIRST_YEAR <= year <= LAST_YEAR else None


def year_of(cell: Cell) -> int:
    """As `year_or_none`, but raises BadValueError for anything else."""
    if (year := year_or_none(cell)) is None:
        cause = f'"{text}" is not a year.' if (text := text_of(cell)) else "the year is missing."
        raise BadValueError(cause, f"Give one year between {FIRST_YEAR} and {LAST_YEAR}, in four digits.")
    return year


def flag_of(cell: Cell) -> bool:
    """Yes or no; a blank is no."""
    text = text_of(cell)
    if text not in ("", "-") and fold(text) not in _YES | _NO:
        raise BadValueError(f'"{text}" is neither yes nor no.', "Write yes or no, or leave it blank.")
    return fold(text) in _YES
