"""The factor files against two witnesses: the Guidebook's Russian text, and the EEA factor database."""

import csv
import re
import unicodedata
from functools import cache
from pathlib import Path

import pytest

from decide.rules.chapters import load_chapters

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"
CHAPTERS = ("1.A.2", "1.B.1.a", "1.B.1.b", "2.C.1", "2.C.5.a")
pytestmark = pytest.mark.skipif(not SHARED.is_dir(), reason="needs the Guidebook text and the EEA database")

# Patterns over squeezed text, with the look-alike letters that the text really has.
LABELS = {
    **{name: name.lower() for name in ("Cd", "Hg", "As", "Cr", "Cu", "Ni", "Se", "Zn", "NOx")},
    "Pb": "pb|рв",
    "CO": "co|со",
    "SOx": "so[x2]",
    "NH3": "nh3|ннз",
    "NMVOC": "[нh]млос|nmv?oc",
    "TSP": "[оo][кk][вb][ч4]|tsp",
    "PM10": "(?:[тt][ч4]|pm)10",
    "PM2.5": r"(?:[тt][ч4]|pm)2\.5",
    "BC": "чу|bc",
    "PCDD/F": "пхдд/ф|pcdd/f",
    "PCB": "пхбс?|pcb",
    "HCB": "гхб|hcb",
    "BaP": r"(?:бензо|benzo)\([аa]\)\w+",
    "BbF": r"(?:бензо|benzo)\([бвb]\)\w+",
    "BkF": r"(?:бензо|benzo)\([кk]\)\w+",
    "IcdP": r"(?:индено|indeno)\(1\.2\.3-\w+\)\w+",
    "PAH4": "все4пауs?|total4pahs",
    "PM>10": r"(?:частиц.|particle)>10\w+",
    "PM2.5-10": r"10\w+>\w+>2\.5\w+",
    "PM<2.5": r"2\.5\w+>\w+",
}
SYMBOLS = {"г": "g", "r": "g", "кг": "kg", "мг": "mg", "мкг": "µg", "нг": "ng", "т": "t", "ГДж": "GJ", "га": "ha"}
SYMBOLS |= {"Мг": "Mg", "Mг": "Mg", "Mg": "Mg", "скважину": "hole"}
NUMBER = r"\d+(?:[.,]\d+)?(?:E-\d+)?"
# What sets each technique apart from the others of its table: in the Russian text | in the database.
TECHNIQUES = {
    "water-sprays": "водных|water sprays",
    "binder": "вяжущий|binding",
    "clean-tall-poor": "Чистая вода, высокая|Clean water, tall",
    "clean-normal-proper": "Чистая вода, нормальная|Clean water, normal",
    "dirty-tall-poor": "Грязная вода, высокая|Dirty water, tall",
    "dirty-normal-proper": "Грязная вода, нормальная|Dirty water, normal",
    "hood-scrubber": "Вытяжка|Hood",
    "shed-filter": "Навес|Shed",
    "fugitive-moderate": "Умеренный|Moderate",
    "fugitive-effective": "Эффективный|Effective",
    "moving-esp": "ЭФПЭ|MEEP",
    "adsorbent-injection": "адсорбентов|adsorbents",
    "airfine": "промыватель|washer",
    "conventional": "Обычная|Стандартная|Conventional",
    "modern": "Современная|Modern",
    "venturi-or-esp": "Вентури|Venturi",
    "dust-suppression": "подавления|suppression",
    "esp": "Электрофильтр|Electrostatic",
    "metals-control": "на месте",
}


@cache
def catalogue(as_printed):
    files = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in (ROOT / "factors").rglob("*.yaml")}
    return {chapter.id: chapter for chapter in load_chapters(files, as_printed)}


def squeeze(text):
    return re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"[\s_|]", "", text)).lower()


def pollutant_of(text):
    return next((name for name, pattern in LABELS.items() if re.fullmatch(pattern, squeeze(text))), None)


def technique_of(table, text):
    [name] = [name for name in table.efficiencies if re.search(TECHNIQUES[name], text)]
    return name


def cells(text):
    return [cell.strip() for cell in re.split(r"[|\t\n]", text) if cell.strip()]


