"""Worked cases: those written out in cases/, and the shared leaves once for each tree."""

import tomllib
from pathlib import Path

import pytest

from decide import InputError
from decide.model.pollutants import UNITS
from decide.rules.load import load_rules
from tests.invented import computed
from tests.invented_database import DATABASE

CASES = Path(__file__).with_name("cases")
TABLES = ("inventory", "activity", "facility_activity", "facility_emissions", "factors", "efficiencies")
TABLES += ("releases", "facility_map", "surrogates")
GRAMS = {"kt": 1e9, "t": 1e6, "kg": 1e3, "g I-TEQ": 1}

# nfr, the columns of an unsplit row and of a Tier 2 row, their units, a pollutant, and its two factors in g per unit.
CHAPTERS = [
    ("1A2f", ",,solid", "GJ", "lime,,", "t", "NOx", 173, 1369),
    ("1B1a", ",,", "t", ",open-cast,", "t", "NMVOC", 800, 200),
    ("1B1b", ",,", "t", "smokeless-fuel,,", "t", "SOx", 0.8, 2500),
    ("2C1", ",,", "t", ",eaf,", "t", "Pb", 4.6, 2.6),
    ("2C7a", ",,", "t", ",primary,", "t", "Pb", 160, 170),
]


def shared_leaves(nfr, unsplit, unit, split, split_unit, pollutant, tier1, tier2):
    head = "year,nfr,process,technology,fuel,abatement,value,unit\n"

    def rows(kind=unsplit, amount=1000, abatement="", plant=""):
        row = f"2020,{nfr},{kind},{abatement},{amount},{unit if kind == unsplit else split_unit}\n"
        return f"facility,{head}{plant},{row}" if plant else head + row

    def judged(*facts):
        return "judgements:\n" + "".join(
            f"- {{nfr: {nfr}, fact: {f}, value: {v}, reason: Invented.}}\n" for f, v in facts
        )

    def case(leaf, grams, tier, status="ok", **tables):
        expected = {"value": f"{grams} / {GRAMS[UNITS[pollutant]]}", "tier": tier, "status": status, "leaves": leaf}
        return {"name": f"{nfr} {leaf}", "activity": rows(), "expect": {f"2020 {nfr} {pollutant}": expected}, **tables}

    def plant(amount, kind=unsplit):
        report = f"facility,year,nfr,pollutant,value,unit\nA,2020,{nfr},{pollutant},7,kg\n"
        return {
            "activity": rows(kind),
            "facility_activity": rows(kind, amount, plant="A"),
            "facility_emissions": report,
        }

    own = f"nfr,pollutant,value,unit,reference\n{nfr},{pollutant},3,g/{unit},Invented\n"
    filtered = f"nfr,abatement,pollutant,efficiency,reference\n{nfr},filter,{pollutant},0.75,Invented\n"
    denied = judged(("implied_factor_representative", False), *[("stage_defaults_available", False)] * (nfr == "1B1b"))
    yield case("tier1", 1000 * tier1, "T1", inventory="key_categories: {}")
    yield case("tier1_unchecked", 1000 * tier1, "T1", "unchecked")
    yield case(
        "tier1_for_key_category",
        1000 * tier1,
        "T1",
        "provisional",
        inventory=f"key_categories: {{{nfr}: [{pollutant}]}}",
    )
    yield case("tier1_with_abatement", 1000 * tier1, "T1", "provisional", inventory=judged(("abatement_known", True)))
    yield case("by_country_factor", 3000, "T2", factors=own)
    # Naming abatement splits the steel, so the rows must say that there is no pig iron.
    complete = "2020,2C1,pig-iron,,,,NO,\n" * (nfr == "2C1")
    abated = rows(abatement="filter") + complete
    yield case("by_country_factor_abated", 750, "T2", activity=abated, factors=own, efficiencies=filtered)
    yield case("by_technology", 1000 * tier2, "T2", activity=rows(split))
    yield case("by_efficiency", 250 * tier2, "T2", activity=rows(split, abatement="filter"), efficiencies=filtered)
    unsized = {"facility_emissions": plant(0)["facility_emissions"].replace("7,kg", "7,t")}
    yield case("reports_above_estimate", 7e6, "T3", "provisional", **unsized)
    yield case("facilities_only", 7000, "T3", **plant(1000))
    yield case("remainder_by_technology", 7000 + 300 * tier2, "T3", **plant(700, split))
    yield case("remainder_by_implied_factor", 10000, "T3", **plant(700))
    unabated = rows(amount=700, abatement="none") + rows(amount=300, abatement="filter").removeprefix(head) + complete
    lending = plant(700) | {"activity": unabated, "efficiencies": filtered}
    lending["facility_activity"] = rows(amount=700, abatement="none", plant="A")
    yield case("facilities_only remainder_by_implied_factor_abated", 7000 + 300 * 10 * 0.25, "T3", **lending)
    yield case("remainder_by_tier1", 7000 + 99 * tier1, "T3", inventory=denied, **plant(901))
    yield case("coverage_too_low", 7000 + 100 * tier1, "T3", "provisional", inventory=denied, **plant(900))


