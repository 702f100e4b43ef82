"""Key categories of a run: from which part of the national table they can be told, and by Approach 2."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from decide.analysis import key_categories
from decide.analysis.inventory import Inventory, inventory_of
from decide.model.assessments import Rank, Uncertainty
from decide.model.estimates import Fact, Figure
from decide.model.national import Cell, NationalTable
from decide.model.nfr import CATEGORIES, IN_TOTAL, joint_code, stands_for
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation, Project
from decide.model.run import Run
from decide.model.submission import SUBMISSION_FILE, Submission
from decide.model.text import say
from decide.model.tree import Answer
from decide.submission.assembly import draft, is_whole
from decide.submission.gaps import MOST_LACKING, lacking_shares
from decide.submission.publishing import published


def rankable(project: Project, submission: Submission) -> NationalTable | None:
    """The years and pollutants of the submission that are a whole country's; None if it is only the run's categories.

    Those of the national table count unless it tells of nothing but the run's categories. A later year counts once
    it lacks next to nothing.
    """
    national = project.national
    if national is None and not submission.whole:
        return None
    cells = _beyond_the_run(project, national) if national else {}
    last, lacking = _last_year(national), lacking_shares(submission)
    pollutants = {name for year, name in cells if national.numbers(year, name)} if national else POLLUTANTS
    for year, pollutant in ((year, name) for year in submission.years if year > last for name in pollutants):
        if lacking.get((year, pollutant), 0.0) <= MOST_LACKING:
            column = submission.years[year].column(pollutant)
            cells[year, pollutant] = {nfr: column[nfr] for nfr in IN_TOTAL if nfr in column}
    return NationalTable(national.file if national else SUBMISSION_FILE, cells=cells)


def years_to_rank(project: Project) -> set[int] | None:
    """Those whose figures key status may rest on; None if no category can be ranked."""
    years = {row.year for row in project.activity} | {report.year for report in project.reports}
    if (national := project.national) is None:
        return years if is_whole(project.settings, _own_categories(project)) else None
    table, last = NationalTable(national.file, cells=_beyond_the_run(project, national)), _last_year(national)
    assessed = {year for name in POLLUTANTS for year in key_categories.assessed_years(table, project.settings, name)}
    return assessed | {year for year in years if year >= last} | {last}


def _last_year(national: NationalTable | None) -> int:
    return max(year for year, _ in national.cells) if national else 0


def _own_categories(project: Project) -> set[str]:
    return {row.stratum.nfr for row in project.activity} | {report.nfr for report in project.reports}


def _beyond_the_run(project: Project, national: NationalTable) -> dict[tuple[int, str], dict[str, Cell]]:
    own = _own_categories(project)
    # The run may itself be most of an inventory.
    most = 2 * len(own) > len(CATEGORIES) or project.settings.whole_inventory
    return {key: cells for key, cells in national.cells.items() if most or _tells_of_others(cells, own)}


def _tells_of_others(cells: Mapping[str, Cell], own: set[str]) -> bool:
    return any(cell is not Notation.NE and not own.issuperset(stands_for(row)) for row, cell in cells.items())


def answers(
    project: Project,
    figures: Mapping[tuple[int, str, str], Figure],
    categories: Collection[str],
    assessed: Collection[int],
) -> dict[str, dict[str, Fact]]:
    """From the `figures` of the `assessed` years. A category that could not be ranked is unknown, never "not key"."""
    settings = project.settings
    submission = draft(figures.values(), project.national, settings, assessed)
    if (national := rankable(project, submission)) is None:
        return {}
    whole = project.national or national
    ranks = key_categories.assess(inventory_of(submission), national, settings)
    status = key_categories.ranked_status(ranks, national.file, categories)
    for pollutant in POLLUTANTS:
        years = key_categories.assessed_years(national, settings, pollutant)
        told = {nfr for year in years for nfr in key_categories.told_of(national.cells[year, pollutant])}
        for nfr in categories:
            if not years and whole.years_with_numbers(pollutant):
                status[nfr][pollutant] = Fact(Answer.UNKNOWN, say("fact.key-partial", file=national.file))
            elif years and nfr not in told and not any((year, nfr, pollutant) in figures for year in years):
                evidence = say("fact.key-not-ranked", file=national.file, years=list(years))
                status[nfr][pollutant] = Fact(Answer.UNKNOWN, evidence)
    return status


def rankings(
    project: Project, submission: Submission, inventory: Inventory, uncertainties: Iterable[Uncertainty]
) -> tuple[list[Rank], list[Observation]]:
    """By both approaches, with what kept any from being made."""
    if (national := rankable(project, submission)) is None:
        return [], []
    weighted, lacking = _by_uncertainty(inventory, national, project, uncertainties)
    return (
        [*key_categories.assess(inventory, national, project.settings), *weighted],
        [
            *key_categories.missing_base_years(national, project.settings),
            *_partial_years(project.national or national, national),
            *lacking,
        ],
    )


def published_ranks(run: Run) -> tuple[Rank, ...]:
    """The run's key categories as others may see them.

    The true shares of a pollutant with withheld emissions would give those away, so it is ranked again, by Approach 1,
    as it is published.
    """
    secret = {cell.pollutant for cell in run.submission.withheld}
    ranks = [rank for rank in run.key_categories if rank.pollutant not in secret]
    inventory = inventory_of(published(run.submission)) if secret else {}
    for pollutant in secret:
        years = sorted({rank.year for rank in run.key_categories if rank.pollutant == pollutant})
        for weighting in key_categories.weightings_of(inventory, pollutant, years, run.settings.trend_formula):
            ranks += key_categories.rank(*weighting)
    return tuple(sorted(ranks, key=lambda rank: (rank.approach, COLUMN[rank.pollutant])))


def _partial_years(whole: NationalTable, national: NationalTable) -> Iterator[Observation]:
    for pollutant in POLLUTANTS:
        usable = key_categories.whole_years(national, pollutant)
        for year in set(whole.years_with_numbers(pollutant)) - set(usable):
            yield Observation("national-table-partial", "", pollutant, year, str(not usable), {"own": not usable})


def _by_uncertainty(
    inventory: Inventory, national: NationalTable, project: Project, uncertainties: Iterable[Uncertainty]
) -> tuple[list[Rank], list[Observation]]:
    """Approach 2: each weight times the category's uncertainty, for the pollutants where none is lacking.

    That is the run's own where it is complete (its wider side), and else the one in `category_uncertainty`.
    """
    given = project.category_uncertainty
    own = {
        (uncertainty.nfr, uncertainty.pollutant, uncertainty.year): 100
        * max(uncertainty.value - uncertainty.lower, uncertainty.upper - uncertainty.value)
        / uncertainty.value
        for uncertainty in uncertainties
        if uncertainty.lower is not None and uncertainty.upper is not None and uncertainty.value
        if uncertainty.approach == 1 and not uncertainty.base_year and not uncertainty.lacking
    }

    def width(row: str, pollutant: str, year: int) -> float | None:
        # A category that has ceased keeps the uncertainty of its base year.
        if not inventory.get((year, pollutant), {}).get(row):
            year = key_categories.assessed_years(national, project.settings, pollutant)[0]
        code = joint_code(sorted(stands_for(row)))
        return own.get((row, pollutant, year), given.get((code, pollutant), given.get((code, ""))))

    ranks: list[Rank] = []
    lacking: dict[str, set[str]] = {}
    for pollutant, assessment, year, weights in key_categories.weightings(inventory, national, project.settings):
        widths = {row: width(row, pollutant, year) for row, weight in weights.items() if weight}
        if unknown := {row for row, width in widths.items() if width is None}:
            lacking.setdefault(pollutant, set()).update(unknown)
        weighted = {row: weights[row] * width for row, width in widths.items() if width}
        ranks += key_categories.rank(pollutant, assessment, year, weighted, approach=2)
    values: dict[str, object] = {"categories": sorted(set().union(*lacking.values()))}
    observations = [Observation("category-uncertainty-missing", "", name, values=values) for name in lacking]
    return [rank for rank in ranks if rank.pollutant not in lacking], observations
