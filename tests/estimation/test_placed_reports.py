"""Reports that are set aside. The inputs are invented."""

from tests.invented import computed

ACTIVITY = "year,nfr,process,value,unit\n2020,2C1,steel,1,Mt\n2020,2C1,sinter,1,Mt\n"
REPORTS = "facility,year,nfr,process,pollutant,value,unit,uncertainty,confidential\n"


def test_years_without_activity_have_one_finding_and_no_figures():
    run = computed(activity=ACTIVITY, facility_emissions=REPORTS + "A,2018,2C1,,Pb,5,t,,\nA,2019,2C1,,Cd,1,t,,\n")
    assert {year for year, _, _ in run.estimates.figures} == {2020}
    told = [(one.check, one.years) for one in run.findings if {2018, 2019} & set(one.years)]
    assert told == [("reports-without-activity", (2018, 2019))]
