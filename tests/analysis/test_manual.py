from tests.analysis.manual import HEADER, PAGE, rows


def test_the_manual_lists_every_check_as_it_stands():
    listed = PAGE.read_text(encoding="utf-8").partition(HEADER)[2].splitlines()
    assert listed == list(rows()), "Run: python -m tests.analysis.manual"
