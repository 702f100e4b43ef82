from decimal import Decimal

import pytest

from decide.model.faults import BadValueError
from decide.model.units import activity_unit, emission_scale, factor_unit


@pytest.mark.parametrize(
    ("spellings", "measure", "scale"),
    [
        ("t; Mg; T; tonnes; т; Мг; t/yr; т/год; [t]; 1000 kg", "mass", "1"),
        ("kt; KT; Gg; kt.; ｋｔ; тыс. т; тыс.т; ТЫС. ТОНН; 1000 t; 10³ t; 10^3 Mg; '000 t; kt steel", "mass", "1e3"),
        ("Mt; Tg; млн т; млн. тонн; million tonnes; 10⁶ t; Мт", "mass", "1e6"),
        ("TJ; tj; ТДж; TJ NCV; тыс. ГДж", "energy", "1e3"),
        ("PJ; ПДж", "energy", "1e6"),
        ("MWh; МВт·ч; тыс. кВт*ч", "energy", "3.6"),
        ("toe; т н.э.", "energy", "41.868"),
        ("ktoe", "energy", "41868"),
        ("tce; т у.т.; т.у.т.; тут; t coal equivalent", "energy", "29.3076"),
        ("тыс. т у.т.", "energy", "29307.6"),
        ("ha; га", "area", "1"),
        ("m²; m2; m^2; кв. м", "area", "1e-4"),
        ("1000 m3; тыс. м³; тыс. куб. м", "volume", "1e3"),
        ("holes; скважин", "holes", "1"),
        ("1000 head; тыс. голов", "head", "1e3"),
    ],
)
def test_activity_units(spellings, measure, scale):
    for text in spellings.split("; "):
        unit = activity_unit(text)
        assert (unit.measure, unit.scale) == (measure, Decimal(scale)), text


@pytest.mark.parametrize("text", ["mg", "MG", "mt", "MT", "мт", "мг", "mton", "mm3"])
def test_case_that_changes_the_size_is_asked_about(text):
    with pytest.raises(BadValueError, match="ambiguous"):
        activity_unit(text)


@pytest.mark.parametrize(
    "text", ["", "t/day", "t per month", "t, thousands", "t thousnd", "t km", "TJ GCV", "t as N", "t 1000", "bbl"]
)
def test_what_would_change_an_activity_is_not_passed_over(text):
    with pytest.raises(BadValueError):
        activity_unit(text)


@pytest.mark.parametrize(
    ("spellings", "measure", "grams"),
    [
        ("g/Mg; g/t; г/т; г/Мг стали; g/Mg steel; mg/kg; kg/kt; g per tonne", "mass", "1"),
        ("kg/t; kg/Mg coal produced", "mass", "1e3"),
        ("µg I-TEQ/Mg; μg I-TEQ/Mg; ug/t; мкг I-TEQ/Мг", "mass", "1e-6"),
        ("ng I-TEQ/GJ", "energy", "1e-9"),
        ("mg/GJ; g/TJ; мг/ГДж", "energy", "1e-3"),
        ("t/GJ", "energy", "1e6"),
        ("Mg/ha; Mg/ha/year", "area", "1e6"),
        ("kg/hole", "holes", "1e3"),
        ("kg/1000 head", "head", "1"),
    ],
)
def test_factor_units(spellings, measure, grams):
    for text in spellings.split("; "):
        unit = factor_unit(text)
        assert (unit.symbol, unit.measure, unit.scale) == (text, measure, Decimal(grams))


@pytest.mark.parametrize("text", ["% of PM2.5", "% от ТЧ2,5", "%PM2.5"])
def test_shares(text):
    assert (factor_unit(text).share_of, factor_unit(text).scale) == ("PM2.5", Decimal("0.01"))


@pytest.mark.parametrize("text", ["g", "g/mg", "MG/GJ", "GJ/t", "g/t/day", "% of dust", "g N/GJ", "g/GJ as S"])
def test_bad_factor_units(text):
    with pytest.raises(BadValueError):
        factor_unit(text)


@pytest.mark.parametrize("text", ["g S/GJ", "g/GJ as S", "g (as S)/GJ", "g SO2-S/GJ"])
def test_a_factor_as_sulphur_is_doubled(text):
    assert factor_unit(text, "SOx").scale == 2


@pytest.mark.parametrize(
    ("text", "pollutant", "scale"),
    [
        ("kg", "Pb", 1e-3),
        ("kg/a", "NOx", 1e-6),
        ("Mg", "TSP", 1e-3),
        ("тыс. т", "CO", 1),
        ("kg Pb", "Pb", 1e-3),
        ("g I-TEQ", "PCDD/F", 1),
        ("mg I-TEQ", "PCDD/F", 1e-3),
        ("kg", "PCDD/F", 1e3),
        ("kt (as NO2)", "NOx", 1),
        ("kt as N", "NOx", 46 / 14),
        ("kt NH3-N", "NH3", 17 / 14),
        ("t as S", "SOx", 2e-3),
    ],
)
def test_emission_units(text, pollutant, scale):
    assert float(emission_scale(text, pollutant)) == pytest.approx(scale, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "pollutant"),
    [("t as C", "NMVOC"), ("t as N", "SOx"), ("g I-TEQ", "PCB"), ("mg", "NOx"), ("Mg", "PCDD/F"), ("kg/t", "Pb")],
)
def test_emission_units_that_cannot_be_converted(text, pollutant):
    with pytest.raises(BadValueError):
        emission_scale(text, pollutant)
