from tests.analysis.seen import copper, found, only, passed, review_of, run_of

STEEL = "2020,2C1,,,,1000,kt"


def test_ne_activity_where_the_chapter_has_factors():
    finding = only(run_of(*copper("NE")), "ne-with-factor")
    assert "Pb" in finding.pollutants
    assert "NH3" not in finding.pollutants
    assert passed(run_of(*copper(100)), "ne-with-factor")
    assert passed(run_of(*copper("NO")), "ne-with-factor")


def test_a_submissions_keys_are_held_against_the_table_of_its_own_activity():
    def keys(label):
        row = {"activity": 100.0, "label": label, "NMVOC": "NE", "TSP": 0.5}
        review = review_of({2020: {"1B1a": row, "1A1a": {"NMVOC": 1.0}}})
        return [one.pollutants for one in found(review, "ne-with-factor")]

    assert keys("Coal produced [kt]") == [("NMVOC",)]
    assert keys("Coal handled [kt]") == []


def test_what_a_chapter_leaves_to_a_partner_that_is_not_there():
    finding = only(run_of(STEEL), "ie-without-home")
    assert finding.pollutants == ("NOx", "SOx", "CO")
    assert "1A2a" in finding.message.en
    assert passed(run_of(STEEL, "2020,1A2a,,,gaseous,100,TJ"), "ie-without-home")
    assert not found(run_of(STEEL, national=["2020,1A2a,NOx,1,kt"]), "ie-without-home")


def test_ie_in_a_submission_needs_a_number_at_the_end_of_the_chain():
    def homeless(**rows):
        cells = {"2C1": "IE", "1A1a": 5.0} | {code.lstrip("_"): cell for code, cell in rows.items()}
        review = review_of({2020: {code: {"NOx": cell} for code, cell in cells.items()}})
        return {one.nfr for one in found(review, "ie-without-home")}

    assert homeless(_1A2a="NE") == {"2C1"}
    assert homeless(_1A2a="IE") == {"2C1", "1A2a"}
    assert homeless(_1A2a=1.0) == homeless(_1A2a="C") == homeless(_1A2a="IE", _1A2gviii=1.0) == set()


def test_reports_that_stand_for_a_category_without_activity():
    tables = {
        "facility_emissions": ["Works,2015,2C7a,Pb,3,t"],
        "inventory": "judgements: [{nfr: 2C7a, fact: all_production_covered, value: true, reason: Invented}]",
    }
    assert "activity is NE" in only(run_of(*copper("NE"), **tables), "emissions-without-activity").message.en
    assert passed(run_of(*copper(20), **tables), "emissions-without-activity")


def test_a_submission_may_have_a_reason_for_no_activity():
    stated = {"2A1": "NO", "2A2": "NE", "2A3": 0.0, "2B1": "C", "2B2": "NA", "2B3": 5.0, "2C1": "NA"}
    review = review_of({2020: {code: {"NOx": 1.0, "activity": cell} for code, cell in stated.items()}})
    assert {one.nfr for one in found(review, "emissions-without-activity")} == {"2A1", "2A2", "2A3", "2C1"}
