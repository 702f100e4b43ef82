"""Each law can fail: a fault is planted in the engine for every one."""

import math
from decimal import Decimal

import pytest
from attrs import evolve
from msgspec.structs import replace

from decide.estimation import figures
from decide.estimation.facilities import extrapolation, like_plants, matching, sharing, sources, surplus
from decide.estimation.facilities.traits import Traits
from decide.estimation.facts import counted_elsewhere
from decide.estimation.gaps.series import Timeline
from decide.estimation.leaves import abatement, rates
from decide.estimation.strata import SourceBuilder
from decide.model.expression import number
from decide.model.fuels import fuel_lineage
from decide.model.scope import Scope
from decide.proof import inventory as rewriting
from decide.proof import trials
from decide.proof.generating import OWN_TECHNIQUE
from decide.proof.inventory import Inventory
from decide.proof.trials import RUNS, broken_laws, generate
from decide.rules.load import read_rules, rule_files
from tests.invented_database import DATABASE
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
    filled = {name for one in made for name, table in one.tables.items() if table}
    assert filled == {*COPPER.tables, "efficiencies", "national"}
    assert any(one.settings["gap_filling"] for one in made)
    assert "none" in {row.get("abatement") for row in rows}
    assert len({row["process"] for row in rows}) > len(RULES.chapters["1B1a"].processes) / 2
    assert {row["technology"] for row in rows} == {"", "total", "unknown", "open-cast", "underground"}
    assert {row["year"] for row in rows} == {"2018", "2020"}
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


def test_generated_fuels_have_several_widths_and_abatement():
    chapter = RULES.chapters["1A2a"]
    rows = [row for one in generate(RULES, chapter, 10) for row in one.tables["activity"] if row["nfr"][:3] == "1A2"]
    burnt = [row for row in rows if "fuel" in row]
    assert {len(fuel_lineage(chapter, row["fuel"])) for row in burnt} >= {1, 2, 3}
    assert any(row.get("abatement") == OWN_TECHNIQUE for row in burnt)


def test_chapters_of_the_database_are_generated_and_keep_the_laws():
    made = trials.generate_with_database(FILES, trials.Database("efdb.csv", DATABASE.encode()), 4)
    assert all(one.tables["activity"][0]["nfr"] not in RULES.chapters for one in made)
    found = [broken_laws(one, FILES, ["balanced", "between-ends", "fuel-name", "splitting"]) for one in made]
    assert {} in found
    assert not any(found)


SCOPE_LAWS = ["balanced", "between-ends", "product-apart", "fuel-name", "own-abatement"]
BOILERS = fuels(("gaseous", "18000"), ("hard-coal", "2000"))
BOILERS = BOILERS.rewritten(("activity",), lambda _, row: [{**row, "nfr": "1A2b"}])


def test_the_laws_of_scope_hold_where_no_fault_is_planted():
    assert broken_laws(BOILERS, FILES, SCOPE_LAWS) == {}


def test_a_lost_remainder_breaks_the_balance(monkeypatch):
    monkeypatch.setattr(extrapolation, "remainder_results", lambda *_: {})
    assert "give 1500 t of copper, but the figure counts 600" in broken_laws(COPPER, FILES, ["balanced"])["balanced"]


def test_a_lost_rest_of_a_total_breaks_the_balance(monkeypatch):
    monkeypatch.setattr(SourceBuilder, "_rest", lambda *_: [])
    total = {**HEAD, "technology": "total", "unit": "t", "value": "2000"}
    inventory = COPPER.with_tables(activity=[*COPPER.tables["activity"], total])
    assert (
        "give 2000 t of copper, but the figure counts 1500" in broken_laws(inventory, FILES, ["balanced"])["balanced"]
    )


def test_fuel_that_is_counted_twice_and_accepted_breaks_the_balance(monkeypatch):
    mill = {**BOILERS.tables["activity"][1], "facility": "Invented", "fuel": "lignite", "value": "500"}
    report = {"facility": "Invented", "year": "2020", "nfr": "1A2b", "pollutant": "SOx", "value": "400", "unit": "kg"}
    inventory = BOILERS.with_tables(facility_activity=[mill], facility_emissions=[report])
    assert broken_laws(inventory, FILES, ["balanced"]) == {}
    monkeypatch.setattr(surplus, "_remaining_fuel", lambda *_: [])
    assert (
        "counts 2500.0 of solid, but the country has 2000.0" in broken_laws(inventory, FILES, ["balanced"])["balanced"]
    )


def test_a_fuel_that_is_dropped_from_a_gap_is_seen(monkeypatch):
    monkeypatch.setattr(Timeline, "years_without", lambda *_: set())
    assert "is interpolated as" in broken_laws(BOILERS, FILES, ["between-ends"])["between-ends"]


def test_a_product_that_takes_all_fuel_of_its_process_is_seen(monkeypatch):
    monkeypatch.setattr(counted_elsewhere, "process_scope", lambda _, stratum: Scope(process=stratum.process))
    assert "another technology's product" in broken_laws(BOILERS, FILES, ["product-apart"])["product-apart"]


def test_a_fuel_that_is_found_only_by_its_own_name_is_seen(monkeypatch):
    plant(monkeypatch, matching, "row_scope", lambda scope, *_: replace(scope, fuel=scope.fuel[-1:]))
    assert "if the plant calls its" in broken_laws(BOILERS, FILES, ["fuel-name"])["fuel-name"]


def test_plants_that_are_alike_whatever_their_abatement_are_seen(monkeypatch):
    monkeypatch.setattr(Traits, "may_be", lambda *_: True)
    assert "a scrubbed plant takes" in broken_laws(BOILERS, FILES, ["own-abatement"])["own-abatement"]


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
