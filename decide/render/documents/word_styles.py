"""An empty Word document with the page, styles and heading numbers of a report."""

from html import escape

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Cm

FONT = "Arial"
NAVY, GREY, RULE, PALE = "1F3A5F", "595959", "C5CCD6", "E9EEF5"
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
NUMBERED_LEVELS = 3
_HEADING_LIST = 90
# By level: the points of its type and of the space before and after, where its text starts, and its number's room.
_CONTENTS = ((1, (10, 5, 1), 400, 400), (2, (9.5, 1, 1), 960, 560), (3, (9, 0, 0), 1680, 720))


def xml(text: str) -> BaseOxmlElement:
    """One element, whose first tag is given the namespace."""
    tag = text[: min(place for mark in " />" if (place := text.find(mark)) > 0)]
    return parse_xml(f"{tag} {nsdecls('w')}{text[len(tag) :]}")


def field(instruction: str, shown: str, properties: str = "", stale: bool = False) -> str:
    """A value that Word keeps up to date. `shown` stands until it does; a `stale` one it works out on opening."""
    parts = (
        '<w:fldChar w:fldCharType="begin" w:dirty="true"/>' if stale else '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
        f"<w:t>{escape(shown)}</w:t>",
        '<w:fldChar w:fldCharType="end"/>',
    )
    return "".join(f"<w:r>{properties}{part}</w:r>" for part in parts)


def _style(name: str, points: float, before: int, after: int, *, head: str = "", tail: str = "", run: str = "") -> str:
    """`head` and `tail` are the paragraph's properties that the schema puts before and after its spacing."""
    identifier = name.title().replace(" ", "").replace("Toc", "TOC")
    parent = "" if name == "Normal" else '<w:basedOn w:val="Normal"/>'
    following = '<w:next w:val="Normal"/>' if "keepNext" in head else ""
    line = 264 if points >= 10 else 240
    spacing = f'<w:spacing w:before="{before * 20}" w:after="{after * 20}" w:line="{line}" w:lineRule="auto"/>'
    return (
        f'<w:style w:type="paragraph" w:styleId="{identifier}" w:default="{int(name == "Normal")}">'
        f'<w:name w:val="{name}"/>{parent}{following}<w:qFormat/><w:pPr>{head}{spacing}{tail}</w:pPr>'
        f'<w:rPr>{run}<w:sz w:val="{round(points * 2)}"/></w:rPr></w:style>'
    )


def _styles(width: int) -> list[str]:
    keep, strong, grey = "<w:keepNext/><w:keepLines/>", f'<w:b/><w:color w:val="{NAVY}"/>', f'<w:color w:val="{GREY}"/>'
    heading_list = f'<w:numId w:val="{_HEADING_LIST}"/>'
    headings = [
        _style(
            f"heading {level + 1}",
            *sizes,
            head=keep + f'<w:numPr><w:ilvl w:val="{level}"/>{heading_list}</w:numPr>' * (level < NUMBERED_LEVELS),
            tail=f'<w:outlineLvl w:val="{level}"/>',
            run=strong,
        )
        for level, sizes in enumerate(((16, 24, 8), (13, 16, 6), (11.5, 14, 5), (10, 8, 3), (9.5, 6, 2)))
    ]
    page_tab = f'<w:tab w:val="right" w:leader="dot" w:pos="{width}"/>'
    contents = [
        _style(
            f"toc {level}",
            *sizes,
            head=f'<w:tabs><w:tab w:val="left" w:pos="{text_from}"/>{page_tab}</w:tabs>',
            tail=f'<w:ind w:left="{text_from}" w:hanging="{hanging}"/>',
            run="<w:b/>" * (level == 1),
        )
        for level, sizes, text_from, hanging in _CONTENTS
    ]
    lines = "".join(
        f'<w:{side} w:val="single" w:sz="{size}" w:space="0" w:color="{colour}"/>'
        for side, size, colour in (("top", 8, NAVY), ("bottom", 8, NAVY), ("insideH", 4, RULE))
    )
    margins = "".join(
        f'<w:{side} w:w="{size}" w:type="dxa"/>'
        for side, size in (("top", 30), ("left", 85), ("bottom", 30), ("right", 85))
    )
    return [
        _style("Normal", 10, 0, 6, head="<w:widowControl/>"),
        _style("Title", 24, 36, 8, head=keep, run=strong),
        _style("Subtitle", 13, 0, 18, run=grey),
        _style("Imprint", 12, 0, 4),
        *headings,
        _style("Contents Heading", 13, 18, 8, head=keep, run=strong),
        *contents,
        _style("caption", 9, 8, 4, head="<w:keepLines/>", run=f'<w:color w:val="{NAVY}"/>'),
        _style("Figure", 9, 8, 0, head=keep, tail='<w:jc w:val="center"/>'),
        _style("Table Text", 8, 0, 0),
        _style("Table Map", 7, 0, 0, tail='<w:jc w:val="center"/>'),
        _style("Note", 8, 4, 4, run=grey),
        _style("footer", 8, 0, 0, head=f'<w:tabs><w:tab w:val="right" w:pos="{width}"/></w:tabs>', run=grey),
        '<w:style w:type="table" w:customStyle="1" w:styleId="ReportTable"><w:name w:val="Report Table"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{lines}</w:tblBorders>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>",
    ]


