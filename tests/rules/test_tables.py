from decimal import Decimal

import pytest

from decide.model.faults import InputError, Origin
from decide.model.notation import Notation
from decide.model.text import Text
from decide.rules.tables import load_table

# Invented tables.
HEAD = "format: 1\nchapter: 9.Z\nedition: 2020\ntable: 3-10\ntitle: {en: Widgets, ru: Изделия}\ntier: 2\n"
FACTORS = f"""{HEAD}basis: {{en: widgets, ru: изделий}}
factors:
  TSP: {{value: 35, unit: g/Mg, lower: 15, upper: 80, reference: Invented (2020)}}
  PM10: {{value: 2, unit: kg/hole, basis: drilling}}
  BC: {{value: 2.4, unit: "% of PM2.5", lower: 0.09, upper: 0.34}}
  PCB: {{value: 0.09, unit: mg/Mg, lower: 1e-5, upper: 0.18}}
not_applicable: [NH3]
not_estimated: [NOx, CO]
"""
EFFICIENCIES = f"""{HEAD}unit: "%"
efficiencies:
  filter:
    Pb: {{value: 99.6, lower: 0, upper: 100}}
"""


def load(text, as_printed=False):
    return load_table(text.encode(), "t.yaml", as_printed)


def faults(text):
    with pytest.raises(InputError) as raised:
        load(text)
    return raised.value.faults


def with_erratum(fields):
    return f"{FACTORS}errata:\n  - {{{fields}, evidence: Invented.}}\n"


def test_a_factor_keeps_its_citation():
    table = load(FACTORS)
    tsp = table.factors["TSP"]
    assert (table.number, table.tier, table.title) == ("3-10", 2, Text("Widgets", "Изделия"))
    assert (tsp.id, tsp.value, tsp.interval, tsp.reference) == ("9.Z/2020/3-10/TSP", 35, (15, 80), "Invented (2020)")
    assert (tsp.chapter, tsp.edition, tsp.table, tsp.origin) == ("9.Z", "2020", "3-10", Origin("t.yaml", row=9))
    assert table.keys == {"NH3": Notation.NA, "NOx": Notation.NE, "CO": Notation.NE}


def test_a_row_may_have_its_own_basis_and_a_share_has_none():
    rows = load(FACTORS).factors
    assert [rows[name].basis for name in ("TSP", "PM10", "BC")] == [
        Text("widgets", "изделий"),
        Text.plain("drilling"),
        None,
    ]
    assert (rows["PM10"].unit.measure, rows["PM10"].unit.scale) == ("holes", 1000)


def test_doubtful_rows_are_left_to_the_table_checks():
    table = load(FACTORS.replace("[NOx, CO]", "[TSP]"))
    assert (table.factors["BC"].upper, table.factors["BC"].interval) == (0.34, None)
    assert "TSP" in table.factors and "TSP" in table.keys


def test_efficiencies_become_exact_fractions():
    lead = load(EFFICIENCIES).efficiencies["filter"]["Pb"]
    assert (lead.id, lead.value, lead.interval) == ("9.Z/2020/3-10/filter/Pb", 0.996, (0, 1))
    assert (lead.unit.symbol, lead.unit.scale) == ("", Decimal(1))


def test_a_factor_carries_the_notes_that_touch_it():
    table = load(
        f"""{FACTORS}errata:
  - {{pollutants: [PCB], field: unit, printed: g/Mg, corrected: mg/Mg, evidence: x}}
  - {{field: basis, printed: gadgets, corrected: widgets, evidence: x}}
  - {{field: title, printed: Gadgets, corrected: Widgets, evidence: x}}
caveats:
  - {{pollutants: [BC], check: interval, text: x}}
  - {{text: x}}
"""
    )
    assert [erratum.field for erratum in table.errata] == ["unit", "basis", "title"]
    assert [erratum.field for erratum in table.factors["PCB"].errata] == ["unit", "basis"]
    assert [erratum.field for erratum in table.factors["TSP"].errata] == ["basis"]
    assert [caveat.check for caveat in table.factors["BC"].caveats] == ["interval", ""]
    assert [caveat.check for caveat in table.factors["TSP"].caveats] == [""]


