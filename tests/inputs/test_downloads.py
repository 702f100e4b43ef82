"""Published files load as they were downloaded. Each expected figure is read from the file by other means."""

import csv
from functools import cache

import pytest

from decide.inputs.annex1.workbook import read_annex1
from decide.inputs.national.read import read_national
from decide.inputs.registers.formats import read_register
from tests.annex1_builder import annex1_grid, real_file, workbook


@cache
def published(name):
    return real_file(name).read_bytes()


def records(name, delimiter):
    return list(csv.reader(published(name).decode("utf-8-sig").splitlines(), delimiter=delimiter))


@pytest.mark.parametrize("area", ["AT", "DE", "EU27", "FR", "GB", "NO", "RU"])
def test_every_area_of_webdab(area):
    name = "webdab-nfr14-nox.txt"
    _, year, *_, value = next(row for row in records(name, ";") if row[0] == area and row[2] == "N14 1A1a")
    assert read_national(published(name), name, area).cells[int(year), "NOx"]["1A1a"] == float(value)


@pytest.mark.parametrize("country", ["LU", "Luxembourg"])
def test_the_eea_download_adds_up_to_its_own_totals(country):
    name, observations = "eea-clrtap-luxembourg.csv", []
    national = read_national(published(name), name, country, observations)
    totals = {row[2]: float(row[6]) for row in records(name, "\t") if row[4:6] == ["NATIONAL TOTAL", "2018"]}
    for theirs, ours in {"NOx": "NOx", "dioxin": "PCDD/F", "total PAH": "PAH4", "benzo(a)": "BaP"}.items():
        assert sum(national.numbers(2018, ours).values()) == pytest.approx(totals[theirs], rel=1e-6)
    assert (national.country, observations) == (country, [])


def test_annex6_with_its_blank_sheet():
    releases = read_register(published("annex6-germany-2015.xls"), "annex6.xls", None).releases
    assert {release.year for release in releases} == {2015}
    assert (releases[-1].ids, releases[-1].pollutant, releases[-1].cell) == (("12-10700160000",), "NH3", 0.0109)


def test_eprtr_keeps_its_fine_particles():
    name = "eea-eprtr-v16-sweden-denmark.csv"
    releases = read_register(published(name), name, None).releases
    fine = sum("Fine particulate matter (PM2.5)" in row for row in records(name, ","))
    assert sum(release.pollutant == "PM2.5" for release in releases) == fine > 0


@pytest.mark.parametrize("ids", ["FacilityID", "FacilityReportID", "FacilityReportID,FacilityID"])
def test_the_older_headings_of_eprtr(ids):
    text = (
        f"{ids},ReportingYear,ReleaseMediumCode,ReleaseMediumName,PollutantCode,PollutantName,MethodBasisCode,"
        "MethodBasisName,TotalQuantity,AccidentalQuantity,UnitCode,UnitName\n"
        f"{'9,' * (',' in ids)}7,2012,AIR,Air,ZN AND COMPOUNDS,Zinc and compounds (as Zn),M,Measured,"
        "300,0,KGM,kilogram\n"
    )
    (release,) = read_register(text.encode(), "releases.csv", None).releases
    assert (release.ids, release.medium, release.pollutant, release.cell, release.unit) == (
        ("7",),
        "",
        "Zn",
        "300",
        "KGM",
    )


def test_a_note_on_projections_does_not_make_a_projection():
    grid = annex1_grid(2020, {"2C1": {"TSP": 3}})
    grid[7] = ["The projections of this submission start from these figures."]
    assert list(read_annex1(workbook({"2020": grid}), "a.xlsx").sheets) == [2020]
