"""Statistics through a whole run: farm animals, provenance, the record, and starting a project."""

import csv
import shutil

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from decide.inputs.statistics.vocabulary import load_vocabulary
from decide.starter import statistics as starter
from tests.inputs.projects import RULES
from tests.inputs.statistics.invented import sdmx
from tests.invented import computed
from tests.invented_database import HEADER, figure, findings

# Invented, like the animals below.
DATABASE = (
    f"{HEADER}\n"
    + "".join(
        f"{code},x,Table_3-2,Tier 1 Emission Factor,{animal},Solid,{stage},,NH3,{value},kg a–1 AAP–1 NH3,,,x\n"
        for code, animal, stage, value in (
            ("3.B.2", "Sheep", "Housing", 0.5),
            ("3.D.a.2", "Sheep", "Manure application", 0.25),
            ("3.B.1.a", "Dairy cattle", "Housing", 20),
            ("3.B.1.b", "Non-dairy cattle", "Housing", 8),
            ("3.B.4.g.iii", "Turkeys", "Housing", 2),
        )
    )
    + "3.D.a.1,x,Table_3-1,Tier 1 Emission Factor,,,,,NH3,0.1,kg NH3 kg–1 fertiliser N applied,,,x\n"
)
WIDE = """Area Code,Area,Item Code,Item,Element Code,Element,Unit,Y2019,Y2019F,Y2019N,Y2020,Y2020F,Y2020N
1,Europe,976,Sheep,5111,Stocks,Head,90000,A,,90000,A,
173,Poland,976,Sheep,5111,Stocks,Head,3000,,,4000,F,
173,Poland,1749,Sheep and Goats,5111,Stocks,Head,3000,A,,4000,A,
173,Poland,866,Cattle,5111,Stocks,Head,1000,,,1000,,
173,Poland,1079,Turkeys,5112,Stocks,1000 Head,0,M,,5,,
173,Poland,3102,Nutrient nitrogen N (total),5510,Production,tonnes,7000,,,7000,,
173,Poland,3102,Nutrient nitrogen N (total),5157,Agricultural Use,tonnes,2000,,,2000,,
"""
LONG = """Domain,Area Code (M49),Area,Element Code,Element,Item Code (CPC),Item,Year,Unit,Value,Flag,Note
Livestock,'616,Poland,5111,Stocks,'02122,Sheep,2020,An,4000,A,
Livestock,'616,Poland,5111,Stocks,'02111,Cattle,2020,An,1000,A,
Livestock,'616,Poland,5112,Stocks,'02152,Turkeys,2020,1000 An,5,E,
Livestock,'616,Poland,5320,Producing Animals/Slaughtered,'21115,Meat of sheep,2020,An,900,A,
Fertilizers,'616,Poland,5157,Agricultural Use,3102,Nutrient nitrogen N (total),2020,t,2000,A,
"""
SETTINGS = "country: PL\nfactor_database: efdb.csv\nstatistics: [fao.csv]\n"


@pytest.mark.parametrize("content", [WIDE, LONG])
def test_animals_and_fertiliser(content):
    run = computed(inventory=SETTINGS, efdb=DATABASE, fao=content)
    kg = {nfr: figure(run, nfr, "NH3") * 1e6 for nfr in ("3B2", "3Da2a", "3B4giii", "3Da1")}
    assert kg == pytest.approx({"3B2": 4000 * 0.5, "3Da2a": 4000 * 0.25, "3B4giii": 5000 * 2, "3Da1": 2e6 * 0.1})
    (cattle,) = findings(run, "statistics-not-placed")
    assert "Cattle" in cattle.message.en and "shares" in cattle.message.en


def test_faos_zero_for_a_missing_figure_is_no_zero():
    assert figure(computed(inventory=SETTINGS, efdb=DATABASE, fao=WIDE), "3B4giii", "NH3", 2019) == "NE"


