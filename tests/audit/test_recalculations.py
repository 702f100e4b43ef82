"""All data are invented. Factors are the project's own, or cited where they are the Guidebook's."""

import math

import pytest

from decide.audit.recalculations import compare
from decide.files import Stored
from decide.model.run import INPUT, RULE
from decide.pipeline import compute
from tests.invented import computed

ACTIVITY = "year,nfr,process,technology,abatement,fuel,label,value,unit\n"
FACTORS = "nfr,process,technology,abatement,fuel,pollutant,value,unit,reference\n"
EFFICIENCIES = "nfr,abatement,pollutant,efficiency,reference\n"


def boilers(*rows, factor=100, efficiency=0.8, more_factors=""):
    """Rows are (label, abatement, TJ) of gas. 1000 TJ at 100 g/GJ is 0.1 kt of NOx."""
    lines = "".join(f"2020,1A2c,,,{abated},gaseous,{label},{tj},TJ\n" for label, abated, tj in rows)
    return computed(
        activity=f"{ACTIVITY}2019,1A2c,,,scr,gaseous,,NO,TJ\n{lines}",
        factors=FACTORS + (f"1A2c,,,,gaseous,NOx,{factor},g/GJ,Test\n" if factor else "") + more_factors,
        efficiencies=EFFICIENCIES + f"1A2c,scr,NOx,{efficiency},Test\n",
    )


def steel(*rows, **tables):
    """Rows are (process, technology, abatement, kt)."""
    lines = "".join(f"2020,2C1,{process},{name},{abated},,,{kt},kt\n" for process, name, abated, kt in rows)
    return computed(activity=ACTIVITY + lines, **tables)


def smelters(national=100, production=60, report=3, pollutant="Pb", technology="", abatement="", **tables):
    plant = f"Osra,2020,2C7a,{technology},{production},kt\n"
    if report is not None:
        tables["facility_activity"] = "facility,year,nfr,technology,value,unit\n" + plant
        tables["facility_emissions"] = (
            f"facility,year,nfr,pollutant,value,unit\nOsra,2020,2C7a,{pollutant},{report},t\n"
        )
    return computed(activity=f"{ACTIVITY}2020,2C7a,,{technology},{abatement},,,{national},kt\n", **tables)


def judged(fact, value):
    return f"judgements:\n  - {{fact: {fact}, value: {value}, reason: Test}}\n"


def change(old, new, pollutant):
    [found] = [one for one in compare(old, new) if one.pollutant == pollutant]
    assert math.fsum(found.causes.values()) == pytest.approx(found.difference, rel=1e-14, abs=1e-18)
    return found


def split(old, new, pollutant):
    return pytest.approx({cause: value for cause, value in change(old, new, pollutant).causes.items() if value})


def causes(old, new):
    return {cause for one in compare(old, new) for cause, value in one.causes.items() if value}


def test_labels_order_and_splitting_a_row_are_no_change():
    old = boilers(("a", "", 1000.3), ("b", "scr", 500))
    assert compare(old, boilers(("z", "scr", 500), ("y", "", 1000.1), ("x", "", 0.2))) == ()


def test_changed_activity():
    found = change(boilers(("a", "", 1000)), boilers(("a", "", 1200)), "NOx")
    assert (found.old, found.new, found.difference) == pytest.approx((0.1, 0.12, 0.02))
    assert found.causes["activity"] == found.difference
    assert (found.old_routes, found.new_routes) == ((), ())


def test_revised_amounts_of_abated_and_unabated_rows_are_activity():
    old, new = boilers(("a", "", 1000), ("b", "scr", 500)), boilers(("a", "", 900), ("b", "scr", 600))
    assert split(old, new, "NOx") == {"activity": -0.01 + 0.002}


@pytest.mark.parametrize(("total", "eaf"), [(1200, 300), (1000, 400), (1000, 1000), (300, 300), (1000, "NO")])
def test_activity_behind_a_derived_remainder_is_activity(total, eaf):
    old = steel(("", "total", "", 1000), ("", "eaf", "", 300), ("sinter", "", "", 500))
    new = steel(("", "total", "", total), ("", "eaf", "", eaf), ("sinter", "", "", 500))
    assert causes(old, new) == causes(new, old) == {"activity"}


