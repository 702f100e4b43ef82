"""Nothing is lost or counted twice: sums, signs, the project's map, own rows, and the reconciliation."""

import random

import pytest

from decide.model.notation import Notation
from decide.render.statistics import map_to_fill
from tests.inputs.projects import RULES, accepted
from tests.inputs.statistics.invented import IN_TJ, checks, postings, read, refusal, sdmx, tj

BALANCE = """,Total,Solid fossil fuels,Anthracite,Lignite,Natural gas,Electricity
Imports,900,400,400,0,500,0
Final energy consumption,167,37,30,7,110,20
Industry,167,37,30,7,110,20
Iron and steel,60,30,30,0,10,20
Food and tobacco,107,7,0,7,100,0
Non-energy use,50,0,0,0,50,0
"""
PLACED = {"1A2a anthracite": 30, "1A2a natural-gas": 10, "1A2e lignite": 7, "1A2e natural-gas": 100}


def balances(project):
    return {
        row.product: (row.published, row.placed, row.difference, row.agrees)
        for row in project.statistics.reconciliation
    }


def test_sums_are_checked_and_never_added():
    project = read(BALANCE, IN_TJ)
    assert (tj(project), checks(project), project.statistics.questions) == (PLACED, [], ())
    assert balances(project) == {
        "Natural gas": (110, 110, 0, True),
        "Anthracite": (30, 30, 0, True),
        "Lignite": (7, 7, 0, True),
    }
    assert {reason for *_, reason in postings(project, "left-out")} == {"supply", "non-energy", "not-burnt"}


def test_a_row_that_is_not_known_is_listed_and_shows_in_the_totals():
    project = read(BALANCE.replace("Food and tobacco", "Bakeries"), IN_TJ)
    assert tj(project) == {"1A2a anthracite": 30, "1A2a natural-gas": 10}
    assert ("Bakeries", "Natural gas", 100, "unknown-flow") in postings(project, "open")
    assert balances(project)["Natural gas"] == (110, 10, 100, False)
    assert checks(project) == ["statistics-not-placed", "statistics-unreconciled"]


@pytest.mark.parametrize("statistics_map", ["flow,means\nbakeries,FC_IND_FBT_E\n", "flow,nfr\nBakeries,1.A.2.e\n"])
def test_the_map_brings_it_in(statistics_map):
    project = read(BALANCE.replace("Food and tobacco", "Bakeries"), IN_TJ, statistics_map=statistics_map)
    assert (tj(project), checks(project)) == (PLACED, [])


def test_a_part_that_is_placed_beside_its_sum_is_found():
    project = read(BALANCE + "Bakeries,40,0,0,0,40,0\n", IN_TJ, statistics_map="flow,nfr\nBakeries,1A2e\n")
    assert (balances(project)["Natural gas"], checks(project)) == ((110, 150, -40, False), ["statistics-unreconciled"])


def test_a_sum_gives_what_its_parts_leave():
    project = read(",Solid fossil fuels,Anthracite\nIron and steel,50,30\nMachinery,4,\n", IN_TJ)
    assert tj(project) == {"1A2a anthracite": 30, "1A2a solid": 20, "1A2gviii solid": 4}


def test_a_sum_gives_nothing_beside_a_product_that_is_not_known():
    content = ",Solid fossil fuels,Anthracite,Lignit\nIron and steel,50,30,20\n"
    project = read(content, IN_TJ)
    assert (tj(project), postings(project, "open")) == (
        {"1A2a anthracite": 30},
        [("Iron and steel", "Lignit", 20, "unknown-product")],
    )
    assert project.statistics.questions[0].note.values == {"near": "Lignite"}


@pytest.mark.parametrize("statistics_map", ["", "product,fuel\nLignit,lignite\n", "product,means\nLignit,Lignite\n"])
def test_a_sum_is_not_added_to_parts_that_are_all_misspelt(statistics_map):
    content = ",Solid fossil fuels,Lignit\nIron and steel,20,20\n"
    project = read(content, IN_TJ, **({"statistics_map": statistics_map} if statistics_map else {}))
    assert sum(tj(project).values()) == 20


def test_a_sum_without_its_parts_waits():
    project = read(",Natural gas,Total\nIndustry,5,9\n", IN_TJ)
    assert (tj(project), ("Industry", "Natural gas", 5, "no-rule") in postings(project, "open")) == ({}, True)


