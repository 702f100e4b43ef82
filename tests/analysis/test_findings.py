import pytest
from attrs import evolve

from decide import InputError
from decide.analysis.findings import gather
from decide.model.faults import Origin
from decide.model.findings import Check
from decide.model.national import NationalTable
from decide.model.project import Observation
from decide.model.settings import FindingAnswer, Selection
from decide.model.text import Text
from decide.rules.load import load_rules

INVENTORY = {(year, name): {"2C1": 1.0, "2C7a": 3.0} for year in (2019, 2020) for name in ("Pb", "Cd")}


def gathered(observations, *answers, message="Seen.", **options):
    check = Check("invented", "error", "ours", Text.plain("T"), Text.plain(message), Text.plain("M"), True)
    given = [
        FindingAnswer(Origin("inventory.yaml", row=row), Selection(**chosen), "invented", f"Answer {row}.")
        for row, chosen in enumerate(answers, 1)
    ]
    return gather(observations, {**load_rules().checks, "invented": check}, INVENTORY, given, **options)


def seen(pollutant="Pb", year=2020, nfr="2C1", stake=None, **values):
    return Observation("invented", nfr, pollutant, year, "", values, stake)


def test_years_are_one_finding_and_the_largest_share_comes_first():
    findings = gathered([seen(year=2019), seen(), seen(nfr="2C7a")])
    assert [(one.nfr, one.years, one.share) for one in findings] == [
        ("2C7a", (2020,), 0.75),
        ("2C1", (2019, 2020), 0.25),
    ]


def test_the_share_is_of_what_is_at_stake_and_the_message_quotes_it():
    (finding,) = gathered([seen(year=2019, stake=0.4), seen(stake=0.2)], message="{{ year }}")
    assert (finding.share, finding.message.en) == (0.1, "2019")


def test_there_is_no_share_of_a_total_that_the_national_table_lacks():
    national = NationalTable("national.csv", cells={(2020, "Cd"): {"2C7a": 3.0}})
    assert gathered([seen()], national=national)[0].share is None


def test_pollutants_merge_only_under_a_message_that_is_true_of_all():
    observations = [seen("Pb", key="NE"), seen("Cd", key="C"), seen("Hg", key="NE")]
    assert {one.pollutants: one.message.en for one in gathered(observations, message="{{ key }}")} == {
        ("Pb", "Hg"): "NE",
        ("Cd",): "C",
    }
    assert [one.message.en for one in gathered(observations, message="{{ pollutant }} {{ key }}")] == ["Pb NE"]


def test_merged_pollutants_keep_their_own_years():
    (finding,) = gathered([seen("Pb", 2019), seen("Pb"), seen("Cd")])
    assert finding.message.en == "Seen. (Pb: 2019-2020; Cd: 2020.)"


def test_an_answer_to_a_part_leaves_the_rest_standing():
    findings = gathered([seen("Pb", 2019), seen("Pb"), seen("Cd")], {"pollutants": ("Pb",), "years": (2020, 2021)})
    assert [(one.pollutants, one.years, one.answer) for one in findings] == [
        (("Pb", "Cd"), (2019, 2020), ""),
        (("Pb",), (2020,), "Answer 1."),
    ]


def test_an_answer_with_years_answers_a_finding_without():
    assert [one.answer for one in gathered([seen(year=None)], {"years": (2005,)})] == ["Answer 1."]


def test_an_answer_for_one_pollutant_does_not_answer_for_the_whole_category():
    standing, stray = gathered([seen("")], {"pollutants": ("Pb",)})
    assert (standing.answer, stray.check) == ("", "answer-unmatched")
    assert "name no pollutants" in stray.message.en


@pytest.mark.parametrize("chosen", [{"nfr": "2C7a"}, {"years": (2019,)}, {"pollutants": ("Cd",)}])
def test_an_answer_that_matches_nothing_is_flagged(chosen):
    standing, stray = gathered([seen()], chosen)
    assert not standing.answer
    assert stray.message.en == "The answer to invented in inventory.yaml, line 1 matches no finding of this run."


def test_a_projects_file_of_checks_that_says_too_little_is_bad_input():
    with pytest.raises(InputError, match="no entry for the check invented"):
        gather([seen()], {}, {})
    with pytest.raises(InputError, match='no limit "factor"'):
        evolve(load_rules().checks["series-jump"], limits={}).limit("factor")
