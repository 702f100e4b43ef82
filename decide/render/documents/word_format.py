"""A report as a Word document. Numbers of headings, captions, references and pages are Word's own fields."""

from html import escape
from io import BytesIO
from itertools import zip_longest
from xml.etree.ElementTree import Element

from docx.shared import Emu

from decide.render.documents.page import (
    HEADINGS,
    LISTS,
    Page,
    blocks_of,
    cells_of,
    classes,
    collapsed,
    contents_level,
    items_of,
    plain_text,
    span_of,
)
from decide.render.documents.word_styles import (
    NUMBERED_LEVELS,
    PALE,
    field,
    new_document,
    new_numbered_list,
    text_width,
    xml,
)

_FORMATS = {"b": "b", "strong": "b", "i": "i", "em": "i"}
_STYLES = {"subtitle": "Subtitle", "note": "Note", "contents": "ContentsHeading", "imprint": "Imprint"}
_NO_NUMBER = '<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>'
_SHADES = {"ok": "E3F1E4", "unchecked": "FFF2CC", "provisional": "F8D7D4", "group": "F4F6F9"}
_EMU_PER_PIXEL, _EMU_PER_TWIP = 9525, 635
_HIGHEST_FIGURE = 8_500_000
_LETTER, _PADDING = 96, 190
_MOST_ROWS_KEPT_TOGETHER, _MOST_LETTERS_KEPT_TOGETHER = 14, 1200


def word_files(page: Page) -> dict[str, bytes]:
    """The Word file, by its name."""
    return {f"{page.name}.docx": _Writer(page).written()}


def column_widths(rows: list[list[Element]], total: int) -> list[int]:
    """Each column gets its longest word; what is left goes to those with more to say."""
    count = max(sum(map(span_of, row)) for row in rows)
    whole = [row for row in rows if len(row) == count] or [[Element("td")] * count]
    least, wanted = [], []
    for head, *cells in zip(*whole, strict=True):
        texts = [plain_text(cell) for cell in cells] or [""]
        words = [
            word for text in texts for word in ([text] if "n" in classes(head) and len(text) < 16 else text.split(" "))
        ]
        longest = max(max(map(len, words)), *(1.1 * len(word) for word in plain_text(head).split(" ")))
        usual = min(max(map(len, texts)), 1.5 * sum(map(len, texts)) / len(texts) + 8, 160)
        least.append(min(longest, 24) * _LETTER + _PADDING)
        wanted.append(max(least[-1], usual * _LETTER + _PADDING))
    if sum(wanted) <= total or sum(least) >= total:
        basis = wanted if sum(wanted) <= total else least
        return [int(width * total / sum(basis)) for width in basis]
    spare = (total - sum(least)) / (sum(wanted) - sum(least))
    return [int(low + (high - low) * spare) for low, high in zip(least, wanted, strict=True)]


def _number_of(heading: Element) -> str | None:
    return next((plain_text(child) for child in heading if "number" in classes(child)), None)


