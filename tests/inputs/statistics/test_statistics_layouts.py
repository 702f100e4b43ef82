"""Every layout gives the same activity, and what a file does not say is asked for."""

import gzip
import io
import random
import re
import tracemalloc
import zipfile

import pytest

from decide.files import Folder
from decide.inputs.project import load_project
from decide.inputs.statistics import extract
from decide.model.notation import Notation
from decide.model.text import Text
from decide.rules.wording import fill_both
from tests.inputs.projects import RULES, STEEL, load, workbook
from tests.inputs.statistics.invented import IN_TJ, SDMX_HEADER, checks, postings, read, refusal, sdmx, tj

FOOD = "Final consumption - industry sector - food, beverages and tobacco - energy use"
EXPECTED = {"1A2e natural-gas": 1234.5, "1A2d lignite": 20}
TWO_CELLS = ("FC_IND_FBT_E,G3000,TJ,PL,2020,1234.5", "FC_IND_PPP_E,C0220,TJ,PL,2020,20,p")
SERIES = {
    "SDMX-CSV": sdmx(*TWO_CELLS, "FC_IND_FBT_E,G3000,TJ,DE,2020,9"),
    "the same in three units": sdmx(
        "FC_IND_FBT_E,G3000,GWH,PL,2020,343", "FC_IND_FBT_E,G3000,KTOE,PL,2020,29", *TWO_CELLS
    ),
    "labels alone": sdmx(
        f'"{FOOD}",Natural gas,Terajoule,Poland,2020,1234.5',
        '"Paper, pulp and printing",Lignite,Terajoule,Poland,2020,20,forecast',
    ),
    "codes with labels": sdmx(
        f'"FC_IND_FBT_E:{FOOD}",G3000:Natural gas,TJ:Terajoule,PL:Poland,2020:2020,1234.5',
        "FC_IND_PPP_E:Papier,C0220:Braunkohle,TJ:Terajoule,PL:Polen,2020,20",
    ),
    "columns of labels": "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,freq,Time frequency,nrg_bal,"
    "Energy balance,siec,Product,"
    "unit,Unit of measure,geo,Geopolitical entity (reporting),TIME_PERIOD,Time,OBS_VALUE,"
    "Observation value,OBS_FLAG,Flag\n"
    "dataflow,ESTAT:X(1.0),X,A,Annual,FC_IND_FBT_E,Food,G3000,Gas,TJ,Terajoule,PL,Poland,2020,,1234.5,,,\n"
    "dataflow,ESTAT:X(1.0),X,A,Annual,FC_IND_PPP_E,Paper,C0220,Coal,TJ,Terajoule,PL,Poland,2020,,20,,e,estimated\n",
    "bulk TSV": "freq,nrg_bal,siec,unit,geo\\TIME_PERIOD\t2019 \t2020 \n"
    "A,FC_IND_FBT_E,G3000,TJ,EL\t5 \t6 \nA,FC_IND_FBT_E,G3000,TJ,PL\t7 \t1234.500 ep\n"
    "A,FC_IND_PPP_E,C0220,TJ,PL\t: \t20 \n",
    "older TSV of one year": "nrg_bal,siec,unit,geo\\time\t2020 \nFC_IND_FBT_E,G3000,TJ,PL\t1234.5\n"
    "FC_IND_PPP_E,C0220,TJ,PL\t20p\n",
    "saved in a Russian spreadsheet": sdmx(*TWO_CELLS).replace(",", ";").replace("1234.5", "1 234,5").encode("cp1251"),
    "UTF-16": sdmx(*TWO_CELLS).encode("utf-16"),
    "gzip": gzip.compress(sdmx(*TWO_CELLS).encode()),
    "a workbook": workbook(data=[line.split(",") for line in sdmx(*TWO_CELLS).splitlines()]),
}
MATRICES = {
    "Eurostat's labels": f'nrg_bal,Total,Natural gas,Lignite\n"{FOOD}",1234.5,1234.5,0\n'
    '"Paper, pulp & printing",20,0,20\n',
    "the IEA's labels": "PRODUCT,Natural Gas,Lignite\nFLOW,,\nFood and tobacco,1.2345E+03,x\n"
    '"Paper, pulp and print",-,20\n',
    "products down": 'fuel;Food and tobacco;"Paper, pulp and print"\nNatural gas;1.234,5;\nLignite;;20\n',
    "codes beside labels": "Balance,,,\n,,Gas,Brown\n,,G3000,C0220\nFood,FC_IND_FBT_E,1234.5,0\n"
    "Paper,FC_IND_PPP_E,0,20\n",
    "a footnote and line numbers": ",Line,Natural gas,Lignite1)\nImports,1,5,5\nFood and tobacco,2,1234.5,\n"
    '"Paper, pulp and print",3,,20\n1) With briquettes,,,\n',
    "units in the headings": ",Natural gas (GJ),Lignite [PJ]\nFood and tobacco,1234500,\n"
    '"Paper, pulp and print",,0.02\n',
    "units over groups of columns": ",GJ,,PJ,\n,Heat,Natural gas,Electricity,Lignite\nFood and tobacco,1,1234500,1,\n"
    '"Paper, pulp and print",,,,0.02\n',
    "units in the names of groups": ",Gas (GJ),,Coal (PJ),\n,Biogases,Natural gas,Anthracite,Lignite\n"
    'Food and tobacco,0,1234500,0,\n"Paper, pulp and print",,,,0.02\n',
    "a row of years": ",2019,,2020,\n,Natural gas,Lignite,Natural gas,Lignite\nFood and tobacco,7,,1234.5,\n"
    '"Paper, pulp and print",,8,,20\n',
}


