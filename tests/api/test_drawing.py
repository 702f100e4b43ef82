import re
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from decide.files import SHIPPED

COPPER = "year,nfr,value,unit\n2020,2C7a,10,kt\n2021,2C7a,NO,\n"


def reworded(folder, question):
    path = folder / "trees" / "shared" / "tier1.yaml"
    path.parent.mkdir(parents=True)
    shipped = (SHIPPED / "trees" / "shared" / "tier1.yaml").read_text(encoding="utf-8")
    path.write_text(shipped.replace('"Is it a key category?"', f"'{question}'"), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "tree"), [("2c7a", "2.C.5.a"), ("2.C.5.a", "2.C.5.a"), ("1A2", "1.A.2"), ("1.A.2.f", "1.A.2")]
)
def test_a_tree_is_named_by_code_or_chapter(name, tree):
    assert decide.tree(name).startswith(f"Decision tree {tree} (Guidebook 20")


def test_text_gives_every_answer_with_sections_and_our_rules():
    text = decide.tree("2C7a")
    assert "Is there a country-specific factor? [section 3.1, our rule]" in text
    assert text.count("unknown") == len(re.findall(r"^ +\d+\. ", text, re.M))
    assert "Является ли категория ключевой? [раздел 3.1]" in decide.tree("2C7a", language="ru")


def test_a_run_is_drawn_from_its_record_with_the_route_marked(make_project, tmp_path):
    project = make_project(activity=COPPER, inventory="key_categories: {2C7a: [Pb]}")
    own = reworded(project, "Does it matter?")
    out = decide.run(project, tmp_path / "out").out
    own.unlink()
    marked = [line for line in decide.tree("2C7a", run=out, pollutant="pb", year=2020).splitlines() if line[:2] == "* "]
    assert "Does it matter?" in marked[-2]
    assert re.search(r"YES +-> Default factor until Tier 2 data are collected \[Tier 1, provisional", marked[-1])
    assert decide.tree("2.C.5.a", run=out, pollutant="Pb", year=2020, format="mermaid").count("==>") == 9
    assert "took no route" in decide.tree("2C7a", run=out, pollutant="Pb", year=2021)
    assert "Does it matter?" in decide.tree("2C7a", run=out)
    with pytest.raises(decide.InputError, match="no 2C7a for 1990"):
        decide.tree("2C7a", run=out, pollutant="Pb", year=1990)


def test_a_rule_authors_text_stays_text(tmp_path):
    reworded(tmp_path, 'a"] --> <b>x</b>')
    assert '("a#34;#93; --#62; #60;b#62;x#60;#47;b#62;<br/>' in decide.tree("2C1", rules=tmp_path, format="mermaid")
    root = ElementTree.fromstring(decide.tree("2C1", rules=tmp_path, format="svg"))
    assert 'a"] --> <b>x</b>' in [element.text for element in root]


def test_a_tree_that_no_chapter_uses_is_named_by_its_id(tmp_path):
    (tmp_path / "trees").mkdir()
    (tmp_path / "trees" / "mine.yaml").write_text("format: 1\nroot: abatement\ninclude: {shared/tier1: }\n")
    assert " 2. Is it a key category?" in decide.tree("mine", rules=tmp_path)


@pytest.mark.parametrize(
    ("arguments", "told"),
    [("9Z", "The trees are 1.A.2"), ("2C1 --year 2020", "Give the run"), ("2C1 --run a --rules b", "not both")],
)
def test_the_command_refuses_what_it_cannot_draw(arguments, told):
    result = CliRunner().invoke(commands, ["tree", *arguments.split()])
    assert (result.exit_code, told in result.stderr) == (2, True)
