import pytest

from decide.files import Stored
from decide.inputs.project import load_project
from decide.rules.load import load_rules
from tests.annex1_builder import real_file, workbook

ACTIVITY = "year,nfr,value,unit\n2020,2C1,1000,kt\n"
# All plants and figures here are invented.
RELEASES = """Facility_INSPIRE_ID;reportingYear;pollutantCode;pollutantName;medium;totalPollutantQuantityKg;\
AccidentalPollutantQuantityKG;facilityId
XX/1.FACILITY;2020;PBANDCOMPOUNDS;Lead and compounds (as Pb);AIR;2500.0;500.0;0001
XX/1.FACILITY;2020;PBANDCOMPOUNDS;Lead and compounds (as Pb);WATER;90.0;0.0;0001
XX/1.FACILITY;2020;NOX;Nitrogen oxides;AIR;400000.0;0.0;0001
XX/1.FACILITY;2020;PCDD+PCDF(DIOXINS+FURANS);PCDD + PCDF (dioxins + furans) (as Teq);AIR;0.0004;0.0;0001
XX/1.FACILITY;2020;CO2;Carbon dioxide;AIR;9000000.0;0.0;0001
XX/2.FACILITY;2020;PM10;Particulate matter;AIR;70000.0;0.0;0002
"""
SOURCES = """LPS|GNFR|E-PRTR/PRTR Facility ID|Height class|NOx (as NO2) (kt)|PM10 (kt)|Pb (t)|\
PCDD/ PCDF (dioxins/ furans)(g I-Teq)
Twin Works|B_Industry|A-1|2|0,25|||0,5
Twin Works|B_Industry|A-2|2|0,75|||
Tall Works|B_Industry|A-3|1|||1,5|
Tall Works|B_Industry|A-3|5|||2|
Tall Works|A_PublicPower|A-3|5|||40|
"""
DATED = "{file: r.csv, year: 2020}"


def load(register, mapping, listed="r.csv", **more):
    files = {"activity.csv": ACTIVITY, "r.csv": register, "facility_map.csv": mapping}
    files["inventory.yaml"] = f"registers: [{listed}]"
    files |= {name.replace("_csv", ".csv").replace("_xlsx", ".xlsx"): text for name, text in more.items()}
    stored = Stored({name: text.encode() if isinstance(text, str) else text for name, text in files.items() if text})
    faults = []
    return load_project(stored, load_rules(), faults), "\n".join(map(str, faults))


def reports(*arguments, **options):
    project, faults = load(*arguments, **options)
    assert not faults
    return {(each.facility, each.nfr, each.pollutant): pytest.approx(each.amount) for each in project.reports}


def test_releases_to_air_become_reports_and_the_rest_is_counted():
    project, faults = load(RELEASES, "facility,nfr,name\n1,2.C.1,North")
    assert not faults
    assert [(each.facility, each.pollutant, each.amount, str(each.origin)) for each in project.reports] == [
        ("North", "Pb", 2.5, "r.csv, row 2"),
        ("North", "NOx", 0.4, "r.csv, row 4"),
        ("North", "PCDD/F", 0.4, "r.csv, row 5"),
    ]
    assert project.reports[0].notes == (("accidental quantity", "500.0"),)
    assert {each.check: (each.values["releases"], each.values["listed"]) for each in project.observations} == {
        "register-other-media": (1, "WATER"),
        "register-other-pollutants": (1, "CO2"),
        "register-unmapped": (1, "0002"),
    }
    assert {each.check for each in project.observations} <= set(load_rules().checks)


def test_a_list_of_facilities_lends_its_names():
    names = "Facility_INSPIRE_ID;nameOfFeature\nXX/2.FACILITY;South Oy"
    found = reports(RELEASES, "facility,nfr\nsouth oy,2C1", "r.csv, names.csv", names_csv=names)
    assert found == {("south oy", "2C1", "PM10"): 0.07}


def test_a_plant_takes_the_spelling_of_facility_activity():
    plants = "facility,year,nfr,value,unit\nNorth Works,2020,2C1,10,kt"
    found = reports(RELEASES, "facility,nfr,name\n2,2C1,NORTH WORKS", facility_activity_csv=plants)
    assert list(found) == [("North Works", "2C1", "PM10")]


def test_pollutants_share_a_plant_between_categories():
    found = reports(RELEASES, "facility,nfr,pollutants\n0001,2C1,\n0001,1A2a,NOx + SOx")
    assert found == {("0001", "2C1", "Pb"): 2.5, ("0001", "1A2a", "NOx"): 0.4, ("0001", "2C1", "PCDD/F"): 0.4}


def test_point_sources_add_their_stacks_within_one_sector():
    assert reports(SOURCES, "facility,nfr\nA-1,2C1\nA-2,2C1\nTall Works,2C1", DATED) == {
        ("A-1", "2C1", "NOx"): 0.25,
        ("A-1", "2C1", "PCDD/F"): 0.5,
        ("A-2", "2C1", "NOx"): 0.75,
        ("Tall Works", "2C1", "Pb"): 3.5,
    }


