"""All shipped wording is in both languages, with the same blanks."""

import re

import pytest
from jinja2 import Environment, meta

from decide.files import SHIPPED
from decide.model.nfr import CATEGORIES
from decide.rules.load import load_rules, rule_files
from decide.rules.strict_yaml import load_yaml

# Keys that must be translated wherever they stand, so a single text for both languages will not do.
WORDED = ("name", "title", "question", "outcome", "needs", "message", "mend", "evidence", "text", "basis", "note")


def texts(node, must=False):
    """Place, English and Russian of everything worded under a node."""
    if isinstance(node.value, dict) and {"en", "ru"} & node.value.keys():
        yield str(node.origin), node.get("en").text(), node.get("ru").text()
    elif isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from texts(child, key in WORDED or node.key == "descriptions")
    elif isinstance(node.value, list):
        for child in node.value:
            yield from texts(child)
    elif must:
        yield str(node.origin), node.value, ""


@pytest.fixture(scope="module")
def pairs():
    found = [(code, one.name.en, one.name.ru) for code, one in CATEGORIES.items()]
    for name, content in rule_files().items():
        document = load_yaml(content, name)
        if "/wording/" in name:
            found += [pair for key, node in document.mapping().items() for pair in texts(node, key != "format")]
        else:
            found += texts(document)
    return found


def blanks(source):
    environment = Environment()
    environment.filters.update(dict.fromkeys(re.findall(r"\|\s*(\w+)", source), str))
    return meta.find_undeclared_variables(environment.parse(source)) if "{" in source else set()


def test_everything_is_in_both_languages(pairs):
    def worded(text):
        return re.search("[a-z]{3}", re.sub(r"\{\{.*?\}\}|\{%.*?%\}", "", text))

    assert len(pairs) > 1000
    untranslated = [
        (place, english)
        for place, english, russian in pairs
        if not (english and russian) or (worded(english) and not re.search("[а-яё]", russian, re.I))
    ]
    assert untranslated == []


def test_both_languages_have_the_same_blanks(pairs):
    # The cause of a flaw is a sentence that exists only in English, so the Russian words it from the check's name.
    flaw = {"cause"}, {"check"}
    found = ((place, blanks(english), blanks(russian)) for place, english, russian in pairs)
    assert [place for place, english, russian in found if english != russian and (english, russian) != flaw] == []


def test_templates_ask_only_for_wording_that_exists():
    sources = [path.read_text(encoding="utf-8") for path in (SHIPPED / "reports/templates").glob("*.j2")]
    asked = {key for source in sources for key in re.findall(r'\bt\("([\w.-]*\w)"', source)}
    assert len(asked) > 100
    assert {f"report.{key}" for key in asked} - load_rules().wording.keys() == set()
