"""templates-0.1.0.tar.xz holds the templates and wording of release 0.1.0, which projects have copied and changed."""

import re
import tarfile
from pathlib import Path

import pytest

from decide.files import SHIPPED
from decide.rules.load import load_rules, load_wording
from tests.submission.projects import run_with
from tests.test_translations import blanks

FOLDER = "reports/templates/"
with tarfile.open(Path(__file__).with_name("templates-0.1.0.tar.xz")) as archive:
    RELEASED = {FOLDER + member.name: archive.extractfile(member).read() for member in archive}
LAYOUTS = [name for name in RELEASED if name.endswith(".j2") and "review" not in name]
WORDING = load_wording({name: content for name, content in RELEASED.items() if name.endswith(".yaml")})
STEEL = "year,nfr,value,unit\n2019,2C1,1000,kt\n2020,2C1,800,kt\n"


@pytest.fixture(scope="module")
def run():
    return run_with({year: {"1A1a": {"Pb": 10.0, "solid": 5.0}} for year in (2019, 2020)}, activity=STEEL)


@pytest.mark.parametrize(
    "names",
    [
        list(RELEASED),
        [FOLDER + "iir.html.j2", FOLDER + "qaqc.html.j2"],
        [name for name in LAYOUTS if "iir" not in name and "qaqc" not in name],
    ],
    ids=["all", "outer", "inner"],
)
def test_released_templates_give_the_same_figures_with_no_loose_end(render, run, names):
    files = {name: RELEASED[name] for name in names} | {"reports/text/2C1.md": "# Works\n\nOne *large* works."}
    written = render(run, "en", ("html", "docx"), files)
    assert ["Pb", "t", "4.60", "3.68", "−20.0"] in written.table("emissions-2C1")
    assert ["Pb", "t", "14.6", "13.7", "−6.3"] in written.table("emissions-total")
    assert "Works One large works." in written.text()
    page = written.page()
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(page.xpath("//@id"))
    assert not re.search(r"\((assumptions|categories|overview|qaqc)\)|of assumptions:|None", written.text())
    assert written.notes == []


def test_a_released_chapter_of_a_category_takes_its_place_in_the_outline(render, run):
    page = render(run, files={name: RELEASED[name] for name in LAYOUTS if "category" in name}).page()
    assert page.get_element_by_id("2C1").text_content() == "4.4.1 Iron and steel production (2C1)"


def test_every_released_key_is_still_given_its_blanks():
    shipped = load_rules().wording
    assert WORDING.keys() - shipped.keys() == set()
    assert [key for key, text in WORDING.items() if blanks(text.en) - blanks(shipped[key].en)] == []


def test_what_released_templates_asked_for_by_name_is_still_printed():
    def asked(sources):
        return {key for source in sources for key in re.findall(r'"([a-z][\w.-]*\w)"', source)}

    today = asked(path.read_text(encoding="utf-8") for path in (SHIPPED / FOLDER).glob("*.j2"))
    released = {key for key in asked(RELEASED[name].decode() for name in LAYOUTS) if f"report.{key}" in WORDING}
    # The mark of our own rules has given way to the annex of assumptions.
    assert released - today == {"our-rule"}
