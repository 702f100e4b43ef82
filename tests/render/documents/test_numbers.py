import pytest

from decide.render.documents.numbers import factor_scale, mass_scale, percent, rounded
from decide.render.documents.published_table import shown_years
from decide.render.documents.words import Words
from decide.rules.load import load_rules


@pytest.mark.parametrize(
    ("value", "english"),
    [
        (1.2, "1.20"),
        (0.012345, "0.0123"),
        (9.996, "10.0"),
        (999.6, "1 000"),
        (123456.7, "123 457"),
        (-0.5, "−0.500"),
        (0, "0"),
        (1.234e-7, "1.23×10⁻⁷"),
    ],
)
def test_three_significant_digits(value, english):
    assert rounded(value, "en") == english.replace(" ", "\xa0")
    assert rounded(value, "ru") == english.replace(" ", "\xa0").replace(".", ",")


@pytest.mark.parametrize(
    ("share", "shown"), [(0, "0"), (1e-5, "<0.1"), (0.12345, "12.3"), (0.9999, "99.9"), (1, "100")]
)
def test_only_nothing_is_zero_per_cent_and_only_all_is_a_hundred(share, shown):
    assert percent(share, "en") == shown


def test_small_numbers_take_a_smaller_unit():
    assert mass_scale("kt", [0.5]) == (1, "kt")
    assert mass_scale("kt", [0.000002, None]) == (1e6, "kg")
    assert mass_scale("g I-TEQ", [0.002]) == (1e3, "mg I-TEQ")
    assert factor_scale("kt/GJ", [6.4e-8]) == (1e9, "g/GJ")


def test_the_years_shown_fit_a_page():
    assert shown_years([2019, 2020, 2021]) == [2019, 2020, 2021]
    assert shown_years(range(1990, 2024)) == [1990, 2000, 2005, 2010, 2020, 2022, 2023]


def test_russian_nouns_and_units():
    words = Words(load_rules().wording, "ru")
    nouns = [words.count(number, "error").split()[1] for number in (1, 2, 5, 11, 21, 24, 112)]
    assert nouns == ["ошибка", "ошибки", "ошибок", "ошибок", "ошибка", "ошибки", "ошибок"]
    assert [words.unit(one) for one in ("µg I-TEQ/Mg", "% of PM2.5", "kg/hole")] == [
        "мкг I-TEQ/т",
        "% от ТЧ2,5",
        "кг/скв.",
    ]
