"""The commented templates that a project starts from."""

import csv
import io
import json
from collections.abc import Sequence

from attrs import frozen

from decide.files import SHIPPED
from decide.inputs.columns import LAYOUTS
from decide.starter.placing import Placed

_FOLDER = SHIPPED / "reports" / "templates" / "starter"


@frozen
class Template:
    """A table: its header, and the comment lines that explain it."""

    name: str
    columns: list[str]
    comments: list[str]

    def as_csv(self, rows: Sequence[Placed] = ()) -> bytes:
        """Rows take the place of the comments. The BOM is how Excel knows UTF-8."""
        text = io.StringIO()
        writer = csv.DictWriter(text, self.columns)
        writer.writeheader()
        writer.writerows({name: _written(cell) for name, cell in row.items()} for row in rows)
        text.writelines(f"{line}\r\n" for line in self.comments if not rows)
        return text.getvalue().encode("utf-8-sig")


def _written(cell: str | float) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def table_templates() -> list[Template]:
    """Those of the tables that a new project starts with."""
    templates = []
    for layout in LAYOUTS:
        if (path := _FOLDER / f"{layout.name}.csv").is_file():
            header, *comments = path.read_text(encoding="utf-8").splitlines()
            templates.append(Template(layout.name, header.split(","), comments))
    return templates


def render(name: str, **values: object) -> str:
    """The text of a starter file, such as inventory.yaml."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(_FOLDER), undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters["yaml"] = _scalar
    return environment.get_template(f"{name}.j2").render(values)


def _scalar(text: str) -> str:
    """In quotes unless it is a plain word, so that a workbook's text stays text."""
    return text if text.replace(".", "").isalnum() else json.dumps(text, ensure_ascii=False)
