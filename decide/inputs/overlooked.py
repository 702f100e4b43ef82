"""Extra columns, captions and titles whose words show that they were meant to count."""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from operator import itemgetter

from decide.inputs.cells import Cell, shown
from decide.inputs.codes import title_of
from decide.inputs.columns import FACILITY_EMISSIONS, TableLayout
from decide.inputs.names import Place, matching
from decide.inputs.reading import ColumnError, Reading
from decide.inputs.selectors import Selectors, all_techniques
from decide.model.faults import Fault, Origin
from decide.model.spelling import fold

# Enough to tell what a column holds, however long the table is.
_MOST_CELLS = 200
_MOST_WORDS = 20
_PERIOD = re.compile(r"(19|20)\d\d ?[-–—] ?(19|20)\d\d")
_MEDIA = {fold(name) for name in ("medium", "media", "release medium", "среда")}
_NOT_AIR = {fold(name) for name in ("water", "waste water", "land", "soil", "вода", "сточные воды", "почва")}


def _is_process(place: Place, text: str) -> bool:
    """The main process is what a row is read as anyway."""
    return any(
        process is not place.process for process in matching(text, place.chapter.processes_of(place.nfr).values())
    )


_NAMES: dict[str, Callable[[Place, str], object]] = {
    "process": _is_process,
    "technology": lambda place, text: matching(text, place.process.technologies.values()),
    "abatement": lambda place, text: matching(text, [technique for _, technique in all_techniques(place)]),
    "fuel": lambda place, text: matching(text, place.chapter.fuels.values()),
}


def name_overlooked(layout: TableLayout, reading: Reading, selectors: Selectors) -> None:
    """Refuses or tells a process, technology, abatement or fuel that is named outside its column."""
    _in_extra_columns(layout, reading, selectors)
    table = reading.table
    for index, text, rows in table.captioned():
        _in_caption(layout, reading, selectors, table.sheet.at(index), text, rows)
    _in_caption(
        layout, reading, selectors, table.sheet.origin, table.sheet.origin.sheet, [row for _, row in table.rows]
    )
    code = table.position("nfr")
    for cell in sorted({row[code] for _, row in table.rows}, key=shown):
        if title := title_of(shown(cell)):
            coded = [(index, row) for index, row in table.rows if row[code] == cell]
            _in_caption(layout, reading, selectors, table.sheet.at(coded[0][0]), title, [row for _, row in coded])


def _in_caption(
    layout: TableLayout, reading: Reading, selectors: Selectors, origin: Origin, text: str, rows: list[list[Cell]]
) -> None:
    table = reading.table
    words = re.findall(r"[\w/-]+", text)[:_MOST_WORDS]
    phrases = [" ".join(words[start : start + count]) for count in (1, 2, 3) for start in range(len(words) - count + 1)]
    columns = [name for name in _NAMES if name in {column.name for column in layout.columns}]
    cells = itemgetter(*map(table.position, ("nfr", *_NAMES)))
    for nfr, *names in islice(dict.fromkeys(map(cells, rows)), _MOST_CELLS) if words else ():
        try:
            place = selectors.place(shown(nfr), shown(names[0]))
        except ColumnError:
            continue
        for column in (column for column, name in zip(_NAMES, names, strict=True) if name == "" and column in columns):
            is_caption = table.header.row < origin.row < table.rows[-1][0] + 1 and shown(nfr).find(text) < 0
            if is_caption and column == "process" and _changes_factors(layout, place) and _is_process(place, text):
                cause = f'the caption "{text}" names a process, but the rows below it would be read as {place}.'
                reading.log.faults.append(
                    Fault(origin, cause, "Name the process in each row, in a column headed process.")
                )
                return
            # "Iron and steel" names the main process too.
            if column == "process" and any(matching(phrase, [place.process]) for phrase in phrases):
                continue
            if any(_NAMES[column](place, phrase) for phrase in (text, *phrases) if not phrase.isdigit()):
                reading.log.tell("caption-not-applied", origin, text=text, column=column)
                return


def _changes_factors(layout: TableLayout, place: Place) -> bool:
    """Another process means other factors for every pollutant; the other names only refine a figure."""
    return layout is not FACILITY_EMISSIONS and not place.chapter.fuels


def _in_extra_columns(layout: TableLayout, reading: Reading, selectors: Selectors) -> None:
    """Only a column that the table lacks or leaves blank can have been overlooked."""
    table, log = reading.table, reading.log
    if not table.extras or "nfr" not in table.positions:
        return
    wanted = [heading for heading in (*_NAMES, "from_year") if heading in {column.name for column in layout.columns}]
    blank = [heading for heading in wanted if all(row[table.position(heading)] == "" for _, row in table.rows)]
    code, process = table.position("nfr"), table.position("process")
    for at, heading in table.extras.items():
        if layout is FACILITY_EMISSIONS and fold(heading) in _MEDIA:
            for index, row in table.rows:
                if fold(shown(row[at])) in _NOT_AIR:
                    cause = f'"{row[at]}" is not a release to air.'
                    log.faults.append(Fault(table.sheet.at(index), cause, "Remove the row.", heading))
        distinct = dict.fromkeys((row[code], row[process], row[at]) for _, row in table.rows if row[at] != "")
        notes = []
        for nfr, named, note in islice(distinct, _MOST_CELLS):
            with suppress(ColumnError):
                notes.append((selectors.place(shown(nfr), shown(named)), shown(note)))
        if "from_year" in blank and any(_PERIOD.fullmatch(text) for _, text in notes):
            log.observe("column-not-read", table.header, heading=heading, column="from_year")
        found = ((heading, *note) for heading in blank if heading in _NAMES for note in notes if _NAMES[heading](*note))
        if (first := next(found, None)) is None:
            continue
        column, place, text = first
        if column == "process" and _changes_factors(layout, place):
            cause = f'"{heading}" holds the process "{text}", but the row would be read as {place}.'
            mend = 'Head the column "process", or fill in a process column beside it.'
            log.faults.append(Fault(table.header, cause, mend))
        else:
            log.observe("column-not-read", table.header, heading=heading, column=column)
