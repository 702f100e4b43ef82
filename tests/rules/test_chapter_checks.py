import pytest

from decide import InputError
from decide.rules.chapter_checks import read_chapter_checks
from decide.rules.load import load_rules
from decide.rules.strict_yaml import load_yaml


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("feeds: [{process: steel, needs: [pig-irn], ratio: 1, section: 3}]", 'mean "pig-iron"'),
        ("feeds: [{process: steel, needs: [sinter], ratio: 0, section: 3}]", "zero"),
        ("overlaps: [{nfr: 1A2z, section: 4.2}]", "1A2z"),
        ("levels: [{substance: TSP, upper: 5, unit: kg/t, table: 4.1}]", "normal cubic metre"),
        ("tier1_includes: [{process: steel, part: sinter}]", "section"),
    ],
)
def test_a_fault_is_named(text, words):
    with pytest.raises(InputError, match=words):
        read_chapter_checks(load_yaml(text, "chapter.yaml"), load_rules().chapters["2C1"].processes)