def read(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


TABLE_ROWS = read(CASES / "tables.toml")["rows"]
ALL_CASES = [case for path in sorted(CASES.glob("*.toml")) for case in read(path).get("case", ())]
ALL_CASES += [case for chapter in CHAPTERS for case in shared_leaves(*chapter)]


def arithmetic(text):
    return eval(text, {"__builtins__": {}})


@pytest.mark.parametrize("case", ALL_CASES, ids=lambda case: case["name"])
def test_case(case):
    tables = {name: case[name] for name in TABLES if name in case}
    if case.get("database"):
        tables["efdb"] = DATABASE + case.get("more_database", "")
        tables["inventory"] = "factor_database: efdb.csv\n" + case.get("inventory", "")
    if "refused" in case:
        with pytest.raises(InputError) as refusal:
            computed(**tables)
        assert [words for words in case["refused"] if words not in str(refusal.value)] == []
        return
    run = computed(**tables)
    for name, expected in case.get("expect", {}).items():
        year, nfr, pollutant = name.split()
        figure = run.estimates.figures[int(year), nfr, pollutant]
        routes = {recipe.route for _, recipe, _ in run.estimates.parts(int(year), nfr, pollutant) if recipe.route}
        found = {
            "notation": figure.notation,
            "tier": figure.tier,
            "status": figure.status,
            "omits": " ".join(figure.omits),
            "leaves": " ".join(sorted({route.leaf for route in routes})),
        }
        value = pytest.approx(arithmetic(expected["value"]), rel=1e-12, abs=0) if "value" in expected else None
        assert figure.value == value, name
        assert {key: found[key] for key in expected if key != "value"}.items() <= expected.items(), name
    raised = {finding.check for finding in run.findings}
    assert set(case.get("findings", ())) <= raised
    assert not raised & set(case.get("no_findings", ()))
    assert ("activity-unbalanced" in raised) == ("activity-unbalanced" in case.get("says", ()))
    for check, words in case.get("says", {}).items():
        assert words in " ".join(finding.message.en for finding in run.findings if finding.check == check)


@pytest.fixture(scope="module")
def table_run():
    """Each row has a year of its own, so that none bears on another."""
    lines = [f"{1950 + place},{','.join(row[:6])},1000" for place, row in enumerate(TABLE_ROWS)]
    return computed(activity="\n".join(["year,nfr,process,technology,abatement,fuel,unit,value", *lines])).estimates


@pytest.mark.parametrize("place", range(len(TABLE_ROWS)), ids=lambda place: " ".join(filter(None, TABLE_ROWS[place])))
def test_table(table_run, place):
    nfr, *_, pollutant, grams, table = TABLE_ROWS[place]
    [(_, recipe, value)] = table_run.parts(1950 + place, nfr, pollutant)
    assert value == pytest.approx(1000 * arithmetic(grams) / GRAMS[UNITS[pollutant]], rel=1e-12, abs=0)
    assert table in {f"{factor.chapter} {factor.table}" for factor in table_run.factors_of(recipe)}


def test_every_table_has_a_case():
    tables = {f"{chapter.id} {number}" for chapter in load_rules().distinct_chapters() for number in chapter.tables}
    assert tables == {row[-1] for row in TABLE_ROWS}


def test_every_leaf_has_a_case(table_run):
    rules = load_rules()
    expected = (item for case in ALL_CASES for item in case.get("expect", {}).items())
    tested = {
        (rules.tree_of(name.split()[1]).id, leaf) for name, cell in expected for leaf in cell.get("leaves", "").split()
    }
    for place, (nfr, *_, pollutant, _, _) in enumerate(TABLE_ROWS):
        tested |= {
            (recipe.route.tree, recipe.route.leaf) for _, recipe, _ in table_run.parts(1950 + place, nfr, pollutant)
        }
    trees = {rules.tree_of(nfr) for nfr in rules.chapters}
    assert tested == {(tree.id, leaf) for tree in trees for leaf in tree.leaves}
