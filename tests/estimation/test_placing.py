"""What the record says of like plants: their default, and the production that they are set against.

The inputs are invented.
"""

from pytest import approx

from tests.invented import computed
from tests.invented_database import DATABASE

WITH_DATABASE = {"efdb": DATABASE, "inventory": "factor_database: efdb.csv\n"}
# A gram, in the Annex I unit of lead and of the gases.
TONNES, KILOTONNES = 1e-6, 1e-9


def estimates(nfr, pollutant, columns, country, plant, **tables):
    """Of one plant, which reports 5 t."""
    return computed(
        activity=f"year,nfr,{columns}\n" + "".join(f"2021,{nfr},{row}\n" for row in country),
        facility_activity=f"facility,year,nfr,{columns}\n" + "".join(f"Works,2021,{nfr},{row}\n" for row in plant),
        facility_emissions=f"facility,year,nfr,pollutant,value,unit\nWorks,2021,{nfr},{pollutant},5,t\n",
        **tables,
    ).estimates


def coverages(nfr, pollutant, *rows, **tables):
    """By technology or fuel group."""
    found = estimates(nfr, pollutant, *rows, **tables).coverages
    return {coverage.kind: coverage for coverage in found if coverage.pollutant == pollutant}


def test_a_plant_that_names_its_technology_has_that_default_but_is_shared_by_the_factors_in_use():
    [coverage] = coverages("2C7a", "Pb", "technology,value,unit", [",100,kt"], ["primary,50,kt"]).values()
    assert coverage.default / TONNES == approx(170)
    assert coverage.expected == approx((50_000 * 160 * TONNES,))


def test_a_plant_that_names_no_technology_has_the_default_of_those_that_produce():
    own = "nfr,technology,pollutant,value,unit,reference\n2C7a,secondary,Pb,90,g/t,Invented\n"
    country = ["primary,100,kt", "secondary,0,kt"]
    coverage = coverages("2C7a", "Pb", "technology,value,unit", country, [",50,kt"], factors=own)["primary"]
    assert (coverage.lower, coverage.default, coverage.upper) == approx((120 * TONNES, 170 * TONNES, 290 * TONNES))


def test_a_large_plant_has_the_default_of_large_plants():
    rows = ["natural gas,3000,TJ,"], ["natural gas,1000,TJ,150"]
    [coverage] = coverages("1A2c", "NOx", "fuel,value,unit,thermal_input", *rows, **WITH_DATABASE).values()
    assert coverage.default / KILOTONNES == approx(80)


def test_a_scrubbed_plant_has_the_abated_default_of_the_only_fuel_that_is_burnt():
    [coverage] = coverages(
        "1A2c",
        "SOx",
        "abatement,fuel,value,unit",
        [",anthracite,3000,TJ", ",lignite,NO,"],
        ["fgd,coal,1000,TJ"],
        factors="nfr,fuel,pollutant,value,unit,reference\n1A2c,anthracite,SOx,400,g/GJ,Invented\n",
        efficiencies="nfr,abatement,pollutant,efficiency,reference\n1A2c,fgd,SOx,0.9,Invented\n",
    ).values()
    assert coverage.default / KILOTONNES == approx(400 * (1 - 0.9))


def test_a_plant_has_the_table_that_the_country_chose_unless_it_chooses_its_own():
    for table, default in (("", 0.2), ("US Region", 0.3)):
        rows = [",natural gas,3000,TJ,EU Region"], [f"none,natural gas,1000,TJ,{table}"]
        [coverage] = coverages("1A1a", "SOx", "abatement,fuel,value,unit,table", *rows, **WITH_DATABASE).values()
        assert coverage.default / KILOTONNES == approx(default)


def test_coverage_is_of_a_technology_or_for_an_unknown_one_of_the_whole_process():
    country = ["copper,primary,anthracite,1000,TJ", "copper,primary,lignite,500,TJ", "copper,unknown,coke,200,TJ"]
    found = coverages("1A2b", "NOx", "process,technology,fuel,value,unit", country, country[:1])
    assert {kind: coverage.national for kind, coverage in found.items()} == {"primary": 1_500_000, "solid": 1_700_000}


def test_coverage_is_of_all_the_technologies_that_a_plant_is_taken_from():
    found = coverages("2C7a", "Pb", "technology,value,unit", ["primary,60,kt", "secondary,40,kt"], [",80,kt"])
    assert (found["primary"].covered, found["primary"].national) == (80_000, 100_000)


def test_a_mill_without_a_share_of_the_report_is_not_tier3():
    rows = ["steel,400,kt", "hot-rolling,200,kt"], ["steel,100,kt", "hot-rolling,100,kt"]
    parts = estimates("2C1", "Pb", "process,value,unit", *rows).parts(2021, "2C1", "Pb")
    mills = [(source.kind, recipe.notation) for source, recipe, _ in parts if source.stratum.process == "hot-rolling"]
    assert mills == [("row", "NE")]
