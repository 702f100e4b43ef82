"""One area's rows of a file of many areas, read in one pass. Only this extract is held, and only it is recorded."""

import csv
import gzip
import hashlib
import io
import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import IO
from zipfile import BadZipFile, ZipFile

from attrs import define, field, frozen

from decide.inputs.cells import Cell, shown
from decide.inputs.decoding import decode
from decide.inputs.delimited import DELIMITERS
from decide.inputs.statistics.figures import PublishedUnit, is_confidential, is_figure, number_text, published_unit
from decide.inputs.statistics.series import MOST_TITLE_ROWS, NumberedRow, SeriesLayout, find_series
from decide.inputs.statistics.vocabulary import Vocabulary
from decide.model.faults import BadValueError, suggest
from decide.model.spelling import fold

EXTRACT_FORMAT = 1
# A file up to this size has its encoding told from all of it. A larger one is as its publisher wrote it.
SMALL_FILE_BYTES = 4 * 2**20
MOST_LINE_LENGTH = 2**20
MOST_AREA_ROWS = 2_000_000

_MARK = "decide extract"
_GZIP, _ZIP, _COMPOUND = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAMPLE_LINES = 10 * MOST_TITLE_ROWS
_MOST_AREAS = 1000
# Beyond these, a file is taken to be a publisher's, which spells an area in one way.
_CAREFUL_LINES = 50_000
_NONZERO = re.compile(r"[^eE]*[1-9]")


class AreaNeededError(BadValueError):
    """The file has several areas, and nothing says which to take."""


@frozen
class Extract:
    """The header and some rows of the published `file`, each with its number there. `sha256` is that of all of it."""

    file: str
    sha256: str
    delimiter: str
    header: NumberedRow
    rows: list[NumberedRow]

    def as_bytes(self) -> bytes:
        """A CSV file whose first row says what it is, and whose first column holds the published row numbers."""
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow([_MARK, EXTRACT_FORMAT, self.file, self.sha256, self.delimiter])
        writer.writerows([number, *row] for number, row in (self.header, *self.rows))
        return text.getvalue().encode(errors="replace")


def is_extract(content: bytes) -> bool:
    return content.startswith(f"{_MARK},".encode())


def read_extract(content: bytes) -> Extract:
    """Raises BadValueError if it is damaged or of a later format."""
    try:
        about, *rows = csv.reader(io.StringIO(content.decode()))
        _, version, file, digest, delimiter = about
        numbered: list[NumberedRow] = [(int(number), list(cells)) for number, *cells in filter(None, rows)]
        if int(version) <= EXTRACT_FORMAT:
            return Extract(file, digest, delimiter, numbered[0], numbered[1:])
    except (ValueError, IndexError, csv.Error):
        pass
    raise BadValueError("this extract was edited, or made by a later release.", "Name the published file instead.")


