"""A user's .xlsx file, changed cell by cell in its XML, so that everything else stays byte for byte."""

import re
from collections import defaultdict
from collections.abc import Mapping
from html import unescape
from io import BytesIO
from itertools import count
from zipfile import ZipFile

from decide.inputs.cells import column_letters
from decide.inputs.xlsx_xml import LINKS_PART, WORKBOOK_PART, column_index, part_names, regular_xml, sheet_paths
from decide.render.annex1.cell_xml import MAIN, Result, cell_xml, formula_xml, packed
from decide.render.annex1.formulas import Span, renamed, shifted, span_of
from decide.render.annex1.new_sheet import detached, listed

# Row and column, from 0.
Place = tuple[int, int]

_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*?)(?:/>|>(.*?)</c>)', re.DOTALL)
_FORMULA = re.compile(rb"<f(\s[^>]*?)?(?:/>|>([^<]*)</f>)")
_TYPES = "[content_types].xml"
_CHAIN = "xl/calcchain.xml"


def _attribute(name: bytes, attributes: bytes | None) -> str:
    found = re.search(rb"\s%s=[\"']([^\"']*)" % name, attributes or b"")
    return found[1].decode() if found else ""


def address_of(place: Place) -> str:
    """Such as E14."""
    return f"{column_letters(place[1])}{place[0] + 1}"


class SheetPart:
    """One sheet. `formulas` holds the text of each, shared ones spelt out. `arrays` cannot be changed in part."""

    def __init__(self, xml: bytes) -> None:
        self._xml = regular_xml(xml)
        if not re.search(rb"<worksheet[^>]*\sxmlns=", self._xml):
            self._xml = self._xml.replace(b"<worksheet", f'<worksheet xmlns="{MAIN}"'.encode(), 1)
        self.formulas: dict[Place, str] = {}
        self.arrays: list[Span] = []
        self.replaced_strings: set[int] = set()
        self._followers: dict[Place, list[Place]] = defaultdict(list)
        self._rewritten: set[Place] = set()
        leaders: dict[str, Place] = {}
        for formula in _FORMULA.finditer(self._xml, 0, max(self._xml.find(b"</sheetData>"), 0)):
            if not (cell := _CELL.match(self._xml, self._xml.rfind(b"<c ", 0, formula.start()))):
                continue
            place, group = (int(cell[2]) - 1, column_index(cell[1])), _attribute(b"si", formula[1])
            if formula[2] or group not in leaders:
                self.formulas[place] = unescape((formula[2] or b"").decode())
                leaders |= {group: place} if group else {}
                if not group and ":" in (cells := _attribute(b"ref", formula[1])):
                    self.arrays.append(span_of(cells))
            else:
                leader = leaders[group]
                self.formulas[place] = shifted(self.formulas[leader], place[0] - leader[0], place[1] - leader[1])
                self._followers[leader].append(place)

    def copy(self, name: str, new_name: str) -> "SheetPart":
        """For another sheet of the same workbook. A formula that names its own sheet names the new one."""
        page = SheetPart(detached(self._xml))
        for place, formula in list(page.formulas.items()):
            if (moved := renamed(formula, name, new_name)) != formula:
                page.rewrite(place, moved)
        return page

    def rewrite(self, place: Place, formula: str) -> None:
        """Gives a cell another formula. Its result must be among those that `patched` is given."""
        self.formulas[place] = formula
        self._rewritten.add(place)

    def patched(self, values: Mapping[Place, Result], results: Mapping[Place, Result]) -> bytes:
        """`values` take the place of whatever a cell held. `results` are stored beside formulas that stay."""
        # A shared formula is written in its first cell only, so the others need their own when that one goes.
        orphans = {place for leader in (*values, *self._rewritten) for place in self._followers.get(leader, ())}
        rows: dict[int, set[int]] = defaultdict(set)
        for row, column in (*values, *results, *orphans):
            rows[row].add(column)
        pieces, done = [], 0
        for row in sorted(rows):
            start = self._row_start(row, done)
            old = list(_CELL.finditer(self._xml, start, self._xml.index(b"</row>", start)))
            found = {column_index(cell[1]): cell for cell in old}
            cells = {column: cell[0] for column, cell in found.items()}
            for column in rows[row]:
                place, cell = (row, column), found.get(column)
                style = f' s="{number}"' if cell and (number := _attribute(b"s", cell[3])) else ""
                if place in values:
                    if cell and _attribute(b"t", cell[3]) == "s":
                        self.replaced_strings.update(map(int, re.findall(rb"<v>(\d+)", cell[0])))
                    cells[column] = cell_xml(address_of(place), style, values[place]).encode()
                elif place in self._rewritten:
                    own = formula_xml(self.formulas[place])
                    cells[column] = cell_xml(address_of(place), style, results[place], own).encode()
                elif cell and (stated := _FORMULA.search(cell[0])):
                    formula = formula_xml(self.formulas[place]).encode() if place in orphans else stated[0]
                    if place in results:
                        cells[column] = cell_xml(address_of(place), style, results[place], formula.decode()).encode()
                    else:
                        cells[column] = cell[0].replace(stated[0], formula)
            pieces += [self._xml[done:start], *(cells[column] for column in sorted(cells))]
            done = old[-1].end()
        return b"".join([*pieces, self._xml[done:]])

    def _row_start(self, row: int, after: int) -> int:
        """Every row that is written to has a cell already: its code, or its formula."""
        return next(re.compile(rb'<c r="[A-Z]+%d"' % (row + 1)).finditer(self._xml, after)).start()


