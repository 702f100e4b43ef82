import pytest

from decide.model.faults import InputError
from decide.model.text import Text
from decide.rules.wording import fill


@pytest.mark.parametrize("source", ["{{ count | local }}", "{{ missing }}", "{{ count / 0 }}", "{{ count | years }}"])
def test_wording_that_cannot_be_filled_is_bad_input(source):
    with pytest.raises(InputError, match="cannot be filled in"):
        fill(Text.plain(source), {"count": 3}, "en")