def test_the_annex_vi_workbook_states_its_year_and_units_apart():
    header = ["LPS", "GNFR", "E-PRTR/PRTR Facility ID", "NOx (as NO2)", "PM10", "Pb"]
    grid = [
        ["ANNEX VI"],
        ["YEAR:", 2020],
        header,
        ["", "", "", "kt", "kt", "kg"],
        ["Mill", "B_Industry", "", 2, "", 30],
    ]
    book = workbook({"facility_map": [["facility", "nfr"], ["Mill", "2C1"]]})
    found = reports("", "", "r.xlsx", r_xlsx=workbook({"LPS": grid}), inventory_xlsx=book)
    assert found == {("Mill", "2C1", "NOx"): 2, ("Mill", "2C1", "Pb"): 0.03}


def test_a_map_in_the_workbook_needs_a_register():
    book = workbook({"facility_map": [["facility", "nfr"], ["Mill", "2C1"]]})
    assert "sheet facility_map: plants are mapped, but there is no register" in load("", "", "", inventory_xlsx=book)[1]


def test_a_map_that_cannot_be_read_is_not_also_missing():
    [said] = load(RELEASES, "facility,name\n1,North")[1].splitlines()
    assert 'the column "nfr" is missing' in said


def test_a_repeated_row_counts_once_and_a_missing_quantity_is_told():
    more = RELEASES.splitlines()[-1] + "\nXX/2.FACILITY;2020;CO;Carbon monoxide;AIR;;;0002"
    project, _ = load(RELEASES + more, "facility,nfr\n2,2C1")
    assert [report.amount for report in project.reports] == [0.07]
    assert {"register-row-repeated", "register-no-quantity"} <= {each.check for each in project.observations}


def test_a_register_saved_as_facility_emissions():
    found = reports("", "facility,nfr\n2,2C1", "", facility_emissions_csv=RELEASES)
    assert found == {("2", "2C1", "PM10"): 0.07}
    assert "Add facility_map.csv" in load("", "", "", facility_emissions_csv=RELEASES)[1]
    said = load("", "facility,nfr\nA-1,2C1", "", facility_emissions_csv=SOURCES)[1]
    assert "registers: [{file: facility_emissions.csv, year: YYYY}]" in said


@pytest.mark.parametrize("name", ["North", "XX/1.FACILITY"])
def test_a_plant_in_both_a_register_and_facility_emissions_is_a_fault(name):
    own = f"facility,year,nfr,pollutant,value,unit\n{name},2020,2C1,Pb,2,t\n{name},2020,2C1,Cd,1,t"
    said = load(RELEASES, "facility,nfr,name\n1,2C1,North", facility_emissions_csv=own)[1]
    assert said.startswith("facility_emissions.csv, row 2: Pb") and "r.csv, row 2" in said and "Cd" not in said


@pytest.mark.parametrize(
    ("register", "mapping", "listed", "said"),
    [
        (SOURCES, "Twin Works,2C1,", DATED, "Give the id instead: A-1 or A-2"),
        (SOURCES, "A-1,2C1,Twin\nA-2,2C1,Twin", DATED, "two plants"),
        (SOURCES, "Tall Wroks,2C1,", DATED, 'Did you mean "Tall Works"'),
        (SOURCES, "A-1,2C1,\nA-1,1A2a,", DATED, "count twice"),
        (SOURCES, "A-1,2C1,", "r.csv", "which year"),
        (SOURCES.replace("0,25", "#REF!"), "A-1,2C1,", DATED, "r.csv, row 2, NOx: the cell holds the error"),
        (SOURCES.replace(" (kt)|PM10", "|PM10"), "A-1,2C1,", DATED, "yearly mass"),
        (RELEASES, "1,2C1,", "{file: r.csv, year: 2019}", "states its own years"),
        (RELEASES, "1,2C1,", "", "no register"),
        (RELEASES, "1,2C1,", "r.csv, r.csv", "listed twice"),
        (RELEASES, "1,2C1,", "other.csv", "no such file"),
        (RELEASES.replace("WATER", "AIR"), "1,2C1,", "r.csv", "also in r.csv, row 2"),
        (RELEASES.replace("medium", "where"), "1,2C1,", "r.csv", "no column for the medium"),
        (ACTIVITY, "1,2C1,", "r.csv", "neither E-PRTR"),
    ],
)
def test_faults(register, mapping, listed, said):
    assert said in load(register, f"facility,nfr,name\n{mapping}", listed)[1]


def test_every_published_finnish_release_is_used_or_counted():
    content, names = (real_file(f"prtr-finland-{part}.csv").read_bytes() for part in ("releases", "facilities"))
    mapping = 'facility,nfr\n1913,2C1\n"Boliden Harjavalta Oy, Harjavallan tehtaat",2C7a'
    project, faults = load(content, mapping, "r.csv, names.csv", names_csv=names)
    assert not faults and {report.nfr for report in project.reports} == {"2C1", "2C7a"}
    counted = sum(each.values["releases"] for each in project.observations)
    assert len(project.reports) + counted == len(content.splitlines()) - 1


def test_published_german_point_sources():
    content = real_file("lps-germany.csv").read_bytes()
    found = reports(content, "facility,nfr,name\nArcelorMittal Bremen GmbH,2C1,B", DATED)
    assert (found["B", "2C1", "CO"], found["B", "2C1", "PCDD/F"]) == (58.2, 0.69)
    assert "several facilities" in load(content, "facility,nfr\nArdagh Glass GmbH,1A2f", DATED)[1]
