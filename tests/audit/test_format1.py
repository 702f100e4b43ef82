"""format-1.sqlite.xz is the record of the project in small.py as release 0.1.0 wrote it. It must never be remade."""

import lzma
from pathlib import Path

import pytest

import decide
from decide.audit.schema import RECORD_FILE
from tests.audit.small import alter


@pytest.fixture
def kept(tmp_path):
    (tmp_path / RECORD_FILE).write_bytes(lzma.decompress(Path(__file__).with_name("format-1.sqlite.xz").read_bytes()))
    return tmp_path


def test_it_is_explained(kept):
    # The plant's 3 t from 60 kt, scaled to the country's 100 kt.
    assert decide.explain(kept, "2C7a", "Pb", 2020).data["value"] == pytest.approx(3 * 100 / 60)


def test_its_inputs_and_rules_still_give_its_figures(kept):
    replayed = decide.replay(kept)
    assert (replayed.version, replayed.differences, replayed.corrections) == ("0.1.0", (), ())


def test_a_figure_changed_in_it_is_a_difference_and_no_correction(kept):
    alter(kept, "UPDATE figures SET value = 6 WHERE nfr = '2C7a' AND pollutant = 'Pb' AND year = 2020")
    assert [difference.subject for difference in decide.replay(kept).differences] == ["digest", "2C7a Pb 2020, value"]


def test_it_is_compared_and_reported(kept):
    assert decide.diff(kept, kept).recalculations == ()
    assert "iir.html" in [path.name for path in decide.report(kept).files]
