"""Finds the parts of an Annex I sheet by their labels, wherever they stand."""

import re
from collections.abc import Iterator
from functools import lru_cache

from attrs import field, frozen

from decide.inputs.cells import Cell, Sheet, column_letters, shown
from decide.inputs.codes import nfr_candidates
from decide.inputs.table import MOST_TITLE_ROWS
from decide.model.annex1 import ACTIVITY, FUELS, GJ_PER_TJ, LABEL
from decide.model.faults import BadValueError, Fault, suggest
from decide.model.pollutant_names import BEYOND_ANNEX1, known_pollutant
from decide.model.pollutants import POLLUTANTS
from decide.model.spelling import fold
from decide.model.units import activity_unit, emission_scale

FEWEST_POLLUTANTS = 3


def _spellings(table: dict[str, str]) -> dict[str, str]:
    return {fold(spelling): name for name, spellings in table.items() for spelling in spellings.split(",")}


_HEADINGS = _spellings(
    {
        "liquid": "liquid fuels, liquid fuel, liquid, жидкое топливо, жидкие виды топлива",
        "solid": "solid fuels, solid fuel, solid, твёрдое топливо, твёрдые виды топлива",
        "gaseous": "gaseous fuels, gaseous fuel, gaseous, газообразное топливо, газообразные виды топлива",
        "biomass": "biomass, биомасса",
        "other": "other fuels, other fuel, другое топливо, прочее топливо, другие виды топлива, прочие виды топлива",
        ACTIVITY: "other activity (specified), other activity, другая деятельность, другая деятельность (указать), "
        "прочая деятельность, другие виды деятельности",
        LABEL: "other activity units, other activity unit, единицы другой деятельности, единицы прочей деятельности, "
        "единицы измерения другой деятельности",
    }
)
_LABELS = _spellings(
    {
        "country": "country, party, страна",
        "year": "year, год",
        "date": "date, reporting, дата",
        "version": "version, версия",
        "scenario": "scenario, сценарий",
    }
)
_PROJECTION = re.compile(r"\bprojections?\b|\bprojected\b|прогноз", re.I)
_ANNEX = re.compile(r"(annex|приложение) (4|iv)", re.I)
_UNIT_IN_HEADING = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]+)[)\]]|,\s([^,]+))")


@frozen(eq=False)
class SheetLayout:
    """Rows and columns count from 0. `labels` holds what stands beside COUNTRY:, YEAR: and their kin."""

    first_row: int
    code_column: int
    labels: dict[str, Cell] = field(factory=dict)
    columns: dict[str, int] = field(factory=dict)
    units: dict[str, str] = field(factory=dict)
    scales: dict[str, float] = field(factory=dict)
    faults: list[Fault] = field(factory=list)


@lru_cache(maxsize=4096)
def named_with_unit(heading: str) -> tuple[str, str]:
    """The pollutant or activity that a heading names, and the unit that it adds, as in "SOx (as SO2) (kt)"."""
    if len(heading) > 200:
        return "", ""
    if name := known_pollutant(heading) or _HEADINGS.get(fold(heading)):
        return name, ""
    parts = _UNIT_IN_HEADING.fullmatch(heading)
    if parts and (name := known_pollutant(parts[1]) or _HEADINGS.get(fold(parts[1]))):
        return name, parts[2] or parts[3]
    return "", ""


def pollutant_row(sheet: Sheet) -> int | None:
    """The first row that has pollutants across."""
    for index, row in enumerate(sheet.rows[:MOST_TITLE_ROWS]):
        names = {named_with_unit(shown(cell))[0] for cell in row if isinstance(cell, str)}
        if len(names.intersection(POLLUTANTS)) >= FEWEST_POLLUTANTS:
            return index
    return None


def cell_at(row: list[Cell], column: int) -> Cell:
    """A cell of a row, which is blank beyond its end."""
    return row[column] if column < len(row) else ""


