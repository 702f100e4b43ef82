"""Graustark, the example of a whole country."""

import csv
import re

import pytest
from pytest import approx

import decide
from decide.files import SHIPPED, Folder
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import POLLUTANTS
from decide.pipeline import compute
from tests.conftest import SHARED

EXAMPLE = SHIPPED / "examples" / "graustark"
FILE = SHARED / "data" / "eea-factor-database-2026-02.csv"
with (EXAMPLE / "activity.csv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    if not FILE.exists():
        pytest.skip("the EEA factor database is not at hand")
    folder = tmp_path_factory.mktemp("graustark")
    decide.init(folder, example=True, database=FILE)
    return compute(Folder(folder))


def test_it_names_no_table_or_row_by_number():
    numbered = re.compile(r"\b(table|row)\b|\b[345]-\d", re.I)
    assert [row for row in ROWS if numbered.search(" ".join((row["process"], row["technology"], row["table"])))] == []


def test_it_asks_for_the_database(tmp_path):
    with pytest.raises(decide.InputError, match=r"efdb\.csv"):
        compute(Folder(EXAMPLE))
    with pytest.raises(decide.InputError, match="not the EEA factor database"):
        decide.init(tmp_path, example=True, database=EXAMPLE / "activity.csv")
    assert list(tmp_path.iterdir()) == []


def test_no_cell_is_blank_and_ninety_categories_have_numbers(run):
    cells = {(nfr, name): run.submission.cell(2023, nfr, name) for nfr in IN_TOTAL for name in POLLUTANTS}
    assert [place for place, cell in cells.items() if cell is None] == []
    assert len({nfr for (nfr, _), cell in cells.items() if isinstance(cell, float)}) >= 90


def test_a_borrowed_table_gives_its_figure(run):
    (row,) = (row for row in ROWS if row["nfr"] == "1A3ei")
    # 74 g/GJ, from Table 3-8 of 1.A.4.
    assert run.submission.cell(2023, "1A3ei", "NOx") == approx(float(row["2023"]) * 74 / 1e6)


def test_all_that_stands_is_the_want_of_tier2(run):
    standing = {finding.check for finding in run.findings if finding.severity != "note" and not finding.answer}
    assert standing == {"tier1-for-key-category"}
