import docx
import pytest
from lxml import html
from markdown_it import MarkdownIt

from decide import InputError
from decide.render.documents.markdown_text import markdown_blocks
from decide.render.documents.paragraphs import plain_blocks
from tests.invented import computed

TEXT = """## Who does what

The *agency* compiles, the **ministry** signs. <b>x</b> {{ 7*7 }} [a](javascript:b) `c` &amp;

1. Collect
   - fuels
   - products
2. Compute

Table: Staff

| Unit | People |
|---|--:|
| Air \\| water | 4 |

1. Again
2. From one
"""


@pytest.fixture(scope="module")
def run():
    return computed(activity="year,nfr,value,unit\n2020,2C1,1000,kt\n")


@pytest.fixture(scope="module")
def written(render, run):
    title = "institution: {en: Air <Agency>, ru: Агентство}\nauthors: [A. One, B. Two]\ndate: 2024-03-15\nversion: 1.10"
    return render(run, "en", ("html", "md", "docx"), {"reports/text/2C1.md": TEXT, "reports/title.yaml": title})


@pytest.mark.parametrize(
    "text",
    [
        "2*3*4 kg*km and (a)*(b), NO_x and SO_x, NOx* and SOx*, a * b * c",
        "1990. That year the plant closed.\n\n1. Only one\n\n2) Or another",
        "+ 5 % since then\n\n> 10 % of plants\n\n#1 plant\n\n---\n\n-",
        "    An indented\n    paragraph.  \nIts end.",
        "Lead:\n- first,\nrun on\n- second\n• third",
        r"\\server\share, <i>a</i> &amp; {% raw %} [1]: a note ![x](y.png) `z` ~~w~~ <https://a.b>",
        "[1]: https://example.org\n\n```\ncode\n```",
        "- In\n1990. it closed",
    ],
)
def test_plain_paragraphs_read_as_before(text):
    def read(blocks):
        return [block.unescape() if isinstance(block, str) else read(block) for block in blocks]

    assert read(markdown_blocks(text, "a.md", 5)) == plain_blocks(text)


@pytest.mark.parametrize("kind", ["html", "md"])
def test_markdown_has_headings_emphasis_lists_and_tables(written, kind):
    source = written.source(f"iir.{kind}")
    page = html.fromstring(MarkdownIt().enable("table").render(source) if kind == "md" else source)
    assert page.xpath("//h5/text() | //h6/text()").count("Who does what") == 1
    [paragraph] = page.xpath("//p[em='agency'][strong='ministry']")
    assert paragraph.text_content().endswith("<b>x</b> {{ 7*7 }} [a](javascript:b) `c` &amp;")
    assert page.xpath("//ol/li/ul/li/text()") == ["fuels", "products"]
    assert page.xpath("//tr[td='Air | water']/td/text()") == ["Air | water", "4"]


def test_word_has_them_too_and_numbers_each_list_from_one(written):
    document = docx.Document(written.folder / "iir.docx")
    paragraphs = {paragraph.text: paragraph for paragraph in document.paragraphs}
    assert paragraphs["Who does what"].style.name.startswith("Heading")
    assert [paragraphs[text].style.name for text in ("Collect", "fuels")] == ["List Number", "List Bullet 2"]
    first, second, again = (paragraphs[text]._p.pPr.numPr.numId.val for text in ("Collect", "Compute", "Again"))
    assert first == second != again
    assert any(text.startswith("Table") and text.endswith(". Staff") for text in paragraphs)
    assert ["Air | water", "4"] in [[cell.text for cell in table.rows[-1].cells] for table in document.tables]
    assert [run.text for paragraph in paragraphs.values() for run in paragraph.runs if run.italic].count("agency") == 1


def test_a_cell_that_markdown_would_drop_is_refused(render, run):
    with pytest.raises(InputError, match=r"2C1\.md, line 5: this row of the table has more cells"):
        render(run, files={"reports/text/2C1.md": "Text\n\n| a | b |\n|--|--|\n| 1 | 2 | 3 |"})


def test_the_title_page_has_institution_date_and_version(written):
    lines = ["Air <Agency>", "Prepared by A. One, B. Two", "2024-03-15", "Version 1.10"]
    assert written.page().xpath("//header/p[@class='imprint']/text()") == lines
    paragraphs = docx.Document(written.folder / "iir.docx").paragraphs
    assert [paragraph.text for paragraph in paragraphs[2:7]] == [*lines, "Contents"]
    assert paragraphs[6].paragraph_format.page_break_before
    assert written.notes == []


def test_a_misspelt_field_of_the_title_page_is_refused(render, run):
    with pytest.raises(InputError, match='Did you mean "institution"'):
        render(run, files={"reports/title.yaml": "instituton: Agency"})
