"""Rows that are filled, sent on or left to a partner, where a worked case cannot show it. All inputs are invented."""

import pytest

from decide import InputError
from decide.model.notation import Notation
from tests.inputs.statistics.invented import sdmx
from tests.invented import computed
from tests.invented_database import HEADER, SETTINGS, figure, findings

STEEL = """year,nfr,process,technology,value,unit
2015,2C1,steel,,800,kt
2019,2C1,steel,bof,800,kt
2019,2C1,pig-iron,,300,kt
2019,2C1,sinter,,400,kt
2019,2C1,pellets,,NO,
"""
SHEEP = f"""{HEADER}
3.B.2,,Table_3-2,Tier 1 Emission Factor,Sheep,Solid,Housing,,NH3,0.5,kg a–1 AAP–1 NH3,,,Invented
3.D.a.2,,Table_3-2,Tier 1 Emission Factor,Sheep,Solid,Manure application,,NH3,0.25,kg a–1 AAP–1 NH3,,,Invented
3.D.a.3,,Table_3-2,Tier 1 Emission Factor,Sheep,Solid,Grazing,,NH3,0.75,kg a–1 AAP–1 NH3,,,Invented
3.B.2,,Table_3-9,Tier 2 Emission Factor,Sheep,Solid,Grazing,,NH3,0.1,kg NH3-N (AAP d)–1,,,Invented
"""
# With no days in the house or on yards, the flow needs no loss but that of grazing.
OUTDOORS = "14,0,0,0"


def interpolating(nfr, more=""):
    return f"gap_filling: [{{nfr: {nfr}, technique: interpolation{more}}}]\n"


def filled(run):
    return sorted((float(row.value), row.unit) for row in run.estimates.rows if row.filled)


def flock(*rows):
    head = "year,nfr,process,label,value,unit,n_excretion,housed_days,yard_share,straw_n"
    return computed(activity="\n".join([head, *rows]), inventory=SETTINGS, efdb=SHEEP)


def test_a_year_that_is_a_share_of_its_neighbours_keeps_its_own_key():
    run = computed(activity=STEEL + "2016,2C1,sinter,,NO,\n", inventory=interpolating("2C1"))
    sinter = [row.notation for row in run.estimates.rows if (row.year, row.stratum.process) == (2016, "sinter")]
    assert sinter == [Notation.NO]


def test_a_year_with_reports_is_not_said_to_lack_what_does_not_occur():
    report = "facility,year,nfr,pollutant,value,unit\nWorks,2016,2C1,TSP,5,t\n"
    run = computed(activity=STEEL, facility_emissions=report, inventory=interpolating("2C1"))
    told = " ".join(finding.message.en for finding in findings(run, "gap-not-filled"))
    assert "sinter" in told
    assert "pellets" not in told


def test_a_plant_is_interpolated_row_by_row_however_its_years_are_made_up():
    run = computed(
        activity="nfr,process,fuel,unit,2015,2016,2017\n1A2f,cement,coal,TJ,900,900,900\n1A2f,cement,,kt,200,200,200\n",
        facility_activity="facility,nfr,process,fuel,unit,2015,2017\nA,1A2f,cement,coal,TJ,400,800\nA,1A2f,cement,,kt,,100\n",
        inventory=interpolating("1A2f", ", facility: A"),
    )
    assert filled(run) == [(50, "kt"), (600, "TJ")]


def test_coke_that_is_given_as_coal_is_filled_in_tonnes_of_coke():
    rows = "year,nfr,value,unit,coke_yield\n2015,1B1b,100,kt coal,0.8\n2017,1B1b,200,kt coal,0.8\n"
    assert filled(computed(activity=rows, inventory=interpolating("1B1b"))) == [(150_000 * 0.8, "t")]


def test_a_statistic_is_filled_in_its_own_unit():
    balance = sdmx("FC_IND_FBT_E,G3000,TJ,PL,2018,100", "FC_IND_FBT_E,G3000,TJ,PL,2020,300")
    assert filled(computed(s=balance, inventory="statistics: [s.csv]\n" + interpolating("1A2e"))) == [(200, "TJ")]


def test_a_stage_that_is_given_in_full_has_no_rest():
    run = computed(activity="year,nfr,process,value,unit\n2020,1B1b,coke,1000,kt\n2020,1B1b,pushing,1000,kt\n")
    assert [source.kind for source in run.estimates.sources if source.stratum.process == "pushing"] == ["row"]


def test_without_a_figure_for_coke_only_the_stages_that_all_coke_passes_are_missing():
    run = computed(activity="year,nfr,process,value,unit\n2020,1B1b,coke,NE,\n2020,1B1b,pushing,400,kt\n")
    [finding] = findings(run, "missing-stages")
    assert "but charging, door-leaks, offtake-leaks, quenching are not" in finding.message.en


def test_the_national_table_is_asked_for_each_pollutant_of_a_partner():
    run = computed(
        activity="year,nfr,value,unit\n2020,2C7a,100,kt\n",
        national="year,nfr,pollutant,value,unit\n2020,1A2b,NOx,1,kt\n",
        inventory="national: national.csv",
    )
    assert [figure(run, "2C7a", pollutant) for pollutant in ("NOx", "SOx")] == ["IE", "NE"]


@pytest.mark.parametrize(
    ("nfr", "technology", "pollutant", "partner"),
    [("2C7a", "primary", "NOx", "1A2b"), ("1B1a", "underground", "TSP", "drilling")],
)
def test_the_category_or_process_that_a_pollutant_is_left_to_is_named(nfr, technology, pollutant, partner):
    run = computed(activity=f"year,nfr,technology,value,unit\n2020,{nfr},{technology},100,kt\n")
    [(_, recipe, _)] = run.estimates.parts(2020, nfr, pollutant)
    assert recipe.remarks[-1].values["partner"] == partner


def test_a_flock_is_sent_to_grazing():
    run = flock(f"2020,3B2,sheep,,1000,head,{OUTDOORS}")
    # Half of a sheep's nitrogen is ammoniacal.
    assert figure(run, "3Da3", "NH3") == pytest.approx(1000 * 14 * 0.5 * 0.1 * 17 / 14 / 1e6)
    assert findings(run, "equation-inputs-unused") == []


@pytest.mark.parametrize("cells", [f"NE,head,{OUTDOORS}", "1000,head,,30,,"])
def test_a_flock_is_not_sent_without_a_number_or_without_its_excretion(cells):
    assert {row.stratum.nfr for row in flock(f"2020,3B2,sheep,,{cells}").estimates.rows} == {"3B2"}


def test_a_loss_that_the_database_lacks_is_named():
    told = [
        finding.message.en for finding in findings(flock("2020,3B2,sheep,,1000,head,14,,,"), "equation-inputs-unused")
    ]
    assert any("also needs" in text and "EF_house_solid" in text for text in told)


def test_only_the_row_that_counts_a_flock_again_is_refused():
    again = "2020,3Da3,sheep,East,500,head,,,,", "2020,3Da3,sheep,West,0,head,,,,"
    with pytest.raises(InputError, match="twice") as refusal:
        flock(f"2020,3B2,sheep,,1000,head,{OUTDOORS}", *again)
    assert [fault.origin.row for fault in refusal.value.faults] == [3]