@cache
def printed_tables(chapter):
    """The text from each caption of section 3 to the next caption, without markup or running heads."""
    [path] = (SHARED / "guidebook").glob(f"{chapter}-*.txt")
    text = unicodedata.normalize("NFKC", re.sub(r"</?[a-z]+>|[*#]", "", path.read_text(encoding="utf-8")))
    text = re.sub(r"(?m)^ *(1\.А\.2 Отрасли|(1\.)?В\.1\.. Неорганизованные).*$|^[-| ]*$", "", text)
    parts = re.split(r"(?m)^ *1?Таблица (\d[-.]\d+)\s", text)
    pairs = zip(parts[1::2], parts[2::2], strict=True)
    return {number.replace(".", "-"): body for number, body in pairs if number[0] == "3" and "Ссылк" in body}


def printed_rows(body):
    """Each pollutant's cells, up to the next pollutant: a row may run over several lines."""
    rows, row = {}, []
    for line in body[body.index("Ссылки") :].splitlines():
        if re.search(r"[|\t]", line) and (found := cells(line)):
            if name := pollutant_of(found[0]):
                row = rows[name] = []
            row += found
        elif line.strip() and rows:
            break
    return rows


def numbers_of(row):
    found = [cell for cell in row if re.fullmatch(r"[\d.,E\s-]+", cell)]
    # A space separates thousands, unless the two bounds share a cell.
    words = [re.sub(r"\s", "", cell) for cell in found] if len(found) == 3 else " ".join(found).split()
    return [float(word.replace(",", ".")) for word in words if re.fullmatch(NUMBER, word)]


def unit_of(row):
    text = next(cell for cell in row[1:] if "/" in cell or "%" in cell)
    if "%" in text:
        return f"% of {pollutant_of(text[1:])}"
    mass, toxic, per = re.match(r"(\w+)([^/]*)/\s*(\w+)", text).groups()
    return f"{SYMBOLS[mass]}{' I-TEQ' if toxic.strip() else ''}/{SYMBOLS[per]}".replace("t/ha", "Mg/ha")


def listed(body, start, end):
    text = re.sub("Загрязнитель|(?<=Zn) (?=Н)", ",", body[body.index(start) + len(start) : body.index(end)])
    return {pollutant_of(item) for item in squeeze(re.sub(r"(?<=3-)[\s|,]+", "", text)).split(",")} - {None}


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_factors_are_as_the_guidebook_prints_them(chapter):
    tables = catalogue(as_printed=True)[chapter].tables
    assert tables.keys() == printed_tables(chapter).keys()
    for number, table in tables.items():
        if table.efficiencies:
            continue
        body, errata = printed_tables(chapter)[number], catalogue(as_printed=False)[chapter].tables[number].errata
        rows = printed_rows(body)
        blank = {name for each in errata if (each.field, each.printed) == ("value", "") for name in each.pollutants}
        assert rows.keys() == table.factors.keys() | blank, number
        assert all(len(numbers_of(rows[name])) in (0, 2) for name in blank), number
        assert f"уровня{table.tier}" in squeeze(body[:60]), number
        per_milligram = any(erratum.printed == "per mg" for erratum in errata)
        for name, factor in table.factors.items():
            ours = [each for each in (factor.value, factor.lower, factor.upper) if each is not None]
            assert ours == numbers_of(rows[name]), factor.id
            assert factor.unit.symbol.replace("/Mg", "/mg" if per_milligram else "/Mg") == unit_of(rows[name]), (
                factor.id
            )
            years = re.findall(r"(?:19|20)\d\d\b", " ".join(cell for cell in rows[name] if re.search(r"[^\W\d]", cell)))
            assert all(year in factor.reference for year in years), factor.id
        keys = dict.fromkeys(listed(body, "Не применяется", "Не оценено"), "NA")
        assert table.keys == keys | dict.fromkeys(listed(body, "Не оценено", "Значение"), "NE"), number


@pytest.mark.parametrize("chapter", CHAPTERS[1:])
def test_efficiencies_are_as_the_guidebook_prints_them(chapter):
    for number, table in catalogue(as_printed=True)[chapter].tables.items():
        if table.factors:
            continue
        printed, technique = {}, ""
        for row in map(cells, printed_tables(chapter)[number].splitlines()):
            if len(row) >= 5 and all(re.fullmatch(NUMBER + "%", cell) for cell in row[-4:-1]):
                technique = technique_of(table, row[0]) if len(row) == 6 else technique
                fractions = [float(cell[:-1].replace(",", ".")) / 100 for cell in row[-4:-1]]
                printed[technique, pollutant_of(row[-5])] = pytest.approx(fractions)
        assert printed == {
            (technique, name): [row.value, row.lower, row.upper]
            for technique, rows in table.efficiencies.items()
            for name, row in rows.items()
        }


