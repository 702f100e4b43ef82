"""What the record and the findings say of plants and their remainders. The inputs are invented."""

import pytest

from decide.estimation.facilities.sources import PlantSources
from decide.model.pollutants import POLLUTANTS, UNITS
from tests.invented import computed

COMPLETE = "fact: all_production_covered, value: true"
REPRESENTATIVE = "fact: implied_factor_representative, value: "


def run_of(nfr, columns, activity, plants=(), reports=(), judgements=(), **tables):
    """Rows have `columns`, value and unit. Reports have process, pollutant, value and unit. A plant's name is first."""

    def table(head, rows):
        return f"year,nfr,{head}\n" + "".join(f"2021,{nfr},{row}\n" for row in rows)

    tables["activity"] = table(f"{columns},value,unit", activity)
    if plants:
        tables["facility_activity"] = table(f"facility,{columns},value,unit", plants)
    if reports:
        tables["facility_emissions"] = table("facility,process,pollutant,value,unit", reports)
    judged = ", ".join(f"{{nfr: {nfr}, {judgement}, reason: Invented}}" for judgement in judgements)
    return computed(inventory=f"key_categories: {{}}\njudgements: [{judged}]", **tables)


def told(run, check):
    """The pollutants that a check raises findings for."""
    return {pollutant for finding in run.findings if finding.check == check for pollutant in finding.pollutants}


def of_kind(run, kind):
    return [source for source in run.estimates.sources if source.kind == kind]


@pytest.mark.parametrize(
    ("step", "skipped", "counted"),
    [("clear", {"Pb"}, 200000), ("put", {"Pb"}, 40000), ("put", {"Pb", "Cd"}, 40000)],
    ids=["the national row stays", "one report is lost", "the plant is lost"],
)
def test_the_balance_sees_a_planted_fault(monkeypatch, step, skipped, counted):
    sound = getattr(PlantSources, step)

    def faulty(sources, first, second, *rest, **named):
        pollutant = second if step == "clear" else first.result.recipe.pollutant
        if pollutant not in skipped:
            sound(sources, first, second, *rest, **named)

    monkeypatch.setattr(PlantSources, step, faulty)
    # NOx comes before Pb, so it gives the plant a source unless that is to be lost too.
    reports = ["A,,Pb,6,t", "A,,Cd,1,t", *["A,,NOx,1,t"] * (len(skipped) == 1)]
    run = run_of("2C7a", "label", [",100,kt"], ["A,,60,kt"], reports)
    [finding] = [finding for finding in run.findings if finding.check == "activity-unbalanced"]
    assert set(finding.pollutants) == skipped
    assert f"of copper, but the figure counts {counted}." in finding.message.en


@pytest.mark.parametrize(
    ("activity", "plants", "report", "expected"),
    [
        (["steel,100,kt", "hot-rolling,80,kt"], ["A,steel,100,kt", "A,hot-rolling,39,kt"], "A,,TSP,5,t", {"TSP"}),
        (["steel,100,kt", "hot-rolling,80,kt"], ["A,steel,10,kt", "A,hot-rolling,40,kt"], "A,,TSP,5,t", set()),
        (["steel,100,kt", "hot-rolling,80,kt"], [], "A,hot-rolling,TSP,5,t", set()),
        (["steel,100,kt", "hot-rolling,80,kt"], [], "A,,Pb,5,t", set()),
        (["steel,0,kt", "hot-rolling,80,kt"], [], "A,,TSP,5,t", set()),
        (["steel,100,kt", "sinter,80,kt"], [], "A,,TSP,5,t", {"TSP"}),
    ],
    ids=["under half", "half", "a report by process", "no factor", "the only process", "not for derived fractions"],
)
def test_complete_reports_are_told_where_they_stand_for_a_process_that_plants_hardly_show(
    activity, plants, report, expected
):
    run = run_of("2C1", "process", activity, plants, [report], [COMPLETE])
    assert told(run, "reports-displace-process") == expected


def test_complete_reports_of_coke_take_the_place_of_the_side_that_counts_each_pollutant():
    run = run_of("1B1b", "process", ["coke,100,kt", "pushing,100,kt"], [], ["A,,CO,5,t", "A,,Pb,1,t"], [COMPLETE])
    assert not told(run, "reports-displace-process")
    assert not told(run, "activity-unbalanced")
    for pollutant, is_by_stage in (("CO", True), ("Pb", False)):
        parts = run.estimates.parts(2021, "1B1b", pollutant)
        left_out = {source.stratum.process for source, recipe, _ in parts if recipe.method == "counted_elsewhere"}
        assert ("coke" in left_out, "pushing" in left_out) == (is_by_stage, not is_by_stage)


@pytest.mark.parametrize(
    ("technology", "plant", "judgements", "has_own_factor", "is_missing"),
    [
        ("unknown", "unknown", [], False, False),
        ("unknown", "unknown", [REPRESENTATIVE + "true"], False, False),
        ("unknown", "unknown", [REPRESENTATIVE + "false"], False, True),
        ("unknown", "unknown", [], True, True),
        ("unknown", "eaf", [], False, True),
        ("bof", "bof", [COMPLETE], False, False),
    ],
    ids=["implied", "implied and confirmed", "implied denied", "own factor", "arc furnaces only", "judged complete"],
)
def test_pig_iron_is_missing_unless_all_that_needs_it_rests_on_whole_works(
    technology, plant, judgements, has_own_factor, is_missing
):
    own = {"factors": "nfr,process,pollutant,value,unit,reference\n2C1,steel,Pb,3,g/t,Invented\n"}
    activity, plants = ["eaf,50,kt", f"{technology},100,kt"], [f"A,{plant},40,kt"]
    run = run_of("2C1", "technology", activity, plants, ["A,,Pb,0.2,t"], judgements, **(own if has_own_factor else {}))
    assert ("Pb" in told(run, "missing-subprocess")) == is_missing


