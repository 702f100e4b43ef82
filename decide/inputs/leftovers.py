"""What stands in and around a table without being read. Each such cell is refused, or told in a finding."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from decide.inputs.body import unheaded_column
from decide.inputs.captions import is_figure
from decide.inputs.cells import Cell, Sheet, address, shown
from decide.inputs.codes import nfr_candidates
from decide.inputs.numbers import notation_key, year_or_none
from decide.inputs.reading import Log, listed
from decide.inputs.sum_labels import sum_label
from decide.inputs.table import Table, is_comment
from decide.model.faults import BadValueError, Fault
from decide.model.spelling import fold
from decide.model.units import activity_unit, factor_unit, multiple_of

_MULTIPLIER = re.compile(
    r"(unit[ _]?)?mult(ipl(ier|e|y by|ication factor))?s?|(unit )?scale( factor)?|scaling( factor)?|magnitude"
    r"|power ?code|exponent|scalar[ _]factor|множитель|масштаб|кратность|порядок",
    re.I,
)
_TIMES_ONE = {fold(word) for word in ("", "1", "x1", "units", "unit", "ones", "none", "единицы", "ед")}
_HAS_YEAR = re.compile(r"(?<!\d)(19|20)\d\d(?!\d)|['’]\d\d\b")
_DERIVED = re.compile(r"\b(average|mean|change|trend|growth|share|среднее|изменение|рост|темп|доля)\b|%", re.I)
_AROUND_UNIT = re.compile(r"[,;:()\[\]]|\s[-–—]\s|(?<!\w)(?:in|в)\s", re.I)
_ABOUT_UNITS = re.compile(
    r"\b(all|values?|figures|data|below|are|units?|далее|ниже|данные|единиц\w*|измерения)\b|\W", re.I
)
_Size = tuple[str, Decimal]


def account_for(table: Table, log: Log, *, notes_kept: bool = True) -> None:
    """Refuses or tells whatever the table's rows leave unread. Without `notes_kept`, extra columns are expected."""
    log.faults.extend(multiplier_faults(table))
    passed = [
        *_around_header(table, log),
        *commented_rows(table, log, [*table.years, *map(table.position, ("value", "efficiency"))]),
    ]
    passed += [(index, place) for index, cells in table.captions for place in _filled(cells)[:1]]
    passed += table.strays
    _check_caption_units(table, log)
    _check_second_units(table, log)
    columns = [heading for heading in _extra_figures(table, log) if notes_kept]
    if columns:
        log.tell("numbers-kept-as-notes", table.header, listed=listed(columns))
    if passed:
        log.tell("cells-passed-over", table.sheet.origin, listed=listed([address(*cell) for cell in sorted(passed)]))


def _filled(cells: list[Cell]) -> list[int]:
    return [place for place, cell in enumerate(cells) if shown(cell)]


def _is_number(cell: Cell) -> bool:
    return is_figure(cell) and not year_or_none(cell)


def _around_header(table: Table, log: Log) -> Iterator[tuple[int, int]]:
    """Numbers among the titles and the headings. A row of titles that has a code as well is most likely data."""
    for index, cells in enumerate(table.sheet.rows[: table.header.row]):
        numbers = [] if is_comment(cells) else [place for place, cell in enumerate(cells) if _is_number(cell)]
        if numbers and (codes := [shown(cell) for cell in cells if nfr_candidates(shown(cell))]):
            log.tell("row-not-read", table.sheet.at(index), text=codes[0])
        else:
            yield from ((index, place) for place in numbers)


def commented_rows(table: Table, log: Log, figures: Sequence[int]) -> list[tuple[int, int]]:
    """Warns of comments that have a figure in one of these columns, unless prose above them says what they are.

    A # before a year or a code is plainly meant: the places of those are returned instead.
    """
    explained, meant = -1, []
    for index, cells in table.comments:
        first = _filled(cells)[0]
        if not any(is_figure(cells[place]) or notation_key(shown(cells[place])) for place in figures if place != first):
            explained = index + 1
        elif index == explained and shown(cells[first]).startswith("# "):
            explained += 1
        elif first in (table.position("year"), table.position("nfr")):
            meant.append((index, first))
        else:
            log.tell("row-not-read", table.sheet.at(index), text=shown(cells[first]))
    return meant


def tell_sheets(sheets: Iterable[Sheet], log: Log) -> None:
    """Notes those of the unread sheets that hold numbers."""
    for sheet in sheets:
        if any(is_figure(cell) for row in sheet.rows for cell in row if cell != ""):
            log.tell("sheet-passed-over", sheet.origin)


