import pytest

from decide.inputs.national.read import read_national
from decide.model.faults import InputError
from decide.model.notation import Notation
from tests.annex1_builder import TOTAL, annex1_grid, build_annex1, real_file, workbook

HEADER = "year,nfr,pollutant,value,unit\n"
WEBDAB = """# An invented export
# Emission category: NFR09
# Format: ISO2;YEAR;SECTOR;POLLUTANT;UNIT;NUMBER/FLAG
SE;2007;1 A 1 a;NOx;Gg;99
NO;2007;1 A 1 a;NOx;Gg;1.5
NO;2007;1 A 2 f i;NOx;Gg;3.25
NO;2007;2 C 5 a;NOx;Gg;NO
NO;2007;3 A 1;NOx;Mg;250
NO;2007;3 A 2;NOx;Gg;0.5
NO;2007;3 A 3;NOx;Gg;NE
NO;2007;6 B;NOx;Gg;2
NO;2007;7 B;NOx;Gg;50
NO;2007;1 A 3;NOx;Gg;60
NO;2007;1 A 3 d i (i);NOx;Gg;70
NO;2007;GRID TOTAL;NOx;Gg;80
"""
NORWAY = {"1A1a": 1.5, "1A2f+1A2gviii": 3.25, "2C7a": Notation.NO, "2D3d": 0.75, "5D1+5D2+5D3": 2}


def read(content, country=""):
    return read_national(content.encode() if isinstance(content, str) else content, "n.csv", country)


def refusal(content, country=""):
    with pytest.raises(InputError) as caught:
        read(content, country)
    return str(caught.value)


def test_annex1_gives_only_the_rows_that_add_to_the_total():
    cells = {"2C1": {"NOx": 2, "SOx": "IE"}, "11B": {"NOx": "#REF!"}, "1A3bi(fu)": {"NOx": 7}, TOTAL: {"NOx": 2}}
    national = read(build_annex1({2020: cells}, fill=None))
    assert national.country == "XX"
    assert national.cells == {(2020, "NOx"): {"2C1": 2}, (2020, "SOx"): {"2C1": Notation.IE}}


def test_an_unreadable_figure_never_counts_as_zero():
    grid = annex1_grid(2020, {"1A1a": {"NOx": "#VALUE!", "SOx": "n.d."}, "1A1b": {"NOx": 1}})
    grid[14][1] = "1A1bb"
    said = refusal(workbook({"2020": grid}))
    assert "cell E14 (1A1a NOx)" in said and "#VALUE!" in said and "cell G14" in said and '"1A1bb"' in said
    assert "#N/A" in refusal(HEADER + "2020,2C1,NOx,#N/A,kt\n2020,1A1a,NOx,1,kt")


@pytest.mark.parametrize("text", [WEBDAB, WEBDAB.split("FLAG\n")[1], WEBDAB.replace(".", ",").replace("\n", "\r\n")])
def test_webdab_is_mapped_to_todays_codes(text):
    assert read(text, "NO").cells == {(2007, "NOx"): NORWAY}


def test_webdab_needs_a_country_that_it_holds():
    assert "several countries" in refusal(WEBDAB)
    assert "one of: NO, SE" in refusal(WEBDAB, "Norway")
    assert 'no rows for the country "FI"' in refusal("SE;2007;1 A 1 a;NOx;Gg;99", "FI")
    assert read("SE;2007;N14 1A1a;benzo(a);Mg;99", "Sweden").cells == {(2007, "BaP"): {"1A1a": 99}}


def test_a_row_that_is_cut_short_is_a_fault():
    assert "row 16" in refusal(WEBDAB + "NO;2007;2 C 1;NO", "NO")


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "2019,2C1,Pb,1500,kg\n2020,2.C.1,lead,NE,t\n2020,National total,Pb,9,t\n2020,2C1,CO2,5,kt",
        "Выбросы;;;;\nКод НО;Вещество;Единица;2019;2020\n2.С.1;Свинец;т;1,5;NE\nИтого;Свинец;т;1,5;NE",
        "year,nfr,pollutant,value,unit,notation,tier,status\n2019,2C1,Pb,1.5,t,,T1,ok\n2020,2C1,Pb,,t,NE,,ok",
    ],
)
def test_long_tables_in_each_layout(text):
    assert read(text).cells == {(2019, "Pb"): {"2C1": 1.5}, (2020, "Pb"): {"2C1": Notation.NE}}


def test_a_code_in_both_lists_is_settled_by_the_other_codes_of_its_year():
    rows = "2005,6A,NH3,1,kt\n2005,4B8,NH3,2,kt\n2020,6A,NH3,3,kt\n2020,3B3,NH3,4,kt\n"
    national = read(HEADER + rows)
    assert national.numbers(2005, "NH3") == {"5A": 1, "3B3": 2}
    assert national.numbers(2020, "NH3") == {"6A": 3, "3B3": 4}
    assert "changed its meaning" in refusal(HEADER + rows + "2020,2C5a,NH3,1,kt")
    assert read(HEADER + "2020,N09 6A,NH3,1,kt\n2020,N19 6A,NH3,2,kt").numbers(2020, "NH3") == {"5A": 1, "6A": 2}


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("2020,2C1,Pb,1,t\n2020,2.C.1,Pb,2,t", "also in n.csv, row 2"),
        ("2020,1A2fi,Pb,1,t\n2020,1A2f,Pb,2,t", "counted twice"),
        ("2020,2D3,NMVOC,3,kt\n2020,2D3a,NMVOC,3,kt", "counted twice"),
        ("2020,1A2,Pb,1,t", "group of categories"),
        ("2020,2C1,Pb,1,TJ", "yearly mass"),
        ("2020,NATIONAL TOTAL,Pb,1,t", "totals alone"),
    ],
)
def test_faults_of_a_long_table(rows, said):
    assert said in refusal(HEADER + rows)


def test_another_kind_of_file_is_refused():
    assert "not an Annex I workbook, a WebDab export" in refusal("a,b\n1,2")


def test_the_published_export_adds_up_to_germanys_own_total():
    content = real_file("webdab-nfr09-nox.txt").read_bytes()
    (total,) = (line.split(b";")[-1] for line in content.splitlines() if line.startswith(b"DE;2005;GRID TOTAL"))
    assert sum(read(content, "DE").numbers(2005, "NOx").values()) == pytest.approx(float(total))
