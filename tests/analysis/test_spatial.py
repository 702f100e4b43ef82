import csv
import io
from collections import Counter

import pytest
from pytest import approx

import decide
from decide.model.faults import InputError
from decide.render.analysis_csv import write_spatial
from tests.analysis.intervals import run_of

# The plants report 3 t of lead from 60 % of production, so 2 t more are extrapolated.
COPPER = "2019,2C7a,,,,,,100,kt,\n2020,2C7a,,,,,,100,kt,\n"
PLANTS = "", "A,2020,2C7a,,,20,kt,\nB,2020,2C7a,,,40,kt,\n", "A,2020,2C7a,Pb,1,t,\nB,2020,2C7a,Pb,2,t,\n"
PROXIES = "region,value\nNorth,30\nSouth,10\nEmpty,0\n"


def lead(run, year=2020, nfr="2C7a"):
    file = io.BytesIO()
    write_spatial(run.estimates, run.geography, file)
    rows = csv.DictReader(io.StringIO(file.getvalue().decode("utf-8-sig")))
    wanted = (row for row in rows if (row["year"], row["nfr"], row["pollutant"]) == (str(year), nfr, "Pb"))
    return {(row["region"], row["basis"], row["facility"]): float(row["value"]) for row in wanted}


def told(run):
    return {one.check: one for one in run.findings if one.check in ("plant-without-region", "category-without-proxy")}


def test_plants_stay_at_their_place_and_the_rest_follows_the_proxy():
    run = run_of(COPPER, *PLANTS, proxies=PROXIES, facility_regions="facility,region\na,south\nB,East\n")
    by_proxy = {("North", "proxy", ""): 1.5, ("South", "proxy", ""): 0.5}
    assert lead(run) == approx({("South", "facility", "A"): 1, ("East", "facility", "B"): 2, **by_proxy})
    assert lead(run, 2019) == approx({("North", "proxy", ""): 12, ("South", "proxy", ""): 4})
    assert not told(run)


def test_a_plant_without_a_place_is_told_and_kept():
    run = run_of(COPPER, *PLANTS, proxies=PROXIES, facility_regions="facility,region\nA,South\n")
    assert lead(run)["", "facility", "B"] == 2
    assert "emissions of B stand" in told(run)["plant-without-region"].message.en


def test_a_category_without_a_proxy_is_told_and_kept():
    run = run_of(COPPER, proxies="region,nfr,value\nNorth,2C1,1\n")
    assert lead(run) == approx({("", "no-proxy", ""): 16})
    assert told(run)["category-without-proxy"].years == (2019, 2020)


def test_the_most_definite_proxy_holds():
    proxies = "cell,nfr,year,value\nany,,,1\ncopper,2C7a,,1\ncopper 2020,2.C.7.a,2020,1\nany 2020,,2020,1\n"
    run = run_of(COPPER + COPPER.replace("2C7a", "2C1"), proxies=proxies)
    regions = [region for nfr in ("2C7a", "2C1") for year in (2019, 2020) for region, _, _ in lead(run, year, nfr)]
    assert regions == ["copper", "copper 2020", "any", "any 2020"]


def test_a_category_with_its_own_proxy_never_takes_the_general_one():
    run = run_of(COPPER, proxies="region,nfr,year,value\nany,,,1\ncopper,2C7a,2020,1\n")
    assert told(run)["category-without-proxy"].years == (2019,)


def test_only_the_years_that_the_proxies_name_are_shared_out():
    run = run_of(COPPER, proxies='region,2020\n"=North, far",1\n')
    assert (lead(run, 2019), lead(run), told(run)) == ({}, approx({("'=North, far", "proxy", ""): 16}), {})
    assert told(run_of(COPPER, proxies="region,2005\nNorth,1\n"))["category-without-proxy"].years == (2019, 2020)


def test_faults_of_both_tables_come_together():
    proxies = "region,nfr,value\nNorth,,1\nnorth,,2\nSouth,,-1\n,,1\nEast,9Z,1\nWest,2C1,0\nWest,,\n"
    with pytest.raises(InputError) as caught:
        run_of(COPPER, proxies=proxies, facility_regions="facility,region\nA,North\na,South\nB,\n")
    places = [(fault.origin.file[:7], fault.origin.row) for fault in caught.value.faults]
    assert places == [("facilit", 3), ("facilit", 4), *(("proxies", row) for row in range(3, 9))]


def test_every_total_of_the_example_is_conserved(example_out, example_run):
    sums = Counter()
    with (example_out / "spatial.csv").open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            assert row["region"]
            sums[int(row["year"]), row["nfr"], row["pollutant"]] += float(row["value"])
    figures = {key: one.value for key, one in example_run.estimates.figures.items() if key[0] == 2023 and one.value}
    assert sums == approx(figures, rel=1e-12, abs=0)


def test_without_the_tables_there_is_no_file(make_project, tmp_path):
    out = decide.run(make_project(activity="year,nfr,value,unit\n2020,2C1,1,kt\n"), tmp_path / "out").out
    assert not (out / "spatial.csv").exists()
