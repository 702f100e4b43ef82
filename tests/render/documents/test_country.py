"""The IIR of an invented country. Every expected figure is a sum or a quotient of those in NOX and CELLS."""

import json
import re

import pytest

from decide import InputError
from tests.annex1_builder import build_annex1, workbook
from tests.invented import computed
from tests.invented_database import DATABASE, SETTINGS
from tests.submission.projects import run_with

YEARS = 1990, 2005, 2019, 2020
# The totals are 160, 100, 100 and 80 kt.
NOX = {"1A3bi": (100, 60, 52, 30), "1A1a": (50, 30, 18, 19), "1A4bi": (9, 9, 29, 30), "5C2": (1, 1, 1, 1)}
CELLS = {
    "1A3bi": {"liquid": 100_000, "gaseous": 50_000},
    "1A1a": {"solid": 100_000, "other": "C", "Pb": 8},
    "5C2": {"activity": 200, "label": "Waste burnt [kt]", "Hg": 0.5},
    "2C1": {"Pb": 2, "Cd": "NE"},
    "2A1": {"NOx": "IE"},
    "3B2": {"NH3": "NE"},
    "3B3": {"NH3": "NE"},
    "11B": {"NOx": 500},
    "ADJUSTMENTS": {"NOx": 0},
}
STEEL = "year,nfr,value,unit\n" + "".join(f"{year},2C1,1000,kt\n" for year in YEARS)
PROJECT = """adopt: []
commitments: {NOx: {2020: 25, 2030: 50}}
reported: [{nfr: 1A3b, tier: 3, reference: Road model}]
"""
FILES = {
    "reports/notation.csv": "nfr,key,pollutants,years,reason,included_in\n"
    "3B,NE,NH3,2005-2020,No herd census.,\n2A1,IE,,,Kilns burn fuel.,1A2f\n5A,NE,,,Out of date.,\n",
    "reports/recommendations.xlsx": workbook(
        {
            "Рекомендации": [
                ["Номер", "Год", "Категория", "Рекомендация", "Статус", "Ответ"],
                [1, 2022, "1A1a", "Use <b>plant</b> data", "выполнено", "Done for coal"],
                [2, 2022, "", "Describe the plan", "planned", ""],
            ]
        }
    ),
    "reports/text/projections.md": "# Scenarios\n\nWith measures.",
    "reports/text/5C2-method.md": "By a survey of gardens.",
    "reports/text/1A3bi.md": "Cars.",
}


def years_of(**changes):
    years = {year: {code: dict(cells) for code, cells in CELLS.items()} for year in YEARS}
    for code, values in (NOX | changes).items():
        for year, value in zip(YEARS, values, strict=True):
            years[year].setdefault(code, {})["NOx"] = value
    return years


@pytest.fixture(scope="module")
def run():
    years = years_of()
    years[2020]["ADJUSTMENTS"] = {"NOx": -4}
    return run_with(years, PROJECT, STEEL)


@pytest.fixture(scope="module")
def written(render, run):
    return render(run, files=FILES)


def test_the_chapters_follow_the_usual_outline(written):
    assert [heading.text_content().split(" (")[0] for heading in written.page().iter("h2")] == [
        *("Summary", "1 Introduction", "2 Trends", "3 Energy", "4 Industrial processes and product use"),
        *("5 Agriculture", "6 Waste", "7 Other and natural sources", "8 Recalculations and improvements"),
        *("9 Projections", "10 Adjustments", "Annex\xa0A. Source categories"),
        *("Annex\xa0B. Emissions not estimated or included elsewhere", "Annex\xa0C. Assumptions of the calculation"),
    ]
    assert "9.1 Scenarios With measures." in written.text()
    assert "Institutional arrangements" not in written.text()


def test_the_summary_has_the_national_totals_without_memo_items(written):
    assert written.table("emissions-total")[1] == ["NOx", "kt", "160", "100", "100", "80.0", "−50.0", "−20.0", "−20.0"]
    assert written.table("emissions-energy")[1] == ["NOx", "kt", "159", "99.0", "99.0", "79.0", "−50.3", "98.8"]
    assert written.table("sector-shares")[1] == ["NOx", "23.8", "–", "37.5", "37.5", "–", "–", "–", "1.2", "–"]


def test_sentences_name_the_categories_behind_the_trend_and_the_last_change(written):
    assert (
        "Emissions of NOx fell by 50.0 %, from 160 kt in 1990 to 80.0 kt in 2020. The largest falls were in"
        " 1A3bi “Passenger cars” (−70.0 kt) and 1A1a “Public power and heat” (−31.0 kt). Emissions rose, however, in"
        " 1A4bi “Households, stationary” (+21.0 kt). From 2019 to 2020 the total fell by 20.0 %. The largest fall was"
        " in 1A3bi “Passenger cars” (−22.0 kt). The largest sources"
    ) in written.text()
    legend = written.page().get_element_by_id("total-NOx").getparent().xpath("svg/text/text()")
    assert legend[-4:] == ["Energy industries", "Transport", "Households, services and other combustion", "Waste"]


