"""Extra columns whose cells show that they were meant to count, whatever their headings say."""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from decide.inputs.cells import shown
from decide.inputs.columns import FACILITY_EMISSIONS, TableLayout
from decide.inputs.names import Place, matching
from decide.inputs.reading import ColumnError, Reading
from decide.inputs.selectors import Selectors, all_techniques
from decide.model.faults import Fault
from decide.model.spelling import fold

# Enough to tell what a column holds, however long the table is.
_MOST_CELLS = 200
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
        # Another process means other factors for every pollutant; the other names only refine a figure.
        if column == "process" and layout is not FACILITY_EMISSIONS and not place.chapter.fuels:
            cause = f'"{heading}" holds the process "{text}", but the row would be read as {place}.'
            mend = 'Head the column "process", or fill in a process column beside it.'
            log.faults.append(Fault(table.header, cause, mend))
        else:
            log.observe("column-not-read", table.header, heading=heading, column=column)
