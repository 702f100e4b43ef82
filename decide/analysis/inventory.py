"""The numbers that add up to the national totals, as the analyses read them."""

from decide.model.pollutants import POLLUTANTS
from decide.model.submission import Submission

# By year and pollutant, then by row of the national table.
Inventory = dict[tuple[int, str], dict[str, float]]


def inventory_of(submission: Submission) -> Inventory:
    """Only the years and pollutants that have a number."""
    columns = ((year, pollutant) for year in submission.years for pollutant in POLLUTANTS)
    return {column: numbers for column in columns if (numbers := submission.numbers(*column))}
