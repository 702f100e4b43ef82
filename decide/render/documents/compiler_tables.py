"""Two tables that the compiler keeps in reports/: a reviewer's recommendations, and the reasons for notation keys."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import PurePosixPath
from typing import TypeVar

from attrs import frozen

from decide.inputs.cells import shown
from decide.inputs.codes import nfr_candidates, pollutant_name
from decide.inputs.grid import read_sheets
from decide.inputs.numbers import notation_key
from decide.inputs.reading import Log, Reading, Row
from decide.inputs.table import Column, Headings, find_table, has_header, is_empty
from decide.inputs.years import year_list
from decide.model.faults import BadValueError, Fault, Origin, raise_any
from decide.model.nfr import CATEGORIES, stands_for
from decide.model.notation import Notation
from decide.model.spelling import fold

T = TypeVar("T")
_SUFFIXES = (".csv", ".xlsx", ".xls", ".ods")
_NFR = "category,code,nfr code,но,код но,категория,код"
_POLLUTANTS = Column("pollutants", "pollutant,вещества,вещество")
_RECOMMENDATIONS = (
    Column("id", "no,number,номер"),
    Column("review", "year,review year,обзор,год,проверка"),
    Column("nfr", f"{_NFR},sector,сектор"),
    _POLLUTANTS,
    Column("recommendation", "рекомендация", required=True),
    Column("status", "статус,состояние", required=True),
    Column("response", "answer,action,follow-up,ответ,принятые меры"),
)
_REASONS = (
    Column("nfr", _NFR, required=True),
    Column("key", "notation,notation key,обозначение", required=True),
    _POLLUTANTS,
    Column("years", "year,годы,год"),
    Column("reason", "explanation,причина,обоснование"),
    Column("included_in", "included under,где учтено,учтено в"),
)
# In the order in which the report counts them.
STATUSES = {
    "implemented": "done,resolved,выполнено,выполнена",
    "in-progress": "partly,partly implemented,ongoing,выполняется,частично,в работе",
    "planned": "open,not implemented,запланировано,запланирована,не выполнено,не выполнена",
    "declined": "rejected,not accepted,отклонено,отклонена",
}
_STATUS_OF = {fold(word): status for status, others in STATUSES.items() for word in (status, *others.split(","))}


@frozen
class Recommendation:
    """All but `status`, which is one of STATUSES, and `pollutants` is printed as the compiler wrote it."""

    id: str
    review: str
    nfr: str
    pollutants: tuple[str, ...]
    text: str
    status: str
    response: str


@frozen
class KeyReason:
    """Why `codes` have this key. Blank pollutants or years mean all. `included_in` is where an IE is counted."""

    origin: Origin
    codes: tuple[str, ...]
    key: Notation
    pollutants: tuple[str, ...]
    years: tuple[int, ...]
    reason: str
    included_in: tuple[str, ...]

    def explains(self, year: int, code: str, pollutant: str, key: object) -> bool:
        """Whether it speaks of a cell that holds `key`."""
        in_scope = pollutant in (self.pollutants or (pollutant,)) and year in (self.years or (year,))
        return key == self.key and in_scope and stands_for(code)[0] in self.codes


@frozen
class CompilerTables:
    """`files` are the names of those that were read."""

    recommendations: tuple[Recommendation, ...] = ()
    reasons: tuple[KeyReason, ...] = ()
    files: tuple[str, ...] = ()


def read_compiler_tables(files: Mapping[str, bytes]) -> CompilerTables:
    """Raises InputError with every fault of both tables."""
    log, read = Log([]), list[str]()

    def rows(table: str, columns: Sequence[Column], parse: Callable[[Row], T | None]) -> tuple[T, ...]:
        found = []
        for name, content in files.items():
            path = PurePosixPath(name.casefold())
            if path.with_suffix("") == PurePosixPath("reports", table) and path.suffix in _SUFFIXES:
                read.append(name)
                sheets = [sheet for sheet in read_sheets(content, name, Headings(columns)) if not is_empty(sheet)]
                for sheet in [sheet for sheet in sheets if has_header(sheet, columns)] or sheets[:1]:
                    located = find_table(sheet, columns)
                    log.faults.extend(located.faults)
                    found += [parse(row) for row in Reading(located, located.numbers(columns), log).rows()]
        return tuple(filter(None, found))

    tables = rows("recommendations", _RECOMMENDATIONS, _recommendation), rows("notation", _REASONS, _reason)
    raise_any(log.faults)
    return CompilerTables(*tables, tuple(read))


def idle_reasons(tables: CompilerTables, used: set[Origin]) -> list[Fault]:
    """A note for each row of reasons that explains no cell, as when a key has since become a number."""
    cause, mend = "this reason is for no cell of the submission.", "Check its category, key, pollutants and years."
    return [Fault(reason.origin, cause, mend) for reason in tables.reasons if reason.origin not in used]


def _text(row: Row, column: str) -> str:
    return shown(row.cell(column))


def _recommendation(row: Row) -> Recommendation | None:
    text = row.required("recommendation", "Say what the reviewer asked for.")
    status = row.attempt("status", _status, _text(row, "status"))
    pollutants = row.attempt("pollutants", _pollutants, _text(row, "pollutants")) or ()
    if not status:
        return None
    named = {name: _text(row, name) for name in ("id", "review", "nfr", "response")}
    return Recommendation(**named, pollutants=pollutants, text=text, status=status)


def _reason(row: Row) -> KeyReason | None:
    codes = row.attempt("nfr", _codes, row.required("nfr", "Name the category, or a group such as 3B.") or "all")
    key = row.attempt("key", _key, _text(row, "key"))
    pollutants = row.attempt("pollutants", _pollutants, _text(row, "pollutants")) or ()
    years = row.attempt("years", year_list, _text(row, "years")) if _text(row, "years") else ()
    places = row.attempt("included_in", _places, _text(row, "included_in")) or ()
    if not (_text(row, "reason") or _text(row, "included_in")):
        row.refuse(
            BadValueError("this is missing.", "Give the reason, or for IE the category in included_in."), "reason"
        )
    if not (codes and key):
        return None
    return KeyReason(row.origin, codes, key, pollutants, tuple(years or ()), _text(row, "reason"), places)


def _parts(text: str) -> list[str]:
    """The comma of "ТЧ2,5" separates nothing."""
    return [part for part in map(str.strip, re.split(r";|,(?!5\b)", text)) if part]


def _is_all(text: str) -> bool:
    return text.casefold() in ("all", "все")


def _status(text: str) -> str:
    if fold(text) not in _STATUS_OF:
        raise BadValueError(f'"{text}" is not a status.', "Write implemented, in progress, planned or declined.")
    return _STATUS_OF[fold(text)]


def _key(text: str) -> Notation:
    if (key := notation_key(text)) is None:
        raise BadValueError(f'"{text}" is not a notation key.', "Write NE or IE, or another key of Annex I.")
    return key


def _pollutants(text: str) -> tuple[str, ...]:
    return () if _is_all(text) else tuple(map(pollutant_name, _parts(text)))


def _group(text: str) -> tuple[str, ...]:
    """One category, or all whose codes start so."""
    if _is_all(text):
        return tuple(CATEGORIES)
    start, known = fold(text), nfr_candidates(text)
    # A group such as 3B1 is also a code of NFR 2009, with another meaning. Sector 1 does not hold 11A.
    pattern = re.compile(re.escape(start) + ("(?![0-9])" if start[-1:].isdigit() else ""))
    members = tuple(code for code in CATEGORIES if start and pattern.match(fold(code)))
    if not (codes := known if list(map(fold, known)) == [start] else members or known):
        raise BadValueError(f'"{text}" is not an NFR code.', "Name the category, or a group such as 3B.")
    return codes


def _codes(text: str) -> tuple[str, ...]:
    return tuple(code for part in _parts(text) for code in _group(part))


def _places(text: str) -> tuple[str, ...]:
    """A group stays as it was written."""
    return tuple(codes[0] if len(codes := _group(part)) == 1 else part for part in _parts(text))
