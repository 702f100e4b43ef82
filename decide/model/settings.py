"""What inventory.yaml can say."""

from attrs import field, frozen

from decide.model.faults import Origin
from decide.model.pollutants import PARTICLES
from decide.model.statistics import StatisticsFile
from decide.model.tree import Answer

PROJECT_FORMAT = 1


@frozen
class Selection:
    """Which figures something speaks of. Whatever is left blank matches everything."""

    nfr: str = ""
    pollutants: tuple[str, ...] = ()
    years: tuple[int, ...] = ()

    def matches(self, nfr: str, pollutant: str, year: int | None) -> bool:
        """Whether a figure is among those selected."""
        return (
            self.nfr in ("", nfr)
            and (not self.pollutants or pollutant in self.pollutants)
            and (not self.years or year in self.years)
        )


@frozen
class Judgement:
    origin: Origin
    selection: Selection
    fact: str
    answer: Answer
    reason: str
    process: str = ""
    technology: str = ""
    fuel: str = ""


@frozen
class FindingAnswer:
    """The compiler's answer to the findings of one check."""

    origin: Origin
    selection: Selection
    check: str
    text: str


@frozen
class Adoption:
    """An entry of `adopt`. `name` is its code or group as written. No categories, pollutants or years means all."""

    name: str
    categories: tuple[str, ...] = ()
    pollutants: tuple[str, ...] = ()
    years: tuple[int, ...] = ()

    def covers(self, nfr: str, year: int) -> bool:
        """For some pollutant."""
        return nfr in (self.categories or (nfr,)) and year in (self.years or (year,))


@frozen
class Declaration:
    """How some figures of the national table were made. `tier` is like T3, or blank."""

    origin: Origin
    selection: Selection
    tier: str = ""
    reference: str = ""


@frozen
class MonteCarlo:
    draws: int = 10_000
    seed: int = 0


@frozen
class GapRequest:
    """Fill `years` (if none, all between the figures) from the figures of `from_years` (if none, any).

    Blank names match every row of the category; a blank `facility` means the national rows. `series` names a Surrogate.
    """

    origin: Origin
    nfr: str
    technique: str
    years: tuple[int, ...] = ()
    from_years: tuple[int, ...] = ()
    series: str = ""
    process: str = ""
    technology: str = ""
    fuel: str = ""
    label: str = ""
    facility: str = ""
    uncertainty: float | None = None


@frozen
class DatabaseChoice:
    """`use_for` are the categories that take the database although a chapter serves them."""

    origin: Origin
    file: str
    use_for: tuple[str, ...] = ()


@frozen
class Settings:
    """`key_categories` is None unless declared. `base_years` holds only the pollutants whose base year is set."""

    country: str = ""
    language: str = "en"
    national: str = ""
    key_categories: dict[str, tuple[str, ...]] | None = None
    base_years: dict[str, int] = field(factory=dict)
    trend_formula: str = "ipcc2019"
    abatement_baseline: str = "rebase"
    judgements: tuple[Judgement, ...] = ()
    answers: tuple[FindingAnswer, ...] = ()
    # Each register's file, with the year given for one that states none.
    registers: dict[str, int | None] = field(factory=dict)
    # None hides only the emissions that would give confidential activity away.
    confidential_emissions: bool = False
    monte_carlo: MonteCarlo | None = None
    gap_filling: tuple[GapRequest, ...] = ()
    factor_database: DatabaseChoice | None = None
    previous: str = ""
    # Whose computed figures replace reported numbers. None is all.
    adopt: tuple[Adoption, ...] | None = None
    reported: tuple[Declaration, ...] = ()
    # Per cent below 2005, by pollutant and the year from which it holds.
    commitments: dict[str, dict[int, float]] = field(factory=dict)
    whole_inventory: bool = False
    # For the title block of Annex I.
    date: str = ""
    version: str = ""
    statistics: tuple[StatisticsFile, ...] = ()

    def judgements_on(self, nfr: str, year: int) -> tuple[Judgement, ...]:
        """Whatever their pollutants and process."""
        return tuple(
            judgement
            for judgement in self.judgements
            if judgement.selection.nfr in ("", nfr) and year in (judgement.selection.years or (year,))
        )

    def base_year(self, pollutant: str) -> int:
        """The year from which trends of a pollutant are taken."""
        return self.base_years.get(pollutant, 2000 if pollutant in (*PARTICLES, "BC") else 1990)
