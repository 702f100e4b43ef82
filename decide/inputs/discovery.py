"""Which file or sheet holds each table of a project."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from attrs import evolve

from decide.files import EXTRACT_SUFFIX
from decide.inputs.cells import Sheet
from decide.inputs.code_lists import settle_codes
from decide.inputs.columns import (
    ACTIVITY,
    EFFICIENCIES,
    FACILITY_ACTIVITY,
    FACILITY_EMISSIONS,
    FACTORS,
    LAYOUTS,
    PROXIES,
    TableLayout,
    columns_of,
)
from decide.inputs.grid import read_sheets
from decide.inputs.leftovers import account_for, tell_sheets
from decide.inputs.reading import Log, Reading, listed
from decide.inputs.sums import drop_sums
from decide.inputs.table import MOST_TITLE_ROWS, Headings, Table, find_table, has_header, is_empty, looks_like
from decide.model.faults import Fault, InputError, Origin
from decide.model.files import Files
from decide.model.rules import Rules
from decide.model.spelling import fold, resembles, slug
from decide.model.text import Text

WORKBOOK = "inventory"
_LEFT_BY_INIT = "not-placed.txt"
# Windows hides suffixes, so people end up with activity.csv.txt.
_SUFFIXES = re.compile(r"(\.(csv|tsv|tab|txt|xlsx|xlsm|xls|ods))+$", re.I)
_OTHER_TABLE_SUFFIXES = re.compile(r"\.(xlsb|xltx|numbers|fods|json|xml|parquet|dbf|cvs|xslx|csv\.gz|csv\.zip)$", re.I)
# Spreadsheets and macOS leave lock and metadata files beside the real ones.
_LEFTOVER_PREFIXES = ("~", ".")
_NAMED = {fold(name): layout for layout in LAYOUTS for name in (layout.name, *layout.synonyms)}
_ADDITIVE = (ACTIVITY, FACILITY_ACTIVITY, FACILITY_EMISSIONS, PROXIES)
# The tables that their headings tell apart, each before those whose headings it includes.
_RECOGNISED = (FACILITY_EMISSIONS, FACILITY_ACTIVITY, EFFICIENCIES, ACTIVITY, FACTORS)


class _Unread(NamedTuple):
    """A file or a sheet that no table's name leads to. `name` is without a suffix."""

    name: str
    origin: Origin
    sheet: Sheet | None = None


def open_tables(
    files: Files, rules: Rules, log: Log, others: Collection[str] = (), *, needs_activity: bool = True
) -> dict[str, Reading]:
    """The tables that have rows, by name. `others` are files that serve another purpose, whatever their names."""
    earlier = len(log.faults)
    found: dict[str, Table] = {}
    unread: list[_Unread] = []
    seen: dict[str, Origin] = {}
    for layout, sheet in _sheets(files, log, unread, others):
        seen[layout.name] = sheet.origin
        if not (table := _table(layout, sheet, rules, log)) or not table.rows:
            continue
        if (first := found.setdefault(layout.name, table)) is not table:
            cause = f"the table {layout.name} is here and also in {first.sheet.origin}."
            log.faults.append(Fault(sheet.origin, cause, "Keep one, and move the other out of the project's folder."))
    for passed in unread:
        if not _is_near_miss(passed.name, passed.origin, found, log):
            _tell_unread(passed, files, log)
    if needs_activity and ACTIVITY.name not in found and len(log.faults) == earlier:
        log.faults.append(_no_activity(seen.get(ACTIVITY.name), [passed.origin for passed in unread]))
    columns = {layout.name: columns_of(layout, rules) for layout in LAYOUTS}
    readings = {name: Reading(table, table.numbers(columns[name]), log) for name, table in found.items()}
    drop_sums(readings[layout.name] for layout in _ADDITIVE if layout.name in readings)
    return readings


