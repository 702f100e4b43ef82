import pytest

from tests.inputs.projects import STEEL, accepted, refused, told

HEADER = "facility,year,nfr,process,pollutant,value,unit,confidential\n"


def test_reports_take_annex_units_and_the_facilitys_first_spelling():
    project = accepted(
        activity=STEEL,
        facility_activity="facility,nfr,technology,unit,2020\nNorth Mill,2C1,eaf,kt,3\nNorth Mill,2C1,bof,kt,4\n",
        facility_emissions=HEADER + " north  MILL ,2020,2C1,,свинец,250,kg,yes\nSouth,2020,2C1,sinter,SO2,5,t as S,\n",
    )
    assert [row.facility for row in project.facility_activity] == ["North Mill"] * 2
    assert [(one.facility, one.process, one.pollutant, one.amount, one.confidential) for one in project.reports] == [
        ("North Mill", "", "Pb", 0.25, True),
        ("South", "sinter", "SOx", 0.01, False),
    ]


def test_a_notation_key_is_no_report():
    project = accepted(activity=STEEL, facility_emissions=HEADER + "North,2020,2C1,,Pb,NE,,\n")
    assert (project.reports, told(project)) == ((), ["report-is-notation-key"])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("North,2020,2C1,,Pb,1,t\nnorth,2020,2C1,,lead,2,t", "duplicate of row 2"),
        (",2020,2C1,,Pb,1,t", "Name the facility"),
        ("North,2020,2C1,,CO2,1,t", "not one of the pollutants"),
        ("North,2020,2C1,,Pb,1,TJ", "mass of pollutant"),
    ],
)
def test_bad_reports(rows, message):
    assert message in refused(activity=STEEL, facility_emissions=HEADER + rows)