@pytest.mark.parametrize("layout", SERIES)
def test_series_in_every_layout(layout):
    assert tj(read(SERIES[layout], settings="country: PL")) == EXPECTED


@pytest.mark.parametrize("layout", MATRICES)
def test_matrices_in_every_layout(layout):
    project = read(MATRICES[layout], "{file: s.csv, year: 2020}" if "units" in layout else IN_TJ)
    assert (tj(project), checks(project)) == (EXPECTED, [])


def balance(title, amount):
    return [[title], ["", "Natural gas", "Heat"], ["Food and tobacco", amount, 1]]


def test_a_sheet_for_each_year_or_for_each_unit():
    years = read(workbook(**{"Notes": [["Read me"]], "2019": balance("ktoe", 1), "2020": balance("ktoe", 2)}))
    assert (tj(years, 2019), tj(years)) == ({"1A2e natural-gas": 41.868}, {"1A2e natural-gas": 83.736})
    units = workbook(a=balance("Balance 2020, 1000 t SKE", 1), b=balance("Balance 2020 in T Joule", 29))
    assert tj(read(units)) == {"1A2e natural-gas": 29}
    assert tj(read(units, "{file: s.csv, sheet: a}")) == {"1A2e natural-gas": 29.3076}


def test_sheets_that_nothing_tells_apart_are_not_chosen_from():
    assert "north, south" in refusal(workbook(north=balance("TJ", 1), south=balance("TJ", 2)), IN_TJ)


@pytest.mark.parametrize(
    ("content", "entry", "words"),
    [
        (MATRICES["the IEA's labels"], "s.csv", "neither its year nor its unit"),
        (MATRICES["the IEA's labels"], "{file: s.csv, year: 2020}", "does not state its unit"),
        (MATRICES["the IEA's labels"], "{file: s.csv, years: 2019-2020, unit: TJ}", "which year"),
        (MATRICES["the IEA's labels"], "{file: s.csv, year: 2020, unit: barrels}", "not a known unit"),
        ("2019 (as of 2021),\nTJ,Natural gas\nFood and tobacco,5\n", "s.csv", "which year"),
        ("ktoe,Natural gas\nFood and tobacco,5\n", IN_TJ, 'in ktoe, but its entry says "TJ"'),
        (SERIES["SDMX-CSV"], "s.csv", "several areas, such as PL and DE"),
        (SERIES["SDMX-CSV"], "{file: s.csv, area: Italy}", 'no rows for the area "Italy"'),
        (sdmx(*TWO_CELLS), "{file: s.csv, year: 2018}", "figures for 2020, and none for 2018"),
        (sdmx("FC_IND_FBT_E,G3000,TJ,PL,2020-01,5"), "s.csv", "Months and quarters"),
        (gzip.compress(sdmx(*TWO_CELLS).encode())[:-20], "s.csv", "cut short"),
        ("Dear colleague,\nplease find attached\n", "s.csv", "no table of statistics"),
        ("decide extract,2,a.csv,0,\n1,x\n", "s.csv", "later release"),
        ("", "other.csv", "no such file"),
    ],
)
def test_what_cannot_be_told_is_refused(content, entry, words):
    assert words in refusal(content, entry)


def test_a_file_is_listed_once():
    assert "listed twice" in refusal(sdmx(*TWO_CELLS), "s.csv\n  - {file: s.csv, year: 2020}", activity=STEEL)


def test_the_only_area_is_not_taken_for_another_country():
    assert "no rows for the area" in refusal(sdmx(*TWO_CELLS), settings="country: Italy")
    assert tj(read(sdmx(*TWO_CELLS), settings="country: Ruritania")) == EXPECTED


STEEL_MAP = "product,nfr,process\nCrude steel,2C1,steel\n"


@pytest.mark.parametrize(
    "content",
    [
        "kt,2019,2020\nNorway,1,2\nPoland,9,8\nWorld,10,10\n",
        "Source: invented\n\nCountry Name,Country Code,Indicator Name,2019 [YR2019],2020 [YR2020]\n"
        "Polska,POL,Crude steel,9,8\nWorld,WLD,Crude steel,10,..\n\nLast updated,,,,\n",
        "Страна;2019 г.;2020 г.\nНорвегия;1;2\nПольша;9;8\n",
        workbook(data=[["TIME", 2019, "", 2020, ""], ["Norway", 1, "", 2, ""], ["Poland", 9, "", 8, "p"]]),
    ],
)
def test_countries_down_and_years_across(content):
    project = read(content, "{file: s.csv, area: PL, unit: kt, item: Crude steel}", statistics_map=STEEL_MAP)
    assert [(row.year, row.stratum.nfr, row.amount) for row in project.activity] == [
        (2019, "2C1", 9000),
        (2020, "2C1", 8000),
    ]


