import pytest

from tests.analysis.seen import found, only, passed, run_of

BOF = "2020,2C1,steel,bof,,1000,kt"


def made(process, amount):
    return f"2020,2C1,{process},,,{amount},kt"


def test_basic_oxygen_steel_without_pig_iron():
    assert "takes 0.94 t of it for a tonne" in only(run_of(BOF), "missing-subprocess").message.en


def test_pig_iron_without_sinter_or_pellets():
    assert (
        "takes 1.16 t of it for a tonne" in only(run_of(BOF, made("pig-iron", 1000)), "missing-subprocess").message.en
    )
    assert passed(run_of(BOF, made("pig-iron", 1000), made("pellets", 1100)), "missing-subprocess")


def test_steel_of_unknown_technology_beside_sinter_is_basic_oxygen():
    assert "no pig-iron" in only(run_of(made("steel", 1000), made("sinter", 1000)), "missing-subprocess").message.en


@pytest.mark.parametrize("rows", [[made("steel", 1000)], [BOF.replace("bof", "eaf")], [BOF, made("pig-iron", "NO")]])
def test_tier_1_arc_furnaces_and_declared_imports_lack_nothing(rows):
    assert not found(run_of(*rows), "missing-subprocess")


@pytest.mark.parametrize(("iron", "faults"), [(469, 1), (471, 0), (1879, 0), (1881, 1)])
def test_the_ratio_may_be_off_by_a_factor_of_two(iron, faults):
    assert len(found(run_of(BOF, made("pig-iron", iron), made("sinter", iron)), "subprocess-ratio")) == faults