class _Writer:
    def __init__(self, page: Page) -> None:
        self.page, self.root = page, page.elements()
        titles = [element for element in self.root.iter() if element.tag == "h1" or "subtitle" in classes(element)]
        self.document = new_document(page.language, page.landscape, ". ".join(map(plain_text, titles[:2])))
        self.document.sections[0].different_first_page_header_footer = page.cover
        self.width = text_width(self.document)
        self._end = self.document.element.body[-1]
        self._bookmarks: dict[str, int] = {}
        self._headings = {element.get("id", "") for element in self.root.iter() if element.tag in HEADINGS}
        self._new_page = self._after_table = False

    def written(self) -> bytes:
        blocks = blocks_of(self.root)
        for block, following in zip_longest(blocks, blocks[1:], fillvalue=Element("p")):
            if block.tag == "table":
                # Word would make one table of two that touch.
                if self._after_table and block.find("caption") is None:
                    self._paragraph("", "Note")
                self._table(block, "note" in classes(following))
            elif block.tag == "figure":
                self._figure(block)
            elif block.tag == "nav":
                self._contents(block)
            elif block.tag in LISTS:
                self._list(block)
            elif block.tag in HEADINGS:
                plain = _NO_NUMBER * (_number_of(block) is None and HEADINGS[block.tag] <= NUMBERED_LEVELS)
                self._paragraph(self._marked(block, self._runs(block)), f"Heading{HEADINGS[block.tag]}", plain)
            elif block.tag == "h1":
                self._paragraph(self._runs(block), "Title", '<w:spacing w:before="3600"/>' * self.page.cover)
            elif plain_text(block):
                style = next((_STYLES[name] for name in classes(block) if name in _STYLES), "Normal")
                keep = "<w:keepNext/>" * ("lead" in classes(block) or following.tag == "table")
                self._new_page |= self.page.cover and style == "ContentsHeading"
                self._paragraph(self._runs(block), style, keep)
        file = BytesIO()
        self.document.save(file)
        return file.getvalue()

    def _paragraph(self, runs: str, style: str, properties: str = "") -> None:
        # The schema wants the page break after keepNext and before all else.
        keep, page_break = "<w:keepNext/>", "<w:pageBreakBefore/>" * self._new_page
        properties = keep * (keep in properties) + page_break + properties.removeprefix(keep)
        properties += '<w:spacing w:before="160"/>' * (self._after_table and style == "Normal")
        self._new_page = self._after_table = False
        self._end.addprevious(xml(f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'))

    def _list(self, outermost: Element) -> None:
        numberings: dict[Element, int] = {}
        for item, listing, depth in items_of(outermost):
            style = ("ListBullet" if listing.tag == "ul" else "ListNumber") + ("", "2", "3")[min(depth, 2)]
            if listing.tag == "ol" and listing not in numberings:
                numberings[listing] = new_numbered_list(self.document, style)
            own = f'<w:numPr><w:numId w:val="{numberings[listing]}"/></w:numPr>' if listing in numberings else ""
            self._paragraph(self._runs(item), style, own)

    def _bookmark(self, name: str) -> str:
        return f"_Ref{self._bookmarks.setdefault(name, len(self._bookmarks) + 1):06}"

    def _marked(self, element: Element, runs: str) -> str:
        if not (name := element.get("id")):
            return runs
        mark, number = self._bookmark(name), self._bookmarks[name]
        return f'<w:bookmarkStart w:id="{number}" w:name="{mark}"/>{runs}<w:bookmarkEnd w:id="{number}"/>'

    def _runs(self, element: Element, formats: frozenset[str] = frozenset(), caption: Element | None = None) -> str:
        """`caption` is the caption that this is part of, whose number references point to."""
        properties = "".join(f"<w:{name}/>" for name in sorted(formats))
        if element.tag in ("sub", "sup"):
            properties += f'<w:vertAlign w:val="{"subscript" if element.tag == "sub" else "superscript"}"/>'
        properties = properties and f"<w:rPr>{properties}</w:rPr>"
        whole = element.tag not in _FORMATS and element.tag not in ("a", "span")

        def run(text: str | None, first: bool, last: bool) -> str:
            text = collapsed(text)
            text = text.lstrip(" ") if first and whole else text
            text = text.rstrip(" ") if last and whole else text
            return text and f'<w:r>{properties}<w:t xml:space="preserve">{escape(text, False)}</w:t></w:r>'

        parts = [run(element.text, True, not len(element))]
        for place, child in enumerate(element, 1):
            kinds, target = classes(child), child.get("href", "").removeprefix("#")
            if "count" in kinds and caption is not None:
                sequence = collapsed(element.text).strip().replace(" ", "_")
                parts.append(self._marked(caption, field(f"SEQ {sequence} \\* ARABIC", plain_text(child), properties)))
            elif "ref" in kinds:
                switch = "\\r \\h" if target in self._headings else "\\h \\* MERGEFORMAT"
                parts.append(field(f"REF {self._bookmark(target)} {switch}", plain_text(child), properties))
            elif child.tag == "br":
                parts.append("<w:r><w:br/></w:r>")
            elif "number" not in kinds:
                parts.append(
                    self._runs(child, formats | {_FORMATS[child.tag]} if child.tag in _FORMATS else formats, caption)
                )
            parts.append(run(child.tail, "number" in kinds, place == len(element)))
        return "".join(parts)

    def _contents(self, contents: Element) -> None:
        """Only a word processor knows the pages. LibreOffice would not work them out inside a TOC field."""
        for entry in contents.iter("li"):
            if (link := entry.find("a")) is None:
                continue
            mark, tab = self._bookmark(link.get("href", "").removeprefix("#")), "<w:r><w:tab/></w:r>"
            digits = _number_of(link)
            number = "" if digits is None else f"<w:r><w:t>{escape(digits)}</w:t></w:r>{tab}"
            page = field(f"PAGEREF {mark} \\h", "…", stale=True)
            line = f'<w:hyperlink w:anchor="{mark}">{number}{self._runs(link)}</w:hyperlink>{tab}{page}'
            self._paragraph(line, f"TOC{contents_level(entry)}")
        self._new_page = True

    def _figure(self, figure: Element) -> None:
        for drawing in filter(None, map(self.page.drawing, figure.iter("img"))):
            size = min(_EMU_PER_PIXEL, self.width * _EMU_PER_TWIP / drawing.width, _HIGHEST_FIGURE / drawing.height)
            paragraph = self.document.add_paragraph(style="Figure")
            picture = paragraph.add_run().add_picture(BytesIO(drawing.png()), Emu(int(drawing.width * size)))
            picture._inline.docPr.set("descr", drawing.title)
        self._after_table = False
        if (caption := figure.find("figcaption")) is not None:
            self._paragraph(self._runs(caption, caption=caption), "Caption", '<w:spacing w:before="60" w:after="200"/>')

    def _table(self, table: Element, noted: bool) -> None:
        if (caption := table.find("caption")) is not None:
            self._paragraph(self._runs(caption, caption=caption), "Caption", "<w:keepNext/>")
        if not (rows := cells_of(table)):
            return
        dense, widths = "map" in classes(table), column_widths(rows, self.width)
        margins = '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>' * dense
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        lines, short = (
            [],
            len(rows) <= _MOST_ROWS_KEPT_TOGETHER and len(plain_text(table)) < _MOST_LETTERS_KEPT_TOGETHER,
        )
        for place, row in enumerate(rows):
            heading = place == 0 and all(cell.tag == "th" for cell in row)
            leads = place in (0, 1, len(rows) - 2) or "group" in classes(row[0]) or short
            keep = "<w:keepNext/>" * (leads if place < len(rows) - 1 else noted)
            cells, column = [], 0
            for cell in row:
                width, column = sum(widths[column : column + span_of(cell)]), column + span_of(cell)
                cells.append(self._cell(cell, width, heading, keep, dense))
            lines.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * heading}</w:trPr>{''.join(cells)}</w:tr>")
        self._end.addprevious(
            xml(
                f'<w:tbl><w:tblPr><w:tblStyle w:val="ReportTable"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
                f'<w:tblLayout w:type="fixed"/>{margins}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{"".join(lines)}</w:tbl>'
            )
        )
        self._after_table = True

    def _cell(self, cell: Element, width: int, heading: bool, keep: str, dense: bool) -> str:
        kinds = classes(cell)
        shade = PALE if heading else next((_SHADES[name] for name in kinds if name in _SHADES), "")
        properties = f'<w:tcW w:w="{width}" w:type="dxa"/>'
        properties += f'<w:gridSpan w:val="{span_of(cell)}"/>' * (span_of(cell) > 1)
        properties += f'<w:shd w:val="clear" w:color="auto" w:fill="{shade}"/>' * bool(shade)
        properties += '<w:vAlign w:val="bottom"/>' * heading
        layout = f'<w:pStyle w:val="{"TableMap" if dense else "TableText"}"/>{keep}' + '<w:jc w:val="right"/>' * (
            "n" in kinds
        )
        runs = self._runs(cell, frozenset("b" if heading or "key" in kinds else ""))
        return f"<w:tc><w:tcPr>{properties}</w:tcPr><w:p><w:pPr>{layout}</w:pPr>{runs}</w:p></w:tc>"
