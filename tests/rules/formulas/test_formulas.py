"""Formulas that a project writes. The chapter is the manual's, and invented."""

import re

import pytest
from pytest import approx

from decide import InputError
from decide.audit.explanation import Explainer
from decide.files import Stored
from decide.pipeline import compute
from decide.render.explanation import ExplanationWriter
from decide.rules.proving.proof import prove_own
from tests.proof.rule_folders import MANUAL, changed, line_of

PAGE = MANUAL.with_name("writing-formulas.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r"```\w+\n# (\S+\.(?:yaml|csv))\n(.*?)```", PAGE, re.S))
CHAPTER = "factors/2.L-2030/chapter.yaml"
OUTPUTS = "      outputs: {TSP: TSP, PM10: PM10}\n"


def run_of(files=FILES, **tables):
    files = files | {f"{name}.{'yaml' if name == 'inventory' else 'csv'}": text for name, text in tables.items()}
    return compute(Stored({name: text.encode() for name, text in files.items()}))


def tonnes(run, pollutant="TSP", nfr="2L"):
    return run.estimates.figures[2020, nfr, pollutant].value * 1000


def edited(old, new, files=FILES):
    return changed(CHAPTER, old, new, files)


def rows(columns, *cells):
    return f"year,nfr,value,unit,{columns}\n" + "".join(f"2020,2L,1000,holes,{cell}\n" for cell in cells)


def test_the_manuals_formula_with_its_units_converted_and_every_step_shown():
    run = run_of()
    assert (tonnes(run), tonnes(run, "PM10")) == approx((1.2, 0.6))
    assert {finding.check for finding in run.findings if finding.severity == "error"} == set()
    text = ExplanationWriter(run.wording, "en").text(Explainer(run, "en").figure(2020, "2L", "PM10"))
    assert "raised = k × (A / 1 m2)^1.5 = 0.2 g/hole × (400 m2 / 1 m2)^1.5 = 1.6 kg/hole" in text
    assert "= min(1.6 kg/hole × (1 − 25 %); 50 kg/hole) = 1.2 kg/hole" in text


def test_a_minimum_a_default_and_a_range():
    run = run_of(activity=rows("face_area", 10_000))
    assert tonnes(run) == approx(50)
    assert "equation-out-of-range" in {finding.check for finding in run.findings}


@pytest.mark.parametrize(
    ("columns", "cells", "cause"),
    [("face_area,wetting", "400,120", "from 0 to 100"), ("face_area (kg)", "400", 'cannot be read in "kg"')],
)
def test_an_input_that_cannot_be_right(columns, cells, cause):
    with pytest.raises(InputError, match=cause):
        run_of(activity=rows(columns, cells))


def test_a_result_below_zero_is_refused_with_its_row():
    with pytest.raises(InputError, match=r"activity.csv, row 2: .*below zero"):
        run_of(edited("(1 − w)", "(0.1 − w)"))


def test_a_row_without_a_needed_input_is_told():
    run = run_of(activity=rows("wetting", 25))
    assert run.estimates.figures[2020, "2L", "TSP"].notation == "NE"
    assert any("also needs face_area" in finding.message.en for finding in run.findings)


def test_words_under_the_name_of_another_formulas_column_do_not_stop_a_run():
    assert tonnes(run_of(activity=rows("face_area,speed", "400,fast"))) == approx(1.6)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("0.5 × TSP, unit: kg/hole", "0.5 × TSP, unit: kg/km", "PM10:", "units do not fit"),
        ("0.5 × TSP", "TSP + w", "PM10:", "units do not fit"),
        ("(A / 1 [m2])^1.5", "A^1.5", "raised:", "only a plain number"),
        ("(1 − w)", "w^1.2", "TSP:", "only a plain number"),
        ("0.5 × TSP", "0.5 × TPS", "PM10:", '"TPS" is no input'),
        ("0.5 × TSP", "PM10", "PM10:", "is no input, parameter or earlier step"),
        ("0.5 × TSP", "open(TSP)", "PM10:", "is not arithmetic"),
        ("0.5 × TSP", "TSP.real", "PM10:", "is not arithmetic"),
        ("0.5 × TSP", "0.5 TSP", "PM10:", "is not arithmetic"),
        ("{TSP: TSP, PM10: PM10}", "{TSP: TSP}", "PM10:", "nothing uses this"),
        ("{TSP: TSP, PM10: PM10}", "{TSP: TSP, PM10: }", "outputs:", "this is missing"),
        ("unit: g/hole", "unit: g/furlong", "k:", "not a known unit"),
        ("lower: 0.1", "lower: 0.3", "k:", "hold the value"),
        ("measure: holes", "measure: mass", "formula:", "not per unit of mass"),
    ],
)
def test_a_faulty_formula_is_refused_when_the_rules_load(old, new, line, cause):
    files = edited(old, new)
    with pytest.raises(InputError) as refusal:
        run_of(files)
    told = [fault.origin.row for fault in refusal.value.faults if cause in fault.cause]
    assert told == [line_of(files[CHAPTER], line)]


