"""Finding the way in an .xlsx file's XML, for both reading it and filling it."""

import posixpath
import re
from collections.abc import Iterable
from xml.etree import ElementTree

from decide.inputs.cells import column_letters

WORKBOOK_PART, LINKS_PART = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"


def part_names(names: Iterable[str]) -> dict[str, str]:
    """The names in the archive, by their paths in lower case and with forward slashes."""
    return {name.lower().replace("\\", "/"): name for name in names}


def sheet_paths(workbook: bytes, links: bytes) -> dict[str, str]:
    """By the sheet's name, and spelt as `part_names` does."""
    targets = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/").lower()
        for link in ElementTree.fromstring(links)
    }
    return {
        sheet.get("name", ""): targets[link]
        for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheets/{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id")
    }


def column_index(letters: bytes) -> int:
    """The number of a column from its letters, with A as 0."""
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:8]))) - 1


def regular_xml(xml: bytes) -> bytes:
    """The XML as Excel writes it: no namespace prefix, and each cell's address as its first attribute."""
    if prefixed := re.search(rb"<(\w+:)sheetData", xml):
        xml = xml.replace(b"<" + prefixed[1], b"<").replace(b"</" + prefixed[1], b"</")
    if not re.search(rb'<c(?! r="[A-Z]+\d+")[\s>/]', xml):
        return xml
    row, column = 0, -1

    def addressed(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        attributes = tag[2].replace(b"'", b'"')
        stated = re.search(rb'\sr="([A-Za-z]*)(\d+)"', attributes)
        if tag[1] == b"row":
            row, column = int(stated[2]) if stated else row + 1, -1
            return tag[0]
        column = column_index(stated[1].upper()) if stated else column + 1
        rest = attributes.replace(stated[0], b"") if stated else attributes
        return b'<c r="%s%d"%s>' % (column_letters(column).encode(), int(stated[2]) if stated else row, rest)

    return re.sub(rb"<(row|c)(?=[\s>/])([^>]*)>", addressed, xml)
