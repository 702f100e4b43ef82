import re
from functools import cache
from pathlib import Path

import pytest

from decide.model.faults import InputError, Origin
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Stratum
from decide.rules.chapters import load_chapters
from decide.rules.formulas.working import Working

ROOT = Path(__file__).parents[2]
INDEX, TABLE, EFFICIENCY = (f"factors/9.Z-2020/{name}.yaml" for name in ("chapter", "3-1", "3-2"))
HEAD = "chapter: 9.Z\nedition: 2020\ntitle: Invented\n"
INVENTED = {
    INDEX: f"""{HEAD}categories: [9Z]
processes:
  widgets:
    name: Widgets
    tier1: 3-1
    default_technology: cast
    sends: [{{process: gadgets, except: [NOx], section: 3.1}}]
    technologies:
      cast:
        name: Cast
        table: 3-1
        baseline: unabated
        abatement:
          filter: {{name: Filter, efficiency: 3-2}}
  gadgets:
    name: Gadgets
    equation: {{name: Dust, section: 3.4, unit: g/t, multipliers: {{TSP: 1}}, inputs: {{moisture: {{symbol: M}}}}}}
""",
    TABLE: HEAD + "table: 3-1\ntier: 1\nfactors: {TSP: {value: 1, unit: g/t}}\n",
    EFFICIENCY: HEAD + 'table: 3-2\ntier: 2\nunit: "%"\nefficiencies: {filter: {TSP: {value: 90}}}\n',
}


@cache
def shipped():
    files = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in (ROOT / "factors").rglob("*.yaml")}
    return {chapter.id: chapter for chapter in load_chapters(files)}


def load(files):
    return load_chapters({name: text.encode() for name, text in files.items()})


def faults(files):
    with pytest.raises(InputError) as raised:
        load(files)
    return raised.value.faults


def technologies(process):
    return [each for each in (process.general, *process.technologies.values()) if each]


def test_every_table_of_the_five_chapters_is_there():
    tables = [table for chapter in shipped().values() for table in chapter.tables.values()]
    factors = [len(table.factors) for table in tables if table.factors]
    efficiencies = [sum(map(len, table.efficiencies.values())) for table in tables if table.efficiencies]
    assert (len(factors), sum(factors)) == (71, 655)
    assert (len(efficiencies), sum(efficiencies)) == (9, 55)


def test_every_row_can_be_reached_and_is_cited():
    for chapter in shipped().values():
        tables = [fuel.table for fuel in chapter.fuels.values()]
        reached = []
        for process in chapter.processes.values():
            tables.append(process.tier1)
            for technology in technologies(process):
                tables += [technology.table, *(technique.table for technique in technology.abatement.values())]
                reached += [row for each in technology.abatement.values() for row in each.efficiencies.values()]
        reached += [row for table in tables if table for row in table.factors.values()]
        groups = [rows for table in chapter.tables.values() for rows in (table.factors, *table.efficiencies.values())]
        assert {row.id for row in reached} == {row.id for rows in groups for row in rows.values()}
        for row in reached:
            assert row.reference, row.id
            assert row.interval or any(caveat.check == "interval" for caveat in row.caveats), row.id


def test_fuels_take_the_table_of_their_group():
    fuels = shipped()["1.A.2"].fuels
    found = {name: (fuels[name].group, fuels[name].table.number) for name in ("solid", "peat", "biogas", "charcoal")}
    assert found == {
        "solid": ("solid", "3-2"),
        "peat": ("solid", "3-2"),
        "biogas": ("gaseous", "3-3"),
        "charcoal": ("biomass", "3-5"),
    }
    assert fuels["petroleum-coke"].table.number == "3-4"
    assert fuels["other"].table is None


def test_a_category_has_its_own_processes():
    chapter = shipped()["1.A.2"]
    assert list(chapter.processes_of("1A2c")) == ["fuel"]
    assert list(chapter.processes_of("1A2a")) == ["fuel", "cowpers", "sinter", "pellets", "reheating", "iron-foundry"]
    [lime], [cement] = (chapter.processes[name].referrals for name in ("lime", "cement"))
    assert (lime.nfr, set(POLLUTANTS) - set(lime.pollutants)) == ("2A2", {"NOx", "SOx", "CO"})
    assert (cement.nfr, cement.pollutants) == ("2A1", ("PM2.5", "PM10", "TSP", "BC"))


@pytest.mark.parametrize(
    ("chapter", "process", "pollutant", "columns", "grams"),
    [
        ("1.A.2", "fuel", "SOx", {"sulphur": 1.2, "retention": 0.1, "ncv": 24}, 900),  # The note to Table 3-2.
        ("1.B.1.a", "handling", "PM10", {"wind_speed": 4.4, "moisture": 4}, 0.35 * 1.6 * 2**1.3 / 2**1.4),
    ],
)
def test_an_equation_gives_the_guidebooks_figure(chapter, process, pollutant, columns, grams):
    formula = shipped()[chapter].processes[process].formula
    working, output = (
        Working(formula, Stratum("", process, "", inputs=tuple(columns.items()))),
        formula.outputs[pollutant],
    )
    assert working.expression(output).evaluate() * float(output.unit.scale) == pytest.approx(grams)
    assert list(working.factors) == [f"{chapter}/2019/equation/{pollutant}"]


