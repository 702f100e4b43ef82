"""Fuels and units as Eurostat, the IEA and FAO write them."""

import csv
from decimal import Decimal

import pytest

from decide.model.faults import BadValueError
from decide.model.units import activity_unit, emission_scale, factor_unit
from tests.annex1_builder import real_file
from tests.inputs.projects import accepted, load, one_row, refused


def burning(fuel, unit="TJ"):
    return one_row(nfr="1A2c", fuel=fuel, unit=unit)


@pytest.mark.parametrize(
    ("name", "fuel"),
    [
        ("Gas oil and diesel oil (excluding biofuel portion)", "gas-oil"),
        ("Gas/diesel oil excl. biofuels", "gas-oil"),
        ("O4671XR5220B", "gas-oil"),
        ("Primary solid biofuels", "wood"),
        ("R5110-5150_W6000RI", "wood"),
        ("Biogases", "biogas"),
        ("Liquefied petroleum gases (LPG)", "liquefied-petroleum-gas"),
        ("Hard coal (if no detail)", "hard-coal"),
        ("BKB", "brown-coal-briquettes"),
        ("Motor gasoline (excluding biofuel portion)", "petrol"),
        ("Municipal waste (non-renewable)", "non-renewable-municipal-waste"),
    ],
)
def test_a_published_name_of_a_fuel(name, fuel):
    assert accepted(activity=burning(name, "TJ_NCV")).activity[0].stratum.fuel == fuel


@pytest.mark.parametrize(
    ("name", "first", "last"),
    [("balance-poland.csv", "Anthracite", "Natural gas"), ("balance-netherlands-2023.csv", "Anthracite", "Charcoal")],
)
def test_the_fuels_of_a_balance_can_stand_side_by_side(name, first, last):
    header = next(csv.reader(real_file(name).read_text(encoding="utf-8-sig").splitlines()))
    products = header[header.index(first) : header.index(last) + 1]
    fuels = [name for name in products if not name.startswith(("Additives", "Crude/", "Non-specified primary"))]
    rows = "".join(f'2020,1A2c,"{fuel}",1,TJ\n' for fuel in fuels)
    assert len({row.stratum.fuel for row in accepted(activity=f"year,nfr,fuel,value,unit\n{rows}").activity}) == len(
        fuels
    )


@pytest.mark.parametrize("name", ["Heat", "Total", "Electricity", "Электроэнергия"])
def test_what_is_not_burnt_is_not_nudged_towards_a_fuel(name):
    message = refused(activity=burning(name))
    assert "leave such a row out" in message
    assert "Did you mean" not in message


def test_only_a_slip_gets_a_suggestion():
    told = {name: str(load(activity=burning(name))[1][0]) for name in ("peet", "meat", "goal", "C0111", "antracite")}
    assert [name for name, message in told.items() if "Did you mean" in message] == ["peet", "antracite"]


@pytest.mark.parametrize(
    ("text", "measure", "scale"),
    [
        *((text, "energy", "1000") for text in ("TJ_NCV", "TJ-net", "TJnet", "Terajoule (net calorific value - NCV)")),
        *((text, "energy", "41868") for text in ("KTOE", "Thousand tonnes of oil equivalent")),
        *((text, "energy", "3600") for text in ("GWH", "Gigawatt-hour")),
        *((text, "mass", "1000") for text in ("THS_T", "Thousand tonnes")),
        *((text, "volume", "1e6") for text in ("MIO_M3", "Million cubic metres")),
        *((text, "head", "1000") for text in ("THS_HD", "Thousand heads (animals)", "1000 An", "1000 Head")),
        *((text, "mass", "1") for text in ("t.a-1", "t a⁻¹", "t·yr⁻¹", "t y-1", "t*a^-1", "т·год⁻¹", "t p.a.")),
    ],
)
def test_a_published_name_of_a_unit(text, measure, scale):
    assert (activity_unit(text).measure, activity_unit(text).scale) == (measure, Decimal(scale))


def test_a_negative_power_divides():
    assert factor_unit("kg TJ-1").scale == factor_unit("g.GJ-1").scale == 1
    assert emission_scale("kg.a-1", "Pb") == Decimal("0.001")
    for daily in ("t.d-1", "t h⁻¹", "t.a-2"):
        with pytest.raises(BadValueError):
            activity_unit(daily)


@pytest.mark.parametrize("text", ["TJ_GCV", "TJ-gross", "TJgross", "Terajoule (gross calorific value - GCV)"])
def test_gross_energy_is_named_and_refused(text):
    assert "gross calorific value, but the factors are by net" in refused(activity=burning("natural gas", text))
