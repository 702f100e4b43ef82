"""The commands, with the invented database."""

import csv
import hashlib
import shutil

import pytest
from click.testing import CliRunner
from pytest import approx

import decide
from decide.cli import commands
from decide.inputs.annex1.workbook import read_annex1
from tests.invented_database import DATABASE, SETTINGS, activity, row_of

ROWS = "2020,2A2,1,Mt", "2020,2C1,1,Mt", "2020,1A1a,1,PJ,,,,gas,EU Region", "2020,1A4cii,1,kt,,,,diesel,3-1_01"
HASH = hashlib.sha256(DATABASE.encode()).hexdigest()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Two runs, the second with the database chosen for 2C1. Their project is gone, so only the records are left."""
    root = tmp_path_factory.mktemp("database")
    (project := root / "project").mkdir()
    for place in (root, project):
        (place / "efdb.csv").write_bytes(DATABASE.encode())
    (project / "activity.csv").write_text(activity(*ROWS))
    chosen = "factor_database: {file: efdb.csv, use_for: 2C1}\n"
    for name, settings in (("old", SETTINGS), ("new", chosen)):
        (project / "inventory.yaml").write_text(settings + "monte_carlo: {draws: 2000}")
        decide.run(project, root / name)
    shutil.rmtree(project)
    return root


def command(*arguments):
    return CliRunner().invoke(commands, list(map(str, arguments)))


def explained(folder, *figure, **options):
    return " ".join(decide.explain(folder / "old", *figure, 2020, **options).text.split())


def test_explain_names_the_hash_and_row_or_the_reason(folder):
    text = explained(folder, "2A2", "TSP")
    assert f"(EEA database {HASH[:12]}), Table 3-1, efdb.csv, row {row_of('TSP', '1000')}" in text
    assert "The value is blank" in explained(folder, "2A2", "Pb")
    assert "столбцы сдвинуты" in explained(folder, "2A2", "Cd", language="ru")


def test_the_record_alone_replays_and_tells_what_rests_on_a_row(folder):
    assert decide.replay(folder / "new").passed
    assert "2A2" in decide.uses(folder / "old", row=("efdb.csv", row_of("TSP", "1000"))).text
    assert "2A2" in decide.uses(folder / "old", table=("2.A.2", "3-1")).text


def test_the_change_of_edition_is_a_change_of_factor(folder):
    (changed,) = (one for one in decide.diff(folder / "old", folder / "new").recalculations if one.pollutant == "TSP")
    causes = {name: part for name, part in changed.causes.items() if part}
    assert (changed.nfr, causes) == ("2C1", {"factor": approx(0.25 - 0.3)})


def test_uncertainty_takes_the_databases_interval(folder):
    with (folder / "old" / "uncertainty.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if (row["nfr"], row["pollutant"]) == ("2A2", "TSP")]
    assert len(rows) == 2
    for row in rows:
        assert (float(row["lower"]), float(row["upper"])) == approx((0.5, 2), rel=0.1)


@pytest.mark.parametrize(("language", "said"), [("en", "no usable value"), ("ru", "нет пригодного значения")])
def test_reports_come_from_the_record_alone(folder, tmp_path, language, said):
    shutil.copy(folder / "new" / "audit.sqlite", tmp_path)
    assert command("report", tmp_path, "--lang", language, "--format", "md").exit_code == 0
    (text,) = (one.read_text(encoding="utf-8") for one in tmp_path.glob("iir*.md"))
    assert HASH[:12] in text
    assert said in text


def test_annex1_has_tonnes_of_fuel_as_energy(folder):
    (sheet,) = read_annex1((folder / "old" / "annex1.xlsx").read_bytes(), "annex1.xlsx").sheets.values()
    assert sheet.rows["1A1a"].fuels["gaseous"] == 1000
    assert sheet.rows["1A4cii"].fuels["liquid"] == 43  # 1 kt of diesel at 43 GJ/t.


def test_verify_finds_the_flaws_and_notes_the_unusable_rows(folder):
    found = decide.verify(database=folder / "efdb.csv", inventories=0)
    expected = {("interval", row_of("TSP", "30")), ("metals-below-tsp", row_of("Zn", "45"))}
    # The shipped chapter has these two in mg/Mg.
    expected |= {("outlier", row_of("Pb", "21")), ("outlier", row_of("Zn", "45"))}
    assert {(one.check, one.origin.row) for one in found.failures} == expected
    assert any("g/bushel" in one.message for one in found.notes)


def test_factors_shows_what_to_write_and_what_is_counted(folder):
    text = " ".join(command("factors", "2A2", "--database", folder / "efdb.csv").output.split())
    assert "Write process: lime; technology: rotary-kiln-3-4. Activity is counted in t (lime)." in text
    assert "Write abatement: cyclone-filter, with shaft-kiln." in text
    assert f'The value "NC" is not a number of zero or more. Rows: {row_of("NC")}.' in text
    (found,) = decide.factors(database=folder / "efdb.csv", search="pesticides").data["categories"]
    assert [one["table"] for one in found["tables"]] == ["3-2"]


def test_coverage_counts_what_can_be_reached(folder):
    counts = decide.factors(database=folder / "efdb.csv", coverage=True).data["coverage"]
    tier1 = [line for line in DATABASE.splitlines() if "Tier 1" in line]
    # One is blank. Of the others, CO2 is not in Annex I; Cd, Hg, PCB, the manure total and the NO row are unusable.
    assert counts["rows"]["tier1_numbers"] == {"usable": len(tier1) - 7, "of": len(tier1) - 1}
    assert counts["rows"]["tier1_unasked"] == {"usable": len(tier1) - 7, "of": len(tier1) - 2}
    assert command("factors", "--coverage").exit_code == 2
