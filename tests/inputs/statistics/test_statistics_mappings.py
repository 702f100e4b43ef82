"""The files under mappings/."""

from pathlib import Path

import pytest

from decide import InputError
from decide.inputs.statistics.vocabulary import load_vocabulary

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize(("old", "new"), [("choices: [{nfr:", "choices: [{nrf:"), ("use: {table:", "use: {tabel:")])
def test_a_misspelt_column_is_refused(old, new):
    texts = {f"mappings/{path.name}": path.read_text(encoding="utf-8") for path in (ROOT / "mappings").glob("*.yaml")}
    with pytest.raises(InputError, match="this key is not known here"):
        load_vocabulary({name: text.replace(old, new).encode() for name, text in texts.items()})
