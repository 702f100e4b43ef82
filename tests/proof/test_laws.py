"""Each law can fail: a fault is planted in the engine for every one."""

import math
from decimal import Decimal

import pytest
from attrs import evolve
from msgspec.structs import replace

from decide.estimation import figures
from decide.estimation.facilities import extrapolation, like_plants, sharing, sources
from decide.estimation.leaves import abatement, rates
from decide.model.expression import number
from decide.proof import inventory as rewriting
from decide.proof import trials
from decide.proof.inventory import Inventory
from decide.proof.trials import RUNS, broken_laws, generate
from decide.rules.load import read_rules, rule_files
from tests.proof.rule_folders import changed

FILES = rule_files()
RULES = read_rules(FILES)
HEAD = {"year": "2020", "nfr": "2C7a", "process": "copper"}
PRIMARY = {**HEAD, "technology": "primary", "abatement": "metals-control", "label": "a", "unit": "t"}
SECONDARY = {**PRIMARY, "technology": "secondary", "abatement": "", "label": "b"}
COPPER = Inventory(
    {
        "activity": [{**PRIMARY, "value": "1000"}, {**SECONDARY, "value": "500"}],
        "facility_activity": [{**PRIMARY, "facility": "Invented", "value": "600"}],
        "facility_emissions": [{**HEAD, "facility": "Invented", "pollutant": "Pb", "value": "900", "unit": "kg"}],
        "factors": [],
    },
    {},
)


def plant(monkeypatch, module, name, fault):
    """`fault` is given what the function returns, and its arguments."""
    sound = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: fault(sound(*arguments), *arguments))


def times(by):
    return lambda figure, *_: evolve(figure, value=figure.value and figure.value * by)


def test_the_laws_hold_where_no_fault_is_planted():
    assert broken_laws(COPPER, FILES) == {}


def test_generated_inventories_use_every_kind_of_input():
    made = generate(RULES, RULES.chapters["1B1a"], 20)
    rows = [row for one in made for row in one.tables["activity"] if row["nfr"] == "1B1a"]
    assert any(len({row["nfr"] for row in inventory.tables["facility_emissions"]}) > 1 for inventory in made)
    assert {name for one in made for name, table in one.tables.items() if table} == {*COPPER.tables, "efficiencies"}
    assert len({row["process"] for row in rows}) > len(RULES.chapters["1B1a"].processes) / 2
    assert {row["technology"] for row in rows} == {"", "total", "unknown", "open-cast", "underground"}
    assert {row["year"] for row in rows} == {"2019", "2020"}
    assert any({"wind_speed", "silt", "speed"} & row.keys() for row in rows)


@pytest.mark.parametrize(
    ("law", "module", "name", "fault"),
    [
        ("numbers-or-keys", figures, "Figure", times(-1)),
        ("numbers-or-keys", figures, "Figure", times(math.nan)),
        ("sources-add-up", figures, "Figure", times(1.001)),
        ("not-below-facilities", figures, "Figure", times(0.5)),
        ("scaling", figures, "_multiply", lambda values, *_: values + 1e-3),
        ("splitting", figures, "_multiply", lambda values, *_: values + 1e-3),
        ("abatement-never-raises", abatement, "_reduce", lambda rate, *_: rate.times(number(1000))),
        # A wrong conversion is stored faithfully and scales well, so only the second evaluator can see it.
        ("recomputable", rates, "converted", lambda _, expression, *rest: expression),
        ("recomputable", sources, "derive", lambda one, *_: one._replace(source=replace(one.source, amount=7.0))),
        (RUNS, figures, "Figure", lambda *_: 1 / 0),
    ],
)
def test_a_planted_fault_breaks_its_law(monkeypatch, law, module, name, fault):
    plant(monkeypatch, module, name, fault)
    assert law in broken_laws(COPPER, FILES, [law])


def test_a_lost_remainder_is_seen(monkeypatch):
    monkeypatch.setattr(extrapolation, "remainder_results", lambda *_: {})
    breach = broken_laws(COPPER, FILES, ["recomputable"])["recomputable"]
    assert "the plants have 600.0 of 1500.0 of copper, but 0 is estimated beside them" in breach


def fuels(*rows):
    head = {"year": "2020", "nfr": "1A2d", "process": "fuel", "technology": "", "unit": "GJ"}
    return Inventory({"activity": [{**head, "fuel": fuel, "label": fuel, "value": value} for fuel, value in rows]}, {})


def test_one_pooled_remainder_breaks_the_laws_of_plants(monkeypatch):
    inventory, laws = fuels(("solid", "2000"), ("gaseous", "18000")), ["default-plants", "own-kind"]
    assert broken_laws(inventory, FILES, laws) == {}
    monkeypatch.setattr(like_plants.Family, "is_like", lambda *_: True)
    assert list(broken_laws(inventory, FILES, laws)) == laws