@pytest.mark.parametrize(
    ("erratum", "expected"),
    [
        ("field: value, printed: 9, corrected: 0.09", (9, "mg/Mg", 1e-5, 0.18)),
        ("field: unit, printed: g/Mg, corrected: mg/Mg", (0.09, "g/Mg", 1e-5, 0.18)),
        ("field: unit, printed: per mg, corrected: per Mg", (0.09, "mg/Mg", 1e-5, 0.18)),
        ("field: interval, printed: 160-260, corrected: 1e-5-0.18", (0.09, "mg/Mg", 160, 260)),
        ("field: interval, printed: '', corrected: 1e-5-0.18", (0.09, "mg/Mg", None, None)),
        ("field: upper, printed: 0.31.8, corrected: 0.18", (0.09, "mg/Mg", 1e-5, None)),
    ],
)
def test_as_printed_undoes_an_erratum(erratum, expected):
    table = load(with_erratum(f"pollutants: [PCB], {erratum}"), as_printed=True)
    pcb = table.factors["PCB"]
    assert (pcb.value, pcb.unit.symbol, pcb.lower, pcb.upper) == expected
    assert table.factors["TSP"].value == 35
    assert table.errata == pcb.errata == ()


def test_as_printed_drops_a_blank_row_and_restores_a_key():
    blank = load(with_erratum("pollutants: [TSP], field: value, printed: '', corrected: 35"), as_printed=True)
    assert list(blank.factors) == ["PM10", "BC", "PCB"]
    keyed = load(with_erratum("pollutants: [PCB], field: not_applicable, printed: NA"), as_printed=True)
    assert (keyed.factors["PCB"].value, keyed.keys["PCB"]) == (0.09, Notation.NA)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (FACTORS.replace("tier:", "teir:"), 6, 'Did you mean "tier"'),
        (FACTORS.replace("format: 1", "format: 2"), 1, "Upgrade"),
        (FACTORS.replace("  TSP:", "  TPS:"), 9, 'Did you mean "TSP"'),
        (FACTORS.replace("value: 35", "valeu: 35"), 9, 'Did you mean "value"'),
        (FACTORS.replace("value: 35", "value: -35"), 9, "negative"),
        (FACTORS.replace("value: 35", "value: nan"), 9, "not a number"),
        (FACTORS.replace("lower: 15, ", ""), 9, "missing"),
        (FACTORS.replace("unit: g/Mg", "unit: g"), 9, "not the unit of a factor"),
        (FACTORS.replace("of PM2.5", "of BC"), 11, "another pollutant"),
        (FACTORS.replace("[NOx, CO]", "[NOx, CO2]"), 14, '"CO2" is not known'),
        (FACTORS.replace("[NOx, CO]", "[NH3]"), 14, "both NA and NE"),
        (FACTORS + "caveats: [{check: size, text: x}]", 15, '"size" is not known'),
        (FACTORS + "caveats: [{pollutants: [Zn], text: x}]", 15, '"Zn" is not known'),
        (with_erratum("field: colour, printed: a, corrected: b"), 16, '"colour" is not known'),
        (with_erratum("pollutants: [TSP], field: value, printed: 350, corrected: 3.5"), 16, 'line 9 is not "3.5"'),
        (EFFICIENCIES.replace("99.6", "100.1"), 10, "above 100"),
        (EFFICIENCIES.replace('"%"', "fraction"), 7, '"fraction" is not known'),
        (EFFICIENCIES.replace("Pb:", "PM>10:"), 9, "all of PM<2.5"),
        (EFFICIENCIES + "errata: [{field: value, evidence: x}]", 11, '"value" is not known'),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_fault_names_its_file_and_line(text, line, words):
    [fault] = faults(text)
    assert fault.origin == Origin("t.yaml", row=line)
    assert words in str(fault)


def test_faults_of_several_rows_come_together():
    text = FACTORS.replace("value: 35", "value: -35").replace("  BC:", "  Soot:").replace("mg/Mg", "mg")
    assert [fault.origin.row for fault in faults(text)] == [9, 11, 12]
