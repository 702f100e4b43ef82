import pytest

from decide import InputError
from tests.analysis.seen import copper, found, only, run_of


def stating(*rows):
    return run_of(*copper(100), concentrations=[f"Works,2015,2C7a,{row}" for row in rows])


@pytest.mark.parametrize(
    ("row", "faults"),
    [
        ("TSP,5.1,mg/Nm3,", 1),
        ("TSP,<5,мг/Нм³,", 0),
        ("SO2,0.2,g/Nm3,", 0),
        ("SO2,0.21,g/Nm3,", 1),
        ("NOx,150,mg/Nm3,low-NOx burner", 1),
        ("NOx,150,mg/Nm3,", 0),
        ("TOC,16,mg C/Nm3,afterburner", 1),
        ("PCDD/F,0.5,ng I-TEQ/Nm3,", 0),
        ("PCDD/F,0.0006,µg TEQ/Nm3,", 1),
    ],
)
def test_against_table_4_1(row, faults):
    run = stating(row)
    assert ["Table 4.1" in one.message.en for one in found(run, "concentration-above-bat")] == [True] * faults
    assert not found(run, "concentration-not-compared")


def test_a_substance_without_a_level_is_not_passed():
    run = stating("Pb,1,mg/Nm3,")
    assert only(run, "concentration-not-compared").pollutants == ("Pb",)
    assert "concentration-above-bat" not in run.checked


def test_all_faults_of_the_table_come_together():
    with pytest.raises(InputError) as raised:
        stating("TSP,5,mg/m3,", "NOx,5,mg/Nm3,low nox burnr", "TSP,much,mg/Nm3,")
    assert [(one.origin.row, one.column) for one in raised.value.faults] == [
        (2, "unit"),
        (3, "technique"),
        (4, "value"),
    ]
