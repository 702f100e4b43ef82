"""Errata, plain names, NA lists and borrowed tables, with the invented database."""

import pytest
from pytest import approx

from decide import InputError
from decide.database.load import extended, shelf_of
from decide.database.sectors import read_sectors
from decide.files import Stored
from decide.pipeline import compute
from decide.rules.chapters import DATABASE_SECTORS
from decide.rules.load import rule_files
from tests.invented_database import DATABASE, SETTINGS, activity, as_csv, figure, findings, records, run_with

# A project's own sector file, about the invented lime.
LIME = """
errata:
  - when: {NFR: 2\\.A\\.2, Technology: Shaft kiln, Pollutant: TSP, Value: "2", Unit: kg/ton lime}
    read: {Value: "3"}
    evidence: {en: Invented., ru: Вымысел.}
categories:
  2A2:
    may_emit: [Hg]
    tables:
      3-3: {holds: TSP 300, inferred: true, name: [Dusty kilns, Пыльные печи]}
      3-4: {holds: TSP 31, name: [Clean kilns, Чистые печи]}
"""
OWN_SECTOR = {f"{DATABASE_SECTORS}lime.yaml": LIME.encode()}


def run_of(*rows, efdb=DATABASE, more=OWN_SECTOR, rules=None):
    files = {"activity.csv": activity(*rows), "inventory.yaml": SETTINGS, "efdb.csv": efdb}
    return compute(Stored({name: text.encode() for name, text in files.items()} | more), rules)


def refusal(*rows, **tables):
    with pytest.raises(InputError) as raised:
        run_with(*rows, **tables)
    return raised.value


def test_an_erratum_corrects_the_figure_and_is_told():
    run = run_of("2020,2A2,1,Mt,,shaft kiln")
    assert figure(run, "2A2", "TSP") == approx(3)
    assert '"2" is read as "3". Invented.' in findings(run, "erratum-in-use")[0].message.en


def test_an_erratum_follows_its_row_and_lapses_with_its_fault():
    head, *rows = records()
    assert figure(run_of("2020,2A2,1,Mt,,shaft kiln", efdb=as_csv([head, *reversed(rows)])), "2A2", "TSP") == approx(3)
    mended = run_of("2020,2A2,1,Mt,,shaft kiln", efdb=DATABASE.replace("TSP,2,kg/ton", "TSP,2.5,kg/ton"))
    assert (figure(mended, "2A2", "TSP"), findings(mended, "erratum-in-use")) == (approx(2.5), [])


@pytest.mark.parametrize(
    "names", ["Dusty kilns,,,", "пыльные печи,,,", "rotary-kiln-3-3,,,", "rotary kiln,,,Table 3-3", ",,,3-3"]
)
def test_a_table_answers_to_its_plain_name_and_to_its_earlier_ones(names):
    run = run_of(f"2020,2A2,1,Mt,,{names}")
    assert figure(run, "2A2", "TSP") == approx(0.3)
    assert '"Dusty kilns" is inferred' in findings(run, "database-assumption")[0].message.en


def test_a_name_lapses_when_its_table_holds_other_values():
    with pytest.raises(InputError, match="not a technology"):
        run_of("2020,2A2,1,Mt,,Clean kilns")


@pytest.mark.parametrize("names", [",,,,forestry", ",,,,лесное хозяйство", ",forestry,,,", ",,forests,,"])
def test_a_choice_stands_in_any_column_and_either_language(names):
    process, technology, abatement, _, table = names.split(",")
    run = run_with(f"2020,1A4cii,1,kt,{process},{technology},{abatement},diesel,{table}")
    assert figure(run, "1A4cii", "NOx") == approx(0.02)


def test_what_a_source_cannot_emit_is_na_unless_the_database_values_it():
    run = run_of("2020,3B2,1,head", "2020,2A2,1,Mt,,rotary kiln,,,3-3")
    assert [figure(run, "3B2", name) for name in ("PCDD/F", "PAH4", "NMVOC")] == ["NA", "NA", "NE"]
    # The list leaves PM10 out, but other tables of lime have it.
    assert [figure(run, "2A2", name) for name in ("NOx", "Hg", "PM10")] == ["NA", "NE", "NE"]


@pytest.mark.parametrize("unit", ["kt N", "kt nitrogen", "кт азота", "kt urea N"])
def test_fertiliser_is_counted_as_nitrogen(unit):
    run = run_with(f"2020,3Da1,50,{unit},,urea")
    assert (figure(run, "3Da1", "NH3"), findings(run, "activity-basis-assumed")) == (approx(10), [])


def test_tonnes_of_urea_are_refused_and_bare_tonnes_doubted():
    error = refusal("2020,3Da1,50,kt urea,,urea")
    assert "46.6 % of urea" in error.text.en
    assert "46,6 % массы карбамида" in error.text.ru
    assert "row 2" in findings(run_with("2020,3Da1,50,kt,,urea"), "activity-basis-assumed")[0].message.en


