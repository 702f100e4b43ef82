import pytest

from decide import InputError
from tests.invented import computed

TEMPLATE = "reports/templates/category-method.html.j2"


@pytest.fixture(scope="module")
def run():
    return computed(activity="year,nfr,value,unit\n2020,2C1,1000,kt\n")


def test_one_template_serves_every_format(render, run):
    files = {TEMPLATE: "<h3>Ours</h3><div>Loose <b>{{ c.nfr }}</b> text</div>", "reports/templates/qaqc.html.j2": ""}
    written = render(run, formats=("html", "md", "docx"), files=files)
    assert "OursLoose 2C1 text" in written.text()
    assert "##### Ours\n\nLoose **2C1** text\n" in written.source("iir.md")
    assert "Loose " in written.source("iir.docx")
    assert written.notes == []


def test_wording_can_be_changed_without_a_template(render, run):
    files = {"reports/templates/wording/own.yaml": "report.iir.title: {en: Our report, ru: Наш доклад}"}
    assert render(run, files=files).page().findtext("head/title") == "Our report"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ nothing }}", "'nothing' is undefined"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ t('nothing') }}", "there is no wording 'report.nothing'"),
        ("{% include '../../pyproject.toml' %}", "there is no template"),
        ("{{ t.__self__ }}", "unsafe"),
        ("{{ c.clear() }}", "unsafe"),
        ("{% include 'category-method.html.j2' %}", "recursion"),
    ],
)
def test_a_broken_template_is_a_fault_at_its_line(render, run, line, cause):
    with pytest.raises(InputError) as raised:
        render(run, files={TEMPLATE: f"<p>\n{line}\n</p>"})
    assert str(raised.value).startswith(f"{TEMPLATE}, line 2: ")
    assert cause in str(raised.value)


def test_paragraphs_go_to_their_place_in_their_language(render, run):
    files = {
        "reports/text/2c1-activity.md": "From the\r\nyearbook.",
        "reports/text/2C1-activity.ru.txt": "По данным ежегодника статистики.".encode("cp1251"),
    }
    assert "Activity data From the yearbook." in render(run, files=files).text()
    russian = render(run, "ru", files=files)
    assert "Данные по осуществляемой деятельности По данным ежегодника" in russian.text()
    assert "yearbook" not in russian.text()
    assert russian.notes == []


def test_files_without_effect_are_named(render, run):
    names = ("text/2C1-methd.md", "templates/iir.html", "notes.docx", "text/.DS_Store")
    notes = render(run, files={f"reports/{name}": "x" for name in names}).notes
    assert [note.split(":")[0] for note in notes] == [f"reports/{names[place]}" for place in (2, 1, 0)]
    assert 'Did you mean "iir.html.j2"?' in notes[1]
    assert 'Did you mean "2C1-method"?' in notes[2]
