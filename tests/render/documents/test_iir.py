import re

import pytest
from attrs import evolve

from decide.audit.recalculations import compare
from decide.model.assessments import Improvement
from decide.model.text import Text
from tests.annex1_builder import real_file
from tests.invented import computed
from tests.invented_database import DATABASE, SETTINGS

STEEL = "year,nfr,process,technology,value,unit\n2019,2C1,,,1000,kt\n2020,2C1,,,800,kt\n"
KEY_FOR_LEAD = "country: CH\nkey_categories: {2C1: [Pb]}\n"


@pytest.fixture(scope="module")
def steel():
    return computed(activity=STEEL, inventory=KEY_FOR_LEAD)


@pytest.fixture(scope="module")
def example(render, example_run):
    return render(example_run, "ru")


def test_method_trend_and_factor_are_told_in_sentences(render, steel):
    written = render(steel)
    text = written.text()
    assert "Switzerland. Emissions of air pollutants in 2019–2020" in text
    assert "Tier 1 is used where there are no usable plant reports" in text
    assert "3.1): for Pb in 2019–2020. Here no better data exist although the category is key." in text
    assert "rebuilt from the text of the Guidebook" in text
    # Table 3-1 has 4.6 g/Mg of lead.
    assert "Emissions of Pb fell by 20.0 %, from 4.60 t in 2019 to 3.68 t in 2020." in text
    assert ["Pb", "t", "4.60", "3.68", "−20.0"] in written.table("emissions-2C1")
    assert ["Pb", "4.6", "g/Mg", "0.5–46"] in [row[:4] for row in written.table("factors-2C1")]
    assert written.table("activity-2C1")[1] == ["Steel", "kt", "1 000", "800"]


def test_russian_has_its_own_names_units_and_commas(render, steel):
    written = render(steel, "ru")
    assert "Выбросы Pb сократились на 20,0 %: с 4,60 т в 2019 г. до 3,68 т в 2020 г." in written.text()
    assert written.table("activity-2C1")[1] == ["Сталь", "тыс. т", "1 000", "800"]


def test_the_russian_example_has_no_english_but_the_compilers_own(example, example_run):
    own = b" ".join(example_run.contents("input").values()).decode()
    cited = " ".join(factor.reference for factor in example_run.estimates.factors.values())
    names = set(re.findall(r"[A-Z]\w+", cited)) | {"decide"}
    english = set(re.findall(r"\b[A-Za-z][a-z]{2,}\b", example.text())) - names
    english = {word.lower() for word in english} - set(re.findall(r"[a-z]+", own.lower()))
    assert english == set()


def test_every_reference_of_the_example_leads_somewhere(example):
    for name in ("iir.html", "qaqc.html"):
        page = example.page(name)
        ids = page.xpath("//@id")
        assert len(ids) == len(set(ids))
        assert {link[1:] for link in page.xpath("//a/@href")} <= set(ids)
        assert not re.search(r"[\ufdd0\ufdd1]|\((?:factors|tree|uncertainty|tiers)-|None|\{\{", example.text(name))


def test_the_example_has_each_kind_of_figure(example):
    kinds = {name.split("-")[0] for name in example.page().xpath("//figure[svg]/figcaption/@id")}
    assert kinds == {"index", "total", "ranking", "tree", "implied", "series", "sources"}


def test_coverage_and_implied_factor(render):
    run = computed(
        activity="year,nfr,value,unit\n2020,2C7a,100,kt\n",
        facility_activity="facility,year,nfr,value,unit\nA,2020,2C7a,60,kt\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nA,2020,2C7a,Pb,1.2,t\n",
    )
    written = render(run)
    assert written.table("coverage-2C7a")[1][:6] == ["Pb", "2020", "1", "60.0", "20.0", "160"]
    assert "The implied factor for Pb lies outside the default's interval in 2020." in written.text()


def test_a_sum_over_other_categories_is_not_called_a_trend(render):
    written = render(computed(activity=f"{STEEL}2020,2C7a,,,100,kt\n"))
    # 3.68 t from steel and 16 t from copper, against 4.6 t from steel alone.
    assert ["Pb", "t", "4.60*", "19.7", "–"] in written.table("emissions-total")
    assert "Emissions of Pb rose" not in written.text()


def test_recalculations_are_given_by_cause(render, steel):
    new = computed(activity=STEEL.replace("800", "900"), inventory=KEY_FOR_LEAD)
    assert "not been compared" in render(new).text()
    written = render(evolve(new, recalculations=compare(steel, new)))
    row = ["Pb", "2020", "t", "3.68", "4.14", "0.460", "+12.5", "activity data"]
    assert row in written.table("recalculations-2C1")


def test_many_references_to_one_work_are_one(render):
    rows = "".join(f'{year},2C1,1,kt,"Yearbook, page {year}"\n' for year in range(2000, 2010))
    assert "Data sources: Yearbook." in render(computed(activity=f"year,nfr,value,unit,reference\n{rows}")).text()


