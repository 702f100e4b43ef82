import pytest

from tests.inputs.projects import STEEL, accepted, one_row, refused, told

FACTOR = "nfr,pollutant,value,unit,reference,{}\n2C1,Pb,1,g/t,invented,{}\n"
REPORT = "facility,year,nfr,pollutant,value,unit,medium\nWorks,2020,2C1,Pb,1,t,{}\n"


@pytest.mark.parametrize("cells", [{"product": "pig iron"}, {"Вид продукции": "Чугун", "process": ""}])
def test_pig_iron_named_in_a_note_is_not_read_as_steel(cells):
    assert "the row would be read as 2C1 steel" in refused(activity=one_row(**cells))


@pytest.mark.parametrize(
    "cells", [{"product": "steel"}, {"product": "slabs"}, {"comment": "sinter", "process": "pellets"}]
)
def test_a_note_that_changes_nothing_is_only_a_note(cells):
    assert told(accepted(activity=one_row(**cells))) == []


@pytest.mark.parametrize(
    "tables",
    [
        {"activity": one_row(route="EAF")},
        {"activity": one_row(technology="eaf", filter="dry ESP")},
        {"activity": STEEL, "factors": FACTOR.format("Период", "1990–2000")},
    ],
)
def test_a_note_that_would_refine_the_figure_is_named(tables):
    assert told(accepted(**tables)) == ["column-not-read"]


def test_a_release_to_water_is_not_taken_for_one_to_air():
    assert "row 2, medium" in refused(activity=STEEL, facility_emissions=REPORT.format("WATER"))
    assert len(accepted(activity=STEEL, facility_emissions=REPORT.format("AIR")).reports) == 1
