"""Whatever way a table is saved it reads back the same, and no content ends in a traceback."""

import csv
import io
from decimal import Decimal
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from decide.inputs.columns import LAYOUTS
from decide.model.text import LANGUAGES
from decide.rules.wording import fill
from tests.inputs.projects import RULES, STEEL, accepted, load, one_row, workbook

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=120)

HEADINGS = (
    ("year", "nfr", "process", "label", "value", "unit"),
    (" YEAR", "NFR code", "Process ", "Label", "Value", "Units"),
    ("Год", "Код НО", "Процесс", "Метка", "Значение", "Единица измерения"),
)
SOURCES = {
    ("2C1", "sinter"): [("2C1", "sinter"), ("2.С.1", "Агломерат"), ("N14 2 C 1", " SINTER ")],
    ("2C7a", "copper"): [("2C7a", ""), ("2.C.5.a", "медь"), ("040309a", "")],
}
FIGURES = st.dictionaries(
    st.tuples(st.integers(2018, 2021), st.sampled_from(list(SOURCES)), st.sampled_from(["", "Юг", 'a, "b"; c', "NA"])),
    st.decimals(0, 10**7, places=2) | st.sampled_from(["NO", "NA"]),
    min_size=1,
    max_size=6,
)


@st.composite
def saved(draw, figures):
    """The figures, in kt, as the bytes of one of the many files that hold them."""

    def pick(*options):
        return draw(st.sampled_from(options))

    kind, marks, unit = pick(*",;\t|", "xlsx"), pick(".,", ",.", ",\xa0", ". "), pick("kt", "Gg", "тыс. т")
    style = pick("{:f}", "{:,f}", "{:E}", *([None] if kind == "xlsx" else []))

    def number(value):
        if isinstance(value, str):
            return value
        return style.format(value).translate(str.maketrans(".,", marks)) if style else float(value)

    year, *named, value, unit_heading = pick(*HEADINGS)
    if pick("long", "across") == "long":
        rows = [[year, *named, value, unit_heading]]
        rows += [[at, *pick(*SOURCES[of]), label, number(one), unit] for (at, of, label), one in figures.items()]
    else:
        years = sorted({key[0] for key in figures})
        rows = [[*named, unit_heading, *years]]
        for of, label in dict.fromkeys(key[1:] for key in figures):
            cells = [number(figures.get((at, of, label), "")) for at in years]
            rows.append([*pick(*SOURCES[of]), label, unit, *cells])
    order, margin = draw(st.permutations(range(len(rows[0])))), pick([], [""])
    rows = [*pick([], [["Invented, 2020, draft"], []]), *([*margin, *(row[at] for at in order)] for row in rows), []]
    if kind == "xlsx":
        return workbook(Sheet1=rows)
    text = io.StringIO()
    ends, quoting = pick("\n", "\r\n", "\r"), pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    csv.writer(text, delimiter=kind, lineterminator=ends, quoting=quoting).writerows(rows)
    return text.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "cp1251"))


@seeded
@given(FIGURES, st.data())
def test_a_table_reads_back_the_same(figures, data):
    rows = accepted(activity=data.draw(saved(figures))).activity
    read = {(row.year, (row.stratum.nfr, row.stratum.process), row.label): row.notation or row.amount for row in rows}
    assert read == {key: value * 1000 if isinstance(value, Decimal) else value for key, value in figures.items()}


@st.composite
def damaged(draw):
    samples = [path.read_bytes() for path in sorted((Path(__file__).parent / "data").glob("invented.*"))]
    content = bytearray(draw(st.sampled_from([STEEL.encode(), STEEL.encode("utf-16"), *samples])))
    for _ in range(draw(st.integers(1, 4))):
        content[draw(st.integers(0, len(content) - 1))] = draw(st.integers(0, 255))
    return bytes(content)


@seeded
@given(st.binary(max_size=200) | damaged(), st.binary(max_size=40))
def test_any_bytes_end_in_rows_or_faults(table, inventory):
    project, faults = load(activity=table, inventory=inventory)
    assert project.activity or faults


WORDS = (
    "2020|2C1|1A2b|1A2fi|040207|copper|eaf|total|esp+modern|own|solid|Pb|PM>10|kt|TJ|m3|g/t|0|0.5|24|5%|NO|#REF!|-||"
)


@seeded
@given(st.sampled_from(LAYOUTS), st.data())
def test_any_cells_end_in_rows_or_faults(layout, data):
    sound = {"year": "2020", "nfr": "2C1", "value": "1", "unit": "t", "pollutant": "Pb", "efficiency": "0.5"}
    cells = {column.name: sound.get(column.name, "own") for column in layout.columns if column.required}
    names = st.sampled_from([column.name for column in layout.columns])
    cells |= data.draw(st.dictionaries(names, st.sampled_from(WORDS.split("|")) | st.text(max_size=4), max_size=5))
    text = io.StringIO()
    csv.writer(text).writerows([cells, cells.values()])
    project, faults = load(**{"activity": STEEL, layout.name: text.getvalue()})
    assert project.activity or faults
    assert all(fault.origin.file and fault.cause for fault in faults)


def test_everything_that_is_told_can_be_worded():
    table = "year\tnfr\tvalue\tunit\tfuel used\n2020\t2C1\t1.234\tt\tcrème\nTotal\n".encode("cp1252")
    reports = one_row(facility="North", pollutant="Pb", value="NE")
    files = {"activity_old.csv": STEEL, "factors.csv": "nfr,pollutant,value,unit,reference\n2C1,Pb,1,g/t ore,Invented"}
    observations = accepted(files, activity=table, facility_emissions=reports).observations
    assert len({one.check for one in observations}) == 7
    for one in observations:
        for language in LANGUAGES:
            sentence = fill(RULES.checks[one.check].message, one.values, language)
            assert all(str(value) in sentence for value in one.values.values())