def test_rows_that_repeat_are_not_added():
    project = read(",Natural gas\nFood and tobacco,5\nMachinery,1\nFood and tobacco,6\n", IN_TJ)
    assert [posting[0] for posting in postings(project, "open")] == ["Food and tobacco [1]", "Food and tobacco [2]"]
    chosen = "flow,leave_out\nFood and tobacco [1],Last year's\n"
    project = read(",Natural gas\nFood and tobacco,5\nFood and tobacco,6\n", IN_TJ, statistics_map=chosen)
    assert tj(project) == {"1A2e natural-gas": 6}


IEA = """,Natural gas,Coke oven gas,Electricity
Transformation processes,-70,8,30
Autoproducer CHP plants,-70,-2,30
Coke ovens,0,10,0
Energy industry own use,0,-3,0
Coke ovens,0,-3,0
"""


def test_the_ieas_signs_and_its_names_that_stand_twice():
    project = read(IEA, IN_TJ, statistics_map="flow,nfr\nNRG_CO_E,1A2a\n")
    assert tj(project) == {"1A2gviii natural-gas": 70, "1A2gviii coke-oven-gas": 2, "1A2a coke-oven-gas": 3}
    assert checks(project) == ["statistics-assumption"]


def test_a_name_that_stands_under_no_heading_is_not_guessed():
    project = read(",Coking coal\nEnergy industry own use,1\nIron and steel,2\nCoke ovens,900\n", IN_TJ)
    assert ("Coke ovens", "Coking coal", 900, "unknown-flow") in postings(project, "open")


def test_a_negative_use_is_listed():
    project = read(",Natural gas,Lignite\nMachinery,-4,-1e-12\nConstruction,9,\n", IN_TJ)
    assert (tj(project), postings(project, "open")) == (
        {"1A2gviii natural-gas": 9},
        [("Machinery", "Natural gas", -4, "negative")],
    )


def test_gross_calorific_values_and_fuel_by_mass():
    content = sdmx(
        *("FC_IND_FBT_E,G3000,TJ_GCV,PL,2020,100", "FC_IND_FBT_E,G3000,MIO_M3,PL,2020,2.6"),
        *(
            "FC_IND_FBT_E,R5300,TJ_GCV,PL,2020,1",
            "FC_IND_FBT_E,O4680,THS_T,PL,2020,2",
            "FC_IND_FBT_E,C0220,THS_T,PL,2020,3",
        ),
    )
    project = read(content)
    assert tj(project) == {"1A2e natural-gas": 90, "1A2e residual-oil": 80.8}
    assert [(product, reason) for _, product, _, reason in postings(project, "open")] == [
        ("R5300", "gross"),
        ("C0220", "refused"),
    ]
    assert [row.notation for row in project.activity].count(Notation.NE) == 2
    national = read(content, statistics_map="product;ncv\nLignite;8,5\nO4680;41\n")
    assert tj(national) == {"1A2e natural-gas": 90, "1A2e residual-oil": 82, "1A2e lignite": 25.5}


def split(*rows, content=",Natural gas,Lignite\nAutoproducer CHP,100,10\n"):
    header = "flow,product,share,nfr,leave_out,from_year,to_year\n"
    return {"content": content, "entry": IN_TJ, "statistics_map": header + "\n".join(rows) + "\n"}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["Autoproducer CHP,,,1A2c"], {"1A2c natural-gas": 100, "1A2c lignite": 10}),
        (
            ["TI_EHG_APCHP_E,G3000,30%,1A2c", "TI_EHG_APCHP_E,G3000,rest,1A2d", "Autoproducer CHP,,,1A2a"],
            {"1A2c natural-gas": 30, "1A2d natural-gas": 70, "1A2a lignite": 10},
        ),
        (
            ["Autoproducer CHP,Natural gas,0.25,1A2c", ",Lignite,,,Gasified"],
            {"1A2c natural-gas": 25, "1A2gviii natural-gas": 75},
        ),
        (
            ["Autoproducer CHP,,0.5,1A2c", "Autoproducer CHP,,0.5,,Sold", ",Lignite,,,Gasified"],
            {"1A2c natural-gas": 50},
        ),
        (
            ["Autoproducer CHP,,,1A2c,,,2019", "Autoproducer CHP,,,1A2d,,2020", "Autoproducer CHP,Lignite,?,1A2a"],
            {"1A2d natural-gas": 100, "1A2d lignite": 10},
        ),
    ],
)
def test_the_map_places_splits_and_leaves_out(rows, expected):
    project = read(**split(*rows))
    assert tj(project) == expected
    assert sum(posting.amount for posting in project.statistics.postings) == 110


