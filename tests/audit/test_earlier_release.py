"""A record made before some of today's wording, checks and limits existed still opens whole."""

import pytest
from attrs import evolve

import decide
from decide import pipeline
from decide.audit.integrity import run_digest
from decide.audit.record import read_record
from decide.audit.schema import RECORD_FILE
from decide.audit.store import write_record
from decide.model.run import INPUT, RULE
from decide.render.tables import write_tables
from decide.rules.load import load_checks, load_wording
from tests.audit.small import READERS

LATER = ("/method.yaml", "/explain.yaml", "/audit.yaml", "/analysis.yaml")


@pytest.fixture(scope="module")
def earlier(small_out, tmp_path_factory):
    """The small run without four files of wording, the checks of the analyses and one limit."""
    run = read_record(small_out)
    rules = {
        name: content.replace(b"of_neighbour:", b"since_renamed:")
        for name, content in run.contents(RULE).items()
        if not (name.endswith(LATER) and "wording" in name) and name != "trees/checks/analysis.yaml"
    }
    rules["reports/templates/wording/then.yaml"] = b"uses.summary: Worded as it was then."
    checks, files = load_checks(rules), (*pipeline._stored(INPUT, run.contents(INPUT)), *pipeline._stored(RULE, rules))
    assert "of_neighbour" not in checks["unit-slip"].limits
    assert any(one.check not in checks for one in run.findings)
    run = evolve(
        run,
        version="0.0.1",
        digest=run_digest(files, run.estimates.figures),
        files=files,
        checks=checks,
        wording=load_wording(rules),
        findings=tuple(one for one in run.findings if one.check in checks),
        checked=tuple(name for name in run.checked if name in checks),
    )
    out = tmp_path_factory.mktemp("earlier")
    write_record(run, out / RECORD_FILE)
    write_tables(run, out)
    return out


def test_it_is_reproduced_with_its_own_digest(earlier, small_out):
    replayed = decide.replay(earlier)
    assert replayed.differences == ()
    assert replayed.digest != read_record(small_out).digest


@pytest.mark.parametrize("reader", ["diff", "provenance"])
def test_it_is_read(earlier, reader):
    assert READERS[reader](earlier)


def test_it_is_explained_and_compared_in_the_shipped_words(earlier, small_out):
    then, now = (READERS["explain"](out).text.splitlines() for out in (earlier, small_out))
    assert then[:10] == now[:10]
    assert decide.diff(small_out, earlier).text == "The two runs have the same figures and routes."


def test_its_own_words_come_first(earlier):
    assert READERS["uses"](earlier).text.endswith("Worded as it was then.")


def test_it_is_reported_and_left_as_it_was(earlier):
    before = (earlier / RECORD_FILE).read_bytes()
    assert {"iir.html", "qaqc.html"} <= {path.name for path in decide.report(earlier).files}
    assert (earlier / RECORD_FILE).read_bytes() == before