@pytest.mark.parametrize("others", [(), (("b", "", 70), ("c", "scr", 30))])
def test_abatement_added_to_a_row(others):
    old, new = boilers(("a", "", 1000), *others), boilers(("a", "scr", 1000), *others)
    assert split(old, new, "NOx") == {"abatement": -0.08}
    assert split(new, old, "NOx") == {"abatement": 0.08}
    found = change(old, new, "NOx")
    assert (found.old_routes, found.new_routes) == (("by_country_factor",), ("by_country_factor_abated",))


def test_abatement_of_part_of_a_row():
    new = boilers(("a", "", 600), ("a", "scr", 400))
    assert split(boilers(("a", "", 1000)), new, "NOx") == {"abatement": -0.032}


def test_changed_efficiency():
    row = ("a", "scr", 1000)
    assert split(boilers(row), boilers(row, efficiency=0.9), "NOx") == {"abatement": -0.01}


def test_own_factor_for_abated_plants_is_abatement():
    more = "1A2c,,,scr,gaseous,NOx,30,g/GJ,Test\n"
    old, new = boilers(("a", "", 1000), more_factors=more), boilers(("a", "scr", 1000), more_factors=more)
    assert split(old, new, "NOx") == {"abatement": -0.07}


@pytest.mark.parametrize("abatement", ["wet-fgd", "airfine"])
def test_abatement_by_the_chapters_tables(abatement):
    assert causes(steel(("sinter", "", "", 1000)), steel(("sinter", "", abatement, 1000))) == {"abatement"}


def test_new_and_changed_own_factor():
    row = ("a", "", 1000)
    # 1.A.2 (2019), Table 3-3: 74 g/GJ.
    assert split(boilers(row, factor=None), boilers(row), "NOx") == {"factor": 0.026}
    assert split(boilers(row), boilers(row, factor=90), "NOx") == {"factor": -0.01}


def test_changed_table_is_factor():
    old = boilers(("a", "", 1000), factor=None)
    rules, name = old.contents(RULE), "factors/1.A.2-2019/3-3.yaml"
    rules[name] = rules[name].replace(b" 74", b" 80", 1)
    assert split(old, compute(Stored(old.contents(INPUT)), rules), "NOx") == {"factor": 0.006}


def test_several_at_once_go_activity_then_factor_then_abatement():
    old, new = boilers(("a", "", 1000)), boilers(("a", "scr", 1200), factor=150)
    assert split(old, new, "NOx") == {"activity": 0.02, "factor": 0.06, "abatement": -0.144}


@pytest.mark.parametrize(
    "rows",
    [
        [("", "total", "", 1000), ("", "eaf", "", 300)],
        [("", "bof", "", 700), ("", "eaf", "", 300)],
        [("", "", "", 1000), ("sinter", "", "", 800), ("pig-iron", "", "", 700)],
    ],
)
def test_tier_1_to_tier_2_is_method(rows):
    old, new = steel(("", "", "", 1000)), steel(*rows)
    assert causes(old, new) == causes(new, old) == {"method"}
    assert (change(old, new, "TSP").old_tier, change(old, new, "TSP").new_tier) == ("T1", "T2")


def test_split_and_growth_at_once():
    old, new = steel(("", "", "", 1000)), steel(("", "bof", "", 1050), ("", "eaf", "", 50))
    # 2.C.1 (2016), Table 3-1: 300 g of TSP a tonne.
    assert change(old, new, "TSP").causes["activity"] == pytest.approx(0.03)


