from pytest import approx

from decide.analysis.plan import MOST_ACTIONS
from tests.analysis.intervals import run_of

NATIONAL = "year,nfr,pollutant,value,unit\n2020,1A1a,NOx,1,kt\n"


def test_actions_are_ranked_by_the_emissions_and_variance_they_settle():
    # 1.A.2 Tier 1 NOx: gas 74 (46-103) g/GJ, solid fuel 173 (150-200) g/GJ.
    rows = "2020,1A2c,,,,solid,,1000,TJ,0\n2020,1A2d,,,,gaseous,,1000,TJ,0\n2020,1A2e,,,,gaseous,,3000,TJ,0\n"
    plan = run_of(rows, national=NATIONAL, inventory="national: national.csv").improvements[:3]
    assert [(one.nfr, one.pollutants[0], one.year) for one in plan] == [
        (nfr, "NOx", 2020) for nfr in ("1A2e", "1A2c", "1A2d")
    ]
    assert [one.emission_share for one in plan] == approx([0.222 / 1.469, 0.173 / 1.469, 0.074 / 1.469])
    gas, solid = 4**2 * (28**2 + 29**2), 23**2 + 27**2
    assert [one.variance_share for one in plan] == approx(
        [part / (gas + solid) for part in (gas * 0.75, solid, gas / 4)]
    )


def test_an_action_names_the_nearest_step_in_both_languages():
    [first] = run_of("2020,2C7a,,,,,,100,kt,5\n", inventory="key_categories: {2C7a: [Pb]}").improvements
    assert first.action.en.startswith("To reach Tier 2 for copper, collect activity split by process or technology")
    assert "; or a country-specific factor" in first.action.en
    assert first.action.ru.startswith("Для уровня 2")
    assert first.provisional
    assert "Pb" in first.pollutants


def test_what_plants_cover_wholly_needs_nothing():
    plan = run_of("2020,2C7a,,,,,,100,kt,5\n", "", "A,2020,2C7a,,,100,kt,5\n", "A,2020,2C7a,Pb,9,t,5\n").improvements
    assert "Cd" in plan[0].pollutants
    assert all("Pb" not in one.pollutants for one in plan)


def test_only_the_latest_year_counts():
    plan = run_of("2019,2C7a,,,,,,100,kt,5\n2020,2C7a,,primary,,,,100,kt,5\n2019,2C1,,,,,,9,kt,5\n2020,2C1,,,,,,NO,,\n")
    assert [(one.nfr, one.action.en[:15]) for one in plan.improvements] == [("2C7a", "To reach Tier 3")]


def test_a_variance_that_is_not_known_is_not_zero():
    national = NATIONAL.replace("NOx", "SOx")
    factors = "2C7a,,,SOx,10,kg/t,,,Invented\n"
    plan = run_of(
        "2020,2C7a,,,,,,100,kt,5\n", factors, national=national, inventory="national: national.csv"
    ).improvements
    assert (plan[0].pollutants, plan[0].emission_share, plan[0].variance_share) == (("SOx",), approx(0.5), None)


def test_the_example_has_a_short_plan_that_covers_every_provisional_figure(example_run):
    plan = example_run.improvements
    assert all(one.provisional for one in plan[MOST_ACTIONS:])
    planned = {(one.nfr, name) for one in plan if one.provisional for name in one.pollutants}
    figures = example_run.estimates.figures.values()
    provisional = {(one.nfr, one.pollutant) for one in figures if one.year == 2023 and one.status == "provisional"}
    assert provisional
    assert provisional <= planned
