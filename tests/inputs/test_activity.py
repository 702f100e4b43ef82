from decimal import Decimal

import pytest

from decide.rules.wording import word
from tests.inputs.projects import RULES, STEEL, accepted, load, one_row, refused, workbook

COAL = {"nfr": "1A2c", "fuel": "hard coal"}
GAS = {"nfr": "1A2c", "fuel": "природный газ"}
HANDLING = {"nfr": "1B1a", "process": "handling"}


def row_of(**cells):
    return accepted(activity=one_row(**cells)).activity[0]


@pytest.mark.parametrize(
    ("cells", "named"),
    [
        ({}, "2C1 steel"),
        ({"process": "-", "abatement": "None"}, "2C1 steel"),
        ({"process": "Pig_Iron"}, "2C1 pig-iron"),
        ({"process": "Агломерат"}, "2C1 sinter"),
        ({"process": "Electric arc furnace"}, "2C1 steel eaf"),
        ({"nfr": "40207"}, "2C1 steel eaf"),
        ({"nfr": "SNAP 04 02 07", "process": "steel"}, "2C1 steel eaf"),
        ({"nfr": "040201", "process": "pushing"}, "1B1b pushing"),
        ({"nfr": "1.А.2.б", "process": "030309"}, "1A2b copper secondary"),
        ({"nfr": "1A2b", "process": "глинозем"}, "1A2b alumina"),
        ({"nfr": "1A2fi", "process": "cement"}, "1A2f cement"),
        ({"technology": "Всего"}, "2C1 steel total"),
        ({"technology": "ЕАF", "abatement": "ESP"}, "2C1 steel eaf dry-esp"),
        ({"technology": "ohf", "abatement": "ESP"}, "2C1 steel ohf esp"),
        ({"technology": "unknown", "abatement": "modern"}, "2C1 steel unknown modern"),
        ({"nfr": "2C7a", "abatement": "modern + metals control"}, "2C7a copper metals-control modern"),
        ({"nfr": "1A2f", "process": "cement", "fuel": "Твердое топливо", "unit": "TJ"}, "1A2f cement solid"),
        ({"nfr": "1A2c", "value": "NO", "unit": ""}, "1A2c fuel"),
        ({"unit": "тыс. т стали"}, "2C1 steel"),
    ],
)
def test_names_resolve(cells, named):
    stratum = row_of(**cells).stratum
    parts = (stratum.nfr, stratum.process, stratum.technology, *stratum.abatement, stratum.fuel)
    assert " ".join(filter(None, parts)) == named


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"process": "pelets"}, 'process: "pelets" is not a process of 2C1. Did you mean "pellets"?'),
        ({"process": "агламерат"}, "(sinter)"),
        ({"process": "cement"}, "belongs to 1A2f"),
        ({"nfr": "2A1"}, "`factor_database:`"),
        ({"nfr": "1A2fi", "fuel": "solid", "unit": "TJ"}, "1A2f or 1A2gviii"),
        ({"nfr": "040209"}, "SNAP code of exactly one"),
        ({"nfr": "040207", "process": "sinter"}, "SNAP 040207 is 2C1 steel eaf"),
        ({"process": "eaf", "technology": "bof"}, "says eaf"),
        ({"technology": "sinter"}, "It is a process"),
        ({"technology": "eaf", "abatement": "wet-scrubber"}, "exists only for bof and pig-iron"),
        ({"technology": "bof", "abatement": "modren"}, 'Did you mean "modern"?'),
        ({"nfr": "1A2b", "process": "zinc"}, "primary or secondary"),
        ({"nfr": "1A2c", "unit": "TJ"}, "needs a fuel"),
        ({"fuel": "solid"}, "not estimated from fuel"),
        ({"unit": "TJ"}, 'activity.csv, row 2, unit: "TJ" is energy, but 2C1 steel is counted by mass (t, kt, Mt).'),
        ({"nfr": "1B1a", "unit": "ha"}, "If this is storage"),
        ({"nfr": "1B1b", "unit": "kt coal"}, "Add the column coke_yield"),
        ({"unit": "mt"}, "ambiguous"),
        ({"unit": ""}, "unit is missing"),
        ({"value": ""}, "value: this is blank"),
        ({"value": "-3"}, "negative"),
        (COAL, "no ncv"),
        (COAL | {"ncv": "#REF!"}, "ncv: the cell holds the error"),
        (COAL | {"ncv": "5700"}, "not a calorific value"),
        (COAL | {"ncv": "0.024"}, "not a calorific value"),
        (COAL | {"unit": "TJ", "sulphur": "1", "ncv": "24000"}, "not a calorific value"),
        (COAL | {"unit": "ha"}, "fuel is counted by energy"),
        (COAL | {"unit": "TJ", "retention": "10"}, "more than 1"),
        (GAS | {"unit": "1000 m3", "ncv": "34", "sulphur": "0.1"}, "given by volume"),
        (GAS | {"unit": "1000 m3", "ncv (GJ/t)": "48"}, "needs GJ/1000 m3"),
        ({"nfr": "1A2c", "fuel": "gas oil", "unit": "m3", "ncv": "43"}, "not a calorific value"),
        (HANDLING | {"moisture": "0"}, "above zero"),
        (HANDLING | {"moisture": "120"}, "more than the whole"),
    ],
)
def test_bad_rows(cells, message):
    assert message in refused(activity=one_row(**cells))