def test_a_new_source_is_activity():
    assert causes(steel(("", "", "", 1000)), steel(("", "", "", 1000), ("hot-rolling", "", "", 900))) == {"activity"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (["1B1b,,,,,,1000,kt"], ["1B1b,,,,,,1000,kt", "1B1b,quenching,,,,,1000,kt"]),
        (["1A2f,,,,solid,,3000,TJ"], ["1A2f,cement,,,solid,,3000,TJ", "1A2f,cement,,,,,900,kt"]),
        (["1A2f,,,,solid,,3000,TJ"], ["1A2f,cement,,,,,900,kt"]),
    ],
)
def test_stages_and_products_are_method(old, new):
    old, new = (computed(activity=ACTIVITY + "".join(f"2020,{row}\n" for row in rows)) for rows in (old, new))
    assert causes(old, new) == causes(new, old) == {"method"}


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ({"report": 3.6}, {"facility data": 1}),
        ({"production": 50}, {"facility data": 1}),
        ({"national": 120}, {"activity": 1}),
        ({"national": 60}, {"activity": -2}),
        ({"national": 120, "report": 3.6}, {"activity": 1, "facility data": 1.2}),
        ({"national": 120, "production": 50}, {"activity": 1, "facility data": 1.2}),
    ],
)
def test_facility_data_with_an_implied_factor(changed, expected):
    """Before: 3 t from 60 kt, so 5 t from 100 kt."""
    assert split(smelters(), smelters(**changed), "Pb") == expected


def test_first_reports_are_facility_data_and_a_judgement_is_method():
    assert causes(smelters(report=None), smelters()) == {"facility data"}
    for fact in ("facility_data_usable", "implied_factor_representative"):
        assert causes(smelters(), smelters(inventory=judged(fact, "false"))) == {"method"}


def test_fractions_derived_from_a_report():
    def run(**more):
        return smelters(pollutant="PM10", technology="primary", **more)

    assert causes(run(), run(report=4)) == {"facility data"}
    assert causes(run(), run(national=150)) == {"activity"}
    assert causes(run(), run(abatement="modern")) == {"abatement"}
    assert causes(run(), run(factors=FACTORS + "2C7a,,primary,,,PM10,250,g/t,Test\n")) == {"factor"}


def test_pah_total_follows_a_report_of_one():
    def run(kg):
        return computed(
            activity=f"{ACTIVITY}2020,1B1b,,,,,,1000,kt\n",
            facility_activity="facility,year,nfr,value,unit\nZenda,2020,1B1b,500,kt\n",
            facility_emissions=f"facility,year,nfr,pollutant,value,unit\nZenda,2020,1B1b,BaP,{kg},kg\n",
        )

    assert split(run(10), run(15), "PAH4") == {"facility data": 0.01}


def test_route_changes_where_the_number_does_not():
    old, new = (steel(("", "", "", 1000), inventory=f"key_categories: {{2C1: [{key}]}}") for key in ("Cd", "Pb"))
    found = change(old, new, "Pb")
    assert found.old == found.new
    assert not any(found.causes.values())
    assert found.old_routes != found.new_routes
    assert found.answers == (("key_category", "no", "yes"),)


def test_route_changes_on_the_way_to_the_same_leaf():
    found = change(smelters(), smelters(inventory=judged("implied_factor_representative", "true")), "Pb")
    assert found.old_routes == found.new_routes == ("remainder_by_implied_factor",)
    assert found.answers == (("implied_factor_representative", "unknown", "yes"),)


def test_keys_and_added_or_dropped_years():
    def run(*rows):
        return computed(activity=ACTIVITY + "".join(f"{year},2C1,,,,,,{value},kt\n" for year, value in rows))

    old, new = run((2018, 1000), (2019, "NO"), (2020, "NE")), run((2019, 1000), (2020, "NO"), (2021, 1000))
    found = [one for one in compare(old, new) if one.pollutant == "TSP"]
    kt = pytest.approx(0.3)
    assert [(one.old, one.new) for one in found] == [(kt, None), ("NO", kt), ("NE", "NO"), (None, kt)]
    assert [one.causes["activity"] for one in found] == pytest.approx([-0.3, 0.3, 0, 0.3])


@pytest.mark.parametrize(
    ("name", "before", "after", "cause"),
    [
        ("activity.csv", b",kt,", b",Mt,", "activity"),
        ("facility_emissions.csv", b",t,", b",kg,", "facility data"),
    ],
)
@pytest.mark.slow
def test_one_table_of_the_example_gives_one_cause(example_run, name, before, after, cause):
    files = example_run.contents(INPUT)
    files[name] = files[name].replace(before, after)
    assert causes(example_run, compute(Stored(files), example_run.contents(RULE))) == {cause}
