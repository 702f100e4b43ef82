import lzma
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import decide
from decide.audit.schema import RECORD_FILE
from decide.cli import commands
from tests.audit.small import alter, write_project
from tests.proof.rule_folders import changed


def told(out):
    return [str(one) for one in decide.replay(out).differences]


def edit(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))


def test_a_run_is_reproduced_with_the_project_gone(small_out):
    result = decide.replay(small_out)
    assert result.passed
    assert set(result.compared) == {path.name for path in small_out.glob("[!.]*")}
    assert decide.replay(small_out / RECORD_FILE).compared == (RECORD_FILE,)


def test_a_finding_about_a_file_that_is_not_read_is_reproduced(tmp_path):
    result = decide.run(write_project(tmp_path / "project", activity_old="year\n"), tmp_path / "out")
    assert "table-not-read" in {one.check for one in result.findings}
    assert told(result.out) == []


def test_a_project_with_rule_files_of_its_own_is_reproduced(tmp_path):
    project = write_project(tmp_path / "project")
    for name, text in changed("trees/shared/tier1.yaml", "en: Default factor,", "en: Our default,").items():
        (project / name).parent.mkdir(parents=True)
        (project / name).write_text(text, encoding="utf-8")
    assert told(decide.run(project, tmp_path / "out").out) == []


@pytest.mark.parametrize("name", ["iir.html", "annex1.xlsx"])
def test_an_edited_document_is_named(small_copy, name):
    with (small_copy / name).open("ab") as file:
        file.write(b" ")
    assert told(small_copy) == [f"{name}: the file: is edited since it was written, should be as written"]


def test_an_earlier_release_is_corrected_and_not_called_damaged(tmp_path):
    """The record is release 0.1.0's, of invented data: a coal mill's 1.5 kt of SOx, beside natural gas."""
    (tmp_path / RECORD_FILE).write_bytes(
        lzma.decompress(Path(__file__).with_name("pooled-remainder.sqlite.xz").read_bytes())
    )
    result = CliRunner().invoke(commands, ["replay", str(tmp_path)])
    assert (result.exit_code, "is whole" in result.output) == (0, True)
    # 18,000 TJ of gas at 0.67 g/GJ.
    assert [str(line) for line in decide.replay(tmp_path).corrections] == [
        "figures: 1A2d SOx 2020: is 15 kt, should be 1.51206 kt"
    ]


def test_a_record_of_the_second_release_opens_whole_and_is_corrected(tmp_path):
    """Of invented data: a scrubbed plant's 90 t of SOx on 1000 TJ, beside 3000 TJ that say they are unabated."""
    (tmp_path / RECORD_FILE).write_bytes(
        lzma.decompress(Path(__file__).with_name("release-0.2.0.sqlite.xz").read_bytes())
    )
    result = CliRunner().invoke(commands, ["replay", str(tmp_path)])
    assert (result.exit_code, "is whole" in result.output) == (0, True)
    # 90 t, and 3000 TJ at 900 g/GJ.
    assert "figures: 1A2c SOx 2020: is 0.36 kt, should be 2.79 kt" in map(str, decide.replay(tmp_path).corrections)
    explained = CliRunner().invoke(commands, ["explain", str(tmp_path), "1A2c", "SOx", "2020"])
    assert explained.output.startswith("1A2c SOx 2020: 0.36 kt")


def test_other_bytes_and_another_version_are_no_difference(small_copy):
    alter(small_copy, """UPDATE documents SET json = '"0.0.1"' WHERE name = 'version'; VACUUM""")
    result = CliRunner().invoke(commands, ["replay", str(small_copy)])
    assert result.exit_code == 0
    assert "made by decide 0.0.1" in result.output


