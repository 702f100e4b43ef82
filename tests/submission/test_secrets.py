"""Trying to solve for confidential activity from the files that are published."""

import math
import re
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from decide.analysis.key_status import published_ranks
from decide.model.annex1 import NATIONAL_TOTAL, TOTALS
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import POLLUTANTS
from decide.render.confidential import secrecy_notes, secrecy_of
from decide.render.documents import write_reports
from decide.submission.publishing import published, published_revision
from tests.submission.projects import annex1_of, run_with, table_of

SINTER = 1_846_800
# The combustion side counts the same sinter, and is not marked.
ACTIVITY = f"""year,nfr,process,fuel,value,unit,confidential
2020,2C1,sinter,,{SINTER},t,yes
2020,1A2a,sinter,,{SINTER},t,
2020,1A2e,,gaseous,4010,TJ,
"""
WITHHOLDING = "confidential_emissions: true"
OTHERS = {
    2020: {
        nfr: {name: start + place / 7 for place, name in enumerate(POLLUTANTS)}
        for nfr, start in (("1A1a", 3.1), ("2A1", 1.7))
    }
}


@pytest.fixture(scope="module")
def per_tonne():
    """The Guidebook's factors, which anyone has: by category and pollutant, in Annex I units for a tonne."""
    figures = run_with({}, activity=ACTIVITY.replace(str(SINTER), "1").replace("yes", "")).estimates.figures
    return {key[1:]: figure.value for key, figure in figures.items() if figure.value and key[1] != "1A2e"}


def guesses(run, per_tonne):
    """Amounts of sinter that follow from Annex I and submission.csv."""
    rows = annex1_of(run)[2020].rows
    table = {(row["nfr"], row["pollutant"]): row["value"] for row in table_of(run, "submission.csv")}
    for (_, pollutant), factor in per_tonne.items():
        for cells in (
            {code: row.emissions[pollutant] for code, row in rows.items()},
            {code: float(value) for (code, name), value in table.items() if name == pollutant and value},
        ):
            numbers = {code: cell for code, cell in cells.items() if isinstance(cell, float)}
            # Any one cell, or any difference between two, or what a total has beyond its rows.
            amounts = [*numbers.values(), *(abs(a - b) for a, b in combinations(numbers.values(), 2))]
            amounts += [
                numbers[total] - sum(numbers.get(nfr, 0) for nfr in IN_TOTAL) for total in TOTALS if total in numbers
            ]
            yield from (amount / factor for amount in amounts)
    # Or a whole row, fitted to the factors of both categories by least squares.
    factors = np.array([[per_tonne.get((nfr, name), 0) for nfr in ("2C1", "1A2a")] for name in POLLUTANTS])
    for row in rows.values():
        if any(isinstance(cell, float) for cell in row.emissions.values()):
            numbers = [cell if isinstance(cell, float) else 0 for cell in row.emissions.values()]
            yield from np.linalg.lstsq(factors, numbers, rcond=None)[0]
    yield from (row.activity * 1000 for row in rows.values() if isinstance(row.activity, float))


def solved(run, per_tonne):
    return any(math.isclose(guess, SINTER, rel_tol=0.003) for guess in guesses(run, per_tonne))


def test_the_attempts_succeed_while_the_emissions_are_published(per_tonne):
    run = run_with(OTHERS, activity=ACTIVITY)
    assert solved(run, per_tonne)
    assert "emissions of 1A2a, 2C1 are published" in secrecy_notes(run, secrecy_of(run))[0]


@pytest.mark.parametrize("twin", [SINTER, SINTER + 200])
def test_and_fail_once_they_are_withheld_also_in_the_linked_category(per_tonne, twin):
    run = run_with(OTHERS, WITHHOLDING, ACTIVITY.replace(f"1A2a,sinter,,{SINTER}", f"1A2a,sinter,,{twin}"))
    assert not solved(run, per_tonne)
    assert {(cell.nfr, cell.host) for cell in run.submission.withheld} == {("1A2a", "1A1a"), ("2C1", "2A1")}


def test_withheld_emissions_stay_in_the_totals(per_tonne):
    run = run_with(OTHERS, WITHHOLDING, ACTIVITY)
    rows = annex1_of(run)[2020].rows
    cadmium = SINTER * per_tonne["2C1", "Cd"]
    assert rows["2C1"].emissions["Cd"] == "C"
    assert rows["2A1"].emissions["Cd"] == approx(OTHERS[2020]["2A1"]["Cd"] + cadmium)
    open_run = run_with(OTHERS, activity=ACTIVITY.replace("yes", ""))
    for total in TOTALS:
        assert rows[total].emissions == approx(annex1_of(open_run)[2020].rows[total].emissions)


def test_shares_and_recalculations_are_those_of_what_is_published():
    run = run_with(OTHERS, WITHHOLDING, ACTIVITY)
    numbers = published(run.submission).numbers(2020, "Cd")
    shares = {rank.nfr: rank.share for rank in published_ranks(run) if rank.pollutant == "Cd"}
    assert shares == approx({nfr: number / sum(numbers.values()) for nfr, number in numbers.items()})
    assert {change.nfr for change in run.revision.figures if change.pollutant == "Cd"} >= {"2C1"}
    shown = published_revision(run.revision, run.submission)
    changes = (change for change in (*shown.figures, *shown.totals) if change.difference)
    assert {change.nfr for change in changes if change.pollutant == "Cd"} == {"1A2e"}


def test_a_computed_host_is_closed_and_the_compiler_is_warned():
    activity = "year,nfr,value,unit,confidential\n2020,2C1,1000,kt,yes\n2020,2C7a,100,kt,\n"
    run = run_with({}, WITHHOLDING, activity)
    rows = annex1_of(run)[2020].rows
    # 4.6 t from steel and 16 t from copper.
    assert (rows["2C7a"].emissions["Pb"], rows["2C7a"].activity) == (approx(20.6), "C")
    assert "can still subtract" in secrecy_notes(run, secrecy_of(run))[-1]
    # Only steel has a factor for NMVOC, so its total would be the secret.
    assert rows[NATIONAL_TOTAL].emissions["NMVOC"] == "C"
    assert "NMVOC" in secrecy_notes(run, secrecy_of(run))[1]


def test_a_cross_check_of_a_closed_category_is_not_published():
    cells = {2020: {"2C1": {"Pb": 1.0}}}
    run = run_with(cells, f"adopt: []\n{WITHHOLDING}", "year,nfr,value,unit,confidential\n2020,2C1,1000,kt,yes\n")
    entry = published(run.submission).entry(2020, "2C1", "Pb")
    assert (entry.value, entry.cross_check) == (1, None)


@pytest.mark.parametrize(("settings", "shown"), [("", True), (WITHHOLDING, False)])
def test_no_number_in_the_reports_is_a_withheld_emission(per_tonne, tmp_path, settings, shown):
    write_reports(run_with(OTHERS, settings, ACTIVITY), tmp_path, "en", ("html", "md"))
    text = " ".join(
        path.read_text(encoding="utf-8") for path in tmp_path.glob("*.*") if path.suffix in (".html", ".md")
    )
    numbers = {float(number) for number in re.findall(r"\d+\.\d{3,}", text)}
    secrets = [SINTER * factor for factor in per_tonne.values()]
    assert any(math.isclose(number, secret, rel_tol=1e-5) for number in numbers for secret in secrets) is shown
