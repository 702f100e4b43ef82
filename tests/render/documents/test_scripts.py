"""`report` puts no script from a record into a page unasked."""

import pytest

import decide
from decide.render.documents.scripts import runs_script

ACTIVITY = "year,nfr,value,unit\n2020,2C7a,1,kt\n"
ALARM = "alert(4711)"


def recorded(make_project, tmp_path, files):
    project = make_project(activity=ACTIVITY)
    for name, text in files.items():
        (path := project / "reports/templates" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return project, decide.run(project, tmp_path / "out").out


def test_a_recorded_script_is_used_only_with_its_project(make_project, tmp_path):
    project, out = recorded(make_project, tmp_path, {"provenance.js": ALARM, "report.css": "p { color: teal }"})
    notes = decide.report(out).notes
    page = (out / "iir.html").read_text(encoding="utf-8")
    assert (ALARM in page, "color: teal" in page, runs_script(page)) == (False, True, False)
    assert "so reports/templates/provenance.js gave way" in notes[0]
    decide.report(out, project=project)
    assert ALARM in (out / "iir.html").read_text(encoding="utf-8")


def test_a_script_in_a_template_or_in_wording_stays_out(make_project, tmp_path):
    script = f"<script>{ALARM}</script>"
    files = {"qaqc.html.j2": f"<h1>QA</h1>{script}", "wording/own.yaml": f"report.panel.title: '\">{script}'"}
    _, out = recorded(make_project, tmp_path, files)
    assert script in (out / "qaqc.html").read_text(encoding="utf-8")
    assert [path.name for path in decide.report(out).files if script in path.read_text(encoding="utf-8")] == []


@pytest.mark.parametrize(
    "markup",
    [
        "</style><SCRIPT src=x>",
        "<img/src=x/onerror =go()>",
        "<a title='>' onclick=go()>",
        '<a href=" java&#9;script&colon;go()">',
        "<iframe srcdoc=x>",
        "<svg:script>",
        '<meta http-equiv="refresh">',
    ],
)
def test_the_ways_of_running_a_script(markup):
    assert runs_script(markup)
    assert not runs_script("<p>JavaScript: a plant that went online in 2020</p>")
