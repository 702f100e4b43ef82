"""The shipped formulas against their published examples. The activity is invented."""

import sqlite3
from contextlib import closing

import pytest
from pytest import approx

from decide import InputError
from decide.audit.store import write_record
from decide.files import Stored
from decide.pipeline import compute
from decide.proof.naive import PlainRecord
from tests.conftest import SHARED
from tests.invented import computed

DATABASE = SHARED / "data" / "eea-factor-database-2026-02.csv"
MINE = "year,nfr,process,value,unit,silt,moisture,speed,vehicle_weight,wet_days\n"
HERD = "year,nfr,process,value,unit,table,n_excretion\n"
with_database = pytest.mark.skipif(not DATABASE.exists(), reason="The EEA factor database is not at hand.")


def by_database(activity):
    files = {
        "activity.csv": activity.encode(),
        "db.csv": DATABASE.read_bytes(),
        "inventory.yaml": b"factor_database: db.csv",
    }
    return compute(Stored(files))


def value(run, nfr, pollutant, year=2020):
    return run.estimates.figures[year, nfr, pollutant].value


def checks(run):
    return [finding.check for finding in run.findings]


@pytest.mark.parametrize(
    ("row", "kilograms"),
    [
        ("bulldozing,1e6,h,6.9,7.9,,,", (1.798, 0.339, 0.189)),
        ("grading,1e6,km,,,4,,", (0.0034 * 32, 0.6 * 0.0056 * 16, 0.031 * 0.0034 * 32)),
        # 20 short tons.
        ("haul-roads,1e6,km,8.5,,,18.1437,", (0.2819 * 4.9 * (8.5 / 12) ** 0.7 * (20 / 3) ** 0.45, 0.728, 0.0728)),
        ("haul-roads,1e6,km,12,,,2.72155,73", (0.2819 * 4.9 * 0.8, 0.2819 * 1.5 * 0.8, 0.2819 * 0.15 * 0.8)),
    ],
)
def test_dust_at_a_mine(row, kilograms):
    run = computed(activity=f"{MINE}2020,1B1a,{row}\n")
    assert [value(run, "1B1a", name) for name in ("TSP", "PM10", "PM2.5")] == approx(kilograms, rel=2e-3)
    assert [run.estimates.figures[2020, "1B1a", name].notation for name in ("NOx", "Pb")] == ["NA", "NE"]


@pytest.mark.parametrize(("mining", "told"), [("mining", 1), ("open-cast", 1), ("underground", 0)])
def test_both_tables_that_hold_an_operation_warn_of_it(mining, told):
    run = computed(activity=f"{MINE}2020,1B1a,grading,1,km,,,4,,\n2020,1B1a,{mining},1,Mt,,,,,\n")
    assert checks(run).count("double-count-process") == told


def test_sulphur_in_a_category_that_has_only_own_factors():
    run = computed(
        activity="year,nfr,fuel,value,unit,sulphur,ncv,retention\n2020,1A1a,lignite,10000,TJ,0.3,10,0.1\n",
        factors="nfr,fuel,pollutant,value,unit,reference\n1A1a,lignite,NOx,200,g/GJ,Invented\n",
    )
    assert value(run, "1A1a", "SOx") == approx(1000 * 0.003 * 2 * 0.9)


@with_database
def test_sulphur_by_energy_and_by_mass():
    run = by_database(
        "year,nfr,fuel,value,unit,sulphur,ncv\n2020,1A1a,lignite,10000,TJ,0.3,10\n"
        "2020,1A3dii,marine diesel,30,kt,0.1,\n2020,1A4ciii,marine diesel,30,kt,0.1,42\n"
    )
    assert [value(run, nfr, "SOx") for nfr in ("1A1a", "1A3dii", "1A4ciii")] == approx([6, 0.06, 0.06])
    assert "equation-inputs-unused" not in checks(run)


@with_database
def test_the_flow_gives_the_databases_tier1_for_slurry_and_is_recomputable(tmp_path):
    animals = {
        "dairy-cattle": ("3B1a", 105),
        "non-dairy-cattle": ("3B1b", 41),
        "fattening-pigs": ("3B3", 12.1),
        "sows": ("3B3", 34.5),
    }
    flow = tier1 = ""
    for year, (animal, (nfr, nitrogen)) in enumerate(animals.items(), 2001):
        flow += f"{year},{nfr},{animal},1e6,head,slurry,{nitrogen}\n"
        tier1 += "".join(f"{year + 10},{code},{animal},1e6,head,slurry,\n" for code in (nfr, "3Da2a"))
    run = by_database(HERD + flow + tier1)
    for year, (nfr, _) in enumerate(animals.values(), 2001):
        for code in (nfr, "3Da2a"):
            # The database prints one decimal.
            assert value(run, code, "NH3", year) == approx(value(run, code, "NH3", year + 10), abs=0.06)
            assert [run.estimates.figures[when, code, "NH3"].tier for when in (year, year + 10)] == ["T2", "T1"]
    # Grazing: 105 kg × 0.75 × 185 / 365 × 0.6 × 0.14, as NH3.
    assert value(run, "3Da3", "NH3", 2001) == approx(105 * 0.75 * 185 / 365 * 0.6 * 0.14 * 17 / 14)
    assert [(finding.nfr, finding.years) for finding in run.findings if finding.check == "follow-on-missing"] == [
        ("3Da3", (2011, 2012, 2013, 2014))
    ]
    assert "balance-open" not in checks(run)
    write_record(run, tmp_path / "record")
    with closing(sqlite3.connect(tmp_path / "record")) as database:
        assert list(PlainRecord(database).differences()) == []


@with_database
def test_solid_manure_says_that_it_departs_from_tier1():
    run = by_database(f"{HERD}2020,3B1a,,1e6,head,solid,105\n")
    assert value(run, "3Da2a", "NH3") == approx(9.2, abs=0.05)
    assert any("9.2 kg against 6.0" in finding.message.en for finding in run.findings if finding.nfr == "3Da2a")


@with_database
def test_spreading_may_be_given_only_for_the_animals_outside_the_flow():
    herds = f"{HERD}2020,3B1a,,600,head,slurry,105\n2020,3B1a,,400,head,slurry,\n"
    assert value(by_database(f"{herds}2020,3Da2a,dairy-cattle,400,head,slurry,\n"), "3Da2a", "NH3") == approx(
        (600 * 15.42 + 400 * 15.4) / 1e6, rel=1e-3
    )
    with pytest.raises(InputError, match=r"row 4, value: .*twice"):
        by_database(f"{herds}2020,3Da2a,dairy-cattle,1000,head,slurry,\n")