def test_cattle_are_split_by_the_map_or_given_by_own_rows():
    shares = "item,share,nfr\nCattle,40%,3B1a\nCattle,rest,3B1b\n"
    own = "year,nfr,value,unit\n2020,3B1a,400,head\n2020,3B1b,600,head\n"
    for tables in ({"statistics_map": shares}, {"activity": own}):
        run = computed(inventory=SETTINGS, efdb=DATABASE, fao=LONG, **tables)
        assert [figure(run, nfr, "NH3") * 1e6 for nfr in ("3B1a", "3B1b")] == pytest.approx([400 * 20, 600 * 8])
        assert findings(run, "statistics-not-placed") == []
    dairy_alone = computed(inventory=SETTINGS, efdb=DATABASE, fao=LONG, activity=own.rpartition("2020")[0])
    assert findings(dairy_alone, "statistics-not-placed") or findings(dairy_alone, "statistics-own-rows-differ")


def test_a_run_that_can_place_nothing_still_says_what_to_fill_in(make_project, tmp_path):
    project = make_project(inventory="statistics: [{file: s.csv, year: 2020, unit: TJ}]", s=",Erdgas\nHaushalte,5\n")
    result = decide.run(project, tmp_path / "out")
    with (result.out / "statistics_map_to_fill.csv").open(encoding="utf-8-sig") as file:
        assert [(row["flow"], row["product"]) for row in csv.DictReader(file)] == [("Haushalte", ""), ("", "Erdgas")]
    assert "No activity is placed yet, so there are no reports." in result.notes


def test_the_shipped_mapping_names_only_what_exists():
    known, fuels = load_vocabulary(RULES.mappings), RULES.chapters["1A2a"].fuels
    terms = [
        *known.flows.by_code.values(),
        *known.products.by_code.values(),
        *(term for _, term in known.flows.families),
    ]
    rules = [*(rule for rules in known.rules.values() for rule in rules), *known.stand_ins]
    keys = {f"left.{term.left_out}" for term in terms if term.left_out}
    keys |= {f"assumes.{source.assumes}" for source in (*terms, *rules) if source.assumes}
    assert {f"statistics.{key}" for key in keys} - RULES.wording.keys() == set()
    assert {fuel for term in terms for fuel in term.fuels} - fuels.keys() == set()
    burnt = {code for code, flow in known.flows.by_code.items() if not flow.left_out and not known.flows.is_sum(flow)}
    assert burnt - known.rules.keys() == set()
    assert [found for found in known.products.by_name.values() if found[1:]] == []


BULK = sdmx(
    *(
        "FC_IND_FBT_E,G3000,TJ,DE,2020,777",
        "FC_IND_FBT_E,G3000,TJ_GCV,PL,2020,1000,p",
        "FC_IND_FBT_E,C0220,TJ,PL,2020,10",
    ),
    *("FC_IND_E,C0220,TJ,PL,2020,10", "FC_TRA_ROAD_E,O4671,TJ,PL,2020,500"),
)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """A finished run whose project is gone."""
    folder = tmp_path_factory.mktemp("statistics")
    (folder / "bulk.csv").write_text(BULK)
    decide.init(folder / "project", statistics=folder / "bulk.csv", country="Poland")
    (folder / "project" / "factors.csv").write_text(
        "nfr,technology,fuel,pollutant,value,unit,reference\n1A2e,turbine,natural gas,NOx,20,g/GJ,Invented\n"
    )
    (folder / "project" / "activity.csv").write_text(
        "year,nfr,fuel,technology,value,unit\n2020,1A2e,gas,turbine,90,TJ\n"
    )
    with (folder / "project" / "statistics_map.csv").open("a") as file:
        file.write("FC_IND_FBT_E,Lignite,,40%,1A2d\n")
    result = decide.run(folder / "project", folder / "out")
    shutil.rmtree(folder / "project")
    assert result.figures[2020, "1A2e", "NOx"].value == pytest.approx((90 * 20 + 810 * 74 + 6 * 173) / 1e6)
    assert "500 TJ in 2020: Final consumption - transport sector - road" in result.notes[-1]
    return result.out


def test_the_record_replays_and_holds_no_other_country(out):
    replay = decide.replay(out)
    assert replay.passed and {"statistics.csv", "reconciliation.csv", "statistics_map_to_fill.csv"} <= set(
        replay.compared
    )
    assert b",777," not in (out / "audit.sqlite").read_bytes()


