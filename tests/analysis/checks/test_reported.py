import pytest

from tests.analysis.seen import copper, found, run_of


# 100 kt at 160 g/t is 16 t.
@pytest.mark.parametrize(("reported", "faults"), [(15.2, 1), (15.3, 0), (17, 1), ("NE", 1), ("C", 0)])
def test_the_run_against_the_national_table(reported, faults):
    run = run_of(*copper(100), national=[f"2015,2C7a,Pb,{reported},t", "2015,1A1a,Pb,50,t"])
    assert [one.pollutants for one in found(run, "differs-from-reported")] == [("Pb",)] * faults