@define
class Selector:
    """Keeps the rows of `area`, or of the only one. Of a figure in several units it keeps `unit`, or the best."""

    layout: SeriesLayout
    known: Vocabulary
    area: str = ""
    unit: PublishedUnit | None = None
    # The area that is asked for as the file spells it, once a row of it has been met.
    spelling: str = ""
    _areas: dict[str, bool] = field(factory=dict)
    # A bulk file has a million rows for one area, so what follows from a cell is worked out once.
    _wanted: dict[tuple[Cell, ...], bool] = field(factory=dict)
    _ranks: dict[Cell, tuple[bool, ...]] = field(factory=dict)
    _texts: dict[Cell, Cell] = field(factory=dict)

    def select(self, rows: Iterable[NumberedRow]) -> list[NumberedRow]:
        """The rows to keep, as they were given and in their order. Raises BadValueError."""
        layout = self.layout
        naming = [*layout.places("flow", "product"), *layout.others]
        timing, flagging = layout.places("year"), [*layout.places("flag", "secrecy"), *layout.year_flags.values()]
        kept: dict[tuple[Cell, ...], dict[tuple[Cell, ...], tuple[tuple[bool, ...], list[NumberedRow]]]] = {}
        telling: set[tuple[Cell, ...]] = set()
        for count, (number, stated, row) in enumerate(self._of_area(rows)):
            if count > MOST_AREA_ROWS:
                cause = f"one area has more rows in this file than the limit of {MOST_AREA_ROWS:,}."
                raise BadValueError(cause, "Download a part of the dataset.")
            series, rank = tuple([row[place] for place in naming]), self._rank(row)
            by_year, year = kept.setdefault(series, {}), tuple([row[place] for place in timing])
            if year not in by_year or rank < by_year[year][0]:
                by_year[year] = rank, []
            if rank == by_year[year][0]:
                shared = [self._texts.setdefault(cell, cell) if isinstance(cell, str) else cell for cell in stated]
                by_year[year][1].append((number, shared))
                if series not in telling and (
                    any(_says_something(row[place]) for place in layout.years or layout.roles["value"])
                    or (
                        any(row[place] for place in flagging)
                        and any(is_confidential(flags) for *_, flags in layout.figures(row))
                    )
                ):
                    telling.add(series)
        self._check_found()
        # Most series of a balance are zero throughout.
        chosen = (row for series in telling for _, found in kept[series].values() for row in found)
        return sorted(chosen, key=lambda row: row[0])

    def _of_area(self, rows: Iterable[NumberedRow]) -> Iterator[tuple[int, list[Cell], list[Cell]]]:
        """Each row of the area: its number, its cells as given, and those with one to a column."""
        layout, places, wanted = self.layout, self.layout.places("area", "area code"), True
        for number, stated in rows:
            row = layout.unpacked(stated)
            if (area := tuple([row[place] for place in places])) in self._wanted:
                wanted = self._wanted[area]
            elif names := layout.areas(row):
                wanted = self._areas[names[0]] if names[0] in self._areas else self._judge(row, names)
                if names[0] in self._areas and len(self._wanted) < _MOST_AREAS:
                    self._wanted[area] = wanted
            elif places:
                if wanted and self._areas and self._has_figures(row):
                    raise BadValueError(f"row {number} has figures, but names no area.", "Name the area in every row.")
                continue
            else:
                self._wanted[area] = True
            if wanted:
                yield number, stated, row

    def _has_figures(self, row: list[Cell]) -> bool:
        return any(is_figure(row[place]) for place in self.layout.years or self.layout.roles["value"])

    def _judge(self, row: list[Cell], names: list[str]) -> bool:
        """Whether an area that has not been met yet is the one to keep."""
        if self.area:
            wanted = not self.known.area_keys(self.area).isdisjoint(map(fold, names))
            if wanted and "area" in self.layout.roles:
                self.spelling = str(row[self.layout.roles["area"][0]]).strip()
        # A footnote under the table is no second area.
        elif not (wanted := self._has_figures(row)):
            return False
        elif self._areas:
            cause = f"the file holds several areas, such as {next(iter(self._areas))} and {names[0]}."
            raise AreaNeededError(cause, "Add `area:` to its entry in inventory.yaml, or set `country:`.")
        if wanted or len(self._areas) < _MOST_AREAS:
            self._areas[names[0]] = wanted
        return wanted

    def _rank(self, row: list[Cell]) -> tuple[bool, ...]:
        """Of rows that differ only in their unit, that with the lowest rank is kept."""
        cell = row[self.layout.roles["unit"][0]] if "unit" in self.layout.roles else ""
        if cell not in self._ranks:
            unit = published_unit(self.layout.text(row, "unit"), self.known)
            self._ranks[cell] = not (self.unit and unit.same_as(self.unit)), *unit.rank
        return self._ranks[cell]

    def _check_found(self) -> None:
        if self._areas and not any(self._areas.values()):
            raise BadValueError(f'the file has no rows for the area "{self.area}".', suggest(self.area, self._areas))


@lru_cache(maxsize=256)
def _says_something(cell: Cell) -> bool:
    """Whether a cell holds anything but a zero or a plain sign that it has no figure."""
    text = shown(cell)
    return bool(_NONZERO.match(shown(number_text(text))) or is_confidential(text) or (text and not is_figure(text)))


