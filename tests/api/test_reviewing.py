import csv

import docx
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


def power(path, nox, country="XX", label=None):
    rows = {
        year: {"1A1a": {"NOx": number, "activity": 5.0, "label": label}, TOTAL: {"NOx": number}}
        for year, number in nox.items()
    }
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(build_annex1(rows, country=country))
    return path


@pytest.mark.parametrize(
    ("language", "question"),
    [("en", "Why were these figures recalculated?"), ("ru", "Почему эти значения пересчитаны?")],
)
def test_each_finding_is_a_question_with_its_chart_and_cells(tmp_path, language, question):
    old = power(tmp_path / "old" / "annex1.xlsx", {2005: 10.0, 2019: 8.0})
    new = power(tmp_path / "annex1.xlsx", {2005: 10.5, 2019: 4.0, 2020: 9.0}, label="<script>x</script>")
    (promised := tmp_path / "inventory.yaml").write_text("country: XX\ncommitments: {NOx: {2020: 20}}")
    options = {"previous": old, "commitments": promised, "formats": "docx", "language": language}
    result = decide.review(new, tmp_path / "out", **options)
    assert {"recalculation", "commitment-exceeded"} <= {finding.check for finding in result.findings}
    assert [(row["year"], row["difference"]) for row in rows_of(result.out / "recalculations.csv")] == [
        ("2019", "-4.0"),
        ("2005", "0.5"),
    ]
    page, word = (result.out / "qaqc.html").read_text(encoding="utf-8"), docx.Document(result.out / "qaqc.docx")
    assert question in page
    assert "<script>x" not in page
    assert any(question in paragraph.text for paragraph in word.paragraphs)
    assert page.count("<svg") == len(word.inline_shapes) >= 2
    assert any(cell.text == "'2019'!E14" for table in word.tables for cell in table.columns[0].cells)


@pytest.mark.parametrize(
    ("option", "years", "country", "cause"),
    [
        ("previous", [2019], "YY", 'is for "YY"'),
        ("previous", [2019, 2021], "XX", "goes on to 2021"),
        ("previous", [2010], "XX", "no year in common"),
        ("peers", [2019], "XX", "like the one under review"),
    ],
)
def test_a_workbook_in_the_wrong_role_is_refused(tmp_path, option, years, country, cause):
    other = power(tmp_path / "other.xlsx", dict.fromkeys(years, 1.0), country)
    with pytest.raises(decide.InputError, match=cause):
        decide.review(power(tmp_path / "annex1.xlsx", {2019: 1.0, 2020: 1.0}), tmp_path / "out", **{option: other})
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("text", "cause"), [("NOx: {2020: 39}", "gives no commitments"), ("commitments: {NOx: {2020: 139}}", "above 100")]
)
def test_bad_commitments_are_refused(submission, tmp_path, text, cause):
    (promised := tmp_path / "promised.yaml").write_text(text)
    with pytest.raises(decide.InputError, match=rf"promised\.yaml.*{cause}"):
        decide.review(submission(10.02), tmp_path / "out", commitments=promised)


def test_the_measure_takes_a_workbook_with_hardly_any_place_for_a_fault(submission):
    done = CliRunner().invoke(
        commands, ["measure-review", str(submission(10.02)), "--together", "24"], catch_exceptions=False
    )
    assert "no place for it in this workbook" in done.output