def test_rounded_thirds_make_a_whole():
    project = read(**split(*(f"Autoproducer CHP,,33.3%,{nfr}" for nfr in ("1A2a", "1A2b", "1A2c"))))
    assert (sum(tj(project).values()), len(tj(project))) == (pytest.approx(110), 6)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["Autoproducer CHP,Lignite,70%,1A2c", "Autoproducer CHP,Lignite,40%,1A2d"], "come to 110 %"),
        (["Autoproducer CHP,Lignite,,1A2c", "TI_EHG_APCHP_E,C0220,,1A2d"], "more than once"),
        (["Autoproducer CHP,,40,1A2c"], "more than the whole"),
        (["Autoproducer CHP,,,1A2z"], "1A2z"),
        (["Autoproducer CHP,,,1A2c,Sold"], "both places and leaves out"),
        ([",,,1A2c"], "neither a flow nor a product"),
    ],
)
def test_a_map_that_cannot_hold_is_refused(rows, words):
    assert words in refusal(**split(*rows))


@pytest.mark.parametrize(("means", "words"), [("Coke ovens", "TI_CO_E, NRG_CO_E"), ("Residental", '"Residential"')])
def test_a_meaning_must_be_one_known_name(means, words):
    assert words in refusal(BALANCE, IN_TJ, statistics_map=f"flow,means\nBakeries,{means}\n")


@pytest.mark.parametrize("row", ["Autoproducers,,1A2c", "Industry,,1A2c", "Food and tobacco,Solid fossil fuels,1A2c"])
def test_a_row_of_the_map_that_changes_nothing_is_told(row):
    project = read(BALANCE, IN_TJ, statistics_map=f"flow,product,nfr\n{row}\n")
    assert (tj(project), checks(project)) == (PLACED, ["statistics-map-unused"])


def test_a_sum_without_a_number_does_not_hide_a_lost_row():
    project = read(",Natural gas\nFinal energy consumption,50\nIndustry,..\nMachinery,5\n", IN_TJ)
    assert balances(project) == {"Natural gas": (50, 5, 45, False)}


def test_a_fuel_in_russian_is_offered_its_product():
    (question,) = read(",Мазут\nMachinery,5\n", IN_TJ).statistics.questions
    assert question.note.values == {"near": "Fuel oil"}


def test_the_map_can_name_a_row_called_total():
    content = ",Natural gas\nTotal,5\nMachinery,5\n"
    assert checks(read(content, IN_TJ, statistics_map="flow,means\nTotal,Industry\n")) == []


def test_production_is_activity_only_where_the_map_says_so():
    content = sdmx("PPRD,C0220,THS_T,PL,2020,50", "IMP,C0220,THS_T,PL,2020,7")
    assert read(content, statistics_map="product,nfr\nLignite,1B1a\n").activity == ()
    (row,) = read(content, statistics_map="flow,product,nfr\nPrimary production,Lignite,1B1a\n").activity
    assert (row.stratum.nfr, row.stratum.fuel, row.amount) == ("1B1a", "", 50_000)


def test_the_map_to_fill_changes_nothing_until_it_is_filled():
    content = ",Natural gas,Sunflower husks\nElectricity plants,100,\nBakeries,5,\nMachinery,1,2\n"
    first = read(content, IN_TJ)
    to_fill = map_to_fill(first.statistics.questions, RULES.wording, "ru").decode()
    assert read(content, IN_TJ, statistics_map=to_fill).statistics == first.statistics
    filled = to_fill.replace("Bakeries,,", "Bakeries,,Food and tobacco").replace("husks,", "husks,R5150")
    project = read(content, IN_TJ, statistics_map=filled.replace("?,1A2gviii", "100%,1A2gviii"))
    assert tj(project) == {"1A2gviii natural-gas": 101, "1A2e natural-gas": 5, "1A2gviii vegetable-waste": 2}
    assert project.statistics.questions == ()


OWN_FACTOR = "nfr,technology,fuel,pollutant,value,unit,reference\n1A2e,turbine,natural gas,NOx,20,g/GJ,Invented\n"