def test_commitments_are_measured_on_the_compliance_total(written):
    # 80 kt less an adjustment of 4 is 24 % below 2005.
    assert written.table("compliance-clrtap")[1:] == [
        ["NOx", "2020", "−25", "kt", "100", "75.0", "2020", "76.0", "−24.0", "1.00", "Not met in 2020"],
        ["NOx", "2030", "−50", "kt", "100", "50.0", "2020", "76.0", "−24.0", "26.0", "Not yet due"],
    ]
    assert "In 2020, under the Convention, the commitments were not met for NOx." in written.text()
    assert written.table("adjusted")[1] == ["Adjustments (Convention)", "NOx", "kt", "−4.00"]


def test_a_reported_category_has_its_activity_implied_factors_and_method(written):
    # 30 kt from 150 000 TJ are 200 g/GJ, and 1 kt from 200 kt of waste are 5 kg/t.
    assert written.table("reported-1A3bi")[-1] == ["NOx", "g/GJ", "667", "400", "347", "200"]
    assert ["NOx", "kg/t", "5.00", "5.00", "5.00", "5.00"] in written.table("reported-5C2")
    assert "Method: Tier 3, Road model." in written.text()
    assert "By a survey of gardens." in written.text()


def test_no_factor_is_implied_from_a_part_of_the_fuel(written):
    assert [row[0] for row in written.table("reported-1A1a")] == ["Quantity", "Solid fuels"]


def test_small_categories_share_a_table(written):
    assert written.table("small-11")[1] == ["11B‡", "Forest fires", "NOx", "kt", "500", "500", "500", "500", "–"]
    assert written.page().xpath("//*[@id='11B']") == []


def test_a_cross_check_is_not_told_as_the_method(written):
    # The run's 4.6 t of lead stand beside the reported 2 t. Its 0.02 t of cadmium fill an NE.
    assert [row[:3] for row in written.table("emissions-2C1")[1:]] == [["Pb", "t", "2.00"], ["Cd", "t", "0.0200"]]
    assert [row[0] for row in written.table("factors-2C1")[2:]] == ["Cd"]
    assert [row[0].rstrip("*") for row in written.table("uncertainty-2C1")[1:]] == ["Cd"]
    assert ["2C1", "Iron and steel production", "Partly calculated", "1 (in part)", "–"] in written.table("overview")


def test_the_uncertainty_says_how_much_of_a_total_has_none(render):
    widths = "nfr,uncertainty\n1A3bi,20\n1A1a,10\n"
    table = render(run_with(years_of(), PROJECT, STEEL, category_uncertainty=widths)).table("uncertainty-national")
    # Households and open burning are 31 of 80 kt.
    assert table[1][:5] == ["NOx", "80.0 kt", "38.8", "0", "–"]


def test_every_ne_and_ie_has_its_reason_or_its_place(written):
    assert written.table("keys-NE")[1:] == [
        ["3B2, 3B3", "NH3 (1990)", "–"],
        ["3B2, 3B3", "NH3 (2005, 2019–2020)", "No herd census."],
    ]
    place = "Included in 1A2f “Combustion in non-metallic minerals”. Kilns burn fuel."
    assert written.table("keys-IE")[1:] == [["2A1", "NOx (all years)", place]]
    assert [note.split(":")[0] for note in written.notes] == ["reports/notation.csv, row 4"]


def test_recommendations_are_followed_up(written):
    assert written.table("follow-up")[1:] == [
        ["2022, 1", "1A1a", "Use <b>plant</b> data", "Implemented", "Done for coal"],
        ["2022, 2", "–", "Describe the plan", "Planned", "–"],
    ]
    assert "1 implemented; 1 planned." in written.text()


@pytest.mark.parametrize(
    ("name", "table", "fault"),
    [
        ("recommendations", "recommendation,status\nDo it,maybe", 'row 2, status: "maybe" is not a status'),
        ("notation", "nfr,key,reason\n9Z,NE,None", '"9Z" is not an NFR code'),
        ("notation", "nfr,key,reason\n2C1,NE,", "row 2, reason: this is missing"),
        ("notation", "nfr;key;years;reason\n2C1;NE;2020-2010;None", "runs backwards"),
    ],
)
def test_a_bad_row_of_the_compilers_tables_is_refused(render, run, name, table, fault):
    with pytest.raises(InputError, match=fault):
        render(run, files={f"reports/{name}.csv": table})


