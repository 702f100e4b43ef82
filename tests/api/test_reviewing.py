import csv

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from tests.annex1_builder import TOTAL, build_annex1


@pytest.fixture
def submission(tmp_path):
    def write(total):
        rows = {"1A1a": {"NOx": 9.01, "liquid": 5.0}, "2A1": {"NOx": 1.01}, TOTAL: {"NOx": total}}
        (path := tmp_path / "annex1.xlsx").write_bytes(build_annex1({2020: rows}))
        return path

    return write


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_a_review_writes_its_tables_and_report(submission, tmp_path):
    result = decide.review(submission(11.02), tmp_path / "out", language="ru")
    assert not result.passed
    first = rows_of(result.out / "findings.csv")[0]
    assert (first["check"], first["pollutant"], first["year"]) == ("total-mismatch", "NOx", "2020")
    assert "по строкам — 10,02" in first["message"]
    assert [(row["nfr"], row["key"]) for row in rows_of(result.out / "key_categories.csv")] == [
        ("1A1a", "yes"),
        ("2A1", "no"),
    ]
    assert "total-mismatch" in (result.out / "qaqc.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("total", "flags", "status"), [(11.02, [], 0), (11.02, ["--strict"], 1), (10.02, ["--strict"], 0)]
)
def test_exit_status(submission, tmp_path, total, flags, status):
    arguments = ["review", str(submission(total)), "--out", str(tmp_path / "out"), *flags]
    assert CliRunner().invoke(commands, arguments).exit_code == status


@pytest.mark.parametrize("content", [None, b"year,value\n2020,1\n"])
def test_a_missing_or_wrong_file_writes_nothing(tmp_path, content):
    if content:
        (tmp_path / "wrong.csv").write_bytes(content)
    result = CliRunner().invoke(commands, ["review", str(tmp_path / "wrong.csv"), "--out", str(tmp_path / "out")])
    assert result.exit_code == 2
    assert not (tmp_path / "out").exists()


def test_a_run_is_never_replaced_by_a_review(submission, tmp_path):
    (tmp_path / "audit.sqlite").touch()
    with pytest.raises(decide.InputError, match="results of a run"):
        decide.review(submission(10.02), tmp_path)