@pytest.mark.parametrize("pollutant", ["NOx", "CO", "NMVOC", "SOx", "NH3", "TSP"])
def test_coke_stages_add_up_to_tier_1(pollutant):
    chapter = shipped()["1.B.1.b"]
    stages = [process.general.table.factors for process in chapter.processes.values() if process.stage == "always"]
    total = sum(rows[pollutant].value for rows in stages if pollutant in rows)
    assert total == pytest.approx(chapter.main.tier1.factors[pollutant].value, rel=0.001)


def test_the_manual_lists_every_erratum_and_caveat():
    page = (ROOT / "docs/errata.md").read_text(encoding="utf-8")
    for heading, kind in (("Corrections", "errata"), ("Caveats", "caveats")):
        section = page.split(f"\n## {heading}\n")[1].split("\n## ")[0]
        listed = set()
        for chapter, cell in re.findall(r"^\| (\d\S+) \| ([^|]+) \|", section, re.M):
            for first, last in re.findall(r"3-(\d+)(?: to 3-(\d+))?", cell):
                listed |= {(chapter, f"3-{number}") for number in range(int(first), int(last or first) + 1)}
            if cell.startswith("Equation"):
                listed.add((chapter, "equation"))
        tables = [table for chapter in shipped().values() for table in chapter.tables.values()]
        noted = {(table.chapter, table.number) for table in tables if getattr(table, kind)}
        noted |= {(chapter.id, "equation") for chapter in shipped().values() if getattr(chapter, kind, ())}
        assert listed == noted


def test_other_files_are_ignored_and_defaults_filled():
    [chapter] = load(INVENTED | {"trees/9.Z.yaml": "[", "factors/9.Z-2020/notes.txt": "["})
    widgets = chapter.main
    assert (chapter.tree, widgets.measure, widgets.categories, widgets.general) == ("9.Z", "mass", ("9Z",), None)
    assert widgets.technologies["cast"].abatement["filter"].efficiencies["TSP"].value == 0.9


def test_two_equations_of_one_chapter_have_different_ids():
    equation = INVENTED[INDEX].splitlines()[-1]
    [chapter] = load(INVENTED | {INDEX: f"{INVENTED[INDEX]}  gizmos:\n    name: Gizmos\n{equation}\n"})
    first, second = (chapter.processes[name].formula.citation for name in ("gadgets", "gizmos"))
    assert first.id != second.id


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("tier1:", "tier_1:", 8, 'Did you mean "tier1"'),
        ("tier1: 3-1", "tier1: 3-9", 8, "no Table 3-9"),
        ("tier1: 3-1", "tier1: 3-2", 8, "holds efficiencies"),
        ("tier1: 3-1", "measure: area", 14, "no factor per unit of area"),
        ("tier1: 3-1", "categories: [9Y]", 8, '"9Y" is not known'),
        ("tier1: 3-1", "stage: never", 8, '"never" is not known'),
        ("tier1: 3-1", "aliases: [GADGETS]", 5, "names both widgets and gadgets"),
        ("default_technology: cast", "default_technology: forged", 9, '"forged" is not known'),
        ("process: gadgets", "process: gizmos", 10, '"gizmos" is not known'),
        ("process: gadgets", "process: gadgets, nfr: 9Y", 10, "either `nfr` or `process`"),
        ("except: [NOx]", "except: [NOx], pollutants: [CO]", 10, "both `pollutants` and `except`"),
        ("[NOx]", "[N2O]", 10, '"N2O" is not known'),
        ("baseline: unabated", "baseline: conventional", 15, '"conventional" is not known'),
        ("filter: {", "scrubber: {", 17, 'no efficiencies for "scrubber"'),
        (", efficiency: 3-2", "", 17, "either `table` or `efficiency`"),
        ("unit: g/t", "unit: g/GJ", 20, "not per unit of mass"),
        ("symbol: M", "symbol: M, over: 0", 20, "divided by zero"),
        ("symbol: M", "symbol: M, valid: [5, 1]", 20, "not a range"),
    ],
)
def test_a_fault_names_its_file_and_line(old, new, line, words):
    [fault] = faults(INVENTED | {INDEX: INVENTED[INDEX].replace(old, new)})
    assert fault.origin == Origin(INDEX, row=line)
    assert words in str(fault)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        (TABLE, INVENTED[TABLE].replace("2020", "2016"), "is 9.Z (2020)"),
        (TABLE, INVENTED[TABLE].replace("value: 1", "value: -1"), "negative"),
        ("factors/9.Z-2020/copy.yaml", INVENTED[TABLE], "is also in"),
        ("factors/9.Y-2020/3-1.yaml", INVENTED[TABLE], "belongs to no chapter"),
    ],
    ids=["edition", "unreadable", "twice", "orphan"],
)
def test_a_bad_table_file_is_reported_once(name, text, words):
    [fault] = faults(INVENTED | {name: text})
    assert (fault.origin.file, words in fault.cause) == (name, True)


def test_the_faults_of_all_files_come_together():
    broken = {
        INDEX: INVENTED[INDEX].replace("symbol: M", "sign: M"),
        TABLE: INVENTED[TABLE].replace("TSP", "Dust"),
        EFFICIENCY: INVENTED[EFFICIENCY].replace("90", "190"),
        "factors/stray.yaml": INVENTED[TABLE],
    }
    assert {fault.origin.file for fault in faults(broken)} == set(broken)
