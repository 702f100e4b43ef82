import pytest

from decide.model.faults import InputError
from decide.rules.strict_yaml import load_yaml


@pytest.mark.parametrize("text", ["NO", "yes", "010101", "3.10", "1e-6", "2020-01-01"])
def test_a_scalar_stays_as_it_is_written(text):
    document = load_yaml(f"{text}: {text}", "x.yaml")
    assert document[text].text() == text


def test_a_value_has_the_line_of_its_key():
    document = load_yaml("# A comment\na: &one\n  b: [1,\n    2]\nc: *one\n", "x.yaml")
    assert [document["a"].origin.row, document["a"]["b"].items()[1].origin.row, document["c"].origin.row] == [2, 4, 5]
    assert document["c"]["b"].texts() == ("1", "2")


def test_an_empty_value_reads_as_any_empty_thing():
    node = load_yaml("a: ~", "x.yaml").get("a")
    assert (node.text(), node.items(), node.mapping(), node.flag(), node.optional_number()) == ("", [], {}, False, None)


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("a: 1\nb: 2\na: 3", "line 3, a: this key is repeated; it first stands on line 1"),
        ("a: 1\n\tb: 2", "line 2: this is not valid YAML"),
        ("a: !!python/name:os.getcwd ''", "is not allowed"),
        ("a: 1\n---\nb: 2", "line 3: a second YAML document"),
        ("a: &a [*a]", "refers to nothing that is complete"),
        ("[" * 60 + "]" * 60, "nested more than 50 deep"),
        (ALIASES, "once aliases are expanded"),
        ("a: медь".encode("cp1251"), "Save the file as UTF-8"),
    ],
)
def test_what_is_refused(content, said):
    with pytest.raises(InputError, match=said):
        load_yaml(content, "x.yaml")


@pytest.mark.parametrize(
    ("text", "read", "said"),
    [
        ("nan", lambda node: node.number(), "not a number"),
        ("0,5", lambda node: node.number(), "decimal point"),
        ("on", lambda node: node.flag(), "neither true nor false"),
        ("[a]", lambda node: node.text(), "single value"),
        ("{tire: 1}", lambda node: node.mapping(["tier"]), 'Did you mean "tier"'),
        ("{format: 2}", lambda node: node.require_format(1), "Upgrade decide"),
    ],
)
def test_a_value_of_the_wrong_kind(text, read, said):
    with pytest.raises(InputError, match=f"x.yaml, line 1.*{said}"):
        read(load_yaml(f"a: {text}", "x.yaml")["a"])
