"""Small invented projects, held in memory."""

import io

import xlsxwriter

from decide.files import Stored
from decide.inputs.project import load_project
from decide.rules.load import load_rules

STEEL = "year,nfr,value,unit\n2020,2C1,10,kt\n"


def load(files=None, **tables):
    """The project and its faults. A keyword names a CSV table, or `inventory` the settings."""
    named = {f"{name}.{'yaml' if name == 'inventory' else 'csv'}": text for name, text in tables.items()}
    contents = {
        name: text.encode() if isinstance(text, str) else text for name, text in (named | (files or {})).items()
    }
    faults = []
    return load_project(Stored(contents), RULES, faults), faults


def accepted(files=None, **tables):
    project, faults = load(files, **tables)
    assert [str(fault) for fault in faults] == []
    return project


def refused(files=None, **tables):
    """The text of the one fault."""
    faults = [str(fault) for fault in load(files, **tables)[1]]
    assert len(faults) == 1, faults
    return faults[0]


def one_row(**cells):
    """A table of one row: 10 kt of 2C1 in 2020, but for the cells given."""
    row = {"year": "2020", "nfr": "2C1", "value": "10", "unit": "kt"} | cells
    return ",".join(row) + "\n" + ",".join(f'"{cell}"' for cell in row.values()) + "\n"


def told(project):
    return [observation.check for observation in project.observations]


def workbook(finish=None, **sheets):
    """A cell given as (value, format) takes that number format. `finish` gets the last sheet."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    value, code = cell if isinstance(cell, tuple) else (cell, None)
                    sheet.write(row, column, value, code and book.add_format({"num_format": code}))
        if finish:
            finish(sheet)
    return content.getvalue()


RULES = load_rules()