def test_an_explanation_runs_to_the_published_cell_and_the_rule(out):
    food, paper = (" ".join(decide.explain(out, nfr, "NOx", 2020).text.split()) for nfr in ("1A2e", "1A2d"))
    assert (
        "bulk.csv, row 3; ESTAT:NRG_BAL_C(1.0). Cell I3 (FC_IND_FBT_E / G3000) has 1000 TJ, flagged p; less 100" in food
    )
    assert "× 0.9 from gross to net calorific value. Placed by mappings/energy-rules.yaml, line" in food
    assert "has 10 TJ; a share of 40 %. Placed by statistics_map.csv, row 6." in paper
    assert "В ячейке I4" in " ".join(decide.explain(out, "1A2d", "NOx", 2020, language="ru").text.split())


def test_the_report_tells_the_steps_that_were_taken_and_no_others(out):
    report = " ".join((out / "iir.html").read_text(encoding="utf-8").split())
    assert "were split by the compiler" in report
    assert "converted to net" in report and "stated by mass or volume" not in report


def test_the_tables_account_for_every_cell(out):
    with (out / "statistics.csv").open(encoding="utf-8-sig") as file:
        listed = [(row["cell"], row["outcome"], float(row["amount"]), row["nfr"]) for row in csv.DictReader(file)]
    assert listed == [
        *(("I3", "placed", 900, "1A2e"), ("I3", "replaced", 100, "1A2e")),
        *(("I4", "placed", 4, "1A2d"), ("I4", "placed", 6, "1A2e"), ("I5", "sum", 0, ""), ("I6", "open", 500, "")),
    ]
    assert "bulk.csv,2020,Lignite,TJ,10.0,10.0,0.0,0.0,0.0,0.0,yes" in (out / "reconciliation.csv").read_text("utf-8")


def test_a_project_gets_only_its_rows_of_a_large_file(tmp_path, monkeypatch):
    monkeypatch.setattr(starter, "MOST_BYTES_COPIED", 100)
    (tmp_path / "bulk.csv").write_text(BULK)
    with pytest.raises(decide.InputError, match="--country"):
        decide.init(tmp_path / "project", statistics=[tmp_path / "bulk.csv"])
    decide.init(tmp_path / "project", statistics=[tmp_path / "bulk.csv"], country="DE")
    extract = (tmp_path / "project" / "bulk-extract.csv").read_text()
    run = computed(inventory="statistics: [extract.csv]", extract=extract)
    assert ",PL," not in extract
    assert [(str(row.origin), row.amount) for row in run.estimates.rows] == [("bulk.csv, row 2", 777_000)]


def test_init_says_what_a_file_does_not_state(tmp_path):
    (tmp_path / "balance-norway.csv").write_text(",Natural gas\nMachinery,5\n")
    (tmp_path / "fao.csv").write_text(WIDE.replace("Poland", "Norway"))
    options = ["--statistics", str(tmp_path / "balance-norway.csv"), "--statistics", str(tmp_path / "fao.csv")]
    said = CliRunner().invoke(commands, ["init", str(tmp_path / "first"), *options]).output
    assert "taken to be NO" in said and "neither its year nor its unit" in said
    CliRunner().invoke(commands, ["init", str(tmp_path / "second"), *options, "--year", "2020", "--unit", "TJ"])
    settings = (tmp_path / "second" / "inventory.yaml").read_text()
    assert '"balance-norway.csv", year: 2020, unit: TJ}' in settings and "{file: fao.csv, year: 2020}" in settings