def test_complete_reports_by_process_each_have_the_production_of_their_process():
    reports = ["A,steel,Pb,1,t", "B,sinter,Pb,3,t"]
    run = run_of("2C1", "process", ["steel,100,kt", "sinter,200,kt"], [], reports, [COMPLETE])
    assert {one.process: one.covered for one in run.estimates.coverages} == {"steel": 100e3, "sinter": 200e3}


def test_reports_that_are_complete_for_one_technology_have_only_its_production():
    run = run_of("2C1", "technology", ["eaf,100,kt", "bof,200,kt"], [], ["A,,Pb,1,t"], [f"technology: eaf, {COMPLETE}"])
    assert [one.covered for one in run.estimates.coverages] == [100e3]


def test_only_what_was_reported_is_recorded_as_unused():
    run = run_of("2C7a", "label", [",100,kt"], [], ["A,,PM10,1,t"])
    assert [(one.pollutant, one.used) for one in run.estimates.coverages] == [("PM10", False)]


@pytest.mark.parametrize(
    ("nfr", "column", "row", "kind"),
    [("2C7a", "technology", "primary,{},kt", "primary"), ("1A2c", "fuel", "coal,{},TJ", "solid")],
)
def test_coverage_names_the_technology_or_fuel_group(nfr, column, row, kind):
    run = run_of(nfr, column, [row.format(100)], ["A," + row.format(60)], ["A,,Pb,1,t"])
    assert [one.kind for one in run.estimates.coverages] == [kind]


@pytest.mark.parametrize(
    ("national", "plant", "report", "of_plant", "of_coverage"),
    [
        ("", "", "", False, False),
        ("yes", "", "", False, True),
        ("", "yes", "", True, True),
        ("", "", "yes", True, True),
    ],
    ids=["nothing", "the national row", "the plant's row", "the report"],
)
def test_a_confidential_mark_passes_to_what_rests_on_it(national, plant, report, of_plant, of_coverage):
    run = computed(
        activity=f"year,nfr,value,unit,confidential\n2021,2C7a,100,kt,{national}\n",
        facility_activity=f"facility,year,nfr,value,unit,confidential\nA,2021,2C7a,60,kt,{plant}\n",
        facility_emissions=f"facility,year,nfr,pollutant,value,unit,confidential\nA,2021,2C7a,Pb,6,t,{report}\n",
    )
    assert [source.confidential for source in of_kind(run, "facility")] == [of_plant]
    assert [source.confidential for source in of_kind(run, "remainder")] == [of_coverage]
    assert [one.confidential for one in run.estimates.coverages] == [of_coverage]


def test_a_plant_has_the_amount_of_its_main_product_and_a_share_of_what_it_is_silent_on():
    run = run_of("2C1", "process", ["steel,100,kt", "sinter,200,kt"], ["A,steel,60,kt"], ["A,,Pb,1,t"])
    assert [source.amount for source in of_kind(run, "facility")] == [60e3]
    apportioned = {one.stratum.process: one.derivation.values["apportioned"] for one in of_kind(run, "remainder")}
    assert apportioned == {"steel": False, "sinter": True}


def test_a_plant_that_is_spread_over_technologies_leaves_apportioned_remainders():
    run = run_of("2C7a", "technology", ["primary,70,kt", "secondary,30,kt"], ["A,,50,kt"], ["A,,Pb,1,t"])
    remainders = [(one.amount, one.derivation.values["apportioned"]) for one in of_kind(run, "remainder")]
    assert remainders == [(35e3, True), (15e3, True)]


def test_a_remainder_whose_place_reports_take_is_not_recorded():
    run = run_of("2C7a", "label", [",100,kt"], ["A,,60,kt"], ["A,,Pb,6,t", "B,,Pb,5,t"])
    assert run.estimates.figures[2021, "2C7a", "Pb"].value == pytest.approx(6 + 5)
    assert not of_kind(run, "remainder")


def test_a_national_row_is_recorded_though_plants_report_every_pollutant():
    reports = [f"A,,{pollutant},1,{UNITS[pollutant]}" for pollutant in POLLUTANTS]
    run = run_of("2C7a", "label", [",100,kt"], ["A,,100,kt"], reports)
    assert [source.amount for source in of_kind(run, "row")] == [100e3]


def test_fuel_that_finds_no_room_holds_back_only_its_own_group():
    plants = ["A,anthracite,500,TJ", "B,natural gas,500,TJ"]
    run = run_of("1A2c", "fuel", ["lignite,1000,TJ", "natural gas,1000,TJ"], plants, ["A,,NOx,90,t", "B,,NOx,40,t"])
    parts = run.estimates.parts(2021, "1A2c", "NOx")
    statuses = {source.label: recipe.status for source, recipe, _ in parts if source.kind == "facility"}
    assert statuses == {"A": "provisional", "B": "ok"}


def test_an_idle_plant_is_not_said_to_lack_its_production():
    run = run_of("2C7a", "label", [",100,kt"], ["A,,0,kt"], ["A,,Pb,1,t"])
    [recipe] = [recipe for source, recipe, _ in run.estimates.parts(2021, "2C7a", "Pb") if source.kind == "row"]
    assert "fact.no-like-plant" in {fact.evidence.key for fact in recipe.facts}
