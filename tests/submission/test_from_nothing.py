"""A whole Annex I without a national table or a database."""

import pytest
from pytest import approx

import decide
from decide.model.nfr import CATEGORIES, IN_TOTAL
from decide.render.summary import summary_text
from tests.invented import computed
from tests.submission.projects import STEEL, annex1_of, found

FACTORS = "nfr,process,fuel,pollutant,value,unit,reference\n"
ACTIVITY = "year,nfr,process,fuel,value,unit,ncv\n"


def run_of(activity, factors="", settings=""):
    rows = "".join(f"{row},Invented\n" for row in factors.splitlines())
    return computed(activity=ACTIVITY + activity, factors=FACTORS + rows, inventory=settings)


def test_every_row_takes_a_key_and_then_the_inventory_is_whole():
    keys = "".join(f"2020,{nfr},NO,\n" for nfr in CATEGORIES if nfr != "2C1")
    run = computed(activity=STEEL + keys)
    rows = annex1_of(run)[2020].rows
    assert {cell for nfr in CATEGORIES if nfr != "2C1" for cell in rows[nfr].emissions.values()} == {"NO"}
    assert found(run, "blank-cells") == []
    assert {(rank.nfr, rank.key) for rank in run.key_categories} == {("2C1", True)}
    assert run.estimates.figures[2020, "2C1", "Pb"].status == "provisional"


@pytest.mark.parametrize(("setting", "ranked"), [("", False), ("whole_inventory: true", True)])
def test_or_the_compiler_says_that_it_is(setting, ranked):
    run = computed(activity=STEEL, inventory=setting)
    assert bool(run.key_categories) is ranked
    assert f"{(len(IN_TOTAL) - 1) * 26} of the 3302 cells" in found(run, "blank-cells")[0].message.en


@pytest.mark.parametrize(
    ("activity", "factor", "kilotonnes"),
    [
        ("3F,,,50,kt,", "3F,,,NOx,2,kg/t", 0.1),
        ("1A3bi,,,5000,10^6 km,", "1A3bi,,,NOx,0.5,g/km", 2.5),
        ("1A3bi,,diesel,5000,10^6 km,", "1A3bi,,,NOx,0.5,g/km", 2.5),
        ("3Da2b,,,30,kt N,", "3Da2b,,,NOx,0.04,kg/kg N", 1.2),
        ("1A3ei,,natural gas,1000,TJ,", "1A3ei,,gaseous,NOx,50,g/GJ", 0.05),
        ("1A3ei,,natural gas,1000,TJ,", "1A3ei,,,NOx,50,g/GJ", 0.05),
        ("3B3,,,2,million head,", "3B3,Sows,,NOx,0.1,kg/head", 0.2),
        # Beside a chapter: a basis that it lacks, and a process that it lacks.
        ("2C1,,,1000,TJ,", "2C1,,,NOx,50,g/GJ", 0.05),
        ("1A2a,,,1000,TJ,", "1A2a,,,NOx,50,g/GJ", 0.05),
        ("1A2e,Ovens,,20,kt,", "1A2e,ovens,,NOx,1,kg/t", 0.02),
    ],
)
def test_own_factors_on_any_basis(activity, factor, kilotonnes):
    figure = run_of(f"2020,{activity}\n", factor).estimates.figures[2020, activity.partition(",")[0], "NOx"]
    assert (figure.value, figure.tier) == (approx(kilotonnes), "T2")


def test_two_bases_in_one_category_each_take_their_own_factor():
    run = run_of("2020,5E,,,10,kt,\n2020,5E,,,100,ha,\n", "5E,,,TSP,1,kg/t\n5E,,,TSP,2,t/ha")
    assert run.submission.cell(2020, "5E", "TSP") == approx(0.01 + 0.2)


@pytest.mark.parametrize(
    ("activity", "factors", "told"),
    [
        ("3F,,,50,kt,", "", "there is no chapter for 3F"),
        ("3F,,,50,ha,", "3F,,,NOx,2,kg/t", "counted by mass"),
        ("3B3,,,5,head,", "3B3,sows,,NH3,1,kg/head\n3B3,boars,,NH3,2,kg/head", "Name the process: sows"),
        ("2C1,sintter,,5,kt,", "2C1,sintter,,Pb,1,g/t", 'Did you mean "sinter"'),
        ("1A2a,,,5,TJ,\n2020,1A2a,,solid,5,TJ,", "1A2a,,,NOx,1,g/GJ", "needs a fuel"),
        ("2C1,,,5,kt,", "2C1,,,Pb,1,g/GJ", "counted by mass"),
    ],
)
def test_a_slip_is_still_a_fault(activity, factors, told):
    with pytest.raises(decide.InputError, match=told):
        run_of(f"2020,{activity}\n", factors)


def test_activity_is_the_sum_of_its_kinds():
    run = run_of(
        "2020,3B3,sows,,100,head,\n2020,3B3,boars,,20,head,\n", "3B3,sows,,NH3,1,kg/head\n3B3,boars,,NH3,2,kg/head"
    )
    row = annex1_of(run)[2020].rows["3B3"]
    assert (row.activity, row.label) == (120, "Sows + Boars [head]")


def test_derived_gases_are_solid_and_lpg_is_liquid_as_the_ipcc_has_them():
    fuels = {"coke oven gas": 1, "blast furnace gas": 2, "LPG": 4, "natural gas": 8, "biogas": 16}
    run = computed(
        activity="year,nfr,fuel,value,unit\n" + "".join(f"2020,1A2a,{name},{tj},TJ\n" for name, tj in fuels.items())
    )
    columns = annex1_of(run)[2020].rows["1A2a"].fuels
    assert [columns[name] for name in ("solid", "liquid", "gaseous", "biomass")] == [3, 4, 8, 16]


def test_the_fuel_of_mobile_sources_is_in_its_columns():
    fuels = (
        "2020,1A3c,,diesel,10,kt,42\n2020,1A3c,,petrol,1,kt,\n2020,1A3c,,biodiesel,74,TJ,37\n2020,1A3c,,lignite,1,kt,\n"
    )
    run = run_of(fuels, "1A3c,,,NOx,50,kg/t")
    row = annex1_of(run)[2020].rows["1A3c"]
    # Petrol takes the default of 44.3 GJ/t, and lignite has none.
    assert row.fuels == {"liquid": approx(420 + 44.3), "solid": "NE", "gaseous": None, "biomass": 74, "other": None}
    assert (row.activity, len(found(run, "fuel-column-assumed"))) == (None, 2)


def test_such_a_run_is_reported_explained_and_replayed(make_project, tmp_path):
    project = make_project(
        activity=f"{ACTIVITY}2020,3F,,,50,kt,\n2020,2J,,,NO,,\n2020,1A3ei,,natural gas,1000,TJ,\n",
        factors=f"{FACTORS}3F,,,NOx,2,kg/t,Invented\n1A3ei,,,NOx,50,g/GJ,Invented\n",
        inventory="judgements: [{nfr: 3F, fact: key_category, value: true, reason: Invented}]",
    )
    out = decide.run(project, tmp_path / "out").out
    assert decide.explain(out, "3F", "NOx", 2020).data["value"] == approx(0.1)
    assert decide.replay(out).differences == decide.diff(out, out).recalculations == ()
    assert decide.report(out, language="ru").files


def test_the_summary_has_no_before_and_speaks_russian():
    lines = summary_text(computed(activity=STEEL, inventory="whole_inventory: true"), "ru").splitlines()
    assert lines[0] == "Национальные итоги за 2020 г.:"
    assert ["Pb", "t", "4,6", "2C1", "4,6"] in [line.split() for line in lines]
