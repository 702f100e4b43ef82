"""Cells and packages of .xlsx as XML. The libraries at hand round numbers to 16 digits, or drop stored results."""

import re
from collections.abc import Mapping
from html import escape
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

Result = float | str | bool | None

_FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def _text(text: str) -> str:
    """Excel reads _x0041_ as the letter A unless its first sign is escaped in the same way."""
    return escape(re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", _FORBIDDEN.sub(" ", text)), quote=False)


def cell_xml(address: str, style: str, value: Result, formula: str = "") -> str:
    """`style` is an attribute such as ` s="3"`, and `formula` a whole element. Text is never taken for a formula."""
    start = f'<c r="{address}"{style}'
    if value is None:
        return f"{start}>{formula}</c>"
    if isinstance(value, bool):
        return f'{start} t="b">{formula}<v>{value:d}</v></c>'
    if not isinstance(value, str):
        return f"{start}>{formula}<v>{value!r}</v></c>"
    if formula:
        return f'{start} t="str">{formula}<v>{_text(value)}</v></c>'
    return f'{start} t="inlineStr"><is><t>{value if value.isalnum() else _text(value)}</t></is></c>'


def formula_xml(formula: str) -> str:
    """The element of a formula, which is given without its equals sign."""
    return f"<f>{escape(formula, quote=False)}</f>"


def packed(parts: Mapping[str, bytes]) -> bytes:
    """The same parts give the same bytes, whatever the day and the system."""
    file = BytesIO()
    with ZipFile(file, "w") as archive:
        for name, content in parts.items():
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_DEFLATED, 3)
    return file.getvalue()
