"""What reports/title.yaml says of the report: who issues it, when, and which version it is."""

from collections.abc import Mapping

from decide.model.settings import Settings
from decide.model.text import Text
from decide.render.documents.paragraphs import text_of
from decide.render.documents.words import Words
from decide.rules.strict_yaml import Node, load_yaml, read_each

TITLE_FILE = "reports/title.yaml"
TITLE_FORMAT = 1
# In the order in which the title page prints them.
FIELDS = ("institution", "authors", "date", "version")
EXPECTED = ("institution", "date", "version")


def title_of_submission(settings: Settings) -> dict[str, list[Text]]:
    """The date and version that inventory.yaml gives Annex I, which serve the report unless it has its own."""
    given = {"date": settings.date, "version": settings.version.removeprefix("v")}
    return {name: [Text.plain(text)] for name, text in given.items() if text}


def read_title(files: Mapping[str, bytes]) -> dict[str, list[Text]]:
    """The fields that are given. Each is a text, `{en: ..., ru: ...}` or a list of these, and is printed as written."""
    if TITLE_FILE not in files:
        return {}
    document = load_yaml(text_of(TITLE_FILE, files[TITLE_FILE]), TITLE_FILE)
    document.mapping(("format", *FIELDS))
    document.require_format(TITLE_FORMAT)
    return {name: list(read_each(document[name].items(), Node.translated)) for name in FIELDS if document.get(name)}


def imprint(title: Mapping[str, list[Text]], words: Words) -> list[str]:
    """The lines under the title."""
    return [words(f"title.{name}", text=", ".join(map(words.local, title[name]))) for name in FIELDS if name in title]