def test_a_cell_without_a_number_is_a_key_and_a_finding():
    project = read(
        "freq,nrg_bal,siec,unit,geo\\TIME_PERIOD\t2017 \t2018 \t2019 \t2020 \t2021 \t2022 \n"
        "A,FC_IND_FBT_E,G3000,TJ,PL\t: \t: @C\t: c\t5 @C\t: z\t#REF!\n"
        "A,FC_IND_FBT_E,C0220,TJ,PL\t1 \t1 \t1 \t1 \t1 \t1 \n"
    )
    gas = [(row.notation or row.amount, row.confidential) for row in project.activity if "gas" in row.stratum.fuel]
    assert gas == [
        (Notation.NE, False),
        (Notation.C, False),
        (Notation.C, False),
        (5000, True),
        (0, False),
        (Notation.NE, False),
    ]
    assert [reason for *_, reason in postings(project, "open")] == [
        "missing",
        "confidential",
        "confidential",
        "unreadable",
    ]
    assert checks(project) == ["statistics-without-number"]


def test_years_before_1990_are_taken_only_if_asked_for():
    content = sdmx("FC_IND_FBT_E,G3000,TJ,PL,1980,5", "FC_IND_FBT_E,G3000,TJ,PL,1990,6")
    project = read(content)
    assert ([row.year for row in project.activity], project.observations[0].values["other_years"]) == ([1990], "1980")
    assert [row.year for row in read(content, "{file: s.csv, years: 1980-1990}").activity] == [1980, 1990]


@pytest.mark.parametrize("packed", [False, True])
def test_a_bulk_file_is_neither_held_nor_recorded(tmp_path, monkeypatch, packed):
    monkeypatch.setattr(extract, "SMALL_FILE_BYTES", 10_000)
    monkeypatch.setattr(extract, "_CAREFUL_LINES", 100)
    others = "".join(
        f"{'x' * 200},,A,FC_IND_FBT_E,G3000,TJ,A{number % 40},2020,{number},,\n" for number in range(20_000)
    )
    first, last = sdmx(*TWO_CELLS).splitlines(keepends=True)[1:]
    content = f'{SDMX_HEADER}{first}x,"Côte\nd\'Ivoire",A,IMP,G3000,TJ,CI,2020,1,,\n{others}{last}'.encode("latin-1")
    if packed:
        with zipfile.ZipFile(archive := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as bulk:
            bulk.writestr("Flags.csv", "Flag,Description\n")
            bulk.writestr("Data.csv", content)
    (tmp_path / "bulk").write_bytes(archive.getvalue() if packed else content)
    (tmp_path / "inventory.yaml").write_text("statistics: [{file: bulk, area: Poland}]")
    read(sdmx(*TWO_CELLS))
    files = Folder(tmp_path)
    tracemalloc.start()
    project = load_project(files, RULES, [])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (tj(project), [row.origin.row for row in project.activity]) == (EXPECTED, [2, 20_004])
    assert peak < len(content) * 0.6
    assert set(files.seen) == {"inventory.yaml", "bulk (extract)"}
    assert len(files.seen["bulk (extract)"]) < 500


JUNK = [
    *("", "0", "-5", "1e400", "2020", "TJ", "kt", ":", "c", "x", "#REF!", '"', "=1+1", "{{ 1 }}", "PL"),
    *("Total", "Industry", "Natural gas", "Coke ovens", "?", "rest", "50%", "1A2a"),
]
MAP = "flow,product,means,share,nfr,fuel,ncv,leave_out,from_year\nFood and tobacco,Natural gas,,40%,1A2c,,,,\n"


@pytest.mark.parametrize("seed", range(3))
def test_any_damage_ends_in_rows_or_faults(seed):
    chance = random.Random(seed)

    def damaged(text):
        cells = re.split(r"([,\t\n])", text)
        for _ in range(chance.randint(0, 4)):
            cells[chance.randrange(len(cells))] = chance.choice(JUNK)
        return "".join(cells)

    for text in (layout for layout in (*SERIES.values(), *MATRICES.values()) if isinstance(layout, str)):
        files = {"s.csv": damaged(text), "statistics_map.csv": damaged(MAP)}
        project, faults = load(files, inventory=f"country: PL\nstatistics: [{IN_TJ}]")
        assert faults or project.statistics.postings
        for observation in project.observations:
            blanks = {"year": 2020, "places": Text.plain(""), "count": 1, **observation.values}
            assert fill_both(RULES.checks[observation.check].message, blanks).ru
