import pytest

from tests.inputs.projects import STEEL, accepted, load, one_row, refused, told, workbook

EFFICIENCIES = "nfr,abatement,pollutant,efficiency,reference,process\n"
FILTERED = one_row(process="sinter", abatement="Dust Trap")


def factor(**cells):
    row = {"nfr": "2C1", "pollutant": "Pb", "value": "2", "unit": "g/t", "reference": "Invented"} | cells
    return ",".join(row) + "\n" + ",".join(row.values()) + "\n"


def test_a_factor_is_cited_by_its_place():
    rows = [line.split(",") for line in factor(lower="1", upper="3", from_year="2010").splitlines()]
    (own,) = accepted({"inventory.xlsx": workbook(factors=rows)}, activity=STEEL).factors
    assert (own.factor.id, own.factor.interval, own.process) == ("inventory.xlsx/factors#2", (1, 3), "steel")
    assert (own.holds_in(2009), own.holds_in(2010)) == (False, True)


def test_factors_define_names_for_activity():
    project = accepted(
        activity=one_row(nfr="1A2c", technology="BOILER", fuel="tyre-chips", abatement="scr", unit="TJ"),
        factors=factor(nfr="1A2c", technology="Boiler", fuel="Tyre chips", abatement="SCR", unit="g/GJ"),
    )
    for named in (project.activity[0].stratum, project.factors[0]):
        assert (named.technology, named.fuel, named.abatement) == ("Boiler", "Tyre chips", ("SCR",))


def test_a_factor_per_another_product_is_named():
    def findings(unit):
        return told(accepted(activity=one_row(nfr="1B1b"), factors=factor(nfr="1B1b", unit=unit)))

    assert (findings("g/Mg coke produced"), findings("g/Mg coal")) == ([], ["factor-basis-differs"])


def test_a_share_fits_any_process():
    (own,) = accepted(activity=STEEL, factors=factor(pollutant="BC", value="2%", unit="% of PM2.5")).factors
    assert (own.factor.value, own.factor.unit.share_of) == (2, "PM2.5")


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"technology": "eaff"}, 'no activity row of 2C1 names it. Did you mean "eaf"?'),
        ({"abatement": "modren"}, 'Did you mean "modern"?'),
        ({"nfr": "1A2c", "fuel": "lignit", "unit": "g/GJ"}, 'Did you mean "lignite"?'),
        ({"technology": "total"}, "Leave it blank"),
        ({"unit": "g/GJ"}, "is per energy, but 2C1 steel is counted by mass"),
        ({"nfr": "1A2f", "process": "cement", "fuel": "solid"}, "fuel is counted by energy"),
        ({"reference": ""}, "reference: this is missing"),
        ({"lower": "3"}, "outside its own 95 % interval"),
        ({"from_year": "2020", "to_year": "2010"}, "before from_year"),
        ({"year": "2020"}, "Use from_year and to_year"),
    ],
)
def test_bad_factors(cells, message):
    assert message in refused(activity=STEEL, factors=factor(**cells))


def test_years_of_like_factors_must_not_overlap():
    text = factor(from_year="", to_year="2010")
    assert len(accepted(activity=STEEL, factors=text + "2C1,Pb,1,g/t,Invented,2011,\n").factors) == 2
    assert "duplicate of row 2" in refused(activity=STEEL, factors=text + "2C1,Pb,1,g/t,Invented,2010,\n")


@pytest.mark.parametrize(
    ("heading", "cell"), [("efficiency", "0.95"), ("efficiency", "95 %"), ("efficiency (%)", "95")]
)
def test_an_efficiency_is_a_fraction(heading, cell):
    text = EFFICIENCIES.replace("efficiency", heading) + f"2C1,dusttrap,TSP,{cell},Invented,\n"
    project = accepted(activity=FILTERED, efficiencies=text)
    (own,) = project.efficiencies
    assert (own.factor.value, own.process, (own.abatement,)) == (0.95, "", project.activity[0].stratum.abatement)


def test_an_alias_means_what_it_does_in_activity():
    activity = one_row(technology="eaf", abatement="ESP")
    (own,) = accepted(activity=activity, efficiencies=EFFICIENCIES + "2C1,ESP,Hg,0.2,Invented,\n").efficiencies
    assert own.abatement == "dry-esp"


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("2C1,dusttrap,TSP,95,Invented", "Write 0.95 or 95%"),
        ("2C1,dusttrap,PM>10,0.9,Invented\n2C1,dusttrap,PM<2.5,0.8,Invented", "none for PM2.5-10"),
        ("2C1,dusttrap,Pb,0.9,Invented\n2C1,Dust-trap,lead,0.8,Invented", "duplicate of row 2"),
        ("2C1,dusttrap,Pb,0.9,Invented\n2C1,dustrap,Cd,0.8,Invented", 'Did you mean "dusttrap"?'),
    ],
)
def test_bad_efficiencies(rows, message):
    assert message in refused(activity=FILTERED, efficiencies=EFFICIENCIES + rows)


def test_abatement_of_another_process_would_have_no_effect():
    _, faults = load(activity=FILTERED, efficiencies=EFFICIENCIES + "2C1,dusttrap,Pb,0.9,Invented,pellets\n")
    assert "not an abatement technique of 2C1 sinter" in str(faults[0])