def test_a_parameter_by_class():
    files = edited(
        "{value: 0.2, unit: g/hole, lower: 0.1, upper: 0.4}",
        "{unit: g/hole, by: technology, values: {hard: 0.2, soft: 0.1}}",
    )
    files = edited(
        "    measure: holes\n",
        "    measure: holes\n    technologies: {hard: {name: Hard}, soft: {name: Soft}}\n",
        files,
    )
    assert tonnes(run_of(files, activity=rows("face_area,technology", "400,hard", "400,soft"))) == approx(1.6 + 0.8)


def test_both_approaches_draw_parameters_and_inputs():
    """TSP goes with k, and with A to the power 1.5."""

    def bounds(run):
        return [
            (found.lower / found.value, found.upper / found.value)
            for found in run.uncertainties
            if (found.nfr, found.pollutant) == ("2L", "TSP")
        ]

    drawing = "monte_carlo: {draws: 4000}"
    assert bounds(run_of(inventory=drawing)) == [approx((0.5, 2), rel=0.08)] * 2
    exact = edited("lower: 0.1, upper: 0.4", "exact: true")
    run = run_of(exact, inventory=drawing, activity=rows("face_area,face_area_uncertainty", "400,20"))
    assert bounds(run) == [approx((0.8**1.5, 1.2**1.5), rel=0.03)] * 2


def test_a_row_is_a_source_in_the_category_that_it_sends_to():
    run = run_of(edited(OUTPUTS, "      outputs: {TSP: TSP}\n      sends: {2A5a: {PM10: PM10}}\n"))
    assert (tonnes(run), tonnes(run, "PM10", "2A5a")) == approx((1.2, 0.6))
    assert run.estimates.figures[2020, "2L", "PM10"].value is None


@pytest.mark.parametrize(("balance", "failures"), [("raised × w + raised × (1 − w)", set()), ("TSP", {"balance"})])
def test_a_balance_must_close(balance, failures):
    files = edited(OUTPUTS, f"{OUTPUTS}      balances: {{dust: raised = {balance}}}\n")
    assert {failure.check for failure in prove_own({CHAPTER: files[CHAPTER].encode()}).failures} == failures
    assert any(finding.check == "balance-open" for finding in run_of(files).findings) == bool(failures)


def test_verify_sees_fractions_out_of_order():
    files = edited("0.5 × TSP", "2 × TSP")
    assert {failure.check for failure in prove_own({CHAPTER: files[CHAPTER].encode()}).failures} == {"size-order"}


TREE = """
root: deep
nodes:
  deep: {fact: deep_mine, test: depth > 100, question: Is it deep, section: "3.1",
    yes: by_technology, no: default, unknown: default}
  by_technology: {method: technology, tier: T2, outcome: Technology, section: "3.3"}
  default: {method: tier1, tier: T1, outcome: Default, section: "3.2"}
"""


def test_a_fact_declared_over_a_column():
    files = changed("factors/1.B.1.a-2019/chapter.yaml", "\nprocesses:", "\ncolumns: {depth: m}\nprocesses:")
    activity = "year,nfr,technology,value,unit,depth (km)\n"
    activity += "".join(
        f"{year},1B1a,open-cast,1,Mt,{depth}\n" for year, depth in ((2018, 0.101), (2019, 0.1), (2020, ""))
    )
    run = run_of({**files, "trees/1.B.1.a.yaml": TREE}, activity=activity)
    # Table 3-2 has 0.2 kg of NMVOC a tonne, and Table 3-1 has 0.8.
    assert [run.estimates.figures[year, "1B1a", "NMVOC"].value for year in (2018, 2019, 2020)] == approx(
        [0.2, 0.8, 0.8]
    )
    assert "equation-inputs-unused" not in {finding.check for finding in run.findings}
    with pytest.raises(InputError, match=r'no quantity "depht"\. Did you mean "depth"'):
        run_of({**files, "trees/1.B.1.a.yaml": TREE.replace("depth >", "depht >")}, activity=activity)
