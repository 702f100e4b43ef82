import re

import pytest

from decide.model.nfr import CATEGORIES
from decide.model.nfr_names import CHAPTERS, OFFICIAL_NAMES, SECTIONS, SECTORS, long_name


def test_every_row_has_a_name_of_its_own_in_both_languages():
    assert list(OFFICIAL_NAMES) == list(CATEGORIES)
    assert len({name.ru for name in OFFICIAL_NAMES.values()}) == len(CATEGORIES)
    assert [name.ru for name in OFFICIAL_NAMES.values() if re.search("[A-Za-z]", name.ru)] == []


def test_readers_do_not_get_the_instruction_of_the_template():
    assert OFFICIAL_NAMES["2G"].en == "Other product use (please specify in the IIR)"
    assert [code for code in CATEGORIES if "specify" in long_name(code).en] == []


@pytest.mark.parametrize("parts", [CHAPTERS, SECTORS, SECTIONS])
def test_every_row_is_in_one_part(parts):
    assert sorted(code for part in parts for code in part.codes) == sorted(CATEGORIES)


def test_a_section_lies_within_one_chapter():
    assert all(any(set(section.codes) <= set(chapter.codes) for chapter in CHAPTERS) for section in SECTIONS)
