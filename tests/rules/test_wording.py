import pytest

from decide.model.faults import InputError
from decide.model.text import Text
from decide.rules.wording import fill


@pytest.mark.parametrize("source", ["{{ count | local }}", "{{ missing }}", "{{ count / 0 }}", "{{ count | years }}"])
def test_wording_that_cannot_be_filled_is_bad_input(source):
    with pytest.raises(InputError, match="cannot be filled in"):
        fill(Text.plain(source), {"count": 3}, "en")


def test_a_key_of_a_dictionary_does_not_open_the_sandbox():
    values = {"row": {"name": "kiln", "items": "hidden", "clear": "hidden"}}
    assert fill(Text.plain("{{ row.name }} {{ row.items()|length }}"), values, "en") == "kiln 3"
    for source in ("{{ row.clear() }}", "{{ row.__class__.__name__ }}"):
        with pytest.raises(InputError):
            fill(Text.plain(source), values, "en")
