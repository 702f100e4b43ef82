"""Reading a spreadsheet formula: which cells it uses and, for the arithmetic that totals are made of, its result."""

import operator
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import fsum
from typing import Any, NamedTuple

from decide.inputs.cells import column_letters
from decide.inputs.xlsx_xml import column_index
from decide.render.annex1.cell_xml import Result

_END = r"\$?[A-Z]{1,3}\$?\d+"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?:(?P<sheet>'(?:[^']|'')+'|[\w.\[\]]+(?::[\w.]+)?)!)?
        (?P<cells>{_END}(?::{_END})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?\d+:\$?\d+)(?![\w(.])
    |(?P<number>\d+\.?\d*(?:E[-+]?\d+)?)|(?P<call>[\w.]+)\(|(?P<name>[\w.]+)|(?P<sign><>|<=|>=|\S)""",
    re.VERBOSE,
)
_CORNER = re.compile(r"(\$?)([A-Z]*)(\$?)(\d*)")
_ROWS, _COLUMNS = 2**20, 2**14
_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_LEVELS = (tuple(_COMPARISONS), ("&",), ("+", "-"), ("*", "/"))


class UnknownResultError(Exception):
    """Only a spreadsheet can work this formula out, or its result is an error."""


class Span(NamedTuple):
    """Rows and columns count from 0. A blank sheet is the formula's own."""

    sheet: str
    rows: range
    columns: range


Read = Callable[[Span], list[Result]]
# Gives one value, or a list of them for a reference.
_Term = Callable[[Read], Any]


def span_of(cells: str, sheet: str = "") -> Span:
    """The rows and columns of a reference such as E14:E140."""
    corners = [match.group(2, 4) for corner in cells.split(":") if (match := _CORNER.match(corner))]
    rows = sorted(int(row) - 1 for _, row in corners if row) or [0, _ROWS]
    columns = sorted(column_index(letters.encode()) for letters, _ in corners if letters) or [0, _COLUMNS]
    name = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
    return Span(name, range(rows[0], rows[-1] + 1), range(columns[0], columns[-1] + 1))


@lru_cache(maxsize=4096)
def shifted(formula: str, down: int, right: int) -> str:
    """The formula as it reads when copied to another cell."""

    def corner(match: re.Match[str]) -> str:
        fixed_column, letters, fixed_row, row = match.groups()
        if letters and not fixed_column:
            letters = column_letters(column_index(letters.encode()) + right)
        if row and not (fixed_row if letters else fixed_column):
            row = str(int(row) + down)
        return f"{fixed_column}{letters}{fixed_row}{row}"

    def token(match: re.Match[str]) -> str:
        cells = match["cells"]
        return match[0].removesuffix(cells) + _CORNER.sub(corner, cells) if cells else match[0]

    return _TOKEN.sub(token, formula)


def renamed(formula: str, sheet: str, new_name: str) -> str:
    """The formula with its references to one sheet turned to another."""
    quoted = "'{}'".format(new_name.replace("'", "''"))

    def token(match: re.Match[str]) -> str:
        named = match["sheet"] and span_of(match["cells"], match["sheet"]).sheet == sheet
        return f"{quoted}!{match['cells']}" if named else match[0]

    return _TOKEN.sub(token, formula)


@lru_cache(maxsize=4096)
def parsed(text: str) -> "CellFormula":
    """A formula from its text, without the equals sign."""
    return CellFormula(text)


class CellFormula:
    """`spans` are the cells it names. If `indirect`, it may use others too, through a name or the like."""

    def __init__(self, text: str) -> None:
        self._tokens = list(_TOKEN.finditer(text))
        self.spans = [span_of(token["cells"], token["sheet"] or "") for token in self._tokens if token["cells"]]
        self.indirect = any(
            token["name"] not in (None, "TRUE", "FALSE") or token["call"] in ("INDIRECT", "OFFSET")
            for token in self._tokens
        )
        try:
            self._term: _Term | None = self._level(0)
        except (UnknownResultError, IndexError, RecursionError):
            self._term = None

    def result(self, read: Read) -> Result:
        """`read` gives the values of a span. Raises UnknownResultError."""
        if self._term is None or self._tokens:
            raise UnknownResultError
        try:
            value = _single(self._term(read))
        except (ArithmeticError, TypeError, ValueError) as error:
            raise UnknownResultError from error
        return 0.0 if value is None else value

    def _take(self, *signs: str) -> str:
        return self._tokens.pop(0)[0] if self._tokens and self._tokens[0]["sign"] in signs else ""

    def _level(self, level: int) -> _Term:
        if level == len(_LEVELS):
            return self._operand()
        term = self._level(level + 1)
        while sign := self._take(*_LEVELS[level]):
            term = _joined(sign, term, self._level(level + 1))
        return term

    def _operand(self) -> _Term:
        if sign := self._take("-", "+"):
            return _joined("-", lambda _: 0.0, self._operand()) if sign == "-" else self._operand()
        token = self._tokens.pop(0)
        if token["cells"]:
            span = span_of(token["cells"], token["sheet"] or "")
            return lambda read: read(span)
        if token["number"] or token["text"]:
            constant = float(token[0]) if token["number"] else token[0][1:-1].replace('""', '"')
            return lambda _: constant
        if token[0] != "(" and token["call"] not in ("IF", *_FUNCTIONS):
            raise UnknownResultError
        terms = [self._level(0)]
        while token["call"] and self._take(","):
            terms.append(self._level(0))
        if not self._take(")"):
            raise UnknownResultError
        if token["call"] == "IF":
            test, yes, no, *_ = (*terms, lambda _: False, lambda _: False)
            return lambda read: (yes if _number(test(read)) else no)(read)
        return (lambda read: _FUNCTIONS[token["call"]]([term(read) for term in terms])) if token["call"] else terms[0]


def _single(value: Any) -> Result:
    if isinstance(value, list):
        (value,) = value or [None]
    return value  # type: ignore[no-any-return]


def _number(value: Any) -> float:
    if isinstance(single := _single(value), str):
        raise UnknownResultError
    return float(single or 0)


def _text(value: Any) -> str:
    if isinstance(single := _single(value), bool):
        raise UnknownResultError
    return f"{single:.15g}" if isinstance(single, float) else single or ""


def _joined(sign: str, left: _Term, right: _Term) -> _Term:
    if sign == "&":
        return lambda read: _text(left(read)) + _text(right(read))
    if sign in _ARITHMETIC:
        return lambda read: _ARITHMETIC[sign](_number(left(read)), _number(right(read)))

    def compared(read: Read) -> bool:
        pair = _single(left(read)), _single(right(read))
        blank = "" if any(isinstance(value, str) for value in pair) else 0.0
        # Any text ranks above any number, and case does not count.
        ranks = [(1, x.casefold()) if isinstance(x, str) else (0, x) for x in (blank if x is None else x for x in pair)]
        return bool(_COMPARISONS[sign](*ranks))

    return compared


def _numbers(arguments: Sequence[Any]) -> list[float]:
    """Text and blanks count for nothing in a reference."""
    cells = [value for given in arguments for value in (given if isinstance(given, list) else [_number(given)])]
    return [value for value in cells if type(value) is float]


_FUNCTIONS: dict[str, Callable[[Sequence[Any]], Result]] = {
    "SUM": lambda arguments: fsum(_numbers(arguments)),
    "COUNT": lambda arguments: float(len(_numbers(arguments))),
    "MAX": lambda arguments: max(_numbers(arguments), default=0.0),
    "MIN": lambda arguments: min(_numbers(arguments), default=0.0),
    "AND": lambda arguments: all(map(_number, arguments)),
    "OR": lambda arguments: any(map(_number, arguments)),
    "ISNUMBER": lambda arguments: type(_single(arguments[0])) is float,
}
