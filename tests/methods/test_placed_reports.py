"""Reports that are added up or set aside. The inputs are invented."""

import pytest

from decide.audit.explanation import Explainer
from tests.invented import computed

ACTIVITY = "year,nfr,process,value,unit\n2020,2C1,steel,1,Mt\n2020,2C1,sinter,1,Mt\n"
REPORTS = "facility,year,nfr,process,pollutant,value,unit,uncertainty,confidential\n"


def test_a_sum_of_reports_keeps_its_rows_their_errors_and_their_secrecy():
    run = computed(
        activity=ACTIVITY,
        facility_activity="facility,year,nfr,process,value,unit\n"
        "A,2020,2C1,steel,500,kt\nB,2020,2C1,steel,500,kt\nB,2020,2C1,sinter,1,Mt\n",
        facility_emissions=REPORTS
        + "A,2020,2C1,,Pb,5,t,,\nB,2020,2C1,steel,Pb,3,t,10,\nB,2020,2C1,sinter,Pb,4000,kg,10,yes\n",
    )
    [report] = [one for one in run.estimates.reports if one.facility == "B"]
    assert (report.amount, report.confidential) == (7, True)
    assert report.uncertainty == pytest.approx(100 * (0.3**2 + 0.4**2) ** 0.5 / 7)
    [part] = Explainer(run, "en").figure(2020, "2C1", "Pb")["parts"]
    assert "3 t for steel (row 3) + 4000 kg for sinter (row 4)" in part["sources"][1]["report"]["derivation"]


def test_years_without_activity_have_one_finding_and_no_figures():
    run = computed(activity=ACTIVITY, facility_emissions=REPORTS + "A,2018,2C1,,Pb,5,t,,\nA,2019,2C1,,Cd,1,t,,\n")
    assert {year for year, _, _ in run.estimates.figures} == {2020}
    told = [(one.check, one.years) for one in run.findings if {2018, 2019} & set(one.years)]
    assert told == [("reports-without-activity", (2018, 2019))]