def test_each_group_has_as_many_fuels_as_table_3_1():
    text = (SHARED / "guidebook/1.A.2-2019.ru.txt").read_text(encoding="utf-8")
    lines = re.findall(r"(?m)^\|.*\| *((?:Антрацит|Природный газ|Остаточный нефтепродукт|Древесина),.*)\|", text)
    fuels = [fuel for fuel in catalogue(as_printed=False)["1.A.2"].fuels.values() if fuel.id != fuel.group]
    # Ours follow the table's last fuel.
    last = {"solid": "peat", "gaseous": "refinery-gas", "liquid": "bitumen", "biomass": "vegetable-waste"}
    counts = [[fuel.id for fuel in fuels if fuel.group == group].index(name) + 1 for group, name in last.items()]
    assert counts == [len(line.split(",")) for line in lines]


GRAMS = {"%": 1, "ng": 1e-9, "ug": 1e-6, "μg": 1e-6, "mg": 1e-3, "g": 1, "kg": 1e3, "Mg": 1e6, "ton": 1e6}
# The database often has a third digit where the Guidebook has two.
ROUNDING = 0.03
DIFFERENCES = {
    "a later edition revised the row": {
        "2.C.5.a/3-1": "TSP PM10 PM2.5 Pb As Cu",
        "2.C.5.a/3-2": "TSP PM10 PM2.5 Pb As Cu",
        "2.C.5.a/3-5": "PM10 Pb As",
    },
    "the database has g for mg, which would put the metals above TSP": {"2.C.1/3-3": "Pb Cd Hg Cr Cu Ni Zn"},
    "the database has the figures of another table (3-4 in 3-5, 3-28 in 3-30)": {
        "1.A.2/3-5": "IcdP",
        "1.A.2/3-30": "SOx",
    },
    "the database has a lower bound above zero": {f"1.B.1.a/3-{number}": "NMVOC" for number in (1, 2, 3)},
    "the last digit differs": {f"2.C.1/3-{number}": "HCB" for number in (2, 4, 5, 6, 7)}
    | {"2.C.1/3-3": "PCDD/F", "2.C.1/3-9": "Cd"},
    "the database has other figures and nothing settles which are right": {
        "1.A.2/3-4": "IcdP",
        "1.A.2/3-5": "SOx PCB",
        "1.A.2/3-28": "SOx",
        "2.C.1/3-1": "Hg",
        **{f"2.C.1/3-{number}": "PCB" for number in range(8, 13)},
    },
}


def database_table(chapter, number):
    """Later editions inserted tables, and the database files some under other codes."""
    if chapter == "1.A.2":
        return ("1.A.2.a" if number < 12 else "1.A.2.b" if number < 22 else "1.A.2.g.viii"), number + (number > 6)
    if chapter == "2.C.5.a":
        return "2.C.7.a", {1: 1, 2: 2, 5: 3}.get(number)
    return chapter, number + (number > 1) * {"1.B.1.a": 1, "1.B.1.b": 2, "2.C.1": 0}[chapter]


def in_grams(numbers, unit):
    symbol = re.split("[ /]", unicodedata.normalize("NFKC", unit))[0]
    return [float(number) * GRAMS[symbol or "%"] for number in numbers]


def test_the_database_agrees_or_the_difference_is_known():
    database = {}
    with (SHARED / "data/eea-factor-database-2026-02.csv").open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            database.setdefault((row["NFR"], row["Table"][6:]), []).append(row)
    compared, different = set(), set()
    for chapter in catalogue(as_printed=False).values():
        for number, table in chapter.tables.items():
            code, there = database_table(chapter.id, int(number[2:]))
            for row in database.get((code, f"3-{there}"), []):
                rows = table.factors or table.efficiencies[technique_of(table, row["Abatement"])]
                if factor := rows.get(pollutant_of(row["Pollutant"])):
                    compared.add(factor.id)
                    ours = in_grams((factor.value, factor.lower, factor.upper), factor.unit.symbol)
                    theirs = in_grams((row["Value"], row["CI_lower"], row["CI_upper"]), row["Unit"])
                    if ours != pytest.approx(theirs, rel=ROUNDING, abs=0):
                        different.add((f"{chapter.id}/{number}", factor.pollutant))
    known = {(table, name) for cases in DIFFERENCES.values() for table in cases for name in cases[table].split()}
    assert different == known
    page = " ".join((ROOT / "docs/errata.md").read_text(encoding="utf-8").split())
    assert f"holds {len(compared)} of the 710 rows, and {len(compared) - len(different)} agree" in page
