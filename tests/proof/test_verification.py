import re

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from decide.files import Folder
from decide.pipeline import compute
from decide.proof import mutants, verification
from decide.rules.vocabulary import FACTS, METHODS
from tests.proof.rule_folders import MANUAL, changed, line_of, sixth_chapter, write

TIER1 = "trees/shared/tier1.yaml"
COPPER = "factors/2.C.5.a-2009/3-5.yaml"
KEY_ACCEPTED = changed(TIER1, "no: tier1\n    unknown: tier1_unchecked", "no: tier1_unchecked\n    unknown: tier1")


def command(*arguments):
    return CliRunner().invoke(commands, ["verify", *map(str, arguments)])


def verified(folder, files, **options):
    return decide.verify(rules=write(folder, files), **{"inventories": 0, **options})


def test_the_shipped_rules_pass_and_show_their_caveats():
    assert len(command("--inventories", 0).output.splitlines()) < 10
    result = command("--inventories", 0, "--caveats")
    assert result.exit_code == 0
    assert "PM10 (3.7 g/Mg) is above TSP (1.7 g/Mg)" in result.output
    assert "Generated inventories were NOT run" in result.output


def test_every_mutant_that_changes_a_result_is_caught_and_the_manual_has_the_count():
    result = command("--mutate", "--inventories", 0)
    [summary] = re.findall("^Mutants: .*", result.output, re.M)
    assert result.exit_code == 0
    assert summary.endswith(" 0 survived")
    assert summary in MANUAL.with_name("verification.md").read_text(encoding="utf-8")


@pytest.mark.slow
def test_a_sixth_chapter_is_added_by_yaml_alone(tmp_path, monkeypatch):
    # The shipped trees are mutated in the test above.
    every = mutants.mutants
    monkeypatch.setattr(mutants, "mutants", lambda tree, checks: every(tree, checks) if tree.id == "2.L" else ())
    project = write(tmp_path / "project", sixth_chapter())
    found = decide.verify(rules=project, mutate=True, inventories=1)
    assert not found.failures, "\n".join(map(str, found.failures))
    assert found.counts["inventories"] == 6
    assert found.counts["mutants_caught_by_property"] > 200
    result = decide.run(project, tmp_path / "out")

    def figure(year, pollutant):
        one = result.figures[year, "2L", pollutant]
        return one.value, one.tier, one.status

    assert figure(2019, "PM10") == (pytest.approx(100e3 * 150 / 1e9), "T1", "provisional")
    assert figure(2020, "PM10") == (pytest.approx(100e3 * 150 / 1e9), "T1", "ok")
    assert figure(2020, "TSP") == (pytest.approx(0.02), "T1", "provisional")
    assert figure(2021, "TSP") == (pytest.approx(100e3 * (200 * 0.01 + 200 * 0.05 + 100 * 0.1) / 1e9), "T2", "ok")
    assert figure(2021, "BC") == (pytest.approx(100e3 * 100 * 0.1 * 0.02 / 1e9), "T2", "ok")
    assert [one.years for one in result.findings if one.check == "open-kilns"] == [(2019,)]


def test_the_manual_names_every_fact_and_method():
    page = MANUAL.with_name("rule-files.md").read_text(encoding="utf-8")
    assert [name for name in (*FACTS, *METHODS) if f"`{name}`" not in page] == []


def test_all_failures_come_together_each_with_file_and_line(tmp_path):
    files = {
        **changed("trees/1.A.2.yaml", "    unknown: technology\n", ""),
        **changed("trees/1.B.1.a.yaml", "root:", "rot:"),
        **changed("trees/1.B.1.b.yaml", "    tier: T3", "    tier: T2"),
        **changed(COPPER, "Pb: {value: 110,", "Pb: {value: 11,"),
        **changed("factors/2.C.5.a-2009/3-6.yaml", "tier: 2", "tier: two"),
    }
    expected = {
        ("structure", "trees/1.A.2.yaml", "sulphur:"),
        ("structure", "trees/1.B.1.a.yaml", "rot:"),
        ("facility-methods-need-reports", "trees/1.B.1.b.yaml", "remainder_by_stage_defaults:"),
        ("interval", COPPER, "Pb:"),
        ("structure", "factors/2.C.5.a-2009/3-6.yaml", "tier:"),
    }
    found = {(one.check, one.origin.file, one.origin.row) for one in verified(tmp_path, files).failures}
    assert found >= {(check, name, line_of(files[name], start)) for check, name, start in expected}
    assert command("--rules", tmp_path).exit_code == 1


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (None, "no such folder"),
        ({"activity.csv": "year"}, "no rule files"),
        ({"2.C.1.yaml": "root: a"}, "no rule files"),
        ({"trees/mine.yml": "root: a"}, "end in .yaml"),
        ({"trees/mine.yaml": "root: a\nnodes: [b"}, "not valid YAML"),
    ],
)
def test_what_cannot_be_verified_is_bad_input(tmp_path, files, said):
    result = command("--rules", write(tmp_path, files) if files else tmp_path / "missing")
    assert result.exit_code == 2
    assert said in result.output


def test_an_empty_properties_file_takes_nothing_away(tmp_path):
    emptied = {f"trees/properties/{name}.yaml": "" for name in ("guidebook", "methods", "findings")}
    found = verified(tmp_path, {**KEY_ACCEPTED, **emptied})
    assert "unknown-key-status-not-accepted" in {one.check for one in found.failures}
    assert sum("shipped properties are proven as well" in one.message for one in found.notes) == 3