def find_layout(sheet: Sheet) -> SheetLayout | None:
    """None unless the sheet has pollutants across and NFR codes down."""
    if (header := pollutant_row(sheet)) is None:
        return None
    first = next(place for place, cell in enumerate(sheet.rows[header]) if named_with_unit(shown(cell))[0])
    body = list(enumerate(sheet.rows[header + 1 : header + 1 + MOST_TITLE_ROWS], header + 1))
    coded = {
        place: [index for index, row in body if nfr_candidates(shown(cell_at(row, place)))] for place in range(first)
    }
    if not any(coded.values()):
        return None
    code_column = max(coded, key=lambda place: len(coded[place]))
    above = (index for index in range(header + 1, coded[code_column][0]) if has_units(sheet.rows[index][first:]))
    units_row = next(above, header)
    layout = SheetLayout(units_row + 1, code_column, read_labels(sheet.rows[:header]))
    layout.faults.extend(_place_columns(layout, sheet, header, units_row))
    return layout


def has_units(cells: list[Cell]) -> bool:
    """Whether any of the cells names a unit."""
    for cell in cells:
        try:
            activity_unit(shown(cell))
        except BadValueError:
            continue
        return True
    return False


def label_name(text: str) -> str:
    """What a label of the title block asks for, such as "year"; blank for any other text."""
    return _LABELS.get(fold(text), "")


def read_labels(rows: list[list[Cell]]) -> dict[str, Cell]:
    """What the title block says: each label's value is in the same cell after a colon, or in the next filled one."""
    labels: dict[str, Cell] = {}
    title = next((cell for row in rows for cell in row if shown(cell)), "")
    for row in rows:
        filled = [cell for cell in row if shown(cell)]
        for cell, following in zip(filled, [*filled[1:], ""], strict=False):
            label, _, rest = shown(cell).partition(":")
            if name := label_name(label):
                # The template's hint, "(as ISO2 code)", is what follows a value left blank.
                labels.setdefault(name, rest.strip() or ("" if shown(following).startswith("(") else following))
            # Only the title says what the sheet is. A note below it may well mention projections.
            elif (cell is title or _ANNEX.match(label)) and _PROJECTION.search(shown(cell)):
                labels.setdefault("projection", cell)
    return labels


def _place_columns(layout: SheetLayout, sheet: Sheet, header: int, units_row: int) -> Iterator[Fault]:
    for place in range(layout.code_column + 1, max(len(sheet.rows[header]), len(sheet.rows[units_row]))):
        # A heading merged over two rows has its text in the upper one.
        texts = [shown(cell_at(row, place)) for row in sheet.rows[max(header - 1, 0) : header + 1]]
        heading = texts[-1] or texts[0]
        name, unit = named_with_unit(heading)
        unit = (shown(cell_at(sheet.rows[units_row], place)) if units_row > header else "") or unit
        column = f"column {column_letters(place)}"
        if fold(heading) in BEYOND_ANNEX1:
            continue
        if not name:
            if has_units([unit]) and (not layout.columns or place < layout.columns.get(ACTIVITY, place + 1)):
                cause = f'the heading "{heading}" is no pollutant or fuel of Annex I.'
                yield Fault(sheet.at(header), cause, suggest(heading, POLLUTANTS) if heading else "Type it.", column)
        elif name in layout.columns:
            yield Fault(sheet.at(header), f"a second column is headed {name}.", "Keep one.", column)
        else:
            layout.columns[name] = place
            try:
                layout.scales[name], layout.units[name] = _scale(name, unit), unit
            except BadValueError as error:
                yield error.at(sheet.at(units_row), f"{column} ({name})")


def _scale(name: str, unit: str) -> float:
    if name in (ACTIVITY, LABEL):
        return 1.0
    if not unit:
        raise BadValueError("the unit is missing.", "Give it in the row under the headings, as the template does.")
    if name not in FUELS:
        return float(emission_scale(unit, name))
    if (found := activity_unit(unit)).measure != "energy":
        raise BadValueError(f'"{unit}" is not energy.', "Annex I gives fuel in TJ, by net calorific value.")
    return float(found.scale / GJ_PER_TJ)
