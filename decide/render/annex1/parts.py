"""The parts that surround the cells of a new workbook: styles, column widths and the package's lists."""

from collections.abc import Collection, Iterable, Mapping

from decide.render.annex1.cell_xml import LINKS, MAIN

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

_FIGURES = 'horizontal="right" indent="1"'
# A small figure shows its digits rather than 0.000. The cell holds them all.
_NUMBER_FORMAT = '<numFmt numFmtId="164" formatCode="[=0]0;[&lt;0.1]0.00E+00;0.000"/>'
# Font, fill, border and alignment, in the order of the names below.
_STYLES = (
    (0, 0, 0, ""),
    (2, 0, 0, ""),
    (1, 2, 1, 'horizontal="center" vertical="center" wrapText="1"'),
    (0, 0, 0, 'horizontal="left"'),
    (0, 0, 0, _FIGURES),
    (1, 2, 1, 'horizontal="left" shrinkToFit="1"'),
    (1, 2, 1, _FIGURES),
)
PLAIN, TITLE, HEADING, NAME, FIGURE, TOTAL_NAME, TOTAL = (f' s="{at}"' if at else "" for at in range(len(_STYLES)))
# First column, last column and width.
_WIDTHS = ((1, 1, 22), (2, 2, 35), (3, 3, 92), (4, 4, 6), (5, 30, 12), (31, 31, 2), (32, 37, 15), (38, 38, 34))


def sheet_part(rows: Iterable[str], merged: Collection[str]) -> bytes:
    """The codes and the headings stay in view, and a print is two pages across."""
    widths = "".join(f'<col min="{a}" max="{b}" width="{width}" customWidth="1"/>' for a, b, width in _WIDTHS)
    spans = "".join(f'<mergeCell ref="{span}"/>' for span in merged)
    return (
        f'{_DECLARATION}<worksheet xmlns="{MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        '<sheetViews><sheetView zoomScale="85" workbookViewId="0">'
        '<pane xSplit="2" ySplit="13" topLeftCell="C14" activePane="bottomRight" state="frozen"/>'
        f"</sheetView></sheetViews><cols>{widths}</cols><sheetData>{''.join(rows)}</sheetData>"
        f'<mergeCells count="{len(merged)}">{spans}</mergeCells>'
        '<printOptions gridLines="1"/>'
        '<pageSetup paperSize="9" fitToWidth="2" fitToHeight="0" orientation="landscape"/></worksheet>'
    ).encode()


def workbook_parts(sheets: Mapping[str, bytes]) -> dict[str, bytes]:
    """`sheets` are by name, which must need no escaping."""
    paths = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    kinds = dict.fromkeys(paths, "worksheet") | {"styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for path, kind in {"workbook.xml": "sheet.main", **kinds}.items()
    )
    listed = "".join(f'<sheet name="{name}" sheetId="{at}" r:id="rId{at}"/>' for at, name in enumerate(sheets, 1))
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _links({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _links(kinds),
        "xl/styles.xml": _styles(),
    }
    contents = {f"xl/{path}": sheet for path, sheet in zip(paths, sheets.values(), strict=True)}
    return {name: (_DECLARATION + xml).encode() for name, xml in parts.items()} | contents


def _links(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{at}" Type="{LINKS}/{kind}" Target="{path}"/>'
        for at, (path, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'


def _styles() -> str:
    fonts = "".join(
        f'<font>{bold}<sz val="{size}"/><name val="Arial"/></font>'
        for bold, size in (("", 9), ("<b/>", 9), ("<b/>", 14))
    )
    sides = "".join(
        f'<{side} style="thin"><color rgb="FFBBBBBB"/></{side}>' for side in ("left", "right", "top", "bottom")
    )
    styles = "".join(
        f'<xf numFmtId="{164 if alignment == _FIGURES else 0}" fontId="{font}" fillId="{fill}" borderId="{border}" '
        'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" '
        f'applyBorder="1" applyAlignment="1"><alignment {alignment}/></xf>'
        for font, fill, border, alignment in _STYLES
    )
    return (
        f'<styleSheet xmlns="{MAIN}"><numFmts count="1">{_NUMBER_FORMAT}</numFmts>'
        f'<fonts count="3">{fonts}</fonts><fills count="3">'
        '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
        '<fill><patternFill patternType="solid"><fgColor rgb="FFD6E6F5"/></patternFill></fill></fills>'
        '<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>'
        f"<border>{sides}<diagonal/></border></borders>"
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f'<cellXfs count="{len(_STYLES)}">{styles}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