def test_a_waiver_holds_for_its_trees_alone_and_is_shown(tmp_path):
    waivers = """waivers:
      - {property: unknown-key-status-not-accepted, trees: [2.C.1], reason: Agreed.}
      - {property: unknown-key, trees: [2.C.1], reason: Agreed.}"""
    found = verified(tmp_path, {**KEY_ACCEPTED, "trees/properties/mine.yaml": waivers})
    failed = [one.message for one in found.failures if one.check == "unknown-key-status-not-accepted"]
    assert any("1.A.2" in message for message in failed)
    assert not any("2.C.1" in message for message in failed)
    assert any("NOT proven of 2.C.1: Agreed." in one.message for one in found.notes)
    assert any('no property "unknown-key"' in one.message for one in found.failures)


def test_rules_that_nothing_reads_are_named(tmp_path):
    files = {"trees/shared/spare.yaml": "nodes:", "trees/spare.yaml": sixth_chapter()["trees/2.L.yaml"]}
    files["trees/checks/mine.yaml"] = sixth_chapter()["trees/checks/glimmerstone.yaml"]
    notes = {one.origin.file: one.message for one in verified(tmp_path, files).notes}
    assert "No tree includes" in notes["trees/shared/spare.yaml"]
    assert "No chapter names" in notes["trees/spare.yaml"]


def test_a_chapter_needs_a_tree_and_real_categories(tmp_path):
    files = changed("factors/2.L-2030/chapter.yaml", "[2L]", "[2.L]\ntree: 2.M", sixth_chapter())
    messages = " ".join(one.message for one in verified(tmp_path, files).failures)
    assert "there is no file trees/2.M.yaml" in messages
    assert '"2.L" is not a category as Annex I spells it. Did you mean "2L"?' in messages


def test_without_hypothesis_verify_says_so(monkeypatch):
    monkeypatch.setattr(verification, "find_spec", lambda name: None)
    assert "NOT run: Hypothesis is not installed" in decide.verify().notes[-1].message
    with pytest.raises(decide.InputError, match="need Hypothesis"):
        decide.verify(inventories=1)


def test_the_values_as_printed_give_up_the_errata_that_checks_can_see():
    found = {
        (one.origin.file.removeprefix("factors/").removesuffix(".yaml"), one.check, one.message.split()[0])
        for one in decide.verify(as_printed=True).failures
    }
    steel, copper = "2.C.1-2016/3-", "2.C.5.a-2009/3-"
    per_milligram = {one for one in found if one[0].startswith(copper) and one[1] == "unit"}
    assert {table for table, *_ in per_milligram} == {f"{copper}{number}" for number in range(1, 7)}
    assert found - per_milligram == {
        # With Table 3-4 in mg, it is gas that stands a thousandfold from the rest; the message names both.
        *(("1.A.2-2019/3-3", "outlier", name) for name in ("BaP", "BbF", "BkF", "IcdP")),
        (f"{steel}3", "outlier", "HCB"),
        (f"{steel}4", "outlier", "PCB"),
        (f"{steel}4", "abatement-raises", "PCB"),
        (f"{steel}5", "outlier", "HCB"),
        (f"{steel}14", "outlier", "PCDD/F"),
        # PM2.5 is blank, so BC is a share of nothing.
        (f"{steel}6", "unit", "BC"),
        (f"{steel}12", "unit", "BC"),
        *((f"{steel}{number}", "interval", name) for number in range(8, 12) for name in ("TSP", "PM10", "PM2.5")),
        (f"{steel}12", "interval", "TSP"),
        (f"{steel}13", "valued-and-keyed", "NMVOC"),
        (f"{steel}13", "valued-and-keyed", "Ni"),
        (f"{copper}5", "valued-and-keyed", "PCB"),
    }


def run_with(folder, files):
    activity = {
        "activity.csv": "year,nfr,value,unit\n2020,2C7a,1,kt\n",
        "inventory.yaml": "key_categories: {2C7a: [Pb]}",
    }
    return compute(Folder(write(folder, activity | files)))


def test_a_run_says_that_its_own_tree_fails_and_passes_none_of_the_trees_checks(tmp_path):
    lax = changed(TIER1, "yes: tier1_for_key_category\n    no: tier1\n", "yes: tier1\n    no: tier1_for_key_category\n")
    run = run_with(tmp_path, lax)
    failed = [finding for finding in run.findings if finding.check == "rule-fails-verification"]
    assert {finding.severity for finding in failed} == {"error"}
    assert any("A key category never ends at an accepted Tier 1" in finding.message.en for finding in failed)
    assert "tier1-with-abatement" not in run.checked


def test_a_run_checks_its_own_tables_and_tells_its_waivers(tmp_path):
    waiver = "waivers: [{property: key-category-not-tier1, trees: [2.C.1], reason: Agreed.}]"
    run = run_with(
        tmp_path, changed(COPPER, "Pb: {value: 110,", "Pb: {value: 11,") | {"trees/properties/mine.yaml": waiver}
    )
    told = {finding.check: finding.message.en for finding in run.findings}
    assert "lies outside its interval" in told["rule-fails-verification"]
    assert "Agreed." in told["rule-property-waived"]


def test_sound_rules_of_its_own_are_a_check_passed(tmp_path):
    run = run_with(tmp_path, changed(TIER1, "en: Default factor,", "en: Our default,"))
    assert "rule-fails-verification" in set(run.checked) - {finding.check for finding in run.findings}


@pytest.mark.parametrize(
    ("old", "new", "check"),
    [
        ("table: 3-5\n", "table: 3-1\n", "tier"),
        ("table: 3-6\n", "tier1: 3-6\n", "idle-efficiency"),
    ],
)
def test_a_table_out_of_its_place(tmp_path, old, new, check):
    name = "factors/2.C.5.a-2009/chapter.yaml" if check == "tier" else "factors/1.B.1.b-2016/chapter.yaml"
    assert check in {failure.check for failure in verified(tmp_path, changed(name, old, new)).failures}
