from collections import Counter

from decide.model.nfr import CATEGORIES, NFR09, joint_code, stands_for


def test_the_rows_are_those_of_the_template():
    kinds = [category.kind for category in CATEGORIES.values()]
    assert Counter(kinds) == {"total": 127, "fuel-used": 7, "memo": 8}
    assert all(category.in_total for category in list(CATEGORIES.values())[:127])


def test_old_codes_are_renamed_merged_and_split():
    assert NFR09["2C5a"] == ("2C7a",)
    assert NFR09["3A1"] == NFR09["3A2"] == ("2D3d",)
    assert NFR09["1A2fi"] == ("1A2f", "1A2gviii")


def test_the_codes_that_changed_meaning_are_known():
    changed = {old for old, new in NFR09.items() if old in CATEGORIES and new != (old,)}
    assert changed == {"2A3", "2A6", "2G", "3B2", "6A", "6B"}


def test_no_old_code_straddles_the_national_total():
    assert all(len({CATEGORIES[code].kind for code in codes}) == 1 for codes in NFR09.values())


def test_a_joint_row_names_its_parts():
    assert stands_for(joint_code(NFR09["1A2fi"])) == ("1A2f", "1A2gviii")
    assert stands_for("2C1") == ("2C1",)
