"""What starting a project yields."""

from pathlib import Path

from attrs import frozen

from decide.model.text import year_ranges


@frozen
class Unplaced:
    """Activity of an Annex I workbook that could not be made into rows."""

    nfr: str
    years: tuple[int, ...]
    reason: str

    def __str__(self) -> str:
        return f"{self.nfr}, {year_ranges(self.years)}: {self.reason}"


@frozen
class Started:
    """`placed` counts the activity rows taken from Annex I. `report` tells in words all that was left out."""

    files: tuple[Path, ...]
    placed: int = 0
    unplaced: tuple[Unplaced, ...] = ()
    without_chapter: tuple[str, ...] = ()
    report: str = ""
