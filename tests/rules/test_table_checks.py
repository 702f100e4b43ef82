import re

import pytest

from decide.rules.chapters import load_chapters
from decide.rules.load import rule_files
from decide.rules.proving.chapter_flaws import chapter_flaws
from decide.rules.table_checks import above_general, outliers, table_flaws
from decide.rules.tables import load_table
from tests.proof.rule_folders import changed, sixth_chapter


def table(rows, rest="", number="3-1"):
    cells = (row.split(" ", 2) for row in rows.split("; "))
    factors = ", ".join(f"{name}: {{value: {value}, unit: {unit}}}" for name, value, unit in cells)
    head = f"chapter: X\nedition: 1\ntable: {number}\ntitle: Invented\ntier: 1\n"
    return load_table(f"{head}factors: {{{factors}}}\n{rest}".encode(), f"{number}.yaml")


def told(flaws):
    return [(flaw.check, flaw.factors[0].pollutant) for flaw in flaws]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("TSP 5 g/Mg, lower: 5, upper: 5", []),
        ("TSP 5 g/Mg, lower: 6, upper: 9", [("interval", "TSP")]),
        ("TSP 5 g/Mg, lower: 1, upper: 4", [("interval", "TSP")]),
        ("TSP 0.3 kg/Mg; PM10 300 g/Mg", []),
        ("TSP 0.3 kg/Mg; PM10 301 g/Mg", [("size-order", "PM10")]),
        ("TSP 3 g/Mg; PM2.5 4 g/Mg", [("size-order", "PM2.5")]),
        ("TSP 3 g/Mg; PM10 1 g/Mg; PM2.5 50 '% of TSP'", [("size-order", "PM2.5")]),
        ("PM2.5 3 g/Mg; BC 4 g/Mg", [("size-order", "BC")]),
        ("PAH4 3 mg/Mg; BaP 1 g/Mg", [("size-order", "BaP")]),
        ("TSP 3 g/Mg; Pb 2 g/Mg; Zn 900 mg/Mg", []),
        ("TSP 3 g/Mg; Pb 2 g/Mg; Zn 1.5 g/Mg", [("metals-below-tsp", "Pb")]),
        ("TSP 3 g/Mg; Pb 4 g/GJ", []),
        ("TSP 2 t/Mg", [("unit", "TSP")]),
        ("BC 2 '% of PM2.5'", [("unit", "BC")]),
        ("TSP 120 '% of PM10'; PM10 1 g/Mg", []),
        ("CO 120 '% of NOx'; NOx 1 g/Mg", [("unit", "CO")]),
        ("CO 1 '% of NOx'; NOx 1 '% of CO'", [("unit", "CO"), ("unit", "NOx")]),
    ],
)
def test_the_checks_of_one_table(rows, expected):
    assert told(table_flaws(table(rows))) == expected


def test_a_pollutant_is_not_both_valued_and_keyed():
    assert told(table_flaws(table("Pb 1 g/Mg", "not_estimated: [Pb, Cd]"))) == [("valued-and-keyed", "Pb")]


def test_a_caveat_explains_only_its_own_check_and_pollutants():
    rows = "Pb 1 g/Mg, lower: 2, upper: 3; Cd 1 g/Mg, lower: 2, upper: 3; Hg 1 g/Mg, lower: 2, upper: 3"
    caveats = "caveats: [{pollutants: Pb, check: interval, text: Known}, {pollutants: Cd, check: outlier, text: No}]"
    assert [bool(flaw.caveat) for flaw in table_flaws(table(rows, caveats))] == [True, False, False]


@pytest.mark.parametrize(
    ("amounts", "odd"),
    [
        (["2 g/Mg", "3 g/Mg", "2 kg/Mg"], ["3-2"]),
        (["2 mg/Mg", "3 g/Mg", "2 g/Mg"], ["3-0"]),
        (["2 g/Mg", "2 kg/Mg"], ["3-0"]),
        (["2 g/Mg", "3 g/Mg", "300 g/Mg"], []),
        (["2 g/Mg", "0 g/Mg", "2 kg/GJ"], []),
    ],
)
def test_outliers_among_siblings(amounts, odd):
    siblings = [table(f"Pb {amount}", number=f"3-{place}") for place, amount in enumerate(amounts)]
    assert [flaw.table.number for flaw in outliers(siblings)] == odd


def test_abatement_above_the_general_table():
    flaws = above_general(table("Pb 2 g/Mg; Cd 1 g/Mg; Hg 1 g/Mg"), table("Pb 1 g/Mg; Cd 1000 mg/Mg"))
    assert told(flaws) == [("abatement-raises", "Pb")]


def flaws_of(files):
    [chapter] = load_chapters({name: text.encode() for name, text in files.items()})
    return told(chapter_flaws(chapter))


def test_a_factor_must_fit_the_measure_of_its_process():
    files = changed("factors/2.L-2030/3-1.yaml", "200, unit: g/Mg", "200, unit: g/GJ", sixth_chapter())
    assert flaws_of(files) == [("unit", "TSP")]


def test_a_baseline_lets_something_through_and_no_technique_is_weaker():
    name = "factors/2.C.5.a-2009/"
    files = {path: content.decode() for path, content in rule_files().items() if path.startswith(name)}
    before = flaws_of(files)
    after = flaws_of(changed(f"{name}3-7.yaml", "value: 88, lower: 64, upper: 96", "value: 100", files))
    assert set(after) - set(before) == {("abatement-raises", "PM>10"), ("unit", "PM>10")}


def test_a_caveat_on_abatement_does_not_hide_a_thousandfold_slip():
    name = "factors/2.C.5.a-2009/"
    files = {path: content for path, content in rule_files().items() if path.startswith(name)}
    files[f"{name}3-3.yaml"] = re.sub(rb"(?s)(\n  Pb:.*?unit: )g/", rb"\1kg/", files[f"{name}3-3.yaml"], count=1)
    [chapter] = load_chapters(files)
    lead = [flaw for flaw in chapter_flaws(chapter) if flaw.table.number == "3-3" and flaw.factors[0].pollutant == "Pb"]
    assert {flaw.check: bool(flaw.caveat) for flaw in lead}.items() >= {("abatement-raises", True), ("outlier", False)}