def unused_file_notes(names: Iterable[str], used: Collection[str], language: str) -> list[str]:
    """A note of the project's files that may hold a table and were not read, if there are any.

    It is no finding, since such a file is not in the record, and must not change the run.
    """
    read = {name.removesuffix(EXTRACT_SUFFIX) for name in used}
    tables = (name for name in names if _SUFFIXES.search(name) or _OTHER_TABLE_SUFFIXES.search(name))
    if not (unused := listed([name for name in tables if name not in read and name != _LEFT_BY_INIT])):
        return []
    english = f"Not read, as neither a table's name nor inventory.yaml leads to them: {unused}."
    russian = f"Не прочитаны, так как не названы по имени таблицы и не указаны в inventory.yaml: {unused}."
    return [Text(english, russian).get(language)]


def is_project_table(sheet: Sheet) -> bool:
    """Whether a sheet bears the name of one of the project's tables."""
    return fold(sheet.origin.sheet) in _NAMED


def files_named(files: Files, table: str) -> list[str]:
    """The files that bear a table's name, with any suffix of a table."""
    stems = {name: _SUFFIXES.sub("", name) for name in files.names() if not name.startswith(_LEFTOVER_PREFIXES)}
    return [name for name, stem in stems.items() if stem != name and fold(stem) == fold(table)]


def _no_activity(origin: Origin | None, unread: list[Origin]) -> Fault:
    if origin:
        mend = "Add a row with year, nfr, value and unit below the header. Lines that start with # are comments."
        return Fault(origin, "the activity table has no rows.", mend)
    mend = "Add activity.csv, activity.xlsx or a sheet named activity in inventory.xlsx; `decide init` writes one."
    if unread:
        mend = f"If it is in {' or '.join(map(str, unread[:3]))}, name that file or sheet activity. {mend}"
    return Fault(Origin("activity.csv"), "the project has no activity table.", mend)


def _sheets(
    files: Files, log: Log, unread: list[_Unread], others: Collection[str]
) -> Iterator[tuple[TableLayout, Sheet]]:
    for name in files.names():
        stem = _SUFFIXES.sub("", name)
        if name.startswith(_LEFTOVER_PREFIXES) or (name in others and fold(stem) != WORKBOOK):
            continue
        layout = _NAMED.get(fold(stem))
        if stem == name or not (layout or fold(stem) == WORKBOOK):
            if stem != name or _OTHER_TABLE_SUFFIXES.search(name):
                unread.append(_Unread(_OTHER_TABLE_SUFFIXES.sub("", stem), Origin(name)))
            continue
        try:
            sheets = read_sheets(files.read(name), name, Headings((layout or ACTIVITY).columns))
        except InputError as error:
            log.faults.extend(error.faults)
            continue
        named = [(_NAMED[key], sheet) for sheet in sheets if (key := fold(sheet.origin.sheet)) in _NAMED]
        if layout and all(other is not layout for other, _ in named):
            rest = [sheet for sheet in sheets if not is_project_table(sheet)]
            named += [(layout, sheet) for sheet in _unnamed(layout, rest or sheets, log)]
        if name in others:
            # The project's workbook may hold the national table too, whose reader tells of the remaining sheets.
            yield from named
            continue
        taken = [sheet for _, sheet in named]
        unread += [
            _Unread(rest.origin.sheet, rest.origin, rest) for rest in sheets if rest not in taken and not is_empty(rest)
        ]
        yield from named


def _unnamed(layout: TableLayout, sheets: list[Sheet], log: Log) -> list[Sheet]:
    """The sheet of a table's own file, where none bears its name."""
    filled = [sheet for sheet in sheets if not is_empty(sheet)]
    filled = [sheet for sheet in filled if not sheet.hidden] or filled
    fitting = [sheet for sheet in filled if has_header(sheet, layout.columns, layout.years_across)]
    if len(fitting) > 1:
        cause = f"several sheets look like the table: {', '.join(sheet.origin.sheet for sheet in fitting)}."
        log.faults.append(Fault(Origin(fitting[0].origin.file), cause, f"Put all rows in one named {layout.name}."))
        return []
    return (fitting or filled or sheets)[:1]


