"""The same checks serve a run."""

from decide.files import Stored
from decide.pipeline import compute
from decide.rules.load import rule_files
from tests.analysis.review.country import cells
from tests.analysis.seen import found, only
from tests.annex1_builder import build_annex1


def test_a_run_hears_what_a_reviewer_would_ask_of_its_reported_rows():
    years = {year: {nfr: dict(row) for nfr, row in cells()[year].items()} for year in (2019, 2020)}
    for rows in years.values():
        rows["2D3a"]["NMVOC"] = "NE"
        rows["1A3bii"]["NOx"] *= 1000
    files = {
        "annex1.xlsx": build_annex1(years),
        "activity.csv": b"year,nfr,value,unit\n2020,2C7a,20,kt\n2021,2C7a,21,kt\n",
        "inventory.yaml": b"national: annex1.xlsx\nanswers: [{check: source-omitted, nfr: 2D3a, answer: Next year}]",
    }
    run = compute(Stored(files))
    slip = only(run, "whole-series-slip")
    assert (slip.nfr, slip.years) == ("1A3bii", (2019, 2020))
    assert [finding.answer for finding in found(run, "source-omitted") if finding.nfr == "2D3a"] == ["Next year"]

    earlier_release = {name: content for name, content in rule_files().items() if not name.startswith("trees/review/")}
    assert "whole-series-slip" not in compute(Stored(files), earlier_release).checked
