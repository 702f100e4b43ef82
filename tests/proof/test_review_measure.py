from random import Random

from decide.model.findings import Finding
from decide.model.text import Text
from decide.proof.planting import KINDS, Planted, Planter
from decide.proof.review_measure import Measure, PlantedOutcome, measure, measure_text
from decide.rules.load import load_rules
from tests.analysis.review.country import workbook, yardsticks


def test_most_planted_faults_are_found_near_the_top():
    result = measure(workbook(), load_rules(), yardsticks(), seed=1, rounds=1, together=8)
    assert len(result.trials) >= 20
    assert sum(not trial.rank or trial.rank > 25 for trial in result.trials) <= 2


def test_a_seed_plants_the_same_faults_and_leaves_the_original_alone():
    book = workbook()
    before = dict(book.sheets[2021].rows["2D3a"].emissions)
    first, second = (
        [plant(planter) for plant in list(KINDS.values())[:3]]
        for planter in (Planter(book, yardsticks(), Random(3)) for _ in range(2))
    )
    assert first == second
    assert len({fault.nfr for fault in first}) == 3
    assert book.sheets[2021].rows["2D3a"].emissions == before


def test_a_finding_must_name_the_fault():
    fault = Planted(("unit-slip",), "1A1a", ("NOx",), 2020)
    right = {"check": "unit-slip", "severity": "error", "nfr": "1A1a", "pollutants": ("NOx", "CO"), "years": (2020,)}
    wrong = [{"check": "series-gap"}, {"nfr": "1A1b"}, {"pollutants": ("CO",)}, {"years": (2019,)}]
    assert [fault.is_found_by(Finding(**right | change, message=Text.plain(""))) for change in [{}, *wrong]] == [
        True
    ] + [False] * 4


def test_the_text_counts_what_is_late_or_missed():
    kind, fault = next(iter(KINDS)), Planted((), "2D3a", ("NMVOC",))
    text = measure_text(Measure(tuple(PlantedOutcome(kind, fault, rank) for rank in (3, 26, None)), 10, 4))
    assert "2/3    3 26 -" in text
    assert f"Missed: {kind} (2D3a NMVOC)." in text
    assert "Found 2 of 3, and 1 within the first 25" in text
