"""inventory.xlsx: a sheet for each table, with drop-down lists of the accepted names."""

import io
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from decide.inputs.cells import column_letters
from decide.inputs.columns import EFFICIENCIES, FACILITY_EMISSIONS, FACTORS
from decide.model.catalogue import Named
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import POLLUTANTS, SIZE_CLASSES, UNITS
from decide.model.project import TOTAL, UNKNOWN
from decide.model.rules import Rules
from decide.model.units import usual_units
from decide.starter.placing import Placed
from decide.starter.templates import Template

_LAST_ROW = 1_048_575
_LISTS = "lists"
_NAME_COLUMNS = ("nfr", "process", "technology", "abatement", "fuel")
_OWN_LISTS = {
    (FACILITY_EMISSIONS.name, "unit"): "emission unit",
    (FACTORS.name, "unit"): "factor unit",
    (EFFICIENCIES.name, "pollutant"): "pollutant or size class",
}
# A warning and not a stop: synonyms, other units and the user's own names are accepted too.
_NOT_LISTED = {"error_type": "warning", "error_message": "This is not in the list. Keep it all the same?"}


def project_workbook(templates: Sequence[Template], rows: Mapping[str, Sequence[Placed]], rules: Rules) -> bytes:
    """inventory.xlsx: a sheet for each table, with drop-down lists. `rows` are by table."""
    import xlsxwriter

    buffer = io.BytesIO()
    names = list(_names(rules))
    lists = _lists(names, rules)
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(buffer, options) as book:
        for template in templates:
            filled = [[row.get(name) for name in template.columns] for row in rows.get(template.name, ())]
            sheet = _add_sheet(book, template.name, template.columns, filled)
            for place, column in enumerate(template.columns):
                if (name := _OWN_LISTS.get((template.name, column), column)) in lists:
                    letter = column_letters(list(lists).index(name))
                    source = f"={_LISTS}!${letter}$2:${letter}${len(lists[name]) + 1}"
                    rule = {"validate": "list", "source": source, **_NOT_LISTED}
                    sheet.data_validation(1, place, _LAST_ROW, place, rule)
        guide = [[each.name, line.lstrip("# ")] for each in templates for line in each.comments]
        _add_sheet(book, "guide", ["table", "how to fill it in"], guide)
        _add_sheet(book, "names", [*_NAME_COLUMNS, "English", "Русский"], names)
        sheet = _add_sheet(book, _LISTS, list(lists), [])
        for place, accepted in enumerate(lists.values()):
            sheet.write_column(1, place, accepted)
        sheet.hide()
    return buffer.getvalue()


def _add_sheet(book: Any, name: str, header: Sequence[str], rows: Sequence[Sequence[object]]) -> Any:
    sheet = book.add_worksheet(name)
    sheet.write_row(0, 0, header, book.add_format({"bold": True, "bg_color": "#E7ECF2"}))
    for index, row in enumerate(rows, 1):
        sheet.write_row(index, 0, row)
    for place, heading in enumerate(header):
        width = max([len(heading), 14, *(len(str(row[place])) for row in rows)])
        sheet.set_column(place, place, min(width + 2, 120))
    sheet.freeze_panes(1, 0)
    return sheet


def _names(rules: Rules) -> Iterator[list[str]]:
    """Which names go together, in the order of _NAME_COLUMNS, with their titles."""

    def row(named: Named, *ids: str) -> list[str]:
        return [*ids, *[""] * (len(_NAME_COLUMNS) - len(ids)), named.name.en, named.name.ru]

    for nfr, chapter in rules.chapters.items():
        for process in chapter.processes_of(nfr).values():
            yield row(process, nfr, process.id)
            general = [("", process.general)] if process.general else []
            for name, technology in [*general, *process.technologies.items()]:
                if name:
                    yield row(technology, nfr, process.id, name)
                yield from (row(each, nfr, process.id, name, each.id) for each in technology.abatement.values())
    for chapter in rules.distinct_chapters():
        yield from (row(fuel, "", "", "", "", fuel.id) for fuel in chapter.fuels.values())


def _lists(names: list[list[str]], rules: Rules) -> dict[str, list[str]]:
    lists = {column: sorted({row[place] for row in names} - {""}) for place, column in enumerate(_NAME_COLUMNS)}
    lists["technology"] += [TOTAL, UNKNOWN]
    chapters = rules.distinct_chapters()
    measures = dict.fromkeys(process.measure for chapter in chapters for process in chapter.processes.values())
    factors = (factor for chapter in chapters for table in chapter.tables.values() for factor in table.factors.values())
    return lists | {
        "nfr": list(CATEGORIES),
        "unit": [unit for measure in measures for unit in usual_units(measure).split(", ")],
        "confidential": ["yes", "no"],
        "pollutant": list(POLLUTANTS),
        "emission unit": list(dict.fromkeys(UNITS.values())),
        "factor unit": sorted({factor.unit.symbol for factor in factors}),
        "pollutant or size class": [*POLLUTANTS, *SIZE_CLASSES],
    }
