"""Real files of statistics, where they are at hand. Expected figures are their cells times published factors."""

import re

import pytest

from decide.files import SHIPPED, Stored
from decide.pipeline import compute
from decide.render.statistics import statistics_notes, statistics_tables
from decide.rules.wording import word
from tests.conftest import SHARED
from tests.inputs.statistics.invented import checks, read, tj
from tests.invented_database import figure

DATA, MAPS = SHARED / "data", SHIPPED / "examples" / "statistics-maps"
TUTORIAL = (SHIPPED / "docs" / "from-statistics.md").read_text(encoding="utf-8")
pytestmark = pytest.mark.skipif(not DATA.exists(), reason="the published statistics are not at hand")


def poland(**own):
    names = {
        "balance.csv": "balance-poland.csv",
        "livestock.csv": "faostat-livestock-bulk.csv",
        "fertiliser.csv": "faostat-fertiliser-nutrient-bulk.csv",
        "efdb.csv": "eea-factor-database-2026-02.csv",
    }
    settings = (
        "country: PL\nfactor_database: efdb.csv\nstatistics: [{file: balance.csv, year: 2019, unit: TJ}, "
        "{file: livestock.csv, year: 2019}, {file: fertiliser.csv, year: 2019}]"
    )
    files = {name: (DATA / published).read_bytes() for name, published in names.items()}
    return compute(Stored({**files, "inventory.yaml": settings.encode(), **own}))


def shown_in_tutorial(opening):
    return re.search(rf"```text\n({opening}.*?)\n```", TUTORIAL, re.S)[1].splitlines()


def test_the_first_run_of_the_tutorial():
    run = poland()
    solid, gaseous, liquid = 98.219 + 23024.867 + 0.579 + 739.974, 1005.33 + 35407.341 + 546.162, 1914.833
    nox = (solid * 173 + gaseous * 74 + liquid * 513 + 780.13 * 91) / 1e6
    assert figure(run, "1A2e", "NOx", 2019) == pytest.approx(nox, rel=1e-4)
    assert figure(run, "3B2", "NH3", 2019) == pytest.approx(273097 * 0.4 / 1e6)
    assert figure(run, "3Da3", "NH3", 2019) > 273097 * 0.8 / 1e6
    assert figure(run, "3Da1", "NH3", 2019) == pytest.approx(1033.5 * 0.085)

    told, shown = statistics_notes(run, "en")[0].splitlines(), shown_in_tutorial("To collect")
    assert [line[: len(cut)] for line, cut in zip(told[:-1], shown, strict=True)] == shown
    reconciliation = statistics_tables(run)["reconciliation.csv"].decode("utf-8-sig").splitlines()
    assert reconciliation[:3] == shown_in_tutorial("file,year")
    assert " ".join(shown_in_tutorial("Cell")) in {
        word(row.derivation, run.wording, "en") for row in run.estimates.rows
    }


def test_the_tutorials_finished_map():
    run = poland(**{"statistics_map.csv": (MAPS / "poland.csv").read_bytes()})
    assert all(balance.agrees for balance in run.statistics.reconciliation)
    waiting = {posting.flow for posting in run.statistics.postings if posting.outcome == "open"}
    assert len(waiting) == 3 and all("aviation" in flow for flow in waiting - {"Stocks"})
    assert figure(run, "3B1a", "NH3", 2019) == pytest.approx(6261600 * (0.1 * 22 + 0.25 * 16.1) / 1e6)
    assert "statistics-map-unused" not in {finding.check for finding in run.findings}


def test_italys_paper_mills():
    project = read((DATA / "eurostat-sdmx-italy.csv").read_bytes(), "{file: s.csv, year: 2020}")
    assert (tj(project)["1A2d biomass"], tj(project)["1A2d biogas"]) == (3.06, 14.423)


@pytest.mark.parametrize(
    ("name", "entry", "own_map", "expected"),
    [
        (
            "balance-netherlands-2023.csv",
            "year: 2023, unit: TJ",
            "",
            {"1A2e natural-gas": 48268, "1A2b natural-gas": 1821},
        ),
        ("balance-germany-2019.xlsx", "year: 2019", "germany", {"1A2a natural-gas": 64485 + 42, "1A2a coke": 97513}),
    ],
)
def test_a_balance_agrees_with_its_totals(name, entry, own_map, expected):
    tables = {"statistics_map": (MAPS / f"{own_map}.csv").read_bytes()} if own_map else {}
    project = read((DATA / name).read_bytes(), f"{{file: s.csv, {entry}}}", **tables)
    fuel = tj(project, project.activity[0].year)
    assert {source: round(fuel[source]) for source in expected} == expected
    assert all(balance.agrees and balance.published for balance in project.statistics.reconciliation)
    assert not [question for question in project.statistics.questions if len(question.cells) == 1]


def test_kazakhstans_balance_shows_what_its_reshaping_lost():
    content, own_map = (DATA / "balance-kazakhstan.csv").read_bytes(), (MAPS / "kazakhstan.csv").read_bytes()
    project = read(content, "{file: s.csv, unit: TJ}", statistics_map=own_map)
    assert [round(tj(project, year)["1A2a other-bituminous-coal"]) for year in (2021, 2022, 2024)] == [
        23710,
        32103,
        24684,
    ]
    # Its refineries have one row for input, output and own use, so the gas that they burn is in the total alone.
    gas = next(row for row in project.statistics.reconciliation if (row.year, row.product) == (2021, "Natural gas"))
    assert gas.difference == pytest.approx(83272.6 - 68762.5, abs=0.5)
    assert "statistics-map-unused" not in checks(project)