def test_unwritten_text_is_listed_in_the_quality_report(written):
    lacking = {(row[1].removeprefix("reports/"), row[2]) for row in written.table("to-write", "qaqc.html")[1:]}
    assert lacking >= {
        ("title.yaml", "institution, date, version"),
        ("text/institutions.md", "–"),
        ("text/adjustments.md", "–"),
        ("text/NFR-method.md", "1A1a, 1A4bi"),
        ("notation.csv", "3B2, 3B3"),
        ("recommendations.csv", "2"),
    }
    assert ("text/projections.md", "–") not in lacking


def test_recalculations_give_the_totals_and_then_the_categories(render):
    earlier = build_annex1(years_of(**{"1A1a": (50, 30, 18, 29)}))
    written = render(run_with(years_of(), f"{PROJECT}previous: old.xlsx", STEEL, old=earlier))
    assert written.table("recalculated-totals")[1] == ["NOx", "2020", "kt", "90.0", "80.0", "−10.0", "−11.1", "method"]
    assert written.table("recalculated-totals")[-1] == [
        "Cd",
        "2020",
        "t",
        "–",
        "0.0200",
        "0.0200",
        "–",
        "first estimate",
    ]
    assert written.table("recalculated")[1:] == [
        ["1A1a", "NOx", "2020", "method", "NOx, 2020, kt", "29.0", "19.0"],
        ["2C1", "Cd", "1990, 2005, 2019–2020", "first estimate", "Cd, 2020, t", "NE", "0.0200"],
    ]


def test_a_year_that_still_lacks_categories_ends_no_trend(render):
    written = render(run_with(years_of(), PROJECT, f"{STEEL}2021,2C1,1000,kt\n"))
    # Of the 10 t of lead, the new year has only the steel's, now computed.
    assert ["Pb", "t", "10.0", "10.0", "10.0", "4.60*", "–", "–", "–"] in written.table("emissions-total")
    assert "Emissions of Pb were 10.0 t in 2020, about the same as in 1990." in written.text()
    assert "The total for 2021 is incomplete, since it lacks 1A1a “Public power and heat”." in written.text()


def test_a_category_that_is_estimated_only_later_is_no_rise(render):
    text = render(run_with(years_of(**{"1A4bi": ("NE", 9, 29, 30)}), PROJECT, STEEL)).text()
    assert "Emissions of NOx fell by 20.0 %, from 100 kt in 2005 to 80.0 kt in 2020." in text


def test_the_panel_has_the_cell_of_a_reported_figure_and_our_figure_beside_it(written):
    data = json.loads(written.page().get_element_by_id("provenance").text)
    steel, (sheet, letters, _) = data["categories"]["2C1"]["years"]["2020"], data["sheets"]["2020"]
    assert (data["file"], sheet, f"{data['shared'][letters][9]}{steel['row']}") == ("n.xlsx", "2020", "N72")
    assert steel["checks"]["9"] == 4.6


@pytest.fixture(scope="module")
def sheep():
    rows = "year,nfr,table,value,unit\n2020,3B2,slurry,100,head\n2020,3B2,solid,300,head\n2020,2A2,,100,kt\n"
    return computed(activity=rows, inventory=SETTINGS, efdb=DATABASE)


def test_rows_that_differ_are_told_apart_and_cite_no_borrowed_section(render, sheep):
    written = render(sheep)
    names = [row[0].lower() for row in written.table("activity-3B2")[1:]]
    assert ["slurry" in name for name in names] == [True, False] and "solid" in names[1]
    assert not re.search(r"section \d\.\d\.\d|Guidebook section", written.text())
    assert "efdb.csv" not in written.text()


def test_emissions_that_move_elsewhere_are_no_fall_of_their_sector(render):
    written = render(run_with(years_of(**{"5C2": (1, 1, "IE", "IE"), "5C1bv": (1, 1, 1, 1)}), PROJECT, STEEL))
    assert written.table("emissions-waste")[1][:7] == ["NOx", "kt", "2.00", "2.00", "1.00*", "1.00*", "–"]
    # 161 kt against 80 kt: the national total still holds what is included elsewhere.
    assert written.table("emissions-total")[1][2:7] == ["161", "101", "100", "80.0", "−50.3"]


def test_the_title_page_takes_the_date_and_version_of_annex_i(render):
    run = run_with({}, "date: 15.02.2022\nversion: v2.0")
    lines = (
        render(run, files={"reports/title.yaml": "institution: Agency"}).page().xpath("//p[@class='imprint']/text()")
    )
    assert lines == ["Agency", "15.02.2022", "Version 2.0"]


def test_the_summary_warns_where_a_change_comes_with_a_change_of_method(render):
    settings = "adopt: [{nfr: 2C1, years: [2020]}]"
    summary = render(run_with(years_of(), settings, STEEL)).page().xpath("//h2[@id='summary']/following-sibling::ul[1]")
    # The 2 t reported for steel become 4.6 t, beside 8 t from power stations.
    told = "rose by 26.0 %. For 2C1 the years compared were estimated in different ways"
    assert told in " ".join(summary[0].text_content().split())
