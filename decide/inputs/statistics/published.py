"""Opening a file of statistics, whatever its layout, and giving the cells of one area in the years that count."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import partial
from pathlib import PurePosixPath

from attrs import evolve, frozen

from decide.inputs.cells import Sheet
from decide.inputs.grid import read_sheets
from decide.inputs.numbers import Numbers
from decide.inputs.statistics.extract import AreaNeededError, Selector, cut_extract, is_extract, read_extract
from decide.inputs.statistics.figures import PublishedCell, PublishedUnit, published_unit
from decide.inputs.statistics.matrix import Matrix, find_matrix
from decide.inputs.statistics.series import NumberedRow, SeriesLayout, find_series, series_cells, series_numbers
from decide.inputs.statistics.vocabulary import Vocabulary
from decide.model.faults import BadValueError, Fault, InputError, Origin, suggest
from decide.model.files import Files
from decide.model.spelling import fold
from decide.model.statistics import StatisticsFile
from decide.model.text import year_ranges

# Inventories are reported from 1990, while FAOSTAT starts in 1961.
FIRST_YEAR_TAKEN = 1990
_NO_UNIT = PublishedUnit("")


class UnstatedError(BadValueError):
    """The file does not say what its entry in inventory.yaml then must."""


@frozen
class Publication:
    """The cells that a project takes from one file. `dataset` is the publisher's name for it, if the file has one.

    `other_years` have figures that are not taken. `numbers` tells how they were read.
    """

    entry: StatisticsFile
    cells: list[PublishedCell]
    numbers: Numbers
    area: str = ""
    dataset: str = ""
    other_years: tuple[int, ...] = ()


@frozen
class PublicationReader:
    """`is_flow` and `is_product` know the project's names as well as the shipped ones."""

    files: Files
    known: Vocabulary
    country: str
    is_flow: Callable[[str], bool]
    is_product: Callable[[str], bool]

    def read(self, entry: StatisticsFile) -> Publication:
        """Raises InputError."""
        try:
            return self.open(entry)
        except BadValueError as error:
            raise InputError(Fault(Origin(entry.file), error.cause, error.mend)) from error

    def open(self, entry: StatisticsFile) -> Publication:
        """As `read`, but raises BadValueError for what is wrong with the file as a whole."""
        # A country that we cannot spell in other ways need not be spelt alike in a file that has no other.
        if not entry.area and fold(self.country) not in self.known.areas:
            with suppress(*([AreaNeededError] if self.country else [])):
                return self._open(entry, "")
        return self._open(entry, entry.area or self.country)

    def _open(self, entry: StatisticsFile, area: str) -> Publication:
        unit = published_unit(entry.unit, self.known) if entry.unit else None
        if unit and not unit.measure:
            raise BadValueError(f'"{entry.unit}" is not a known unit.', "Use one such as TJ, ktoe, kt or 1000 head.")
        cut = partial(cut_extract, name=entry.file, known=self.known, area=area, unit=unit)
        content = self.files.extract(entry.file, cut)
        if is_extract(content):
            extract = read_extract(content)
            head = [extract.header[1], *(row for _, row in extract.rows[:1000])]
            if not extract.rows or not (found := find_series(head, self.known, area)):
                raise _no_figures()
            whole = self._series(entry, Origin(extract.file), found[1], extract.rows, extract.delimiter, area, unit)
        else:
            whole = self._sheets(entry, _chosen_sheets(read_sheets(content, entry.file), entry.sheet), area, unit)
        return _in_years(_with_unit(whole, unit))

    def _series(
        self,
        entry: StatisticsFile,
        origin: Origin,
        layout: SeriesLayout,
        rows: list[NumberedRow],
        delimiter: str,
        area: str,
        unit: PublishedUnit | None,
    ) -> Publication:
        kept = [(number, layout.unpacked(row)) for number, row in Selector(layout, self.known, area, unit).select(rows)]
        numbers = series_numbers(layout, kept, delimiter)
        item = entry.item or entry.sheet or PurePosixPath(origin.file).name.partition(".")[0]
        cells = series_cells(origin, layout, kept, numbers, self.known)
        named = [cell if cell.product else evolve(cell, product=item) for cell in cells]
        first = kept[0][1] if kept else layout.unpacked([])
        return Publication(entry, named, numbers, next(iter(layout.areas(first)), ""), layout.text(first, "dataset"))

    def _sheets(self, entry: StatisticsFile, sheets: list[Sheet], area: str, unit: PublishedUnit | None) -> Publication:
        series = {sheet: found for sheet in sheets if (found := find_series(sheet.rows[:300], self.known, area))}
        matrices = [matrix for sheet in sheets if sheet not in series and (matrix := find_matrix(sheet, self.known))]
        if matrices and not series:
            return self._matrices(entry, matrices, unit)
        if not series:
            mend = "It takes flows by products, or rows with years across, or rows with a year and a value."
            raise BadValueError("no table of statistics was found in this file.", mend)
        if len(series) + len(matrices) > 1:
            raise _several([*series, *(matrix.sheet for matrix in matrices)])
        ((sheet, (start, layout)),) = series.items()
        rows = list(enumerate(sheet.rows[start + 1 :], start + 2))
        return self._series(entry, sheet.origin, layout, rows, sheet.delimiter, area, unit)

    def _matrices(self, entry: StatisticsFile, matrices: list[Matrix], unit: PublishedUnit | None) -> Publication:
        """A workbook may have a sheet for each year, or one for each unit."""
        by_sheet_name = [matrix for matrix in matrices if str(matrix.year) == matrix.sheet.origin.sheet.strip()]
        taken = by_sheet_name or [_in_best_unit(matrices, unit)]
        cells: list[PublishedCell] = []
        numbers = taken[0].numbers()
        for matrix in taken:
            # A title may give the year of publication, so the compiler's word comes first.
            year = entry.years[0] if len(entry.years) == 1 and not by_sheet_name else matrix.year
            if year is None and not all(column.year for column in matrix.columns):
                if not unit and not matrix.unit and not any(column.unit for column in matrix.columns):
                    mend = "Add them to its entry in inventory.yaml, as in `year: 2019, unit: TJ`."
                    raise UnstatedError("the file states neither its year nor its unit.", mend)
                mend = "Add it to its entry in inventory.yaml, as in `year: 2019`."
                raise UnstatedError("the file does not state which year it is for.", mend)
            transposed = matrix.is_transposed(self.is_flow, self.is_product)
            numbers = matrix.numbers() if cells else numbers
            cells += matrix.cells(numbers, year=year or 0, unit=matrix.unit or _NO_UNIT, transposed=transposed)
        return Publication(entry, cells, numbers)


