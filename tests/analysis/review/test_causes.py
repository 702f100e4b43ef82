"""One cause, one finding."""

import pytest
from attrs import evolve

from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from tests.analysis.review.country import (
    YEARS,
    caused_by,
    cells,
    keyed,
    reviewed,
    scaled,
    swapped,
    together,
    told,
    workbook,
)


def test_the_invented_country_has_no_error():
    assert [finding for finding in reviewed(workbook()).findings if finding.severity == "error"] == []


@pytest.mark.parametrize(
    ("first", "second", "years"),
    [("NOx", "SOx", [2015]), ("Cd", "Hg", [2020, 2021]), ("NMVOC", "NH3", YEARS), ("PM2.5", "PM10", YEARS)],
)
def test_swapped_columns_are_named(first, second, years):
    (finding,) = caused_by(swapped(first, second), years)
    assert (finding.check, finding.pollutants, finding.years) == ("columns-swapped", (first, second), tuple(years))


def test_swapped_fuels_are_named():
    def change(rows):
        for row in rows.values():
            row.fuels["liquid"], row.fuels["solid"] = row.fuels["solid"], row.fuels["liquid"]

    (finding,) = caused_by(change, [2018])
    assert "liquid and solid seem to be swapped" in finding.message.en


def test_swapped_rows_are_named():
    def change(rows):
        rows["1A3bi"], rows["1A3bii"] = rows["1A3bii"], rows["1A3bi"]

    (finding,) = caused_by(change, [2019])
    assert (finding.check, finding.nfr, finding.years) == ("rows-swapped", "1A3bi", (2019,))


@pytest.mark.parametrize(
    ("years", "by", "names", "stop"), [([2018], 1, None, 30), ([2015], -1, ["NOx"], 30), (YEARS, 1, None, 127)]
)
def test_shifted_rows_are_named(years, by, names, stop):
    def change(rows):
        codes = IN_TOTAL[3:stop][::by]
        for name in names or rows["1A1a"].emissions:
            moved = [Notation.NA, *(rows[code].emissions[name] for code in codes)]
            for code, cell in zip(codes, moved, strict=False):
                rows[code].emissions[name] = cell

    finding, *others = caused_by(change, years)
    assert (finding.check, finding.years) == ("rows-shifted", tuple(years))
    assert f"1 row too {'low' if by > 0 else 'high'}" in finding.message.en
    assert not [other for other in others if other.severity == "error" or len(years) == 1]


@pytest.mark.parametrize(("source", "copy"), [(2020, 2021), (2020, 2016)])
def test_a_copied_year_is_the_one_that_does_not_fit(source, copy):
    def change(rows):
        rows.update({code: evolve(row) for code, row in workbook().sheets[source].rows.items()})

    (finding,) = caused_by(change, [copy])
    assert (finding.check, finding.years) == ("year-copied", (copy,))
    assert f"repeat those of {source}" in finding.message.en


@pytest.mark.parametrize(
    ("codes", "by", "years"),
    [("", 10, [2017]), ("", 1000, YEARS), ("", 0.001, YEARS), ("1A3bi 1A3bii 1A3biv", 1000, [2019])],
)
def test_a_column_in_the_wrong_unit(codes, by, years):
    findings = caused_by(scaled(codes, "CO", by), years)
    assert told(findings) == [("column-slip", "", "CO")]
    assert (f"{by} times higher" if by > 1 else "1000 times lower") in findings[0].message.en


def test_a_column_that_is_wrong_throughout_hides_no_other_fault():
    change = together(keyed("3B1a", "NH3", "NE"), swapped("NH3", "SOx"))
    swap, omission = caused_by(change)
    assert told([swap, omission]) == [("columns-swapped", "", "SOx", "NH3"), ("source-omitted", "3B1a", "NH3")]
    assert "once the fault of its whole column is undone" in omission.message.en


def test_a_total_that_is_right_for_the_rows_as_they_should_be_is_not_told_again():
    book, sound = workbook(swapped("NOx", "NMVOC"), [2018]), workbook()
    book.sheets[2018].rows["NATIONAL TOTAL"] = sound.sheets[2018].rows["NATIONAL TOTAL"]
    assert [finding.check for finding in reviewed(book).findings if finding.severity == "error"] == ["columns-swapped"]


def test_a_figure_that_is_carried_on():
    (finding,) = caused_by(
        lambda rows: rows["2D3d"].emissions.update(NMVOC=cells()[2019]["2D3d"]["NMVOC"]), [2020, 2021]
    )
    assert (finding.check, finding.nfr, finding.years) == ("figures-repeated", "2D3d", (2020, 2021))


def test_a_category_that_swings_is_one_finding():
    (finding,) = caused_by(scaled("2D3d", "NMVOC", 3), [2016, 2019, 2021])
    assert (finding.check, finding.nfr, finding.years) == ("series-erratic", "2D3d", (2016, 2019, 2021))
