import pytest

from decide.inputs.codes import nfr_candidates, nfr_code, pollutant_name, pollutant_or_size_class
from decide.model.faults import BadValueError
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import POLLUTANTS


@pytest.mark.parametrize(
    ("code", "spellings"),
    [
        ("2C1", "2.C.1; 2 C 1; 2c1; N14 2C1; NFR 2.C.1.; 2.С.1; 2C1 Iron and steel; 2.C.1 - Чугун и сталь"),
        ("1A2b", "1.А.2.б; 1 A 2 b"),
        ("1B1a", "1.В.1.а"),
        ("1A2gviii", "1.A.2.g.viii; 1 A 2 g viii; 1 A 2 g viii Other industry"),
        ("2C7a", "2C5a; 2.С.5.а; N09 2 C 5 a"),
        ("2C5", "2.C.5"),
        ("1A3di(i)", "1 A 3 d i (i); 1.A.3.d.i.i"),
        ("1A3dii", "1 A 3 d ii"),
        ("2A6", "N09 2A3"),
    ],
)
def test_spellings_of_a_code(code, spellings):
    assert {nfr_code(text) for text in spellings.split("; ")} == {code}


def test_every_code_and_pollutant_is_its_own_spelling():
    assert [nfr_code(code) for code in CATEGORIES] == list(CATEGORIES)
    assert tuple(map(pollutant_name, POLLUTANTS)) == POLLUTANTS


@pytest.mark.parametrize(
    ("text", "message"), [("1A2fi", "1A2f or 1A2gviii"), ("1A2", "group"), ("2X1", "not an NFR"), ("", "missing")]
)
def test_codes_that_name_no_one_category(text, message):
    with pytest.raises(BadValueError, match=message):
        nfr_code(text)


def test_a_split_code_has_candidates():
    assert nfr_candidates("1 A 2 f i") == ("1A2f", "1A2gviii")


@pytest.mark.parametrize(
    ("pollutant", "spellings"),
    [
        ("NOx", "NOX; NOx (as NO2); Nitrogen oxides (NOx/NO2); Оксиды азота"),
        ("SOx", "SO2; SO₂; SOx\n(as SO2); Sulphur oxides (SOx/SO2)"),
        ("NMVOC", "НМЛОС; Non-methane volatile organic compounds (NMVOC)"),
        ("PM2.5", "PM2,5; pm25; ТЧ2,5; РМ2.5"),
        ("PM10", "Particulate matter (PM10)"),
        ("TSP", "ОКВЧ"),
        ("CO", "СО; Carbon monoxide (CO)"),
        ("Pb", "Lead and compounds (as Pb); свинец; PB"),
        ("PCDD/F", "PCDD/ PCDF (dioxins/ furans); PCDD + PCDF (dioxins + furans) (as Teq); ПХДД/Ф"),
        ("BaP", "benzo(a) pyrene; Бензо(а)пирен"),
        ("IcdP", "Indeno (1,2,3-cd) pyrene"),
        ("PAH4", "Total 1-4; Polycyclic aromatic hydrocarbons (PAHs)"),
        ("PCB", "PCBs; Polychlorinated biphenyls (PCBs); ПХБ"),
    ],
)
def test_spellings_of_a_pollutant(pollutant, spellings):
    assert {pollutant_name(text) for text in spellings.split("; ")} == {pollutant}


@pytest.mark.parametrize("text", ["CO2", "Co", "PM>10", "PM", "NOx (as N)", "Lead (as Cd)", ""])
def test_what_is_not_a_pollutant(text):
    with pytest.raises(BadValueError):
        pollutant_name(text)


def test_size_classes_are_told_from_fractions():
    texts = ("PM > 10", "ТЧ2,5–10", "<2.5 µm", "PM10")
    assert [pollutant_or_size_class(text) for text in texts] == ["PM>10", "PM2.5-10", "PM<2.5", "PM10"]


@pytest.mark.parametrize("text", ["Все 4 ПАУ", "Всего 1-4"])
def test_the_sum_of_pahs_in_russian(text):
    assert pollutant_name(text) == "PAH4"
