import pytest

from decide.model.settings import Selection, Settings
from tests.inputs.projects import STEEL, accepted, load, refused

JUDGEMENT = "judgements:\n  - {nfr: 2C7a, fact: key_category, value: no, reason: Invented.%s}"


def settings(text):
    return accepted(activity=STEEL, inventory=text).settings


def test_blank_keys_take_the_defaults():
    assert settings("# Nothing yet.\ncountry:\njudgements:\nkey_categories:\n") == Settings()


def test_plain_keys():
    text = "format: 1\ncountry: NO\nlanguage: RU\ntrend_formula: IPCC 2006\nabatement_baseline: direct\n"
    assert settings(text) == Settings("NO", "ru", trend_formula="ipcc2006", abatement_baseline="direct")


def test_key_categories():
    text = "key_categories:\n  2.С.5.а: [свинец, PM2.5]\n  2C1: Cd, Hg\n".encode("cp1251")
    assert settings(text).key_categories == {"2C7a": ("Pb", "PM2.5"), "2C1": ("Cd", "Hg")}
    assert settings("key_categories: {}").key_categories == {}


def test_base_years():
    assert settings("base_year: 2005").base_year("TSP") == 2005
    assert [settings("base_year: {SO2: 1980}").base_year(name) for name in ("SOx", "NOx")] == [1980, 1990]


def test_a_judgement():
    (one,) = settings(JUDGEMENT % ", years: [1990-1992, 2020], pollutants: [lead], process: Медь").judgements
    assert one.selection == Selection("2C7a", ("Pb",), (1990, 1991, 1992, 2020))
    assert (one.answer, one.process, one.origin.row) == ("no", "copper", 2)


def test_an_answer():
    (one,) = settings("answers: [{check: coverage-too-low, nfr: 2.C.1, answer: Invented.}]").answers
    assert (one.check, one.selection.nfr, one.text) == ("coverage-too-low", "2C1", "Invented.")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("contry: NO", 'Did you mean "country"?'),
        ("country: NO\ncountry: SE", "repeated"),
        (b"country: Cura\xe7ao \xe0", "Save it as UTF-8"),
        ("format: 2", "Upgrade"),
        ("- a list", "must be a mapping"),
        ("language: de", "en, ru"),
        ("national: absent.xlsx", "no such file"),
        ("key_categories: {2C1: [Pb], 2.C.1: [Cd]}", "2C1 is repeated"),
        ("key_categories: {2C1: [Pbb]}", 'Did you mean "Pb"?'),
        (JUDGEMENT % ", years: 1995-1990", "runs backwards"),
        (JUDGEMENT % ", years: []", "selects nothing"),
        (JUDGEMENT % ", process: steel", "not a process of 2C7a"),
        ((JUDGEMENT % "").replace("key_category", "integrated_plant"), "tree of 2C7a does not ask"),
        ((JUDGEMENT % "").replace("Invented.", ""), "reason: this is missing"),
        ((JUDGEMENT % "").replace("value: no", "value: maybe"), "true, false or unknown"),
        ("answers: [{check: coverage-low, answer: Invented.}]", 'Did you mean "coverage-too-low"?'),
    ],
)
def test_bad_settings(text, message):
    assert message in refused(activity=STEEL, inventory=text)


def test_faults_of_several_keys_come_at_once():
    _, faults = load(activity=STEEL, inventory="colour: red\nlanguage: de\nbase_year: soon\n")
    assert [fault.origin.row for fault in faults] == [1, 2, 3]