class Book:
    """`pages` are by the sheet's name."""

    def __init__(self, content: bytes) -> None:
        with ZipFile(BytesIO(content)) as archive:
            self._parts = {name: archive.read(name) for name in archive.namelist()}
        self._names = part_names(self._parts)
        self._paths = sheet_paths(self._read(WORKBOOK_PART), self._read(LINKS_PART))
        self.pages = {name: SheetPart(self._read(path)) for name, path in self._paths.items()}

    @property
    def has_macros(self) -> bool:
        """Whether it must be saved as .xlsm."""
        return b"macroEnabled.main" in self._read(_TYPES)

    def _read(self, path: str) -> bytes:
        return self._parts.get(self._names.get(path, ""), b"")

    def _write(self, path: str, content: bytes) -> None:
        self._parts[self._names[path]] = content

    def copy_sheet(self, name: str, new_name: str, place: int) -> None:
        """Adds a copy of a sheet as the tab at `place`, counted from 0."""
        paths = (f"xl/worksheets/sheet{number}.xml" for number in count(1))
        path = next(path for path in paths if path not in self._names)
        lists = WORKBOOK_PART, LINKS_PART, _TYPES
        for part, xml in zip(
            lists, listed(*map(self._read, lists), name=new_name, path=path, place=place), strict=True
        ):
            self._write(part, xml)
        pages = list(self.pages.items())
        pages.insert(place, (new_name, self.pages[name].copy(name, new_name)))
        self.pages, self._names[path], self._paths[new_name] = dict(pages), path, path
        self._write(path, detached(regular_xml(self._read(self._paths[name]))))

    def patch(self, sheet: str, values: Mapping[Place, Result], results: Mapping[Place, Result]) -> None:
        """Changes the cells of one sheet, as `Page.patched` does."""
        page = self.pages[sheet]
        self._write(self._paths[sheet], page.patched(values, results))
        # Excel calls a file damaged if this list names a cell that has no formula, and makes it anew if it is absent.
        if values.keys() & page.formulas.keys() and self._read(_CHAIN):
            del self._parts[self._names[_CHAIN]]
            for path in (_TYPES, LINKS_PART):
                self._write(path, re.sub(rb"<[^<>]*calcChain\.xml[^<>]*/>", b"", self._read(path)))

    def recalculate_on_opening(self) -> None:
        """Asks the spreadsheet to work out every formula when it opens the file."""
        xml = re.sub(rb'\sfullCalcOnLoad="\w*"', b"", self._read(WORKBOOK_PART))
        if b"calcPr" not in xml:
            last = list(re.finditer(rb"</(\w+:|)(?:sheets|functionGroups|externalReferences|definedNames)>", xml))[-1]
            xml = b"%s<%scalcPr/>%s" % (xml[: last.end()], last[1], xml[last.end() :])
        self._write(WORKBOOK_PART, re.sub(rb"(<(?:\w+:)?calcPr)", rb'\1 fullCalcOnLoad="1"', xml, count=1))

    def erase_replaced_text(self) -> None:
        """A number typed as text stays in the workbook's list of strings after its cell is overwritten."""
        unused = {index for page in self.pages.values() for index in page.replaced_strings}
        for path in self._paths.values() if unused else ():
            unused -= set(map(int, re.findall(rb"""t=["']s["'][^>]*>\s*<(?:\w+:)?v>(\d+)""", self._read(path))))
        if unused:
            places, path = count(), "xl/sharedstrings.xml"

            def erased(item: re.Match[bytes]) -> bytes:
                return item.expand(rb"<\1si><\1t/></\1si>") if next(places) in unused else item[0]

            self._write(path, re.sub(rb"(?s)<(\w+:|)si(?:\s*/>|>.*?</\1si>)", erased, self._read(path)))

    def content(self) -> bytes:
        """The bytes of the file as it now is."""
        return packed(self._parts)