def _table(layout: TableLayout, sheet: Sheet, rules: Rules, log: Log) -> Table | None:
    if is_empty(sheet):
        # A template has at least comments; a failed export leaves nothing at all.
        if sheet.delimiter and not any(sheet.rows):
            log.observe("table-not-read", sheet.origin, table=layout.name)
        return None
    columns = columns_of(layout, rules)
    try:
        table = find_table(sheet, columns, layout.years_across)
    except InputError as error:
        log.faults.extend(error.faults)
        return None
    log.faults.extend(table.faults)
    if sheet.assumed_encoding:
        log.observe("encoding-assumed", sheet.origin, encoding=sheet.assumed_encoding)
    for origin in table.totals:
        log.observe("sum-row-skipped", origin)
    account_for(table, log)
    settle_codes([table], log)
    misleading = Headings(list(layout.refused))
    mends = {column.name: mend for column, mend in layout.refused.items()}
    for place, heading in table.extras.items():
        if all(row[place] == "" for _, row in table.rows):
            continue
        if (match := misleading.match(heading)) and match[1] < 2:
            log.faults.append(Fault(table.header, f'the table {layout.name} cannot use "{heading}".', mends[match[0]]))
        words = set(map(fold, re.findall(r"[^\W_]+", heading)))
        for column in columns:
            overlooked = column.decisive and column.name not in table.positions
            if looks_like(heading, column) or (overlooked and words & set(map(fold, column.spellings()))):
                log.observe("column-not-read", table.header, heading=heading, column=column.name)
    return table


def _is_near_miss(name: str, origin: Origin, found: Collection[str], log: Log) -> bool:
    """A misspelt table is refused, as its absence would change the result; a spare copy is only mentioned."""
    # One letter from "factors", but a word of its own.
    if fold(name) == "factory":
        return False
    if not origin.sheet and not found and resembles(name, WORKBOOK):
        log.faults.append(Fault(origin, "this file is not read under this name.", f"Save it as {WORKBOOK}.xlsx."))
        return True
    for key, layout in _NAMED.items():
        if resembles(name, key) and layout.name not in found:
            mend = f"Rename it {layout.name}." if origin.sheet else f"Save it as {layout.name}.csv or .xlsx."
            log.faults.append(Fault(origin, f"this looks like the table {layout.name}, but is not named so.", mend))
            return True
        if resembles(name, key) or (key == fold(layout.name) and fold(name).startswith(key)):
            log.observe("table-not-read", origin, table=layout.name)
            return True
    # A sheet is left to its header: a record that holds its workbook would otherwise replay with one finding more.
    words = f"-{slug(name)}-"
    if not origin.sheet and (named := [layout for layout in _RECOGNISED if _is_named_in(layout, words)]):
        log.observe("table-not-read", origin, table=named[0].name)
        return True
    return False


def _is_named_in(layout: TableLayout, words: str) -> bool:
    return any(f"-{slug(name)}-" in words for name in (layout.name, *layout.synonyms))


def _tell_unread(passed: _Unread, files: Files, log: Log) -> None:
    """Warns of whatever has the header of a table, and notes a sheet that holds numbers."""
    sheets = [passed.sheet] if passed.sheet else []
    if not sheets and (content := files.peek(passed.origin.file)):
        with suppress(InputError):
            sheets = read_sheets(content, passed.origin.file, Headings(ACTIVITY.columns))
    for sheet in sheets:
        if layout := _recognised(sheet):
            # The record must hold the file, or `replay` could not make this finding.
            files.read(sheet.origin.file)
            log.tell("table-under-other-name", sheet.origin, table=layout.name)
        elif passed.sheet:
            tell_sheets([sheet], log)


def _recognised(sheet: Sheet) -> TableLayout | None:
    top = evolve(sheet, rows=sheet.rows[: 2 * MOST_TITLE_ROWS])
    for layout in _RECOGNISED:
        with suppress(InputError):
            table = find_table(top, layout.columns, layout.years_across)
            if table.rows and not any(map(Headings(list(layout.refused)), table.extras.values())):
                return layout
    return None
