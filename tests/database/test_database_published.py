"""The EEA's export of February 2026. Expected values are read from its cells."""

import csv
import io

import pytest
from attrs import evolve
from pytest import approx

import decide
from decide.database.load import open_shelf, project_rules
from decide.files import SHIPPED, Folder, Stored
from decide.inputs.project import load_project
from decide.methods.blocks import Compiler
from decide.methods.estimate import estimate
from decide.pipeline import compute
from decide.proof.database import database_remarks
from decide.rules.load import rule_files
from tests.conftest import SHARED
from tests.invented_database import figure, findings, run_with

FILE = SHARED / "data" / "eea-factor-database-2026-02.csv"
pytestmark = pytest.mark.skipif(not FILE.exists(), reason="the EEA factor database is not at hand")
SHIPPED_CODES = "[1A2a, 1A2b, 1A2c, 1A2d, 1A2e, 1A2f, 1A2gviii, 1B1a, 1B1b, 2C1, 2C7a]"


@pytest.fixture(scope="module")
def shelf():
    return open_shelf(FILE, rule_files())


def test_clinker_natural_gas_and_sheep():
    rows = "2020,2A1,1,Mt", "2020,1A1a,1000,TJ,,,,natural gas", "2020,3B2,1,million head", "2020,2C7a,1,kt"
    run = run_with(*rows, efdb=FILE.read_text(encoding="utf-8"))
    assert (figure(run, "2A1", "TSP"), figure(run, "1A1a", "NOx")) == approx((0.26, 0.089))
    assert (figure(run, "1A1a", "SOx"), figure(run, "3B2", "NH3")) == ("NE", approx(0.4))
    assert "Pb 160 g/Mg → 19 g/Mg" in findings(run, "factor-superseded")[0].message.en


def test_coverage_is_what_the_manual_says():
    listing = decide.factors(database=FILE, coverage=True)
    counts = listing.data["coverage"]
    assert counts["rows"]["tier1_annex"]["usable"] / counts["rows"]["tier1_annex"]["of"] > 0.95
    assert len(counts["categories"]) >= 85
    assert listing.text in (SHIPPED / "docs" / "factor-database.md").read_text(encoding="utf-8")


def test_verify_finds_every_value_outside_its_interval_that_no_erratum_mends(shelf):
    failures, _, _ = database_remarks(shelf)
    outside = set()
    for number, row in enumerate(csv.DictReader(io.StringIO(FILE.read_text(encoding="utf-8-sig"))), 2):
        if row["Value"][:1].isdigit() and "," not in row["Value"] and not row["Unit"][:1].isdigit():
            value = float(row["Value"])
            if not float(row["CI_lower"] or value) <= value <= float(row["CI_upper"] or value):
                outside.add(number)
    mended = {row.origin.row for row in shelf.database.rows if row.errata}
    assert {failure.origin.row for failure in failures if failure.check == "interval"} == outside - mended


def test_every_shipped_table_but_those_of_eecca_copper_has_its_successor(shelf):
    found = {(one.rpartition("/")[0]) for succession in shelf.successions.values() for one in succession.successors}
    chapters = shelf.rules.distinct_chapters()
    tables = {
        f"{one.id}/{one.edition}/{name}" for one in chapters for name, table in one.tables.items() if table.factors
    }
    assert tables - found == {f"2.C.5.a/2009/{number}" for number in ("3-3", "3-4", "3-6")}


def test_whatever_the_listing_says_to_write_takes_that_table():
    text = io.StringIO()
    writer, expected = csv.writer(text), {}
    writer.writerow(["year", "nfr", "value", "unit", "process", "technology", "abatement", "fuel", "table", "label"])
    seen = set()
    for category in decide.factors(database=FILE).data["categories"]:
        for table in category["tables"]:
            # One copy of a table that stands under several categories is enough.
            if (copy := (table["table"], table["title"], *(one["value"] for one in table["factors"]))) in seen:
                continue
            seen.add(copy)
            way, choices = table["reached_by"][0], [one for held in table["withheld"] for one in held["choices"]]
            for factor in choices or table["factors"][:1]:
                picks = factor.get("labels", [f"Tier {table['tier']}"] if category["on_request"] else [])
                names = [way["process"], way["technology"], way["abatement"], "".join(way["fuels"][:1])]
                writer.writerow([2020, category["nfr"], 1, way["unit"], *names, "+".join(picks), len(expected)])
                expected[str(len(expected))] = factor["pollutant"], factor["row"]
    settings = f"factor_database: {{file: efdb.csv, use_for: {SHIPPED_CODES}}}"
    files = Stored(
        {"activity.csv": text.getvalue().encode(), "inventory.yaml": settings.encode(), "efdb.csv": FILE.read_bytes()}
    )
    rules, faults = project_rules(files, rule_files()), []
    project = load_project(files, rules, faults)
    assert list(map(str, faults)) == []
    assert len(project.activity) > 600
    # A year each, so that no row is a part or a stage of another.
    rows = tuple(evolve(row, year=year) for year, row in enumerate(project.activity))
    estimates, _ = estimate(Compiler(evolve(project, activity=rows), rules), {})
    missed = []
    for row in rows:
        pollutant, number = expected[row.label]
        recipes = [recipe for _, recipe, _ in estimates.parts(row.year, row.stratum.nfr, pollutant)]
        if number not in {one.origin.row for recipe in recipes for one in estimates.factors_of(recipe)}:
            missed.append((row.stratum, pollutant, number))
    assert missed == []


def test_the_example_keeps_its_names_under_the_database_except_the_eecca_plants():
    example = Folder(SHIPPED / "examples" / "ruritania")
    files = {name: example.read(name) for name in example.names(".")} | {"efdb.csv": FILE.read_bytes()}
    files["inventory.yaml"] += f"\nfactor_database: {{file: efdb.csv, use_for: {SHIPPED_CODES}}}".encode()
    with pytest.raises(decide.InputError) as raised:
        compute(Stored(files))
    assert all("2C7a" in one.cause and one.column == "abatement" for one in raised.value.faults)
