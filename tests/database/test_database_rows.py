import io
from decimal import Decimal

import pytest
import xlsxwriter

from decide import InputError
from decide.database.notes import read_notes
from decide.database.rows import read_database
from decide.database.units import read_unit
from decide.rules.load import rule_files
from tests.invented_database import DATABASE, as_csv, records, row_of

NOTES = read_notes(rule_files())


def read(content):
    return read_database(content.encode() if isinstance(content, str) else content, "efdb", NOTES).rows


@pytest.mark.parametrize(
    ("text", "pollutant", "grams", "measure", "basis"),
    [
        ("g/MG crude oil input", "CO", "1", "mass", "crude oil input"),
        ("µg/te clinker", "HCB", "1e-6", "mass", "clinker"),
        ("μg/m3 fresh feed", "Pb", "1e-6", "volume", "fresh feed"),
        ("ug I-TEQ/tonne fuel", "PCDD/F", "1e-6", "mass", "fuel"),
        ("I-Teq ng/GJ", "PCDD/F", "1e-9", "energy", ""),
        ("mg/ kg fuel", "Zn", "1", "mass", "fuel"),
        ("ton/kton produced", "NMVOC", "1000", "mass", "produced"),
        ("ton/ha/year", "TSP", "1e6", "area", "for a year"),
        ("kg/hl beer", "NMVOC", "1e4", "volume", "beer"),
        ("g km-1 vehicle-1", "TSP", "1", "distance", "driven"),
        ("kg/car", "NMVOC", "1000", "vehicles", ""),
        ("g/vehicle/day", "NMVOC", "1", "vehicle-days", ""),
        ("kg AAP–1 a–1", "TSP", "1000", "head", "average population"),
        ("g/Mg (100% H2SO4)", "SOx", "1", "mass", "100% H2SO4"),
    ],
)
def test_a_unit_is_read_with_its_basis(text, pollutant, grams, measure, basis):
    unit, found = read_unit(text, pollutant, NOTES)
    assert (unit.scale, unit.measure, found) == (Decimal(grams), measure, basis)


@pytest.mark.parametrize(
    ("text", "pollutant"),
    [
        *[(text, "NOx") for text in ("g/mg", "g/t km", "g/t per day", "g/t 1000", "g/m3/kPa", "kg/hr", "", "g")],
        ("% of PM1.8", "BC"),
        ("ng I-TEQ/GJ", "PCB"),
        ("kg a–1 AAP–1 NH3", "NOx"),
    ],
)
def test_a_unit_that_is_not_wholly_understood_is_not_read(text, pollutant):
    assert read_unit(text, pollutant, NOTES) is None


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        (("Pb", "g/Mg lime"), "blank"),
        (("NC",), "text"),
        (("Cd", "1.5"), "shifted"),
        (("g/bushel",), "unit"),
        (("CO2",), "not-annex"),
        (("4.44",), "efficiency"),
        (("Canister",), "model"),
        (("Total",), "left-out"),
        (("NO", "0.05"), "noted"),
    ],
)
def test_an_unusable_row_carries_its_reason(cells, reason):
    row = next(one for one in read(DATABASE) if one.origin.row == row_of(*cells))
    assert (row.reason.key, row.unit) == (f"database.{reason}", None)


def test_the_file_reads_the_same_once_a_spreadsheet_has_saved_it():
    def said(content):
        return [(one.origin.row, one.table, one.value, one.lower, one.unit, one.categories) for one in read(content)]

    def is_number(cell):
        return cell.replace(".", "", 1).isdigit()

    commas = [[cell.replace(".", ",") if is_number(cell) else cell for cell in reversed(row)] for row in records()]
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(records()):
            sheet.write_row(index, 0, [float(cell) if is_number(cell) else cell for cell in row])
    assert said(as_csv(commas, ";")) == said(content.getvalue()) == said(DATABASE)


@pytest.mark.parametrize("content", ["", "year,nfr,value\n2020,2A1,1\n", DATABASE.replace("CI_lower", "low")])
def test_another_file_is_refused(content):
    with pytest.raises(InputError):
        read(content)