@pytest.mark.parametrize("rows", ["Machinery,5\nMining and quarrying,2\n", "Machinery,5\n"])
def test_a_unit_given_at_the_start_holds_where_only_some_rows_state_theirs(tmp_path, rows):
    (tmp_path / "balance.csv").write_text(f",Natural gas\nFood and tobacco (GWh),10\n{rows}")
    decide.init(tmp_path / "project", statistics=tmp_path / "balance.csv", year=2020, unit="TJ")
    figures = decide.run(tmp_path / "project", tmp_path / "out").figures
    terajoules = 5 + 2 * ("Mining" in rows)
    assert figures[2020, "1A2gviii", "NOx"].value == pytest.approx(terajoules * 74e-6)
    assert figures[2020, "1A2e", "NOx"].value == pytest.approx(36 * 74e-6)
    assert "This is no national total" in decide.explain(tmp_path / "out", "total", "NOx", 2020).text


def test_a_balance_with_few_units_is_asked_for_the_rest():
    balance = ",Natural gas\nFood and tobacco (GWh),10\nMachinery,5\nMining and quarrying,2\n"
    with pytest.raises(decide.InputError, match="does not state its unit"):
        computed(inventory="statistics: [{file: b.csv, year: 2020}]", b=balance)


def test_gaps_are_filled_and_plants_are_taken_out_as_for_any_activity():
    gas = (f"FC_IND_FBT_E,G3000,TJ,PL,{year},{value}" for year, value in ((2018, 100), (2019, ""), (2020, 300)))
    run = computed(
        inventory="statistics: [s.csv]\ngap_filling: [{nfr: 1A2e, technique: interpolation}]",
        s=sdmx(*gas, "FC_IND_PPP_E,G3000,TJ,PL,2019,1"),
        facility_activity="facility,year,nfr,fuel,value,unit\nMill,2020,1A2e,natural gas,100,TJ\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nMill,2020,1A2e,NOx,7.4,t\n",
    )
    assert [figure(run, "1A2e", "NOx", year) for year in (2019, 2020)] == pytest.approx([200 * 74e-6, 300 * 74e-6])


def test_a_gap_in_a_published_part_is_not_added_to_its_published_sum():
    sums = [f"FC_IND_FBT_E,C0000X0350-0370,TJ,PL,{year},50" for year in range(2018, 2021)]
    parts = [f"FC_IND_FBT_E,C0110,TJ,PL,{year},30" for year in (2018, 2020)]
    run = computed(
        inventory="statistics: [s.csv]\ngap_filling: [{nfr: 1A2e, technique: interpolation}]",
        s=sdmx(*sums, *parts, "FC_IND_FBT_E,C0110,TJ,PL,2019,"),
    )
    assert figure(run, "1A2e", "NOx", 2019) == pytest.approx(50 * 173e-6)


@pytest.mark.parametrize("label", ["", "Bakery"])
def test_a_gap_in_own_rows_is_not_added_to_the_statistic_that_holds_it(label):
    own = "".join(
        f"{year},1A2e,{label},lnb,natural gas,{value},TJ\n" for year, value in ((2018, 30), (2019, "NE"), (2020, 30))
    )
    run = computed(
        inventory="statistics: [s.csv]\ngap_filling: [{nfr: 1A2e, technique: interpolation}]",
        s=sdmx(*(f"FC_IND_FBT_E,G3000,TJ,PL,{year},100" for year in range(2018, 2021))),
        activity=f"year,nfr,label,abatement,fuel,value,unit\n{own}",
        factors="nfr,abatement,fuel,pollutant,value,unit,reference\n1A2e,lnb,natural gas,NOx,50,g/GJ,Invented\n",
    )
    assert figure(run, "1A2e", "NOx", 2019) == pytest.approx(100 * 74e-6)
    assert "a published statistic holds it" in findings(run, "gap-not-filled")[0].message.en


def test_a_year_that_own_rows_give_is_no_gap_of_the_statistic():
    run = computed(
        inventory="statistics: [s.csv]\ngap_filling: [{nfr: 1A2e, technique: interpolation}]",
        s=sdmx(*(f"FC_IND_FBT_E,G3000,TJ,PL,{year},100" for year in range(2018, 2022))),
        activity="year,nfr,fuel,value,unit\n2019,1A2e,natural gas,100,TJ\n2021,1A2e,natural gas,100,TJ\n",
    )
    assert [figure(run, "1A2e", "NOx", year) for year in range(2018, 2022)] == pytest.approx([100 * 74e-6] * 4)