def _chosen_sheets(sheets: list[Sheet], name: str) -> list[Sheet]:
    if not name:
        return [sheet for sheet in sheets if not sheet.hidden] or sheets
    if not (named := [sheet for sheet in sheets if fold(sheet.origin.sheet) == fold(name)]):
        names = filter(None, (sheet.origin.sheet for sheet in sheets))
        raise BadValueError(f'the file has no sheet "{name}".', suggest(name, names))
    return named[:1]


def _no_figures() -> BadValueError:
    mend = "Check the file and its area. Months and quarters are not read."
    return BadValueError("the file has no yearly figure but zero.", mend)


def _several(sheets: list[Sheet]) -> UnstatedError:
    cause = f"several sheets hold statistics: {', '.join(sheet.origin.sheet for sheet in sheets)}."
    return UnstatedError(cause, "List the file in inventory.yaml once for each that is wanted, with `sheet:`.")


def _in_best_unit(matrices: list[Matrix], unit: PublishedUnit | None) -> Matrix:
    """The one sheet to take of those that give the same balance."""
    names = [{row.name for row in matrix.rows} for matrix in matrices]
    if len(set.intersection(*names)) * 2 > max(map(len, names)):
        wanted = unit or min(
            (matrix.unit for matrix in matrices if matrix.unit), key=lambda own: own.rank, default=None
        )
        matrices = [matrix for matrix in matrices if matrix.unit and wanted and matrix.unit.same_as(wanted)] or matrices
    if len(matrices) > 1:
        raise _several([matrix.sheet for matrix in matrices])
    return matrices[0]


def _with_unit(whole: Publication, unit: PublishedUnit | None) -> Publication:
    """The entry's unit holds where the file states none, and must not contradict the file."""
    stated = {cell.unit for cell in whole.cells}
    if unit is None:
        # A balance with no unit may still have a few rows that name theirs, such as electricity in GWh.
        if 2 * sum(cell.unit == _NO_UNIT for cell in whole.cells) > len(whole.cells):
            mend = "Add it to its entry in inventory.yaml, as in `unit: TJ`."
            raise UnstatedError("the file does not state its unit.", mend)
        return whole
    known = {own for own in stated if own.measure}
    if known == stated and known and not any(own.same_as(unit) for own in known):
        cause = f'the file is in {", ".join(sorted(map(str, known)))}, but its entry says "{whole.entry.unit}".'
        raise BadValueError(cause, "Take `unit` out of its entry in inventory.yaml.")

    def settled(own: PublishedUnit) -> PublishedUnit:
        # A unit that we cannot read is the entry's only if the file has no other.
        if own == _NO_UNIT or (len(stated) == 1 and not known):
            return unit
        return evolve(own, gross=True) if unit.gross and own.same_as(unit) else own

    units = {own: settled(own) for own in stated}
    return evolve(whole, cells=[evolve(cell, unit=units[cell.unit]) for cell in whole.cells])


def _in_years(whole: Publication) -> Publication:
    present = {cell.year for cell in whole.cells if isinstance(cell.value, Decimal) and cell.value}
    if not present:
        raise _no_figures()
    asked = whole.entry.years
    taken = present.intersection(asked) if asked else {year for year in present if year >= FIRST_YEAR_TAKEN} or present
    if not taken:
        cause = f"the file has figures for {year_ranges(present)}, and none for {year_ranges(asked)}."
        raise BadValueError(cause, "Correct `year` in its entry in inventory.yaml.")
    cells = [cell for cell in whole.cells if cell.year in taken]
    return evolve(whole, cells=cells, other_years=tuple(sorted(present - taken)))
