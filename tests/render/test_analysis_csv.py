from decide.model.assessments import Improvement, Uncertainty
from decide.model.text import Text
from decide.render.analysis_csv import improvements_csv, uncertainty_csv


def lines(content):
    return content.decode("utf-8-sig").splitlines()


def test_levels_trends_and_what_they_lack():
    rows = [
        Uncertainty("2C1", "Pb", 2020, 1, 10.0, 5.0, 30.0),
        Uncertainty("total", "Pb", 2020, 2, -50.0, -60.0, -35.0, base_year=1990),
        Uncertainty("2C1", "BC", 2020, 1, 2.0, None, None, ("activity", "factors.csv#2")),
        Uncertainty("2C1", "Cd", 2020, 1, 0.0, 0.0, 0.0),
    ]
    assert lines(uncertainty_csv(rows)) == [
        "year,nfr,pollutant,assessment,base_year,approach,value,lower,upper,unit,minus,plus,lacking",
        "2020,2C1,Pb,level,,1,10.0,5.0,30.0,t,50.0,200.0,",
        "2020,total,Pb,trend,1990,2,-50.0,-60.0,-35.0,%,10.0,15.0,",
        "2020,2C1,BC,level,,1,2.0,,,kt,,,activity; factors.csv#2",
        "2020,2C1,Cd,level,,1,0.0,0.0,0.0,t,,,",
    ]


def test_the_plan_is_in_the_language_of_the_project():
    plan = [Improvement("2C1", ("Pb", "Cd"), Text("Ask", "Спросить"), 0.5, None, 2020, True)]
    assert lines(improvements_csv(plan, "ru"))[1] == "1,2020,2C1,Pb Cd,Спросить,0.5,,yes"
