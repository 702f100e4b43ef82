"""Key status as the routes meet it. The inputs are invented."""

import pytest

from tests.invented import computed


@pytest.mark.parametrize(("key", "status"), [("NO", "provisional"), ("NE", "ok")])
def test_a_reported_figure_leaves_the_ranking_when_the_source_does_not_occur(key, status):
    """Copper's 16 t is the largest of 26 t, but is past 80 % of 526 t."""
    run = computed(
        inventory="national: national.csv",
        national="year,nfr,pollutant,value,unit\n2020,1A1a,Pb,10,t\n2020,2C1,Pb,500,t\n",
        activity=f"year,nfr,value,unit\n2020,2C7a,100,kt\n2020,2C1,{key},\n",
    )
    assert run.estimates.figures[2020, "2C7a", "Pb"].status == status
