import io
import itertools
import zipfile

import pytest
from lxml import html

from decide.render.documents import write_reports


class Written:
    """The files of one rendering."""

    def __init__(self, folder, notes):
        self.folder, self.notes = folder, notes

    def source(self, name):
        content = (self.folder / name).read_bytes()
        return (
            zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode()
            if name.endswith("docx")
            else content.decode()
        )

    def page(self, name="iir.html"):
        return html.fromstring(self.source(name))

    def text(self, name="iir.html"):
        return " ".join(self.page(name).find("body/main").text_content().split())

    def table(self, caption, name="iir.html"):
        rows = self.page(name).get_element_by_id(caption).getparent().iter("tr")
        return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]


@pytest.fixture(scope="session")
def render(tmp_path_factory):
    """render(run, "ru", formats, {"reports/text/2C1.md": "..."}) writes the reports."""
    numbers = itertools.count()

    def write(run, language="en", formats=("html",), files=None):
        folder = tmp_path_factory.mktemp(f"reports{next(numbers)}")
        own = files and {name: text if isinstance(text, bytes) else text.encode() for name, text in files.items()}
        return Written(folder, write_reports(run, folder, language, formats, own))

    return write


@pytest.fixture(scope="session")
def example_in_english(example_out):
    return Written(example_out, [])
