"""A country's whole inventory as it was reported."""

from attrs import field, frozen

from decide.model.faults import Origin
from decide.model.submission import Cell as Cell
from decide.model.submission import SubmittedYear


@frozen(eq=False)
class NationalTable:
    """`cells[year, pollutant][nfr]`, in Annex I units, for the rows that add to the national total and no others.

    `sheets` holds the whole of an Annex I workbook, and is empty for any other table. That has `places` instead: the
    first row that gives each year, pollutant and category.
    """

    file: str
    country: str = ""
    cells: dict[tuple[int, str], dict[str, Cell]] = field(factory=dict)
    sheets: dict[int, SubmittedYear] = field(factory=dict)
    places: dict[tuple[int, str, str], Origin] = field(factory=dict)

    def numbers(self, year: int, pollutant: str) -> dict[str, float]:
        """The cells of a year and pollutant that are numbers, by row."""
        return {nfr: cell for nfr, cell in self.cells.get((year, pollutant), {}).items() if isinstance(cell, float)}

    def years_with_numbers(self, pollutant: str) -> list[int]:
        """In order."""
        return sorted(year for year, name in self.cells if name == pollutant and self.numbers(year, name))