def multiplier_faults(table: Table) -> Iterator[Fault]:
    """A column that says by how much to multiply the values, under whatever heading."""
    for place, heading in table.extras.items():
        named = bool(_MULTIPLIER.fullmatch(heading))
        cells = {row[place] for _, row in table.rows}
        # A power of ten is 0 where a multiplier is 1.
        neutral = (
            _TIMES_ONE - {"1"} | {"0"} if re.search("unit.?mult$|power|expon|порядок", heading, re.I) else _TIMES_ONE
        )
        texts = {cell: text for cell in cells if fold(text := shown(cell)) not in neutral}
        # A bare 1000 is a multiplier only under such a heading, and "large" is none even under "scale".
        found = {cell for cell, text in texts.items() if (named if is_figure(cell) else multiple_of(text))}
        for index, row in table.rows if found else ():
            if row[place] in found:
                cause = f'"{texts[row[place]]}" looks like a multiplier, which would not be applied.'
                mend = 'Put it in the unit, as in "1000 t", or multiply the values by it. Then remove the column.'
                yield Fault(table.sheet.at(index), cause, mend, heading)
                break


def _extra_figures(table: Table, log: Log) -> Iterator[str]:
    """Warns of extra columns whose numbers may have been meant as values, and gives the others that hold numbers."""
    for place, heading in table.extras.items():
        cells = [row[place] for _, row in table.rows if row[place] != ""]
        if not any(map(is_figure, set(cells))) or _counts_rows(cells):
            continue
        unheaded = heading == unheaded_column(place)
        beside_years = bool(table.years) and place >= min(table.years) - 1
        derived = sum_label(heading) or _DERIVED.search(heading)
        if unheaded or (table.years and not derived and (beside_years or _HAS_YEAR.search(heading))):
            first = next(index for index, row in table.rows if is_figure(row[place]))
            log.tell(
                "figures-not-read", table.sheet.origin, heading="" if unheaded else heading, cell=address(first, place)
            )
        else:
            yield heading


def _counts_rows(cells: list[Cell]) -> bool:
    return all(shown(cell).removesuffix(".") == str(number) for number, cell in enumerate(cells, 1))


def _size(text: str) -> _Size | None:
    """The measure and size of a unit of activity, of emission or of a factor."""
    with suppress(BadValueError):
        unit = activity_unit(text)
        return unit.measure, unit.scale
    with suppress(BadValueError):
        per = factor_unit(text)
        return f"per {per.measure}{per.share_of}", per.scale
    return None


def _check_caption_units(table: Table, log: Log) -> None:
    """A caption such as "in tonnes" over rows that are read in another unit."""
    at, headed = table.position("unit"), table.units.get("value", "")
    for index, text, rows in table.captioned():
        # "г." is a year or a town far more often than grams.
        parts = [part for part in map(str.strip, _AROUND_UNIT.split(text)) if part and not part.startswith("г.")]
        named = [part for part in parts if _size(part) or (multiple_of(part) and not is_figure(part))]
        units = {shown(cell) or headed for cell in {row[at] for row in rows}} if named else set()
        sizes = set(filter(None, map(_size, units)))
        if not sizes or not all(_differs(part, sizes) for part in named):
            continue
        says_no_more = not _ABOUT_UNITS.sub("", " ".join(part for part in parts if part not in named))
        if says_no_more and units == {headed} and table.header.row <= index < table.rows[-1][0]:
            cause = f'"{text}" stands over rows that would be read in "{headed}", as the heading says.'
            log.faults.append(Fault(table.sheet.at(index), cause, "Give each row its unit in a column headed unit."))
        else:
            log.tell("caption-not-applied", table.sheet.at(index), text=text, column="unit")


def _check_second_units(table: Table, log: Log) -> None:
    """An extra column that gives a row another unit than the one it is read in."""
    at, headed = table.position("unit"), table.units.get("value", "")
    for place in table.extras:
        pairs = {(row[place], row[at]): index for index, row in reversed(table.rows) if row[place] != ""}
        # One letter alone is as often a flag as a unit, so every cell of the column must be one.
        for (cell, unit), index in pairs.items() if all(_size(shown(cell)) for cell, _ in pairs) else ():
            if (size := _size(shown(unit) or headed)) and _differs(shown(cell), {size}):
                log.tell("caption-not-applied", table.sheet.at(index), text=shown(cell), column="unit")
                break


def _differs(text: str, sizes: set[_Size]) -> bool:
    if size := _size(text):
        return size not in sizes and any(measure == size[0] for measure, _ in sizes)
    return all(scale != multiple_of(text) for _, scale in sizes)