@pytest.mark.parametrize(
    ("own", "expected", "told"),
    [
        ("natural gas,,102", {"1A2e natural-gas": 102, "1A2e lignite": 7}, ["own-rows"]),
        ("natural gas,,60", {"1A2e natural-gas": 60, "1A2e lignite": 7}, ["own-rows-differ"]),
        ("solid,,7", {"1A2e natural-gas": 100, "1A2e solid": 7}, ["own-rows"]),
        ("coal,,7", {"1A2e natural-gas": 100, "1A2e coal": 7}, ["own-rows"]),
        ("natural gas,turbine,30", {"1A2e natural-gas": 100, "1A2e lignite": 7}, []),
        ("natural gas,turbine,130", {"1A2e natural-gas": 130, "1A2e lignite": 7}, ["own-rows-differ"]),
        ("natural gas,,NO", {"1A2e lignite": 7}, ["own-rows-differ"]),
        ("wood,,3", {"1A2e natural-gas": 100, "1A2e lignite": 7, "1A2e wood": 3}, ["own-rows-added"]),
        (",,IE", {}, ["own-rows-differ"]),
    ],
)
def test_own_rows_replace_or_split_and_are_not_added(own, expected, told):
    activity = f"year,nfr,unit,fuel,technology,value\n2020,1A2e,TJ,{own}\n2019,1A2a,TJ,natural gas,,1\n"
    project = read(BALANCE, IN_TJ, activity=activity, **({"factors": OWN_FACTOR} if "turbine" in own else {}))
    assert tj(project) == {"1A2a anthracite": 30, "1A2a natural-gas": 10, **expected}
    assert checks(project) == [f"statistics-{check}" for check in told]
    assert all(row.agrees for row in project.statistics.reconciliation)


def test_an_own_fuel_is_taken_out_of_the_wider_one_that_is_published():
    activity = "year,nfr,unit,fuel,value\n2020,1A2a,TJ,anthracite,20\n"
    project = read(",Hard coal\nIron and steel,50\n", IN_TJ, activity=activity)
    assert tj(project) == {"1A2a anthracite": 20, "1A2a hard-coal": 30}


def test_a_row_with_a_plant_size_is_a_part_of_the_statistic():
    activity = "year,nfr,unit,fuel,value,thermal_input\n2020,1A2a,TJ,hard coal,20,200\n"
    project = read(",Hard coal\nIron and steel,50\n", IN_TJ, activity=activity)
    assert sorted(row.amount for row in project.activity) == [20_000, 30_000]


def test_of_two_files_the_first_gives_what_both_have():
    second = sdmx(
        "FC_IND_FBT_E,C0200,TJ,PL,2020,8", "FC_IND_FBT_E,R5300,TJ,PL,2020,2", "FC_IND_FBT_E,G3000,TJ,PL,2021,1"
    )
    project = accepted({"s.csv": BALANCE, "t.csv": second}, inventory=f"statistics: [{IN_TJ}, t.csv]")
    assert (tj(project), tj(project, 2021)) == (PLACED | {"1A2e biogas": 2}, {"1A2e natural-gas": 1})
    assert checks(project) == ["statistics-given-twice"]


def test_two_files_with_names_of_their_own_may_overlap():
    files = {"s.csv": BALANCE, "t.csv": "TJ 2020,Natural gas\nBakeries,40\n"}
    inventory = f"statistics: [{IN_TJ}, {{file: t.csv, unit: TJ}}]"
    assert checks(accepted(files, inventory=inventory, statistics_map="flow,nfr\nBakeries,1A2e\n")) == [
        "statistics-may-overlap"
    ]


@pytest.mark.parametrize("seed", range(20))
def test_whichever_sums_a_balance_has_its_fuel_is_counted_once(seed):
    chance = random.Random(seed)
    flows = {"FC_IND_IS_E": "a", "FC_IND_TE_E": "b", "FC_IND_CON_E": "c"}
    products = {"C0110": "p", "C0129": "q", "C0220": "r", "G3000": "s", "E7000": "t"}
    amounts = {flow + product: chance.choice([0, chance.randint(1, 999)]) for flow in "abc" for product in "pqrst"}
    amounts["as"] += 1
    flows |= chance.sample([("FC_IND_E", "abc"), ("FC_E", "abc")], chance.randint(0, 2))
    sums = [("C0100", "pq"), ("C0200", "r"), ("C0000X0350-0370", "pqr"), ("TOTAL", "pqrst"), ("FE", "pqrs")]
    products |= chance.sample(sums, chance.randint(0, 5))
    rows = [
        f"{flow},{product},TJ,PL,2020,{sum(amounts[down + across] for down in downs for across in acrosses)}"
        for flow, downs in flows.items()
        for product, acrosses in products.items()
    ]
    chance.shuffle(rows)
    project = read(sdmx(*rows))
    assert sum(tj(project).values()) == sum(amount for key, amount in amounts.items() if key[1] != "t")
    assert (checks(project), len(project.statistics.postings)) == ([], sum(not row.endswith(",0") for row in rows))