def text_width(document: Document) -> int:
    """In twentieths of a point, as Word counts."""
    section = document.sections[0]
    return ((section.page_width or 0) - (section.left_margin or 0) - (section.right_margin or 0)) // 635


def new_document(language: str, landscape: bool, footer: str) -> Document:
    """An A4 document with the report's styles, and `footer` beside each page number."""
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = (Cm(29.7), Cm(21)) if landscape else (Cm(21), Cm(29.7))
    section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Cm(2)
    styles = document.styles.element
    for style in map(xml, _styles(text_width(document))):
        for old in styles.xpath(f'w:style[@w:styleId="{style.get(qn("w:styleId"))}"]'):
            styles.remove(old)
        styles.append(style)
    for old in styles.xpath("w:style[w:link] | w:style/w:pPr/w:contextualSpacing"):
        old.getparent().remove(old)
    fonts = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:cs="{FONT}" w:eastAsia="{FONT}"/>'
    [defaults] = styles.xpath("w:docDefaults/w:rPrDefault")
    defaults[:] = [xml(f'<w:rPr>{fonts}<w:sz w:val="20"/><w:lang w:val="{_LOCALES[language]}"/></w:rPr>')]
    _number_headings(document)
    for setting in document.settings.element.xpath('w:compat/w:compatSetting[@w:name="compatibilityMode"]'):
        setting.set(qn("w:val"), "15")
    line = f"<w:r><w:t>{escape(footer)}</w:t></w:r><w:r><w:tab/></w:r>{field('PAGE', '1')}"
    section.footer._element[:] = [xml(f'<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{line}</w:p>')]
    properties = document.core_properties
    properties.title, properties.language = footer[:255], _LOCALES[language]
    properties.author = properties.comments = properties.last_modified_by = ""
    return document


def new_numbered_list(document: Document, style: str) -> int:
    """The id of a numbering that looks like that of a list style, but starts again from 1."""
    numbering = document.part.numbering_part.element
    [shared] = document.styles.element.xpath(f'w:style[@w:styleId="{style}"]//w:numId/@w:val')
    own = numbering.add_num(numbering.num_having_numId(int(shared)).abstractNumId.val)
    own.add_lvlOverride(0).add_startOverride(1)
    return int(own.numId)


def _number_headings(document: Document) -> None:
    """Word numbers the headings itself, so that a section pasted into another report takes its place there."""
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{level + 1}"/>'
        f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
        '<w:pPr><w:ind w:left="794" w:hanging="794"/></w:pPr></w:lvl>'
        for level, text in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    )
    numbering = document.part.numbering_part.element
    kind = '<w:multiLevelType w:val="multilevel"/>'
    numbering.insert(0, xml(f'<w:abstractNum w:abstractNumId="{_HEADING_LIST}">{kind}{levels}</w:abstractNum>'))
    numbering.append(xml(f'<w:num w:numId="{_HEADING_LIST}"><w:abstractNumId w:val="{_HEADING_LIST}"/></w:num>'))