def cut_extract(stream: IO[bytes], name: str, known: Vocabulary, area: str, unit: PublishedUnit | None) -> bytes | None:
    """The extract of a text file of series, packed or not. None for any other file, which is then read whole."""
    try:
        if (source := _unpacked(stream)) is None:
            return None
        lines = _lines(source)
        sample = list(islice(lines, _SAMPLE_LINES))
        if sample and is_extract(sample[0].encode(errors="replace")):
            return None
        for delimiter in DELIMITERS:
            if found := find_series([_split(line, delimiter) for line in sample], known, area):
                break
        else:
            return None
        start, layout = found
        selector = Selector(layout, known, area, unit)
        rows = selector.select(_records(enumerate(chain(sample[start + 1 :], lines), start + 2), delimiter, selector))
    except (gzip.BadGzipFile, EOFError, BadZipFile, zlib.error, csv.Error, RuntimeError) as error:
        raise BadValueError("the file is damaged or cut short.", "Download it again.") from error
    stream.seek(0)
    digest = hashlib.sha256()
    while block := stream.read(2**20):
        digest.update(block)
    return Extract(name, digest.hexdigest(), delimiter, (start + 1, _split(sample[start], delimiter)), rows).as_bytes()


def _unpacked(stream: IO[bytes]) -> IO[bytes] | None:
    """None for a workbook. FAOSTAT's archives hold code lists beside the data, which is the largest table."""
    magic = stream.read(4)
    stream.seek(0)
    if magic.startswith(_GZIP):
        return gzip.GzipFile(fileobj=stream)  # type: ignore[return-value]
    if magic != _ZIP:
        return None if magic == _COMPOUND else stream
    archive = ZipFile(stream)
    tables = [part for part in archive.infolist() if part.filename.lower().endswith((".csv", ".tsv"))]
    return archive.open(max(tables, key=lambda part: part.file_size)) if tables else None


def _lines(source: IO[bytes]) -> Iterator[str]:
    head = source.read(SMALL_FILE_BYTES + 1)
    if len(head) <= SMALL_FILE_BYTES:
        yield from io.StringIO(decode(head)[0].replace("\r\r\n", "\n"), newline=None)
        return
    source.seek(3 if head.startswith(b"\xef\xbb\xbf") else 0)
    while line := source.readline(MOST_LINE_LENGTH):
        if len(line) == MOST_LINE_LENGTH:
            raise BadValueError("this is not a table as its publisher wrote it.", "Download it again.")
        try:
            yield line.decode()
        except UnicodeDecodeError:
            # FAOSTAT's older files.
            yield line.decode("latin-1")


def _split(line: str, delimiter: str) -> list[Cell]:
    line = line.rstrip("\r\n")
    return list(next(csv.reader([line], delimiter=delimiter), ()) if '"' in line else line.split(delimiter))


def _records(lines: Iterator[tuple[int, str]], delimiter: str, selector: Selector) -> Iterator[NumberedRow]:
    """Once the area's spelling is known, a line without it is not even split. That is what makes a bulk file quick."""
    joined = 0
    for number, line in lines:
        row = number - joined
        while line.count('"') % 2 and _is_open(line, delimiter):
            if len(line) > MOST_LINE_LENGTH or (following := next(lines, None)) is None:
                raise BadValueError(f"a quotation mark opens in row {row} and does not close.", "Download it again.")
            line, joined = line.rstrip("\r\n") + " " + following[1], joined + 1
        if number < _CAREFUL_LINES or selector.spelling in line:
            yield row, _split(line, delimiter)


def _is_open(line: str, delimiter: str) -> bool:
    """Whether a line ends inside quotes, and does not merely hold a stray mark."""
    cells: Sequence[str] = next(csv.reader([line.rstrip("\r\n") + "\n"], delimiter=delimiter), ())
    return bool(cells) and cells[-1].endswith("\n")