def test_the_quality_report_maps_tiers_and_lists_what_passed(render):
    answers = "answers: [{check: tier1-for-key-category, answer: Plant data are on their way.}]\n"
    run = computed(activity=STEEL, inventory=KEY_FOR_LEAD + answers)
    written = render(run)
    cells = dict(zip(*written.table("map-1", "qaqc.html"), strict=True))
    assert (cells["Pb"], cells["Cd"], cells["NH3"]) == ("1!", "1", "NE")
    assert written.table("found-1", "qaqc.html")[1][-1] == "Plant data are on their way."
    passed = {row[1] for row in written.table("passed-checks", "qaqc.html")[1:]}
    assert passed == set(run.checked) - {one.check for one in run.findings}
    assert ["activity.csv", run.files[0].sha256] in written.table("hashes", "qaqc.html")
    assert "“Is the steel made in integrated plants?”, yes is assumed" in written.text("qaqc.html")


def test_a_category_of_the_factor_database_cites_the_database(render):
    written = render(
        computed(activity="year,nfr,value,unit\n2020,2A2,100,kt\n", inventory=SETTINGS, efdb=DATABASE), "ru"
    )
    assert "База коэффициентов ЕАОС, глава 2.A.2, таблица 3-1" in written.text()
    assert "EEA database" not in written.text()
    # The invented database has 1000 g of TSP for a tonne of lime.
    assert ["ОКВЧ", "тыс. т", "0,100"] in written.table("emissions-2A2")


def test_a_source_between_the_years_shown_still_has_a_number(render):
    rows = "".join(f"{year},2C1,,1000,kt\n" for year in range(2000, 2021)) + "2003,2C1,hot-rolling,250,kt\n"
    table = render(computed(activity=f"year,nfr,process,value,unit\n{rows}")).table("activity-2C1")
    assert "2003" not in table[0]
    assert table[2][0] == "Hot rolling, 2003 (250 in 2003)"


def test_an_improvement_names_first_the_pollutant_that_its_shares_are_of(render, steel):
    action = Text.plain("To reach Tier 2 for pig-iron, steel, collect a country-specific factor (factors).")
    run = evolve(steel, improvements=(Improvement("2C1", ("Pb", "TSP"), action, 0.4, 0.25),))
    told = "Tier 2 for “pig iron” and “steel” needs a country-specific factor."
    assert render(run).table("priorities")[1] == ["2C1", "Pb, TSP", told, "40.0", "25.0"]


def test_the_example_speaks_to_readers_and_states_each_assumption_once(example, example_in_english):
    for written in (example_in_english, example):
        assert not re.search(r"our rule|\(error\)|, collect |наше правило|ОВЧ|МТЭ", written.source("iir.html"))
        assumptions = [row[1] for row in written.table("assumed")[1:]]
        assert len(assumptions) > 10
        assert {written.text().count(text) for text in assumptions} == {1}


def test_the_quality_report_opens_with_ten_steps_and_has_no_walls(example, example_in_english):
    for written in (example_in_english, example):
        assert len(written.page("qaqc.html").xpath("(//h2)[1]/following-sibling::ol[1]/li")) == 10
        texts = (element.text_content() for element in written.page("qaqc.html").iter("p", "li", "td"))
        assert [text for text in texts if re.search(r"(\d{4}([-–]\d{4})?, ){4}|([A-Z][a-z],? ){8}", text)] == []
    first = example_in_english.page("qaqc.html").find(".//ol/li").text_content()
    assert first.startswith("Error: facility coverage too low for a default factor. 2C7a “Copper production”; Cd")


def test_each_table_says_what_its_particles_are_and_coke_has_its_rating(render):
    rows = "2020,2C1,,1000,kt\n2020,1A2c,coal,10,TJ\n2020,1B1b,,10,kt\n"
    written = render(computed(activity=f"year,nfr,fuel,value,unit\n{rows}"))
    heads = {nfr: written.table(f"factors-{nfr}")[1][0] for nfr in ("2C1", "1A2c")}
    assert heads["2C1"].endswith("filterable particles only")
    assert heads["1A2c"].endswith("it is unclear whether condensable particles are included")
    assert "rates the uncertainty of its factors as B to C" in written.text()


def test_a_tree_is_drawn_with_only_those_checks_that_found_something(render):
    split = "year,nfr,process,technology,value,unit\n2020,2C1,steel,{},1000,kt\n"
    pages = [render(computed(activity=split.format(technology))).page() for technology in ("bof", "eaf")]
    drawn = [" ".join(page.xpath("//figure//*[name()='text']//text()")) for page in pages]
    assert ["leave out" in text for text in drawn] == [True, False]
    assert all("usable facility reports" in text and "silent" not in text for text in drawn)


def test_a_formula_is_named_and_its_source_is_among_the_assumptions(render):
    written = render(computed(activity="year,nfr,process,value,unit,silt,moisture\n2020,1B1a,bulldozing,9,h,6.9,7.9\n"))
    assert "Equation: " in written.text()
    assert "two secondary sources that agree" in written.table("assumed")[1][1]


def test_animals_that_a_formula_sends_to_another_category_are_not_called_fuel(render):
    rows = "year,nfr,table,value,unit,n_excretion\n2020,3B1a,slurry,100,head,105\n2020,3B1a,solid,50,head,105\n"
    database = real_file("eea-factor-database-2026-02.csv").read_text(encoding="utf-8")
    written = render(computed(activity=rows, inventory=SETTINGS, efdb=database))
    assert "The activity is that of 3B1a" in written.text() and "calorific" not in written.text()
    shares = {
        row[0].partition(": ")[2]: row[1] for row in written.table("factors-3B1a") if row[0].startswith("as_slurry")
    }
    assert shares == {"dairy cattle (slurry)": "1", "dairy cattle (solid)": "0"}