def test_fuel_by_mass_shows_its_sum():
    row = row_of(**COAL, ncv="24.5")
    assert (row.amount, row.stratum.measure, row.stratum.inputs) == (245_000, "energy", ())
    assert word(row.derivation, RULES.wording, "en") == "10 kt of fuel is 10000 t; × 24.5 GJ/t = 245000 GJ."


def test_fuel_by_volume():
    row = row_of(**GAS, unit="млн м3", ncv="34")
    assert row.amount == 340_000
    assert "10000 тыс. м³" in word(row.derivation, RULES.wording, "ru")


def test_cells_formatted_as_per_cent():
    header = ["year", "nfr", "fuel", "value", "unit", "uncertainty", "sulphur", "retention", "ncv"]
    book = workbook(activity=[header, [2020, "1A2c", "solid", 1, "TJ", (0.05, "0%"), (0.012, "0.0%"), (0.1, "0%"), 24]])
    (row,) = accepted({"inventory.xlsx": book}).activity
    assert (row.uncertainty, row.stratum.inputs) == (5, (("ncv", 24), ("retention", 0.1), ("sulphur", 1.2)))


def test_all_faults_come_at_once_with_the_sound_rows():
    project, faults = load(activity=STEEL + "20,2X1,x,kt\n2021,2C1,1,TJ\n2022,2C1,1,TJ\n2023,2C1,0.1,ktoe\n")
    places = [(3, "nfr"), (3, "value"), (3, "year"), (4, "unit"), (5, "unit"), (6, "unit")]
    assert sorted((fault.origin.row, fault.column) for fault in faults) == places
    assert [row.amount for row in project.activity] == [10_000]


def test_duplicates_are_found_however_they_are_spelt():
    assert "row 3: this row is a duplicate of row 2" in refused(activity=STEEL + "2020.0,2.C.1,5,t\n")


def test_labelled_rows_share_one_stratum():
    north, south = accepted(activity="year,nfr,label,value,unit\n2020,2C1,N,0.1,kt\n2020,2.C.1,S,0.8,t\n").activity
    assert north.stratum is south.stratum
    assert north.amount + south.amount == Decimal("100.8")


@pytest.mark.parametrize(
    "header",
    [
        "Год (year);Код НО (nfr);Значение (value);Единица (unit)",
        "Год / Year;Код / NFR;Значение / Value;Единица / Unit",
        "Отчетный год;Категория НО;Данные о деятельности;Размерность",
        "year;nfr;value (kt);unit",
    ],
)
def test_headings_in_two_languages_and_a_unit_stated_twice(header):
    assert accepted(activity=f"{header}\n2020;2C1;4;тыс. т\n").activity[0].amount == 4000


@pytest.mark.parametrize(
    ("cells", "stratum"),
    [
        ({"nfr": "1A2c", "fuel": "Топливо дизельное", "unit": "ТДж (НТС)"}, "fuel / gas-oil"),
        ({"process": "Сталь конвертерная", "uncertainty": "—"}, "steel / bof"),
        (
            {"process": "Загрузка доменной печи", "Технологии снижения загрязнений": "wSV (средний)"},
            "pig-iron / wet-scrubber",
        ),
        ({"nfr": "40207.0", "unit": "Мг произв. стали"}, "steel / eaf"),
    ],
)
def test_names_as_statistics_and_the_guidebook_give_them(cells, stratum):
    assert str(accepted(activity=one_row(**cells)).activity[0].stratum) == stratum


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"nfr": "1.А.2.в", "fuel": "gas", "unit": "TJ"}, "in Latin letters"),
        ({"nfr": "2C1 and 2C2"}, "a row of its own"),
        ({"value": "н/д"}, "NE (not estimated)"),
        ({"nfr": "1A2c", "fuel": "coal", "ncv (kcal/kg)": "6000"}, 'cannot be read in "kcal/kg"'),
    ],
)
def test_what_could_mean_two_things_gets_one_message(cells, message):
    assert message in refused(activity=one_row(**cells))