def test_a_figure_that_jumps_where_plants_pass_the_statistics_is_seen(monkeypatch):
    def emptied(division, *_):
        return evolve(division, left=dict.fromkeys(division.left, Decimal(0))) if division.surplus else division

    plant(monkeypatch, sharing, "divide", emptied)
    assert "jumps from" in broken_laws(COPPER, FILES, ["continuous"])["continuous"]


def test_a_number_that_a_report_turns_into_a_key_is_seen(monkeypatch):
    monkeypatch.setattr(extrapolation, "remainder_results", lambda *_: {})
    monkeypatch.setattr(sources.PlantSources, "put", lambda *_: None)
    inventory = COPPER.with_tables(activity=[*COPPER.tables["activity"], {**SECONDARY, "label": "c", "value": "NO"}])
    assert "but NO with them" in broken_laws(inventory, FILES, ["numbers-stay"])["numbers-stay"]


@pytest.mark.parametrize("nfr", ["1A2a", "1B1b", "2C1"])
def test_the_laws_of_plants_hold_on_generated_inventories(nfr):
    laws = ["default-plants", "own-kind", "continuous", "numbers-stay", "not-below-facilities"]
    found = [broken_laws(inventory, FILES, laws) for inventory in generate(RULES, RULES.chapters[nfr], 2)]
    assert {} in found
    assert not any(found)


def test_a_unit_of_another_size_is_seen(monkeypatch):
    monkeypatch.setitem(rewriting.OTHER_SPELLINGS, "t", (("kt", Decimal(100)),))
    assert list(broken_laws(COPPER, FILES)) == ["unit-spelling"]


def test_a_figure_that_depends_on_row_order_is_seen(monkeypatch):
    plant(monkeypatch, figures, "_multiply", lambda values, block, _: values * (1 + block.sources[0].rows[0]))
    assert "row-order" in broken_laws(COPPER, FILES, ["row-order"])


def test_abatement_may_raise_a_figure_only_under_a_declared_caveat():
    eecca = Inventory(
        {**dict.fromkeys(COPPER.tables, ()), "activity": [{**PRIMARY, "abatement": "eecca-limited", "value": "1"}]}, {}
    )
    assert broken_laws(eecca, FILES, ["abatement-never-raises"]) == {}
    [(name, text)] = changed("factors/2.C.5.a-2009/3-3.yaml", "Pb, Cd, Hg", "Cd, Hg").items()
    [breach] = broken_laws(eecca, {**FILES, name: text.encode()}, ["abatement-never-raises"]).values()
    assert "Pb of copper / primary / eecca-limited is 0.0015, but 8.5e-05 without" in breach


def test_a_failure_is_cut_down_to_the_rows_it_needs(monkeypatch):
    plant(monkeypatch, figures, "Figure", times(-1))
    monkeypatch.setattr(trials, "generate", lambda rules, chapter, _: [COPPER] * (chapter.id == "2.C.5.a"))
    failures, count = trials.try_inventories(FILES, 1, lambda step: None)
    [failure] = [one for one in failures if one.check == "numbers-or-keys"]
    assert count == 1
    assert sum("every inventory for this chapter was refused" in one.message for one in failures) == 4
    assert failure.origin.file == "factors/2.C.5.a-2009/chapter.yaml"
    assert [line for line in failure.details if "2020" in line] == ["  2020,2C7a,copper,secondary,b,t,500"]


def test_used_and_unused_reports_are_held_against_the_estimate_together():
    """Neither report is above the estimate alone, and the finding was once missed."""
    sinter = {"year": "2020", "nfr": "2C1", "process": "sinter", "value": "1000", "unit": "t"}
    report = {**sinter, "facility": "Invented", "pollutant": "Pb", "value": "8", "unit": "kg"}
    tables = {
        "activity": [sinter],
        "facility_activity": [{**sinter, "facility": "Invented"}],
        "facility_emissions": [report, {**report, "process": "hot-rolling", "value": "6"}],
    }
    assert broken_laws(Inventory(tables, {}), FILES, ["not-below-facilities"]) == {}


def test_a_pah_total_whose_parts_have_different_plants_is_recomputed():
    mining = {"year": "2020", "nfr": "1B1a", "value": "1000", "unit": "t"}
    plants = [{**mining, "facility": name, "value": "200"} for name in "AB"]
    reported = (("A", "BaP"), ("A", "BkF"), ("B", "BkF"))
    reports = [{**mining, "facility": name, "pollutant": pah, "value": "1"} for name, pah in reported]
    tables = {"activity": [mining], "facility_activity": plants, "facility_emissions": reports}
    assert broken_laws(Inventory(tables, {}), FILES, ["recomputable"]) == {}
