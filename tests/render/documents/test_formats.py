import docx
import pytest
from lxml import html
from markdown_it import MarkdownIt

from tests.invented import computed

AWKWARD = "<b>x</b></script> {{ 7*7 }} *y* _z_ | [a](b) `c` &amp; ~~d~~ \\e $f$"
PARAGRAPHS = f"# {AWKWARD}\n\n1. One\x01\n\n+ two\n\n- first\n- second"


@pytest.fixture(scope="module")
def written(render):
    run = computed(
        activity=f"year,nfr,label,value,unit,reference\n2020,2C7a,{AWKWARD},100,kt,R{AWKWARD}\n",
        facility_activity=f"facility,year,nfr,value,unit\n{AWKWARD},2020,2C7a,60,kt\n",
        facility_emissions=f"facility,year,nfr,pollutant,value,unit\n{AWKWARD},2020,2C7a,Pb,1.2,t\n",
        inventory=f"country: 'C{AWKWARD}'\n"
        f"judgements: [{{nfr: 2C7a, fact: implied_factor_representative, value: false, reason: 'J{AWKWARD}'}}]\n"
        f"answers: [{{check: coverage-too-low, answer: 'A{AWKWARD}'}}]\n",
    )
    return render(run, "ru", ("html", "md", "docx"), {"reports/text/2C7a.txt": PARAGRAPHS})


def as_read(written, name):
    """The text of each paragraph and cell, as a reader sees it."""
    if name.endswith("docx"):
        body = docx.Document(written.folder / name).element.body
        return [paragraph.text for paragraph in body.xpath("//w:p")]
    source = written.source(name)
    if name.endswith("md"):
        source = MarkdownIt().enable(["table", "strikethrough"]).render(source)
    return [one.text_content().strip() for one in html.fromstring(source).iter("p", "li", "td")]


@pytest.mark.parametrize("kind", ["html", "md", "docx"])
def test_users_text_stays_text(written, kind):
    iir, qaqc = as_read(written, f"iir.{kind}"), as_read(written, f"qaqc.{kind}")
    assert {f"# {AWKWARD}", f"R{AWKWARD}", "+ two", "first", "second"} <= set(iir)
    assert any(text.startswith("1. One") for text in iir)
    assert all(f"{mark}{AWKWARD}" in " ".join(iir) for mark in "CJA")
    assert {f"J{AWKWARD}", f"A{AWKWARD}"} <= set(qaqc)


def test_users_text_cannot_end_the_embedded_data(written):
    assert written.source("iir.html").count("</script>") == 2


def test_markdown_links_the_figures_beside_it(written):
    page = html.fromstring(MarkdownIt().render(written.source("iir.md")))
    figures = page.xpath("//img/@src")
    assert figures == sorted(path.name for path in written.folder.glob("*.svg")) != []


def test_word_has_real_headings_captions_tables_and_pages(written):
    document, page = docx.Document(written.folder / "iir.docx"), written.page()
    body = document.element.body
    headings = [one.text for one in document.paragraphs if one.style.name == "Heading 1"]
    assert headings == ["".join(heading.xpath("text()")).strip() for heading in page.iter("h2")]
    fields = [text.split() for text in body.xpath("//w:instrText/text()")]
    assert [field[1] for field in fields if field[0] == "SEQ"].count("Таблица") == len(document.tables)
    assert len(document.tables) == len(body.xpath("//w:tblHeader")) == len(page.xpath("//table"))
    assert len(document.inline_shapes) == len(page.xpath("//figure"))
    assert {field[1] for field in fields if field[0].endswith("REF")} <= set(body.xpath("//w:bookmarkStart/@w:name"))
    assert "PAGE" in document.sections[0].footer._element.xml
    assert document.styles.element.xpath("w:docDefaults//w:lang/@w:val") == ["ru-RU"]
    styles = set(document.styles.element.xpath("w:style/@w:styleId"))
    assert set(body.xpath("//w:pStyle/@w:val | //w:tblStyle/@w:val")) <= styles
    assert "Нажмите" in written.text() and "Нажмите" not in written.source("iir.docx")
