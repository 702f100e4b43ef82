"""Adding a sheet to an .xlsx package: what changes in the XML of the copy, and in the lists of sheets."""

import re
from html import escape
from itertools import count

from decide.render.annex1.cell_xml import LINKS

_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
# These lead to other parts, which belong to the original.
_LINKED = rb"drawing|legacyDrawing|legacyDrawingHF|drawingHF|picture|tableParts|hyperlinks|oleObjects|controls"
_LINKED += rb"|customProperties|extLst|mc:AlternateContent"
_SHEET = re.compile(rb"<(\w+:|)sheet\s[^>]*?(?:/>|>\s*</\1sheet>)")


def detached(xml: bytes) -> bytes:
    """A sheet without its pictures, comments and tables, and without what must be its alone."""
    start, end = xml.index(b"<sheetData"), xml.index(b"</sheetData>")
    head = re.sub(rb"""\s(?:tabSelected|codeName|\w+:uid)=["'][^"']*["']""", b"", xml[:start])
    tail = re.sub(rb"(?s)<(%s)(?=[\s/>])(?:[^>]*/>|.*?</\1>)" % _LINKED, b"", xml[end:])
    return head + xml[start:end] + re.sub(rb"""\s\w+:id=["'][^"']*["']""", b"", tail)


def listed(workbook: bytes, links: bytes, types: bytes, *, name: str, path: str, place: int) -> tuple[bytes, ...]:
    """The three lists of a package with one more sheet, which is the tab at `place`, counted from 0."""
    link = next(
        text for number in count(1) if f'"{(text := f"rId{number}")}"'.encode() not in links.replace(b"'", b'"')
    )
    sheets = list(_SHEET.finditer(workbook))
    number = max(map(int, re.findall(rb"""\ssheetId=["'](\d+)""", workbook))) + 1
    entry = f'<{sheets[0][1].decode()}sheet xmlns:r="{LINKS}" name="{escape(name)}" sheetId="{number}" r:id="{link}"/>'
    at = sheets[place].start() if place < len(sheets) else sheets[-1].end()
    workbook = workbook[:at] + entry.encode() + workbook[at:]

    def renumbered(found: re.Match[bytes]) -> bytes:
        return b"%s%d" % (found[1], int(found[2]) + (int(found[2]) >= place))

    # Print areas and the open tab go by the place of their sheet. With none stated, the first is open.
    if not place and b"activeTab" not in workbook:
        workbook = re.sub(rb"(<(?:\w+:)?workbookView)(?=[\s/>])", rb'\1 activeTab="0"', workbook, count=1)
    workbook = re.sub(rb"""(\s(?:localSheetId|activeTab)=["'])(\d+)""", renumbered, workbook)
    return (
        workbook,
        _appended(links, f'Relationship Id="{link}" Type="{LINKS}/worksheet" Target="{path.removeprefix("xl/")}"'),
        _appended(types, f'Override PartName="/{path}" ContentType="{_TYPE}"'),
    )


def _appended(xml: bytes, element: str) -> bytes:
    end = xml.rindex(b"</")
    prefix = xml[end + 2 :].rpartition(b":")[0]
    return b"%s<%s%s/>%s" % (xml[:end], prefix and prefix + b":", element.encode(), xml[end:])
