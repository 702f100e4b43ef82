from datetime import date, datetime
from decimal import Decimal

import pytest

from decide.inputs.cells import Broken, Percent
from decide.inputs.numbers import Numbers, flag_of, notation_key, year_of
from decide.model.faults import BadValueError


def read(cell, *others, delimiter=";"):
    return Numbers.settled_by([cell, *others], delimiter).number(cell)


@pytest.mark.parametrize(
    "cell",
    [
        *("1234.5", "1234,5", "1 234,5", "1\xa0234,5", "1\u202f234.5", "1,234.5", "1.234,5", "1'234.5", "1’234.5"),
        *("1.2345e3", "1,2345E+03", "1,2345Е+03", " +1234.5 ", "'1234.5", "１２３４.５", 1234.5),
    ],
)
def test_spellings_of_a_number(cell):
    assert read(cell) == Decimal("1234.5")


@pytest.mark.parametrize(
    ("cell", "other", "value"),
    [
        ("1,234", "2,5", "1.234"),
        ("1,234", "0,125", "1.234"),
        ("1,234", "2.5", "1234"),
        ("1,234", "1,000,000", "1234"),
        ("1.234", "2.5", "1.234"),
        ("1.234", "1.000,5", "1234"),
    ],
)
def test_the_rest_of_the_file_settles_three_digits(cell, other, value):
    assert read(cell, other) == Decimal(value)


@pytest.mark.parametrize("delimiter", [",", ";", "\t", ""])
def test_an_unsettled_comma_is_refused(delimiter):
    with pytest.raises(BadValueError, match="does not settle"):
        read("1,234", "7", 2.5, delimiter=delimiter)


def test_an_unsettled_point_depends_on_the_separator():
    assert read("1.234", delimiter=",") == Decimal("1.234")
    tabbed = Numbers.settled_by(["1.234"], "\t")
    assert tabbed.number("1.234") == tabbed.doubtful["1.234"] == Decimal("1.234")
    with pytest.raises(BadValueError, match="does not settle"):
        read("1.234")


def test_a_file_with_both_marks_settles_nothing():
    assert read("2,5", "2.5") == Decimal("2.5")
    with pytest.raises(BadValueError, match="does not settle"):
        read("1.234", "2,5", "2.5", delimiter=",")


@pytest.mark.parametrize(
    "cell",
    [
        *("nan", "inf", "-1", "−1", "1e400", "1e-400", "1e99999", "12 34", "1,23,4", "10³", "1_000", "<5", "-", "."),
        *("5%", "9" * 5000, float("nan"), float("inf"), True, date(2020, 5, 1), Percent(0.05), Broken("#REF!")),
    ],
)
def test_what_is_not_a_usable_number(cell):
    with pytest.raises(BadValueError):
        read(cell)


def test_per_cent_and_binary_noise():
    assert {Numbers().percent(cell) for cell in (Percent(0.07), "7 %", "7", 7)} == {7}
    assert Numbers().number(0.1 + 0.2) == Decimal("0.3")


def test_notation_keys():
    texts = ("NA", "no", "N.E.", "NО", "С", "NO, IE", "NA/NE", "n/a", "НЕ", "NO 5", "")
    assert [notation_key(text) for text in texts] == ["NA", "NO", "NE", "NO", "C", "IE", "NE", *[None] * 4]


@pytest.mark.parametrize(
    "cell",
    [2020, 2020.0, "2020.0", "2020,00", "2020 г.", "2,020", "2020-12-31", "31.12.2020", datetime(2020, 1, 1)],
)
def test_years(cell):
    assert year_of(cell) == 2020


def test_a_year_typed_into_a_date_cell():
    assert year_of(date(1905, 7, 12)) == 2020


@pytest.mark.parametrize("cell", ["", "20", 2020.5, "2019/2020", "2019-2020", 43831, float("nan"), Broken("#REF!")])
def test_what_is_not_a_year(cell):
    with pytest.raises(BadValueError):
        year_of(cell)


def test_flags():
    assert [flag_of(cell) for cell in ("Да", True, 1.0, "NO", "нет", 0.0, "")] == [True] * 3 + [False] * 4
    with pytest.raises(BadValueError):
        flag_of("partly")
