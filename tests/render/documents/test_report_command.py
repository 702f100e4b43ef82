import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands

ACTIVITY = "year,nfr,value,unit\n2020,2C1,1000,kt\n"


def write_paragraph(project, text):
    (project / "reports/text").mkdir(parents=True, exist_ok=True)
    (project / "reports/text/2C1.md").write_text(text, encoding="utf-8")


def test_the_record_alone_gives_the_same_reports_again(make_project, tmp_path):
    project, out = make_project(activity=ACTIVITY, inventory="language: ru"), tmp_path / "out"
    write_paragraph(project, "Первая редакция.")
    decide.run(project, out)
    first = {name: (out / name).read_bytes() for name in ("iir.html", "qaqc.html")}
    assert 'lang="ru"' in first["iir.html"].decode() and "Первая редакция." in first["iir.html"].decode()
    write_paragraph(project, "Вторая редакция.")
    for path in out.iterdir():
        if path.name != "audit.sqlite":
            path.unlink()
    assert {path.name: path.read_bytes() for path in decide.report(out).files}.items() >= first.items()

    arguments = [
        "report",
        str(out),
        "--project",
        str(project),
        "--lang",
        "en",
        "--format",
        "md",
        "--previous",
        str(out),
    ]
    assert CliRunner().invoke(commands, arguments).exit_code == 0
    text = (out / "iir.md").read_text(encoding="utf-8")
    assert "Вторая редакция." in text and "No figure has been recalculated" in text
    assert (out / "iir.html").read_bytes() == first["iir.html"]


def test_run_writes_further_formats_and_names_stray_files(make_project, tmp_path):
    project = make_project(activity=ACTIVITY)
    write_paragraph(project, "Text.")
    (project / "reports/text/2C1.md").rename(project / "reports/text/2C2.md")
    done = CliRunner().invoke(commands, ["run", str(project), "--out", str(tmp_path / "out"), "--format", "md"])
    assert "reports/text/2C2.md: the reports have no place of this name." in done.output
    assert {"iir.html", "iir.md", "qaqc.html", "qaqc.md"} <= {path.name for path in (tmp_path / "out").iterdir()}


def test_an_unknown_format_or_language_is_bad_input(tmp_path):
    with pytest.raises(decide.InputError) as raised:
        decide.report(tmp_path, formats="pdf", language="de")
    assert len(raised.value.faults) == 2
