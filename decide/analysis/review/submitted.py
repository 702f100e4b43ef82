"""A submission, anybody's or a run's own, in the form that the checks take."""

from collections import defaultdict
from functools import lru_cache, partial

from decide.analysis.checks.view import CheckedSeries, View
from decide.analysis.findings import national_totals
from decide.analysis.inventory import inventory_of
from decide.inputs.annex1.labels import label_unit, settle
from decide.inputs.names import matching
from decide.model.annex1 import ACTIVITY, FUELS, GJ_PER_TJ
from decide.model.catalogue import Chapter, Fuel, Process
from decide.model.faults import BadValueError
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.rules import Rules
from decide.model.settings import Settings
from decide.model.submission import Cell, Submission
from decide.model.text import Text
from decide.model.units import Unit, base_unit

_HIDDEN_AMOUNT = (Notation.C, Notation.IE)


def address(sheet: str, cell: str) -> Text:
    """As a spreadsheet's Go To takes it."""
    return Text.plain(f"'{sheet}'!{cell}" if sheet else cell)


def place_in(submission: Submission, code: str, column: str, year: int) -> Text | None:
    """The cell of the workbook that a figure comes from. None for one that is computed, or not from a workbook."""
    sheet = submission.years.get(year)
    row = sheet and sheet.rows.get(code)
    if not (sheet and row and row.number and column in sheet.letters) or sheet.keys_from or column in row.computed:
        return None
    return address(sheet.sheet, f"{sheet.letters[column]}{row.number}")


def view_of(submission: Submission, rules: Rules, settings: Settings | None = None) -> View:
    """Every category, the memo items and the rows by fuel used too. `declared` has the fuels that are C or IE."""
    cells: dict[tuple[str, str], dict[int, Cell]] = defaultdict(dict)
    declared = defaultdict(set)
    for year, sheet in submission.years.items():
        for code, row in sheet.rows.items():
            for column, cell in row.cells.items() if code in CATEGORIES else ():
                if column in UNITS:
                    cells[code, column][year] = cell
                elif column in FUELS and cell in _HIDDEN_AMOUNT:
                    declared[code, column].add(year)
    return View(
        rules,
        years=tuple(submission.years),
        cells=dict(cells),
        activity={code: _activity(submission, code, rules.chapters.get(code)) for code in CATEGORIES},
        totals=national_totals(inventory_of(submission)),
        unfounded={},
        declared=dict(declared),
        settings=settings or Settings(),
        place=partial(place_in, submission),
    )


@lru_cache(maxsize=1024)
def meaning(label: str, nfr: str, chapter: Chapter | None) -> tuple[Process | None, Unit | None]:
    """The process that a label names and its unit, as far as each is certain."""
    try:
        return settle(label, chapter.processes_of(nfr).values() if chapter else ())
    except BadValueError:
        return None, label_unit(label)


@lru_cache(maxsize=1024)
def fuel_group(column: str, chapter: Chapter | None) -> Fuel | None:
    """Annex I gives fuel as energy, which factors per tonne of fuel cannot be held against."""
    found = matching(column, chapter.fuels.values()) if chapter and chapter.main.measure == "energy" else []
    return found[0] if len(found) == 1 else None


def _activity(submission: Submission, nfr: str, chapter: Chapter | None) -> list[CheckedSeries]:
    """Figures under labels that mean the same make one series, so a change of unit is no jump."""
    rows = {year: sheet.rows[nfr] for year, sheet in submission.years.items() if nfr in sheet.rows}
    lines = []
    for column in FUELS:
        burnt = {
            year: fuel * GJ_PER_TJ for year, row in rows.items() if isinstance(fuel := row.cells.get(column), float)
        }
        if burnt:
            place = partial(place_in, submission, nfr, column)
            lines.append(
                CheckedSeries(nfr, column, base_unit("energy"), burnt, place, fuel=fuel_group(column, chapter))
            )
    other: dict[tuple[Process | None, str], dict[int, float]] = defaultdict(dict)
    for year, row in rows.items():
        if isinstance(amount := row.cells.get(ACTIVITY), float):
            process, unit = meaning(row.label, nfr, chapter)
            other[process, base_unit(unit.measure) if unit else row.label][year] = amount * float(
                unit.scale if unit else 1
            )
    for (process, symbol), values in other.items():
        label = rows[max(values)].label
        name = process.id if process else f'"{label}"' if label else ACTIVITY
        symbol = symbol if meaning(label, nfr, chapter)[1] else ""
        place = partial(place_in, submission, nfr, ACTIVITY)
        lines.append(CheckedSeries(nfr, name, symbol, values, place, process=process, label=label))
    return lines