def test_each_change_in_the_record_is_named(small_copy):
    changes = {
        "UPDATE figures SET value = 6 WHERE nfr = '2C7a' AND pollutant = 'Pb' AND year = 2020": (
            "figures: 2C7a Pb 2020, value: is 6.0, should be 5.0"
        ),
        "DELETE FROM figures WHERE nfr = '2C1' AND pollutant = 'Hg'": "figures: 2C1 Hg 2020: is missing",
        "INSERT INTO blocks SELECT * FROM blocks LIMIT 1": "blocks: the number of rows",
        "UPDATE sources SET NOx = 7 WHERE nfr = '1A2c'": "/ gaseous / scr), NOx: is 7.0",
        "UPDATE input_rows SET value = '7' WHERE file = 'activity.csv' AND row = 3": (
            "(activity.csv 3), value: is 7, should be 100"
        ),
        "UPDATE recipes SET json = json_set(json, '$.tier', 'T9') WHERE id = 0": "tier: is T9, should be T2",
        "UPDATE routes SET json = replace(json, 'by_country_factor_abated', 'other')": "leaf: is other",
        "UPDATE factors SET json = json_set(json, '$.value', 7) WHERE id = 'factors.csv#2'": (
            "factors.csv#2, json, value: is 7, should be 100"
        ),
        "UPDATE reports SET json = json_set(json, '$.amount', 7) WHERE id = 0": "Pb 2020), json, amount: is 7",
        """UPDATE documents SET json = '"abc"' WHERE name = 'digest'""": "digest: is abc",
        "UPDATE documents SET json = json_set(json, '$[0].severity', 'x') WHERE name = 'findings'": "severity: is x",
        "UPDATE files SET sha256 = 'abc' WHERE name = 'factors.csv'": "factors.csv, SHA-256",
        "UPDATE documents SET json = json_insert(json, '$[#]', 'x') WHERE name = 'checked'": "with ['x'], should",
        "DROP TABLE coverages": "coverages: the layout: is missing",
        "DROP VIEW estimates; CREATE VIEW estimates AS SELECT 1": "estimates: the layout",
    }
    alter(small_copy, ";".join(changes))
    found = told(small_copy)
    for expected in changes.values():
        assert any(expected in line for line in found), (expected, found)
    assert all(line.startswith(RECORD_FILE) for line in found)


def test_a_changed_input_shows_in_its_hash_and_in_the_figures(small_copy):
    alter(small_copy, "UPDATE files SET content = replace(content, 'Pb,3,t', 'Pb,6,t') WHERE role = 'input'")
    found = "\n".join(told(small_copy))
    assert "facility_emissions.csv, SHA-256" in found
    assert "emissions.csv: 2C7a Pb 2020, value: is 5.0, should be 10.0" in found


def test_an_input_that_is_gone_is_a_difference(small_copy):
    alter(small_copy, "DELETE FROM files WHERE name = 'activity.csv'")
    assert any("no activity table" in line for line in told(small_copy))


def test_rules_that_this_release_cannot_work_with(small_copy, monkeypatch):
    monkeypatch.setattr("decide.rules.fallbacks._shipped", dict)
    alter(small_copy, "DELETE FROM files WHERE name LIKE '%/wording/%'")
    with pytest.raises(decide.InputError, match="do not fit this release"):
        decide.replay(small_copy)


def test_each_change_in_the_tables_is_named(small_copy):
    edit(small_copy / "emissions.csv", b"2020,2C7a,Pb,5.0,", b"2020,2C7a,Pb,5.5,")
    edit(small_copy / "estimates.csv", b"2020,2C7a,Pb,3.0,", b"2020,2C7a,Pb,3.5,")
    (small_copy / "key_categories.csv").unlink()
    with (small_copy / "findings.csv").open("a") as file:
        file.write('note,made-up,2020,2C1,Pb,"Two\nlines",,,\n')
    result = CliRunner().invoke(commands, ["replay", str(small_copy)])
    emissions, estimates, *rest, last = result.output.splitlines()
    assert emissions == "emissions.csv: 2C7a Pb 2020, value: is 5.5, should be 5.0"
    assert estimates.startswith("estimates.csv: 2C7a Pb 2020 facility Завод")
    assert rest == [
        "findings.csv: made-up 2C1 Pb 2020: is there, should be absent",
        "key_categories.csv: the file: is missing, should be there",
    ]
    assert (result.exit_code, last.endswith("Differences: 4.")) == (1, True)


def test_tables_saved_again_or_overwritten(small_copy):
    edit(small_copy / "emissions.csv", b"\n", b"\r\n")
    (small_copy / "estimates.csv").write_bytes(bytes(range(256)))
    emissions, estimates = decide.replay(small_copy).differences
    assert "line ends" in emissions.subject
    assert estimates.subject == "the header"


def test_the_same_inputs_give_the_same_bytes_in_any_process_and_folder(small_out, tmp_path):
    project = write_project(tmp_path / "другой проект")
    seed = "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"
    command = [sys.executable, "-m", "decide", "run", ".", "--out", "../out"]
    subprocess.run(command, cwd=project, env={**os.environ, "PYTHONHASHSEED": seed}, check=True, capture_output=True)
    names = [RECORD_FILE, *(path.name for path in small_out.glob("*.csv"))]
    assert [name for name in names if (small_out / name).read_bytes() != (tmp_path / "out" / name).read_bytes()] == []


@pytest.mark.parametrize("command", [["replay"], ["uses", "--judgement", "2"]])
def test_no_run_is_status_2(tmp_path, command):
    assert CliRunner().invoke(commands, [*command, str(tmp_path)]).exit_code == 2
