"""The EEA's export of February 2026. Expected values are read from its cells."""

import csv
import io

import pytest
from attrs import evolve
from msgspec.structs import replace
from pytest import approx

import decide
from decide.database.load import extended, open_shelf, project_rules
from decide.estimation.calculator import Calculator
from decide.estimation.figures import estimate
from decide.files import SHIPPED, Folder, Stored
from decide.inputs.choosing import RowNames, choose
from decide.inputs.offers import fuel_offers, product_offers
from decide.inputs.project import load_project
from decide.inputs.reading import ColumnError
from decide.inputs.selectors import Selectors
from decide.pipeline import compute
from decide.proof.database import database_remarks
from decide.rules.chapters import DATABASE_SECTORS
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
    assert listing.text in (SHIPPED / "docs" / "coverage.md").read_text(encoding="utf-8")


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


@pytest.mark.slow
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
                # Its plain names, with no number of a table or a row.
                picks = [factor.get("choice", ""), way["choice"]]
                names = [way["process"], way["name"], way["abatement"], "".join(way["fuels"][:1])]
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
    rows = tuple(replace(row, year=year) for year, row in enumerate(project.activity))
    estimates, _ = estimate(Calculator(evolve(project, activity=rows), rules), {})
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


def test_every_name_of_the_first_release_still_reaches_its_table(shelf):
    """By the earlier id, and by the database's own name with the table's number."""
    released = {name: content for name, content in rule_files().items() if not name.startswith(DATABASE_SECTORS)}
    earlier, selectors = open_shelf(FILE, released), Selectors(extended(shelf))
    checked = 0
    for nfr, chapter in earlier.chapters.items():
        # The others are road classes, which it did not have, or copies of these tables.
        if (
            nfr in shelf.rules.chapters
            or nfr.startswith("1A3b")
            or nfr in ("1A4aii", "1A4bii", "1A4ci", "1A5a", "2D3i")
        ):
            continue
        fuels = {fuel for technology in chapter.main.technologies.values() for fuel in technology.fuels[:1]}
        offers = [
            *product_offers(chapter, nfr),
            *(offer for fuel in fuels for offer in fuel_offers(chapter, chapter.fuels[fuel])),
        ]
        for offer in (offer for offer in offers if offer.technology and offer.table.factors):
            fuel = offer.fuel.id if offer.fuel else ""
            number = "" if "," in offer.table.number else offer.table.number
            own_name = offer.technology.name.en.removeprefix(f"Table {number}")
            # A table that is given per two things was reached only by its ids.
            alone = sum(other.table.number == offer.table.number and other.fuel is offer.fuel for other in offers) == 1
            for name, table in [(offer.technology.id, ""), *[(own_name, number)] * alone]:
                names, _ = choose(selectors, RowNames(nfr, offer.process.id, name, "", fuel, table), None)
                process = selectors.place(nfr, names.process).process
                assert process.technologies[names.technology].table.number == offer.table.number
                checked += 1
    assert checked > 800


def test_every_note_of_ours_finds_its_rows(shelf):
    sectors, rows = shelf.database.notes.sectors, shelf.database.rows
    corrected = {erratum.evidence for row in rows for erratum in row.errata}
    assert [erratum.evidence.en for erratum in sectors.errata if erratum.evidence not in corrected] == []
    assert {caveat for note in sectors.rows for caveat in note.caveats} <= {
        caveat for row in rows for caveat in row.caveats
    }
    assert {note for known in sectors.categories.values() for note in known.tables.values()} == {
        row.table_note for row in rows if row.table_note
    }
    named = {name for known in sectors.categories.values() for name in known.processes}
    assert named <= {name for chapter in shelf.chapters.values() for name in chapter.processes}
    assert [nfr for nfr, chapter in shelf.chapters.items() if not chapter.descriptions] == []


def test_the_search_for_slips_finds_the_known_ones_and_our_notes_leave_none(shelf):
    bare = {name: content for name, content in rule_files().items() if not name.startswith(DATABASE_SECTORS)}
    bare |= {name: content for name, content in rule_files().items() if name.endswith("database/common.yaml")}
    assert {row.origin.row for row in open_shelf(FILE, bare).builder.tabulator.slips} >= {7689, 8536, 8584, 10392}
    assert shelf.builder.tabulator.slips == {}


@pytest.fixture(scope="module")
def mended():
    rows = [
        "1A4bi,3000,TJ,,Household oil boilers,,heating oil",
        "1A4ai,1000,TJ,,Non-residential - Medium sized (50kW - 1MW) boilers,,wood",
        "2C5,1,Mt,,Secondary lead unabated",
        "1A4ciii,30,kt,,,,marine diesel",
        "1A3bi,1000,10^6 km,,LPG Bifuel Small Euro 4",
        "1A3biii,1000,10^6 km,,Diesel Articulated 40 - 50 t Conventional",
        "1A3ai(i),1000,LTO,,A306",
        "3Da1,100,kt N,,urea,,,normal pH",
        "3Da2b,1,million persons",
        "2A5b,100,ha,,,,,roads",
        "1B2aiv,1,Mt,,,,,EU",
    ]
    return run_with(*(f"2020,{row}" for row in rows), efdb=FILE.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("nfr", "pollutant", "expected"),
    [
        ("1A4bi", "PAH4", 3e6 * (80 + 40 + 70 + 160) / 1e12),
        ("1A4ai", "TSP", 0.093),
        # That of Table 3-46, the same boilers. Tier 1 has 300 g/GJ.
        ("1A4ai", "NMVOC", 0.156),
        ("2C5", "PCB", 3.2e-3),
        ("1A3bi", "NOx", 0.064),
        ("1A3bi", "PM10", 0.0011),
        ("1A3biii", "PM2.5", 0.482),
        ("1A3ai(i)", "PM2.5", 0.14e-3),
        ("3Da1", "NH3", 19.5),
        ("3Da1", "NOx", 4),
        ("3Da2b", "NH3", 0.0066),
        ("2A5b", "TSP", 7.7),
        ("1B2aiv", "NMVOC", 0.11),
    ],
)
def test_a_mended_or_named_table_gives_its_figure(mended, nfr, pollutant, expected):
    assert figure(mended, nfr, pollutant) == approx(expected)


def test_ships_have_no_sox_without_their_sulphur(mended):
    assert figure(mended, "1A4ciii", "SOx") == "NE"
    (lost,) = (finding for finding in findings(mended, "main-pollutant-lost") if finding.nfr == "1A4ciii")
    assert "about 0.06 kt" in lost.message.en
    assert "sulphur column" in lost.message.en


def test_every_class_of_vehicles_burns_a_fuel(shelf):
    chapters = (shelf.chapters[nfr] for nfr in ("1A3bi", "1A3bii", "1A3biii", "1A3biv"))
    classes = {name: kind for chapter in chapters for name, kind in chapter.processes["distance"].technologies.items()}
    assert [name for name, kind in classes.items() if not kind.fuel_use or kind.table.withheld] == []
    assert [classes[name].fuel_use.grams for name in ("diesel-small-euro-4", "diesel-rigid-12-14-t-euro-v")] == [
        38,
        155,
    ]


def test_kerosene_is_not_aviation_gasoline(shelf):
    for table in ("", "aviation gasoline"):
        with pytest.raises(ColumnError):
            choose(Selectors(extended(shelf)), RowNames("1A3aii(i)", "", "", "", "jet fuel", table), None)
