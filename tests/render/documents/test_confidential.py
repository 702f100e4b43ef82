"""Every published file is searched for the secrets, and for all that leads back to them."""

import io
import json
import re

import openpyxl
import pytest
from attrs import evolve

from decide.audit.recalculations import compare
from decide.render.annex1 import annex1_files
from decide.render.confidential import secrecy_of
from tests.invented import computed

ACTIVITY = """year,nfr,technology,value,unit,confidential,reference
2019,2C7a,,71300,t,?,Hushed survey
2020,2C7a,,86420,t,?,Hushed survey
2020,2C1,,1000000,t,,
"""
PLANTS = "facility,year,nfr,value,unit,confidential\nQuietworks,2020,2C7a,53197,t,?\n"
REPORTS = "facility,year,nfr,pollutant,value,unit,confidential\nQuietworks,2020,2C7a,Pb,4.7391,t,?\n"
SETTINGS = """national: national.csv
judgements: [{nfr: 2C7a, pollutants: [Cd], fact: key_category, value: true, reason: Whispered reason}]
answers: [{check: implied-factor-outside-interval, answer: Muttered answer}]
"""
WITHHOLDING = f"{SETTINGS}confidential_emissions: true\n"
NATIONAL = "year,nfr,pollutant,value,unit\n2019,1A1a,Pb,10,t\n2020,1A1a,Pb,17,t\n"
SECRETS = {
    "activity": (71_300, 86_420),
    "plant's production": (53_197,),
    "plant's report": (4.7391,),
    "remainder": (86_420 - 53_197,),
    "coverage": (53_197 / 86_420 * 100,),
    "emissions that are activity times 160 g/t of Pb and 11 g/t of Cd": (71_300 * 160, 86_420 * 11),
    "implied factor": (4.7391 / 53_197 * 1e6,),
}
WORDS = ("Quietworks", "Hushed", "Whispered", "Muttered", "2.C.5.a, Table", "2.C.5.a, таблица")


def project(secret, activity=ACTIVITY, settings=WITHHOLDING, plants=PLANTS):
    tables = {"activity": activity, "facility_activity": plants, "facility_emissions": REPORTS}
    tables = {name: text.replace("?", "yes" if secret else "") for name, text in tables.items()}
    return computed(**tables, inventory=settings, national=NATIONAL)


def everything(written):
    """All the text of all the files, without the coordinates of drawings and the page's code."""
    texts = []
    for path in written.folder.iterdir():
        source = re.sub(r"<(style|script)>.*?</\1>", "", written.source(path.name), flags=re.S)
        source = re.sub(r'(?<="provenance">).*', lambda data: data[0].replace(",", ", "), source)
        texts.append(re.sub(r"<[^>]*>|[0-9a-f]{16,}", " | ", source))
    return " ".join(texts)


def shows(text, secret):
    """Whether some number of three digits or more is the secret rounded, in any unit."""
    text = re.sub(r"(?<=\d)\xa0(?=\d)", "", text)
    for found in set(re.findall(r"\d+(?:[.,]\d+)?", text)):
        digits = re.sub(r"\D", "", found).strip("0")
        if len(digits) >= 3 and digits == f"{secret:.{len(digits) - 1}e}".split("e")[0].replace(".", ""):
            return True
    return False


def data_of(written):
    return json.loads(written.page().get_element_by_id("provenance").text)


@pytest.fixture(scope="module")
def closed():
    new, old = project(True), project(True, ACTIVITY.replace("86420", "80000"))
    return evolve(new, recalculations=compare(old, new))


def test_the_search_finds_each_of_them_when_they_are_open(render):
    text = everything(render(project(False)))
    assert [name for name, values in SECRETS.items() if not all(shows(text, one) for one in values)] == []
    assert all(word in text for word in WORDS[:-1])


@pytest.mark.parametrize("language", ["en", "ru"])
def test_nothing_leads_back_to_a_secret(render, closed, language):
    written = render(closed, language, ("html", "md", "docx"))
    text = everything(written)
    assert [word for word in WORDS if word in text] == []
    assert [name for name, values in SECRETS.items() if any(shows(text, one) for one in values)] == []
    data = data_of(written)
    for year in data["categories"]["2C7a"]["years"].values():
        assert year["sources"] == []
        assert {data["shared"][mark][0] for mark in data["shared"][year["marks"]]} == {""}
    assert set(written.table("map-2", "qaqc.html")[2][1:]) <= {"C", "NE", "NA", "IE"}
    assert written.table("recalculated")[1][::3] == ["2C7a", "C", "C"]
    assert not shows(text, 4.7391 / 53_197 * 80_000)


def test_the_workbook_beside_the_reports_gives_nothing_away_either(closed):
    book = openpyxl.load_workbook(io.BytesIO(annex1_files(closed)[0]["annex1.xlsx"]), data_only=True)
    text = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    assert shows(text, 4.7391 / 53_197 * 86_420)
    assert [name for name, values in SECRETS.items() if any(shows(text, one) for one in values)] == []


def test_what_gives_nothing_away_is_still_told(render, closed):
    written = render(closed)
    # The plant's report, scaled up to the country's production.
    assert written.table("emissions-2C7a")[1:] == [["Pb", "t", "C", "7.70", "–"]]
    # Steel takes in what is withheld, so its activity would let that be subtracted.
    assert secrecy_of(closed).closed == {"2C1", "2C7a"}
    assert "emissions of 2C7a that would give the data away are C" in written.notes[0]


def test_emissions_are_published_by_default_with_a_warning(render):
    written = render(project(True, settings=SETTINGS))
    # 71 300 t at 160 g/t.
    assert ["Pb", "t", "11.4", "7.70"] in [row[:4] for row in written.table("emissions-2C7a")]
    assert "Divided by the Guidebook's factors" in written.notes[0]
    assert [word for word in (*WORDS, "Divided") if word in everything(written)] == []


def test_an_emission_that_is_a_confidential_report_is_published_within_another_category(render):
    written = render(
        project(True, ACTIVITY, SETTINGS, PLANTS.replace("53197", "86420")),
        formats=("html", "md"),
    )
    assert ["Pb", "t", "11.4", "C", "–"] in written.table("emissions-2C7a")
    # The plant's 4.7391 t go to steel, which has 4.6 t of its own. The rest of the country has 10 t and 17 t.
    assert ["Pb", "t", "9.34"] in written.table("emissions-2C1")
    assert ["Pb", "t", "21.4*", "26.3"] in [row[:4] for row in written.table("emissions-total")]
    assert "Those of 2C7a are included in 2C1 “Iron and steel production”: Pb (2020)." in written.text()
    text = everything(written)
    shares = [part / 26.3391 for part in (4.6, 4.7391)]
    assert [secret for secret in (4.7391, *shares) if shows(text, secret)] == []


def test_by_default_only_the_emissions_lead_back_to_a_secret(render):
    text = everything(render(project(True, settings=SETTINGS), formats=("html", "md", "docx")))
    shown = [name for name, values in SECRETS.items() if any(shows(text, one) for one in values)]
    assert shown == ["emissions that are activity times 160 g/t of Pb and 11 g/t of Cd"]


def test_one_product_marked_in_one_category_closes_its_twin():
    rows = "2020,2C1,sinter,777,kt,yes\n2020,1A2a,sinter,777,kt,\n2020,2C7a,,777,kt,\n"
    run = computed(activity=f"year,nfr,process,value,unit,confidential\n{rows}")
    assert secrecy_of(run).closed == {"2C1", "1A2a"}
