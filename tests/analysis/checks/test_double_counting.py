import pytest

from tests.analysis.seen import found, only, passed, review_of, run_of

STEEL, SINTER = "2020,2C1,,,,1000,kt", "2020,1A2a,sinter,,,1000,kt"


@pytest.mark.parametrize(("process", "fuel"), [(STEEL, "1A2a"), ("2020,2C7a,,,,100,kt", "1A2b")])
def test_fuel_gives_what_the_process_chapter_also_counts(process, fuel):
    finding = only(run_of(process, f"2020,{fuel},,,solid,5000,TJ"), "double-count-categories")
    assert finding.nfr == fuel
    assert "TSP" in finding.pollutants
    assert "NOx" not in finding.pollutants


def test_a_works_report_of_what_belongs_to_combustion():
    plant = {"facility_activity": ["Works,2020,2C1,1000,kt"], "facility_emissions": ["Works,2020,2C1,NOx,500,t"]}
    finding = only(run_of(STEEL, SINTER, **plant), "double-count-categories")
    assert (finding.nfr, finding.pollutants) == ("2C1", ("NOx",))


def test_the_chapters_own_tables_by_product_do_not_overlap():
    assert passed(run_of("2020,2C1,steel,eaf,,1000,kt", SINTER), "double-count-categories")


def test_a_trace_in_the_partner_is_not_worth_a_finding():
    assert passed(run_of(STEEL, "2020,1A2a,,,gaseous,1,TJ"), "double-count-categories")


@pytest.mark.parametrize(("rest", "faults"), [(10.0, 1), (100.0, 0)])
def test_a_submission_is_asked_where_it_bears_on_the_total(rest, faults):
    review = review_of({2020: {"2C1": {"NOx": 1.0}, "1A2a": {"NOx": 1.0}, "1A1a": {"NOx": rest}}})
    assert len(found(review, "double-count-categories")) == faults


def test_product_beside_untagged_fuel():
    fuel = "2020,1A2a,,,solid,5000,TJ"
    assert only(run_of(SINTER, fuel), "double-count-fuel").pollutants == ("NOx", "SOx", "CO")
    assert passed(run_of(SINTER, fuel, "2020,1A2a,sinter,,solid,0,TJ"), "double-count-fuel")


def test_tier_1_mining_already_holds_handling():
    handling = "2020,1B1a,handling,,,500,kt"
    finding = only(run_of("2020,1B1a,,,,1000,kt", handling), "double-count-process")
    assert finding.pollutants == ("PM2.5", "PM10", "TSP")
    assert passed(run_of("2020,1B1a,,open-cast,,1000,kt", handling), "double-count-process")
