"""The manual leaves out no table and no setting."""

import re

from decide.files import SHIPPED
from decide.inputs.columns import LAYOUTS
from decide.inputs.settings import READERS

PAGE = (SHIPPED / "docs" / "inputs.md").read_text(encoding="utf-8")


def test_every_table_has_a_section_or_a_link():
    tables = PAGE.partition("## Tables")[2]
    named = {*re.findall(r"^### (\w+)$", tables, re.M), *re.findall(r"`(\w+)`", tables.partition("###")[0])}
    assert named == {layout.name for layout in LAYOUTS}


def test_every_key_of_the_settings_has_a_row():
    page = (SHIPPED / "docs" / "settings.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^\| ([a-z_]+) \|", page, re.M)) == {"format", *READERS}