@pytest.mark.parametrize(
    ("row", "nox"),
    [
        ("1A3ei,1,PJ,,,,natural gas,1A1a", 0.08),
        ("1A3ei,1,PJ,,,,natural gas,1.A.1.a Table 3-4", 0.08),
        ("1A3ei,1,PJ,,,,natural gas,1A4ai", 0.05),
        ("1A1a,1,PJ,,,,peat,hard coal", 0.2),
        ("1A4bi,1,PJ,,,,natural gas,1A1a природный газ", 0.08),
        ("1A2c,1,PJ,,,,coke oven gas,1A1a natural gas", 0.08),
        # The shipped chapter's Table 3-3.
        ("1A1a,1,PJ,,,,LPG,1A2c", 0.074),
    ],
)
def test_a_borrowed_table_stays_tier1_and_is_told(row, nox):
    run = run_with(f"2020,{row}")
    found = run.estimates.figures[2020, row.split(",")[0], "NOx"]
    assert (found.value, found.tier, len(findings(run, "table-borrowed"))) == (approx(nox), "T1", 1)


def test_a_borrowed_table_keeps_its_choices_and_a_borrowed_technology_its_tier():
    run = run_with("2020,1A3ei,1,PJ,,,,natural gas,1A1a + EU", "2020,1A1a,1,PJ,,Gas turbines (1A4ai),,natural gas")
    assert figure(run, "1A3ei", "SOx") == approx(0.0002)
    found = run.estimates.figures[2020, "1A1a", "NOx"]
    assert (found.value, found.tier) == (approx(0.04), "T2")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("1A3ei,1,PJ,,,,natural gas", "To borrow a table, write one of these in the table column: 1A2a; "),
        ("1A1a,1,PJ,,,,natural gas,hard coal", "names no table"),
        ("1A4cii,1,kt,,,,petrol,1A2c", "names no table"),
        ("1A3ei,1,PJ,,,,natural gas,1A1a + 1A4ai", "more than one table"),
    ],
)
def test_what_cannot_be_borrowed_is_refused(row, said):
    assert said in str(refusal(f"2020,{row}"))


def test_a_lost_main_pollutant_is_ranked_by_what_it_would_likely_be():
    run = run_with("2020,3B2,1,million head", "2020,3Da1,18,kt N")
    (lost,) = findings(run, "main-pollutant-lost")
    # Between 0.5 and 0.7 kg a sheep, against 1.8 kt from fertiliser.
    assert (lost.nfr, lost.pollutants, lost.share) == ("3B2", ("NH3",), approx(0.6 / 1.8))
    assert "about 0.6 kt" in lost.message.en
    assert "Slurry" in lost.message.en


def test_a_trace_of_the_total_is_no_loss():
    assert not findings(run_with("2020,3B2,1,head", "2020,3Da1,18,kt N"), "main-pollutant-lost")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("1000,kg/Mg lime,500,2000,Invented", "same value and interval"),
        ("7,g/Mg lime,,,7 should read 7*A", "holds a remark"),
    ],
)
def test_a_new_slip_of_a_known_kind_is_a_finding_on_use(row, said):
    run = run_with("2020,2A2,1,kt,,pot", efdb=f"{DATABASE}2.A.2,,3-9,Tier 2 Emission Factor,Pot,NA,,NA,TSP,{row}")
    assert any(said in finding.message.en for finding in findings(run, "database-factor-flawed"))


def test_without_the_sector_files_a_record_is_read_as_it_was_released():
    released = {name: content for name, content in rule_files().items() if not name.startswith(DATABASE_SECTORS)}
    run = run_of("2020,3B2,1,head", "2020,1A4cii,1,kt,,,,diesel,3-1_02", more={}, rules=released)
    assert [figure(run, "3B2", "PCDD/F"), figure(run, "1A4cii", "NOx")] == ["NE", approx(0.02)]
    assert {finding.check for finding in run.findings} & {"main-pollutant-lost", "database-assumption"} == set()


def test_a_categorys_tier2_tables_are_not_made_until_they_are_read(monkeypatch):
    shelf = shelf_of(DATABASE.encode() + b"\n", "efdb.csv", rule_files())
    made, technologies = [], type(shelf.builder).technologies
    monkeypatch.setattr(type(shelf.builder), "technologies", lambda *given: made.append(1) or technologies(*given))
    chapter = extended(shelf).chapters["2A2"]
    assert made == []
    assert "shaft-kiln" in chapter.main.technologies


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("errata: [{when: {Colour: red}, read: {Value: 1}, evidence: x}]", "not known here"),
        ("errata: [{when: {Value: '('}, read: {Value: 1}, evidence: x}]", "regular expression"),
        ("errata: [{when: {Value: 1}, read: {Value: 2}}]", "evidence"),
        ("rows: [{when: {Fuel: x}, classes: ['{size}']}]", 'group named "size"'),
        ("categories: {2A2 9Z: {}}", "9Z"),
        ("categories: {2A2: {tables: {3-1: {holds: much}}}}", "a pollutant and its value"),
        ("categories: {2A2: {processes: {lime: Lime}}}", "in English and in Russian"),
        ("fuel_use: [[x, petrol]]", "a pattern, a fuel and a label"),
    ],
)
def test_a_fault_in_a_sector_file_is_told_with_its_line(text, said):
    with pytest.raises(InputError, match=said) as raised:
        read_sectors({"mine.yaml": text.encode()})
    assert raised.value.faults[0].origin.row == 1
